"""The chord HMM of Li 2018, section 4, decoded over key and numeral together."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

import numpy as np

from chordwise.decoding.viterbi import Scores, viterbi
from chordwise.labellers.hmm import model
from chordwise.labellers.hmm.model import NUMERALS
from chordwise.labellers.protocol import Span
from chordwise.labellers.spans import inverted_spans, spell_keys
from chordwise.labellers.weights import damaged, read_weights
from chordwise.score import Score
from chordwise.score.grid import Grid, Integers, build_grid
from chordwise.theory.key import Key
from chordwise.theory.key_numbers import key_index
from chordwise.theory.numeral import Numeral


@dataclass(frozen=True, eq=False)
class ChordHmm:
    """Log probabilities of the first and the last state, and of (state, next state)."""

    opening: Scores
    closing: Scores
    transitions: Scores

    @classmethod
    def from_counts(cls, counts: Mapping[str, Scores]) -> "ChordHmm":
        opening, closing = (
            np.tile(np.log(counts[end] / counts[end].sum()), 12) for end in ("opening", "closing")
        )
        return cls(opening, closing, model.log_transitions(counts["transitions"]))

    def label(self, score: Score) -> list[Span]:
        grid = build_grid(score)
        starts, numerals = self.decode(grid, model.time_units(grid))
        chords = [numeral.chord for numeral in numerals]
        return inverted_spans(grid, starts, chords, _local_keys(numerals))

    def decode(self, grid: Grid, starts: Integers) -> tuple[list[int], list[Numeral]]:
        """The first column and the numeral of each harmony, given where the time units begin."""
        # Seen from the first bass note, every transposition breaks ties the same way.
        origin = int(grid.bass[0])
        emissions = model.log_emissions(model.observe(grid, starts, origin))
        emissions[0] += self.opening
        emissions[-1] += self.closing
        states = np.array(viterbi(emissions, self.transitions))
        changes = np.flatnonzero(np.diff(states, prepend=-1))
        starts = starts[changes]
        numerals = _spell(states[changes].tolist(), (grid.bass[starts] - origin).tolist())
        return starts.tolist(), [numeral.transposed(origin) for numeral in numerals]


def load(models: Path | None) -> ChordHmm:
    weights = read_weights("hmm", models)
    size = len(NUMERALS)
    shapes = {"opening": (size,), "closing": (size,), "transitions": (size, 12, size)}
    counts = weights.arrays
    if {name: array.shape for name, array in counts.items()} != shapes or not all(
        ((array > 0) & np.isfinite(array)).all() for array in counts.values()
    ):
        raise damaged(weights.path, "they are not the counts of the chord HMM")
    return ChordHmm.from_counts(counts)


def _spell(states: Sequence[int], basses: Sequence[int]) -> list[Numeral]:
    steps = [divmod(state, len(NUMERALS)) for state in states]
    numbers = [key_index(NUMERALS[place].key, origin=-tonic) for tonic, place in steps]
    keys = spell_keys(numbers, basses)
    return [
        NUMERALS[place].transposed(key.tonic) for (_, place), key in zip(steps, keys, strict=True)
    ]


def _local_keys(numerals: Sequence[Numeral]) -> list[Key]:
    """The states know no applied chords, so a key whose tonic never sounds gives way to the next.

    The last such key gives way to the one before.
    """
    runs = [(key, list(run)) for key, run in groupby(numerals, key=lambda numeral: numeral.key)]
    established = [key for key, run in runs if any(n.chord.root == key.tonic for n in run)]
    current = established[-1] if established else runs[-1][0]
    keys: list[Key] = []
    for key, run in reversed(runs):
        if any(numeral.chord.root == key.tonic for numeral in run):
            current = key
        keys += [current] * len(run)
    return keys[::-1]
