"""The network: the same layers run on all twelve rotations of the pitch classes.

Rotation `r` is asked "is pitch class `r` the root, or the tonic?", so what is learned in one key
holds in all. The outer layers take one step for each onset and look at its neighbours; the inner
ones take one for every `STRIDE` onsets, and follow keys over long stretches.
"""

from dataclasses import dataclass
from typing import NamedTuple

import torch
from torch import Tensor, nn
from torch.nn import functional

from chordwise.labellers.joint.features import STEP_FEATURES, Channel
from chordwise.labellers.joint.layers import Convolutional, EveryRotation, Recurrent
from chordwise.labellers.joint.vocabulary import (
    CADENCES,
    EXISTS,
    INVERSIONS,
    QUALITY_COUNT,
    SHAPES,
)

STRIDE = 4
DURATION_CLASSES = 16


@dataclass(frozen=True, slots=True)
class Shape:
    """The size of a network. It is stored with the weights.

    Layers with a memory are LSTMs, and those without are convolutions, which are faster.
    """

    width: int = 96
    onset_memory: int = 0
    context_memory: int = 64
    layers_before: int = 1
    context_layers: int = 3
    layers_after: int = 1
    schools: int = 12  # of analysts; the first is unnamed, and stands for any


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
            return nn.ModuleList(
                Recurrent(width, memory) if memory else Convolutional(width) for _ in range(count)
            )

        self.read_pitches = EveryRotation(12 * len(Channel), width)
        self.read_steps = nn.Linear(STEP_FEATURES, width)
        self.school = nn.Embedding(shape.schools, width)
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

    def freeze(self) -> None:
        """Rotate the weights once and for all. They must not change afterwards."""
        self.requires_grad_(False)
        for module in self.modules():
            if isinstance(module, EveryRotation):
                module.frozen = module.rotated()

    def forward(
        self, pitches: Tensor, steps: Tensor, schools: Tensor, dropout: float = 0
    ) -> Scores:
        """Score `Features` shaped (step, piece, ...), with a multiple of `STRIDE` steps.

        `schools` has the share of each school of analysts that is to be imitated.
        """
        shared = self.read_steps(steps) + schools @ self.school.weight
        state = self.read_pitches(pitches).add_(shared[:, :, None])
        state = self.blend(functional.relu(state)).add_(state)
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
