"""Labels as they are engraved: real accidentals, and figures raised or set one above the other.

Read without its markup, every numeral and key is again a label that `parse_label` accepts, so the
user can correct one by changing a single character.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from html import escape
from typing import Literal

from chordwise.theory.figures import split_figure

DORIAN = " (dorian)"
_ACCIDENTALS = str.maketrans({"b": "♭", "#": "♯"})
_ACCIDENTAL_IN_SYMBOL = re.compile(r"(?<=[A-G])[b#]+|[b#](?=\d)")
_POINTS_PER_SPACE = 5
_EMS = {**dict.fromkeys("Iij/:()[]. ", 0.3), "m": 0.78}
_SCALES = {"sup": 0.6, "sub": 0.6, "b": 1.1}


@dataclass(frozen=True, slots=True)
class Run:
    """Text in one style, which is named by its tag in MuseScore's markup."""

    text: str
    style: Literal["", "sup", "sub", "b", "i"] = ""


def markup(runs: Iterable[Run]) -> str:
    """Staff text, escaped.

    >>> markup([Run("<V"), Run("7", "sup")])
    '&lt;V<sup>7</sup>'
    """
    escaped = ((run.style, escape(run.text, quote=False)) for run in runs)
    return "".join(f"<{style}>{text}</{style}>" if style else text for style, text in escaped)


def width(runs: Iterable[Run], size: float) -> float:
    """Roughly how many staff spaces the text takes in a serif font of so many points."""
    ems = sum(
        _SCALES.get(run.style, 1) * _EMS.get(character, 0.7 if character.isupper() else 0.48)
        for run in runs
        for character in run.text
    )
    return ems * size / _POINTS_PER_SPACE


def numeral_runs(figure: str) -> tuple[Run, ...]:
    """A RomanText figure.

    >>> markup(numeral_runs("V65/bVI"))
    'V<sup>6</sup><sub>5</sub>/♭VI'
    """
    parts = split_figure(figure)
    upper, *lower = parts.digits or ("",)
    runs = (
        Run(parts.accidental.translate(_ACCIDENTALS) + parts.numeral),
        Run((parts.quality + upper).translate(_ACCIDENTALS), "sup"),
        Run("".join(lower), "sub"),
        Run(parts.alterations.translate(_ACCIDENTALS), "sup"),
        Run(parts.applied.translate(_ACCIDENTALS)),
    )
    return tuple(run for run in runs if run.text)


def key_runs(key: str, mode: str = "") -> tuple[Run, ...]:
    """A key as it opens a passage.

    >>> markup(key_runs("bb")), markup(key_runs("d", "dorian"))
    ('<b>b♭:</b>', '<b>d (dorian):</b>')
    """
    suffix = DORIAN if mode == "dorian" else ""
    return (Run(f"{key[0]}{key[1:].translate(_ACCIDENTALS)}{suffix}:", "b"),)


def symbol_runs(symbol: str) -> tuple[Run, ...]:
    """A chord symbol.

    >>> markup(symbol_runs("Bbm7b5/Fb"))
    'B♭m7♭5/F♭'
    """
    return (Run(_ACCIDENTAL_IN_SYMBOL.sub(lambda it: it[0].translate(_ACCIDENTALS), symbol)),)
