"""The score cut into phrases.

A phrase ends after a fermata, as in a chorale, and where the key signature changes. Music without
such marks is cut every few bars, so that no phrase grows with the length of the score. Every phrase
begins on a notehead and keeps the rests that follow it.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from chordwise.score.model import Score

# Set by trial.
_MOST_BARS = 8
_USUAL_BARS = 4
_MOST_ONSETS = 256


@dataclass(frozen=True, slots=True)
class Phrase:
    """A stretch of ticks under one key signature."""

    onset: int
    end: int
    key_signature: int


def split_phrases(score: Score) -> list[Phrase]:
    """Phrases in order, from the first notehead to the end of the last."""
    notes = score.notes
    if not len(notes):
        return []
    onsets = score.onsets
    bars = np.maximum(np.searchsorted(score.bar_onsets, onsets, side="right") - 1, 0)
    signatures = np.array([bar.key_signature for bar in score.bars])[bars]
    marked = {0, len(onsets), *(np.flatnonzero(np.diff(signatures)) + 1).tolist()}
    marked.update(np.searchsorted(onsets, _after_fermatas(notes)).tolist())
    starts = [
        start + cut for start, stop in pairwise(sorted(marked)) for cut in _divide(bars[start:stop])
    ]
    edges = [*onsets[starts].tolist(), int((notes["onset"] + notes["duration"]).max())]
    return [
        Phrase(onset, end, int(signatures[start]))
        for start, (onset, end) in zip(starts, pairwise(edges), strict=True)
    ]


def _after_fermatas(notes: NDArray[np.void]) -> NDArray[np.int64]:
    """The first struck onset after each pause, whose voices may end at different times."""
    held = notes[notes["fermata"]]
    ends = np.maximum.accumulate(held["onset"] + held["duration"])
    overlapped = np.append(held["onset"][1:] < ends[:-1], False)[: len(ends)]
    struck: NDArray[np.int64] = notes["onset"][~notes["tied"]]
    following = np.searchsorted(struck, ends[~overlapped])
    return np.asarray(struck[following[following < len(struck)]])


def _divide(bars: NDArray[np.int64]) -> list[int]:
    """Where phrases begin in a stretch without marks, given the bar of each of its onsets."""
    starts = [0]
    if bars[-1] - bars[0] >= _MOST_BARS:
        starts += (np.flatnonzero(np.diff((bars - bars[0]) // _USUAL_BARS)) + 1).tolist()
    return [
        cut
        for start, stop in pairwise([*starts, len(bars)])
        for cut in range(start, stop, _MOST_ONSETS)
    ]
