"""What the hosts that cannot be run here demand of the plugin's source.

MuseScore 3.6 has Qt 5.9, which knows only ES5. MuseScore 4.4 and later lack most QML modules, and
read a plugin's header as text.
"""

import re

import pytest
from calmjs.parse import es5
from calmjs.parse.exceptions import ECMASyntaxError

from chordwise import __version__
from chordwise.support.resources import PLUGIN
from harness.musescore import INSTANT, PANEL
from support.qt6_host import scanned_header

SCRIPTS = sorted(path.name for path in PLUGIN.glob("*.js"))
ENTRIES = [PANEL, INSTANT]
MODULES = {"QtQuick 2.0", "MuseScore 3.0", "FileIO 3.0"}
COMMENTS_AND_STRINGS = re.compile(r'//.*|"(?:\\.|[^"\\\n])*"')
NEWER_SYNTAX = re.compile(
    r"=>|`|\.\.\.|\?\.|\?\?|\*\*|\b(?:let|const|class|async|await|required)\b|\bcomponent \w+:"
    r"|for \(var \w+ of|,\s*\)|function\s*\w*\([^)]*[=:]"
)
NEWER_LIBRARY = re.compile(
    r"\b(?:Promise|Map|Set|WeakMap|Symbol|Proxy)\b|Object\.(?:assign|entries|values|fromEntries)"
    r"|Array\.(?:from|of)|Number\.is|Math\.(?:trunc|sign|log2|hypot)|Qt\.callLater"
    r"|\.(?:includes|find|findIndex|flat|flatMap|fill|startsWith|endsWith|repeat|padStart|at)\("
)


def source(name):
    return (PLUGIN / name).read_text(encoding="utf-8")


def newer_than_es5(text):
    code = COMMENTS_AND_STRINGS.sub('""', text)
    return NEWER_SYNTAX.findall(code) + NEWER_LIBRARY.findall(code)


@pytest.mark.parametrize("name", SCRIPTS)
def test_scripts_parse_as_es5(name):
    assert es5(re.sub(r"(?m)^\.(import|pragma) .*", "", source(name))).children()


@pytest.mark.parametrize("name", SCRIPTS + ENTRIES)
def test_nothing_newer_than_es5_is_used(name):
    assert newer_than_es5(source(name)) == []


@pytest.mark.parametrize("code", ["let a = 1;", "f(x => x);", "var s = `a`;", "f(...list);"])
def test_both_checks_refuse_newer_syntax(code):
    assert newer_than_es5(code)
    with pytest.raises(ECMASyntaxError):
        es5(code)


@pytest.mark.parametrize("name", SCRIPTS + ENTRIES)
def test_only_modules_that_every_host_has_are_imported(name):
    imports = re.findall(r"(?m)^\s*\.?import (.*?)(?: as \w+)?$", source(name))
    assert set(imports) <= MODULES | {f'"{script}"' for script in SCRIPTS}
    assert set(re.findall(r'createQmlObject\("import (.*?);', source(name))) <= MODULES


@pytest.mark.parametrize("name", SCRIPTS + ENTRIES)
def test_sources_are_ascii(name):
    """Qt 5.9 may read a script in the system's encoding."""
    assert source(name).isascii()


@pytest.mark.parametrize("name", ENTRIES)
def test_musescore_4_4_can_read_the_header(name):
    fields = scanned_header(source(name))
    assert fields["menuPath"] == f"Plugins.{fields['title']}"
    assert (fields["version"], bool(fields["description"])) == (__version__, True)
    assert (PLUGIN / fields["thumbnailName"]).read_bytes().startswith(b"\x89PNG")
    assert fields.get("pluginType") == {PANEL: "dialog", INSTANT: None}[name]
    assert "categoryCode" not in source(name), "it would put the entry into a submenu"


def test_the_two_entries_are_the_only_qml_files():
    """MuseScore would list any other as a plugin."""
    assert sorted(path.name for path in PLUGIN.rglob("*.qml")) == ENTRIES
