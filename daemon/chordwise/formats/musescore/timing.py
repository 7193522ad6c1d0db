"""When each element of a MuseScore staff happens, in MuseScore's 480 ticks to the quarter note."""

import re
from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache

from chordwise.errors import ChordwiseError
from chordwise.formats.common.draft import USUAL_TICKS, Time, exact
from chordwise.formats.common.markup import Element, Fields, children, whole_number
from chordwise.score.limits import MAX_TICKS_PER_QUARTER, check_count

WHOLE = 4 * USUAL_TICKS
_TYPES = "long breve whole half quarter eighth 16th 32nd 64th 128th 256th 512th 1024th"
_WHOLES = {name: Fraction(4, 2**index) for index, name in enumerate(_TYPES.split())}
_GRACES = frozenset(
    {"acciaccatura", "appoggiatura", "grace4", "grace16", "grace32"}
    | {"grace8after", "grace16after", "grace32after"}
)
_FRACTION = re.compile(r"\s*(-?\d{1,12})/0*([1-9]\d{0,11})\s*")


def measures(staff: Element) -> list[Element]:
    """The bars of a staff, without the multi-bar rests that are saved beside those they hide."""
    return [bar for bar in staff.iterchildren("Measure") if bar.find("multiMeasureRest") is None]


@lru_cache(maxsize=256)
def ticks(wholes: str | None) -> Time:
    """The length of a fraction of a whole note, such as ``3/8``."""
    match = _FRACTION.fullmatch(wholes or "0/1")
    if match is None:
        raise ChordwiseError(f"{(wholes or '')[:20]!r} is not a length such as 3/8")
    return exact(int(match[1]) * WHOLE, int(match[2]))


def stretch(time_signature: Element) -> Fraction:
    """How much faster than the score's a staff with a local time signature runs."""
    return _ratio(time_signature, "stretchN", "stretchD")


class Clock:
    """Follows one staff through its bars."""

    def __init__(self) -> None:
        self._scale: Time = 1

    def walk(self, voice: Element) -> Iterator[tuple[Element, str, Time, Time, Fields]]:
        """Each child of a voice with its tag, onset, duration and, for a chord, its fields."""
        now: Time = 0
        scales = [self._scale]  # then one for each open tuplet
        for element in children(voice):
            tag = element.tag
            if tag in ("Chord", "Rest", "RepeatMeasure", "MeasureRepeat"):
                fields = {child.tag: child for child in children(element)}
                duration = _length(fields)
                if scales[-1] != 1:
                    duration = exact(duration * scales[-1], 1)
                yield element, tag, now, duration, fields
                now += duration
                continue
            yield element, tag, now, 0, {}
            if tag == "location":
                now += ticks(element.findtext("fractions"))
            elif tag == "Tuplet":
                scales.append(scales[-1] * _ratio(element, "normalNotes", "actualNotes"))
                size = max(scales[-1].numerator, scales[-1].denominator)
                check_count(size, MAX_TICKS_PER_QUARTER, "notes to a tuplet")
            elif tag == "endTuplet" and len(scales) > 1:
                scales.pop()
            elif tag == "TimeSig" and not now:
                scales[0] = self._scale = exact(1 / stretch(element), 1)


def _ratio(element: Element, above: str, below: str) -> Fraction:
    terms = [whole_number(element.findtext(tag), f"<{tag}>", 1) for tag in (above, below)]
    if min(terms) < 1:
        raise ChordwiseError(f"<{above}> and <{below}> must be above 0")
    return Fraction(*terms)


def _length(fields: Fields) -> Time:
    if not _GRACES.isdisjoint(fields):
        return 0
    if "duration" in fields:  # a bar's rest, or one side of a tremolo
        return max(ticks(fields["duration"].text), 0)
    value = fields["durationType"].text if "durationType" in fields else None
    return _notated(value, fields["dots"].text if "dots" in fields else None)


@lru_cache(maxsize=256)
def _notated(value: str | None, dots: str | None) -> Time:
    value = (value or "").strip()
    if value == "measure":
        return 0
    if value not in _WHOLES:
        raise ChordwiseError(f"{value[:20]!r} is not a note value")
    count = min(max(whole_number(dots, "a number of dots", 0), 0), 4)
    return exact(_WHOLES[value] * WHOLE * (2 ** (count + 1) - 1), 2**count)
