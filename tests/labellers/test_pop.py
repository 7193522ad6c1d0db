from dataclasses import replace

import pytest
from chordwise.commentary.pop.chord_types import CHORD_TYPES

import chordwise
from chordwise.commentary import enrich
from chordwise.theory.symbols import transpose_symbol
from support.analyses import make_analysis
from support.lead_sheets import LEAD_SHEETS
from support.scores import make_score, transposed, with_staves, without_ties

VOICINGS = {
    "C": "E4+G4+C5",
    "Cm": "Eb4+G4+C5",
    "Cdim": "Eb4+Gb4+C5",
    "Caug": "E4+G#4+C5",
    "C5": "G3+C4",
    "Csus2": "D4+G4+C5",
    "Csus4": "F4+G4+C5",
    "C6": "E4+G4+A4",
    "Cm6": "Eb4+G4+A4",
    "C69": "E4+A4+D5+G5",
    "Cadd9": "D4+E4+G4",
    "Cm(add9)": "D4+Eb4+G4",
    "Cmaj7": "E4+G4+B4",
    "Cmaj9": "E4+G4+B4+D5",
    "Cmaj7#11": "E4+G4+B4+F#5",
    "Cmaj7#5": "E4+G#4+B4",
    "Cm7": "Eb4+G4+Bb4",
    "Cm9": "Eb4+G4+Bb4+D5",
    "Cm11": "Eb4+G4+Bb4+D5+F5",
    "Cm(maj7)": "Eb4+G4+B4",
    "Cm7b5": "Eb4+Gb4+Bb4",
    "Cdim7": "Eb4+Gb4+Bbb4",
    "C7": "E4+Bb4",
    "C7sus4": "F4+G4+Bb4",
    "C9": "E4+Bb4+D5",
    "C11": "G3+Bb3+D4+F4",
    "C13": "Bb3+E4+A4",
    "C7b5": "E4+Gb4+Bb4",
    "C7#5": "E4+G#4+Bb4",
    "C7b9": "E4+G4+Bb4+Db5",
    "C7#9": "E4+Bb4+D#5",
    "C7#11": "E4+G4+Bb4+F#5",
    "C7b13": "G3+Bb3+E4+Ab4",
    "C9#5": "Bb3+D4+E4+G#4",
    "C9#11": "E4+Bb4+D5+F#5",
    "C13b9": "Bb3+Db4+E4+A4",
    "C7#5b9": "Bb3+Db4+E4+G#4",
    "C7#5#9": "E4+G#4+Bb4+D#5",
    "C7b5b9": "E4+Gb4+Bb4+Db5",
    "Bb/C": "F4+Bb4+D5",
    "Ab/C": "Eb4+Ab4+C5",
    "F/C": "F4+A4+C5",
}


def pop(score, readings):
    return enrich(score, make_analysis(score, readings).labels, "pop", {})


def test_every_type_has_a_voicing_here():
    assert {f"C{kind.suffix}" for kind in CHORD_TYPES} <= set(VOICINGS)


@pytest.mark.parametrize(("symbol", "voicing"), VOICINGS.items())
def test_a_held_chord_is_named_in_any_key(symbol, voicing):
    score = make_score(f"{voicing}:4", "C3:4")
    assert [label.chord for label in pop(score, {0: "C: I"})] == [symbol]
    assert [label.chord for label in pop(transposed(score, 3), {0: "A: vi"})] == [
        transpose_symbol(symbol, 3)
    ]


@pytest.mark.parametrize(("symbol", "voicing"), VOICINGS.items())
def test_a_scale_above_it_does_not_change_its_name(symbol, voicing):
    scale = "C6:1/2 D6 F6 G6 A6 G6 F6 D6" if "5" in symbol else "C6:1/2 D6 E6 F6 G6 A6 B6 C7"
    score = make_score(scale, f"{voicing}:4", "C3:4")
    assert [label.chord for label in pop(score, {0: "C: I"})] == [symbol]


@pytest.mark.parametrize("labeller", ["joint", "ashes"])
@pytest.mark.parametrize("name", LEAD_SHEETS)
def test_an_arrangement_gets_the_symbols_of_its_lead_sheet(name, labeller):
    score, expected = LEAD_SHEETS[name]
    upside_down = with_staves(score, range(score.notes["staff"].max(), -1, -1))
    for variant in (score, without_ties(score), upside_down):
        labels = chordwise.analyse(variant, labeller, style="pop")
        in_bars = [label for label in labels if label.bar_number != "0"]
        assert " ".join(f"{label.chord}@{float(label.onset):g}" for label in in_bars) == expected


def test_labels_are_split_and_merged_with_the_nearest_numerals():
    score = make_score("E4+G4+A4:2 E4+G4+A4 | F4+A4+C5 F4+B4+E5", "C3:4 | G2")
    labels = pop(score, {0: "C: I", 2: "C: vi65", 4: "C: V7"})
    assert [(label.onset, label.duration, label.chord, label.roman) for label in labels] == [
        (0, 4, "C6", "I"),
        (4, 2, "F/G", "IV"),
        (6, 2, "G13", "V7"),
    ]
    assert (labels[2].bar, labels[2].bar_offset, labels[2].beat) == (2, 2, 3)
    assert labels[2].explanation == "G, B, F and E belong to G13 (D implied)."


def test_confidence_stays_only_with_the_labellers_own_chord():
    score = make_score("E4+G4+B4:2 E4+G4+A4", "C3:2 C3")
    labels = make_analysis(score, {0: "C: IM7", 2: "C: vi65"}).labels
    labels = enrich(score, [replace(label, confidence=0.8) for label in labels], "pop", {})
    assert [(label.chord, label.confidence) for label in labels] == [("Cmaj7", 0.8), ("C6", None)]


def test_a_pinned_label_keeps_its_place_and_its_numeral():
    score = make_score("E4+G4+A4:2 E4+G4+A4", "C3:2 C3")
    first, second = make_analysis(score, {0: "C: I", 2: "C: vi65"}).labels
    labels = enrich(score, [first, replace(second, pinned=True)], "pop", {})
    assert [(label.chord, label.roman, label.pinned) for label in labels] == [
        ("C6", "I", False),
        ("Am7/C", "vi65", True),
    ]


def test_a_lone_melody_keeps_the_labellers_chords():
    score = make_score("C5 D5 E5 C5 | D5 C5 B4 D5")
    assert [label.chord for label in pop(score, {0: "C: I", 4: "C: V"})] == ["C", "G"]
