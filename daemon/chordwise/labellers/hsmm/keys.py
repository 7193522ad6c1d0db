"""Key blocks by set partitioning (Uehara, Nakamura and Tojo 2019, section 3.3).

Each block is scored by the function HMM of its key, and a chord that repeats counts once. The paper
uses those scores alone. The labeller adds `Priors`, without which every applied chord modulates.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from chordwise.decoding.partition import best_partition, block_sums
from chordwise.labellers.hsmm.functions import DEGREES, FunctionHmm, token_of
from chordwise.labellers.spans import spell_keys
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.interpret import is_diatonic
from chordwise.theory.key import Key
from chordwise.theory.key_numbers import KEYS, MODES, TONICS, key_index
from chordwise.theory.pitch import nearest_spelling, pitch_class

_LONGEST = 24  # chords in a block; a key that lasts longer takes several
_KEYS = tuple(Key(nearest_spelling(int(t), 0), bool(m)) for t, m in zip(TONICS, MODES, strict=True))


@dataclass(frozen=True, slots=True)
class Priors:
    """Costs in log probability. The defaults are the paper's model."""

    change: float = 0.0  # of key
    remoteness: float = 0.0  # of a change, for each fifth between the two signatures
    unsigned: float = 0.0  # of a chord, for each fifth from its key to the signature, up to two
    foreign_seventh: float = 0.0  # on a triad of the key
    relief: float = 0.0  # taken off the penalty on "Others" for a chord that tonal music often uses


# Set by trial against the labels of the corpus's training split, which includes BWV 271.
PRIORS = Priors(change=1.1, remoteness=2.45, unsigned=0.45, foreign_seventh=0.65, relief=1.8)


@dataclass(frozen=True, slots=True)
class KeyBlock:
    """The chords from `start` up to `stop`, with their functions: "" for one outside the key."""

    start: int
    stop: int
    key: Key
    functions: tuple[str, ...]


def find_keys(
    models: Sequence[FunctionHmm],
    chords: Sequence[Chord],
    signatures: Sequence[int],
    priors: Priors = PRIORS,
) -> tuple[list[KeyBlock], float]:
    """The best blocks for some chords under their key signatures, and their total score."""
    home = signatures[0]  # keys count from here, so that ties fall alike in every transposition
    readings = np.array([_readings((chord.root - home) % 12, chord.quality) for chord in chords])
    triads = [(chord.root % 12, chord.quality.intervals[:3]) for chord in chords]
    starts = [i for i, triad in enumerate(triads) if not i or triad != triads[i - 1]]
    tokens = readings[starts, 0]
    foreign, familiar = np.maximum.reduceat(readings[:, 1:], starts).transpose(1, 0, 2)
    distances = _fifths_apart(np.array(signatures)[starts] - home)
    costs = (
        priors.unsigned * np.minimum(distances, 2)
        + priors.foreign_seventh * foreign
        - priors.relief * familiar
    )
    scores = np.zeros((len(tokens), _LONGEST, KEYS), dtype=np.float32)
    for model in models:
        own = np.flatnonzero(model.minor == MODES)
        scores[..., own] = model.block_scores(tokens[:, own], _LONGEST)
    scores -= block_sums(costs, _LONGEST)
    remoteness = _fifths_apart(np.array([key.signature for key in _KEYS]))
    changes = (np.eye(KEYS) - 1) * (priors.change + priors.remoteness * remoteness)
    blocks, total = best_partition(scores, changes=changes)

    chosen = np.repeat([b.label for b in blocks], [b.stop - b.start for b in blocks])
    numbers = [key_index(_KEYS[k].transposed(home)) for k in chosen]
    keys = spell_keys(numbers, [chords[start].root for start in starts])
    edges = np.array([*starts, len(chords)])
    changed = np.flatnonzero(np.diff(chosen, prepend=-1)).tolist()
    found = []
    for start, stop in zip(changed, [*changed[1:], len(chosen)], strict=True):
        names = _functions(models[keys[start].minor], tokens[start:stop, chosen[start]])
        functions = np.repeat(names, np.diff(edges[start : stop + 1])).tolist()
        found.append(KeyBlock(int(edges[start]), int(edges[stop]), keys[start], tuple(functions)))
    return found, total


def _functions(model: FunctionHmm, tokens: NDArray[np.int64]) -> list[str]:
    others = len(DEGREES[model.minor])
    states = zip(tokens, model.states(tokens), strict=True)
    return ["" if token == others else model.functions[state] for token, state in states]


def _fifths_apart(signatures: NDArray[np.int64]) -> NDArray[np.int64]:
    """(signatures, keys): the shorter way round the circle."""
    difference = signatures[:, None] - np.array([key.signature for key in _KEYS])
    distances: NDArray[np.int64] = abs((difference + 6) % 12 - 6)
    return distances


@cache
def _readings(root: int, quality: Quality) -> NDArray[np.int64]:
    """(3, keys): the token, whether the seventh is foreign, whether it is a familiar "Other"."""
    rows = []
    for key in _KEYS:
        chord = Chord(nearest_spelling(pitch_class(root), key.tonic + 0.5), quality)
        token = token_of(chord, key)
        other = token == len(DEGREES[key.minor])
        rows.append(
            (token, not other and not is_diatonic(chord, key), other and _familiar(chord, key))
        )
    return np.array(rows).T


def _familiar(chord: Chord, key: Key) -> bool:
    """Whether a chord is from the melodic minor, an applied dominant or an augmented sixth."""
    if is_diatonic(chord, key) or chord.quality.is_augmented_sixth:
        return True
    third, fifth = chord.quality.intervals[1:3]
    goal = chord.root - {(4, 1): 1, (-3, -6): 5}.get((third, fifth), 99)
    return any(is_diatonic(Chord(goal, triad), key) for triad in (Quality.MAJOR, Quality.MINOR))
