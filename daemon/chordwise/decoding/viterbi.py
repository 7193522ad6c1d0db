"""Best paths through a layered graph, in which every node is linked to all of the next layer.

Scores are logarithms: a path's score is the sum over its nodes and edges, higher is better, and
minus infinity forbids. For a shortest path, negate the distances.

`nodes[t]` has a score for each node of layer t; layers may differ in width. `edges` is one matrix
(from, to) for all steps, a stack with one for each step, or a function that gives the matrix
leading into layer t.
"""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

from chordwise.support import deadline

Scores = NDArray[np.floating]
Layers = Sequence[Scores] | Scores
Edges = Scores | Callable[[int], Scores]

_TIED_WITHIN = 1e-9


def viterbi(nodes: Layers, edges: Edges) -> list[int]:
    """The index of the best path's node in each layer. Among equals the lowest index wins.

    >>> fever = np.log([[0.3, 0.04], [0.4, 0.3], [0.1, 0.6]])
    >>> viterbi(fever, np.log([[0.7, 0.3], [0.4, 0.6]]))
    [0, 0, 1]
    """
    if not len(nodes):
        return []
    if not callable(edges) and edges.ndim == 2:
        edges = np.asfortranarray(edges)  # so that the search down each column reads in sequence
    best = nodes[0]
    sources = []
    for layer in range(1, len(nodes)):
        deadline.check()
        arriving = _into(edges, layer).T + best
        source = arriving.argmax(axis=1)
        best = arriving[np.arange(len(source)), source] + nodes[layer]
        sources.append(source.astype(np.int32))
    path = [int(best.argmax())]
    for source in reversed(sources):
        path.append(int(source[path[-1]]))
    return path[::-1]


def best_path_shares(nodes: Layers, edges: Edges) -> list[Scores]:
    """For each node, the share of all the tied best paths that pass through it.

    This is the credit of Yamamoto 2025, section 4.4 and appendix A.3. There must be a layer, and a
    path that is not forbidden.
    """
    best = nodes[0]
    paths: Scores = np.ones(len(best))  # how many best paths reach each node, up to a factor
    origins = []
    for layer in range(1, len(nodes)):
        deadline.check()
        arriving = best[:, None] + _into(edges, layer)
        top = arriving.max(axis=0)
        counts = (arriving >= top - _TIED_WITHIN) * paths[:, None]
        paths = counts.sum(axis=0)
        origins.append(counts / paths)
        paths = paths / paths.max()
        best = top + nodes[layer]
    last = (best >= best.max() - _TIED_WITHIN) * paths
    shares = [last / last.sum()]
    for origin in reversed(origins):
        shares.append(origin @ shares[-1])
    return shares[::-1]


def _into(edges: Edges, layer: int) -> Scores:
    if callable(edges):
        return edges(layer)
    return edges if edges.ndim == 2 else edges[layer - 1]
