"""What a score file offers to labels: the texts that it has, and places for more."""

from abc import ABC, abstractmethod
from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction
from typing import TypeAlias

from chordwise.display.marks import Mark
from chordwise.display.texts import ScoreText
from chordwise.formats.common.markup import Element
from chordwise.formats.common.splice import Edits
from chordwise.score import Score

Anchors: TypeAlias = list[tuple[Fraction, Element]]
"""Elements before which a label may go, each with its time in quarter notes."""


class Page(ABC):
    """One document. Subclasses fill `texts` and `anchors`, and spell out labels."""

    def __init__(self, score: Score) -> None:
        self.score = score
        self.texts: dict[Element, ScoreText] = {}
        self.anchors: dict[tuple[int, int], Anchors] = {}  # by staff and index of bar

    def relabel(self, marks: Iterable[Mark]) -> Edits:
        """The edits that put marks in the place of our unedited labels."""
        edits = Edits()
        for element, text in self.texts.items():
            if text.replaceable:
                edits.removals += self.remains(element)
        staves = sorted({staff for staff, _ in self.anchors})
        for mark in marks:
            bar = self.score.bar_index(int(mark.onset * self.score.ticks_per_quarter))
            if not self.anchors.get((mark.staff, bar)):  # a bar with not even a rest
                written = (it for it in staves if self.anchors.get((it, bar)))
                mark = replace(
                    mark, staff=min(written, key=lambda it: abs(it - mark.staff), default=0)
                )
            if anchors := self.anchors.get((mark.staff, bar)):
                onset, element = _nearest(anchors, mark.onset)
                edits.insertions += [(element, it) for it in self.markup(mark, onset, element)]
        return edits

    def remains(self, label: Element) -> list[Element]:
        """The elements that go when a label does."""
        return [label]

    @abstractmethod
    def markup(self, mark: Mark, onset: Fraction, anchor: Element) -> list[str]:
        """The elements that write a mark before an anchor, which may be at another time."""


def _nearest(anchors: Anchors, onset: Fraction) -> tuple[Fraction, Element]:
    """The first anchor at the latest time that is not after `onset`."""
    times = sorted(time for time, _ in anchors)
    best = times[max(bisect_right(times, onset) - 1, 0)]
    return next(anchor for anchor in anchors if anchor[0] == best)
