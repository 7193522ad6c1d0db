"""The best way to cut a sequence into labelled segments.

Each start has its own short list of candidate labels, so the time is linear in the length however
many labels there are in all.
"""

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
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
    # (stop, earlier start and candidate, next candidate), with the starts in order of time.
    arriving = np.full((steps + 1, longest, candidates, candidates), -np.inf, dtype=np.float32)
    for length in range(1, min(longest, steps) + 1):
        starts, reached = slice(steps + 1 - length), arriving[length:, -length]
        reached[:-1], reached[-1] = links[starts, length - 1][:-1], 0
        reached += segments[starts, length - 1, :, None]
    arriving = arriving.reshape(steps + 1, -1, candidates)

    entering = np.full((longest + steps, candidates), -np.inf)  # the first rows are before step 0
    entering[longest : longest + 1] = 0
    earlier = sliding_window_view(entering.ravel(), longest * candidates)[::candidates, :, None]
    for stop in range(1, steps):
        if stop % 1024 == 1:
            deadline.check()
        np.maximum.reduce(arriving[stop] + earlier[stop], out=entering[longest + stop])

    path: list[Segment] = []
    stop, candidate = steps, 0
    while stop > 0:
        totals = arriving[stop, :, candidate] + earlier[stop, :, 0]
        place, candidate = divmod(int(totals.argmax()), candidates)
        path.append(Segment(stop - longest + place, stop, candidate))
        stop = path[-1].start
    return path[::-1]
