"""Whether a score is classical music or a song.

A small network describes each onset by its harmony, its motion and its place in the bar, all
counted from the bass, and judges the mean of those descriptions. It sees neither spelling nor key
signature, which would tell it a MIDI file from a score rather than one style from another.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from pathlib import Path

import numpy as np

from chordwise.labellers import load_labeller
from chordwise.labellers.joint.features import Channel, Features, Floats, Integers
from chordwise.labellers.joint.recent import known_of
from chordwise.labellers.pop.melody import is_melody
from chordwise.labellers.weights import damaged, read_weights
from chordwise.score import Score
from chordwise.score.drills import spelled_chords
from chordwise.score.sections import split_sections
from chordwise.theory.symbols import split_symbol

NAME = "style"
_MOST_STEPS = 384  # spread over a section
_WRITTEN_SYMBOLS, _SUSPENDED_CHORD = 3.0, 2.0  # what they add to the log odds of a song
# The log odds that a song needs, by its number of onsets; set by trial on the validation splits. A
# short song could often be an exercise, whereas a long one leaves no doubt and a madrigal some.
_ONSETS, _NEEDED = (64, 192), (0.5, 2.9)
_SURE, _EXERCISE_ONSETS = 4.0, 96  # below both, the chords themselves are looked at
_DRILL_ONSETS = 3
_NO_ONE_KEY = 10  # pitch classes
_DOMINANT = 1  # roots are in fifths above the tonic
_SONG_MOVES = frozenset({(1, -1), (1, 2), (-2, -1), (-2, 0)})  # V to IV or ii, bVII to IV or I
_TEXTBOOK_SUFFIXES = frozenset({"", "m", "7", "dim", "dim7", "aug"})
_IN_BLOCK_CHORDS = ((2, "m7"), (2, "m7b5"), (-1, "6"), (1, "9"), (1, "7b9"))  # ii7, ii65 and V9
_SUSPENDED = [sum(2**it for it in chord) for chord in ((0, 5, 7), (0, 5, 10), (0, 5, 7, 10))]
_NOW = [
    *(Channel.SOUNDING, Channel.STRUCK, Channel.TOP, Channel.DOUBLING),
    *(Channel.BAR_SHARE, Channel.BAR_BASS, Channel.PIECE_SHARE, Channel.FINAL_BASS),
]
_NEXT = [Channel.SOUNDING, Channel.STRUCK, Channel.BASS, Channel.TOP]
_RHYTHM = [*range(14), 15, 17, 18]  # of the step features


@dataclass(frozen=True, eq=False)
class Classifier:
    """Three layers, each a matrix (outputs, inputs) and a bias. The first is run on every step."""

    layers: tuple[tuple[Floats, Floats], ...]

    def log_odds(self, steps: Floats) -> float:
        """Of a song, from `describe_steps`."""
        (describe, describe_bias), (combine, combine_bias), (judge, judge_bias) = self.layers
        mean = np.maximum(steps @ describe.T + describe_bias, 0).mean(axis=0)
        return float((judge @ np.maximum(combine @ mean + combine_bias, 0) + judge_bias)[0])


@lru_cache(maxsize=4)
def load(models: Path | None = None) -> Classifier:
    weights = read_weights(NAME, models)
    try:
        names = ((f"{layer}.weight", f"{layer}.bias") for layer in range(3))
        return Classifier(tuple((weights.arrays[a], weights.arrays[b]) for a, b in names))
    except KeyError as error:
        raise damaged(weights.path, f"no {error}") from error


def choose_style(score: Score, models: Path | None = None) -> str:
    """The sections of a score vote by their length. Symbols over one line or none are a song."""
    charted = any(not symbol.correction for symbol in score.symbols)
    sections = [section for _, section in split_sections(score, "classical")]
    if charted and len(score.notes) == len(score.onsets):
        return "pop"
    if not sections or (_is_homework(sections) and not charted):
        return "classical"
    features = [known_of(section).features for section in sections]
    odds = [
        load(models).log_odds(describe_steps(it)) + _SUSPENDED_CHORD * _repeats_a_suspension(it)
        for it in features
    ]
    lengths = [len(each.beats) for each in features]
    mean = np.average(odds, weights=lengths) + _WRITTEN_SYMBOLS * charted
    if mean <= np.interp(sum(lengths), _ONSETS, _NEEDED):
        return "classical"
    doubtful = not charted and mean < _SURE and max(lengths) <= _EXERCISE_ONSETS
    return "classical" if doubtful and _is_textbook(sections, models) else "pop"


def _is_homework(sections: Sequence[Score]) -> bool:
    """Whether there are several drills too short for parts of a song, or only chords to name."""
    short = len(sections) > 1 and all(len(it.onsets) <= _DRILL_ONSETS for it in sections)
    return short or all(map(_has_chords_to_name, sections))


def _has_chords_to_name(score: Score) -> bool:
    """Whether it is a row of different chords on one staff, with the notes of no one key."""
    chords, notes = spelled_chords(score), score.notes
    return (
        0 < len(chords) == len(set(chords))
        and len(set(notes["staff"].tolist())) == 1
        and len(set((notes["pitch"] % 12).tolist())) >= _NO_ONE_KEY
    )


def _repeats_a_suspension(features: Features) -> bool:
    """Whether a short piece strikes a sus4 chord twice running, which an exercise would resolve."""
    if len(features.beats) > _EXERCISE_ONSETS:
        return False
    pitches = features.pitches
    sounding = pitches[:, :, Channel.SOUNDING]
    intervals = np.take_along_axis(sounding, _from_bass(pitches), axis=1) @ 2 ** np.arange(12)
    suspended = np.isin(intervals, _SUSPENDED) & (pitches[:, :, Channel.STRUCK].sum(axis=1) > 2)
    same = (sounding[:-1] == sounding[1:]).all(axis=1)
    return bool((suspended[:-1] & suspended[1:] & same).any())


def _is_textbook(sections: Sequence[Score], models: Path | None) -> bool:
    """Whether even the model for songs finds only a textbook's chords, progressions and ending.

    A tune over a waltz or a broken chord could be either. The classical model serves both then.
    """
    if all(is_melody(section, known_of(section).features.slices) for section in sections):
        return False
    for section in sections:
        spans = load_labeller("pop", models).label(section)
        roots = [span.numeral.chord.root - span.numeral.key.tonic for span in spans]
        chords = zip(roots, (split_symbol(span.symbol)[1] for span in spans), strict=True)
        richer = _IN_BLOCK_CHORDS if len(spans) == len(section.onsets) else ()
        if (
            not (roots[-2:] == [_DOMINANT, 0] or roots[-1] == _DOMINANT)
            or not _SONG_MOVES.isdisjoint(pairwise(roots))
            or not all(it[1] in _TEXTBOOK_SUFFIXES or it in richer for it in chords)
        ):
            return False
    return True


def describe_steps(features: Features, most: int = _MOST_STEPS) -> Floats:
    """(step, number) for so many steps at most."""
    count = len(features.beats)
    steps = (
        np.arange(count) if count <= most else (np.arange(most) * 0.618034 % 1 * count).astype(int)
    )
    now, following = features.pitches[steps], features.pitches[np.minimum(steps + 1, count - 1)]
    pitches = np.concatenate([now[:, :, _NOW], following[:, :, _NEXT]], axis=2)
    pitches = pitches[np.arange(len(steps))[:, None], _from_bass(now)]
    return np.hstack([pitches.reshape(len(steps), -1), features.steps[steps][:, _RHYTHM]])


def _from_bass(pitches: Floats) -> Integers:
    """(step, interval): the pitch classes from each step's bass upwards."""
    classes: Integers = (pitches[:, :, Channel.BASS].argmax(axis=1)[:, None] + np.arange(12)) % 12
    return classes
