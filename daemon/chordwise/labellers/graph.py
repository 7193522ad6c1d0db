"""The interpretation graph of Yamamoto 2025, sections 2.2 and 6.3.

It has a layer of 168 interpretations for each chord. An edge is as long as the distance between
two interpretations, and a node as the distance from what is heard there. `heard` is always an
array (layer, observation) of amounts, which weight the rows of a table (observation,
interpretation).
"""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from chordwise.decoding.viterbi import Scores, best_path_shares, viterbi
from chordwise.labellers.weights import damaged, read_weights, write_weights
from chordwise.theory.distance_functions import DistanceFunction, Floats
from chordwise.theory.pitch_space import INTERPRETATIONS, KEY, Integers

# The function that tells all pairs apart, on top of coarser ones for the pairs that are rare.
_KEYS = "m_src * m_dest * t_oneway_steps"
FINEST = f"{_KEYS} + d_src * d_dest + {_KEYS} * d_dest + {_KEYS} * d_src * d_dest"
_FAR = 1e6  # stands for infinity, which no matrix product survives


@dataclass(frozen=True, eq=False)
class Graph:
    """Distances (source, destination) and (observation, interpretation)."""

    between: Floats
    from_heard: Floats

    def readier_to_modulate(self, discount: float) -> "Graph":
        """The graph with every change of key shorter by `discount`.

        Path probability favours the long keys of sonatas and quartets, which fill the corpus.
        """
        return Graph(self.between - discount * (KEY[:, None] != KEY), self.from_heard)

    def shortest_path(self, heard: Floats) -> Integers:
        """An interpretation for each layer."""
        layers, nodes, edges = self._reachable(heard)
        path = viterbi(nodes, edges)
        return np.array([layer[node] for layer, node in zip(layers, path, strict=True)])

    def shares(self, heard: Floats) -> Floats:
        """(layer, interpretation): the share of the tied shortest paths that pass through."""
        layers, nodes, edges = self._reachable(heard)
        shares = np.zeros((len(heard), INTERPRETATIONS))
        for row, layer, share in zip(shares, layers, best_path_shares(nodes, edges), strict=True):
            row[layer] = share
        return shares

    def _reachable(
        self, heard: Floats
    ) -> tuple[list[Integers], list[Scores], Scores | Callable[[int], Scores]]:
        """The graph as scores, without the interpretations that a chord cannot have."""
        distances = heard @ self.from_heard
        near = distances < _FAR / 2
        layers = [np.flatnonzero(row) for row in near]
        nodes = [-row[layer] for row, layer in zip(distances, layers, strict=True)]
        edges = -self.between
        if near.all():
            return layers, nodes, edges
        return layers, nodes, lambda t: edges[layers[t - 1][:, None], layers[t]]


@dataclass(frozen=True, eq=False)
class GraphModel:
    """The form of a graph's distances. Its parameters are those of `between`, then `from_heard`."""

    between: DistanceFunction
    from_heard: DistanceFunction

    @property
    def parameters(self) -> int:
        return self.between.parameters + self.from_heard.parameters

    def graph(self, values: Floats) -> Graph:
        edges, nodes = np.split(values, [self.between.parameters])
        from_heard = np.minimum(self.from_heard.distances(nodes), _FAR)
        return Graph(self.between.distances(edges), from_heard)

    def load(self, name: str, models: Path | None) -> Graph:
        weights = read_weights(name, models)
        values = weights.arrays.get("distances", np.zeros(0))
        if values.shape != (self.parameters,) or not (abs(values) < _FAR / 1000).all():
            raise damaged(weights.path, f"they are not the {self.parameters} distances of {name}")
        return self.graph(values.astype(float))

    @staticmethod
    def save(name: str, folder: Path, values: Floats, settings: dict[str, object]) -> Path:
        return write_weights(name, folder, {"distances": values.astype(np.float32)}, settings)
