import pytest

from chordwise.theory.chord import Chord, Quality
from chordwise.theory.figures import parse_figure, write_figure
from chordwise.theory.function import harmonic_function
from chordwise.theory.interpret import interpret
from chordwise.theory.key import Key
from chordwise.theory.pitch import pitch_class


@pytest.mark.parametrize(
    "progression",
    [
        "C: I V64 I6 IV I64 IV6 V65 I IV64 I ii65 Cad64 V7 vi",
        "C: V65/ii ii V42/IV IV6 V43/vi vi viio7/V Cad64 V V7/V V7 V/iii iii viio6/ii ii",
        "C: I iv bVI iiø65 viio7 I bVII bIII N6 V It6 V Fr43 V Ger65 Cad64 V9 I",
        "C: I V7/bVI bVI V7/bII bII Ger65/vi Cad64/vi V7/vi vi viio43 I6",
        "C: I IV viio iii vi ii V I IVM7 viiø7 iii7 vi7 ii7 V7 IM7",
        "a: i v6 iv6 V VII III VI iio6 V7 i IV6 V65 i viio42 V7 I",
        "a: i V65/iv iv V7/III III V7/VI VI Ger65 V viio7/iv iv viio7/V V9 i",
    ],
)
@pytest.mark.parametrize("shift", [-6, 0, 5])
def test_a_progression_is_read_as_a_teacher_would(progression, shift):
    name, *figures = progression.split()
    key = Key.parse(name[:-1]).transposed(shift)
    chords = [parse_figure(figure, key).chord for figure in figures]
    for respelling in (0, 12, -12):
        heard = [chord.transposed(respelling) for chord in chords]
        numerals = map(interpret, heard, [key] * len(heard), [*heard[1:], None])
        assert [write_figure(numeral) for numeral in numerals] == figures


def test_an_enharmonic_twin_is_named_by_its_resolution():
    a_flat_seventh, key = Chord(-4, Quality.DOMINANT_SEVENTH), Key(0)
    assert write_figure(interpret(a_flat_seventh, key, Chord(1, Quality.MAJOR))) == "Ger65"
    assert write_figure(interpret(a_flat_seventh, key, Chord(-5, Quality.MAJOR))) == "V7/bII"
    diminished = Chord(5, Quality.DIMINISHED_SEVENTH)
    assert write_figure(interpret(diminished, key, Chord(0, Quality.MAJOR))) == "viio7"
    assert write_figure(interpret(diminished, key, Chord(3, Quality.MINOR, 1))) == "viio65/vi"


@pytest.mark.parametrize("key", [Key(-6), Key(6, minor=True)], ids=str)
def test_a_reading_never_changes_the_sound(key):
    goals = [None, Chord(key.tonic, Quality.MINOR, 2), Chord(key.tonic + 1, Quality.MAJOR)]
    for root in range(-6, 6):
        for quality in Quality:
            for inversion in quality.inversions:
                chord = Chord(root, quality, inversion)
                for following in goals:
                    numeral = interpret(chord, key, following)
                    assert numeral.chord.pitch_classes == chord.pitch_classes
                    assert pitch_class(numeral.chord.bass) == pitch_class(chord.bass)
                    assert parse_figure(write_figure(numeral), key) == numeral


@pytest.mark.parametrize(
    ("key", "function", "figures"),
    [
        ("C", "T", "I I6 iii vi bVI"),
        ("C", "S", "IV ii65 iv N6 Ger65 V7/V viio7/V ii/ii"),
        ("C", "D", "V V42 viiø7 Cad64 V7/ii viio7/vi"),
        ("c", "T", "i III VI I"),
        ("c", "D", "V v VII viio7"),
        ("C", "", "#i bV"),
    ],
)
def test_functions(key, function, figures):
    for figure in figures.split():
        assert harmonic_function(parse_figure(figure, Key.parse(key))) == function, figure
