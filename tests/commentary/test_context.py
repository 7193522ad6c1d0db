from dataclasses import replace

import pytest

from chordwise.commentary import comment, read_in_context
from chordwise.theory.figures import write_figure
from support.analyses import make_spans
from support.scores import make_score


def in_context(chords, key, figures):
    score = make_score(chords)
    readings = {index: f"{key}: {figure}" for index, figure in enumerate(figures.split())}
    return score, read_in_context(score, make_spans(score, readings), "classical", {0})


@pytest.mark.parametrize(
    ("chords", "key", "figures", "cadence"),
    [
        ("G2+D4+B4 C3+E4+C5", "C", "V I", "PAC"),
        ("G2+F4+D5 C3+G4+E5", "C", "V7 I", "IAC"),
        ("G2+F4+B4 A2+E4+C5", "C", "V7 vi", "DC"),
        ("E3+G#4+B4 F3+A4+C5", "a", "V VI", "DC"),
        ("F3+A4+C5 C3+G4+E5", "C", "IV I", "PC"),
        ("D3+F4+A4 A2+E4+C#5", "a", "iv I", "PC"),
        ("F3+A4+D5 G3+G4+B4", "C", "ii6 V", "HC"),
        ("F3+G4+B4 E3+G4+C5", "C", "V42 I6", ""),
        ("C3+F4+A4 C3+E4+G4", "C", "IV64 I", ""),
        ("E3+G4+B4 A2+A4+C5", "a", "v i", ""),
    ],
)
def test_the_last_two_chords_name_the_cadence(chords, key, figures, cadence):
    assert [span.cadence for span in in_context(chords, key, figures)[1]] == ["", cadence]


@pytest.mark.parametrize(
    ("figures", "cadence"),
    [("V7 I", "PAC"), ("V43 I", "IAC"), ("viio6 I", "IAC"), ("V I6", "IAC")],
)
def test_a_labellers_cadence_is_perfect_only_between_roots(figures, cadence):
    score = make_score("G3+B4 C3+C5 A2+C5")
    readings = {index: f"C: {it}" for index, it in enumerate([*figures.split(), "vi"])}
    spans = make_spans(score, readings)
    spans[1] = replace(spans[1], cadence="PAC")
    assert read_in_context(score, spans, "classical", {0})[1].cadence == cadence


@pytest.mark.parametrize(
    ("chords", "key", "figure", "expected"),
    [
        ("D3+B4", "a", "ii6", "iio6"),
        ("B2+D4+A4", "a", "ii7", "iiø7"),
        ("D3+F#4+B4", "a", "ii6", "ii6"),
        ("F3+D5", "C", "iio6", "ii6"),
        ("F3+Ab4+D5", "C", "iio6", "iio6"),
    ],
)
def test_a_supertonic_without_its_fifth_takes_the_keys(chords, key, figure, expected):
    assert write_figure(in_context(chords, key, figure)[1][0].numeral) == expected


def test_a_fermata_ends_a_phrase_and_a_passing_subdominant_does_not():
    chords = "F3+A4+C5 C3+G4+E5 F3+A4+C5 C3+G4+E5^ A2+E4+C5"
    _, spans = in_context(chords, "C", "IV I IV I vi")
    assert [span.cadence for span in spans] == ["", "", "", "PC", ""]


@pytest.mark.parametrize(("figure", "named"), [("iv6", True), ("iv", False)])
def test_a_phrygian_half_cadence_is_named(figure, named):
    score, spans = in_context("F3+A4+D5 E3+G#4+E5", "a", f"{figure} V")
    explanation = comment(score, spans, ["Dm", "E"], {0})[1].explanation
    assert (spans[1].cadence, "Phrygian" in explanation) == ("HC", named)


@pytest.mark.parametrize(
    ("chords", "figures", "expected"),
    [
        ("C3+D#4+F#4+A4 C3+E4+G4", "viio42/iii I", "#iio42"),
        ("D#3+C4+F#4+A4 E3+C4+G4", "viio7/iii I6", "#iio7"),
        ("C3+Eb4+F#4+A4 C3+E4+G4", "viio43/V I", "#iio42"),
        ("A#2+E4+G4+C#5 B2+F4+G4+D5", "viio42/ii V65", "#vio7"),
        ("F#3+Eb4+A4+C5 G3+E4+C5", "viio7/V Cad64", "viio7/V"),
        ("C#3+E4+G4+Bb4 D3+F4+G4+B4", "viio7/ii V43", "viio7/ii"),
        ("D#3+C4+F#4+A4 E3+B3+G4", "viio7/iii iii", "viio7/iii"),
    ],
)
def test_a_diminished_seventh_that_holds_the_next_root_is_a_common_tone_one(
    chords, figures, expected
):
    assert write_figure(in_context(chords, "C", figures)[1][0].numeral) == expected


@pytest.mark.parametrize(
    ("chords", "figures", "expected"),
    [
        ("C3+E5 G2+G5 C3+E5", "I I64 I", "I"),
        ("C3+E4+G4 G2+E4+C5 C3+E4+G4", "I I64 I", "I I64 I"),
        ("C3+E5 G2+E5 G2+D5", "I Cad64 V", "I Cad64 V"),
        ("C3 E3+G3", "I I6", "I"),
        ("C3+G3 E3+G3", "I I6", "I I6"),
        ("C3+E5 G2+E5 B2+D5", "I Cad64 V6", "I V6"),
    ],
)
def test_a_lone_fifth_or_an_afterbeat_makes_no_inversion(chords, figures, expected):
    spans = in_context(chords, "C", figures)[1]
    assert " ".join(write_figure(span.numeral) for span in spans) == expected


@pytest.mark.parametrize(
    ("basses", "figures", "expected"),
    [
        ("C3 G2 G2 D2", "I Cad64 V V", "I V"),
        ("C3 G2 G2 G2", "I Cad64 V V", "I Cad64 V"),
        ("B2 G2 C3 G2", "V65 V7 I I", "V65 I"),
    ],
)
def test_a_waltz_bass_alternates_from_bar_to_bar(basses, figures, expected):
    pairs = zip(basses.split(), figures.split(), strict=True)
    chords = (f"{bass} " + ("F3+G3+B3 " if "V" in it else "E3+G3+C4 ") * 2 for bass, it in pairs)
    score = make_score("".join(chords), metre=(3, 4))
    readings = {3 * bar: f"C: {figure}" for bar, figure in enumerate(figures.split())}
    spans = read_in_context(score, make_spans(score, readings), "classical", {0})
    assert " ".join(write_figure(span.numeral) for span in spans) == expected


def test_a_neighbour_of_the_subdominant_is_a_common_tone_seventh_too():
    chords = "F3+A4+C5 F3+D4+G#4+B4 F3+A4+C5"
    _, spans = in_context(chords, "C", "IV viio42/vi IV")
    assert write_figure(spans[1].numeral) == "#iio42/IV"
