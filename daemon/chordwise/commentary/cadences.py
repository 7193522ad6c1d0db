"""The cadence at the end of a section or under a fermata, where the last two chords decide it.

Elsewhere only a labeller can tell that a phrase ends, but the chords still limit what it may call
perfect.
"""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from chordwise.labellers.protocol import Span
from chordwise.score import Score
from chordwise.theory.chord import Quality
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import pitch_class
from chordwise.theory.symbols import NO_CHORD

PHRYGIAN = "This is a Phrygian half cadence."

# Roots, in fifths above the tonic.
_TONIC, _DOMINANT, _SUBDOMINANT, _SUBMEDIANTS, _LEADING_TONE = 0, 1, -1, (3, -4), 5
_MAJOR_THIRD = 4
_TRIADS = (Quality.MAJOR, Quality.MINOR)
_DIMINISHED = (Quality.DIMINISHED, Quality.HALF_DIMINISHED_SEVENTH, Quality.DIMINISHED_SEVENTH)


def mark_phrase_ends(score: Score, spans: Sequence[Span], openings: Collection[int]) -> list[Span]:
    marked = [*spans[:1], *(_perfect_only_by_roots(*pair) for pair in pairwise(spans))]
    onsets = [span.onset for span in spans]
    paused = score.notes["onset"][score.notes["fermata"]]
    ends = {len(spans) - 1, *(np.searchsorted(onsets, paused, side="right") - 1).tolist()}
    ends.update(index - 1 for index, onset in enumerate(onsets) if onset in openings)
    for index in ends:
        before, last = spans[max(index - 1, 0)], spans[index]
        if index < 1 or last.onset in openings or NO_CHORD in (before.symbol, last.symbol):
            continue
        cadence = _cadence(before.numeral, last.numeral)
        if cadence == "authentic":
            stop = onsets[index + 1] if index + 1 < len(spans) else score.end
            cadence = "PAC" if _ends_on_top(score, last, stop) else "IAC"
        if cadence:
            marked[index] = replace(last, cadence=cadence)
    return marked


def is_phrygian(before: Span, last: Span) -> bool:
    """Whether a half cadence comes from the minor subdominant in first inversion."""
    chord = before.numeral.chord
    return (
        last.cadence == "HC"
        and (chord.quality, chord.inversion) == (Quality.MINOR, 1)
        and chord.root - last.numeral.key.tonic == _SUBDOMINANT
    )


def _perfect_only_by_roots(before: Span, last: Span) -> Span:
    if last.cadence == "PAC" and _is_imperfect(before.numeral, last.numeral):
        return replace(last, cadence="IAC")
    return last


def _is_imperfect(before: Numeral, last: Numeral) -> bool:
    """Whether a dominant resolves with an inversion on either side, or from the leading tone."""
    source, goal = before.chord, last.chord
    if goal.quality not in _TRIADS or goal.inversion > 1:
        return False
    third = source.quality.intervals[1]
    if (source.root - goal.root, third) == (_DOMINANT, _MAJOR_THIRD):
        return bool(source.inversion or goal.inversion)
    return source.root - goal.root == _LEADING_TONE and source.quality in _DIMINISHED


def _cadence(before: Numeral, last: Numeral) -> str:
    if before.key != last.key or last.tonicised or last.chord.inversion:
        return ""
    if last.chord.quality not in _TRIADS:
        return ""
    source, goal = (it.chord.root - last.key.tonic for it in (before, last))
    if goal == _DOMINANT and source != _DOMINANT and last.chord.quality is Quality.MAJOR:
        return "HC"
    if before.chord.inversion:
        return ""
    if source == _DOMINANT and before.chord.quality.intervals[1] == _MAJOR_THIRD:
        return "authentic" if goal == _TONIC else "DC" * (goal in _SUBMEDIANTS)
    return "PC" * ((source, goal) == (_SUBDOMINANT, _TONIC))


def _ends_on_top(score: Score, span: Span, stop: int) -> bool:
    """Whether the melody arrives on the tonic."""
    notes = score.struck(span.onset, stop)
    if span.cadence in ("PAC", "IAC") and len({*notes["onset"].tolist()}) > 1:
        return span.cadence == "PAC"  # the labeller can tell the melody from its ornaments
    tones = notes["pitch"][np.isin(notes["pitch"] % 12, list(span.numeral.chord.pitch_classes))]
    return not len(tones) or int(tones.max()) % 12 == pitch_class(span.numeral.key.tonic)
