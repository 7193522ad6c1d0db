"""From spans to labels: places as the result table gives them, and the texts of the readings."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from chordwise.analysis import Label, Reading
from chordwise.commentary import Comment
from chordwise.labellers.protocol import Span
from chordwise.score import Score
from chordwise.theory.chord import Chord
from chordwise.theory.figures import write_figure
from chordwise.theory.function import harmonic_function
from chordwise.theory.symbols import NO_CHORD, chord_symbol


def without_repeats(spans: Sequence[Span], openings: Collection[int]) -> list[Span]:
    """A pin, a written symbol and the first span of a section stay even where they repeat."""
    kept: list[Span] = []
    for span in spans:
        last = kept[-1] if kept else None
        if (
            last is None
            or span.pinned
            or span.written
            or span.onset in openings
            or (last.numeral, last.mode, last.symbol) != (span.numeral, span.mode, span.symbol)
        ):
            kept.append(span)
        elif span.cadence and not last.cadence:
            kept[-1] = replace(last, cadence=span.cadence)
    return kept


def read_spans(
    score: Score, spans: Sequence[Span], *, alternatives: bool
) -> list[tuple[str, tuple[Reading, ...]]]:
    """The symbol and the alternatives of each span."""
    firsts = np.searchsorted(
        score.notes["onset"], [*(it.onset for it in spans), score.end]
    ).tolist()
    fifths = score.notes["fifths"].tolist()
    texts = []
    for index, span in enumerate(spans):
        spellings = set(fifths[firsts[index] : firsts[index + 1]])
        readings = [
            Reading(it.key.name, write_figure(it), text or _symbol(it.chord, spellings), chance)
            for it, chance, text in (span.alternatives if alternatives else ())
        ]
        texts.append((span.symbol or _symbol(span.numeral.chord, spellings), tuple(readings)))
    return texts


def make_label(
    score: Score, span: Span, end: int, text: tuple[str, tuple[Reading, ...]], comment: Comment
) -> Label:
    place, function = score.place(span.onset), span.function
    if function is None:
        function = "" if span.symbol == NO_CHORD else harmonic_function(span.numeral)
    return Label(
        bar=place.bar,
        bar_offset=place.bar_offset,
        onset=score.quarters(span.onset),
        duration=score.quarters(end - span.onset),
        bar_number=place.bar_number,
        beat=place.beat,
        numeral=span.numeral,
        chord=text[0],
        function=function,
        confidence=span.confidence,
        mode=span.mode,
        pinned=span.pinned,
        cadence=span.cadence,
        pivot_key=comment.pivot.key.name if comment.pivot else "",
        pivot_roman=write_figure(comment.pivot) if comment.pivot else "",
        alternatives=text[1],
        non_chord_tones=comment.non_chord_tones,
        explanation=comment.explanation,
        written=span.written,
    )


def _symbol(chord: Chord, spellings: Collection[int]) -> str:
    """The symbol follows the notes where they are respelled for ease: E for F♭, the ♭III of D♭."""
    if chord.root not in spellings:
        root, third = chord.root, chord.root + chord.quality.intervals[1]
        for shift in (12, -12):
            if root + shift in spellings and third + shift in spellings:
                return chord_symbol(chord.transposed(shift))
    return chord_symbol(chord)
