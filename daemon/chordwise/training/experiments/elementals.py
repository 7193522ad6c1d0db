"""What each elemental function gains alone: Yamamoto 2025, tables 5.1 and 5.2."""

import numpy as np

from chordwise.training.experiments import Setup
from chordwise.training.experiments.paths import Splits, triad_model
from chordwise.training.experiments.report import Report, ReportRow

_CHANCE = 18.28
_GAINS = {
    "m_src": 7.35,
    "m_dest": 7.22,
    "m_sym1": 8.28,
    "m_sym2": 0.0,
    "t_oneway_steps": 11.24,
    "t_min_steps": 11.31,
    "r_oneway_steps": 19.82,
    "r_min_steps": 19.82,
    "d_src": 20.94,
    "d_dest": 21.08,
    "d_oneway_steps": 0.85,
    "d_min_steps": -0.27,
    "d_sym1": 23.88,
    "d_sym2": 23.78,
    "tps_region": 18.98,
    "tps_chord": 0.19,
    "tps_basicspace": 19.06,
}


def run(setup: Setup) -> Report:
    splits = Splits.load(setup)
    trial = splits.trial("epsilon")
    untrained = triad_model("m_src")
    chance = trial.accuracy(untrained, np.zeros(untrained.parameters)).interpretation
    rows = [ReportRow("Accuracy when every distance is 0", _CHANCE, chance)]
    for name, gain in _GAINS.items():
        model = triad_model(name)
        ours = trial.accuracy(model, trial.fit(name, model)).interpretation
        rows.append(ReportRow(f"Gain by `{name}`", gain, ours - chance))
    return Report("Elemental functions alone, epsilon", rows, notes=[splits.note])
