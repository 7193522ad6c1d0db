"""The style settings of a MuseScore document that change what it means."""

import re
from itertools import islice

from chordwise.formats.common.archive import unpack_file
from chordwise.formats.common.markup import Element, parse_xml, to_utf8

_STYLE_FILE = "score_style.mss"
_FOR_READING = re.compile(rb"<(concertPitch|chordSymbolSpelling|use\w{1,20}NoteNames)>[\w\s]*</\1>")
_SPELLINGS = {  # the value from 4.6 on, the switch before that, and our names
    ("german", "useGermanNoteNames"): "german",
    ("germanPure", "useFullGermanNoteNames"): "german",
    ("solfeggio", "useSolfeggioNoteNames"): "solfege",
    ("french", "useFrenchNoteNames"): "solfege",
}


def attach_style(root: Element, archive: bytes, *, whole: bool) -> None:
    """Add the style that MuseScore 4 keeps in a file of its own to the end of a document's tree.

    There it comes after every element that `splice` pairs with the document's text. Unless it is
    wanted `whole`, it has only the settings that bear on notes and symbols, which is faster.
    """
    if data := unpack_file(archive, _STYLE_FILE):
        if not whole:
            found = (match[0] for match in _FOR_READING.finditer(to_utf8(data)))
            data = b"<style><Style>%b</Style></style>" % b"".join(islice(found, 100))
        root.extend(parse_xml(data).findall("Style"))


def setting(root: Element, name: str) -> str:
    return (root.findtext(f"Score/Style/{name}") or root.findtext(f"Style/{name}") or "").strip()


def note_names(root: Element) -> str:
    """The names in which chord symbols are shown; empty for English."""
    spelling = setting(root, "chordSymbolSpelling")
    for (value, switch), names in _SPELLINGS.items():
        if spelling == value or setting(root, switch) == "1":
            return names
    return ""
