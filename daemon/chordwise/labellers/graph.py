"""The interpretation graph of Yamamoto 2025, sections 2.2 and 6.3.

It has a layer of 168 interpretations for each chord. An edge is as long as the distance between
two interpretations, and a node as the distance from what is observed there. `observed` is always
an array (layer, observation) of amounts, which weight the rows of a table (observation,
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
class InterpretationGraph:
    """Distances (source, destination) and (observation, interpretation)."""

    between: Floats
    from_observed: Floats

    def readier_to_modulate(self, discount: float) -> "InterpretationGraph":
        """The graph with every change of key shorter by `discount`.

        Path probability favours the long keys of sonatas and quartets, which fill the corpus.
        """
        return InterpretationGraph(
            self.between - discount * (KEY[:, None] != KEY), self.from_observed
        )

    def shortest_path(self, observed: Floats) -> Integers:
        """An interpretation for each layer."""
        layers, nodes, edges = self._reachable(observed)
        path = viterbi(nodes, edges)
        return np.array([layer[node] for layer, node in zip(layers, path, strict=True)])

    def shares(self, observed: Floats) -> Floats:
        """(layer, interpretation): the share of the tied shortest paths that pass through."""
        layers, nodes, edges = self._reachable(observed)
        shares = np.zeros((len(observed), INTERPRETATIONS))
        for row, layer, share in zip(shares, layers, best_path_shares(nodes, edges), strict=True):
            row[layer] = share
        return shares

    def _reachable(
        self, observed: Floats
    ) -> tuple[list[Integers], list[Scores], Scores | Callable[[int], Scores]]:
        """The graph as scores, without the interpretations that a chord cannot have."""
        distances = observed @ self.from_observed
        near = distances < _FAR / 2
        layers = [np.flatnonzero(row) for row in near]
        nodes = [-row[layer] for row, layer in zip(distances, layers, strict=True)]
        edges = -self.between
        if near.all():
            return layers, nodes, edges
        return layers, nodes, lambda t: edges[layers[t - 1][:, None], layers[t]]


@dataclass(frozen=True, eq=False)
class GraphModel:
    """The form of a graph's distances. Its parameters are in the order of the fields."""

    between: DistanceFunction
    from_observed: DistanceFunction

    @property
    def parameters(self) -> int:
        return self.between.parameters + self.from_observed.parameters

    def graph(self, values: Floats) -> InterpretationGraph:
        edges, nodes = np.split(values, [self.between.parameters])
        from_observed = np.minimum(self.from_observed.distances(nodes), _FAR)
        return InterpretationGraph(self.between.distances(edges), from_observed)

    def load(self, name: str, models: Path | None) -> InterpretationGraph:
        weights = read_weights(name, models)
        values = weights.arrays.get("distances", np.zeros(0))
        if values.shape != (self.parameters,) or not (abs(values) < _FAR / 1000).all():
            raise damaged(weights.path, f"they are not the {self.parameters} distances of {name}")
        return self.graph(values.astype(float))

    @staticmethod
    def save(name: str, folder: Path, values: Floats, settings: dict[str, object]) -> Path:
        return write_weights(name, folder, {"distances": values.astype(np.float32)}, settings)
