from collections import Counter
from dataclasses import astuple

import numpy as np
import pytest

from chordwise.decoding.partition import LabelledBlock
from chordwise.decoding.residential import Tables, best_segments, expected_counts, log_likelihoods

STATES, LONGEST = 3, 3
LENGTHS = np.array([5, 1, 3])


@pytest.fixture(params=range(3))
def tables(request):
    random = np.random.default_rng(request.param)
    shape = (LENGTHS.max(), len(LENGTHS), STATES)
    moves = random.random((*shape, STATES)) * (1 - np.eye(STATES))
    return Tables(
        random.dirichlet(np.ones(STATES), len(LENGTHS)),
        moves / moves.sum(axis=-1, keepdims=True),
        random.dirichlet(np.ones(LONGEST), shape),
        random.random(shape),
    )


def stays(before, start, length):
    """Every way to fill the frames from `start`, as (state before, start, state, duration)."""
    if start >= length:
        yield []
        return
    for state in set(range(STATES)) - {before}:
        for duration in range(1, LONGEST + 1):
            for rest in stays(state, start + duration, length):
                yield [(before, start, state, duration), *rest]


def every_path(tables, sequence):
    """Each path's probability, the entries of the four tables that it uses, and its blocks."""
    length = LENGTHS[sequence]
    for silent in range(STATES):
        for path in stays(silent, 0, length):
            blocks = tuple(LabelledBlock(t, min(t + d, length), state) for _, t, state, d in path)
            used = [(0, (sequence, silent))]
            used += [(1, (t, sequence, before, state)) for before, t, state, _ in path]
            used += [(2, (t, sequence, state, d - 1)) for _, t, state, d in path]
            used += [(3, (t, sequence, b.label)) for b in blocks for t in range(b.start, b.stop)]
            arrays = list(vars(tables).values())
            yield np.prod([arrays[table][index] for table, index in used]), used, blocks


def test_likelihoods_and_counts_are_sums_over_all_paths(tables):
    expected = [np.zeros_like(table) for table in astuple(tables)]
    totals = []
    for sequence in range(len(LENGTHS)):
        paths = list(every_path(tables, sequence))
        totals.append(sum(probability for probability, _, _ in paths))
        for probability, used, _ in paths:
            for table, index in used:
                expected[table][index] += probability / totals[-1]

    counts, likelihoods = expected_counts(tables, LENGTHS)
    assert likelihoods == pytest.approx(np.log(totals))
    assert log_likelihoods(tables, LENGTHS) == pytest.approx(np.log(totals))
    for found, wanted in zip(astuple(counts), expected, strict=True):
        np.testing.assert_allclose(found, wanted, atol=1e-12)


def test_the_best_segments_are_the_likeliest_of_all(tables):
    for sequence, length in enumerate(LENGTHS):
        probabilities = Counter()
        for probability, _, blocks in every_path(tables, sequence):
            probabilities[blocks] += probability
        assert tuple(best_segments(tables, sequence, length)) == probabilities.most_common(1)[0][0]


def test_a_long_sequence_does_not_underflow():
    frames = 2000
    tables = Tables(
        np.array([[0.5, 0.5]]),
        np.broadcast_to(1 - np.eye(2), (frames, 1, 2, 2)),
        np.full((frames, 1, 2, 4), 0.25),
        np.full((frames, 1, 2), 1e-5),
    )
    counts, likelihoods = expected_counts(tables, np.array([frames]))
    assert likelihoods == pytest.approx([frames * np.log(1e-5)])
    assert counts.emissions.sum() == pytest.approx(frames)
