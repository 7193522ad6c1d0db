"""Planted faults are found, in every layout, and their look-alikes are left alone."""

from dataclasses import replace

import pytest

from chordwise.display.texts import ScoreText
from chordwise.marking.result import KINDS, MarkingOptions
from chordwise.marking.rules import RULES
from chordwise.pipeline.marking import mark_score
from chordwise.score import WrittenSymbol
from support.part_writing import Case, found, read_cases
from support.scores import make_score, transposed, without_ties

CASES = {case.name: case for case in read_cases()}
FIFTHS = CASES["fifths and octaves from IV to V"]


def mark(score, texts=(), **options):
    return mark_score(score, texts, MarkingOptions(**options))


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
def test_finds_the_planted_faults_and_no_others(case):
    in_the_notes = [fault for fault in case.faults if "numeral" not in fault]
    for layout in case.layouts():
        score = case.score(layout)
        assert found(mark(score, case.texts())) == sorted(case.faults), layout
        assert found(mark(without_ties(score))) == sorted(in_the_notes), layout


def test_every_rule_is_a_kind_with_a_planted_fault():
    planted = {fault.split()[1] for case in CASES.values() for fault in case.faults}
    assert RULES.keys() <= planted <= KINDS.keys()


@pytest.mark.parametrize("fifths", [-7, -3, 2, 6])
def test_another_key_has_the_same_faults(fifths):
    for name in ("an augmented second", "a seventh that rises", "a doubled leading tone"):
        score = transposed(CASES[name].score(), fifths)
        assert found(mark(score, skip=frozenset({"range"}))) == sorted(CASES[name].faults)


def test_a_rule_can_be_switched_off():
    marking = mark(FIFTHS.score(), skip=frozenset({"parallel-fifths"}))
    assert found(marking) == ["3 parallel-octaves alto bass"]


def test_a_fault_names_its_notes():
    fault = mark(FIFTHS.score())[0]
    assert fault.message == "The tenor (C4 to D4) and the bass (F3 to G3) move in parallel fifths."
    assert [(it.onset, it.pitch) for it in fault.notes] == [(2, 53), (2, 60), (4, 55), (4, 62)]
    assert (fault.bar, fault.beat) == (2, 1)


def test_chord_symbols_do_not_hide_the_notes():
    score = replace(FIFTHS.score(), symbols=(WrittenSymbol(0, "N.C."),))
    symbol = ScoreText(0, "N.C.", native=True)
    assert found(mark(score, [symbol, *FIFTHS.texts()])) == sorted(FIFTHS.faults)


def test_a_keyboard_has_no_ranges_and_may_double_its_bass():
    score = make_score("E5+G5+C6 D5+G5+B5 E5+G5+C6", "C2+C3 G1+G2 C2+C3")
    assert not mark(score).faults


def test_the_tenor_may_change_staves():
    score = make_score("E4+G4 F4+A4 D4+G4+B4 E4+G4+C5", "C3+C4 F3+C4 G3 C3")
    assert [fault.kind for fault in mark(score)] == ["parallel-fifths", "parallel-octaves"]


@pytest.mark.parametrize(
    "staves",
    [
        ("C5:2 E5 D5 B4 C5:4", "C3:1/2 G3 E3 G3 " * 2 + "B2 G3 D3 G3 " * 2 + "C3:4"),
        ("E5 F5 G5 C5", "C3+E3+G3 F3+A3+C4 G3+B3+D4 C3+E3+G3"),
        ("C4+E4+G4 D4+F4+A4 E4+G4+B4 F4+A4+C5",),
        ("C4+E4+G4+C5 D4+F4+A4+D5", "C2+G2 D2+A2"),
        ("C5 D5 E5 F5 G5", "C4 D4 E4 F4 G4"),
        ("C5 D5 E5 C5",),
    ],
    ids=["Alberti bass", "tune and chords", "triads", "six notes", "octaves", "one line"],
)
def test_another_texture_gets_one_line(staves):
    (remark,) = mark(make_score(*staves))
    assert (remark.kind, remark.remark) == ("not-part-writing", True)


def test_a_poor_exercise_is_still_part_writing():
    case = Case("", "", "C3 G3 C4 E4 | D3 A3 D4 F4 | E3 B3 E4 G4 | F3 C4 F4 A4 | G3 D4 G4 B4")
    counts = mark(case.score()).counts()
    assert (counts["parallel-fifths"], counts["parallel-octaves"]) == (4, 4)


def test_one_note_in_the_wrong_octave_is_out_of_range():
    case = Case("", "", "C3 E4 G4 C5 | D3 F4 A4 D5 | G3 B3 G4 D5 | C1 E4 G4 C5")
    assert {"parallel-fifths", "range"} <= {fault.kind for fault in mark(case.score())}


def test_a_score_without_notes_says_so():
    marking = mark(make_score("r:4"))
    assert not marking.faults
    assert "no notes" in marking.warnings[0]


@pytest.mark.parametrize(
    ("upper", "lower"),
    [
        ("E4+C5 " * 80, "C3+G3 " * 80),
        ("E4+C5 " * 28 + "E4+Bb4 " * 4, "C3+G3 " * 32),
    ],
    ids=["after a long exercise", "after a seventh"],
)
def test_no_rule_looks_across_a_double_bar(upper, lower):
    score = make_score(upper + "F4+D5:4", lower + "D3+A3:4")
    *bars, last, after = score.bars
    assert mark(score).counts()["parallel-fifths"] == 1
    assert not mark(replace(score, bars=(*bars, replace(last, line="double"), after))).faults
