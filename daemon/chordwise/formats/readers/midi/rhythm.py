"""Played times to written ones, in `UNIT` steps to the quarter note.

Each quarter note of a track takes the division that fits its onsets best, simple divisions being
preferred. Players and programs release notes early, so an end moves on to the next onset or beat
when it nearly reaches it.
"""

import numpy as np
from numpy.typing import NDArray

UNIT = 24
_DIVISIONS = np.array([1, 2, 4, 3, 6, 8])
_COSTS = np.array([0, 0.01, 0.02, 0.025, 0.045, 0.045])  # as a mean error, in quarter notes
_SIXTEENTH = UNIT // 4
_RELEASE = 0.1  # the share of a note that may be left silent
_SLACK = 0.1  # quarter notes by which an end may miss either way


def quantise(
    onsets: NDArray[np.float64], ends: NDArray[np.float64]
) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """The written onsets and ends of one track's notes, from times in quarter notes."""
    beats = np.unique(np.floor(onsets + 1 / 16), return_inverse=True)[1]
    fits = np.round(onsets * _DIVISIONS[:, None]) / _DIVISIONS[:, None]
    errors = np.array([np.bincount(beats, np.abs(fit - onsets)) for fit in fits])
    best = (errors / np.bincount(beats) + _COSTS[:, None]).argmin(axis=0)[beats]
    starts = np.round(fits[best, np.arange(len(onsets))] * UNIT).astype(np.int64)

    earliest = np.maximum((ends - _SLACK) * UNIT, starts + 1)
    later = np.append(np.unique(starts), np.inf)
    goals = np.minimum(later[np.searchsorted(later, earliest)], np.ceil(earliest / UNIT) * UNIT)
    rounded = np.round(ends * UNIT / _SIXTEENTH) * _SIXTEENTH
    reached = goals <= (ends + _SLACK + _RELEASE * (ends - onsets)) * UNIT
    shortest = np.minimum(goals, (starts // _SIXTEENTH + 1) * _SIXTEENTH)
    return starts, np.where(reached, goals, np.maximum(rounded, shortest)).astype(np.int64)
