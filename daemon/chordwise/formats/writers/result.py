"""What every writer is given, and what it returns."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from chordwise.analysis import Analysis
    from chordwise.options import Pin
    from chordwise.score import Score

NO_VEROVIO = "the html format needs verovio; install it with: pip install verovio"


@dataclass(frozen=True, slots=True)
class Analysed:
    """A score file with all that was made of it. `others` are by other labellers."""

    name: str
    data: bytes
    score: "Score"
    analysis: "Analysis"
    others: "tuple[Analysis, ...]" = ()
    pins: "tuple[Pin, ...]" = ()


@dataclass(frozen=True, slots=True)
class Result:
    """The contents of a result file, and its extension with the dot."""

    suffix: str
    data: bytes

    @classmethod
    def of_text(cls, suffix: str, text: str) -> "Result":
        return cls(suffix, text.encode(errors="replace"))
