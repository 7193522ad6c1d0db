"""Chord symbols as a pop or jazz lead sheet would give them.

`roles` sets the melody aside and `naming` cuts and names what is left. The labeller still gives the
keys, though one changes only with a symbol. Its numeral stays where it describes the same chord;
elsewhere the numeral is that of the nearest classical chord (I for C6, V7 for G13), and has no
confidence or alternatives.
"""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from chordwise.analysis import Label
from chordwise.commentary.lines import Indices
from chordwise.commentary.pop.chord_types import ChordType
from chordwise.commentary.pop.naming import Named, name_chords
from chordwise.score import Score
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.function import harmonic_function
from chordwise.theory.interpret import interpret, is_diatonic
from chordwise.theory.key import Key
from chordwise.theory.pitch import nearest_spelling, pitch_class
from chordwise.theory.symbols import write_symbol

__all__ = ["relabel"]


@dataclass(frozen=True, slots=True)
class _Change:
    """A symbol, its notes, the nearest classical chord, and the label in force where it begins."""

    onset: int
    symbol: str
    tones: tuple[int, ...]
    chord: Chord
    source: Label


def relabel(
    score: Score, labels: Sequence[Label], onsets: Indices
) -> tuple[list[Label], list[tuple[int, ...]]]:
    """New labels for the same time, and the spelled notes of each. `onsets` are the old ticks."""
    roots = np.array([pitch_class(label.numeral.chord.root) for label in labels])
    pinned = onsets[[label.pinned for label in labels]]
    named = list(name_chords(score, onsets, roots, pinned))
    ticks, pins = onsets.tolist(), set(pinned.tolist())
    changes: list[_Change] = []
    for chord, end in zip(named, [*(chord.onset for chord in named[1:]), score.end], strict=True):
        source = labels[max(bisect_right(ticks, chord.onset) - 1, 0)]
        change = _spelled(score, chord, end, source)
        if chord.onset in pins and (change.chord.root - source.numeral.chord.root) % 12:
            change = _spelled(score, Named(chord.onset), end, source)
        if not changes or chord.onset in pins or change.symbol != changes[-1].symbol:
            changes.append(change)
    following = [*changes[1:], None]
    end_of_labels = labels[-1].onset + labels[-1].duration
    relabelled = [
        _label(score, change, after, end_of_labels)
        for change, after in zip(changes, following, strict=True)
    ]
    return relabelled, [change.tones for change in changes]


def _spelled(score: Score, named: Named, end: int, source: Label) -> _Change:
    """Root and bass are spelled as in the score."""
    kind, key = named.kind, source.numeral.key
    if kind is None:
        chord = source.numeral.chord
        return _Change(named.onset, source.chord, chord.tones, chord, source)
    start, stop = np.searchsorted(score.notes["onset"], (named.onset, end))
    written = {
        pitch_class(fifths): fifths for fifths in sorted(score.notes["fifths"][start:stop].tolist())
    }
    root = written.get(named.root, nearest_spelling(named.root, centre=key.signature + 2))
    # A note that the chord may do without, and does, is not one of its notes.
    kept = [step for step in kind.optional if step == 1 or pitch_class(root + step) in written]
    tones = {pitch_class(root + step): root + step for step in _stacked((*kind.needed, *kept))}
    bass = written.get(named.bass, nearest_spelling(named.bass, centre=root + 1))
    bass = tones.setdefault(named.bass, bass)
    symbol = write_symbol(root, kind.suffix, bass)
    return _Change(
        named.onset, symbol, tuple(tones.values()), _nearest(root, kind, bass, key), source
    )


def _stacked(intervals: Sequence[int]) -> list[int]:
    """The intervals in thirds from the root."""
    return sorted(intervals, key=lambda interval: interval * 2 % 7)


def _nearest(root: int, kind: ChordType, bass: int, key: Key) -> Chord:
    chords = [Chord(root, quality) for quality in kind.nearest]
    chord = next((chord for chord in chords if is_diatonic(chord, key)), chords[0])
    for quality in Quality:  # C/B is a seventh chord over its seventh
        if len(chord.tones) == 3 and quality.intervals == (*chord.quality.intervals, bass - root):
            return Chord(root, quality, 3)
    positions = (replace(chord, inversion=inversion) for inversion in chord.quality.inversions)
    return next((position for position in positions if position.bass == bass), chord)


def _label(score: Score, change: _Change, after: _Change | None, end: Fraction) -> Label:
    source, onset, place = change.source, score.quarters(change.onset), score.place(change.onset)
    begins = onset == source.onset
    label = replace(
        source,
        bar=place.bar,
        bar_offset=place.bar_offset,
        onset=onset,
        duration=(score.quarters(after.onset) if after else end) - onset,
        bar_number=place.bar_number,
        beat=place.beat,
        chord=change.symbol,
        pinned=source.pinned and begins,
        cadence=source.cadence if begins else "",
    )
    if label.pinned or _sounds_alike(change.chord, source.numeral.chord):
        own = [replace(reading, chord=change.symbol) for reading in source.alternatives[:1]]
        return replace(label, alternatives=(*own, *source.alternatives[1:]))
    numeral = interpret(change.chord, source.numeral.key, after.chord if after else None)
    function = harmonic_function(numeral)
    return replace(label, numeral=numeral, function=function, confidence=None, alternatives=())


def _sounds_alike(one: Chord, other: Chord) -> bool:
    return one.pitch_classes == other.pitch_classes and (one.bass - other.bass) % 12 == 0
