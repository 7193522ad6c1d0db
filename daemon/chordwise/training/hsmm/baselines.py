"""The HSMM as plain matrices, fitted by gradient or by EM (Uehara 2022, appendix A)."""

from collections.abc import Sequence

import torch
from torch import Tensor, nn

from chordwise.decoding.residential import expected_counts
from chordwise.labellers.hsmm.frames import POSITIONS
from chordwise.training.hsmm.network import LONGEST, Hsmm, PassageBatch

_SMOOTHING = 1e-3  # added to each expected count, so that no unseen event is impossible


class MatrixHsmm(Hsmm):
    """One softmax for each row of each table, with no context."""

    def __init__(self, states: int, vocabulary: Sequence[int]) -> None:
        super().__init__(states, vocabulary)
        self.moves = nn.Parameter(torch.randn(states, states))
        self.stays = nn.Parameter(torch.randn(states, LONGEST))
        self.sounds = nn.Parameter(torch.randn(states, len(vocabulary) + 1))

    def transitions(self, batch: PassageBatch) -> Tensor:
        return self.moves

    def durations(self) -> Tensor:
        return self.stays.expand(POSITIONS, -1, -1)

    def emissions(self) -> Tensor:
        return self.sounds


class CountedHsmm(MatrixHsmm):
    """A matrix model for EM, whose parameters are log probabilities."""

    def __init__(self, states: int, vocabulary: Sequence[int]) -> None:
        super().__init__(states, vocabulary)
        for table in self.parameters():
            table.data = torch.rand_like(table).log()

    def reestimate(self, batches: Sequence[PassageBatch]) -> None:
        """One step of EM (appendix A.2.3)."""
        totals = [torch.zeros_like(table) for table in self.parameters()]
        initial, moves, stays, sounds = totals
        for batch in batches:
            tables = self(batch).probabilities()
            counts, _ = expected_counts(tables, batch.lengths)
            initial += torch.from_numpy(counts.initial.sum(axis=0))
            moves += torch.from_numpy(counts.transitions.sum(axis=(0, 1)))
            stays += torch.from_numpy(counts.durations.sum(axis=(0, 1)))
            occupancy = torch.from_numpy(counts.emissions).flatten(0, 1).float()
            sounds.index_add_(1, self.token_of[batch.pitch_sets].flatten(), occupancy.T)
        for table, total in zip(self.parameters(), totals, strict=True):
            table.data = (total + _SMOOTHING).log()
