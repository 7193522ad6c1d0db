"""How many chord functions there are, and where a chorale modulates.

Uehara, Nakamura and Tojo (2019), sections 4.1 to 4.4. The best number of states is the one whose
key blocks, found phrase by phrase, are likeliest over all the chorales.
"""

from collections.abc import Sequence

import numpy as np

from chordwise.formats.readers import read_score
from chordwise.labellers.hsmm.functions import DEGREES, MODE_NAMES, FunctionHmm
from chordwise.labellers.hsmm.keys import PRIORS, Priors, find_keys
from chordwise.training.experiments import Setup
from chordwise.training.experiments.report import Curves, Heatmap, Plot, Report, Row
from chordwise.training.hsmm.dataset import chorale_folder, load_dataset
from chordwise.training.hsmm.functions import (
    STATES,
    Triads,
    fit_functions,
    known_phrases,
    read_triads,
)

_SIZES = range(2, 13)
_SETTINGS = {"as published": Priors(), "with our priors": PRIORS}


def run(setup: Setup) -> Report:
    dataset, training = load_dataset(None, any_metre=True), setup.training_run()
    seen, unseen = read_triads(dataset.training), read_triads(dataset.validation + dataset.test)
    sequences = [known_phrases(seen, minor) for minor in (False, True)]
    models: dict[int, list[FunctionHmm]] = {}
    perplexities: dict[str, list[float]] = {mode: [] for mode in MODE_NAMES}
    for size in _SIZES:
        fitted = [fit_functions(sequences[m], m, size, training) for m in (False, True)]
        models[size] = [model for model, _ in fitted]
        for mode, (_, perplexity) in zip(MODE_NAMES, fitted, strict=True):
            perplexities[mode].append(perplexity)

    rows, sweep = [], [Curves("Perplexity in training", _SIZES, perplexities, "states")]
    for minor, mode in enumerate(MODE_NAMES):
        pieces = [piece for piece in seen + unseen if piece.key and piece.key.minor == minor]
        for name, priors in _SETTINGS.items():
            totals = [_likelihood(models[size], pieces, priors) for size in _SIZES]
            best = _SIZES[int(np.argmax(totals))]
            rows.append(Row(f"Best number of states, {mode}, {name}", "6", str(best)))
            gain = totals[_SIZES.index(STATES)] - totals[0]
            share = 100 * gain / (max(totals) - totals[0]) if gain > 0 else 0
            rows.append(Row("Per cent of its gain over 2 states that 6 reach", None, share, 0))
            series = {"log likelihood": totals}
            sweep.append(Curves(f"Key blocks, {mode}, {name}", _SIZES, series, "states"))
    for name, priors in _SETTINGS.items():
        rows.append(Row(f"Keys of BWV 271, {name}", "D b e A", _example(models[STATES], priors)))
    plots = [Plot("states", sweep), *map(_plot, models[STATES])]
    return Report("Chord functions and modulation", rows, plots)


def _likelihood(models: Sequence[FunctionHmm], pieces: Sequence[Triads], priors: Priors) -> float:
    return sum(
        find_keys(models, phrase, [piece.signature] * len(phrase), priors)[1]
        for piece in pieces
        for phrase in piece.phrases
    )


def _example(models: Sequence[FunctionHmm], priors: Priors) -> str:
    """The keys of BWV 271 as a whole, in order of first appearance."""
    (piece,) = read_triads([read_score(chorale_folder() / "bwv271.mxl")])
    chords = [chord for phrase in piece.phrases for chord in phrase]
    blocks, _ = find_keys(models, chords, [piece.signature] * len(chords), priors)
    return " ".join(dict.fromkeys(block.key.name for block in blocks))


def _plot(model: FunctionHmm) -> Plot:
    states = [f"{number} {function}" for number, function in enumerate(model.functions, 1)]
    tokens = [*DEGREES[model.minor], "Others"]
    panels = [
        Heatmap("Emissions", model.emissions, states, tokens, "state", "triad"),
        Heatmap("Transitions", model.transitions, states, states, "from", "to"),
    ]
    return Plot(MODE_NAMES[model.minor], panels)
