"""The score cut at every moment where a notehead begins."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from chordwise.score.model import Score


@dataclass(frozen=True, eq=False)
class Slices:
    """Which notes sound in which slice.

    `onsets` and `durations` have an entry for each slice, in ticks; a slice lasts until the next,
    rests included. `slice_index` and `note_index` have an entry for each note sounding at the start
    of each slice, in order of slice and then of pitch.
    """

    onsets: NDArray[np.int64]
    durations: NDArray[np.int64]
    slice_index: NDArray[np.int64]
    note_index: NDArray[np.int64]

    def __len__(self) -> int:
        return len(self.onsets)


def slice_score(score: Score) -> Slices:
    notes, onsets = score.notes, score.onsets
    ends = notes["onset"] + notes["duration"]
    durations = np.diff(onsets, append=ends.max(initial=0))
    first = np.searchsorted(onsets, notes["onset"])
    counts = np.searchsorted(onsets, ends) - first
    note_index = np.repeat(np.arange(len(notes)), counts)
    slice_index = np.arange(len(note_index)) + np.repeat(first + counts - counts.cumsum(), counts)
    order = np.lexsort((notes["pitch"][note_index], slice_index))
    return Slices(onsets, durations, slice_index[order], note_index[order])
