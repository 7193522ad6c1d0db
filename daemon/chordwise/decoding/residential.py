"""The residential-time hidden semi-Markov model (Uehara 2022, section 3.3.2 and appendix A).

On entering a state the model draws how many frames it will stay, and it moves on when they have
run out. A silent state before the first frame sets the chain going, and the last state may outlast
the sequence. Every table may differ from frame to frame. Values are plain probabilities, scaled at
each frame, so the loops need no logarithms.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from chordwise.decoding.partition import LabelledBlock, best_partition, block_sums

Array = NDArray[np.floating]


@dataclass(frozen=True, eq=False)
class Tables:
    """Probabilities, or expected counts, for a batch of sequences padded to one length."""

    initial: Array  # (sequences, states), of the silent state
    transitions: Array  # (frames, sequences, states, states), into that frame
    durations: Array  # (frames, sequences, states, longest), of a state entered at that frame
    emissions: Array  # (frames, sequences, states), of what that frame holds


@dataclass(frozen=True, eq=False)
class _Forward:
    present: NDArray[np.bool_]  # (frames, sequences): not padding
    leaving: Array  # (frames, sequences, states): the state ran out just before the frame
    entering: Array  # the state begins at the frame, given the earlier frames
    gains: Array  # emissions over the frame's probability
    log_likelihoods: Array


def log_likelihoods(tables: Tables, lengths: NDArray[np.int64]) -> Array:
    """The log probability of each sequence, by the forward algorithm (equation 3.5)."""
    return _forward(tables, lengths).log_likelihoods


def expected_counts(tables: Tables, lengths: NDArray[np.int64]) -> tuple[Tables, Array]:
    """How often each entry of the tables is used, and the log likelihoods (appendix A.2).

    The counts are also the gradient of the log likelihood by the logarithms of the tables.
    """
    forward = _forward(tables, lengths)
    durations = np.empty(tables.durations.shape)
    after_entry, after_exit = np.empty_like(forward.gains), np.empty_like(forward.gains)
    future = np.ones(durations.shape[1:])  # the later frames, by state and frames left to stay
    for frame in reversed(range(len(durations))):
        future *= forward.gains[frame, :, :, None]
        np.multiply(tables.durations[frame], future, out=durations[frame])
        after_entry[frame] = np.einsum("bsd->bs", durations[frame])
        after_exit[frame] = (tables.transitions[frame] @ after_entry[frame, :, :, None])[..., 0]
        future[..., 1:] = future[..., :-1]
        future[..., 0] = after_exit[frame]

    present = forward.present[..., None]
    entering, leaving = forward.entering * present, forward.leaving * present
    durations *= entering[..., None]
    transitions = leaving[..., None] * tables.transitions * after_entry[:, :, None]
    initial = leaving[0] * after_exit[0]
    occupancy = initial + (entering * after_entry - leaving * after_exit).cumsum(axis=0)
    counts = Tables(initial, transitions, durations, occupancy.clip(min=0) * present)
    return counts, forward.log_likelihoods


def best_segments(tables: Tables, sequence: int, length: int) -> list[LabelledBlock]:
    """The likeliest states of one sequence and the frames of each: the semi-Markov Viterbi path."""
    transitions = tables.transitions[:length, sequence]
    durations = tables.durations[:length, sequence].transpose(0, 2, 1).copy()
    longest = durations.shape[1]
    for left in range(min(longest, length)):
        durations[length - 1 - left, left] = durations[length - 1 - left, left:].sum(axis=0)
    emissions = np.log(np.maximum(tables.emissions[:length, sequence], 1e-300, dtype=float))
    with np.errstate(divide="ignore"):
        return best_partition(
            np.log(durations) + block_sums(emissions, longest),
            changes=np.log(transitions),
            first=np.log(tables.initial[sequence] @ transitions[0]),
        )[0]


def _forward(tables: Tables, lengths: NDArray[np.int64]) -> _Forward:
    frames, sequences, _ = tables.emissions.shape
    present = np.arange(frames)[:, None] < lengths
    gains = np.where(present[..., None], tables.emissions, 1).astype(float)
    leaving, entering = np.empty_like(gains), np.empty_like(gains)
    scales = np.empty((frames, sequences))
    staying = np.zeros(tables.durations.shape[1:])  # by state and frames left to stay
    staying[..., 0] = tables.initial
    for frame in range(frames):
        leaving[frame] = staying[..., 0]
        entering[frame] = (leaving[frame, :, None] @ tables.transitions[frame])[:, 0]
        earlier, staying = staying, entering[frame, :, :, None] * tables.durations[frame]
        staying[..., :-1] += earlier[..., 1:]
        scales[frame] = np.einsum("bsd,bs->b", staying, gains[frame])
        gains[frame] /= scales[frame, :, None]
        staying *= gains[frame, :, :, None]
    return _Forward(present, leaving, entering, gains, (np.log(scales) * present).sum(axis=0))
