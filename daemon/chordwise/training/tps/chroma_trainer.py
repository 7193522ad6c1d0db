"""``chordwise train tps``: distances that find the analysts' readings from the HSMM's segments.

The HSMM is the one in the output folder if there is one, and otherwise the bundled one.
"""

from collections.abc import Sequence

import numpy as np

from chordwise.labellers import hsmm
from chordwise.labellers.graph import FINEST
from chordwise.labellers.tps.model import chroma_model, observe_segments
from chordwise.theory.chord_distances import spell_in_key
from chordwise.training.corpus import Piece, load_pieces
from chordwise.training.progress import progress
from chordwise.training.run import TrainingRun
from chordwise.training.tps.fitting import TrainingPlan, fit
from chordwise.training.tps.progressions import Unit, cut_units, read_in

EPOCHS = 8
_ONE_IN = 3  # of the pieces other than chorales, since segmenting takes most of the time


def train(run: TrainingRun) -> None:
    assert run.corpus is not None
    pieces = load_pieces(run.corpus, "training")
    chosen = [
        p for place, p in enumerate(pieces) if p.collection == "chorales" or place % _ONE_IN == 0
    ]
    units = _units(hsmm.load(run.output), chosen)
    # Only a graph without edges shows what belongs to a node, which decides a very short score.
    units += [Unit(unit.observed[:1], unit.truth[:1]) for unit in units]
    schedule = TrainingPlan(run.checkpoints, run.seed, run.epochs or EPOCHS)
    model = chroma_model()
    settings = {"expression": FINEST, "seed": run.seed, "epochs": schedule.epochs}
    model.save("tps", run.output, fit("tps", model, units, schedule), settings)


def segment_units(piece: Piece, segmentation: hsmm.Segmentation) -> list[Unit]:
    """A layer for each segment, whose truth is the label in force just before its middle."""
    middles = [(segment.onset + segment.end - 1) // 2 for segment in segmentation.segments]
    numerals = [None, *(harmony.numeral for harmony in piece.harmonies)]
    places = np.searchsorted([harmony.onset for harmony in piece.harmonies], middles, side="right")
    labelled = {layer: n for layer, place in enumerate(places) if (n := numerals[place])}
    truth = [read_in(n.key, spell_in_key(n.chord, n.key)) for n in labelled.values()]
    return cut_units(observe_segments(segmentation)[list(labelled)], truth)


def _units(segmenter: hsmm.HsmmLabeller, pieces: Sequence[Piece]) -> list[Unit]:
    units = []
    with progress("segments", len(pieces)) as advance:
        for piece in pieces:
            units += segment_units(piece, segmenter.segment(piece.score))
            advance()
    return units
