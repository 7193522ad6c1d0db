"""Cutting each bar where its chord changes, and naming the pieces.

Every run of a bar's `cells` is compared with every chord type on every root, and the cheapest way
to cover the bar wins. Costs are in beats of one sounding note, with every bar scaled to four beats
of a full chord, so that an arpeggio weighs as much as a held chord. Pitch classes are counted from
the bass throughout, which makes the result the same in every key.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from chordwise.commentary.lines import Indices
from chordwise.commentary.pop.cells import NO_NOTE, Cells, Weights, find_cells
from chordwise.commentary.pop.chord_types import CHORD_TYPES, ChordType
from chordwise.score import Score
from chordwise.support import deadline
from chordwise.theory.pitch import pitch_class

_MOST_CELLS = 16  # a longer bar is taken in several pieces
_BAR_WEIGHT = 14  # four beats of three or four notes
_CHANGE, _CHANGE_AT_LABEL = 1.2, 0.5
# The cost of a beat...
_MELODY = 0.1  # of melody outside the chord; of accompaniment, it is 1
_NO_CORE, _NO_FIFTH = 0.6, 0.04  # without a needed note of the triad, or an optional fifth
_FAINT_COLOUR = 1.1  # by which any other needed note falls short in the accompaniment
_LACKING = 0.5  # of a chord struck without a needed note
_INVERSION, _FOREIGN_BASS = 0.14, 0.24
_MOVED_BASS = 0.9  # of a firm bass other than the one named
_OTHER_ROOT = 0.04  # on another root than the labeller's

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
_RARITY = np.array([kind.rarity * (3 if root else 1) for root, kind in _NAMES]) + _SLASH
_RARITY[(_OUTSIDE[0] == 1) & np.isin(_ROOTS, (3, 4))] = np.inf  # Em/C is Cmaj7
_RARITY[(_OUTSIDE[0] == 1) & _DENIED.any(axis=0)] = np.inf  # a power chord has no other note


@dataclass(frozen=True, slots=True)
class Named:
    """A chord from tick `onset`, with pitch classes for root and bass.

    `kind` is None in a bar too thin to judge, where the labeller's chord should stand.
    """

    onset: int
    root: int = 0
    kind: ChordType | None = None
    bass: int = 0


def name_chords(score: Score, onsets: Indices, roots: Indices, fixed: Indices) -> Iterator[Named]:
    """The chords in order, given the labels' ticks and roots. One begins at each `fixed` tick."""
    cells = find_cells(score, onsets, roots, fixed)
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


def _cover(cells: Cells, window: slice) -> list[Named]:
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


def _costs(cells: Cells, window: slice, starts: Indices, stops: Indices) -> tuple[Weights, Indices]:
    """(runs, names) the cost of each name for each run of cells, and the runs' basses."""
    cell = np.arange(window.stop - window.start)
    inside = (cell >= starts[:, None]) & (cell < stops[:, None])
    lowest = np.where(inside, cells.lowest[window], NO_NOTE).min(axis=1)
    opening = cells.opening[window][starts]
    silent = lowest == NO_NOTE
    basses = np.where(opening - lowest > 9, lowest, opening) % 12  # the bass may come in late
    from_bass = (basses[:, None] + np.arange(12)) % 12
    beat = cells.length[window].sum() / 4
    unit = cells.accompaniment[window].sum() / _BAR_WEIGHT

    def total(weights: Weights, scale: float) -> Weights:
        return np.take_along_axis(inside @ weights[window], from_bass, axis=1) / scale

    length = inside @ cells.length[window] / beat
    accompaniment, melody = total(cells.accompaniment, unit), total(cells.melody, beat)
    # What a note of the chord weighs here: the second heaviest, as the bass may outweigh the rest.
    full = np.maximum(np.sort(accompaniment, axis=1)[:, -2:-1], length / 2)
    # A trace anywhere is enough for the triad, but a colour must have much of its weight.
    absent = np.maximum(np.minimum(full, length) - 4 * (accompaniment + melody), 0)
    faint = np.maximum(0.7 * full - accompaniment, 0)
    above = accompaniment.copy()
    above[:, 0] = total(cells.upper, unit)[:, 0]
    held = total(cells.firm_bass, beat)
    moved = held.sum(axis=1) - held[:, 0] - held[:, 7]  # a bass may alternate with its fifth
    agreed = total(cells.label_root, beat)
    costs = (
        (above + _MELODY * melody) @ _OUTSIDE
        + absent @ (_NO_CORE * _CORE + _NO_FIFTH * _OPTIONAL)
        + _FAINT_COLOUR * faint @ _COLOUR
        + _LACKING * total(cells.lacking, beat)[:, 1:] @ (_CORE + _COLOUR)[1:]
        + melody @ _DENIED
        + length * _RARITY
        + _MOVED_BASS * moved[:, None]
        + _OTHER_ROOT * (length - agreed[:, _ROOTS])
    )
    costs[silent] = np.inf
    return costs.round(6), basses
