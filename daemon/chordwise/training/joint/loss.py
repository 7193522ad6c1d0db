"""One loss for the network and for the decoder's distances and durations."""

import torch
from torch import Tensor
from torch.nn import functional

from chordwise.labellers.joint.distance import distance
from chordwise.labellers.joint.network import Network, Scores
from chordwise.labellers.joint.posterior import Posterior
from chordwise.labellers.joint.vocabulary import CHORDS, INVERSIONS, KEYS, SHAPES, TONES
from chordwise.training.joint.batches import Batch
from chordwise.training.joint.examples import UNKNOWN, Target

_TRANSITIONS = 48  # sampled from each batch, as each is compared with every possible successor
_WEIGHTS = {
    "label": 1.0,
    "tonicised": 0.2,
    "member": 1.0,
    "boundary": 1.0,
    "duration": 0.1,
    "phrase_end": 0.5,
    "cadence": 2.0,
    "transition": 0.05,
}


def total_loss(network: Network, scores: Scores, batch: Batch) -> tuple[Tensor, Tensor]:
    """The weighted sum of all terms, and the term for the labels themselves."""
    scores = Scores(*(part.flatten(0, 1) for part in scores))
    targets = batch.targets.flatten(0, 1)
    weights = batch.weights.flatten()
    known = (targets != UNKNOWN).float()
    key, chord, tonicised, boundary, phrase_end, cadence, *_ = targets.clamp(min=0).unbind(1)
    tables = network.tables
    posterior = Posterior.of(scores, tables["fit"])

    def binary(logits: Tensor, truth: Tensor) -> Tensor:
        return functional.binary_cross_entropy_with_logits(logits, truth.float(), reduction="none")

    def choice(logits: Tensor, truth: Tensor) -> Tensor:
        return functional.cross_entropy(logits, truth, reduction="none")

    tonic = key // 2
    above_tonic = (torch.arange(KEYS) + 2 * tonic[:, None]) % KEYS
    fit = tables["target_fit"][
        key % 2, (chord // SHAPES - tonic) % 12, chord % SHAPES // INVERSIONS
    ]
    target_logits = scores.tonicised.gather(1, above_tonic) + fit
    ending = scores.boundary.detach() + tables["duration"][targets[:, Target.ELAPSED]]
    of_label = posterior.log_probability(torch.arange(len(key)), key, chord)
    of_key = posterior.keys.gather(1, key[:, None])[:, 0].clamp(min=1e-12).log()
    terms = {
        "label": weights * (_forgiving(of_key) + _forgiving(of_label - of_key)),
        "tonicised": weights * choice(target_logits, (tonicised - 2 * tonic) % KEYS),
        "member": weights * binary(scores.member, torch.from_numpy(TONES)[chord]).mean(dim=1),
        "boundary": known[:, Target.BOUNDARY] * binary(scores.boundary, boundary),
        "duration": known[:, Target.BOUNDARY] * binary(ending, boundary),
        "phrase_end": known[:, Target.PHRASE_END] * binary(scores.phrase_end, phrase_end),
        "cadence": known[:, Target.CADENCE] * choice(scores.cadence, cadence),
        "transition": _transition_loss(network, posterior, targets),
    }
    means = {name: term.sum() / max(len(term), 1) for name, term in terms.items()}
    total = torch.stack([_WEIGHTS[name] * mean for name, mean in means.items()]).sum()
    return total, means["label"].detach()


def _forgiving(log_probability: Tensor) -> Tensor:
    """Mostly the generalised cross entropy of Zhang and Sabuncu (2018), which is bounded.

    A label that the network finds very unlikely is more often a slip or a quirk than a lesson.
    """
    return -0.25 * log_probability - torch.expm1(0.6 * log_probability) / 0.6


def _transition_loss(network: Network, posterior: Posterior, targets: Tensor) -> Tensor:
    """How badly the network's scores less the distances pick a label, given the one before."""
    changes = (targets[:, Target.BOUNDARY] == 1).nonzero()[:, 0]
    steps = changes[torch.randperm(len(changes))[:_TRANSITIONS]]
    rows = targets[steps]
    chords = torch.arange(0, CHORDS, INVERSIONS)  # distances ignore the inversion
    heard = torch.unflatten(posterior.chord[steps], 1, (-1, INVERSIONS)).logsumexp(dim=2)
    logits = posterior.key_and_root[steps][..., None] + posterior.fit
    logits = logits.flatten(2) + heard[:, None]
    logits = logits - distance(
        dict(network.tables),
        rows[:, Target.PREVIOUS_KEY, None, None],
        rows[:, Target.PREVIOUS_CHORD, None, None],
        torch.arange(KEYS)[:, None],
        chords,
    )
    truth = rows[:, Target.KEY] * len(chords) + rows[:, Target.CHORD] // INVERSIONS
    return functional.cross_entropy(logits.flatten(1), truth, reduction="none")
