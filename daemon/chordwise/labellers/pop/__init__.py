"""The model for songs: `joint`'s features, network and decoder, with a lead sheet's vocabulary."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from chordwise.labellers.joint.features import Channel, Features, Floats
from chordwise.labellers.joint.files import unpack_model
from chordwise.labellers.joint.labeller import BestPath, Evidence, NetworkLabeller
from chordwise.labellers.joint.shape import Scores
from chordwise.labellers.joint.vocabulary import spelled_root
from chordwise.labellers.pop.melody import is_melody, keep_playable, rest_on_the_tonic
from chordwise.labellers.pop.signatures import follow_signatures
from chordwise.labellers.pop.vocabulary import NAMES, POP
from chordwise.labellers.protocol import Alternative
from chordwise.labellers.weights import read_weights
from chordwise.score import Score
from chordwise.theory.chord_types import CHORD_TYPES, FAMILIES, ChordType
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import nearest_spelling, pitch_class
from chordwise.theory.song_numerals import nearest_chord
from chordwise.theory.symbols import Symbol, write_symbol

NAME = "pop"
_RICH_FROM = 0.6  # the probability at which a richer name takes the place of the plain one
_MAJOR_THIRD, _THIRD_FROM = 4, 0.25  # semitones; its share of the time that rules out a power chord
_POWER_CHORD = np.array([kind.suffix == "5" for kind in CHORD_TYPES])
_PLAIN = np.array([kind in FAMILIES for kind in CHORD_TYPES])


@dataclass(frozen=True, eq=False)
class PopLabeller(NetworkLabeller):
    def run_network(self, score: Score, features: Features) -> Scores[Floats]:
        scores = self.network.run(features.pitches, features.steps, np.ones(1, dtype=np.float32))
        follow_signatures(scores, features)
        if is_melody(score, features.slices):
            keep_playable(scores, score, features.slices)
            rest_on_the_tonic(scores, features)
        return scores

    def name(self, evidence: Evidence, path: BestPath) -> list[list[Alternative]]:
        features, notes = evidence.features, evidence.score.notes
        stops = [*path.steps[1:].tolist(), len(features.beats)]
        firsts = [*np.searchsorted(notes["onset"], features.slices.onsets[path.steps]), len(notes)]
        named = []
        for index, steps in enumerate(map(slice, path.steps.tolist(), stops)):
            spellings = {*notes["fifths"][firsts[index] : firsts[index + 1]].tolist()}
            row = []
            for option, key in zip(path.readings[index], path.keys[index], strict=True):
                root, shape = divmod(option.chord, POP.shapes)
                sounding = np.roll(features.pitches[steps, :, Channel.SOUNDING], -root, axis=1)
                logits = evidence.scores.name[steps, root]
                kind = _kind(logits, sounding, features.beats[steps], shape)
                symbol = _spelled(root + features.origin, kind, shape % 12, key, spellings)
                text = write_symbol(symbol.root, kind.suffix, symbol.bass)
                row.append(
                    Alternative(Numeral(key, nearest_chord(symbol, key)), option.probability, text)
                )
            named.append(row)
        return named


def load(models: Path | None = None) -> PopLabeller:
    return PopLabeller(*unpack_model(read_weights(NAME, models), POP))


def _kind(logits: Floats, sounding: Floats, beats: Floats, shape: int) -> ChordType:
    """A rich type only if it is probably right, from (step, type) and (step, interval)."""
    has_third = beats @ sounding[:, _MAJOR_THIRD] >= _THIRD_FROM * beats.sum()
    allowed = np.flatnonzero(NAMES[shape] & ~(_POWER_CHORD & has_third))
    if len(allowed) < 2:
        return FAMILIES[shape // 12]
    chosen = logits[:, allowed]
    odds = np.exp(chosen - chosen.max(axis=1, keepdims=True))
    chances = (beats / odds.sum(axis=1)) @ odds / beats.sum()
    if chances.max() < _RICH_FROM:
        chances *= _PLAIN[allowed]
    return CHORD_TYPES[allowed[chances.argmax()]]


def _spelled(root: int, kind: ChordType, above: int, key: Key, spellings: set[int]) -> Symbol:
    """The root suits the key, unless the notes spell both it and the next tone another way."""
    spelled = spelled_root(root % 12, kind.needed[:4], key)
    for other in (spelled + 12, spelled - 12):
        if spelled not in spellings and {other, other + kind.intervals[1]} <= spellings:
            spelled = other
    tones = {pitch_class(it): it for it in kind.intervals}
    bass = spelled + tones.get(above, nearest_spelling(above, centre=1.5))
    if above not in tones:
        bass = next((it for it in (bass, bass + 12, bass - 12) if it in spellings), bass)
    return Symbol(spelled, kind, bass)
