"""The file that each system gets, read back by that system's rules, and the commands run for it."""

import configparser
import plistlib
import re
import shlex
import sys

import pytest

from chordwise import ChordwiseError
from chordwise.desktop import autostart
from chordwise.desktop.autostart import autostarts, best_autostart
from chordwise.desktop.doctor import check_autostart

AWKWARD = "Zoë's 100% <R&B> $tuff/python"
ARGUMENTS = ["-P", "-m", "chordwise", "serve", "--port", "18000"]


@pytest.fixture
def commands(monkeypatch):
    """The system's commands, noted instead of run."""
    noted = []
    monkeypatch.setattr(autostart, "_run", lambda command: noted.append(" ".join(command)) or "")
    return noted


def sections(content):
    parser = configparser.ConfigParser(interpolation=None)
    parser.read_string(content.decode())
    return parser


def test_the_systemd_unit(computer_of, commands):
    computer = computer_of("linux", AWKWARD)
    way = best_autostart(computer, 18000)
    way.register()
    unit = sections((computer.home / ".config/systemd/user/chordwise.service").read_bytes())
    python = str(computer.python).replace("%", "%%").replace("$", "$$")
    assert shlex.split(unit["Service"]["ExecStart"]) == ["/usr/bin/env", python, *ARGUMENTS]
    assert unit["Service"]["Restart"] == "on-failure"  # so that `chordwise stop` stops it
    assert unit["Install"]["WantedBy"] == "default.target"
    way.unregister()
    assert [command.removeprefix("systemctl --user ") for command in commands] == [
        "show-environment",
        "daemon-reload",
        "enable chordwise.service",
        "restart chordwise.service",
        "disable --now chordwise.service",
    ]


def test_without_systemd_an_xdg_entry_is_used(computer_of, monkeypatch):
    monkeypatch.setattr(autostart, "_run", lambda _: "Failed to connect to bus")
    computer = computer_of("linux", AWKWARD)
    best_autostart(computer, 18000).register()
    entry = sections((computer.home / ".config/autostart/chordwise.desktop").read_bytes())
    python = str(computer.python).replace("%", "%%").replace("$", r"\$")
    assert shlex.split(entry["Desktop Entry"]["Exec"]) == ["/usr/bin/env", python, *ARGUMENTS]
    assert entry["Desktop Entry"]["Terminal"] == "false"


def test_the_launchd_agent(computer_of, commands):
    computer = computer_of("macos", AWKWARD)
    way = best_autostart(computer, 18000)
    way.register()
    path = computer.home / "Library/LaunchAgents/chordwise.daemon.plist"
    agent = plistlib.loads(path.read_bytes())
    assert agent["ProgramArguments"] == [str(computer.python), *ARGUMENTS]
    assert (agent["Label"], agent["RunAtLoad"]) == (path.stem, True)
    assert agent["KeepAlive"] == {"SuccessfulExit": False}
    way.unregister()
    assert commands == [
        "launchctl enable gui/501/chordwise.daemon",
        f"launchctl bootstrap gui/501 {path}",
        "launchctl bootout gui/501/chordwise.daemon",
    ]


@pytest.mark.skipif(sys.platform == "win32", reason="the stand-in is a shell script")
def test_a_failure_of_launchctl_is_reported(computer_of, tmp_path, monkeypatch):
    launchctl = tmp_path / "launchctl"
    launchctl.write_text(
        '#!/bin/sh\n[ $1 = enable ] || { echo "Bootstrap failed: 5" >&2; exit 5; }'
    )
    launchctl.chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    way = best_autostart(computer_of("macos"), 18000)
    with pytest.raises(ChordwiseError, match=r"launchctl bootstrap .* Bootstrap failed: 5"):
        way.register()
    assert not way.path.exists()


def test_windows_starts_it_without_a_console(computer_of, commands):
    computer = computer_of("windows", r"Zoë M\venv/python.exe")
    way = best_autostart(computer, 18000)
    way.register()
    lines = way.path.read_bytes().decode("utf-16").split("\r\n")
    assert lines[0] == "Windows Registry Editor Version 5.00"
    assert r"[HKEY_CURRENT_USER\Software\Microsoft\Windows\CurrentVersion\Run]" in lines
    value = re.fullmatch(r'"Chordwise"="((?:[^"\\]|\\.)*)"', lines[-2])[1]
    windowless = computer.python.with_name("pythonw.exe")
    assert re.sub(r"\\(.)", r"\1", value) == " ".join([f'"{windowless}"', *ARGUMENTS])
    way.unregister()
    assert [command.split()[1] for command in commands] == ["import", "delete"]


def test_a_refused_registration_is_reported_and_leaves_nothing(linux, monkeypatch):
    monkeypatch.setattr(autostart, "_run", lambda _: "Access denied")
    way = autostarts(linux, 18000)[0]
    with pytest.raises(ChordwiseError, match="daemon-reload` failed: Access denied"):
        way.register()
    assert not way.path.exists()


def test_the_doctor_sees_an_entry_for_a_python_that_has_moved(computer_of, commands):
    best_autostart(computer_of("macos"), 18000).register()
    assert not check_autostart(computer_of("macos"), 18000).remedy
    assert "chordwise setup" in check_autostart(computer_of("macos", "new/python"), 18000).remedy
