"""Lerdahl's Tonal Pitch Space, as in Yamamoto 2025, section 2.1.

An interpretation is a key and a degree, standing for the triad that the key's natural scale builds
there. There are 168, numbered by key (as in `key_numbers`) and degree, and every table here is
indexed by those numbers. Tonics are semitones above C, and degrees count from 0.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from chordwise.theory.key import MAJOR_SCALE, NATURAL_MINOR_SCALE, Key
from chordwise.theory.key_numbers import MODES, TONICS, key_index
from chordwise.theory.pitch import pitch_class

Integers = NDArray[np.int64]

INTERPRETATIONS = 168
KEY, DEGREE = np.divmod(np.arange(INTERPRETATIONS), 7)
TONIC, MINOR = TONICS[KEY], MODES[KEY]
REGION = (TONIC + 3 * MINOR) % 12  # the tonic of the major key with the same signature

ROOT, FIFTH, THIRD, DIATONIC, CHROMATIC = range(5)

_SCALES = np.array([list(map(pitch_class, scale)) for scale in (MAJOR_SCALE, NATURAL_MINOR_SCALE)])
_LETTERS_BY_SEMITONES = np.array([0, 1, 1, 2, 2, 3, 3, 4, 5, 5, 6, 6])


@dataclass(frozen=True, eq=False)
class DistanceTerms:
    """The three terms of equation 2.4, each (source, destination)."""

    region: Integers
    chord: Integers
    basic_space: Integers

    @property
    def total(self) -> Integers:
        return self.region + self.chord + self.basic_space


def interpretation(key: Key, degree: int) -> int:
    """The number of a degree of a key."""
    return key_index(key) * 7 + degree


def shortest_arc(steps: Integers, circle: int) -> Integers:
    """How far apart points are on a circle, whichever way round is shorter."""
    return np.minimum(steps % circle, -steps % circle)


@cache
def basic_space() -> Integers:
    """(interpretation, pitch class): the level, from `ROOT` to `CHROMATIC`.

    The levels are also the distances of table 6.1.

    >>> basic_space()[interpretation(Key.parse("C"), 0)].tolist()
    [0, 4, 3, 4, 2, 3, 4, 1, 4, 3, 4, 3]
    """
    levels = np.full((INTERPRETATIONS, 12), CHROMATIC)
    for above_root in range(7):
        tone = (TONIC + _SCALES[MINOR, (DEGREE + above_root) % 7]) % 12
        level = {0: ROOT, 2: THIRD, 4: FIFTH}.get(above_root, DIATONIC)
        levels[np.arange(INTERPRETATIONS), tone] = level
    return levels


@cache
def related_keys() -> NDArray[np.bool_]:
    """(interpretation, interpretation): whether the keys are related (equation 2.2)."""
    return np.asarray((_regions_apart() <= 1) | (TONIC[:, None] == TONIC))


@cache
def lerdahl_distances() -> DistanceTerms:
    """The distance between related keys directly, and otherwise by way of tonics (equation 2.3)."""
    levels = basic_space()
    letters = _LETTERS_BY_SEMITONES[(TONIC - TONIC[:, None]) % 12] + DEGREE - DEGREE[:, None]
    region, chord = _regions_apart(), shortest_arc(2 * letters, 7)
    total = region + chord + np.maximum(levels[:, None] - levels, 0).sum(axis=2)

    # With the terms as digits of one number, the shortest route carries its own breakdown.
    base = 1000
    direct = np.where(related_keys(), (total * base + region) * base + chord, base**4)
    routed = direct
    for tonic in np.flatnonzero(DEGREE == 0):
        routed = np.minimum(routed, routed[:, [tonic]] + routed[[tonic]])
    digits = np.where(related_keys(), direct, routed)
    total, region, chord = digits // base**2, digits // base % base, digits % base
    return DistanceTerms(region, chord, total - region - chord)


def _regions_apart() -> Integers:
    return shortest_arc(7 * (REGION - REGION[:, None]), 12)
