"""Diminished sevenths that hold the root of the next chord and lead nowhere else.

They are ``#iio7`` before the tonic and ``#vio7`` before the dominant, and ``#iio7/IV`` between two
subdominants. Before a six-four or in minor the same sound is as often a leading-tone chord, so
there the score's spelling decides.
"""

from collections.abc import Collection, Sequence

from chordwise.labellers.protocol import Span
from chordwise.score import Score
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.numeral import Numeral

_AUGMENTED_SECOND, _MAJOR_THIRD = 9, 4


def name_common_tone_sevenths(
    score: Score, spans: Sequence[Span], openings: Collection[int]
) -> list[Span]:
    named = list(spans)
    for index in reversed(range(len(spans) - 1)):
        span, after = spans[index], named[index + 1]
        chord = span.numeral.chord
        if chord.quality is not Quality.DIMINISHED_SEVENTH or span.pinned:
            continue
        key, goal = after.numeral.key, after.numeral.chord
        embellished = Chord(goal.root + _AUGMENTED_SECOND, chord.quality)
        neighbour = index > 0 and spans[index - 1].numeral.chord.root == goal.root
        of_subdominant = neighbour and goal.root - key.tonic == -1
        if (
            embellished.pitch_classes != chord.pitch_classes
            or key != span.numeral.key
            or not (goal.root - key.tonic in (0, 1) or of_subdominant)
            or after.numeral.cadential
            or after.onset in openings
        ):
            continue
        notes = score.struck(span.onset, after.onset)
        plain = not key.minor and goal.quality.intervals[1] == _MAJOR_THIRD and goal.inversion != 2
        if plain or embellished.root in notes["fifths"]:
            inversion = [(tone - chord.bass) % 12 for tone in embellished.tones].index(0)
            tonicised = key.transposed(-1) if of_subdominant else None
            seventh = Chord(embellished.root, chord.quality, inversion)
            named[index] = span.renamed(Numeral(key, seventh, tonicised))
    return named
