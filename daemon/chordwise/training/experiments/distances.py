"""Lerdahl's distance against learned ones: Yamamoto 2025, section 5.3."""

from collections.abc import Sequence

import numpy as np

from chordwise.labellers.graph import GraphModel
from chordwise.theory.distance_functions import Floats, parse_distance
from chordwise.training.experiments import Setup
from chordwise.training.experiments.paths import DEGREES, Splits, triad_model
from chordwise.training.experiments.report import Heatmap, Plot, Report, ReportRow
from chordwise.training.tps.progressions import TREATMENTS

_DIRECTED = "m_sym2 * r_min_steps + d_src * d_dest"
_PAPER = {
    "tps": {"epsilon": 37.4},
    "m_sym2 * r_min_steps + d_sym2": {"original": 88.3, "local": 80.2, "epsilon": 83.7},
    _DIRECTED: {"epsilon": 85.4},
    "m_sym1 * t_oneway_steps * d_sym1": {"epsilon": 88.1},
}
_TABLE_B18 = np.array(
    [
        [0.0000, 0.8558, 0.9185, 0.9048, 0.8750, 0.4398, 0.8289],
        [0.5711, 1.0000, 0.8271, 0.8234, 0.5817, 0.5950, 0.8227],
        [0.6753, 0.0650, 0.2643, 0.1197, 0.0000, 0.1217, 0.1384],
        [0.3474, 0.9110, 0.4694, 0.4248, 0.1264, 0.4758, 0.2952],
        [0.4817, 0.4019, 0.5883, 0.3820, 0.2961, 0.4793, 0.4700],
        [0.3276, 0.3338, 0.3437, 0.9275, 0.1453, 0.4675, 0.3249],
        [0.0816, 0.4419, 0.4761, 0.3738, 0.3187, 0.3458, 0.2484],
        [0.4766, 0.3928, 0.4542, 0.3702, 0.1659, 0.7093, 0.3136],
        [0.0996, 0.4407, 0.4511, 0.4208, 0.2848, 0.3997, 0.3743],
    ]
).ravel()


def run(setup: Setup) -> Report:
    models = {expression: triad_model(expression) for expression in setup.expressions or _PAPER}
    splits = Splits.load(setup)
    trials = {treatment: splits.trial(treatment) for treatment in TREATMENTS}
    rows, plots = [], []
    for expression, model in models.items():
        paper = _PAPER.get(expression, {})
        for treatment in TREATMENTS if setup.expressions else paper:
            values = trials[treatment].fit(f"{expression}, {treatment}", model)
            ours = trials[treatment].accuracy(model, values).interpretation
            rows.append(
                ReportRow(f"{_title(expression, model)}, {treatment}", paper.get(treatment), ours)
            )
            if (expression, treatment) == (_DIRECTED, "epsilon"):
                published = trials[treatment].accuracy(model, _TABLE_B18).interpretation
                rows.append(ReportRow("The same with the values of table B.18", 85.4, published))
                plots = _plots([("Ours", values), ("Table B.18", _TABLE_B18)])
    return Report("Distances between interpretations", rows, plots, [splits.note])


def _title(expression: str, model: GraphModel) -> str:
    return f"`{expression}` ({model.between.effective_parameters} EP)"


def _plots(sources: Sequence[tuple[str, Floats]]) -> list[Plot]:
    """Scaled as in the paper: each term from 0, and the largest value 1."""
    keys, degrees = [], []
    for title, values in sources:
        by_key, by_degree = (part - part.min() for part in parse_distance(_DIRECTED).split(values))
        top = max(by_key.max(), by_degree.max())
        modes, steps = ("same mode", "other mode"), [str(step) for step in range(7)]
        keys.append(
            Heatmap(
                title, by_key.reshape(2, 7) / top, modes, steps, "", "semitones between regions"
            )
        )
        degrees.append(
            Heatmap(title, by_degree.reshape(7, 7) / top, DEGREES, DEGREES, "from", "to")
        )
    return [Plot("keys", keys), Plot("degrees", degrees)]
