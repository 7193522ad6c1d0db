"""Labels in a MusicXML document: a `direction` with `words` for each.

MusicXML has no stacking order, so the tag is a processing instruction, `<?chordwise Z?>`, which
every version of the schema allows and every other program ignores. It cannot raise text either, so
figures are written with Unicode's raised and lowered digits.

MuseScore 3.2 ignores the `offset` of a direction. So a label in the middle of a long note stands
between a `forward` and a `backup`, in finer divisions if need be, and these are tagged as well.
"""

from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from html import escape
from itertools import takewhile

from lxml import etree

from chordwise.display.marks import Mark
from chordwise.display.texts import ScoreText
from chordwise.display.typeset import Run
from chordwise.formats.common.draft import Time
from chordwise.formats.common.markup import Element, all_text, whole_number
from chordwise.formats.common.page import Page
from chordwise.formats.musicxml.reader import staff_counts
from chordwise.formats.musicxml.timing import Clock, common_unit, decimal, parts
from chordwise.score import Score

_TARGET = "chordwise"
_STYLED = {
    "sup": str.maketrans("0123456789o", "⁰¹²³⁴⁵⁶⁷⁸⁹°"),
    "sub": str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"),
}
_FONTS = {"b": ' font-weight="bold"', "i": ' font-style="italic"'}
_STAFF_HEIGHT = 4
_DEGREES = ("I", "II", "III", "IV", "V", "VI", "VII")
_TRIAD, _SEVENTH = ("", "6", "64"), ("7", "65", "43", "42")
_KINDS = {  # whether the third is minor, the mark of quality, and the figure of each inversion
    "major": (False, "", _TRIAD),
    "minor": (True, "", _TRIAD),
    "augmented": (False, "+", _TRIAD),
    "diminished": (True, "o", _TRIAD),
    "dominant": (False, "", _SEVENTH),
    "major-seventh": (False, "M", _SEVENTH),
    "minor-seventh": (True, "", _SEVENTH),
    "diminished-seventh": (True, "o", _SEVENTH),
    "half-diminished": (True, "ø", _SEVENTH),
}


class MusicXmlPage(Page):
    def __init__(self, root: Element, score: Score) -> None:
        super().__init__(score)
        self.unit = common_unit(root)
        self.staff_numbers: list[int | None] = []  # within its part, where that has several
        self.divisions: dict[Element, Fraction] = {}  # of a quarter note, at each anchor
        for bars, count in zip(parts(root), staff_counts(root), strict=True):
            staves = range(len(self.staff_numbers), len(self.staff_numbers) + count)
            self.staff_numbers += range(1, count + 1) if count > 1 else [None]
            clock = Clock(self.unit)
            for index, (_, music) in enumerate(bars):
                self._scan_bar(clock, music, index, staves)

    def _scan_bar(self, clock: Clock, music: Element, index: int, staves: range) -> None:
        start = self.score.quarters(self.score.bars[index].onset)
        anchors = []
        for element, tag, time, _, fields in clock.walk(music):
            skips = tag == "forward" and not _instruction(element)
            if skips or (tag == "note" and "chord" not in fields):
                anchors.append((start + Fraction(time, self.unit), element))
                self.divisions[element] = Fraction(self.unit) / clock.division
            elif tag in ("direction", "harmony") and (text := _text(element)):
                time += decimal(element.findtext("offset") or "0", "an offset") * clock.division
                number = whole_number(element.findtext("staff"), "a staff number", 1)
                self.texts[element] = ScoreText(
                    self._snapped(max(start + Fraction(time, self.unit), Fraction(0))),
                    escape(text, quote=False),
                    whole_number(_instruction(element), "a label's tag", 0),
                    staves[min(max(number, 1), len(staves)) - 1],
                    native=tag == "harmony",
                )
        self.anchors |= {(staff, index): anchors for staff in staves}

    def _snapped(self, onset: Fraction) -> Fraction:
        """An offset is a decimal, so it can miss a tuplet by a hair."""
        return self.score.quarters(round(onset * self.score.ticks_per_quarter))

    def remains(self, label: Element) -> list[Element]:
        there = takewhile(
            lambda it: _instruction(it) == "there", label.itersiblings(preceding=True)
        )
        back = takewhile(lambda it: _instruction(it) == "back", label.itersiblings())
        return [label, *there, *back]

    def markup(self, mark: Mark, onset: Fraction, anchor: Element) -> list[str]:
        direction = _direction(mark, self.staff_numbers[mark.staff])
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


def _ours(tag: str, note: str, child: str, value: Time) -> str:
    number = f"{Decimal(value.numerator) / value.denominator:f}"
    return f"<{tag}><?{_TARGET} {note}?><{child}>{number}</{child}></{tag}>"


def _direction(mark: Mark, staff_number: int | None) -> str:
    runs = tuple(
        Run(run.text.translate(_STYLED[run.style])) if run.style in _STYLED else run
        for run in mark.runs
    )
    mark = replace(mark, runs=runs)
    y = -10 * (mark.y + _STAFF_HEIGHT * (mark.placement == "below"))
    look = f'default-y="{y:g}" font-size="{mark.size:g}"{_FONTS.get(runs[0].style, "")}'
    look += f' relative-x="{10 * mark.x:g}"' if mark.x else ""
    look += f' color="{mark.colour.upper()}"' if mark.colour else ""
    staff = f"<staff>{staff_number}</staff>" if staff_number else ""
    return (
        f'<direction placement="{mark.placement}"><?{_TARGET} {mark.z}?><direction-type>'
        f"<words {look}>{escape(mark.plain, quote=False)}</words>"
        f"</direction-type>{staff}</direction>"
    )


def _instruction(element: Element) -> str:
    """What our processing instruction in an element says, if it has one."""
    for child in element:
        if isinstance(child, etree._ProcessingInstruction) and child.target == _TARGET:
            return (child.text or "").strip()
    return ""


def _text(element: Element) -> str:
    """What a direction or harmony says. Of a chord symbol, the root is all that matters here."""
    if element.tag == "direction":
        return "".join(map(all_text, element.iterfind("direction-type/words")))
    degree = element.find("numeral/numeral-root")
    if degree is None:
        return element.findtext("function") or element.findtext("root/root-step") or ""
    return _numeral(element, degree)


def _numeral(harmony: Element, degree: Element) -> str:
    """A MusicXML 4 numeral as a figure: its text if that is complete, or else its meaning."""
    name = (harmony.findtext("kind") or "").strip()
    kind = harmony.find("kind")
    sharps = whole_number(harmony.findtext("numeral/numeral-alter"), "a numeral's accidental", 0)
    accidental = "#" if sharps > 0 else "b" if sharps else ""
    if degree.get("text") and kind is not None and kind.get("text"):
        return f"{accidental}{degree.get('text')}{kind.get('text')}"
    number = whole_number(degree.text, "a numeral")
    if name not in _KINDS or not 1 <= number <= len(_DEGREES):
        return degree.get("text", "")
    minor, quality, figures = _KINDS[name]
    inversion = whole_number(harmony.findtext("inversion"), "an inversion", 0)
    roman = _DEGREES[number - 1].lower() if minor else _DEGREES[number - 1]
    return f"{accidental}{roman}{quality}{figures[inversion % len(figures)]}"
