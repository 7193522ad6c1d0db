"""A trained neural HSMM, run with numpy. `chordwise.training.hsmm.network` explains its layers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from chordwise.decoding.residential import Tables
from chordwise.labellers.hsmm.frames import (
    CHROMA,
    PITCH_SETS,
    POSITIONS,
    PhraseFrames,
    side_by_side,
)
from chordwise.labellers.weights import Weights, damaged

Floats = NDArray[np.float32]

NO_REPEAT = 60  # taken from the logit of a state that would follow itself


@dataclass(frozen=True, slots=True)
class Design:
    """The number of chord categories, and which of the four contexts are on."""

    states: int
    histo: bool = True  # transitions know the phrase's pitch-class histogram
    lstm: bool = True  # transitions know the frames so far
    beat: bool = True  # durations know the place in the bar
    pitch: bool = True  # a token's embedding is made from its pitch classes


class Model(Protocol):
    """An HSMM, trained or in training."""

    states: int

    def tables(self, passages: Sequence[PhraseFrames]) -> Tables:
        """The probabilities for passages side by side."""


class HsmmNetwork:
    """`emissions` is (states, tokens). The tokens are the vocabulary, and one for the rest."""

    def __init__(
        self, arrays: Mapping[str, Floats], design: Design, vocabulary: Sequence[int]
    ) -> None:
        self._arrays, self._design = arrays, design
        self.states, self.vocabulary = design.states, tuple(vocabulary)
        self._token_of = np.full(PITCH_SETS, len(vocabulary))
        self._token_of[list(vocabulary)] = np.arange(len(vocabulary))
        if design.pitch:
            chroma = CHROMA[[*vocabulary, PITCH_SETS - 1]]
            self._tokens = np.tanh(self._perceptron("pitch_encoder", chroma))
        else:
            self._tokens = arrays["free_embeddings"]
        self.emissions = _softmax(
            arrays["state_embeddings"] @ self._tokens.T + arrays["token_biases"]
        )
        places = 4 * np.eye(POSITIONS, dtype=np.float32)
        context = self._perceptron("beat_encoder", places) if design.beat else places[:, :0]
        self._durations = _softmax(self._by_state("timer", context))

    def tables(self, passages: Sequence[PhraseFrames]) -> Tables:
        pitch_sets, positions, histograms = side_by_side(passages)
        tokens = self._token_of[pitch_sets]
        contexts = [np.zeros((*tokens.shape, 0), dtype=np.float32)]
        if self._design.histo:
            encoded = self._perceptron("histogram_encoder", 4 * histograms - 1)
            contexts.append(np.tile(encoded, (len(tokens), 1, 1)))
        if self._design.lstm:
            contexts.append(self._memories(self._tokens[tokens]))
        moves = self._by_state("mover", np.concatenate(contexts, axis=-1))
        return Tables(
            np.tile(_softmax(self._arrays["initial"]), (len(passages), 1)),
            _softmax(moves - NO_REPEAT * np.eye(self.states, dtype=np.float32)),
            self._durations[positions],
            self.emissions.T[tokens],
        )

    def _memories(self, frames: Floats) -> Floats:
        """The LSTM's output before each frame."""
        into, back, *biases = (
            self._arrays[f"memory.{name}_l0"]
            for name in ("weight_ih", "weight_hh", "bias_ih", "bias_hh")
        )
        inputs = frames @ into.T + sum(biases)
        outputs, cell = np.zeros_like(frames), np.zeros_like(frames[0])
        for frame in range(len(frames) - 1):
            gates = (
                (inputs[frame] + outputs[frame] @ back.T).reshape(len(cell), 4, -1).swapaxes(0, 1)
            )
            enter, forget, _, leave = 0.5 + 0.5 * np.tanh(gates / 2)
            cell = forget * cell + enter * np.tanh(gates[2])
            outputs[frame + 1] = leave * np.tanh(cell)
        return outputs

    def _by_state(self, name: str, context: Floats) -> Floats:
        """From (..., context) to logits (..., states, outputs)."""
        states = self._arrays["state_embeddings"]
        of_state, of_context = np.hsplit(self._arrays[f"{name}.first.weight"], [states.shape[1]])
        hidden = states @ of_state.T + self._arrays[f"{name}.first.bias"]
        hidden = np.tanh(hidden + (context @ of_context.T)[..., None, :])
        return self._linear(f"{name}.last", np.tanh(self._linear(f"{name}.second", hidden)))

    def _perceptron(self, name: str, values: Floats) -> Floats:
        return self._linear(f"{name}.2", np.tanh(self._linear(f"{name}.0", values)))

    def _linear(self, name: str, values: Floats) -> Floats:
        rows = values.reshape(-1, values.shape[-1]) @ self._arrays[f"{name}.weight"].T
        result: Floats = (rows + self._arrays[f"{name}.bias"]).reshape(*values.shape[:-1], -1)
        return result


def unpack_network(weights: Weights) -> HsmmNetwork:
    """The network in a weights file, which may hold other arrays too."""
    try:
        design = Design(**weights.settings["design"])
        return HsmmNetwork(weights.arrays, design, weights.settings["vocabulary"])
    except (LookupError, TypeError, ValueError) as error:
        raise damaged(weights.path, error) from error


def _softmax(logits: Floats) -> Floats:
    odds: Floats = np.exp(logits - logits.max(axis=-1, keepdims=True))
    odds /= odds.sum(axis=-1, keepdims=True)
    return odds
