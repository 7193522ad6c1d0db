"""Enabling the plugin in MuseScore's own lists, and leaving the rest of them as they were."""

import json
import shutil
import subprocess
import sys
from xml.etree import ElementTree

import pytest

from chordwise.desktop.doctor import check_plugin
from chordwise.desktop.musescore import plugin_folders
from chordwise.desktop.setup import add_plugin, how_to_begin, remove_plugin
from chordwise.support.files import write_atomically as write
from harness.daemon import environment

URI = "musescore://extensions/v1/chordwise/analyseharmony.qml"
MANUALLY = [{"code": "main", "exec_point": "manually"}]
THEIRS = {"uri": "musescore://extensions/v1/färben.qml", "actions": MANUALLY}


def with_musescore(computer, major):
    """Give the computer a MuseScore, and return its data folder."""
    (computer.documents / f"MuseScore{major}").mkdir(parents=True)
    return computer.data / f"MuseScore/MuseScore{major}"


def install(computer):
    folders = plugin_folders(computer)
    return "\n".join([*add_plugin(computer, 18000, folders), how_to_begin(computer, folders)])


def entries(path):
    return json.loads(path.read_bytes())


@pytest.mark.parametrize(
    ("system", "data"),
    [
        ("linux", ".local/share"),
        ("macos", "Library/Application Support"),
        ("windows", "AppData/Local"),
    ],
)
def test_a_musescore_4_with_no_list_gets_one_for_each_of_its_versions(computer_of, system, data):
    computer = computer_of(system)
    with_musescore(computer, 4)
    assert "Manage plugins" not in install(computer)
    folder = computer.home / data / "MuseScore/MuseScore4"
    for uri in (URI, URI.replace("musescore:", "muse:"), URI.replace(".qml", "now.qml")):
        assert {"uri": uri, "actions": MANUALLY} in entries(folder / "extensions/config.json")
    assert {"codeKey": "AnalyseHarmony", "enabled": True} in entries(
        folder / "plugins/plugins.json"
    )
    remove_plugin(computer)
    assert list(folder.rglob("*.json")) == []


@pytest.mark.parametrize("actions", [[], [{"code": "main", "exec_point": "disabled"}]])
def test_other_plugins_keep_their_entries(linux, actions):
    path = with_musescore(linux, 4) / "extensions/config.json"
    write(path, json.dumps([THEIRS, {"uri": URI, "actions": actions}]).encode())
    install(linux)
    once = entries(path)
    assert once[:2] == [THEIRS, {"uri": URI, "actions": MANUALLY}]
    install(linux)
    assert entries(path) == once
    remove_plugin(linux)
    assert entries(path) == [THEIRS]


def test_a_list_from_before_4_4_is_not_shadowed_by_a_new_one(linux):
    data = with_musescore(linux, 4)
    ours = {"codeKey": "AnalyseHarmony", "enabled": False, "shortcuts": "Ctrl+H"}
    write(data / "plugins/plugins.json", json.dumps([ours]).encode())
    install(linux)
    assert entries(data / "plugins/plugins.json")[0] == ours | {"enabled": True}
    assert not (data / "extensions").exists()


def test_musescore_3_keeps_other_plugins_and_our_shortcut(linux):
    path = with_musescore(linux, 3) / "plugins.xml"
    panel = (linux.documents / "MuseScore3/Plugins/Chordwise/AnalyseHarmony.qml").as_posix()
    listed = f"""<museScore version="3.01">
        <Plugin><path>/R&amp;B/färben.qml</path><load>0</load></Plugin>
        <Plugin><path>{panel}</path><load>0</load><SC><seq>Ctrl+H</seq></SC></Plugin></museScore>"""
    write(path, listed.encode())

    def read():
        root = ElementTree.parse(path).getroot()
        return [tuple(map(entry.findtext, ("path", "load", "SC/seq"))) for entry in root]

    install(linux)
    theirs, now = ("/R&B/färben.qml", "0", None), panel.replace(".qml", "Now.qml")
    assert read() == [theirs, (panel, "1", "Ctrl+H"), (now, "1", None)]
    remove_plugin(linux)
    assert read() == [theirs]


def test_a_flatpak_has_its_own_list(linux):
    sandbox = linux.home / ".var/app/org.musescore.MuseScore"
    write(sandbox / "config/MuseScore/MuseScore4.ini", b"")
    install(linux)
    assert entries(sandbox / "data/MuseScore/MuseScore4/extensions/config.json")[0]["uri"] == URI
    assert not linux.data.exists()


@pytest.mark.parametrize("content", [b"[{", b"{}", b"[1]", b"\xff"])
@pytest.mark.parametrize(("major", "name"), [(3, "plugins.xml"), (4, "extensions/config.json")])
def test_a_list_that_is_not_understood_is_left_alone(linux, major, name, content):
    path = with_musescore(linux, major) / name
    write(path, content)
    assert "Manage plugins" in install(linux)
    assert "not enabled" in list(check_plugin(linux, 18000))[-1].fact
    remove_plugin(linux)
    assert path.read_bytes() == content


@pytest.mark.skipif(sys.platform != "linux", reason="`cat` stands in for MuseScore")
@pytest.mark.parametrize("ours", [True, False], ids=["this user's", "another home's"])
def test_the_list_of_an_open_musescore_is_left_alone(linux, tmp_path, ours):
    data = with_musescore(linux, 4)
    program = shutil.copy(shutil.which("cat"), tmp_path / "mscore4portable")
    home = linux.home if ours else tmp_path / "other"
    with subprocess.Popen(program, stdin=subprocess.PIPE, env=environment(home)):
        said = install(linux)
    assert ("MuseScore is open" in said, "Manage plugins" in said) == (ours, ours)
    assert data.exists() != ours
