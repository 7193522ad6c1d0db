"""The score divided at every moment where a symbol could change, with what sounds in between.

A cell opens with a bar, a beat on which the accompaniment plays, or a chord struck off the beat. A
label counts as one more note struck, and always opens a cell if it is pinned or its bar has no
accompaniment. Weights are ticks of sounding time.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from chordwise.commentary.lines import Flags, Indices
from chordwise.commentary.pop.roles import find_roles
from chordwise.score import Score
from chordwise.score.slices import slice_score

Weights = NDArray[np.float64]

NO_NOTE = 1000
_ORNAMENT = 0.25  # the weight of a passing or neighbour note


@dataclass(frozen=True, eq=False)
class Cells:
    """Each array has a row for each cell, and weights have a column for each pitch class."""

    onset: Indices
    length: Weights  # one column
    at_label: Flags
    accompanied: Flags
    opening: Indices  # the accompaniment's lowest pitch at the start, or NO_NOTE
    lowest: Indices  # and in the whole cell
    accompaniment: Weights
    upper: Weights  # the accompaniment without its lowest note
    firm_bass: Weights  # the lowest note where it is held, or brings a new chord
    melody: Weights
    lacking: Weights  # the notes that a chord, struck in full, does not have
    label_root: Weights


def find_cells(score: Score, onsets: Indices, roots: Indices, fixed: Indices) -> Cells:
    """`onsets` are the labels' ticks, `roots` their pitch classes, `fixed` the pinned ticks."""
    slices = slice_score(score)
    roles, where, note = find_roles(score, slices), slices.slice_index, slices.note_index
    onset, pitch = score.notes["onset"][note], score.notes["pitch"][note].astype(np.int64)
    remaining = onset + score.notes["duration"][note] - slices.onsets[where]
    weight = np.minimum(remaining, slices.durations[where])
    weight = weight * np.where(roles.ornament[note], _ORNAMENT, 1)

    def by_slice(chosen: Flags) -> Weights:
        table = np.zeros((len(slices), 12))
        np.maximum.at(table, (where[chosen], pitch[chosen] % 12), weight[chosen])
        return table

    harmonic = ~roles.melody[note]
    lowest = np.full(len(slices), NO_NOTE)
    np.minimum.at(lowest, where[harmonic], pitch[harmonic])
    is_bass = harmonic & (pitch == lowest[where])
    accompaniment, melody = by_slice(harmonic), by_slice(~harmonic)
    upper, silent = by_slice(harmonic & ~is_bass), accompaniment + melody == 0
    struck = np.bincount(where, harmonic & (onset == slices.onsets[where]))
    full_chord = ((~silent).sum(axis=1) >= 3) & (struck >= 2)
    new_chord = np.zeros_like(full_chord)
    new_chord[full_chord] = np.diff(upper[full_chord] > 0, axis=0, prepend=False).any(axis=1)
    firm = is_bass & (roles.long[note] | (roles.single[note] & new_chord[where]))

    at_label = np.isin(slices.onsets, onsets)
    accompanied = roles.accompanied[np.searchsorted(score.notes["onset"], slices.onsets)]
    opens = struck + at_label >= _notes_to_open(score, slices.onsets)
    first = np.flatnonzero(opens | (at_label & ~accompanied) | np.isin(slices.onsets, fixed))
    label = np.maximum(np.searchsorted(onsets, slices.onsets[first], side="right") - 1, 0)
    durations = slices.durations.astype(np.float64)[:, None]
    length = np.add.reduceat(durations, first)
    return Cells(
        onset=slices.onsets[first],
        length=length,
        at_label=at_label[first],
        accompanied=accompanied[first],
        opening=lowest[first],
        lowest=np.minimum.reduceat(lowest, first),
        accompaniment=np.add.reduceat(accompaniment, first),
        upper=np.add.reduceat(upper, first),
        firm_bass=np.add.reduceat(by_slice(firm), first),
        melody=np.add.reduceat(melody, first),
        lacking=np.add.reduceat(silent * full_chord[:, None] * durations, first),
        label_root=np.eye(12)[roots[label]] * length,
    )


def _notes_to_open(score: Score, onsets: Indices) -> Indices:
    """How many notes of the accompaniment must be struck at each onset to open a cell."""
    bar = np.searchsorted(score.bar_onsets, onsets, side="right") - 1
    beat = np.array([float(each.beat_length) for each in score.bars]) * score.ticks_per_quarter
    lead = np.array([float(each) for each in score.bar_leads]) * score.ticks_per_quarter
    on_beat = (onsets - np.array(score.bar_onsets)[bar] + lead[bar]) % beat[bar] == 0
    return np.select([np.diff(bar, prepend=-1) != 0, on_beat], [0, 1], 3)
