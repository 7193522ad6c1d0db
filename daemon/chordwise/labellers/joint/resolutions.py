"""A key does not change between its dominant and the tonic to which that resolves."""

from collections.abc import Sequence

from chordwise.labellers.protocol import Span
from chordwise.theory.function import harmonic_function
from chordwise.theory.numeral import Numeral, tonic_triad


def resolve_in_their_keys(spans: Sequence[Span]) -> list[Span]:
    """The new key then begins a chord later, and the tonic may be its pivot."""
    resolved = list(spans)
    for index in range(1, len(spans) - 1):
        before, span = resolved[index - 1].numeral, spans[index]
        old, new, chord = before.key, span.numeral.key, span.numeral.chord
        if new.tonic == old.tonic or spans[index + 1].numeral.key != new or span.pinned:
            continue
        dominant = not before.tonicised and harmonic_function(before) == "D"
        if dominant and chord.tones == tonic_triad(old).tones and chord.inversion < 2:
            resolved[index] = span.renamed(Numeral(old, chord))
    return resolved
