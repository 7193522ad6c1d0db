"""What a labeller is given and what it returns. Times are ticks of the score."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, Protocol, runtime_checkable

from chordwise.errors import ChordwiseError
from chordwise.score import Score
from chordwise.theory.key import Key
from chordwise.theory.meanings import numerals_named, symbol_named
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import pitch_class
from chordwise.theory.symbols import Symbol


class Alternative(NamedTuple):
    """One reading of a span's notes. An empty `symbol` is that of the numeral's chord."""

    numeral: Numeral
    probability: float
    symbol: str = ""


@dataclass(frozen=True, slots=True)
class Span:
    """A harmony that lasts until the next span. A labeller begins one only with a notehead."""

    onset: int
    numeral: Numeral
    confidence: float | None = None
    function: str | None = None  # None leaves it to `chordwise.theory`
    mode: str = ""
    cadence: str = ""
    pinned: bool = False
    alternatives: tuple[Alternative, ...] = ()  # the span's own first
    symbol: str = ""  # as in `Alternative`
    written: bool = False  # the symbol is the score's own

    def renamed(self, numeral: Numeral) -> "Span":
        """The same notes under another numeral."""
        own = [it._replace(numeral=numeral) for it in self.alternatives[:1]]
        others = [it for it in self.alternatives[1:] if it.numeral != numeral]
        return replace(self, numeral=numeral, function=None, alternatives=(*own, *others))


@dataclass(frozen=True, slots=True)
class PlacedPin:
    """A pin on a real onset: a key, a text that `numerals_named` accepts, or both."""

    onset: int
    key: Key | None
    roman: str
    until: int  # a key without a numeral holds at least so long
    sounding: tuple[int, ...]  # the pitch classes at the onset, from the bass upwards
    style: str
    confirmed: Numeral | None = None  # the reading without pins, if the text stands for it

    def numeral(self, key: Key) -> Numeral | None:
        """What the pin means in a key, if anything. Of several meanings, the notes choose."""
        if self.confirmed and self.confirmed.key == key:
            return self.confirmed
        try:
            meanings = numerals_named(self.roman, key, self.style) if self.roman else ()
        except ChordwiseError:
            return None
        return min(meanings, key=self._misfit, default=None)

    def symbol(self, key: Key) -> Symbol | None:
        """The chord symbol that the pin spells out in a song, as ``Vsus4`` and ``1/7`` do."""
        return symbol_named(self.roman, key) if self.style == "pop" else None

    def _misfit(self, numeral: Numeral) -> tuple[int, bool]:
        chord = numeral.chord
        other_bass = pitch_class(chord.bass) != self.sounding[0]
        unheard = chord.pitch_classes - {*self.sounding, *map(pitch_class, numeral.key.scale)}
        return len(chord.pitch_classes ^ {*self.sounding}) + 2 * len(unheard), other_bass


class FixedKey(NamedTuple):
    """One key from a tick until another."""

    key: Key
    start: int
    stop: int


class Labeller(Protocol):
    """Its results depend on the score alone, and threads may share it."""

    def label(self, score: Score) -> list[Span]:
        """Spans in order, the first on the first note. The score has at least one note."""


@runtime_checkable
class SteerableLabeller(Labeller, Protocol):
    """A labeller whose decoder takes the user's pins, key and level of detail into account."""

    def steer(
        self, score: Score, pins: Sequence[PlacedPin], fixed: FixedKey | None, detail: int
    ) -> list[Span]:
        """As `label`, on the best path that keeps the pins, and elsewhere the fixed key."""
