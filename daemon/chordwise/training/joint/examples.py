"""An analysed piece as the arrays that the network learns from."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum, auto

import numpy as np
from numpy.typing import NDArray

from chordwise.labellers.joint.distance import duration_class
from chordwise.labellers.joint.features import Channel, Features, Integers, extract_features
from chordwise.labellers.joint.vocabulary import CADENCES, CLASSICAL, chord_index
from chordwise.theory.key_numbers import key_index
from chordwise.training.corpus import Harmony, Piece

UNKNOWN = -1
_DRIFT_REACH = 16  # steps on either side
_DRIFT_BELOW = {"DLC": 0.45, "AN": 0.58, "chorales": 0.65, "songs": 0.58}


class Target(IntEnum):
    """The columns of `Example.targets`."""

    KEY = 0
    CHORD = auto()
    NAME = auto()  # see `Vocabulary.names`
    BOUNDARY = auto()
    PHRASE_END = auto()
    CADENCE = auto()
    PREVIOUS_KEY = auto()
    PREVIOUS_CHORD = auto()
    ELAPSED = auto()  # the duration class of the previous step's label so far


@dataclass(frozen=True, eq=False)
class Example:
    """`weights` favour long steps, as accuracy is a share of time. They are 0 without a label."""

    pitches: NDArray[np.float16]
    steps: NDArray[np.float32]
    targets: NDArray[np.int16]
    weights: NDArray[np.float32]
    school: str

    def __len__(self) -> int:
        return len(self.steps)


def make_example(piece: Piece) -> Example:
    features = extract_features(piece.score)
    rows = [_row(harmony, features.origin) for harmony in (*piece.harmonies, None)]
    labels, begins = at_steps(features, [it.onset for it in piece.harmonies], np.array(rows))
    key, chord, tonicised, phrase_end, cadence = labels.T
    aligned = _agreement(features, chord) >= _DRIFT_BELOW.get(piece.collection, 0)
    example = labelled_example(features, key, chord, tonicised, aligned, piece.school)
    if piece.has_phrases:
        example.targets[:, Target.PHRASE_END] = phrase_end * begins
    if piece.has_cadences:
        example.targets[:, Target.CADENCE] = cadence * begins
    return example


def at_steps(
    features: Features, onsets: Sequence[int], rows: Integers
) -> tuple[Integers, NDArray[np.bool_]]:
    """The row in force at each step, and whether it begins there. The last row is for no label."""
    current = np.searchsorted(onsets, features.slices.onsets, "right") - 1
    return rows[current], np.diff(current, prepend=-2) != 0


def labelled_example(
    features: Features,
    key: Integers,
    chord: Integers,
    name: Integers,
    trusted: NDArray[np.bool_],
    school: str,
) -> Example:
    """From the labels of each step, of which any may be `UNKNOWN`."""
    known = trusted & (chord != UNKNOWN)
    targets = np.full((len(chord), len(Target)), UNKNOWN, dtype=np.int16)
    targets[known, : Target.NAME + 1] = np.stack([key, chord, name], axis=1)[known]
    targets[1:, Target.PREVIOUS_KEY] = targets[:-1, Target.KEY]
    targets[1:, Target.PREVIOUS_CHORD] = targets[:-1, Target.CHORD]
    changes = (np.diff(key, prepend=-2) != 0) | (np.diff(chord, prepend=-2) != 0)
    follows = known & (targets[:, Target.PREVIOUS_CHORD] != UNKNOWN)
    targets[follows, Target.BOUNDARY] = changes[follows]
    ends = features.beats.astype(np.float64).cumsum()
    since = np.maximum.accumulate(np.where(changes, ends - features.beats, 0))
    targets[:, Target.ELAPSED] = duration_class(np.append(0, (ends - since)[:-1]))
    durations = features.slices.durations
    weights = ((durations / durations.mean()) ** 0.6).clip(0.2, 4).astype(np.float32)
    pitches = features.pitches.astype(np.float16)
    return Example(pitches, features.steps, targets, weights * known, school)


def _row(harmony: Harmony | None, origin: int) -> tuple[int, int, int, int, int]:
    if harmony is None or harmony.numeral is None:
        return UNKNOWN, UNKNOWN, UNKNOWN, 0, 0
    numeral = harmony.numeral
    return (
        key_index(numeral.key, origin),
        chord_index(numeral.chord, origin),
        key_index(numeral.tonicised or numeral.key, origin),
        harmony.phrase_end,
        CADENCES.index(harmony.cadence) if harmony.cadence in CADENCES else 0,
    )


def _agreement(features: Features, chords: NDArray[np.int64]) -> NDArray[np.float64]:
    """The share of sound around each step that belongs to its label. Low where labels drift."""
    sound = features.pitches[:, :, Channel.SOUNDING] * features.beats[:, None] ** 0.5
    sound *= (chords != UNKNOWN)[:, None]
    window = np.ones(2 * _DRIFT_REACH + 1)
    inside, total = (
        np.convolve(values.sum(axis=1), window)[_DRIFT_REACH:-_DRIFT_REACH]
        for values in (sound * CLASSICAL.tones[chords], sound)
    )
    share: NDArray[np.float64] = inside / np.maximum(total, 1e-9)
    return share
