"""Fitting distances by path probability (chapter 4), and their accuracy (section 4.4).

The loss of equation 4.2 is convex. Its gradient is how often the analyst's path uses each
parameter, less how often a path drawn by probability does.
"""

import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from chordwise.decoding.forward import forward_backward
from chordwise.errors import ChordwiseError
from chordwise.labellers.graph import GraphModel, InterpretationGraph
from chordwise.theory.distance_functions import Floats
from chordwise.theory.pitch_space import KEY
from chordwise.training.checkpoints import Checkpoint
from chordwise.training.progress import progress
from chordwise.training.tps.progressions import Unit

BATCH = 100
# Set by trial.
_LEARNING_RATE = 0.25
_MOMENTUM, _SQUARED_MOMENTUM = 0.8, 0.95
_PRIOR_VARIANCE = 4.0  # of each parameter, which keeps those of rare cases near zero


@dataclass(frozen=True, slots=True)
class TrainingPlan:
    """How long to train, and where a run is kept so that it can resume."""

    checkpoints: Path
    seed: int
    epochs: int


@dataclass(frozen=True, slots=True)
class Accuracy:
    """Percentages of the chords."""

    interpretation: float
    key: float


def loss_and_gradient(
    model: GraphModel, values: Floats, units: Sequence[Unit], precision: type = np.float32
) -> tuple[float, Floats]:
    """Minus the log probability of the analysts' paths, and its gradient by the parameters."""
    graph = model.graph(values)
    lengths = np.array([len(unit.truth) for unit in units])
    observed: Floats = np.zeros(
        (lengths.max(), len(units), len(graph.from_observed)), dtype=precision
    )
    truth = np.zeros(observed.shape[:2], dtype=np.int64)
    for place, unit in enumerate(units):
        observed[: len(unit.truth), place] = unit.observed
        truth[: len(unit.truth), place] = unit.truth
    flat = observed.reshape(truth.size, -1)
    nodes = (flat @ -graph.from_observed.astype(precision)).reshape(*truth.shape, -1)
    sums = forward_backward(nodes, -graph.between.astype(precision), lengths)

    layer, row = np.nonzero(np.arange(len(truth))[:, None] < lengths)
    true_nodes = layer, row, truth[layer, row]
    true_edges = truth[layer - 1, row][layer > 0], truth[layer, row][layer > 0]
    loss = sums.log_total.sum() - nodes[true_nodes].sum() + graph.between[true_edges].sum()
    by_edge, by_node = -sums.edges, -sums.nodes
    np.add.at(by_edge, true_edges, 1)
    by_node[true_nodes] += 1
    by_observed = flat.T @ by_node.reshape(truth.size, -1)
    gradients = model.between.gradient(by_edge), model.from_observed.gradient(by_observed)
    return float(loss), np.concatenate(gradients)


def fit(name: str, model: GraphModel, units: Sequence[Unit], schedule: TrainingPlan) -> Floats:
    """Parameters by Adam from zero, with a learning rate that falls to nothing."""
    if not units:
        raise ChordwiseError("the corpus has no usable labels to train on")
    values, mean, square = np.zeros((3, model.parameters))
    if not model.parameters:
        return np.zeros(0)
    checkpoint = _checkpoint(name, model, units, schedule)
    done, values, mean, square = checkpoint.load() or (0, values, mean, square)
    batches = -(-len(units) // BATCH)
    with progress(name, schedule.epochs * batches, done * batches) as advance:
        for epoch in range(done, schedule.epochs):
            order = np.random.default_rng([schedule.seed, epoch]).permutation(len(units))
            total, chords = 0.0, 0
            for step, members in enumerate(np.array_split(order, batches), epoch * batches):
                batch = [units[member] for member in members]
                loss, gradient = loss_and_gradient(model, values, batch)
                gradient = gradient + values / (_PRIOR_VARIANCE * batches)
                mean = mean + (1 - _MOMENTUM) * (gradient - mean)
                square = square + (1 - _SQUARED_MOMENTUM) * (gradient**2 - square)
                spread = np.sqrt(square / (1 - _SQUARED_MOMENTUM ** (step + 1))) + 0.01
                rate = _LEARNING_RATE * (1 - step / (schedule.epochs * batches))
                values = values - rate * mean / (1 - _MOMENTUM ** (step + 1)) / spread
                total, chords = total + loss, chords + sum(len(unit.truth) for unit in batch)
                advance(f"loss {total / chords:.3f}")
            checkpoint.save((epoch + 1, values, mean, square))
    return np.asarray(values)


def accuracy(graph: InterpretationGraph, units: Sequence[Unit]) -> Accuracy:
    """How often a shortest path meets the analyst's, with credit shared among tied paths."""
    right = in_key = 0.0
    for unit in units:
        shares = graph.shares(unit.observed)
        right += shares[np.arange(len(shares)), unit.truth].sum()
        in_key += shares[KEY[unit.truth][:, None] == KEY].sum()
    chords = sum(len(unit.truth) for unit in units)
    return Accuracy(100 * right / chords, 100 * in_key / chords)


def _checkpoint(
    name: str, model: GraphModel, units: Sequence[Unit], schedule: TrainingPlan
) -> Checkpoint:
    """Tied to the model and the data, so that no other run takes it for its own."""
    arrays = [array for unit in units for array in (unit.observed, unit.truth)]
    for function in (model.between, model.from_observed):
        arrays += [function.fixed, *(term.table for term in function.terms)]
    checksum = 0
    for array in arrays:
        checksum = zlib.crc32(array.tobytes(), checksum)
    settings = {"seed": schedule.seed, "epochs": schedule.epochs, "inputs": checksum}
    return Checkpoint(schedule.checkpoints, f"distances-{checksum:08x}", settings)
