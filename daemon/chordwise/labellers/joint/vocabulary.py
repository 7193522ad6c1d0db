"""How a network numbers keys and chords.

It knows pitch classes only. They are counted from an `origin`, the score's first bass note, so that
a transposed score gives the network exactly the same numbers. Keys are those of
`chordwise.theory.key_numbers`, and

    chord = (root * qualities + quality) * basses + bass
"""

from abc import ABC, abstractmethod
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from chordwise.theory.chord import Chord, Quality
from chordwise.theory.key import Key
from chordwise.theory.key_numbers import TONICS
from chordwise.theory.pitch import nearest_spelling, pitch_class
from chordwise.theory.symbols import Symbol

CADENCES = ("", "PAC", "IAC", "HC", "DC")
DEGREES = (np.arange(12) - TONICS[:, None]) % 12  # (key, root)


class Vocabulary(ABC):
    """The chords on one root. `exists` is (quality, bass).

    `names` counts the choices that a network scores for each pitch class, to finish a chord's name
    once the path has settled its root, quality and bass.
    """

    def __init__(self, exists: NDArray[np.bool_], names: int) -> None:
        self.exists, self.names = exists, names
        self.qualities, self.basses = exists.shape
        self.shapes = exists.size
        self.chords = 12 * self.shapes
        self.heads = (2, 24, self.shapes, names, 1)  # key, degree, chord, name, member

    @abstractmethod
    def indices(self, chord: Chord, origin: int, symbol: Symbol | None = None) -> list[int]:
        """The numbers of the chords that a numeral with this one may stand for, its own first.

        A `symbol` settles it.
        """

    @abstractmethod
    def pitch_classes(self, index: int) -> frozenset[int]:
        """Counted from the origin."""

    @cached_property
    def tones(self) -> NDArray[np.bool_]:
        """(chord, pitch class)."""
        sounds = map(self.pitch_classes, range(self.shapes))
        on_origin = np.array([[pitch in sound for pitch in range(12)] for sound in sounds])
        return np.concatenate([np.roll(on_origin, root, axis=1) for root in range(12)])


_QUALITIES = tuple(Quality)
_INVERSIONS = 4


class _Classical(Vocabulary):
    """A bass is an inversion, and a name is the mode of the key to which a chord is applied."""

    def indices(self, chord: Chord, origin: int, symbol: Symbol | None = None) -> list[int]:
        return [chord_index(chord, origin)]

    def pitch_classes(self, index: int) -> frozenset[int]:
        return spelled_chord(index, 0, Key(0)).pitch_classes


CLASSICAL = _Classical(
    np.array([[it in quality.inversions for it in range(_INVERSIONS)] for quality in _QUALITIES]), 2
)


def chord_index(chord: Chord, origin: int) -> int:
    """The `CLASSICAL` number of a chord."""
    root = (pitch_class(chord.root) - origin) % 12
    return root * CLASSICAL.shapes + _QUALITIES.index(chord.quality) * _INVERSIONS + chord.inversion


@lru_cache(maxsize=1024)
def spelled_key(index: int, origin: int, centre: float) -> Key:
    """The key of a number, spelled for notes whose mean on the line of fifths is `centre`."""
    minor = bool(index % 2)
    return Key(nearest_spelling(index // 2 + origin, centre + (0.7 if minor else -1.8)), minor)


@lru_cache(maxsize=4096)
def spelled_chord(index: int, origin: int, key: Key) -> Chord:
    """The chord of a `CLASSICAL` number, with the spelling that is closest to a key."""
    root, shape = divmod(index, CLASSICAL.shapes)
    quality = _QUALITIES[shape // _INVERSIONS]
    return Chord(spelled_root(root + origin, quality.intervals, key), quality, shape % _INVERSIONS)


def spelled_root(root: int, intervals: tuple[int, ...], key: Key) -> int:
    """The spelling of a pitch class that brings the chord on it closest to a key."""
    middle = sum(intervals) / len(intervals)
    return nearest_spelling(root, key.tonic + (0.4 if key.minor else 1.4) - middle)
