"""A song's key signatures. A lone one may be a default, but a change is meant.

So is one that has all the song's notes, if the song opens on its tonic.
"""

import numpy as np

from chordwise.labellers.joint.features import Channel, Features, Floats
from chordwise.labellers.joint.shape import Scores
from chordwise.theory.key import Key
from chordwise.theory.key_numbers import KEYS, key_index

_PENALTY = 5.0  # in logits; set by trial
_USUAL = 0.7  # the share of the time from which a relation to the signature is the song's own
_SCALE, _TONIC_TRIADS = {0, 2, 4, 5, 7, 9, 11}, {0: [0, 4, 7], 9: [9, 0, 4]}
# Counted from the signature's major key. Keys that are further off show in the notes.
_NEIGHBOURS = [
    key_index(Key(it + 3 * minor, minor)) for it in (-2, -1, 1, 2) for minor in (False, True)
]


def follow_signatures(scores: Scores[Floats], features: Features) -> None:
    """Weaken, in place, the keys next to each signature's, unless the song keeps to such a mode."""
    majors = features.pitches[:, :, Channel.SIGNATURE].argmax(axis=1)
    relative = (np.arange(KEYS) - 2 * majors[:, None]) % KEYS
    if (majors == majors[0]).all():
        if _opens_in(features, int(majors[0])):
            scores.key[np.isin(relative, _NEIGHBOURS)] -= _PENALTY
        return
    likeliest = (scores.key.argmax(axis=1) - 2 * majors) % KEYS
    shares = np.bincount(likeliest, features.beats, KEYS) / features.beats.sum()
    scores.key[np.isin(relative, [it for it in _NEIGHBOURS if shares[it] < _USUAL])] -= _PENALTY


def _opens_in(features: Features, major: int) -> bool:
    """Whether the first bar has the tonic triad of a signature, and no note is outside it."""
    first = np.roll(features.pitches[0], -major, axis=0)
    heard = set(np.flatnonzero(first[:, Channel.PIECE_SHARE]).tolist())
    triad = _TONIC_TRIADS.get(int(first[:, Channel.BAR_BASS].argmax()))
    return bool(triad and heard <= _SCALE and first[triad, Channel.BAR_SHARE].all())
