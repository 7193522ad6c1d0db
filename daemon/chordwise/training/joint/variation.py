"""Rearrangements of a piece that leave its analysis true, so that it cannot be learned by heart."""

from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from chordwise.score import Bar, Score
from chordwise.score.slices import slice_score
from chordwise.training.corpus import Piece

_BARS_ALIKE = 4  # that are rearranged in the same way
_OTHER_METRES = {(4, 4): (2, 2), (2, 2): (4, 4), (2, 4): (4, 8), (4, 2): (2, 1)}


def vary(piece: Piece, random: np.random.Generator) -> Piece:
    """Thin the upper parts, move them by octaves, double the bass and count other beats."""
    score = piece.score
    notes = score.notes.copy()
    section = np.searchsorted(score.bar_onsets, notes["onset"], side="right") // _BARS_ALIKE
    line = section * (int(notes["staff"].max()) + 1) + notes["staff"]
    is_bass, floor = _bass_line(score)

    def chosen(groups: NDArray[np.int64], values: list[float]) -> NDArray[np.float64]:
        return np.asarray(random.choice(values, groups.max() + 1)[groups])

    moved = notes["pitch"] + chosen(line, [-12, 0, 0, 12])
    notes["pitch"] = np.where(~is_bass & (moved > floor), moved, notes["pitch"])
    spared = random.random(len(notes)) >= chosen(line, [0, 0.15, 0.4, 0.8])
    doubled = notes[is_bass & (chosen(section, [0, 0, 0, 1]) > 0)]
    doubled["pitch"] -= 12
    notes = np.concatenate([notes[spared | is_bass | _states_chord(piece)], doubled])
    bars = map(_recounted, score.bars) if random.random() < 0.3 else score.bars
    return replace(piece, score=Score.build(notes, bars, score.ticks_per_quarter))


def _bass_line(score: Score) -> tuple[NDArray[np.bool_], NDArray[np.int64]]:
    """For each note, whether it is ever the lowest, and the highest bass that it sounds over."""
    slices = slice_score(score)
    lowest = slices.note_index[np.searchsorted(slices.slice_index, np.arange(len(slices)))]
    is_bass = np.zeros(len(score.notes), dtype=np.bool_)
    is_bass[lowest] = True
    floor = np.zeros(len(score.notes), dtype=np.int64)
    np.maximum.at(floor, slices.note_index, score.notes["pitch"][lowest][slices.slice_index])
    return is_bass, floor


def _states_chord(piece: Piece) -> NDArray[np.bool_]:
    """Whether each note is the first under its label to sound one of the chord's tones."""
    notes = piece.score.notes
    tones = np.zeros((len(piece.harmonies) + 1, 12), dtype=np.bool_)
    for row, harmony in zip(tones[1:], piece.harmonies, strict=True):
        row[list(harmony.numeral.chord.pitch_classes if harmony.numeral else ())] = True
    onsets = [harmony.onset for harmony in piece.harmonies]
    first, last = (
        np.searchsorted(onsets, ticks, side="right")
        for ticks in (notes["onset"], notes["onset"] + notes["duration"] - 1)
    )
    cells = 12 * first + notes["pitch"] % 12
    states = np.zeros(len(notes), dtype=np.bool_)
    states[np.unique(cells, return_index=True)[1]] = True
    return np.asarray(states & tones.ravel()[cells] | (first != last))


def _recounted(bar: Bar) -> Bar:
    beats, beat_type = _OTHER_METRES.get((bar.beats, bar.beat_type), (bar.beats, bar.beat_type))
    return replace(bar, beats=beats, beat_type=beat_type)
