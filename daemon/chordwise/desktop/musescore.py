"""Where each MuseScore on a computer looks for plugins.

That is the folder in its preferences, or else ``Plugins`` under ``Documents/MuseScore3`` or
``Documents/MuseScore4``. A MuseScore counts as present if it has left preferences or its folder in
Documents, which also finds an AppImage, or if its program is installed and has never been run.
"""

import plistlib
import re
from collections.abc import Iterator
from pathlib import Path
from xml.parsers.expat import ExpatError

from chordwise.desktop.computer import Computer

# MuseScore 3 names the folder in the user's language. These are the names in 3.2.3's translations.
_FOLDER_NAMES = (
    "Plugins|Plugin|Plug-Ins|Plugin-uri|Pluginad|Pluginak|Plugain|Ategyn|Bővítmények|Connectors|"
    "Doplnky|Eklentiler|Engadidos|Extensões|Inproppe|Insticksprogram|Ískoytisforrit|Kromprogramoj|"
    "Liitännäiset|Programudvidelser|Trình phụ trợ|Utvidelser|Vstavki|Wtyczki|Zásuvné moduly|"
    "Додаци|Додатки|Плагины|Плагіны|Խրվակներ|תוספים|الإضافات|プラグイン|外掛模組|插件|플러그인"
)
_PROGRAMS = ("mscore{}", "musescore{}", "mscore{}portable", "MuseScore {}", "MuseScore {}.app")
_SANDBOXES = (".var/app/org.musescore.MuseScore/config", "snap/musescore/current/.config")
_INI_SETTING = re.compile(r"^paths\\myPlugins=(.+?)\r?$", re.MULTILINE)
_INI_ESCAPE = re.compile(r"\\(?:x([0-9a-fA-F]{1,4})|(.))")


def plugin_folders(computer: Computer) -> list[Path]:
    """One folder or more for each MuseScore found. They need not exist yet."""
    folders = (folder for major in (3, 4) for folder in _folders_of(computer, major))
    return list(dict.fromkeys(folders))


def _folders_of(computer: Computer, major: int) -> Iterator[Path]:
    own = computer.documents / f"MuseScore{major}"
    preferences = [path for path in _preference_files(computer, major) if path.is_file()]
    chosen = [_chosen_folder(path) for path in preferences]
    yield from filter(None, chosen)
    if chosen and all(chosen):
        return
    programs = (folder / name.format(major) for folder in computer.programs for name in _PROGRAMS)
    if preferences or own.is_dir() or any(_exists(program) for program in programs):
        existing = [own / name for name in _FOLDER_NAMES.split("|") if _exists(own / name)]
        yield from existing or [own / "Plugins"]


def _exists(path: Path) -> bool:
    try:
        return path.exists()
    except OSError:  # such as a folder on the PATH that is closed to this user
        return False


def _preference_files(computer: Computer, major: int) -> list[Path]:
    if computer.system == "macos":
        return [computer.home / f"Library/Preferences/org.musescore.MuseScore{major}.plist"]
    roots = (computer.config, *(computer.home / sandbox for sandbox in _SANDBOXES))
    return [root / f"MuseScore/MuseScore{major}.ini" for root in roots]


def _chosen_folder(preferences: Path) -> Path | None:
    """The preference ``application/paths/myPlugins``, if it is set and can be read."""
    try:
        if preferences.suffix == ".plist":
            folder = Path(plistlib.loads(preferences.read_bytes())["application.paths.myPlugins"])
        else:
            folder = Path(_ini_value(_INI_SETTING.findall(preferences.read_text("utf-8"))[0]))
    except (OSError, ValueError, LookupError, TypeError, ExpatError):
        return None
    return folder if folder.is_absolute() else None


def _ini_value(written: str) -> str:
    r"""Undo Qt's quoting. Qt 5 writes every letter beyond ASCII as an escape.

    >>> _ini_value(r'"/home/zo\xeb/a, b"')
    '/home/zoë/a, b'
    """
    bare = written[1:-1] if written.startswith('"') else written
    text = _INI_ESCAPE.sub(lambda match: match[2] or chr(int(match[1], 16)), bare)
    return text.encode("utf-16", "surrogatepass").decode("utf-16")
