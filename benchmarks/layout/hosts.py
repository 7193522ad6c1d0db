"""The two MuseScores that run without a window: Debian's 3.2.3, and the core of 4.0 from npm."""

import json
import os
import shutil
import socket
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from chordwise.desktop.plugin import plugin_files
from chordwise.service.control import find_daemon, taken_ports, wait_until

_HERE = Path(__file__).parent
_PATIENCE = 600


def has_webmscore() -> bool:
    """Whether node finds the package, in a `node_modules` above this file or by `NODE_PATH`."""
    lookup = ["node", "-e", "require.resolve('webmscore')"]
    found = shutil.which("node") and subprocess.run(lookup, cwd=_HERE, capture_output=True)
    return bool(found and found.returncode == 0)


def webmscore(source: Path, target: Path, *options: str) -> None:
    """Convert to ``.mscz`` or ``.svg``."""
    _run(["node", "--no-experimental-fetch", _HERE / "convert.js", source, target, *options], {})


def musescore3(source: Path, target: Path, plugin: Path | None = None) -> None:
    """Convert to any format, after running a plugin."""
    job = {"in": str(source), "out": str(target)} | ({"plugin": str(plugin)} if plugin else {})
    home = target.parent / "home"
    home.mkdir(exist_ok=True)
    (home / "job.json").write_text(json.dumps([job]))
    variables = {"HOME": str(home), "QT_QPA_PLATFORM": "offscreen", "LC_ALL": "C.UTF-8"}
    _run([shutil.which("mscore3") or "musescore3", "-j", home / "job.json"], variables)


def installed_plugin(folder: Path, port: int, **settings: object) -> Path:
    """The file of "Analyse harmony now", in a copy of the plugin with these settings."""
    folder.mkdir(exist_ok=True)
    for name, content in plugin_files(port).items():
        (folder / name).write_bytes(content)
    (folder / "settings.json").write_text(json.dumps(settings))
    return folder / "AnalyseHarmonyNow.qml"


@contextmanager
def daemon(home: Path) -> Iterator[int]:
    """The port of a daemon that runs for the length of the block."""
    port = _free_port()
    command = [sys.executable, "-m", "chordwise", "serve", "--port", str(port)]
    with subprocess.Popen(
        command, env=_environment({"HOME": str(home)}), stderr=subprocess.DEVNULL
    ) as process:
        try:
            wait_until(lambda: process.poll() is not None or find_daemon(port), _PATIENCE)
            yield port
        finally:
            process.terminate()


def _free_port() -> int:
    while True:
        with socket.create_server(("127.0.0.1", 0)) as server:
            port: int = server.getsockname()[1]
        if not taken_ports(port):
            return port


def _environment(variables: dict[str, str]) -> dict[str, str]:
    return {key: it for key, it in os.environ.items() if not key.startswith("XDG_")} | variables


def _run(command: list[str | Path], variables: dict[str, str]) -> None:
    done = subprocess.run(
        command, env=_environment(variables), capture_output=True, timeout=_PATIENCE
    )
    if done.returncode:
        raise RuntimeError(f"{command[0]} failed: {done.stderr.decode(errors='replace')[-300:]}")
