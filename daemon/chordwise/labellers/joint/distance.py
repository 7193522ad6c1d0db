"""The learned cost of going from one label to the next, and of a label's length.

The functions index the network's tables, and take torch tensors in training and numpy arrays in
the decoder alike.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from chordwise.labellers.joint.network import DURATION_CLASSES
from chordwise.labellers.joint.vocabulary import INVERSIONS, SHAPES


def distance(tables: Mapping[str, Any], key: Any, chord: Any, to_key: Any, to_chord: Any) -> Any:
    """Between numbered keys and chords that broadcast together."""
    root, to_root = chord // SHAPES, to_chord // SHAPES
    quality, to_quality = chord % SHAPES // INVERSIONS, to_chord % SHAPES // INVERSIONS
    tonic, mode = to_key // 2, to_key % 2
    return (
        tables["key_distance"][key % 2, mode, (tonic - key // 2) % 12]
        + tables["degree_distance"][mode, (root - tonic) % 12, (to_root - tonic) % 12]
        + tables["chord_distance"][quality, (to_root - root) % 12, to_quality]
    )


def duration_class(beats: NDArray[np.floating[Any]]) -> NDArray[np.int64]:
    """Classes half a doubling wide, from an eighth of a beat upwards."""
    classes: NDArray[np.float64] = np.round(2 * np.log2(np.maximum(beats, 1 / 8)) + 6)
    return classes.clip(0, DURATION_CLASSES - 1).astype(np.int64)
