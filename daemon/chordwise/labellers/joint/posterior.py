"""The joint distribution over key and chord at each step.

    logit(key, chord) = key[key] + degree[key, root - tonic] + chord[chord]
                        + fit[mode, root - tonic, quality]

So the chord is conditioned on the key, and the key on the chord. The sum over all pairs factors
through the root, and the whole table of keys and chords is never built.
"""

from typing import NamedTuple

import numpy as np

from chordwise.labellers.joint.features import Floats, Integers
from chordwise.labellers.joint.shape import Scores
from chordwise.labellers.joint.vocabulary import DEGREES
from chordwise.theory.key_numbers import KEYS, MODES

FLOOR = -30  # keeps exp() clear of denormal numbers, which are a hundred times slower
_BY_ROOT = (12 * np.arange(KEYS)[:, None] + DEGREES).ravel()


class Posterior(NamedTuple):
    """Terms whose sum is a log probability, for a row of steps."""

    key_and_root: Floats  # (step, key, root)
    chord: Floats  # (step, chord)
    fit: Floats  # (key, root and quality)
    keys: Floats  # (step, key): marginal probabilities

    @classmethod
    def of(cls, scores: Scores[Floats], fit: Floats) -> "Posterior":
        """From the network's scores and its table `fit`."""
        count, _, qualities, basses = scores.chord.shape
        by_root = scores.degree.reshape(count, -1).take(_BY_ROOT, axis=1).reshape(count, KEYS, 12)
        by_root += scores.key[:, :, None]
        by_root -= by_root.reshape(count, -1).max(axis=1)[:, None, None]
        chord = scores.chord.reshape(count, -1)
        chord = chord - chord.max(axis=1, keepdims=True)
        fit = fit[MODES[:, None], DEGREES]
        odds = _exp(chord).reshape(-1, basses) @ np.ones(basses, dtype=np.float32)
        suited = odds.reshape(count, 12, qualities).swapaxes(0, 1) @ np.exp(fit).transpose(1, 2, 0)
        keys = np.einsum("skr,rsk->sk", _exp(by_root), suited)
        total = keys.sum(axis=1, keepdims=True)
        by_root -= np.log(total)[:, :, None]
        return cls(by_root, chord, fit.reshape(KEYS, -1), keys / total)

    def log_probability(self, steps: Integers, keys: Integers, chords: Integers) -> Floats:
        """For indices that broadcast together."""
        count, kinds = self.chord.shape[1], self.fit.shape[1]
        total: Floats = (
            self.key_and_root.take(steps * (KEYS * 12) + (keys * 12 + chords // (count // 12)))
            + self.chord.take(steps * count + chords)
            + self.fit.take(keys * kinds + chords // (count // kinds))
        )
        return total


def _exp(logits: Floats) -> Floats:
    floored: Floats = np.maximum(logits, FLOOR)
    return np.exp(floored, out=floored)
