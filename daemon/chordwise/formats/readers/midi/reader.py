"""A MIDI file to a Score.

Each channel of each track is a staff, or two if it spans a keyboard's range. Channel 10 is drums.
Time is counted by the file's own beats, so a performance must have been recorded to a click.
"""

from bisect import bisect_right
from collections import defaultdict, deque
from dataclasses import dataclass, field
from typing import TypeAlias

import numpy as np
from music21 import midi
from numpy.typing import NDArray

from chordwise.errors import ChordwiseError
from chordwise.formats.common.draft import Draft
from chordwise.formats.readers.midi.rhythm import UNIT, quantise
from chordwise.formats.readers.midi.spelling import fitting_signature, spell_pitches
from chordwise.formats.readers.notation import music21_errors
from chordwise.score import Score, limits

_DRUMS = 10
_MIDDLE_C = 60
_KEYBOARD_RANGE = 36  # semitones

_Played: TypeAlias = tuple[float, float, int]  # onset and end in quarter notes, and pitch


@dataclass(slots=True)
class _Events:
    """Signatures are keyed by their time in steps of `UNIT`."""

    channels: list[list[_Played]] = field(default_factory=list)
    metres: dict[int, tuple[int, int]] = field(default_factory=dict)
    signatures: dict[int, int] = field(default_factory=dict)


def read_midi(data: bytes) -> Score:
    events = _parse(data)
    notes = _written_notes(events.channels)
    onsets, ends, pitches, _ = notes.T
    draft = Draft(UNIT)
    lines = _add_bars(draft, events.metres, int(ends.max(initial=0)))
    signatures = _signatures(events.signatures, lines[:-1], pitches)
    for bar, signature in zip(draft.bars, signatures, strict=True):
        bar.key_signature = signature

    first_bars = np.searchsorted(lines, onsets, side="right") - 1
    draft.count_notes(int((np.searchsorted(lines, ends) - first_bars).sum()))
    spellings = spell_pitches(pitches, onsets / UNIT, first_bars, np.array(signatures, np.int64))
    for onset, end, pitch, staff, index, fifths in np.c_[notes, first_bars, spellings].tolist():
        start = onset
        while start < end:
            stop = min(end, lines[index + 1])
            row = (
                start - lines[index],
                stop - start,
                pitch,
                fifths,
                staff,
                0,
                start > onset,
                False,
            )
            draft.bars[index].rows.append(row)
            start, index = stop, index + 1
    return draft.finish()


def _parse(data: bytes) -> _Events:
    _check_complete(data)
    file = midi.MidiFile()
    events = _Events()
    with music21_errors("the MIDI file is damaged"):
        file.readstr(data)
        for track in file.tracks:
            _read_track(track, file.ticksPerQuarterNote, events)
    return events


def _check_complete(data: bytes) -> None:
    """music21 takes a track that stops midway for a whole one."""
    end = 14
    for _ in range(int.from_bytes(data[10:12])):
        end += 8 + int.from_bytes(data[end + 4 : end + 8])
    if end > len(data):
        raise ChordwiseError("the MIDI file is cut short")
    if data[8:10] == b"\0\2" or data[12] & 0x80:
        raise ChordwiseError("MIDI of type 2, or timed in seconds, has no bars; save it as type 1")


def _read_track(track: midi.MidiTrack, ticks_per_quarter: int, events: _Events) -> None:
    channels: defaultdict[int, list[_Played]] = defaultdict(list)
    held: defaultdict[tuple[int, int], deque[float]] = defaultdict(deque)
    tick, now = 0, 0.0
    for event in track.events:
        if event.isDeltaTime():
            tick += event.time
            now = tick / ticks_per_quarter
        elif event.isNoteOn() or event.isNoteOff():
            channel, pitch = event.channel, event.pitch or 0
            if event.isNoteOn():
                held[channel, pitch].append(now)
            elif held[channel, pitch]:
                channels[channel].append((held[channel, pitch].popleft(), now, pitch))
        elif isinstance(event.data, bytes) and len(event.data) >= 2:
            if event.type == midi.MetaEvents.TIME_SIGNATURE and event.data[0] and event.data[1] < 6:
                events.metres[round(now * UNIT)] = (event.data[0], 2 ** event.data[1])
            elif event.type == midi.MetaEvents.KEY_SIGNATURE:
                sharps = int.from_bytes(event.data[:1], signed=True)
                events.signatures.setdefault(round(now * UNIT), max(min(sharps, 7), -7))
    for (channel, pitch), onsets in held.items():
        channels[channel] += [(onset, min(now, onset + 4), pitch) for onset in onsets]
    events.channels += [notes for it, notes in sorted(channels.items()) if notes and it != _DRUMS]


def _written_notes(channels: list[list[_Played]]) -> NDArray[np.int64]:
    """Onset, end, pitch and staff of each note, in order of onset."""
    blocks, staff = [np.empty((0, 4), np.int64)], 0
    for played in channels:
        onsets, ends, pitches = np.array(played).T
        limits.check_count(ends.max(), limits.MAX_QUARTERS, "quarter notes of music")
        wide = np.ptp(pitches) > _KEYBOARD_RANGE and pitches.min() < _MIDDLE_C <= pitches.max()
        staves = staff + wide * (pitches < _MIDDLE_C)
        blocks.append(np.c_[*quantise(onsets, ends), pitches, staves].astype(np.int64))
        staff += 1 + wide
    notes = np.unique(np.vstack(blocks), axis=0)
    return notes[np.argsort(notes[:, 0], kind="stable")]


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
