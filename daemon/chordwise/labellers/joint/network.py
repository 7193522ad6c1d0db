"""Running a trained network over a score of any length, in overlapping windows."""

import os
from collections.abc import Mapping

import numpy as np

from chordwise.labellers.joint.distance import Distances
from chordwise.labellers.joint.features import Floats
from chordwise.labellers.joint.operators import onnx_model
from chordwise.labellers.joint.shape import STRIDE, Scores, Shape
from chordwise.labellers.joint.vocabulary import Vocabulary
from chordwise.support import deadline
from chordwise.support.memory import keep_buffers
from chordwise.theory.key_numbers import KEYS

# From its import on, ONNX Runtime would otherwise report its use to its maker.
os.environ["ORT_DISABLE_TELEMETRY"] = "1"
import onnxruntime

WINDOW = 2048  # steps whose scores are kept
MARGIN = 64  # steps of context on either side
_TABLES = "tables."


class Network:
    """ONNX Runtime on one core in float32, so that labels are the same on every computer.

    `tables` are those of `chordwise.training.joint.network.TorchNetwork`.
    """

    def __init__(self, arrays: Mapping[str, Floats], shape: Shape, vocabulary: Vocabulary) -> None:
        self.shape, self.vocabulary = shape, vocabulary
        self.tables = {
            name.removeprefix(_TABLES): array.astype(np.float32)
            for name, array in arrays.items()
            if name.startswith(_TABLES)
        }
        self.distances = Distances(self.tables, vocabulary)
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = options.inter_op_num_threads = 1
        options.enable_mem_pattern = False  # it would keep a plan for every length of window
        options.log_severity_level = 4
        self._giving_back = onnxruntime.RunOptions()
        self._giving_back.add_run_config_entry("memory.enable_memory_arena_shrinkage", "cpu:0")
        onnxruntime.disable_telemetry_events()
        self._session = onnxruntime.InferenceSession(
            onnx_model(arrays, shape, vocabulary), options, providers=["CPUExecutionProvider"]
        )

    def run(self, pitches: Floats, steps: Floats, schools: Floats) -> Scores[Floats]:
        """The scores of every step, as a mixture of `schools` would give them."""
        count = len(steps)
        size = -(-count // -(-count // WINDOW))  # windows of equal size
        options = None if keep_buffers.is_set() else self._giving_back
        windows = []
        for start in range(0, count, size):
            deadline.check()
            first, last = max(start - MARGIN, 0), min(start + size + MARGIN, count)
            inputs = {"pitches": _padded(pitches[first:last]), "steps": _padded(steps[first:last])}
            kept = slice(start - first, min(start + size, count) - first)
            heads = self._session.run(None, inputs | {"schools": schools[None]}, options)
            windows.append([head[kept] for head in heads])
        key, degree, chord, name, member, events = (
            np.concatenate(parts) if len(parts) > 1 else parts[0]
            for parts in zip(*windows, strict=True)
        )
        return Scores(
            key.reshape(count, KEYS),
            degree.reshape(count, KEYS, 12),
            chord.reshape(count, 12, *self.vocabulary.exists.shape),
            name,
            member[:, :, 0],
            events[:, 0],
            events[:, 1],
            events[:, 2:],
        )


def _padded(values: Floats) -> Floats:
    """With blank steps at the end, as between two pieces in training."""
    blank = np.zeros((-len(values) % (2 * STRIDE), *values.shape[1:]), dtype=np.float32)
    return np.concatenate([values, blank])
