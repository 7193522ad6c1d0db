"""What stands around the staves of a score, as far as labels have to keep clear of it.

Times are in quarter notes. A `line` counts half spaces down from the top line, as in MuseScore.
"""

from collections import defaultdict
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from statistics import median
from typing import Literal, NamedTuple

import numpy as np

from chordwise.score import NOTE, Score
from chordwise.theory.pitch import alteration, letter_steps

SignKind = Literal[
    "articulation", "slur", "tuplet", "fermata", "dynamic", "ottava", "pedal", "lyric", "text"
]
Quarters = Fraction | float
Side = Literal["above", "below", ""]  # empty where the stems decide

TREBLE_TOP, BASS_TOP = 38, 26  # the `step` of each clef's top line
_MIDDLE_C = 60


class Stack(NamedTuple):
    """The noteheads on one stem, from the line of the highest to that of the lowest."""

    onset: Quarters
    duration: Quarters
    staff: int
    voice: int
    top: int
    bottom: int
    stem: Side = ""


class Sign(NamedTuple):
    """Anything else outside a staff."""

    kind: SignKind
    staff: int
    side: Side
    start: Quarters
    end: Quarters
    lines: int = 1  # of text; for a lyric, its verse
    reach: float = 0.0  # staff spaces from the staff to its baseline, if the user has moved it


@dataclass(slots=True)
class Outline:
    stacks: list[Stack] = field(default_factory=list)
    signs: list[Sign] = field(default_factory=list)
    breaks: list[Fraction] = field(default_factory=list)  # where a system is made to begin
    spaced: set[Fraction] = field(default_factory=set)  # where the user has set a leading space
    lyric_size: float = 11  # in points
    complete: bool = True  # or else slurs, hairpins and pedal marks may be anywhere
    tight: bool = True  # spaced by MuseScore 3, where a long note may get no more than a short one
    additive: bool = False  # leading space adds to a note's usual room, not to its least

    @classmethod
    def of(cls, score: Score) -> "Outline":
        """From the notes alone, each staff in the clef that suits it."""
        return cls([*_stacks(score.notes.tobytes(), score.ticks_per_quarter)], complete=False)


@lru_cache(maxsize=1)  # a correction changes labels, and no note
def _stacks(notes: bytes, ticks_per_quarter: int) -> list[Stack]:
    rows = np.frombuffer(notes, NOTE)[["onset", "duration", "staff", "voice", "pitch", "fifths"]]
    pitches, steps = defaultdict(list), defaultdict(list)
    for *place, pitch, fifths in rows.tolist():
        pitches[place[2]].append(pitch)
        steps[tuple(place)].append(step(pitch, fifths))
    tops = {
        staff: BASS_TOP if median(own) < _MIDDLE_C else TREBLE_TOP for staff, own in pitches.items()
    }
    return [
        Stack(
            onset / ticks_per_quarter,
            duration / ticks_per_quarter,
            staff,
            voice,
            tops[staff] - max(heads),
            tops[staff] - min(heads),
        )
        for (onset, duration, staff, voice), heads in steps.items()
    ]


def step(pitch: int, fifths: int) -> int:
    """How many letters a note lies above C0.

    >>> step(77, -1) == TREBLE_TOP  # F5
    True
    """
    return 7 * ((pitch - alteration(fifths)) // 12 - 1) + letter_steps(fifths)
