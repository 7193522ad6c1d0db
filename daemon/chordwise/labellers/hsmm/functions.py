"""HMMs whose states are chord functions (Uehara, Nakamura and Tojo 2019, section 3.2).

There is one for each mode. A token is a triad of the key, with any seventh ignored, or "Others",
which comes last.
"""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from chordwise.decoding.viterbi import viterbi
from chordwise.labellers.weights import Weights, damaged
from chordwise.support import deadline
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.figures import parse_figure
from chordwise.theory.function import harmonic_function
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral

MODE_NAMES = ("major", "minor")
DEGREES = (
    ("I", "ii", "iii", "IV", "V", "vi", "viio"),
    ("i", "iio", "III", "III+", "iv", "v", "V", "VI", "VII", "viio"),
)
TRIADS = (Quality.MAJOR, Quality.MINOR, Quality.DIMINISHED, Quality.AUGMENTED)
OTHERS_PENALTY = 0.01  # the paper's

_NUMERALS: tuple[tuple[Numeral, ...], ...] = tuple(
    tuple(parse_figure(figure, Key(0, bool(minor))) for figure in figures)
    for minor, figures in enumerate(DEGREES)
)
_TOKENS = tuple(
    {(numeral.chord.root % 12, numeral.chord.quality.intervals): i for i, numeral in enumerate(row)}
    for row in _NUMERALS
)


def token_of(chord: Chord, key: Key) -> int:
    """The index of a chord's triad in the `DEGREES` of the key's mode, or one past them.

    >>> token_of(Chord(2, Quality.DOMINANT_SEVENTH), Key.parse("G"))
    4
    """
    tokens = _TOKENS[key.minor]
    return tokens.get(((chord.root - key.tonic) % 12, chord.quality.intervals[:3]), len(tokens))


@dataclass(frozen=True, eq=False)
class FunctionHmm:
    """Probabilities. `initial` is each state's share of the time, as a key may begin anywhere."""

    minor: bool
    initial: NDArray[np.float64]  # (states,)
    transitions: NDArray[np.float64]  # (states, states)
    emissions: NDArray[np.float64]  # (states, tokens)

    @cached_property
    def functions(self) -> tuple[str, ...]:
        """For each state, "T", "S" or "D": the function of most of the triads that it emits.

        The submediant serves the subdominant nearly as often as the tonic, so its vote is split, in
        shares set by trial.
        """
        votes = np.eye(3)[["TSD".index(harmonic_function(n)) for n in _NUMERALS[self.minor]]]
        votes[[degree.lower() == "vi" for degree in DEGREES[self.minor]]] = 0.6, 0.4, 0
        return tuple("TSD"[index] for index in (self.emissions[:, :-1] @ votes).argmax(axis=1))

    def states(self, tokens: NDArray[np.int64]) -> list[int]:
        """The likeliest state of each token in a block."""
        nodes = np.log(self.emissions.T[tokens])
        nodes[0] += np.log(self.initial)
        return viterbi(nodes, np.log(self.transitions))

    def block_scores(self, tokens: NDArray[np.int64], longest: int) -> NDArray[np.float32]:
        """Section 3.3's score of every block: its log likelihood, and a penalty on each "Others".

        `tokens` is (chords, keys) and the result (chords, longest, keys), as `best_partition` takes
        it. The forward algorithm runs from every chord at once.
        """
        emissions = self.emissions.T.astype(np.float32)
        emissions[-1] *= OTHERS_PENALTY
        emitted, transitions = emissions[tokens], self.transitions.astype(np.float32)
        scores = np.zeros((len(tokens), longest, tokens.shape[1]), dtype=np.float32)
        expected = np.broadcast_to(self.initial.astype(np.float32), emitted.shape)
        for step in range(min(longest, len(tokens))):
            deadline.check()
            forward = expected[: len(tokens) - step] * emitted[step:]
            scale = np.einsum("cks->ck", forward)
            scores[: len(scale), step] = np.log(scale)
            expected = (forward / scale[..., None]) @ transitions
        return scores.cumsum(axis=1, out=scores)


_TABLES = tuple(field.name for field in fields(FunctionHmm))[1:]


def pack_functions(*models: FunctionHmm) -> Mapping[str, NDArray[Any]]:
    return {
        f"{MODE_NAMES[m.minor]}.{table}": getattr(m, table) for m in models for table in _TABLES
    }


def unpack_functions(weights: Weights) -> tuple[FunctionHmm, FunctionHmm]:
    """The major and the minor model."""
    try:
        major, minor = (
            FunctionHmm(mode == "minor", *(weights.arrays[f"{mode}.{table}"] for table in _TABLES))
            for mode in MODE_NAMES
        )
    except KeyError as error:
        raise damaged(weights.path, f"no array {error}") from error
    return major, minor
