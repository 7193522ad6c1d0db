"""The network: the same layers run on all twelve rotations of the pitch classes.

Rotation `r` is asked "is pitch class `r` the root, or the tonic?", so what is learned in one key
holds in all. The outer layers take one step for each onset and look at its neighbours; the inner
ones take one for every `STRIDE` onsets, and follow keys over long stretches.
"""

from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn
from torch.nn import functional

from chordwise.labellers.joint.features import STEP_FEATURES, Channel
from chordwise.labellers.joint.network import Network
from chordwise.labellers.joint.shape import (
    DURATION_CLASSES,
    EVENT_GAIN,
    IMPOSSIBLE,
    STRIDE,
    Scores,
    Shape,
)
from chordwise.labellers.joint.vocabulary import CADENCES, CLASSICAL, Vocabulary
from chordwise.training.joint.layers import Convolutional, EveryRotation, Recurrent


class TorchNetwork(nn.Module):
    """The layers, and the tables that relate keys, chords and their successors.

    The tables are indexed by intervals and so are the same in every key:

    - `fit` (mode, root above the tonic, quality): how well a chord suits a key;
    - `target_fit` (mode, root, quality, tonicised key above the tonic): what it is applied to;
    - `key_distance` (mode, next mode, interval between tonics), `degree_distance` (next mode, root,
      next root, both above the next tonic) and `chord_distance` (quality, interval between roots,
      next quality) add up to the distance between two labels, as in Tonal Pitch Space;
    - `duration` (class of length): how likely a label is to end after so many beats.
    """

    def __init__(self, shape: Shape, vocabulary: Vocabulary) -> None:
        super().__init__()
        self.shape, self.vocabulary = shape, vocabulary
        width, qualities = shape.width, vocabulary.qualities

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
        self.pitch_head = nn.Linear(width, sum(vocabulary.heads))
        self.event_features = nn.Linear(width, 32)
        self.event_head = nn.Linear(32, 2 + len(CADENCES))
        sizes = {
            "fit": (2, 12, qualities),
            "target_fit": (2, 12, qualities, 24),
            "key_distance": (2, 2, 12),
            "degree_distance": (2, 12, 12),
            "chord_distance": (qualities, 12, qualities),
            "duration": (DURATION_CLASSES,),
        }
        if vocabulary is not CLASSICAL:
            del sizes["target_fit"]
        self.tables = nn.ParameterDict({name: torch.zeros(size) for name, size in sizes.items()})

    def arrays(self) -> dict[str, NDArray[Any]]:
        """As a weights file has them. Half precision loses nothing that matters."""
        return {name: value.numpy().astype(np.float16) for name, value in self.state_dict().items()}

    def runnable(self) -> Network:
        """The network as analysis will load it."""
        return Network(self.arrays(), self.shape, self.vocabulary)

    def forward(
        self, pitches: Tensor, steps: Tensor, schools: Tensor, dropout: float = 0
    ) -> Scores[Tensor]:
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
        key, degree, chord, name, member = (
            self.pitch_head(state).float().split(list(self.vocabulary.heads), dim=-1)
        )
        events = self.event_head(functional.relu(self.event_features(state)).mean(dim=2)).float()
        exists = torch.from_numpy(self.vocabulary.exists)
        return Scores(
            key.flatten(-2),
            degree.unflatten(-1, (2, 12)).flatten(-3, -2),
            chord.unflatten(-1, exists.shape) + IMPOSSIBLE * ~exists,
            name,
            member.squeeze(-1),
            EVENT_GAIN * events[..., 0],
            EVENT_GAIN * events[..., 1],
            EVENT_GAIN * events[..., 2:],
        )
