"""The distance between keys as a KL divergence between HSMMs (Uehara 2022, section 5.1).

One model learns C major and one A minor. A model of any other key is one of these with the music
transposed, so the distance is how much less likely a key's phrases become, per frame.
"""

from collections import Counter
from collections.abc import Sequence
from functools import partial

import numpy as np

from chordwise.labellers.hsmm.frames import FRAMES_PER_BEAT
from chordwise.score import Score
from chordwise.theory.key import Key
from chordwise.training.experiments import Setup
from chordwise.training.experiments.report import Heatmap, Plot, Report, ReportRow
from chordwise.training.hsmm.dataset import Dataset, load_dataset, passages_of
from chordwise.training.hsmm.fitting import frame_log_likelihoods
from chordwise.training.hsmm.functions import read_triads
from chordwise.training.hsmm.network import NeuralHsmm
from chordwise.training.hsmm.students import TEACHER
from chordwise.training.hsmm.trainer import fit_model

_HOMES = (Key.parse("C"), Key.parse("a"))
_SHIFTS = range(-5, 7)
# Table 5.1: the keys that musicians found in chorales 1 to 20, transposed to each home.
_MODULATIONS = ("G d a F g", "C G e d D")
_NEAREST = 6


def run(setup: Setup) -> Report:
    whole = load_dataset(None)
    splits = (whole.training, whole.validation, whole.test)
    datasets = [Dataset(*(_in_mode(split, home.minor) for split in splits)) for home in _HOMES]
    frames = Counter(np.concatenate([p.pitch_sets for p in passages_of(whole.training)]).tolist())
    vocabulary = [pitch_set for pitch_set, count in frames.most_common() if count > FRAMES_PER_BEAT]
    build, training = partial(NeuralHsmm, TEACHER), setup.training_run()
    models = [
        fit_model(f"hsmm-in-{mode}", build, dataset, training, vocabulary=vocabulary)
        for mode, dataset in zip(("major", "minor"), datasets, strict=True)
    ]

    rows, panels = [], []
    for home, dataset, modulations in zip(_HOMES, datasets, _MODULATIONS, strict=True):
        passages = passages_of(dataset.test)
        fits = {
            other.transposed(shift): np.mean(
                frame_log_likelihoods(model, [p.under(p.signature + shift) for p in passages])
            )
            for other, model in zip(_HOMES, models, strict=True)
            for shift in _SHIFTS
        }
        distances = {key.name: float(fits[home] - fit) for key, fit in fits.items() if key != home}
        nearest = sorted(distances, key=distances.__getitem__)[:_NEAREST]
        found = len(set(nearest) & set(modulations.split()))
        rows += [
            ReportRow(
                f"Nearest to {home}", None, ", ".join(f"{k} {distances[k]:.2f}" for k in nearest)
            ),
            ReportRow(
                f"Of {modulations}, among those six", None if home.minor else "5", str(found)
            ),
        ]
        table = fits[home] - np.reshape(list(fits.values()), (2, -1))
        columns = [" ".join(key.transposed(shift).name for key in _HOMES) for shift in _SHIFTS]
        panels.append(Heatmap(f"Distance from {home}", table, ["major", "minor"], columns))
    return Report("KL divergence between keys, in nats a frame", rows, [Plot("keys", panels)])


def _in_mode(scores: Sequence[Score], minor: bool) -> tuple[Score, ...]:
    pieces = zip(scores, read_triads(scores), strict=True)
    return tuple(score for score, piece in pieces if piece.key and piece.key.minor == minor)
