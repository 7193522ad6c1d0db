"""Each stage of ASHES on a small example."""

import pytest

from chordwise.labellers.ashes import merging
from chordwise.labellers.ashes.matching import add_sevenths, merge, vertical_match
from chordwise.labellers.ashes.running_notes import main_harmonies
from chordwise.score.grid import build_grid
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.pitch import parse_pitch
from chordwise.theory.symbols import chord_symbol
from support.scores import make_score


def match(notes):
    return add_sevenths(vertical_match(frozenset(map(parse_pitch, notes.split()))))


def symbols(found):
    return {chord_symbol(chord) for chord in found.chords}


def stages(score):
    grid = build_grid(score)
    columns = merging.vertical_merge(grid)
    first = merging.merge_within_cutoffs(grid, columns)
    return grid, columns, first, merging.merge_across_cutoffs(grid, first)


def best(grid, groups):
    return [chord_symbol(merging.ranked_chords(grid, group)[0]) for group in groups]


def test_a_perfect_match_hides_the_partial_ones():
    assert symbols(match("C E G D")) == {"C"}
    assert symbols(match("C E")) == {"C", "Am", "Caug", "Abaug"} | {
        chord_symbol(Chord(10, Quality.ITALIAN_SIXTH))
    }


@pytest.mark.parametrize(
    ("notes", "root", "quality"),
    [
        ("C E G B", "C", Quality.MAJOR_SEVENTH),
        ("D F A C", "D", Quality.MINOR_SEVENTH),
        ("G B D F", "G", Quality.DOMINANT_SEVENTH),
        ("G B F", "G", Quality.DOMINANT_SEVENTH),
        ("B D F Ab", "B", Quality.DIMINISHED_SEVENTH),
        ("B D F A", "B", Quality.HALF_DIMINISHED_SEVENTH),
        ("Ab C F#", "F#", Quality.ITALIAN_SIXTH),
        ("Ab C Eb F#", "F#", Quality.GERMAN_SIXTH),
        ("Ab C D F#", "D", Quality.FRENCH_SIXTH),
    ],
)
def test_vertical_merge_names_sevenths_and_augmented_sixths(notes, root, quality):
    grid, columns, _, _ = stages(make_score("+".join(f"{note}4" for note in notes.split())))
    assert merging.ranked_chords(grid, columns[0])[0] == Chord(parse_pitch(root), quality)


def test_merging_chords():
    assert symbols(merge(match("C E"), match("C G"), form_sevenths=False)) == {"C"}
    assert symbols(merge(match("G B D"), match("B D F"), form_sevenths=True)) == {"G7"}
    assert merge(match("G B D"), match("B D F"), form_sevenths=False) is None
    assert "G7" in symbols(merge(match("G B D F"), match("G B D"), form_sevenths=False))
    assert merge(match("C E G"), match("G B F"), form_sevenths=True) is None


def test_the_score_tuple_ranks_the_bass_then_the_amount_then_what_is_missing():
    c_major, e_minor, a_minor = (
        Chord(0, Quality.MAJOR),
        Chord(4, Quality.MINOR),
        Chord(3, Quality.MINOR),
    )
    amounts = {0: 1, 4: 2, 1: 2, 5: 9}
    assert merging.score_tuple(c_major, 0, amounts) > merging.score_tuple(e_minor, 0, amounts)
    assert merging.score_tuple(c_major, 4, amounts) < merging.score_tuple(e_minor, 4, amounts)
    third = {0: 1, 4: 1}
    assert merging.score_tuple(c_major, 0, third) > merging.score_tuple(a_minor, 0, third)


def test_stage_one_cuts_where_no_chord_lasts_and_stage_two_joins_across_cutoffs():
    grid, _, first, second = stages(make_score("E4+G4 F4+A4 C4+A4 C4+F4", "C3:2 F3:1 A3"))
    assert [group.start for group in first] == [0, 1, 2, 3]
    assert best(grid, second) == ["C", "F"]


def test_chords_formed_by_running_notes_are_removed():
    score = make_score("D5+F5:1/2 C5+E5 B4+D5 C5+E5 D5+F5 C5+E5 B4+D5 B4+D5", "G2+G3+B3+F4:4")
    grid, _, _, groups = stages(score)
    assert len(set(best(grid, groups))) > 1
    assert [chord_symbol(chord) for _, chord in main_harmonies(score, grid, groups)] == ["G7"]
