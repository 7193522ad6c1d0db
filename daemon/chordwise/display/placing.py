"""Straight rows and room for labels, estimated where there is no layout to measure.

MuseScore moves a text outwards if it would touch anything, and so out of its row. Each row is
therefore put beyond what lies under its labels, and notes are moved apart where labels would meet.
Since we cannot know where systems begin, a row keeps its height from one written break to the next.
Distances are in staff spaces.
"""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import accumulate, groupby, pairwise

from chordwise.display.marks import NEAREST, Mark
from chordwise.display.outline import Outline
from chordwise.display.skyline import reaches
from chordwise.display.tags import room
from chordwise.score import Score

_KEY_ROW_BELOW = 2.9  # from the numerals' baseline to the keys'
_BETWEEN_LABELS = 0.8
_CLEARANCE = 0.5  # MuseScore's own, around a staff text
_ASCENT, _DESCENT = 1.8, 0.5
_SPACES_FOR_ALL_STRAYING = 80  # a row comes a space closer if only one label in 80 then strays
_NOTEHEAD_AND_GAP = 1.6
_QUARTER_NOTE, _EXPONENT = 2.9, 0.585  # MuseScore 4 gives 1.5 times the space to twice the time
_BAR_LINE = 1.8


def placed(
    marks: Sequence[Mark], score: Score, outline: Outline | None = None, *, strays: float = 0.0
) -> list[Mark]:
    """The marks with `y` and `room`. A share of `strays` may leave a row, to keep it close."""
    outline = outline or Outline.of(score)
    staves_at = defaultdict(set)
    for tick, staff in set(score.notes[["onset", "staff"]].tolist()):
        staves_at[score.quarters(tick)].add(staff)
    times = sorted({*staves_at, *(it.onset for it in marks)})
    bars = [score.quarters(it) for it in score.bar_onsets]
    gaps, spares = _gaps(times, staves_at, bars, outline)
    column = {time: index for index, time in enumerate(times)}
    rooms = _rooms(marks, column, gaps, spares, outline)
    xs = list(accumulate(gap + rooms.get(time, 0) for time, gap in zip(times, gaps, strict=True)))

    sides = {(mark.staff, mark.placement) for mark in marks}
    skylines = {side: reaches(outline, times, bars, *side) for side in sides}
    under = defaultdict(list)
    for mark in marks:
        left = xs[column[mark.onset]] + mark.x
        first = min(bisect_left(xs, left - _NOTEHEAD_AND_GAP), column[mark.onset])
        last = max(bisect_right(xs, left + mark.width + _CLEARANCE), first + 1)
        reach = max(skylines[mark.staff, mark.placement][first:last])
        under[_row(mark, outline)].append(reach - _KEY_ROW_BELOW * (mark.row == "keys"))
    heights = {row: _height(it, strays) for row, it in under.items()}
    return [
        replace(
            mark, y=_baseline(mark, heights[_row(mark, outline)]), room=rooms.get(mark.onset, 0)
        )
        for mark in marks
    ]


def with_blank_lines(marks: Sequence[Mark]) -> list[Mark]:
    """The marks with empty lines under the lowest text at each place.

    MuseScore lets the next system come within a space of a text. So this keeps its chord symbols
    away, without a spacer or a change of style that would outlast the labels.
    """
    numerals = [mark for mark in marks if mark.kind == "numeral"]
    onsets = sorted(mark.onset for mark in numerals)
    # If two close labels met after all, the second would be pushed under the empty lines.
    near = {onset for onset, following in pairwise(onsets) if following - onset < 1}
    for key in (mark for mark in marks if mark.row == "keys"):
        index = bisect_left(onsets, key.onset)
        near.update(onsets[max(index - 1 - int(-key.x / 2), 0) : index + 2 + int(key.width / 6)])

    def lines(mark: Mark) -> int:
        if mark.kind == "numeral" and not mark.native and mark.onset not in near:
            return 2
        return int(mark.row == "keys")

    return [replace(mark, blank_lines=lines(mark)) for mark in marks]


def _row(mark: Mark, outline: Outline) -> tuple[int, str, int]:
    return mark.staff, mark.placement, bisect_right(outline.breaks, mark.onset)


def _height(needs: Sequence[float], strays: float) -> float:
    highest = sorted(needs, reverse=True)[: 1 + int(strays * len(needs))]
    cost = _SPACES_FOR_ALL_STRAYING / len(needs)
    return min(enumerate(highest), key=lambda it: it[1] + cost * it[0])[1]


def _baseline(mark: Mark, reach: float) -> float:
    if mark.row == "symbols":
        return round(min(-(reach + _CLEARANCE + _DESCENT), NEAREST["symbols"]), 1)
    numerals = max(reach + _CLEARANCE + _ASCENT, NEAREST["numerals"])
    return round(numerals + _KEY_ROW_BELOW * (mark.row == "keys"), 1)


def _gaps(
    times: Sequence[Fraction],
    staves_at: Mapping[Fraction, set[int]],
    bars: Sequence[Fraction],
    outline: Outline,
) -> tuple[list[float], list[float]]:
    """For each moment, the distance before it in a full system, and how much of that is spare.

    A leading space first uses up what is spare, which is all of it between notes of two staves.
    """
    gaps, spares = [0.0], [0.0]
    for before, time in pairwise(times):
        gap = least = _NOTEHEAD_AND_GAP * (before in staves_at)
        if not outline.tight:
            gap = max(gap, _QUARTER_NOTE * float(time - before) ** _EXPONENT)
            least *= not staves_at.get(before, set()).isdisjoint(staves_at.get(time, ()))
        lines = bisect_right(bars, time) - bisect_right(bars, before)
        gaps.append(gap + _BAR_LINE * lines + 2 * _QUARTER_NOTE * max(lines - 1, 0))
        spares.append(0 if outline.additive else gap - least)
    return gaps[: len(times)], spares


def _rooms(
    marks: Sequence[Mark],
    column: dict[Fraction, int],
    gaps: Sequence[float],
    spares: Sequence[float],
    outline: Outline,
) -> dict[Fraction, float]:
    """The leading space that keeps each label clear of the one before it in its row."""
    xs = list(accumulate(gaps))
    breaks = set(outline.breaks)
    rooms: dict[Fraction, float] = {}
    ends: dict[tuple[int, str], tuple[float, bool]] = {}  # of each row's last label
    added = 0.0
    for onset, group in groupby(sorted(marks, key=lambda it: it.onset), lambda it: it.onset):
        here = list(group)
        x = xs[column[onset]] + added
        shortfall = max(
            (
                end + _BETWEEN_LABELS - x - mark.x
                for mark in here
                for end, native in [ends.get((mark.staff, mark.row), (-math.inf, False))]
                if not (native and mark.native)  # MuseScore keeps its own elements apart
            ),
            default=0,
        )
        if shortfall > 0 and onset not in breaks and onset not in outline.spaced:
            rooms[onset] = room(shortfall + spares[column[onset]])
            added, x = added + shortfall, x + shortfall
        for mark in sorted(here, key=lambda it: it.x + it.width):
            ends[mark.staff, mark.row] = (x + mark.x + mark.width, mark.native)
    return rooms
