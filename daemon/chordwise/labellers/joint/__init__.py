"""`joint`: segmentation, chords and keys from one network, trained on musicians' analyses.

`chordwise.labellers.pop` runs the same features, network and decoder with weights for songs.
"""

from pathlib import Path

from chordwise.labellers.joint.classical import JointLabeller
from chordwise.labellers.joint.files import unpack_model
from chordwise.labellers.joint.repertoire import Recogniser
from chordwise.labellers.joint.vocabulary import CLASSICAL
from chordwise.labellers.weights import damaged, read_weights

NAME = "joint"
RECOGNISER = "recogniser."  # begins the names of its arrays, in files that have one


def load(models: Path | None = None) -> JointLabeller:
    weights = read_weights(NAME, models)
    regression = {
        name.removeprefix(RECOGNISER): array
        for name, array in weights.arrays.items()
        if name.startswith(RECOGNISER)
    }
    try:
        recogniser = Recogniser(**regression) if regression else None
    except TypeError as error:
        raise damaged(weights.path, error) from error
    return JointLabeller(*unpack_model(weights, CLASSICAL), recogniser)
