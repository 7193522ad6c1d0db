"""The best way to cut a sequence into labelled segments.

Each start has its own short list of candidate labels, so the time is linear in the length however
many labels there are in all.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from chordwise.support import deadline


class Segment(NamedTuple):
    start: int
    stop: int
    candidate: int  # an index into the candidates of `start`


def best_segmentation(segments: NDArray[np.float32], links: NDArray[np.float32]) -> list[Segment]:
    """The segments that cover every step and have the greatest sum of scores.

    `segments[start, length - 1, candidate]` scores a segment, and
    `links[start, length - 1, candidate, next candidate]` its being followed by one that starts
    where it stops. Minus infinity forbids either; some cover must remain. Segments that would
    overrun the end, and links from the last one, are ignored.
    """
    steps, longest, candidates = segments.shape
    entering = np.full((steps + longest, candidates), -np.inf)
    entering[0] = 0
    for start in range(steps - 1):
        if start % 1024 == 0:
            deadline.check()
        reached = ((segments[start] + entering[start])[:, :, None] + links[start]).max(axis=1)
        ahead = entering[start + 1 : start + 1 + longest]
        np.maximum(ahead, reached, out=ahead)

    path: list[Segment] = []
    stop = steps
    while stop > 0:
        lengths = np.arange(min(longest, stop))
        starts = stop - 1 - lengths
        totals = segments[starts, lengths] + entering[starts]
        if path:
            totals += links[starts, lengths, :, path[-1].candidate]
        length, candidate = divmod(int(totals.argmax()), candidates)
        path.append(Segment(stop - 1 - length, stop, candidate))
        stop = path[-1].start
    return path[::-1]
