"""Fitting a function HMM by Baum-Welch from many starts (Uehara, Nakamura and Tojo 2019, 3.2)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from chordwise.decoding.forward import forward_backward

Array = NDArray[np.float64]
# Added to each expected count, so that no progression is impossible. Set by trial.
SMOOTHING = 0.01


@dataclass(frozen=True, eq=False)
class Estimate:
    """An HMM's probabilities. The last two fields were measured on the step that gave them."""

    initial: Array
    transitions: Array
    emissions: Array
    occupancy: Array  # each state's share of the tokens
    log_likelihood: float = -np.inf


class BaumWelch:
    """The sequences to learn from, each of token indices below `tokens`."""

    def __init__(
        self, sequences: Sequence[Sequence[int]], tokens: int, smoothing: float = SMOOTHING
    ) -> None:
        self._smoothing = smoothing
        self.lengths = np.array([len(sequence) for sequence in sequences])
        self._tokens = np.zeros((self.lengths.max(), len(sequences)), dtype=np.int64)
        for column, sequence in zip(self._tokens.T, sequences, strict=True):
            column[: len(sequence)] = sequence
        self._indicators = np.eye(tokens)[self._tokens.ravel()]

    def random_start(self, states: int, generator: np.random.Generator) -> Estimate:
        even = np.full(states, 1 / states)
        transitions = generator.dirichlet(np.ones(states), states)
        emissions = generator.dirichlet(np.ones(self._indicators.shape[1]), states)
        return Estimate(even, transitions, emissions, even)

    def improve(self, estimate: Estimate, steps: int) -> Estimate:
        """Re-estimate so many times, or until the likelihood stops rising."""
        for _ in range(steps):
            nodes = np.log(estimate.emissions.T)[self._tokens]
            nodes[0] += np.log(estimate.initial)
            sums = forward_backward(nodes, np.log(estimate.transitions), self.lengths)
            emissions = sums.nodes.reshape(len(self._indicators), -1).T @ self._indicators
            counts = (sums.nodes[0].sum(axis=0), sums.edges, emissions, emissions.sum(axis=1))
            before, after = estimate.log_likelihood, float(sums.log_total.sum())
            initial, transitions, emissions, occupancy = map(self._shares, counts)
            estimate = Estimate(initial, transitions, emissions, occupancy, after)
            if after - before < 1e-3:
                break
        return estimate

    def _shares(self, counts: NDArray[np.floating]) -> Array:
        smoothed = counts.astype(float) + self._smoothing
        shares: Array = smoothed / smoothed.sum(axis=-1, keepdims=True)
        return shares
