"""The score cut into the exercises or pieces that it holds, between which no key carries over.

One ends at a section break, a final bar line or a double bar. Songs also put double bars between
verse and chorus, so there a double bar counts only with a new key signature.
"""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from chordwise.score.model import Score


def section_starts(score: Score, style: str = "classical") -> list[int]:
    """The tick at which each section begins, the first of them 0."""
    return [0] + [
        after.onset
        for bar, after in pairwise(score.bars)
        if bar.line
        and (bar.line != "double" or style != "pop" or bar.key_signature != after.key_signature)
    ]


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
