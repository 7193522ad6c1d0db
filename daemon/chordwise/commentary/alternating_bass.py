"""A bass that alternates under one chord does not change its inversion.

It goes from the root to the fifth, or from a dominant seventh's third or fifth to its root. Either
note is struck with at most the melody, whereas a real inversion is struck as a chord. A cadential
six-four is known by its dominant on the same bass, if that does not alternate too, and by standing
on a downbeat or resolving within its bar. The chord that follows a lone bass note has no bass of
its own.
"""

from collections.abc import Collection, Sequence
from itertools import zip_longest

from chordwise.labellers.protocol import Span
from chordwise.score import Score
from chordwise.theory.chord import Quality

_BASS_AND_MELODY = 2
_FOURTH = 5  # semitones


def without_alternating_basses(
    score: Score, spans: Sequence[Span], openings: Collection[int]
) -> list[Span]:
    kept = list(spans[:1])
    for span, after in zip_longest(spans[1:], spans[2:]):
        repeats = (span.numeral, span.mode) == (kept[-1].numeral, kept[-1].mode)
        own = span.pinned or span.written or span.onset in openings
        if own or not (repeats or _alternates(score, kept[-1], span, after)):
            kept.append(span)
    return kept


def _alternates(score: Score, before: Span, span: Span, after: Span | None) -> bool:
    first, chord = before.numeral.chord, span.numeral.chord
    if (first.root, first.quality) != (chord.root, chord.quality):
        return False
    if before.numeral.key != span.numeral.key:
        return False
    if _is_afterbeat(score, before, span):
        return True
    if any(len(score.struck(it.onset, it.onset + 1)) > _BASS_AND_MELODY for it in (before, span)):
        return False
    if (first.inversion, chord.inversion) == (0, 2):
        return not (after and span.numeral.cadential and _resolves(score, span, after))
    if chord.quality is not Quality.DOMINANT_SEVENTH or chord.inversion or first.inversion > 2:
        return False
    return bool(_afterbeat(score, before.onset) and _afterbeat(score, span.onset))


def _resolves(score: Score, span: Span, dominant: Span) -> bool:
    """Whether what looks like a cadential six-four is one."""
    bar = score.bars[score.bar_index(span.onset)]
    if dominant.numeral.chord.bass != span.numeral.chord.bass:
        return False
    if dominant.onset < bar.onset + bar.duration:
        return True
    turn = 2 * dominant.onset - span.onset  # when an alternating bass would move again
    basses = [score.struck(it, it + 1)["pitch"][:1].tolist() for it in (dominant.onset, turn)]
    falls_a_fourth = [it - _FOURTH for it in basses[0]] == basses[1]
    return span.onset == bar.onset and not (falls_a_fourth and _afterbeat(score, span.onset))


def _is_afterbeat(score: Score, before: Span, span: Span) -> bool:
    """Whether one staff has a bass note alone, and then in the same bar a chord above it."""
    start = max(before.onset, score.bars[score.bar_index(span.onset)].onset)
    then = score.struck(span.onset, span.onset + 1)["staff"].tolist()
    earlier = score.struck(start, span.onset)
    onsets = earlier["onset"][earlier["staff"] == then[0]].tolist() if then else []
    if not onsets or onsets.count(onsets[-1]) > 1 or then.count(then[0]) < 2:
        return False
    return _afterbeat(score, onsets[-1]) == span.onset


def _afterbeat(score: Score, onset: int) -> int | None:
    """The tick at which a bass note ends, if a chord is then struck above that."""
    for bass in score.struck(onset, onset + 1)[:1]:
        end = int(bass["onset"] + bass["duration"])
        chord = score.struck(end, end + 1)["pitch"]
        if len(chord) > 1 and chord[0] > bass["pitch"]:
            return end
    return None
