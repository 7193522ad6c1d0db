from dataclasses import replace
from fractions import Fraction

import pytest

import chordwise
from chordwise.formats.writers.table import write_table
from chordwise.options import LABELLERS, Options
from chordwise.pipeline import analyse_score
from support.scores import make_score

UPPER, BASS = "E4+G4+C5:2 F4+A4+C5 | F4+G4+B4 E4+G4+C5 | ", "C3:2 F3 | G3 C3 | "
SCORE = make_score(UPPER * 3, BASS * 3)
each_labeller = pytest.mark.parametrize("labeller", LABELLERS)


def keys_by_bar(analysis):
    return [{label.key for label in analysis if label.bar == bar} for bar in range(1, 7)]


@each_labeller
@pytest.mark.parametrize("style", ["classical", "pop"])
def test_a_fixed_key_holds_throughout_as_it_was_spelled(labeller, style):
    for key in ("G", "gb"):
        analysis = chordwise.analyse(SCORE, labeller, style=style, key=key)
        assert {label.key for label in analysis} == {key}
        assert not any(label.pinned for label in analysis)


@each_labeller
def test_a_key_can_be_fixed_for_a_selection(labeller):
    options = Options(labeller, "classical", key="F", key_span=(Fraction(8), Fraction(16)))
    keys = keys_by_bar(analyse_score(SCORE, options))
    assert (keys[0], keys[2], keys[3], keys[5]) == ({"C"}, {"F"}, {"F"}, {"C"})


@each_labeller
def test_a_pinned_key_holds_to_the_end_of_the_next_bar(labeller):
    keys = keys_by_bar(chordwise.analyse(SCORE, labeller, pins=[(3, 0, "G", "")]))
    assert keys[2] == keys[3] == {"G"}


@each_labeller
def test_a_pinned_numeral_is_read_in_the_fixed_key(labeller):
    analysis = chordwise.analyse(SCORE, labeller, key="G", pins=[(2, 0, "", "I")])
    assert [(it.key, it.roman) for it in analysis if it.pinned] == [("G", "I")]


def lined(score, line):
    """With such a line after every second bar."""
    bars = (replace(bar, line=line * (index % 2)) for index, bar in enumerate(score.bars))
    return replace(score, bars=tuple(bars))


@each_labeller
@pytest.mark.parametrize("line", ["double", "final", "section"])
def test_each_exercise_is_labelled_as_if_it_stood_alone(labeller, line):
    first = UPPER, BASS
    second = "E4+G4+C5:2 F#4+A4+D5 | F#4+A4+C5 D4+G4+B4 | ", "C3:2 D3 | D3 G2 | "
    whole = lined(make_score(first[0] + second[0], first[1] + second[1]), line)

    def read(score):
        analysis = chordwise.analyse(score, labeller, style="classical")
        return [(it.key, it.roman, it.cadence, it.pivot_key, it.confidence) for it in analysis]

    assert read(whole) == read(make_score(*first)) + read(make_score(*second))


def test_a_double_bar_does_not_part_a_verse_from_its_chorus():
    plain, divided = (chordwise.analyse(it, style="pop") for it in (SCORE, lined(SCORE, "double")))
    assert plain.labels == divided.labels


def test_a_pin_reaches_its_own_exercise_and_no_other():
    analysis = chordwise.analyse(lined(SCORE, "double"), pins=[(4, 0, "G", "")])
    assert [(it.bar, it.key) for it in analysis if it.pinned] == [(4, "G")]
    assert {it.key for it in analysis if it.bar not in (3, 4)} == {"C"}


@pytest.mark.parametrize(("typed", "roman"), [("V7b", "V65"), ("6m", "vi"), ("D", "V7")])
def test_a_pin_may_be_in_any_notation(typed, roman):
    analysis = chordwise.analyse(SCORE, pins=[(2, 0, "C", typed)])
    assert [label.roman for label in analysis if label.pinned] == [roman]


def test_a_pinned_function_keeps_a_chromatic_chord():
    score = make_score(
        "E4+G4+C5:2 E4+G4+A4 | D4+F4+A4 Db4+F4+Ab4 | D4+F4+B4 Eb4+Ab4+C5",
        "C3:2 C#3 | D3 F3 | G2 Ab2",
    )
    pins = [(1, 2, "C", "D"), (2, 2, "C", "S"), (3, 2, "C", "T")]
    analysis = chordwise.analyse(score, style="classical", pins=pins)
    assert [it.chord for it in analysis if it.pinned] == ["A7/C#", "Db/F", "Ab"]


def test_a_fixed_key_leaves_no_authentic_cadence_on_another_degree():
    score = make_score(
        "C4+E4+A4:2 D4+F4+B4 | C4+E4+A4 B3+E4+G#4 | C4+E4+A4:4 | D4+G4+B4:4 | E4+G4+C5",
        "A2:2 D3 | E3 E2 | A2:4 | G2 | C3",
    )
    assert chordwise.analyse(score, style="classical", key="a").at(8).cadence == "PAC"
    assert chordwise.analyse(score, style="classical", key="C").at(8).cadence == ""


def test_a_sheet_of_single_chords_is_homework():
    score = make_score("D4+F4+B4:4 E4+G4+C#5 Eb4+A4+C5", "G2:4 A2 F2")
    bars = [
        replace(bar, key_signature=signature, line="double")
        for bar, signature in zip(score.bars, (0, 2, -2), strict=True)
    ]
    analysis = chordwise.analyse(replace(score, bars=tuple(bars)))
    assert [(it.key, it.roman) for it in analysis] == [("C", "V7"), ("D", "V7"), ("Bb", "V7")]


def test_a_label_ends_with_its_exercise():
    score = make_score("D4+G4+B4:4 E4+G4+C5 | r:2 E4+A4+C#5 | F#4+A4+D5:4", "G2:4 C3 | r:2 A2 D3:4")
    analysis = chordwise.analyse(lined(score, "section"))
    assert [(it.onset, it.duration) for it in analysis] == [(0, 4), (4, 4), (10, 2), (12, 4)]


@pytest.mark.parametrize(
    ("chords", "typed", "roman"),
    [
        ("F2+A3+F4+D5 G2+G3+E4+C5 G2+G3+D4+B4", "Ic", "Cad64"),
        ("F2+A3+F4+D5 G2+G3+E4+C5 G2+G3+D4+B4", "1/5", "Cad64"),
        ("F2+A3+F4+D5 G2+G3+E4+C5 G2+G3+D4+B4", "I64", "I64"),
        ("A2+C4+E4+A4 Ab2+C4+D4+F#4 G2+B3+D4+G4", "27b5/b6", "Fr43"),
        ("A2+C4+E4+A4 Ab2+C4+Eb4+F#4 G2+B3+D4+G4", "b67", "Ger65"),
        ("G2+B3+G4+D5 G#2+B3+F4+D5 A2+C4+E4+C5 G2+B3+G4+D5", "#5dim7", "viio7/vi"),
    ],
)
def test_a_text_that_numerals_share_is_read_by_its_context(chords, typed, roman):
    score = make_score(f"C3+G3+E4+C5 {chords} C3+G3+E4+C5:4")
    analysis = chordwise.analyse(score, style="classical", pins=[(1, 2, "C", typed)])
    assert [label.roman for label in analysis if label.pinned] == [roman]


def test_a_pinned_function_does_not_take_in_a_suspension():
    score = make_score("G4:2 C5 | ~C5 B4 | C5:4", "E4:2 G4 | F4:4 | E4", "C3:2 E3 | D3:4 | C3")
    analysis = chordwise.analyse(score, style="classical", pins=[(2, 0, "C", "D")])
    assert [label.roman for label in analysis if label.pinned] == ["viio6"]


def test_an_analysis_for_a_table_alone_gives_the_same_table():
    whole, brief = (analyse_score(SCORE, Options(), table_only=it) for it in (False, True))
    assert write_table(brief) == write_table(whole)
    assert whole[0].alternatives
    assert not brief[0].alternatives
