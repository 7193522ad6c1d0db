from dataclasses import replace

import pytest

import chordwise
from chordwise.score import WrittenSymbol
from chordwise.theory.chord_types import CHORD_TYPES
from chordwise.theory.symbols import transpose_symbol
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

KNOWN_WRONG = {
    "voice doubled by the piano": "G7 where only the tune has the seventh",
    "triplet arpeggios over a held bass": "F for Fadd9",
}


def pop(score, **options):
    return chordwise.analyse(score, style="pop", **options).labels


def test_every_type_has_a_voicing_here():
    assert {f"C{kind.suffix}" for kind in CHORD_TYPES} <= set(VOICINGS)


@pytest.mark.parametrize(("symbol", "voicing"), VOICINGS.items())
def test_a_held_chord_is_named_in_any_key(symbol, voicing):
    score = make_score(f"{voicing}:4", "C3:4")
    assert [label.chord for label in pop(score)] == [symbol]
    assert [label.chord for label in pop(transposed(score, 3))] == [transpose_symbol(symbol, 3)]


@pytest.mark.parametrize(("symbol", "voicing"), VOICINGS.items())
def test_a_scale_above_it_does_not_change_its_name(symbol, voicing):
    scale = "C6:1/2 D6 F6 G6 A6 G6 F6 D6" if "5" in symbol else "C6:1/2 D6 E6 F6 G6 A6 B6 C7"
    score = make_score(scale, f"{voicing}:4", "C3:4")
    assert [label.chord for label in pop(score)] == [symbol]


@pytest.mark.parametrize("labeller", ["joint", "ashes"])
@pytest.mark.parametrize("name", LEAD_SHEETS)
def test_an_arrangement_gets_the_symbols_of_its_lead_sheet(name, labeller, request):
    if reason := KNOWN_WRONG.get(name):
        request.applymarker(pytest.mark.xfail(reason=reason, strict=True))
    score, expected = LEAD_SHEETS[name]
    upside_down = with_staves(score, range(score.notes["staff"].max(), -1, -1))
    for variant in (score, without_ties(score), upside_down):
        labels = chordwise.analyse(variant, labeller, style="pop")
        assert " ".join(f"{label.chord}@{float(label.onset):g}" for label in labels) == expected


def test_a_numeral_is_that_of_the_nearest_classical_chord():
    score = make_score("E4+G4+A4:2 E4+G4+A4 | F4+A4+C5 F4+A4+B4+E5 | E4+G4+C5:4", "C3:4 | G2 | C3")
    labels = pop(score)
    assert [(label.onset, label.duration, label.chord, label.roman) for label in labels] == [
        (0, 4, "C6", "I"),
        (4, 2, "F/G", "IV"),
        (6, 2, "G13", "V7"),
        (8, 4, "C", "I"),
    ]
    assert labels[2].explanation == "G, B, F, A and E belong to G13 (D implied)."


def test_each_label_has_a_confidence_and_alternatives():
    for label in pop(LEAD_SHEETS["jazz ballad"][0]):
        own, *others = label.alternatives
        assert (own.chord, own.roman, own.probability) == (
            label.chord,
            label.roman,
            label.confidence,
        )
        assert others
        assert sum(reading.probability for reading in label.alternatives) <= 1.002


def test_a_pinned_label_keeps_its_place_and_its_numeral():
    score = make_score("E4+G4+A4:2 E4+G4+A4", "C3:2 C3")
    pinned = pop(score, pins=[(1, 2, "C", "vi65")])[-1]
    assert (pinned.onset, pinned.chord, pinned.roman, pinned.pinned) == (2, "Am7/C", "vi65", True)


def test_a_plain_seven_typed_in_a_song_is_a_dominant_seventh():
    score = make_score("E4+G4+Bb4:4 Eb4+A4+C5 E4+G4+Bb4", "C3:4 F3 C3")
    first = pop(score, pins=[(1, 0, "C", "I7")])[0]
    assert (first.chord, first.roman) == ("C7", "Ib7")


def test_a_bare_melody_gets_plain_chords_by_the_bar_or_half_bar():
    tune = "C5:1/2 D5 E5 F5 G5:1 E5 | F5:1/2 E5 D5 C5 B4:1 G4 | A4:1/2 B4 C5 A4 G4:1 B4 | C5:4"
    analysis = chordwise.analyse(make_score(tune))
    assert analysis.style == "pop"
    assert {label.bar_offset for label in analysis} <= {0, 2}
    assert {label.chord for label in analysis} <= {"C", "Dm", "Dm7", "Em", "F", "G", "G7", "Am"}
    assert analysis.labels[0].chord == analysis.labels[-1].chord == "C"


@pytest.mark.parametrize(
    ("typed", "symbol"),
    [("Isus4", "Csus4"), ("I9", "C9"), ("I5", "C5"), ("1/7", "C/B"), ("IV/5", "F/G"), ("1", "C")],
)
def test_a_pin_may_spell_out_the_whole_symbol(typed, symbol):
    score = make_score("E4+G4+A4:4 F4+A4+C5 E4+G4+C5", "C3:4 F3 C3")
    assert pop(score)[0].chord == "C6"
    assert pop(score, pins=[(1, 0, "C", typed)])[0].chord == symbol


def test_a_chord_whose_third_keeps_sounding_is_no_power_chord():
    upper = "E4:1/2 F#4 G4 B4 G4 F#4 G4 B4 | C4 E4 G4 B4 G4 E4 G4 B4 | B3+E4+G4:4"
    second = pop(make_score(upper, "E2+B2:4 C2+G2 E2+B2", signature=1))[1]
    assert second.chord in ("C", "Cmaj7")


def test_a_phrase_of_a_melody_that_rests_on_the_tonic_gets_the_tonic_chord():
    phrase = "C4:1 C4 G4 G4 | A4 A4 G4:2 | F4:1 F4 E4 E4 | D4 D4 C4:2 "
    middle = "G4:1 G4 F4 F4 | E4 E4 D4:2 "
    assert chordwise.analyse(make_score(phrase + middle * 2 + phrase)).at(14).chord == "C"


@pytest.mark.parametrize(
    "passages",
    [
        [(1, "G C D7 G", "G"), (0, "C F G7 C", "C"), (1, "G C D7 G", "G")],
        [(0, "C G Am F", "C"), (2, "D A Bm G", "D")],
        [(1, "D C G D", "D"), (3, "E D A E", "E")],
    ],
    ids=["there and back", "up a tone", "Mixolydian"],
)
def test_a_chart_changes_key_with_its_signature(passages):
    rows = [(sharps, it, key) for sharps, chords, key in passages for it in chords.split() * 2]
    score = make_score(" ".join(["r:4"] * len(rows)))
    pairs = list(zip(score.bars, rows, strict=True))
    bars = tuple(replace(bar, key_signature=row[0]) for bar, row in pairs)
    written = tuple(WrittenSymbol(bar.onset, row[1]) for bar, row in pairs)
    analysis = chordwise.analyse(replace(score, bars=bars, symbols=written))
    assert [label.key for label in analysis] == [key for *_, key in rows]
