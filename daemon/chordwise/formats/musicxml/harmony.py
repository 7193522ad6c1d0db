"""The chord symbols of a MusicXML part."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from math import ceil

from lxml import etree

from chordwise.formats.common.draft import Time
from chordwise.formats.common.markup import OUR_INSTRUCTION, Element, whole_number
from chordwise.formats.common.symbols import FoundSymbol, symbol_in_words, symbol_text
from chordwise.formats.musicxml.kinds import Degree, kind_suffix
from chordwise.formats.musicxml.timing import decimal
from chordwise.theory.pitch import LETTERS, spell
from chordwise.theory.suffixes import suffix_type
from chordwise.theory.symbols import NO_CHORD

_MOST_DEGREES = 12
_SYLLABLES = ("do", "re", "ré", "mi", "fa", "sol", "la", "si")


def harmony_text(harmony: Element) -> str:
    """The symbol in English, at written pitch. Empty for a numeral or for mere words."""
    root, bass = _note(harmony, "root"), _note(harmony, "bass")
    if root is None and any(child.tag in ("function", "numeral") for child in harmony):
        return ""
    element = harmony.find("kind")
    kind = (harmony.findtext("kind") or "").strip()
    printed = "" if element is None else element.get("text", "").strip()
    if root is None or kind == "none":
        if printed:
            return symbol_in_words(printed)
        return symbol_text(None, "", bass) or NO_CHORD
    suffix = kind_suffix(kind if kind or printed else "major", _degrees(harmony), printed)
    if suffix is None:
        return symbol_text(root, f" {kind}?", bass)
    inversion = whole_number(harmony.findtext("inversion"), "an inversion", 0)
    if bass is None and inversion and (chord := suffix_type(suffix)):
        bass = root + chord.intervals[inversion % len(chord.intervals)]
    return symbol_text(root, suffix, bass)


def note_names(harmony: Element) -> str:
    """The names in which a symbol is printed, if they show."""
    for step in harmony.iter("root-step", "bass-step"):
        printed = step.get("text", "").lower()
        if printed == "h" or printed.startswith(_SYLLABLES):
            return "german" if printed == "h" else "solfege"
    return ""


def our_tag(element: Element) -> int:
    """The tag of a `direction` or `harmony` that we wrote, or 0."""
    for child in element.iterchildren(etree.ProcessingInstruction):
        if child.target == OUR_INSTRUCTION:  # type: ignore[attr-defined]
            return whole_number(child.text, "a label's tag", 0)
    return 0


def in_turn(symbols: Sequence[FoundSymbol], duration: Time, beat: Time) -> Iterator[FoundSymbol]:
    """Symbols that stand side by side before one note share it, on its beats if there is room."""
    distinct = list({it.text: it for it in symbols}.values())
    on_beats = duration >= beat * len(distinct) or (len(distinct) == 2 and duration > beat)
    for index, symbol in enumerate(distinct):
        share = Fraction(duration * index, len(distinct))
        yield replace(
            symbol, onset=symbol.onset + (ceil(share / beat) * beat if on_beats else share)
        )


def _note(harmony: Element, tag: str) -> int | None:
    step = (harmony.findtext(f"{tag}/{tag}-step") or "").strip().upper()
    if len(step) != 1 or step not in LETTERS:
        return None
    return spell(step, _sharps(harmony.findtext(f"{tag}/{tag}-alter")))


def _degrees(harmony: Element) -> list[Degree]:
    return [
        Degree(
            whole_number(degree.findtext("degree-value"), "a chord's degree"),
            _sharps(degree.findtext("degree-alter")),
            (degree.findtext("degree-type") or "").strip(),
        )
        for degree in harmony.findall("degree")[:_MOST_DEGREES]
        if (degree.findtext("degree-value") or "").strip()
    ]


def _sharps(text: str | None) -> int:
    return max(min(round(decimal((text or "").strip() or "0", "an alteration")), 2), -2)
