"""What a file holds, which counts for more than what it is called."""

import re
from dataclasses import dataclass
from pathlib import PurePath

from chordwise.errors import ChordwiseError
from chordwise.formats.common.archive import is_archive, unpack_score
from chordwise.formats.common.markup import Element, marked_encoding, parse_xml
from chordwise.formats.musescore import convert
from chordwise.formats.musescore.style import attach_style
from chordwise.formats.readers.table import Kind
from chordwise.score.limits import MAX_NOTES, check_count

__all__ = ["Kind", "PlainSource", "XmlSource", "identify", "suffix_of"]


@dataclass(frozen=True, slots=True)
class XmlSource:
    """A score that takes labels in place: its XML, the tree of that, and its archive, if any."""

    kind: Kind
    data: bytes
    root: Element
    archive: bytes | None = None


@dataclass(frozen=True, slots=True)
class PlainSource:
    """A score in any other format, as its reader takes it."""

    kind: Kind
    content: bytes | str | Element


_ROOTS = {root: kind for kind in Kind for root in kind.value.roots.split()}
_NOTE_END = b"</pitch>"
_STRANGERS = {
    b"%PDF": "a PDF, which is only a picture of the music; export MusicXML from its source",
    b"\x89PNG": "an image",
    b"\xff\xd8\xff": "an image",
    b"ID3": "a recording",
    b"\x0fSIBELIUS": "in Sibelius's own format; export MusicXML from Sibelius",
    b"ENIGMA": "in Finale's own format; export MusicXML from Finale",
}


def identify(data: bytes, name: str, *, verbatim: bool = False) -> XmlSource | PlainSource:
    """Unpack and recognise a file. `verbatim` is as for `parse_xml`."""
    if not data.strip():
        raise ChordwiseError("the file is empty")
    if data.startswith(b"RIFF") and data[8:12] == b"RMID":
        data = data[20:]
    for kind in Kind:
        if kind.value.magic and data.startswith(kind.value.magic):
            return _plain(kind, data, len(data))
    for mark, stranger in _STRANGERS.items():
        if data.startswith(mark):
            raise ChordwiseError(f"not a score: the file is {stranger}")
    if is_archive(data):
        return _xml(unpack_score(data), data, verbatim)
    if _text(data[:4096]).lstrip().startswith("<"):
        return _xml(data, None, verbatim)
    text = _text(data)
    textual = [kind for kind in Kind if kind.value.pattern]
    found = [kind for kind in textual if re.search(kind.value.pattern, text, re.MULTILINE)]
    found += [kind for kind in textual if suffix_of(name) in kind.value.suffixes.split()]
    if found:
        return _plain(found[0], text, len(data))
    *others, last = (kind.value.name for kind in Kind)
    raise ChordwiseError(f"not a score: expected {', '.join(others)} or {last}")


def _plain(kind: Kind, content: bytes | str | Element, size: int) -> PlainSource:
    check_count(size, kind.value.max_bytes, f"bytes of {kind.value.name}")
    return PlainSource(kind, content)


def suffix_of(name: str) -> str:
    return PurePath(name).suffix.lower()


def _text(data: bytes) -> str:
    """Kern and ABC spell notes in ASCII, so a wrong guess of code page can only mar a title."""
    try:
        text = data.decode(marked_encoding(data) or "utf-8")
    except UnicodeError:
        text = data.decode(marked_encoding(data) or "cp1252", errors="replace")
    return text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def _xml(data: bytes, archive: bytes | None, verbatim: bool) -> XmlSource | PlainSource:
    if len(data) > len(_NOTE_END) * MAX_NOTES:  # before a tree takes the memory
        check_count(data.count(_NOTE_END), MAX_NOTES, "notes")
    root = parse_xml(data, verbatim=verbatim)
    name = root.tag.rpartition("}")[2]
    if name not in _ROOTS:
        raise ChordwiseError(f"not a score: the XML is a <{name[:40]}> document")
    if _ROOTS[name] not in (Kind.MUSICXML, Kind.MUSESCORE):
        return _plain(_ROOTS[name], root, len(data))
    if name != root.tag:
        for element in root.iter("{*}*"):  # the formats have no namespace, but some files add one
            element.tag = element.tag.rpartition("}")[2]
    source = XmlSource(_ROOTS[name], data, root, archive)
    if source.kind is Kind.MUSESCORE:
        if _musescore_version(root) < 3:
            source = _upgraded(source, verbatim)
        if source.archive:
            attach_style(source.root, source.archive, whole=verbatim)
    return source


def _musescore_version(root: Element) -> int:
    version = root.get("version", "")
    if not re.fullmatch(r"[1-4]\.\d+", version):
        problem = f"MuseScore file format {version[:10]!r} is unknown to this version of Chordwise"
        raise ChordwiseError(f"{problem}; export it as MusicXML")
    return int(version[0])


def _upgraded(old: XmlSource, verbatim: bool) -> XmlSource:
    if program := convert.find_musescore():
        archive = convert.upgrade(
            old.archive or old.data, ".mscz" if old.archive else ".mscx", program
        )
        data = unpack_score(archive)
        root = parse_xml(data, verbatim=verbatim)
        if _musescore_version(root) >= 3:
            return XmlSource(old.kind, data, root, old.archive and archive)
    raise ChordwiseError(f"saved by MuseScore {_musescore_version(old.root)}; {convert.ADVICE}")
