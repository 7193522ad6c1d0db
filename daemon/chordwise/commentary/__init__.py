"""What is said about the labels once a labeller has chosen them.

Nothing here depends on ties or on the order of the parts, and all of it takes linear time.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from chordwise.analysis import Analysis, Label
from chordwise.commentary.explanation import explain_notes, quote_others
from chordwise.commentary.lines import Indices
from chordwise.commentary.pivots import find_pivots
from chordwise.commentary.pop import relabel
from chordwise.commentary.tones import sort_notes
from chordwise.score import Score
from chordwise.theory.figures import write_figure

__all__ = ["enrich"]


def enrich(
    score: Score, labels: Sequence[Label], style: str, others: Mapping[str, Analysis]
) -> tuple[Label, ...]:
    """The labels with their non-chord tones, pivots and explanations.

    In the "pop" style they are also cut and named as on a lead sheet. `others` are the analyses
    that the explanations quote, by labeller.
    """
    if not labels or not len(score.notes):
        return tuple(labels)
    if style == "pop":
        labels, chords = relabel(score, labels, _ticks(score, labels))
    else:
        chords = [label.numeral.chord.tones for label in labels]
    foreign, sounding = sort_notes(score, _ticks(score, labels), chords)
    pivots = find_pivots(labels)
    enriched = []
    for index, (label, heard) in enumerate(zip(labels, sounding.tolist(), strict=True)):
        pivot = pivots.get(index)
        notes = explain_notes(label.chord, chords[index], heard, foreign[index])
        enriched.append(
            replace(
                label,
                pivot_key=pivot.key.name if pivot else "",
                pivot_roman=write_figure(pivot) if pivot else "",
                non_chord_tones=foreign[index],
                explanation=notes + quote_others(label, others),
            )
        )
    return tuple(enriched)


def _ticks(score: Score, labels: Sequence[Label]) -> Indices:
    unit = score.ticks_per_quarter
    return np.array([label.onset.numerator * unit // label.onset.denominator for label in labels])
