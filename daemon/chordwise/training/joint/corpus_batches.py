"""Batches of classical pieces, rearranged anew now and then, and of exercises."""

from collections.abc import Mapping, Sequence

import numpy as np

from chordwise.training.corpus import Piece
from chordwise.training.joint.batches import Sampler
from chordwise.training.joint.examples import Example, make_example
from chordwise.training.joint.variation import vary

EXERCISES = "exercises"  # their school
_USUAL_STEP = 0.45  # quarter notes
_VARIED = 0.75
_BATCHES_PER_VARIATION = 250  # of a piece, as making its features anew for each would be slow


class CorpusSampler(Sampler):
    """Draws each school's music in proportion to its length times its `emphasis`.

    The length lies between a count of onsets and a time, since accuracy is a share of time. It is
    the exercises that are polished: homework has to be right, and its key signature usually is.
    """

    def __init__(self, pieces: Sequence[Piece], emphasis: Mapping[str, float], seed: int) -> None:
        examples = [make_example(piece) for piece in pieces]
        is_exercise = np.array([piece.school == EXERCISES for piece in pieces])
        quarters = np.array([piece.score.end / piece.score.ticks_per_quarter for piece in pieces])
        slowness = (quarters / list(map(len, examples)) / _USUAL_STEP).clip(0.3, 3) ** 0.6
        weights = np.where(is_exercise, 1, slowness) * [emphasis.get(it.school, 1) for it in pieces]
        super().__init__(examples, weights, is_exercise, seed)
        self._pieces = pieces
        self._variations: dict[int, tuple[int, Example]] = {}

    def example(self, index: int, number: int, random: np.random.Generator) -> Example:
        edition = number // _BATCHES_PER_VARIATION
        if self.polished[index] or random.random() >= _VARIED:
            return self.examples[index]
        if index not in self._variations or self._variations[index][0] != edition:
            varied = vary(
                self._pieces[index], np.random.default_rng([self.seed, edition, index, 1])
            )
            self._variations[index] = edition, make_example(varied)
        return self._variations[index][1]
