"""Chorales of the validation split, against the analyses by Dmitri Tymoczko that music21 ships."""

import pytest

import chordwise
from chordwise.training.corpus import Piece
from chordwise.training.corpus.when_in_rome import read_harmonies
from chordwise.training.evaluation import timeline
from chordwise.training.hsmm.dataset import chorale_folder, held_out_chorales
from chordwise.training.metrics import Tally, tally
from chordwise.training.references import piece_reference

BWV = {2: "347", 16: "311"}


@pytest.fixture(scope="module")
def references():
    assert {held_out_chorales()[number] for number in BWV} == {"validation"}
    found = []
    for number, bwv in BWV.items():
        score = chordwise.read_score(chorale_folder() / f"bwv{bwv}.mxl")
        analysis = chorale_folder() / f"choraleAnalyses/riemenschneider{number:03}.rntxt"
        piece = Piece(bwv, "chorales", "validation", score, read_harmonies(analysis, score))
        found.append(piece_reference(piece))
    return found


@pytest.mark.parametrize(
    ("labeller", "chord", "full"),
    [("joint", 92, 78), ("hsmm", 84, 69), ("tps", 86, 68), ("ashes", 80, 59), ("hmm", 70, 56)],
)
def test_accuracy_stays_above_its_floor(references, labeller, chord, full):
    total = Tally()
    for reference in references:
        total += tally(reference.stretches, *timeline(chordwise.analyse(reference.score, labeller)))
    assert total.percent("chord") >= chord, str(total)
    assert total.percent("full") >= full, str(total)
