"""Generated textbook exercises, for training on music shorter and plainer than any corpus has.

`progressions` draws phrases from the `grammar`, `rhythm` fits them to bars, `voicing` sets them in
four parts, in keyboard style or for one hand, and `texture` decorates them or `accompaniment`
breaks them up. Some keep only their `outline`. The labels are those of the grammar, so they are
right by construction. Nothing in `held_out` is ever generated.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise
from random import Random

import numpy as np

from chordwise.labellers.protocol import Span
from chordwise.score import Bar, Score
from chordwise.theory.key import Key
from chordwise.training.exercises.accompaniment import accompany
from chordwise.training.exercises.blocks import Block, block_chords
from chordwise.training.exercises.held_out import is_held_out
from chordwise.training.exercises.outline import outline
from chordwise.training.exercises.progressions import compose
from chordwise.training.exercises.rhythm import TICKS_PER_QUARTER, Rhythm, choose_rhythm
from chordwise.training.exercises.texture import realise
from chordwise.training.exercises.voicing import close_over_bass, stacked, voice

__all__ = ["generate_exercises"]

_BARS = range(1, 17)
_TWO_VOICES_EVERY, _TWO_VOICE_CHORDS = 7, range(4, 17)
# The staff and voice of each part, from the bass upwards.
_KEYBOARD = ((1, 0), (0, 0), (0, 0), (0, 0))
_ACCOMPANIED = ((1, 0), (1, 0), (1, 0), (0, 0))
_SHORT_SCORE = ((1, 1), (1, 0), (0, 1), (0, 0))
_OPEN_SCORE = ((3, 0), (2, 0), (1, 0), (0, 0))
_LAYOUTS = (*[_KEYBOARD, _SHORT_SCORE, _ACCOMPANIED] * 2, _OPEN_SCORE)
_ONE_HAND = ((0, 0),) * 5


def generate_exercises(count: int, seed: int) -> list[tuple[Score, list[Span]]]:
    """So many exercises with their labels, always the same ones for a seed."""
    random, rng = Random(seed), np.random.default_rng(seed)
    exercises: list[tuple[Score, list[Span]]] = []
    while len(exercises) < count:
        if exercise := _attempt(random, rng, two_voices=len(exercises) % _TWO_VOICES_EVERY == 1):
            exercises.append(exercise)
    return exercises


def _attempt(
    random: Random, rng: np.random.Generator, *, two_voices: bool
) -> tuple[Score, list[Span]] | None:
    minor, signature = random.random() < 0.45, random.randint(-7, 7)
    phrases = compose(random, Key(signature + 3 * minor, minor))
    numerals = [numeral for phrase in phrases for numeral in phrase.numerals]
    if two_voices and len(numerals) not in _TWO_VOICE_CHORDS:
        return None
    figured = random.random() < 0.25 and not two_voices
    rhythm = choose_rhythm(random, [phrase.numerals for phrase in phrases], slow=figured)
    bars = _bars(rhythm, signature)
    if len(bars) not in _BARS or is_held_out(numerals):
        return None
    ends = accumulate(len(phrase.numerals) for phrase in phrases)
    cadences = {end - 1: phrase.cadence for end, phrase in zip(ends, phrases, strict=True)}
    closes = [
        end for end, kind in cadences.items() if kind == "authentic" and random.random() < 0.8
    ]
    layouts = (_ACCOMPANIED, _ACCOMPANIED, _KEYBOARD) if figured else _LAYOUTS
    layout: Sequence[tuple[int, int]] = random.choice(layouts)
    if random.random() < (0.03 if phrases[0].cadence else 0.15):
        layout, floor = _ONE_HAND, random.randint(48, 64)
        voicings = [stacked(numeral, floor) for numeral in numerals]
    else:
        voicings = voice(numerals, closes, layout is _KEYBOARD, rng)
    if layout is _ACCOMPANIED:
        voicings = list(map(close_over_bass, voicings))
    onsets = accumulate(rhythm.lengths[:-1], initial=0)
    blocks = [Block(*row) for row in zip(numerals, onsets, rhythm.lengths, voicings, strict=True)]
    fermatas = {blocks[end].onset for end in cadences} if random.random() < 0.15 else set()
    if two_voices:
        if layout is _ONE_HAND or not (outer := outline(random, blocks)):
            return None
        blocks, notes = outer
        if is_held_out([block.numeral for block in blocks]):
            return None
    elif layout is _ONE_HAND:
        notes = block_chords(blocks)
    elif figured:
        even = len(set(rhythm.lengths)) == 1 and not rhythm.pickup
        if even and len(bars) <= _BARS[-1] // 2 and random.random() < 0.5:
            blocks, cadences, bars = _at_half_pace(blocks, cadences, rhythm, signature)
        notes = accompany(random, blocks)
    else:
        notes = realise(random, blocks)
    rows = [
        (n.onset, n.duration, n.pitch, n.fifths, *layout[n.part], n.tied, n.onset in fermatas)
        for n in notes
    ]
    if layout is _KEYBOARD and random.random() < 0.2:  # the bass in octaves
        rows += [(*row[:2], row[2] - 12, *row[3:]) for row in rows if row[4] == 1]
    return Score.build(rows, bars, TICKS_PER_QUARTER), _spans(blocks, cadences)


def _at_half_pace(
    blocks: Sequence[Block], cadences: dict[int, str], rhythm: Rhythm, signature: int
) -> tuple[list[Block], dict[int, str], list[Bar]]:
    """Each chord twice over, so that some last two bars."""
    doubled = [
        replace(block, onset=2 * block.onset + turn * block.duration)
        for block in blocks
        for turn in range(2)
    ]
    bars = _bars(replace(rhythm, lengths=tuple(it.duration for it in doubled)), signature)
    return doubled, {2 * index: kind for index, kind in cadences.items()}, bars


def _bars(rhythm: Rhythm, signature: int) -> list[Bar]:
    full = rhythm.bar_length
    lines = range(rhythm.pickup, sum(rhythm.lengths) + full, full)
    numbers = enumerate(pairwise(sorted({0, *lines})), start=0 if rhythm.pickup else 1)
    return [
        Bar(start, end - start, str(number), *rhythm.metre, signature)
        for number, (start, end) in numbers
    ]


def _spans(blocks: Sequence[Block], cadences: dict[int, str]) -> list[Span]:
    """A span for each change of harmony: one for a chord that ends a phrase and opens the next."""
    spans: list[Span] = []
    for index, block in enumerate(blocks):
        perfect = (block.pitches[-1] - block.pitches[0]) % 12 == 0
        names = {"authentic": "PAC" if perfect else "IAC", "half": "HC", "deceptive": "DC"}
        if not spans or spans[-1].numeral != block.numeral:
            cadence = names.get(cadences.get(index, ""), "")
            spans.append(Span(block.onset, block.numeral, cadence=cadence))
    return spans
