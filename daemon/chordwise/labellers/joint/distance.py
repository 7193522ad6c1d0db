"""The learned cost of going from one label to the next, and of a label's length."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from chordwise.labellers.joint.shape import DURATION_CLASSES
from chordwise.labellers.joint.vocabulary import Vocabulary
from chordwise.theory.key_numbers import KEYS


class Distances:
    """A network's tables, laid out flat for every transposition, which is faster to look up.

    They are torch tensors in training and numpy arrays in the decoder.
    """

    def __init__(self, tables: Mapping[str, Any], vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        tonic, mode, to_tonic, to_mode = np.indices((12, 2, 12, 2)).reshape(4, -1)
        self._keys = tables["key_distance"][mode, to_mode, (to_tonic - tonic) % 12]
        root, to_tonic, to_mode, to_root = np.indices((12, 12, 2, 12)).reshape(4, -1)
        degrees = (root - to_tonic) % 12, (to_root - to_tonic) % 12
        self._degrees = tables["degree_distance"][to_mode, *degrees]
        cells = np.indices((12, vocabulary.qualities) * 2).reshape(4, -1)
        root, quality, to_root, to_quality = cells
        self._chords = tables["chord_distance"][quality, (to_root - root) % 12, to_quality]

    def between(self, key: Any, chord: Any, to_key: Any, to_chord: Any) -> Any:
        """For numbered keys and chords that broadcast together."""
        shapes, basses = self._vocabulary.shapes, self._vocabulary.basses
        kinds = 12 * self._vocabulary.qualities
        return (
            self._keys.take(key * KEYS + to_key)
            + self._degrees.take(chord // shapes * KEYS * 12 + (to_key * 12 + to_chord // shapes))
            + self._chords.take(chord // basses * kinds + to_chord // basses)
        )


def duration_class(beats: NDArray[np.floating[Any]]) -> NDArray[np.int64]:
    """Classes half a doubling wide, from an eighth of a beat upwards."""
    classes: NDArray[np.float64] = np.round(2 * np.log2(np.maximum(beats, 1 / 8)) + 6)
    return classes.clip(0, DURATION_CLASSES - 1).astype(np.int64)
