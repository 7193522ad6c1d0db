from fractions import Fraction

from chordwise.score import Bar, Score
from chordwise.score.slices import slice_score
from support.scores import make_score


def test_beats_count_from_the_downbeat_that_a_pickup_or_a_split_bar_lacks():
    bounds = (0, 1, "0"), (1, 3, "1"), (4, 1, "X1"), (5, 4, "2")
    score = Score.build([], [Bar(*bar) for bar in bounds], 1)
    places = [score.place(tick) for tick in (0, 3, 4, 5)]
    assert [(it.bar, it.bar_offset, it.bar_number, it.beat) for it in places] == [
        (1, 0, "0", 4),
        (2, 2, "1", 3),
        (3, 0, "X1", 4),
        (4, 0, "2", 1),
    ]


def test_a_compound_metre_has_dotted_beats():
    score = make_score("C4:3", metre=(6, 8))
    assert score.place(2 * score.ticks_per_quarter).beat == Fraction(7, 3)


def test_a_slice_holds_what_sounds_at_an_onset_from_the_bass_up():
    score = make_score("E4 F4 r G4", "C3:2 r:2")
    slices = slice_score(score)
    pitches = score.notes["pitch"][slices.note_index]
    assert list(map(score.quarters, slices.onsets)) == [0, 1, 3]
    assert list(zip(slices.slice_index, pitches, strict=True)) == [
        (0, 48),
        (0, 64),
        (1, 48),
        (1, 65),
        (2, 67),
    ]
