"""A supertonic whose fifth never sounds takes it from the key: iio6 in minor, and ii6 in major."""

from collections.abc import Sequence
from dataclasses import replace

from chordwise.labellers.protocol import Span
from chordwise.score import Score
from chordwise.theory.chord import Quality
from chordwise.theory.pitch import pitch_class

_SUPERTONIC = 2  # fifths above the tonic
_IN_MINOR = {
    Quality.MINOR: Quality.DIMINISHED,
    Quality.MINOR_SEVENTH: Quality.HALF_DIMINISHED_SEVENTH,
}
_IN_MAJOR = {minor: major for major, minor in _IN_MINOR.items()}


def with_the_keys_fifths(score: Score, spans: Sequence[Span]) -> list[Span]:
    ends = [*(span.onset for span in spans[1:]), score.end]
    return [_with_the_keys_fifth(score, *it) for it in zip(spans, ends, strict=False)]


def _with_the_keys_fifth(score: Score, span: Span, end: int) -> Span:
    numeral = span.numeral
    key, chord = numeral.key, numeral.chord
    if chord.root - key.tonic != _SUPERTONIC or numeral.tonicised or span.pinned or span.written:
        return span
    quality = (_IN_MINOR if key.minor else _IN_MAJOR).get(chord.quality)
    if quality is None or chord.inversion == 2:
        return span
    # The bar's earlier notes may still sound, and they set the scale in any case.
    notes = score.struck(score.bars[score.bar_index(span.onset)].onset, end)
    if pitch_class(chord.tones[2]) in notes["pitch"] % 12:
        return span
    return span.renamed(replace(numeral, chord=replace(chord, quality=quality)))
