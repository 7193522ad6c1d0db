"""Sheets of unrelated chords, each of which is to be named."""

import pytest

import chordwise
from support.scores import make_score

ON_ONE_ROOT = "C4+E4+G4:4 C4+Eb4+G4 C4+Eb4+Gb4 C4+E4+G#4"


@pytest.mark.parametrize(
    ("chords", "symbols"),
    [
        (ON_ONE_ROOT, "C Cm Cdim Caug"),
        ("E4+G4+B4 F4+A4+C#5 F#4+A4+D5 G4+C5+Eb5 Ab4+C5+Eb5", "Em Faug D/F# Cm/G Ab"),
        (
            "Bb2+D3+F3+Ab3:2 B2+D3+F#3+A3 Ab2+C3+Eb3+G3 D#3+F#3+A3+C4 C3+Eb3+Gb3+Bb3 E3+G#3+B3+D4",
            "Bb7 Bm7 Abmaj7 D#dim7 Cm7b5 E7",
        ),
    ],
)
def test_each_chord_is_what_it_spells(chords, symbols):
    assert [label.chord for label in chordwise.analyse(make_score(chords))] == symbols.split()


def test_a_pin_still_overrules_the_spelling():
    analysis = chordwise.analyse(make_score(ON_ONE_ROOT), pins=[(3, 0, "C", "V7")])
    assert [label.chord for label in analysis] == ["C", "Cm", "G7", "Caug"]


def test_a_coarser_detail_still_gives_fewer_labels():
    score = make_score(
        "E4+G4+C5 D4+G4+B4 E4+G4+C5 E4+G4+C5 | F4+A4+C5 F4+A4+D5 E4+G4+C5 D4+G4+B4 | E4+G4+C5:4",
        "C3 D3 E3 C3 | F3 F3 G3 G3 | C3:4",
    )
    counts = [len(chordwise.analyse(score, detail=detail)) for detail in (1, 3)]
    assert counts[0] < counts[1] == 9
