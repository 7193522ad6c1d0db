"""What is written where, given an analysis and the user's own texts."""

from dataclasses import replace
from fractions import Fraction
from itertools import product

import pytest

from chordwise.display.mark import DOUBT_COLOUR, Display
from chordwise.display.marks import marks
from chordwise.display.tags import Role, is_ours, is_replaceable, is_unedited, plain_text, tag
from chordwise.display.texts import ScoreText, text_pins
from chordwise.display.typeset import key_runs, markup, numeral_runs
from chordwise.options import Pin
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.figures import write_figure
from chordwise.theory.key import Key
from chordwise.theory.meanings import read_label_text
from chordwise.theory.numeral import Numeral
from support.analyses import make_analysis, rich_example
from support.scores import make_score

SCORE = make_score("E5 E5 D5 D5 | C5 C5 B4 B4", "C3+G3 A2+C4 G2+B3 G2+B3 | A2 D3+F#3 G2 G2")


def below(found):
    return [(mark.onset, mark.plain) for mark in found if mark.placement == "below"]


def typed(onset, text, staff=1):
    return ScoreText(Fraction(onset), text, staff=staff)


def ours(onset, role, text):
    return ScoreText(Fraction(onset), text, tag(role, text), 1)


def test_tags_never_change():
    assert tag(Role.NUMERAL, "V<sup>7</sup>") == 1_102_022_157
    assert tag(Role.SYMBOL, "C", doubtful=True) == 1_101_000_067
    assert [role.value for role in Role] == [0, 1, 2, 3, 4, 5, 6]


def test_a_label_is_ours_until_it_is_edited():
    z = tag(Role.NUMERAL, "V<sup>6</sup><sub>5</sub>")
    assert is_replaceable(z, '<font face="Edwin"/>V<sup>6</sup><sub>5</sub>')
    assert is_ours(z) and not is_unedited(z, "V56")
    assert not is_ours(4100)


def test_a_picked_label_is_unedited_but_belongs_to_the_user():
    z = tag(Role.PICKED, "vi")
    assert is_unedited(z, "vi") and not is_replaceable(z, "vi")


@pytest.mark.parametrize("key", ["C", "bb", "F#"])
def test_every_engraved_label_reads_back_as_itself(key):
    key = Key.parse(key)
    for step, quality in product(range(-5, 7), Quality):
        for inversion in quality.inversions:
            figure = write_figure(Numeral(key, Chord(key.tonic + step, quality, inversion)))
            text = plain_text(markup((*key_runs(key.name), *numeral_runs(figure))))
            assert read_label_text(text) == (key, figure)


def test_symbols_go_above_the_top_staff_and_the_rest_below_the_bottom_one():
    found = marks(*rich_example(), Display(cadences=True))
    places = {(mark.kind == "symbol", mark.staff, mark.placement) for mark in found}
    assert places == {(True, 0, "above"), (False, 1, "below")}
    assert [mark.plain for mark in found if mark.kind == "symbol"][:3] == ["C", "Am", "D7"]


def test_keys_pivots_cadences_and_the_dorian_mode():
    assert below(marks(*rich_example(), Display(cadences=True))) == [
        (0, "I"),
        (0, "C:"),
        (2, "vi"),
        (2, "G: ii"),
        (3, "V7"),
        (4, "I"),
        (4, "IAC"),
        (5, "ii"),
        (5, "d (dorian):"),
        (7, "V"),
        (9, "i"),
    ]


def test_a_cadence_makes_room_for_a_key_that_follows_closely():
    def cadence(**shown):
        found = marks(*rich_example(), Display(cadences=True, **shown))
        return next(mark for mark in found if mark.kind == "cadence")

    assert cadence().x < cadence(keys=False).x


def test_a_pivot_labelled_in_the_new_key_looks_the_same():
    first, pivot, last = make_analysis(SCORE, {0: "C: I", 4: "G: ii", 5: "G: V7"})
    labels = [first, replace(pivot, pivot_key="C", pivot_roman="vi"), last]
    assert below(marks(SCORE, labels))[2:] == [(4, "vi"), (4, "G: ii"), (5, "V7")]
    assert below(marks(SCORE, labels, Display(pivots=False)))[2:] == [
        (4, "ii"),
        (4, "G:"),
        (5, "V7"),
    ]


@pytest.mark.parametrize(
    ("display", "kinds"),
    [
        (Display(symbols=False), {"numeral", "key", "pivot"}),
        (Display(numerals=False), {"symbol", "key"}),
        (Display(keys=False), {"symbol", "numeral"}),
    ],
)
def test_each_layer_can_be_left_out(display, kinds):
    assert {mark.kind for mark in marks(*rich_example(), display)} == kinds


@pytest.mark.parametrize(
    ("display", "coloured"),
    [(Display(), ["vi"]), (Display(numerals=False), ["Am"]), (Display(doubts=False), [])],
)
def test_doubt_is_coloured_once(display, coloured):
    found = marks(*rich_example(), display)
    assert [mark.plain for mark in found if mark.colour == DOUBT_COLOUR] == coloured


def test_only_native_symbols_follow_a_transposing_staff():
    analysis = make_analysis(SCORE, {0: "Eb: V65"})
    texts = [
        (mark.native, mark.plain)
        for native in (False, True)
        for mark in marks(SCORE, analysis, Display(native_symbols=native, transposition=2))
        if mark.kind == "symbol"
    ]
    assert texts == [(False, "B♭7/D"), (True, "C7/E")]


def test_text_is_escaped():
    (label,) = make_analysis(SCORE, {0: "C: I"})
    (mark,) = marks(SCORE, [replace(label, chord="C<&>")], Display(numerals=False, keys=False))
    assert mark.text.rstrip() == "C&lt;&amp;&gt;"
    assert is_unedited(mark.z, mark.text)


def test_nothing_is_written_over_the_users_texts():
    analysis = make_analysis(SCORE, {0: "C: I", 1: "C: vi", 2: "C: V", 4: "G: ii", 5: "G: V7"})
    texts = [
        replace(ours(0, Role.SYMBOL, "C"), text="C6"),
        replace(ours(1, Role.NUMERAL, "vi"), text="no idea"),
        ScoreText(Fraction(2), "Gsus4", native=True),
        typed(3, "G:"),
        typed(5, "V7"),
        typed(4, "dolce"),
    ]
    found = marks(SCORE, analysis, texts=texts)
    assert below(found) == [(0, "I"), (0, "C:"), (2, "V"), (4, "ii")]
    assert [mark.plain for mark in found if mark.kind == "symbol"] == ["Am", "Am", "D7"]


@pytest.mark.parametrize(
    ("text", "key", "roman"),
    [
        ("V6/5", "", "V65"),
        ("vii<sup>°7</sup>", "", "viio7"),
        ("ii%7", "", "iiø7"),
        ("♭VI", "", "bVI"),
        ("g:", "g", ""),
        ("<b>B♭:</b> V", "Bb", "V"),
        ("<b>d (dorian):</b>", "d", ""),
    ],
)
def test_what_people_type_is_a_pin(text, key, roman):
    assert text_pins([typed(5, text)], SCORE) == (Pin(2, 1, key, roman),)


def test_prose_and_our_own_labels_are_no_pins():
    texts = [typed(0, "Allegro"), typed(1, "Am"), ours(2, Role.NUMERAL, "V"), typed(8, "V")]
    assert text_pins(texts, SCORE) == ()


def test_a_numeral_is_in_the_users_key_until_one_of_ours():
    texts = [typed(0, "C:"), typed(2, "V"), ours(4, Role.KEY, "e:"), typed(5, "V7")]
    assert text_pins(texts, SCORE) == (Pin(1, 0, "C"), Pin(1, 2, "C", "V"), Pin(2, 1, "", "V7"))


def test_a_pivot_that_the_user_wrote_pins_the_new_key():
    texts = [typed(0, "C: I"), typed(4, "vi"), typed(4, "G: ii")]
    assert text_pins(texts, SCORE)[1] == Pin(2, 0, "G", "ii")


def test_a_string_number_on_an_upper_staff_is_no_numeral():
    assert text_pins([typed(0, "IV", staff=0)], SCORE) == ()
    assert len(text_pins([typed(0, "IV", staff=0), typed(1, "vi", staff=0)], SCORE)) == 2
