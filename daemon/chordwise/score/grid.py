"""Li's preprocessing (2018, sections 4.3 and 5.3.1): filled rests and cutoff beats.

A part is one voice of one staff, and a column is one of the score's slices. Nothing here depends on
the order of the parts.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from chordwise.score.model import Score
from chordwise.score.slices import Slices, slice_score
from chordwise.support import deadline

Integers = NDArray[np.int64]


@dataclass(frozen=True, eq=False)
class Grid(Slices):
    """More about each slice. The second axis of a count is the spellings from `flattest` up."""

    bars: Integers  # index in `Score.bars`
    beats: NDArray[np.float64]  # from 0 on the downbeat
    lengths: NDArray[np.float64]  # the duration in beats
    flattest: int
    written: NDArray[np.int32]  # how many notes of each spelling sound
    filled: NDArray[np.int32]  # the same, once rests are filled
    bass: Integers  # the spelling of the lowest note, once rests are filled...
    bass_pitch: Integers  # ...and its MIDI number
    cutoffs: NDArray[np.bool_]  # where a bar begins or its lowest slowest part moves


def build_grid(score: Score) -> Grid:
    """The grid of a score that has at least one note."""
    notes, slices = score.notes, slice_score(score)
    onsets = slices.onsets
    first, after = np.searchsorted(onsets, [notes["onset"], notes["onset"] + notes["duration"]])
    bars = np.maximum(np.searchsorted(score.bar_onsets, onsets, side="right") - 1, 0)
    beat_ticks = np.array([float(bar.beat_length * score.ticks_per_quarter) for bar in score.bars])
    leads = np.array([float(lead * score.ticks_per_quarter) for lead in score.bar_leads])
    beats = (onsets - np.array(score.bar_onsets)[bars] + leads[bars]) / beat_ticks[bars]

    events = _Events.of(notes, first, bars)
    filled_first, filled_after = events.fill_rests(bars)
    filled_after = np.maximum(filled_after, after)
    flattest = int(notes["fifths"].min())
    spellings = notes["fifths"].astype(np.int64) - flattest
    lowest = _lowest_notes(notes, filled_first, filled_after, len(onsets))
    return Grid(
        **vars(slices),
        bars=bars,
        beats=beats.round(9),
        lengths=slices.durations / beat_ticks[bars],
        flattest=flattest,
        written=_count(spellings, first, after, len(onsets)),
        filled=_count(spellings, filled_first, filled_after, len(onsets)),
        bass=notes["fifths"][lowest].astype(np.int64),
        bass_pitch=notes["pitch"][lowest].astype(np.int64),
        cutoffs=events.cutoffs(bars),
    )


@dataclass(frozen=True, eq=False)
class _Events:
    """Each note or chord of each part, in order of part and time. A line is a part in one bar."""

    columns: Integers
    pitches: Integers  # the lowest of a chord
    opens_line: NDArray[np.bool_]
    of_note: Integers  # each note's event

    @classmethod
    def of(cls, notes: NDArray[np.void], columns: Integers, bars: Integers) -> "_Events":
        _, parts = np.unique(
            notes["staff"].astype(np.int64) * 2**16 + notes["voice"], return_inverse=True
        )
        _, lowest, of_note = np.unique(
            parts * len(bars) + columns, return_index=True, return_inverse=True
        )
        lines = parts[lowest] * (bars[-1] + 1) + bars[columns[lowest]]
        pitches = notes["pitch"][lowest].astype(np.int64)
        return cls(columns[lowest], pitches, np.diff(lines, prepend=-1) != 0, of_note)

    def fill_rests(self, bars: Integers) -> tuple[Integers, Integers]:
        """Each note's first column and the one after its last, when it takes over the rest after
        it, up to the bar line, and the rest before it that opens the bar.
        """
        bar = bars[self.columns]
        first = np.where(self.opens_line, np.searchsorted(bars, bar), self.columns)
        bar_end = np.searchsorted(bars, bar, side="right")
        after = np.where(np.roll(self.opens_line, -1), bar_end, np.roll(self.columns, -1))
        return first[self.of_note], after[self.of_note]

    def cutoffs(self, bars: Integers) -> NDArray[np.bool_]:
        """In each bar, the changes of the part that has fewest; of several, the lowest."""
        line = np.cumsum(self.opens_line) - 1
        moves = ~self.opens_line & (np.diff(self.pitches, prepend=0) % 12 != 0)
        height = np.bincount(line, self.pitches - self.pitches.min()) / np.bincount(line)
        slowness = np.bincount(line, moves) * 2**16 + height
        line_bars = bars[self.columns[self.opens_line]]
        least = np.full(bars[-1] + 1, np.inf)
        np.minimum.at(least, line_bars, slowness)
        cutoffs = np.diff(bars, prepend=-1) != 0
        cutoffs[self.columns[moves & (slowness == least[line_bars])[line]]] = True
        return np.asarray(cutoffs)


def _count(kinds: Integers, first: Integers, after: Integers, columns: int) -> NDArray[np.int32]:
    changes = np.zeros((columns + 1, kinds.max() + 1), dtype=np.int32)
    np.add.at(changes, (first, kinds), 1)
    np.add.at(changes, (after, kinds), -1)
    return changes.cumsum(axis=0, dtype=np.int32)[:-1]


def _lowest_notes(
    notes: NDArray[np.void], first: Integers, after: Integers, columns: int
) -> Integers:
    """For each column, the index of a note with the pitch and spelling of its lowest."""
    _, examples, kinds = np.unique(
        notes["pitch"].astype(np.int64) * 2**16 + notes["fifths"],
        return_index=True,
        return_inverse=True,
    )
    lowest = np.zeros(columns, dtype=np.int64)
    for kind in reversed(range(len(examples))):
        deadline.check()
        alike = kinds == kind
        changes = np.bincount(first[alike], minlength=columns + 1)
        changes -= np.bincount(after[alike], minlength=columns + 1)
        lowest[changes.cumsum()[:-1] > 0] = examples[kind]
    return lowest
