"""Labels in a MusicXML document: a `direction` with `words` for each, or a native `harmony`.

MusicXML has no stacking order, so the tag is a processing instruction, `<?chordwise Z?>`, which
every version of the schema allows and every other program ignores. It cannot raise text either, so
without Campania figures are written with Unicode's raised and lowered digits.

MuseScore 3.2 ignores the `offset` of a direction. So a label in the middle of a long note stands
between a `forward` and a `backup`, in finer divisions if need be, and these are tagged as well.
"""

import re
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from functools import cache, lru_cache
from html import escape
from itertools import takewhile

from lxml import etree

from chordwise.display.mark import Display, Mark
from chordwise.display.outline import Outline
from chordwise.display.texts import ScoreText
from chordwise.formats.common.document import FIRST_WITH_CAMPANIA, ScoreDocument, lenient
from chordwise.formats.common.draft import Time
from chordwise.formats.common.markup import Element, whole_number
from chordwise.formats.musicxml.label_markup import TARGET, label_markup
from chordwise.formats.musicxml.outline import Placed, read_outline, staff_of
from chordwise.formats.musicxml.reader import staff_counts
from chordwise.formats.musicxml.texts import is_numeral, texts_in
from chordwise.formats.musicxml.timing import Clock, common_unit, parts
from chordwise.score import Score
from chordwise.theory.pitch import nearest_spelling


class MusicXmlDocument(ScoreDocument):
    def __init__(self, root: Element, score: Score) -> None:
        super().__init__(score)
        self.root = root
        self.unit = common_unit(root)
        self.staff_numbers: list[int | None] = []  # within its part, where that has several
        self.divisions: dict[Element, Fraction] = {}  # of a quarter note, at each anchor
        self.elements: list[Placed] = []
        for bars, count in zip(parts(root), staff_counts(root), strict=True):
            staves = range(len(self.staff_numbers), len(self.staff_numbers) + count)
            self.staff_numbers += range(1, count + 1) if count > 1 else [None]
            clock = Clock(self.unit)
            for index, (_, music) in enumerate(bars):
                self._scan_bar(clock, music, index, staves)
        self.recognise_transposed()

    def _scan_bar(self, clock: Clock, music: Element, index: int, staves: range) -> None:
        start = self.score.quarters(self.score.bars[index].onset)
        moment = cache(lambda time: start + Fraction(time, self.unit))
        anchors = []
        for element, tag, time, duration, fields in clock.walk(music):
            onset = moment(time)
            instruction = "" if tag == "note" else _instruction(element)
            if (tag == "forward" and not instruction) or (tag == "note" and "chord" not in fields):
                anchors.append((onset, element))
                self.divisions[element] = _ratio(self.unit, clock.division)
            elif tag in ("direction", "harmony"):
                onset = self._snapped(onset + Fraction(clock.offset(element), self.unit))
            if isinstance(tag, str) and not instruction:
                self.elements.append(Placed(element, staves, onset, _ratio(duration, self.unit)))
            for holder, text, verse in texts_in(element):
                if text:
                    self.texts[holder] = ScoreText(
                        onset,
                        escape(text, quote=False),
                        whole_number(instruction, "a label's tag", 0),
                        staff_of(element, staves),
                        native=tag == "harmony",
                        numeral=tag == "harmony" and is_numeral(element),
                        verse=verse,
                    )
        self.anchors |= {(staff, index): anchors for staff in staves}

    def display(self, asked: Display, *, native: bool) -> Display:
        top = asked.staves[0] if asked.staves else 0
        own = (it.element for it in self.elements if top in it.staves)
        move = next((it for element in own for it in element.iterchildren("transpose")), None)
        steps, semitones = (
            0 if move is None else lenient(move.findtext(it)) for it in ("diatonic", "chromatic")
        )
        return replace(
            asked,
            campania=self._musescore >= FIRST_WITH_CAMPANIA,
            native_symbols=native,
            native_numerals=native and not (0,) < self._musescore < FIRST_WITH_CAMPANIA,
            transposition=int(12 * steps - 7 * semitones)
            if steps
            else -nearest_spelling(int(semitones), 0),
        )

    def outline(self, staves: set[int]) -> Outline:
        outline = read_outline(self.elements, staves)
        for font in self.root.iterfind("defaults/lyric-font"):
            outline.lyric_size = max(lenient(font.get("font-size")), outline.lyric_size)
        return outline

    @property
    def _musescore(self) -> tuple[int, ...]:
        """The version of MuseScore that wrote the file, or nothing."""
        software = " ".join(it.text or "" for it in self.root.iterfind("*/encoding/software"))
        match = re.search(r"MuseScore\D*(\d{1,4})\.(\d{1,4})", software)
        return tuple(map(int, match.groups())) if match else ()

    def _snapped(self, onset: Fraction) -> Fraction:
        """An offset is a decimal, so it can miss a tuplet by a hair."""
        return self.score.quarters(max(round(onset * self.score.ticks_per_quarter), 0))

    def remains(self, label: Element) -> list[Element]:
        there = takewhile(
            lambda it: _instruction(it) == "there", label.itersiblings(preceding=True)
        )
        back = takewhile(lambda it: _instruction(it) == "back", label.itersiblings())
        return [label, *there, *back]

    def markup(self, mark: Mark, onset: Fraction, anchor: Element) -> list[str]:
        direction = label_markup(mark, self.staff_numbers[mark.staff])
        if mark.onset <= onset:
            return [direction]
        usual = self.divisions[anchor]
        steps = (mark.onset - onset) * usual
        there = [_ours("forward", "there", "duration", steps.numerator)]
        back = [_ours("backup", "back", "duration", steps.numerator)]
        if steps.denominator > 1:
            there.insert(0, _ours("attributes", "there", "divisions", usual * steps.denominator))
            back.append(_ours("attributes", "back", "divisions", usual))
        return [*there, direction, *back]


@lru_cache(maxsize=256)
def _ratio(above: Time, below: Time) -> Fraction:
    return Fraction(above, below)


def _ours(tag: str, note: str, child: str, value: Time) -> str:
    number = f"{Decimal(value.numerator) / value.denominator:f}"
    return f"<{tag}><?{TARGET} {note}?><{child}>{number}</{child}></{tag}>"


def _instruction(element: Element) -> str:
    """What our processing instruction in an element says, if it has one."""
    for child in element:
        if isinstance(child, etree._ProcessingInstruction) and child.target == TARGET:
            return (child.text or "").strip()
    return ""
