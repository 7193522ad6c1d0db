"""Choosing the mixture of schools and the `Settings` on the validation split, after training."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import product
from operator import itemgetter

import numpy as np

from chordwise.labellers.joint.classical import JointLabeller
from chordwise.labellers.joint.labeller import Evidence
from chordwise.labellers.joint.settings import Settings
from chordwise.labellers.joint.vocabulary import spelled_chord, spelled_key
from chordwise.theory.numeral import Numeral
from chordwise.training.corpus.dilemmadata import DISTANT_SCHOOL
from chordwise.training.joint.search import ascend, fit_calibration
from chordwise.training.metrics import Tally, overlaps, sound_of, tally
from chordwise.training.progress import progress
from chordwise.training.references import Reference
from chordwise.training.reliability import count_cadences

Weighed = Sequence[tuple[Reference, Evidence]]

_GRID = {
    "boundary_bias": (-1.25, -1.0, -0.75, -0.5, -0.25, 0.0),  # first, as it sets the density
    "distance_weight": (0.1, 0.2, 0.4),
    "duration_weight": (0.5, 1.0),
}
_TRUSTS = (0.7, 1.0)
_LEANS = (0.0, 1.0, 2.0)  # in log odds
_SHARES = {"AN": 0.5, "DLC": 0.35, "chorales": 0.15}
_DENSITY_SLACK = 0.06  # on AN, whose analysts are the most varied


def tune(
    labeller: JointLabeller, schools: Sequence[str], references: Sequence[Reference]
) -> JointLabeller:
    """`schools` are those that the labeller's recogniser tells apart."""
    references = [each for each in references if each.group in _SHARES]
    labeller, weighed = _mix_schools(labeller, schools, references)
    settings = _search_path(labeller, weighed)
    settings = _calibrate(labeller, weighed, settings)
    return replace(labeller, settings=_choose_cadence_threshold(labeller, weighed, settings))


def path_tallies(labeller: JointLabeller, weighed: Weighed, settings: Settings) -> dict[str, Tally]:
    """The accuracy of the best paths by group, without the cost of naming their labels."""
    groups: dict[str, Tally] = defaultdict(Tally)
    for reference, evidence in weighed:
        origin, score = evidence.features.origin, evidence.score
        path = evidence.lattice.best_path(labeller.network, settings)
        steps = evidence.lattice.starts[[choice.start for choice in path]]
        onsets = evidence.features.slices.onsets[steps] / score.ticks_per_quarter
        labels = [(choice.key, choice.chord) for choice in path]
        sounds = {label: sound_of(_numeral(*label, origin)) for label in set(labels)}
        groups[reference.group] += tally(
            reference.stretches, onsets.tolist(), [sounds[label] for label in labels]
        )
    return groups


def _numeral(key: int, chord: int, origin: int) -> Numeral:
    spelled = spelled_key(key, origin, centre=0)
    return Numeral(spelled, spelled_chord(chord, origin, spelled))


def _accuracy(groups: Mapping[str, Tally]) -> float:
    return sum(_SHARES[name] * total.percent("full") for name, total in groups.items())


def _mix_schools(
    labeller: JointLabeller, schools: Sequence[str], references: Sequence[Reference]
) -> tuple[JointLabeller, Weighed]:
    """Choose how far to trust the recogniser, and how far to lean towards the smaller corpora.

    The unnamed school mostly stands for the Distant Listening Corpus, which is most of the data.
    """
    recogniser = labeller.recogniser
    assert recogniser is not None
    smaller = np.array([not name.startswith(DISTANT_SCHOOL) for name in schools], dtype=np.float32)

    def weigh_with(choice: tuple[float, float]) -> tuple[float, JointLabeller, Weighed]:
        trust, lean = np.array(choice, dtype=np.float32)
        mixing = replace(recogniser, bias=recogniser.bias + lean * smaller, trust=trust)
        candidate = replace(labeller, recogniser=mixing)
        weighed = [(each, candidate.weigh(each.score, candidate.settings)) for each in references]
        accuracy = _accuracy(path_tallies(candidate, weighed, candidate.settings))
        advance(f"trust {trust:.2f} and lean {lean:.2f} give {accuracy:.2f}")
        return accuracy, candidate, weighed

    choices = list(product(_TRUSTS, _LEANS))
    with progress("schools", len(choices)) as advance:
        return max(map(weigh_with, choices), key=itemgetter(0))[1:]


def _search_path(labeller: JointLabeller, weighed: Weighed) -> Settings:
    def merit(settings: Settings) -> float:
        groups = path_tallies(labeller, weighed, settings)
        stray = abs(groups["AN"].density - 1) - _DENSITY_SLACK if "AN" in groups else 0
        return _accuracy(groups) - 10 * max(stray, 0)

    return ascend(Settings(), _GRID, merit)


def _calibrate(labeller: JointLabeller, weighed: Weighed, settings: Settings) -> Settings:
    chances, shares = [], []
    for reference, evidence in weighed:
        spans = labeller.decode(evidence, settings)
        onsets = [span.onset / evidence.score.ticks_per_quarter for span in spans]
        sounds = [sound_of(span.numeral) for span in spans]
        times = np.zeros((len(spans) + 1, 2))  # the last row takes the time before the first label
        for part in overlaps(reference.stretches, onsets, sounds):
            times[part.label] += part.time * part.full, part.time
        for span, (right, scored) in zip(spans, times, strict=False):
            if scored:
                chances.append(span.confidence or 0)
                shares.append(right / scored)
    return replace(settings, **fit_calibration(chances, shares))


def _choose_cadence_threshold(
    labeller: JointLabeller, weighed: Weighed, settings: Settings
) -> Settings:
    def mean_f1(candidate: Settings) -> float:
        counts: Counter[tuple[str, str]] = Counter()
        for reference, evidence in weighed:
            if reference.piece and reference.piece.has_cadences:
                spans = labeller.decode(evidence, candidate)
                onsets, kinds = [span.onset for span in spans], [span.cadence for span in spans]
                counts += count_cadences(reference.piece, onsets, kinds)
        return sum(
            counts[kind, "found"] / max(counts[kind, "marked"] + counts[kind, "given"], 1)
            for kind in ("PAC", "IAC", "HC")
        )

    thresholds = (0.25, 0.3, 0.35, 0.4, 0.5)
    return max((replace(settings, cadence_threshold=each) for each in thresholds), key=mean_f1)
