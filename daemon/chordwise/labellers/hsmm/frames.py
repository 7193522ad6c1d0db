"""What the HSMM observes: four frames to a beat, each holding a set of pitch classes.

In 4/4 a frame is a sixteenth note, as in Uehara (2022, section 4.1). Other metres are mapped onto
4/4 by the weight of their beats. A set is a mask of twelve bits, with C as the lowest.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from chordwise.score import Bar, Score
from chordwise.score.phrases import Phrase, split_phrases
from chordwise.support import deadline
from chordwise.theory.pitch import pitch_class

FRAMES_PER_BEAT = 4
POSITIONS = 4 * FRAMES_PER_BEAT
PITCH_SETS = 1 << 12
CHROMA = (np.arange(PITCH_SETS)[:, None] >> np.arange(12) & 1).astype(np.float32)

# Where frames begin, in twelfths of a beat. A dotted beat's last third is its upbeat.
_SIMPLE, _COMPOUND = np.array([0, 3, 6, 9]), np.array([0, 4, 8, 10])
# Frames stop this many beats after a notehead, so that a vast note or rest costs little.
_BEATS_FOLLOWED = 8


@dataclass(frozen=True, eq=False)
class PhraseFrames:
    """The frames of one phrase, transposed so that `signature` becomes no signature."""

    phrase: Phrase
    signature: int
    onsets: NDArray[np.float64]  # ticks, which a frame need not begin on exactly
    positions: NDArray[np.int64]  # sixteenths from the bar line in 4/4
    pitch_sets: NDArray[np.int64]

    def __len__(self) -> int:
        return len(self.onsets)

    def under(self, signature: int) -> "PhraseFrames":
        """The same music, read as if it had another key signature."""
        pitch_sets = transpose_sets(self.pitch_sets, self.signature - signature)
        return PhraseFrames(self.phrase, signature, self.onsets, self.positions, pitch_sets)


def frame_score(score: Score) -> list[PhraseFrames]:
    """A passage for each phrase, under its written key signature."""
    phrases = split_phrases(score)
    if not phrases:
        return []
    onsets, positions = _frame_places(score)
    pitch_sets = _sounding(score, onsets)
    passages = []
    for phrase in phrases:
        start = int(np.searchsorted(onsets, phrase.onset, side="right")) - 1
        frames = slice(start, int(np.searchsorted(onsets, phrase.end)))
        passage = PhraseFrames(phrase, 0, onsets[frames], positions[frames], pitch_sets[frames])
        passages.append(passage.under(phrase.key_signature))
    return passages


def transpose_sets(pitch_sets: NDArray[np.int64], interval: int) -> NDArray[np.int64]:
    """Pitch sets moved by an interval on the line of fifths.

    >>> bin(transpose_sets(np.array([0b000010010001]), 1)[0])  # C E G up a fifth
    '0b100010000100'
    """
    semitones = pitch_class(interval)
    return (pitch_sets << semitones | pitch_sets >> (12 - semitones)) & (PITCH_SETS - 1)


def by_length(passages: Sequence[PhraseFrames], size: int) -> list[list[int]]:
    """Indices in batches of passages of like length, which need little padding."""
    order = sorted(range(len(passages)), key=lambda index: len(passages[index]))
    return [order[start : start + size] for start in range(0, len(order), size)]


def _frame_places(score: Score) -> tuple[NDArray[np.float64], NDArray[np.int64]]:
    noteheads = score.onsets
    in_bars = np.split(noteheads, np.searchsorted(noteheads, score.bar_onsets[1:]))
    onsets, positions = [], []
    for bar, lead, ticks in zip(score.bars, score.bar_leads, in_bars, strict=True):
        deadline.check()
        beat = float(bar.beat_length * score.ticks_per_quarter)
        downbeat = bar.onset - float(lead * score.ticks_per_quarter)
        busy = ((np.append(ticks, bar.onset) - downbeat) // beat).astype(np.int64)
        beats = np.unique(busy[:, None] + np.arange(_BEATS_FOLLOWED))[:, None]
        twelfths = _COMPOUND if bar.beat_length.numerator % 3 == 0 else _SIMPLE
        starts = (downbeat + (12 * beats + twelfths) * beat / 12).ravel()
        places = (_beat_in_four(bar, beats) * FRAMES_PER_BEAT + np.arange(FRAMES_PER_BEAT)).ravel()
        first = int(np.searchsorted(starts, bar.onset, side="right")) - 1
        inside = slice(first, int(np.searchsorted(starts, bar.onset + bar.duration)))
        onsets.append(np.maximum(starts[inside], bar.onset))
        positions.append(places[inside])
    starts = np.concatenate(onsets)
    struck = np.searchsorted(starts, noteheads, side="right") - 1
    frames = np.arange(struck[0], len(starts))
    since = frames - struck[np.searchsorted(struck, frames, side="right") - 1]
    frames = frames[since < _BEATS_FOLLOWED * FRAMES_PER_BEAT]
    return starts[frames], np.concatenate(positions)[frames]


def _beat_in_four(bar: Bar, beats: NDArray[np.int64]) -> NDArray[np.int64]:
    """The beat of 4/4, from 0, that weighs as much as each beat of the bar."""
    count = int(bar.metre_length / bar.beat_length)
    beats = beats % count
    return np.where(beats == 0, 0, np.where(beats == count - 1, 3, 2 - beats % 2))


def _sounding(score: Score, onsets: NDArray[np.float64]) -> NDArray[np.int64]:
    notes = score.notes
    first = np.searchsorted(onsets, notes["onset"], side="right") - 1
    stop = np.searchsorted(onsets, notes["onset"] + notes["duration"])
    changes = np.zeros((len(onsets) + 1, 12), dtype=np.int64)
    np.add.at(changes, (first, notes["pitch"] % 12), 1)
    np.add.at(changes, (stop, notes["pitch"] % 12), -1)
    pitch_sets: NDArray[np.int64] = (changes.cumsum(axis=0)[:-1] > 0) @ (1 << np.arange(12))
    return pitch_sets


def side_by_side(
    passages: Sequence[PhraseFrames],
) -> tuple[NDArray[np.int64], NDArray[np.int64], NDArray[np.float32]]:
    """Pitch sets and positions (frames, passages), padded with 0, and histograms (passages, 12).

    A histogram has the share of frames in which each pitch class sounds.
    """
    pitch_sets, positions = np.zeros((2, max(map(len, passages)), len(passages)), dtype=np.int64)
    for place, passage in enumerate(passages):
        pitch_sets[: len(passage), place] = passage.pitch_sets
        positions[: len(passage), place] = passage.positions
    return pitch_sets, positions, np.stack([CHROMA[it.pitch_sets].mean(axis=0) for it in passages])
