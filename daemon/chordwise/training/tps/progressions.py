"""Analyses as paths through the interpretation graph: Yamamoto 2025, section 5.1.

An applied chord is treated in one of three ways. In C major, ``V/V V`` is ``C:II V`` in *original*,
``G:V C:V`` in *local*, and ``G:V I C:V`` in *epsilon*. The tonic that *epsilon* adds is not in the
music, so the chord before it goes on sounding. Its own notes would give the answer away.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

import numpy as np

from chordwise.theory.chord import Chord
from chordwise.theory.distance_functions import DistanceFunction, Floats
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import letter_steps
from chordwise.theory.pitch_space import (
    INTERPRETATIONS,
    THIRD,
    Integers,
    basic_space,
    interpretation,
)
from chordwise.training.corpus import Piece

TREATMENTS = ("original", "local", "epsilon")
LONGEST_UNIT = 50

Step = tuple[int, Chord]  # an interpretation, and the chord that sounds


@dataclass(frozen=True, eq=False)
class Unit:
    """A stretch of music, which is one graph."""

    observed: Floats  # (layer, observation)
    truth: Integers  # the analyst's interpretation of each layer


def read_in(key: Key, chord: Chord) -> int:
    """The interpretation of a chord on the degree of its root, altered or not."""
    return interpretation(key, letter_steps(chord.root - key.tonic))


def treat(numerals: Iterable[Numeral], treatment: str) -> list[Step]:
    """The steps of a progression, without repetitions of an interpretation."""
    steps = []
    for (local_key, tonicised), run in groupby(numerals, key=lambda n: (n.key, n.tonicised)):
        key = local_key if treatment == "original" else tonicised or local_key
        chords = [numeral.chord for numeral in run]
        steps += [(read_in(key, chord), chord) for chord in chords]
        if tonicised and treatment == "epsilon":
            steps.append((interpretation(key, 0), chords[-1]))
    return [next(run) for _, run in groupby(steps, key=lambda step: step[0])]


def cut_units(observed: Floats, truth: Sequence[int]) -> list[Unit]:
    """A piece as graphs of at most `LONGEST_UNIT` layers."""
    cuts = [*range(0, len(truth), LONGEST_UNIT), len(truth)]
    return [Unit(observed[start:end], np.array(truth[start:end])) for start, end in pairwise(cuts)]


def paper_units(
    pieces: Iterable[Piece], treatment: str, observe: Callable[[Sequence[Step]], Floats]
) -> list[Unit]:
    """Graphs made from the labels alone, as in the paper."""
    units = []
    for piece in pieces:
        steps = treat((h.numeral for h in piece.harmonies if h.numeral), treatment)
        units += cut_units(observe(steps), [truth for truth, _ in steps])
    return units


def observe_triads(steps: Sequence[Step]) -> Floats:
    """The paper's chord symbols, for `same_triad`: the natural scale's triad on each degree."""
    observed = np.zeros((len(steps), _triads().max() + 1), dtype=np.float16)
    observed[np.arange(len(steps)), _triads()[[truth for truth, _ in steps]]] = 1
    return observed


def same_triad() -> DistanceFunction:
    """Allows a triad's six interpretations, or two if it is diminished."""
    triads = _triads()
    return DistanceFunction(np.where(np.unique(triads)[:, None] == triads, 0.0, np.inf))


def observe_chroma(steps: Sequence[Step]) -> Floats:
    """The pitch classes that sound at each step."""
    observed = np.zeros((len(steps), 12), dtype=np.float16)
    for row, (_, chord) in zip(observed, steps, strict=True):
        row[list(chord.pitch_classes)] = 1
    return observed


def _triads() -> Integers:
    """For each interpretation, a number that stands for its triad."""
    sounds = (basic_space() <= THIRD) @ 2 ** np.arange(12)
    return np.unique(sounds, return_inverse=True)[1].reshape(INTERPRETATIONS)
