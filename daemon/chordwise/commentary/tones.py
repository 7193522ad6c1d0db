"""Non-chord tones, named by how their line reaches and leaves them.

===============  =========================  =====================================
passing          by step                    by step, the same way
neighbour        by step                    by step, back (or round, as a turn)
suspension       held from the last chord   by step, perhaps after one ornament
pedal            held from the last chord   held on, or left by leap in the bass
anticipation     any way                    held into a chord that it belongs to
appoggiatura     by leap or after a rest    by step
===============  =========================  =====================================

Anything else, such as an escape tone, is "other". "Held" includes struck again. A notehead that
lasts through several labels is listed under each one that it does not belong to.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from chordwise.analysis import NonChordTone
from chordwise.commentary.lines import Flags, Indices, steps, trace_lines
from chordwise.score import Score
from chordwise.theory.pitch import pitch_class, pitch_name

_KINDS = ("suspension", "pedal", "anticipation", "passing", "neighbour", "appoggiatura", "other")


def sort_notes(
    score: Score, onsets: Indices, chords: Sequence[Sequence[int]]
) -> tuple[list[tuple[NonChordTone, ...]], NDArray[np.bool_]]:
    """For each label its non-chord tones, and (labels, 12) which pitch classes sound during it.

    `onsets` are the labels' ticks, and `chords` their spelled notes.
    """
    notes = score.notes
    member = np.zeros((len(chords), 12), dtype=np.bool_)
    sizes = [len(chord) for chord in chords]
    tones = [pitch_class(tone) for chord in chords for tone in chord]
    member[np.repeat(np.arange(len(chords)), sizes), tones] = True

    if not len(notes):
        return [()] * len(chords), np.zeros_like(member)
    first = np.maximum(np.searchsorted(onsets, notes["onset"], side="right") - 1, 0)
    counts = np.maximum(np.searchsorted(onsets, notes["onset"] + notes["duration"]) - first, 1)
    note = np.repeat(np.arange(len(notes)), counts)
    label = np.arange(len(note)) + np.repeat(first + counts - counts.cumsum(), counts)
    pitch = notes["pitch"][note]
    sounding = np.zeros_like(member)
    sounding[label, pitch % 12] = True
    lowest = np.full(len(chords), pitch.max())
    np.minimum.at(lowest, label, pitch)

    foreign = ~member[label, pitch % 12]
    is_bass = (pitch == lowest[label])[foreign]
    kinds = _name(score, note, foreign, counts, is_bass)
    found: list[list[NonChordTone]] = [[] for _ in chords]
    rows = notes[note[foreign]][["onset", "pitch", "fifths", "staff", "voice"]].tolist()
    for index, kind, row in zip(label[foreign].tolist(), kinds.tolist(), rows, strict=True):
        onset, midi, fifths, staff, voice = row
        name = pitch_name(fifths)
        found[index].append(
            NonChordTone(score.quarters(onset), midi, name, staff, voice, _KINDS[kind])
        )
    return list(map(tuple, found)), sounding


def _name(score: Score, note: Indices, foreign: Flags, counts: Indices, is_bass: Flags) -> Indices:
    """The place in `_KINDS` of each foreign piece.

    A piece is the part of a notehead that lies in one label. `note` gives each piece's note, in
    order, and `counts` the number of pieces of each note.
    """
    lines, pitch = trace_lines(score), score.notes["pitch"]
    own, last = np.arange(len(note)), counts.cumsum() - 1
    first = last - counts + 1
    alone_before, alone_after = lines.previous[note] == note, lines.following[note] == note
    before = np.where(alone_before, own, last[lines.previous[note]])
    before = np.where(own > first[note], own - 1, before)
    after = np.where(alone_after, own, first[lines.following[note]])
    after = np.where(own < last[note], own + 1, after)

    def run_end(neighbour: Indices) -> Indices:
        """The furthest foreign piece that repeats the pitch, found by doubling the stride."""
        end = np.where((pitch[note[neighbour]] == pitch[note]) & foreign[neighbour], neighbour, own)
        for _ in range(len(own).bit_length()):
            end, known = end[end], end
            if np.array_equal(end, known):
                break
        return end[foreign]

    start, end = before[run_end(before)], after[run_end(after)]
    this, source, goal = note[foreign], note[start], note[end]
    prepared = (pitch[source] == pitch[this]) & ~foreign[start]
    stays = (pitch[goal] == pitch[this]) & ~foreign[end]
    into, out = steps(score, source, this), steps(score, this, goal)
    next_goal, earlier = lines.following[goal], lines.previous[source]
    ornamented = ~is_bass & ~stays & (steps(score, this, next_goal) == -1)
    opens_turn = (into != 0) & (steps(score, goal, next_goal) == into) & foreign[end]
    closes_turn = (out != 0) & (steps(score, earlier, source) == out) & foreign[start]
    turn = (opens_turn & (pitch[next_goal] == pitch[source])) | (
        closes_turn & (pitch[earlier] == pitch[goal])
    )
    conditions = [
        prepared & ((out != 0) | ornamented),
        prepared & (stays | is_bass),
        stays,
        into * out == 1,
        (into * out == -1) | turn,
        out != 0,
    ]
    return np.select(conditions, list(range(len(conditions))), default=len(conditions))
