"""Pins and keys as people give them. The API, the pins table and the protocol all read them here.

Every value may be text or a number. A problem is a `FieldError` that names the value at fault.
"""

import math
import re
import unicodedata
from collections.abc import Mapping
from contextlib import suppress
from fractions import Fraction
from typing import Any

from chordwise.errors import ChordwiseError, FieldError
from chordwise.options import Pin
from chordwise.theory.key import Key
from chordwise.theory.meanings import read_label_text

PIN_FIELDS = ("bar", "bar_offset", "key", "roman")
_KEY_WORDS = {
    "[ -]flat": "b",
    "[ -]sharp": "#",
    r" ?\(?(dorian|phrygian|aeolian)\)?": " minor",
    r" ?\(?(mixolydian|lydian|ionian)\)?": " major",
}
_MAX_OFFSET = 10_000  # more is a spreadsheet's serial number for a date
_FRACTION = re.compile(r"(?:(\d{1,6}) )?(\d{1,19}) ?[/\u2044] ?([1-9]\d{0,18})")
_DECIMAL = re.compile(r"\d{1,6}(?:\.(\d{0,20}))?|\.(\d{1,20})")


def parse_pin(values: Mapping[Any, object]) -> Pin:
    """A pin in our own spelling. Only `bar` is required.

    Other names are refused as misspelt, unless all four are there, as in a row of a result.

    >>> parse_pin({"bar": "2", "bar_offset": 3.5, "key": "G minor", "roman": "ii%7"})
    Pin(bar=2, bar_offset=Fraction(7, 2), key='g', roman='iiø7')
    >>> parse_pin({"bar": 2, "offset": 1, "roman": "V"})
    Traceback (most recent call last):
    chordwise.errors.FieldError: offset: is not one of bar, bar_offset, key, roman
    """
    if not all(name in values for name in PIN_FIELDS):
        for name in values:
            if name not in PIN_FIELDS:
                raise FieldError(str(name)[:40], f"is not one of {', '.join(PIN_FIELDS)}")
    offset = values.get("bar_offset")
    return Pin(
        _bar(_text(values.get("bar"))),
        Fraction(0) if offset is None else _offset(_text(offset)),
        *_reading(_text(values.get("key")), _text(values.get("roman"))),
    )


def parse_key(text: str) -> str:
    """The name of a key in our own spelling, or nothing for no text.

    >>> [parse_key(text) for text in ("Bb", "f#", "F♯ minor", "Em", "e major", "D dorian", "")]
    ['Bb', 'f#', 'f#', 'e', 'E', 'd', '']
    """
    if not text.strip():
        return ""
    with suppress(ChordwiseError):
        return Key.parse(text).name
    spoken = text.strip()
    for words, plain in _KEY_WORDS.items():
        spoken = re.sub(words, plain, spoken, flags=re.IGNORECASE)
    key, figure = read_label_text(spoken.removesuffix(":") + ":") or (None, "")
    if key is None or figure:
        raise FieldError("key", f"is {text[:40]!r}, not a key such as C, Bb or f# (minor)")
    return key.name


def _text(value: object) -> str:
    missing = value is None or (isinstance(value, float) and math.isnan(value))  # pandas' blank
    return "" if missing else str(value).strip()


def _bar(text: str) -> int:
    bar = _number(text)
    if bar is None or bar < 1 or bar.denominator != 1:
        advice = "give the bar's place in the file, from 1 (a pickup is 1)"
        raise FieldError("bar", f"is {text[:40]!r}; {advice}")
    return int(bar)


def _offset(text: str) -> Fraction:
    offset = _number(text)
    if offset is None or offset > _MAX_OFFSET:
        raise FieldError(
            "bar_offset",
            f"is {text[:40]!r}; give quarter notes as 0, 3.5 or 7/2 "
            "(where a spreadsheet makes a date of a fraction, type the decimal)",
        )
    return offset


def _number(text: str) -> Fraction | None:
    """A number as typed, if it is one. A decimal may be a tuplet's place, rounded.

    >>> [str(_number(text)) for text in ("7/2", "3,5", "3 1/2", "3½", "0.333", "0.125", "2-Jul")]
    ['7/2', '7/2', '7/2', '7/2', '1/3', '1/8', 'None']
    """
    text = re.sub(r"(?<=\d)(?=[¼-¾⅐-⅞])", " ", text)
    text = unicodedata.normalize("NFKC", text).replace(",", ".").removeprefix("+")
    if match := _FRACTION.fullmatch(text):
        return int(match[1] or 0) + Fraction(int(match[2]), int(match[3]))
    if not (match := _DECIMAL.fullmatch(text)):
        return None
    value, places = Fraction(text), min(len(match[1] or match[2] or ""), 12)
    near = value.limit_denominator(12 if places < 3 else 48)
    return near if places > 1 and abs(near - value) < Fraction(1, 10**places) else value


def _reading(key: str, roman: str) -> tuple[str, str]:
    """The key's name and the figure. The key may also stand before the numeral: ``Bb: V7``."""
    key = parse_key(key)
    if not roman:
        return key, ""
    label = read_label_text(f"{key}: {roman}" if key else roman, certain=True)
    if label is None:
        problem = f"is {roman[:40]!r}, not a Roman numeral such as V65, viio7/V or bVI"
        raise FieldError("roman", problem)
    return label[0].name if label[0] else "", label[1]
