"""The table of readers. A new format is one module and one line here."""

from dataclasses import dataclass
from enum import Enum
from functools import cache
from pkgutil import resolve_name
from typing import Any

MAX_FILE_BYTES = 200_000_000

_resolved = cache(resolve_name)


@dataclass(frozen=True, slots=True)
class Reader:
    """A format is known by the root of its XML, by its first bytes, or by a pattern in its text.

    Its function takes that root, those bytes or that text, and is imported on first use. It
    returns a `Score`, or a `WrittenScore` if the labelled copy should show more than the notes.
    """

    name: str
    suffixes: str
    function: str
    roots: str = ""
    magic: bytes = b""
    pattern: str = ""
    max_bytes: int = MAX_FILE_BYTES

    def read(self, content: object) -> Any:
        return _resolved(f"chordwise.formats.{self.function}")(content)


class Kind(Enum):
    MUSICXML = Reader(
        "MusicXML",
        ".musicxml .xml .mxl",
        "musicxml.reader:read_musicxml",
        roots="score-partwise score-timewise",
    )
    MUSESCORE = Reader(
        "MuseScore", ".mscz .mscx", "musescore.reader:read_musescore", roots="museScore"
    )
    MIDI = Reader(
        "MIDI", ".mid .midi", "readers.midi.reader:read_midi", magic=b"MThd", max_bytes=5_000_000
    )
    KERN = Reader(
        "kern",
        ".krn",
        "readers.kern.reader:read_kern",
        pattern=r"(^|\t)\*\*kern\b",
        max_bytes=2_000_000,
    )
    MEI = Reader(
        "MEI",
        ".mei",
        "readers.mei.reader:read_mei",
        roots="mei meiCorpus music",
        max_bytes=30_000_000,
    )
    ABC = Reader(
        "ABC", ".abc", "readers.abc.reader:read_abc", pattern=r"^(X:|%abc)", max_bytes=500_000
    )
