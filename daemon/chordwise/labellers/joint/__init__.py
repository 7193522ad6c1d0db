"""`joint`: segmentation, chords and keys from one network, trained on musicians' analyses."""

from dataclasses import asdict
from pathlib import Path

import torch

from chordwise.labellers.joint.labeller import JointLabeller
from chordwise.labellers.joint.network import Network, Shape
from chordwise.labellers.joint.settings import Settings
from chordwise.labellers.weights import damaged, read_weights, write_weights

NAME = "joint"


def load(models: Path | None = None) -> JointLabeller:
    weights = read_weights(NAME, models)
    try:
        network = Network(Shape(**weights.settings["shape"]))
        network.load_state_dict({name: torch.tensor(a) for name, a in weights.arrays.items()})
        settings = Settings(**weights.settings["decoder"])
    except (KeyError, TypeError, RuntimeError) as error:
        raise damaged(weights.path, error) from error
    return JointLabeller(network.eval(), settings)


def save(labeller: JointLabeller, shape: Shape, folder: Path) -> Path:
    """Half precision loses nothing that matters, as the network was trained in less."""
    arrays = {name: value.half().numpy() for name, value in labeller.network.state_dict().items()}
    settings = {"shape": asdict(shape), "decoder": asdict(labeller.settings)}
    return write_weights(NAME, folder, arrays, settings)
