"""A song's changes of key signature. A lone signature may be a default, but a change is meant."""

import numpy as np

from chordwise.labellers.joint.features import Channel, Features, Floats
from chordwise.labellers.joint.shape import Scores
from chordwise.theory.key import Key
from chordwise.theory.key_numbers import KEYS, key_index

_PENALTY = 5.0  # in logits; set by trial
_USUAL = 0.7  # the share of the time from which a relation to the signature is the song's own
# Counted from the signature's major key. Keys that are further off show in the notes.
_NEIGHBOURS = [
    key_index(Key(it + 3 * minor, minor)) for it in (-2, -1, 1, 2) for minor in (False, True)
]


def follow_signatures(scores: Scores[Floats], features: Features) -> None:
    """Weaken, in place, the keys next to each signature's, unless the song keeps to such a mode."""
    majors = features.pitches[:, :, Channel.SIGNATURE].argmax(axis=1)
    if (majors == majors[0]).all():
        return
    relative = (np.arange(KEYS) - 2 * majors[:, None]) % KEYS
    likeliest = (scores.key.argmax(axis=1) - 2 * majors) % KEYS
    shares = np.bincount(likeliest, features.beats, KEYS) / features.beats.sum()
    scores.key[np.isin(relative, [it for it in _NEIGHBOURS if shares[it] < _USUAL])] -= _PENALTY
