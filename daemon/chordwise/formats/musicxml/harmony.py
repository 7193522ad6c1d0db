"""The chord symbols of a MusicXML part."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from math import ceil
from typing import NamedTuple

from lxml import etree

from chordwise.formats.common.draft import Time
from chordwise.formats.common.markup import OUR_INSTRUCTION, Element, children, whole_number
from chordwise.formats.common.symbols import FoundSymbol, symbol_in_words, symbol_text
from chordwise.formats.musicxml.kinds import Degree, kind_suffix
from chordwise.formats.musicxml.timing import decimal
from chordwise.theory.pitch import LETTERS, spell
from chordwise.theory.suffixes import suffix_type
from chordwise.theory.symbols import NO_CHORD

_MOST_DEGREES = 12
_MOST_KNOWN, _LONGEST_KNOWN = 1024, 2000  # symbols, and bytes of one
_SYLLABLES = ("do", "re", "ré", "mi", "fa", "sol", "la", "si")


class HarmonyElement(NamedTuple):
    """What a `harmony` says, wherever it stands."""

    text: str
    note_names: str
    staff: str | None
    offset: str | None
    z: int


_KNOWN: dict[bytes, HarmonyElement] = {}


def read_harmony(harmony: Element) -> HarmonyElement:
    """Songs have few symbols and have them often, so each is known again by its XML."""
    markup = etree.tostring(harmony, with_tail=False)
    contents = markup[markup.index(b">") :]
    if (known := _KNOWN.get(contents)) is None:
        texts = {child.tag: child.text for child in children(harmony)}
        known = HarmonyElement(
            harmony_text(harmony),
            _note_names(harmony),
            texts.get("staff"),
            texts.get("offset"),
            our_tag(harmony),
        )
        if len(_KNOWN) >= _MOST_KNOWN:
            _KNOWN.clear()
        if len(contents) <= _LONGEST_KNOWN:
            _KNOWN[contents] = known
    return known


def harmony_text(harmony: Element) -> str:
    """The symbol in English, at written pitch. Empty for a numeral or for mere words."""
    fields = {child.tag: child for child in reversed(children(harmony))}  # the first chord's
    root, bass = _note(fields.get("root")), _note(fields.get("bass"))
    if root is None and ("function" in fields or "numeral" in fields):
        return ""
    kind = printed = ""
    if "kind" in fields:
        kind, printed = (fields["kind"].text or "").strip(), fields["kind"].get("text", "").strip()
    if root is None or kind == "none":
        return symbol_in_words(printed) if printed else symbol_text(None, "", bass) or NO_CHORD
    degrees = _degrees(harmony) if "degree" in fields else []
    suffix = kind_suffix(kind if kind or printed else "major", degrees, printed)
    if suffix is None:
        return symbol_text(root, f" {kind}?", bass)
    if bass is None and "inversion" in fields and (chord := suffix_type(suffix)):
        inversion = whole_number(fields["inversion"].text, "an inversion", 0)
        bass = root + chord.intervals[inversion % len(chord.intervals)]
    return symbol_text(root, suffix, bass)


def _note_names(harmony: Element) -> str:
    """The names in which a symbol is printed, if they show."""
    for step in harmony.iter("root-step", "bass-step"):
        printed = step.get("text", "").lower()
        if printed == "h" or printed.startswith(_SYLLABLES):
            return "german" if printed == "h" else "solfege"
    return ""


def our_tag(element: Element) -> int:
    """The tag of a `direction` or `harmony` that we wrote, or 0."""
    for child in children(element):
        if child.tag is etree.ProcessingInstruction and child.target == OUR_INSTRUCTION:  # type: ignore
            return whole_number(child.text, "a label's tag", 0)
    return 0


def in_turn(symbols: Sequence[FoundSymbol], duration: Time, beat: Time) -> Iterator[FoundSymbol]:
    """Symbols that stand side by side before one note share it, on its beats if there is room."""
    distinct = list({it.text: it for it in symbols}.values())
    on_beats = duration >= beat * len(distinct) or (len(distinct) == 2 and duration > beat)
    for index, symbol in enumerate(distinct):
        share = Fraction(duration * index, len(distinct))
        yield symbol._replace(
            onset=symbol.onset + (ceil(share / beat) * beat if on_beats else share)
        )


def _note(element: Element | None) -> int | None:
    """The spelling of a `root` or a `bass`."""
    if element is None:
        return None
    texts = {child.tag: child.text for child in children(element)}
    step = (texts.get(f"{element.tag}-step") or "").strip().upper()
    if len(step) != 1 or step not in LETTERS:
        return None
    return spell(step, _sharps(texts.get(f"{element.tag}-alter")))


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


@lru_cache(maxsize=16)
def _sharps(text: str | None) -> int:
    return max(min(round(decimal((text or "").strip() or "0", "an alteration")), 2), -2)
