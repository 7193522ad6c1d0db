"""Copies of the plugin, each in a subfolder ``Chordwise`` of one of MuseScore's plugin folders.

A copy differs from the bundled plugin only in the port and the version in its ``config.js``.
"""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from chordwise import __version__
from chordwise.desktop.computer import Computer
from chordwise.desktop.musescore import plugin_folders
from chordwise.desktop.record import read_record, write_record
from chordwise.errors import ChordwiseError
from chordwise.support.files import write_atomically
from chordwise.support.resources import PLUGIN

SUBFOLDER = "Chordwise"
HOW_TO_ENABLE = """\
Restart MuseScore and enable the plugin, once:
  MuseScore 3: tick AnalyseHarmony and AnalyseHarmonyNow in Plugins > Plugin Manager.
  MuseScore 4: enable "Analyse harmony" and "Analyse harmony now" in Plugins > Manage plugins.
Then open a score, choose Plugins > Analyse harmony, and click the button."""

_CONFIG = "config.js"
_SETTINGS = "settings.json"  # the panel saves its own beside itself
_ENTRY = "AnalyseHarmony.qml"
_PORT = re.compile(rb"^var PORT = (\d+);", re.MULTILINE)
_VERSION = re.compile(rb'^var VERSION = "([^"]*)";', re.MULTILINE)


@dataclass(frozen=True, slots=True)
class Copy:
    """An installed plugin. Its `port` is 0 and its `version` empty where they cannot be read."""

    path: Path
    port: int
    version: str
    intact: bool  # whether its files are exactly those that we would write


def plugin_files(port: int) -> dict[str, bytes]:
    """The contents of a copy, by relative path."""
    paths = sorted(path for path in PLUGIN.rglob("[!.]*") if path.is_file())
    files = {path.relative_to(PLUGIN).as_posix(): path.read_bytes() for path in paths}
    files.pop(_SETTINGS, None)  # a developer's, from running the plugin in the checkout
    if _CONFIG not in files:
        raise ChordwiseError(f"the plugin is missing from {PLUGIN}; reinstall Chordwise")
    config = _PORT.sub(f"var PORT = {port};".encode(), files[_CONFIG])
    return files | {_CONFIG: _VERSION.sub(f'var VERSION = "{__version__}";'.encode(), config)}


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


def install_plugin(folder: Path, port: int) -> Path:
    """Write or renew the copy in a plugin folder, and return its path."""
    path = folder / SUBFOLDER
    if path.is_dir() and not _is_copy(path) and any(map(_is_script, path.iterdir())):
        raise ChordwiseError(f"{path} holds other scripts; move it away, or choose another --dir")
    files = plugin_files(port)
    if settings := _read(path / _SETTINGS):
        files[_SETTINGS] = settings
    uninstall_plugin(folder)
    for name, content in files.items():
        write_atomically(path / name, content)
    record = read_record()
    write_record(replace(record, folders=(*record.folders, folder)))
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
    return (path / _ENTRY).is_file() or bool(_PORT.search(_read(path / _CONFIG)))


def _is_script(path: Path) -> bool:
    return path.suffix in (".qml", ".js")


def _remove_files(path: Path) -> None:
    """Scripts that an older version had go too, or MuseScore would still list them."""
    scripts = list(filter(_is_script, path.iterdir()))
    ours = [path / name for name in (*plugin_files(0), _SETTINGS)]
    for file in (*scripts, *ours):
        file.unlink(missing_ok=True)
    for emptied in sorted({file.parent for file in ours}, reverse=True):
        with suppress(OSError):
            emptied.rmdir()


def _inspect(path: Path) -> Copy:
    config = _read(path / _CONFIG)
    port = int(match[1]) if (match := _PORT.search(config)) else 0
    version = match[1].decode(errors="replace") if (match := _VERSION.search(config)) else ""
    intact = all(_read(path / name) == content for name, content in plugin_files(port).items())
    return Copy(path, port, version, intact)


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError:
        return b""
