"""Straight rows and room for labels, estimated where there is no layout to measure.

MuseScore moves a text outwards if it would touch anything, and so out of its row. Each row is
therefore put beyond what lies under its labels, and notes are moved apart where labels would meet.
Since we cannot know where systems begin, a row keeps its height from one written break to the next.
Distances are in staff spaces.
"""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Container, Mapping, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

from chordwise.display.mark import EM_SPACE, NEAREST, Mark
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
_BLANK_LINES = 2  # MuseScore counts only the top of the last
_LINE, _FAR = 2.2, 8.0  # numerals that are further from their staff need more lines
_EM = 2.2
_WIDEST_PADDED = 24.0
_SURELY_FREE = 0.7  # of an estimated gap, since the notes of two staves may share their room
_SYSTEM = 45.0  # about how far a system reaches on either side of a label, before it is stretched
_NATIVE_SIZE_3, _NATIVE_SIZE_4 = 13.0, 10.0  # of a symbol; MuseScore 3's has wide accidentals


def placed(
    marks: Sequence[Mark], score: Score, outline: Outline | None = None, *, strays: float = 0.0
) -> list[Mark]:
    """The marks with `y` and `room`. A share of `strays` may leave a row, to keep it close."""
    outline = outline or Outline.of(score)
    staves_at = defaultdict(set)
    notes = score.notes[["onset", "duration", "staff", "voice"]].tolist()
    for tick, duration, staff, voice in set(notes):
        staves_at[tick / score.ticks_per_quarter].add(staff)
        if voice == 0:  # it has no gaps, so a rest follows unless a note does
            staves_at[(tick + duration) / score.ticks_per_quarter].add(staff)
    onsets = [float(mark.onset) for mark in marks]  # fractions are too slow to search among
    times = sorted({*staves_at, *onsets})
    bars = tuple(tick / score.ticks_per_quarter for tick in score.bar_onsets)
    breaks = list(map(float, outline.breaks))
    column = {time: index for index, time in enumerate(times)}
    columns = [column[onset] for onset in onsets]

    gaps, spares = _gaps(times, staves_at, bars, outline)
    fixed = {column.get(float(time), -1) for time in (*outline.breaks, *outline.spaced)}
    drawn = [_as_drawn(mark, outline) for mark in marks]
    shortfalls = _shortfalls(drawn, columns, [bisect_right(bars, it) for it in times], gaps, fixed)
    xs = list(accumulate(gap + shortfalls.get(index, 0) for index, gap in enumerate(gaps)))
    rooms = {index: room(shortfall + spares[index]) for index, shortfall in shortfalls.items()}

    sides = {(mark.staff, mark.placement) for mark in marks}
    skylines = {side: reaches(outline, times, bars, *side) for side in sides}
    rows, under = [], defaultdict(list)
    for mark, index in zip(drawn, columns, strict=True):
        left, side = xs[index] + mark.x, (mark.staff, mark.placement)
        first = min(bisect_left(xs, left - _NOTEHEAD_AND_GAP), index)
        last = max(bisect_right(xs, left + mark.width + _CLEARANCE), first + 1)
        rows.append((side, bisect_right(breaks, times[index])))
        under[rows[-1]].append(
            max(skylines[side][first:last]) - _KEY_ROW_BELOW * (mark.row == "keys")
        )
    heights = {row: _height(needs, strays) for row, needs in under.items()}
    return [
        replace(
            mark,
            y=_baseline(mark, heights[row]),
            room=rooms.get(index, 0),
            left=xs[index] + mark.x,
            widenable=outline.tight,
        )
        for mark, row, index in zip(marks, rows, columns, strict=True)
    ]


def with_blank_lines(marks: Sequence[Mark], outline: Outline | None) -> list[Mark]:
    """Placed marks, with blank lines under the lowest text at each place.

    These keep the next system away, without a spacer or a change of style that would outlast the
    labels. MuseScore keeps away only what is straight below a text, and would let the next symbols
    rise between the numerals. So a numeral whose system may have a key gets a line more, and for
    MuseScore 3, which does not spread systems over the page, a text before a gap ends in spaces.
    """
    keys = sorted(mark.left for mark in marks if mark.row == "keys")
    below = [(index, mark) for index, mark in enumerate(marks) if mark.placement == "below"]
    below.sort(key=lambda it: (float(it[1].onset), it[1].row == "keys", it[1].left))
    sung = {sign.staff for sign in outline.signs if sign.kind == "lyric"} if outline else set()
    padded = list(marks)
    nearest = math.inf  # the left edge of what follows, which blank lines would push down
    for index, mark in reversed(below):
        free = nearest - mark.left
        more = 0 if mark.staff in sung else math.ceil((mark.y - _FAR) / _LINE)
        if mark.row == "keys":  # it is a line further out, and is itself a line under the numerals
            padded[index] = replace(mark, padding=_padding(mark, free, max(more - 2, 0)))
        elif mark.kind == "numeral" and not mark.native and free >= mark.width + _CLEARANCE:
            by_key = bisect_left(keys, mark.left - _SYSTEM) < bisect_left(keys, mark.left + _SYSTEM)
            padded[index] = replace(mark, padding=_padding(mark, free, max(more, by_key)))
        nearest = min(nearest, mark.left)
    return padded


def _padding(mark: Mark, free: float, more_lines: int) -> str:
    """`free` is the distance from its left edge to the next label's."""
    ems = int((min(_SURELY_FREE * free, _WIDEST_PADDED) - mark.width) / _EM)
    spaces = ems + 1 if mark.widenable and ems > 0 else 0  # the last does not count
    return EM_SPACE * spaces + "\n" * (_BLANK_LINES + more_lines)


def _as_drawn(mark: Mark, outline: Outline) -> Mark:
    """A native symbol has the size of MuseScore's style."""
    if mark.native and mark.kind == "symbol":
        return replace(mark, size=_NATIVE_SIZE_3 if outline.tight else _NATIVE_SIZE_4)
    return mark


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
    times: Sequence[float],
    staves_at: Mapping[float, set[int]],
    bars: Sequence[float],
    outline: Outline,
) -> tuple[list[float], list[float]]:
    """For each moment, the distance before it in a full system, and how much of that is spare.

    A leading space first uses up what is spare, which is all of it between notes of two staves.
    """
    gaps, spares = [0.0], [0.0]
    for before, time in pairwise(times):
        gap = least = _NOTEHEAD_AND_GAP * (before in staves_at)
        if not outline.tight:
            gap = max(gap, _QUARTER_NOTE * (time - before) ** _EXPONENT)
            least *= not staves_at.get(before, set()).isdisjoint(staves_at.get(time, ()))
        lines = bisect_right(bars, time) - bisect_right(bars, before)
        gaps.append(gap + _BAR_LINE * lines + 2 * _QUARTER_NOTE * max(lines - 1, 0))
        spares.append(0 if outline.additive else gap - least)
    return gaps[: len(times)], spares


def _shortfalls(
    marks: Sequence[Mark],
    columns: Sequence[int],
    bar_of: Sequence[int],
    gaps: Sequence[float],
    fixed: Container[int],
) -> dict[int, float]:
    """By the index of a moment, how much its labels lack to clear those before them.

    MuseScore itself keeps two native labels apart, but only within a bar.
    """
    xs = list(accumulate(gaps))
    at = defaultdict(list)
    for mark, index in zip(marks, columns, strict=True):
        at[index].append(mark)
    shortfalls = {}
    last: dict[tuple[int, str], tuple[float, bool, int]] = {}  # in each row: end, native, bar
    added = 0.0
    for index, here in sorted(at.items()):
        shortfall = 0.0
        for mark in here:
            end, native, bar = last.get((mark.staff, mark.row), (-math.inf, False, 0))
            if not (native and mark.native and bar == bar_of[index]):
                shortfall = max(shortfall, end + _BETWEEN_LABELS - xs[index] - added - mark.x)
        if shortfall and index not in fixed:
            shortfalls[index] = shortfall
            added += shortfall
        for mark in sorted(here, key=lambda it: it.x + it.width):
            end = xs[index] + added + mark.x + mark.width
            last[mark.staff, mark.row] = (end, mark.native, bar_of[index])
    return shortfalls
