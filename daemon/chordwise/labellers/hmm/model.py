"""The states, time units and emissions of the chord HMM: Li 2018, sections 4.2 and 4.3.

A state is a tonic and one of the numerals of section 11.1, numbered tonic first. An observation is
the set of pitch classes in a time unit, as a number with bit 0 for C.
"""

from functools import cache

import numpy as np

from chordwise.decoding.viterbi import Scores
from chordwise.score.grid import Grid, Integers
from chordwise.theory.chord import Chord
from chordwise.theory.figures import parse_figure
from chordwise.theory.key import Key
from chordwise.theory.pitch import pitch_class

_MAJOR = "I IM7 bII ii ii7 iii iii7 IV IVM7 V V7 bVI Ger65 Fr43 It6 vi vi7 viio viiø7 viio7"
_MINOR = "i I bII iio iiø7 III iv IV v V V7 VI Ger65 Fr43 It6 VII viio viio7"
FIGURES = (*_MAJOR.split(), *_MINOR.split())
NUMERALS = tuple(
    parse_figure(figure, Key(0, minor=place >= len(_MAJOR.split())))
    for place, figure in enumerate(FIGURES)
)
STATES = 12 * len(NUMERALS)

_POINTS = {3: (5, 3, 2), 4: (5, 3, 1, 1)}  # for a chord's notes, from the lowest
_LEVELS = 11
PITCH_SETS = np.arange(2**12)[:, None] >> np.arange(12) & 1


def time_units(grid: Grid) -> Integers:
    """The first column of each unit: Li's cutoff beats, and every beat on which a note begins.

    The cutoffs alone run several chords together wherever one part holds a long note.
    """
    return np.flatnonzero(grid.cutoffs | (grid.beats % 1 == 0))


def observe(grid: Grid, starts: Integers, origin: int) -> Integers:
    """The pitch classes of each unit, counted from the spelled note `origin`."""
    sounding = np.add.reduceat(grid.filled, starts) > 0
    spellings = range(grid.flattest - origin, grid.flattest - origin + sounding.shape[1])
    bits = np.array([1 << pitch_class(spelling) for spelling in spellings])
    return np.asarray(np.bitwise_or.reduce(sounding * bits, axis=1))


def emission_probabilities(chord: Chord) -> Scores:
    """Section 4.2.4: the pitch sets with d points of similarity share the probability d / 55."""
    tones = chord.tones[chord.inversion :] + chord.tones[: chord.inversion]
    points = np.full(12, -1)
    points[list(map(pitch_class, tones))] = _POINTS[len(tones)]
    similarity = np.maximum(PITCH_SETS @ points, 0)
    return np.asarray(similarity / sum(range(_LEVELS)) / np.bincount(similarity)[similarity])


def log_emissions(observations: Integers) -> Scores:
    """(unit, state). Every pitch set is possible in some state."""
    tonics = np.arange(12)
    sets = observations[:, None]
    above_tonic = (sets >> tonics | sets << (12 - tonics)) % 2**12
    return _log_emissions_on_c()[above_tonic].reshape(len(observations), STATES)


def log_transitions(counts: Scores) -> Scores:
    """(state, state), from smoothed counts (numeral, semitones that the tonic rises, numeral)."""
    moves = np.log(counts / counts.sum(axis=(1, 2), keepdims=True))
    rows = [np.roll(moves, tonic, axis=1).reshape(len(NUMERALS), STATES) for tonic in range(12)]
    return np.concatenate(rows)


@cache
def _log_emissions_on_c() -> Scores:
    """(pitch set, numeral)."""
    with np.errstate(divide="ignore"):
        table = np.log([emission_probabilities(numeral.chord) for numeral in NUMERALS])
    return np.ascontiguousarray(table.T, dtype=np.float32)
