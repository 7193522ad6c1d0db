"""MEI's lengths, tuplets and beats."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction

from chordwise.errors import ChordwiseError
from chordwise.formats.common.draft import Time, exact
from chordwise.formats.common.markup import Element
from chordwise.formats.common.written import QUARTER, WHOLE, dotted
from chordwise.formats.readers.mei.tree import count, reference

_VALUES = {"maxima": 8 * WHOLE, "long": 4 * WHOLE, "breve": 2 * WHOLE}
_DURATIONS: dict[str, Time] = {str(2**n): exact(WHOLE, 2**n) for n in range(12)} | _VALUES


@dataclass(slots=True)
class OpenTuplet:
    scale: Fraction
    last: str  # the id of its last note


def written_duration(element: Element, value: str | None) -> Time:
    if not value:
        return 0
    if value not in _DURATIONS:
        raise ChordwiseError(f"{value[:20]!r} is no note value of common notation")
    dots = count(element, "dots") or (len(element) and len(element.findall("dot")))
    return dotted(_DURATIONS[value], max(dots, 0))


def written_pulses(element: Element) -> int:
    """A length in pulses, which MEI 3 writes as ``dur.ges="4p"``."""
    older = re.fullmatch(r"(\d{1,5})p", element.get("dur.ges", ""))
    return count(element, "dur.ppq", int(older[1]) if older else 0)


def tuplet_scale(element: Element) -> Fraction:
    """Without `numbase`, a tuplet has its usual meaning."""
    notes = max(count(element, "num", 3), 1)
    if (base := count(element, "numbase")) > 0:
        return Fraction(base, notes)
    return Fraction(3, notes) if notes in (2, 4) else _usual_scale(notes)


def tuplet_spans(measure: Element, warn: Callable[[str], None]) -> dict[str, list[OpenTuplet]]:
    spans: dict[str, list[OpenTuplet]] = {}
    for span in measure.iterchildren("tupletSpan"):
        listed = span.get("plist", "").replace("#", "").split() or [""]
        first, last = (
            reference(span, "startid") or listed[0],
            reference(span, "endid") or listed[-1],
        )
        if first and last:
            spans.setdefault(first, []).append(OpenTuplet(tuplet_scale(span), last))
        else:
            warn("a <tupletSpan> that names no notes is not read")
    return spans


def decimal(text: str | None) -> Fraction | None:
    """A number of beats, in which 1.333 stands for four thirds."""
    number = re.fullmatch(r"\d{1,5}(\.\d{0,20})?", (text or "").strip())
    return Fraction(number[0]).limit_denominator(96) if number else None


def marked_tuplets(layer: Element) -> dict[Element, Fraction]:
    """The usual scale for each note that is marked as part of a tuplet."""
    scales: dict[Element, Fraction] = {}
    group = []
    for element in layer.iterfind(".//*[@tuplet]"):
        group.append(element)
        if element.get("tuplet", "").startswith("t"):
            total = Fraction(sum(written_duration(it, it.get("dur")) for it in group), QUARTER)
            scales |= dict.fromkeys(group, _usual_scale(total.numerator or 1))
            group = []
    return scales


def _usual_scale(notes: int) -> Fraction:
    """So many notes in the time of the next lower power of two."""
    return Fraction(1 << (notes.bit_length() - 1), notes)
