"""The network: the same layers run on all twelve rotations of the pitch classes.

Rotation `r` is asked "is pitch class `r` the root, or the tonic?", so what is learned in one key
holds in all. The outer layers take one step for each onset; the inner ones take one for every
`STRIDE` onsets, which lets them follow keys over long stretches for a quarter of the work.
"""

from dataclasses import dataclass
from typing import NamedTuple

import torch
from torch import Tensor, nn
from torch.nn import functional

from chordwise.labellers.joint.features import STEP_FEATURES, Channel
from chordwise.labellers.joint.vocabulary import (
    CADENCES,
    EXISTS,
    INVERSIONS,
    QUALITY_COUNT,
    SCHOOLS,
    SHAPES,
)

STRIDE = 4
DURATION_CLASSES = 16
_SHARED = 16  # numbers that each rotation shows to the others
_INTERVALS = (torch.arange(12) - torch.arange(12)[:, None]) % 12  # (rotation, pitch class)


@dataclass(frozen=True, slots=True)
class Shape:
    """The size of a network. It is stored with the weights."""

    width: int = 96
    onset_memory: int = 64
    context_memory: int = 64
    layers_before: int = 1
    context_layers: int = 2
    layers_after: int = 1


class Scores(NamedTuple):
    """Logits. Every shape is preceded by the shape of the steps."""

    key: Tensor  # (key,)
    degree: Tensor  # (key, root above the tonic)
    chord: Tensor  # (root, quality, inversion)
    tonicised: Tensor  # (key,)
    member: Tensor  # (pitch class,): does it belong to the chord?
    boundary: Tensor  # (): does a label begin here?
    phrase_end: Tensor  # ()
    cadence: Tensor  # (cadence,)


class _EveryRotation(nn.Linear):
    """A linear layer over all twelve pitch classes, applied starting from each in turn."""

    def forward(self, values: Tensor) -> Tensor:
        """From (..., pitch class, n) to (..., rotation, width). It is the weights that rotate."""
        rotated = self.weight.view(self.out_features, 12, -1)[:, _INTERVALS].transpose(0, 1)
        weight = rotated.reshape(12 * self.out_features, self.in_features)
        result = functional.linear(values.flatten(-2), weight, self.bias.repeat(12))
        return torch.unflatten(result, -1, (12, -1))


class _Layer(nn.Module):
    """A bidirectional LSTM along each rotation, then an exchange between the rotations."""

    def __init__(self, width: int, memory: int) -> None:
        super().__init__()
        self.before_lstm = nn.LayerNorm(width)
        self.lstm = nn.LSTM(width, memory, bidirectional=True)
        self.recall = nn.Linear(2 * memory, width)
        self.show = nn.Linear(width, _SHARED)
        self.gather = _EveryRotation(12 * _SHARED, width)

    def forward(self, state: Tensor, dropout: float) -> Tensor:
        remembered = self.lstm(self.before_lstm(state).flatten(1, 2))[0]
        if dropout:  # one mask for all steps: drawing random numbers is slow on a CPU
            remembered = remembered * functional.dropout(torch.ones_like(remembered[0]), dropout)
        state = state + self.recall(remembered).view_as(state)
        mixed: Tensor = state + self.gather(functional.silu(self.show(state)))
        return mixed


class Network(nn.Module):
    """The layers, and the tables that relate keys, chords and their successors.

    The tables are indexed by intervals and so are the same in every key:

    - `fit` (mode, root above the tonic, quality): how well a chord suits a key;
    - `target_fit` (mode, root, quality, tonicised key above the tonic): what it is applied to;
    - `key_distance` (mode, next mode, interval between tonics), `degree_distance` (next mode, root,
      next root, both above the next tonic) and `chord_distance` (quality, interval between roots,
      next quality) add up to the distance between two labels, as in Tonal Pitch Space;
    - `duration` (class of length): how likely a label is to end after so many beats.
    """

    def __init__(self, shape: Shape) -> None:
        super().__init__()
        width = shape.width

        def layers(count: int, memory: int) -> nn.ModuleList:
            return nn.ModuleList(_Layer(width, memory) for _ in range(count))

        self.read_pitches = _EveryRotation(12 * len(Channel), width)
        self.read_steps = nn.Linear(STEP_FEATURES, width)
        self.school = nn.Embedding(len(SCHOOLS), width)
        nn.init.zeros_(self.school.weight)
        self.blend = nn.Linear(width, width)
        self.before = layers(shape.layers_before, shape.onset_memory)
        self.context = layers(shape.context_layers, shape.context_memory)
        self.after = layers(shape.layers_after, shape.onset_memory)
        self.before_heads = nn.LayerNorm(width)
        self.pitch_head = nn.Linear(width, 2 + 24 + SHAPES + 2 + 1)
        self.event_features = nn.Linear(width, 32)
        self.event_head = nn.Linear(32, 2 + len(CADENCES))
        sizes = {
            "fit": (2, 12, QUALITY_COUNT),
            "target_fit": (2, 12, QUALITY_COUNT, 24),
            "key_distance": (2, 2, 12),
            "degree_distance": (2, 12, 12),
            "chord_distance": (QUALITY_COUNT, 12, QUALITY_COUNT),
            "duration": (DURATION_CLASSES,),
        }
        self.tables = nn.ParameterDict({name: torch.zeros(size) for name, size in sizes.items()})

    def forward(
        self, pitches: Tensor, steps: Tensor, schools: Tensor, dropout: float = 0
    ) -> Scores:
        """Score `Features` shaped (step, piece, ...), with a multiple of `STRIDE` steps."""
        shared = self.read_steps(steps)
        shared = shared + self.school(schools).to(shared.dtype)
        state = self.read_pitches(pitches) + shared[:, :, None]
        state = state + self.blend(functional.relu(state))
        for layer in self.before:
            state = layer(state, dropout)
        summary = context = state.unflatten(0, (-1, STRIDE)).mean(dim=1)
        for layer in self.context:
            context = layer(context, dropout)
        state = (state.unflatten(0, (-1, STRIDE)) + (context - summary)[:, None]).flatten(0, 1)
        for layer in self.after:
            state = layer(state, dropout)
        state = self.before_heads(state)
        key, degree, chord, tonicised, member = (
            self.pitch_head(state).float().split([2, 24, SHAPES, 2, 1], dim=-1)
        )
        events = self.event_head(functional.relu(self.event_features(state)).mean(dim=2)).float()
        return Scores(
            key.flatten(-2),
            degree.unflatten(-1, (2, 12)).flatten(-3, -2),
            chord.unflatten(-1, (QUALITY_COUNT, INVERSIONS)) - 30 * torch.from_numpy(~EXISTS),
            tonicised.flatten(-2),
            member.squeeze(-1),
            4 * events[..., 0],
            4 * events[..., 1],
            4 * events[..., 2:],
        )
