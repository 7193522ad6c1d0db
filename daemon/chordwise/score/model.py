"""The Score: one array of notes and a row of bars.

Time is exact: whole ticks, with `Score.ticks_per_quarter` chosen by the reader so that every
tuplet fits. It runs in written order, with repeats not unfolded. Pitches are concert pitches.
"""

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

NOTE = np.dtype(
    [
        ("onset", np.int64),
        ("duration", np.int64),  # above 0; each notehead of a tied note is a row
        ("pitch", np.int16),  # MIDI number
        ("fifths", np.int16),  # spelling, as in `chordwise.theory.pitch`
        ("staff", np.int16),  # from 0 at the top of the score, counted across parts
        ("voice", np.int16),  # from 0 within the staff
        ("tied", np.bool_),  # held over from the previous notehead rather than struck
        ("fermata", np.bool_),
    ]
)

BarLine: TypeAlias = Literal["", "double", "final", "section"]
"""Empty for a plain line or a repeat sign. After a "section" break, another piece begins."""

# Making a fraction is slow, and a score has few different ones.
_fraction = lru_cache(maxsize=8192)(Fraction)


@dataclass(frozen=True, slots=True)
class Bar:
    """A bar as written: a pickup, each half of a split bar and each ending is one."""

    onset: int
    duration: int
    number: str
    beats: int = 4
    beat_type: int = 4
    key_signature: int = 0  # at concert pitch: sharps, or minus the number of flats
    line: BarLine = ""  # at its end

    @property
    def metre_length(self) -> Fraction:
        """Quarter notes in a full bar."""
        return _fraction(4 * self.beats, self.beat_type)

    @property
    def beat_length(self) -> Fraction:
        """Quarter notes in a beat, which is dotted in 6/8, 9/8, 6/4 and their like."""
        compound = self.beats > 3 and self.beats % 3 == 0
        return _fraction(12 if compound else 4, self.beat_type)


@dataclass(frozen=True, slots=True)
class Place:
    """A moment as the result table gives it."""

    bar: int
    bar_offset: Fraction
    bar_number: str
    beat: Fraction


@dataclass(frozen=True, slots=True)
class WrittenSymbol:
    """A chord symbol of the user's, which need not begin with a note.

    `text` is ``N.C.``, or has its root and bass in English ASCII at sounding pitch, and between
    them the suffix as it was written: ``Bb-7/Ab``.
    """

    onset: int
    text: str
    correction: bool = False  # a symbol of ours that the user edited, and so no part of a chart


@dataclass(frozen=True, eq=False)
class Score:
    """Pitched notes in order of onset and pitch, in bars that follow one another from tick 0."""

    notes: NDArray[np.void]
    bars: tuple[Bar, ...]
    ticks_per_quarter: int
    title: str = ""
    symbols: tuple[WrittenSymbol, ...] = ()  # in order, one at most for each tick
    note_names: str = ""  # the file's own setting: "german" or "solfege"
    capo: int = 0  # the fret, if all of the score is under one capo
    warnings: tuple[str, ...] = ()  # what the reader did not understand, each with its bar

    @classmethod
    def build(
        cls,
        notes: Iterable[tuple[Any, ...]] | NDArray[np.void],
        bars: Iterable[Bar],
        ticks_per_quarter: int,
        title: str = "",
    ) -> "Score":
        """Make a score from rows of `NOTE` in any order, leaving out notes without length."""
        array = notes if isinstance(notes, np.ndarray) else np.array(list(notes), dtype=NOTE)
        fields = ("voice", "staff", "tied", "fifths", "duration", "pitch", "onset")
        order = np.lexsort([array[field] for field in fields])
        array = array.take(order[array["duration"][order] > 0])  # faster than an index, for records
        array.flags.writeable = False
        return cls(array, tuple(bars), ticks_per_quarter, title)

    @property
    def end(self) -> int:
        """The tick of the last bar line."""
        return self.bars[-1].onset + self.bars[-1].duration if self.bars else 0

    @cached_property
    def bar_onsets(self) -> list[int]:
        return [bar.onset for bar in self.bars]

    @cached_property
    def bar_leads(self) -> tuple[Fraction, ...]:
        """For each bar, the quarter notes of its metre that pass before its first written moment.

        A short bar is an upbeat if it opens the piece, or if it follows a short bar that began on
        the downbeat and that it could complete.
        """
        leads = []
        room: Fraction | None = None
        for bar in self.bars:
            if bar.duration * bar.beat_type == 4 * bar.beats * self.ticks_per_quarter:
                leads.append(room := _fraction(0))
                continue
            length = self.quarters(bar.duration)
            missing = max(bar.metre_length - length, Fraction(0))
            upbeat = missing > 0 and (room is None or length <= room)
            leads.append(missing if upbeat else Fraction(0))
            room = Fraction(0) if upbeat else missing
        return tuple(leads)

    @cached_property
    def onsets(self) -> NDArray[np.int64]:
        """The ticks at which a notehead begins, each once and in order."""
        ticks = self._note_onsets
        return ticks.compress(np.diff(ticks, prepend=ticks[:1] - 1) != 0)

    @cached_property
    def _note_onsets(self) -> NDArray[np.int64]:
        return np.ascontiguousarray(self.notes["onset"])  # or each search would copy them

    def struck(self, start: int, stop: int) -> NDArray[np.void]:
        """The noteheads that begin from one tick until another."""
        first, last = self._note_onsets.searchsorted((start, stop)).tolist()
        return self.notes[first:last]

    def quarters(self, ticks: int) -> Fraction:
        return _fraction(int(ticks), self.ticks_per_quarter)

    def bar_index(self, tick: int) -> int:
        """The index in `bars` of the bar that holds a tick."""
        return max(bisect_right(self.bar_onsets, tick) - 1, 0)

    def place(self, tick: int) -> Place:
        index = self.bar_index(tick)
        bar = self.bars[index]
        offset = self.quarters(tick - bar.onset)
        position = self.bar_leads[index] + offset if self.bar_leads[index] else offset
        unit = bar.beat_length
        beats = position.numerator * unit.denominator, position.denominator * unit.numerator
        beat = _fraction(sum(beats), beats[1])
        return Place(index + 1, offset, bar.number, beat)
