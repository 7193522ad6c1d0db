"""Random windows of the examples, disturbed in the ways that users' scores differ."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor

from chordwise.labellers.joint.features import STEP_FEATURES, Channel, Floats
from chordwise.training.joint.examples import UNKNOWN, Example, Target

GAP = 2  # blank steps between two pieces in one window
_WRONG_SIGNATURE = 0.15
_NAMED_SCHOOL = 0.5
_HIDDEN = 0.15  # of the clues, in most windows
_ESSENTIAL = (Channel.SOUNDING, Channel.STRUCK, Channel.BASS, Channel.BEAT_BASS)


class Batch(NamedTuple):
    """Every shape begins (step, window)."""

    pitches: Tensor
    steps: Tensor
    schools: Tensor
    targets: Tensor
    weights: Tensor


class Sampler:
    """Draws examples in proportion to their lengths times their `emphasis`.

    In *polishing* batches, the `polished` ones count double and are seldom disturbed. A batch
    depends only on the seed and its number, so that a resumed run is the same run.
    """

    def __init__(
        self,
        examples: Sequence[Example],
        emphasis: NDArray[np.float64],
        polished: NDArray[np.bool_],
        seed: int,
    ) -> None:
        self.examples, self.polished, self.seed = examples, polished, seed
        self.schools = sorted({"", *(example.school for example in examples)})
        self.lengths = np.array([len(example) for example in examples])
        self._emphasis = emphasis

    def example(self, index: int, number: int, random: np.random.Generator) -> Example:
        """An example as the batch of that number is to have it."""
        return self.examples[index]

    def draw(self, length: int, windows: int, number: int, *, polishing: bool) -> Batch:
        emphasis = self._emphasis * (1 + polishing * self.polished)
        random = np.random.default_rng([self.seed, number])
        pitches = np.zeros((length, windows, 12, len(Channel)), dtype=np.float32)
        steps = np.zeros((length, windows, STEP_FEATURES), dtype=np.float32)
        schools = np.zeros((length, windows, len(self.schools)), dtype=np.float32)
        targets = np.full((length, windows, len(Target)), UNKNOWN, dtype=np.int64)
        weights = np.zeros((length, windows), dtype=np.float32)
        for window in range(windows):
            # Pieces that are shorter than a window share it, so that they do not cut up long ones.
            index = _choose(self.lengths * emphasis, random)
            at = 0
            while True:
                example = self.example(index, number, random)
                room = length - at
                start = int(random.integers(-room // 4, max(len(example) - 3 * room // 4, 1)))
                start = max(min(start, len(example) - room), 0)
                source = slice(start, min(start + room, len(example)))
                place = (slice(at, at + source.stop - start), window)
                pitches[place], steps[place] = example.pitches[source], example.steps[source]
                targets[place], weights[place] = example.targets[source], example.weights[source]
                named = random.random() < _NAMED_SCHOOL
                schools[place][:, self.schools.index(example.school) * named] = 1
                spared = polishing and self.polished[index]
                if not spared or random.random() < 0.25:
                    _disturb(pitches[place], steps[place], random)
                at += source.stop - start + GAP
                if length - at < 8:
                    break
                similar = self.lengths < max(2 * len(example), 40)
                index = _choose(emphasis * similar, random)
        return Batch(*map(torch.from_numpy, (pitches, steps, schools, targets, weights)))


def _choose(odds: NDArray[np.float64], random: np.random.Generator) -> int:
    return int(random.choice(len(odds), p=odds / odds.sum()))


def _disturb(pitches: Floats, steps: Floats, random: np.random.Generator) -> None:
    """Change, in place, the key signature, the note values, and which clues there are."""
    if random.random() < _WRONG_SIGNATURE:
        fifths = random.choice([-1, 1]) * random.choice([1, 1, 1, 2, 2, 3, 3, 4, 5, 6])
        pitches[:, :, Channel.SIGNATURE] = np.roll(pitches[:, :, Channel.SIGNATURE], 7 * fifths, 1)
    if random.random() < 0.3:
        steps[:, 0] += random.choice([-0.5, 0.5])  # every note value halved or doubled
    # These are the same all through a piece, so the network could tell pieces apart by them.
    pitches[:, :, Channel.PIECE_SHARE] += random.normal(0, 0.07, 12)
    steps[:, -1] += random.normal(0, 0.1)
    if random.random() < 0.7:
        hidden = [it for it in Channel if it not in _ESSENTIAL and random.random() < _HIDDEN]
        pitches[:, :, hidden] = 0
        steps[:, random.random(STEP_FEATURES) < _HIDDEN / 2] = 0
    if random.random() < 0.15:
        pitches[:, :, Channel.FINAL_BASS] = 0
    pitches[:, :, Channel.REGISTER] *= random.uniform(0.85, 1.15)
