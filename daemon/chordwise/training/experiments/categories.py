"""Names and pictures of an HSMM's chord categories, for the experiments that plot them."""

import numpy as np

from chordwise.labellers.hsmm.frames import CHROMA
from chordwise.theory.pitch import nearest_spelling, pitch_name
from chordwise.training.experiments.report import Heatmap
from chordwise.training.hsmm.network import Hsmm

_TOKENS_SHOWN = 3  # for each category


def category_names(model: Hsmm) -> list[str]:
    """Each category under the pitch set that it emits most."""
    names = _token_names(model)
    return [names[token] for token in model.emissions().argmax(-1).tolist()]


def emission_map(model: Hsmm) -> Heatmap:
    emissions = model.emissions().detach().softmax(-1).numpy()
    shown = list(dict.fromkeys(np.argsort(-emissions)[:, :_TOKENS_SHOWN].ravel().tolist()))
    names = _token_names(model)
    columns = [names[token] for token in shown]
    return Heatmap(
        "Emissions", emissions[:, shown], category_names(model), columns, "category", "pitch set"
    )


def _token_names(model: Hsmm) -> list[str]:
    return [*map(_set_name, model.vocabulary), "Others"]


def _set_name(pitch_set: int) -> str:
    """The notes of a set, stacked in thirds as nearly as they allow.

    >>> _set_name(0b100010100100)
    'G B D F'
    """
    notes = [nearest_spelling(int(note), 3.5) for note in np.flatnonzero(CHROMA[pitch_set])]
    root = min(notes, key=lambda low: sum(2 * (note - low) % 7 for note in notes), default=0)
    stacked = sorted(notes, key=lambda note: 2 * (note - root) % 7)
    return " ".join(map(pitch_name, stacked)) or "Rest"
