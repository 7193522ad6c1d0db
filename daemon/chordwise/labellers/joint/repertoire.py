"""Which analysts would be likely to analyse a piece.

Schools of analysts differ in grain, and in when a tonicisation becomes a key, and each has worked
on its own repertoire. The network can imitate each. So a chorale is labelled much as the analysts
of chorales would, and music that resembles several repertoires gets a mixture of their habits.
"""

from dataclasses import dataclass

import numpy as np

from chordwise.labellers.joint.features import Channel, Floats

# Of the step features. Fermatas (16) are left out, because most of the corpus does not record them.
_TELLING = [*range(16), 19]
_FURTHEST = 4  # standard deviations


def summarise(pitches: Floats, steps: Floats) -> Floats:
    """The rhythm, texture and chromaticism of some `Features`, the same in every key."""
    columns = np.column_stack([steps[:, _TELLING], np.ones(12, dtype=np.float32) @ pitches])
    sounding, bass = pitches[:, :, Channel.SOUNDING], pitches[:, :, Channel.BASS]
    classes = np.arange(12)
    above = classes, (classes + classes[:, None]) % 12  # a row for each interval
    pairs = (sounding.T @ sounding, bass.T @ sounding, bass[:-1].T @ bass[1:])
    intervals = [np.sqrt(counts[above].sum(axis=1) / len(steps)) for counts in pairs]
    shares = np.sort(pitches[0, :, Channel.PIECE_SHARE])
    return np.concatenate([columns.mean(axis=0), columns.std(axis=0), *intervals, shares])


def standardise(summaries: Floats, centre: Floats, scale: Floats) -> Floats:
    return ((summaries - centre) / scale).clip(-_FURTHEST, _FURTHEST)


@dataclass(frozen=True, eq=False)
class Recogniser:
    """A logistic regression from a summary to the named schools."""

    centre: Floats  # (summary,)
    scale: Floats  # (summary,)
    weights: Floats  # (summary, named school)
    bias: Floats  # (named school,)
    trust: Floats  # (): the named schools' share of the mixture

    def mixture(self, pitches: Floats, steps: Floats) -> Floats:
        """The share of each of the network's schools, of which the first is the unnamed one."""
        summary = standardise(summarise(pitches, steps), self.centre, self.scale)
        logits = summary @ self.weights + self.bias
        odds = np.exp(logits - logits.max())
        return np.append(1 - self.trust, self.trust * odds / odds.sum()).astype(np.float32)
