"""Checkpoints, so that an interrupted trainer carries on where it stopped.

A state is any nest of dicts, lists and tuples over numbers, strings, None, numpy arrays and torch
tensors. That covers a module's and an optimiser's ``state_dict()``, ``torch.get_rng_state()`` and
a numpy generator's ``bit_generator.state``. It is stored as a weights file, never as a pickle.
"""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from chordwise.labellers.weights import read_weights, weights_path, write_weights


@dataclass(frozen=True)
class Checkpoint:
    """One trainer's saved state. `settings`, which must suit JSON, say which run it belongs to."""

    folder: Path
    name: str
    settings: Mapping[str, Any]

    def save(self, state: Any) -> None:
        """Replace the saved state atomically."""
        arrays: dict[str, NDArray[Any]] = {}
        header = {"run": self._run, "state": _pack(state, arrays)}
        write_weights(self._file_name, self.folder, arrays, header)

    def load(self) -> Any:
        """The state last saved with the same settings, or None."""
        if weights_path(self._file_name, self.folder).parent != self.folder:
            return None
        saved = read_weights(self._file_name, self.folder)
        if saved.settings.get("run") != self._run:
            return None
        return _unpack(saved.settings["state"], saved.arrays)

    @property
    def _file_name(self) -> str:
        return f"{self.name}.checkpoint"

    @property
    def _run(self) -> str:
        return json.dumps(dict(self.settings), sort_keys=True)


def _pack(value: Any, arrays: dict[str, NDArray[Any]]) -> Any:
    """A JSON description of a value, whose arrays are moved to `arrays`."""
    if isinstance(value, Mapping):
        return ["dict", [[key, _pack(item, arrays)] for key, item in value.items()]]
    if isinstance(value, list | tuple):
        kind = "list" if isinstance(value, list) else "tuple"
        return [kind, [_pack(item, arrays) for item in value]]
    if isinstance(value, np.ndarray) or hasattr(value, "detach"):
        kind = "array" if isinstance(value, np.ndarray) else "tensor"
        key = str(len(arrays))
        arrays[key] = value if kind == "array" else value.detach().cpu().numpy()
        return [kind, key]
    return ["plain", value.item() if isinstance(value, np.generic) else value]


def _unpack(packed: Any, arrays: Mapping[str, NDArray[Any]]) -> Any:
    kind, content = packed
    if kind == "dict":
        return {key: _unpack(item, arrays) for key, item in content}
    if kind in ("list", "tuple"):
        items = [_unpack(item, arrays) for item in content]
        return items if kind == "list" else tuple(items)
    if kind == "tensor":
        import torch

        return torch.tensor(arrays[content])
    return arrays[content].copy() if kind == "array" else content
