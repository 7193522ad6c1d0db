"""Four-part writing, one chord at a time. A voicing is four MIDI numbers, from the bass upwards."""

from collections.abc import Collection, Sequence
from functools import cache
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from chordwise.theory.chord import Chord, Quality
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import pitch_class

_RANGES = ((40, 60), (48, 67), (55, 74), (60, 79))
_KEYBOARD_RANGES = ((38, 57), (55, 72), (57, 77), (62, 82))
_LOWER, _UPPER = np.array(list(combinations(range(4), 2))).T
_MOTION_COSTS = np.array([0.4, 1.0, 1.0, 0.8])
_LEADING_TONE = 5


def voice(
    numerals: Sequence[Numeral], closes: Collection[int], keyboard: bool, rng: np.random.Generator
) -> list[list[int]]:
    """A voicing for each chord. The chords numbered in `closes` prefer their root on top."""
    voicings: list[NDArray[np.int64]] = []
    for index, numeral in enumerate(numerals):
        chord = numeral.chord
        options, costs = _voicings(chord, _leading_tone(numeral), keyboard)
        costs = costs + rng.random(len(costs)) * (3 if index else 8)
        if index:
            costs += _leading_costs(numerals[index - 1], voicings[-1], options)
        if index in closes:
            costs += 6 * (options[:, 3] % 12 != pitch_class(chord.root))
        if index + 1 in closes:  # a step away from the last note
            distance = (options[:, 3] - pitch_class(numerals[index + 1].chord.root)) % 12
            costs += 6 * ((distance != 2) & (distance != 11))
        voicings.append(options[costs.argmin()])
    return [voicing.tolist() for voicing in voicings]


def close_over_bass(voicing: Sequence[int]) -> list[int]:
    """The same chord with its inner parts in the left hand, within an octave of the bass."""
    bass, *inner, top = voicing
    bass += 12 * (bass < 46)
    inner = sorted(bass + 1 + (pitch - bass - 1) % 12 for pitch in inner)
    return [bass, *inner, top + 12 * (top <= inner[-1])]


def stacked(numeral: Numeral, floor: int) -> list[int]:
    """Each tone of a chord once, in close position over a bass in the octave from `floor` up."""
    bass = floor + (pitch_class(numeral.chord.bass) - floor) % 12
    return sorted(bass + (tone - bass) % 12 for tone in numeral.chord.pitch_classes)


def _leading_tone(numeral: Numeral) -> int:
    if numeral.chord.quality.is_augmented_sixth:
        return pitch_class(numeral.key.tonic + 1 + _LEADING_TONE)
    return pitch_class((numeral.tonicised or numeral.key).tonic + _LEADING_TONE)


@cache
def _voicings(
    chord: Chord, leading_tone: int, keyboard: bool
) -> tuple[NDArray[np.int64], NDArray[np.float64]]:
    """Every acceptable voicing, and what its doubling and register cost."""
    tones = [pitch_class(tone) for tone in chord.tones]
    ranges = _KEYBOARD_RANGES if keyboard else _RANGES
    notes = [
        [pitch for pitch in range(low, high + 1) if pitch % 12 in allowed]
        for (low, high), allowed in zip(
            ranges, ([pitch_class(chord.bass)], tones, tones, tones), strict=True
        )
    ]
    options = np.stack(np.meshgrid(*notes), axis=-1).reshape(-1, 4)
    gaps = np.diff(options)
    counts = (options[:, :, None] % 12 == tones).sum(axis=1)
    spaced = gaps[:, 1:].sum(axis=1) <= 12 if keyboard else (gaps[:, 1:] <= 12).all(axis=1)
    present = counts > 0
    no_fifth = ~present[:, 2]
    present[:, 2] |= len(tones) > 4 or (chord.inversion == 0 and chord.quality.intervals[2] == 1)
    keep = spaced & present.all(axis=1) & (gaps >= (0, 1, 1)).all(axis=1)
    costs = 4.0 * no_fifth + 0.12 * np.abs(options - np.mean(ranges, axis=1)).sum(axis=1)
    costs += 20 * ((options % 12 == leading_tone).sum(axis=1) > 1)
    costs += 20 * (counts[:, 3:] > 1).any(axis=1)
    if len(tones) == 3:
        diminished = chord.quality is Quality.DIMINISHED
        doubled = 2 if chord.quality is Quality.ITALIAN_SIXTH else chord.inversion or diminished
        costs += (1, 0.5, 12)[int(doubled)] * (counts[:, int(doubled)] < 2)
    return options[keep], costs[keep]


def _leading_costs(
    before: Numeral, previous: NDArray[np.int64], options: NDArray[np.int64]
) -> NDArray[np.float64]:
    """The cost of each move: distance, parallels, and tendency tones that go astray."""
    motion = options - previous
    distance = np.abs(motion)
    costs: NDArray[np.float64] = distance @ _MOTION_COSTS + 4 * (distance > 7).sum(axis=1)
    intervals = (previous[_UPPER] - previous[_LOWER]) % 12
    perfect = (intervals == 0) | (intervals == 7)
    lower, upper = motion[:, _LOWER[perfect]], motion[:, _UPPER[perfect]]
    costs += 40 * (((upper - lower) % 12 == 0) & (lower % 12 != 0)).sum(axis=1)
    falling = [pitch_class(tone) for tone in before.chord.tones[3:]]
    for part, pitch in enumerate(previous.tolist()):
        if pitch % 12 in falling:
            costs += 12 * ((motion[:, part] > 0) | (motion[:, part] < -2))
        elif pitch % 12 == _leading_tone(before):
            costs += (10 if part in (0, 3) else 2) * (distance[:, part] > 1)
    return costs
