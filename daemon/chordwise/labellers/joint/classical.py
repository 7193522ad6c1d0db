"""The classical model: Roman numerals as the analysts of a piece's repertoire would write them."""

from dataclasses import dataclass

import numpy as np

from chordwise.labellers.joint.features import Features, Floats, Integers
from chordwise.labellers.joint.labeller import BestPath, Evidence, NetworkLabeller
from chordwise.labellers.joint.naming import name_chord
from chordwise.labellers.joint.repertoire import Recogniser
from chordwise.labellers.joint.resolutions import resolve_in_their_keys
from chordwise.labellers.joint.settings import Settings
from chordwise.labellers.joint.shape import Scores
from chordwise.labellers.joint.vocabulary import CADENCES, CLASSICAL, chord_index, spelled_chord
from chordwise.labellers.protocol import Alternative, Span
from chordwise.score import Score
from chordwise.score.drills import spelled_chords
from chordwise.theory.key_numbers import KEYS

# Logits for an exercise in whole chords: of each above any other, and at least of a change.
_SPELLED, _SPELLED_CHANGE = 20.0, 2.0


@dataclass(frozen=True, eq=False)
class JointLabeller(NetworkLabeller):
    recogniser: Recogniser | None = None  # without one, the unnamed school analyses

    def run_network(self, score: Score, features: Features) -> Scores[Floats]:
        if self.recogniser:
            schools = self.recogniser.mixture(features.pitches, features.steps)
        else:
            schools = np.eye(1, self.network.shape.schools, dtype=np.float32).ravel()
        scores = self.network.run(features.pitches, features.steps, schools)
        if chords := spelled_chords(score):
            _take_as_spelled(scores, [chord_index(it, features.origin) for it in chords])
        return scores

    def decode(self, evidence: Evidence, settings: Settings) -> list[Span]:
        spans = super().decode(evidence, settings)
        return spans if evidence.fixed else resolve_in_their_keys(spans)

    def name(self, evidence: Evidence, path: BestPath) -> list[list[Alternative]]:
        origin = evidence.features.origin
        numbers = np.array([[it[:2] for it in row] for row in path.readings])
        targets = self._targets(evidence.scores.name[path.steps].reshape(-1, KEYS), numbers)
        roots = (numbers[:, 0, 1] // CLASSICAL.shapes).tolist()
        named: list[list[Alternative]] = []
        following = None
        for index in reversed(range(len(roots))):
            row = zip(path.readings[index], path.keys[index], targets[index], strict=True)
            named.append(
                [
                    Alternative(
                        name_chord(spelled_chord(it.chord, origin, key), key, target, following),
                        it.probability,
                    )
                    for it, key, target in row
                ]
            )
            if index and roots[index - 1] != roots[index]:
                following = named[-1][0].numeral.chord
        return named[::-1]

    def cadences(self, evidence: Evidence, steps: Integers, settings: Settings) -> list[str]:
        """The likeliest cadence of each label, where one is likely enough."""
        logits = evidence.scores.cadence
        odds = np.exp(logits - logits.max(axis=1, keepdims=True))
        totals = np.add.reduceat(odds / odds.sum(axis=1, keepdims=True), steps)
        totals[:, 0] = settings.cadence_threshold
        return [CADENCES[index] for index in totals.argmax(axis=1).tolist()]

    def _targets(self, logits: Floats, readings: Integers) -> list[list[int]]:
        """The likeliest tonicised key of each (label, reading, [key, chord]), above its tonic."""
        keys, (roots, shapes) = readings[:, :, 0], np.divmod(readings[:, :, 1], CLASSICAL.shapes)
        tonics = keys // 2
        above = (np.arange(KEYS) + 2 * tonics[:, :, None]) % KEYS
        fit = self.network.tables["target_fit"][
            keys % 2, (roots - tonics) % 12, shapes // CLASSICAL.basses
        ]
        best = (np.take_along_axis(logits[:, None], above, axis=2) + fit).argmax(axis=2)
        targets: list[list[int]] = best.tolist()
        return targets


def _take_as_spelled(scores: Scores[Floats], chords: list[int]) -> None:
    """Leave, in place, only the keys to be found. Pins and a coarser detail can still overrule."""
    logits = scores.chord.reshape(len(chords), -1)
    logits[np.arange(len(chords)), chords] = logits.max(axis=1) + _SPELLED
    changes = np.diff(chords, prepend=-1) != 0
    scores.boundary[changes] = scores.boundary[changes].clip(min=_SPELLED_CHANGE)
