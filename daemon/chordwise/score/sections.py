"""The score cut into the exercises or pieces that it holds, between which no key carries over.

One always ends at a section break, and at a final bar line before a new key signature. But double
bars also part the variations and the keys of one piece, and verse from chorus. So other lines count
only on a worksheet, where no stretch between them is long: if the music comes to a halt after a
short stretch or before a new signature, or if it is short on both sides. In a song, a double bar
always needs a new signature.
"""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from chordwise.score.model import Score

_SHORT, _LONG = 48, 200  # onsets


def section_starts(score: Score, style: str = "classical") -> list[int]:
    """The tick at which each section begins, the first of them 0."""
    lined = [(bar, after) for bar, after in pairwise(score.bars) if bar.line]
    if not lined:
        return [0]
    onsets = np.unique(score.notes["onset"])
    counts = np.searchsorted(onsets, [0, *(after.onset for _, after in lined), score.end])
    lengths = np.diff(counts).tolist()
    worksheet = max(lengths) <= _LONG
    starts = [0]
    for index, (bar, after) in enumerate(lined):
        last_onset = onsets[counts[index + 1] - 1] if counts[index + 1] else 0
        halts = 2 * (after.onset - last_onset) >= bar.duration
        new_signature, final = bar.key_signature != after.key_signature, bar.line == "final"
        small = lengths[index] <= _SHORT and (halts or lengths[index + 1] <= _SHORT)
        if new_signature or final:
            ends = (new_signature and final) or (worksheet and (halts or small))
        else:
            ends = worksheet and small and style != "pop"
        if ends or bar.line == "section":
            starts.append(after.onset)
    return starts


def split_sections(score: Score, style: str) -> list[tuple[int, Score]]:
    """Each section that has notes: its first tick, and its notes and bars counted from there."""
    starts = section_starts(score, style)
    if len(starts) == 1:
        return [(0, score)] if len(score.notes) else []
    bars = np.searchsorted(score.bar_onsets, [*starts, score.end]).tolist()
    sections = zip(starts, (excerpt(score, *edges) for edges in pairwise(bars)), strict=True)
    return [(start, section) for start, section in sections if len(section.notes)]


def excerpt(score: Score, first: int, stop: int) -> Score:
    """The bars from one index to another, with the notes that begin in them."""
    bars = score.bars[first:stop]
    start, end = bars[0].onset, bars[-1].onset + bars[-1].duration
    notes = score.struck(start, end).copy()
    notes["duration"] = np.minimum(notes["duration"], end - notes["onset"])
    notes["onset"] -= start
    moved = (replace(bar, onset=bar.onset - start) for bar in bars)
    return Score.build(notes, moved, score.ticks_per_quarter)
