"""Our entries in MuseScore's lists of enabled plugins. The other entries stay as they are.

=========== ========================== ===========================================
MuseScore   File in its data folder    An entry names a plugin by
=========== ========================== ===========================================
3           ``plugins.xml``            its absolute path
4.0 to 4.3  ``plugins/plugins.json``   the stem of its file
from 4.4    ``extensions/config.json`` a URI, whose scheme changed with 4.5
=========== ========================== ===========================================

A running MuseScore may write its own list over ours, so callers first see that it is closed. A list
that cannot be understood is never written.
"""

import json
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Protocol
from xml.etree import ElementTree

from chordwise.desktop.musescore import MuseScore
from chordwise.desktop.plugin import SUBFOLDER, menu_entries
from chordwise.support.files import write_atomically
from chordwise.support.programs import exists

ListedPlugin = dict[str, Any]

_UNUSABLE = (OSError, ValueError, TypeError, AttributeError, ElementTree.ParseError)


class PluginList(Protocol):
    @property
    def path(self) -> Path: ...

    def has_enabled(self) -> bool: ...

    def enable(self) -> None: ...

    def forget(self) -> None: ...


def enable(musescore: MuseScore) -> bool:
    """Enable the plugin, and return whether that worked."""
    with suppress(*_UNUSABLE):
        for plugins in plugin_lists(musescore):
            plugins.enable()
    return is_enabled(musescore)


def is_enabled(musescore: MuseScore) -> bool:
    with suppress(*_UNUSABLE):
        return plugin_lists(musescore)[0].has_enabled()
    return False


def forget(musescore: MuseScore) -> None:
    """Take our entries out, and delete a list that had no others."""
    for plugins in plugin_lists(musescore):
        with suppress(*_UNUSABLE):
            plugins.forget()


def plugin_lists(musescore: MuseScore) -> list[PluginList]:
    """The lists to write, the one that the newest MuseScore reads first.

    From 4.4, MuseScore reads the old list only until the new one exists. To create the new one
    beside an old one would therefore disable the user's other plugins.
    """
    names = menu_entries()
    if musescore.major == 3:
        paths = [(musescore.plugins / SUBFOLDER / name).as_posix() for name in names]
        return [_XmlList(musescore.data / "plugins.xml", paths)]
    uris = [
        f"{scheme}://extensions/v1/{SUBFOLDER}/{name}".lower()
        for scheme in ("musescore", "muse")
        for name in names
    ]
    stems = [Path(name).stem for name in names]
    lists: list[PluginList] = [
        _JsonList(musescore.data / "extensions/config.json", "uri", uris, _with_action),
        _JsonList(musescore.data / "plugins/plugins.json", "codeKey", stems, _with_flag),
    ]
    return [plugins for plugins in lists if exists(plugins.path)] or lists


def _with_action(entry: ListedPlugin) -> ListedPlugin:
    """The user may have chosen another moment for the plugin to run, which is kept."""
    if any(action.get("exec_point") not in ("", "disabled") for action in entry.get("actions", [])):
        return entry
    return entry | {"actions": [{"code": "main", "exec_point": "manually"}]}


def _with_flag(entry: ListedPlugin) -> ListedPlugin:
    return entry | {"enabled": True}


@dataclass(frozen=True, slots=True)
class _JsonList:
    path: Path
    key: str
    ours: list[str]
    enabled: Callable[[ListedPlugin], ListedPlugin]

    def has_enabled(self) -> bool:
        """MuseScore drops the entries of the scheme that it does not use, so any will do."""
        return any(it.get(self.key) in self.ours and it == self.enabled(it) for it in self._read())

    def enable(self) -> None:
        entries = self._read()
        listed = [entry.get(self.key) for entry in entries]
        entries += [{self.key: name} for name in self.ours if name not in listed]
        self._write([self.enabled(it) if it.get(self.key) in self.ours else it for it in entries])

    def forget(self) -> None:
        self._write([entry for entry in self._read() if entry.get(self.key) not in self.ours])

    def _read(self) -> list[ListedPlugin]:
        entries = json.loads(self.path.read_bytes()) if exists(self.path) else []
        if not isinstance(entries, list):
            raise ValueError("not a list")
        return entries

    def _write(self, entries: list[ListedPlugin]) -> None:
        if not entries:
            self.path.unlink()
        elif entries != self._read():
            write_atomically(self.path, json.dumps(entries, indent=2, ensure_ascii=False).encode())


@dataclass(frozen=True, slots=True)
class _XmlList:
    path: Path
    ours: list[str]

    def has_enabled(self) -> bool:
        return any(entry.findtext("load") == "1" for entry in self._our_entries(self._read()))

    def enable(self) -> None:
        root = self._read()
        listed = [entry.findtext("path") for entry in root]
        for path in self.ours:
            if path not in listed:
                ElementTree.SubElement(ElementTree.SubElement(root, "Plugin"), "path").text = path
        for entry in self._our_entries(root):
            entry[:] = [child for child in entry if child.tag != "load"]
            ElementTree.SubElement(entry, "load").text = "1"
        self._write(root)

    def forget(self) -> None:
        root = self._read()
        if ours := self._our_entries(root):
            root[:] = [entry for entry in root if entry not in ours]
            self._write(root)

    def _our_entries(self, root: ElementTree.Element) -> list[ElementTree.Element]:
        return [entry for entry in root if entry.findtext("path") in self.ours]

    def _read(self) -> ElementTree.Element:
        if not exists(self.path):
            return ElementTree.Element("museScore", version="3.01")
        return ElementTree.fromstring(self.path.read_bytes())

    def _write(self, root: ElementTree.Element) -> None:
        if len(root):
            ElementTree.indent(root)
            write_atomically(self.path, ElementTree.tostring(root, "UTF-8", xml_declaration=True))
        else:
            self.path.unlink()
