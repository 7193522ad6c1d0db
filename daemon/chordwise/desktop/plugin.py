"""Copies of the plugin, each in a subfolder ``Chordwise`` of one of MuseScore's plugin folders.

A copy differs from the bundled plugin only in its ``config.js``: the port, the version, and the
command that starts the daemon.
"""

import json
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from chordwise import __version__
from chordwise.desktop.computer import Computer
from chordwise.desktop.musescore import plugin_folders
from chordwise.desktop.record import read_record, write_record
from chordwise.errors import ChordwiseError
from chordwise.support.files import write_atomically
from chordwise.support.resources import PLUGIN

SUBFOLDER = "Chordwise"

_CONFIG = "config.js"
_SETTINGS = "settings.json"  # the panel saves its own beside itself
_ENTRY = "AnalyseHarmony.qml"
_VARIABLE = re.compile(rb"^var (PORT|VERSION|START) = (.*);", re.MULTILINE)
_ROOT_OBJECT = re.compile(rb"^MuseScore \{", re.MULTILINE)


@dataclass(frozen=True, slots=True)
class Copy:
    """An installed plugin. What cannot be read is 0 or empty."""

    path: Path
    port: int
    version: str
    start: Sequence[str]
    intact: bool  # whether its files are exactly those that we would write


def plugin_files(port: int, start: Sequence[str] = ()) -> dict[str, bytes]:
    """The contents of a copy, by relative path."""
    paths = sorted(path for path in PLUGIN.rglob("[!.]*") if path.is_file())
    files = {path.relative_to(PLUGIN).as_posix(): path.read_bytes() for path in paths}
    files.pop(_SETTINGS, None)  # a developer's, from running the plugin in the checkout
    if _CONFIG not in files:
        raise ChordwiseError(f"the plugin is missing from {PLUGIN}; reinstall Chordwise")
    values = {b"PORT": port, b"VERSION": __version__, b"START": start}
    config = _VARIABLE.sub(
        lambda match: b"var %s = %s;" % (match[1], json.dumps(values[match[1]]).encode()),
        files[_CONFIG],
    )
    return files | {_CONFIG: config}


def menu_entries() -> list[str]:
    """The files that MuseScore lists as plugins."""
    scripts = sorted(PLUGIN.glob("*.qml"))
    return [script.name for script in scripts if _ROOT_OBJECT.search(script.read_bytes())]


def target_folders(computer: Computer, given: Sequence[Path]) -> list[Path]:
    """The folders given, or else those of every MuseScore found and of every copy made before."""
    if given:
        return [folder.absolute() for folder in given]
    earlier = [copy.path.parent for copy in installed_copies(computer)]
    if folders := list(dict.fromkeys(plugin_folders(computer) + earlier)):
        return folders
    raise ChordwiseError(
        "no MuseScore 3 or 4 was found; start it once and try again, or name its plugin folder "
        "(shown in its Preferences) with --dir"
    )


def install_plugin(folder: Path, port: int, start: Sequence[str] = ()) -> Path:
    """Write or renew the copy in a plugin folder, and return its path."""
    path = folder / SUBFOLDER
    if path.is_dir() and not _is_copy(path) and any(map(_is_script, path.iterdir())):
        raise ChordwiseError(f"{path} holds other scripts; move it away, or choose another --dir")
    files = plugin_files(port, start)
    if settings := _read(path / _SETTINGS):
        files[_SETTINGS] = settings
    if path.is_symlink():
        path.unlink()
    elif path.is_dir():
        _remove_scripts(path)
    for name, content in files.items():
        write_atomically(path / name, content)
    record = read_record()
    write_record(replace(record, folders=tuple(dict.fromkeys((*record.folders, folder)))))
    return path


def uninstall_plugin(folder: Path) -> Path | None:
    """Remove the copy from a plugin folder and return its path. Other files in it stay."""
    path = folder / SUBFOLDER
    found = _is_copy(path)
    if found and path.is_symlink():  # a developer's link to the source, which must survive
        path.unlink()
    elif found:
        _remove_files(path)
    record = read_record()
    write_record(replace(record, folders=tuple(f for f in record.folders if f != folder)))
    return path if found else None


def uninstall_everywhere(computer: Computer, given: Sequence[Path] = ()) -> list[Path]:
    """Remove the copies in the folders given, or else all, and return their paths."""
    folders = [folder.absolute() for folder in given] or _known_folders(computer)
    return [path for folder in folders if (path := uninstall_plugin(folder))]


def installed_copies(computer: Computer) -> list[Copy]:
    paths = (folder / SUBFOLDER for folder in _known_folders(computer))
    return [_inspect(path) for path in paths if _is_copy(path)]


def _known_folders(computer: Computer) -> list[Path]:
    return list(dict.fromkeys((*plugin_folders(computer), *read_record().folders)))


def _is_copy(path: Path) -> bool:
    return (path / _ENTRY).is_file() or "PORT" in _variables(path)


def _is_script(path: Path) -> bool:
    return path.suffix in (".qml", ".js")


def _remove_scripts(path: Path) -> None:
    """Those that only an older version had go too, or MuseScore would still list them."""
    for script in list(filter(_is_script, path.iterdir())):
        script.unlink()


def _remove_files(path: Path) -> None:
    _remove_scripts(path)
    ours = [path / name for name in (*plugin_files(0), _SETTINGS)]
    for file in ours:
        file.unlink(missing_ok=True)
    for emptied in sorted({file.parent for file in ours}, reverse=True):
        with suppress(OSError):
            emptied.rmdir()


def _inspect(path: Path) -> Copy:
    values = _variables(path)
    port, start = values.get("PORT", 0), values.get("START", [])
    intact = all(_read(path / name) == data for name, data in plugin_files(port, start).items())
    return Copy(path, port, values.get("VERSION", ""), start, intact)


def _variables(path: Path) -> dict[str, Any]:
    values = {}
    for name, written in _VARIABLE.findall(_read(path / _CONFIG)):
        with suppress(ValueError):
            values[name.decode()] = json.loads(written)
    return values


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError:
        return b""
