"""A student's numerals: where they are found, how they are spelled, and what is said of them."""

from fractions import Fraction

import pytest

from chordwise.display.tags import Role, tag
from chordwise.display.texts import FIGURED_BASS, ScoreText
from chordwise.errors import ChordwiseError
from chordwise.marking.result import MarkingOptions
from chordwise.options import Pin
from chordwise.pipeline.marking import mark_score
from support.part_writing import Case
from support.scores import make_score

CADENCE = "C3 C4 G4 E5 | F3 A3 F4 D5 | G3 G3 E4 C5 | G2 G3 F4 B4 | C3 G3 E4 C5"
MINOR = "A2 C4 E4 A4 | B2 B3 D4 G#4 | C3 A3 E4 A4 | D3 D4 F4 Bb4 | E3 B3 E4 G#4"
PIVOT = "C3 G3 E4 C5 | A2 A3 E4 C5 | F#2 A3 D4 C5 | G2 G3 D4 B4"


def row(words, staff=1, verse=0, step=2):
    """Texts separated by commas, one for each chord."""
    return [
        ScoreText(Fraction(step * index), word.strip(" "), staff=staff, verse=verse)
        for index, word in enumerate(words.split(","))
        if word.strip()
    ]


def mark(chords, texts, **options):
    score = Case("", "", chords).score() if isinstance(chords, str) else chords
    return mark_score(score, texts, MarkingOptions(**options))


def verdicts(chords, texts, **options):
    marking = mark(chords, texts, **options)
    return [(it.onset, it.brief or it.kind) for it in marking if it.kind != "not-part-writing"]


@pytest.mark.parametrize(
    ("chords", "words"),
    [
        (CADENCE, "C: I, ii6, I64, V7, I"),
        (CADENCE, "I, ii⁶, Cad⁶₄, V⁷, I"),
        (CADENCE, "C: I, ii<sup>6</sup>, V6/4, V7, I"),
        (CADENCE, "C major: Ia, iib, Ic, V7a, I"),
        (CADENCE, "I, IIb, Ic, V7, I"),
        (CADENCE, "C: I, ii\n6, cad. 6\n4, V7, (I)"),
        (CADENCE, "CM: I, ii63, V64-53, V8-7, I"),
        (CADENCE, "C: I, ii6?, I64, V7, I (PAC)"),
        (CADENCE, "C: I., ii6., Ic., V7!, I."),
        (CADENCE, "C major I (T), ii6 (?), I64, V7, I (perfect cadence)"),
        (CADENCE, "Chord I, iiB, IC, V^7, I"),
        (CADENCE, "C: I, IIm6, I^6_4, V7, I"),
        (MINOR, "a: i, viib, ib, N6, V#3"),
        (MINOR, "a: i, viib°, ib, N6, V"),
        (MINOR, "a: i, vii6o, i6, N6, V"),
        (PIVOT, "C: I, G major ii, V65, I"),
        (PIVOT, "C: I, in G: ii, V65, I"),
        (PIVOT, "C: I, (G) ii, V65, I"),
        (MINOR, "a: i, vii°6, i6, N6, V"),
        (MINOR, "a: i, vii˚6, i6, N6, V♯"),
        (MINOR, "a: i, vii⁰6, i6, N6, V HC"),
        (MINOR, "a: i, viiO6, i6, N6, V (HC)"),
        (MINOR, "Am: i, viio6, ib, bII6, V"),
        (MINOR, "a minor: i, #viiº6, i6, ♭IIb, V"),
        (MINOR, "A: I, VII6, I6, N, V"),
        (PIVOT, "C: I, vi\nG: ii, V65, I"),
        (PIVOT, "C: I, C: vi/G: ii, V65, I"),
        (PIVOT, "C: I, vi, V65 of V, V"),
        (PIVOT, "G: IV, ii, V65, I"),
    ],
)
def test_reads_common_spellings(chords, words):
    for verse in (0, 1):
        marking = mark(chords, row(words, verse=verse))
        assert not marking.faults
        assert marking.numerals > words.count(",")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("C: I, IV", "IV is on the wrong degree, as it means F–A–C and not D–F–A"),
        ("C: I, II6", "II6 has the wrong quality, as it means D–F♯–A and not D–F–A"),
        ("C: I, ii", "ii has the wrong inversion, as it means D in the bass and the bass is F"),
        ("C: I, ii65", "ii65 has a seventh, C, that is not in the chord"),
    ],
)
def test_says_how_a_numeral_is_wrong(words, message):
    (fault,) = mark(CADENCE, row(words + ", I64"))
    assert fault.message == f"{message}: this chord is ii6 in C major."


def test_a_correction_is_in_the_students_key():
    (fault,) = mark(PIVOT, row("G: IV, ii, V6, I"))
    assert fault.message == "V6 misses the seventh, C: this chord is V65 in G major."


def test_a_given_key_serves_until_the_student_names_one():
    assert not verdicts(PIVOT, row("IV, ii, V65, I"))
    assert len(verdicts(PIVOT, row("IV, ii, V65, I"), key="C")) == 4
    assert not verdicts(PIVOT, row("G: IV, ii, V65, I"), key="C")


def test_a_key_may_stand_alone():
    assert len(verdicts(PIVOT, row("G major") + row("I, vi", verse=1))) == 2


def test_a_key_ends_with_its_exercise():
    chords = "C3 G3 E4 C5 | G2 G3 D4 B4 || D3 A3 F#4 D5 | A2 A3 E4 C#5 | D3 A3 F#4 D5"
    assert not verdicts(chords, row("C: I, V, I, V, I"))


def test_the_letter_of_an_inversion_may_stand_in_the_next_verse():
    numerals = row("C: I, ii, I, V7, I", verse=1)
    assert not verdicts(CADENCE, numerals + row("a, b, c", verse=2))
    assert verdicts(CADENCE, numerals + row(", c, c", verse=2)) == [(2, "wrong inversion")]


@pytest.mark.parametrize("words", ["c", "c, G, c"])
def test_a_key_or_a_chords_name_in_the_next_verse_is_no_inversion(words):
    chords = "C3 G3 Eb4 C5 | G2 G3 D4 B4 | C3 G3 Eb4 C5"
    assert not verdicts(chords, row("i, V, i", verse=1) + row(words, verse=2))


@pytest.mark.parametrize("words", ["(iii), (iv)", "Vc., vib."])
def test_later_numbers_and_players_over_the_music_are_no_numerals(words):
    assert mark(CADENCE, row(words, staff=0)).numerals == 0


def test_figures_may_stand_in_verses_of_their_own():
    numerals = row("C: I, ii, I, V, I", verse=1)
    figures = row(", 6, 6, 7", verse=2)
    assert verdicts(CADENCE, numerals + figures) == [(4, "wrong inversion")]
    assert not verdicts(CADENCE, numerals + figures + row(", , 4", verse=3))
    assert not verdicts(CADENCE, numerals + row(", 6, 64, 7", verse=FIGURED_BASS))


def test_both_readings_of_a_pivot_are_checked():
    old = row("C: I, vi", verse=1)
    assert not verdicts(PIVOT, old + row(", G: ii, V65, I", verse=2))
    assert verdicts(PIVOT, old + row(", G: iii, V65, I", verse=2)) == [(2, "wrong degree")]


def test_words_and_string_numbers_are_no_numerals():
    texts = row("I, love, you, so, I", staff=0, verse=1) + row("III, IV, dolce", staff=0)
    assert mark(CADENCE, texts).numerals == 0


def test_our_own_texts_are_not_the_students():
    ours = [
        ScoreText(Fraction(0), "vi", tag(Role.NUMERAL, "vi"), staff=1),
        ScoreText(Fraction(2), "V", tag(Role.FAULT, "spacing"), staff=1),
    ]
    assert mark(CADENCE, ours).numerals == 0


@pytest.mark.parametrize(
    "text",
    [
        "ii56x",
        "Iv",
        "ll6",
        "IV - V - I",
        "ii6 or IV",
        "ii (first inversion)",
        "IV 1st inv",
        "iib in C",
        "C ii",
    ],
)
def test_a_numeral_that_cannot_be_read_is_a_remark(text):
    assert verdicts(CADENCE, row(f"C: I, {text}, I64")) == [(2, "unread-numeral")]


@pytest.mark.parametrize("text", ["I think so", "vivo", "il basso", "V.S. al fine", "G7"])
def test_prose_among_the_numerals_is_left_alone(text):
    assert not verdicts(CADENCE, row(f"C: I, {text}, I64"))


@pytest.mark.parametrize("staff", [0, 1])
@pytest.mark.parametrize("words", ["I., II., III., IV., V.", "(i), (ii)", "i), ii), iii)"])
def test_the_numbers_of_exercises_are_no_numerals(words, staff):
    assert mark(CADENCE, row(words, staff=staff)).numerals == 0


def test_the_letters_of_exercises_are_no_keys():
    assert not verdicts(CADENCE, row("a:, , b:", staff=0) + row("I, ii6, I64, V7, I", verse=1))


def test_mistyped_numerals_do_not_make_sung_words_of_a_verse():
    marking = mark(CADENCE, row("l, ii6, l64, V7, l", verse=1))
    assert (marking.numerals, marking.counts()["unread-numeral"]) == (2, 3)


def test_only_a_numeral_with_a_letter_may_leave_out_its_ring():
    chords = "A2 C4 E4 A4 | D3 B3 F4 A4 | E3 B3 E4 G#4"
    assert not verdicts(chords, row("a: i, ii7b, V"))
    assert not verdicts(chords, row("a: i, ii°7b, V"))
    assert verdicts(chords, row("a: i, ii65, V")) == [(2, "wrong quality")]


def test_a_melody_is_no_bass_where_the_given_bass_has_stopped():
    score = make_score("E5:2 D5 C5 F5 E5 D5 C5:4", "C3:2 G3 r r r r r:4")
    assert not verdicts(score, row("C: I, V, vi, IV, Ic, V, I"))


def test_a_misspelled_note_is_a_remark():
    marking = mark("A2 C4 E4 A4 | E3 B3 E4 Ab4 | A2 C4 E4 A4", row("a: i, V, i"))
    remarks = [it.message for it in marking if it.kind == "other-reading"]
    assert remarks == ["V is right by sound, but its G♯ is written as A♭."]


def test_the_relative_key_is_a_remark_and_gives_no_faults_of_its_leading_tone():
    chords = "A2 C4 E4 A4 | D3 B3 F4 B4 | E3 C4 E4 A4 | E3 B3 E4 G#4 | A2 C4 E4 A4"
    assert verdicts(chords, row("vi, viio6, vi64, III, vi")) == [(0, "other-reading")]


def test_chords_that_each_have_another_key_have_no_voice_leading():
    chords = "C3 G3 E4 C5 | D3 A3 F4 D5 | B2 G3 D4 G4"
    assert not verdicts(chords, row("C: I, d: i, G: I6"))
    assert mark(chords, row("C: I, C: ii, C: V6")).counts()["parallel-fifths"] == 1


@pytest.mark.parametrize("words", ["C minor: I, ii6", "IV, v6, IV64, I7, IV"])
def test_an_unlikely_key_is_a_remark(words):
    remark = mark(CADENCE, row(words))[0]
    assert remark.kind == "other-reading"
    assert remark.message.endswith("but the music is more likely in C major.")


def test_a_defensible_reading_is_not_wrong():
    score = make_score("C5 C5 B4 C5", "E4 E4 D4 E4", "G3 G3 G3 G3", "C3 G2 G2 C3")
    assert not mark(score, row("C: I, V, , I", staff=3, step=1)).counts()["wrong-numeral"]


def test_broken_chords_and_melodies_are_judged_too():
    alberti = make_score("C5:2 B4 C5:4", "C3:1/2 G3 E3 G3 D3 G3 F3 G3 C3 G3 E3 G3 C3:2")
    assert not verdicts(alberti, row("C: I, V43, I"))
    assert verdicts(alberti, row("C: i, V64, I")) == [(0, "wrong quality"), (2, "missed 7th")]
    melody = make_score("E5:2 D5 C5")
    assert not verdicts(melody, row("C: I, V7, vi"))
    assert [onset for onset, _ in verdicts(melody, row("C: I, IV, I"))] == [2]


def answers(*readings):
    return tuple(
        Pin(1 + index // 2, Fraction(index % 2 * 2), *reading.split())
        for index, reading in enumerate(readings)
    )


def test_the_answers_are_the_authority():
    teachers = answers("C I", "C vi", "G V65", "G I")
    assert not verdicts(PIVOT, row("C: I, G: ii, V65, I"), answers=teachers)
    assert verdicts(PIVOT, row("C: I, vi, , V"), answers=teachers) == [
        (4, "no numeral"),
        (6, "wrong key"),
    ]
    odd = answers("C I", "C IV", "C Cad64", "C V7", "C I")
    assert not verdicts(CADENCE, row("C: I, IV, V64, V7, I"), answers=odd)
    assert verdicts(CADENCE, row("C: I, ii6, I64, V7, I"), answers=odd) == [(2, "wrong degree")]


def test_notes_that_contradict_the_answer_give_a_warning():
    chords = "A2 C4 E4 A4 | D3 D4 F4 A4 | E3 B3 E4 G4 | A2 C4 E4 A4"
    marking = mark(chords, row("a: i, iv, V, i"), answers=answers("a i", "a iv", "a V", "a i"))
    assert marking.warnings == ("bar 2, beat 1 has E–G–B, but the answer is V in A minor",)


def test_an_exercise_that_was_left_out_lacks_its_numerals():
    chords = "C3 G3 E4 C5 | G2 G3 D4 B4 || D3 A3 F#4 D5 | A2 A3 E4 C#5"
    teachers = answers("C I", "C V", "D I", "D V")
    assert verdicts(chords, row("C: I, V"), answers=teachers) == [
        (4, "no numeral"),
        (6, "no numeral"),
    ]
    assert mark(chords, [], answers=teachers).warnings == (
        "there are no numerals to compare with the answers",
    )


def test_a_numeral_that_cannot_be_read_is_not_also_missing():
    teachers = answers("C I", "C ii6", "C I64")
    assert verdicts(CADENCE, row("C: I, ll6, I64"), answers=teachers) == [(2, "unread-numeral")]
    assert verdicts(CADENCE, row("C: I, iib-Ic"), answers=teachers) == [(2, "unread-numeral")]


def test_the_answers_may_be_in_capitals_with_letters():
    assert not verdicts(CADENCE, row("C: I, ii6, I64"), answers=answers("C I", "C IIb", "C Ic"))


def test_a_pivot_may_come_a_chord_after_the_teachers():
    pivot = Pin(1, Fraction(0), "C", "I")
    teachers = (pivot, *answers("G IV", "G ii", "G V65", "G I"))
    assert not verdicts(PIVOT, row("C: I, vi = G: ii, V65, I"), answers=teachers)


@pytest.mark.parametrize(
    ("upper", "lower"),
    [("V64-53", ""), ("V64", ""), ("V64--53", ""), ("V6-5", "4-3")],
    ids=str,
)
def test_a_six_four_under_the_dominant_needs_no_second_numeral(upper, lower):
    chords = CADENCE.replace("G2 G3 F4 B4", "G2 G3 D4 B4")
    texts = row(f"C: I, ii6, {upper}, , I", verse=1) + row(f", , {lower}", verse=2)
    assert not verdicts(chords, texts, answers=answers("C I", "C ii6", "C I64", "C V", "C I"))
    with_seventh = answers("C I", "C ii6", "C I64", "C V7", "C I")
    assert verdicts(CADENCE, texts, answers=with_seventh) == [(6, "no numeral")]


def test_the_right_numerals_under_a_wrong_key_are_told_so():
    marking = mark(CADENCE, row("G: I"), answers=answers("C I"))
    assert marking[0].message.startswith("I stands in the wrong key, G major, where it means G–B–D")


def test_answers_to_another_score_give_a_warning():
    marking = mark(PIVOT, row("C: I"), answers=(Pin(9, Fraction(0), "C", "I"),))
    assert marking.warnings == ("the answers do not fit this score from bar 9 on",)
    other = answers("G I", "G V7", "G vi", "G V6", "G I")
    assert mark(CADENCE, row("C: I"), answers=other).warnings == (
        "most of the answers name other chords than this score has",
    )


@pytest.mark.parametrize("options", [{"key": "H7"}, {"skip": frozenset({"fifths"})}])
def test_refuses_bad_options(options):
    with pytest.raises(ChordwiseError):
        MarkingOptions(**options)
