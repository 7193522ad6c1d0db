"""How a pin changes the reading of other places.

A pin shows where the network leaned the wrong way: its *surprise* is the pinned reading less the
network's probabilities there. The surprise at the key is added to the scores around the pin, for as
long as the network finds no modulation. The surprise at the chord is added wherever the same music
recurs, in any transposition. A pin that the network expected thus changes nothing.

The constants were set by trial, against the analysts' labels on part of the validation split.
"""

import numpy as np

from chordwise.labellers.joint.features import Floats
from chordwise.labellers.joint.posterior import Posterior
from chordwise.labellers.joint.shape import Scores
from chordwise.labellers.joint.steering import PinnedSteps
from chordwise.support import deadline
from chordwise.theory.key_numbers import KEYS

_REACH = 2048  # steps on either side, which keeps the time linear
_KEY_STRENGTH, _CHORD_STRENGTH = 6.2, 7.6  # in logits
_INERTIA = 0.25  # the weight of the network's own opinion, against 1 for a pin on the spot
_FADING_BY_MODULATION, _FADING_BY_BEAT = 9.0, 0.011
_FADING_BY_UNLIKENESS = 10.5
_NEGLIGIBLE = 0.01
_AT_ONCE = 128  # steps, whose scores fit the processor's cache


def spread(scores: Scores[Floats], fit: Floats, pinned: PinnedSteps, beats: Floats) -> None:
    """Move the scores, in place, towards what the pins imply."""
    parts = (scores.part(start, start + _AT_ONCE) for start in range(0, len(beats), _AT_ONCE))
    keys = np.concatenate([Posterior.of(part, fit).keys for part in parts])
    at_pins = Posterior.of(Scores(*(head[pinned.starts] for head in scores)), fit)
    scores.key[:] += _KEY_STRENGTH * _key_pull(keys, pinned, beats)
    if any(pinned.chords):
        _pull_chords(scores.chord.reshape(len(beats), 12, -1), at_pins, pinned)


def _key_pull(keys: Floats, pinned: PinnedSteps, beats: Floats) -> Floats:
    modulation = 1 - np.sqrt(keys[1:] * keys[:-1]).sum(axis=1)  # squared Hellinger distance
    fading = _FADING_BY_MODULATION * modulation + _FADING_BY_BEAT * beats[1:]
    place = np.append(0, fading.cumsum())
    pull, total = np.zeros_like(keys), np.full((len(keys), 1), _INERTIA, dtype=np.float32)
    for step, key in zip(pinned.starts, pinned.keys, strict=True):
        near = _around(step)
        weights = np.exp(-np.abs(place[near] - place[step]))[:, None]
        pull[near] += weights * ((np.arange(KEYS) == key) - keys[step])
        total[near] += weights
    return pull / total


def _pull_chords(logits: Floats, at_pins: Posterior, pinned: PinnedSteps) -> None:
    """Two steps are the same music as far as their `logits`, (step, root, shape), agree."""
    flat = logits.reshape(len(logits), -1)
    usual = np.tile(flat.mean(axis=0).reshape(12, -1).mean(axis=0), 12)
    profiles = (flat[start : start + _AT_ONCE] - usual for start in range(0, len(flat), _AT_ONCE))
    squares = np.concatenate([np.einsum("sc,sc->s", part, part) for part in profiles])
    sizes = np.sqrt(squares).clip(min=1e-12)
    chords = np.arange(flat.shape[1])
    transposed = (chords - logits.shape[2] * np.arange(12)[:, None]) % len(chords)
    pull, total = np.zeros(flat.shape, dtype=np.float32), np.full(len(flat), _INERTIA)
    for pin, (step, allowed) in enumerate(zip(pinned.starts, pinned.chords, strict=True)):
        if not allowed:
            continue
        deadline.check()
        near = _around(step)
        profile = (flat[step] - usual)[transposed].T
        likeness = flat[near] @ profile - usual @ profile  # (step, semitones)
        weights = np.exp(
            _FADING_BY_UNLIKENESS * (likeness.max(axis=1) / sizes[near] / sizes[step] - 1)
        )
        alike = np.flatnonzero(weights > _NEGLIGIBLE)
        expected = at_pins.log_probability(np.array(pin), np.arange(KEYS)[:, None], chords)
        surprise = -np.exp(expected).sum(axis=0)
        surprise[max(allowed, key=lambda chord: -surprise[chord])] += 1
        moved = surprise[transposed][likeness[alike].argmax(axis=1)]
        pull[near.start + alike] += weights[alike, None] * moved
        total[near.start + alike] += weights[alike]
    pulled = np.flatnonzero(total > _INERTIA)
    flat[pulled] += _CHORD_STRENGTH * pull[pulled] / total[pulled, None]


def _around(step: int) -> slice:
    return slice(max(step - _REACH, 0), step + _REACH)
