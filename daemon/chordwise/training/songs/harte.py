"""Chords in the syntax of Harte and others (ISMIR 2005): ``A:min7/b3``, ``G:sus4(b7,9)``, ``N``."""

import re
from functools import lru_cache

from chordwise.theory.chord_types import degree_interval, nearest_type
from chordwise.theory.pitch import parse_pitch
from chordwise.theory.symbols import Symbol

NO_CHORD, UNKNOWN = "N", "X"

_DEGREE = r"[#b]*\d+"
_CHORD = re.compile(rf"([A-G][#b]*):(\w*)(?:\(({_DEGREE}(?:,{_DEGREE})*)\))?(?:/({_DEGREE}))?")
_SHORTHANDS = {
    "1": "",
    "5": "5",
    "maj": "3 5",
    "min": "b3 5",
    "dim": "b3 b5",
    "aug": "3 #5",
    "sus2": "2 5",
    "sus4": "4 5",
    "maj6": "3 5 6",
    "min6": "b3 5 6",
    "7": "3 5 b7",
    "maj7": "3 5 7",
    "min7": "b3 5 b7",
    "minmaj7": "b3 5 7",
    "hdim7": "b3 b5 b7",
    "dim7": "b3 b5 bb7",
    "9": "3 5 b7 9",
    "maj9": "3 5 7 9",
    "min9": "b3 5 b7 9",
    "11": "3 5 b7 9 11",
    "min11": "b3 5 b7 9 11",
    "13": "3 5 b7 9 13",
    "maj13": "3 5 7 9 13",
    "min13": "b3 5 b7 9 13",
}


@lru_cache(maxsize=4096)
def parse_harte(text: str) -> Symbol | None:
    """The nearest symbol. None for no chord, an unknown one, a lone bass or a mere list of notes.

    >>> root, kind, bass = parse_harte("A:min7/b3")
    >>> root, kind.suffix, bass
    (3, 'm7', 0)
    """
    if text in (NO_CHORD, UNKNOWN):
        return None
    match = _CHORD.fullmatch(text)
    if match is None:
        raise ValueError(f"{text!r} is not a chord such as A:min7/b3")
    name, shorthand, added, bass = match.groups()
    if not _SHORTHANDS.get(shorthand):
        return None
    degrees = _SHORTHANDS[shorthand].split() + (added.split(",") if added else [])
    root = parse_pitch(name)
    kind = nearest_type(map(degree_interval, degrees))
    return Symbol(root, kind, root + degree_interval(bass or "1"))
