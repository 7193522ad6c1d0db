"""From voiced chords to a figured accompaniment, with or without a tune above it.

The chord and its inversion are those of the figure's first bass note, whatever follows: the higher
notes of an Alberti bass, or the fifth or root with which a march or a waltz alternates.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from random import Random

from chordwise.theory.chord import Quality
from chordwise.theory.pitch import pitch_class
from chordwise.training.exercises.blocks import Block, VoicedNote, block_chords, is_step, scale_step
from chordwise.training.exercises.rhythm import TICKS_PER_QUARTER

_SIXTEENTH = TICKS_PER_QUARTER // 4
# The parts that sound at each step (0 is the bass), in duple and in triple time.
_BROKEN = (
    *[("0 2 1 2", "0 2 1 2 1 2")] * 3,  # an Alberti bass
    ("0 2 1 2", "0 2 1"),
    ("0 1 2 1", "0 1 2"),
    ("0 1 2 1", "0 1 2 1 2 1"),
    ("0 1 2 3", "0 12 3"),  # an arpeggio
    ("0 1 2 3 2 1 2 1", "0 1 2 3 2 1"),
    ("0 1 2 3 1 2 3 2", "0 1 2 3 2 3"),
    ("1 2 3 2", "1 2 3"),  # a broken chord over a held bass
    ("123 123", "123 123 123"),  # repeated chords
)
_AFTERBEATS = (
    *[("0 123", "0 123 123")] * 2,
    *[("0 12", "0 12 12")] * 2,
    ("0 123 123 123", "0 123 123"),
    ("0 12 12 12", "0 12 12"),
    ("0 0", "0"),  # under a held chord
)


@dataclass(frozen=True, slots=True)
class _Figure:
    duple: str
    triple: str
    shortest: int  # ticks; the figure is repeated until its notes would be shorter
    alternation: int  # semitones from the root to the fifth that takes its turn, or 0

    def steps(self, block: Block) -> list[str]:
        triple = block.duration % 9 == 0
        steps = (self.triple if triple else self.duple).split()
        if block.duration // len(steps) < _SIXTEENTH or block.duration % len(steps):
            return []
        while block.duration % (2 * len(steps)) == 0 and (
            block.duration // (2 * len(steps)) >= self.shortest
        ):
            steps *= 2
        return steps


_HELD = _Figure("012", "012", 8 * _SIXTEENTH, 0)  # the left hand's chord, always under a tune


def accompany(random: Random, blocks: Sequence[Block]) -> list[VoicedNote]:
    """The notes of an exercise in one figure throughout, but perhaps for its last chord."""
    afterbeats = random.random() < 0.45
    figure = _Figure(
        *random.choice(_AFTERBEATS if afterbeats else _BROKEN),
        shortest=random.choice((2, 4, 4, 8) if afterbeats else (1, 2, 2, 4)) * _SIXTEENTH,
        alternation=random.choice((0, -5, -5, 7)) * afterbeats,
    )
    if random.random() < 0.2:
        figure = _HELD
    broken = blocks[: len(blocks) - (random.random() < 0.7)]
    tuneful = random.random() < 0.6 or figure is _HELD
    notes: list[VoicedNote] = []
    basses = 0  # that the present chord has had
    for index, block in enumerate(broken):
        basses *= index > 0 and broken[index - 1].numeral == block.numeral
        for note in _figured(block, figure.steps(block)):
            if note.part == 0:
                basses += 1
                notes.append(_bass(block, note, figure.alternation * (basses % 2 == 0)))
            elif note.part == 3 and note.duration == block.duration and tuneful:
                notes += _tune(random, block, note)
            else:
                notes.append(note)
    return notes + block_chords(blocks[len(broken) :])


def _figured(block: Block, steps: Sequence[str]) -> Iterator[VoicedNote]:
    """A part that the figure leaves out is held."""
    length = block.duration // max(len(steps), 1)
    for part in range(4):
        note = block.note(part)
        onsets = [block.onset + at * length for at, step in enumerate(steps) if str(part) in step]
        yield from [replace(note, onset=onset, duration=length) for onset in onsets] or [note]


def _bass(block: Block, note: VoicedNote, leap: int) -> VoicedNote:
    chord = block.numeral.chord
    if leap and chord.inversion == 0 and chord.root + 1 in chord.tones:
        return replace(note, pitch=note.pitch + leap, fifths=note.fifths + 1)
    if leap and chord.inversion in (1, 2) and chord.quality is Quality.DOMINANT_SEVENTH:
        root = note.pitch - (note.pitch - pitch_class(chord.root)) % 12
        return replace(note, pitch=root, fifths=chord.root)
    return note


def _tune(random: Random, block: Block, first: VoicedNote) -> list[VoicedNote]:
    """A line from the top note: through the chord, or by step with passing and neighbour notes."""
    counts = (1, 2, 3, 3, 6) if block.duration % 9 == 0 else (1, 2, 2, 4, 4, 8)
    count = random.choice([it for it in counts if block.duration // it >= 2 * _SIXTEENTH] or [1])
    tones = [
        replace(first, pitch=pitch, fifths=tone)
        for tone in block.numeral.chord.tones
        for pitch in range(block.pitches[2] + 1, first.pitch + 10)
        if pitch % 12 == pitch_class(tone)
    ] or [first]
    line = [first]
    while len(line) < count:
        goal = random.choice([it for it in tones if abs(it.pitch - line[-1].pitch) < 8] or tones)
        rises = goal.pitch > line[-1].pitch or (goal == line[-1] and random.random() < 0.5)
        between = scale_step(block, line[-1], 1 if rises else -1)
        if between and is_step(between, goal) and len(line) + 1 < count:
            line.append(between)
        line.append(goal)
    length = block.duration // count
    return [
        replace(note, onset=block.onset + place * length, duration=length)
        for place, note in enumerate(line)
    ]
