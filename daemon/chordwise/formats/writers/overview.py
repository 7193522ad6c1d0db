"""An analysis at a glance: its stretches in one key, its main key and its modulations."""

from collections import defaultdict
from dataclasses import dataclass
from fractions import Fraction
from itertools import groupby, pairwise

from chordwise.analysis import Analysis
from chordwise.display.notation import Notation
from chordwise.theory.key import Key


@dataclass(frozen=True, slots=True)
class Region:
    """Neighbouring labels in one key and mode. `first` is an index into the labels."""

    first: int
    key: Key
    name: str
    duration: Fraction


def facts(analysis: Analysis, notation: Notation) -> list[str]:
    """How many labels there are, and how they were made and are to be read."""
    doubtful = sum(label.doubtful for label in analysis)
    count = f"{len(analysis)} label{'s' * (len(analysis) != 1)} by {analysis.labeller}"
    found = [count, f"{analysis.style} style"]
    found += [f"{doubtful} doubtful"] if doubtful else []
    return found + ([f"symbols as fingered with capo {notation.capo}"] if notation.capo else [])


def key_regions(analysis: Analysis, notation: Notation) -> list[Region]:
    regions = []
    first = 0
    for name, group in groupby(analysis, notation.key_in_words):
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
