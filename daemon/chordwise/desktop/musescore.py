"""Each MuseScore on a computer: where it looks for plugins, and whether it is running.

It looks in the folder in its preferences, or else in ``Plugins`` under ``Documents/MuseScore3`` or
``Documents/MuseScore4``. A MuseScore counts as present if it has left preferences or its folder in
Documents, which also finds an AppImage, or if its program is installed and has never been run.
"""

import plistlib
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from xml.parsers.expat import ExpatError

from chordwise.desktop.computer import Computer
from chordwise.support.programs import exists, musescore_programs

# MuseScore 3 names the folder in the user's language. These are the names in 3.2.3's translations.
_FOLDER_NAMES = (
    "Plugins|Plugin|Plug-Ins|Plugin-uri|Pluginad|Pluginak|Plugain|Ategyn|Bővítmények|Connectors|"
    "Doplnky|Eklentiler|Engadidos|Extensões|Inproppe|Insticksprogram|Ískoytisforrit|Kromprogramoj|"
    "Liitännäiset|Programudvidelser|Trình phụ trợ|Utvidelser|Vstavki|Wtyczki|Zásuvné moduly|"
    "Додаци|Додатки|Плагины|Плагіны|Խրվակներ|תוספים|الإضافات|プラグイン|外掛模組|插件|플러그인"
)
# The folders for preferences and for data, in a Flatpak and in a Snap.
_SANDBOXES = (
    (".var/app/org.musescore.MuseScore/config", ".var/app/org.musescore.MuseScore/data"),
    ("snap/musescore/current/.config", "snap/musescore/current/.local/share"),
)
_PROCESS = re.compile(r"(mscore|musescore)(\d?(portable)?(\.exe)?$|-)", re.IGNORECASE)
_INI_SETTING = re.compile(r"^paths\\myPlugins=(.+?)\r?$", re.MULTILINE)
_INI_ESCAPE = re.compile(r"\\(?:x([0-9a-fA-F]{1,4})|(.))")


@dataclass(frozen=True, slots=True)
class MuseScore:
    """One MuseScore and one of its plugin folders. The folders need not exist yet."""

    major: int
    plugins: Path
    data: Path  # holds its list of enabled plugins


def find_musescores(computer: Computer) -> list[MuseScore]:
    return [found for major in (3, 4) for found in _musescores(computer, major)]


def plugin_folders(computer: Computer) -> list[Path]:
    return list(dict.fromkeys(found.plugins for found in find_musescores(computer)))


def musescore_is_running(computer: Computer) -> bool:
    """Whether a MuseScore is running with this user's home folder, and so with their settings."""
    import psutil

    variable = "USERPROFILE" if computer.system == "windows" else "HOME"
    for process in psutil.process_iter():
        with suppress(psutil.Error, OSError, IndexError):  # the system's, another user's, or ended
            if _PROCESS.match(Path(process.cmdline()[0]).name):
                home = Path(process.environ().get(variable, computer.home))
                if home.is_relative_to(computer.home):  # a Snap's is inside it
                    return True
    return False


def _musescores(computer: Computer, major: int) -> Iterator[MuseScore]:
    name = f"MuseScore{major}"
    places = [(computer.config / f"MuseScore/{name}.ini", computer.data)]
    if computer.system == "macos":
        places = [
            (computer.home / f"Library/Preferences/org.musescore.{name}.plist", computer.data)
        ]
    for config, data in _SANDBOXES:
        places.append((computer.home / config / f"MuseScore/{name}.ini", computer.home / data))
    used = [(preferences, data) for preferences, data in places if exists(preferences)]
    own = computer.documents / name
    installed = any(program.major == major for program in musescore_programs(computer.programs))
    if not used and (installed or exists(own)):
        used = places[:1]
    existing = [own / it for it in _FOLDER_NAMES.split("|") if exists(own / it)]
    for preferences, data_root in used:
        chosen = _chosen_folder(preferences)
        for folder in [chosen] if chosen else existing or [own / "Plugins"]:
            yield MuseScore(major, folder, data_root / "MuseScore" / name)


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
