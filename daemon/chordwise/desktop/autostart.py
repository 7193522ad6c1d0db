"""Starting the daemon at login: a file from a template, and the commands that put it into force.

The file names this very Python, since the user's PATH is not there at login. Each system has its
own rules for quoting a command, and a path may hold any character.
"""

import re
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from string import Template
from xml.sax.saxutils import escape

from chordwise.desktop.computer import Computer
from chordwise.errors import ChordwiseError
from chordwise.support.files import write_atomically
from chordwise.support.resources import PACKAGING

Command = tuple[str, ...]

_SYSTEMCTL = ("systemctl", "--user")
_RUN_KEY = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Run"


@dataclass(frozen=True, slots=True)
class Autostart:
    """One way to start at login. Unless it `supervises`, we start the first daemon ourselves."""

    name: str
    path: Path
    content: bytes
    enable: tuple[Command, ...] = ()
    disable: tuple[Command, ...] = ()
    supervises: bool = False

    def register(self) -> None:
        write_atomically(self.path, self.content)
        for command in self.enable:
            if problem := _run(command):
                self.unregister()
                raise ChordwiseError(f"`{' '.join(command)}` failed: {problem}")

    def unregister(self) -> bool:
        """Return whether it was registered."""
        if not self.path.exists():
            return False
        for command in self.disable:
            _run(command)  # it fails if the user has already done this by hand
        self.path.unlink()
        return True


def serve_command(computer: Computer, port: int) -> Command:
    """``pythonw`` has no console window; ``-P`` keeps the working folder off the import path."""
    windows = computer.system == "windows"
    python = computer.python.with_name("pythonw.exe") if windows else computer.python
    return (str(python), "-P", "-m", "chordwise", "serve", "--port", str(port))


def launch_command(computer: Computer, port: int) -> Command:
    """What the plugin runs when no daemon answers. It returns at once."""
    return (*serve_command(computer, port), "--detach")


def autostarts(computer: Computer, port: int) -> list[Autostart]:
    """Every way that this kind of system may have, the better first."""
    ways = {"linux": (_systemd, _xdg), "macos": (_launchd,), "windows": (_run_key,)}
    return [way(computer, serve_command(computer, port)) for way in ways[computer.system]]


def best_autostart(computer: Computer, port: int) -> Autostart:
    first, *others = autostarts(computer, port)
    no_user_manager = computer.system == "linux" and _run((*_SYSTEMCTL, "show-environment"))
    return others[0] if no_user_manager else first


def start_detached(computer: Computer, port: int, *options: str) -> None:
    """Start a daemon that outlives this process and its terminal."""
    flags = 0
    if sys.platform == "win32":
        flags = subprocess.DETACHED_PROCESS | subprocess.CREATE_NEW_PROCESS_GROUP
    subprocess.Popen(
        (*serve_command(computer, port), *options),
        cwd=computer.home,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
        creationflags=flags,
    )


def _systemd(computer: Computer, command: Command) -> Autostart:
    unit = "chordwise.service"
    line = _exec_line(command, '\\"').replace("$", "$$")
    return Autostart(
        "a systemd user unit",
        computer.config / "systemd/user" / unit,
        _fill(unit, line),
        enable=(
            (*_SYSTEMCTL, "daemon-reload"),
            (*_SYSTEMCTL, "enable", unit),
            (*_SYSTEMCTL, "restart", unit),
        ),
        disable=((*_SYSTEMCTL, "disable", "--now", unit),),
        supervises=True,
    )


def _xdg(computer: Computer, command: Command) -> Autostart:
    """Backslashes are doubled again, since ``Exec`` is unescaped as a string before it is split."""
    entry = "chordwise.desktop"
    content = _fill(entry, _backslashed(_exec_line(command, '\\"`$'), "\\"))
    return Autostart("an XDG autostart entry", computer.config / "autostart" / entry, content)


def _launchd(computer: Computer, command: Command) -> Autostart:
    """``load`` exits with 0 even when it fails, so this uses ``bootstrap``."""
    agent = "chordwise.daemon.plist"
    session = f"gui/{computer.user_id}"
    service = f"{session}/chordwise.daemon"
    path = computer.home / "Library/LaunchAgents" / agent
    return Autostart(
        "a launchd agent",
        path,
        _fill(agent, "\n    ".join(f"<string>{escape(word)}</string>" for word in command)),
        enable=(("launchctl", "enable", service), ("launchctl", "bootstrap", session, str(path))),
        disable=(("launchctl", "bootout", service),),
        supervises=True,
    )


def _run_key(computer: Computer, command: Command) -> Autostart:
    script = "chordwise.reg"
    path = computer.config / "chordwise" / script
    text = _fill(script, _backslashed(subprocess.list2cmdline(command), '\\"')).decode()
    return Autostart(
        "the registry's Run key",
        path,
        text.replace("\n", "\r\n").encode("utf-16"),
        enable=(("reg", "import", str(path)),),
        disable=(("reg", "delete", _RUN_KEY, "/v", "Chordwise", "/f"),),
    )


def _exec_line(command: Command, special: str) -> str:
    """systemd and GLib refuse some characters in a program's path, but not in its arguments."""
    if re.search(r"""[%$'"\\]""", command[0]):
        command = ("/usr/bin/env", *command)
    return " ".join(f'"{_backslashed(word, special)}"' for word in command).replace("%", "%%")


def _fill(template: str, command: str) -> bytes:
    text = Template((PACKAGING / "autostart" / template).read_text("utf-8"))
    return text.substitute(command=command).encode(errors="surrogateescape")


def _backslashed(text: str, special: str) -> str:
    return re.sub(f"[{re.escape(special)}]", r"\\\g<0>", text)


def _run(command: Sequence[str]) -> str:
    """Run a command of the system's, and return its complaint if it fails."""
    try:
        done = subprocess.run(command, capture_output=True, text=True, errors="replace", timeout=60)
    except (OSError, subprocess.TimeoutExpired) as error:
        return str(error)
    return (" ".join(done.stderr.split()) or f"status {done.returncode}") if done.returncode else ""
