"""When each element of a MusicXML part happens.

Exporters round the tuplets and very short notes that do not fit their divisions. The notated value
then takes the place of the rounded one, so that seven septuplets end exactly on the beat.
"""

import re
from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache
from math import lcm
from typing import Any

from lxml import etree

from chordwise.errors import ChordwiseError
from chordwise.formats.common.draft import Time, exact
from chordwise.formats.common.markup import Element, Fields, child_text, children, whole_number
from chordwise.score.limits import MAX_TICKS_PER_QUARTER, check_count

_TYPES = "maxima long breve whole half quarter eighth 16th 32nd 64th 128th 256th 512th 1024th"
NOTE_VALUES = {name: Fraction(32, 2**index) for index, name in enumerate(_TYPES.split())}
_DECIMAL = re.compile(r"[+-]?(\d{1,12}(\.\d{0,20})?|\.\d{1,20})")
_DIVISIONS = etree.XPath("*/*/attributes/divisions", regexp=False)  # faster than `iterfind`
_NO_FIELDS: Fields = {}


def parts(root: Element) -> list[list[tuple[Element, Element]]]:
    """For each part, its bars: the `measure`, and the element that holds the part's music there."""
    if root.tag == "score-partwise":
        return [
            [(m, m) for m in part.iterchildren("measure")] for part in root.iterchildren("part")
        ]
    by_id: dict[str | None, list[tuple[Element, Element]]] = {}
    for index, measure in enumerate(root.iterchildren("measure")):
        for part in measure.iterchildren("part"):
            bars = by_id.setdefault(part.get("id"), [])
            if len(bars) != index:
                raise ChordwiseError(f"bar {index + 1} does not hold each part once")
            bars.append((measure, part))
    return list(by_id.values())


def common_unit(root: Element) -> int:
    """Steps to the quarter note that fit the divisions of every part."""
    unit = 1
    elements: Any = _DIVISIONS(root)
    for text in {element.text for element in elements}:
        unit = lcm(unit, _divisions(text).numerator)
        check_count(unit, MAX_TICKS_PER_QUARTER**2, "divisions of a quarter note")
    return unit


@lru_cache(maxsize=1024)
def decimal(text: str | None, what: str) -> Fraction:
    text = (text or "").strip()
    if not _DECIMAL.fullmatch(text):
        raise ChordwiseError(f"{what} is {text[:20]!r}, not a usable number")
    return Fraction(text)


def _divisions(text: str | None) -> Fraction:
    divisions = decimal(text, "<divisions>")
    if divisions <= 0:
        raise ChordwiseError("<divisions> must be above 0")
    return divisions


class Clock:
    """Follows one part through its bars, counting `unit` steps to the quarter note."""

    def __init__(self, unit: int) -> None:
        self.unit = unit
        self.division: Time = unit
        self._durations: dict[str | None, Time] = {}
        self._unroundings: dict[tuple[object, ...], Time] = {}

    def walk(self, bar: Element) -> Iterator[tuple[Element, str, Time, Time, Fields]]:
        """Each child of a bar with its tag, onset, duration and, for a note, its fields."""
        short = self.unit // 8
        now: Time = 0
        onset: Time = 0
        drift: Time = 0  # how far rounding has put the file's own count ahead of `now`
        landmarks: dict[Time, Time] = {0: 0}  # from the file's count to ours
        for element in children(bar):
            tag = element.tag
            if tag == "note":
                fields = {}
                for child in children(element):  # faster than a comprehension in Python 3.11
                    fields[child.tag] = child
                if "grace" in fields:
                    written: Time = 0
                elif "duration" in fields:
                    text = fields["duration"].text
                    written = self._durations.get(text) or self._duration(text)
                else:
                    written = self._notated(element)
                duration = written
                if written and ("time-modification" in fields or written < short):
                    duration = self._unrounded(element, fields, written)
                if "chord" not in fields:
                    onset = now
                    now += duration
                    if duration is not written:
                        drift += written - duration
                    landmarks[now + drift] = now
                yield element, tag, onset, duration, fields
            elif tag in ("backup", "forward"):
                # Some exporters step by the sum of rounded durations, and some by the true time.
                step = self._duration(child_text(element, "duration"))
                step = step if tag == "forward" else -step
                count = now + drift + step
                target = landmarks.get(count, max(now + step, 0))
                yield element, tag, now, target - now, _NO_FIELDS
                onset = now = target
                drift = count - now if count in landmarks else 0
            else:
                if (
                    tag == "attributes"
                    and (divisions := child_text(element, "divisions")) is not None
                ):
                    self._set_divisions(_divisions(divisions))
                yield element, tag, now, 0, _NO_FIELDS

    def offset(self, element: Element) -> Time:
        """How long after its place among the notes a `harmony` or `direction` applies."""
        return self.delay(element.findtext("offset") or "")

    def delay(self, offset: str) -> Time:
        return self._steps(offset, "an offset") if offset.strip() else 0

    def _steps(self, text: str | None, what: str) -> Time:
        number = decimal(text, what)
        return exact(number.numerator * self.division, number.denominator)

    def _set_divisions(self, divisions: Fraction) -> None:
        self.division = exact(self.unit * divisions.denominator, divisions.numerator)
        self._durations.clear()
        self._unroundings.clear()

    def _duration(self, text: str | None) -> Time:
        duration = self._durations.get(text)
        if duration is None:
            duration = max(self._steps(text, "a duration"), 0)
            self._durations[text] = duration
        return duration

    def _unrounded(self, note: Element, fields: Fields, written: Time) -> Time:
        value = fields["type"].text if "type" in fields else None
        ratio = [number.text for number in fields.get("time-modification", ())]
        key = (written, value, "dot" in fields, *ratio)
        if key not in self._unroundings:
            notated = self._notated(note)
            error = abs(Fraction(notated - written))
            close = 0 < error < self.division and 4 * error < written
            self._unroundings[key] = notated if close else 0
        return self._unroundings[key] or written

    def _notated(self, note: Element) -> Time:
        """The length of a note by its type, dots and tuplet."""
        quarters = NOTE_VALUES.get((note.findtext("type") or "").strip(), Fraction(0))
        quarters *= 2 - Fraction(1, 2 ** len(note.findall("dot")[:4]))
        actual = whole_number(note.findtext("time-modification/actual-notes"), "a tuplet", 1)
        normal = whole_number(note.findtext("time-modification/normal-notes"), "a tuplet", 1)
        return exact(quarters * self.unit * max(normal, 1), max(actual, 1))
