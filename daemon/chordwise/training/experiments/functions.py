"""How many chord functions there are, and where a chorale modulates.

Uehara, Nakamura and Tojo (2019), sections 4.1 to 4.4. The best number of states is the one whose
key blocks, found phrase by phrase, are likeliest over all the chorales.
"""

from collections.abc import Sequence

import numpy as np

from chordwise.formats.reading import read_score
from chordwise.labellers.hsmm.functions import DEGREES, MODES, FunctionHmm
from chordwise.labellers.hsmm.keys import Priors, find_keys
from chordwise.training.experiments import Setup
from chordwise.training.experiments.report import Curves, Heatmap, Plot, Report, Row
from chordwise.training.hsmm.dataset import chorale_folder, load_dataset
from chordwise.training.hsmm.functions import STATES, fit_functions, known_phrases, read_triads

_SIZES = range(2, 13)
_AS_PUBLISHED = Priors()


def run(setup: Setup) -> Report:
    dataset, training = load_dataset(None, any_metre=True), setup.training_run()
    seen, unseen = read_triads(dataset.training), read_triads(dataset.validation + dataset.test)
    sequences = [known_phrases(seen, minor) for minor in (False, True)]
    models: dict[int, list[FunctionHmm]] = {}
    perplexities: dict[str, list[float]] = {mode: [] for mode in MODES}
    totals: dict[str, list[float]] = {mode: [] for mode in MODES}
    for size in _SIZES:
        fitted = [fit_functions(sequences[m], m, size, training) for m in (False, True)]
        models[size] = [model for model, _ in fitted]
        for mode, (model, perplexity) in zip(MODES, fitted, strict=True):
            pieces = [p for p in seen + unseen if p.key and p.key.minor == model.minor]
            scores = (
                find_keys(models[size], phrase, [piece.signature] * len(phrase), _AS_PUBLISHED)[1]
                for piece in pieces
                for phrase in piece.phrases
            )
            perplexities[mode].append(perplexity)
            totals[mode].append(sum(scores))

    rows = [
        Row(f"Best number of states, {mode}", "6", str(_SIZES[int(np.argmax(totals[mode]))]))
        for mode in MODES
    ]
    rows += _example(models[STATES])
    sweep = [Curves("Perplexity in training", _SIZES, perplexities, "states")]
    sweep += [
        Curves(f"Key blocks, {m}", _SIZES, {"log likelihood": totals[m]}, "states") for m in MODES
    ]
    plots = [Plot("states", sweep), *map(_plot, models[STATES])]
    notes = [
        f"Log likelihood of the {mode} chorales, by states: "
        + ", ".join(
            f"{size}: {total:.0f}" for size, total in zip(_SIZES, totals[mode], strict=True)
        )
        for mode in MODES
    ]
    return Report("Chord functions and modulation", rows, plots, notes)


def _example(models: Sequence[FunctionHmm]) -> list[Row]:
    """BWV 271 as a whole."""
    (piece,) = read_triads([read_score(chorale_folder() / "bwv271.mxl")])
    chords = [chord for phrase in piece.phrases for chord in phrase]
    blocks, _ = find_keys(models, chords, [piece.signature] * len(chords), _AS_PUBLISHED)
    keys = [block.key.name for block in blocks]
    return [
        Row("Keys of BWV 271", "D b e A", " ".join(dict.fromkeys(keys))),
        Row("Its blocks", None, " ".join(keys)),
    ]


def _plot(model: FunctionHmm) -> Plot:
    states = [f"{number} {function}" for number, function in enumerate(model.functions, 1)]
    tokens = [*DEGREES[model.minor], "Others"]
    panels = [
        Heatmap("Emissions", model.emissions, states, tokens, "state", "triad"),
        Heatmap("Transitions", model.transitions, states, states, "from", "to"),
    ]
    return Plot(MODES[model.minor], panels)
