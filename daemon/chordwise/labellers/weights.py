"""Weights files: safetensors of named arrays, with a format version and settings in the header."""

import json
import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from safetensors import SafetensorError, safe_open
from safetensors.numpy import save

from chordwise.errors import ChordwiseError
from chordwise.support.files import write_atomically
from chordwise.support.resources import MODELS

WEIGHTS_VERSION = 1
_SUFFIX = ".safetensors"


@dataclass(frozen=True, eq=False)
class Weights:
    """The contents of one file."""

    path: Path
    arrays: dict[str, NDArray[Any]]
    settings: dict[str, Any]


def damaged(path: Path, cause: object) -> ChordwiseError:
    """The error for a weights file that cannot be used."""
    reason = " ".join(str(cause).split())[:200]
    return ChordwiseError(
        f"the weights in {path} are damaged ({reason}); reinstall Chordwise or train them again"
    )


def check_models(folder: Path) -> None:
    """Refuse a folder with none of our weights, which would silently change nothing."""
    if not folder.is_dir():
        raise ChordwiseError(f"{folder}: no such folder of weights")
    names = sorted(path.name for path in MODELS.glob(f"*{_SUFFIX}"))
    if not any((folder / name).exists() for name in names):
        raise ChordwiseError(f"{folder} holds no weights of Chordwise: none of {', '.join(names)}")


def weights_path(name: str, models: Path | None = None) -> Path:
    """The file of that name in the user's folder if it is there, or else the bundled one."""
    if models is not None and (models / (name + _SUFFIX)).exists():
        return models / (name + _SUFFIX)
    return MODELS / (name + _SUFFIX)


def read_weights(name: str, models: Path | None = None) -> Weights:
    path = weights_path(name, models)
    if not path.is_file():
        raise ChordwiseError(f"the weights file {path} is missing; reinstall Chordwise")
    try:
        with safe_open(path, framework="numpy") as file:
            header = json.loads((file.metadata() or {})["chordwise"])
            arrays = {key: file.get_tensor(key) for key in file.keys()}  # noqa: SIM118
        version, settings, checksum = header["version"], header["settings"], header["checksum"]
    except (SafetensorError, OSError, KeyError, TypeError, ValueError) as error:
        raise damaged(path, error) from error
    if version != WEIGHTS_VERSION:
        raise ChordwiseError(f"the weights in {path} have format {version}; upgrade Chordwise")
    if checksum != _checksum(arrays):
        raise damaged(path, "the checksum does not match")
    return Weights(path, arrays, settings)


def write_weights(
    name: str, folder: Path, arrays: Mapping[str, NDArray[Any]], settings: Mapping[str, Any]
) -> Path:
    """Write a file atomically and return its path. `settings` must suit JSON."""
    packed = {key: np.asarray(array, order="C") for key, array in arrays.items()}
    header = {"version": WEIGHTS_VERSION, "settings": dict(settings), "checksum": _checksum(packed)}
    path = folder / (name + _SUFFIX)
    write_atomically(path, save(packed, metadata={"chordwise": json.dumps(header, sort_keys=True)}))
    return path


def _checksum(arrays: Mapping[str, NDArray[Any]]) -> int:
    checksum = 0
    for key in sorted(arrays):
        checksum = zlib.crc32(key.encode() + arrays[key].tobytes(), checksum)
    return checksum
