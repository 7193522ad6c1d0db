"""Each labeller as published and as shipped, and ASHES against the HMM (Li 2018, section 6.4)."""

from collections.abc import Mapping, Sequence

import numpy as np

from chordwise.errors import ChordwiseError
from chordwise.labellers.hmm.model import FIGURES, NUMERALS, PITCH_SETS, emission_probabilities
from chordwise.labellers.weights import read_weights
from chordwise.theory.pitch import pitch_name
from chordwise.training.experiments import Setup
from chordwise.training.experiments.paths import Splits
from chordwise.training.experiments.published import Method, methods
from chordwise.training.experiments.report import Heatmap, Plot, Report, ReportRow
from chordwise.training.metrics import Tally, sound_of, tally
from chordwise.training.progress import progress
from chordwise.training.references import Reference, benchmark_references, piece_reference

_HARD_CORRECTNESS = {"`ashes`, as published": 69.0, "`hmm`, as published": 58.0}
_SHARES = ("key", "chord", "full")
_NOTES = [pitch_name(fifths) for fifths in (0, -5, 2, -3, 4, -1, 6, 1, -4, 3, -2, 5)]


def run(setup: Setup) -> Report:
    splits = Splits.load(setup)
    chorales = [piece_reference(it) for it in splits.validation if it.collection == "chorales"]
    groups = {
        "benchmark pieces": list(benchmark_references(setup.benchmark)) if setup.benchmark else [],
        "validation chorales": chorales,
    }
    if not any(groups.values()):
        raise ChordwiseError("the corpus has no validation chorales; give a --benchmark folder")
    labellers = methods(splits, setup.models)
    totals = {
        f"{len(references)} {name}": _measure(labellers, references)
        for name, references in groups.items()
        if references
    }
    first, total = next(iter(totals.items()))
    rows = [
        ReportRow(f"{name}, chords right", paper, total[name].percent("chord"))
        for name, paper in _HARD_CORRECTNESS.items()
    ]
    note = (
        "The paper counts its own labels on three excerpts, with the key given. Ours beside them "
        f"are for the {first}. All of ours are percentages of the time."
    )
    tables = [_table(title, total) for title, total in totals.items()]
    return Report("The labellers, as published and as shipped", rows, _plots(setup), [note], tables)


def _measure(labellers: Mapping[str, Method], references: Sequence[Reference]) -> dict[str, Tally]:
    totals = dict.fromkeys(labellers, Tally())
    with progress("labelling", len(references)) as advance:
        for reference in references:
            for name, label in labellers.items():
                spans = label(reference.score)
                onsets = [span.onset / reference.score.ticks_per_quarter for span in spans]
                sounds = [sound_of(span.numeral) for span in spans]
                totals[name] += tally(reference.stretches, onsets, sounds)
            advance()
    return totals


def _table(title: str, totals: Mapping[str, Tally]) -> list[Sequence[str]]:
    rows = (
        (name, *(f"{total.percent(share):.1f}" for share in _SHARES), f"{total.density:.2f}")
        for name, total in totals.items()
    )
    return [(title, *_SHARES, "density"), *rows]


def _plots(setup: Setup) -> list[Plot]:
    counts = read_weights("hmm", setup.models).arrays["transitions"]
    transitions, emissions = [], []
    for title, minor in (("Major", False), ("Minor", True)):
        places = [place for place, numeral in enumerate(NUMERALS) if numeral.key.minor == minor]
        names = [FIGURES[place] for place in places]
        moves = counts[:, 0][np.ix_(places, places)] * (1 - np.eye(len(places)))
        moves /= moves.sum(axis=1, keepdims=True)
        transitions.append(Heatmap(f"{title}: changes of chord", moves, names, names, "from", "to"))
        chances = np.array([emission_probabilities(NUMERALS[place].chord) for place in places])
        emissions.append(Heatmap(f"{title}: notes on C", chances @ PITCH_SETS, names, _NOTES))
    return [Plot("transitions", transitions), Plot("emissions", emissions)]
