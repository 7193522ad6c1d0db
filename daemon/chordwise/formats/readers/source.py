"""What a file holds, which counts for more than what it is called."""

import re
from dataclasses import dataclass
from enum import Enum
from pathlib import PurePath

from chordwise.errors import ChordwiseError
from chordwise.formats.common.archive import is_archive, unpack_score
from chordwise.formats.common.markup import Element, marked_encoding, parse_xml
from chordwise.formats.musescore import convert
from chordwise.formats.readers.mei import plain_mei
from chordwise.score.limits import MAX_NOTES, check_count


class Kind(Enum):
    MUSICXML = "MusicXML"
    MUSESCORE = "MuseScore"
    MIDI = "MIDI"
    KERN = "Humdrum"
    MEI = "MEI"
    ABC = "ABC"


@dataclass(frozen=True, slots=True)
class XmlSource:
    """An XML score: its bytes, their tree, and the archive that it came in, if any."""

    kind: Kind
    data: bytes
    root: Element
    archive: bytes | None = None


@dataclass(frozen=True, slots=True)
class PlainSource:
    """A score for music21: MIDI, or text in UTF-8."""

    kind: Kind
    data: bytes

    def __post_init__(self) -> None:
        check_count(len(self.data), MAX_BYTES[self.kind], f"bytes of {self.kind.value}")


# music21 is slow enough to need lower limits than XML has.
MAX_BYTES = {Kind.MIDI: 1_000_000, Kind.KERN: 2_000_000, Kind.ABC: 500_000, Kind.MEI: 30_000_000}

_ROOTS = {
    "score-partwise": Kind.MUSICXML,
    "score-timewise": Kind.MUSICXML,
    "museScore": Kind.MUSESCORE,
}
_STRANGERS = {
    b"%PDF": "a PDF, which is only a picture of the music; export MusicXML from its source",
    b"\x89PNG": "an image",
    b"\xff\xd8\xff": "an image",
    b"ID3": "a recording",
    b"\x0fSIBELIUS": "in Sibelius's own format; export MusicXML from Sibelius",
    b"ENIGMA": "in Finale's own format; export MusicXML from Finale",
}
_KERN = re.compile(r"(^|\t)\*\*kern\b", re.MULTILINE)
_ABC = re.compile(r"^K:", re.MULTILINE)


def identify(data: bytes, name: str, *, verbatim: bool = False) -> XmlSource | PlainSource:
    """Unpack and recognise a file. `verbatim` is as for `parse_xml`."""
    if not data.strip():
        raise ChordwiseError("the file is empty")
    if data.startswith(b"MThd"):
        return PlainSource(Kind.MIDI, data)
    if data.startswith(b"RIFF") and data[8:12] == b"RMID":
        return PlainSource(Kind.MIDI, data[20:])
    for mark, stranger in _STRANGERS.items():
        if data.startswith(mark):
            raise ChordwiseError(f"not a score: the file is {stranger}")
    if is_archive(data):
        return _xml(unpack_score(data), data, verbatim)
    if _text(data[:4096]).lstrip().startswith("<"):
        return _xml(data, None, verbatim)
    text = _text(data)
    if _KERN.search(text):
        return PlainSource(Kind.KERN, text.encode())
    if _ABC.search(text) and (text.startswith(("%abc", "X:")) or suffix_of(name) == ".abc"):
        return PlainSource(Kind.ABC, text.encode())
    raise ChordwiseError("not a score: expected MusicXML, MuseScore, MIDI, kern, MEI or ABC")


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
    check_count(data.count(b"</pitch>"), MAX_NOTES, "notes")  # before a tree takes the memory
    root = parse_xml(data, verbatim=verbatim)
    name = root.tag.rpartition("}")[2]
    if name == "mei":
        return PlainSource(Kind.MEI, plain_mei(root))
    if name not in _ROOTS:
        raise ChordwiseError(f"not a score: the XML is a <{name[:40]}> document")
    if name != root.tag:
        for element in root.iter("{*}*"):  # the formats have no namespace, but some files add one
            element.tag = element.tag.rpartition("}")[2]
    source = XmlSource(_ROOTS[name], data, root, archive)
    if source.kind is Kind.MUSESCORE and _musescore_version(root) < 3:
        return _upgraded(source, verbatim)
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
