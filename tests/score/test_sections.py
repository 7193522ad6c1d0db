from dataclasses import replace

from chordwise.score.sections import section_starts
from support.scores import make_score

CLOSED = "C4+E4+G4:1 " * 32
OPEN = "C4+E4+G4:1 " * 28 + "B3+D4+F4+G4 " * 4


def first_bars(score, lines, line="double", fifths=1):
    """The bars that begin a section, given a line and a move of the signature before some."""
    bars = [
        replace(
            bar,
            line=line * (index + 1 in lines),
            key_signature=fifths * sum(index >= it for it in lines),
        )
        for index, bar in enumerate(score.bars)
    ]
    return [score.bar_index(it) for it in section_starts(replace(score, bars=tuple(bars)))]


def test_a_worksheet_may_have_an_exercise_that_stays_open():
    assert first_bars(make_score(CLOSED + OPEN + CLOSED * 2), (8, 16, 24)) == [0, 8, 24]


def test_a_piece_that_mostly_runs_on_over_its_double_bars_is_one_section():
    assert first_bars(make_score(CLOSED + OPEN * 2 + CLOSED), (8, 16, 24)) == [0]


def test_an_upbeat_before_a_double_bar_is_no_exercise():
    score = make_score("G4 " + CLOSED, pickup=1)
    assert first_bars(score, (1,), fifths=0) == [0]
    assert first_bars(score, (1,)) == [0, 1]


def test_an_exercise_may_end_on_any_held_chord():
    assert first_bars(make_score(CLOSED + "G3+B3+D4+F4:4 " + CLOSED), (9,)) == [0, 9]


def test_a_new_signature_after_a_held_chord_needs_no_double_bar():
    assert first_bars(make_score(CLOSED + "C4+E4+G4:4 " + CLOSED), (9,), line="") == [0, 9]
    assert first_bars(make_score(CLOSED * 2), (8,), line="") == [0]


def test_chords_in_short_bars_are_exercises():
    score = make_score("C4+E4+G4:2 D4+F#4+A4 E4+G#4+B4", metre=(2, 4))
    score = replace(score, bars=tuple(replace(bar, beats=4) for bar in score.bars))
    assert first_bars(score, (1, 2), fifths=0) == [0, 1, 2]
