from dataclasses import replace

import pytest

import chordwise
from chordwise.display.notation import Notation
from chordwise.display.typeset import in_unicode
from chordwise.options import LABELLERS
from chordwise.score import WrittenSymbol
from chordwise.theory.key import Key
from support.scores import TICKS, make_score

TUNE = "A4:1 G4 F4 C5 | D5:2 C5:1 A4 | Bb4:2 G4 | G4:1 A4 Bb4 E4 | r:4 | F4"
CHORALE = make_score(
    "E5:2 F5 | D5 E5 | C5 D5 | B4 C5", "G4+C5:2 A4+C5 | G4+B4 G4+C5 | E4+A4 F4+A4 | D4+G4 E4+G4",
    "C3:2 F3 | G3 E3 | A3 F3 | G3 C3",
)  # fmt: skip


def with_symbols(score, text, correction=False):
    """`text` lists ``symbol@quarter note``."""
    pairs = (word.split("@") for word in text.split())
    symbols = (WrittenSymbol(int(float(at) * TICKS), it, correction) for it, at in pairs)
    return replace(score, symbols=tuple(symbols))


def symbols(analysis):
    return " ".join(f"{label.chord}@{float(label.onset):g}" for label in analysis)


@pytest.mark.parametrize("labeller", LABELLERS)
def test_symbols_are_kept_exactly_and_none_is_added(labeller):
    written = "F6/9@0 D-7@4 D-7@5 Gm7@8 C7(b9)/E@12 N.C.@16 F@20"
    analysis = chordwise.analyse(with_symbols(make_score(TUNE, signature=-1), written), labeller)
    assert symbols(analysis) == written
    assert all(label.written for label in analysis)
    assert [label.key for label in analysis] == ["F"] * 7
    assert [label.roman for label in analysis if label.onset != 12] == [
        *("I", "vi7", "vi7", "ii7", "", "I")
    ]


@pytest.mark.parametrize(
    ("chart", "key", "mode", "numerals"),
    [
        ("C Am F G7 C", "C", "", "I vi IV V7 I"),
        ("Em Am B7 Em", "e", "", "i iv V7 i"),
        ("A G D A A G D A", "A", "mixolydian", "I bVII IV I I bVII IV I"),
        ("Dm7 G Dm7 G Dm7 C G Dm7", "d", "dorian", "i7 IV i7 IV i7 VII IV i7"),
        ("Cmaj7 A7 Dm7 Ab7 G7 C6", "C", "", "IM7 V7/ii ii7 bVIb7 V7 I"),
        (
            "G7 G7 G7 G7 C7 C7 G7 G7 D7 C7 G7 G7",
            *("G", "", "Ib7 Ib7 Ib7 Ib7 IVb7 IVb7 Ib7 Ib7 V7 IVb7 Ib7 Ib7"),
        ),
    ],
)
def test_a_chart_without_notes_gets_keys_and_numerals(chart, key, mode, numerals):
    written = " ".join(f"{it}@{4 * bar}" for bar, it in enumerate(chart.split()))
    signature = Key.parse(key).signature
    empty = make_score("r:4 " * len(chart.split()), signature=signature)
    analysis = chordwise.analyse(with_symbols(empty, written))
    assert analysis.style == "pop"
    assert {(label.key, label.mode) for label in analysis} == {(key, mode)}
    assert " ".join(label.roman for label in analysis) == numerals


@pytest.mark.parametrize(("loop", "key"), [("C G", "C"), ("G Am", "G"), ("Am Dm", "a")])
def test_a_loop_that_opens_on_the_signatures_tonic_is_in_that_key(loop, key):
    written = " ".join(f"{it}@{4 * bar}" for bar, it in enumerate(loop.split() * 4))
    empty = make_score("r:4 " * 8, signature=Key.parse(key).signature)
    assert {label.key for label in chordwise.analyse(with_symbols(empty, written))} == {key}


def test_a_mode_may_open_on_the_signatures_tonic():
    written = "Am@0 Dm@4 C@8 Dm@12 Dm@16 G@20 C@24 Dm@28"
    analysis = chordwise.analyse(with_symbols(make_score("r:4 " * 8), written))
    assert {(label.key, label.mode) for label in analysis} == {("d", "dorian")}


def test_a_verse_without_symbols_is_no_vamp():
    verse = "C5:1 E5 G5 E5 | F5 A5 F5 C5 | D5 B4 G4 B4 | C5:4 | " * 3
    score = make_score(f"C5:4 | A4 | G4 | B4 | {verse} C5:4")
    analysis = chordwise.analyse(with_symbols(score, "C@0 F@4 C@8 G7@12 C@64"))
    assert (analysis.at(28).chord, analysis.at(28).written) == ("C", False)


@pytest.mark.parametrize("held", ["A7", "N.C."])
def test_a_long_riff_within_a_chart_gets_no_chords_of_ours(held):
    riff = "A4:1 C5 D5 E5 | G5 E5 D5 C5 | " * 5
    score = make_score(f"A4:4 | A4 | B4 | {riff} A4:4 | A4", signature=3)
    written = f"A7@0 D7@4 E7@8 {held}@12 D7@52 A7@56"
    analysis = chordwise.analyse(with_symbols(score, written))
    assert symbols(analysis) == written
    assert len({label.key for label in analysis}) == 1


def test_symbols_can_be_ignored():
    score = with_symbols(CHORALE, "F#@0 B@4 C#7@8 F#@12")
    assert chordwise.analyse(score, ignore_symbols=True).labels == chordwise.analyse(CHORALE).labels


def test_a_corrected_symbol_changes_only_its_own_label():
    before = symbols(chordwise.analyse(CHORALE))
    after = chordwise.analyse(with_symbols(CHORALE, "Dm7/F@2", correction=True))
    assert symbols(after) == before.replace("F@2", "Dm7/F@2")
    assert [label.roman for label in after if label.written] == ["ii65"]


def test_two_symbols_do_not_hide_a_chorale():
    labels = symbols(chordwise.analyse(with_symbols(CHORALE, "C@0 G@12")))
    assert "Am@8 Dm/F@10" in labels


def test_the_notes_are_analysed_where_the_symbols_stop():
    bars = "E4+G4+C5:4 F4+A4+C5 D4+G4+B4 E4+G4+C5 " * 3, "C3:4 F3 G3 C3 " * 3
    analysis = chordwise.analyse(with_symbols(make_score(*bars), "C6@0 Fadd9@4"))
    assert symbols(analysis).startswith("C6@0 Fadd9@4 G@8 C@12 F@20")


def test_in_classical_music_a_symbol_without_a_slash_takes_the_inversion_of_the_notes():
    score = with_symbols(CHORALE, "C@0 F@2 G@4 C@6 Am@8 Dm@10 G@12 C@14")
    analysis = chordwise.analyse(score, style="classical")
    assert " ".join(label.roman for label in analysis) == "I IV V I6 vi ii6 V I"


def test_a_pin_renames_a_written_symbol_and_leaves_it_as_it_is():
    score = with_symbols(make_score("r:4 " * 4), "C@0 F@4 G@8 C@12")
    label = chordwise.analyse(score, pins=[(3, 0, "G", "I")]).labels[2]
    assert (label.chord, label.key, label.roman, label.pinned) == ("G", "G", "I", True)


def test_nothing_but_no_chord_gives_no_labels():
    assert not chordwise.analyse(with_symbols(make_score("r:4"), "N.C.@0")).labels


@pytest.mark.parametrize(("opening", "pickup", "first"), [("G4:1", 1, 1), ("r:3 G4:1", 0, 4)])
def test_the_upbeat_to_a_lead_sheet_gets_no_symbol(opening, pickup, first):
    written = f"C@{first} G7@{first + 4} C@{first + 8}"
    score = make_score(f"{opening} | C5:2 E5 | D5 B4 | C5:4", pickup=pickup)
    assert symbols(chordwise.analyse(with_symbols(score, written))) == written


def test_the_upbeat_to_a_second_tune_gets_no_symbol(tmp_path):
    tune = 'X:1\nM:4/4\nL:1/4\nK:G\nD|"G"G4|"C"c4|"D7"d4|"G"G3|]\n\n'
    (tmp_path / "two.abc").write_text(2 * tune)
    assert [it.chord for it in chordwise.analyse(tmp_path / "two.abc")] == ["G", "C", "D7", "G"] * 2


def test_a_chart_with_a_pickup_note_is_a_song():
    score = make_score("D4:1 r:4 r r r r", signature=1, pickup=1)
    assert chordwise.analyse(with_symbols(score, "G7@1 C7@5 G7@9 D7@13 G7@17")).style == "pop"


@pytest.mark.parametrize(
    ("key", "symbol", "roman", "nashville"),
    [
        ("Gb", "B", "IV", "4"),
        ("F#", "C#/F", "V/7", "5/7"),
        ("F#", "Db7", "V⁷", "5⁷"),
        ("C", "G7no3", "V⁷no³", "5⁷no³"),
    ],
)
def test_a_symbol_is_numbered_by_its_sound(key, symbol, roman, nashville):
    score = with_symbols(make_score("r:4 r"), f"{key}@0 {symbol}@4")
    label = chordwise.analyse(score, key=key)[1]
    shown = (Notation(name, style="pop").numeral(label) for name in ("roman", "nashville"))
    assert list(map(in_unicode, shown)) == [roman, nashville]
