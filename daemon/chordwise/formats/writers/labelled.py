"""A copy of a score file with labels added and nothing else changed.

Labels of an earlier run, or of the plugin, are replaced unless the user has edited them. MusicXML
and MuseScore files keep their format; the other formats become MusicXML.
"""

from contextlib import suppress
from typing import TYPE_CHECKING

from chordwise.display.marks import marks
from chordwise.errors import ChordwiseError
from chordwise.formats.common.archive import rewrite
from chordwise.formats.common.markup import parse_xml
from chordwise.formats.common.page import Page
from chordwise.formats.common.splice import splice
from chordwise.formats.musescore.labels import MuseScorePage, copies_in_parts, musescore_page
from chordwise.formats.musicxml.engraving import write_musicxml
from chordwise.formats.musicxml.labels import MusicXmlPage
from chordwise.formats.readers import naming, read_source
from chordwise.formats.readers.source import Kind, PlainSource, XmlSource, identify, suffix_of
from chordwise.score import Score

if TYPE_CHECKING:
    from chordwise.analysis import Analysis


def labelled_copy(data: bytes, name: str, score: Score, analysis: "Analysis") -> tuple[str, bytes]:
    """The extension and contents of the copy. An analysis without labels just removes ours."""
    with naming(name):
        source = identify(data, name, verbatim=True)
        if isinstance(source, PlainSource):
            source = _as_source(_converted(source, score))
        page = page_of(source, score)
        edits = page.relabel(marks(score, analysis, texts=list(page.texts.values())))
        linked = page.linked_labels() if isinstance(page, MuseScorePage) else set()
        edits.removals += copies_in_parts(source.root, score, linked).removals
        labelled = splice(source.data, source.root, edits)

        def without_copies(member: str, content: bytes) -> bytes:
            if not (linked and member.startswith("Excerpts/") and member.endswith(".mscx")):
                return content
            root = parse_xml(content, verbatim=True)
            return splice(content, root, copies_in_parts(root, score, linked))

        if source.archive:
            labelled = rewrite(source.archive, labelled, without_copies)
        return _suffix(source, name), labelled


def as_musicxml(data: bytes, name: str, score: Score) -> bytes:
    """Any score file as uncompressed MusicXML with the bars of its Score, less our old labels."""
    with naming(name):
        source = identify(data, name, verbatim=True)
        if isinstance(source, PlainSource):
            return _converted(source, score)
        if source.kind is Kind.MUSESCORE:
            return write_musicxml(score)
        return splice(source.data, source.root, page_of(source, score).relabel(()))


def page_of(source: XmlSource, score: Score) -> Page:
    return (MusicXmlPage if source.kind is Kind.MUSICXML else musescore_page)(source.root, score)


def _as_source(musicxml: bytes) -> XmlSource:
    return XmlSource(Kind.MUSICXML, musicxml, parse_xml(musicxml, verbatim=True))


def _converted(source: PlainSource, score: Score) -> bytes:
    """music21's export keeps words and markings, but serves only if it moved no note or bar."""
    if source.kind is not Kind.MIDI:
        from chordwise.formats.readers.notation import export_musicxml

        with suppress(ChordwiseError):
            exported = export_musicxml(source)
            if _outline(read_source(_as_source(exported))) == _outline(score):
                return exported
    return write_musicxml(score)


def _outline(score: Score) -> object:
    struck = score.notes[~score.notes["tied"]][["onset", "pitch", "staff"]].tolist()
    return score.ticks_per_quarter, score.bar_onsets, sorted(struck)


def _suffix(source: XmlSource, name: str) -> str:
    if source.kind is Kind.MUSESCORE:
        return ".mscz" if source.archive else ".mscx"
    if source.archive:
        return ".mxl"
    return ".xml" if suffix_of(name) == ".xml" else ".musicxml"
