"""The size of a network and the form of its scores, alike in training and in analysis."""

from dataclasses import dataclass
from typing import Any, Generic, NamedTuple, TypeVar

STRIDE = 4  # onsets to a step of the inner layers
DURATION_CLASSES = 16
IMPOSSIBLE = -30.0  # added to the logit of a chord that the vocabulary lacks
EVENT_GAIN = 4.0

Array = TypeVar("Array")


@dataclass(frozen=True, slots=True)
class Shape:
    """It is stored with the weights.

    Layers with a memory are LSTMs, and those without are convolutions, which are faster.
    """

    width: int = 96
    onset_memory: int = 0
    context_memory: int = 64
    layers_before: int = 1
    context_layers: int = 3
    layers_after: int = 1
    schools: int = 12  # of analysts; the first is unnamed, and stands for any


class Scores(NamedTuple, Generic[Array]):
    """Logits. Every shape is preceded by the shape of the steps."""

    key: Array  # (key,)
    degree: Array  # (key, root above the tonic)
    chord: Array  # (root, quality, bass)
    name: Array  # (root or tonic, choice): see `Vocabulary.names`
    member: Array  # (pitch class,): does it belong to the chord?
    boundary: Array  # (): does a label begin here?
    phrase_end: Array  # ()
    cadence: Array  # (cadence,)

    def part(self, start: int, stop: int) -> "Scores[Any]":
        heads: tuple[Any, ...] = self
        return Scores(*(head[start:stop] for head in heads))
