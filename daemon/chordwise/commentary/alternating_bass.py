"""A bass that alternates between a chord's root and its fifth makes no six-four.

Such a fifth is struck with at most the melody, whereas a real six-four is struck as a chord. A
cadential one is known by standing on a downbeat, or by resolving within its bar.
"""

from collections.abc import Collection, Sequence
from dataclasses import replace

from chordwise.labellers.protocol import Span
from chordwise.score import Score

_BASS_AND_MELODY = 2


def without_alternating_basses(
    score: Score, spans: Sequence[Span], openings: Collection[int]
) -> list[Span]:
    kept = list(spans[:1])
    for span, end in zip(spans[1:], [*(it.onset for it in spans[2:]), score.end], strict=False):
        repeats = (span.numeral, span.mode) == (kept[-1].numeral, kept[-1].mode)
        own = span.pinned or span.written or span.onset in openings
        if own or not (repeats or _alternates(score, kept[-1], span, end)):
            kept.append(span)
    return kept


def _alternates(score: Score, before: Span, span: Span, end: int) -> bool:
    chord = span.numeral.chord
    if chord.inversion != 2 or before.numeral.key != span.numeral.key:
        return False
    if before.numeral.chord != replace(chord, inversion=0):
        return False
    bar = score.bars[score.bar_index(span.onset)]
    if span.numeral.cadential and (span.onset == bar.onset or end < bar.onset + bar.duration):
        return False
    return all(
        len(score.struck(it.onset, it.onset + 1)) <= _BASS_AND_MELODY for it in (before, span)
    )
