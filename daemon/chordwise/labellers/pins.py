"""The user's pins, placed on real onsets, and laid over labellers that cannot be steered."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import replace
from itertools import zip_longest

import numpy as np

from chordwise.errors import ChordwiseError
from chordwise.labellers.protocol import FixedKey, PlacedPin, Span
from chordwise.options import Pin
from chordwise.score import Score
from chordwise.score.slices import slice_score
from chordwise.theory.interpret import interpret
from chordwise.theory.key import Key
from chordwise.theory.meanings import is_shared, numerals_named, read_label_text, stands_for

_BARS_OF_A_KEY = 2  # a key pinned without a numeral holds to the end of the following bar


def place_pins(
    score: Score, pins: Sequence[Pin], style: str, fixed: FixedKey | None = None
) -> list[PlacedPin]:
    """The pins in order. Where two meet, what the later one says counts.

    A pin between onsets moves back to the notes that are sounding, or in a rest on to the next.
    """
    if not pins:
        return []
    notes, slices = score.notes, slice_score(score)
    sounding_until = np.maximum.accumulate(notes["onset"] + notes["duration"])
    said: dict[int, tuple[Key | None, str]] = {}
    for pin in pins:
        try:
            tick = _tick(score, pin)
            key = Key.parse(pin.key) if pin.key else None
            _check_figure(pin.roman, key, style)
        except ChordwiseError as error:
            raise ChordwiseError(f"the pin in bar {pin.bar}: {error}") from None
        note = int(np.searchsorted(notes["onset"], tick, side="right")) - 1
        if note < 0 or sounding_until[note] <= tick:
            note = min(note + 1, len(notes) - 1)
        onset = int(notes["onset"][note])
        earlier_key, earlier_roman = said.get(onset, (None, ""))
        if key or pin.roman:
            said[onset] = key or earlier_key, pin.roman or earlier_roman
    placed = []
    for onset, following in zip_longest(sorted(said), sorted(said)[1:], fillvalue=score.end):
        key, roman = said[onset]
        if fixed and fixed.start <= onset < fixed.stop:
            key = key or fixed.key
        bar = score.bars[min(score.bar_index(onset) + _BARS_OF_A_KEY, len(score.bars)) - 1]
        step = np.searchsorted(slices.onsets, onset)
        rows = slices.note_index[slice(*np.searchsorted(slices.slice_index, (step, step + 1)))]
        sounding = tuple((notes["pitch"][rows] % 12).tolist())
        until = min(bar.onset + bar.duration, following)
        placed.append(PlacedPin(onset, key, roman, until, sounding, style))
    return placed


def confirm(pins: Sequence[PlacedPin], unpinned: Sequence[Span]) -> list[PlacedPin]:
    """The pins, where a text that several numerals share takes the one that was found there."""
    confirmed = []
    for pin in pins:
        span = unpinned[bisect_right(unpinned, pin.onset, key=lambda it: it.onset) - 1]
        fits = is_shared(pin.roman) and stands_for(pin.roman, span.numeral, span.function)
        confirmed.append(replace(pin, confirmed=span.numeral) if fits else pin)
    return confirmed


def impose(
    score: Score, spans: Sequence[Span], pins: Sequence[PlacedPin], fixed: FixedKey | None
) -> list[Span]:
    """Read the labeller's chords in the user's keys, and put each pin in place of its label."""
    result = list(spans)
    if fixed:
        put_in_key(score, result, fixed)
    for pin in pins:
        if pin.key and not pin.roman:
            put_in_key(score, result, FixedKey(pin.key, pin.onset, pin.until))
        index = _cut(score, result, pin.onset)
        found = result[index]
        key = pin.key or found.numeral.key
        if numeral := pin.numeral(key):
            result[index] = Span(pin.onset, numeral, pinned=True)
        else:
            result[index] = replace(in_key(found, key, None), pinned=True)
    return result


def put_in_key(score: Score, spans: list[Span], fixed: FixedKey) -> None:
    """Read, in place, the chords of a stretch in one key."""
    for index in range(_cut(score, spans, fixed.start), _cut(score, spans, fixed.stop)):
        following = spans[index + 1] if index + 1 < len(spans) else None
        spans[index] = in_key(spans[index], fixed.key, following)


def in_key(span: Span, key: Key, following: Span | None) -> Span:
    if span.numeral.key == key:
        return span
    numeral = interpret(span.numeral.chord, key, following.numeral.chord if following else None)
    return Span(span.onset, numeral, pinned=span.pinned, symbol=span.symbol)


def _cut(score: Score, spans: list[Span], tick: int) -> int:
    """The index of the span that begins with the first note from a tick on, made if need be."""
    onsets = score.notes["onset"]
    note = bisect_left(onsets, tick)
    if note == len(onsets):
        return len(spans)
    onset = int(onsets[note])
    index = bisect_right(spans, onset, key=lambda span: span.onset)
    if spans[index - 1].onset == onset:
        return index - 1
    spans.insert(index, replace(spans[index - 1], onset=onset, cadence="", pinned=False))
    return index


def _tick(score: Score, pin: Pin) -> int:
    if not 1 <= pin.bar <= len(score.bars):
        raise ChordwiseError(f"the score has bars 1 to {len(score.bars)}")
    bar = score.bars[pin.bar - 1]
    length = score.quarters(bar.duration)
    if not 0 <= pin.bar_offset < length:
        raise ChordwiseError(f"offset {pin.bar_offset} is outside its {length} quarter notes")
    return bar.onset + int(pin.bar_offset * score.ticks_per_quarter)


def _check_figure(roman: str, key: Key | None, style: str) -> None:
    if roman and key:
        numerals_named(roman, key, style)
    elif roman and read_label_text(roman, certain=True) is None:
        raise ChordwiseError(f"{roman!r} is not a Roman numeral")
