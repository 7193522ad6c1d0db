"""Pins and a fixed key as hard limits on the path. `influence` carries pins to other places.

A pinned numeral takes the place of the whole label that it rejects, or that would come back a beat
later. It gives way sooner only where the notes were just the pinned chord and then change.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from chordwise.labellers.joint.features import Channel, Features, Floats, Integers
from chordwise.labellers.joint.lattice import FORBIDDEN, Lattice
from chordwise.labellers.joint.network import Network
from chordwise.labellers.joint.posterior import Posterior
from chordwise.labellers.joint.settings import Settings
from chordwise.labellers.joint.shape import Scores
from chordwise.labellers.joint.vocabulary import spelled_key
from chordwise.labellers.protocol import FixedKey, PlacedPin
from chordwise.theory.key import Key
from chordwise.theory.key_numbers import KEYS, key_index

_BEFORE, _AFTER = 32, 128  # steps around the pins in which the rejected labels are looked for
_OTHER_CHORD = -3.0  # the logit of a chord that a pinned numeral describes only roughly


@dataclass(frozen=True, eq=False)
class PinnedSteps:
    """The pins in the network's terms. Each list has an entry for each pin."""

    starts: list[int]
    key_stops: list[int]
    chord_stops: list[int]
    keys: list[int]
    chords: list[list[int]]  # those that the numeral allows, its own first; none for a key alone


def fix_key(scores: Scores[Floats], features: Features, fixed: FixedKey) -> None:
    """Rule out, in place, every other key."""
    steps = slice(*np.searchsorted(features.slices.onsets, (fixed.start, fixed.stop)))
    _only(scores.key[steps], key_index(fixed.key, features.origin))


def locate(
    pins: Sequence[PlacedPin],
    features: Features,
    scores: Scores[Floats],
    network: Network,
    settings: Settings,
) -> PinnedSteps:
    """A numeral without a key takes the key in which `scores` make it likeliest."""
    onsets, origin = features.slices.onsets, features.origin
    starts = np.searchsorted(onsets, [pin.onset for pin in pins]).tolist()
    label_stops, rejected = _rejected_labels(starts, features, scores, network, settings)
    located = PinnedSteps(starts, [], [], [], [])
    for index, (pin, start) in enumerate(zip(pins, starts, strict=True)):
        key = pin.key or _likeliest_key(pin, scores.part(start, start + 1), network, origin)
        numeral = pin.numeral(key)
        chords = (
            network.vocabulary.indices(numeral.chord, origin, pin.symbol(key)) if numeral else []
        )
        stop = label_stops[index] if chords else int(np.searchsorted(onsets, pin.until))
        stop = max(min(stop, *starts[index + 1 : index + 2], len(onsets)), start + 1)
        held = start + 1
        if chords:
            tones = network.vocabulary.tones[[chords[0], rejected[index]]]
            held = start + _steps_held(features.pitches[start:stop, :, Channel.SOUNDING] > 0, tones)
        located.key_stops.append(stop)
        located.chord_stops.append(held)
        located.keys.append(key_index(key, origin))
        located.chords.append(chords)
    return located


def enforce(scores: Scores[Floats], pinned: PinnedSteps) -> None:
    """Rule out, in place, whatever contradicts a pin."""
    flat = scores.chord.reshape(len(scores.chord), -1)
    for index, (start, chords) in enumerate(zip(pinned.starts, pinned.chords, strict=True)):
        _only(scores.key[start : pinned.key_stops[index]], pinned.keys[index])
        if chords:
            steps = slice(start, pinned.chord_stops[index])
            odds = flat[steps, chords].mean(axis=0)
            odds[1:] += _OTHER_CHORD
            scores.degree[steps] = 0
            _only(flat[steps], chords[int(odds.argmax())])


def _only(logits: Floats, allowed: int) -> None:
    """The others keep their order, so that real chords still rank first among them."""
    logits += FORBIDDEN
    logits[:, allowed] = 0


def _rejected_labels(
    starts: list[int],
    features: Features,
    scores: Scores[Floats],
    network: Network,
    settings: Settings,
) -> tuple[list[int], list[int]]:
    """Without pins, the step at which the label at each start ends, and its chord."""
    first, last = max(starts[0] - _BEFORE, 0), min(starts[-1] + _AFTER, len(features.beats))
    lattice = Lattice.of(
        scores.part(first, last), network.tables["fit"], features.beats[first:last]
    )
    path = lattice.best_path(network, settings)
    stops: Integers = np.append(lattice.starts + first, last)[[choice.stop for choice in path]]
    labels = np.searchsorted(stops, starts, side="right")
    return stops[labels].tolist(), [path[label].chord for label in labels]


def _steps_held(sounding: np.ndarray, tones: np.ndarray) -> int:
    """`sounding` is (step, pitch class), and `tones` are of the pinned and the rejected chord."""
    pinned, rejected = tones
    changes = (sounding & rejected & ~pinned).any(axis=1)
    stated = (sounding[0] == pinned).all()
    return int(changes.argmax()) if stated and changes.any() else len(sounding)


def _likeliest_key(pin: PlacedPin, scores: Scores[Floats], network: Network, origin: int) -> Key:
    posterior = Posterior.of(scores, network.tables["fit"])

    def chance(key: Key) -> float:
        if (numeral := pin.numeral(key)) is None:
            return -np.inf
        chords = network.vocabulary.indices(numeral.chord, origin, pin.symbol(key))
        return float(
            posterior.log_probability(*map(np.array, (0, key_index(key, origin), chords))).max()
        )

    return max((spelled_key(index, origin, centre=0) for index in range(KEYS)), key=chance)
