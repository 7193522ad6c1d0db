"""Keys for a row of chords: the shortest path through their interpretation graph.

Besides each chord's symbol the graph reads the key signature, and which chords open and close the
piece. Without those a short exercise is as likely to be in one key as in its neighbour.
"""

from collections.abc import Sequence
from functools import cache
from pathlib import Path

import numpy as np

from chordwise.labellers.graph import FINEST, GraphModel, InterpretationGraph
from chordwise.labellers.spans import spell_keys
from chordwise.theory.chord import Chord
from chordwise.theory.chord_distances import SYMBOLS, above_tonic, symbol_distance, symbol_number
from chordwise.theory.distance_functions import DistanceFunction, Floats, parse_distance
from chordwise.theory.key import Key
from chordwise.theory.pitch import pitch_class
from chordwise.theory.pitch_space import KEY

_MODULATION_DISCOUNT = 2.0  # set by trial on the validation split
_SIGNATURE, _OPENING, _CLOSING, _OBSERVATIONS = range(SYMBOLS, SYMBOLS + 48, 12)


@cache
def symbol_model() -> GraphModel:
    of_note = DistanceFunction.learnable(above_tonic())
    from_observed = DistanceFunction.stack(symbol_distance(), of_note, of_note, of_note)
    return GraphModel(parse_distance(FINEST), from_observed)


def load_graph(models: Path | None) -> InterpretationGraph:
    return symbol_model().load("ashes", models).readier_to_modulate(_MODULATION_DISCOUNT)


def observe_symbols(chords: Sequence[Chord], signatures: Sequence[int]) -> Floats:
    """(chord, observation) for a whole piece."""
    observed = np.zeros((len(chords), _OBSERVATIONS), dtype=np.float16)
    layers = np.arange(len(chords))
    observed[layers, [symbol_number(chord) for chord in chords]] = 1
    observed[layers, [_SIGNATURE + pitch_class(signature) for signature in signatures]] = 1
    observed[0, _OPENING + pitch_class(chords[0].root)] = 1
    observed[-1, _CLOSING + pitch_class(chords[-1].root)] = 1
    return observed


def find_keys(
    graph: InterpretationGraph, chords: Sequence[Chord], signatures: Sequence[int]
) -> list[Key]:
    """The key of each chord, given the key signature over each."""
    # Seen from the first root, every transposition is the same sum and breaks ties the same way.
    origin = chords[0].root
    moved = [chord.transposed(-origin) for chord in chords]
    path = graph.shortest_path(observe_symbols(moved, [sharps - origin for sharps in signatures]))
    keys = spell_keys(KEY[path].tolist(), [chord.root for chord in moved])
    return [key.transposed(origin) for key in keys]
