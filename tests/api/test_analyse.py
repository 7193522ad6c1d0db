from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest
from music21 import converter

import chordwise
from chordwise import ChordwiseError
from chordwise.options import LABELLERS
from chordwise.score import WrittenSymbol
from support.scores import make_score

CHORALE = Path(__file__).parents[2] / "examples/chorale.musicxml"
CADENCE = make_score("E4+G4+C5 F4+A4+C5 D4+G4+B4 E4+G4+C5", "C3 F3 G3 C3", stretch=2)


def test_the_public_names():
    names = [
        "Analysis",
        "ChordwiseError",
        "Client",
        "Label",
        "Marking",
        "analyse",
        "mark",
        "read_score",
    ]
    assert [getattr(chordwise, name).__name__ for name in chordwise.__all__] == names


def test_a_path_a_score_and_a_stream_give_the_same_labels():
    sources = CHORALE, str(CHORALE), chordwise.read_score(CHORALE), converter.parse(CHORALE)
    first, *others = [
        [(it.bar, it.bar_offset, it.key, it.roman, it.chord) for it in chordwise.analyse(source)]
        for source in sources
    ]
    assert first
    assert all(other == first for other in others)


@pytest.mark.parametrize("labeller", LABELLERS)
def test_rests_have_no_labels_and_a_melody_has_its_key(labeller):
    assert len(chordwise.analyse(make_score("r:4"), labeller)) == 0
    melody = make_score("G4 B4 D5 B4 | C5 E5 G5 E5 | D5 F#5 A5 F#5 | G5:4", signature=1)
    assert {label.key for label in chordwise.analyse(melody, labeller)} == {"G"}


@pytest.mark.parametrize("labeller", LABELLERS)
def test_every_labeller_keeps_a_pin(labeller):
    label = chordwise.analyse(CADENCE, labeller, pins=[(1, 2, "C", "ii6/5")]).labels[1]
    assert (label.onset, label.key, label.roman, label.pinned) == (2, "C", "ii65", True)


def test_pins_are_tuples_mappings_or_a_table(tmp_path):
    table = tmp_path / "pins.tsv"
    table.write_text("bar\tbar_offset\tkey\troman\n2\t0\tG\t\n")
    forms = [(2, Fraction(0), "G")], [{"bar": 2, "key": "G"}], table
    for pins in forms:
        label = chordwise.analyse(CADENCE, pins=pins).labels[2]
        assert (label.key, label.roman, label.pinned) == ("G", "I", True)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"labeller": "best"}, "unknown labeller 'best'"),
        ({"style": "folk"}, "unknown style 'folk'"),
        ({"detail": 6}, "detail must be from 1 to 5"),
        ({"models": "no such folder"}, "no such folder of weights"),
        ({"models": CHORALE.parent}, "holds no weights"),
        ({"key": "H"}, "not a key such as"),
        ({"notation": "figured"}, "unknown notation"),
        ({"pins": [{"bar": 1, "offset": 2, "roman": "V"}]}, "offset is not one of"),
        ({"pins": [(1,)]}, "a pin is"),
        ({"pins": [(3, 0, "C", "I")]}, "the score has bars 1 to 2"),
        ({"pins": [(1, 4, "C", "I")]}, "offset 4 is outside"),
        ({"pins": [(1, 0, "", "dolce")]}, "not a Roman numeral"),
    ],
)
def test_a_bad_argument_is_named(arguments, cause):
    with pytest.raises(ChordwiseError, match=cause):
        chordwise.analyse(CADENCE, **arguments)


def test_a_row_of_a_result_is_a_pin_with_blanks_as_pandas_has_them():
    rows = chordwise.analyse(CADENCE, "ashes").to_dataframe().to_dict("records")
    pins = [rows[1] | {"key": "F", "roman": float("nan")}]
    assert chordwise.analyse(CADENCE, "ashes", pins=pins)[1].key == "F"


def test_what_the_reader_did_not_understand_is_listed_and_issued_by_both_routes(daemon):
    score = replace(CADENCE, warnings=("bar 2: a glissando was left out",))
    for analyse in (chordwise.analyse, daemon.client.analyse):
        with pytest.warns(UserWarning, match="bar 2: a glissando") as issued:
            assert analyse(score, "ashes").warnings == score.warnings
        assert issued[0].filename == __file__


def test_the_client_carries_symbols_a_key_and_a_notation(daemon, tmp_path):
    symbols = WrittenSymbol(0, "Am7"), WrittenSymbol(240, "N.C."), WrittenSymbol(1920, "G7")
    score = replace(CADENCE, symbols=symbols, note_names="german")
    options = {"key": "E minor", "notation": "nashville"}
    here, there = chordwise.analyse(score, **options), daemon.client.analyse(score, **options)
    assert (there, there.presentation) == (here, here.presentation)
    assert [(it.onset, it.key, it.chord, it.written) for it in there] == [
        (Fraction(symbol.onset, 480), "e", symbol.text, True) for symbol in symbols
    ]
    for name in ("a.tsv", "a.json", "a.rntxt", "a.dcml", "a.txt"):
        assert there.write(tmp_path / name).read_bytes() == here.write(tmp_path / name).read_bytes()
    assert [it.offset for it in there.to_music21().flatten()["NoChord"]] == [0.5]
    assert not any(it.written for it in daemon.client.analyse(score, ignore_symbols=True))


def test_an_analysis_or_its_data_frame_serves_as_pins():
    first = chordwise.analyse(CADENCE, key="G")
    for pins in (first, first.to_dataframe()):
        assert [it.roman for it in chordwise.analyse(CADENCE, pins=pins)] == [
            it.roman for it in first
        ]


def test_one_labeller_to_compare_needs_no_list():
    assert chordwise.analyse(CADENCE, compare="hmm") == chordwise.analyse(CADENCE, compare=["hmm"])
