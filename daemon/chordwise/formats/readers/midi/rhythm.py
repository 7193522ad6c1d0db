"""Played times to written ones, in `UNIT` steps to the quarter note.

The notes of a spread chord are brought together, and a chord that just misses a beat or half beat
is put on it. Each quarter note of a line then takes the division that fits its onsets best, simple
divisions being preferred. Players and programs release notes early, so an end moves on to the next
onset or beat when it nearly reaches it. Constants are in quarter notes.
"""

import numpy as np
from numpy.typing import NDArray

from chordwise.formats.readers.midi.playing import PlayedLine, Times

UNIT = 24
_DIVISIONS = np.array([1, 2, 4, 3, 6, 8])
_COSTS = np.array([0, 0.01, 0.02, 0.025, 0.045, 0.045])  # as a mean error
_SIXTEENTH = UNIT // 4
_RELEASE = 0.1  # the share of a note that may be left silent
_SLACK = 0.12  # by which an onset or an end may miss either way: just under a 32nd
_TOGETHER = 0.04  # between onsets that are one, however short the notes
_OVERLAP = 0.15  # for which a note of a spread chord is held with the next
_WIDEST_SPREAD = 0.5
_ALONE = 0.2  # from the chords on either side, for a chord that is in no run
_LONG = 0.4
_FEWEST_CHORDS = 8  # to tell whether there was a click


def quantise(line: PlayedLine) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """The written onsets and ends of a line's notes."""
    onsets, lag = _meant_onsets(line)
    beats = np.unique(np.floor(onsets + 1 / 16), return_inverse=True)[1]
    fits = np.round(onsets * _DIVISIONS[:, None]) / _DIVISIONS[:, None]
    errors = np.array([np.bincount(beats, np.abs(fit - onsets)) for fit in fits])
    best = (errors / np.bincount(beats) + _COSTS[:, None]).argmin(axis=0)[beats]
    starts = np.round(fits[best, np.arange(len(onsets))] * UNIT).astype(np.int64)

    ends = line.ends - max(lag, 0)
    earliest = np.maximum((ends - _SLACK) * UNIT, starts + 1)
    later = np.append(np.unique(starts), np.inf)
    goals = np.minimum(later[np.searchsorted(later, earliest)], np.ceil(earliest / UNIT) * UNIT)
    rounded = np.round(ends * UNIT / _SIXTEENTH) * _SIXTEENTH
    latest = line.ends + np.maximum(onsets - line.onsets, max(-lag, 0))
    reached = goals <= (latest + _SLACK + _RELEASE * (ends - onsets)) * UNIT
    shortest = np.minimum(goals, (starts // _SIXTEENTH + 1) * _SIXTEENTH)
    return starts, np.where(reached, goals, np.maximum(rounded, shortest)).astype(np.int64)


def follows_click(onsets: Times) -> bool:
    """Whether onsets gather at some division of the beat more than chance would have them."""
    onsets = np.sort(onsets)
    chords = onsets[np.diff(onsets, prepend=-1) > _SLACK]
    if len(chords) < _FEWEST_CHORDS:
        return True
    gathering = np.abs(np.exp(2j * np.pi * _DIVISIONS[:, None] * chords).mean(axis=1))
    return bool(gathering.max() > 0.15 + 1.5 / np.sqrt(len(chords)))


def _meant_onsets(line: PlayedLine) -> tuple[Times, float]:
    """The time of each note's chord, and how far the player usually is behind the beat."""
    gaps = np.diff(line.onsets, prepend=-1)
    held = np.append(0, line.releases[:-1]) - line.onsets > _OVERLAP
    firsts = np.flatnonzero((gaps > _SLACK) | ((gaps > _TOGETHER) & ~held))
    sizes = np.diff(firsts, append=len(gaps))
    first, last = line.onsets[firsts], line.onsets[firsts + sizes - 1]

    middles = (first + last) / 2
    on_beat = np.abs(middles - np.round(middles)) <= (last - first) / 2 + _SLACK
    goals = np.where(on_beat, np.round(middles), np.round(2 * middles) / 2)
    times = np.clip(goals, first, last)
    spaces = np.diff(times, prepend=-np.inf, append=np.inf)
    alone = np.minimum(spaces[:-1], spaces[1:]) > _ALONE
    long = np.maximum.reduceat(line.releases, firsts) - times > _LONG
    misses = times - goals
    moved = (alone | long) & (np.abs(misses) <= _SLACK)
    lag = float(np.median(misses[moved])) if moved.any() else 0.0
    meant = np.repeat(np.where(moved, goals, times - lag), sizes)
    is_chord = np.repeat(last - first <= _WIDEST_SPREAD, sizes)
    return np.maximum(np.where(is_chord, meant, line.onsets - lag), 0), lag
