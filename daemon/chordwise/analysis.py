"""The result of an analysis. Times are exact quarter notes from the start of the score."""

import os
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from html import escape
from operator import attrgetter
from pathlib import Path
from textwrap import shorten
from typing import TYPE_CHECKING, Any, Protocol, overload

from chordwise.errors import ChordwiseError
from chordwise.options import Presentation
from chordwise.score import NO_CHORD
from chordwise.theory.figures import write_figure
from chordwise.theory.numeral import Numeral

if TYPE_CHECKING:
    from music21.stream import Stream
    from pandas import DataFrame

DOUBTFUL_BELOW = 0.5
COLUMNS = (
    *("bar", "bar_offset", "onset", "duration", "bar_number", "beat"),
    *("key", "roman", "chord", "function", "confidence"),
    *("mode", "cadence"),
)
"""The attributes of a label that make a row of a table. More may be added only at the end."""
TIMES = ("bar_offset", "onset", "duration", "beat")
_HEADINGS = ("Bar", "Beat", "Key", "Numeral", "Chord", "Cadence")
_MOST_ROWS = 60


@dataclass(frozen=True, slots=True)
class Reading:
    """One way to read a label's notes, and how likely it is."""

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
    """One harmony. The attributes in `COLUMNS` are a row of the result table."""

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

    def __repr__(self) -> str:
        reading = f"{self.key}: {self.roman}".rstrip()
        return f"<Label in bar {self.bar_number}, beat {self.beat}, {reading} ({self.chord})>"


class Origin(Protocol):
    """The score that was analysed. The Python API provides it, as it knows the formats."""

    def write(self, analysis: "Analysis", path: Path) -> None: ...

    def to_music21(self, analysis: "Analysis") -> "Stream[Any]": ...


@dataclass(frozen=True, slots=True)
class Analysis:
    """Labels in order, each lasting until the next, from the first note or symbol to the end."""

    labels: tuple[Label, ...]
    labeller: str
    title: str = ""
    style: str = "classical"  # or "pop": the one that was used, never "auto"
    warnings: tuple[str, ...] = ()  # from reading the score
    presentation: Presentation = field(default_factory=Presentation, compare=False)
    origin: Origin | None = field(default=None, compare=False)

    def __iter__(self) -> Iterator[Label]:
        return iter(self.labels)

    def __len__(self) -> int:
        return len(self.labels)

    @overload
    def __getitem__(self, index: int) -> Label: ...

    @overload
    def __getitem__(self, index: slice) -> tuple[Label, ...]: ...

    def __getitem__(self, index: int | slice) -> Label | tuple[Label, ...]:
        return self.labels[index]

    def at(self, onset: float | Fraction | str) -> Label | None:
        """The label in force so many quarter notes from the start, or None outside them all."""
        time = Fraction(str(onset))
        time = time.limit_denominator(10**9)  # a float may fall just short of a triplet
        index = bisect_right(self.labels, time, key=attrgetter("onset")) - 1
        if index < 0 or time >= self[index].onset + self[index].duration:
            return None
        return self[index]

    def to_dataframe(self) -> "DataFrame":
        """A row for each label, with the columns of the result table and times as floats."""
        try:
            import pandas
        except ImportError:
            raise ChordwiseError(
                "to_dataframe needs pandas; install it with: pip install pandas"
            ) from None
        columns = [*COLUMNS, "pinned", "written"]
        frame = pandas.DataFrame(list(map(attrgetter(*columns), self)), columns=columns)
        return frame.astype(dict.fromkeys((*TIMES, "confidence"), float))

    def to_music21(self) -> "Stream[Any]":
        """A new music21 stream of the score, with a `RomanNumeral` at each label."""
        return self._origin().to_music21(self)

    def write(self, path: str | os.PathLike[str]) -> Path:
        """Save in the format that the name's suffix says, and return the path.

        The suffixes are ``.tsv``, ``.json``, ``.rntxt``, ``.dcml``, ``.html``, ``.txt`` (the
        listing), and for a labelled copy ``.musicxml``, ``.mxl`` or a MuseScore source's own.
        """
        self._origin().write(self, Path(path))
        return Path(path)

    def __repr__(self) -> str:
        return f"<Analysis {self._description()}>"

    def _repr_html_(self) -> str:
        """A table for notebooks. That of a long analysis shows its beginning and its end."""
        rows: list[tuple[object, ...]] = [
            (it.bar_number, it.beat, it.key, it.roman, it.chord, it.cadence) for it in self
        ]
        if len(rows) > _MOST_ROWS:
            rows[_MOST_ROWS // 2 : -_MOST_ROWS // 2] = [("…",) * len(_HEADINGS)]
        body = "".join(_html_row("td", row) for row in rows)
        warnings = "".join(f"<p>Warning: {escape(warning)}</p>" for warning in self.warnings)
        return (
            f"<p>Analysis {escape(self._description())}</p>{warnings}"
            f"<table><thead>{_html_row('th', _HEADINGS)}</thead><tbody>{body}</tbody></table>"
        )

    def _description(self) -> str:
        title = f"of {shorten(self.title, 40, placeholder='…')!r}: " if self.title else "of "
        count = f"{len(self)} label{'s' * (len(self) != 1)}"
        warned = f", {len(self.warnings)} warning{'s' * (len(self.warnings) != 1)}"
        return f"{title}{count} by {self.labeller}, {self.style}{warned if self.warnings else ''}"

    def _origin(self) -> Origin:
        if self.origin is None:
            raise ChordwiseError("this analysis has no score; get one from chordwise.analyse")
        return self.origin


def _html_row(tag: str, cells: Iterable[object]) -> str:
    return f"<tr>{''.join(f'<{tag}>{escape(str(cell))}</{tag}>' for cell in cells)}</tr>"
