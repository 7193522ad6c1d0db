"""From a spelled chord and key to a classical numeral."""

from dataclasses import replace
from functools import lru_cache

from chordwise.theory.chord import Chord
from chordwise.theory.interpret import interpret, is_diatonic
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import nearest_spelling, pitch_class


@lru_cache(maxsize=16384)
def name_chord(chord: Chord, key: Key, target: int, following: Chord | None) -> Numeral:
    """The numeral of a chord whose root and quality the network has settled.

    `target` is the key that the network finds it applied to, numbered from the tonic of `key`. It
    counts for chromatic chords that the textbook rules of `interpret` leave unexplained or explain
    without the support of the next chord.
    """
    if tonic := key.tonic:  # in C, many more chords have been named before
        following = following and following.transposed(-tonic)
        return name_chord(
            chord.transposed(-tonic), Key(0, key.minor), target, following
        ).transposed(tonic)
    textbook = interpret(chord, key, following)
    if not _same_sound(textbook.chord, chord):
        textbook = Numeral(key, chord)
    if textbook.cadential or is_diatonic(textbook.chord, key) or target // 2 == 0:
        return textbook
    applied = textbook.tonicised
    if applied and following and pitch_class(following.root) == pitch_class(applied.tonic):
        return textbook
    minor = bool(target % 2)
    tonic = nearest_spelling(target // 2, centre=2 * minor - 2 * key.minor + 0.25)
    for shift in (0, 12, -12):
        if is_diatonic(moved := chord.transposed(shift), goal := Key(tonic, minor)):
            return (
                replace(textbook, chord=moved, tonicised=goal) if moved.root != tonic else textbook
            )
    return textbook


def _same_sound(first: Chord, second: Chord) -> bool:
    return first.quality is second.quality and (first.root - second.root) % 12 == 0
