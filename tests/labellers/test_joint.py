"""The decoder's promises. Accuracy is held by tests/homework and `test_accuracy_floor`."""

from fractions import Fraction
from itertools import pairwise
from pathlib import Path
from random import Random

import numpy as np
import pytest

import chordwise
from chordwise import ChordwiseError
from chordwise.labellers import joint, load_labeller
from chordwise.labellers.joint.features import extract_features
from chordwise.labellers.joint.network import WINDOW, Network
from chordwise.labellers.joint.posterior import Posterior
from chordwise.labellers.joint.vocabulary import CLASSICAL
from chordwise.labellers.weights import weights_path, write_weights
from chordwise.options import DETAILS
from chordwise.theory.key_numbers import KEYS
from chordwise.training.hsmm.dataset import chorale_folder
from support.scores import make_score, without_ties

CHORALE = chordwise.read_score(Path(__file__).parents[2] / "examples/chorale.musicxml")
# It reads as well in C (I V I V...) as in G (IV I IV I...).
TWO_CHORDS = make_score("E4+G4+C5:2 D4+G4+B4 " * 4, "C3:2 G2 " * 4)


def text(analysis):
    return " ".join(f"{label.key}:{label.roman}" for label in analysis)


def scores_of(score, semitones=0):
    features = extract_features(score)
    pitches = np.roll(features.pitches, semitones, axis=1)
    labeller = load_labeller("joint")
    schools = labeller.recogniser.mixture(pitches, features.steps)
    return labeller.network.run(pitches, features.steps, schools)


def test_the_network_reads_every_transposition_alike():
    plain, raised = scores_of(CHORALE), scores_of(CHORALE, 5)
    assert np.allclose(np.roll(plain.key, 2 * 5, axis=1), raised.key, atol=1e-3)
    assert np.allclose(np.roll(plain.chord, 5, axis=1), raised.chord, atol=1e-3)
    assert np.allclose(plain.boundary, raised.boundary, atol=1e-3)


def test_the_factored_posterior_is_the_full_table():
    posterior = Posterior.of(scores_of(TWO_CHORDS), load_labeller("joint").network.tables["fit"])
    table = np.exp(posterior.log_probability(*np.indices((8, KEYS, CLASSICAL.chords))))
    assert np.allclose(table.sum(axis=(1, 2)), 1, atol=1e-4)
    assert np.allclose(table.sum(axis=2), posterior.keys, atol=1e-4)


def test_each_label_has_three_readings_with_its_own_first():
    for label in chordwise.analyse(CHORALE):
        own, second, third = label.alternatives
        assert (own.key, own.roman, own.probability) == (label.key, label.roman, label.confidence)
        assert len({(it.key, it.roman) for it in label.alternatives}) == 3
        assert second.probability >= third.probability
        assert own.probability + second.probability + third.probability <= 1.002


def test_a_long_score_shows_no_seams_between_windows():
    bars = WINDOW // 4 + 9
    score = make_score("E4+G4+C5 F4+A4+C5 F4+G4+B4 E4+G4+C5 " * bars, "C3 F3 G3 C3 " * bars)
    assert len(extract_features(score).steps) > WINDOW
    assert text(chordwise.analyse(score)) == "C:I" + " C:IV C:V7 C:I" * bars


def test_a_correction_or_another_level_of_detail_does_not_run_the_network_again(monkeypatch):
    plain = chordwise.analyse(CHORALE)
    monkeypatch.delattr(Network, "run")
    assert chordwise.analyse(CHORALE, pins=[(3, 0, "D", "IV")]) != plain
    assert chordwise.analyse(CHORALE, detail=1) != plain
    assert chordwise.analyse(CHORALE, key="D") != plain
    assert chordwise.analyse(CHORALE) == plain


def test_a_rejected_reading_does_not_come_back_within_its_label():
    score = make_score(
        "E4+G4+C5 E4+G4+C5 E4+G4+C5 E4+G4+C5 | F4+A4+C5:1 F4+A4+C5 F4+A4+C5 F4+A4+C5 | "
        "D4+G4+B4:1/2 D5 B4 G4 D4+G4+B4:1 D4+G4+B4 | E4+G4+C5:4",
        "C3:4 | F3 | G3 | C3",
    )
    for label in chordwise.analyse(score):
        for other in label.alternatives[1:]:
            pin = (label.bar, label.bar_offset, other.key, other.roman)
            after = chordwise.analyse(score, pins=[pin])
            within = [it for it in after if label.onset <= it.onset < label.onset + label.duration]
            assert [(it.key, it.roman) for it in within] == [(other.key, other.roman)]


def test_a_pin_gives_way_where_the_notes_leave_its_chord():
    score = make_score("G4+C5+E5:4 | G4+B4+D5:2 F4+B4+D5 | E4+G4+C5:4", "C3:4 | G2 | C3")
    analysis = chordwise.analyse(score, pins=[(2, 0, "C", "V")], detail=2)
    assert text(analysis) == "C:I C:V C:V7 C:I"


def test_ties_make_no_difference():
    score = make_score("C5:2 ~C5 | ~C5 B4 | C5:4", "E4:2 F4 | D4:4 | E4", "C3:2 F3 | G3:4 | C3")
    assert text(chordwise.analyse(score)) == text(chordwise.analyse(without_ties(score)))


@pytest.mark.parametrize(
    ("pin", "expected"),
    [
        ((3, 0, "G", "IV"), "G:IV G:I"),
        ((3, 0, "", "IV"), "G:IV G:I"),
        ((3, 0, "G", ""), "G:IV G:I"),
        ((3, 0, "C", "I"), "C:I C:V"),
    ],
)
def test_one_pin_changes_how_its_neighbours_are_read(pin, expected):
    labels = chordwise.analyse(TWO_CHORDS, pins=[pin]).labels
    assert text(labels[2:]) == " ".join([expected] * 3)
    assert [index for index, label in enumerate(labels) if label.pinned] == [4]


@pytest.mark.parametrize("seed", range(5))
def test_pins_are_kept_however_unlikely_and_however_close(seed):
    random = Random(seed)
    onsets = random.sample(sorted(set(CHORALE.notes["onset"].tolist())), 5 * seed + 1)
    figures = ["", "V7", "bII", "Ger65", "viio43/V", "Cad64", "V+7"]
    pins = {
        (place.bar, place.bar_offset): (random.choice(["Gb", "c#", "C"]), random.choice(figures))
        for place in map(CHORALE.place, onsets)
    }
    analysis = chordwise.analyse(CHORALE, pins=[(*place, *pin) for place, pin in pins.items()])
    kept = {(label.bar, label.bar_offset): label for label in analysis if label.pinned}
    assert kept.keys() == pins.keys()
    for place, (key, figure) in pins.items():
        assert (kept[place].key, kept[place].roman) == (key, figure or kept[place].roman)


def test_a_pin_between_onsets_goes_to_the_notes_that_sound():
    analysis = chordwise.analyse(TWO_CHORDS, pins=[(1, Fraction(7, 2), "C", "V7")])
    assert [(label.onset, label.roman) for label in analysis if label.pinned] == [(2, "V7")]


def test_detail_goes_from_few_labels_to_many():
    score = chordwise.read_score(chorale_folder() / "bwv347.mxl")  # it has passing chords
    counts = [len(chordwise.analyse(score, detail=detail)) for detail in DETAILS]
    assert counts[0] >= len(score.bars)
    assert all(fewer < more for fewer, more in pairwise(counts))


@pytest.mark.parametrize(
    ("upper", "bass", "cadence"),
    [
        ("F4+G4+B4:2 | E4+G4+C5:4", "G2:2 | C3:4", "PAC"),
        ("F4+B4+D5:2 | E4+A4+C5:4", "G2:2 | A2:4", "DC"),
        ("D4+F#4+C5:2 | D4+G4+B4:4", "A2:2 | G2:4", "HC"),
    ],
)
def test_cadences_are_named_on_the_chord_of_arrival(upper, bass, cadence):
    score = make_score(f"G4+C5+E5:2 G4+C5+E5 | F4+A4+D5 {upper}", f"C3:2 E3 | F3 {bass}")
    assert [label.cadence for label in chordwise.analyse(score)][-2:] == ["", cadence]


def test_weights_are_small_and_damage_is_explained(tmp_path):
    assert weights_path("joint").stat().st_size <= 10**7
    write_weights("joint", tmp_path, {"stray": np.zeros(3)}, {"shape": {}, "decoder": {}})
    with pytest.raises(ChordwiseError, match="damaged"):
        joint.load(tmp_path)
