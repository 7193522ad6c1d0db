from itertools import pairwise, product

import numpy as np
import pytest

from chordwise.decoding.partition import LabelledBlock, best_partition, block_sums
from chordwise.support import deadline


def every_partition(items, longest, labels):
    for cuts in product((False, True), repeat=items - 1):
        bounds = list(pairwise([0, *(i + 1 for i, cut in enumerate(cuts) if cut), items]))
        if all(stop - start <= longest for start, stop in bounds):
            for chosen in product(range(labels), repeat=len(bounds)):
                yield [
                    LabelledBlock(*bound, label)
                    for bound, label in zip(bounds, chosen, strict=True)
                ]


@pytest.mark.parametrize(("items", "longest"), [(1, 3), (4, 1), (5, 3), (5, 7)])
@pytest.mark.parametrize("changes_shape", [None, (3, 3), "by start"])
def test_the_best_partition_is_the_best_of_all(items, longest, changes_shape):
    random = np.random.default_rng(items + longest)
    scores, first = random.normal(size=(items, longest, 3)), random.normal(size=3)
    shape = (items, 3, 3) if changes_shape == "by start" else changes_shape
    changes = shape and random.normal(size=shape)
    steps = np.broadcast_to(0 if changes is None else changes, (items, 3, 3))

    def worth(blocks):
        inside = sum(scores[b.start, b.stop - b.start - 1, b.label] for b in blocks)
        between = sum(steps[b.start, a.label, b.label] for a, b in pairwise(blocks))
        return first[blocks[0].label] + inside + between

    expected = max(every_partition(items, longest, 3), key=worth)
    assert best_partition(scores, changes=changes, first=first) == (
        expected,
        pytest.approx(worth(expected)),
    )


def test_nothing_has_no_blocks():
    assert best_partition(np.zeros((0, 2, 2))) == ([], 0)


def test_block_sums_stop_at_the_end():
    assert block_sums(np.array([1.0, 2.0, 4.0]), 2).tolist() == [[1, 3], [2, 6], [4, 4]]


def test_an_overdue_search_gives_up():
    with deadline.limit(-1), pytest.raises(deadline.DeadlineError):
        best_partition(np.zeros((3, 2, 2)))
