"""Sums over all paths through a batch of layered graphs: the forward-backward algorithm.

Scores are logarithms, as in `chordwise.decoding.viterbi`. A path's probability is the exponential
of its score over the sum for all paths, which is what equation 4.1 of Yamamoto 2025 multiplies out
to, and is the posterior of a hidden Markov model.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from chordwise.decoding.viterbi import Scores


@dataclass(frozen=True, eq=False)
class PathSums:
    """The partition function, and its gradients by the scores of nodes and edges."""

    log_total: Scores  # (graphs,)
    nodes: Scores  # (layers, graphs, width): the probability of passing through each node
    edges: Scores  # (width, width): the expected uses of each edge, summed over the batch


def forward_backward(nodes: Scores, edges: Scores, lengths: NDArray[np.integer]) -> PathSums:
    """Sum over the paths of graphs that share one matrix of `edges` (from, to).

    `nodes` is (layers, graphs, width). Graph g ends after `lengths[g]` layers; the rest is padding,
    which must be finite and has no effect.
    """
    live = (np.arange(len(nodes))[:, None] < lengths)[..., None]
    node_top, edge_top = nodes.max(axis=2, keepdims=True), edges.max()
    node_weights, edge_weights = np.exp(nodes - node_top), np.exp(edges - edge_top)

    forward = np.empty_like(node_weights)
    scales = np.empty_like(node_top)
    for layer, weights in enumerate(node_weights):
        reached = weights * (forward[layer - 1] @ edge_weights) if layer else weights
        scales[layer] = reached.sum(axis=1, keepdims=True)
        forward[layer] = reached / scales[layer]

    onward = node_weights * (live / scales)
    backward = np.ones_like(forward)
    for layer in range(len(nodes) - 1, 0, -1):
        onward[layer] *= backward[layer]
        backward[layer - 1] = onward[layer] @ edge_weights.T + ~live[layer]

    width = len(edges)
    uses = forward[:-1].reshape(-1, width).T @ onward[1:].reshape(-1, width)
    log_total = ((np.log(scales) + node_top) * live).sum(axis=(0, 2)) + (lengths - 1) * edge_top
    return PathSums(log_total, forward * backward * live, uses * edge_weights)
