"""``chordwise train pop``: real and generated songs, fitting, then the decoder's settings."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from chordwise.labellers import pop
from chordwise.labellers.joint.files import write_model
from chordwise.labellers.joint.settings import Settings
from chordwise.labellers.joint.shape import Shape
from chordwise.labellers.pop.vocabulary import POP
from chordwise.training import songs
from chordwise.training.joint.batches import Sampler
from chordwise.training.joint.examples import Example
from chordwise.training.joint.fitting import train_network
from chordwise.training.pop.examples import make_example, with_symbols_played
from chordwise.training.pop.tuning import tune
from chordwise.training.run import TrainingRun

EPOCHS = 3
SHAPE = Shape(width=64, context_memory=48, schools=1)
_GENERATED, _FORMS = 18, 4  # for each real arrangement
_RARE_BELOW = 0.002  # of the generated labels; a song with such a type counts for more
# Real arrangements call Cadd9 and C6 plain C. A few teach that, to make rich names scarce in them.
_NAMED_ARRANGEMENT = 4
_FURTHER_ARRANGEMENTS = 3.0  # their emphasis after a `start`, as they take longest to learn


class _Weighted(NamedTuple):
    example: Example
    emphasis: float
    polished: bool = False


def train(run: TrainingRun) -> None:
    assert run.songs is not None
    sampler = make_sampler(run.songs, run.seed, _FURTHER_ARRANGEMENTS if run.start else 1)
    network = train_network(pop.NAME, SHAPE, POP, sampler, run, EPOCHS)
    settings = tune(pop.PopLabeller(network.runnable(), Settings()), run.songs)
    write_model(pop.NAME, run.output, network.arrays(), SHAPE, settings)


def make_sampler(folder: Path, seed: int, of_arrangements: float) -> Sampler:
    examples, emphasis, polished = zip(*_examples(folder, of_arrangements), strict=True)
    return Sampler(examples, np.array(emphasis), np.array(polished), seed)


def _examples(folder: Path, of_arrangements: float) -> Iterator[_Weighted]:
    arrangements = songs.load_arrangements(folder, "training")
    for index, song in enumerate(arrangements):
        yield _Weighted(make_example(song, named=index % _NAMED_ARRANGEMENT == 0), of_arrangements)
    for song in songs.load_melodies(folder, "training"):
        yield _Weighted(make_example(song), 2)
    charts = [
        *songs.load_leadsheets(folder, "training"),
        *songs.load_charts(folder, "training"),
        *songs.generate_charts(_FORMS * len(arrangements), seed=0),
    ]
    for song in map(with_symbols_played, charts):
        if len(song.score.notes):
            yield _Weighted(make_example(song), 1.3)
    generated = songs.generate_songs(folder, _GENERATED * len(arrangements), seed=0)
    for song, rare in zip(generated, _has_rare_type(generated), strict=True):
        yield _Weighted(make_example(song), 1.2 if rare else 0.6, polished=True)


def _has_rare_type(generated: Sequence[songs.Song]) -> list[bool]:
    counts = Counter(it.kind for song in generated for it in song.harmonies)
    rare = {kind for kind, count in counts.items() if count < _RARE_BELOW * counts.total()}
    return [any(it.kind in rare for it in song.harmonies) for song in generated]
