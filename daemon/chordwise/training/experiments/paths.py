"""What the experiments on the interpretation graph share: their data, and one way to train."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from chordwise.labellers.graph import GraphModel
from chordwise.theory.distance_functions import Floats, parse_distance
from chordwise.training.corpus import Piece, load_pieces
from chordwise.training.experiments import Setup
from chordwise.training.tps import progressions
from chordwise.training.tps.fitting import Accuracy, TrainingPlan, accuracy, fit
from chordwise.training.tps.progressions import Step, Unit

EPOCHS = 3
DEGREES = ("I", "II", "III", "IV", "V", "VI", "VII")


@dataclass(frozen=True, eq=False)
class Trial:
    """Graphs from the training and the validation split, observed and treated in one way."""

    training: list[Unit]
    validation: list[Unit]
    schedule: TrainingPlan

    def fit(self, name: str, model: GraphModel) -> Floats:
        return fit(name, model, self.training, self.schedule)

    def accuracy(self, model: GraphModel, values: Floats) -> Accuracy:
        return accuracy(model.graph(values), self.validation)


@dataclass(frozen=True, eq=False)
class Splits:
    training: list[Piece]
    validation: list[Piece]
    schedule: TrainingPlan

    @classmethod
    def load(cls, setup: Setup) -> "Splits":
        assert setup.corpus is not None
        schedule = TrainingPlan(setup.checkpoints, setup.seed, setup.epochs or EPOCHS)
        return cls(
            load_pieces(setup.corpus, "training"), load_pieces(setup.corpus, "validation"), schedule
        )

    def trial(
        self,
        treatment: str,
        observe: Callable[[Sequence[Step]], Floats] = progressions.observe_triads,
    ) -> Trial:
        training = progressions.paper_units(self.training, treatment, observe)
        return Trial(
            training, progressions.paper_units(self.validation, treatment, observe), self.schedule
        )

    @property
    def note(self) -> str:
        return (
            f"Percentages of the chords in {len(self.validation)} validation pieces, after "
            f"training on {len(self.training)} with seed {self.schedule.seed}."
        )


def triad_model(expression: str) -> GraphModel:
    """The graph of chapter 5, in which a triad has its six interpretations, or two."""
    return GraphModel(parse_distance(expression), progressions.same_triad())
