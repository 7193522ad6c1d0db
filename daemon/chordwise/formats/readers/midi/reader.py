"""A MIDI file to a Score.

Each channel of each track is a staff, or two if it spans a keyboard's range. Time is counted by
the file's own beats from its first tick, so a performance must have been recorded to a click.
"""

from bisect import bisect_right
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from chordwise.formats.common.draft import Draft
from chordwise.formats.common.ties import add_tied
from chordwise.formats.readers.midi.events import parse_midi
from chordwise.formats.readers.midi.playing import PlayedLine, played_lines
from chordwise.formats.readers.midi.rhythm import UNIT, follows_click, quantise
from chordwise.formats.readers.midi.spelling import fitting_signature, spell_pitches
from chordwise.score import Score, limits

_MIDDLE_C = 60
_KEYBOARD_RANGE = 36  # semitones


def read_midi(data: bytes) -> Score:
    file = parse_midi(data)
    draft = Draft(UNIT)
    played = list(played_lines(file, lambda problem: draft.warn(problem, 0)))
    notes = _written_notes(played)
    onsets, ends, pitches, _ = notes.T
    if played and not follows_click(np.concatenate([line.onsets for line in played])):
        draft.warn("the performance follows no click, so its bars and beats mean nothing", 0)

    step = UNIT / file.ticks_per_quarter
    metres = {round(t * step): it for track in file.tracks for t, it in track.metres.items()}
    keys = {
        round(tick * step): sharps
        for track in reversed(file.tracks)
        for tick, sharps in track.key_signatures.items()
    }
    lines = _add_bars(draft, metres, int(ends.max(initial=0)))
    signatures = _signatures(keys, lines[:-1], pitches)
    for bar, signature in zip(draft.bars, signatures, strict=True):
        bar.key_signature = signature

    first_bars = np.searchsorted(lines, onsets, side="right") - 1
    limits.check_count((np.searchsorted(lines, ends) - first_bars).sum(), limits.MAX_NOTES, "notes")
    spellings = spell_pitches(pitches, onsets / UNIT, first_bars, np.array(signatures, np.int64))
    for onset, end, pitch, staff, fifths in np.c_[notes, spellings].tolist():
        add_tied(draft, lines, (onset, end - onset, pitch, fifths, staff, 0, False, False))
    return draft.finish()


def _written_notes(played: Sequence[PlayedLine]) -> NDArray[np.int64]:
    """Onset, end, pitch and staff of each note, in order of onset."""
    blocks, staff = [np.empty((0, 4), np.int64)], 0
    for line in played:
        pitches = line.pitches
        limits.check_count(line.ends.max(), limits.MAX_QUARTERS, "quarter notes of music")
        low, high = int(pitches.min()), int(pitches.max())
        wide = high - low > _KEYBOARD_RANGE and low < _MIDDLE_C <= high
        blocks.append(np.c_[*quantise(line), pitches, staff + wide * (pitches < _MIDDLE_C)])
        staff += 1 + wide
    notes = np.vstack(blocks)
    notes = notes[np.lexsort(notes.T[::-1])]
    onsets, _, pitches, staves = notes.T
    strokes = (onsets * 128 + pitches) * (staff + 1) + staves  # of a doubled one, the longest stays
    return notes[np.sort(len(notes) - 1 - np.unique(strokes[::-1], return_index=True)[1])]


def _add_bars(draft: Draft, metres: dict[int, tuple[int, int]], end: int) -> list[int]:
    """Make bars up to a time, and give the times of their lines.

    Notation programs write a pickup as one bar in a shorter metre.
    """
    metres = {0: (4, 4)} | metres
    changes = sorted(metres)
    lengths = {time: 4 * UNIT * beats // beat_type for time, (beats, beat_type) in metres.items()}
    pickup = len(changes) > 1 and changes[1] <= lengths[0] and changes[1] < lengths[changes[1]]
    lines = [0]
    while (now := lines[-1]) < end:
        following = bisect_right(changes, now)
        bar = draft.bar(len(draft.bars), str(len(lines) - pickup))
        bar.metre = metres[changes[1] if pickup and not now else changes[following - 1]]
        line = min([now + lengths[changes[following - 1]], *changes[following : following + 1]])
        bar.length = line - now
        lines.append(line)
    return lines


def _signatures(given: dict[int, int], lines: list[int], pitches: NDArray[np.int64]) -> list[int]:
    """The signature of each bar. C major throughout is what sequencers write when not told."""
    if not any(given.values()):
        return [fitting_signature(pitches)] * len(lines)
    times = sorted(given)
    return [given[times[max(bisect_right(times, line) - 1, 0)]] for line in lines]
