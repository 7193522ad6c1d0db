"""What the network sees: one step for each onset.

Nothing here depends on the order of parts or on absolute pitch. Ties are not used either, because
MuseScore 3.2 hides them, and a score should get the same labels in the plugin as from its file.
"""

from dataclasses import dataclass
from enum import IntEnum, auto

import numpy as np
from numpy.typing import NDArray

from chordwise.score import Score
from chordwise.score.slices import Slices, slice_score
from chordwise.theory.pitch import pitch_class

Floats = NDArray[np.float32]
Integers = NDArray[np.int64]

STEP_FEATURES = 20
_SPELLING_REACH = 40  # notes on either side, against whose mean a spelling is sharp or flat


class Channel(IntEnum):
    """What is said of each pitch class at each step."""

    SOUNDING = 0
    STRUCK = auto()
    BASS = auto()
    TOP = auto()
    REGISTER = auto()
    NEAR_BASS = auto()
    LENGTH = auto()
    DOUBLING = auto()
    SPELLING = auto()
    STEP_FROM_BELOW = auto()
    STEP_FROM_ABOVE = auto()
    STEP_UP = auto()
    STEP_DOWN = auto()
    BEAT_BASS = auto()
    BEAT_SHARE = auto()
    BAR_BASS = auto()
    BAR_SHARE = auto()
    PIECE_SHARE = auto()
    FINAL_BASS = auto()
    SIGNATURE = auto()


@dataclass(frozen=True, eq=False)
class Features:
    """`pitches` is (step, pitch class, channel), `steps` is (step, feature), the rest (step,)."""

    origin: int
    slices: Slices
    pitches: Floats
    steps: Floats
    beats: Floats  # the length of each step


def extract_features(score: Score) -> Features:
    """The features of a score that has notes."""
    slices = slice_score(score)
    notes = score.notes
    origin = int(notes["pitch"][0]) % 12
    metre = _Metre.of(score, slices)
    pitches = np.zeros((len(slices), 12, len(Channel)), dtype=np.float32)
    classes = (notes["pitch"].astype(np.int64) - origin) % 12
    fifths = notes["fifths"].astype(np.int64) - int(notes["fifths"][0])
    step_starts = np.searchsorted(notes["onset"], slices.onsets)
    centres = _moving_mean(fifths, step_starts)
    lowest = _describe_notes(pitches, score, slices, classes, metre)
    step, note = slices.slice_index, slices.note_index
    sharpness = (fifths[note] - centres[step]) / 4
    pitches[step, classes[note], Channel.SPELLING] = sharpness.clip(-3, 3)

    bass_classes = (lowest - origin) % 12
    sounding = pitches[:, :, Channel.SOUNDING] * slices.durations[:, None]
    for groups, bass, share in (
        (metre.beat_number, Channel.BEAT_BASS, Channel.BEAT_SHARE),
        (metre.bar, Channel.BAR_BASS, Channel.BAR_SHARE),
    ):
        _, starts, group = np.unique(groups, return_index=True, return_inverse=True)
        deepest = (np.minimum.reduceat(lowest, starts) - origin) % 12
        pitches[np.arange(len(slices)), deepest[group], bass] = 1
        totals = np.add.reduceat(sounding, starts)
        pitches[:, :, share] = (totals / totals.max(axis=1, keepdims=True))[group]
    pitches[:, :, Channel.PIECE_SHARE] = sounding.sum(axis=0) / sounding.sum(axis=0).max()
    pitches[:, bass_classes[-1], Channel.FINAL_BASS] = 1
    signatures = np.array([pitch_class(bar.key_signature) for bar in score.bars])[metre.bar]
    pitches[np.arange(len(slices)), (signatures - origin) % 12, Channel.SIGNATURE] = 1

    beats = (slices.durations / metre.beat).astype(np.float32)
    steps = _describe_steps(score, slices, metre, step_starts)
    return Features(origin, slices, pitches, steps, beats)


@dataclass(frozen=True, eq=False)
class _Metre:
    """For each step: its bar, and the ticks of its beat, of a full bar and since the downbeat."""

    bar: Integers
    beat: NDArray[np.float64]
    length: NDArray[np.float64]
    position: NDArray[np.float64]
    compound: NDArray[np.bool_]

    @classmethod
    def of(cls, score: Score, slices: Slices) -> "_Metre":
        quarter = score.ticks_per_quarter
        starts = np.array(score.bar_onsets)
        bar = (np.searchsorted(starts, slices.onsets, side="right") - 1).clip(0)
        beat = np.array([float(each.beat_length) * quarter for each in score.bars])
        unit = np.array([4 * quarter / each.beat_type for each in score.bars])
        length = unit * [each.beats for each in score.bars]
        leads = np.array([float(lead * quarter) if lead else 0.0 for lead in score.bar_leads])
        position = slices.onsets - starts[bar] + leads[bar]
        return cls(bar, beat[bar], length[bar], position, (beat != unit)[bar])

    @property
    def beat_number(self) -> Integers:
        """A number that rises with each beat of the score."""
        within = (self.position // self.beat).astype(np.int64)
        number: Integers = self.bar * (within.max() + 1) + within
        return number


def _moving_mean(values: Integers, at: Integers) -> NDArray[np.float64]:
    sums = np.concatenate([[0], values.cumsum()])
    left, right = (at - _SPELLING_REACH).clip(0), (at + _SPELLING_REACH).clip(max=len(values))
    means: NDArray[np.float64] = (sums[right] - sums[left]) / (right - left)
    return means


def _describe_notes(
    pitches: Floats, score: Score, slices: Slices, classes: Integers, metre: _Metre
) -> Integers:
    """Fill in the channels that come from single notes, and return each step's lowest pitch."""
    notes = score.notes
    step, note = slices.slice_index, slices.note_index
    every_step = np.arange(len(slices))
    midi = notes["pitch"].astype(np.int64)
    first = np.searchsorted(step, every_step)
    last = np.append(first[1:], len(step)) - 1
    lowest = midi[note[first]]
    cell = step * 12 + classes[note]

    def most(channel: Channel, values: NDArray[np.generic]) -> None:
        largest = np.zeros(len(slices) * 12, dtype=np.float32)
        np.maximum.at(largest, cell, values.astype(np.float32))
        pitches[:, :, channel] = largest.reshape(-1, 12)

    counts = np.bincount(cell, minlength=len(slices) * 12).reshape(-1, 12)
    pitches[:, :, Channel.SOUNDING] = counts > 0
    pitches[:, :, Channel.DOUBLING] = (counts - 1).clip(0, 3) / 2
    pitches[every_step, classes[note[first]], Channel.BASS] = 1
    pitches[every_step, classes[note[last]], Channel.TOP] = 1
    most(Channel.STRUCK, notes["onset"][note] == slices.onsets[step])
    height = midi - midi[0]
    most(Channel.REGISTER, ((height.mean() + 24 - height) / 24).clip(0, 3)[note])
    most(Channel.NEAR_BASS, np.exp((lowest[step] - midi[note]) / 8))
    most(
        Channel.LENGTH, np.log2(1 + 8 * notes["duration"][note] / metre.length[step]).clip(0, 4) / 2
    )

    # A step is judged by pitch alone, since voices are too unevenly encoded to follow.
    begins = np.searchsorted(slices.onsets, notes["onset"])
    ends = np.searchsorted(slices.onsets, notes["onset"] + notes["duration"])
    row = midi - midi.min() + 2
    beginning, ending = np.zeros((2, len(slices) + 1, row.max() + 3), dtype=np.bool_)
    beginning[begins, row] = ending[ends, row] = True
    for channel, grid, when, way in (
        (Channel.STEP_FROM_BELOW, ending, begins, -1),
        (Channel.STEP_FROM_ABOVE, ending, begins, 1),
        (Channel.STEP_UP, beginning, ends, 1),
        (Channel.STEP_DOWN, beginning, ends, -1),
    ):
        most(channel, (grid[when, row + way] | grid[when, row + 2 * way])[note])
    return lowest


def _describe_steps(score: Score, slices: Slices, metre: _Metre, starts: Integers) -> Floats:
    notes = score.notes
    durations = slices.durations
    index = np.arange(len(slices))
    beat, bar = metre.position / metre.beat, metre.position / metre.length
    held = np.maximum.accumulate(notes["onset"] + notes["duration"])
    sounded = held[np.append(starts[1:], len(notes)) - 1] - slices.onsets
    division = np.where(metre.compound, 3, 2)

    def on(grid: NDArray[np.float64]) -> NDArray[np.bool_]:
        near: NDArray[np.bool_] = np.abs(grid - grid.round()) < 1e-4
        return near

    # `repertoire` and `training.joint.batches` pick some of these by their place.
    columns = [
        np.log2(durations / score.ticks_per_quarter) / 2,
        np.log2(durations / metre.beat) / 2,
        np.log2(4 * durations / metre.length) / 2,
        np.log2(durations / np.median(durations)) / 2,
        on(bar),
        on(2 * bar) & on(beat),
        on(beat),
        on(division * beat),
        on(2 * division * beat),
        np.sin(2 * np.pi * bar),
        np.cos(2 * np.pi * bar),
        metre.compound,
        on(metre.length / metre.beat / 3),
        np.log2(metre.length / metre.beat) / 2,
        (1 - sounded / durations).clip(0),
        np.log2(np.bincount(slices.slice_index)) / 2,
        np.logical_or.reduceat(notes["fermata"], starts),
        np.exp(-index / 4),
        np.exp(-index[::-1] / 4),
        np.full(len(slices), np.log2(len(slices)) / 4),
    ]
    steps: Floats = np.stack(columns, axis=1).clip(-4, 4).astype(np.float32)
    return steps
