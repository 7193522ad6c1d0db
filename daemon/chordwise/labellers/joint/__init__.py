"""`joint`: segmentation, chords and keys from one network, trained on musicians' analyses."""

from dataclasses import asdict
from pathlib import Path

import torch

from chordwise.labellers.joint.labeller import JointLabeller
from chordwise.labellers.joint.network import Network, Shape
from chordwise.labellers.joint.repertoire import Recogniser
from chordwise.labellers.joint.settings import Settings
from chordwise.labellers.weights import damaged, read_weights, write_weights

NAME = "joint"
_RECOGNISER = "recogniser."  # begins the names of its arrays, in files that have one


def load(models: Path | None = None) -> JointLabeller:
    weights = read_weights(NAME, models)
    layers, regression = {}, {}
    for name, array in weights.arrays.items():
        if name.startswith(_RECOGNISER):
            regression[name.removeprefix(_RECOGNISER)] = array
        else:
            layers[name] = torch.tensor(array)
    try:
        network = Network(Shape(**weights.settings["shape"]))
        network.load_state_dict(layers)
        recogniser = Recogniser(**regression) if regression else None
        settings = Settings(**weights.settings["decoder"])
    except (KeyError, TypeError, RuntimeError) as error:
        raise damaged(weights.path, error) from error
    return JointLabeller(network.eval(), settings, recogniser)


def save(labeller: JointLabeller, shape: Shape, folder: Path) -> Path:
    """Half precision loses nothing that matters, as the network was trained in less."""
    arrays = {name: value.half().numpy() for name, value in labeller.network.state_dict().items()}
    if labeller.recogniser:
        arrays |= {_RECOGNISER + name: array for name, array in asdict(labeller.recogniser).items()}
    settings = {"shape": asdict(shape), "decoder": asdict(labeller.settings)}
    return write_weights(NAME, folder, arrays, settings)
