"""Metres, and how long each chord lasts. Lengths in the tables are eighth notes."""

from collections.abc import Sequence
from dataclasses import dataclass
from random import Random

from chordwise.theory.numeral import Numeral

TICKS_PER_QUARTER = 48
_EIGHTH = TICKS_PER_QUARTER // 2

# A metre and the ways to fill a bar at one pace; the first is the usual way.
_PACES = (
    *[((4, 4), ((8,),))] * 3,
    *[((4, 4), ((4, 4), (8,), (4, 2, 2)))] * 3,
    *[((4, 4), ((2, 2, 2, 2), (4, 2, 2), (2, 2, 4), (4, 4)))] * 4,
    *[((4, 4), ((1,) * 8, (2, 1, 1, 2, 1, 1), (1, 1, 1, 1, 2, 2), (2, 2, 2, 2)))] * 2,
    *[((3, 4), ((2, 2, 2), (4, 2), (6,)))] * 3,
    *[((2, 4), ((1, 1, 1, 1), (2, 1, 1), (2, 2)))] * 2,
    ((3, 4), ((6,), (4, 2))),
    ((3, 4), ((1,) * 6, (2, 2, 2), (2, 2, 1, 1))),
    ((2, 4), ((2, 2), (4,), (2, 1, 1))),
    ((2, 2), ((4, 4), (8,), (4, 2, 2))),
    ((2, 2), ((8,), (4, 4))),
    ((3, 2), ((4, 4, 4), (8, 4))),
    ((4, 2), ((8, 8), (4, 4, 4, 4), (8, 4, 4))),
    ((3, 8), ((1, 1, 1), (2, 1), (3,))),
    ((6, 8), ((3, 3), (2, 1, 2, 1), (3, 2, 1), (6,))),
    ((9, 8), ((3, 3, 3), (6, 3))),
    ((12, 8), ((3, 3, 3, 3), (6, 6), (6, 3, 3))),
    ((6, 4), ((6, 6), (4, 2, 4, 2))),
)
# For an accompaniment, whose figure needs room.
_SLOW_PACES = (
    *[pace for pace in _PACES if len(pace[1][0]) <= 2],
    *[((3, 4), ((6,),))] * 4,
    *[((2, 4), ((4,), (2, 2)))] * 3,
    ((4, 4), ((2, 2, 2, 2), (4, 2, 2), (4, 4))),
    ((3, 8), ((3,),)),
    ((6, 8), ((6,), (3, 3))),
)


@dataclass(frozen=True, slots=True)
class Rhythm:
    """Lengths are ticks: one for each chord, and the first bar's if it is a pickup (else 0)."""

    metre: tuple[int, int]
    lengths: tuple[int, ...]
    pickup: int

    @property
    def bar_length(self) -> int:
        return 4 * TICKS_PER_QUARTER * self.metre[0] // self.metre[1]


def choose_rhythm(random: Random, phrases: Sequence[Sequence[Numeral]], *, slow: bool) -> Rhythm:
    """Either one value for every chord, as in a drill, or phrases that are fitted to the bars."""
    metre, patterns = random.choice(_SLOW_PACES if slow else _PACES)
    usual = patterns[0]
    pickup = usual[-1] if len(usual) > 1 and random.random() < 0.2 else 0
    lengths = [pickup] if pickup else []
    if random.random() < 0.35:
        lengths = [usual[0]] * sum(map(len, phrases))
        if random.random() < 0.5:
            lengths[-1] += (pickup - sum(lengths)) % sum(usual)
    else:
        for index, phrase in enumerate(phrases):
            lengths += _fill_bars(random, phrase[bool(pickup) and index == 0 :], patterns)
    return Rhythm(metre, tuple(length * _EIGHTH for length in lengths), pickup * _EIGHTH)


def _fill_bars(
    random: Random, numerals: Sequence[Numeral], patterns: Sequence[tuple[int, ...]]
) -> list[int]:
    """Whole bars, with every cadential six-four on a stronger beat than its dominant."""
    bar = sum(patterns[0])
    own_bar = random.random() < 0.7  # for the last chord
    lengths: list[int] = []
    while (left := len(numerals) - own_bar - len(lengths)) > 0:
        fitting = [
            pattern
            for pattern in (patterns[0], patterns[0], *patterns)
            if len(pattern) <= left and _stresses_six_fours(pattern, numerals[len(lengths) :])
        ]
        lengths += random.choice(fitting) if fitting else (bar,)
    return lengths + [bar] * own_bar


def _stresses_six_fours(pattern: tuple[int, ...], numerals: Sequence[Numeral]) -> bool:
    last = len(pattern) - 1
    return not any(
        numerals[place].cadential
        and (place == last or (sum(pattern) % 3 and sum(pattern[:place]) % (2 * pattern[place])))
        for place in range(1, len(pattern))
    )
