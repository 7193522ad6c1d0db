"""How a pin changes the reading of other places.

A pin shows where the network leaned the wrong way: its *surprise* is the pinned reading less the
network's probabilities there. The surprise at the key is added to the scores around the pin, for as
long as the network hears no modulation. The surprise at the chord is added wherever the same music
recurs, in any transposition. A pin that the network expected thus changes nothing.

The constants were fitted to the analysts' labels on part of the validation split.
"""

from collections.abc import Sequence

import torch
from torch import Tensor
from torch.nn import functional

from chordwise.labellers.joint.features import Floats
from chordwise.labellers.joint.network import Scores
from chordwise.labellers.joint.posterior import Posterior
from chordwise.labellers.joint.steering import Limit
from chordwise.labellers.joint.vocabulary import CHORDS, KEYS, SHAPES
from chordwise.support import deadline

_REACH = 2048  # steps on either side, which keeps the time linear
_KEY_STRENGTH, _CHORD_STRENGTH = 6.2, 7.6  # in logits
_INERTIA = 0.25  # the weight of the network's own opinion, against 1 for a pin on the spot
_FADING_BY_MODULATION, _FADING_BY_BEAT = 9.0, 0.011
_FADING_BY_UNLIKENESS = 10.5
_NEGLIGIBLE = 0.01


def spread(scores: Scores, posterior: Posterior, limits: Sequence[Limit], beats: Floats) -> None:
    """Move the scores, in place, towards what the pins imply. `posterior` is from before."""
    scores.key.add_(_KEY_STRENGTH * _key_pull(posterior.keys, limits, beats))
    numerals = [limit for limit in limits if limit.chord is not None]
    pull = _chord_pull(scores.chord.flatten(2), posterior, numerals)
    scores.chord.add_(pull.view_as(scores.chord), alpha=_CHORD_STRENGTH)


def _key_pull(keys: Tensor, limits: Sequence[Limit], beats: Floats) -> Tensor:
    modulation = 1 - (keys[1:] * keys[:-1]).sqrt().sum(dim=1)  # squared Hellinger distance
    fading = _FADING_BY_MODULATION * modulation + _FADING_BY_BEAT * torch.from_numpy(beats[1:])
    place = functional.pad(fading.cumsum(dim=0), (1, 0))
    pull, total = torch.zeros_like(keys), torch.full((len(keys), 1), _INERTIA)
    for limit in limits:
        near = _around(limit)
        weights = (-(place[near] - place[limit.start]).abs()).exp()[:, None]
        pull[near] += weights * ((torch.arange(KEYS) == limit.key).float() - keys[limit.start])
        total[near] += weights
    return pull / total


def _chord_pull(logits: Tensor, posterior: Posterior, limits: Sequence[Limit]) -> Tensor:
    """Two steps are the same music as far as their `logits`, (step, root, shape), agree."""
    profiles = functional.normalize((logits - logits.mean(dim=(0, 1))).flatten(1))
    chords = torch.arange(CHORDS)
    transposed = (chords - SHAPES * torch.arange(12)[:, None]) % CHORDS  # (semitones, chord)
    pull, total = torch.zeros_like(profiles), torch.full((len(profiles), 1), _INERTIA)
    for limit in limits:
        deadline.check()
        near, step = _around(limit), torch.tensor(limit.start)
        likeness, semitones = (profiles[near] @ profiles[step][transposed].T).max(dim=1)
        weights = (_FADING_BY_UNLIKENESS * (likeness - 1)).exp()[:, None]
        alike = weights[:, 0] > _NEGLIGIBLE
        expected = posterior.log_probability(step, torch.arange(KEYS)[:, None], chords).exp()
        surprise = -expected.sum(dim=0)
        surprise[limit.chord] += 1
        pull[near][alike] += weights[alike] * surprise[transposed[semitones[alike]]]
        total[near][alike] += weights[alike]
    return pull.div_(total)


def _around(limit: Limit) -> slice:
    return slice(max(limit.start - _REACH, 0), limit.start + _REACH)
