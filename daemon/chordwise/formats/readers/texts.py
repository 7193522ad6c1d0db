"""The texts of a MusicXML or MuseScore file."""

from chordwise.formats.common.document import ScoreDocument
from chordwise.formats.musescore.labels import MuseScoreDocument
from chordwise.formats.musescore.reader import full_score
from chordwise.formats.musicxml.labels import MusicXmlDocument
from chordwise.formats.readers.source import Kind, XmlSource
from chordwise.score import Score


def document_of(source: XmlSource, score: Score) -> ScoreDocument:
    if source.kind is Kind.MUSICXML:
        return MusicXmlDocument(source.root, score)
    return MuseScoreDocument(full_score(source.root), score)
