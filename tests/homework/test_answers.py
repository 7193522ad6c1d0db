"""The homework itself is checked: against music21, for part-writing, and for being unseen."""

from itertools import combinations, pairwise

import pytest

from chordwise.theory.figures import parse_figure, write_figure
from chordwise.theory.pitch import pitch_name
from chordwise.training import exercises
from chordwise.training.exercises.held_out import is_held_out
from chordwise.training.exercises.progressions import Progression
from chordwise.training.exercises.rhythm import Rhythm
from support.homework import EIGHTH, HOMEWORK
from support.romantext import read_with_music21
from support.scores import TICKS

each_exercise = pytest.mark.parametrize("exercise", HOMEWORK, ids=lambda exercise: exercise.name)
BLOCK_CHORDS = [exercise for exercise in HOMEWORK if EIGHTH in exercise.values]
FOUR_PARTS = [it for it in BLOCK_CHORDS if len(it.score().notes) == 4 * len(it.readings())]


def chords(exercise):
    """The notes that begin during each chord, from the bass upwards."""
    notes = exercise.score().notes
    return [notes[notes["onset"] // TICKS == beat] for beat in range(len(exercise.readings()))]


@pytest.mark.parametrize("exercise", BLOCK_CHORDS, ids=lambda exercise: exercise.name)
def test_the_answer_names_the_notes(exercise):
    for notes, readings in zip(chords(exercise), exercise.readings(), strict=True):
        written = [pitch_name(fifths) for fifths in notes["fifths"].tolist()]
        for numeral in readings:
            tones, _, bass = read_with_music21(write_figure(numeral), numeral.key)
            assert written[0] == bass
            assert set(written) in (tones, tones - {pitch_name(numeral.chord.root + 1)})


@pytest.mark.parametrize("exercise", FOUR_PARTS, ids=lambda exercise: exercise.name)
def test_there_are_no_parallel_fifths_or_octaves(exercise):
    for before, after in pairwise(notes["pitch"].tolist() for notes in chords(exercise)):
        for low, high in combinations(range(4), 2):
            interval = (before[high] - before[low]) % 12
            parallel = interval in (0, 7) and interval == (after[high] - after[low]) % 12
            assert not parallel or (after[low] - before[low]) % 12 == 0, (before, after)


@each_exercise
def test_it_is_held_out_of_training(exercise):
    assert is_held_out([readings[0] for readings in exercise.readings(signature=3)])


def test_the_generator_never_emits_one():
    def figures(numerals):
        return tuple((numeral.key.minor, write_figure(numeral)) for numeral in numerals)

    tested = {figures(readings[-1] for readings in exercise.readings()) for exercise in HOMEWORK}
    for _, spans in exercises.generate_exercises(150, seed=0):
        assert figures(span.numeral for span in spans) not in tested


def test_the_generator_drops_one_that_it_draws(monkeypatch):
    drawn = iter(["I IV V I", "I IV V7 I"])

    def compose(random, key):
        return [Progression(tuple(parse_figure(text, key) for text in next(drawn).split()), "")]

    monkeypatch.setattr(exercises, "compose", compose)
    monkeypatch.setattr(exercises, "choose_rhythm", lambda *_, slow: Rhythm((4, 4), (96,) * 4, 0))
    [(_, spans)] = exercises.generate_exercises(1, seed=0)
    assert write_figure(spans[2].numeral) == "V7"


def test_marking_finds_wrong_missing_and_extra_labels():
    exercise = HOMEWORK[0]
    tonic, subdominant, dominant, _ = (readings[0] for readings in exercise.readings())
    assert not exercise.mistakes(enumerate([tonic, subdominant, dominant, tonic]))
    assert exercise.mistakes([(0, tonic), (1, dominant), (3, tonic), (4, dominant)]) == [
        "at 1: C: V, not C: IV",
        "at 2: no label, not C: V",
        "at 4: C: V, not no label",
    ]
