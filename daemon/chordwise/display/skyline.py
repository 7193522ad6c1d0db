"""How far the music reaches above or below a staff, in staff spaces from its outer line.

Notes come first, and then each kind of sign is laid on what is already there, in MuseScore's order.
The sizes are those of its default style.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import get_args

from chordwise.display.outline import Outline, Side, Sign, SignKind, Stack

_MIDDLE_LINE, _BOTTOM_LINE = 4, 8
_INSIDE = -2.0
_STEM, _SHORTEST_STEM, _BEAM = 3.5, 2.6, 0.8
_HEAD = 1.0  # with an accidental or a tie
_LINE_OF_TEXT = 2.2
_VERSE_PER_POINT = 0.235
_UNSEEN = 2.0  # for slurs and the like, if the outline lists none
_UNSEEN_UNDER_SIGN = 1.0  # but a slur has ended at a fermata
_BEAMS = (1.0, 1.5, 2.0)  # the quarter notes that one beam may span
# The room that each takes, and how far it reaches where nothing is in its way.
_SIZES: dict[SignKind, tuple[float, float]] = {
    "articulation": (1.1, 0),
    "slur": (1.3, 0),
    "tuplet": (1.9, 1.9),
    "fermata": (2.0, 2.6),
    "dynamic": (2.4, 4.7),
    "ottava": (2.4, 3.4),
    "pedal": (2.6, 4.7),
    "lyric": (4.0, 5.8),
    "text": (2.2, 3.4),
}


def reaches(
    outline: Outline, times: Sequence[float], bars: tuple[float, ...], staff: int, side: Side
) -> list[float]:
    """The reach at each of the `times`. They and the starts of the `bars` are in order."""
    own = (it for it in outline.stacks if it.staff == staff)
    stacks = tuple(sorted(Stack(float(it.onset), float(it.duration), *it[2:]) for it in own))
    onsets = [stack.onset for stack in stacks]
    extents, stems = _notes(stacks, bars, side)
    skyline = [_INSIDE] * len(times)
    for onset, extent in zip(onsets, extents, strict=True):
        index = min(bisect_left(times, onset), len(times) - 1)
        skyline[index] = max(skyline[index], extent)
    least = [max(reach + _UNSEEN * (not outline.complete), 0) for reach in skyline]

    def is_here(sign: Sign) -> bool:
        """In one voice a slur or a dot lies opposite the stems, and in two with them."""
        if sign.side:
            return sign.side == side
        span = slice(bisect_left(onsets, sign.start), bisect_right(onsets, sign.end))
        directions = set().union(*stems[span])
        if sign.kind == "tuplet" or any(stack.voice for stack in stacks[span]):
            return side in directions
        return "below" in directions if side == "above" else directions == {"above"}

    near = (it for it in outline.signs if it.staff == staff)
    timed = (it._replace(start=float(it.start), end=float(it.end)) for it in near)
    signs = list(filter(is_here, timed))
    for kind in get_args(SignKind):
        _lay(skyline, times, [sign for sign in signs if sign.kind == kind], outline)
    return list(map(max, skyline, least))


@lru_cache(maxsize=4)  # a correction changes labels, and no note
def _notes(
    stacks: tuple[Stack, ...], bars: tuple[float, ...], side: Side
) -> tuple[list[float], list[set[Side]]]:
    """The reach of each stack, and the ways in which its stem may point."""
    stems: list[set[Side]] = [set() for _ in stacks]
    extents = [_head(stack, side) + _HEAD for stack in stacks]
    for group, stem in _stem_groups(stacks, bars):
        tip = _tip([stacks[index] for index in group], side) if stem == side else _INSIDE
        for index in group:
            stems[index].add(stem)
            extents[index] = max(extents[index], tip)
    return extents, stems


def _lay(
    skyline: list[float], times: Sequence[float], signs: Sequence[Sign], outline: Outline
) -> None:
    """Raise the skyline by signs of one kind."""
    inner = list(skyline)
    lyrics = bool(signs) and signs[0].kind == "lyric"
    line = _VERSE_PER_POINT * outline.lyric_size if lyrics else _LINE_OF_TEXT
    for sign in _verses(signs, list(map(float, outline.breaks))) if lyrics else signs:
        height, usual = _SIZES[sign.kind]
        height += _UNSEEN_UNDER_SIGN * (not outline.complete and sign.kind != "fermata")
        span = range(max(bisect_right(times, sign.start) - 1, 0), bisect_right(times, sign.end))
        level = max((inner[index] for index in span), default=0) + height
        level = max(level, usual, sign.reach + 1) + line * (sign.lines - 1)
        for index in span:
            skyline[index] = max(skyline[index], level)


def _stem_groups(
    stacks: Sequence[Stack], bars: Sequence[float]
) -> Iterator[tuple[list[int], Side]]:
    """Each way in which stacks may be beamed, by their indices, and where the stems then point."""
    groups, voices = defaultdict(list), defaultdict(set)
    for index, stack in enumerate(stacks):
        bar = bisect_right(bars, stack.onset) - 1
        voices[bar].add(stack.voice)
        if stack.duration >= 1:
            groups[bar, stack.voice, 0.0, float(index)].append(index)
            continue
        offset = float(stack.onset - bars[bar])
        for span in _BEAMS:
            groups[bar, stack.voice, span, offset // span].append(index)
    for (bar, voice, *_), group in groups.items():
        lines = [line for index in group for line in (stacks[index].top, stacks[index].bottom)]
        up = voice % 2 == 0 if len(voices[bar]) > 1 else sum(lines) > _MIDDLE_LINE * len(lines)
        given = {stacks[index].stem for index in group} - {""}
        for stem in given or {"above" if up else "below"}:
            yield [index for index in group if stacks[index].stem in ("", stem)], stem


def _head(stack: Stack, side: Side) -> float:
    return (-stack.top if side == "above" else stack.bottom - _BOTTOM_LINE) / 2


def _tip(stacks: Sequence[Stack], side: Side) -> float:
    """Where stems end that point away from the staff. The further out, the shorter they are."""
    if stacks[0].duration >= 4:
        return _INSIDE
    beams = sum(min(it.duration for it in stacks) < 1 / 2**count for count in (0, 2))
    head = max(_head(stack, side) for stack in stacks)
    stem = min(max(_SHORTEST_STEM - head / 2, _SHORTEST_STEM), _STEM)
    return head + stem + _BEAM * beams


def _verses(lyrics: Sequence[Sign], breaks: Sequence[float]) -> Iterator[Sign]:
    """One sign for all the lyrics between two breaks, since MuseScore aligns them."""
    stretches = defaultdict(list)
    for lyric in lyrics:
        stretches[bisect_right(breaks, lyric.start)].append(lyric)
    for words in stretches.values():
        yield words[0]._replace(
            start=min(it.start for it in words),
            end=max(it.end for it in words),
            lines=max(it.lines for it in words),
            reach=max(it.reach for it in words),
        )
