"""The trained network as ONNX operators. `chordwise.training.joint.network` explains its layers.

The graph is made from the arrays of a weights file whenever that is loaded, so weights of any
`Shape` run without torch and without an export. A state is (rotation and step, width): on such
matrices `Gemm` adds a bias or a state in passing, whereas an `Add` of its own is slow.
"""

from collections.abc import Mapping

import numpy as np

from chordwise.labellers.joint.features import Floats
from chordwise.labellers.joint.onnx_model import Graph
from chordwise.labellers.joint.shape import EVENT_GAIN, IMPOSSIBLE, STRIDE, Shape
from chordwise.labellers.joint.vocabulary import Vocabulary

INTERVALS = (np.arange(12) - np.arange(12)[:, None]) % 12  # (rotation, pitch class)
_GATES = [0, 3, 1, 2]  # from torch's order to ONNX's
_SWAP = [1, 0, 2]  # steps and rotations

# A real Fourier basis (wave, rotation). Each cosine's sine, its partner, is six rows on.
_PHASES = np.outer(np.arange(6), np.arange(12)) * np.pi / 6
_WAVES = np.vstack([np.cos(_PHASES), (-1) ** np.arange(12), np.sin(_PHASES[1:])])
_WAVES /= np.linalg.norm(_WAVES, axis=1, keepdims=True)
_PARTNERS = np.roll(_WAVES, 6, axis=0)


def onnx_model(arrays: Mapping[str, Floats], shape: Shape, vocabulary: Vocabulary) -> bytes:
    """From `pitches`, `steps` and `schools` to five heads for pitches and one for events."""
    layers = _Layers(arrays, shape.width)
    add = layers.graph
    pitches, steps, schools = map(add.input, ("pitches", "steps", "schools"))
    school = add("MatMul", schools, arrays["school.weight"])
    shared = add("Flatten", add("Add", layers.linear("read_steps", steps), school), axis=0)
    pitches = add("Flatten", add("Transpose", pitches, perm=_SWAP), axis=2)
    state = layers.every_rotation("read_pitches", pitches, shared)
    state = add("Add", layers.linear("blend", add("Relu", state)), state)
    state = layers.stack("before", shape.layers_before, shape.onset_memory, state)
    grouped = add("Reshape", state, [12, -1, STRIDE, shape.width])
    summary = add("ReduceMean", grouped, axes=[2], keepdims=0)
    summary = layers.rows(summary)
    context = layers.stack("context", shape.context_layers, shape.context_memory, summary)
    gained = add("Reshape", add("Sub", context, summary), [12, -1, 1, shape.width])
    state = layers.rows(add("Add", grouped, gained))
    state = layers.stack("after", shape.layers_after, shape.onset_memory, state)
    state = layers.norm("before_heads", layers.rows(layers.by_step(state)))

    edges = np.cumsum(vocabulary.heads[:-1])
    weights, biases = (np.split(arrays[f"pitch_head.{it}"], edges) for it in ("weight", "bias"))
    biases[2] = biases[2] + IMPOSSIBLE * ~vocabulary.exists.ravel()
    for weight, bias in zip(weights, biases, strict=True):
        add.output(add("Reshape", add("Gemm", state, weight.T, bias), [-1, 12, len(bias)]))
    events = add("Relu", layers.linear("event_features", state))
    events = add("Reshape", events, [-1, 12, len(arrays["event_features.bias"])])
    events = layers.linear("event_head", add("ReduceMean", events, axes=[1], keepdims=0))
    add.output(add("Mul", events, np.array(EVENT_GAIN)))
    return add.model()


class _Layers:
    """Each method adds a layer by the name of its arrays, and returns the name of its result."""

    def __init__(self, arrays: Mapping[str, Floats], width: int) -> None:
        self.graph = Graph()
        self._arrays = arrays
        self._width = width

    def rows(self, values: str) -> str:
        return self.graph("Reshape", values, [-1, self._width])

    def by_step(self, state: str) -> str:
        """As (step, rotation, width)."""
        add = self.graph
        return add("Transpose", add("Reshape", state, [12, -1, self._width]), perm=_SWAP)

    def linear(self, name: str, values: str) -> str:
        weight, bias = self._weight_and_bias(name)
        return self.graph("Gemm", values, weight.T, bias)

    def norm(self, name: str, values: str) -> str:
        return self.graph("LayerNormalization", values, *self._weight_and_bias(name))

    def every_rotation(self, name: str, values: str, state: str) -> str:
        """A circular convolution, plus `state`, which has a row for each rotation or one for all.

        It mixes a wave only with its partner: a fifth of the work. The bias is one more channel.
        """
        add = self.graph
        weight, bias = self._weight_and_bias(name)
        by_interval = weight.reshape(self._width, 12, -1).transpose(1, 2, 0)
        by_interval = np.hstack([by_interval, np.eye(12, 1)[:, :, None] * bias])
        rows = add("Reshape", add("Pad", values, [0, 0, 0, 1], np.array(1.0)), [12, -1])
        parts, blocks = [], []
        for waves in (_WAVES, _PARTNERS):
            parts.append(add("Reshape", add("MatMul", waves, rows), [12, -1, by_interval.shape[1]]))
            shares = np.einsum("wr,wp,rpi->wi", _WAVES, waves, np.eye(12)[INTERVALS])
            blocks.append(np.tensordot(shares, by_interval, 1))
        mixed = add("MatMul", add("Concat", *parts, axis=2), np.concatenate(blocks, axis=1))
        return self.rows(add("Gemm", _WAVES.T, add("Flatten", mixed), state))

    def stack(self, name: str, count: int, memory: int, state: str) -> str:
        add = self.graph
        for layer in (f"{name}.{index}" for index in range(count)):
            seen = self._recall(layer, memory, state) if memory else self._convolve(layer, state)
            state = add("Add", seen, state)
            shown = self.linear(f"{layer}.show", state)
            shown = add("Mul", shown, add("Sigmoid", shown))
            state = self.every_rotation(f"{layer}.gather", shown, add("Reshape", state, [12, -1]))
        return state

    def _recall(self, name: str, memory: int, state: str) -> str:
        def gates(kind: str) -> Floats:
            both = np.stack([self._arrays[f"{name}.lstm.{kind}_l0{it}"] for it in ("", "_reverse")])
            return both.reshape(2, 4, memory, -1)[:, _GATES].reshape(both.shape)

        add = self.graph
        recalled = add(
            "LSTM",
            self.by_step(self.norm(f"{name}.before_lstm", state)),
            gates("weight_ih"),
            gates("weight_hh"),
            np.hstack([gates("bias_ih"), gates("bias_hh")]),
            direction="bidirectional",
            hidden_size=memory,
        )
        recalled = add("Flatten", add("Transpose", recalled, perm=[2, 0, 1, 3]), axis=2)
        return self.linear(f"{name}.recall", recalled)

    def _convolve(self, name: str, state: str) -> str:
        add = self.graph
        image = add("Reshape", self.norm(f"{name}.norm", state), [1, 12, -1, self._width])
        image = add(
            "Relu", self._taps(f"{name}.near", add("Transpose", image, perm=[0, 3, 1, 2]), 1)
        )
        return self.rows(add("Transpose", self._taps(f"{name}.far", image, 2), perm=[0, 2, 3, 1]))

    def _taps(self, name: str, image: str, spacing: int) -> str:
        weight, bias = self._weight_and_bias(name)
        kernel = weight.reshape(self._width, 1, 3, self._width).transpose(0, 3, 1, 2)
        return self.graph(
            "Conv", image, kernel, bias, pads=[0, spacing] * 2, dilations=[1, spacing]
        )

    def _weight_and_bias(self, name: str) -> tuple[Floats, Floats]:
        return self._arrays[f"{name}.weight"], self._arrays[f"{name}.bias"]
