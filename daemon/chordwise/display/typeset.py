"""Labels as they are engraved: real accidentals, and figures raised or set one above the other.

Read without its markup, every numeral and key is again a label that `display.texts` accepts, so
the user can correct one by changing a single character.
"""

import re
from collections.abc import Iterable
from functools import lru_cache
from html import escape
from typing import Literal, NamedTuple, TypeAlias

from chordwise.display.note_names import named_symbol, note_name
from chordwise.theory.key import Key
from chordwise.theory.typed import FigureParts, split_figure

CAMPANIA = "Campania"  # MuseScore's font for Roman numerals, which stacks the figures of "V65"
MODES = ("dorian", "mixolydian")

_ACCIDENTALS = str.maketrans({"b": "♭", "#": "♯"})
_ACCIDENTAL_IN_SYMBOL = re.compile(
    r"(?:(?<=[A-H])|(?<=Do|Re|Mi|Fa|La|Si)|(?<=Sol))[b#]+|[b#](?=\d)"
)
_FOR_CAMPANIA = str.maketrans({"♭": "b", "♯": "#", "ø": "0", "°": "o"})
_DIMINISHED = re.compile(r"(?<!n)o(?!mit)")
_UNICODE = {
    "sup": str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"),
    "sub": str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"),
}
_POINTS_PER_SPACE = 5
# Of Edwin, the text font of MuseScore 3.6 and 4. FreeSerif, which came before it, is narrower.
_EMS = {
    **dict.fromkeys("ijl/:()[]. ", 0.31),
    **dict.fromkeys("Irstf°♭♯", 0.43),
    **dict.fromkeys("mM", 0.92),
}
_CAPITAL, _OTHER = 0.76, 0.56
_SCALES = {"sup": 0.6, "sub": 0.6, "b": 1.1}


class Run(NamedTuple):
    """Text in one style, which is named by its tag in MuseScore's markup.

    Only the last run of a text may be in the style "campania".
    """

    text: str
    style: Literal["", "sup", "sub", "b", "i", "campania"] = ""


Runs: TypeAlias = tuple[Run, ...]


def markup(runs: Iterable[Run]) -> str:
    """Staff text, escaped.

    >>> markup([Run("<V"), Run("7", "sup")])
    '&lt;V<sup>7</sup>'
    """
    return "".join(map(_tagged, runs))


@lru_cache(maxsize=4096)
def _tagged(run: Run) -> str:
    text, style = escape(run.text, quote=False), run.style
    if style == "campania":
        return f'<font face="{CAMPANIA}"/>{text}'
    return f"<{style}>{text}</{style}>" if style else text


def plain(runs: Iterable[Run]) -> str:
    return "".join(run.text for run in runs)


def in_unicode(runs: Iterable[Run]) -> str:
    """Plain text with raised and lowered digits, for where there is no markup.

    >>> in_unicode(numeral_runs("viio65"))
    'vii°⁶₅'
    """
    return "".join(map(_in_unicode, runs))


def _in_unicode(run: Run) -> str:
    text = _DIMINISHED.sub("°", run.text) if run.style == "sup" else run.text
    return text.translate(_UNICODE.get(run.style, {}))


def campania(runs: Iterable[Run]) -> str:
    """A Roman numeral as it is typed in Campania.

    >>> campania(numeral_runs("iiø65/bVI"))
    'ii065/bVI'
    """
    return plain(runs).translate(_FOR_CAMPANIA)


@lru_cache(maxsize=4096)
def width(runs: Runs, size: float) -> float:
    """Roughly how many staff spaces the text takes in a serif font of so many points."""
    return sum(map(_ems, runs)) * size / _POINTS_PER_SPACE


def _ems(run: Run) -> float:
    text, scale = run.text, _SCALES.get(run.style, 1)
    if run.style == "campania":  # a stack of figures is as wide as one small digit
        text = re.sub(r"[1-9]\d?", "s", text)
    return scale * sum(_EMS.get(it, _CAPITAL if it.isupper() else _OTHER) for it in text)


def with_accidentals(text: str) -> str:
    """Text in which each ``b`` is a flat."""
    return text.translate(_ACCIDENTALS)


@lru_cache(maxsize=4096)
def numeral_runs(figure: str) -> Runs:
    """A RomanText figure.

    >>> markup(numeral_runs("V65/bVI"))
    'V<sup>6</sup><sub>5</sub>/♭VI'
    """
    return figure_runs(split_figure(figure))


def figure_runs(parts: FigureParts, letter: str = "") -> Runs:
    """`letter` names the inversion in the British way."""
    upper, *lower = parts.digits or ("",)
    runs = (
        Run(with_accidentals(parts.accidental) + parts.numeral),
        Run(with_accidentals(parts.quality + upper), "sup"),
        Run("".join(lower), "sub"),
        Run(letter),
        Run(with_accidentals(parts.alterations), "sup"),
        Run(with_accidentals(parts.applied)),
    )
    return tuple(run for run in runs if run.text)


@lru_cache(maxsize=4096)
def key_runs(key: str, mode: str = "", names: str = "english") -> Runs:
    """A key as it opens a passage.

    >>> markup(key_runs("bb")), markup(key_runs("b", "dorian", "german"))
    ('<b>b♭:</b>', '<b>h (dorian):</b>')
    """
    parsed = Key.parse(key)
    name = with_symbol_accidentals(note_name(parsed.tonic, names))
    suffix = f" ({mode})" if mode in MODES else ""
    return (Run(f"{name.lower() if parsed.minor else name}{suffix}:", "b"),)


@lru_cache(maxsize=4096)
def symbol_runs(symbol: str, names: str = "english") -> Runs:
    """A chord symbol.

    >>> markup(symbol_runs("Bbm7b5/Fb"))
    'B♭m7♭5/F♭'
    """
    return (Run(with_symbol_accidentals(named_symbol(symbol, names))),)


def with_symbol_accidentals(text: str) -> str:
    """Text in which a ``b`` after a note's name or before a digit is a flat."""
    return _ACCIDENTAL_IN_SYMBOL.sub(lambda it: with_accidentals(it[0]), text)
