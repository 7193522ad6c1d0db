"""`chordwise train functions`: the major and minor HMMs of chord functions.

They learn from first and last phrases, whose key is known without an analysis: that of the key
signature, in pieces that end on its tonic (Uehara, Nakamura and Tojo 2019, section 3.1).
"""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from dataclasses import astuple, dataclass
from functools import cache
from itertools import groupby

import numpy as np

from chordwise.errors import ChordwiseError
from chordwise.labellers.hsmm.functions import (
    DEGREES,
    MODE_NAMES,
    TRIADS,
    FunctionHmm,
    pack_functions,
    token_of,
    unpack_functions,
)
from chordwise.labellers.weights import read_weights, write_weights
from chordwise.score import Score
from chordwise.score.grid import build_grid
from chordwise.score.phrases import split_phrases
from chordwise.theory.chord import Chord
from chordwise.theory.key import Key
from chordwise.training.checkpoints import Checkpoint
from chordwise.training.hsmm.baum_welch import SMOOTHING, BaumWelch, Estimate
from chordwise.training.hsmm.dataset import load_dataset
from chordwise.training.progress import progress
from chordwise.training.run import TrainingRun

STATES = 6  # the paper's
# Set by trial.
STARTS = 100
_TRIAL_STEPS, _FINALISTS, _STEPS = 20, 5, 200


@dataclass(frozen=True, slots=True)
class Triads:
    """The triads of each phrase of a score, and its key if it ends on the signature's tonic."""

    phrases: tuple[tuple[Chord, ...], ...]
    signature: int
    key: Key | None


def train(run: TrainingRun) -> None:
    pieces = read_triads(load_dataset(run.scores, any_metre=True).training)
    sequences = [known_phrases(pieces, minor) for minor in (False, True)]
    if not any(sequences):
        raise ChordwiseError("no score ends on the tonic triad of its key signature")
    models = list(unpack_functions(read_weights("functions"))) if not all(sequences) else []
    models += [
        fit_functions(phrases, bool(minor), STATES, run)[0]
        for minor, phrases in enumerate(sequences)
        if phrases
    ]
    write_weights("functions", run.output, pack_functions(*models), {})


@cache
def _triad(tones: tuple[int, ...]) -> Chord | None:
    """The triad of spelled notes that are a root and third, with or without fifth and seventh."""
    for root in tones:
        above = {tone - root for tone in tones} - {-2, 5, -9}
        for quality in TRIADS:
            if set(quality.intervals[:2]) <= above <= set(quality.intervals):
                return Chord(root, quality)
    return None


def read_triads(
    scores: Iterable[Score], triad: Callable[[tuple[int, ...]], Chord | None] = _triad
) -> list[Triads]:
    """Each piece as the `triad` of every column that has one, without repeats."""
    pieces = []
    for score in scores:
        grid, phrases = build_grid(score), split_phrases(score)
        found = [triad(tuple(np.flatnonzero(column).tolist())) for column in grid.written]
        onsets = grid.onsets.tolist()
        triads = []
        for phrase in phrases:
            inside = found[bisect_left(onsets, phrase.onset) : bisect_left(onsets, phrase.end)]
            chords = (chord.transposed(grid.flattest) for chord in inside if chord)
            triads.append(tuple(chord for chord, _ in groupby(chords)))
        if triads := [phrase for phrase in triads if phrase]:
            signature = phrases[-1].key_signature
            keys = {signature: Key(signature), signature + 3: Key(signature + 3, minor=True)}
            pieces.append(Triads(tuple(triads), signature, keys.get(triads[-1][-1].root)))
    return pieces


def known_phrases(pieces: Iterable[Triads], minor: bool) -> list[list[int]]:
    """The tokens of a mode's last phrases, and of first phrases that begin on the tonic."""
    sequences = []
    for piece in pieces:
        if piece.key and piece.key.minor == minor:
            first, last = piece.phrases[0], piece.phrases[-1]
            opens = len(piece.phrases) > 1 and first[0].root == piece.key.tonic
            known = (first, last) if opens else (last,)
            sequences += [[token_of(chord, piece.key) for chord in phrase] for phrase in known]
    return sequences


def fit_functions(
    sequences: Sequence[Sequence[int]],
    minor: bool,
    states: int,
    run: TrainingRun,
    smoothing: float = SMOOTHING,
) -> tuple[FunctionHmm, float]:
    """The best model and its perplexity. Every start gets a trial; the best few run to the end."""
    name = f"functions-{MODE_NAMES[minor]}-{states}-{smoothing}"
    steps = run.epochs or _STEPS
    settings = {"data": sequences, "seed": run.seed, "steps": steps, "starts": STARTS}
    checkpoint = Checkpoint(run.checkpoints, name, settings)
    state = checkpoint.load() or {"done": 0, "best": []}
    best = [Estimate(*fields) for fields in state["best"]]
    learner = BaumWelch(sequences, len(DEGREES[minor]) + 1, smoothing)
    with progress(name, STARTS + 1, state["done"]) as advance:
        for start in range(state["done"], STARTS + 1):
            if start < STARTS:
                guess = learner.random_start(states, np.random.default_rng([run.seed, start]))
                best.append(learner.improve(guess, min(_TRIAL_STEPS, steps)))
            else:
                best = [learner.improve(finalist, steps) for finalist in best]
            best = sorted(best, key=lambda estimate: -estimate.log_likelihood)[:_FINALISTS]
            if start % 10 == 0:
                checkpoint.save({"done": start + 1, "best": [astuple(e) for e in best]})
            advance(f"log likelihood {best[0].log_likelihood:.1f}")
    winner = best[0]
    model = FunctionHmm(minor, winner.occupancy, winner.transitions, winner.emissions)
    return model, math.exp(-winner.log_likelihood / learner.lengths.sum())
