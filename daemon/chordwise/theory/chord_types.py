"""The chord types of a lead sheet. Intervals are fifths above the root."""

from collections.abc import Iterable
from dataclasses import dataclass

from chordwise.theory.chord import Quality
from chordwise.theory.key import MAJOR_SCALE

MAJOR_THIRD, MINOR_THIRD, FIFTH = 4, -3, 1
THIRDS = (MAJOR_THIRD, MINOR_THIRD)


@dataclass(frozen=True, slots=True)
class ChordType:
    """What a suffix stands for.

    A player may leave out the `optional` ones among its `intervals`. `family` is the suffix of the
    plain type to which it reduces. `nearest` are the qualities that a numeral may use for it: the
    first, unless another belongs to the key.
    """

    suffix: str
    intervals: tuple[int, ...]
    optional: tuple[int, ...]
    family: str
    nearest: tuple[Quality, ...]

    @property
    def needed(self) -> tuple[int, ...]:
        return tuple(interval for interval in self.intervals if interval not in self.optional)

    @property
    def third(self) -> int | None:
        """The interval of the third that it needs, if any."""
        return next((interval for interval in self.needed if interval in THIRDS), None)


def degree_interval(degree: str) -> int:
    """The interval of a degree, counted on the major scale.

    >>> degree_interval("3"), degree_interval("b7"), degree_interval("#11")
    (4, -2, 6)
    """
    sharps = degree.count("#") - degree.count("b")
    return MAJOR_SCALE[(int(degree.lstrip("#b")) - 1) % 7] + 7 * sharps


def _type(suffix: str, degrees: str, family: str, *nearest: Quality) -> ChordType:
    """Optional degrees are in brackets."""
    intervals = {degree: degree_interval(degree.strip("()")) for degree in degrees.split()}
    optional = tuple(interval for degree, interval in intervals.items() if "(" in degree)
    return ChordType(suffix, tuple(intervals.values()), optional, family, nearest)


_MAJOR, _MINOR = Quality.MAJOR, Quality.MINOR
_DOMINANT, _MAJOR_SEVENTH = Quality.DOMINANT_SEVENTH, Quality.MAJOR_SEVENTH
_MINOR_SEVENTH, _RAISED_FIFTH = Quality.MINOR_SEVENTH, Quality.AUGMENTED_SEVENTH

CHORD_TYPES = (
    _type("", "1 3 (5)", "", _MAJOR),
    _type("m", "1 b3 (5)", "m", _MINOR),
    _type("dim", "1 b3 b5", "dim", Quality.DIMINISHED),
    _type("aug", "1 3 #5", "aug", Quality.AUGMENTED),
    _type("5", "1 5", "", _MAJOR, _MINOR),
    _type("sus2", "1 2 5", "sus2", _MAJOR, _MINOR),
    _type("sus4", "1 4 5", "sus4", _MAJOR, _MINOR),
    _type("6", "1 3 (5) 6", "", _MAJOR),
    _type("m6", "1 b3 5 6", "m", _MINOR),
    _type("69", "1 3 (5) 6 9", "", _MAJOR),
    _type("add9", "1 3 (5) 9", "", _MAJOR),
    _type("m(add9)", "1 b3 (5) 9", "m", _MINOR),
    _type("maj7", "1 3 (5) 7", "maj7", _MAJOR_SEVENTH),
    _type("maj9", "1 3 (5) 7 9", "maj7", _MAJOR_SEVENTH),
    _type("maj7#11", "1 3 (5) 7 (9) #11", "maj7", _MAJOR_SEVENTH),
    _type("maj7#5", "1 3 #5 7", "aug", Quality.AUGMENTED_MAJOR_SEVENTH),
    _type("m7", "1 b3 (5) b7", "m7", _MINOR_SEVENTH),
    _type("m9", "1 b3 (5) b7 9", "m7", _MINOR_SEVENTH),
    _type("m11", "1 b3 (5) b7 (9) 11", "m7", _MINOR_SEVENTH),
    _type("m(maj7)", "1 b3 (5) 7", "m(maj7)", Quality.MINOR_MAJOR_SEVENTH),
    _type("m7b5", "1 b3 b5 b7", "m7b5", Quality.HALF_DIMINISHED_SEVENTH),
    _type("dim7", "1 b3 b5 bb7", "dim7", Quality.DIMINISHED_SEVENTH),
    _type("7", "1 3 (5) b7", "7", _DOMINANT),
    _type("7sus4", "1 4 (5) b7", "sus4", _DOMINANT, _MINOR_SEVENTH),
    _type("9", "1 3 (5) b7 9", "7", Quality.DOMINANT_NINTH),
    _type("11", "1 (3) 5 b7 9 11", "7", _DOMINANT),
    _type("13", "1 3 (5) b7 (9) 13", "7", _DOMINANT),
    _type("7b5", "1 3 b5 b7", "7", _DOMINANT),
    _type("7#5", "1 3 #5 b7", "7#5", _RAISED_FIFTH),
    _type("7b9", "1 3 (5) b7 b9", "7", Quality.DOMINANT_MINOR_NINTH),
    _type("7#9", "1 3 (5) b7 #9", "7", _DOMINANT),
    _type("7#11", "1 3 5 b7 #11", "7", _DOMINANT),
    _type("7b13", "1 3 5 b7 b13", "7", _DOMINANT),
    _type("9#5", "1 3 #5 b7 9", "7#5", _RAISED_FIFTH),
    _type("9#11", "1 3 (5) b7 9 #11", "7", Quality.DOMINANT_NINTH),
    _type("13b9", "1 3 (5) b7 b9 13", "7", Quality.DOMINANT_MINOR_NINTH),
    _type("7#5b9", "1 3 #5 b7 b9", "7#5", _RAISED_FIFTH),
    _type("7#5#9", "1 3 #5 b7 #9", "7#5", _RAISED_FIFTH),
    _type("7b5b9", "1 3 b5 b7 b9", "7", _DOMINANT),
)
"""Weights refer to a type by its place here, so a new one goes at the end."""

TYPE_OF_SUFFIX = {kind.suffix: kind for kind in CHORD_TYPES}
FAMILIES = tuple(kind for kind in CHORD_TYPES if kind.family == kind.suffix)

_WEIGHTS = {
    degree_interval(degree): weight
    for degrees, weight in (("b3 3", 8), ("bb7 b7 7", 5), ("b5 #5", 3))
    for degree in degrees.split()
}


def nearest_type(intervals: Iterable[int]) -> ChordType:
    """The type most like a set of intervals: thirds count most, then sevenths, then fifths.

    >>> nearest_type(map(degree_interval, "1 b3 5 b7 9 13".split())).suffix
    'm9'
    """
    given = {0, *intervals}

    def distance(kind: ChordType) -> float:
        lost = given.difference(kind.intervals)
        invented = set(kind.intervals) - given - set(kind.optional).difference(THIRDS)
        return sum(_WEIGHTS.get(interval, 1) for interval in lost) + 1.5 * sum(
            _WEIGHTS.get(interval, 1) for interval in invented
        )

    return min(CHORD_TYPES, key=distance)
