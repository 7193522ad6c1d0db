"""What is said about the labels once a labeller has chosen them.

Nothing here depends on ties or on the order of the parts, and all of it takes linear time.
`openings` are the onsets of the spans that begin a section.
"""

from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from chordwise.analysis import NonChordTone
from chordwise.commentary.alternating_bass import without_alternating_basses
from chordwise.commentary.cadences import PHRYGIAN, is_phrygian, mark_phrase_ends
from chordwise.commentary.common_tones import name_common_tone_sevenths
from chordwise.commentary.explanation import explain_notes
from chordwise.commentary.implied_fifths import with_the_keys_fifths
from chordwise.commentary.pivots import find_pivots
from chordwise.commentary.songs import read_as_song
from chordwise.commentary.tones import sort_notes
from chordwise.labellers.protocol import Span
from chordwise.score import Score
from chordwise.theory.numeral import Numeral
from chordwise.theory.symbols import parse_symbol

__all__ = ["Comment", "comment", "read_in_context"]


class Comment(NamedTuple):
    pivot: Numeral | None
    non_chord_tones: tuple[NonChordTone, ...]
    explanation: str


def read_in_context(
    score: Score, spans: Sequence[Span], style: str, openings: Collection[int]
) -> list[Span]:
    """The spans with the numerals, modes and cadences that their neighbours decide."""
    if style == "pop":
        spans = read_as_song(score, spans, openings)
    else:
        spans = without_alternating_basses(score, with_the_keys_fifths(score, spans), openings)
        spans = name_common_tone_sevenths(score, spans, openings)
    return mark_phrase_ends(score, spans, openings)


def comment(
    score: Score, spans: Sequence[Span], symbols: Sequence[str], openings: Collection[int]
) -> list[Comment]:
    """The pivot, the non-chord tones and the explanation of each span."""
    chords = [_tones(span) for span in spans]
    foreign, sounding = sort_notes(score, np.array([span.onset for span in spans]), chords)
    pivots = find_pivots(spans, openings)
    comments = []
    for index, present in enumerate(sounding.tolist()):
        tones = foreign[index] if chords[index] else ()
        explanation = explain_notes(symbols[index], chords[index], present, tones)
        if index and is_phrygian(spans[index - 1], spans[index]):
            explanation += f" {PHRYGIAN}"
        comments.append(Comment(pivots.get(index), tones, explanation))
    return comments


def _tones(span: Span) -> tuple[int, ...]:
    """The spelled notes of a span's chord, in thirds from the root."""
    if not span.symbol:
        return span.numeral.chord.tones
    if (symbol := parse_symbol(span.symbol)) is None:
        return ()
    tones = [symbol.root + it for it in sorted(symbol.kind.intervals, key=lambda it: it * 2 % 7)]
    return (*tones, symbol.bass)[: len(tones) + all((it - symbol.bass) % 12 for it in tones)]
