"""Chords from the HSMM's categories together with the notes.

A category is only a cluster: it may mix a major chord with a minor one, it knows nothing of
sevenths, and no category stands for a remote chord. So each stretch is scored against every chord,
by its notes, its bass and the pitch classes that its category expects. The HSMM's boundaries are
the cheapest places to change chord, but one chord may span several of its segments, as under an
arpeggio, and a segment may be cut on a beat.

Pitch classes are in order of fifths from the first key signature, so that ties between chords fall
the same way in every transposition.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from chordwise.decoding.partition import best_partition, block_sums
from chordwise.labellers.hsmm.categories import Stay
from chordwise.score.grid import Grid
from chordwise.score.phrases import Phrase
from chordwise.theory.chord import Chord, Quality

Array = NDArray[np.float64]

# The weights and lengths here were set by trial against the labels of the corpus's training split.
_RARITY = {
    Quality.MAJOR: 0.0,
    Quality.MINOR: 0.0,
    Quality.DIMINISHED: 0.1,
    Quality.AUGMENTED: 0.8,
    Quality.DOMINANT_SEVENTH: -0.2,
    Quality.MAJOR_SEVENTH: 0.8,
    Quality.MINOR_SEVENTH: 0.5,
    Quality.HALF_DIMINISHED_SEVENTH: 0.3,
    Quality.DIMINISHED_SEVENTH: 0.08,
    Quality.FRENCH_SIXTH: 0.8,
}
_WORTH = {
    # for each beat
    "chord tone": -0.12,
    "other tone": -1.0,
    "root in bass": 0.3,
    "fifth in bass": -0.2,
    "unlike category": -0.2,
    "on the beat": 0.22,  # beats added to the length of notes there
    # for each chord
    "no root": -1.5,
    "no third": -1.25,
    "no fifth": -0.4,
    "no seventh": -2.0,
    "change on bar line": 0.3,
    "change on beat": -0.1,
    "change off beat": -0.9,
    "change with category": 0.4,
}
_CHORDS = tuple(Chord(root, quality) for quality in _RARITY for root in range(12))
_LONGEST = 12  # places where a chord could have changed
_LONGEST_NOTE = 2.0  # beats; a longer one is no better evidence


def _members() -> Array:
    """(chords, 4, 12): which pitch class is the root, third, fifth and seventh."""
    members = np.zeros((len(_CHORDS), 4, 12))
    for index, chord in enumerate(_CHORDS):
        members[index, range(len(chord.tones)), np.mod(chord.tones, 12)] = 1
    return members


_MEMBERS = _members()
_TONES = _MEMBERS.sum(axis=1)


@dataclass(frozen=True, eq=False)
class _Observations:
    """A row for each column of the grid."""

    sounding: Array  # (columns, 12), 0 or 1
    bass: Array  # (columns, 12), one 1 in a row
    expected: Array  # (columns, 12), by the category
    weights: Array
    changes: Array  # the worth of a change of chord here; minus infinity where none may fall


def name_chords(
    grid: Grid, phrases: Sequence[Phrase], stays: Sequence[Stay]
) -> list[tuple[int, Chord]]:
    """Each harmony's first column and its chord, spelled as in the score, in root position."""
    home = phrases[0].key_signature
    evidence = _gather(grid, stays, home)
    edges = [*np.searchsorted(grid.onsets, [phrase.onset for phrase in phrases]), len(grid)]
    found: list[tuple[int, int]] = []
    for start, stop in pairwise(edges):
        for column, index in _name_phrase(evidence, start, stop):
            if not found or column == start or found[-1][1] != index:
                found.append((column, index))
    columns = [column for column, _ in found]
    written = np.add.reduceat((grid.written > 0) * evidence.weights[:, None], columns)
    return [
        (column, _spell(_CHORDS[index].transposed(home), dict(enumerate(row, grid.flattest))))
        for (column, index), row in zip(found, written.tolist(), strict=True)
    ]


def sounding_classes(grid: Grid, home: int = 0) -> Array:
    """(columns, 12): 1 where a pitch class sounds, in order of fifths from `home`."""
    spellings = grid.flattest + np.arange(grid.written.shape[1])
    sounding: Array = np.minimum(grid.written @ np.eye(12)[(spellings - home) % 12], 1)
    return sounding


def _gather(grid: Grid, stays: Sequence[Stay], home: int) -> _Observations:
    stay = np.searchsorted([stay.onset for stay in stays], grid.onsets, side="right") - 1
    semitones = (np.arange(12) + home) * 7 % 12
    new_stay, new_bar = np.diff(stay, prepend=-1) != 0, np.diff(grid.bars, prepend=-1) != 0
    on_beat = grid.beats % 1 == 0
    new_beat = new_bar | (np.diff(grid.beats // 1, prepend=0) != 0)
    changes = np.select(
        [new_bar, on_beat, new_stay | new_beat | (grid.beats % 1 == 0.5)],
        [_WORTH[f"change {place}"] for place in ("on bar line", "on beat", "off beat")],
        -np.inf,
    )
    return _Observations(
        sounding_classes(grid, home),
        np.eye(12)[(grid.bass - home) % 12],
        np.array([stay.chroma for stay in stays])[stay][:, semitones],
        np.minimum(grid.lengths, _LONGEST_NOTE) + _WORTH["on the beat"] * on_beat,
        changes + _WORTH["change with category"] * new_stay,
    )


def _name_phrase(evidence: _Observations, start: int, stop: int) -> list[tuple[int, int]]:
    """(column, index in `_CHORDS`) for each harmony of a phrase."""
    columns = slice(start, stop)
    changes = np.append(0, evidence.changes[start + 1 : stop])
    places = np.flatnonzero(np.isfinite(changes))
    by_tone = np.where(_TONES, _WORTH["chord tone"], _WORTH["other tone"])
    by_bass = _WORTH["root in bass"] * _MEMBERS[:, 0] + _WORTH["fifth in bass"] * _MEMBERS[:, 2]
    sounding = evidence.sounding[columns]
    fits = sounding @ by_tone.T + evidence.bass[columns] @ by_bass.T
    fits += _WORTH["unlike category"] * (1 - 2 * evidence.expected[columns]) @ _TONES.T
    fits = np.add.reduceat(fits * evidence.weights[columns, None], places)
    absent = block_sums(np.add.reduceat(sounding, places), _LONGEST) == 0
    lacks = np.array([_WORTH[f"no {member}"] for member in ("root", "third", "fifth", "seventh")])
    scores = block_sums(fits, _LONGEST) + absent @ (lacks @ _MEMBERS).T
    scores = (scores - np.repeat(list(_RARITY.values()), 12)).round(6)
    blocks, _ = best_partition(scores.max(axis=2, keepdims=True) + changes[places, None, None])
    return [
        (start + int(places[b.start]), int(scores[b.start, b.stop - b.start - 1].argmax()))
        for b in blocks
    ]


def _spell(chord: Chord, written: dict[int, float]) -> Chord:
    """The enharmonic form of a chord that agrees best with the spelling of its notes."""
    sound = {tone % 12 for tone in chord.tones}
    written = {tone: weight for tone, weight in written.items() if weight and tone % 12 in sound}
    candidates = [
        Chord(tone - interval, quality)
        for step, quality in _twins(chord.quality)
        for tone in written
        for interval in quality.intervals
        if (tone - interval - chord.root - step) % 12 == 0
    ]
    best = max(
        candidates or [chord], key=lambda twin: sum(written.get(tone, 0) for tone in twin.tones)
    )
    if best.quality is Quality.GERMAN_SIXTH and not written.get(best.tones[3]):
        return Chord(best.root, Quality.ITALIAN_SIXTH)
    return best


@cache
def _twins(quality: Quality) -> list[tuple[int, Quality]]:
    """The chords that can sound like one on C, itself first, as (root modulo 12, quality).

    A diminished triad may be a diminished seventh that lacks a note, as its spelling will show.
    """
    sounds = [Chord(0, quality).pitch_classes]
    if quality is Quality.DIMINISHED:
        sounds.append(Chord(0, Quality.DIMINISHED_SEVENTH).pitch_classes)
    return [
        (root, other)
        for other in Quality
        for root in range(12)
        if Chord(root, other).pitch_classes in sounds
    ]
