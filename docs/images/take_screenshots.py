"""Take the pictures in this folder, in the real MuseScore 3 and with the bundled weights.

Run ``PYTHONPATH=tests .venv/bin/python docs/images/take_screenshots.py`` from the checkout. It
needs what the window and browser tests need, and ImageMagick.
"""

import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

from support.browser import running_browser
from support.daemon import CHORDWISE, running_daemon
from support.musescore import edit_file, run_jobs
from support.window import musescore_window

HERE = Path(__file__).resolve().parent
CHORALE = HERE.parents[1] / "examples/chorale.musicxml"
WIDTH, HEIGHT = 1130, 760


@contextmanager
def labelled_chorale(home, port, **settings):
    score = home / "Evening Chorale.mscx"
    run_jobs(home / "convert", (CHORALE, score, None))
    edit_file(score, "<showUnprintable>1", "<showUnprintable>0")
    edit_file(score, "<showFrames>1", "<showFrames>0")
    edit_file(score, "<Style>", "<Style><minSystemDistance>16</minSystemDistance>")
    with musescore_window(home, [score], port, size=(WIDTH, HEIGHT), **settings) as window:
        widen_panel(window)
        window.act("Analyse harmony")
        yield window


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


def main(folder):
    with running_daemon(folder / "daemon") as daemon:
        daemon.await_labellers()
        with labelled_chorale(folder / "plain", daemon.port) as window:
            photograph(window, "chorale.png")
            window.click("Check and correct")
            inspect_least_certain(window)
            photograph(window, "check.png")
        layers = {"section": "options", "tones": True, "cadences": True}
        with labelled_chorale(folder / "dark", daemon.port, dark=True, **layers) as window:
            photograph(window, "options.png")
    page = folder / "page.html"
    page.write_bytes(subprocess.check_output([*CHORDWISE, "analyse", CHORALE, "--format", "html"]))
    with running_browser(folder / "browser") as browser:
        browser.open(page)
        browser.click(".labels:not([hidden]) > .numeral:nth-child(n+12)")
        browser.screenshot(HERE / "page.png")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary))
