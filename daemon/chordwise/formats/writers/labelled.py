"""A copy of a score file with labels added, room made for them and nothing else changed.

Labels of an earlier run, or of the plugin, are replaced unless the user has edited them. MusicXML
and MuseScore files keep their format; the other formats become MusicXML.
"""

from collections.abc import Callable
from dataclasses import replace

from chordwise.analysis import Analysis
from chordwise.display.mark import Display
from chordwise.display.mark_factory import MarkFactory
from chordwise.display.marks import marks
from chordwise.display.notation import Notation
from chordwise.display.placing import placed, with_blank_lines
from chordwise.display.tags import is_ours
from chordwise.formats.common.archive import rewrite
from chordwise.formats.common.document import ScoreDocument
from chordwise.formats.common.markup import parse_xml
from chordwise.formats.common.splice import Edits, splice
from chordwise.formats.musescore.labels import MuseScoreDocument
from chordwise.formats.musescore.parts import RemovedLabels
from chordwise.formats.musicxml.engraving import write_musicxml
from chordwise.formats.readers import naming
from chordwise.formats.readers.source import Kind, PlainSource, XmlSource, identify, suffix_of
from chordwise.formats.readers.texts import document_of
from chordwise.formats.writers.result import Analysed, Result
from chordwise.formats.writers.transcription import transcribe
from chordwise.score import Score

_STRAYS = 0.06  # the share of labels that may step out, so that one low note does not sink a row


def write(analysed: Analysed) -> Result:
    return Result(*labelled_copy(analysed.data, analysed.name, analysed.score, analysed.analysis))


def labelled_copy(data: bytes, name: str, score: Score, analysis: Analysis) -> tuple[str, bytes]:
    """The extension and contents of the copy. An analysis without labels just removes ours."""
    return edited_copy(data, name, score, lambda document: _labelling(document, analysis))


def edited_copy(
    data: bytes, name: str, score: Score, edit: Callable[[ScoreDocument], Edits]
) -> tuple[str, bytes]:
    """The extension and contents of a copy. A label that is removed leaves the parts too."""
    with naming(name):
        source = identify(data, name, verbatim=True)
        if isinstance(source, PlainSource):
            musicxml = transcribe(source, score)
            source = XmlSource(Kind.MUSICXML, musicxml, parse_xml(musicxml, verbatim=True))
        document = document_of(source, score)
        edits = edit(document)
        removed = None
        if isinstance(document, MuseScoreDocument):
            removed = RemovedLabels(document, edits.removals)
            edits += removed.from_parts(source.root)
        copy = splice(source.data, source.root, edits)

        def without_copies(member: str, content: bytes) -> bytes:
            if not (removed and member.startswith("Excerpts/") and member.endswith(".mscx")):
                return content
            root = parse_xml(content, verbatim=True)
            return splice(content, root, removed.from_parts(root))

        if source.archive:
            copy = rewrite(source.archive, copy, without_copies)
        return _suffix(source, name), copy


def as_musicxml(data: bytes, name: str, score: Score) -> bytes:
    """Any score file as uncompressed MusicXML with the bars of its Score, less our old labels."""
    with naming(name):
        source = identify(data, name, verbatim=True)
        if isinstance(source, PlainSource):
            return transcribe(source, score)
        if source.kind is Kind.MUSESCORE:
            return write_musicxml(score)
        return splice(source.data, source.root, document_of(source, score).relabel(()))


def _labelling(document: ScoreDocument, analysis: Analysis) -> Edits:
    if not analysis.labels:
        return document.relabel(())
    score = document.score
    asked = Display(margins=False, notation=Notation.of(analysis, score))
    factory = MarkFactory.of(score, asked)
    asked = replace(asked, staves=(factory.top, factory.bottom))
    display = document.display(asked, native=analysis.presentation.native)
    factory = replace(factory, display=display)
    # What the user has picked or retyped moves with its row.
    restated = {
        element: mark
        for element, text in document.texts.items()
        if is_ours(text.z)
        and not (text.replaceable or text.native or document.is_dragged(element))
        and (mark := factory.typeset(text))
    }
    wanted = [*restated.values(), *marks(score, analysis, display, list(document.texts.values()))]
    outline = document.outline({mark.staff for mark in wanted})
    spaced = placed(wanted, score, outline, strays=_STRAYS)
    edits = document.relabel(with_blank_lines(spaced, outline))
    edits.removals += [it for element in restated for it in document.remains(element)]
    return edits


def _suffix(source: XmlSource, name: str) -> str:
    if source.kind is Kind.MUSESCORE:
        return ".mscz" if source.archive else ".mscx"
    if source.archive:
        return ".mxl"
    return ".xml" if suffix_of(name) == ".xml" else ".musicxml"
