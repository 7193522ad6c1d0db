"""MusicXML for a score in a format that cannot take labels."""

from chordwise.formats.common.written import WrittenScore
from chordwise.formats.musicxml.engraving import write_musicxml
from chordwise.formats.musicxml.writer import write_score
from chordwise.formats.readers.source import Kind, PlainSource
from chordwise.score import Score


def transcribe(source: PlainSource, score: Score) -> bytes:
    """MusicXML with the bars and notes of `score`, and the words and markings of its source."""
    written = None if source.kind is Kind.MIDI else source.kind.value.read(source.content)
    if isinstance(written, WrittenScore):
        return write_score(written, score)
    return write_musicxml(score)
