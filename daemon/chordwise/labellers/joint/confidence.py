"""How likely each label of a path is, and what else it might be."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from chordwise.labellers.joint.lattice import Choice, Lattice
from chordwise.labellers.joint.settings import Settings

READINGS = 3


class Option(NamedTuple):
    key: int
    chord: int
    probability: float


def weigh_readings(
    lattice: Lattice, path: Sequence[Choice], settings: Settings
) -> list[list[Option]]:
    """For each label its own reading, then the likeliest others.

    A reading's probability is its mean over the label's time. The label's own is calibrated, and
    the others share what is left in their own proportions.
    """
    starts, stops, own_keys, own_chords = np.array(path).T
    label = np.repeat(np.arange(len(path)), stops - starts)
    keys = np.column_stack([own_keys, lattice.keys[starts]])
    chords = np.column_stack([own_chords, lattice.chords[starts]])
    atoms = np.arange(len(lattice))[:, None]
    chances = np.exp(lattice.log_probability(atoms, keys[label], chords[label]).astype(np.float64))
    chances = np.add.reduceat(chances * lattice.beats[:, None], starts)
    chances /= np.add.reduceat(lattice.beats, starts)[:, None]
    own = chances[:, :1].clip(1e-4, 1 - 1e-4)
    calibrated = calibrate(own, settings.confidence_slope, settings.confidence_offset)
    chances *= (1 - calibrated) / (1 - own)
    chances[:, :1] = calibrated
    rank = np.where((keys == keys[:, :1]) & (chords == chords[:, :1]), -1, chances)
    rank[:, 0] = 2
    best = np.argsort(-rank, axis=1, kind="stable")[:, :READINGS]
    columns = (
        np.take_along_axis(each, best, 1).tolist() for each in (keys, chords, chances.round(3))
    )
    return [list(map(Option, *row)) for row in zip(*columns, strict=True)]


def calibrate(chances: NDArray[np.float64], slope: float, offset: float) -> NDArray[np.float64]:
    """Platt scaling."""
    calibrated: NDArray[np.float64] = 1 / (1 + (1 / chances - 1) ** slope * np.exp(-offset))
    return calibrated
