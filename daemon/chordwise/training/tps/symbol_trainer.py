"""``chordwise train ashes``: distances that find the analysts' keys from the analysts' chords."""

from itertools import groupby

from chordwise.labellers.ashes.keys import observe_symbols, symbol_model
from chordwise.labellers.graph import FINEST
from chordwise.theory.chord_distances import spell_in_key
from chordwise.training.corpus import Piece, load_pieces
from chordwise.training.run import TrainingRun
from chordwise.training.tps.fitting import TrainingPlan, fit
from chordwise.training.tps.progressions import Unit, cut_units, read_in

EPOCHS = 6


def train(run: TrainingRun) -> None:
    assert run.corpus is not None
    units = [unit for piece in load_pieces(run.corpus, "training") for unit in symbol_units(piece)]
    schedule = TrainingPlan(run.checkpoints, run.seed, run.epochs or EPOCHS)
    model = symbol_model()
    settings = {"expression": FINEST, "seed": run.seed, "epochs": schedule.epochs}
    model.save("ashes", run.output, fit("ashes", model, units, schedule), settings)


def symbol_units(piece: Piece) -> list[Unit]:
    """A layer for each change of chord, with applied chords left in the local key."""
    labelled = [(h.onset, h.numeral) for h in piece.harmonies if h.numeral]
    runs = groupby(labelled, key=lambda step: (step[1].chord.root, step[1].chord.quality))
    steps = [next(run) for _, run in runs]
    if not steps:
        return []
    score = piece.score
    observed = observe_symbols(
        [numeral.chord for _, numeral in steps],
        [score.bars[score.bar_index(onset)].key_signature for onset, _ in steps],
    )
    return cut_units(observed, [read_in(n.key, spell_in_key(n.chord, n.key)) for _, n in steps])
