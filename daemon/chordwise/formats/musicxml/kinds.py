"""The suffix for one of MusicXML's kinds of chord and its degrees, which music21 uses too."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from chordwise.theory.chord_types import TYPE_OF_SUFFIX
from chordwise.theory.suffixes import suffix_type

_SUFFIXES = {
    "major": "",
    "minor": "m",
    "augmented": "aug",
    "diminished": "dim",
    "dominant": "7",
    "major-seventh": "maj7",
    "minor-seventh": "m7",
    "diminished-seventh": "dim7",
    "augmented-seventh": "7#5",
    "half-diminished": "m7b5",
    "major-minor": "m(maj7)",
    "major-sixth": "6",
    "minor-sixth": "m6",
    "dominant-ninth": "9",
    "major-ninth": "maj9",
    "minor-ninth": "m9",
    "dominant-11th": "11",
    "major-11th": "maj11",
    "minor-11th": "m11",
    "dominant-13th": "13",
    "major-13th": "maj13",
    "minor-13th": "m13",
    "suspended-second": "sus2",
    "suspended-fourth": "sus4",
    "neapolitan": "",
    "italian": "7(no5)",
    "french": "7b5",
    "german": "7",
    "tristan": "m7b5",
    "pedal": "ped",
    "power": "5",
    # Not in the standard, but written by music21 and others.
    "dominant-seventh": "7",
    "half-diminished-seventh": "m7b5",
    "minor-major": "m(maj7)",
    "minor-major-seventh": "m(maj7)",
    "augmented-major-seventh": "maj7#5",
    "augmented-ninth": "9#5",
    "augmented-dominant-ninth": "9#5",
    "half-diminished-ninth": "m9b5",
    "minor-major-ninth": "m(maj9)",
    "seventh-flat-five": "7b5",
    "suspended-fourth-seventh": "7sus4",
}
_CONTRACTIONS = {  # a suffix and a degree that have a name together
    ("", "add6"): "6",
    ("", "add7"): "7",
    ("", "#7"): "maj7",
    ("", "#5"): "aug",
    ("", "no3"): "5",
    ("", "add2"): "add2",
    ("", "add4"): "add4",
    ("", "add9"): "add9",
    ("", "add11"): "add11",
    ("m", "add6"): "m6",
    ("m", "add7"): "m7",
    ("m", "#7"): "m(maj7)",
    ("m", "b5"): "dim",
    ("aug", "add7"): "7#5",
    ("aug", "#7"): "maj7#5",
    ("dim", "add7"): "m7b5",
    ("6", "add9"): "69",
    ("m6", "add9"): "m69",
    ("7", "add9"): "9",
    ("m7", "add9"): "m9",
    ("maj7", "add9"): "maj9",
    ("7#5", "add9"): "9#5",
    ("add2", "no3"): "sus2",
    ("5", "add4"): "sus4",
    ("7(no3)", "add4"): "7sus4",
    ("9(no3)", "add4"): "9sus4",
    ("sus2", "add7"): "7sus2",
    ("sus4", "add7"): "7sus4",
    ("7sus4", "add9"): "9sus4",
    ("9sus4", "add13"): "13sus4",
}
_RUN_TOGETHER = re.compile(r"(7|9|13)[24]")  # MuseScore's text for 7sus4 and its like


class Degree(NamedTuple):
    number: int
    sharps: int
    action: str  # add, alter or subtract


def kind_suffix(kind: str, degrees: Iterable[Degree], printed: str) -> str | None:
    """The `printed` suffix if it says as much as the kind and the degrees, or else ours for those.

    >>> kind_suffix("minor-seventh", [], "-7"), kind_suffix("dominant", [Degree(9, -1, "add")], "7")
    ('-7', '7b9')
    """
    suffix = _SUFFIXES.get(kind.lower())
    if suffix is None:
        return printed or None
    ordered = sorted(degrees)
    for degree in ordered:
        suffix = _with_degree(suffix, degree)
    whole = suffix in TYPE_OF_SUFFIX or not ordered or str(ordered[-1].number) in printed
    same = suffix_type(printed) == suffix_type(suffix) and not _RUN_TOGETHER.fullmatch(printed)
    return printed if printed and ((whole and same) or "alt" in printed) else suffix


def _with_degree(suffix: str, degree: Degree) -> str:
    accidental = "#" * degree.sharps + "b" * -degree.sharps
    sign = "no" if degree.action == "subtract" else accidental or "add"
    word = f"{sign}{degree.number}"
    if (suffix, word) in _CONTRACTIONS:
        return _CONTRACTIONS[suffix, word]
    if word in ("#7", "b7"):  # counted from the minor seventh, but some count from the major
        return f"{suffix}(add7)" if word == "#7" else _with_degree(suffix, Degree(7, 0, "add"))
    if word == "add7":
        return f"{suffix}(addb7)"
    return suffix + word if sign == accidental and suffix[-1:].isdigit() else f"{suffix}({word})"
