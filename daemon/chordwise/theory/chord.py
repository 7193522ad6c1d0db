"""Chords as a spelled root, a quality and an inversion.

An augmented sixth is stacked in thirds like any other chord: the Italian and German on the raised
fourth degree, the French on the second. Their usual positions are thus It6, Ger65 and Fr43.
"""

from collections.abc import Collection
from dataclasses import dataclass
from enum import Enum
from functools import cached_property

from chordwise.theory.pitch import pitch_class


class Quality(Enum):
    """The value gives the root, third, fifth and so on, in fifths above the root."""

    MAJOR = (0, 4, 1)
    MINOR = (0, -3, 1)
    DIMINISHED = (0, -3, -6)
    AUGMENTED = (0, 4, 8)
    DOMINANT_SEVENTH = (0, 4, 1, -2)
    MAJOR_SEVENTH = (0, 4, 1, 5)
    MINOR_SEVENTH = (0, -3, 1, -2)
    HALF_DIMINISHED_SEVENTH = (0, -3, -6, -2)
    DIMINISHED_SEVENTH = (0, -3, -6, -9)
    MINOR_MAJOR_SEVENTH = (0, -3, 1, 5)
    AUGMENTED_SEVENTH = (0, 4, 8, -2)
    AUGMENTED_MAJOR_SEVENTH = (0, 4, 8, 5)
    DOMINANT_NINTH = (0, 4, 1, -2, 2)
    DOMINANT_MINOR_NINTH = (0, 4, 1, -2, -5)
    ITALIAN_SIXTH = (0, -10, -6)
    FRENCH_SIXTH = (0, 4, -6, -2)
    GERMAN_SIXTH = (0, -10, -6, -9)

    __hash__ = object.__hash__  # chords key many caches, and Enum's own is far slower

    @cached_property
    def intervals(self) -> tuple[int, ...]:
        return tuple(self.value)

    @property
    def inversions(self) -> range:
        """The positions that we name. A ninth is never in the bass."""
        return range(min(len(self.intervals), 4))

    @property
    def is_augmented_sixth(self) -> bool:
        return self in (Quality.ITALIAN_SIXTH, Quality.FRENCH_SIXTH, Quality.GERMAN_SIXTH)


@dataclass(frozen=True, slots=True)
class Chord:
    """A chord apart from any key.

    >>> chord = Chord(1, Quality.DOMINANT_SEVENTH, inversion=1)  # G7/B
    >>> chord.bass, sorted(chord.pitch_classes)
    (5, [2, 5, 7, 11])
    """

    root: int
    quality: Quality
    inversion: int = 0

    @property
    def tones(self) -> tuple[int, ...]:
        """The spelled notes, from the root upwards."""
        return tuple([self.root + interval for interval in self.quality.intervals])

    @property
    def bass(self) -> int:
        return self.root + self.quality.intervals[self.inversion]

    @property
    def pitch_classes(self) -> frozenset[int]:
        return frozenset(map(pitch_class, self.tones))

    def transposed(self, interval: int) -> "Chord":
        return Chord(self.root + interval, self.quality, self.inversion)


_QUALITY_OF_INTERVALS = {frozenset(quality.intervals): quality for quality in Quality}


def chord_of_tones(tones: Collection[int]) -> Chord | None:
    """The chord, in root position, that has just these spelled notes.

    >>> chord_of_tones({4, 1, 0})
    Chord(root=0, quality=<Quality.MAJOR: (0, 4, 1)>, inversion=0)
    """
    for root in tones:
        if quality := _QUALITY_OF_INTERVALS.get(frozenset(tone - root for tone in tones)):
            return Chord(root, quality)
    return None


def over_bass(chord: Chord, bass: int) -> Chord | None:
    """The inversion of a chord that has this bass, if there is one."""
    for inversion in chord.quality.inversions:
        if pitch_class(chord.tones[inversion]) == pitch_class(bass):
            return Chord(chord.root, chord.quality, inversion)
    return None
