"""What the texts of a MusicXML bar say: words, harmonies, lyrics and figured bass."""

import re
from collections.abc import Iterator

from chordwise.display.texts import FIGURED_BASS
from chordwise.formats.common.document import lenient
from chordwise.formats.common.markup import Element, all_text, whole_number
from chordwise.formats.musicxml.harmony import harmony_text
from chordwise.theory.key import Key

_DEGREES = ("I", "II", "III", "IV", "V", "VI", "VII")
_TRIAD, _SEVENTH = ("", "6", "64"), ("7", "65", "43", "42")
_KINDS = {  # whether the third is minor, the mark of quality, and the figure of each inversion
    "major": (False, "", _TRIAD),
    "minor": (True, "", _TRIAD),
    "augmented": (False, "+", _TRIAD),
    "diminished": (True, "o", _TRIAD),
    "dominant": (False, "", _SEVENTH),
    "major-seventh": (False, "M", _SEVENTH),
    "minor-seventh": (True, "", _SEVENTH),
    "diminished-seventh": (True, "o", _SEVENTH),
    "half-diminished": (True, "ø", _SEVENTH),
}


def texts_in(element: Element) -> Iterator[tuple[Element, str, int]]:
    """Each text in a child of a bar: its element, its words and, for a lyric, its verse."""
    if element.tag == "direction":
        yield element, "".join(map(all_text, element.iterfind("direction-type/words"))), 0
    elif element.tag == "harmony":
        yield element, _harmony(element), 0
    elif element.tag == "figured-bass":
        numbers = element.iterfind("figure/figure-number")
        yield element, "".join(map(all_text, numbers)), FIGURED_BASS
    elif element.tag == "note":
        for place, lyric in enumerate(element.iterchildren("lyric"), 1):
            number = re.search(r"\d{1,2}$", lyric.get("number", ""))
            verse = int(number[0]) if number else 0
            yield lyric, "".join(map(all_text, lyric.iterchildren("text"))), verse or place


def is_numeral(element: Element) -> bool:
    has_root = element.find("root") is not None
    return element.find("numeral") is not None or (
        element.find("function") is not None and not has_root
    )


def _harmony(harmony: Element) -> str:
    if not is_numeral(harmony):
        return harmony_text(harmony) or harmony.findtext("root/root-step") or ""
    degree = harmony.find("numeral/numeral-root")
    if degree is not None:
        return _key(harmony) + _numeral(harmony, degree)
    function = (harmony.findtext("function") or "").strip()
    head, slash, applied = function.partition("/")
    if re.fullmatch("[#b♭♯]*[IViv]+", head):  # the rest is in the kind and the inversion
        return head + _figures(harmony) + slash + applied
    return function


def _key(harmony: Element) -> str:
    key = harmony.find("numeral/numeral-key")
    if key is None:
        return ""
    minor = "minor" in key.findtext("numeral-mode", "")
    signature = max(min(int(lenient(key.findtext("numeral-fifths"))), 14), -14)
    return f"{Key(signature + 3 * minor, minor)}: "


def _numeral(harmony: Element, degree: Element) -> str:
    """A MusicXML 4 numeral as a figure: its text if that is complete, or else its meaning."""
    name = (harmony.findtext("kind") or "").strip()
    kind = harmony.find("kind")
    sharps = whole_number(harmony.findtext("numeral/numeral-alter"), "a numeral's accidental", 0)
    accidental = "#" if sharps > 0 else "b" if sharps else ""
    if degree.get("text") and kind is not None and kind.get("text"):
        return f"{accidental}{degree.get('text')}{kind.get('text')}"
    number = whole_number(degree.text, "a numeral")
    if name not in _KINDS or not 1 <= number <= len(_DEGREES):
        return degree.get("text", "")
    roman = _DEGREES[number - 1].lower() if _KINDS[name][0] else _DEGREES[number - 1]
    return accidental + roman + _figures(harmony)


def _figures(harmony: Element) -> str:
    _, quality, figures = _KINDS.get((harmony.findtext("kind") or "").strip(), _KINDS["major"])
    inversion = whole_number(harmony.findtext("inversion"), "an inversion", 0)
    return quality + figures[inversion % len(figures)]
