"""The programmes over layered graphs, against an enumeration of every path."""

from itertools import pairwise, product

import numpy as np
import pytest

from chordwise.decoding.forward import forward_backward
from chordwise.decoding.viterbi import best_path_shares, viterbi
from chordwise.support import deadline


def all_paths(nodes, steps):
    return {
        path: sum(layer[node] for layer, node in zip(nodes, path, strict=True))
        + sum(step[edge] for step, edge in zip(steps, pairwise(path), strict=True))
        for path in product(*(range(len(layer)) for layer in nodes))
    }


def ragged_graph(seed, draw):
    random = np.random.default_rng(seed)
    widths = random.integers(1, 5, size=1 + seed % 5)
    nodes = [draw(random, width) for width in widths]
    for layer in nodes:
        layer[1:][random.random(len(layer) - 1) < 0.2] = -np.inf
    return nodes, [draw(random, shape) for shape in pairwise(widths)]


@pytest.mark.parametrize("seed", range(15))
def test_viterbi_finds_the_best_path(seed):
    nodes, steps = ragged_graph(seed, lambda random, size: random.normal(size=size))
    paths = all_paths(nodes, steps)
    assert tuple(viterbi(nodes, lambda t: steps[t - 1])) == max(paths, key=paths.get)


@pytest.mark.parametrize("shape", [(3, 3), (4, 3, 3)])
def test_viterbi_takes_one_matrix_or_one_for_each_step(shape):
    random = np.random.default_rng(0)
    for _ in range(5):
        nodes, edges = random.normal(size=(5, 3)), 2 * random.normal(size=shape)
        paths = all_paths(nodes, np.broadcast_to(edges, (4, 3, 3)))
        assert tuple(viterbi(nodes, edges)) == max(paths, key=paths.get)


def test_viterbi_on_nothing_and_on_ties():
    assert viterbi([], np.zeros((2, 2))) == []
    assert viterbi(np.zeros((3, 2)), np.zeros((2, 2))) == [0, 0, 0]


def test_viterbi_gives_up_at_its_deadline():
    with deadline.limit(-1), pytest.raises(deadline.DeadlineError):
        viterbi(np.zeros((3, 2)), np.zeros((2, 2)))


@pytest.mark.parametrize("seed", range(25))
def test_tied_paths_share_the_credit(seed):
    nodes, steps = ragged_graph(seed, lambda random, size: random.integers(0, 2, size) * 0.1)
    paths = all_paths(nodes, steps)
    best = [path for path, score in paths.items() if np.isclose(score, max(paths.values()))]
    for layer, shares in enumerate(best_path_shares(nodes, lambda t: steps[t - 1])):
        through = np.bincount([path[layer] for path in best], minlength=len(shares))
        assert shares == pytest.approx(through / len(best))


def test_more_tied_paths_than_a_float_can_count():
    shares = best_path_shares(np.zeros((500, 6)), np.zeros((6, 6)))
    assert np.array(shares) == pytest.approx(1 / 6)


def test_forward_backward_sums_over_every_path():
    random = np.random.default_rng(1)
    lengths = np.array([4, 1, 3])
    nodes, edges = 3 * random.normal(size=(4, 3, 3)), random.normal(size=(3, 3))
    nodes[1, 0, 2] = edges[0, 1] = -np.inf
    sums = forward_backward(nodes, edges, lengths)
    through, uses = np.zeros_like(nodes), np.zeros_like(edges)
    for graph, length in enumerate(lengths):
        paths = all_paths(nodes[:length, graph], [edges] * (length - 1))
        total = np.logaddexp.reduce(list(paths.values()))
        assert sums.log_total[graph] == pytest.approx(total)
        for path, score in paths.items():
            through[range(length), graph, path] += np.exp(score - total)
            for edge in pairwise(path):
                uses[edge] += np.exp(score - total)
    assert sums.nodes == pytest.approx(through)
    assert sums.edges == pytest.approx(uses)
