"""The score cut into the exercises or pieces that it holds, between which no key carries over.

One always ends at a section break, and at a final bar line before a new key signature. But double
bars also part the variations and the keys of one piece, and verse from chorus. So other lines count
only on a worksheet, where no stretch between them is long and at least half of them could close an
exercise: a drill of a few chords, or music that ends on a triad or on a held chord. They then count
where it closes, if it is short, or the line is final, or the signature changes too. After a held
chord, a new signature alone serves as a double bar. In a song, a double bar needs a new signature.
"""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from chordwise.score.model import Bar, Score

_DRILL, _SHORT, _LONG = 24, 72, 200  # onsets
_TRIADS = [{root, (root + third) % 12, (root + 7) % 12} for root in range(12) for third in (3, 4)]


def section_starts(score: Score, style: str = "classical") -> list[int]:
    """The tick at which each section begins, the first of them 0."""
    lined = [it for it in pairwise(score.bars) if _is_divided(score, *it)]
    if not lined:
        return [0]
    edges = [0, *(after.onset for _, after in lined), score.end]
    lengths = np.diff(np.searchsorted(score.onsets, edges)).tolist()
    closing = [_may_close(score, *bars, it) for bars, it in zip(lined, lengths, strict=False)]
    worksheet = max(lengths) <= _LONG and 2 * sum(closing) >= len(closing)
    starts = [0]
    for (bar, after), length, closes in zip(lined, lengths, closing, strict=False):
        new_signature = bool(bar.line) and bar.key_signature != after.key_signature
        final = bar.line == "final"
        if bar.line == "section" or (new_signature and final):
            starts.append(after.onset)
        elif worksheet and (new_signature or final or (style != "pop" and length <= _SHORT)):
            starts += [after.onset] * closes
    return starts


def _is_divided(score: Score, bar: Bar, after: Bar) -> bool:
    new_signature = bar.key_signature != after.key_signature
    return bool(bar.line) or (new_signature and _ends_on_a_held_chord(score, bar))


def _may_close(score: Score, bar: Bar, after: Bar, onsets: int) -> bool:
    """Whether an exercise of so many onsets could end with this bar. An upbeat is no exercise."""
    upbeat = bar.onset == 0 and score.bar_leads[0] and bar.duration < after.duration
    if upbeat and bar.key_signature == after.key_signature:
        return False
    return onsets <= _DRILL or _closes_on_a_triad(score, bar) or _ends_on_a_held_chord(score, bar)


def _ends_on_a_held_chord(score: Score, bar: Bar) -> bool:
    """Whether the last notes of a bar are three or more, and have half of it to themselves."""
    onsets = score.struck(bar.onset, bar.onset + bar.duration)["onset"]
    return len(onsets) > 2 and bool(onsets[-3] == onsets[-1] <= bar.onset + bar.duration // 2)


def _closes_on_a_triad(score: Score, bar: Bar) -> bool:
    """By the notes of a bar that last into its final quarter, or else by its last notes."""
    notes = score.struck(bar.onset, bar.onset + bar.duration)
    ends = notes["onset"] + notes["duration"]
    closing = notes["pitch"][ends >= min(ends.max(initial=0), bar.onset + bar.duration * 0.76)]
    return any(set((closing % 12).tolist()) <= triad for triad in _TRIADS)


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
