"""What every reader gathers, and the one way from there to a Score.

A reader counts time in a unit of its own and from the start of each bar, since a bar's length is
known only once all its staves are read. Times are whole numbers where possible, for speed, and
fractions where a tuplet needs them.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from math import gcd, lcm
from typing import TypeAlias

import numpy as np

from chordwise.errors import ChordwiseError
from chordwise.score import NOTE, Bar, BarLine, Score, WrittenSymbol, limits
from chordwise.score.limits import check_count

Time: TypeAlias = int | Fraction
Row: TypeAlias = tuple[Time, Time, int, int, int, int, bool, bool]
"""The fields of `NOTE`, with the onset counted from the start of the bar."""

USUAL_TICKS = 480  # MuseScore's; a Score has a multiple of it
MAX_TITLE = 500
MAX_BAR_NUMBER = 32
MAX_SYMBOL = 60
MAX_WARNINGS = 20


@dataclass(slots=True)
class DraftBar:
    """A bar being read. Without a length it fills its metre; metre and key carry over."""

    number: str
    length: Time = 0
    metre: tuple[int, int] | None = None
    key_signature: int | None = None
    rows: list[Row] = field(default_factory=list)
    line: BarLine = ""
    symbols: dict[Time, str] = field(default_factory=dict)  # as `WrittenSymbol.text`, by onset
    corrections: set[Time] = field(default_factory=set)  # the onsets of symbols that are such


@dataclass(slots=True)
class Draft:
    """A score being read, with `unit` steps of time to the quarter note."""

    unit: int
    title: str = ""
    bars: list[DraftBar] = field(default_factory=list)
    note_count: int = 0
    note_names: str = ""
    capo: int = 0
    warnings: dict[str, int] = field(default_factory=dict)  # with the index of the first bar

    def bar(self, index: int, number: str) -> DraftBar:
        """The bar at an index, which the first staff to reach it makes and numbers."""
        if index == len(self.bars):
            check_count(index + 1, limits.MAX_BARS, "bars")
            self.bars.append(DraftBar(number))
        return self.bars[index]

    def count_notes(self, count: int) -> None:
        """Keep the tally, so that an oversized score is refused before all of it is read."""
        self.note_count += count
        check_count(self.note_count, limits.MAX_NOTES, "notes")

    def warn(self, problem: str, index: int) -> None:
        """Report what may have changed notes or time. Each problem is told once."""
        self.warnings.setdefault(problem, index)

    def finish(self) -> Score:
        """Lay the bars end to end, in ticks that fit every tuplet."""
        metres = self._metres()
        lengths = [
            bar.length or exact(4 * beats * self.unit, beat_type)
            for bar, (beats, beat_type) in zip(self.bars, metres, strict=True)
        ]
        check_count(sum(lengths) // self.unit, limits.MAX_QUARTERS, "quarter notes of music")
        rows = [row for bar in self.bars for row in bar.rows]
        columns = list(zip(*rows, strict=True)) or [()] * 8
        times = {*lengths, *columns[0], *columns[1]}
        times.update(*[bar.symbols for bar in self.bars])
        check_count(max(times, default=0) // self.unit, limits.MAX_QUARTERS, "quarter notes")
        ticks_per_quarter = _resolution(times, self.unit)
        ticks = {time: round(exact(time * ticks_per_quarter, self.unit)) for time in times}

        bars, onset, signature = [], 0, 0
        for bar, length, metre in zip(self.bars, lengths, metres, strict=True):
            if bar.key_signature is not None and bar.key_signature != signature:
                signature = _usual_signature(bar.key_signature)
            number = _one_line(bar.number, MAX_BAR_NUMBER)
            duration = ticks[length] or 1
            bars.append(Bar(onset, duration, number, metre[0], metre[1], signature, bar.line))
            onset += duration

        _check_range(columns[2], 0, 127, "a note lies outside the range of MIDI pitches")
        _check_range(columns[3], -limits.MAX_FIFTHS, limits.MAX_FIFTHS, "a note is misspelled")
        _check_range(columns[4] + columns[5], 0, limits.MAX_STAVES, "too many staves or voices")
        notes = np.empty(len(rows), NOTE)
        notes["onset"] = [
            bar.onset + ticks[row[0]]
            for bar, drafted in zip(bars, self.bars, strict=True)
            for row in drafted.rows
        ]
        notes["duration"] = [ticks[time] for time in columns[1]]
        for name, column in zip((NOTE.names or ())[2:], columns[2:], strict=True):
            notes[name] = column
        notes["duration"] = np.minimum(notes["duration"], onset - notes["onset"])
        score = Score.build(notes, bars, ticks_per_quarter, _one_line(self.title, MAX_TITLE))
        limits.check_limits(score)
        return replace(
            score,
            symbols=tuple(self._symbols(bars, ticks)),
            note_names=self.note_names,
            capo=self.capo,
            warnings=tuple(
                f"{problem} (bar {index + 1})" for problem, index in self.warnings.items()
            )[:MAX_WARNINGS],
        )

    def _symbols(self, bars: Sequence[Bar], ticks: Mapping[Time, int]) -> Iterator[WrittenSymbol]:
        for bar, drafted in zip(bars, self.bars, strict=True):
            for time in sorted(drafted.symbols) if drafted.symbols else ():
                if 0 <= ticks[time] < bar.duration:
                    text = _one_line(drafted.symbols[time], MAX_SYMBOL)
                    yield WrittenSymbol(bar.onset + ticks[time], text, time in drafted.corrections)

    def _metres(self) -> list[tuple[int, int]]:
        metres, metre = [], (4, 4)
        for bar in self.bars:
            if (
                bar.metre
                and bar.metre != metre
                and 0 < min(bar.metre) <= max(bar.metre) <= limits.MAX_BEATS
            ):
                metre = bar.metre
            metres.append(metre)
        return metres


def in_bar(error: ChordwiseError, index: int) -> ChordwiseError:
    """The same error, saying in which bar it was found."""
    return ChordwiseError(f"{error} (bar {index + 1})")


def exact(numerator: Time, denominator: int) -> Time:
    """A quotient, as a whole number if it is one."""
    quotient, remainder = divmod(numerator, denominator)
    return Fraction(numerator, denominator) if remainder else quotient


def _resolution(times: Iterable[Time], unit: int) -> int:
    """The fewest ticks to a quarter that fit all times. Past the limit, the finest are rounded."""
    ticks = USUAL_TICKS
    for needed in sorted({t.denominator * unit // gcd(t.numerator, unit) for t in times}):
        if lcm(ticks, needed) <= limits.MAX_TICKS_PER_QUARTER:
            ticks = lcm(ticks, needed)
    return ticks


def _usual_signature(fifths: int) -> int:
    """The enharmonic signature with at most seven sharps or flats."""
    return fifths if abs(fifths) <= 7 else (fifths + 5) % 12 - 5


def _check_range(values: Sequence[int], low: int, high: int, problem: str) -> None:
    if not all(low <= value <= high for value in set(values)):
        raise ChordwiseError(problem)


def _one_line(text: str, length: int) -> str:
    return (text if text.isalnum() else " ".join(text.split()))[:length]
