"""Interpretations from chroma vectors: Yamamoto 2025, section 6.4.

As in the paper, the chroma comes from the labels, and the distances between interpretations are
trained first, on chord symbols, and then held fixed.
"""

import numpy as np

from chordwise.labellers.graph import GraphModel
from chordwise.theory.chord_distances import chroma_distances
from chordwise.theory.distance_functions import DistanceFunction, Floats
from chordwise.theory.pitch_space import CHROMATIC, DIATONIC, FIFTH, ROOT, THIRD
from chordwise.training.experiments import Setup
from chordwise.training.experiments.paths import Splits, triad_model
from chordwise.training.experiments.report import Heatmap, Plot, Report, ReportRow
from chordwise.training.tps.progressions import observe_chroma

_BETWEEN = "m_sym2 * t_min_steps * d_src * d_dest"
_TABLE_6_4 = {
    "basicspace": (50.21, 60.14),
    "ch_dist_0": (3.58, 11.22),
    "ch_dist_2": (49.30, 57.07),
    "ch_dist_3": (49.00, 58.67),
    "ch_dist_5": (53.52, 62.86),
    "ch_dist_10": (55.53, 65.67),
}
_TABLE_6_8 = np.array(
    [[0.7070, 2.6557, 0.0956, 3.1862, 6.2754], [1.2041, 2.5036, 0, 3.3633, 3.6971]]
)
_LEVELS = {"root": ROOT, "third": THIRD, "fifth": FIFTH, "scale": DIATONIC, "other": CHROMATIC}


def run(setup: Setup) -> Report:
    splits = Splits.load(setup)
    between, from_symbols = fit_between(splits)
    rows = [ReportRow(f"`{_BETWEEN}` on chord symbols", 86.25, from_symbols)]
    trial = splits.trial("epsilon", observe_chroma)
    learned = {}
    for name, (interpretation, key) in _TABLE_6_4.items():
        model = GraphModel(between, chroma_distances()[name])
        learned[name] = trial.fit(name, model)
        ours = trial.accuracy(model, learned[name])
        rows.append(ReportRow(f"`{name}`, key and degree", interpretation, ours.interpretation))
        rows.append(ReportRow(f"`{name}`, key", key, ours.key))
    by_level = learned["ch_dist_10"].reshape(2, len(_LEVELS))[:, list(_LEVELS.values())]
    for level, papers, ours_by_mode in zip(_LEVELS, _TABLE_6_8.T, by_level.T, strict=True):
        theirs, own = (
            "{:.1f} {:.1f}".format(*it) for it in (papers, ours_by_mode - by_level.min())
        )
        rows.append(ReportRow(f"`ch_dist_10` for {level}, in major and minor", theirs, own))
    plot = Plot("levels", [_panel("Our ch_dist_10", by_level), _panel("Table 6.8", _TABLE_6_8)])
    return Report("Chroma distances over 168 interpretations", rows, [plot], [splits.note])


def fit_between(splits: Splits) -> tuple[DistanceFunction, float]:
    """The fixed distances between interpretations, and their accuracy on chord symbols."""
    trial, model = splits.trial("epsilon"), triad_model(_BETWEEN)
    values = trial.fit(_BETWEEN, model)
    between = DistanceFunction(model.graph(values).between)
    return between, trial.accuracy(model, values).interpretation


def _panel(title: str, distances: Floats) -> Heatmap:
    return Heatmap(title, distances - distances.min(), ("major", "minor"), list(_LEVELS))
