"""Telling the melody from the accompaniment, bar by bar.

A lead sheet's symbols describe the accompaniment. So a tune in single notes over chords is melody,
and so is a top note that moves while the notes under it stay. The top of a held chord is not.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from chordwise.commentary.lines import Flags, Indices, steps, trace_lines
from chordwise.score import Score
from chordwise.score.slices import Slices

_BROKEN_CHORD_LEAPS = 0.6  # the share of a line's moves in a bar


@dataclass(frozen=True, eq=False)
class Roles:
    """Each array has an entry for each note."""

    melody: Flags
    ornament: Flags  # a short single note between two steps, unless a chord brings it
    long: Flags  # lasts half a bar or more
    single: Flags  # not one of a chord in its line, though perhaps of an octave
    accompanied: Flags  # its bar has chords, whole or broken, rather than just a line or two


def find_roles(score: Score, slices: Slices) -> Roles:
    notes, lines = score.notes, trace_lines(score)
    pitch, own = notes["pitch"].astype(np.int64), np.arange(len(notes))
    bit = 1 << pitch % 12
    bar = np.searchsorted(score.bar_onsets, notes["onset"], side="right") - 1
    metre = np.array([float(each.metre_length) for each in score.bars]) * score.ticks_per_quarter
    long = notes["duration"] >= metre[bar] / 2
    in_chord = _spread(np.bitwise_or, lines.event, bit) != bit
    moment = np.searchsorted(slices.onsets, notes["onset"])
    struck = np.bincount(moment)[moment]
    tutti = struck >= 4

    # A strand is one line in one bar.
    strand = np.unique(bar << 32 | lines.line, return_inverse=True)[1]
    count = np.bincount(strand)[strand]
    height = np.bincount(strand, pitch)[strand] / count
    highest = height == _spread(np.maximum, bar, height)
    lowest = height == -_spread(np.maximum, bar, -height)
    into, out = steps(score, lines.previous, own), steps(score, own, lines.following)
    leaps = (out == 0) & ((pitch[lines.following] != pitch) | (lines.following == own))
    variety = _size(_spread(np.bitwise_or, strand, bit))
    many_notes = (variety >= 3) | (lowest & (variety == 2) & (count >= 4))
    broken = many_notes & (np.bincount(strand, leaps)[strand] >= _BROKEN_CHORD_LEAPS * count)
    broken &= ~_spread(np.minimum, strand, tutti)  # a leaping part of a hymn is just a part
    chordal = _spread(np.maximum, strand, in_chord | broken)
    over_chords = _spread(np.maximum, bar, chordal & ~highest)
    among_chords = _spread(np.maximum, bar, in_chord)
    tune = ~in_chord & np.where(highest, over_chords, ~lowest & ~broken & ~long & among_chords)

    top = highest & (pitch == _spread(np.maximum, lines.event, pitch))
    sounding = np.zeros(len(slices), dtype=np.int64)
    np.bitwise_or.at(sounding, slices.slice_index, (bit * ~top)[slices.note_index])
    under = sounding[moment]
    moves_alone = np.zeros(len(notes), dtype=np.bool_)
    for other in (lines.previous, lines.following):
        shared = under & under[other]
        thinned = (shared == under) | (shared == under[other])
        stays = np.where(tutti & tutti[other], under == under[other], thinned)
        moves_alone |= stays & (pitch[other] != pitch) & (bar[other] == bar)
    melody = tune | (top & moves_alone & ~long & (in_chord | ~broken))

    # Whoever doubles a short melody note, at any octave, plays the melody too.
    unison = np.unique(
        np.stack([notes["onset"], notes["duration"], bit]), axis=1, return_inverse=True
    )[1]
    doubles = _spread(np.maximum, unison.ravel(), melody) & ~long & ~lowest
    doubles &= pitch == _spread(np.maximum, lines.event, pitch)
    return Roles(
        melody=melody | doubles,
        ornament=~in_chord & ~long & (into != 0) & (out != 0) & (lowest | melody | (struck < 3)),
        long=long,
        single=~in_chord,
        accompanied=_spread(np.maximum, bar, chordal | (_size(under | bit) >= 3)),
    )


def _spread(combine: np.ufunc, group: Indices, values: NDArray[Any]) -> NDArray[Any]:
    """For each entry, the values of its whole group combined."""
    totals = np.zeros(group.max() + 1, dtype=values.dtype)
    totals[group] = values
    combine.at(totals, group, values)
    return totals[group]


def _size(pitch_classes: Indices) -> Indices:
    """The number of members in each set of twelve bits."""
    sizes: Indices = (pitch_classes[:, None] >> np.arange(12) & 1).sum(axis=1)
    return sizes
