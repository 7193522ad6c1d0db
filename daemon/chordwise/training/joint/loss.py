"""One loss for the network and for the decoder's distances and durations."""

import torch
from torch import Tensor
from torch.nn import functional

from chordwise.labellers.joint.distance import Distances
from chordwise.labellers.joint.shape import IMPOSSIBLE, Scores
from chordwise.labellers.joint.vocabulary import CLASSICAL
from chordwise.labellers.pop.vocabulary import NAMES
from chordwise.theory.key_numbers import KEYS
from chordwise.training.joint.batches import Batch
from chordwise.training.joint.examples import UNKNOWN, Target
from chordwise.training.joint.network import TorchNetwork
from chordwise.training.joint.posterior import TorchPosterior

_TRANSITIONS = 48  # sampled from each batch, as each is compared with every possible successor
_WEIGHTS = {
    "label": 1.0,
    "name": 0.2,
    "member": 1.0,
    "boundary": 1.0,
    "duration": 0.1,
    "phrase_end": 0.5,
    "cadence": 2.0,
    "transition": 0.05,
}


def total_loss(
    network: TorchNetwork, scores: Scores[Tensor], batch: Batch
) -> tuple[Tensor, Tensor]:
    """The weighted sum of all terms, and the term for the labels themselves.

    Where only the chord is known, it is learned in the key that the network finds likeliest.
    """
    scores = Scores(*(part.flatten(0, 1) for part in scores))
    targets = batch.targets.flatten(0, 1)
    weights = batch.weights.flatten()
    known = (targets != UNKNOWN).float()
    key, chord, name, boundary, phrase_end, cadence, *_ = targets.clamp(min=0).unbind(1)
    posterior = TorchPosterior.of(scores, network.tables["fit"])
    key = torch.where(known[:, Target.KEY] > 0, key, posterior.keys.argmax(dim=1))

    def binary(logits: Tensor, truth: Tensor) -> Tensor:
        return functional.binary_cross_entropy_with_logits(logits, truth.float(), reduction="none")

    ending = scores.boundary.detach() + network.tables["duration"][targets[:, Target.ELAPSED]]
    of_key = posterior.keys.gather(1, key[:, None])[:, 0].clamp(min=1e-12).log()
    of_chord = posterior.log_probability(key, chord) - of_key
    # The chords of songs are seldom slips, and forgiving them would favour the plain ones.
    chord_loss = _forgiving(of_chord) if network.vocabulary is CLASSICAL else -of_chord
    tones = torch.from_numpy(network.vocabulary.tones)[chord]
    terms = {
        "label": weights * (known[:, Target.KEY] * _forgiving(of_key) + chord_loss),
        "name": weights
        * known[:, Target.NAME]
        * _name_loss(network, scores.name, key, chord, name),
        "member": weights * binary(scores.member, tones).mean(dim=1),
        "boundary": known[:, Target.BOUNDARY] * binary(scores.boundary, boundary),
        "duration": known[:, Target.BOUNDARY] * binary(ending, boundary),
        "phrase_end": known[:, Target.PHRASE_END] * binary(scores.phrase_end, phrase_end),
        "cadence": known[:, Target.CADENCE] * _choice(scores.cadence, cadence),
        "transition": _transition_loss(network, posterior, targets),
    }
    means = {name: term.sum() / max(len(term), 1) for name, term in terms.items()}
    total = torch.stack([_WEIGHTS[name] * mean for name, mean in means.items()]).sum()
    return total, means["label"].detach()


def _choice(logits: Tensor, truth: Tensor) -> Tensor:
    return functional.cross_entropy(logits, truth, reduction="none")


def _forgiving(log_probability: Tensor) -> Tensor:
    """Mostly the generalised cross entropy of Zhang and Sabuncu (2018), which is bounded.

    A label that the network finds very unlikely is more often a slip or a quirk than a lesson.
    """
    return -0.25 * log_probability - torch.expm1(0.6 * log_probability) / 0.6


def _name_loss(
    network: TorchNetwork, logits: Tensor, key: Tensor, chord: Tensor, name: Tensor
) -> Tensor:
    """The name is a tonicised key in classical music, and a type of chord in a song."""
    root, shape = chord // network.vocabulary.shapes, chord % network.vocabulary.shapes
    if network.vocabulary is not CLASSICAL:
        on_root = logits[torch.arange(len(root)), root]
        return 3 * _choice(on_root + IMPOSSIBLE * torch.from_numpy(~NAMES)[shape], name)
    tonic = key // 2
    above_tonic = (torch.arange(KEYS) + 2 * tonic[:, None]) % KEYS
    fit = network.tables["target_fit"][key % 2, (root - tonic) % 12, shape // CLASSICAL.basses]
    return _choice(logits.flatten(1).gather(1, above_tonic) + fit, (name - 2 * tonic) % KEYS)


def _transition_loss(network: TorchNetwork, posterior: TorchPosterior, targets: Tensor) -> Tensor:
    """How badly the network's scores less the distances pick a label, given the one before."""
    keyed = (targets[:, [Target.KEY, Target.PREVIOUS_KEY]] != UNKNOWN).all(dim=1)
    changes = (keyed & (targets[:, Target.BOUNDARY] == 1)).nonzero()[:, 0]
    steps = changes[torch.randperm(len(changes))[:_TRANSITIONS]]
    rows, vocabulary = targets[steps], network.vocabulary
    chords = torch.arange(0, vocabulary.chords, vocabulary.basses)  # distances ignore the bass
    logits = posterior.key_and_root[steps][..., None] + posterior.fit
    logits = (logits + posterior.chord[steps].logsumexp(dim=3)[:, None]).flatten(2)
    logits = logits - Distances(dict(network.tables), vocabulary).between(
        rows[:, Target.PREVIOUS_KEY, None, None],
        rows[:, Target.PREVIOUS_CHORD, None, None],
        torch.arange(KEYS)[:, None],
        chords,
    )
    truth = rows[:, Target.KEY] * len(chords) + rows[:, Target.CHORD] // vocabulary.basses
    return _choice(logits.flatten(1), truth)
