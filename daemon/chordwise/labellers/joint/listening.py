"""Running the network over a score of any length, in overlapping windows."""

from copy import deepcopy

import torch

from chordwise import deadline
from chordwise.labellers.joint.features import Floats
from chordwise.labellers.joint.network import STRIDE, Network, Scores

WINDOW = 1024  # steps whose scores are kept
MARGIN = 64  # steps of context on either side


def has_fast_bfloat16() -> bool:
    return bool(torch.cpu._is_avx512_bf16_supported())


def fastest(network: Network) -> Network:
    """The network in bfloat16, as it was trained, where that takes half the time."""
    return deepcopy(network).bfloat16() if has_fast_bfloat16() else network


def listen(network: Network, pitches: Floats, steps: Floats) -> Scores:
    """The scores of every step, shaped (step, ...)."""
    count = len(steps)
    size = -(-count // -(-count // WINDOW))  # windows of equal size
    precision = network.blend.weight.dtype
    whole = [torch.from_numpy(values) for values in (pitches, steps)]
    parts = []
    for start in range(0, count, size):
        deadline.check()
        first, last = max(start - MARGIN, 0), min(start + size + MARGIN, count)
        inputs = [_padded(values[first:last].to(precision)) for values in whole]
        any_school = torch.zeros(inputs[1].shape[:2], dtype=torch.int64)
        kept = slice(start - first, min(start + size, count) - first)
        parts.append([part[kept, 0] for part in network(*inputs, any_school)])
    return Scores(*map(torch.cat, zip(*parts, strict=True)))


def _padded(values: torch.Tensor) -> torch.Tensor:
    blank = values.new_zeros(-len(values) % STRIDE, *values.shape[1:])
    return torch.cat([values, blank])[:, None]
