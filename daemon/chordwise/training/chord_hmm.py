"""``chordwise train hmm``: transitions between Li's time units, counted from the analyses.

Li counts a matrix for each key, which is given. We count relative to the tonic, so that all keys
share their counts and a transition may also change the key.
"""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from chordwise.decoding.viterbi import Scores
from chordwise.labellers.hmm.model import NUMERALS, time_units
from chordwise.labellers.weights import write_weights
from chordwise.score.grid import Grid, Integers, build_grid
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import pitch_class
from chordwise.training.corpus import Piece, load_pieces
from chordwise.training.progress import progress
from chordwise.training.run import TrainingRun

# Added to every count, since Li blames unseen transitions for many errors. Set by trial.
_SMOOTHING = 0.05
_PLACES = {(n.key.minor, n.chord.root, n.chord.quality): place for place, n in enumerate(NUMERALS)}

State = tuple[int, int]  # the tonic in semitones, and the place in `NUMERALS`
TimeUnits = Callable[[Grid], Integers]  # gives the first column of each


def train(run: TrainingRun) -> None:
    assert run.corpus is not None
    pieces = load_pieces(run.corpus, "training")
    write_weights("hmm", run.output, count_states(pieces, time_units), {"pieces": len(pieces)})


def count_states(pieces: Sequence[Piece], units: TimeUnits) -> dict[str, Scores]:
    """Smoothed counts of first states, last states and transitions."""
    opening, closing = np.full((2, len(NUMERALS)), _SMOOTHING)
    transitions = np.full((len(NUMERALS), 12, len(NUMERALS)), _SMOOTHING)
    with progress("hmm", len(pieces)) as advance:
        for piece in pieces:
            states = _unit_states(piece, units)
            for counts, state in ((opening, states[0]), (closing, states[-1])):
                if state:
                    counts[state[1]] += 1
            for before, after in pairwise(states):
                if before and after:
                    transitions[before[1], (after[0] - before[0]) % 12, after[1]] += 1
            advance()
    arrays = {"opening": opening, "closing": closing, "transitions": transitions}
    return {name: array.astype(np.float32) for name, array in arrays.items()}


def _unit_states(piece: Piece, units: TimeUnits) -> list[State | None]:
    """The state at the start of each time unit, or None where the label is not one of Li's."""
    grid = build_grid(piece.score)
    onsets = [harmony.onset for harmony in piece.harmonies]
    states = [None, *(state_of(h.numeral) if h.numeral else None for h in piece.harmonies)]
    return [states[bisect_right(onsets, onset)] for onset in grid.onsets[units(grid)].tolist()]


def state_of(numeral: Numeral) -> State | None:
    """An applied chord belongs to the key that it points to."""
    key, chord = numeral.tonicised or numeral.key, numeral.chord
    place = _PLACES.get((key.minor, chord.root - key.tonic, chord.quality))
    return None if place is None else (pitch_class(key.tonic), place)
