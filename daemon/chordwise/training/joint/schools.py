"""Learning to recognise each school's repertoire."""

from collections import Counter
from collections.abc import Sequence

import numpy as np
import torch
from torch.nn import functional

from chordwise.labellers.joint.features import Floats
from chordwise.labellers.joint.repertoire import Recogniser, standardise, summarise
from chordwise.training.joint.examples import Example

_EXCERPT = 256  # steps
_FEW_PIECES = 5  # a school with fewer counts for less than the others
_PENALTY = 0.0015


def fit_recogniser(examples: Sequence[Example], schools: Sequence[str]) -> Recogniser:
    """Of the named `schools`, from whole pieces and from excerpts."""
    pieces = Counter(example.school for example in examples)
    summaries, truth, shares = [], [], []
    for example in examples:
        starts = range(0, len(example) - _EXCERPT, _EXCERPT)
        parts = [slice(None), *(slice(start, start + _EXCERPT) for start in starts)]
        pitches = example.pitches.astype(np.float32)
        summaries += [summarise(pitches[part], example.steps[part]) for part in parts]
        truth += [schools.index(example.school)] * len(parts)
        shares += [1 / len(parts) / (pieces[example.school] + _FEW_PIECES)] * len(parts)

    table, share = np.array(summaries), np.array(shares, dtype=np.float32) / np.float32(sum(shares))
    centre = share @ table
    scale = np.sqrt(share @ (table - centre) ** 2) + np.float32(0.01)
    inputs = standardise(table, centre, scale)
    weights, bias = _regress(inputs, truth, share, classes=len(schools))
    return Recogniser(centre, scale, weights, bias, trust=np.ones((), dtype=np.float32))


def _regress(rows: Floats, labels: list[int], share: Floats, classes: int) -> tuple[Floats, Floats]:
    inputs, truth, shares = map(torch.tensor, (rows, labels, share))
    weights = torch.zeros(inputs.shape[1], classes, requires_grad=True)
    bias = torch.zeros(classes, requires_grad=True)
    optimiser = torch.optim.Adam([weights, bias], lr=0.03)
    for _ in range(400):
        losses = functional.cross_entropy(inputs @ weights + bias, truth, reduction="none")
        optimiser.zero_grad()
        torch.autograd.backward(losses @ shares + _PENALTY * (weights**2).sum())
        optimiser.step()
    return weights.detach().numpy(), bias.detach().numpy()
