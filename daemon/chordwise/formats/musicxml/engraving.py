"""Plain MusicXML from the notes of a Score alone, with its bars, staves and chord symbols.

The notes of a staff are dealt into at most four voices, and a tuplet always fills one quarter note.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from chordwise.formats.common.written import QUARTER, Event, Head, Staff, WrittenScore
from chordwise.formats.musicxml.writer import needed_tuplet, write_score
from chordwise.score import Score

_VOICES = 4


class _BarNote(NamedTuple):
    """A note within one bar, timed in quarter notes from the bar line."""

    start: Fraction
    end: Fraction
    pitch: int
    fifths: int
    tied: bool
    ties_on: bool
    fermata: bool


def write_musicxml(score: Score) -> bytes:
    written = WrittenScore("score")
    written.staves = [Staff() for _ in range(int(score.notes["staff"].max(initial=0)) + 1)]
    for (staff, index), notes in _notes(score).items():
        length = score.quarters(score.bars[index].duration)
        for number, voice in enumerate(_voices(notes)):
            written.staves[staff].bars[index][number] = list(_events(voice, length, number))
    return write_score(written, score)


def _notes(score: Score) -> dict[tuple[int, int], list[_BarNote]]:
    """The notes of each staff and bar, cut at the bar lines."""
    rows = score.notes.tolist()
    continued = {(onset, pitch, staff) for onset, _, pitch, _, staff, _, tied, _ in rows if tied}
    notes = defaultdict(list)
    for onset, duration, pitch, fifths, staff, _, tied, fermata in rows:
        end = onset + duration
        for index in range(score.bar_index(onset), score.bar_index(end - 1) + 1):
            bar = score.bars[index]
            start, stop = max(onset - bar.onset, 0), min(end - bar.onset, bar.duration)
            ties_on = bar.onset + stop < end or (end, pitch, staff) in continued
            times = score.quarters(start), score.quarters(stop)
            held = tied or onset < bar.onset
            notes[staff, index].append(_BarNote(*times, pitch, fifths, held, ties_on, fermata))
    return notes


def _voices(notes: Sequence[_BarNote]) -> list[list[_BarNote]]:
    """Notes of one length make a chord. What fits nowhere else overlaps in the last voice."""
    voices: list[list[_BarNote]] = [[] for _ in range(_VOICES)]
    for note in sorted(notes, key=lambda note: (note.start, -note.pitch)):
        fitting = (
            voice
            for voice in voices
            if not voice
            or voice[-1].end <= note.start
            or (voice[-1][:2] == note[:2] and voice[-1].pitch != note.pitch)
        )
        next(fitting, voices[-1]).append(note)
    return list(filter(None, voices))


def _events(voice: Sequence[_BarNote], length: Fraction, number: int) -> Iterator[Event]:
    cuts = {Fraction(0), length, *(time for note in voice for time in note[:2])}
    tuplets = {int(cut) for cut in cuts if needed_tuplet(cut) > 1}
    cuts |= {min(Fraction(beat + side), length) for beat in tuplets for side in (0, 1)}
    for start, end in pairwise(sorted(cuts)):
        notes = [note for note in reversed(voice) if note.start <= start < note.end]
        heads = [
            Head(it.pitch, it.fifths, it.tied or it.start < start, it.ties_on or it.end > end)
            for it in notes
        ]
        marks = ["fermata"] * any(note.fermata and note.end == end for note in notes)
        yield Event(start * QUARTER, (end - start) * QUARTER, heads, hidden=number > 0, marks=marks)
