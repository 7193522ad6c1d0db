"""The neural HSMM against its baselines and ablations (Uehara 2022, tables B.2 and figure A.1)."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from chordwise.labellers.hsmm.frames import PhraseFrames
from chordwise.labellers.hsmm.modes import count_transitions
from chordwise.labellers.hsmm.network import Design
from chordwise.training.experiments import Setup
from chordwise.training.experiments.categories import category_names, emission_map
from chordwise.training.experiments.report import Heatmap, Plot, Report, ReportRow
from chordwise.training.hsmm.baselines import CountedHsmm, MatrixHsmm
from chordwise.training.hsmm.dataset import load_dataset, passages_of
from chordwise.training.hsmm.fitting import perplexity
from chordwise.training.hsmm.network import NeuralHsmm
from chordwise.training.hsmm.trainer import fit_model, fit_network

_PAPER = {8: (9.14, 11.35), 16: (5.97, 7.86)}  # the neural model and the matrix baseline
_ABLATIONS = {"histo": 9.45, "lstm": 9.49, "beat": 9.42, "pitch": 10.21}  # at 8 states
_MATRIX_RATE = 0.1


def run(setup: Setup) -> Report:
    dataset, training = load_dataset(None), setup.training_run()
    test = passages_of(dataset.test)
    rows, plots = [], []
    for states, (neural, plain) in _PAPER.items():
        network = fit_network(Design(states), dataset, training)
        matrices = fit_model(
            f"hsmm-{states}-matrix", partial(MatrixHsmm, states), dataset, training, _MATRIX_RATE
        )
        counted = fit_model(f"hsmm-{states}-em", partial(CountedHsmm, states), dataset, training)
        rows += [
            ReportRow(f"{states} states: neural HSMM", neural, perplexity(network, test), 2),
            ReportRow(f"{states} states: matrix baseline", plain, perplexity(matrices, test), 2),
            ReportRow(f"{states} states: EM baseline", None, perplexity(counted, test), 2),
        ]
        plots.append(Plot(f"{states}-states", [emission_map(network), _moves(network, test)]))
    for context, paper in _ABLATIONS.items():
        network = fit_network(replace(Design(8), **{context: False}), dataset, training)
        rows.append(
            ReportRow(f"8 states without {context.upper()}", paper, perplexity(network, test), 2)
        )
    sizes = [len(split) for split in (dataset.training, dataset.validation, dataset.test)]
    note = "{} chorales train, {} validate and {} test.".format(*sizes)
    tokens = f"The vocabulary has {len(network.vocabulary) + 1} tokens."
    return Report("Test perplexity, revised average (a)", rows, plots, [f"{note} {tokens}"])


def _moves(network: NeuralHsmm, passages: Sequence[PhraseFrames]) -> Heatmap:
    counts = count_transitions(network, passages).sum(axis=0)
    names = category_names(network)
    shares = counts / counts.sum(axis=1, keepdims=True).clip(min=1)
    return Heatmap("Transitions on the test chorales", shares, names, names, "from", "to")
