"""Any score file to a Score.

Every problem is a `ChordwiseError` whose message starts with the file's name. The module is light
to import: each reader, and music21, is imported on first use.
"""

import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from chordwise.errors import ChordwiseError
from chordwise.formats.readers.table import MAX_FILE_BYTES, Kind

if TYPE_CHECKING:
    from music21.stream import Stream

    from chordwise.formats.readers.source import PlainSource, XmlSource
    from chordwise.options import Pin
    from chordwise.score import Score

SCORE_SUFFIXES = frozenset(suffix for kind in Kind for suffix in kind.value.suffixes.split())


def read_score(path: str | os.PathLike[str]) -> "Score":
    """Read a MusicXML, MuseScore, MIDI, Humdrum kern, MEI or ABC file."""
    return read_bytes(read_file(path), os.fspath(path))


def read_file(path: str | os.PathLike[str]) -> bytes:
    """The contents of a file that is small enough to be a score."""
    with naming(os.fspath(path)):
        try:
            status = Path(path).stat()
            if not stat.S_ISREG(status.st_mode):
                raise ChordwiseError("not a file")
            _check_size(status.st_size)
            return Path(path).read_bytes()
        except OSError as error:
            raise ChordwiseError(f"cannot be read: {error.strerror}") from None


def read_bytes(data: bytes, name: str) -> "Score":
    """Read the contents of a score file."""
    from chordwise.formats.readers.source import identify

    with naming(name):
        _check_size(len(data))
        return read_source(identify(data, name))


def read_source(source: "XmlSource | PlainSource") -> "Score":
    from chordwise.formats.readers.source import XmlSource
    from chordwise.score import Score

    content = source.root if isinstance(source, XmlSource) else source.content
    score = source.kind.value.read(content)
    return score if isinstance(score, Score) else score.finish()


def read_stream(stream: "Stream") -> "Score":  # type: ignore[type-arg]
    """Read a music21 stream, which is left as it was."""
    from chordwise.formats.readers.streams.reader import read_music21

    return read_music21(stream)


def existing_pins(data: bytes, name: str, note_names: str = "") -> "tuple[Pin, ...]":
    """The keys and numerals in a MusicXML or MuseScore file that the user wrote or edited."""
    from chordwise.display.texts import text_pins
    from chordwise.formats.readers.source import XmlSource, identify
    from chordwise.formats.readers.texts import document_of

    with naming(name):
        source = identify(data, name, verbatim=True)
        if not isinstance(source, XmlSource):
            return ()
        score = read_source(source)
        texts = document_of(source, score).texts.values()
        return text_pins(texts, replace(score, note_names=note_names or score.note_names))


@contextmanager
def naming(name: str) -> Iterator[None]:
    """Put a file's name before the errors raised within."""
    try:
        yield
    except ChordwiseError as error:
        raise ChordwiseError(f"{name}: {error}") from None


def _check_size(size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise ChordwiseError(f"too large: more than {MAX_FILE_BYTES:,} bytes")
