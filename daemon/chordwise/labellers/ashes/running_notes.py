"""The clean-up that Li 2018 proposes in section 5.4.1: removing chords formed by running notes.

Each group of the horizontal merge keeps one of its own chords or gives way to a chord of a group
nearby. A chord earns for the notes that it explains and pays for those that it lacks, and a change
of chord costs more the weaker its place in the bar, so a brief chord off the beat cannot survive.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from chordwise.decoding.viterbi import Scores, viterbi
from chordwise.labellers.ashes.merging import Group, ranked_chords
from chordwise.score import Score
from chordwise.score.grid import Grid
from chordwise.support import deadline
from chordwise.theory.chord import Chord, Quality

# Set by trial.
_CANDIDATES = 3  # of each group
_REACH = 8  # groups either way


@dataclass(frozen=True, slots=True)
class _Costs:
    """Per beat, where explaining every note earns 1. Set by trial on the validation split."""

    filled_share: float = 0.5  # what a filled rest counts for, against a written note
    root_in_bass: float = 0.05
    no_root: float = 0.3
    no_third: float = 0.15
    no_fifth: float = 0.05
    no_seventh: float = 0.1
    foreign_tone: float = 0.1  # a missing tone that the music around it alters
    minor: float = 0.01
    diminished: float = 0.05
    dominant_seventh: float = 0.05
    leading_seventh: float = 0.15
    other_seventh: float = 0.2
    chromatic: float = 0.2
    change_at_half_bar: float = 0.05  # on a bar line it is free
    change_on_beat: float = 0.1
    change_off_beat: float = 0.15
    change_without_cutoff: float = 0.05

    def of_quality(self, quality: Quality) -> float:
        return {
            Quality.MAJOR: 0.0,
            Quality.MINOR: self.minor,
            Quality.DIMINISHED: self.diminished,
            Quality.DOMINANT_SEVENTH: self.dominant_seventh,
            Quality.DIMINISHED_SEVENTH: self.leading_seventh,
            Quality.HALF_DIMINISHED_SEVENTH: self.leading_seventh,
            Quality.MINOR_SEVENTH: self.other_seventh,
            Quality.MAJOR_SEVENTH: self.other_seventh,
        }.get(quality, self.chromatic)


_COSTS = _Costs()


def main_harmonies(score: Score, grid: Grid, groups: Sequence[Group]) -> list[tuple[int, Chord]]:
    """The first column and the chord of each harmony that is left."""
    chords, layers = _candidates(grid, groups)
    starts = np.array([group.start for group in groups])
    fits = _fits(score, grid, starts, chords, layers)
    changes = _change_costs(score, grid)[starts]
    path = viterbi(fits, lambda t: -changes[t] * (layers[t - 1][:, None] != layers[t]))
    chosen = layers[np.arange(len(layers)), path]
    kept = np.flatnonzero(np.diff(chosen, prepend=-1))
    return [(int(starts[group]), chords[chosen[group]]) for group in kept]


def _candidates(grid: Grid, groups: Sequence[Group]) -> tuple[list[Chord], NDArray[np.int64]]:
    """All the chords, and for each group the numbers of its own and its neighbours', in a row."""
    numbers: dict[Chord, int] = {}
    own = []
    for group in groups:
        deadline.check()
        ranked = ranked_chords(grid, group)[:_CANDIDATES] * _CANDIDATES
        own.append([numbers.setdefault(chord, len(numbers)) for chord in ranked[:_CANDIDATES]])
    around = np.arange(len(groups))[:, None] + np.arange(-_REACH, _REACH + 1)
    layers = np.sort(np.array(own)[around.clip(0, len(groups) - 1)].reshape(len(groups), -1))
    repeats = np.diff(layers, prepend=-1) == 0
    layers = np.take_along_axis(layers, repeats.argsort(kind="stable"), axis=1)
    return list(numbers), layers[:, : (~repeats).sum(axis=1).max()]


def _fits(
    score: Score,
    grid: Grid,
    starts: NDArray[np.int64],
    chords: Sequence[Chord],
    layers: NDArray[np.int64],
) -> Scores:
    """(group, candidate): what a chord earns over a group."""
    # Every tone of a candidate, and its alteration either way, is within this of a written note.
    margin = 24
    weights = (1 - _COSTS.filled_share) * grid.written + _COSTS.filled_share * grid.filled
    weights /= weights.sum(axis=1, keepdims=True)

    def by_group(columns: Scores) -> Scores:
        return np.pad(np.add.reduceat(columns, starts), ((0, 0), (margin, margin)))

    lengths = grid.lengths[:, None]
    beats = np.add.reduceat(grid.lengths, starts)[:, None]
    sounding = by_group(weights * lengths)
    bass = by_group((grid.bass[:, None] - grid.flattest == np.arange(weights.shape[1])) * lengths)
    in_beat = by_group(_sounding_in_beat(grid) * lengths)
    nearby = np.pad(_sounding_nearby(grid)[grid.bars[starts]], ((0, 0), (margin, margin)))
    signatures = np.array([bar.key_signature for bar in score.bars])[grid.bars[starts]]
    spellings = np.arange(nearby.shape[1]) + grid.flattest - margin
    nearby = nearby + 0.5 * (abs(spellings - signatures[:, None] - 2) <= 3)
    foreign = nearby < np.maximum(np.roll(nearby, 7, axis=1), np.roll(nearby, -7, axis=1))

    tones = np.array([(chord.tones * 2)[:4] for chord in chords]) - grid.flattest + margin
    sizes = np.array([len(chord.tones) for chord in chords])[layers]
    fits: Scores = -np.array([_COSTS.of_quality(chord.quality) for chord in chords])[layers] * beats
    rows = np.arange(len(starts))[:, None]
    for place, lack in enumerate(
        (_COSTS.no_root, _COSTS.no_third, _COSTS.no_fifth, _COSTS.no_seventh)
    ):
        at = rows, tones[layers, place]
        earned = sounding[at] + _COSTS.root_in_bass * (place == 0) * bass[at]
        paid = (beats - in_beat[at]) * (lack + _COSTS.foreign_tone * foreign[at])
        fits += (earned - paid) * (place < sizes)
    return fits


def _sounding_in_beat(grid: Grid) -> NDArray[np.bool_]:
    """(column, spelling): whether it sounds at some time in the column's beat."""
    opens = (np.diff(grid.bars, prepend=-1) != 0) | (np.diff(grid.beats // 1, prepend=-1) != 0)
    sounding = np.add.reduceat(grid.filled, np.flatnonzero(opens)) > 0
    return np.asarray(sounding[opens.cumsum() - 1])


def _sounding_nearby(grid: Grid) -> NDArray[np.int64]:
    """(bar, spelling): in how many columns it sounds, in that bar and those on either side."""
    counts = np.zeros((grid.bars[-1] + 3, grid.written.shape[1]), dtype=np.int64)
    np.add.at(counts, grid.bars + 1, grid.written > 0)
    return np.asarray(counts[:-2] + counts[1:-1] + counts[2:])


def _change_costs(score: Score, grid: Grid) -> Scores:
    """For each column, the cost of a new chord there."""
    half_bars = np.array([float(bar.metre_length / bar.beat_length / 2) for bar in score.bars])
    on_beat = grid.beats % 1 == 0
    by_metre = np.select(
        [
            np.diff(grid.bars, prepend=-1) != 0,
            on_beat & (grid.beats == half_bars[grid.bars]),
            on_beat,
        ],
        [0.0, _COSTS.change_at_half_bar, _COSTS.change_on_beat],
        _COSTS.change_off_beat,
    )
    return np.asarray(by_metre + _COSTS.change_without_cutoff * ~grid.cutoffs)
