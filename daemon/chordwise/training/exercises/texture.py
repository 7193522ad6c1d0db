"""From voiced chords to four parts: block chords, or voices with non-chord tones."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from random import Random

from chordwise.training.exercises.blocks import Block, VoicedNote, first_part, is_step, scale_step
from chordwise.training.exercises.rhythm import TICKS_PER_QUARTER


def realise(random: Random, blocks: Sequence[Block]) -> list[VoicedNote]:
    """The notes of an exercise, in one texture throughout."""
    [texture] = random.choices(("plain", "tied", "detached", "thin", "decorated"), (10, 1, 1, 2, 7))
    if texture == "thin":
        return [note for block in blocks for note in _without_doubling(block)]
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
        return [replace(note, duration=first_part(note.duration)) for note in notes]
    return notes


def _without_doubling(block: Block) -> list[VoicedNote]:
    """Three notes where an inner one only doubles another, or is the fifth of a seventh chord."""
    notes, chord = [block.note(part) for part in range(4)], block.numeral.chord
    spellings = [note.fifths for note in notes]
    for note in notes[1:3]:
        if spellings.count(note.fifths) > 1 or (
            note.fifths == chord.root + 1 and len(chord.tones) > 3 and not chord.inversion
        ):
            return [other for other in notes if other is not note]
    return notes


def _decorated(
    random: Random, blocks: Sequence[Block], parts: list[list[VoicedNote]]
) -> list[VoicedNote]:
    """One non-chord tone to a chord, or now and then two."""
    notes: list[VoicedNote] = []
    density = random.choice((0.4, 0.75, 0.75))
    for index, block in enumerate(blocks):
        wanted = random.random() < density and block.duration >= TICKS_PER_QUARTER
        room = wanted * random.choice((1, 1, 1, 2))
        for line in random.sample(parts, 4):
            note, decoration = line[index], None
            if room and index > 0 and line[index - 1] in notes[-12:]:
                before = line[index - 1]
                decoration = _suspension(block, before, note, random.random() < 0.6)
                if not decoration and random.random() < 0.15:
                    decoration = _appoggiatura(block, before, note)
                room *= decoration is None  # two accented ones would make another chord
            if room and not decoration and index + 1 < len(blocks):
                decoration = _connection(block, note, line[index + 1], random)
                room -= decoration is not None
            notes += decoration or [note]
    return notes


def _split(note: VoicedNote, first: VoicedNote, second: VoicedNote) -> list[VoicedNote]:
    cut = first_part(note.duration)
    return [
        replace(first, onset=note.onset, duration=cut),
        replace(second, onset=note.onset + cut, duration=note.duration - cut),
    ]


def _suspension(
    block: Block, before: VoicedNote, note: VoicedNote, tied: bool
) -> list[VoicedNote] | None:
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


def _appoggiatura(block: Block, before: VoicedNote, note: VoicedNote) -> list[VoicedNote] | None:
    """In the top part, above the root or third of a chord that is complete without it."""
    upper = scale_step(block, note, 1)
    fits = note.part == 3 and note.fifths in block.numeral.chord.tones[:2]
    if upper and fits and upper.pitch != before.pitch and block.numeral.chord.inversion == 0:
        return _split(note, upper, note)
    return None


def _connection(
    block: Block, note: VoicedNote, after: VoicedNote, random: Random
) -> list[VoicedNote] | None:
    """A passing or neighbour note; in the top part, also an anticipation or an escape tone."""
    leap = after.pitch - note.pitch
    direction = random.choice((-1, 1)) if leap == 0 else leap // abs(leap)
    if is_step(note, after):
        if note.part < 3 or random.random() < 0.7:
            return None
        between = scale_step(block, note, random.choice((direction, 1)))
    elif abs(leap) in (3, 4) or (not leap and note.part and random.random() < 0.3):
        between = scale_step(block, note, direction)
        between = between if between and is_step(between, after) else None
    else:
        return None
    return _split(note, note, between) if between else None
