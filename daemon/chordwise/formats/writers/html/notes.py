"""MusicXML made ready for the engraver: laid out afresh, with ids on the notes to be coloured."""

from collections import defaultdict
from collections.abc import Iterable
from fractions import Fraction

from lxml import etree

from chordwise.analysis import NonChordTone
from chordwise.formats.common.markup import Element, parse_xml
from chordwise.formats.musicxml.accidentals import add_accidentals
from chordwise.formats.musicxml.attributes import Attributes, written_pitch
from chordwise.formats.musicxml.reader import staff_counts
from chordwise.formats.musicxml.timing import Clock, common_unit, parts
from chordwise.formats.writers.html.beams import add_beams
from chordwise.formats.writers.html.engraving import NOTE_ID
from chordwise.score import Score

# The file's own layout and chord symbols, which ours replace, and whatever points outside it.
_LEFT_OUT = ("print", "credit", "defaults", "multiple-rest", "harmony", "image", "link", "sound")


def prepare(
    musicxml: bytes, score: Score, tones: Iterable[NonChordTone]
) -> tuple[str, dict[NonChordTone, list[str]]]:
    """The document to engrave, and the ids of each tone's noteheads in it."""
    root = parse_xml(musicxml)
    etree.strip_elements(root, *_LEFT_OUT, with_tail=False)
    for element in (child for bars in parts(root) for _, music in bars for child in music):
        etree.strip_attributes(element, "id", "color")
    if root.find(".//beam") is None:
        add_beams(root, score)
    if root.find(".//accidental") is None:
        add_accidentals(root)
    ids = _name_notes(root, score, tones)
    return etree.tostring(root, encoding="unicode"), ids


def _name_notes(
    root: Element, score: Score, tones: Iterable[NonChordTone]
) -> dict[NonChordTone, list[str]]:
    """Notes are matched by part and not by staff, since a voice may cross staves."""
    part_of_staff = [part for part, count in enumerate(staff_counts(root)) for _ in range(count)]
    wanted: dict[tuple[int, Fraction, int], list[NonChordTone]] = defaultdict(list)
    for tone in dict.fromkeys(tones):
        for part in part_of_staff[tone.staff : tone.staff + 1]:
            wanted[part, tone.onset, tone.pitch].append(tone)
    ids: dict[NonChordTone, list[str]] = defaultdict(list)
    unit, named = common_unit(root), 0
    for part, bars in enumerate(parts(root)):
        clock, attributes = Clock(unit), Attributes()
        for bar, (_, music) in zip(score.bars, bars, strict=False):
            for element, tag, onset, duration, fields in clock.walk(music):
                if tag == "attributes":
                    attributes.update(element)
                if not duration or "pitch" not in fields:
                    continue
                staff = attributes.staves[attributes.staff_index(element.findtext("staff"))]
                pitch, _ = written_pitch(*[(child.tag, child.text) for child in fields["pitch"]])
                moment = score.quarters(bar.onset) + Fraction(onset, unit)
                if found := wanted.get((part, moment, pitch + staff.semitones)):
                    named += 1
                    element.set("id", f"{NOTE_ID}{named}")
                    for tone in found:
                        ids[tone].append(f"{NOTE_ID}{named}")
    return dict(ids)
