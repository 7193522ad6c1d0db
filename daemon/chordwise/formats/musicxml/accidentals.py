"""Which notes show an accidental. MuseScore works that out by itself, but verovio does not."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from operator import itemgetter

from lxml import etree

from chordwise.formats.common.draft import Time
from chordwise.formats.common.markup import Element
from chordwise.formats.common.written import Head
from chordwise.formats.musicxml.attributes import Attributes, written_pitch
from chordwise.formats.musicxml.timing import Clock, common_unit, parts
from chordwise.theory.pitch import alteration

_SIGNS = {-2: "flat-flat", -1: "flat", 0: "natural", 1: "sharp", 2: "double-sharp"}


def accidentals(heads: Iterable[Head], signature: int) -> Iterator[tuple[Head, str]]:
    """Of one staff's heads in one bar, in order of time, those that need a sign, and its name."""
    in_force: dict[int, int] = {}  # by line or space
    for head in heads:
        sharps = alteration(head.fifths)
        in_key = sharps - alteration(head.fifths - signature)
        if not head.tied and in_force.get(head.natural, in_key) != sharps:
            in_force[head.natural] = sharps
            if sharps in _SIGNS and not head.silent:
                yield head, _SIGNS[sharps]


def add_accidentals(root: Element) -> None:
    """For a document that gives only the pitches, as those made by programs often do."""
    unit = common_unit(root)
    for bars in parts(root):
        clock, attributes = Clock(unit), Attributes()
        for _, music in bars:
            staves: dict[tuple[int, int], list[tuple[Time, Head, Element]]] = defaultdict(list)
            for element, tag, onset, _, fields in clock.walk(music):
                if tag == "attributes":
                    attributes.update(element)
                elif "pitch" in fields:
                    pitch, fifths = written_pitch(*[(it.tag, it.text) for it in fields["pitch"]])
                    head = Head(pitch, fifths, tied=element.find("tie[@type='stop']") is not None)
                    staff = attributes.staff_index(element.findtext("staff"))
                    staves[staff, attributes.written_key].append((onset, head, element))
            for (_, signature), notes in staves.items():
                notes.sort(key=itemgetter(0))
                elements = {id(head): element for _, head, element in notes}
                for head, sign in accidentals(map(itemgetter(1), notes), signature):
                    etree.SubElement(elements[id(head)], "accidental").text = sign
