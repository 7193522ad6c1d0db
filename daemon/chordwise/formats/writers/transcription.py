"""MusicXML for a score in a format that cannot take labels."""

from contextlib import suppress

from chordwise.errors import ChordwiseError
from chordwise.formats.common.markup import parse_xml
from chordwise.formats.musicxml.engraving import write_musicxml
from chordwise.formats.musicxml.reader import read_musicxml
from chordwise.formats.readers.source import Kind, PlainSource
from chordwise.score import Score


def transcribe(source: PlainSource, score: Score) -> bytes:
    """MusicXML with the bars and notes of `score`, and the words and markings of its source."""
    if source.kind is not Kind.MIDI:
        from chordwise.formats.readers.notation import export_musicxml

        with suppress(ChordwiseError):
            exported = export_musicxml(source)
            if _outline(read_musicxml(parse_xml(exported))) == _outline(score):
                return exported
    return write_musicxml(score)


def _outline(score: Score) -> object:
    struck = score.notes[~score.notes["tied"]][["onset", "pitch", "staff"]].tolist()
    return score.ticks_per_quarter, score.bar_onsets, sorted(struck)
