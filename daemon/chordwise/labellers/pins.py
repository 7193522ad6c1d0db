"""The user's pins, placed on real onsets, and laid over labellers that cannot be steered."""

from bisect import bisect_right
from collections.abc import Sequence

import numpy as np

from chordwise.errors import ChordwiseError
from chordwise.labellers.protocol import PlacedPin, Span
from chordwise.options import Pin
from chordwise.score import Score
from chordwise.theory.figures import parse_figure, parse_label
from chordwise.theory.interpret import interpret
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral


def place_pins(score: Score, pins: Sequence[Pin]) -> list[PlacedPin]:
    """Constraints in order. Where two pins meet, what the later one says counts.

    A pin between onsets moves back to the notes that are sounding, or in a rest on to the next.
    """
    if not pins:
        return []
    notes = score.notes
    sounding_until = np.maximum.accumulate(notes["onset"] + notes["duration"])
    placed: dict[int, PlacedPin] = {}
    for pin in pins:
        try:
            tick = _tick(score, pin)
            key = Key.parse(pin.key) if pin.key else None
            _check_figure(pin.roman, key)
        except ChordwiseError as error:
            raise ChordwiseError(f"the pin in bar {pin.bar}: {error}") from None
        note = int(np.searchsorted(notes["onset"], tick, side="right")) - 1
        if note < 0 or sounding_until[note] <= tick:
            note = min(note + 1, len(notes) - 1)
        onset = int(notes["onset"][note])
        earlier = placed.get(onset, PlacedPin(onset, None, ""))
        if key or pin.roman:
            placed[onset] = PlacedPin(onset, key or earlier.key, pin.roman or earlier.roman)
    return [placed[onset] for onset in sorted(placed)]


def pinned_numeral(roman: str, key: Key) -> Numeral | None:
    """What a pinned figure means in a key, if anything."""
    try:
        return parse_figure(roman, key)
    except ChordwiseError:
        return None


def impose(spans: Sequence[Span], constraints: Sequence[PlacedPin]) -> list[Span]:
    """Put each pin in place of the label that it falls in, and leave the others alone."""
    onsets = [span.onset for span in spans]
    result = dict(zip(onsets, spans, strict=True))
    for constraint in constraints:
        found = spans[max(bisect_right(onsets, constraint.onset) - 1, 0)].numeral
        key = constraint.key or found.key
        numeral = pinned_numeral(constraint.roman, key) if constraint.roman else None
        numeral = numeral or interpret(found.chord, key)
        result[constraint.onset] = Span(constraint.onset, numeral, pinned=True)
    return [result[onset] for onset in sorted(result)]


def _tick(score: Score, pin: Pin) -> int:
    if not 1 <= pin.bar <= len(score.bars):
        raise ChordwiseError(f"the score has bars 1 to {len(score.bars)}")
    bar = score.bars[pin.bar - 1]
    length = score.quarters(bar.duration)
    if not 0 <= pin.bar_offset < length:
        raise ChordwiseError(f"offset {pin.bar_offset} is outside its {length} quarter notes")
    return bar.onset + int(pin.bar_offset * score.ticks_per_quarter)


def _check_figure(roman: str, key: Key | None) -> None:
    if roman and key:
        parse_figure(roman, key)
    elif roman and parse_label(roman) is None:
        raise ChordwiseError(f"{roman!r} is not a Roman numeral")
