"""The `joint` labeller: features, network, lattice, path, numerals."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import torch

from chordwise.labellers.joint import influence, steering
from chordwise.labellers.joint.confidence import weigh_readings
from chordwise.labellers.joint.features import Channel, Features, Floats, extract_features
from chordwise.labellers.joint.lattice import Lattice
from chordwise.labellers.joint.listening import fastest, listen
from chordwise.labellers.joint.naming import name_chord, respell_pinned, spell_keys
from chordwise.labellers.joint.network import Network
from chordwise.labellers.joint.posterior import Posterior
from chordwise.labellers.joint.repertoire import Recogniser
from chordwise.labellers.joint.settings import Settings
from chordwise.labellers.joint.vocabulary import (
    CADENCES,
    INVERSIONS,
    KEYS,
    SHAPES,
    spelled_chord,
    spelled_key,
)
from chordwise.labellers.pins import pinned_numeral
from chordwise.labellers.protocol import PlacedPin, Span
from chordwise.options import DEFAULT_DETAIL
from chordwise.score import Score
from chordwise.support import deadline

# What each level of detail adds to the score of beginning a label. Heavier evidence takes more to
# overrule; with this power of its weight, a level gives about as many labels whatever the weight.
_DETAIL_BIAS = {1: -8.8, 2: -4.6, 3: 0.0, 4: 2.6, 5: 5.8}
_DETAIL_POWER = 0.5
_SIGNATURE_BONUS, _OPENING_STEPS = 1.5, 8  # in logits, and how soon it fades


@dataclass(frozen=True, eq=False)
class Hearing:
    """All that the network has to say about a score, before a path is chosen."""

    score: Score
    features: Features
    lattice: Lattice
    tonicised: Floats  # (step, key): logits
    cadences: Floats  # (step, cadence): probabilities
    limits: list[steering.Limit]


@dataclass(frozen=True, eq=False)
class JointLabeller:
    network: Network
    settings: Settings
    recogniser: Recogniser | None = None  # without one, the unnamed school analyses

    @cached_property
    def tables(self) -> dict[str, Floats]:
        return {name: table.detach().numpy() for name, table in self.network.tables.items()}

    @cached_property
    def _listener(self) -> Network:
        return fastest(self.network)

    def label(self, score: Score) -> list[Span]:
        return self.steer(score, (), DEFAULT_DETAIL)

    def steer(self, score: Score, constraints: Sequence[PlacedPin], detail: int) -> list[Span]:
        scale = self.settings.evidence_weight**_DETAIL_POWER
        bias = self.settings.boundary_bias + _DETAIL_BIAS[detail] * scale
        return self.decode(
            self.hear(score, constraints), replace(self.settings, boundary_bias=bias)
        )

    @torch.no_grad()
    def hear(self, score: Score, constraints: Sequence[PlacedPin] = ()) -> Hearing:
        features = extract_features(score)
        fit = self.network.tables["fit"].detach()
        scores = listen(self._listener, features.pitches, features.steps, self._schools(features))
        _trust_opening_signature(scores.key, features)
        limits = []
        if constraints:
            unpinned = Posterior.of(scores, fit)
            limits = steering.make_limits(score, features, constraints, unpinned)
            influence.spread(scores, unpinned, limits, features.beats)
            steering.enforce(scores, limits)
        lattice = Lattice.of(scores, fit, features.beats, [limit.start for limit in limits])
        cadences = scores.cadence.softmax(dim=1).numpy()
        return Hearing(score, features, lattice, scores.tonicised.numpy(), cadences, limits)

    def decode(self, hearing: Hearing, settings: Settings) -> list[Span]:
        lattice, origin = hearing.lattice, hearing.features.origin
        path = lattice.best_path(self.tables, settings)
        deadline.check()
        steps = lattice.starts[[choice.start for choice in path]]
        onsets = hearing.features.slices.onsets[steps]
        keys = spell_keys(hearing.score, onsets, [choice.key for choice in path], origin)
        pins = {limit.start: limit.constraint for limit in hearing.limits}
        keys = respell_pinned(keys, [pins.get(step) for step in steps.tolist()])
        readings = weigh_readings(lattice, path, settings)
        targets = self._targets(hearing.tonicised[steps], np.array(readings)[:, :, :2].astype(int))
        cadences = _cadences(hearing.cadences, steps, settings.cadence_threshold)

        spans = []
        following = None
        for index in reversed(range(len(path))):
            key = keys[index]
            named = []
            for option, target in zip(readings[index], targets[index], strict=True):
                own = option.key == path[index].key
                local = key if own else spelled_key(option.key, origin, key.signature + 2)
                chord = spelled_chord(option.chord, origin, local)
                named.append((name_chord(chord, local, target, following), option.probability))
            pin = pins.get(int(steps[index]))
            if pin and pin.roman and (numeral := pinned_numeral(pin.roman, key)):
                named = [(numeral, 1.0)]
            spans.append(
                Span(
                    int(onsets[index]),
                    *named[0],
                    cadence=cadences[index],
                    pinned=pin is not None,
                    alternatives=tuple(named),
                )
            )
            if index and path[index - 1].chord // SHAPES != path[index].chord // SHAPES:
                following = named[0][0].chord
        return spans[::-1]

    def _schools(self, features: Features) -> Floats:
        if self.recogniser:
            return self.recogniser.mixture(features.pitches, features.steps)
        return np.eye(1, self.network.school.num_embeddings, dtype=np.float32).ravel()

    def _targets(self, logits: Floats, readings: np.ndarray) -> list[list[int]]:
        """The likeliest tonicised key of each (label, reading, [key, chord]), above its tonic."""
        keys, chords = readings[:, :, 0], readings[:, :, 1]
        tonics = keys // 2
        above = (np.arange(KEYS) + 2 * tonics[:, :, None]) % KEYS
        heard = np.take_along_axis(logits[:, None], above, axis=2)
        fit = self.tables["target_fit"][
            keys % 2, (chords // SHAPES - tonics) % 12, chords % SHAPES // INVERSIONS
        ]
        targets: list[list[int]] = (heard + fit).argmax(axis=2).tolist()
        return targets


def _trust_opening_signature(keys: torch.Tensor, features: Features) -> None:
    """Favour, in place, the signature's two keys at first. This settles short exercises.

    The network half ignores signatures, having been trained to survive wrong ones.
    """
    major = int(features.pitches[0, :, Channel.SIGNATURE].argmax())
    bonus = _SIGNATURE_BONUS * (-torch.arange(len(keys)) / _OPENING_STEPS).exp()
    keys[:, [2 * major, 2 * ((major + 9) % 12) + 1]] += bonus[:, None]


def _cadences(chances: Floats, steps: np.ndarray, threshold: float) -> list[str]:
    """The likeliest cadence of each label, where one is likely enough."""
    totals = np.add.reduceat(chances, steps)
    totals[:, 0] = threshold
    return [CADENCES[index] for index in totals.argmax(axis=1)]
