"""The chord HMM's emissions, time units and transitions."""

import numpy as np
import pytest

from chordwise.labellers import load_labeller
from chordwise.labellers.hmm import model
from chordwise.score.grid import build_grid
from chordwise.theory.chord import Chord, Quality
from support.scores import make_score


def pitch_set(*classes):
    return sum(1 << pitch_class for pitch_class in classes)


def test_emissions_follow_the_degrees_of_similarity():
    chances = model.emission_probabilities(Chord(0, Quality.MAJOR))
    assert chances[pitch_set(0, 4, 7)] == pytest.approx(10 / 55)
    assert chances[pitch_set(0, 4, 7, 11)] == pytest.approx(9 / 55 / 9)
    assert chances[pitch_set(1, 2)] == 0
    for numeral in model.NUMERALS:
        assert model.emission_probabilities(numeral.chord).sum() == pytest.approx(1)


def test_no_set_of_notes_is_impossible_in_every_state():
    assert np.isfinite(model.log_emissions(np.arange(1, 4096)).max(axis=1)).all()


def test_a_unit_holds_every_pitch_class_from_one_beat_or_cutoff_to_the_next():
    grid = build_grid(make_score("E4:1/2 F4 G4 A4 B4:1/4 C5 D5:3/2", "C3:3/2 D3:5/2"))
    starts = model.time_units(grid)
    assert grid.beats[starts].tolist() == [0, 1, 1.5, 2]
    expected = [pitch_set(0, 4, 5), pitch_set(0, 7), pitch_set(2, 9), pitch_set(0, 2, 11)]
    assert model.observe(grid, starts, origin=0).tolist() == expected


def test_the_bundled_transitions_are_probabilities_that_resolve_a_dominant():
    chances = np.exp(load_labeller("hmm").transitions)
    assert chances.sum(axis=1) == pytest.approx(1, abs=1e-4)
    on_d = 2 * len(model.NUMERALS)
    seventh, tonic = (on_d + model.FIGURES.index(figure) for figure in ("V7", "I"))
    assert set(chances[seventh].argsort()[-2:]) == {seventh, tonic}
