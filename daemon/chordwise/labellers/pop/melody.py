"""Chords for a bare melody: plain ones in root position, at most one to each half of a bar."""

import numpy as np

from chordwise.labellers.joint.features import Channel, Features, Floats
from chordwise.labellers.joint.lattice import FORBIDDEN
from chordwise.labellers.joint.shape import IMPOSSIBLE, Scores
from chordwise.score import Score
from chordwise.score.slices import Slices
from chordwise.theory.chord_types import CHORD_TYPES, FAMILIES

_MOST_NOTES = 1.15  # sounding at a time, which leaves room for a few double stops or a cue
_LOWEST_CENTRE = 55  # a single line around a lower note is a bass, or a broken chord
_LEAST_STEPWISE = 0.25  # of its moves; a line with fewer is a broken chord
_HELD_BEATS, _HELD_TONIC = 2, 2.0  # the logit was set by trial, on the validation melodies
_UNPLAYABLE = np.array([kind.suffix not in ("", "m", "7", "m7") for kind in FAMILIES])
_RICH = np.array([kind not in FAMILIES for kind in CHORD_TYPES])


def is_melody(score: Score, slices: Slices) -> bool:
    pitches = score.notes["pitch"]
    moves = np.abs(np.diff(pitches))
    return bool(
        len(slices.note_index) <= _MOST_NOTES * len(slices)
        and pitches.mean() >= _LOWEST_CENTRE
        and (moves <= 2).sum() >= _LEAST_STEPWISE * len(moves)
    )


def rest_on_the_tonic(scores: Scores[Floats], features: Features) -> None:
    """Favour, in place, the tonic chord under a held tonic, which IV and vi would fit as well."""
    held = np.flatnonzero(features.beats >= _HELD_BEATS)
    tonics = features.pitches[held, :, Channel.TOP].argmax(axis=1)
    for minor in (0, 1):
        scores.degree[held, 2 * tonics + minor, 0] += _HELD_TONIC


def keep_playable(scores: Scores[Floats], score: Score, slices: Slices) -> None:
    """Rule out, in place, other chords and other places to change."""
    scores.chord[:, :, _UNPLAYABLE] += IMPOSSIBLE
    scores.chord[:, :, :, 1:] += IMPOSSIBLE
    scores.name[:, :, _RICH] += IMPOSSIBLE
    lines = []
    for bar, lead in zip(score.bars, score.bar_leads, strict=True):
        lines.append(bar.onset)
        half = (bar.metre_length / 2 - lead) * score.ticks_per_quarter
        if bar.metre_length / bar.beat_length % 2 == 0 and 0 < half < bar.duration:
            lines.append(bar.onset + int(half))
    part = np.searchsorted(lines, slices.onsets, side="right")
    scores.boundary[np.diff(part, prepend=-1) == 0] = FORBIDDEN
