from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from chordwise.errors import ChordwiseError
from chordwise.formats.readers import read_score
from chordwise.labellers.hsmm import load
from chordwise.labellers.hsmm.frames import frame_score
from chordwise.labellers.hsmm.functions import OTHERS_PENALTY
from chordwise.labellers.hsmm.keys import find_keys
from chordwise.labellers.weights import write_weights
from chordwise.score import Score
from chordwise.support import deadline
from chordwise.theory.figures import parse_figure, write_figure
from chordwise.theory.key import Key
from chordwise.training.hsmm.dataset import chorale_folder
from support.scores import TICKS, make_score

CADENCE = (
    "E4+G4+C5 F4+A4+D5 E4+G4+C5 F4+G4+B4 | E4+G4+C5:4",
    "C3 F3 G3 G2 | C3:4",
)


def figures(score):
    return " ".join(write_figure(span.numeral) for span in load().label(score))


def chorale(bwv):
    return read_score(chorale_folder() / f"bwv{bwv}.mxl")


@pytest.mark.parametrize(
    ("metre", "stretch"),
    [((4, 4), 1), ((3, 4), 1), ((2, 2), 2), ((6, 8), 1.5), ((5, 4), 1), ((4, 4), 4), ((4, 4), 40)],
)
def test_a_cadence_in_any_metre_and_at_any_length(metre, stretch):
    assert figures(make_score(*CADENCE, metre=metre, stretch=stretch)) == "I ii6 Cad64 V7 I"


def test_the_states_supply_the_functions():
    spans = load().label(make_score(*CADENCE))
    assert [span.function for span in spans] == ["T", "S", None, "D", "T"]


def test_triplet_arpeggios_make_one_chord_a_bar():
    bars = ("C4:1/3 E4 G4 ", "C4 F4 A4 ", "B3 D4 G4 ", "C4 E4 G4 ")
    score = make_score("".join(bar * 4 for bar in bars), "C3:4 F2 G2 C3")
    assert figures(score) == "I IV V I"


@pytest.mark.parametrize(
    ("upper", "bass", "figure"),
    [
        ("F4+Ab4+Db5", "F3", "N6"),
        ("Eb4+F#4+C5", "Ab2", "Ger65"),
        ("C4+F#4+C5", "Ab2", "It6"),
        ("Eb4+A4+C5", "F#3", "viio7/V"),
    ],
)
def test_chords_that_no_category_stands_for(upper, bass, figure):
    score = make_score(
        f"E4+G4+C5:2 {upper} | D4+G4+B4 D4+F4+B4 | E4+G4+C5:4", f"C3:2 {bass} | G2 G2 | C3:4"
    )
    assert figures(score) == f"I {figure} V V7 I"


@pytest.mark.parametrize("second_signature", [4, 0])
def test_a_remote_key_with_or_without_its_signature(second_signature):
    score = make_score(
        CADENCE[0] + "^ G#4+B4+E5:1 A4+C#5+F#5 G#4+B4+E5 A4+B4+D#5 | G#4+B4+E5:4" * 3,
        CADENCE[1] + "^ E3:1 A3 B3 B2 | E3:4" * 3,
    )
    bars = [*score.bars[:2], *(replace(b, key_signature=second_signature) for b in score.bars[2:])]
    segmentation = load().segment(Score.build(score.notes, bars, TICKS))
    assert [block.key.name for block in segmentation.blocks] == ["C", "E"]
    assert segmentation.segments[5].category == segmentation.segments[0].category


def test_a_segment_carries_its_own_and_its_categorys_pitch_classes():
    first = load().segment(make_score("F#4+A4+D5:4", "D3:2 r", signature=2)).segments[0]
    assert np.flatnonzero(first.chroma).tolist() == [2, 6, 9]
    assert np.flatnonzero(first.category_chroma > 0.5).tolist() == [2, 6, 9]


def test_a_dorian_chorale_is_dorian_in_a_minor_key():
    spans = load().label(chorale("277"))
    dorian = [span for span in spans if span.mode == "dorian"]
    assert len(dorian) > len(spans) / 3
    assert {span.numeral.key.name for span in dorian} == {"d"}


def test_a_visit_to_the_supertonic_is_not_dorian():
    spans = load().label(chorale("267"))
    assert "a" in {span.numeral.key.name for span in spans}
    assert {span.mode for span in spans} == {""}


def test_frames_are_sixteenths_under_no_signature():
    (passage,) = frame_score(make_score("D4+F#4:1/2 r:1/4 A4 | D4:1/2", signature=2, pickup=1))
    assert passage.positions.tolist() == [12, 13, 14, 15, 0, 1]
    assert passage.pitch_sets.tolist() == [0b10001, 0b10001, 0, 0b10000000, 1, 1]


def test_a_vast_note_takes_few_frames():
    assert sum(map(len, frame_score(make_score("C4:4000 G4:1")))) == 36


def test_block_scores_are_sums_over_all_states():
    model = load().functions[0]
    tokens = np.array([0, 7, 4, 0])
    scores = model.block_scores(tokens[:, None], 3)
    for start, length in ((0, 1), (0, 3), (1, 3), (2, 2)):
        observed = tokens[start : start + length]
        total = sum(
            model.initial[path[0]]
            * model.transitions[path[:-1], path[1:]].prod()
            * model.emissions[path, observed].prod()
            for path in map(np.array, product(range(6), repeat=length))
        )
        expected = np.log(total * OTHERS_PENALTY ** (observed == 7).sum())
        assert scores[start, length - 1, 0] == pytest.approx(expected, rel=1e-5)


def test_a_key_outlasts_the_longest_block():
    key = Key.parse("f#")
    chords = [parse_figure(figure, key).chord for figure in ["i", "iv", "V7", "V", "i"] * 20]
    blocks, _ = find_keys(load().functions, chords, [3] * len(chords))
    assert [(block.start, block.stop, block.key) for block in blocks] == [(0, 100, key)]
    assert "".join(blocks[0].functions) == "TSDDT" * 20


def test_an_overdue_analysis_gives_up():
    with deadline.limit(-1), pytest.raises(deadline.DeadlineError):
        load().label(make_score(*CADENCE))


@pytest.mark.parametrize("name", ["hsmm", "students", "functions"])
def test_weights_of_another_model_are_refused(name, tmp_path):
    write_weights(name, tmp_path, {"other": np.zeros(2)}, {})
    with pytest.raises(ChordwiseError, match=f"{name}.safetensors are damaged"):
        load(tmp_path)
