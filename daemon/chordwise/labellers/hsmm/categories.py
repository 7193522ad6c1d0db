"""The neural HSMM's segments and chord categories, on any score.

The network knows chorales without a key signature. Three things carry it further. A phrase that
strays far from its signature is read under a nearer one. A pitch set outside the vocabulary is
read as the sets inside it, with notes missing or added. And a category may follow itself, so that
a chord can outlast the longest duration.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from chordwise.decoding.partition import LabelledBlock
from chordwise.decoding.residential import Tables, best_segments
from chordwise.labellers.hsmm.frames import (
    CHROMA,
    PITCH_SETS,
    PhraseFrames,
    by_length,
    side_by_side,
    transpose_sets,
)
from chordwise.labellers.hsmm.network import HsmmNetwork, Model
from chordwise.support import deadline
from chordwise.theory.pitch import pitch_class

_BATCH = 16
_SHIFTS = (0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6)
# Set by trial.
_MISSING, _ADDED = 0.2, 0.02  # the chance that a pitch class is left out of a set, or put in
_STAYING = 0.02
_TRUST_IN_SIGNATURE = 0.5  # log probability a frame


@dataclass(frozen=True, eq=False)
class Stay:
    """A category from a tick until the next stay, and the pitch classes that it expects."""

    onset: float
    category: int
    chroma: NDArray[np.float64]  # (12,), at concert pitch from C


def decode(
    model: Model,
    passages: Sequence[PhraseFrames],
    adapt: Callable[[Tables, Sequence[PhraseFrames]], Tables] = lambda tables, _: tables,
) -> list[list[LabelledBlock]]:
    """The Viterbi segments of each passage, in frames."""
    segments: list[list[LabelledBlock]] = [[] for _ in passages]
    for indices in by_length(passages, _BATCH):
        batch = [passages[index] for index in indices]
        tables = adapt(model.tables(batch), batch)
        for place, index in enumerate(indices):
            segments[index] = best_segments(tables, place, len(passages[index]))
    return segments


class Categoriser:
    def __init__(self, network: HsmmNetwork) -> None:
        self.network = network
        emissions = network.emissions.astype(np.float64)
        known, others = emissions[:, :-1], emissions[:, -1]
        chroma = CHROMA[list(network.vocabulary)].astype(float)
        self.chroma: NDArray[np.float64] = known @ chroma / known.sum(axis=1, keepdims=True)
        sounds = np.where(chroma, 1 - _MISSING, _ADDED)
        confusion = np.exp(CHROMA @ np.log(sounds).T + (1 - CHROMA) @ np.log(1 - sounds).T)
        self._emissions = confusion @ known.T + others / PITCH_SETS
        self._familiarity = np.log(self._emissions.mean(axis=1))
        self._emissions[list(network.vocabulary)] = known.T
        self._emissions[0] = 1  # a rest says nothing of the harmony

    def stays(self, passages: Sequence[PhraseFrames]) -> list[Stay]:
        """The categories in order. Every phrase begins with a new stay."""
        passages = [self._nearest_signature(passage) for passage in passages]
        decoded = decode(self.network, passages, self._adapt)
        stays = []
        for passage, blocks in zip(passages, decoded, strict=True):
            chroma = np.roll(self.chroma, pitch_class(passage.signature), axis=1)
            previous = None
            for block in blocks:
                onset = passage.onsets[block.start] if block.start else passage.phrase.onset
                if block.label != previous:
                    stays.append(Stay(float(onset), block.label, chroma[block.label]))
                previous = block.label
        return stays

    def _nearest_signature(self, passage: PhraseFrames) -> PhraseFrames:
        deadline.check()
        fits = [self._familiarity[transpose_sets(passage.pitch_sets, -s)].mean() for s in _SHIFTS]
        fits[0] += _TRUST_IN_SIGNATURE
        return passage.under(passage.signature + _SHIFTS[int(np.argmax(fits))])

    def _adapt(self, tables: Tables, batch: Sequence[PhraseFrames]) -> Tables:
        staying = _STAYING * np.eye(self.network.states, dtype=np.float32)
        return replace(
            tables,
            transitions=(1 - _STAYING) * tables.transitions + staying,
            emissions=self._emissions[side_by_side(batch)[0]],
        )
