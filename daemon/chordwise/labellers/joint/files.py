"""A trained network with its decoder's settings, in a weights file."""

from collections.abc import Mapping
from dataclasses import asdict
from pathlib import Path

from chordwise.labellers.joint.features import Floats
from chordwise.labellers.joint.network import Network
from chordwise.labellers.joint.settings import Settings
from chordwise.labellers.joint.shape import Shape
from chordwise.labellers.joint.vocabulary import Vocabulary
from chordwise.labellers.weights import Weights, damaged, write_weights


def unpack_model(weights: Weights, vocabulary: Vocabulary) -> tuple[Network, Settings]:
    try:
        network = Network(weights.arrays, Shape(**weights.settings["shape"]), vocabulary)
        return network, Settings(**weights.settings["decoder"])
    except MemoryError:
        raise
    except Exception as error:  # the errors of ONNX Runtime have no base of their own
        raise damaged(weights.path, error) from error


def write_model(
    name: str, folder: Path, arrays: Mapping[str, Floats], shape: Shape, settings: Settings
) -> Path:
    return write_weights(
        name, folder, arrays, {"shape": asdict(shape), "decoder": asdict(settings)}
    )
