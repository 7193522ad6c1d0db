"""What the interpretation graph reads of the HSMM's segments: Yamamoto 2025, chapter 6.

The paper's graph reads one chroma vector for each chord. This one also reads the chroma of the
segment's category, its bass, its key signature, the key of its block as a prior, and the basses
that open and close the piece.
"""

from functools import cache

import numpy as np

from chordwise.labellers.graph import FINEST, GraphModel
from chordwise.labellers.hsmm import Segmentation
from chordwise.theory.chord_distances import above_tonic, chroma_distances
from chordwise.theory.distance_functions import DistanceFunction, Floats, parse_distance
from chordwise.theory.pitch import pitch_class

_CHROMA, _CATEGORY, _BASS, _SIGNATURE, _MAJOR_BLOCK, _MINOR_BLOCK, _OPENING, _CLOSING = range(8)


@cache
def chroma_model() -> GraphModel:
    coarse, fine = chroma_distances()["ch_dist_10"], chroma_distances()["ch_dist_168"]
    of_note = DistanceFunction.learnable(above_tonic())
    rows = coarse + fine, coarse, coarse + fine, *[of_note] * 5
    return GraphModel(parse_distance(FINEST), DistanceFunction.stack(*rows))


def observe_segments(segmentation: Segmentation, origin: int = 0) -> Floats:
    """(segment, observation), with pitch classes counted from the spelled note `origin`."""
    observed = np.zeros((len(segmentation.segments), _CLOSING + 1, 12), dtype=np.float16)
    for row, segment, key in zip(observed, segmentation.segments, segmentation.keys, strict=True):
        row[_CHROMA] = segment.chroma / segment.chroma.max()
        row[_CATEGORY] = segment.category_chroma
        row[_BASS, pitch_class(segment.bass)] = 1
        row[_SIGNATURE, pitch_class(segment.key_signature)] = 1
        row[_MINOR_BLOCK if key.minor else _MAJOR_BLOCK, pitch_class(key.tonic)] = 1
    observed[0, _OPENING], observed[-1, _CLOSING] = observed[0, _BASS], observed[-1, _BASS]
    return np.roll(observed, -pitch_class(origin), axis=2).reshape(len(observed), -1)
