"""Every labeller on a score, and on the same score ten times over."""

import ctypes
import gc
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from benchmarks.bench import MB, Bench, Row, in_new_process, one_core, resident, seconds
from chordwise import analyse
from chordwise.labellers.joint.recent import forget
from chordwise.options import LABELLERS
from chordwise.score import Score


def scaling(bench: Bench) -> Iterator[Row]:
    for name in LABELLERS:
        with one_core():
            short, long = in_new_process(_costs, bench.scores[bench.movement], name)
        time, memory = long[0] / short[0], long[1] / short[1]
        yield Row(
            f"`{name}` on `{bench.movement.stem}` ten times over",
            f"{time:.1f} times the time ({long[0]:.2f} s, {short[0]:.2f} s), "
            f"{memory:.1f} times the memory ({long[1] / MB:.0f} MB, {short[1] / MB:.0f} MB)",
        )


def repeated(score: Score, times: int) -> Score:
    notes = np.tile(score.notes, times)
    notes["onset"] += np.repeat(np.arange(times) * score.end, len(score.notes))
    bars = [
        replace(bar, onset=bar.onset + turn * score.end)
        for turn in range(times)
        for bar in score.bars
    ]
    return Score.build(notes, bars, score.ticks_per_quarter)


def _costs(score: Score, labeller: str) -> tuple[tuple[float, int], tuple[float, int]]:
    """The short score is measured before and after the long one, to even out a drifting load."""
    analyse(score, labeller)  # loads the weights and fills the caches
    before, long, after = (_cost(repeated(score, times), labeller) for times in (1, 10, 1))
    return ((before[0] + after[0]) / 2, before[1]), long


def _cost(score: Score, labeller: str) -> tuple[float, int]:
    """Seconds, and the bytes by which the process grew at its peak."""
    forget()
    gc.collect()
    ctypes.CDLL(None).malloc_trim(0)  # or memory freed earlier would hide the growth
    Path("/proc/self/clear_refs").write_text("5")  # resets the peak
    before = resident("self")
    took = seconds(analyse, score, labeller)
    return took, max(1, resident("self", peak=True) - before)
