"""How the network numbers keys and chords.

It knows pitch classes only. They are counted from an `origin`, the score's first bass note, so that
a transposed score gives the network exactly the same numbers.

    key   = tonic * 2 + minor
    chord = (root * QUALITY_COUNT + quality) * INVERSIONS + inversion
"""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from chordwise.theory.chord import Chord, Quality
from chordwise.theory.key import Key
from chordwise.theory.pitch import nearest_spelling, pitch_class

QUALITIES = tuple(Quality)
QUALITY_COUNT = len(QUALITIES)
INVERSIONS = 4
SHAPES = QUALITY_COUNT * INVERSIONS  # chords on one root
KEYS = 24
CHORDS = 12 * SHAPES
CADENCES = ("", "PAC", "IAC", "HC", "DC")

EXISTS = np.array([[i in quality.inversions for i in range(INVERSIONS)] for quality in QUALITIES])


def key_index(key: Key, origin: int) -> int:
    return (pitch_class(key.tonic) - origin) % 12 * 2 + key.minor


def chord_index(chord: Chord, origin: int) -> int:
    root = (pitch_class(chord.root) - origin) % 12
    return root * SHAPES + QUALITIES.index(chord.quality) * INVERSIONS + chord.inversion


@lru_cache(maxsize=1024)
def spelled_key(index: int, origin: int, centre: float) -> Key:
    """The key of a number, spelled for notes whose mean on the line of fifths is `centre`."""
    minor = bool(index % 2)
    return Key(nearest_spelling(index // 2 + origin, centre + (0.7 if minor else -1.8)), minor)


@lru_cache(maxsize=4096)
def spelled_chord(index: int, origin: int, key: Key) -> Chord:
    """The chord of a number, with the spelling that is closest to a key."""
    root, shape = divmod(index, SHAPES)
    quality = QUALITIES[shape // INVERSIONS]
    middle = sum(quality.intervals) / len(quality.intervals)
    root = nearest_spelling(root + origin, key.tonic + (0.4 if key.minor else 1.4) - middle)
    return Chord(root, quality, shape % INVERSIONS)


def _tones() -> NDArray[np.bool_]:
    sounds = (spelled_chord(index, 0, Key(0)).pitch_classes for index in range(CHORDS))
    return np.array([[pitch in sound for pitch in range(12)] for sound in sounds])


TONES = _tones()  # (chord, pitch class)
