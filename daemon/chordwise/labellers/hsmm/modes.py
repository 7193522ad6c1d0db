"""The mode of a phrase, from the teacher and its students (Uehara 2022, section 5.2).

The teacher is a neural HSMM that gives a phrase's chord categories. Each student is a plain matrix
of transitions between them, and a phrase belongs to the student most like its own transitions.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from chordwise.labellers.hsmm.categories import decode
from chordwise.labellers.hsmm.frames import PhraseFrames
from chordwise.labellers.hsmm.network import Model, unpack_network
from chordwise.labellers.weights import Weights, damaged


@dataclass(frozen=True, eq=False)
class Students:
    teacher: Model
    transitions: NDArray[np.floating]  # (students, states, states)
    modes: tuple[str, ...]  # "major", "minor", "dorian" or ""

    def choose(self, passages: Sequence[PhraseFrames]) -> NDArray[np.int64]:
        """The student of each passage."""
        return closest_students(count_transitions(self.teacher, passages), self.transitions)


def count_transitions(teacher: Model, passages: Sequence[PhraseFrames]) -> NDArray[np.float64]:
    """(passages, states, states): the moves on the teacher's Viterbi path."""
    counts = np.zeros((len(passages), teacher.states, teacher.states))
    for table, blocks in zip(counts, decode(teacher, passages), strict=True):
        for before, after in pairwise(blocks):
            table[before.label, after.label] += before.label != after.label
    return counts


def closest_students(
    counts: NDArray[np.floating], transitions: NDArray[np.floating]
) -> NDArray[np.int64]:
    """For each table of counts, with its rows scaled to 1, the largest Frobenius product."""
    shares = counts / np.maximum(counts.sum(axis=2, keepdims=True), 1)
    closest: NDArray[np.int64] = np.einsum("pij,sij->ps", shares, transitions).argmax(axis=1)
    return closest


def unpack_students(weights: Weights) -> Students:
    try:
        transitions, modes = weights.arrays["students"], tuple(weights.settings["modes"])
    except (KeyError, TypeError) as error:
        raise damaged(weights.path, f"no {error}") from error
    return Students(unpack_network(weights), transitions, modes)
