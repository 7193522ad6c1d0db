"""``chordwise train joint``: examples, fitting, then the decoder's settings."""

from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path

import numpy as np
import torch

from chordwise.labellers import joint
from chordwise.labellers.joint.labeller import JointLabeller
from chordwise.labellers.joint.network import Network, Shape
from chordwise.labellers.joint.settings import Settings
from chordwise.training.checkpoints import Checkpoint
from chordwise.training.corpus import COLLECTIONS, Harmony, Piece, load_pieces
from chordwise.training.exercises import generate_exercises
from chordwise.training.joint.batches import EXERCISES, Sampler
from chordwise.training.joint.fitting import STEPS_PER_UPDATE, Schedule, fit
from chordwise.training.joint.schools import fit_recogniser
from chordwise.training.joint.tuning import tune
from chordwise.training.references import corpus_references
from chordwise.training.run import TrainingRun

EPOCHS = 12
_STEPS_PER_EXERCISE = 100  # of the corpus
_EXERCISE_SEED = 0  # whatever the run's, so that all runs learn from the same music
# The Distant Listening Corpus is three quarters of the data, so the other schools count for more.
EMPHASIS = {
    "bps": 2.5,
    "haydn": 2.0,
    "tavern": 1.5,
    "wirwtc": 3.0,
    "wir-bach": 3.0,
    "wir-monteverdi": 2.5,
    "wir": 2.5,
    EXERCISES: 0.5,
}


def train(run: TrainingRun) -> None:
    assert run.corpus is not None
    references = corpus_references(run.corpus, "validation", COLLECTIONS)
    sampler = Sampler(training_pieces(run.corpus, _EXERCISE_SEED), EMPHASIS, run.seed)
    steps = int(sampler.lengths.sum())
    schedule = Schedule(updates=max((run.epochs or EPOCHS) * steps // STEPS_PER_UPDATE, 1))
    shape = Shape(schools=len(sampler.schools))
    identity = {"seed": run.seed, "steps": steps, **asdict(shape), **asdict(schedule)}
    torch.manual_seed(run.seed)
    network = fit(
        Network(shape),
        sampler,
        schedule,
        Checkpoint(run.checkpoints, joint.NAME, identity),
        run.seed,
    )
    named = sampler.schools[1:]
    labeller = JointLabeller(
        network.half().float().eval(), Settings(), fit_recogniser(sampler.examples, named)
    )
    joint.save(tune(labeller, named, references), shape, run.output)


def training_pieces(corpus: Path, seed: int) -> list[Piece]:
    pieces = load_pieces(corpus, "training")
    steps = sum(len(np.unique(piece.score.notes["onset"])) for piece in pieces)
    return [*pieces, *_exercises(steps // _STEPS_PER_EXERCISE, seed)]


def _exercises(count: int, seed: int) -> Iterator[Piece]:
    for score, spans in generate_exercises(count, seed):
        harmonies = tuple(Harmony(span.onset, span.numeral, span.cadence) for span in spans)
        yield Piece("", EXERCISES, "training", score, harmonies, EXERCISES, has_cadences=True)
