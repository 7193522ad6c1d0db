"""What a score file offers to labels: the texts that it has, and places for more."""

import math
from abc import ABC, abstractmethod
from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction
from typing import TypeAlias

from chordwise.display.mark import Display, Mark
from chordwise.display.outline import Outline
from chordwise.display.tags import Role, has_role, is_unedited
from chordwise.display.texts import ScoreText, recognised
from chordwise.formats.common.markup import Element
from chordwise.formats.common.splice import Edits
from chordwise.score import Score

Anchors: TypeAlias = list[tuple[Fraction, Element]]
"""Elements before which a label may go, each with its time in quarter notes."""

FIRST_WITH_CAMPANIA = (3, 3)  # the MuseScore that brought the font, and Roman numerals


class ScoreDocument(ABC):
    """One XML document. Subclasses fill `texts` and `anchors`, and spell out labels."""

    def __init__(self, score: Score) -> None:
        self.score = score
        self.texts: dict[Element, ScoreText] = {}
        self.anchors: dict[tuple[int, int], Anchors] = {}  # by staff and index of bar

    def relabel(self, marks: Iterable[Mark], only: Role | None = None) -> Edits:
        """The edits that put marks in the place of our unedited labels, or of those of one role.

        A label that the user has dragged stays if it is still wanted.
        """
        old = {
            element: text
            for element, text in self.texts.items()
            if (text.replaceable if only is None else _is_ours_as(text, only))
        }
        dragged = {(it.onset, it.z): key for key, it in old.items() if self.is_dragged(key)}
        edits = Edits()
        staves = sorted({staff for staff, _ in self.anchors})
        for mark in marks:
            if dragged and (kept := dragged.pop((mark.onset, mark.z), None)) is not None:
                del old[kept]
                continue
            bar = self.score.bar_index(int(mark.onset * self.score.ticks_per_quarter))
            if not self.anchors.get((mark.staff, bar)):  # a bar with not even a rest
                written = (it for it in staves if self.anchors.get((it, bar)))
                mark = replace(
                    mark, staff=min(written, key=lambda it: abs(it - mark.staff), default=0)
                )
            if anchors := self.anchors.get((mark.staff, bar)):
                onset, element = _nearest(anchors, mark.onset)
                edits.insertions += [(element, it) for it in self.markup(mark, onset, element)]
        edits.removals += [it for element in old for it in self.remains(element)]
        return edits

    def recognise_transposed(self) -> None:
        self.texts = dict(zip(self.texts, recognised(list(self.texts.values())), strict=True))

    def is_dragged(self, label: Element) -> bool:
        return False

    @abstractmethod
    def display(self, asked: Display, *, native: bool) -> Display:
        """What was asked for, as far as the program that wrote the file can show it."""

    @abstractmethod
    def outline(self, staves: set[int]) -> Outline:
        """What labels on these staves have to keep clear of."""

    @abstractmethod
    def remains(self, label: Element) -> list[Element]:
        """The elements that go when a label does."""

    @abstractmethod
    def markup(self, mark: Mark, onset: Fraction, anchor: Element) -> list[str]:
        """The elements that write a mark before an anchor, which may be at another time."""


def lenient(text: str | None) -> float:
    """A number that only bears on the layout: 0 if it is missing or of no use."""
    try:
        value = float(text or 0)
    except ValueError:
        return 0
    return value if math.isfinite(value) and abs(value) < 2**32 else 0


def _is_ours_as(text: ScoreText, role: Role) -> bool:
    return has_role(text.z, role) and is_unedited(text.z, text.text)


def _nearest(anchors: Anchors, onset: Fraction) -> tuple[Fraction, Element]:
    """The first anchor at the latest time that is not after `onset`."""
    times = sorted(time for time, _ in anchors)
    best = times[max(bisect_right(times, onset) - 1, 0)]
    return next(anchor for anchor in anchors if anchor[0] == best)
