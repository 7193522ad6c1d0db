"""An analysis at a glance: its stretches in one key, its main key and its modulations."""

from collections import defaultdict
from dataclasses import dataclass
from fractions import Fraction
from itertools import groupby, pairwise

from chordwise.analysis import Analysis, Label
from chordwise.theory.key import Key
from chordwise.theory.pitch import pitch_name


@dataclass(frozen=True, slots=True)
class Region:
    """Neighbouring labels in one key and mode. `first` is an index into the labels."""

    first: int
    key: Key
    name: str
    duration: Fraction


def key_in_words(label: Label) -> str:
    """A label's key as it is spoken: ``Bb major``, ``F# minor``, ``D dorian``."""
    key = label.numeral.key
    return f"{pitch_name(key.tonic)} {label.mode or ('minor' if key.minor else 'major')}"


def key_regions(analysis: Analysis) -> list[Region]:
    regions = []
    first = 0
    for name, group in groupby(analysis, key_in_words):
        labels = list(group)
        duration = sum((label.duration for label in labels), Fraction(0))
        regions.append(Region(first, labels[0].numeral.key, name, duration))
        first += len(labels)
    return regions


def main_key(analysis: Analysis) -> Key | None:
    """The key in which the piece both begins and ends, or else the one that lasts longest."""
    keys = [label.numeral.key for label in analysis]
    if not keys:
        return None
    if keys[0] == keys[-1]:
        return keys[0]
    time: dict[Key, Fraction] = defaultdict(Fraction)
    for key, label in zip(keys, analysis, strict=True):
        time[key] += label.duration
    return max(time, key=time.__getitem__)


def count_modulations(analysis: Analysis) -> int:
    """How often the local key changes."""
    return sum(before.key != after.key for before, after in pairwise(analysis))
