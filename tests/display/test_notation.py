"""Each notation as people read it, and as it is read back."""

from dataclasses import replace
from fractions import Fraction
from itertools import product

import pytest

from chordwise.display.mark import Display
from chordwise.display.mark_factory import MarkFactory
from chordwise.display.marks import marks
from chordwise.display.notation import Notation
from chordwise.display.tags import Role, tag, unedited_symbols
from chordwise.display.texts import ScoreText, read_label, recognised, symbol_in, text_pins
from chordwise.display.typeset import campania, in_unicode, markup, plain
from chordwise.formats.writers.listing import write_listing
from chordwise.options import NOTATIONS, NOTE_NAMES, Pin, Presentation
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.chord_types import CHORD_TYPES
from chordwise.theory.figures import parse_figure, write_figure
from chordwise.theory.key import Key
from chordwise.theory.meanings import numerals_named
from chordwise.theory.numeral import Numeral
from chordwise.theory.symbols import write_symbol
from support.analyses import make_analysis, rich_example
from support.scores import make_score

SCORE = make_score("E5 E5 D5 D5 | C5 C5 B4 B4", "C3 A2 G2 G2 | A2 D3 G2 G2")
C = Key(0)


def ours(role, text, now=None, names="english", native=False, onset=0):
    z = tag(role, text, names=names)
    return ScoreText(Fraction(onset), now or text, z, 1, native)


def read_back(text, key, style="classical"):
    label = read_label(ours(Role.NUMERAL, "?", text))
    assert label, text
    return numerals_named(label.figure, key, style)


@pytest.mark.parametrize(
    ("name", "texts"),
    [
        ("roman", "I V6 vi V65 Cad64 N6 CT°7 V42/IV"),
        ("british", "I Vb vi V7b Ic ♭IIb CT°7 V7d/IV"),
        ("nashville", "1 5/7 6m 57/7 1/5 ♭2/4 ♯2dim7/1 17/♭7"),
        ("functions", "T D T D D S CT°7 D"),
    ],
)
def test_each_notation(name, texts):
    figures = ["I", "V6", "vi", "V65", "Cad64", "N6", "#iio42", "V42/IV"]
    assert [plain(Notation(name).reading("C", it)) for it in figures] == texts.split()


@pytest.mark.parametrize(
    ("name", "symbol", "text"),
    [
        ("roman", "C7no3", "I7no3"),
        ("roman", "Cm69", "i69"),
        ("roman", "C7(no3)", "I7(no3)"),
        ("roman", "C5add7", "I5add7"),
        ("nashville", "C9sus4", "19sus4"),
    ],
)
def test_a_suffix_for_which_we_have_no_type_is_kept(name, symbol, text):
    assert plain(Notation(name, style="pop").reading("C", "I", symbol)) == text


def test_functions_are_the_labellers_own():
    (label,) = make_analysis(SCORE, {0: "C: vi"})
    assert plain(Notation("functions").numeral(replace(label, function="S"))) == "S"


@pytest.mark.parametrize(
    ("roman", "chord", "text"),
    [
        ("Ib7", "C7", "I7"),
        ("V7/IV", "C7", "I7"),
        ("IVM7", "Fmaj7", "IVmaj7"),
        ("V", "Gsus4", "Vsus4"),
        ("ii", "Dsus2", "iisus2"),
        ("bVII", "Bb", "♭VII"),
        ("ii7", "D-7", "ii7"),
        ("I", "C6", "Iadd6"),
        ("IV", "F/G", "IV/5"),
        ("V7/ii", "A13", "V13/ii"),
        ("viiø7", "Bm7b5", "viiø7"),
    ],
)
def test_in_pop_a_numeral_keeps_the_quality_of_its_symbol(roman, chord, text):
    assert plain(Notation(style="pop").reading("C", roman, chord)) == text


@pytest.mark.parametrize(("name", "key"), list(product(NOTATIONS, ("C", "g"))))
def test_every_classical_numeral_reads_back_as_its_chord(name, key):
    key, notation = Key.parse(key), Notation(name)
    for step, quality in product((-5, -2, 0, 1, 3, 5, 6, 9, 10), Quality):
        for inversion in quality.inversions:
            numeral = Numeral(key, Chord(key.tonic + step, quality, inversion))
            runs = notation.spelled(numeral)
            spellings = {markup(runs), in_unicode(runs)}
            for text in spellings | ({campania(runs)} if notation.in_campania else set()):
                chords = [it.chord for it in read_back(text, key)]
                if name == "nashville" and quality.is_augmented_sixth:
                    assert chords[0].pitch_classes & numeral.chord.pitch_classes
                elif text not in ("T", "S", "D"):
                    assert numeral.chord in chords, text


@pytest.mark.parametrize(("name", "key"), list(product(("roman", "nashville"), ("C", "a"))))
def test_every_symbol_of_a_song_reads_back_as_its_nearest_chord(name, key):
    key, notation = Key.parse(key), Notation(name, style="pop")
    for step, kind in product(range(-4, 6), CHORD_TYPES):
        root = key.tonic + step
        numeral = Numeral(key, Chord(root, kind.nearest[0]))
        for bass in (root, root + 1):
            runs = notation.spelled(numeral, write_symbol(root, kind.suffix, bass))
            for text in (markup(runs), campania(runs) if notation.in_campania else plain(runs)):
                (found,) = read_back(text, key, "pop")
                assert (found.chord.root, found.chord.quality in kind.nearest) == (root, True), text


@pytest.mark.parametrize(
    ("text", "style", "figure"),
    [
        ("I7", "classical", "IM7"),
        ("I7", "pop", "Ib7"),
        ("IV65", "pop", "IVd65"),
        ("I6", "pop", "I6"),
        ("ii065", "classical", "iiø65"),
        ("5/7", "classical", "V6"),
        ("2⁷/♯4", "classical", "V65/V"),
    ],
)
def test_what_a_typed_numeral_means(text, style, figure):
    assert [write_figure(it) for it in read_back(text, C, style)] == [figure]


def test_a_function_and_a_common_tone_seventh_leave_the_chord_to_the_notes():
    assert {parse_figure(it, C) for it in ("IV", "ii65")} < set(read_back("S", C))
    assert parse_figure("V7", C) not in read_back("S", C)
    assert {parse_figure(it, C) for it in ("#iio42", "#vio7")} < set(read_back("CT°7", C))


def test_a_number_or_a_letter_is_a_pin_only_among_the_users_labels():
    texts = [
        ScoreText(Fraction(onset), text, staff=1) for onset, text in enumerate(["4", "S", "Vc"])
    ]
    assert text_pins([*texts, ours(Role.KEY, "C:")], SCORE) == ()
    pins = text_pins([*texts, ScoreText(Fraction(0), "C:", staff=1)], SCORE)
    assert [pin.roman for pin in pins] == ["4", "S", "V64"]
    assert text_pins([ScoreText(Fraction(1), "6m")], SCORE) == (Pin(1, 1, "", "6m"),)


@pytest.mark.parametrize(("name", "text"), [("british", "V7b"), ("functions", "V65")])
def test_a_pick_is_written_so_that_it_names_one_numeral(name, text):
    factory = MarkFactory.of(SCORE, Display(notation=Notation(name)))
    assert factory.picked(Fraction(1), "C", "V65")[0].plain == text


@pytest.mark.parametrize(
    ("names", "texts"),
    [("german", "H7/D♯ B b (mixolydian):"), ("solfege", "Si7/Re♯ Si♭ si♭ (mixolydian):")],
)
def test_note_names(names, texts):
    notation = Notation(note_names=names)
    runs = notation.symbol("B7/D#"), notation.symbol("Bb"), notation.key("bb", "mixolydian")
    assert " ".join(map(plain, runs)) == texts


@pytest.mark.parametrize("names", NOTE_NAMES)
def test_edited_keys_and_symbols_are_read_in_the_names_that_we_wrote(names):
    notation = Notation(note_names=names)
    for root, minor in product(range(-8, 10), (False, True)):
        key, symbol = Key(root, minor), write_symbol(root, "m7" if minor else "add9", root + 1)
        text = markup(notation.key(key.name, "dorian"))
        assert read_label(ours(Role.KEY, "?", text, names)).key == key, text
        assert symbol_in(ours(Role.SYMBOL, "?", markup(notation.symbol(symbol)), names)) == symbol


def test_note_names_follow_the_score_unless_asked_for():
    score, analysis = rich_example()
    score = replace(score, note_names="german")
    asked = replace(analysis, presentation=Presentation(note_names="english"))
    assert [Notation.of(it, score).note_names for it in (analysis, asked)] == ["german", "english"]


@pytest.mark.parametrize(("spelling", "text"), [(0, "B7/Bb"), (1, "H7/Bb"), (3, "Si7/Sib")])
def test_a_native_symbol_is_spelled_for_the_score_and_known_again(spelling, text):
    factory = MarkFactory.of(SCORE, Display(native_symbols=True, spelling=spelling))
    mark = factory.symbol(Fraction(0), "B7/Bb")
    assert mark.text == text
    assert recognised([ScoreText(Fraction(0), text, mark.z, native=True)], spelling)[0].replaceable


def test_symbols_that_were_transposed_are_ours_and_one_that_was_retyped_is_not():
    tags = [tag(Role.SYMBOL, it) for it in ("C", "F", "G7/B", "C")]

    def unedited(now):
        return unedited_symbols(list(zip(tags, now.split(), strict=True)))

    assert unedited("F# B C#7/E# Gb") == [True] * 4
    assert unedited("C G G7/B C") == [True, False, True, True]
    assert unedited("D G A7/C# Dm") == [True, True, True, False]


def test_no_chord_has_no_numeral():
    first, rest = make_analysis(SCORE, {0: "C: I", 2: "C: I"})
    found = marks(SCORE, [first, replace(rest, chord="N.C.")])
    assert [mark.plain for mark in found if mark.onset] == ["N.C."]


def test_the_key_is_restated_where_an_exercise_begins():
    score = replace(SCORE, bars=(replace(SCORE.bars[0], line="double"), SCORE.bars[1]))
    found = marks(score, make_analysis(score, {0: "C: I", 2: "C: V", 4: "C: vi"}))
    assert [mark.onset for mark in found if mark.kind == "key"] == [0, 4]


def test_the_listing_follows_the_notation_and_names_style_capo_and_warnings():
    tonic, phrygian, plagal = make_analysis(SCORE, {0: "b: i", 2: "b: V7", 4: "b: i6"})
    labels = (
        tonic,
        replace(phrygian, cadence="HC", explanation="This is a Phrygian half cadence."),
        replace(plagal, cadence="PC"),
    )
    analysis = replace(
        make_analysis(SCORE, {}),
        labels=labels,
        style="pop",
        warnings=("bar 2: a glissando",),
        presentation=Presentation(notation="nashville", note_names="german"),
    )
    lines = [
        " ".join(it.split()) for it in write_listing(analysis, replace(SCORE, capo=2)).split("\n")
    ]
    assert lines == [
        "3 labels by joint, pop style, symbols as fingered with capo 2",
        "Warning: bar 2: a glissando",
        "",
        "Bar Beat Key Numeral Chord",
        "1 1 H minor 1m Am",
        "3 5⁷ E7 Phrygian half cadence",
        "2 1 1m/♭3 Am/C plagal cadence",
        "",
    ]
