"""``chordwise train style``: telling songs from classical music, whole or in short excerpts."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from random import Random

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from chordwise.labellers import style
from chordwise.labellers.joint.features import Floats, extract_features
from chordwise.labellers.weights import write_weights
from chordwise.score import Score
from chordwise.score.sections import excerpt
from chordwise.training import songs
from chordwise.training.corpus import load_pieces
from chordwise.training.exercises import generate_exercises
from chordwise.training.progress import progress
from chordwise.training.run import TrainingRun

EPOCHS = 30
_STEPS, _BATCH = 64, 64  # of a score, and scores in a batch
_WIDTHS = (96, 32)
_GENERATED = 4  # exercises, and as many songs, for each piece of the corpus
_EXCERPT_BARS = (4, 8, 8, 16)


def train(run: TrainingRun) -> None:
    assert run.corpus is not None and run.songs is not None
    examples = [
        (style.describe_steps(extract_features(score), _STEPS), is_song)
        for score, is_song in _scores(run.corpus, run.songs, Random(run.seed))
        if len(score.notes)
    ]
    layers = fit(examples, run.epochs or EPOCHS, run.seed)
    arrays = {name: array.numpy() for name, array in layers.state_dict().items()}
    write_weights(style.NAME, run.output, arrays, {})


def fit(examples: Sequence[tuple[Floats, bool]], epochs: int, seed: int) -> nn.ModuleList:
    torch.manual_seed(seed)
    steps = [torch.from_numpy(described) for described, _ in examples]
    truth = torch.tensor([is_song for _, is_song in examples], dtype=torch.float32)
    sizes = (steps[0].shape[1], *_WIDTHS, 1)
    layers = nn.ModuleList(map(nn.Linear, sizes, sizes[1:]))
    optimiser = torch.optim.AdamW(layers.parameters(), weight_decay=0.1)
    batches = -(-len(steps) // _BATCH)
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimiser, 5e-3, total_steps=epochs * batches + 1
    )
    with progress("style", epochs) as advance:
        for _ in range(epochs):
            for batch in torch.split(torch.randperm(len(steps)), _BATCH):
                logits = _log_odds(layers, [steps[index] for index in batch])
                loss = functional.binary_cross_entropy_with_logits(logits, truth[batch])
                optimiser.zero_grad()
                torch.autograd.backward(loss)
                optimiser.step()
                schedule.step()
            advance(f"loss {loss.item():.3f}")
    return layers


def _log_odds(layers: nn.ModuleList, scores: Sequence[Tensor]) -> Tensor:
    """As `Classifier.log_odds`, with some of each score's numbers hidden."""
    describe, combine, judge = layers
    lengths = torch.tensor([len(steps) for steps in scores])
    owner = torch.repeat_interleave(lengths)
    hidden = functional.dropout(torch.ones(len(scores), scores[0].shape[1]), 0.1)[owner]
    described = describe(torch.cat(list(scores)) * hidden).relu()
    means = torch.zeros(len(scores), described.shape[1]).index_add(0, owner, described)
    means = functional.dropout(means / lengths[:, None], 0.2)
    logits: Tensor = judge(combine(means).relu())[:, 0]
    return logits


def _scores(corpus: Path, folder: Path, random: Random) -> Iterator[tuple[Score, bool]]:
    """Each score, and whether it is a song."""
    pieces = [piece.score for piece in load_pieces(corpus, "training")]
    real = songs.load_arrangements(folder, "training") + songs.load_melodies(folder, "training")
    for scores, is_song in ((pieces, False), ([song.score for song in real], True)):
        for score in scores:
            yield score, is_song
            for length in random.sample(_EXCERPT_BARS, 2 + is_song):
                first = random.randrange(max(len(score.bars) - length, 1))
                yield excerpt(score, first, first + length), is_song
    count = _GENERATED * len(pieces)
    yield from ((_revoiced(score, random), False) for score, _ in generate_exercises(count, seed=1))
    yield from ((song.score, True) for song in songs.generate_songs(folder, count, seed=1))


def _revoiced(score: Score, random: Random) -> Score:
    """Students are no voicing algorithm: now and then a note is missing, or an octave higher."""
    if random.random() < 0.7:
        return score
    draws = np.array([random.random() for _ in score.notes])
    notes = score.notes.copy()
    notes["pitch"] += 12 * ((draws > 0.9) & (notes["staff"] < notes["staff"].max()))
    return replace(score, notes=Score.build(notes[draws > 0.04], (), 1).notes)
