"""The texts already in a score, and what those that belong to the user insist on.

A numeral is read in the last key written before it, if the user wrote that key. After a key of
ours it is left to find the key that fits, which is how a retyped numeral moves a modulation.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import groupby

from chordwise.display.note_names import SPELLINGS, english_key, english_symbol
from chordwise.display.tags import (
    Role,
    has_role,
    is_ours,
    is_replaceable,
    names_key,
    note_names_of,
    plain_text,
    retagged,
    unedited_symbols,
)
from chordwise.display.typeset import MODES
from chordwise.options import Pin
from chordwise.score import Score
from chordwise.theory.key import Key
from chordwise.theory.meanings import read_label_text

FIGURED_BASS = 99  # as a verse

_STRINGS_AND_PLAYERS = frozenset({"I", "II", "III", "IV"})
_MODE = re.compile(rf" ?\(({'|'.join(MODES)})\)")


@dataclass(frozen=True, slots=True)
class ScoreText:
    """A text in a score, at a time in quarter notes. `text` may have markup."""

    onset: Fraction
    text: str
    z: int = 0
    staff: int = 0
    native: bool = False  # a MuseScore chord symbol or numeral, rather than staff text
    numeral: bool = False  # a native one that is known to be a Roman or Nashville numeral
    verse: int = 0  # from 1 for a lyric

    @property
    def replaceable(self) -> bool:
        return is_replaceable(self.z, self.text)

    @property
    def fault(self) -> bool:
        return has_role(self.z, Role.FAULT)

    @property
    def is_symbol(self) -> bool:
        if is_ours(self.z) or not self.native:
            return has_role(self.z, Role.SYMBOL)
        return not self.numeral and not read_label(self)


@dataclass(frozen=True, slots=True)
class WrittenLabel:
    """A text that gives a key, a numeral or both."""

    source: ScoreText
    key: Key | None
    figure: str
    mode: str = ""


def recognised(texts: Sequence[ScoreText], spelling: int = 0) -> list[ScoreText]:
    """The texts with our native symbols in English, and tagged anew if they were only transposed.

    `spelling` is the score's `chordSymbolSpelling`.
    """
    result = list(texts)
    ours = [index for index, it in enumerate(texts) if it.native and has_role(it.z, Role.SYMBOL)]
    ours.sort(key=lambda index: texts[index].onset)
    english = [english_symbol(texts[it].text, SPELLINGS[spelling]) or texts[it].text for it in ours]
    unedited = unedited_symbols(
        [(texts[it].z, text) for it, text in zip(ours, english, strict=True)]
    )
    for index, text, same in zip(ours, english, unedited, strict=True):
        z = texts[index].z
        result[index] = replace(texts[index], text=text, z=retagged(z, text) if same else z)
    return result


def symbol_in(text: ScoreText, note_names: str = "") -> str:
    """The chord symbol that a staff text spells, in English ASCII, or nothing."""
    return english_symbol(plain_text(text.text), note_names_of(text.z) or note_names)


def read_label(
    text: ScoreText, note_names: str = "", *, certain: bool = False
) -> WrittenLabel | None:
    """`note_names` are the score's, and `certain` says that a ``4`` or an ``S`` is a numeral."""
    if text.verse or text.fault or has_role(text.z, Role.SYMBOL):
        return None
    written = plain_text(text.text)
    mode = _MODE.search(written)
    english = english_key(_MODE.sub("", written), note_names_of(text.z) or note_names)
    parsed = read_label_text(english, certain=certain or text.numeral or is_ours(text.z))
    return parsed and WrittenLabel(text, *parsed, mode[1] if mode else "")


def users_labels(texts: Iterable[ScoreText], score: Score) -> list[WrittenLabel]:
    """The keys and numerals that the user typed, retyped or picked, in order of time.

    A bare I to IV on an upper staff names a string or a player, unless the user has written other
    labels too.
    """
    end = score.quarters(score.end)
    own = [text for text in texts if not text.replaceable and text.onset < end]
    labels = sorted(_labels(own, score.note_names), key=lambda label: label.source.onset)
    lowest = int(score.notes["staff"].max(initial=0))
    harmonic = any(
        is_ours(label.source.z)
        or label.source.staff >= lowest
        or label.key
        or label.figure not in _STRINGS_AND_PLAYERS
        for label in labels
    )
    return labels if harmonic else []


def _labels(texts: Sequence[ScoreText], note_names: str) -> Iterator[WrittenLabel]:
    """A number or a function is a label on a staff on which the user has typed a key."""
    labels = [read_label(text, note_names) for text in texts]
    staves = {it.source.staff for it in labels if it and it.key and not is_ours(it.source.z)}
    for text, label in zip(texts, labels, strict=True):
        certain = text.staff in staves and not text.native
        if found := label or (certain and read_label(text, note_names, certain=True)):
            yield found


def text_pins(texts: Iterable[ScoreText], score: Score) -> tuple[Pin, ...]:
    """One pin for each moment at which the user has written a key or a numeral."""
    texts = list(texts)
    our_keys = [text.onset for text in texts if text.replaceable and names_key(text.z)]
    pins = []
    key, since = "", Fraction(0)
    for onset, group in groupby(users_labels(texts, score), lambda label: label.source.onset):
        labels = list(group)
        if any(since < other <= onset for other in our_keys):
            key = ""
        key = next((label.key.name for label in labels if label.key), key)
        since = onset
        # Of a pivot chord's two readings, the one that names its key.
        figured = sorted((label for label in labels if label.figure), key=lambda it: not it.key)
        place = score.place(ticks(score, onset))
        pins.append(Pin(place.bar, place.bar_offset, key, figured[0].figure if figured else ""))
    return tuple(pins)


def ticks(score: Score, quarters: Fraction) -> int:
    return quarters.numerator * score.ticks_per_quarter // quarters.denominator
