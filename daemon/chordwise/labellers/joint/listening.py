"""Running the network over a score of any length, in overlapping windows."""

from copy import deepcopy

import torch

from chordwise.labellers.joint.features import Floats
from chordwise.labellers.joint.network import Network, Scores
from chordwise.support import deadline

WINDOW = 2048  # steps whose scores are kept
MARGIN = 64  # steps of context on either side
# torch keeps some megabytes of compiled code for each length that it has seen, and takes a while to
# make it. So windows are padded to a few lengths, all multiples of the network's stride.
_LENGTHS = (*range(8, 49, 8), 64, 96, 128, 192, *range(256, WINDOW + 2 * MARGIN + 1, 128))


def has_fast_bfloat16() -> bool:
    return bool(torch.cpu._is_avx512_bf16_supported())


def fastest(network: Network) -> Network:
    """A frozen copy; in bfloat16, as it was trained, where that takes half the time."""
    copy = deepcopy(network).to(torch.bfloat16 if has_fast_bfloat16() else torch.float32)
    copy.freeze()
    return copy


def listen(network: Network, pitches: Floats, steps: Floats, schools: Floats) -> Scores:
    """The scores of every step, shaped (step, ...), as a mixture of `schools` hears them."""
    count = len(steps)
    size = -(-count // -(-count // WINDOW))  # windows of equal size
    precision = network.blend.weight.dtype
    whole = [torch.from_numpy(values) for values in (pitches, steps)]
    mixture = torch.from_numpy(schools).to(precision)
    parts = []
    for start in range(0, count, size):
        deadline.check()
        first, last = max(start - MARGIN, 0), min(start + size + MARGIN, count)
        inputs = [_padded(values[first:last].to(precision)) for values in whole]
        kept = slice(start - first, min(start + size, count) - first)
        parts.append([part[kept, 0] for part in network(*inputs, mixture)])
    return Scores(*map(torch.cat, zip(*parts, strict=True)))


def _padded(values: torch.Tensor) -> torch.Tensor:
    length = next(length for length in _LENGTHS if length >= len(values))
    blank = values.new_zeros(length - len(values), *values.shape[1:])
    return torch.cat([values, blank])[:, None]
