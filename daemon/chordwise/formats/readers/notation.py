"""Humdrum kern, MEI and ABC, which music21 parses and can turn into MusicXML."""

import io
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr
from typing import Any

from music21 import converter, stream
from music21.musicxml.m21ToXml import GeneralObjectExporter

from chordwise.errors import ChordwiseError
from chordwise.formats.readers.abc import plain_abc
from chordwise.formats.readers.source import Kind, PlainSource

_RANDOM_ID = re.compile(rb'(?<=id=")[PI][0-9a-f]{32}')
_DATE = re.compile(rb"\s*<encoding-date>[^<]*</encoding-date>")


@contextmanager
def music21_errors(problem: str) -> Iterator[None]:
    """Silence music21, and make one line of whatever it raises, which can be any exception."""
    try:
        with warnings.catch_warnings(action="ignore"), redirect_stderr(io.StringIO()):
            yield
    except (ChordwiseError, MemoryError):
        raise
    except Exception as error:
        cause = " ".join(str(error).split())[:120] or type(error).__name__
        raise ChordwiseError(f"{problem} ({cause})") from None


def parse_notation(source: PlainSource) -> "stream.Stream[Any]":
    text = source.data.decode()
    if source.kind is Kind.ABC:
        text = plain_abc(text)
    with music21_errors(f"the {source.kind.value} is cut short or damaged"):
        parsed = converter.parseData(text, format=source.kind.value.lower())
    if parsed.recurse().notesAndRests.first() is None:
        raise ChordwiseError(f"no music was found in the {source.kind.value}")
    return parsed


def export_musicxml(source: PlainSource) -> bytes:
    """The score with its words and markings, and without what differs from run to run."""
    parsed = parse_notation(source)
    with music21_errors(f"the {source.kind.value} cannot be written as MusicXML"):
        data: bytes = GeneralObjectExporter(parsed).parse()
    ids: dict[bytes, bytes] = {}
    data = _RANDOM_ID.sub(lambda it: ids.setdefault(it[0], b"%c%d" % (it[0][0], len(ids))), data)
    return _DATE.sub(b"", data)
