from dataclasses import replace
from fractions import Fraction

import pytest

import chordwise
from chordwise.theory.figures import parse_figure
from chordwise.theory.key import Key
from support import course_homework, more_homework, new_homework, varied_homework
from support.scores import make_score

EXERCISES = (
    *new_homework.EXERCISES,
    *more_homework.EXERCISES,
    *varied_homework.EXERCISES,
    *course_homework.EXERCISES,
)
KNOWN_WRONG = {
    "Alberti bass in minor": "V6 until the seventh enters, where the answer has V65",
    "Neapolitan after an appoggiatura": "V6 until the seventh enters, where the answer has V65",
    "German sixth in major under a moving top line": "iii for a passing note in a repeated chord",
    "quick march with two chords a bar": "I where the bass has moved on to I6",
}


def score_of(exercise):
    score = make_score(
        *exercise.staves, metre=exercise.metre, signature=exercise.signature, pickup=exercise.pickup
    )
    bars, signature = [], exercise.signature
    for bar in score.bars:
        line, following = (exercise.lines or {}).get(int(bar.number), ("", signature))
        bars.append(replace(bar, key_signature=signature, line=line))
        signature = following
    return replace(score, bars=tuple(bars))


@pytest.mark.parametrize("exercise", EXERCISES, ids=lambda exercise: exercise.name)
def test_every_label_is_the_teachers(exercise, request):
    if reason := KNOWN_WRONG.get(exercise.name):
        request.applymarker(pytest.mark.xfail(reason=reason, strict=True))
    analysis = chordwise.analyse(score_of(exercise))
    assert analysis.style == "classical"
    for label, word in zip(analysis, exercise.answer.split(), strict=True):
        readings, onset, cadence = (*word.replace("=", "@").split("@"), label.cadence)[:3]
        pairs = (reading.split(":") for reading in readings.split("|"))
        assert label.numeral in [parse_figure(figure, Key.parse(key)) for key, figure in pairs]
        assert (label.onset, label.cadence) == (Fraction(onset), cadence)
