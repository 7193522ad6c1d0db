"""What `chordwise train` hands to a trainer: a module with a function ``train(run)``."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True, slots=True)
class TrainingRun:
    """A trainer resumes from `checkpoints` when it finds one there with the same settings."""

    output: Path  # the folder for the weights
    checkpoints: Path
    corpus: Path | None = None  # analysed scores, for the supervised models
    scores: Path | None = None  # the user's own scores, for the unsupervised models
    seed: int = 0
    epochs: int | None = None  # None for as many as the bundled weights had
    songs: Path | None = None  # arrangements, lead sheets and charts
    start: Path | None = None  # a folder of weights to train further, where the trainer can
