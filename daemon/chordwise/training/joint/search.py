"""Searches for the decoder's settings, which both models share."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache

import numpy as np

from chordwise.labellers.joint.confidence import calibrate
from chordwise.labellers.joint.settings import Settings
from chordwise.training.progress import progress


def ascend(
    settings: Settings, grid: Mapping[str, Sequence[float]], merit: Callable[[Settings], float]
) -> Settings:
    """One sweep of coordinate ascent."""
    merit = cache(merit)
    with progress("decoder", sum(map(len, grid.values()))) as advance:
        for name, values in grid.items():
            candidates = [replace(settings, **{name: value}) for value in values]
            for value, candidate in zip(values, candidates, strict=True):
                advance(f"{name} {value} gives {merit(candidate):.2f}")
            settings = max(candidates, key=merit)
    return settings


def fit_calibration(chances: Sequence[float], shares: Sequence[float]) -> dict[str, float]:
    """The Platt scaling with the least log loss, from each label's share of time that is right."""
    raw, truth = np.array(chances).clip(1e-3, 1 - 1e-3), np.array(shares)

    def log_loss(parameters: tuple[float, float]) -> float:
        chance = calibrate(raw, *parameters)
        return -float((truth * np.log(chance) + (1 - truth) * np.log(1 - chance)).sum())

    grid = [(slope / 20, offset / 20) for slope in range(8, 27) for offset in range(-16, 17)]
    return dict(
        zip(("confidence_slope", "confidence_offset"), min(grid, key=log_loss), strict=True)
    )
