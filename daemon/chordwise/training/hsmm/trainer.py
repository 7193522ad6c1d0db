"""`chordwise train hsmm`: the neural HSMM whose categories the `hsmm` and `tps` labellers use."""

from collections.abc import Callable, Sequence
from dataclasses import asdict

from chordwise.labellers.hsmm.network import Design
from chordwise.labellers.weights import write_weights
from chordwise.training.checkpoints import Checkpoint
from chordwise.training.hsmm.dataset import Dataset, choose_vocabulary, load_dataset, passages_of
from chordwise.training.hsmm.fitting import CosineSchedule, Model, fit, spread_states
from chordwise.training.hsmm.network import NeuralHsmm, pack_network
from chordwise.training.run import TrainingRun

DESIGN = Design(states=16)
EPOCHS = 50


def train(run: TrainingRun) -> None:
    network = fit_network(DESIGN, load_dataset(run.scores), run)
    write_weights("hsmm", run.output, *pack_network(network))


def fit_network(design: Design, dataset: Dataset, run: TrainingRun) -> NeuralHsmm:
    """Trainers and experiments that ask for the same design share one checkpoint."""
    missing = [f"-no-{context}" for context, value in asdict(design).items() if not value]
    name = f"hsmm-{design.states}{''.join(missing)}"
    return fit_model(name, lambda vocabulary: NeuralHsmm(design, vocabulary), dataset, run)


def fit_model(
    name: str,
    build: Callable[[Sequence[int]], Model],
    dataset: Dataset,
    run: TrainingRun,
    rate: float = 0.02,
    vocabulary: Sequence[int] | None = None,
) -> Model:
    """Fit the model that `build` makes from a vocabulary, by default the paper's."""
    training, validation = passages_of(dataset.training), passages_of(dataset.validation)
    tokens = list(vocabulary or choose_vocabulary(training))
    return fit(
        lambda: spread_states(build(tokens), training),
        training,
        validation,
        CosineSchedule(run.epochs or EPOCHS, run.seed, rate),
        Checkpoint(run.checkpoints, name, {"data": dataset.fingerprint, "vocabulary": tokens}),
    )
