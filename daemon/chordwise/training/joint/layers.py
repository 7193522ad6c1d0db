"""The layers of the network. Their state is shaped (step, piece, rotation, width)."""

import torch
from torch import Tensor, nn
from torch.nn import functional

from chordwise.labellers.joint.operators import INTERVALS

_SHARED = 16  # numbers that each rotation shows to the others
_INTERVALS = torch.from_numpy(INTERVALS)


class EveryRotation(nn.Linear):
    """A linear layer over all twelve pitch classes, applied starting from each in turn."""

    def rotated(self) -> tuple[Tensor, Tensor]:
        weight = self.weight.view(self.out_features, 12, -1)[:, _INTERVALS].transpose(0, 1)
        return weight.reshape(12 * self.out_features, self.in_features), self.bias.repeat(12)

    def forward(self, values: Tensor) -> Tensor:
        """From (..., pitch class, n) to (..., rotation, width). It is the weights that rotate."""
        result = functional.linear(values.flatten(-2), *self.rotated())
        return torch.unflatten(result, -1, (12, -1))


class _Layer(nn.Module):
    """A look along each rotation's steps, then an exchange between the rotations."""

    def __init__(self, width: int) -> None:
        super().__init__()
        self.show = nn.Linear(width, _SHARED)
        self.gather = EveryRotation(12 * _SHARED, width)

    def look(self, rows: Tensor, dropout: float) -> Tensor:
        """From and to (step, piece and rotation, width)."""
        raise NotImplementedError

    def forward(self, state: Tensor, dropout: float) -> Tensor:
        state = self.look(state.flatten(1, 2), dropout).view_as(state).add_(state)
        mixed: Tensor = self.gather(functional.silu(self.show(state))).add_(state)
        return mixed


class Recurrent(_Layer):
    def __init__(self, width: int, memory: int) -> None:
        super().__init__(width)
        self.before_lstm = nn.LayerNorm(width)
        self.lstm = nn.LSTM(width, memory, bidirectional=True)
        self.recall = nn.Linear(2 * memory, width)

    def look(self, rows: Tensor, dropout: float) -> Tensor:
        recalled: Tensor = self.recall(_drop(self.lstm(self.before_lstm(rows))[0], dropout))
        return recalled


class Convolutional(_Layer):
    """It sees three steps on either side."""

    def __init__(self, width: int) -> None:
        super().__init__(width)
        self.norm = nn.LayerNorm(width)
        self.near = nn.Linear(3 * width, width)
        self.far = nn.Linear(3 * width, width)

    def look(self, rows: Tensor, dropout: float) -> Tensor:
        hidden = _convolve(self.norm(rows), self.near, spacing=1).relu_()
        return _convolve(_drop(hidden, dropout / 2), self.far, spacing=2)


def _convolve(rows: Tensor, taps: nn.Linear, spacing: int) -> Tensor:
    """Along the steps. As an image with its channels last, `rows` need not be copied."""
    kernel = taps.weight.view(taps.out_features, 3, 1, -1).permute(0, 3, 1, 2)
    image = rows[None].permute(0, 3, 1, 2)
    image = functional.conv2d(image, kernel, taps.bias, padding=(spacing, 0), dilation=(spacing, 1))
    return image.permute(0, 2, 3, 1).squeeze(0)


def _drop(rows: Tensor, dropout: float) -> Tensor:
    """With one mask for all steps, since drawing random numbers is slow on a CPU."""
    return rows * functional.dropout(torch.ones_like(rows[0]), dropout) if dropout else rows
