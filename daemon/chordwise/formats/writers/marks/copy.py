"""A copy of a score file with its faults named and their notes coloured.

What an earlier marking left is replaced. A note in a colour of the user's keeps it.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from copy import deepcopy
from fractions import Fraction
from typing import TypeAlias

from lxml import etree

from chordwise.display.faults import FAULT_COLOUR, fault_marks, fault_notes
from chordwise.display.tags import Role
from chordwise.formats.common.document import ScoreDocument
from chordwise.formats.common.markup import Element, whole_number
from chordwise.formats.common.splice import Edits
from chordwise.formats.musescore.labels import MuseScoreDocument
from chordwise.formats.musicxml.attributes import written_pitch
from chordwise.formats.musicxml.labels import MusicXmlDocument
from chordwise.formats.musicxml.outline import staff_of
from chordwise.formats.writers.labelled import edited_copy
from chordwise.formats.writers.marks import Marked
from chordwise.formats.writers.result import Result
from chordwise.marking.result import Marking, Notehead
from chordwise.score import Score

Written: TypeAlias = tuple[Element, Fraction, int, int]  # a note, its onset, staff and pitch

_BLACK = "#000000"
_AFTER_NOTEHEAD = ("notehead-text", "staff", "beam", "notations", "lyric", "play", "listen")


def write_copy(marked: Marked) -> Result:
    return Result(
        *edited_copy(marked.data, marked.name, marked.score, lambda it: _edits(it, marked.marking))
    )


def _edits(document: ScoreDocument, marking: Marking) -> Edits:
    edits = document.relabel(fault_marks(document.score, marking), only=Role.FAULT)
    if isinstance(document, MuseScoreDocument):
        notes, colour_of, paint = (
            list(_musescore_notes(document)),
            _musescore_colour,
            _paint_musescore,
        )
    else:
        assert isinstance(document, MusicXmlDocument)
        notes, colour_of, paint = list(_musicxml_notes(document)), _musicxml_colour, _paint_musicxml
    wanted = set(_find(fault_notes(marking), notes, document.score))
    for note, *_ in notes:
        if colour_of(note) == (_BLACK if note in wanted else FAULT_COLOUR):
            painted = deepcopy(note)
            paint(painted, note in wanted)
            edits.replace(note, etree.tostring(painted, encoding="unicode", with_tail=False))
    return edits


def _find(heads: Iterable[Notehead], notes: Iterable[Written], score: Score) -> Iterator[Element]:
    """A note is known by its place in its chord, which no transposition or ottava changes."""
    written: defaultdict[tuple[Fraction, int], dict[int, list[Element]]] = defaultdict(dict)
    for note, onset, staff, pitch in notes:
        written[onset, staff].setdefault(pitch, []).append(note)
    sounding = defaultdict(set)
    for tick, staff, pitch in score.notes[["onset", "staff", "pitch"]].tolist():
        sounding[score.quarters(tick), staff].add(pitch)
    for head in heads:
        chord, pitches = written[head.onset, head.staff], sounding[head.onset, head.staff]
        as_written = dict(zip(sorted(pitches), sorted(chord), strict=False))
        yield from chord.get(
            as_written[head.pitch] if len(chord) == len(pitches) else head.pitch, ()
        )


def _musescore_notes(document: MuseScoreDocument) -> Iterator[Written]:
    for placed in document.elements:
        for note in placed.element.iterchildren("Note") if placed.duration else ():
            yield note, placed.onset, placed.staff, whole_number(note.findtext("pitch"), "a pitch")


def _musescore_colour(note: Element) -> str:
    colour = note.find("color")
    if colour is None:
        return _BLACK
    return "#" + "".join(f"{whole_number(colour.get(it), 'a colour', 0):02x}" for it in "rgb")


def _paint_musescore(note: Element, faulty: bool) -> None:
    etree.strip_elements(note, "color", with_tail=True)
    if faulty:
        red, green, blue = map(str, bytes.fromhex(FAULT_COLOUR[1:]))
        note.insert(0, etree.Element("color", r=red, g=green, b=blue, a="255"))


def _musicxml_notes(document: MusicXmlDocument) -> Iterator[Written]:
    for placed in document.elements:
        if placed.duration and (pitch := placed.element.find("pitch")) is not None:
            number, _ = written_pitch(*[(child.tag, child.text) for child in pitch])
            yield placed.element, placed.onset, staff_of(placed.element, placed.staves), number


def _musicxml_colour(note: Element) -> str:
    colours = (it.get("color") for it in (*note.iterchildren("notehead"), note))
    return next(filter(None, colours), _BLACK).lower()


def _paint_musicxml(note: Element, faulty: bool) -> None:
    """The colour goes on the notehead, where MuseScore 3 looks for it."""
    head = note.find("notehead")
    if head is None:
        head = etree.Element("notehead")
        head.text = "normal"
        later = (index for index, child in enumerate(note) if child.tag in _AFTER_NOTEHEAD)
        note.insert(next(later, len(note)), head)
    for element in (note, head):
        element.attrib.pop("color", "")
    if faulty:
        head.set("color", FAULT_COLOUR.upper())
    elif head.text == "normal" and not head.attrib:
        note.remove(head)
