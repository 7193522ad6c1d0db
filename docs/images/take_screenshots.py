"""Take the pictures in this folder, in the real MuseScore 3 and with the bundled weights.

Run ``PYTHONPATH=.:tests .venv/bin/python docs/images/take_screenshots.py`` from the checkout. It
needs what the window and browser tests need, and ImageMagick.
"""

import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

from lxml import etree

from chordwise.formats.musicxml.engraving import write_musicxml
from chordwise.support.resources import PLUGIN
from harness.daemon import CHORDWISE, running_daemon
from harness.musescore import edit_file, run_jobs
from harness.window import musescore_window
from support.browser import running_browser
from support.scores import make_score

HERE = Path(__file__).resolve().parent
CHORALE = HERE.parents[1] / "examples/chorale.musicxml"
WIDTH, HEIGHT = 1130, 760


@contextmanager
def opened(home, port, source=CHORALE, name="Evening Chorale", **settings):
    score = home / f"{name}.mscx"
    run_jobs(home / "convert", (source, score, None))
    edit_file(score, "<showUnprintable>1", "<showUnprintable>0")
    edit_file(score, "<showFrames>1", "<showFrames>0")
    with musescore_window(home, [score], port, size=(WIDTH, HEIGHT), **settings) as window:
        widen_panel(window)
        yield window


def write_homework(path):
    """Four bars with a wrong numeral, parallels and a leading tone that falls."""
    voices = (
        "E5:2 F5 | E5 D5 | C5 D5 | B4 G4",
        "G4:2 A4 | G4 G4 | E4 F4 | D4 E4",
        "C4:2 C4 | C4 B3 | G3 A3 | G3 C4",
    )
    music = make_score(*voices, "C3:2 F3 | G3 G2 | C3 D3 | G2 C3", title="Homework 4")
    root = etree.fromstring(write_musicxml(music))
    basses = list(root.findall("part")[-1].iter("note"))
    for note, numeral in zip(basses, ["C: I", "IV", "I6", "V", "I", "ii", "V", "I"], strict=True):
        lyric = etree.SubElement(note, "lyric")
        etree.SubElement(lyric, "text").text = numeral
    path.write_bytes(etree.tostring(root))
    return path


def widen_panel(window):
    window.locate("Options")
    window.xdotool("mousemove", WIDTH - window.ask("plugin.width") - 2, HEIGHT // 2, "mousedown", 1)
    for _ in range(9):
        window.xdotool("sleep", 0.1, "mousemove_relative", "--", -10, 0)
    window.xdotool("sleep", 0.1, "mouseup", 1)


def inspect_least_certain(window):
    label = min(window.ask("plugin.labels"), key=lambda it: it["readings"][0]["probability"])
    window.select(label["tick"], staff=1)
    quoted = (
        f"plugin.current && plugin.current.tick === {label['tick']} && plugin.current.explanation"
    )
    window.until(lambda: "ashes" in (window.ask(quoted) or ""), "the other labellers")


def photograph(window, name):
    window.xdotool("mousemove", WIDTH // 2, HEIGHT - 5)
    window.locate("Options")
    window.screenshot(HERE / name)
    subprocess.run(["mogrify", "-strip", "-depth", "8", HERE / name], check=True)


def cut_thumbnail():
    """The plugin's picture in MuseScore 4's Manage plugins, whose tiles are about 16:9."""
    crop = ["-crop", "464x261+24+216", "+repage", "-strip"]
    subprocess.run(["convert", HERE / "chorale.png", *crop, PLUGIN / "thumbnail.png"], check=True)


def photograph_musescore(folder):
    with running_daemon(folder / "daemon") as daemon:
        daemon.await_labellers()
        with opened(folder / "plain", daemon.port) as window:
            window.act("Analyse harmony")
            photograph(window, "chorale.png")
            cut_thumbnail()
            window.click("Check and correct")
            inspect_least_certain(window)
            photograph(window, "check.png")
        layers = {"section": "options", "tones": True, "cadences": True}
        with opened(folder / "dark", daemon.port, dark=True, **layers) as window:
            window.act("Analyse harmony")
            photograph(window, "options.png")
        homework = write_homework(folder / "homework.musicxml")
        with opened(folder / "marked", daemon.port, homework, "Homework 4") as window:
            window.act("Check my work")
            photograph(window, "marking.png")


def photograph_page(folder):
    page = folder / "page.html"
    page.write_bytes(subprocess.check_output([*CHORDWISE, "analyse", CHORALE, "--format", "html"]))
    with running_browser(folder / "browser") as browser:
        browser.open(page)
        browser.click(".labels:not([hidden]) > .numeral:nth-child(n+12)")
        browser.screenshot(HERE / "page.png")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        photograph_musescore(Path(temporary))
        photograph_page(Path(temporary))
