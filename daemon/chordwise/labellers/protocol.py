"""What a labeller is given and what it returns. Times are ticks of the score."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol, runtime_checkable

from chordwise.score import Score
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral


@dataclass(frozen=True, slots=True)
class Span:
    """A harmony that begins where a notehead does and lasts until the next span."""

    onset: int
    numeral: Numeral
    confidence: float | None = None
    function: str | None = None  # None leaves it to `chordwise.theory`
    mode: str = ""
    cadence: str = ""
    pinned: bool = False
    alternatives: tuple[tuple[Numeral, float], ...] = ()


@dataclass(frozen=True, slots=True)
class PlacedPin:
    """A pin on a real onset: a key, a figure that `parse_figure` accepts, or both."""

    onset: int
    key: Key | None
    roman: str


class Labeller(Protocol):
    """Keeps no state between calls, so threads may share it."""

    def label(self, score: Score) -> list[Span]:
        """Spans in order, the first on the first note. The score has at least one note."""


@runtime_checkable
class SteerableLabeller(Labeller, Protocol):
    """A labeller whose decoder takes the user's pins and level of detail into account."""

    def steer(self, score: Score, constraints: Sequence[PlacedPin], detail: int) -> list[Span]:
        """As `label`, on the best path that meets the constraints."""
