"""Exercises in two voices: a soprano and a bass, from which the chords can be told."""

from collections.abc import Sequence
from dataclasses import replace
from random import Random

from chordwise.theory.chord import Quality
from chordwise.theory.interpret import is_diatonic
from chordwise.training.exercises.blocks import Block, VoicedNote
from chordwise.training.exercises.texture import realise

_OUTER_PARTS = (0, 3)
_TRIADS = {it.intervals[:3]: it for it in Quality if len(it.inversions) == 3}
_DOMINANT = 1
_SELDOM_ROOTS = (5, 4, -3)  # the leading tone and the mediants, in fifths above the tonic


def outline(random: Random, blocks: Sequence[Block]) -> tuple[list[Block], list[VoicedNote]] | None:
    """The chords as a teacher would name them from the outer parts, and those parts.

    None if any chord is not what the two would be taken for.
    """
    heard = list(map(_without_silent_seventh, blocks))
    if not all(map(_can_be_told, heard)):
        return None
    return heard, [note for note in realise(random, blocks) if note.part in _OUTER_PARTS]


def _outer_tones(block: Block) -> list[int]:
    return [block.note(part).fifths for part in _OUTER_PARTS]


def _without_silent_seventh(block: Block) -> Block:
    chord = block.numeral.chord
    if chord.inversion > 1 or set(chord.tones[3:]) & set(_outer_tones(block)):
        return block
    triad = replace(chord, quality=_TRIADS.get(chord.quality.intervals[:3], chord.quality))
    return replace(block, numeral=replace(block.numeral, chord=triad))


def _can_be_told(block: Block) -> bool:
    """A sixth implies a first inversion, and a third, fifth or octave a root position.

    A seventh and a note from outside the key have to sound.
    """
    numeral, chord, key = block.numeral, block.numeral.chord, block.numeral.key
    bass, top = _outer_tones(block)
    needed = set(chord.tones[3:])
    if needed and chord.root - (numeral.tonicised or key).tonic != _DOMINANT:
        return False
    if numeral.tonicised or not is_diatonic(chord, key):
        needed |= set(chord.tones) - set(key.scale)
    if needed or chord.inversion == 0:
        return needed <= {bass, top}
    if chord.inversion == 1:
        return top == chord.root or (top != bass and bass - key.tonic in _SELDOM_ROOTS)
    return numeral.cadential and top != bass
