from itertools import combinations, pairwise, product

import numpy as np
import pytest

from chordwise.decoding.semi_markov import Segment, best_segmentation


def every_segmentation(steps, longest, candidates):
    for count in range(steps):
        for cuts in combinations(range(1, steps), count):
            bounds = list(pairwise([0, *cuts, steps]))
            if all(stop - start <= longest for start, stop in bounds):
                for chosen in product(range(candidates), repeat=len(bounds)):
                    yield [Segment(*at, it) for at, it in zip(bounds, chosen, strict=True)]


@pytest.mark.parametrize(("steps", "longest"), [(1, 3), (4, 1), (5, 3), (5, 7)])
@pytest.mark.parametrize("forbidden", [0, 0.4])
def test_the_best_segmentation_is_the_best_of_all(steps, longest, forbidden):
    random = np.random.default_rng(steps + longest)
    segments = random.normal(size=(steps, longest, 3)).astype(np.float32)
    links = random.normal(size=(steps, longest, 3, 3)).astype(np.float32)
    for scores in (segments[:, :, 1:], links[:, :, 1:]):  # the first candidate always covers
        scores[random.random(scores.shape) < forbidden] = -np.inf

    def worth(path):
        places = [(it.start, it.stop - it.start - 1, it.candidate) for it in path]
        joins = zip(places, path[1:], strict=False)
        return sum(segments[at] for at in places) + sum(links[at][b.candidate] for at, b in joins)

    best = max(every_segmentation(steps, longest, 3), key=worth)
    assert best_segmentation(segments, links) == best
