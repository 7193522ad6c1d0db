"""ASHES against the chord HMM: Li 2018, sections 6.3 and 6.4."""

import numpy as np

from chordwise.labellers.hmm.model import FIGURES, NUMERALS, PITCH_SETS, emission_probabilities
from chordwise.labellers.weights import read_weights
from chordwise.options import Options
from chordwise.pipeline import analyse_score
from chordwise.theory.pitch import pitch_name
from chordwise.training.corpus import load_pieces
from chordwise.training.evaluation import timeline
from chordwise.training.experiments import Setup
from chordwise.training.experiments.report import Heatmap, Plot, Report, Row
from chordwise.training.metrics import Tally, tally
from chordwise.training.progress import progress
from chordwise.training.references import piece_reference

_HARD_CORRECTNESS = {"ashes": 69.0, "hmm": 58.0}
_NOTES = [pitch_name(fifths) for fifths in (0, -5, 2, -3, 4, -1, 6, 1, -4, 3, -2, 5)]


def run(setup: Setup) -> Report:
    assert setup.corpus is not None
    references = list(map(piece_reference, load_pieces(setup.corpus, "test")))
    rows = []
    for labeller, paper in _HARD_CORRECTNESS.items():
        total = Tally()
        with progress(labeller, len(references)) as advance:
            for reference in references:
                analysis = analyse_score(reference.score, Options(labeller, models=setup.models))
                total += tally(reference.stretches, *timeline(analysis))
                advance()
        rows.append(Row(f"`{labeller}`, chords right", paper, total.percent("chord")))
    note = (
        "The paper counts its own labels on three excerpts, with the key given to the HMM. "
        f"Ours are percentages of the time in {len(references)} test pieces."
    )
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
    plots = [Plot("transitions", transitions), Plot("emissions", emissions)]
    return Report("ASHES and the chord HMM", rows, plots, [note])
