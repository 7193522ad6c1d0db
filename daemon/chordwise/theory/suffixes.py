"""What the suffix of a chord symbol means, in the many ways that people write it."""

import re
from functools import lru_cache

from chordwise.theory.chord_types import TYPE_OF_SUFFIX, ChordType, degree_interval, nearest_type

LONGEST_SUFFIX = 40

_SIGNS = str.maketrans("♭♯\N{MINUS SIGN}–—⁰¹²³⁴⁵⁶⁷⁹", "b#---012345679")
_NUMBER = "(?:13|11|[2-79])"
_WORDS = {
    "omit": r"(?i:omit|no) ?[135](?:rd|th)?",
    "add": rf"(?i:add) ?[#b+-]?{_NUMBER}",
    "sus": r"(?i:sus)(?: ?[24])?",
    "alt": r"(?i:alt)\.?",
    "half": r"[øØ∅Ǿ%]|(?i:hdim)|^0|^h(?=7|$)",
    "dim": r"(?i:dim)\.?|[°ºo˚0]",
    "triangle": r"[Δ∆△^]|^t(?=\d|$)",
    "major": r"(?i:major|maj|ma(?!dd)|dur)\.?|M(?![iI])|j",
    "altered": rf"[#b]{_NUMBER}|(?<=[\d(,])[+-](?:13|11|[59])|(?<=\d)\+4",
    "minor": r"(?i:minor|min|moll|mi)\.?|m|-",
    "aug": r"(?i:aug)\.?|\+5?",
    "number": _NUMBER,
    "filler": r"(?i:dom|ped(?:al)?|bass|power)|[ (),/.*\[\]]",
}
_WORD = re.compile("|".join(f"(?P<{name}>{pattern})" for name, pattern in _WORDS.items()))
_REMARK = re.compile(r"\((?!sus|maj|min|dim|aug|alt)[a-z .]{4,}\)", re.IGNORECASE)


@lru_cache(maxsize=4096)
def suffix_type(suffix: str) -> ChordType | None:
    """The type nearest to a suffix, or None if it is not one.

    >>> [suffix_type(suffix).suffix for suffix in ("-7", "Δ", "ø", "6/9", "7(b9,#11)", "add2")]
    ['m7', 'maj7', 'm7b5', '69', '7b9', 'add9']
    """
    if suffix in TYPE_OF_SUFFIX:
        return TYPE_OF_SUFFIX[suffix]
    words = _words(suffix)
    return None if words is None else nearest_type(map(degree_interval, _degrees(words)))


def usual_suffix(suffix: str) -> str:
    """Our suffix for the same notes. Where we have none, theirs, with ``m`` for minor.

    >>> [usual_suffix(suffix) for suffix in ("-7", "Δ", "9sus4", "7no3", "min7b13", "xyz")]
    ['m7', 'maj7', '9sus4', '7no3', 'm7b13', '']
    """
    kind, words = suffix_type(suffix), _words(suffix)
    if kind is None or not words:
        return kind.suffix if kind else ""
    notes = {interval % 12 for interval in map(degree_interval, _degrees(words))} | {0}
    if {it % 12 for it in kind.needed} <= notes <= {it % 12 for it in kind.intervals}:
        return kind.suffix
    name, text = words[0]
    return suffix.translate(_SIGNS).replace(text, "m", 1) if name == "minor" else suffix


def suffix_degrees(suffix: str) -> set[str]:
    """The notes above the root.

    >>> sorted(suffix_degrees("9sus4"))
    ['4', '5', '9', 'b7']
    """
    return _degrees(_words(suffix) or [])


def names_third(suffix: str) -> bool:
    """Whether a suffix settles the third, so that a root in lower case cannot make it minor."""
    words = _words(suffix) or []
    silent = {"number", "add", "altered"}
    return suffix == "5" or any(name not in silent for name, _ in words)


def _words(suffix: str) -> list[tuple[str, str]] | None:
    """Each word's name in `_WORDS` and its text, or None if something else is among them."""
    if len(suffix) > LONGEST_SUFFIX:
        return None
    text = _REMARK.sub("", suffix.translate(_SIGNS))
    matches = list(_WORD.finditer(text))
    if sum(len(match[0]) for match in matches) < len(text):
        return None
    return [(match.lastgroup or "", match[0]) for match in matches if match.lastgroup != "filler"]


def _degree(word: str) -> str:
    return re.sub(r"(?i:add)|[^#b\d]", "", word.replace("+", "#").replace("-", "b"))


def _degrees(words: list[tuple[str, str]]) -> set[str]:
    names = {name for name, _ in words}
    numbers = [text for name, text in words if name == "number"]
    if numbers == ["5"] and len(words) == 1:
        return {"5"}
    if words == [("number", "5"), ("add", "add7")]:  # as MuseScore imports 7(no3)
        return {"5", "b7"}
    degrees = _triad(names, words) | _extensions(names, numbers)
    for name, text in words:
        degree = _degree(text)
        if name in ("altered", "omit"):
            degrees.discard(degree.lstrip("#b"))
        if name in ("altered", "add"):
            degrees.add(degree)
    if "alt" in names:
        degrees = degrees - {"5", "9"} | {"#5", "b7", "#9"}
    return degrees


def _triad(names: set[str], words: list[tuple[str, str]]) -> set[str]:
    fifth = "b5" if names & {"dim", "half"} else "#5" if "aug" in names else "5"
    suspended = {_degree(text) or "4" for name, text in words if name == "sus"}
    if ("number", "4") in words:
        suspended.add("4")
    return {fifth} | (suspended or {"b3" if names & {"minor", "dim", "half"} else "3"})


def _extensions(names: set[str], numbers: list[str]) -> set[str]:
    """The sixth or seventh, and what is stacked on it."""
    degrees = set(numbers) - {"3", "5", "7"}
    stacked = degrees & {"9", "11", "13"} and "6" not in degrees
    if stacked and "7" not in numbers:
        degrees.add("9")
    if stacked or "7" in numbers or names & {"half", "triangle"}:
        major = names & {"major", "triangle"}
        degrees.add("7" if major else "bb7" if "dim" in names else "b7")
    return degrees
