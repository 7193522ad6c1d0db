"""The chord types of a lead sheet."""

from dataclasses import dataclass

from chordwise.theory.chord import Quality
from chordwise.theory.key import MAJOR_SCALE


@dataclass(frozen=True, slots=True)
class ChordType:
    """Intervals are fifths above the root.

    `needed` must all be heard, and `optional` may be left out. `rarity` is what it costs, for each
    beat, to prefer this name to a triad's. `nearest` are the qualities that a numeral may use for
    it: the first, unless another belongs to the key.
    """

    suffix: str
    needed: tuple[int, ...]
    optional: tuple[int, ...]
    rarity: float
    nearest: tuple[Quality, ...]


def _intervals(degrees: str) -> tuple[int, ...]:
    return tuple(
        MAJOR_SCALE[(int(degree.lstrip("#b")) - 1) % 7]
        + 7 * (degree.count("#") - degree.count("b"))
        for degree in degrees.split()
    )


def _type(suffix: str, needed: str, optional: str, rarity: float, *nearest: Quality) -> ChordType:
    return ChordType(suffix, _intervals(needed), _intervals(optional), rarity, nearest)


_MAJOR, _MINOR = Quality.MAJOR, Quality.MINOR
_DOMINANT, _MAJOR_SEVENTH = Quality.DOMINANT_SEVENTH, Quality.MAJOR_SEVENTH
_MINOR_SEVENTH, _RAISED_FIFTH = Quality.MINOR_SEVENTH, Quality.AUGMENTED_SEVENTH

CHORD_TYPES = (
    _type("", "1 3", "5", 0, _MAJOR),
    _type("m", "1 b3", "5", 0, _MINOR),
    _type("dim", "1 b3 b5", "", 0.05, Quality.DIMINISHED),
    _type("aug", "1 3 #5", "", 0.08, Quality.AUGMENTED),
    _type("5", "1 5", "", 0.06, _MAJOR, _MINOR),
    _type("sus2", "1 2 5", "", 0.08, _MAJOR, _MINOR),
    _type("sus4", "1 4 5", "", 0.06, _MAJOR, _MINOR),
    _type("6", "1 3 6", "5", 0.1, _MAJOR),
    _type("m6", "1 b3 5 6", "", 0.08, _MINOR),
    _type("69", "1 3 6 9", "5", 0.14, _MAJOR),
    _type("add9", "1 3 9", "5", 0.09, _MAJOR),
    _type("m(add9)", "1 b3 9", "5", 0.1, _MINOR),
    _type("maj7", "1 3 7", "5", 0.05, _MAJOR_SEVENTH),
    _type("maj9", "1 3 7 9", "5", 0.1, _MAJOR_SEVENTH),
    _type("maj7#11", "1 3 7 #11", "5 9", 0.16, _MAJOR_SEVENTH),
    _type("maj7#5", "1 3 #5 7", "", 0.16, Quality.AUGMENTED_MAJOR_SEVENTH),
    _type("m7", "1 b3 b7", "5", 0.04, _MINOR_SEVENTH),
    _type("m9", "1 b3 b7 9", "5", 0.1, _MINOR_SEVENTH),
    _type("m11", "1 b3 b7 11", "5 9", 0.15, _MINOR_SEVENTH),
    _type("m(maj7)", "1 b3 7", "5", 0.1, Quality.MINOR_MAJOR_SEVENTH),
    _type("m7b5", "1 b3 b5 b7", "", 0.06, Quality.HALF_DIMINISHED_SEVENTH),
    _type("dim7", "1 b3 b5 bb7", "", 0.06, Quality.DIMINISHED_SEVENTH),
    _type("7", "1 3 b7", "5", 0.03, _DOMINANT),
    _type("7sus4", "1 4 b7", "5", 0.09, _DOMINANT, _MINOR_SEVENTH),
    _type("9", "1 3 b7 9", "5", 0.09, Quality.DOMINANT_NINTH),
    _type("11", "1 5 b7 9 11", "3", 0.12, _DOMINANT),
    _type("13", "1 3 b7 13", "5 9", 0.12, _DOMINANT),
    _type("7b5", "1 3 b5 b7", "", 0.13, _DOMINANT),
    _type("7#5", "1 3 #5 b7", "", 0.12, _RAISED_FIFTH),
    _type("7b9", "1 3 b7 b9", "5", 0.1, Quality.DOMINANT_MINOR_NINTH),
    _type("7#9", "1 3 b7 #9", "5", 0.13, _DOMINANT),
    _type("7#11", "1 3 5 b7 #11", "", 0.16, _DOMINANT),
    _type("7b13", "1 3 5 b7 b13", "", 0.17, _DOMINANT),
    _type("9#5", "1 3 #5 b7 9", "", 0.17, _RAISED_FIFTH),
    _type("9#11", "1 3 b7 9 #11", "5", 0.17, Quality.DOMINANT_NINTH),
    _type("13b9", "1 3 b7 b9 13", "5", 0.17, Quality.DOMINANT_MINOR_NINTH),
    _type("7#5b9", "1 3 #5 b7 b9", "", 0.17, _RAISED_FIFTH),
    _type("7#5#9", "1 3 #5 b7 #9", "", 0.17, _RAISED_FIFTH),
    _type("7b5b9", "1 3 b5 b7 b9", "", 0.18, _DOMINANT),
)
