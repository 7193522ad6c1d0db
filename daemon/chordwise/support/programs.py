"""The search for MuseScore's program."""

import os
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

# Below a folder of programs. Linux distributions often leave the version out of the name.
_NAMES = (
    "mscore{}",
    "musescore{}",
    "mscore{}portable",
    "MuseScore {0}/bin/MuseScore{0}.exe",
    "MuseScore {}.app/Contents/MacOS/mscore",
)


class Program(NamedTuple):
    path: Path
    major: int | None


def program_folders() -> tuple[Path, ...]:
    """The folders that hold applications or their commands on this computer."""
    folders = os.get_exec_path()
    if sys.platform == "win32":
        folders.append(os.environ.get("PROGRAMFILES", "C:/Program Files"))
    elif sys.platform == "darwin":
        folders += ["/Applications", str(Path.home() / "Applications")]
    return tuple(map(Path, folders))


def musescore_programs(folders: Sequence[Path]) -> Iterator[Program]:
    """Every MuseScore in these folders: 3, then 4, then those whose name gives no version."""
    for major in (3, 4, None):
        paths = (folder / name.format(major or "") for name in _NAMES for folder in folders)
        yield from (Program(path, major) for path in paths if exists(path))


def exists(path: Path) -> bool:
    """Unlike `Path.exists`, this is simply false inside a folder that is closed to this user."""
    return os.access(path, os.F_OK)
