"""What must hold of any analysis, for every labeller, on seeded scores both tonal and wild."""

from dataclasses import replace
from functools import cache
from itertools import pairwise
from random import Random

import pytest

import chordwise
from chordwise.options import LABELLERS
from chordwise.score import Bar, Score
from chordwise.theory.figures import parse_figure
from chordwise.theory.pitch import nearest_spelling
from chordwise.theory.symbols import transpose_symbol
from chordwise.training.exercises import generate_exercises
from support.scores import TICKS, transposed, with_staves

SEEDS = range(10)
SETTINGS = [*((name, "classical") for name in LABELLERS), ("ashes", "pop")]
each_labeller = pytest.mark.parametrize(("labeller", "style"), SETTINGS)


def wild_score(seed):
    """Unrelated notes in changing metres, with a pickup, rests, tuplets and long notes."""
    random = Random(seed)
    bars, signature = [], random.randint(-3, 3)
    for number in range(random.randint(1, 6)):
        beats, beat_type = random.choice(((4, 4), (3, 4), (6, 8), (5, 8), (2, 2)))
        onset = bars[-1].onset + bars[-1].duration if bars else 0
        length = 4 * TICKS // beat_type * (beats if bars else random.randint(1, beats))
        bars.append(Bar(onset, length, str(number), beats, beat_type, signature))
    end, rows = bars[-1].onset + bars[-1].duration, []
    for staff in range(random.randint(1, 4)):
        onset = 0
        while onset < end:
            length = min(random.choice((120, 160, 240, 240, 480, 480, 720, 960, 2400)), end - onset)
            count = random.choice((0, 1, 1, 1, 2, 3)) if rows or onset < 480 < end else 1
            for pitch in random.sample(range(72 - 12 * staff, 86 - 12 * staff), count):
                fifths = nearest_spelling(pitch % 12, centre=signature + 2)
                rows.append((onset, length, pitch, fifths, staff, 0, False, random.random() < 0.03))
            onset += length
    return Score.build(rows, bars, TICKS)


@cache
def seeded_score(seed):
    if seed % 2:
        return wild_score(seed)
    [(score, _)] = generate_exercises(1, seed)
    return transposed(score, seed % 5 - 2 - score.bars[0].key_signature)


@cache
def analysis(seed, labeller, style):
    return chordwise.analyse(seeded_score(seed), labeller, style=style)


def readings(labels):
    return [(label.onset, label.key, label.roman, label.chord, label.cadence) for label in labels]


@each_labeller
def test_labels_are_ordered_and_cover_the_music(labeller, style):
    for seed in SEEDS:
        score, labels = seeded_score(seed), analysis(seed, labeller, style).labels
        onsets = [score.quarters(onset) for onset in score.notes["onset"]]
        assert labels[0].onset == onsets[0], seed
        assert labels[-1].onset + labels[-1].duration == score.quarters(score.end), seed
        assert all(a.onset + a.duration == b.onset for a, b in pairwise(labels)), seed
        for label in labels:
            assert label.duration > 0, seed
            assert label.onset in onsets, seed
            assert score.quarters(score.bars[label.bar - 1].onset) + label.bar_offset == label.onset
            assert parse_figure(label.roman, label.numeral.key) == label.numeral, seed
            assert label.confidence is None or 0 <= label.confidence <= 1, seed


@each_labeller
def test_transposing_the_score_transposes_the_labels(labeller, style):
    for seed in SEEDS:
        fifths = Random(seed).choice((-4, -3, -2, -1, 1, 2, 3, 4))
        moved = chordwise.analyse(transposed(seeded_score(seed), fifths), labeller, style=style)
        expected = [
            replace(
                label,
                numeral=label.numeral.transposed(fifths),
                chord=transpose_symbol(label.chord, fifths),
            )
            for label in analysis(seed, labeller, style)
        ]
        assert readings(moved) == readings(expected), seed


@each_labeller
def test_the_order_of_parts_does_not_matter(labeller, style):
    for seed in SEEDS:
        score, original = seeded_score(seed), analysis(seed, labeller, style)
        count = int(score.notes["staff"].max()) + 1
        order = [(staff + 1) % count for staff in range(count)]
        shuffled = chordwise.analyse(with_staves(score, order), labeller, style=style)
        assert readings(shuffled) == readings(original), seed
        assert [a.explanation for a in shuffled] == [b.explanation for b in original], seed


@each_labeller
def test_the_same_input_gives_the_same_output(labeller, style):
    for seed in reversed(SEEDS):  # in another order, which state left by a call would upset
        score = seeded_score(seed)
        copy = Score.build(score.notes[::-1], score.bars, score.ticks_per_quarter, score.title)
        assert chordwise.analyse(copy, labeller, style=style) == analysis(seed, labeller, style)
