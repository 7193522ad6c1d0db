"""The neural HSMM of Uehara (2022, section 4.2), with the layer sizes of its table C.2.

A network gives the logarithms of the tables in `chordwise.decoding.residential`. Its tokens are the
pitch sets of its vocabulary and, last, one for all others.
"""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any, NamedTuple

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn
from torch.nn import functional

from chordwise.decoding.residential import Tables
from chordwise.labellers.hsmm.frames import (
    CHROMA,
    PITCH_SETS,
    POSITIONS,
    PhraseFrames,
    side_by_side,
)
from chordwise.labellers.hsmm.network import NO_REPEAT, Design

LONGEST = 16
_WIDE, _NARROW = 16, 8
_DROPOUT = 0.125


@dataclass(frozen=True, eq=False)
class PassageBatch:
    """Passages side by side. Tensors are (frames, passages), padded with zeros."""

    passages: tuple[PhraseFrames, ...]
    lengths: NDArray[np.int64]
    pitch_sets: Tensor
    positions: Tensor
    histograms: Tensor  # (passages, 12): the share of frames in which each pitch class sounds

    @classmethod
    def of(cls, passages: Sequence[PhraseFrames]) -> "PassageBatch":
        lengths = np.array([len(passage) for passage in passages])
        return cls(tuple(passages), lengths, *map(torch.from_numpy, side_by_side(passages)))


class LogTables(NamedTuple):
    """The logarithms of `Tables`, as tensors that carry a gradient."""

    initial: Tensor
    transitions: Tensor
    durations: Tensor
    emissions: Tensor

    def probabilities(self) -> Tables:
        return Tables(*(table.detach().exp().numpy() for table in self))


class Hsmm(nn.Module):
    """What the neural model and the plain ones share: a vocabulary and the silent first state."""

    def __init__(self, states: int, vocabulary: Sequence[int]) -> None:
        super().__init__()
        self.states = states
        self.vocabulary = tuple(vocabulary)
        self.token_of = torch.full((PITCH_SETS,), len(vocabulary))
        self.token_of[list(vocabulary)] = torch.arange(len(vocabulary))
        self.initial = nn.Parameter(torch.zeros(states))

    def transitions(self, batch: PassageBatch) -> Tensor:
        """Logits that broadcast to (frames, passages, states, states)."""
        raise NotImplementedError

    def durations(self) -> Tensor:
        """Logits, (positions, states, longest)."""
        raise NotImplementedError

    def emissions(self) -> Tensor:
        """Logits, (states, tokens)."""
        raise NotImplementedError

    def log_prior(self) -> Tensor | None:
        """What training adds to the log likelihood of all the data, if anything."""
        return None

    def tables(self, passages: Sequence[PhraseFrames]) -> Tables:
        return self.forward(PassageBatch.of(passages)).probabilities()

    def forward(self, batch: PassageBatch) -> LogTables:
        frames, passages = batch.pitch_sets.shape
        durations = self.durations().log_softmax(-1).flatten(1)
        by_frame = functional.embedding(batch.positions, durations)
        return LogTables(
            self.initial.log_softmax(-1).expand(passages, -1),
            log_moves(self.transitions(batch)).expand(frames, passages, -1, -1),
            by_frame.view(frames, passages, self.states, LONGEST),
            functional.embedding(
                self.token_of[batch.pitch_sets], self.emissions().log_softmax(-1).T
            ),
        )


def log_moves(logits: Tensor) -> Tensor:
    """Log transition probabilities in which no state follows itself."""
    return (logits - NO_REPEAT * torch.eye(logits.shape[-1])).log_softmax(-1)


class NeuralHsmm(Hsmm):
    def __init__(self, design: Design, vocabulary: Sequence[int]) -> None:
        super().__init__(design.states, vocabulary)
        self.design = design
        tokens = len(vocabulary) + 1
        self.state_embeddings = nn.Parameter(0.5 * torch.randn(design.states, _WIDE))
        self.token_biases = nn.Parameter(torch.zeros(tokens))
        if design.pitch:
            self.chroma = torch.from_numpy(CHROMA[[*vocabulary, PITCH_SETS - 1]])
            self.pitch_encoder = _perceptron(12, _WIDE)
        else:
            self.free_embeddings = nn.Parameter(0.5 * torch.randn(tokens, _WIDE))
        if design.histo:
            self.histogram_encoder = _perceptron(12, _NARROW)
        if design.lstm:
            self.memory = nn.LSTM(_WIDE, _WIDE)
        if design.beat:
            self.beat_encoder = _perceptron(POSITIONS, _NARROW)
        self.mover = _StateNetwork(_NARROW * design.histo + _WIDE * design.lstm, design.states)
        self.timer = _StateNetwork(_NARROW * design.beat, LONGEST)

    def transitions(self, batch: PassageBatch) -> Tensor:
        """Equations 4.1 to 4.5. The move into a frame knows only the frames before it."""
        frames, passages = batch.pitch_sets.shape
        frames = frames if self.design.lstm else 1
        contexts = [torch.zeros(frames, passages, 0)]
        if self.design.histo:
            contexts.append(self.histogram_encoder(4 * batch.histograms - 1).expand(frames, -1, -1))
        if self.design.lstm:
            embedded = functional.embedding(
                self.token_of[batch.pitch_sets], self._token_embeddings()
            )
            contexts.append(functional.pad(self.memory(embedded)[0], (0, 0, 0, 0, 1, -1)))
        logits: Tensor = self.mover(self.state_embeddings, torch.cat(contexts, -1), _DROPOUT)
        return logits

    def durations(self) -> Tensor:
        """Equations 4.6 and 4.7, with the place in the bar as one of 16 rather than as a number."""
        places = 4 * torch.eye(POSITIONS)
        context = self.beat_encoder(places) if self.design.beat else places[:, :0]
        logits: Tensor = self.timer(self.state_embeddings, context)
        return logits

    def emissions(self) -> Tensor:
        """Equation 4.8."""
        return self.state_embeddings @ self._token_embeddings().T + self.token_biases

    def _token_embeddings(self) -> Tensor:
        pitched = self.design.pitch
        return torch.tanh(self.pitch_encoder(self.chroma)) if pitched else self.free_embeddings


class _StateNetwork(nn.Module):
    """The paper's MLP3 over each state's embedding joined to each context."""

    def __init__(self, context: int, outputs: int) -> None:
        super().__init__()
        self.first = nn.Linear(_WIDE + context, _WIDE)
        self.second = nn.Linear(_WIDE, _WIDE)
        self.last = nn.Linear(_WIDE, outputs)

    def forward(self, states: Tensor, context: Tensor, dropout: float = 0.0) -> Tensor:
        # The first layer is applied to the two halves apart, which spares forming every pair.
        weight = self.first.weight
        by_state = functional.linear(states, weight[:, :_WIDE], self.first.bias)
        hidden = torch.tanh(by_state + functional.linear(context, weight[:, _WIDE:]).unsqueeze(-2))
        hidden = torch.tanh(self.second(hidden))
        if self.training and dropout:
            hidden = hidden * functional.dropout(torch.ones(hidden.shape[1:]), dropout)
        logits: Tensor = self.last(hidden)
        return logits


def _perceptron(inputs: int, width: int) -> nn.Module:
    return nn.Sequential(nn.Linear(inputs, width), nn.Tanh(), nn.Linear(width, width))


def pack_network(network: NeuralHsmm) -> tuple[dict[str, NDArray[Any]], dict[str, Any]]:
    """The arrays and settings of a weights file."""
    arrays = {name: tensor.numpy() for name, tensor in network.state_dict().items()}
    return arrays, {"design": asdict(network.design), "vocabulary": list(network.vocabulary)}
