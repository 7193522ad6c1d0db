"""Straight rows and room for labels, where there is no layout to measure."""

from collections.abc import Sequence

from chordwise.display.marks import Mark
from chordwise.score import Score


def placed(marks: Sequence[Mark], score: Score) -> list[Mark]:
    return list(marks)
