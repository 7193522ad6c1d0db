"""The chords of the pop model: thirteen plain qualities, each over any bass.

A bass is counted in semitones above the root. A name is one of `CHORD_TYPES`, so C6, Cadd9 and C5
are one chord to the decoder and are told apart afterwards.
"""

from functools import lru_cache

import numpy as np

from chordwise.labellers.joint.vocabulary import Vocabulary
from chordwise.theory.chord import Chord
from chordwise.theory.chord_types import CHORD_TYPES, FAMILIES, TYPE_OF_SUFFIX, nearest_type
from chordwise.theory.key import Key
from chordwise.theory.pitch import pitch_class
from chordwise.theory.song_numerals import nearest_chord
from chordwise.theory.symbols import Symbol

_QUALITY_OF = {kind.suffix: index for index, kind in enumerate(FAMILIES)}
# A triad over its seventh is the same notes as the seventh chord, and is numbered as that.
_SEVENTHS = {("", 11): "maj7", ("", 10): "7", ("m", 10): "m7", ("m", 11): "m(maj7)"}


def symbol_index(symbol: Symbol, origin: int) -> int:
    bass = pitch_class(symbol.bass - symbol.root)
    quality = _QUALITY_OF[_SEVENTHS.get((symbol.kind.family, bass), symbol.kind.family)]
    return ((pitch_class(symbol.root) - origin) % 12 * len(FAMILIES) + quality) * 12 + bass


class _Pop(Vocabulary):
    def indices(self, chord: Chord, origin: int, symbol: Symbol | None = None) -> list[int]:
        if symbol:
            return [symbol_index(symbol, origin)]
        first = (pitch_class(chord.root) - origin) % 12 * self.shapes
        return [first + shape for shape in _shapes(chord.transposed(-chord.root))]

    def pitch_classes(self, index: int) -> frozenset[int]:
        quality, bass = divmod(index, 12)
        return frozenset([*map(pitch_class, FAMILIES[quality].intervals), bass])


@lru_cache(maxsize=128)
def _shapes(chord: Chord) -> tuple[int, ...]:
    """On C: the chord itself, and then the suspended ones for which its numeral also stands."""
    own = Symbol(0, nearest_type(chord.tones), chord.bass)
    suspended = (Symbol(0, TYPE_OF_SUFFIX[it], chord.bass) for it in ("sus2", "sus4", "7sus4"))
    alike = [it for it in suspended if chord.quality in it.kind.nearest and not chord.inversion]
    over_foreign = [
        symbol
        for symbol in (own._replace(bass=bass) for bass in range(-5, 7) if bass)
        if nearest_chord(symbol, Key(0)) == chord
    ]
    return tuple(dict.fromkeys(symbol_index(it, 0) for it in (own, *alike, *over_foreign)))


def _names() -> np.ndarray:
    allowed = np.zeros((len(FAMILIES) * 12, len(CHORD_TYPES)), dtype=np.bool_)
    for name, kind in enumerate(CHORD_TYPES):
        for bass in range(12):
            allowed[symbol_index(Symbol(0, kind, bass), 0), name] = True
    return allowed


NAMES = _names()  # (shape, type): whether a chord may be called so
POP = _Pop(NAMES.any(axis=1).reshape(len(FAMILIES), 12), len(CHORD_TYPES))
