"""The models that `chordwise train` knows. Light to import: the command builds its help here."""

from dataclasses import dataclass
from importlib import import_module

from platformdirs import user_cache_path

from chordwise.training.run import TrainingRun

DEFAULT_CHECKPOINTS = user_cache_path("chordwise") / "checkpoints"


@dataclass(frozen=True, slots=True)
class Trainer:
    """A module of `chordwise.training` with a function ``train(run)``.

    A supervised one learns from `run.corpus`; the others from `run.scores`, or else the chorales.
    """

    module: str
    description: str
    supervised: bool = True
    has_epochs: bool = True

    def train(self, run: TrainingRun) -> None:
        import_module(f"chordwise.training.{self.module}").train(run)


TRAINERS = {
    "joint": Trainer("joint.trainer", "The default labeller's network and transitions."),
    "ashes": Trainer("tps.symbol_trainer", "Distances that find the keys of chord symbols."),
    "tps": Trainer("tps.chroma_trainer", "Distances that find the keys of chroma vectors."),
    "hmm": Trainer("chord_hmm", "Transitions counted for the chord HMM.", has_epochs=False),
    "hsmm": Trainer("hsmm.trainer", "The neural HSMM.", supervised=False),
    "students": Trainer("hsmm.students", "The HSMM's students, for modes.", supervised=False),
    "functions": Trainer("hsmm.functions", "The chord-function HMMs, for keys.", supervised=False),
}
