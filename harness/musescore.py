"""The plugin in the real MuseScore 3, without a window. `harness.window` has the window."""

import json
import re
import shutil
import subprocess
from dataclasses import dataclass

import pytest
from lxml import etree

from chordwise.desktop.plugin import plugin_files
from chordwise.display.tags import is_ours, plain_text
from harness.daemon import PATIENCE, environment

MUSESCORE = shutil.which("mscore3") or shutil.which("musescore3")
PANEL = "AnalyseHarmony.qml"
INSTANT = "AnalyseHarmonyNow.qml"

needs_musescore = pytest.mark.skipif(not MUSESCORE, reason="MuseScore 3 (mscore3) is not installed")


def copy_plugin(folder, port, config=None, **settings):
    """Put the plugin in a folder, with other values in its config.js and with saved settings."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in plugin_files(port).items():
        (folder / name).write_bytes(content)
    for name, value in (config or {}).items():
        line = f"var {name} = {json.dumps(value)};".replace("\\", "\\\\")
        edit_file(folder / "config.js", rf"var {name} = .*;", line)
    (folder / "settings.json").write_text(json.dumps(settings))
    return folder


def edit_file(path, pattern, replacement):
    text, count = re.subn(pattern, replacement, path.read_text(encoding="utf-8"), count=1)
    assert count, f"{path.name} has no {pattern!r}"
    path.write_text(text, encoding="utf-8")


def script_errors(log):
    """The lines in which QML complains. MuseScore's exit status never tells."""
    return [line for line in log.splitlines() if re.match(r"(file://)?/.*\.(qml|js):\d+", line)]


def run_jobs(home, *jobs):
    """Run ``mscore3 -j`` on (input, output, plugin or None) triples, and return the log."""
    home.mkdir(parents=True, exist_ok=True)
    entries = [
        {"in": str(source), "out": str(target)} | ({"plugin": str(plugin)} if plugin else {})
        for source, target, plugin in jobs
    ]
    (home / "job.json").write_text(json.dumps(entries))
    done = subprocess.run(
        [MUSESCORE, "-j", home / "job.json"],
        env=environment(home) | {"QT_QPA_PLATFORM": "offscreen", "LC_ALL": "C.UTF-8"},
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        timeout=PATIENCE,
    )
    assert done.returncode == 0, done.stderr
    assert not script_errors(done.stderr), done.stderr
    return done.stderr


def label_file(source, target, port, config=None, **settings):
    """Run "Analyse harmony now" on a file, save the result as `target`, and return what it said."""
    home = target.parent / f"{target.name}.home"
    plugin = copy_plugin(home / "plugin", port, config, **settings) / INSTANT
    log = run_jobs(home, (source, target, plugin))
    return re.findall(r"^qml: Chordwise: (.*)", log, re.MULTILINE)[-1]


@dataclass(frozen=True)
class SavedText:
    """A staff text or chord symbol in a .mscx file. Staves and bars count from 1."""

    staff: int
    bar: int
    element: str
    markup: str
    z: int
    below: bool
    colour: str

    @property
    def plain(self):
        return plain_text(self.markup)

    @property
    def ours(self):
        return is_ours(self.z)


def saved_texts(path):
    """The texts of a .mscx file, staff by staff, read without any of our own readers."""
    return [
        SavedText(
            int(staff.get("id")),
            bar,
            element.tag,
            _markup(element.find("text")) if element.tag == "StaffText" else "",
            int(element.findtext("z", "0")),
            element.findtext("placement") == "below",
            saved_colour(element),
        )
        for staff in etree.parse(path).iterfind("Score/Staff")
        for bar, measure in enumerate(staff.iterfind("Measure"), start=1)
        for element in measure.iter("StaffText", "Harmony")
    ]


def saved_colour(element):
    colour = element.find("color")
    return "" if colour is None else "#" + "".join(f"{int(colour.get(c)):02x}" for c in "rgb")


def _markup(text):
    written = etree.tostring(text, encoding="unicode", with_tail=False)
    return written.removeprefix("<text>").removesuffix("</text>")
