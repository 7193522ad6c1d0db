"""`chordwise train students`: a teacher and the students that stand for modes (section 5.2).

Unlike the paper's, our students have a flat Dirichlet prior worth as many transitions as the data.
It flattens the rows that a student seldom uses, so that a phrase is drawn to the student that knows
its chords. Without it, major and dorian phrases share a student, since they use different rows.
"""

from collections import Counter
from collections.abc import Sequence

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn

from chordwise.labellers.hsmm.frames import CHROMA, PhraseFrames
from chordwise.labellers.hsmm.modes import Students, closest_students, count_transitions
from chordwise.labellers.hsmm.network import Design
from chordwise.labellers.weights import write_weights
from chordwise.training.checkpoints import Checkpoint
from chordwise.training.hsmm.dataset import Dataset, load_dataset, passages_of
from chordwise.training.hsmm.fitting import CosineSchedule, fit
from chordwise.training.hsmm.network import (
    Hsmm,
    NeuralHsmm,
    PassageBatch,
    log_moves,
    pack_network,
)
from chordwise.training.hsmm.trainer import EPOCHS, fit_network
from chordwise.training.run import TrainingRun

TEACHER = Design(states=8, histo=False)
STUDENTS = 3
_EPOCHS = 10
_STARTS, _ROUNDS = 30, 15
_TONIC_TRIADS = {"major": (0, 4, 7), "minor": (9, 0, 4), "dorian": (2, 5, 9)}


def train(run: TrainingRun) -> None:
    trainer = StudentTrainer(load_dataset(run.scores), run)
    students = trainer.students(STUDENTS)
    arrays, settings = pack_network(trainer.teacher)
    arrays["students"] = students.transitions
    write_weights("students", run.output, arrays, settings | {"modes": students.modes})


class StudentHsmm(Hsmm):
    """The teacher with its transition network replaced by the closest of several matrices."""

    def __init__(
        self, trainer: "StudentTrainer", matrices: NDArray[np.floating], prior: float
    ) -> None:
        super().__init__(trainer.teacher.states, trainer.teacher.vocabulary)
        self.trainer = trainer
        self.prior = prior
        self.initial.requires_grad_(False).copy_(trainer.teacher.initial)
        self.moves = nn.Parameter(torch.tensor(matrices).float().log())

    def matrices(self) -> NDArray[np.floating]:
        return log_moves(self.moves.detach()).exp().numpy()

    def log_prior(self) -> Tensor:
        return self.prior * (log_moves(self.moves) * (1 - torch.eye(self.states))).sum()

    def transitions(self, batch: PassageBatch) -> Tensor:
        return self.moves[closest_students(self.trainer.counts(batch.passages), self.matrices())]

    def durations(self) -> Tensor:
        return self.trainer.teacher.durations()

    def emissions(self) -> Tensor:
        return self.trainer.teacher.emissions()


class StudentTrainer:
    """A trained teacher, with its reading of each passage kept for any number of students."""

    def __init__(self, dataset: Dataset, run: TrainingRun) -> None:
        self.teacher: NeuralHsmm = fit_network(TEACHER, dataset, run).requires_grad_(False)
        self._training = passages_of(dataset.training)
        self._validation = passages_of(dataset.validation)
        self._run = run
        self._identity = {"data": dataset.fingerprint, "teacher": run.epochs or EPOCHS}
        self._counts: dict[PhraseFrames, NDArray[np.float64]] = {}

    def counts(self, passages: Sequence[PhraseFrames]) -> NDArray[np.float64]:
        unread = [passage for passage in passages if passage not in self._counts]
        self._counts.update(zip(unread, count_transitions(self.teacher, unread), strict=True))
        return np.array([self._counts[passage] for passage in passages])

    def fit(self, size: int) -> StudentHsmm:
        run, counts = self._run, self.counts(self._training)
        prior = max(counts.sum(), 1) / (size * self.teacher.states * (self.teacher.states - 1))
        return fit(
            lambda: StudentHsmm(self, _cluster(counts, size, prior, run.seed), prior),
            self._training,
            self._validation,
            CosineSchedule(min(run.epochs or _EPOCHS, _EPOCHS), run.seed, rate=0.03),
            Checkpoint(run.checkpoints, f"students-{size}", self._identity),
        )

    def students(self, size: int) -> Students:
        matrices = self.fit(size).matrices()
        chosen = closest_students(self.counts(self._training), matrices)
        votes: list[Counter[str]] = [Counter() for _ in matrices]
        for passage, student in zip(self._training, chosen, strict=True):
            votes[student][_commonest_tonic(passage)] += 1
        modes = tuple(max(vote, key=vote.__getitem__, default="") for vote in votes)
        return Students(self.teacher, matrices, modes)


def _cluster(
    counts: NDArray[np.float64], size: int, prior: float, seed: int
) -> NDArray[np.float64]:
    """Matrices to start from: the likeliest of many quick clusterings of the teacher's counts."""
    generator = np.random.default_rng(seed)
    flat = prior * (1 - np.eye(counts.shape[1])) + 1e-9
    best, most = np.zeros(0), -np.inf
    for _ in range(_STARTS):
        chosen = generator.integers(size, size=len(counts))
        for _ in range(_ROUNDS):
            totals = np.tensordot(np.eye(size)[chosen].T, counts, 1) + flat
            matrices = totals / totals.sum(axis=2, keepdims=True)
            chosen = closest_students(counts, matrices)
        likelihood = (totals * np.log(matrices)).sum()
        if likelihood > most:
            best, most = matrices, likelihood
    return best


def _commonest_tonic(passage: PhraseFrames) -> str:
    """The mode whose tonic triad fills most of a passage. It only names the students."""
    histogram = CHROMA[passage.pitch_sets]
    return max(_TONIC_TRIADS, key=lambda mode: histogram[:, _TONIC_TRIADS[mode]].prod(axis=1).sum())
