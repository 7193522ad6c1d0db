"""Spelled pitch classes.

A spelled pitch class is its place on the line of fifths: F = -1, C = 0, G = 1, F# = 6, Gb = -6.
Intervals are differences on the same line, so a major third is +4 and a minor third -3, and
transposition is addition. Names are ASCII, with ``#`` and ``b``.
"""

import re
from functools import lru_cache

from chordwise.errors import ChordwiseError

LETTERS = "FCGDAEB"
_NAME = re.compile(r"([A-Ga-g])(#*|b*)")


def pitch_class(fifths: int) -> int:
    """Semitones above C.

    >>> pitch_class(6), pitch_class(-6)
    (6, 6)
    """
    return fifths * 7 % 12


def alteration(fifths: int) -> int:
    """The number of sharps, or minus the number of flats."""
    return (fifths + 1) // 7


def letter_steps(interval: int) -> int:
    """How many letters an interval spans, from 0 (a unison) to 6 (a seventh)."""
    return interval * 4 % 7


@lru_cache(maxsize=256)
def pitch_name(fifths: int) -> str:
    """The name of a spelled pitch class.

    >>> [pitch_name(fifths) for fifths in (-9, -2, 0, 6)]
    ['Bbb', 'Bb', 'C', 'F#']
    """
    sharps = alteration(fifths)
    return LETTERS[(fifths + 1) % 7] + "#" * sharps + "b" * -sharps


def spell(letter: str, sharps: int) -> int:
    """The place of a letter with so many sharps (negative for flats)."""
    return LETTERS.index(letter.upper()) - 1 + 7 * sharps


def parse_pitch(name: str) -> int:
    """The inverse of `pitch_name`; the letter may be in either case."""
    match = _NAME.fullmatch(name)
    if match is None:
        raise ChordwiseError(f"{name!r} is not a pitch name such as C, F# or Bb")
    return spell(match[1], match[2].count("#") - match[2].count("b"))


def nearest_spelling(semitones: int, centre: float) -> int:
    """The spelling of a pitch class that lies closest to `centre` on the line of fifths.

    >>> pitch_name(nearest_spelling(6, centre=2)), pitch_name(nearest_spelling(6, centre=-4))
    ('F#', 'Gb')
    """
    fifths = semitones * 7 % 12
    return fifths + 12 * int((centre - fifths + 6) // 12)
