"""Maximising an HSMM's likelihood (Uehara 2022, section 4.3).

The gradient by the log tables is their expected counts, so forward-backward supplies it in one pass
and autograd only has to carry it back through the networks, never along the frames. The rates,
batch sizes and starting values here, and in the trainers that use them, were set by trial.
"""

import copy
import math
import zlib
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any, TypeVar

import numpy as np
import torch

from chordwise.decoding.residential import expected_counts, log_likelihoods
from chordwise.labellers.hsmm.frames import CHROMA, PITCH_SETS, PhraseFrames, by_length
from chordwise.training.checkpoints import Checkpoint
from chordwise.training.hsmm.baselines import CountedHsmm, MatrixHsmm
from chordwise.training.hsmm.network import Hsmm, PassageBatch
from chordwise.training.progress import progress

Model = TypeVar("Model", bound=Hsmm)
_BATCH = 32
_LARGE_BATCH = 128


@dataclass(frozen=True, slots=True)
class CosineSchedule:
    """The learning rate falls from `rate` to nothing over the epochs, along a cosine."""

    epochs: int
    seed: int = 0
    rate: float = 0.02


def fit(
    build: Callable[[], Model],
    training: Sequence[PhraseFrames],
    validation: Sequence[PhraseFrames],
    schedule: CosineSchedule,
    checkpoint: Checkpoint,
) -> Model:
    """The model at its lowest validation perplexity. A resumed run ends as an unbroken one does."""
    checkpoint = replace(checkpoint, settings={**checkpoint.settings, **asdict(schedule)})
    state = checkpoint.load() or {"done": 0, "perplexity": math.inf}
    checks = _batches(validation, _LARGE_BATCH)
    torch.manual_seed(schedule.seed)
    model = build()
    free = [parameter for parameter in model.parameters() if parameter.requires_grad]
    optimiser = torch.optim.AdamW(free, betas=(0.9, 0.99), fused=True)
    if state["done"]:
        model.load_state_dict(state["model"])
        optimiser.load_state_dict(state["optimiser"])
    with progress(checkpoint.name, schedule.epochs, state["done"]) as advance:
        for epoch in range(state["done"], schedule.epochs):
            torch.manual_seed(zlib.crc32(f"{schedule.seed} {epoch}".encode()))
            cooling = (1 + math.cos(math.pi * epoch / schedule.epochs)) / 2
            _train_epoch(model, optimiser, training, schedule.rate * cooling)
            current = _perplexity(model, checks)
            if current < state["perplexity"]:
                state |= {"best": copy.deepcopy(model.state_dict()), "perplexity": current}
            state |= {"model": model.state_dict(), "optimiser": optimiser.state_dict()}
            checkpoint.save(state | {"done": epoch + 1})
            advance(f"perplexity {current:.2f}, best {state['perplexity']:.2f}")
    model.load_state_dict(state["best"])
    return model.eval()


def spread_states(model: Model, passages: Sequence[PhraseFrames]) -> Model:
    """Start each state near a common pitch set far from the other states', as k-means++ does.

    From random weights, training often ends with two chords in one state and another wasted.
    """
    pitch_sets = np.concatenate([passage.pitch_sets for passage in passages])
    tokens = len(model.vocabulary) + 1
    counts = torch.bincount(model.token_of[pitch_sets], minlength=tokens) + 1.0
    chroma = torch.from_numpy(CHROMA[[*model.vocabulary, PITCH_SETS - 1]])
    distances = torch.cdist(chroma, chroma, p=1)
    nearest = torch.tensor([3.0] * (tokens - 1) + [0.0])
    centres = []
    for _ in range(model.states):
        centres.append(int((counts * nearest**2 * (0.5 + torch.rand(tokens))).argmax()))
        nearest = torch.minimum(nearest, distances[centres[-1]])
    target = (counts.log() - 1.5 * distances[centres]).softmax(-1)
    if isinstance(model, MatrixHsmm):
        model.sounds.data = target.log()
        return model
    optimiser = torch.optim.Adam(model.parameters(), 0.03)
    for _ in range(80):
        torch.autograd.backward(torch.nn.functional.cross_entropy(model.emissions(), target))
        optimiser.step()
        optimiser.zero_grad()
    return model


def perplexity(model: Hsmm, passages: Sequence[PhraseFrames]) -> float:
    """Per frame, pooled over the passages: appendix B's revised average (a)."""
    return _perplexity(model, _batches(passages, _LARGE_BATCH))


def frame_log_likelihoods(model: Hsmm, passages: Sequence[PhraseFrames]) -> list[float]:
    """Each passage's log likelihood per frame, from the shortest passage to the longest."""
    batches = _batches(passages, _LARGE_BATCH)
    return [value for batch in batches for value in _likelihoods(model, batch) / batch.lengths]


def _perplexity(model: Hsmm, batches: Sequence[PassageBatch]) -> float:
    total = sum(_likelihoods(model, batch).sum() for batch in batches)
    return math.exp(-total / sum(batch.lengths.sum() for batch in batches))


def _likelihoods(model: Hsmm, batch: PassageBatch) -> Any:
    with torch.no_grad():
        return log_likelihoods(model.eval()(batch).probabilities(), batch.lengths)


def _batches(passages: Sequence[PhraseFrames], size: int) -> list[PassageBatch]:
    return [
        PassageBatch.of([passages[i] for i in indices]) for indices in by_length(passages, size)
    ]


def _train_epoch(
    model: Hsmm, optimiser: torch.optim.Optimizer, passages: Sequence[PhraseFrames], rate: float
) -> None:
    if isinstance(model, CountedHsmm):
        model.reestimate(_batches(passages, _LARGE_BATCH))
        return
    model.train()
    optimiser.param_groups[0]["lr"] = rate
    batches = _batches([passages[i] for i in torch.randperm(len(passages)).tolist()], _BATCH)
    frames = sum(map(len, passages))
    for index in torch.randperm(len(batches)).tolist():
        optimiser.zero_grad()
        add_gradient(model, batches[index], -len(batches) / frames)
        if (prior := model.log_prior()) is not None:
            torch.autograd.backward(-prior / frames)
        torch.nn.utils.clip_grad_norm_(model.parameters(), 1.0, foreach=True)
        optimiser.step()


def add_gradient(model: Hsmm, batch: PassageBatch, scale: float) -> None:
    """Add the gradient of `scale` times the batch's log likelihood to the model's parameters."""
    tables = model(batch)
    counts, _ = expected_counts(tables.probabilities(), batch.lengths)
    free = {name: table for name, table in tables._asdict().items() if table.requires_grad}
    gradients = [torch.from_numpy(getattr(counts, name)).float() * scale for name in free]
    torch.autograd.backward(list(free.values()), gradients)
