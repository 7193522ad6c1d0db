"""The papers' experiments. Light to import: the command builds its help here."""

from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from chordwise.training.run import TrainingRun

if TYPE_CHECKING:
    from chordwise.training.experiments.report import Report


@dataclass(frozen=True, slots=True)
class Setup:
    """What `chordwise experiment` hands to an experiment."""

    checkpoints: Path
    corpus: Path | None = None
    models: Path | None = None  # weights that take the place of the bundled ones
    seed: int = 0
    epochs: int | None = None
    expressions: tuple[str, ...] = ()
    benchmark: Path | None = None

    def training_run(self) -> TrainingRun:
        """For a trainer's functions that keep checkpoints but write no weights."""
        return TrainingRun(self.checkpoints, self.checkpoints, seed=self.seed, epochs=self.epochs)


@dataclass(frozen=True, slots=True)
class Experiment:
    """A module of this package with a function ``run(setup) -> Report``."""

    module: str
    description: str
    needs_corpus: bool = False

    def run(self, setup: Setup) -> "Report":
        report: Report = import_module(f"{__name__}.{self.module}").run(setup)
        return report


EXPERIMENTS = {
    "perplexity": Experiment("perplexity", "The neural HSMM, its baselines and ablations."),
    "tonality": Experiment("tonality", "Modes found by 2 to 16 students."),
    "key-distance": Experiment("key_distance", "KL divergence between keys."),
    "functions": Experiment("functions", "Chord-function HMMs and modulation."),
    "distances": Experiment("distances", "Lerdahl's and learned distances.", needs_corpus=True),
    "elementals": Experiment("elementals", "Each elemental distance alone.", needs_corpus=True),
    "chroma": Experiment("chroma", "Distances from chroma vectors.", needs_corpus=True),
    "chords": Experiment(
        "chords", "Each labeller, as published and as shipped.", needs_corpus=True
    ),
}
