"""The result of an analysis. Times are exact quarter notes from the start of the score."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction

from chordwise.options import Presentation
from chordwise.score import NO_CHORD
from chordwise.theory.figures import write_figure
from chordwise.theory.numeral import Numeral

DOUBTFUL_BELOW = 0.5


@dataclass(frozen=True, slots=True)
class Reading:
    """One way to hear a label's notes, and how likely it is."""

    key: str
    roman: str
    chord: str
    probability: float


@dataclass(frozen=True, slots=True)
class NonChordTone:
    """A notehead outside its label's chord.

    `kind` is passing, neighbour, suspension, anticipation, appoggiatura, pedal or other.
    """

    onset: Fraction
    pitch: int
    name: str
    staff: int
    voice: int
    kind: str


@dataclass(frozen=True, slots=True, kw_only=True)
class Label:
    """One harmony. The fields up to `confidence`, with `key` and `roman`, are a table row."""

    bar: int
    bar_offset: Fraction
    onset: Fraction
    duration: Fraction
    bar_number: str
    beat: Fraction
    numeral: Numeral
    chord: str
    function: str = ""
    confidence: float | None = None
    mode: str = ""  # "dorian" or "mixolydian" where the phrase is in neither major nor minor
    pinned: bool = False
    cadence: str = ""  # PAC, IAC, HC, DC (deceptive) or PC (plagal), on the chord of arrival
    pivot_key: str = ""  # on a pivot chord, the other key of the modulation...
    pivot_roman: str = ""  # ...and the chord's numeral there
    alternatives: tuple[Reading, ...] = ()  # the best three, this label's own first
    non_chord_tones: tuple[NonChordTone, ...] = ()
    explanation: str = ""
    written: bool = False  # `chord` is the score's own symbol, which no writer repeats

    @property
    def key(self) -> str:
        return self.numeral.key.name

    @property
    def roman(self) -> str:
        """Empty under ``N.C.``, where `numeral` gives only the key."""
        return "" if self.chord == NO_CHORD else write_figure(self.numeral)

    @property
    def doubtful(self) -> bool:
        """Whether the label is more likely wrong than right."""
        return self.confidence is not None and self.confidence < DOUBTFUL_BELOW


@dataclass(frozen=True, slots=True)
class Analysis:
    """Labels in order, each lasting until the next, from the first note to the last bar line."""

    labels: tuple[Label, ...]
    labeller: str
    title: str = ""
    style: str = "classical"  # or "pop": the one that was used, never "auto"
    warnings: tuple[str, ...] = ()  # from reading the score
    presentation: Presentation = field(default_factory=Presentation, compare=False)

    def __iter__(self) -> Iterator[Label]:
        return iter(self.labels)

    def __len__(self) -> int:
        return len(self.labels)
