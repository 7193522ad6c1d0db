from collections import Counter
from itertools import combinations, pairwise

import numpy as np
import pytest

from chordwise.score.slices import slice_score
from chordwise.theory.chord import Quality
from chordwise.theory.figures import parse_figure, write_figure
from chordwise.theory.key import Key
from chordwise.theory.pitch import pitch_class
from chordwise.training.exercises import generate_exercises
from chordwise.training.exercises.held_out import is_held_out
from chordwise.training.exercises.voicing import voice


@pytest.fixture(scope="module")
def exercises():
    return generate_exercises(600, seed=0)


def numerals(figures, key="C"):
    return [parse_figure(figure, Key.parse(key)) for figure in figures.split()]


def harmonies(score, spans):
    """Each span with its notes."""
    onsets = score.notes["onset"]
    for span, end in zip(spans, [*(span.onset for span in spans[1:]), score.end], strict=True):
        yield span, score.notes[(onsets >= span.onset) & (onsets < end)]


def in_two_voices(score):
    """The bass may be in octaves."""
    slices = slice_score(score)
    lines = score.notes[["staff", "voice", "fifths"]][slices.note_index].tolist()
    sounding = Counter(step for step, _ in set(zip(slices.slice_index, lines, strict=True)))
    return max(sounding.values()) == 2


def test_some_exercises_have_only_a_soprano_and_a_bass(exercises):
    assert 0.1 < np.mean([in_two_voices(score) for score, _ in exercises]) < 0.25


def test_a_seed_decides_the_exercises(exercises):
    for (score, spans), again in zip(exercises, generate_exercises(10, seed=0), strict=False):
        assert np.array_equal(score.notes, again[0].notes)
        assert (score.bars, spans) == (again[0].bars, again[1])
    assert generate_exercises(1, seed=4)[0][1] != exercises[0][1]


def test_scores_are_well_formed(exercises):
    for score, spans in exercises:
        assert 1 <= len(score.bars) <= 16
        assert score.bars[0].key_signature == spans[0].numeral.key.signature
        assert all(a.onset + a.duration == b.onset for a, b in pairwise(score.bars))
        assert (pitch_class(score.notes["fifths"]) == score.notes["pitch"] % 12).all()
        for onset, duration in score.notes[["onset", "duration"]].tolist():
            bar = score.bars[score.bar_index(onset)]
            assert onset + duration <= bar.onset + bar.duration


def test_labels_describe_the_notes(exercises):
    for score, spans in exercises:
        for span, notes in harmonies(score, spans):
            chord = span.numeral.chord
            own = notes[np.isin(notes["fifths"], chord.tones)]
            assert notes["onset"].min() == span.onset
            missing = set(chord.tones) - set(own["fifths"].tolist())
            assert missing <= (set(chord.tones[:3]) if in_two_voices(score) else {chord.root + 1})
            opening = own[own["onset"] == span.onset]
            assert opening["fifths"][opening["pitch"].argmin()] == chord.bass
            assert own["duration"].sum() >= 2 / 3 * notes["duration"].sum()


def test_cadences_are_what_they_claim(exercises):
    arrivals = {"PAC": (0,), "IAC": (0,), "HC": (1,), "DC": (3, -4)}
    seen = Counter()
    for score, spans in exercises:
        for span, notes in harmonies(score, spans):
            if span.cadence:
                seen[span.cadence] += 1
                assert span.numeral.chord.root - span.numeral.key.tonic in arrivals[span.cadence]
            if span.cadence == "PAC":
                assert span.numeral.key.tonic in notes["fifths"][notes["pitch"] >= 60]
    assert set(seen) == set(arrivals)


def test_the_syllabus_is_covered(exercises):
    labels = [span.numeral for _, spans in exercises for span in spans]
    syllabus = """I6 V43 V42 V64 IV64 Cad64 ii65 iiø65 viio7 viiø7 IVM7 V9 Vb9 V65/V viio7/V V7/IV
        V65/ii V43/vi V7/III bVI iv N6 It6 Fr43 Ger65 iii7 v6"""
    assert set(syllabus.split()) <= {write_figure(numeral) for numeral in labels}
    assert len({score.bars[0].key_signature for score, _ in exercises}) == 15
    assert len({(score.bars[0].beats, score.bars[0].beat_type) for score, _ in exercises}) > 8
    assert any(score.bar_leads[0] for score, _ in exercises)
    ends = [(spans[0].numeral, spans[-1].numeral) for _, spans in exercises]
    assert any(first.key != last.key for first, last in ends)
    assert any(first.chord.root != first.key.tonic for first, _ in ends)
    assert any(last.key.minor and write_figure(last) == "I" for _, last in ends)


def test_parallel_fifths_and_octaves_are_rare(exercises):
    rng = np.random.default_rng(0)
    moves = parallels = 0
    for _, spans in exercises[:150]:
        for before, after in pairwise(voice([span.numeral for span in spans], (), False, rng)):
            moves += 1
            parallels += any(
                (before[high] - before[low]) % 12 == (after[high] - after[low]) % 12 in (0, 7)
                and (after[low] - before[low]) % 12 != 0
                for low, high in combinations(range(4), 2)
            )
    assert parallels / moves < 0.01


def test_a_dominant_seventh_resolves_by_the_book():
    rng = np.random.default_rng(0)
    progression = numerals("I IV V7 I")
    assert progression[2].chord.quality is Quality.DOMINANT_SEVENTH
    for _ in range(20):
        *_, dominant, tonic = voice(progression, (), False, rng)
        [seventh] = [part for part, pitch in enumerate(dominant) if pitch % 12 == 5]
        assert tonic[seventh] == dominant[seventh] - 1


def test_held_out_progressions_are_known_in_any_key():
    assert is_held_out(numerals("I IV V I", "F#"))
    assert not is_held_out(numerals("I IV V I6 IV V7 I"))
    assert is_held_out(numerals("V i VI Ger65 Cad64 V7 i iv i", "eb"))
    assert not is_held_out(numerals("i VI It6 Cad64 V7 i", "eb"))
