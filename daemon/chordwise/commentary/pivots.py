"""The pivot chord of a modulation: the chord beside the change of key that both keys own."""

from collections.abc import Collection, Sequence
from itertools import pairwise

from chordwise.labellers.protocol import Span
from chordwise.theory.chord import Quality
from chordwise.theory.function import harmonic_function
from chordwise.theory.interpret import is_diatonic
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import nearest_spelling, pitch_class
from chordwise.theory.symbols import NO_CHORD


def find_pivots(spans: Sequence[Span], openings: Collection[int]) -> dict[int, Numeral]:
    """The pivots by their place among the spans, each as read in the key that is not its span's.

    The first chord of the new key is tried before the last of the old. A change of mode has no
    pivot, and neither is a chord that has closed a phrase in the old key one.
    """
    pivots: dict[int, Numeral] = {}
    for index, (before, after) in enumerate(pairwise(spans)):
        old, new = before.numeral.key, after.numeral.key
        if old == new or pitch_class(old.tonic) == pitch_class(new.tonic):
            continue
        if after.onset in openings or NO_CHORD in (before.symbol, after.symbol):
            continue
        if other := _read_in(after.numeral, old):
            pivots[index + 1] = other
        elif not before.cadence and (other := _read_in(before.numeral, new)):
            pivots.setdefault(index, other)
    return pivots


def _read_in(numeral: Numeral, key: Key) -> Numeral | None:
    root = nearest_spelling(pitch_class(numeral.chord.root), centre=key.signature + 2)
    other = Numeral(key, numeral.chord.transposed(root - numeral.chord.root))
    return other if not numeral.cadential and _is_usual(numeral) and _is_usual(other) else None


def _is_usual(numeral: Numeral) -> bool:
    """Whether a chord is of the key's scale, with the leading tone only where it is a dominant."""
    chord, key = numeral.chord, numeral.key
    belongs_to_one_key = chord.quality is Quality.DOMINANT_SEVENTH
    if belongs_to_one_key or numeral.tonicised or not is_diatonic(chord, key):
        return False
    return set(chord.tones) <= set(key.scale) or (key.minor and harmonic_function(numeral) == "D")
