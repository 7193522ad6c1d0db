"""How far the music reaches above or below a staff, in staff spaces from its outer line.

Notes come first, and then each kind of sign is laid on what is already there, in MuseScore's order.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import get_args

from chordwise.display.outline import Outline, Side, Sign, SignKind, Stack

_MIDDLE_LINE, _BOTTOM_LINE = 4, 8
_STEM = 3.5
_HEAD = 1.0  # with an accidental or a tie
_LINE_OF_TEXT = 2.2
_UNSEEN = 2.0  # for signs that the outline does not list
# The room that each takes, and how far it reaches where nothing is in its way.
_SIZES: dict[SignKind, tuple[float, float]] = {
    "articulation": (1.3, 0),
    "slur": (1.8, 0),
    "tuplet": (1.8, 1.8),
    "fermata": (2.2, 2.4),
    "dynamic": (2.4, 4.2),
    "ottava": (2.6, 3.4),
    "pedal": (2.6, 4.2),
    "lyric": (3.0, 4.0),
    "text": (2.4, 3.8),
}
_ORDER = get_args(SignKind)


def reaches(outline: Outline, times: Sequence[Fraction], staff: int, side: Side) -> list[float]:
    """The reach at each of the times, which are in order."""
    stacks = sorted(_stemmed([it for it in outline.stacks if it.staff == staff]))
    skyline = [0.0] * len(times)
    for stack, reach in zip(stacks, _stack_reaches(stacks, side), strict=True):
        index = min(bisect_left(times, stack.onset), len(times) - 1)
        skyline[index] = max(skyline[index], reach + _UNSEEN * (not outline.complete))
    onsets = [stack.onset for stack in stacks]
    signs = [it for it in outline.signs if it.staff == staff and side in _sides(it, stacks, onsets)]
    for kind in _ORDER:
        alike = [sign for sign in signs if sign.kind == kind]
        inner = list(skyline)
        height, usual = _SIZES[kind]
        for sign in _verses(alike, outline.breaks) if kind == "lyric" else alike:
            span = range(max(bisect_right(times, sign.start) - 1, 0), bisect_right(times, sign.end))
            level = max((inner[index] for index in span), default=0) + height
            level = max(level, usual, sign.reach + height / 2) + _LINE_OF_TEXT * (sign.lines - 1)
            for index in span:
                skyline[index] = max(skyline[index], level)
    return skyline


def _stemmed(stacks: Sequence[Stack]) -> Iterator[Stack]:
    """The stacks with a direction for each stem: by voice, or away from the outermost note."""
    voices = defaultdict(set)
    for stack in stacks:
        voices[stack.onset // 2].add(stack.voice)
    for group in _beam_groups(stacks):
        if group[0].voice or len(voices[group[0].onset // 2]) > 1:
            up = group[0].voice % 2 == 0
        else:
            up = min(it.top for it in group) + max(it.bottom for it in group) > 2 * _MIDDLE_LINE
        yield from (it._replace(stem=it.stem or ("above" if up else "below")) for it in group)


def _beam_groups(stacks: Sequence[Stack]) -> list[list[Stack]]:
    """Notes with flags are taken to be beamed by the half note."""
    groups = defaultdict(list)
    for index, stack in enumerate(stacks):
        beamed = (stack.voice, stack.onset // 2, stack.stem)
        groups[beamed if stack.duration < 1 else index].append(stack)
    return list(groups.values())


def _stack_reaches(stacks: Sequence[Stack], side: Side) -> list[float]:
    def head(stack: Stack) -> float:
        return (-stack.top if side == "above" else stack.bottom - _BOTTOM_LINE) / 2

    tips = {}
    for group in _beam_groups([it for it in stacks if it.stem == side and it.duration < 4]):
        tips |= dict.fromkeys(group, max(map(head, group)) + _STEM)
    return [tips.get(stack, head(stack) + _HEAD) for stack in stacks]


def _sides(sign: Sign, stacks: Sequence[Stack], onsets: Sequence[Fraction]) -> set[Side]:
    """In one voice a slur or a dot lies opposite the stems, and in two with them."""
    if sign.side:
        return {sign.side}
    spanned = stacks[bisect_left(onsets, sign.start) : bisect_right(onsets, sign.end)]
    stems = {stack.stem for stack in spanned}
    if sign.kind == "tuplet" or any(stack.voice for stack in spanned):
        return stems
    return {"below" if stems == {"above"} else "above"}


def _verses(lyrics: Sequence[Sign], breaks: Sequence[Fraction]) -> Iterator[Sign]:
    """One sign for all the lyrics between two breaks, since MuseScore aligns them."""
    stretches = defaultdict(list)
    for lyric in lyrics:
        stretches[bisect_right(breaks, lyric.start)].append(lyric)
    for words in stretches.values():
        yield words[0]._replace(
            start=min(it.start for it in words),
            end=max(it.end for it in words),
            lines=max(it.lines for it in words),
        )
