"""The joint distribution over key and chord at each step.

    logit(key, chord) = key[key] + degree[key, root - tonic] + chord[chord]
                        + fit[mode, root - tonic, quality]

So the chord is conditioned on the key, and the key on the chord. The sum over all pairs factors
through the root, and the whole table of 24 x 816 is never built.
"""

from typing import NamedTuple

import torch
from torch import Tensor

from chordwise.labellers.joint.network import Scores
from chordwise.labellers.joint.vocabulary import INVERSIONS, KEYS, QUALITY_COUNT, SHAPES

MODES = torch.arange(KEYS) % 2
DEGREES = (torch.arange(12) - torch.arange(KEYS)[:, None] // 2) % 12  # (key, root)


class Posterior(NamedTuple):
    """Terms whose sum is a log probability, for a row of steps."""

    key_and_root: Tensor  # (step, key, root)
    chord: Tensor  # (step, chord)
    fit: Tensor  # (key, root, quality)
    keys: Tensor  # (step, key): marginal probabilities

    @classmethod
    def of(cls, scores: Scores, fit: Tensor) -> "Posterior":
        """From scores shaped (step, ...) and the network's table `fit`."""
        by_root = scores.degree.gather(2, DEGREES.expand_as(scores.degree))
        key_and_root = scores.key[:, :, None] + by_root
        key_and_root = key_and_root - key_and_root.detach().amax(dim=(1, 2), keepdim=True)
        chord = scores.chord - scores.chord.detach().amax(dim=(1, 2, 3), keepdim=True)
        fit = fit[MODES[:, None], DEGREES]
        # The floor keeps exp() clear of denormal numbers, which are a hundred times slower.
        qualities = chord.clamp(min=-30).exp().flatten(1, 2) @ torch.ones(INVERSIONS)
        suited = torch.einsum("srq,krq->skr", qualities.view(-1, 12, QUALITY_COUNT), fit.exp())
        keys = (key_and_root.clamp(min=-30).exp() * suited).sum(dim=2)
        total = keys.sum(dim=1, keepdim=True)
        return cls(key_and_root - total.log()[:, :, None], chord.flatten(1), fit, keys / total)

    def log_probability(self, steps: Tensor, keys: Tensor, chords: Tensor) -> Tensor:
        """For indices that broadcast together."""
        roots, qualities = chords // SHAPES, chords % SHAPES // INVERSIONS
        return (
            self.key_and_root[steps, keys, roots]
            + self.chord[steps, chords]
            + self.fit[keys, roots, qualities]
        )
