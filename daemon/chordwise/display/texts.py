"""The texts already in a score, and what those that belong to the user insist on.

A numeral is read in the last key written before it, if the user wrote that key. After a key of
ours it is left to find the key that fits, which is how a retyped numeral moves a modulation.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from itertools import groupby

from chordwise.display.tags import is_ours, is_replaceable, names_key, plain_text
from chordwise.display.typeset import DORIAN
from chordwise.options import Pin
from chordwise.score import Score
from chordwise.theory.figures import parse_label
from chordwise.theory.key import Key

_STRINGS_AND_PLAYERS = frozenset({"I", "II", "III", "IV"})


@dataclass(frozen=True, slots=True)
class ScoreText:
    """A staff text or chord symbol, at a time in quarter notes. `text` may have markup."""

    onset: Fraction
    text: str
    z: int = 0
    staff: int = 0
    native: bool = False  # a MuseScore chord symbol or Roman numeral, rather than staff text

    @property
    def replaceable(self) -> bool:
        return is_replaceable(self.z, self.text)


@dataclass(frozen=True, slots=True)
class WrittenLabel:
    """A text that gives a key, a figure or both."""

    source: ScoreText
    key: Key | None
    figure: str


def read_label(text: ScoreText) -> WrittenLabel | None:
    parsed = parse_label(plain_text(text.text).replace(DORIAN, ""))
    return parsed and WrittenLabel(text, *parsed)


def users_labels(texts: Iterable[ScoreText], score: Score) -> list[WrittenLabel]:
    """The keys and numerals that the user typed, retyped or picked, in order of time.

    A bare I to IV on an upper staff names a string or a player, unless the user has written other
    labels too.
    """
    end = score.quarters(score.end)
    own = (text for text in texts if not text.replaceable and text.onset < end)
    labels = sorted(filter(None, map(read_label, own)), key=lambda label: label.source.onset)
    lowest = int(score.notes["staff"].max(initial=0))
    harmonic = any(
        is_ours(label.source.z)
        or label.source.staff >= lowest
        or label.key
        or label.figure not in _STRINGS_AND_PLAYERS
        for label in labels
    )
    return labels if harmonic else []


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
    return int(quarters * score.ticks_per_quarter)
