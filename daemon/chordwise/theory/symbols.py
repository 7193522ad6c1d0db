"""Chord symbols that MuseScore parses: `C`, `Am`, `G7/B`, `Fmaj7`, `Bm7b5`, `Bdim7`, `Caug`.

Roots and basses keep their spelling up to double sharps and flats, beyond which MuseScore has no
name for them. Lead sheets know no Italian or German sixth, so these take the symbol of the dominant
seventh that they sound like: Ger65 in C is ``Ab7``.

A user's symbol is kept as a text: the root and the bass in English ASCII, and between them the
suffix as it was typed. `read_symbol` makes such a text and `parse_symbol` says what it means.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from chordwise.errors import ChordwiseError
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.chord_types import TYPE_OF_SUFFIX, ChordType
from chordwise.theory.pitch import alteration, parse_pitch, pitch_class, pitch_name, spell
from chordwise.theory.suffixes import names_third, suffix_type

NO_CHORD = "N.C."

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
_SYMBOL = re.compile(rf"({_NOTE})(.*?)(?:/({_NOTE}))?", re.DOTALL)

# MuseScore 3.2 imports MusicXML's N.C. with a root, as CN.C.
_TYPED_NO_CHORD = re.compile(r"c?n\.? ?c\.?|n/c|no chord|tacet", re.IGNORECASE)
_ACCIDENTALS = {"##": 2, "bb": -2, "♯♯": 2, "♭♭": -2, "𝄪": 2, "𝄫": -2}
_ACCIDENTALS |= {"#": 1, "b": -1, "♯": 1, "♭": -1, "♮": 0, "": 0}
_GERMAN_ENDINGS = {"isis": 2, "eses": -2, "ses": -2, "is": 1, "es": -1, "s": -1}
_LETTERS = {letter.lower(): letter for letter in "ABCDEFG"} | {"h": "B"}
_SYLLABLES = {"do": "C", "ut": "C", "re": "D", "ré": "D", "mi": "E", "fa": "F"}
_SYLLABLES |= {"sol": "G", "la": "A", "si": "B", "ti": "B"}


class Symbol(NamedTuple):
    """What a chord symbol means. Without a slash, the bass is the root."""

    root: int
    kind: ChordType
    bass: int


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
    if symbol == NO_CHORD:
        return symbol
    root, suffix, bass = split_symbol(symbol)
    return write_symbol(root + fifths, suffix, bass + fifths)


def read_symbol(typed: str, note_names: str = "english", fifths: int = 0) -> str | None:
    """The text of a symbol as somebody typed it, moved by `fifths`; None if it is no symbol.

    `note_names` matters for "german", where B is B flat, and for "solfege". A root in lower case
    is minor, unless the suffix says otherwise.

    >>> read_symbol("B♭-7/A♭"), read_symbol("fis7", "german"), read_symbol("Sol7", "solfege", 2)
    ('Bb-7/Ab', 'F#m7', 'A7')
    """
    typed = typed.strip()
    if typed.startswith("(") and typed.endswith(")"):
        typed = typed[1:-1].strip()
    if _TYPED_NO_CHORD.fullmatch(typed):
        return NO_CHORD
    chord, slash, below = typed.rpartition("/")
    basses = [note for note, rest in _leading_notes(below.strip(), note_names) if not rest]
    if not (slash and basses):
        chord, basses = typed, []
    for root, suffix in _leading_notes(chord.rstrip(), note_names):
        if suffix_type(suffix) is not None:
            if chord[0].islower() and not names_third(suffix):
                suffix = "m" + suffix
            return write_symbol(root + fifths, suffix, (basses[0] if basses else root) + fifths)
    return None


@lru_cache(maxsize=4096)
def parse_symbol(text: str) -> Symbol | None:
    """What the text of a symbol means; None for `NO_CHORD`. An unknown suffix counts as a triad.

    >>> root, kind, bass = parse_symbol("Bb-7/Ab")
    >>> root, kind.suffix, bass
    (-2, 'm7', -4)
    """
    if text == NO_CHORD:
        return None
    root, suffix, bass = split_symbol(text)
    return Symbol(root, suffix_type(suffix) or TYPE_OF_SUFFIX[""], bass)


def _leading_notes(typed: str, note_names: str) -> Iterator[tuple[int, str]]:
    """Each note with which a text may begin, longest first, and the rest of the text."""
    german = note_names == "german"
    names = _SYLLABLES | _LETTERS if note_names == "solfege" else _LETTERS
    endings = _GERMAN_ENDINGS | _ACCIDENTALS if german else _ACCIDENTALS
    for name, letter in names.items():
        if typed[: len(name)].lower() == name:
            for ending, sharps in endings.items():
                if typed.startswith(ending, len(name)):
                    b_flat = german and name == "b" and not ending
                    yield spell(letter, sharps - b_flat), typed[len(name + ending) :]


def _note_name(fifths: int) -> str:
    while abs(alteration(fifths)) > 2:
        fifths -= 12 if fifths > 0 else -12
    return pitch_name(fifths)
