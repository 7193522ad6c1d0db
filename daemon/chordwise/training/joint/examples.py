"""An analysed piece as the arrays that the network learns from."""

from dataclasses import dataclass
from enum import IntEnum, auto

import numpy as np
from numpy.typing import NDArray

from chordwise.labellers.joint.distance import duration_class
from chordwise.labellers.joint.features import Channel, Features, extract_features
from chordwise.labellers.joint.vocabulary import CADENCES, TONES, chord_index, key_index
from chordwise.training.corpus import Harmony, Piece

UNKNOWN = -1
_DRIFT_REACH = 16  # steps on either side
_DRIFT_BELOW = {"DLC": 0.45, "AN": 0.58, "chorales": 0.65, "songs": 0.58}


class Target(IntEnum):
    """The columns of `Example.targets`."""

    KEY = 0
    CHORD = auto()
    TONICISED = auto()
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


def make_example(piece: Piece, *, mask_drift: bool = True) -> Example:
    features = extract_features(piece.score)
    onsets = features.slices.onsets
    rows = np.array([_row(harmony, features.origin) for harmony in (*piece.harmonies, None)])
    current = np.searchsorted([harmony.onset for harmony in piece.harmonies], onsets, "right") - 1
    begins = np.diff(current, prepend=-2) != 0
    key, chord, tonicised, phrase_end, cadence = rows[current].T
    known = key != UNKNOWN
    if mask_drift:
        known &= _agreement(features, chord) >= _DRIFT_BELOW.get(piece.collection, 0)

    targets = np.full((len(onsets), len(Target)), UNKNOWN, dtype=np.int16)
    targets[known, : Target.TONICISED + 1] = np.stack([key, chord, tonicised], axis=1)[known]
    targets[1:, Target.PREVIOUS_KEY] = targets[:-1, Target.KEY]
    targets[1:, Target.PREVIOUS_CHORD] = targets[:-1, Target.CHORD]
    changes = (np.diff(key, prepend=-2) != 0) | (np.diff(chord, prepend=-2) != 0)
    follows = known & (targets[:, Target.PREVIOUS_KEY] != UNKNOWN)
    targets[follows, Target.BOUNDARY] = changes[follows]
    ends = features.beats.astype(np.float64).cumsum()
    since = np.maximum.accumulate(np.where(changes, ends - features.beats, 0))
    targets[:, Target.ELAPSED] = duration_class(np.append(0, (ends - since)[:-1]))
    if piece.has_phrases:
        targets[:, Target.PHRASE_END] = phrase_end * begins
    if piece.has_cadences:
        targets[:, Target.CADENCE] = cadence * begins

    durations = features.slices.durations
    weights = ((durations / durations.mean()) ** 0.6).clip(0.2, 4).astype(np.float32)
    return Example(
        features.pitches.astype(np.float16),
        features.steps,
        targets,
        weights * known,
        piece.school,
    )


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
        for values in (sound * TONES[chords], sound)
    )
    share: NDArray[np.float64] = inside / np.maximum(total, 1e-9)
    return share
