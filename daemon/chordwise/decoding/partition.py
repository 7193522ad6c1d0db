"""The best way to cut a sequence into contiguous, labelled blocks.

Uehara, Nakamura and Tojo (2019, section 3.3) pose this as a set partitioning problem. Because the
blocks are contiguous, dynamic programming solves it exactly, and with a cap on their length it
takes linear time. Scores are log probabilities or the like: they add, and higher is better.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from chordwise.support import deadline


@dataclass(frozen=True, slots=True)
class LabelledBlock:
    """The items from `start` up to but excluding `stop`."""

    start: int
    stop: int
    label: int


def best_partition(
    scores: NDArray[np.floating],
    *,
    changes: NDArray[np.floating] | None = None,
    first: NDArray[np.floating] | None = None,
) -> tuple[list[LabelledBlock], float]:
    """The blocks that cover every item once with the highest total score, and that score.

    Args:
        scores: (items, longest, labels). ``scores[start, length - 1, label]`` is the worth of a
            block. Blocks that would pass the end are ignored.
        changes: (labels, labels), or (items, labels, labels) by the start of the later block: the
            worth of a block with the second label after one with the first.
        first: (labels,), the worth of each label on the first block.
    """
    items, longest, labels = scores.shape
    if not items:
        return [], 0.0
    steps = np.broadcast_to(0.0 if changes is None else changes, (items, labels, labels))
    ending = np.full((items + longest, labels), -np.inf)  # by the stop of the last block
    entering = np.zeros((items, labels))  # by the start of the next block
    entering[0] = 0.0 if first is None else first
    for start in range(items):
        deadline.check()
        if start:
            entering[start] = (ending[start, :, None] + steps[start]).max(axis=0)
        reach = ending[start + 1 : start + 1 + longest]
        np.maximum(reach, entering[start] + scores[start], out=reach)

    blocks = []
    stop, label = items, int(ending[items].argmax())
    while stop:
        starts = np.arange(max(stop - longest, 0), stop)
        worth = entering[starts, label] + scores[starts, stop - 1 - starts, label]
        start = int(starts[worth.argmax()])
        blocks.append(LabelledBlock(start, stop, label))
        stop, label = start, int((ending[start] + steps[start, :, label]).argmax())
    return blocks[::-1], float(ending[items].max())


def block_sums(values: NDArray[np.floating], longest: int) -> NDArray[np.float64]:
    """The sum over each block, (items, longest, ...), of finite values shaped (items, ...)."""
    totals = np.concatenate([np.zeros((1, *values.shape[1:])), values.cumsum(axis=0, dtype=float)])
    stops = np.minimum(np.arange(len(values))[:, None] + np.arange(1, longest + 1), len(values))
    sums: NDArray[np.float64] = totals[stops] - totals[:-1, None]
    return sums
