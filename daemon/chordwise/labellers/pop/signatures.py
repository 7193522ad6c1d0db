"""A song's key signatures. A lone one may be a default, but a change is meant.

So is one that has all the song's notes, if they go round from its tonic.
"""

import numpy as np

from chordwise.labellers.joint.features import Channel, Features, Floats
from chordwise.labellers.joint.shape import Scores
from chordwise.theory.key import Key
from chordwise.theory.key_numbers import KEYS, key_index

_PENALTY = 5.0  # in logits; set by trial
_USUAL = 0.7  # the share of the time from which a relation to the signature is the song's own
_ROUNDING = 0.01  # beats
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
        if _loops_in(features, int(majors[0])):
            scores.key[np.isin(relative, _NEIGHBOURS)] -= _PENALTY
        return
    likeliest = (scores.key.argmax(axis=1) - 2 * majors) % KEYS
    shares = np.bincount(likeliest, features.beats, KEYS) / features.beats.sum()
    scores.key[np.isin(relative, [it for it in _NEIGHBOURS if shares[it] < _USUAL])] -= _PENALTY


def _loops_in(features: Features, major: int) -> bool:
    """Whether it opens on a signature's tonic triad, and has only that signature's notes.

    The bass that it ends on must not outlast that tonic, as it would in a mode.
    """
    pitches = np.roll(features.pitches, -major, axis=1)
    first, times = pitches[0], features.beats @ pitches[:, :, Channel.BAR_BASS]
    opening, final = first[:, [Channel.BAR_BASS, Channel.FINAL_BASS]].argmax(axis=0).tolist()
    heard = set(np.flatnonzero(first[:, Channel.PIECE_SHARE]).tolist())
    triad = _TONIC_TRIADS.get(opening)
    on_tonic = triad and first[triad, Channel.BAR_SHARE].all()
    return bool(on_tonic and heard <= _SCALE and times[opening] >= times[final] - _ROUNDING)
