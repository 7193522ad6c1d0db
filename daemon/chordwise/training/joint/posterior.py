"""`chordwise.labellers.joint.posterior` in torch, for its gradient."""

from typing import NamedTuple

import torch
from torch import Tensor

from chordwise.labellers.joint.posterior import FLOOR
from chordwise.labellers.joint.shape import Scores
from chordwise.labellers.joint.vocabulary import DEGREES
from chordwise.theory.key_numbers import MODES

_MODES, _DEGREES = torch.from_numpy(MODES), torch.from_numpy(DEGREES)


class TorchPosterior(NamedTuple):
    """Terms whose sum is a log probability, for a row of steps."""

    key_and_root: Tensor  # (step, key, root)
    chord: Tensor  # (step, root, quality, bass)
    fit: Tensor  # (key, root, quality)
    keys: Tensor  # (step, key): marginal probabilities

    @classmethod
    def of(cls, scores: Scores[Tensor], fit: Tensor) -> "TorchPosterior":
        by_root = scores.key[:, :, None] + scores.degree.gather(
            2, _DEGREES.expand_as(scores.degree)
        )
        by_root = by_root - by_root.detach().amax(dim=(1, 2), keepdim=True)
        chord = scores.chord - scores.chord.detach().amax(dim=(1, 2, 3), keepdim=True)
        fit = fit[_MODES[:, None], _DEGREES]
        qualities = chord.clamp(min=FLOOR).exp() @ torch.ones(chord.shape[3])
        suited = torch.einsum("srq,krq->skr", qualities, fit.exp())
        keys = (by_root.clamp(min=FLOOR).exp() * suited).sum(dim=2)
        total = keys.sum(dim=1, keepdim=True)
        return cls(by_root - total.log()[:, :, None], chord, fit, keys / total)

    def log_probability(self, keys: Tensor, chords: Tensor) -> Tensor:
        """Of one key and chord at each step."""
        steps, kinds = torch.arange(len(keys)), chords // self.chord.shape[3]
        return (
            self.key_and_root[steps, keys, kinds // self.chord.shape[2]]
            + self.chord.flatten(1)[steps, chords]
            + self.fit.flatten(1)[keys, kinds]
        )
