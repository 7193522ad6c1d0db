"""Humdrum kern, MEI and ABC, which music21 parses and can turn into MusicXML."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from music21 import converter, stream
from music21.musicxml.m21ToXml import GeneralObjectExporter

from chordwise.errors import ChordwiseError
from chordwise.formats.readers.abc import plain_abc
from chordwise.formats.readers.mei import plain_mei
from chordwise.formats.readers.source import Kind, PlainSource

_RANDOM_ID = re.compile(rb'(?<=id=")[PI][0-9a-f]{32}')
_DATE = re.compile(rb"\s*<encoding-date>[^<]*</encoding-date>")


@contextmanager
def music21_errors(problem: str) -> Iterator[None]:
    """Make one line of whatever music21 raises, which can be any exception."""
    try:
        yield
    except (ChordwiseError, MemoryError):
        raise
    except Exception as error:
        cause = " ".join(str(error).split())[:120] or type(error).__name__
        raise ChordwiseError(f"{problem} ({cause})") from None


def parse_notation(source: PlainSource) -> "stream.Stream[Any]":
    content: Any = source.content
    text = plain_mei(content).decode() if source.kind is Kind.MEI else content
    if source.kind is Kind.ABC:
        text = plain_abc(text)
    with music21_errors(f"the {source.kind.value.name} is cut short or damaged"):
        parsed = converter.parseData(
            text, format=source.kind.value.name.lower().replace("kern", "humdrum")
        )
    if parsed.recurse().notesAndRests.first() is None:
        raise ChordwiseError(f"no music was found in the {source.kind.value.name}")
    return parsed


def export_musicxml(source: PlainSource) -> bytes:
    """The score with its words and markings, and without what differs from run to run."""
    parsed = parse_notation(source)
    with music21_errors(f"the {source.kind.value.name} cannot be written as MusicXML"):
        data: bytes = GeneralObjectExporter(parsed).parse()
    ids: dict[bytes, bytes] = {}
    data = _RANDOM_ID.sub(lambda it: ids.setdefault(it[0], b"%c%d" % (it[0][0], len(ids))), data)
    return _DATE.sub(b"", data)


def _read(kind: Kind, content: Any) -> Any:
    from chordwise.formats.readers import read_stream

    return read_stream(parse_notation(PlainSource(kind, content)))


read_kern, read_mei, read_abc = (partial(_read, it) for it in (Kind.KERN, Kind.MEI, Kind.ABC))
