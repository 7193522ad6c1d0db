"""From voiced chords to notes: block chords, decorated voices, or a figured accompaniment."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from random import Random

from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import letter_steps, pitch_class
from chordwise.training.exercises.rhythm import TICKS_PER_QUARTER

_SIXTEENTH = TICKS_PER_QUARTER // 4
# The parts that sound at each step of a figure (0 is the bass), in duple and in triple time.
_FIGURES = (
    *[(((0,), (2,), (1,), (2,)), ((0,), (1,), (2,)))] * 2,  # an Alberti bass under the melody
    (((0,), (1,), (2,), (3,)), ((0,), (1, 2), (3,))),  # an arpeggio
    (((0,), (1, 2, 3)), ((0,), (1, 2, 3), (1, 2, 3))),  # bass and afterbeats
    (((1,), (2,), (3,), (2,)), ((1,), (2,), (3,))),  # a broken chord over the bass
    (((1, 2, 3), (1, 2, 3)), ((1, 2, 3),) * 3),  # repeated chords
)


@dataclass(frozen=True, slots=True)
class Block:
    """One chord, from the bass upwards."""

    numeral: Numeral
    onset: int
    duration: int
    pitches: Sequence[int]

    def note(self, part: int) -> "Note":
        pitch = self.pitches[part]
        fifths = next(tone for tone in self.numeral.chord.tones if pitch_class(tone) == pitch % 12)
        return Note(self.onset, self.duration, pitch, fifths, part)


@dataclass(frozen=True, slots=True)
class Note:
    onset: int
    duration: int
    pitch: int
    fifths: int
    part: int
    tied: bool = False


def block_chords(blocks: Sequence[Block]) -> list[Note]:
    return [block.note(part) for block in blocks for part in range(len(block.pitches))]


def realise(random: Random, blocks: Sequence[Block]) -> list[Note]:
    """The notes of an exercise in four parts, in one texture throughout."""
    [texture] = random.choices(
        ("plain", "tied", "detached", "decorated", "figured"), (10, 1, 1, 4, 4)
    )
    if texture == "figured":
        figure, twice = random.choice(_FIGURES), random.random() < 0.5
        broken = blocks[: len(blocks) - (random.random() < 0.7)]
        notes = [note for block in broken for note in _figured(block, *figure, twice)]
        return notes + block_chords(blocks[len(broken) :])
    parts = [[block.note(part) for block in blocks] for part in range(4)]
    if texture == "decorated":
        return _decorated(random, blocks, parts)
    if texture == "tied":
        for line in parts[1:]:
            line[1:] = [
                replace(b, tied=a.fifths == b.fifths and a.pitch == b.pitch)
                for a, b in pairwise(line)
            ]
    notes = [note for line in parts for note in line]
    if texture == "detached":
        return [replace(note, duration=_first_part(note.duration)) for note in notes]
    return notes


def _first_part(duration: int) -> int:
    """Half of a plain note, or two thirds of a dotted one."""
    return duration * 2 // 3 if duration % 9 == 0 else duration // 2


def _figured(
    block: Block, duple: Sequence[tuple[int, ...]], triple: Sequence[tuple[int, ...]], twice: bool
) -> Iterator[Note]:
    steps = triple if block.duration % 9 == 0 else duple
    length = block.duration // len(steps)
    if length < _SIXTEENTH:
        steps = ()
    elif twice and length >= TICKS_PER_QUARTER:
        steps, length = (*steps, *steps), length // 2
    for part in range(4):
        note = block.note(part)
        onsets = [block.onset + index * length for index, step in enumerate(steps) if part in step]
        yield from [replace(note, onset=onset, duration=length) for onset in onsets] or [note]


def _decorated(random: Random, blocks: Sequence[Block], parts: list[list[Note]]) -> list[Note]:
    """At most one suspension, passing note or neighbour note to a chord."""
    notes: list[Note] = []
    for index, block in enumerate(blocks):
        free = random.random() < 0.75 and block.duration >= TICKS_PER_QUARTER
        for line in random.sample(parts, 4):
            note, decoration = line[index], None
            if free and index > 0 and line[index - 1] in notes[-9:]:
                decoration = _suspension(block, line[index - 1], note, random.random() < 0.6)
            if free and not decoration and index + 1 < len(blocks):
                decoration = _connection(block, note, line[index + 1], random)
            free = free and not decoration
            notes += decoration or [note]
    return notes


def _split(note: Note, first: Note, second: Note) -> list[Note]:
    cut = _first_part(note.duration)
    return [
        replace(first, onset=note.onset, duration=cut),
        replace(second, onset=note.onset + cut, duration=note.duration - cut),
    ]


def _suspension(block: Block, before: Note, note: Note, tied: bool) -> list[Note] | None:
    """A 4-3, 9-8 or 7-6 suspension, if the part steps down on to a note that allows one."""
    chord = block.numeral.chord
    steps_down = before.pitch - note.pitch in (1, 2) and before.fifths - note.fifths in (2, -5)
    goals = {0: chord.tones[: 2 if len(chord.tones) == 3 else 0], 1: chord.tones[:1]}
    if chord.inversion == 0 and chord.root == block.numeral.key.tonic + 1:
        goals[0] = chord.tones[1:2]
    fits = note.fifths in goals.get(chord.inversion, ()) and before.fifths not in chord.tones
    if note.part and steps_down and fits:
        return _split(note, replace(before, tied=tied), note)
    return None


def _connection(block: Block, note: Note, after: Note, random: Random) -> list[Note] | None:
    """A passing or neighbour note, unless a teacher could take it for the chord's seventh."""
    chord, leap = block.numeral.chord, after.pitch - note.pitch
    if abs(leap) not in (3, 4) and (leap or not note.part or random.random() < 0.8):
        return None
    direction = random.choice((-1, 1)) if leap == 0 else leap // abs(leap)
    for size, interval in ((1, -5), (2, 2)):
        pitch, fifths = note.pitch + direction * size, note.fifths + direction * interval
        in_key = fifths in (block.numeral.tonicised or block.numeral.key).scale
        outside = letter_steps(fifths - chord.root) in (1, 3, 5) and fifths not in chord.tones
        if in_key and outside and abs(after.fifths - fifths) in (2, 5):
            return _split(note, note, replace(note, pitch=pitch, fifths=fifths))
    return None
