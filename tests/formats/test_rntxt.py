"""RomanText, with music21 as the reader."""

from dataclasses import replace
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from music21.romanText.translate import romanTextToStreamScore

from chordwise.formats.writers.rntxt import write_rntxt
from chordwise.score import Bar, Score
from chordwise.theory.pitch import parse_pitch
from support.analyses import make_analysis

TICKS = 6720
READINGS = ("C: I", "bb: viio65", "F#: V43/ii", "a: VI", "Eb: Ger65", "b: iiø7", "Bb: bVI")


def score_of(bars):
    """From bars such as ``8a=3/2@6/8``: the number, the quarter notes and the metre."""
    built, onset = [], 0
    for bar in bars.split():
        number, length, metre = bar.replace("@", "=").split("=")
        built.append(Bar(onset, int(Fraction(length) * TICKS), number, *map(int, metre.split("/"))))
        onset += built[-1].duration
    return Score.build([], built, TICKS)


def analysis_at(score, onsets):
    return make_analysis(score, {at: READINGS[i % len(READINGS)] for i, at in enumerate(onsets)})


def read_back(text):
    """The onset, key, pitch classes and bass of each change of harmony that music21 finds."""
    changes = []
    for numeral in (stream := romanTextToStreamScore(text).flatten())["RomanNumeral"]:
        key = parse_pitch(numeral.key.tonic.name.replace("-", "b")), numeral.key.mode == "minor"
        reading = key, set(numeral.pitchClasses), numeral.bass().pitchClass
        if not changes or changes[-1][1:] != reading:
            changes.append((Fraction(stream.elementOffset(numeral)), *reading))
    return changes


def meant(analysis):
    numerals = [(label.onset, label.numeral.key, label.numeral.chord) for label in analysis]
    return [
        (onset, (key.tonic, key.minor), chord.pitch_classes, chord.bass * 7 % 12)
        for onset, key, chord in numerals
    ]


def body(bars, onsets):
    score = score_of(bars)
    analysis = analysis_at(score, [Fraction(onset) for onset in onsets.split()])
    text = write_rntxt(score, analysis)
    assert read_back(text) == meant(analysis)
    return text.splitlines()[2:]


def test_a_pickup_and_a_split_bar_keep_their_printed_numbers_and_beats():
    assert body("0=1@4/4 1=3@4/4 X1=1@4/4 2=3@4/4", "0 1 4 11/2") == [
        "Time Signature: 4/4",
        "m0 b4 C: I",
        "m1 bb: viio65 b4 F#: V43/ii",
        "m2 b1.5 a: VI",
    ]


def test_an_uncounted_ending_takes_a_letter_and_its_true_length():
    assert body("0=1@3/4 1=2@3/4 X1=3@3/4 2=3@3/4", "0 1 3 6")[2:] == [
        "Time Signature: 2/4",
        "m1 bb: viio65",
        "Time Signature: 3/4",
        "m1b F#: V43/ii",
        "m2 a: VI",
    ]


def test_compound_beats_are_dotted_but_three_eight_has_three():
    assert body("1=3@6/8 2=3/2@3/8", "0 1/2 3/2 4") == [
        "Time Signature: 6/8",
        "m1 C: I b1.33 bb: viio65 b2 F#: V43/ii",
        "Time Signature: slow 3/8",
        "m2 b3 a: VI",
    ]


@pytest.mark.parametrize(
    ("bars", "onsets"),
    [
        ("0=1@4/4 1=4@4/4 2=4@4/4", "1/2 6"),  # a pickup that opens with a rest
        ("1=4@4/4 2=4@4/4 3=4@4/4 4=4@4/4", "9"),  # silence first, and a chord held to the end
        ("1=1@4/4 2=4@4/4", "0 2"),  # a counted pickup
        ("1=4@4/4 2=3@3/4 3=3@3/4 4=3@3/4", "0 11"),  # a new metre under a held chord
        ("1=4@4/4 2=4@4/4 9=4@4/4 10=4@4/4", "0 13"),  # skipped numbers
        ("1=4@4/4 2a=4@4/4 3a=4@4/4 2b=4@4/4 3=4@4/4 4=4@4/4", "0 21"),
        ("1=4@4/4 2=385/4@4/4 3=4@4/4", "0 90 100 101"),  # a cadenza
        ("1=4@4/4 2=193/48@4/4 3=4@4/4", "0 8 9"),  # a wrongly rounded tuplet
        ("1=4@2/2 2=4@2/2", "0 21/32 9/7 5"),  # nearly a third of a beat; a septuplet
        ("0=3@4/4 1=4@4/4", "0 5"),  # music21 shortens the last chord by the pickup
    ],
)
def test_awkward_bars_read_back(bars, onsets):
    assert body(bars, onsets)


def test_a_score_without_notes_is_still_romantext():
    score = score_of("1=4@4/4")
    assert read_back(write_rntxt(score, make_analysis(score, {}))) == []


@st.composite
def irregular_scores(draw):
    bars = []
    for index in range(draw(st.integers(1, 7))):
        metre = draw(st.sampled_from(["4/4", "4/4", "3/4", "6/8", "3/8", "5/8", "2/2", "9/16"]))
        full = 4 * Fraction(metre)
        length = draw(st.sampled_from([full, full, full, full - 1, 1, full + Fraction(1, 3)]))
        number = draw(st.sampled_from([index, index, index + 1, "X1", "0", "2a", "20", ""]))
        bars.append(f"{number}={length}@{metre}")
    return score_of(" ".join(bars))


@settings(max_examples=40, derandomize=True, deadline=None, database=None)
@given(irregular_scores(), st.data())
def test_any_row_of_bars_reads_back(score, data):
    steps = data.draw(
        st.sets(st.integers(0, (score.end - 1) * 12 // TICKS), min_size=1, max_size=6)
    )
    analysis = analysis_at(score, [Fraction(step, 12) for step in sorted(steps)])
    assert read_back(write_rntxt(score, analysis)) == meant(analysis)


def test_no_chord_is_read_as_such_and_may_bring_a_key():
    score = score_of("1=4@4/4 2=4@4/4 3=4@4/4 4=4@4/4")
    analysis = make_analysis(score, {0: "C: I", 2: "C: V", 4: "G: I", 14: "G: V"})
    labels = [replace(it, chord="N.C.") if it.roman == "I" else it for it in analysis]
    text = write_rntxt(score, replace(analysis, labels=tuple(labels)))
    assert read_back(text) == meant([labels[1], labels[3]])
    stream = romanTextToStreamScore(text).flatten()
    assert {0, 4} <= {stream.elementOffset(it) for it in stream["NoChord"]}
