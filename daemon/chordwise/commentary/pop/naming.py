"""Cutting each bar where its chord changes, and naming the pieces.

A bar is divided into cells at the moments where a symbol could change. Every run of cells is
compared with every chord type on every root, and the cheapest way to cover the bar wins. Costs are
in beats of one sounding note, with every bar scaled to four beats of a four-note chord, so that an
arpeggio weighs as much as a held chord. Pitch classes are counted from the bass throughout, which
makes the result the same in every key.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from chordwise import deadline
from chordwise.commentary.lines import Flags, Indices
from chordwise.commentary.pop.chord_types import CHORD_TYPES, ChordType
from chordwise.commentary.pop.roles import find_roles
from chordwise.score import Score
from chordwise.score.slices import slice_score
from chordwise.theory.pitch import pitch_class

Weights = NDArray[np.float64]

_MOST_CELLS = 16  # a longer bar is taken in several pieces
_CHANGE, _CHANGE_AT_LABEL = 1.2, 0.8
_ORNAMENT, _MELODY = 0.25, 0.1  # the weight of such a note against a chord that lacks it
_INVERSION, _FOREIGN_BASS, _MOVED_BASS = 0.14, 0.24, 0.9
_OTHER_ROOT = 0.02  # than the labeller's
_NO_NOTE = 1000

_NAMES = [(root, kind) for kind in CHORD_TYPES for root in range(12)]
_ROOTS = np.array([root for root, _ in _NAMES])


def _table(chosen: Callable[[ChordType], Iterable[int]]) -> Weights:
    """(12, names): 1 where a pitch class above the bass is among the chosen intervals."""
    table = np.zeros((12, len(_NAMES)))
    for index, (root, kind) in enumerate(_NAMES):
        table[[(root + pitch_class(interval)) % 12 for interval in chosen(kind)], index] = 1
    return table


_TRIAD = (0, 4, -3, 1)
_OUTSIDE = 1 - _table(lambda kind: kind.needed + kind.optional)
_CORE = _table(lambda kind: set(kind.needed).intersection(_TRIAD))
_COLOUR = _table(lambda kind: set(kind.needed).difference(_TRIAD))
_OPTIONAL = _table(lambda kind: set(kind.optional).intersection((1,)))
_DENIED = _table(lambda kind: (4, -3) if kind.suffix == "5" else ())
# A bass outside the triad is written after the slash, and not in the suffix too: C/B, not Cmaj7/B.
_SLASH = np.select(
    [_ROOTS == 0, _OUTSIDE[0] == 1, _COLOUR[0] == 1], [0, _FOREIGN_BASS, _FOREIGN_BASS], _INVERSION
)
_RARITY = np.array([kind.rarity for _, kind in _NAMES]) + _SLASH


@dataclass(frozen=True, slots=True)
class Named:
    """A chord from tick `onset`, with pitch classes for root and bass.

    `kind` is None in a bar too thin to judge, where the labeller's chord should stand.
    """

    onset: int
    root: int = 0
    kind: ChordType | None = None
    bass: int = 0


@dataclass(frozen=True, eq=False)
class _Cells:
    """Each array has a row for each cell; weights have a column for each pitch class."""

    onset: Indices
    length: Weights
    accompaniment: Weights
    upper: Weights  # the accompaniment without the lowest note
    melody: Weights
    held_bass: Weights
    lowest: Indices
    label_root: Weights
    at_label: Flags
    accompanied: Flags


def name_chords(score: Score, onsets: Indices, roots: Indices, fixed: Indices) -> Iterator[Named]:
    """The chords in order, given the labels' ticks and roots. One begins at each `fixed` tick."""
    cells = _cells(score, onsets, roots)
    bar = np.searchsorted(score.bar_onsets, cells.onset, side="right")
    opens = np.flatnonzero((np.diff(bar, prepend=-1) != 0) | np.isin(cells.onset, fixed))
    for first, last in pairwise([*opens.tolist(), len(bar)]):
        for start in range(first, last, _MOST_CELLS):
            deadline.check()
            window = slice(start, min(start + _MOST_CELLS, last))
            if cells.accompanied[start] and cells.accompaniment[window].any():
                yield from _cover(cells, window)
            else:
                yield from map(Named, cells.onset[window].tolist())


def _cells(score: Score, onsets: Indices, roots: Indices) -> _Cells:
    slices = slice_score(score)
    roles, where, note = find_roles(score, slices), slices.slice_index, slices.note_index
    notes = score.notes[note]
    heard = np.minimum(
        notes["onset"] + notes["duration"] - slices.onsets[where], slices.durations[where]
    )
    weight = heard * np.where(roles.ornament[note], _ORNAMENT, 1)
    harmonic = ~roles.melody[note]
    lowest = np.full(len(slices), _NO_NOTE)
    np.minimum.at(lowest, where[harmonic], notes["pitch"][harmonic])
    is_bass = notes["pitch"] == lowest[where]

    bar = np.searchsorted(score.bar_onsets, slices.onsets, side="right") - 1
    beat = np.array([float(each.beat_length) for each in score.bars]) * score.ticks_per_quarter
    lead = np.array([float(each) for each in score.bar_leads]) * score.ticks_per_quarter
    on_beat = (slices.onsets - np.array(score.bar_onsets)[bar] + lead[bar]) % beat[bar] == 0
    struck = np.bincount(where, harmonic & (notes["onset"] == slices.onsets[where]))
    at_label = np.isin(slices.onsets, onsets)
    opens = at_label | (np.diff(bar, prepend=-1) != 0) | (struck >= np.where(on_beat, 1, 3))
    first = np.flatnonzero(opens)

    def weights(chosen: Flags) -> Weights:
        table = np.zeros((len(slices), 12))
        np.maximum.at(table, (where[chosen], notes["pitch"][chosen] % 12), weight[chosen])
        return np.add.reduceat(table, first)

    label = np.maximum(np.searchsorted(onsets, slices.onsets[first], side="right") - 1, 0)
    length = np.add.reduceat(slices.durations, first).astype(np.float64)
    return _Cells(
        onset=slices.onsets[first],
        length=length,
        accompaniment=weights(harmonic),
        upper=weights(harmonic & ~is_bass),
        melody=weights(~harmonic),
        held_bass=weights(harmonic & is_bass & roles.long[note]),
        lowest=np.minimum.reduceat(lowest, first),
        label_root=np.eye(12)[roots[label]] * length[:, None],
        at_label=at_label[first],
        accompanied=roles.accompanied[np.searchsorted(score.notes["onset"], slices.onsets[first])],
    )


def _cover(cells: _Cells, window: slice) -> list[Named]:
    count = window.stop - window.start
    starts, stops = np.triu_indices(count + 1, 1)
    costs, basses = _costs(cells, window, starts, stops)
    names = costs.argmin(axis=1)
    totals = costs.min(axis=1) + np.where(cells.at_label[window], _CHANGE_AT_LABEL, _CHANGE)[starts]
    best: list[tuple[float, tuple[int, ...]]] = [(0.0, ()), *[(np.inf, ())] * count]
    for run, (start, stop, cost) in enumerate(zip(starts, stops, totals.tolist(), strict=True)):
        best[stop] = min(best[stop], (round(best[start][0] + cost, 6), (*best[start][1], run)))
    chords = []
    for run in best[-1][1]:
        (root, kind), bass = _NAMES[names[run]], int(basses[run])
        chords.append(Named(int(cells.onset[window][starts[run]]), (bass + root) % 12, kind, bass))
    return chords


def _costs(
    cells: _Cells, window: slice, starts: Indices, stops: Indices
) -> tuple[Weights, Indices]:
    """(runs, names) the cost of each name for each run of cells, and the runs' basses."""
    cell = np.arange(window.stop - window.start)
    inside = (cell >= starts[:, None]) & (cell < stops[:, None])
    lowest = np.where(inside, cells.lowest[window], _NO_NOTE).min(axis=1)
    opening = cells.lowest[window][starts]
    silent = lowest == _NO_NOTE
    basses = np.where(opening - lowest > 9, lowest, opening) % 12  # the bass may come in late
    from_bass = (basses[:, None] + np.arange(12)) % 12
    beat = cells.length[window].sum() / 4
    unit = cells.accompaniment[window].sum() / 14

    def total(weights: Weights, scale: float) -> Weights:
        return np.take_along_axis(inside @ weights[window], from_bass, axis=1) / scale

    length = (inside @ cells.length[window] / beat)[:, None]
    accompaniment, melody = total(cells.accompaniment, unit), total(cells.melody, beat)
    # What a note of the chord weighs here: the second heaviest, as the bass may outweigh the rest.
    full = np.maximum(np.sort(accompaniment, axis=1)[:, -2:-1], length / 2)
    absent = np.maximum(full - 4 * (accompaniment + melody), 0)
    faint = np.maximum(full - accompaniment, 0)
    above = accompaniment.copy()
    above[:, 0] = total(cells.upper, unit)[:, 0]
    held = total(cells.held_bass, beat)
    moved = held.sum(axis=1) - held[:, 0] - held[:, 7]  # a bass may alternate with its fifth
    agreed = total(cells.label_root, beat)
    costs = (
        (above + _MELODY * melody) @ _OUTSIDE
        + absent @ (0.6 * _CORE + 0.04 * _OPTIONAL)
        + 0.6 * faint @ _COLOUR
        + melody @ _DENIED
        + length * _RARITY
        + _MOVED_BASS * moved[:, None]
        + _OTHER_ROOT * (length - agreed[:, _ROOTS])
    )
    costs[silent] = np.inf
    return costs.round(6), basses
