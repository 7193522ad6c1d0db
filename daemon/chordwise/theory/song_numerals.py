"""From a chord symbol in a key to the numeral that a band would give it.

A numeral names the nearest classical chord: ``I`` for C6, ``V7`` for G13. In a song a chord is
applied only if it goes on to its goal, A♭7 is no German sixth, and the seventh chords of a blues
stay on their degrees.
"""

from dataclasses import replace
from functools import lru_cache

from chordwise.theory.chord import Chord, Quality
from chordwise.theory.interpret import interpret, is_diatonic
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import nearest_spelling, pitch_class
from chordwise.theory.symbols import Symbol


@lru_cache(maxsize=4096)
def nearest_chord(symbol: Symbol, key: Key) -> Chord:
    """The classical chord most like a symbol, with its root spelled to suit the key.

    >>> from chordwise.theory.symbols import chord_symbol, parse_symbol
    >>> [chord_symbol(nearest_chord(parse_symbol(it), Key(0))) for it in ("A5", "C/B", "F/G")]
    ['Am', 'Cmaj7/B', 'F']
    """
    root = symbol.root
    if not -6 <= root - key.tonic <= 10:
        root = nearest_spelling(pitch_class(root), centre=key.tonic + 1)
    chords = [Chord(root, quality) for quality in symbol.kind.nearest]
    chord = next((chord for chord in chords if is_diatonic(chord, key)), chords[0])
    if len(chord.tones) == 3:
        for quality in Quality:
            if quality.intervals == (*chord.quality.intervals, symbol.bass - symbol.root):
                return Chord(root, quality, 3)
    positions = (replace(chord, inversion=inversion) for inversion in chord.quality.inversions)
    return next((it for it in positions if (it.bass - symbol.bass) % 12 == 0), chord)


@lru_cache(maxsize=16384)
def song_numeral(chord: Chord, key: Key, following: Chord | None, *, blues: bool) -> Numeral:
    """`following` is the next chord on another root."""
    numeral = interpret(chord, key, following)
    same = numeral.chord.quality is chord.quality and (numeral.chord.root - chord.root) % 12 == 0
    if not same:
        return Numeral(key, chord)
    if goal := numeral.tonicised:
        arrives = following is not None and (following.root - goal.tonic) % 12 == 0
        if not arrives or (blues and (chord.root - key.tonic) % 12 in (0, 11)):
            return Numeral(key, chord)
    return numeral


def is_blue(chord: Chord, key: Key) -> bool:
    """Whether a chord is a dominant seventh on the tonic or the subdominant of a major key."""
    dominant = chord.quality.intervals[1::2][:2] == Quality.DOMINANT_SEVENTH.intervals[1::2]
    return dominant and not key.minor and (chord.root - key.tonic) % 12 in (0, 11)
