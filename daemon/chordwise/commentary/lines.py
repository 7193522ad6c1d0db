"""Melodic lines: which notehead comes before and after each one.

A line is one voice of one staff, and an event is the notes that begin together in it. Ties are
never consulted, because some hosts hide them: a tied note is a note repeated.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from chordwise.score import Score

Indices = NDArray[np.int64]
Flags = NDArray[np.bool_]

_AUGMENTED_SECOND = 9  # in fifths
_PITCH_ROOM = 1 << 17  # keeps the pitches of different events apart when both are one number
_LONGEST_REST = 2  # quarter notes; after a longer one a line starts afresh


@dataclass(frozen=True, eq=False)
class Lines:
    """For each note of a score: its line, its event, and its neighbours (itself if it has none)."""

    line: Indices
    event: Indices
    previous: Indices
    following: Indices


def trace_lines(score: Score) -> Lines:
    """Where a voice breaks off, its neighbour is looked for in the rest of the staff."""
    staff = score.notes["staff"].astype(np.int64)
    in_voice = _trace(score, staff << 16 | score.notes["voice"])
    if not score.notes["voice"].any():
        return in_voice
    in_staff, own = _trace(score, staff), np.arange(len(staff))
    return Lines(
        in_voice.line,
        in_voice.event,
        np.where(in_voice.previous == own, in_staff.previous, in_voice.previous),
        np.where(in_voice.following == own, in_staff.following, in_voice.following),
    )


def steps(score: Score, start: Indices, end: Indices) -> Indices:
    """For each pair of notes, 1 if they rise by a step, -1 if they fall by one, and otherwise 0."""
    pitch, fifths = score.notes["pitch"], score.notes["fifths"]
    distance = (pitch[end] - pitch[start]).astype(np.int64)
    augmented = (np.abs(distance) == 3) & (np.abs(fifths[end] - fifths[start]) == _AUGMENTED_SECOND)
    return np.where((np.abs(distance) <= 2) | augmented, np.sign(distance), 0)


def _trace(score: Score, line: Indices) -> Lines:
    """Chords of one size are joined note for note; otherwise a note goes to the nearest pitch."""
    order = np.argsort(line, kind="stable")
    notes, sorted_line = score.notes[order], line[order]
    onsets = notes["onset"]
    opens = (np.diff(sorted_line, prepend=-1) != 0) | (np.diff(onsets, prepend=-1) != 0)
    event, first = opens.cumsum() - 1, np.flatnonzero(opens)
    size = np.diff(first, append=len(order))
    rest = onsets[first[1:]] - np.maximum.reduceat(onsets + notes["duration"], first)[:-1]
    joined = (np.diff(sorted_line[first]) == 0) & (rest <= _LONGEST_REST * score.ticks_per_quarter)
    keys, own = event * _PITCH_ROOM + notes["pitch"], np.arange(len(order))

    def neighbours(direction: int, exists: Flags) -> Indices:
        other = event + direction * exists[event]
        low, high = first[other], first[other] + size[other] - 1
        wanted = keys + (other - event) * _PITCH_ROOM
        above = np.clip(np.searchsorted(keys, wanted), low, high)
        below = np.maximum(above - 1, low)
        nearest = np.where(
            np.abs(keys[above] - wanted) <= np.abs(keys[below] - wanted), above, below
        )
        found: Indices = order[
            np.where(size[other] == size[event], low + own - first[event], nearest)
        ]
        return found

    place = np.argsort(order)
    previous = neighbours(-1, np.append(False, joined))
    following = neighbours(1, np.append(joined, False))
    return Lines(line, event[place], previous[place], following[place])
