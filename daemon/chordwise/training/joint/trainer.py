"""``chordwise train joint``: examples, fitting, then the decoder's settings."""

from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path

from chordwise.labellers import joint
from chordwise.labellers.joint.classical import JointLabeller
from chordwise.labellers.joint.files import write_model
from chordwise.labellers.joint.settings import Settings
from chordwise.labellers.joint.shape import Shape
from chordwise.labellers.joint.vocabulary import CLASSICAL
from chordwise.training.corpus import COLLECTIONS, Harmony, Piece, load_pieces
from chordwise.training.exercises import generate_exercises
from chordwise.training.joint.corpus_batches import EXERCISES, CorpusSampler
from chordwise.training.joint.fitting import train_network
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
    sampler = CorpusSampler(training_pieces(run.corpus, _EXERCISE_SEED), EMPHASIS, run.seed)
    shape = Shape(schools=len(sampler.schools))
    network = train_network(joint.NAME, shape, CLASSICAL, sampler, run, EPOCHS)
    named = sampler.schools[1:]
    labeller = JointLabeller(
        network.runnable(), Settings(), fit_recogniser(sampler.examples, named)
    )
    labeller = tune(labeller, named, references)
    assert labeller.recogniser is not None
    regression = {joint.RECOGNISER + name: it for name, it in asdict(labeller.recogniser).items()}
    write_model(joint.NAME, run.output, network.arrays() | regression, shape, labeller.settings)


def training_pieces(corpus: Path, seed: int) -> list[Piece]:
    pieces = load_pieces(corpus, "training")
    steps = sum(len(piece.score.onsets) for piece in pieces)
    return [*pieces, *_exercises(steps // _STEPS_PER_EXERCISE, seed)]


def _exercises(count: int, seed: int) -> Iterator[Piece]:
    for score, spans in generate_exercises(count, seed):
        harmonies = tuple(Harmony(span.onset, span.numeral, span.cadence) for span in spans)
        yield Piece("", EXERCISES, "training", score, harmonies, EXERCISES, has_cadences=True)
