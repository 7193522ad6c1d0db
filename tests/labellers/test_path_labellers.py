"""What `ashes`, `hmm` and `tps` make of plain progressions and of awkward scores."""

from dataclasses import replace

import numpy as np
import pytest

from chordwise import ChordwiseError
from chordwise.labellers import load_labeller
from chordwise.labellers.weights import write_weights
from chordwise.score import Score
from chordwise.theory.figures import write_figure
from support.scores import make_score, transposed

pytestmark = pytest.mark.parametrize("labeller", ["ashes", "hmm", "tps"])

CADENCE = make_score("E4+G4+C5 F4+A4+C5 D4+G4+B4:2 | E4+G4+C5:4", "C3 F3 G3:2 | C3:4")
CASES = {
    "C: I IV V I": CADENCE,
    "Gb: I IV V I": transposed(CADENCE, -6),
    "F#: I IV V I": transposed(CADENCE, 6),
    "C: I IV V": make_score("E4+G4+C5 F4+A4+C5 D4+G4+B4:2", "C3 F3 G3:2"),
    "C: I IV Cad64 V7 I": make_score(
        "E4+G4+C5:2 F4+A4+C5 | E4+G4+C5 F4+G4+B4 | E4+G4+C5:4", "C3:2 F2 | G2 G2 | C3:4"
    ),
    "c: i N6 Ger65 Cad64 V i": make_score(
        "C4+Eb4+G4:2 Db4+F4+Ab4 | C4+Eb4+F#4 C4+Eb4+G4 | B3+D4+G4:4 | C4+Eb4+G4",
        "C3:2 F2 | Ab2 G2 | G2:4 | C3",
        signature=-3,
    ),
    "a: i viio7 i": make_score("C4+E4+A4:2 D4+F4+B4 | C4+E4+A4:4", "A2:2 G#2 | A2:4"),
    "C: I V65 I": make_score(
        "r E4+G4 E4+G4 | r F4+G4 F4+G4 | r E4+G4 E4+G4", "C3 r r | B2 r r | C3 r r", metre=(3, 4)
    ),
    "a: i iv V i": make_score("A4 C5 E5 C5 | D5 F5 A5 F5 | E5 G#5 B5 G#5 | A5:4"),
    "C: I": make_score("C4:4"),
}


def reading(labeller, score):
    words, key = [], None
    for span in load_labeller(labeller).label(score):
        words += [f"{span.numeral.key}:"] * (span.numeral.key != key) + [write_figure(span.numeral)]
        key = span.numeral.key
    return " ".join(words)


@pytest.mark.parametrize("expected", CASES)
def test_plain_progressions(labeller, expected):
    assert reading(labeller, CASES[expected]) == expected


def test_a_new_key_signature_and_a_remote_key(labeller):
    score = make_score(
        "E4+G4+C5 F4+A4+C5 D4+G4+B4 E4+G4+C5 " * 2
        + "C4+Eb4+Ab4 Db4+F4+Ab4 Bb3+Eb4+G4 C4+Eb4+Ab4 " * 2,
        "C3 F3 G3 C3 " * 2 + "Ab2 Db3 Eb3 Ab2 " * 2,
    )
    bars = score.bars[:2] + tuple(replace(bar, key_signature=-4) for bar in score.bars[2:])
    found = reading(labeller, Score.build(score.notes, bars, score.ticks_per_quarter))
    assert [word for word in found.split() if word.endswith(":")] == ["C:", "Ab:"]


def test_a_cluster_does_not_break_the_path(labeller):
    cluster = "C4+C#4+D4+Eb4+E4+F4+F#4+G4+Ab4+A4+Bb4+B4"
    cadence = "C3+E4+G4:2 F3+A4+C5 G3+B4+D5 C3+E4+G4"
    found = reading(labeller, make_score(f"{cadence} {cluster}:4 {cadence}"))
    assert found.startswith("C: I IV V I")
    assert found.endswith("IV V I")


def test_weights_of_another_shape_are_refused(labeller, tmp_path):
    write_weights(labeller, tmp_path, {"distances": np.zeros(3)}, {})
    with pytest.raises(ChordwiseError, match="damaged"):
        load_labeller(labeller, tmp_path)
