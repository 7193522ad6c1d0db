import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from chordwise.errors import ChordwiseError
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.figures import (
    cadential_six_four,
    parse_figure,
    split_figure,
    write_figure,
)
from chordwise.theory.key import Key
from chordwise.theory.meanings import numerals_named, read_label_text
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import parse_pitch, pitch_name
from support.romantext import read_with_music21

KEYS = [Key(signature + 3 * minor, minor) for minor in (False, True) for signature in range(-7, 8)]
POSITIONS = [(quality, inversion) for quality in Quality for inversion in quality.inversions]
DEGREES = range(
    -8, 11
)  # in fifths from the tonic: from the diminished fourth to the augmented sixth


def assert_music21_agrees(numeral):
    chord, figure = numeral.chord, write_figure(numeral)
    meant = set(map(pitch_name, chord.tones)), pitch_name(chord.root), pitch_name(chord.bass)
    assert read_with_music21(figure, numeral.key) == meant, f"{numeral.key}: {figure}"
    assert parse_figure(figure, numeral.key) == numeral
    assert str(split_figure(figure)) == figure


@pytest.mark.parametrize("name", ["C", "a"])
def test_music21_reads_every_chord_on_every_degree(name):
    key = Key.parse(name)
    for degree in DEGREES:
        for quality, inversion in POSITIONS:
            assert_music21_agrees(Numeral(key, Chord(key.tonic + degree, quality, inversion)))


@pytest.mark.parametrize("key", KEYS, ids=str)
def test_every_key_has_the_same_figures_and_music21_reads_them(key):
    for degree in range(-5, 7):
        for quality, inversion in POSITIONS:
            numeral = Numeral(key, Chord(key.tonic + degree, quality, inversion))
            assert write_figure(numeral) == write_figure(numeral.transposed(-key.tonic))
            assert_music21_agrees(numeral)


@pytest.mark.parametrize("name", ["Eb", "f#"])
@pytest.mark.parametrize("minor", [False, True])
def test_music21_reads_applied_chords(name, minor):
    key = Key.parse(name)
    for distance in range(-5, 7):
        target = Key(key.tonic + distance, minor)
        assert_music21_agrees(Numeral(key, cadential_six_four(target), target, cadential=True))
        for figure in (
            "V",
            "V65",
            "V9",
            "viio43",
            "viiø7",
            "ii65",
            "VI",
            "N6",
            "It6",
            "Fr43",
            "Ger65",
        ):
            assert_music21_agrees(Numeral(key, parse_figure(figure, target).chord, target))


@settings(derandomize=True, max_examples=300, deadline=None)
@given(
    st.builds(Key, st.integers(-30, 30), st.booleans()),
    st.integers(-40, 40),
    st.sampled_from(POSITIONS),
    st.none() | st.builds(Key, st.integers(-30, 30), st.booleans()),
)
def test_any_numeral_is_written_and_read_back(key, root, position, target):
    numeral = Numeral(key, Chord(root, *position), target)
    assert parse_figure(write_figure(numeral), key) == numeral


def test_only_a_tonic_six_four_is_written_as_cadential():
    assert write_figure(Numeral(Key(0), Chord(0, Quality.MAJOR, 2), cadential=True)) == "Cad64"
    assert write_figure(Numeral(Key(0), Chord(0, Quality.MINOR, 2), cadential=True)) == "i64"


@pytest.mark.parametrize(
    ("key", "root", "quality", "inversion", "figure"),
    [
        ("C", "F", Quality.MAJOR_SEVENTH, 0, "IVM7"),
        ("C", "F", Quality.DOMINANT_SEVENTH, 0, "IVb7"),
        ("C", "F", Quality.DOMINANT_SEVENTH, 1, "IVd65"),
        ("C", "D", Quality.HALF_DIMINISHED_SEVENTH, 0, "iiø7"),
        ("C", "B", Quality.DIMINISHED, 1, "viio6"),
        ("C", "Ab", Quality.MAJOR, 0, "bVI"),
        ("C", "Db", Quality.MAJOR, 1, "N6"),
        ("C", "Db", Quality.MAJOR, 0, "bII"),
        ("C", "G", Quality.DOMINANT_NINTH, 0, "V9"),
        ("C", "G", Quality.DOMINANT_MINOR_NINTH, 0, "Vb9"),
        ("C", "G", Quality.DOMINANT_NINTH, 1, "V65[add9]"),
        ("C", "G", Quality.FRENCH_SIXTH, 2, "V43[b5]"),
        ("C", "F#", Quality.ITALIAN_SIXTH, 1, "It6"),
        ("Gb", "Cb", Quality.MAJOR, 0, "IV"),
        ("a", "D#", Quality.GERMAN_SIXTH, 1, "Ger65"),
        ("a", "B", Quality.FRENCH_SIXTH, 2, "Fr43"),
        ("a", "E", Quality.DOMINANT_MINOR_NINTH, 0, "V9"),
        ("a", "F", Quality.MAJOR, 0, "VI"),
        ("a", "F", Quality.MINOR, 0, "bvi"),
        ("a", "F#", Quality.DIMINISHED, 0, "vio"),
        ("a", "F#", Quality.MAJOR, 0, "#VI"),
        ("a", "G", Quality.DOMINANT_SEVENTH, 0, "VII7"),
        ("a", "G#", Quality.DIMINISHED_SEVENTH, 3, "viio42"),
        ("a", "A", Quality.MAJOR_SEVENTH, 0, "IM#7"),
    ],
)
def test_figures_are_the_conventional_ones(key, root, quality, inversion, figure):
    chord = Chord(parse_pitch(root), quality, inversion)
    assert write_figure(Numeral(Key.parse(key), chord)) == figure


TYPED = {
    "V65": ["V6/5", "V 6 5", "V⁶₅", "V6,5", "V653", "V7b", " V65\n", "(V65)"],
    "V42": ["V2", "V4/2", "V6/4/2", "V7d"],
    "I": ["I53", "I5/3"],
    "ii6": ["ii63", "iib", "ii⁶"],
    "viio7": ["vii°7", "viiº7", "viidim7", "VIIo7"],
    "iiø7": ["ii%7", "ii/o7", "iiØ7", "ii07", "iiø", "ii7b5", "IIm7b5"],
    "ii7": ["iim7", "IIm7"],
    "IM7": ["I7", "Imaj7", "IΔ7"],
    "iM7[#7]": ["iM7", "i(maj7)", "imM7"],
    "bVI": ["♭VI"],
    "#ivo7": ["♯iv°7"],
    "bVIIb7": ["bVII7", "bVIId7", "bVII7[b7]"],
    "V+": ["Vaug"],
    "V+7": ["V7#5"],
    "Vb9": ["V7b9", "V7(♭9)", "V7[addb9]"],
    "V9": ["V9[no5]"],
    "Cad64": ["Cad6/4", "cad64", "Cad. 6/4"],
    "N6": ["bII6", "♭II6"],
    "Ger65": ["Ger6", "Ger+6", "Gr+6", "Ger6/5", "Ger. 6"],
    "It6": ["It+6", "It6+"],
    "Fr43": ["Fr+6", "Fr4/3"],
    "V43/V": ["V4/3/V", "V43 / V", "V43 of V"],
    "V7/II": ["V7/V/V"],
    "V7/bII": ["V7/N"],
}


@pytest.mark.parametrize(("figure", "spellings"), TYPED.items())
def test_what_people_type_is_understood(figure, spellings):
    for text in spellings:
        assert write_figure(parse_figure(text, Key(0))) == figure, text
        key, typed = read_label_text(text)
        assert key is None
        assert write_figure(parse_figure(typed, Key(0))) == figure, text


def test_a_typed_major_seventh_is_major_in_minor_too():
    assert parse_figure("IM7", Key.parse("a")).chord.quality is Quality.MAJOR_SEVENTH


@pytest.mark.parametrize(
    ("text", "key", "figure"),
    [
        ("g:", "g", ""),
        ("G: V6/5", "G", "V65"),
        ("B♭:I", "Bb", "I"),
        ("bb: bII", "bb", "bII"),
        ("b: i", "b", "i"),
        ("f♯ :", "f#", ""),
        ("Am: iv", "a", "iv"),
        ("E minor:", "e", ""),
        ("eb major: V", "Eb", "V"),
        ("c: N", "c", "N6"),
    ],
)
def test_a_label_may_name_a_key(text, key, figure):
    assert read_label_text(text) == (Key.parse(key), figure)


PROSE = """Allegro|I am|a|A|Viola|V.S.|dim.|Vivo|vib|vib.|Vc|Vc.|It|N|N.C.|I.|II.|VIII|IX|Vi|
Im Takt|a2|div.|Violin I|I dim|G7|Bb|b|A: Allegro|H:|:|V/|/V|V8|Ger64|Cad7|I II|V I|V - I|
I/II?|Solo:|"""


@pytest.mark.parametrize(
    "text", [*PROSE.replace("\n", "").split("|"), "V" * 10_000], ids=lambda text: text[:12]
)
def test_ordinary_text_is_no_label(text):
    assert read_label_text(text) is None


@pytest.mark.parametrize("text", ["", "X", "V8", "V[b7]", "It65", "V7/", "V[add4]", "io[#3]"])
def test_a_bad_figure_is_named_in_the_error(text):
    with pytest.raises(ChordwiseError) as error:
        parse_figure(text, Key(0))
    assert repr(text) in str(error.value)


@settings(derandomize=True, max_examples=500, deadline=None)
@given(st.lists(st.sampled_from([*"IViv#b/oø+MdmN0245679[]: a", "add", "Ger", "Cad"]), max_size=6))
def test_whatever_is_taken_for_a_label_can_be_read(pieces):
    match read_label_text("".join(pieces)):
        case (key, figure) if figure:
            assert all(map(write_figure, numerals_named(figure, key or Key(0))))


def test_a_figure_splits_for_engraving():
    parts = split_figure("bVIM65/ii")
    assert (parts.accidental, parts.numeral, parts.quality) == ("b", "VI", "M")
    assert (parts.digits, parts.applied) == (("6", "5"), "/ii")
    assert split_figure("Vb9").digits == ("b9",)
