"""The texts of a score file, among which are the student's numerals."""

from chordwise.display.texts import ScoreText
from chordwise.formats.readers import naming
from chordwise.formats.readers.source import XmlSource, identify
from chordwise.formats.readers.texts import document_of
from chordwise.score import Score


def students_texts(data: bytes, name: str, score: Score) -> list[ScoreText]:
    """Only MusicXML and MuseScore files have any."""
    with naming(name):
        source = identify(data, name, verbatim=True)
        if not isinstance(source, XmlSource):
            return []
        return list(document_of(source, score).texts.values())
