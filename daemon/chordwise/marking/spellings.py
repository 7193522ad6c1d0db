"""What a student may mean by a figure, beyond the spellings of `chordwise.theory.typed`.

=======================  ==========================================================
``V64``                  the dominant's second inversion, or a cadential six-four
``V64-53``, ``V4-3``     the chord that the figures begin with, or end with
``I7``, ``IV65``         with the seventh of the scale, or as a dominant seventh
``N``, ``Ger6``, ``CT``  in any inversion
``V13``, ``Vsus4``       the dominant seventh, the triad
``IIb``, ``VII6``        among capitals only: with the quality that the key gives it
``viib``, ``ii°7b``      with a letter: also diminished or half-diminished, if the key's is
=======================  ==========================================================
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from chordwise.errors import ChordwiseError
from chordwise.theory.chord import Quality
from chordwise.theory.figures import parse_figure, split_figure
from chordwise.theory.interpret import is_diatonic
from chordwise.theory.key import Key
from chordwise.theory.meanings import numerals_named
from chordwise.theory.numeral import Numeral
from chordwise.theory.typed import COMMON_TONE

_CADENCE = (
    r"[PI]?AC|[DHP]C|(?i:(?:(?:im)?perfect(?: authentic)?|authentic|half|plagal|deceptive"
    r"|interrupted|phrygian)(?: cadence)?)"
)
_REWRITES = tuple(
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"(?<=[IViv\d°ø+bcd)])(?<![Cc]ad)\.$| ?(?:[?!]+|\(\?\))$", ""),
        (rf",? *(?:\((?:{_CADENCE}|[TSD]|PD)\)|(?<= )(?:{_CADENCE}))$", ""),
        (r"^[(\[](.*)[)\]]$", r"\1"),
        (r"[–—\u2212]", "-"),
        (r"[-_]+$|[_^{}]|^[Cc]hord |(?<=-)-+", ""),
        (r"(?<=[IViv]) (?=[bcd]$)", ""),
        (r"(?<=[IViv7°])[BCD]$", lambda letter: letter[0].lower()),
        (r"^([IV]+)m(?![a-z])", lambda numeral: numeral[1].lower()),
        (r"(?<=i)(7?[bcd]|6)[°o]$", r"°\1"),
        (r"(?<=V)7? ?1[13]$", "7"),
        (r"^(V7?|I) ?[#♯♮]3?$", r"\1"),  # for the leading tone, or a Picardy third
        (r"(?<=[iv])[O*]", "°"),
        (r"\(?sus[24]?\)?|(?<=[IViv])5 ?4$", ""),
        (r"^(?i:cad\.? ?)[IiV]|^[IiV] ?(?i:cad\.?)|^[CK](?= ?6[ /]?4)", "Cad"),
        (r"^[IiV](?: ?6[ /]?4) ?\(?(?i:cad)\.?\)?$", "Cad64"),
        (r"^Neap\.?", "N"),
    )
)
_COMMON_TONE = re.compile(r"(?i:c\.?t\.?) ?[°o]?(?:7|65|43|42)?")
_MOVING = re.compile(r"([#b♯♭]?[IViv]+[°oø]?|Cad) ?([\d/ ]+(?:-[\d/ #b♯♭]+)+)")
_LETTERED = re.compile(r"[IViv°o7][abcd]$")
_LOWER_CASE = re.compile(r"[(\[]?[#b♯♭]*[iv]")
_PLAIN_SEVENTHS = ("7", "65", "43", "42")


@lru_cache(maxsize=4096)
def is_figure(text: str) -> bool:
    return any(meanings(text, Key(0, minor)) for minor in (False, True))


def has_letter(text: str) -> bool:
    """Whether the inversion is a letter, as in British textbooks."""
    return bool(_LETTERED.search(text))


def has_lower_case(text: str) -> bool:
    return bool(_LOWER_CASE.match(text))


@lru_cache(maxsize=4096)
def meanings(text: str, key: Key, *, capitals: bool = False) -> tuple[Numeral, ...]:
    """The numerals that a figure may stand for, the most literal first."""
    found: list[Numeral] = []
    for figure in _figures(text):
        with suppress(ChordwiseError):
            found += _meanings(figure, key)
            if capitals:
                found[:0] = _in_other_qualities(figure, key)
            elif has_letter(figure) and has_lower_case(figure):
                found += _in_other_qualities(figure, key)
    return tuple(dict.fromkeys(found))


def _figures(text: str) -> list[str]:
    """
    >>> _figures("V6-5 4-3"), _figures("V8-7"), _figures("I4-3")
    (['V64', 'V'], ['V', 'V7'], ['I'])
    """
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    if _COMMON_TONE.fullmatch(text):
        return [COMMON_TONE]
    if not (match := _MOVING.fullmatch(text)):
        return [text]
    lines = re.findall(r"(\d)-\D?(\d)", match[2])  # one for each moving voice
    stacks = [re.sub(r"\D", "", stack) for stack in match[2].split("-")]
    if 2 * len(lines) == len("".join(stacks)):
        stacks = ["".join(stack) for stack in zip(*lines, strict=True)]
    known = ("6", "64", *_PLAIN_SEVENTHS)
    digits = (stack.lstrip("8") for stack in (stacks[0], stacks[-1]))
    return list(dict.fromkeys(match[1] + (it if it in known else "") for it in digits))


def _meanings(figure: str, key: Key) -> Iterator[Numeral]:
    if figure == COMMON_TONE:
        yield from numerals_named(figure, key)
        return
    numeral, parts = parse_figure(figure, key), split_figure(figure)
    chord, digits = numeral.chord, "".join(parts.digits)
    yield numeral
    if (parts.accidental, parts.numeral, parts.quality, digits) == ("", "V", "", "64"):
        yield parse_figure(f"Cad64{parts.applied}", key)
    if chord.quality is Quality.MAJOR_SEVENTH and not parts.quality and digits in _PLAIN_SEVENTHS:
        yield replace(numeral, chord=replace(chord, quality=Quality.DOMINANT_SEVENTH))
    if chord.quality.is_augmented_sixth or figure == "N":
        for inversion in chord.quality.inversions:
            yield replace(numeral, chord=replace(chord, inversion=inversion))


def _in_other_qualities(figure: str, key: Key) -> Iterator[Numeral]:
    """The minor and diminished chords of the key that a numeral may stand for."""
    parts = split_figure(figure)
    if parts.quality not in ("", "o") or parts.numeral == "V" or parts.numeral.strip("IViv"):
        return
    qualities = ("", "o", "ø")[: 2 + ("".join(parts.digits) in _PLAIN_SEVENTHS)]
    for quality in qualities[bool(parts.quality) :]:
        with suppress(ChordwiseError):
            lowered = replace(parts, numeral=parts.numeral.lower(), quality=quality)
            numeral = parse_figure(str(lowered), key)
            if is_diatonic(numeral.chord, numeral.tonicised or key):
                yield numeral
