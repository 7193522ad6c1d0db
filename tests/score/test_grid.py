"""Rest filling and cutoff beats."""

from chordwise.score.grid import build_grid
from chordwise.theory.pitch import pitch_name
from support.scores import TICKS, make_score, with_staves


def names(grid, counts):
    return [
        "".join(sorted(pitch_name(grid.flattest + i) for i in row.nonzero()[0])) for row in counts
    ]


def cutoffs(score):
    grid = build_grid(score)
    return (grid.onsets[grid.cutoffs] / TICKS).tolist()


def test_a_note_fills_the_rest_after_it_and_the_one_that_opens_its_bar():
    grid = build_grid(make_score("G4 G4 G4 G4 | G4 G4", "r C3 r E3 | r:4"))
    assert names(grid, grid.written) == ["G", "CG", "G", "EG", "G", "G"]
    assert names(grid, grid.filled) == ["CG", "CG", "CG", "EG", "G", "G"]
    assert list(map(pitch_name, grid.bass.tolist())) == list("CCCEGG")


def test_the_slowest_part_of_each_bar_gives_its_cutoffs():
    assert cutoffs(make_score("E5 D5 C5 B4 | C5:3 B4:1", "C3:2 G2 | C3:1 D3 E3 G3")) == [0, 2, 4, 7]


def test_octaves_and_repeated_notes_are_no_movement():
    assert cutoffs(make_score("E5:3 D5:1", "C3 C2 C2 C3")) == [0]


def test_of_equally_slow_parts_the_lowest_counts_wherever_it_is_written():
    score = make_score("E5:1 D5:3", "C3:2 G2")
    assert cutoffs(score) == cutoffs(with_staves(score, [1, 0])) == [0, 2]


def test_beats_follow_the_metre_from_an_upbeat():
    grid = build_grid(make_score("G4:1/2 | C5:3/2 E5", metre=(6, 8), pickup=0.5))
    assert grid.beats.round(2).tolist() == [1.67, 0, 1]
