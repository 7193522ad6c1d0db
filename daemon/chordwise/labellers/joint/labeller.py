"""What the classical and the pop model share: features, network, lattice and path."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from chordwise.labellers.joint import influence, steering
from chordwise.labellers.joint.confidence import Option, weigh_readings
from chordwise.labellers.joint.features import Features, Floats, Integers
from chordwise.labellers.joint.lattice import FORBIDDEN, Lattice
from chordwise.labellers.joint.network import Network
from chordwise.labellers.joint.recent import known_of
from chordwise.labellers.joint.settings import Settings
from chordwise.labellers.joint.shape import Scores
from chordwise.labellers.joint.spelling import respell_pinned, spell_keys
from chordwise.labellers.joint.vocabulary import spelled_key
from chordwise.labellers.protocol import Alternative, FixedKey, PlacedPin, Span
from chordwise.options import DEFAULT_DETAIL
from chordwise.score import Score
from chordwise.support import deadline
from chordwise.theory.key import Key
from chordwise.theory.symbols import Symbol, write_symbol

# What each level of detail adds to the score of beginning a label, set by trial. Heavier evidence
# takes more to overrule; with this power of its weight, a level gives about as many labels whatever
# the weight.
_DETAIL_BIAS = {1: -8.8, 2: -4.6, 3: 0.0, 4: 2.6, 5: 5.8}
_DETAIL_POWER = 0.5
_AUTHENTIC = ("PAC", "IAC")


@dataclass(frozen=True, eq=False)
class Evidence:
    """All that the network and the user have to say about a score, before a path is chosen."""

    score: Score
    features: Features
    scores: Scores[Floats]
    lattice: Lattice
    pins: Sequence[PlacedPin] = ()
    fixed: FixedKey | None = None


@dataclass(frozen=True, eq=False)
class BestPath:
    """Each has an entry for each label: its first step, its readings, and their spelled keys."""

    steps: Integers
    readings: list[list[Option]]
    keys: list[list[Key]]


@dataclass(frozen=True, eq=False)
class NetworkLabeller(ABC):
    network: Network
    settings: Settings

    def label(self, score: Score) -> list[Span]:
        return self.steer(score, (), None, DEFAULT_DETAIL)

    def steer(
        self, score: Score, pins: Sequence[PlacedPin], fixed: FixedKey | None, detail: int
    ) -> list[Span]:
        scale = self.settings.evidence_weight**_DETAIL_POWER
        bias = self.settings.boundary_bias + _DETAIL_BIAS[detail] * scale
        settings = replace(self.settings, boundary_bias=bias)
        return self.decode(self.weigh(score, settings, pins, fixed), settings)

    def weigh(
        self,
        score: Score,
        settings: Settings,
        pins: Sequence[PlacedPin] = (),
        fixed: FixedKey | None = None,
    ) -> Evidence:
        known, fit = known_of(score), self.network.tables["fit"]
        if self not in known.scores:
            scores = self.run_network(score, known.features)
            _join_upbeat(scores, score, known.features)
            known.scores[self] = scores
        features, scores, starts = known.features, known.scores[self], []
        if pins or fixed:
            scores = Scores(*map(np.copy, scores))
        if fixed:
            steering.fix_key(scores, features, fixed)
        if pins:
            pinned = steering.locate(pins, features, scores, self.network, settings)
            influence.spread(scores, fit, pinned, features.beats)
            steering.enforce(scores, pinned)
            starts = pinned.starts
        lattice = Lattice.of(scores, fit, features.beats, starts)
        return Evidence(score, features, scores, lattice, pins, fixed)

    def decode(self, evidence: Evidence, settings: Settings) -> list[Span]:
        lattice, origin = evidence.lattice, evidence.features.origin
        choices = lattice.best_path(self.network, settings)
        deadline.check()
        steps = lattice.starts[[choice.start for choice in choices]]
        onsets = evidence.features.slices.onsets[steps].tolist()
        at_onset = {pin.onset: pin for pin in evidence.pins}
        pins = [at_onset.get(onset) for onset in onsets]
        keys = spell_keys(evidence.score, onsets, [choice.key for choice in choices], origin)
        keys = respell_pinned(keys, pins, evidence.fixed)
        readings = weigh_readings(lattice, choices, settings)
        spelled = [
            [
                key if it.key == row[0].key else spelled_key(it.key, origin, key.signature + 2)
                for it in row
            ]
            for row, key in zip(readings, keys, strict=True)
        ]
        path = BestPath(steps, readings, spelled)
        named, cadences = self.name(evidence, path), self.cadences(evidence, steps, settings)
        spans = []
        for onset, pin, key, row, cadence in zip(onsets, pins, keys, named, cadences, strict=True):
            if pin and (numeral := pin.numeral(key)):
                row = [Alternative(numeral, 1.0, _symbol_text(pin.symbol(key)) or row[0].symbol)]
            numeral, probability, symbol = row[0]
            if (
                (evidence.fixed or pin)
                and cadence in _AUTHENTIC
                and numeral.chord.root != key.tonic
            ):
                cadence = ""  # the network found it in a key that the user has ruled out
            spans.append(
                Span(
                    onset,
                    numeral,
                    probability,
                    cadence=cadence,
                    pinned=pin is not None,
                    alternatives=tuple(row),
                    symbol=symbol,
                )
            )
        return spans

    @abstractmethod
    def run_network(self, score: Score, features: Features) -> Scores[Floats]:
        """The scores without pins."""

    @abstractmethod
    def name(self, evidence: Evidence, path: BestPath) -> list[list[Alternative]]:
        """Each reading of each label."""

    def cadences(self, evidence: Evidence, steps: Integers, settings: Settings) -> list[str]:
        return [""] * len(steps)


def _symbol_text(symbol: Symbol | None) -> str:
    return write_symbol(symbol.root, symbol.kind.suffix, symbol.bass) if symbol else ""


def _join_upbeat(scores: Scores[Floats], score: Score, features: Features) -> None:
    """Give, in place, an upbeat in the melody alone to the chord on the first downbeat."""
    if len(score.bars) < 2 or not score.bar_leads[0]:
        return
    downbeat = int(np.searchsorted(features.slices.onsets, score.bars[1].onset))
    notes = np.bincount(features.slices.slice_index)
    if 0 < downbeat < len(notes) and (notes[:downbeat] == 1).all() and notes[downbeat] > 1:
        scores.boundary[1 : downbeat + 1] = FORBIDDEN
        for logits in (scores.key, scores.degree, scores.chord, scores.name):
            logits[:downbeat] = logits[downbeat]
