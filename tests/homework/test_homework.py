import pytest

import chordwise
from support.homework import HOMEWORK, SIGNATURES


@pytest.mark.parametrize("exercise", HOMEWORK, ids=lambda exercise: exercise.name)
def test_the_default_labeller_gets_it_right(exercise):
    marked = {}
    longest, middling, shortest = exercise.values
    for value, signatures in ((longest, SIGNATURES), (shortest, SIGNATURES), (middling, [0])):
        for signature in signatures:
            analysis = chordwise.analyse(exercise.score(signature, value))
            labels = [(label.onset, label.numeral) for label in analysis]
            if mistakes := exercise.mistakes(labels, signature, value):
                marked[f"signature {signature}, chords of {value} quarter notes"] = mistakes
    assert not marked
