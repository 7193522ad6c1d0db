"""Random windows of the examples, disturbed in the ways that users' scores differ."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor

from chordwise.labellers.joint.features import STEP_FEATURES, Channel, Floats
from chordwise.training.corpus import Piece
from chordwise.training.joint.examples import UNKNOWN, Example, Target, make_example
from chordwise.training.joint.variation import vary

GAP = 2  # blank steps between two pieces in one window
_WRONG_SIGNATURE = 0.15
EXERCISES = "exercises"  # their school
_NAMED_SCHOOL = 0.5
_USUAL_STEP = 0.45  # quarter notes
_VARIED = 0.75
_BATCHES_PER_VARIATION = 250  # of a piece, as making its features anew for each would be slow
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
    """Draws each school's music in proportion to its length times its `emphasis`.

    The length lies between a count of onsets and a time, since accuracy is a share of time.

    In *polishing* batches, exercises count double and are seldom disturbed: homework has to be
    right, and its key signature usually is.

    A batch depends only on the seed and its number, so that a resumed run is the same run.
    """

    def __init__(self, pieces: Sequence[Piece], emphasis: Mapping[str, float], seed: int) -> None:
        self._pieces = pieces
        self._seed = seed
        self.examples = [make_example(piece) for piece in pieces]
        self.schools = ["", *sorted({piece.school for piece in pieces})]
        self._is_exercise = np.array([it.school == EXERCISES for it in self.examples])
        self._variations: dict[int, tuple[int, Example]] = {}
        self.lengths = np.array([len(example) for example in self.examples])
        quarters = np.array([piece.score.end / piece.score.ticks_per_quarter for piece in pieces])
        slowness = (quarters / self.lengths / _USUAL_STEP).clip(0.3, 3) ** 0.6
        self._emphasis = np.where(self._is_exercise, 1, slowness)
        self._emphasis *= [emphasis.get(piece.school, 1) for piece in pieces]

    def draw(self, length: int, windows: int, number: int, *, polishing: bool) -> Batch:
        emphasis = self._emphasis * (1 + polishing * self._is_exercise)
        random = np.random.default_rng([self._seed, number])
        pitches = np.zeros((length, windows, 12, len(Channel)), dtype=np.float32)
        steps = np.zeros((length, windows, STEP_FEATURES), dtype=np.float32)
        schools = np.zeros((length, windows, len(self.schools)), dtype=np.float32)
        targets = np.full((length, windows, len(Target)), UNKNOWN, dtype=np.int64)
        weights = np.zeros((length, windows), dtype=np.float32)
        for window in range(windows):
            # Pieces that are shorter than a window share it, so that they do not cut up long ones.
            example = self._choose(self.lengths * emphasis, number, random)
            at = 0
            while True:
                room = length - at
                start = int(random.integers(-room // 4, max(len(example) - 3 * room // 4, 1)))
                start = max(min(start, len(example) - room), 0)
                source = slice(start, min(start + room, len(example)))
                place = (slice(at, at + source.stop - start), window)
                pitches[place], steps[place] = example.pitches[source], example.steps[source]
                targets[place], weights[place] = example.targets[source], example.weights[source]
                named = random.random() < _NAMED_SCHOOL
                schools[place][:, self.schools.index(example.school) * named] = 1
                spared = polishing and example.school == EXERCISES
                if not spared or random.random() < 0.25:
                    _disturb(pitches[place], steps[place], random)
                at += source.stop - start + GAP
                if length - at < 8:
                    break
                similar = self.lengths < max(2 * len(example), 40)
                example = self._choose(emphasis * similar, number, random)
        return Batch(*map(torch.from_numpy, (pitches, steps, schools, targets, weights)))

    def _choose(self, odds: np.ndarray, number: int, random: np.random.Generator) -> Example:
        index = int(random.choice(len(odds), p=odds / odds.sum()))
        piece, edition = self._pieces[index], number // _BATCHES_PER_VARIATION
        if self._is_exercise[index] or random.random() >= _VARIED:
            return self.examples[index]
        if index not in self._variations or self._variations[index][0] != edition:
            varied = vary(piece, np.random.default_rng([self._seed, edition, index, 1]))
            self._variations[index] = edition, make_example(varied)
        return self._variations[index][1]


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
