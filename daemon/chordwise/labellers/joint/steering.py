"""Pins as hard limits on the path. `influence` carries them to other places."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest

import numpy as np
import torch

from chordwise.labellers.joint.features import Features
from chordwise.labellers.joint.lattice import FORBIDDEN
from chordwise.labellers.joint.network import Scores
from chordwise.labellers.joint.posterior import Posterior
from chordwise.labellers.joint.vocabulary import KEYS, chord_index, key_index, spelled_key
from chordwise.labellers.pins import pinned_numeral
from chordwise.labellers.protocol import PlacedPin
from chordwise.score import Score
from chordwise.theory.key import Key

_BARS_OF_A_KEY = 2  # a key pinned without a numeral holds to the end of the following bar


@dataclass(frozen=True, slots=True)
class Limit:
    """The key of the steps from `start` to `stop`, and perhaps the chord of the first."""

    start: int
    stop: int
    key: int
    chord: int | None
    constraint: PlacedPin


def make_limits(
    score: Score, features: Features, constraints: Sequence[PlacedPin], unpinned: Posterior
) -> list[Limit]:
    """A numeral without a key takes the key in which `unpinned` finds it likeliest."""
    onsets, origin = features.slices.onsets, features.origin
    limits = []
    for constraint, following in zip_longest(constraints, constraints[1:]):
        start = int(np.searchsorted(onsets, constraint.onset))
        key = constraint.key or _likeliest_key(constraint.roman, unpinned, start, origin)
        numeral = pinned_numeral(constraint.roman, key) if constraint.roman else None
        stop = start + 1
        if numeral is None:
            bar = score.bars[: score.bar_index(constraint.onset) + _BARS_OF_A_KEY][-1]
            end = min(bar.onset + bar.duration, following.onset if following else score.end)
            stop = max(stop, int(np.searchsorted(onsets, end)))
        chord = chord_index(numeral.chord, origin) if numeral else None
        limits.append(Limit(start, stop, key_index(key, origin), chord, constraint))
    return limits


def enforce(scores: Scores, limits: Sequence[Limit]) -> None:
    """Rule out, in place, whatever contradicts a pin."""
    for limit in limits:
        scores.key[limit.start : limit.stop] = FORBIDDEN
        scores.key[limit.start : limit.stop, limit.key] = 0
        if limit.chord is not None:
            scores.degree[limit.start] = 0
            scores.chord[limit.start] += FORBIDDEN  # so that real chords still rank first
            scores.chord[limit.start].view(-1)[limit.chord] = 0


def _likeliest_key(roman: str, posterior: Posterior, step: int, origin: int) -> Key:
    def chance(key: Key) -> float:
        numeral = pinned_numeral(roman, key)
        if numeral is None:
            return -np.inf
        indices = (step, key_index(key, origin), chord_index(numeral.chord, origin))
        return float(posterior.log_probability(*map(torch.tensor, indices)))

    return max((spelled_key(index, origin, centre=0) for index in range(KEYS)), key=chance)
