"""MEI's control events: ties, ottavas, chord symbols and marks, which stand beside their notes.

Each finds its place by the id of a note, or by a staff and a beat.
"""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import NamedTuple

from chordwise.formats.common.draft import Time, exact
from chordwise.formats.common.markup import Element
from chordwise.formats.common.written import (
    DYNAMIC,
    QUARTER,
    WHOLE,
    Direction,
    Event,
    Head,
    Staff,
    WrittenScore,
    bar_length,
)
from chordwise.formats.readers.mei.timing import decimal, written_duration
from chordwise.formats.readers.mei.tree import count, plain_text, reference

_MARKS = {
    "fermata": "fermata",
    "trill": "trill-mark",
    "mordent": "mordent",
    "turn": "turn",
    "arpeg": "arpeggiate",
    "breath": "breath-mark",
}
_NEAR = QUARTER // 32  # how far a rounded beat may lie from its note
_MOST_VALUES = 64
TAGS = (*_MARKS, "tie", "slur", "octave", "harm", "dynam", "dir", "tempo")


class Anchor(NamedTuple):
    """A moment on a staff, with the event and heads that an id names there."""

    bar: int
    onset: Time
    staff: Staff
    event: Event | None = None
    heads: list[Head] | None = None


class Controls:
    """Gathers the control events of a score or part, and applies them when all its notes are in."""

    def __init__(self, score: WrittenScore, staves: Mapping[str, Staff]) -> None:
        self.score, self.staves = score, staves
        self.anchors: dict[str, list[Anchor]] = defaultdict(list)  # copies share their ids
        self.elements: list[tuple[int, Element]] = []
        self.beat_types: dict[int, int] = {}
        self.fifths: dict[Staff, int] = {}  # of each staff's transposition
        self.sounding: set[int] = set()  # the ids of heads whose octave is settled
        self.events: dict[tuple[Staff, int], dict[int, list[Event]]] = {}

    def apply(self) -> None:
        ottavas: dict[Staff, list[tuple[Anchor, Anchor, int]]] = defaultdict(list)
        for bar, element in self.elements:
            start, end = self._anchor(element, bar, "start"), self._anchor(element, bar, "end")
            if element.tag == "octave" and start and not end:
                end = self._end_by_length(element, start)
            if element.tag == "tie":
                self._tie(start, end)
            elif element.tag == "octave" and start and end:
                octaves = count(element, "dis", 8) // 7
                octaves *= -1 if element.get("dis.place") == "below" else 1
                ottavas[start.staff].append((start, end, octaves))
            elif element.tag == "octave":
                self.score.draft.warn("an <octave> without a start and an end is not read", bar)
            elif start:
                self._mark(element, start, end)
        for spans in ottavas.values():
            first_bar = 0
            for start, end, octaves in sorted(spans, key=lambda span: span[0][:2]):
                self._shift(start, end, octaves, first_bar)
                first_bar = max(first_bar, end.bar)

    def _anchor(self, element: Element, bar: int, side: str) -> Anchor | None:
        if found := self.anchors.get(reference(element, f"{side}id")):
            return found[min(bisect_left(found, bar, key=lambda it: it.bar), len(found) - 1)]
        stamp = element.get("tstamp" if side == "start" else "tstamp2", "")
        bars, _, beat = re.sub(r"\s", "", stamp).rpartition("m+")
        beats = decimal(beat)
        numbers = element.get("staff", "").split() or self.staves
        staff = self.staves.get(next(iter(numbers), ""))
        if beats is None or staff is None or not re.fullmatch(r"\d{0,5}", bars):
            return None
        bar += int(bars or 0)
        if bar not in self.beat_types:
            return None
        return Anchor(bar, exact(max(beats - 1, Fraction(0)) * WHOLE, self.beat_types[bar]), staff)

    def _end_by_length(self, element: Element, start: Anchor) -> Anchor | None:
        """The last moment of a line whose `dur` has one or more note values."""
        values = element.get("dur", "").split()[:_MOST_VALUES]
        bar, onset = start.bar, start.onset + sum(written_duration(element, it) for it in values)
        for _ in range(_MOST_VALUES):
            drafted = self.score.bar(bar)
            length = drafted.length or bar_length(drafted.metre)
            if onset <= length or bar + 1 not in self.beat_types:
                break
            bar, onset = bar + 1, onset - length
        return Anchor(bar, onset - 2 * _NEAR, start.staff) if values else None

    def _events(self, anchor: Anchor) -> list[Event]:
        if anchor.event:
            return [anchor.event]
        if (key := (anchor.staff, anchor.bar)) not in self.events:
            self.events[key] = defaultdict(list)
            for event in _bar_events(anchor.staff, anchor.bar):
                if not event.grace:
                    self.events[key][round(event.onset / _NEAR)].append(event)
        return self.events[key][round(anchor.onset / _NEAR)][:16]

    def _heads(self, anchor: Anchor | None) -> list[Head]:
        if anchor is None:
            return []
        return (anchor.heads or [head for it in self._events(anchor) for head in it.heads])[:64]

    def _tie(self, start: Anchor | None, end: Anchor | None) -> None:
        if start and start.event and start.event.grace:
            return
        near = {head.natural: head for head in self._heads(start)}
        if end is None and len(near) == 1:
            next(iter(near.values())).ties_on = True
        for head in self._heads(end):
            if head.natural in near:
                near[head.natural].ties_on = head.tied = True
            elif (
                end and end.heads and (not near or head.pitch in [it.pitch for it in near.values()])
            ):
                head.tied = True

    def _shift(self, start: Anchor, end: Anchor, octaves: int, first_bar: int) -> None:
        for bar in range(max(start.bar, first_bar), end.bar + 1):
            for event in _bar_events(start.staff, bar):
                if (
                    (start.bar, start.onset - _NEAR)
                    < (bar, event.onset)
                    < (end.bar, end.onset + _NEAR)
                ):
                    for head in event.heads:
                        if id(head) not in self.sounding:
                            self.sounding.add(id(head))
                            head.transpose(12 * octaves, 0)

    def _mark(self, element: Element, start: Anchor, end: Anchor | None) -> None:
        tag, first = element.tag, self._events(start)[:1]
        if tag in _MARKS:
            upper = tag == "mordent" and element.get("form") == "upper"
            for event in first:
                event.marks.append("inverted-mordent" if upper else _MARKS[tag])
        elif tag == "slur":
            if first and end and (last := self._events(end)[:1]) and last[0] is not first[0]:
                first[0].marks.append("slur-start")
                last[0].marks.append("slur-stop")
        elif (text := plain_text(element)) and element.find("fb") is None:
            fifths = self.fifths.get(start.staff, 0)
            typed = text.replace("𝄬", "b").replace("𝄰", "#")
            dynamic = tag == "dynam" and DYNAMIC.fullmatch(text)
            direction = Direction(start.onset, "dynamics" if dynamic else "words", text)
            if tag == "harm":
                self.score.add_symbol([typed], direction, start.staff, start.bar, fifths)
            else:
                start.staff.directions[start.bar].append(direction)


def _bar_events(staff: Staff, bar: int) -> Iterator[Event]:
    for events in staff.bars.get(bar, {}).values():
        yield from events
