import pytest

from chordwise.commentary.explanation import quote_others
from chordwise.theory.figures import write_figure
from support.analyses import comments, make_analysis
from support.scores import make_score

SCORE = make_score("C5:4 | ~C5:1 B4 A4 G4", "G3+E4:4 | G3+F4", "C3:4 | G2")
READINGS = {0: "C: I", 4: "C: V7"}


def test_the_notes_in_and_out_of_the_chord_are_listed():
    assert [label.explanation for label in comments(SCORE, READINGS)] == [
        "C, E and G belong to C.",
        "G, B and F belong to G7 (D implied); C (suspension) and A (passing) do not.",
    ]


def test_other_labellers_are_quoted():
    others = {
        "ashes": make_analysis(SCORE, {0: "C: I", 4: "C: V7"}),
        "hmm": make_analysis(SCORE, {0: "G: IV"}),
        "tps": make_analysis(SCORE, {0: "C: I", 4: "C: V7"}),
    }
    quote = quote_others(others["tps"].labels[1], {name: it.labels for name, it in others.items()})
    assert quote == " Other labellers: ashes and tps agree; hmm reads G: IV."


def test_a_label_at_odds_with_every_note_is_still_explained():
    score = make_score("C#4:1/2 D4 Eb4 F4 F#4 G#4 A4 B4")
    [label] = comments(score, {0: "C: I"})
    assert label.explanation.startswith("Only C, E and G, which are not heard, belong to C; C# ")
    assert label.explanation.endswith(" and others do not.")


def pivots(readings, **context):
    found = comments(make_score("C4 " * len(readings)), dict(enumerate(readings)), **context)
    return {
        index: f"{pivot.key}: {write_figure(pivot)}"
        for index, (pivot, *_) in enumerate(found)
        if pivot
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


def test_no_pivot_leads_into_a_new_exercise():
    assert pivots(["C: V7", "C: I", "G: V7", "G: I"], opening_at=2) == {}
