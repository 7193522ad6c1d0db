"""The plugin in the real MuseScore 3 window, under Xvfb, driven by real clicks and keys.

Nothing here waits a fixed time. The test's copy of the plugin carries `Probe.qml`, which answers
questions from MuseScore's own event loop; the answer to one thus also shows that MuseScore is idle.
"""

import json
import os
import re
import shutil
import subprocess
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path
from urllib.parse import unquote

import pytest

from chordwise.display.tags import plain_text
from chordwise.support.files import write_atomically
from harness.daemon import PATIENCE, environment
from harness.musescore import INSTANT, MUSESCORE, PANEL, copy_plugin, edit_file, script_errors

needs_window = pytest.mark.skipif(
    not (MUSESCORE and shutil.which("Xvfb") and shutil.which("xdotool")),
    reason="the window tests need MuseScore 3 (mscore3), Xvfb and xdotool",
)

_PREFERENCES = r"""[application]
startup\firstStart=false
[ui]
application\startup\showStartCenter=false
application\startup\showTours=false
application\startup\showSplashScreen=false
application\startup\showNavigator=false
"""
_SHORTCUTS = {PANEL: "Ctrl+Alt+J", INSTANT: "Ctrl+Alt+K"}
_SETTLED = "!plugin.busy && !plugin.starting && plugin.status"
_MAIN_WINDOW = "MuseScore 3: "


class Window:
    def __init__(self, home, env, process, log):
        self.home = home
        self.plugin = home / "plugin"
        self._env = env
        self._process = process
        self._log = log
        self._asked = 0
        self._main = None

    @property
    def log(self):
        return self._log.read_text(encoding="utf-8", errors="replace")

    def until(self, condition, what="the condition"):
        """Wait for a true result, and return it."""
        end = time.monotonic() + PATIENCE
        while not (result := condition()):
            assert self._process.poll() is None, f"MuseScore ended:\n{self.log[-3000:]}"
            assert not script_errors(self.log), script_errors(self.log)
            if time.monotonic() > end:
                self.screenshot(self.home / "timeout.png")
                pytest.fail(f"waited in vain for {what}; see {self.home / 'timeout.png'}")
            time.sleep(0.01)
        return result

    def ask(self, expression, of=PANEL):
        """The value of a JavaScript expression inside a plugin window."""
        self._asked += 1
        question = {"id": self._asked, "of": of, "expression": expression}
        write_atomically(self.home / "question.json", json.dumps(question).encode())
        pattern = re.compile(rf"answer (%7B%22id%22%3A{self._asked}(?:%2C|%7D).*)\n")
        answer = json.loads(unquote(self.until(lambda: pattern.search(self.log), expression)[1]))
        assert "error" not in answer, answer["error"]
        return answer.get("value")

    def xdotool(self, *arguments):
        command = ["xdotool", *map(str, arguments)]
        return subprocess.run(command, env=self._env, capture_output=True, text=True).stdout.strip()

    def find(self, title):
        """The X window whose title matches, or "" if there is none."""
        return self.xdotool("search", "--onlyvisible", "--name", title).partition("\n")[0]

    def arrange(self, size):
        self._main = self.until(lambda: self.find(_MAIN_WINDOW), "the main window")
        self.xdotool("windowmove", self._main, 0, 0, "windowsize", "--sync", self._main, *size)
        self.press("F8", "F9")  # closes the inspector and the palettes

    def press(self, *keys):
        """Send keys to the main window."""
        self.xdotool("windowfocus", "--sync", self._main, "key", *keys)

    def close_panel(self):
        self.ask("Qt.quit()")

    def launch(self, entry):
        self.press(_SHORTCUTS[entry].lower())

    def captions(self, of=PANEL):
        return [text for text, _, _ in self.ask("captions(plugin)", of)]

    def locate(self, caption, of=PANEL):
        """Where a caption is on the screen, once it is there and has stopped moving."""
        last = None

        def settled():
            nonlocal last
            found = [it[1:] for it in self.ask("captions(plugin)", of) if it[0] == caption]
            last, before = found and found[0], last
            return last == before and last

        return self.until(settled, f"the caption {caption!r}")

    def click(self, caption, of=PANEL):
        self.xdotool("mousemove", *self.locate(caption, of), "click", 1)

    @property
    def status(self):
        return self.ask("plugin.status")

    def act(self, caption):
        """Click something that ends in a new status line, and return that line."""
        self.ask("plugin.status = ''")
        self.click(caption)
        return self.outcome()

    def outcome(self):
        return self.until(lambda: self.ask(_SETTLED), "the status line")

    def time_analysis(self):
        """Seconds from the click on the button until MuseScore has laid out the labels."""
        self.xdotool("mousemove", *self.locate("Analyse harmony"))
        self.ask("plugin.status = ''")
        start = time.perf_counter()
        self.xdotool("click", 1)
        outcome = self.outcome()
        self.ask("true")  # one more turn of the event loop, in which the score is painted
        assert outcome.startswith("Labelled"), outcome
        return time.perf_counter() - start

    def texts(self):
        """(tick, plain text, z) of each staff text and chord symbol in the open score."""
        return [(tick, plain_text(text), z) for tick, text, z in self.ask("scoreTexts()")]

    def select(self, tick, staff=0):
        """Go to a note of a staff's first voice by keyboard. The score must open with notes."""
        self.press("Escape", "Escape")
        self.until(lambda: not self.ask("selected()"), "an empty selection")
        self._step("ctrl+Home", lambda it: it)
        self._step("alt+Right", lambda it: "pitch" in it)
        self._step("alt+Down", lambda it: it["track"] == 4 * staff)
        self._step("Right", lambda it: it["tick"] == tick)

    def _step(self, key, arrived):
        """Press a key that moves the selection, as often as it takes."""
        selected = self.ask("selected()")
        while not arrived(selected):
            self.press(key)
            selected = self.until(
                lambda before=selected: (now := self.ask("selected()")) != before and now, key
            )

    def retype(self, tick, staff, z, text):
        """Edit a staff text as a user does."""
        self.select(tick, staff)
        self._step("alt+Right", lambda it: it["z"] == z)
        self.press("alt+shift+e", "ctrl+a")
        self.xdotool("type", text)
        self.press("Escape")
        self.until(lambda: (tick, text, z) in self.texts(), "the retyped text")

    def save(self, path):
        before = path.stat().st_mtime_ns
        self.press("ctrl+s")
        self.until(lambda: path.exists() and path.stat().st_mtime_ns != before, "the saved file")
        self.ask("true")

    def screenshot(self, path):
        subprocess.run(["import", "-window", "root", path], env=self._env, check=True)


@contextmanager
def musescore_window(home, scores, port, *, size=(1280, 800), dark=False, config=None, **settings):
    """MuseScore with the scores open and the panel beside them."""
    _prepare(home, port, dark, config, settings)
    log = home / "musescore.log"
    with ExitStack() as stack:
        env = environment(home) | {"DISPLAY": stack.enter_context(_display(size))}
        env |= {"QT_QPA_PLATFORM": "xcb", "QT_QUICK_BACKEND": "software", "LC_ALL": "C.UTF-8"}
        output = stack.enter_context(log.open("w"))
        command = [MUSESCORE, "--no-midi", *scores]
        process = stack.enter_context(_running(command, env=env, stdout=output, stderr=output))
        window = Window(home, env, process, log)
        window.arrange(size)
        window.launch(PANEL)
        window.until(lambda: window.status, "the panel")
        yield window
        assert not script_errors(window.log)


def _prepare(home, port, dark, config, settings):
    plugin = copy_plugin(home / "plugin", port, config, **settings)
    write_atomically(home / "question.json", b"{}")
    probe = Path(shutil.copy(Path(__file__).with_name("Probe.qml"), plugin))
    edit_file(probe, "QUESTIONS", str(home / "question.json"))
    for entry, root in ((PANEL, "panel"), (INSTANT, "host")):
        edit_file(plugin / entry, r"\}\s*$", f'Probe {{ plugin: {root}; name: "{entry}" }}\n}}')
    preferences = _PREFERENCES + ("application\\globalStyle=dark\n" if dark else "")
    write_atomically(home / ".config/MuseScore/MuseScore3.ini", preferences.encode())
    entries = "".join(
        f"<Plugin><path>{plugin / entry}</path><load>1</load><SC><seq>{keys}</seq></SC></Plugin>"
        for entry, keys in _SHORTCUTS.items()
    )
    listing = f'<museScore version="3.01">{entries}</museScore>'
    write_atomically(home / ".local/share/MuseScore/MuseScore3/plugins.xml", listing.encode())


@contextmanager
def _display(size):
    reading, writing = os.pipe()
    screen = "{}x{}x24".format(*size)
    command = ["Xvfb", "-displayfd", str(writing), "-screen", "0", screen, "-nolisten", "tcp"]
    command.append("-noreset")  # or it refuses MuseScore while it clears up after an xdotool
    with (
        _running(command, pass_fds=[writing], stderr=subprocess.DEVNULL),
        os.fdopen(reading) as pipe,
    ):
        os.close(writing)
        yield f":{pipe.readline().strip()}"


@contextmanager
def _running(command, **keywords):
    process = subprocess.Popen(command, **keywords)
    try:
        yield process
    finally:
        process.terminate()
        process.wait(PATIENCE)
