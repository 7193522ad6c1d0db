"""From a score and what the user asks of it to spans, under any labeller and style."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import replace

from chordwise.commentary import read_in_context
from chordwise.labellers import load_labeller
from chordwise.labellers.pins import confirm, impose, in_key, place_pins
from chordwise.labellers.protocol import FixedKey, Labeller, PlacedPin, Span, SteerableLabeller
from chordwise.options import DEFAULT_LABELLER, Options
from chordwise.score import Score
from chordwise.score.sections import split_sections
from chordwise.support import deadline
from chordwise.theory.key import Key
from chordwise.theory.meanings import is_shared


def find_spans(score: Score, options: Options, style: str) -> list[Span]:
    """The spans of a score that has notes. Each section is labelled as if it stood alone."""
    fixed = _fixed_key(score, options)
    pins = place_pins(score, options.pins, style, fixed)
    onsets = [pin.onset for pin in pins]
    spans = []
    for start, section in split_sections(score, style):
        deadline.check()
        own = pins[bisect_left(onsets, start) : bisect_left(onsets, start + section.end)]
        if start:
            own = [replace(it, onset=it.onset - start, until=it.until - start) for it in own]
        key = fixed and FixedKey(fixed.key, fixed.start - start, fixed.stop - start)
        if style != "pop" and any(is_shared(pin.roman) for pin in own):
            unpinned = _section_spans(section, (), key, options, style)
            own = confirm(own, read_in_context(section, unpinned, style, ()))
        found = _section_spans(section, own, key, options, style)
        spans += [replace(it, onset=it.onset + start) for it in found] if start else found
    deadline.check()
    return spans


def _fixed_key(score: Score, options: Options) -> FixedKey | None:
    if not options.key:
        return None
    start, stop = options.key_span or (0, score.quarters(score.end))
    ticks = score.ticks_per_quarter
    return FixedKey(Key.parse(options.key), int(start * ticks), int(stop * ticks))


def _section_spans(
    score: Score, pins: Sequence[PlacedPin], fixed: FixedKey | None, options: Options, style: str
) -> list[Span]:
    """Only our own labeller has a model for songs. In the pop style the others give the keys."""

    def run(labeller: Labeller) -> list[Span]:
        if isinstance(labeller, SteerableLabeller):
            return labeller.steer(score, pins, fixed, options.detail)
        return impose(score, labeller.label(score), pins, fixed)

    if style != "pop":
        return run(load_labeller(options.labeller, options.models))
    spans = run(load_labeller("pop", options.models))
    if options.labeller == DEFAULT_LABELLER:
        return spans
    keyed = run(load_labeller(options.labeller, options.models))
    onsets = [span.onset for span in keyed]
    keys = (keyed[bisect_right(onsets, span.onset) - 1].numeral.key for span in spans)
    return [it if it.pinned else in_key(it, key, None) for it, key in zip(spans, keys, strict=True)]
