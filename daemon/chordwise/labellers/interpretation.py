"""Shortest paths through the interpretation graph: Yamamoto 2025, section 2.2."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from chordwise.decoding.viterbi import viterbi
from chordwise.labellers.spans import spell_keys
from chordwise.theory.chord import Chord
from chordwise.theory.chord_distances import symbol_distance, symbol_number
from chordwise.theory.distance_functions import Floats, parse_distance
from chordwise.theory.key import Key
from chordwise.theory.pitch import pitch_class
from chordwise.theory.pitch_space import KEY, MINOR, TONIC

# Table B.18: m_sym2 * r_min_steps + d_src * d_dest.
_PUBLISHED = """
    0.0000 0.8558 0.9185 0.9048 0.8750 0.4398 0.8289
    0.5711 1.0000 0.8271 0.8234 0.5817 0.5950 0.8227
    0.6753 0.0650 0.2643 0.1197 0.0000 0.1217 0.1384
    0.3474 0.9110 0.4694 0.4248 0.1264 0.4758 0.2952
    0.4817 0.4019 0.5883 0.3820 0.2961 0.4793 0.4700
    0.3276 0.3338 0.3437 0.9275 0.1453 0.4675 0.3249
    0.0816 0.4419 0.4761 0.3738 0.3187 0.3458 0.2484
    0.4766 0.3928 0.4542 0.3702 0.1659 0.7093 0.3136
    0.0996 0.4407 0.4511 0.4208 0.2848 0.3997 0.3743
"""


@dataclass(frozen=True, eq=False)
class SymbolGraph:
    """Distances (source, destination) and (chord symbol, interpretation)."""

    between: Floats
    from_symbol: Floats

    @classmethod
    def load(cls, models: Path | None) -> "SymbolGraph":
        function = parse_distance("m_sym2 * r_min_steps + d_src * d_dest")
        by_scale = np.zeros(symbol_distance().parameters)
        by_scale[:8] = 0, 0, 0, 0.5, 0.05, 0, 0.25, 0.5
        published = function.distances(np.array(_PUBLISHED.split(), dtype=float))
        return cls(published, symbol_distance().distances(by_scale))

    def keys(self, chords: Sequence[Chord], signatures: Sequence[int]) -> list[Key]:
        """The key of each chord."""
        order = np.lexsort(((TONIC - pitch_class(chords[0].root)) % 12, MINOR))
        rows = self.from_symbol[[symbol_number(chord) for chord in chords]]
        layers = [order[np.isfinite(row[order])] for row in rows]
        path = viterbi(
            [-row[layer] for row, layer in zip(rows, layers, strict=True)],
            lambda t: -self.between[layers[t - 1][:, None], layers[t]],
        )
        numbers = [int(KEY[layer[node]]) for layer, node in zip(layers, path, strict=True)]
        return spell_keys(numbers, [chord.root for chord in chords])
