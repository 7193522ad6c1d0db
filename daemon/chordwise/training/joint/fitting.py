"""The optimisation loop of the `joint` network."""

import zlib
from copy import deepcopy
from dataclasses import asdict, dataclass, replace

import torch

from chordwise.errors import ChordwiseError
from chordwise.labellers.joint.shape import Shape
from chordwise.labellers.joint.vocabulary import Vocabulary
from chordwise.labellers.weights import read_weights
from chordwise.training.checkpoints import Checkpoint
from chordwise.training.joint.batches import Sampler
from chordwise.training.joint.loss import total_loss
from chordwise.training.joint.muon import Muon
from chordwise.training.joint.network import TorchNetwork
from chordwise.training.progress import progress
from chordwise.training.run import TrainingRun

STEPS_PER_UPDATE = 1536
_WINDOW_LENGTHS = (192, 384)
_SAVE_EVERY = 100
_FURTHER_RATE = 1.2e-3


@dataclass(frozen=True, slots=True)
class Schedule:
    """The learning rate warms up, holds, and falls to a `floor` in the last `decay` of the updates.

    The average of weights that keep moving holds up better on new pieces than weights that settle.
    """

    updates: int
    rate: float = 3e-3
    decay: float = 0.7
    floor: float = 0.1
    weight_decay: float = 0.25
    dropout: float = 0.2
    averaging: float = 0.9985
    polishing_from: float = 0.7  # of the updates

    def factor(self, update: int) -> float:
        left = (1 - update / self.updates) / self.decay
        return min((update + 1) / 30, 1, self.floor + (1 - self.floor) * left)


def train_network(
    name: str, shape: Shape, vocabulary: Vocabulary, sampler: Sampler, run: TrainingRun, epochs: int
) -> TorchNetwork:
    """From random weights; or from the run's `start`, at a lower rate and polishing throughout."""
    steps = int(sampler.lengths.sum())
    schedule = Schedule(updates=max((run.epochs or epochs) * steps // STEPS_PER_UPDATE, 1))
    torch.manual_seed(run.seed)
    network = TorchNetwork(shape, vocabulary)
    identity = {"seed": run.seed, "steps": steps, **asdict(shape)}
    if run.start:
        weights = read_weights(name, run.start)
        if weights.settings.get("shape") != asdict(shape):
            raise ChordwiseError(f"{weights.path} is of another size, or from another corpus")
        network.load_state_dict(
            {it: torch.tensor(weights.arrays[it]) for it in network.state_dict()}
        )
        schedule = replace(schedule, rate=_FURTHER_RATE, polishing_from=0)
        identity["start"] = zlib.crc32(weights.path.read_bytes())
    checkpoint = Checkpoint(run.checkpoints, name, identity | asdict(schedule))
    return fit(network, sampler, schedule, checkpoint, run.seed)


def fit(
    network: TorchNetwork,
    sampler: Sampler,
    schedule: Schedule,
    checkpoint: Checkpoint,
    seed: int,
) -> TorchNetwork:
    """Train, and return a moving average of the weights."""
    torch.set_flush_denormal(True)
    in_bfloat16 = bool(torch.cpu._is_avx512_bf16_supported())  # then it takes half the time
    optimisers = _optimisers(network, schedule)
    average = deepcopy(network)
    parts: list[TorchNetwork | torch.optim.Optimizer] = [network, average, *optimisers]
    done = 0
    if (saved := checkpoint.load()) is not None:
        done = saved["done"]
        for part, state in zip(parts, saved["parts"], strict=True):
            part.load_state_dict(state)
    with progress(checkpoint.name, schedule.updates, done=done) as advance:
        for update in range(done, schedule.updates):
            torch.manual_seed(zlib.crc32(f"{seed} {update}".encode()))
            length = _WINDOW_LENGTHS[update % len(_WINDOW_LENGTHS)]
            polishing = update >= schedule.polishing_from * schedule.updates
            batch = sampler.draw(length, STEPS_PER_UPDATE // length, update, polishing=polishing)
            with torch.autocast("cpu", torch.bfloat16, enabled=in_bfloat16):
                scores = network(batch.pitches, batch.steps, batch.schools, schedule.dropout)
            loss, label_loss = total_loss(network, scores, batch)
            network.zero_grad()
            _backward(loss)
            torch.nn.utils.clip_grad_norm_(network.parameters(), 2)
            for optimiser in optimisers:
                for group in optimiser.param_groups:
                    group["lr"] = group["peak"] * schedule.factor(update)
                optimiser.step()
            share = max(1 - schedule.averaging, 4 / (update + 4))
            for kept, current in zip(average.parameters(), network.parameters(), strict=True):
                kept.data.lerp_(current.data, share)
            advance(f"loss {label_loss:.2f}")
            if (update + 1) % _SAVE_EVERY == 0 or update + 1 == schedule.updates:
                checkpoint.save({"done": update + 1, "parts": [p.state_dict() for p in parts]})
    return average


def _backward(loss: torch.Tensor) -> None:
    """Threads would otherwise add up the tables' gradients in another order on each run."""
    before = torch.are_deterministic_algorithms_enabled()
    torch.use_deterministic_algorithms(True)
    try:
        torch.autograd.backward(loss)
    finally:
        torch.use_deterministic_algorithms(before)


def _optimisers(network: TorchNetwork, schedule: Schedule) -> list[torch.optim.Optimizer]:
    """Muon for the hidden matrices, where it learns more than AdamW from each update."""
    matrices, tables, rest = [], [], []
    for name, parameter in network.named_parameters():
        if name.startswith("tables."):
            tables.append(parameter)
        elif parameter.ndim == 2 and not name.startswith(("school", "pitch_head", "event_head")):
            matrices.append(parameter)
        else:
            rest.append(parameter)
    return [
        Muon([{"params": matrices, "peak": schedule.rate}], schedule.weight_decay),
        torch.optim.AdamW(
            [{"params": rest, "peak": schedule.rate}, {"params": tables, "peak": 0.02}],
            betas=(0.9, 0.98),
            weight_decay=0.01,
        ),
    ]
