"""The models that `chordwise train` knows. Light to import: the command builds its help here."""

from dataclasses import dataclass
from importlib import import_module

from platformdirs import user_cache_path

from chordwise.training.run import TrainingRun

DEFAULT_CHECKPOINTS = user_cache_path("chordwise") / "checkpoints"


@dataclass(frozen=True, slots=True)
class Trainer:
    """A module of `chordwise.training` with a function ``train(run)``.

    It `needs` some folders of a `TrainingRun`, by their names, and `takes` some other fields.
    """

    module: str
    description: str
    needs: tuple[str, ...] = ("corpus",)
    takes: tuple[str, ...] = ("epochs",)

    def train(self, run: TrainingRun) -> None:
        import_module(f"chordwise.training.{self.module}").train(run)


_FURTHER, _UNLABELLED = ("epochs", "start"), ("epochs", "scores")
TRAINERS = {
    "joint": Trainer("joint.trainer", "The default labeller's classical model.", takes=_FURTHER),
    "pop": Trainer("pop.trainer", "Its model for songs.", ("songs",), _FURTHER),
    "style": Trainer("style", "The choice between the two.", ("corpus", "songs")),
    "ashes": Trainer("tps.symbol_trainer", "Distances that find the keys of chord symbols."),
    "tps": Trainer("tps.chroma_trainer", "Distances that find the keys of chroma vectors."),
    "hmm": Trainer("chord_hmm", "Transitions counted for the chord HMM.", takes=()),
    "hsmm": Trainer("hsmm.trainer", "The neural HSMM.", (), _UNLABELLED),
    "students": Trainer("hsmm.students", "The HSMM's students, for modes.", (), _UNLABELLED),
    "functions": Trainer("hsmm.functions", "The chord-function HMMs, for keys.", (), _UNLABELLED),
}
