"""Choosing the pop model's `Settings` on the validation songs, after training."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from chordwise.labellers.joint.confidence import weigh_readings
from chordwise.labellers.joint.lattice import Choice, Lattice
from chordwise.labellers.joint.settings import Settings
from chordwise.labellers.pop import PopLabeller
from chordwise.training import songs
from chordwise.training.joint.examples import UNKNOWN, Target
from chordwise.training.joint.search import ascend, fit_calibration
from chordwise.training.pop.examples import make_example

_GRID = {
    "boundary_bias": (-1.0, 0.0, 1.0, 2.0),
    "evidence_weight": (2.0, 3.0, 5.0),
    "modulation_cost": (8.0, 16.0, 32.0),  # high, as a song seldom changes key
}
_GENERATED = 200
_DENSITY_SLACK = 0.05


class _Case(NamedTuple):
    """A song's lattice, and the key, the chord and the length of each of its steps."""

    lattice: Lattice
    keys: NDArray[np.int16]
    chords: NDArray[np.int16]
    beats: NDArray[np.float32]

    def at_steps(self, path: Sequence[Choice]) -> NDArray[np.int64]:
        """The index of the label of each step."""
        firsts = self.lattice.starts[[choice.start for choice in path]]
        return np.searchsorted(firsts, np.arange(len(self.beats)), side="right") - 1


def tune(labeller: PopLabeller, folder: Path) -> Settings:
    """Real arrangements and generated songs count alike."""
    groups = [
        [_case(labeller, song) for song in group]
        for group in (
            songs.load_arrangements(folder, "validation"),
            songs.generate_songs(folder, _GENERATED, seed=0, split="validation"),
        )
    ]
    settings = ascend(
        Settings(modulation_cost=_GRID["modulation_cost"][0]),
        _GRID,
        lambda settings: sum(_merit(labeller, group, settings) for group in groups),
    )
    chances, shares = [], []
    for case in (case for group in groups for case in group):
        path = case.lattice.best_path(labeller.network, settings)
        label = case.at_steps(path)
        keys, chords = np.array(path)[label, 2:].T
        scored = case.beats * (case.keys != UNKNOWN)
        times = np.bincount(label, scored)
        right = np.bincount(label, scored * (keys == case.keys) * (chords == case.chords))
        own = np.array([row[0].probability for row in weigh_readings(case.lattice, path, settings)])
        chances += own[times > 0].tolist()
        shares += (right[times > 0] / times[times > 0]).tolist()
    return replace(settings, **fit_calibration(chances, shares))


def _case(labeller: PopLabeller, song: songs.Song) -> _Case:
    evidence, targets = labeller.weigh(song.score, labeller.settings), make_example(song).targets
    keys, chords = targets[:, Target.KEY], targets[:, Target.CHORD]
    return _Case(evidence.lattice, keys, chords, evidence.features.beats)


def _merit(labeller: PopLabeller, cases: Sequence[_Case], settings: Settings) -> float:
    """The per cent of right chords and half that of right keys, less a stray density."""
    right, scored, changes = np.zeros((3, 2))
    for case in cases:
        path = case.lattice.best_path(labeller.network, settings)
        keys, chords = np.array(path)[case.at_steps(path), 2:].T
        for place, (given, wanted) in enumerate(((chords, case.chords), (keys, case.keys))):
            right[place] += case.beats[given == wanted].sum() / case.beats.sum()
            scored[place] += case.beats[wanted != UNKNOWN].sum() / case.beats.sum()
        changes += [np.count_nonzero(np.diff(it)) + 1 for it in (chords, case.chords)]
    chord, key = 100 * right / scored.clip(min=1e-9)
    return float(chord + key / 2 - 20 * max(abs(changes[0] / changes[1] - 1) - _DENSITY_SLACK, 0))
