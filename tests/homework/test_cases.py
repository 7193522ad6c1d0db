"""Exercises and songs, model-written and model-labelled, that each stand for a kind of mistake."""

from pathlib import Path

import pytest

import chordwise

CASES = Path(__file__).parent / "cases"
EXERCISES = {
    "common-tone-seventh": "Ab:I@0 Ab:V65@3 Ab:I@6 Ab:#iio42@9 Ab:I@12",
    "plagal-cadence": "Eb:I@0 Eb:V6@2 Eb:I@4 Eb:vi@6 Eb:IV@8 Eb:I@12 PC",
    "deceptive-cadence-ends-drill": "Db:I@0 Db:V7@3 Db:vi@6 DC G:I@9 G:V@12 G:I@15 PAC",
    "new-signature-after-double-bar": "E:I@0 E:V6@2 E:I@4 g:viio65@6 g:i6@8 Eb:V42@10 Eb:I6@12",
    "alberti-false-inversion": "A:I@0 A:V65@2 A:I@4 A:IV@6 A:V7@8 A:I@10 PAC",
}
SONGS = {
    "lead-sheet-symbols-ignored": ("F", "F@0 Dm7@4 Gm7@8 C7@12 N.C.@16 F@20"),
    "blues-heard-in-subdominant": ("G", "G7@0 C7@16 G7@24 D7@32 C7@36 G7@40"),
    "flat-seven-heard-in-subdominant": ("E", "E@0 C#m@4 B@8 E@12 D@16 A@20 E@24 D@28 A@32 E@36"),
    "seventh-sus4-as-six-four": ("E", "E@0 A@4 B@8 B7sus4@12 B7@14 E@16"),
    "alternating-bass-false-chords": ("G", "Gmaj7@0 Cmaj7@4 Am7@8 D7@12 Gmaj7@16"),
}


@pytest.mark.parametrize("name", EXERCISES)
def test_an_exercise_gets_the_textbooks_answer(name):
    analysis = chordwise.analyse(CASES / f"{name}.musicxml")
    words = (f"{it.key}:{it.roman}@{it.onset} {it.cadence}".strip() for it in analysis)
    assert (analysis.style, " ".join(words)) == ("classical", EXERCISES[name])


@pytest.mark.parametrize("name", SONGS)
def test_a_song_gets_the_bands_key_and_symbols(name):
    analysis = chordwise.analyse(CASES / f"{name}.musicxml")
    key, symbols = SONGS[name]
    assert " ".join(f"{label.chord}@{label.onset}" for label in analysis) == symbols
    assert {label.key for label in analysis} == {key}
