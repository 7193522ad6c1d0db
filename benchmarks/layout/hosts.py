"""The two MuseScores that run without a window: Debian's 3.2.3, and the core of 4.0 from npm."""

import shutil
import subprocess
from pathlib import Path

from harness.daemon import PATIENCE
from harness.musescore import run_jobs

_HERE = Path(__file__).parent


def has_webmscore() -> bool:
    """Whether node finds the package, in a `node_modules` above this file or by `NODE_PATH`."""
    lookup = ["node", "-e", "require.resolve('webmscore')"]
    found = shutil.which("node") and subprocess.run(lookup, cwd=_HERE, capture_output=True)
    return bool(found and found.returncode == 0)


def webmscore(source: Path, target: Path, *options: str) -> None:
    """Convert to ``.mscz`` or ``.svg``."""
    command = ["node", "--no-experimental-fetch", _HERE / "convert.js", source, target, *options]
    done = subprocess.run(command, capture_output=True, timeout=PATIENCE)
    if done.returncode:
        raise RuntimeError(f"webmscore failed: {done.stderr.decode(errors='replace')[-300:]}")


def musescore3(source: Path, target: Path, plugin: Path | None = None) -> None:
    """Convert to any format, after running a plugin."""
    run_jobs(target.parent / "home", (source, target, plugin))
