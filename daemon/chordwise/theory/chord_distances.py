"""Distances from what is observed to its interpretations.

Each is a table (observation, interpretation). An observation is a pitch class for the chroma
distances of Yamamoto 2025, chapter 6, and a chord symbol for the graph of its section 2.2.
"""

from functools import cache

import numpy as np

from chordwise.theory.chord import Chord, Quality
from chordwise.theory.distance_functions import Cases, DistanceFunction
from chordwise.theory.key import MAJOR_SCALE, NATURAL_MINOR_SCALE, Key
from chordwise.theory.pitch import letter_steps, nearest_spelling, pitch_class
from chordwise.theory.pitch_space import (
    CHROMATIC,
    DEGREE,
    DIATONIC,
    MINOR,
    TONIC,
    Integers,
    basic_space,
)

QUALITIES = tuple(Quality)
SYMBOLS = 12 * len(QUALITIES)
NATURAL, HARMONIC, MELODIC, NO_SCALE = range(4)

_MAJOR_SCALES = (MAJOR_SCALE,)
_MINOR_SCALES = (NATURAL_MINOR_SCALE, (0, 2, -3, -1, 1, -4, 5), (0, 2, -3, -1, 1, 3, 5))


def above_tonic() -> Cases:
    """(pitch class, interpretation): a case for each mode and each interval above the tonic."""
    return Cases(12 * MINOR + (np.arange(12)[:, None] - TONIC) % 12, 24)


@cache
def chroma_distances() -> dict[str, DistanceFunction]:
    """Table 6.2, and ``ch_dist_168``, which has a parameter for each mode, degree and semitone."""
    levels = basic_space().T
    minor = Cases(np.broadcast_to(MINOR, levels.shape), 2)
    degree = Cases(np.broadcast_to(DEGREE, levels.shape), 7)
    outside = (levels >= DIATONIC).astype(np.int64)
    return {
        "basicspace": DistanceFunction(levels.astype(float)),
        "ch_dist_0": DistanceFunction(np.zeros(levels.shape)),
        "ch_dist_2": DistanceFunction.learnable(Cases(outside, 2)),
        "ch_dist_3": DistanceFunction.learnable(Cases(outside + (levels == CHROMATIC), 3)),
        "ch_dist_5": DistanceFunction.learnable(Cases(levels, 5)),
        "ch_dist_10": DistanceFunction.learnable(minor * Cases(levels, 5)),
        "ch_dist_168": DistanceFunction.learnable(degree * above_tonic()),
    }


def symbol_number(chord: Chord) -> int:
    """The row of a chord in the tables of symbols. Spelling and inversion make no difference."""
    return QUALITIES.index(chord.quality) * 12 + pitch_class(chord.root)


def spell_in_key(chord: Chord, key: Key) -> Chord:
    """The enharmonic spelling of a chord that lies closest to a key."""
    middle = sum(chord.quality.intervals) / len(chord.quality.intervals)
    centre = key.signature + (3.5 if key.minor else 2.1)
    root = nearest_spelling(pitch_class(chord.root), centre - middle)
    return chord.transposed(root - chord.root)


def scale_of(chord: Chord, key: Key) -> int:
    """The first of the key's scales that holds a triad or tetrad, from `NATURAL` to `NO_SCALE`."""
    tones = {tone - key.tonic for tone in chord.tones}
    scales = _MINOR_SCALES if key.minor else _MAJOR_SCALES
    return next((kind for kind, scale in enumerate(scales) if tones <= set(scale)), NO_SCALE)


@cache
def symbol_distance() -> DistanceFunction:
    """A parameter for each scale of each mode, and one for each root and quality in each mode.

    A chord has one interpretation in every key, on the degree of its root; the rest are infinitely
    far. So no chord, however chromatic, leaves a layer of the graph empty.
    """
    quality, root = np.divmod(np.arange(SYMBOLS)[:, None], 12)
    semitones = (root - TONIC) % 12
    degree, scale = _readings()[:, MINOR, quality, semitones]
    terms = (
        Cases(MINOR * (NO_SCALE + 1) + scale, 2 * (NO_SCALE + 1)),
        Cases(MINOR * SYMBOLS + quality * 12 + semitones, 2 * SYMBOLS),
    )
    return DistanceFunction(np.where(degree == DEGREE, 0.0, np.inf), terms)


def _readings() -> Integers:
    """The degree and the scale of each (mode, quality, semitones from the tonic to the root)."""
    readings = np.zeros((2, 2, len(QUALITIES), 12), dtype=np.int64)
    for minor, quality, semitones in np.ndindex(readings.shape[1:]):
        key = Key(0, bool(minor))
        chord = spell_in_key(Chord(nearest_spelling(semitones, 0), QUALITIES[quality]), key)
        readings[:, minor, quality, semitones] = letter_steps(chord.root), scale_of(chord, key)
    return readings
