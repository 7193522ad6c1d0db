"""How many chord functions there are, and where a chorale modulates.

Uehara, Nakamura and Tojo (2019), sections 4.1 to 4.4, with the paper's chorales, tokens and
training. The best number of states is the one whose key blocks, found phrase by phrase, are
likeliest. The paper does not say in which state a block begins, so we try three answers.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache

import numpy as np
from music21 import chord as music21_chord
from numpy.typing import NDArray

from chordwise.decoding.partition import best_partition
from chordwise.formats.readers import read_score
from chordwise.labellers.hsmm.functions import DEGREES, MODE_NAMES, FunctionHmm, token_of
from chordwise.labellers.hsmm.keys import Priors, find_keys
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.key import Key
from chordwise.theory.pitch import pitch_name
from chordwise.training.experiments import Setup
from chordwise.training.experiments.report import Curves, Heatmap, Plot, Report, ReportRow
from chordwise.training.hsmm import dataset
from chordwise.training.hsmm.functions import (
    STATES,
    Triads,
    fit_functions,
    known_phrases,
    read_triads,
)

_BWV = {str(number) for number in range(253, 439)}
_SIZES = range(2, 13)
_TABLE_1 = (
    (30.50, 12.35, 4.37, 9.57, 19.56, 10.76, 5.44, 7.45),
    (28.59, 7.22, 7.91, 2.08, 6.23, 3.46, 14.94, 5.14, 6.13, 5.24, 13.06),
)
_UNSMOOTHED = 1e-12  # keeps the logarithms finite
_STRETCH = 24  # chords that are trained on, or scored, at once
_OPENINGS: dict[str, Callable[[FunctionHmm], NDArray[np.float64]]] = {
    "by each state's share": lambda model: model.initial,
    "in any state alike": lambda model: np.ones_like(model.initial) / len(model.initial),
    "in the tonic's state": lambda model: np.eye(len(model.initial))[
        (model.initial * model.emissions[:, 0]).argmax()
    ],
}


def run(setup: Setup) -> Report:
    pieces = _chorales()
    by_mode = [[it for it in pieces if it.key and it.key.minor == minor] for minor in (False, True)]
    rows, perplexities = [], {}
    models: dict[int, list[FunctionHmm]] = {size: [] for size in _SIZES}
    for minor, mode in enumerate(MODE_NAMES):
        tokens = _joined_phrases(by_mode[minor], bool(minor))
        shares = 100 * np.bincount(tokens, minlength=len(_TABLE_1[minor])) / len(tokens)
        gap = abs(shares - _TABLE_1[minor]).max()
        rows.append(ReportRow(f"Chorales, {mode}", ("94", "68")[minor], str(len(by_mode[minor]))))
        rows.append(ReportRow(f"Widest gap to a token's share in table 1, {mode}", None, gap))
        stretches = [tokens[at : at + _STRETCH] for at in range(0, len(tokens), _STRETCH)]
        fitted = [
            fit_functions(stretches, bool(minor), size, setup.training_run(), _UNSMOOTHED)
            for size in _SIZES
        ]
        perplexities[mode] = [perplexity for _, perplexity in fitted]
        for size, (model, _) in zip(_SIZES, fitted, strict=True):
            models[size].append(model)

    sweep = [Curves("Perplexity in training", _SIZES, perplexities, "states")]
    for mode, chorales in zip(MODE_NAMES, by_mode, strict=True):
        totals = _likelihoods(models, [phrase for it in chorales for phrase in it.phrases])
        sweep.append(Curves(f"Log likelihood of the key blocks, {mode}", _SIZES, totals, "states"))
        for opening, total in totals.items():
            best = _SIZES[int(np.argmax(total))]
            rows.append(
                ReportRow(f"Best number of states, {mode}, beginning {opening}", "6", str(best))
            )
    rows.append(ReportRow("Keys of BWV 271", "D b e A", _example(models[STATES])))
    plots = [Plot("states", sweep), *map(_plot, models[STATES])]
    return Report("Chord functions and modulation", rows, plots)


def _chorales() -> list[Triads]:
    """BWV 253 to 438, but for those of our test split."""
    bwv, held_out = dataset.bwv_numbers(), dataset.held_out_chorales()
    wanted = _BWV - {bwv[number] for number, split in held_out.items() if split == "test"}
    scores = {bwv[n]: score for n, score in dataset.chorales().items() if bwv[n] in wanted}
    return read_triads(scores.values(), _music21_triad)


@cache
def _music21_triad(tones: tuple[int, ...]) -> Chord | None:
    """The paper keeps every chord to which music21 gives the quality of a triad."""
    names = [name[0] + name[1:].replace("b", "-") for name in map(pitch_name, tones)]
    chord = music21_chord.Chord(names)
    if chord.quality == "other":
        return None
    return Chord(tones[names.index(chord.root().name)], Quality[chord.quality.upper()])


def _joined_phrases(pieces: Sequence[Triads], minor: bool) -> list[int]:
    """The known phrases in one row. A Picardy third counts as the tonic, as table 1 implies."""
    tokens: list[int] = []
    for piece in pieces:
        tokens += [token for phrase in known_phrases([piece], minor) for token in phrase]
        tokens[-1] = 0
    return tokens


def _likelihoods(
    models: dict[int, list[FunctionHmm]], phrases: Sequence[Sequence[Chord]]
) -> dict[str, list[float]]:
    """For each opening and size, the score of the best key blocks, none longer than its phrase."""
    chords = [chord for phrase in phrases for chord in phrase]
    tokens = [
        np.array([[token_of(chord, Key(tonic, minor)) for tonic in range(12)] for chord in chords])
        for minor in (False, True)
    ]
    room = np.concatenate([np.arange(len(phrase), 0, -1) for phrase in phrases])
    barred = np.where(np.arange(_STRETCH) < room[:, None], 0, -np.inf)

    def total(pair: Sequence[FunctionHmm]) -> float:
        scores = [model.block_scores(tokens[model.minor], _STRETCH).max(axis=2) for model in pair]
        return best_partition((np.max(scores, axis=0) + barred)[..., None])[1]

    return {
        name: [total([replace(it, initial=opening(it)) for it in pair]) for pair in models.values()]
        for name, opening in _OPENINGS.items()
    }


def _example(models: Sequence[FunctionHmm]) -> str:
    """The keys of BWV 271 as a whole, in order of first appearance."""
    (piece,) = read_triads([read_score(dataset.chorale_folder() / "bwv271.mxl")], _music21_triad)
    chords = [chord for phrase in piece.phrases for chord in phrase]
    blocks, _ = find_keys(models, chords, [piece.signature] * len(chords), Priors())
    return " ".join(dict.fromkeys(block.key.name for block in blocks))


def _plot(model: FunctionHmm) -> Plot:
    states = [f"{number} {function}" for number, function in enumerate(model.functions, 1)]
    tokens = [*DEGREES[model.minor], "Others"]
    panels = [
        Heatmap("Emissions", model.emissions, states, tokens, "state", "triad"),
        Heatmap("Transitions", model.transitions, states, states, "from", "to"),
    ]
    return Plot(MODE_NAMES[model.minor], panels)
