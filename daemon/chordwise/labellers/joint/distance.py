"""The learned cost of going from one label to the next, and of a label's length.

The functions index the network's tables, and take torch tensors in training and numpy arrays in
the decoder alike.
"""

from collections.abc import Mapping
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from chordwise.labellers.joint.network import DURATION_CLASSES
from chordwise.labellers.joint.vocabulary import INVERSIONS, KEYS, QUALITY_COUNT, SHAPES

_ROOT_POSITIONS = 12 * QUALITY_COUNT


def distance(tables: Mapping[str, Any], key: Any, chord: Any, to_key: Any, to_chord: Any) -> Any:
    """Between numbered keys and chords that broadcast together."""
    keys, degrees, chords = (tables[name][cells] for name, cells in _written_out().items())
    return (
        keys[key * KEYS + to_key]
        + degrees[chord // SHAPES * KEYS * 12 + (to_key * 12 + to_chord // SHAPES)]
        + chords[chord // INVERSIONS * _ROOT_POSITIONS + to_chord // INVERSIONS]
    )


@cache
def _written_out() -> dict[str, tuple[NDArray[np.int64], ...]]:
    """Indices that lay each table out flat for every transposition, which is faster to look up."""
    tonic, mode, to_tonic, to_mode = np.indices((12, 2, 12, 2)).reshape(4, -1)
    keys = mode, to_mode, (to_tonic - tonic) % 12
    root, to_tonic, to_mode, to_root = np.indices((12, 12, 2, 12)).reshape(4, -1)
    degrees = to_mode, (root - to_tonic) % 12, (to_root - to_tonic) % 12
    root, quality, to_root, to_quality = np.indices((12, QUALITY_COUNT) * 2).reshape(4, -1)
    chords = quality, (to_root - root) % 12, to_quality
    return {"key_distance": keys, "degree_distance": degrees, "chord_distance": chords}


def duration_class(beats: NDArray[np.floating[Any]]) -> NDArray[np.int64]:
    """Classes half a doubling wide, from an eighth of a beat upwards."""
    classes: NDArray[np.float64] = np.round(2 * np.log2(np.maximum(beats, 1 / 8)) + 6)
    return classes.clip(0, DURATION_CLASSES - 1).astype(np.int64)
