"""From the network's scores to one coherent path of keys and chords.

Steps between which no label could plausibly begin are first joined into *atoms*. A label covers
whole atoms, and its score is the sum of

- the evidence for it in each atom: a power of its probability there (a power near 0 is the
  logarithm; 1 would be the expected time labelled right), weighted by the atom's length;
- the network's log odds of a boundary where it ends, and the learned score of its duration;
- less the learned distance to the next label, and a flat cost if that is in another key.
"""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from chordwise.decoding.semi_markov import best_segmentation
from chordwise.labellers.joint.distance import duration_class
from chordwise.labellers.joint.features import Floats, Integers
from chordwise.labellers.joint.network import Network
from chordwise.labellers.joint.posterior import Posterior
from chordwise.labellers.joint.settings import Settings
from chordwise.labellers.joint.shape import Scores

FORBIDDEN = -1e4  # added to the logit of whatever a pin rules out
_LONGEST = 6  # atoms in a segment; a longer label is several segments, joined at no cost
_KEYS, _CHORDS = 3, 3  # candidates at each atom: so many keys, and so many chords in each
_UNLIKELY_BOUNDARY = -3.5
_AT_ONCE = 12  # atoms whose means are one product of matrices


class Choice(NamedTuple):
    """A label of the path, over the atoms from `start` to `stop`."""

    start: int
    stop: int
    key: int
    chord: int


@dataclass(frozen=True, eq=False)
class Lattice:
    """Every array has an entry for each atom."""

    starts: Integers  # the first step of each atom
    beats: Floats
    boundary: Floats
    forced: NDArray[np.bool_]  # a label must begin here
    posterior: Posterior
    keys: Integers  # (atom, candidate)
    chords: Integers  # (atom, candidate)

    @classmethod
    def of(
        cls, scores: Scores[Floats], fit: Floats, beats: Floats, forced: Collection[int] = ()
    ) -> "Lattice":
        """`forced` holds the steps where a label must begin."""
        must = np.zeros(len(beats), dtype=np.bool_)
        must[list(forced)] = True
        cuts = must | (scores.boundary > _UNLIKELY_BOUNDARY)
        for logits in (scores.key, scores.chord.reshape(len(beats), -1)):
            cuts |= np.diff(logits.argmax(axis=1), prepend=-1) != 0
        cuts[1:] |= must[:-1]
        cuts &= must | (scores.boundary > FORBIDDEN / 2)
        cuts[0] = True
        starts = np.flatnonzero(cuts)
        lengths = np.add.reduceat(beats, starts)
        shares = beats / lengths[cuts.cumsum() - 1]
        key, degree, chord = _means(scores[:3], shares, starts)
        posterior = Posterior.of(scores._replace(key=key, degree=degree, chord=chord), fit)
        boundary = scores.boundary[starts].clip(min=FORBIDDEN / 100)
        return cls(starts, lengths, boundary, must[starts], posterior, *_candidates(posterior))

    def __len__(self) -> int:
        return len(self.starts)

    def log_probability(self, atoms: Integers, keys: Integers, chords: Integers) -> Floats:
        return np.minimum(self.posterior.log_probability(atoms, keys, chords), 0)

    def best_path(self, network: Network, settings: Settings) -> list[Choice]:
        last = len(self) - 1
        covered = (np.arange(len(self))[:, None] + np.arange(_LONGEST)).clip(max=last)
        following = (covered + 1).clip(max=last)
        keys, chords = self.keys[:, None], self.chords[:, None]

        log_probability = self.log_probability(covered[:, :, None], keys, chords)
        power = settings.evidence_power
        evidence = np.expm1(power * log_probability) / power
        evidence *= settings.evidence_weight * self.beats[covered, None] ** settings.length_power
        evidence[log_probability < FORBIDDEN / 2] = -np.inf
        evidence[:, 1:][self.forced[covered[:, 1:]]] = -np.inf

        lasted = network.tables["duration"][duration_class(self.beats[covered].cumsum(axis=1))]
        ending = self.boundary[following] + settings.duration_weight * lasted
        pairs = (
            keys[..., None],
            chords[..., None],
            self.keys[following][:, :, None],
            self.chords[following][:, :, None],
        )
        links = (ending + settings.boundary_bias)[:, :, None, None]
        links = links - settings.distance_weight * network.distances.between(*pairs)
        links -= np.float32(settings.modulation_cost) * (pairs[0] != pairs[2])
        may_continue = (np.arange(_LONGEST) == _LONGEST - 1) | self.forced[following]
        # Breaking a short segment in two is never best, but must stay possible between two pins.
        continuing = np.where(may_continue, 0, -50).astype(np.float32)[:, :, None, None]
        np.copyto(links, continuing, where=(pairs[0] == pairs[2]) & (pairs[1] == pairs[3]))

        path: list[Choice] = []
        for start, stop, candidate in best_segmentation(evidence.cumsum(axis=1), links):
            label = int(self.keys[start, candidate]), int(self.chords[start, candidate])
            if path and path[-1][2:] == label and not self.forced[start]:
                start = path.pop().start
            path.append(Choice(start, stop, *label))
        return path


def _means(heads: Sequence[Floats], shares: Floats, starts: Integers) -> list[Floats]:
    """The weighted mean of each atom's steps. numpy's `reduceat` is slow on such wide rows."""
    edges = np.append(starts, len(shares))
    atoms = np.arange(len(starts)).repeat(np.diff(edges))
    weights = (atoms % _AT_ONCE == np.arange(_AT_ONCE)[:, None]) * shares
    means = [np.empty((len(starts), head[0].size), dtype=np.float32) for head in heads]
    for first in range(0, len(starts), _AT_ONCE):
        count = min(_AT_ONCE, len(starts) - first)
        steps = slice(edges[first], edges[first + count])
        for head, mean in zip(heads, means, strict=True):
            rows = head[steps].reshape(-1, mean.shape[1])
            np.matmul(weights[:count, steps], rows, out=mean[first : first + count])
    return [mean.reshape(-1, *head.shape[1:]) for head, mean in zip(heads, means, strict=True)]


def _candidates(posterior: Posterior) -> tuple[Integers, Integers]:
    keys = _greatest(posterior.keys, _KEYS)
    atoms = np.arange(len(keys))[:, None]
    shortlist = _greatest(posterior.chord, 4 * _CHORDS)
    chances = posterior.log_probability(atoms[:, :, None], keys[:, :, None], shortlist[:, None])
    best = np.argsort(-chances, axis=2, kind="stable")[:, :, :_CHORDS]
    return keys.repeat(_CHORDS, axis=1), shortlist[atoms, best.reshape(len(keys), -1)]


def _greatest(values: Floats, count: int) -> Integers:
    """The places of so many values in each row, from the greatest down."""
    left, rows = values.copy(), np.arange(len(values))
    places = np.empty((len(values), count), dtype=np.int64)
    for column in places.T:
        column[:] = left.argmax(axis=1)
        left[rows, column] = -np.inf
    return places
