"""Chord symbols that MuseScore parses: `C`, `Am`, `G7/B`, `Fmaj7`, `Bm7b5`, `Bdim7`, `Caug`.

Roots and basses keep their spelling up to double sharps and flats, beyond which MuseScore has no
name for them. Lead sheets know no Italian or German sixth, so these take the symbol of the dominant
seventh that they sound like: Ger65 in C is ``Ab7``.
"""

import re
from functools import lru_cache

from chordwise.errors import ChordwiseError
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.pitch import (
    alteration,
    parse_pitch,
    pitch_class,
    pitch_name,
)

_SUFFIXES = {
    Quality.MAJOR: "",
    Quality.MINOR: "m",
    Quality.DIMINISHED: "dim",
    Quality.AUGMENTED: "aug",
    Quality.DOMINANT_SEVENTH: "7",
    Quality.MAJOR_SEVENTH: "maj7",
    Quality.MINOR_SEVENTH: "m7",
    Quality.HALF_DIMINISHED_SEVENTH: "m7b5",
    Quality.DIMINISHED_SEVENTH: "dim7",
    Quality.MINOR_MAJOR_SEVENTH: "m(maj7)",
    Quality.AUGMENTED_SEVENTH: "7#5",
    Quality.AUGMENTED_MAJOR_SEVENTH: "maj7#5",
    Quality.DOMINANT_NINTH: "9",
    Quality.DOMINANT_MINOR_NINTH: "7b9",
    Quality.ITALIAN_SIXTH: "7(no5)",
    Quality.FRENCH_SIXTH: "7b5",
    Quality.GERMAN_SIXTH: "7",
}
_NOTE = r"[A-G](?:#{1,2}|b{1,2})?"
_SYMBOL = re.compile(rf"({_NOTE})(.*?)(?:/({_NOTE}))?")


@lru_cache(maxsize=4096)
def chord_symbol(chord: Chord) -> str:
    """The symbol of a chord.

    >>> chord_symbol(Chord(1, Quality.DOMINANT_SEVENTH, 1))
    'G7/B'
    """
    named_from_third = chord.quality in (Quality.ITALIAN_SIXTH, Quality.GERMAN_SIXTH)
    return write_symbol(chord.tones[named_from_third], _SUFFIXES[chord.quality], chord.bass)


def write_symbol(root: int, suffix: str, bass: int) -> str:
    """A symbol from its parts, with a slash unless the root is in the bass."""
    slash = "" if pitch_class(bass) == pitch_class(root) else f"/{_note_name(bass)}"
    return _note_name(root) + suffix + slash


def split_symbol(symbol: str) -> tuple[int, str, int]:
    """The inverse of `write_symbol`."""
    match = _SYMBOL.fullmatch(symbol)
    if match is None:
        raise ChordwiseError(f"{symbol!r} is not a chord symbol such as C, F#m7 or G7/B")
    return parse_pitch(match[1]), match[2], parse_pitch(match[3] or match[1])


def transpose_symbol(symbol: str, fifths: int) -> str:
    """A symbol moved along the line of fifths, as for a transposing instrument.

    >>> transpose_symbol("Bbm7b5/Db", 2)
    'Cm7b5/Eb'
    """
    root, suffix, bass = split_symbol(symbol)
    return write_symbol(root + fifths, suffix, bass + fifths)


def _note_name(fifths: int) -> str:
    while abs(alteration(fifths)) > 2:
        fifths -= 12 if fifths > 0 else -12
    return pitch_name(fifths)
