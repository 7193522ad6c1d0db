from dataclasses import replace

import pytest

from chordwise.commentary import enrich
from support.analyses import make_analysis
from support.scores import make_score

SCORE = make_score("C5:4 | ~C5:1 B4 A4 G4", "G3+E4:4 | G3+F4", "C3:4 | G2")
LABELS = make_analysis(SCORE, {0: "C: I", 4: "C: V7"}).labels


def test_the_notes_in_and_out_of_the_chord_are_listed():
    assert [label.explanation for label in enrich(SCORE, LABELS, "classical", {})] == [
        "C, E and G belong to C.",
        "G, B and F belong to G7 (D implied); C (suspension) and A (passing) do not.",
    ]


def test_other_labellers_are_quoted():
    others = {
        "ashes": make_analysis(SCORE, {0: "C: I", 4: "C: V7"}),
        "hmm": make_analysis(SCORE, {0: "G: IV"}),
        "tps": make_analysis(SCORE, {0: "C: I", 4: "C: V7"}),
    }
    explanation = enrich(SCORE, LABELS, "classical", others)[1].explanation
    assert explanation.endswith(" Other labellers: ashes and tps agree; hmm reads G: IV.")


def test_a_label_at_odds_with_every_note_is_still_explained():
    score = make_score("C#4:1/2 D4 Eb4 F4 F#4 G#4 A4 B4")
    [label] = enrich(score, make_analysis(score, {0: "C: I"}).labels, "classical", {})
    assert label.explanation.startswith("Only C, E and G, which are not heard, belong to C; C# ")
    assert label.explanation.endswith(" and others do not.")


def test_no_labels_need_no_commentary():
    assert enrich(make_score("r"), (), "pop", {}) == ()


def pivots(readings, cadence_at=None):
    score = make_score("C4 " * len(readings))
    labels = list(make_analysis(score, dict(enumerate(readings))).labels)
    if cadence_at is not None:
        labels[cadence_at] = replace(labels[cadence_at], cadence="PAC")
    labels = enrich(score, labels, "classical", {})
    return {
        int(each.onset): f"{each.pivot_key}: {each.pivot_roman}"
        for each in labels
        if each.pivot_key
    }


@pytest.mark.parametrize(
    ("readings", "expected"),
    [
        (["C: I", "G: ii6", "G: V7", "G: I"], {1: "C: vi6"}),
        (["C: I", "C: vi6", "G: V7", "G: I"], {1: "G: ii6"}),
        (["a: i", "a: iv", "C: V7", "C: I"], {1: "C: ii"}),
        (["C: I", "C: ii", "a: V", "a: i"], {1: "a: iv"}),
        (["F#: I", "Db: ii", "Db: V7"], {1: "F#: vi"}),
        (["C: I", "C: V7", "E: V7", "E: I"], {}),
        (["C: I", "c: V", "c: i"], {}),
        (["C: V7", "C: IV", "G: V7"], {}),
    ],
)
def test_the_pivot_is_read_in_the_other_key(readings, expected):
    assert pivots(readings) == expected


def test_a_chord_that_closes_a_phrase_is_no_pivot():
    readings = ["C: V7", "C: I", "G: V7", "G: I"]
    assert pivots(readings) == {1: "G: IV"}
    assert pivots(readings, cadence_at=1) == {}
