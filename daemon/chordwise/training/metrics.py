"""Accuracy as a share of the scored time, compared by sound.

`key` needs the same tonic and mode; `chord` the same pitch classes and root, ignoring a ninth and
the root of an augmented sixth; `bass` the same bass; `full` all three. `density` is our number of
labels over the reference's.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import astuple, dataclass
from functools import lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple

from chordwise.options import STYLES
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import pitch_class


class Sound(NamedTuple):
    """A label in pitch classes."""

    tonic: int
    minor: bool
    root: int | None
    pitch_classes: frozenset[int]
    bass: int


class Stretch(NamedTuple):
    """A reference label between two times."""

    start: float
    end: float
    sound: Sound


@lru_cache(maxsize=16384)
def sound_of(numeral: Numeral) -> Sound:
    chord = numeral.chord
    return Sound(
        pitch_class(numeral.key.tonic),
        numeral.key.minor,
        None if chord.quality.is_augmented_sixth else pitch_class(chord.root),
        frozenset(map(pitch_class, chord.tones[:4])),
        pitch_class(chord.bass),
    )


@dataclass(frozen=True, slots=True)
class Tally:
    """Amounts of time, and counts. Tallies add up."""

    time: float = 0
    key: float = 0
    chord: float = 0
    bass: float = 0
    full: float = 0
    labels: int = 0
    reference_labels: int = 0
    pieces: int = 0

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(*(mine + its for mine, its in zip(astuple(self), astuple(other), strict=True)))

    def percent(self, figure: str) -> float:
        return float(100 * getattr(self, figure) / self.time) if self.time else 0

    @property
    def density(self) -> float:
        return self.labels / max(self.reference_labels, 1)

    def __str__(self) -> str:
        shares = (f"{name}={self.percent(name):.1f}" for name in ("key", "chord", "bass", "full"))
        return f"pieces={self.pieces} {' '.join(shares)} density={self.density:.2f}"


class Overlap(NamedTuple):
    """A time in which neither our label (by its index) nor the reference changes."""

    label: int
    time: float
    key: bool
    chord: bool
    bass: bool

    @property
    def full(self) -> bool:
        return self.key and self.chord and self.bass


def overlaps(
    reference: Iterable[Stretch], onsets: Sequence[float], sounds: Sequence[Sound]
) -> Iterator[Overlap]:
    """Compare labels that each hold until the next. Time before the first has the label -1."""
    for start, end, truth in reference:
        for label, time in label_times(start, end, onsets):
            if label < 0:
                yield Overlap(label, time, False, False, False)
                continue
            ours = sounds[label]
            chord = truth.pitch_classes == ours.pitch_classes and truth.root in (None, ours.root)
            yield Overlap(label, time, truth[:2] == ours[:2], chord, truth.bass == ours.bass)


def label_times(start: float, end: float, onsets: Sequence[float]) -> Iterator[tuple[int, float]]:
    """The index of each label that holds between two times, and for how long it does."""
    index = bisect_right(onsets, start)
    cuts = [start, *onsets[index : bisect_left(onsets, end)], end]
    return enumerate((right - left for left, right in pairwise(cuts)), index - 1)


def style_shares(styles: Sequence[str]) -> str:
    """The percentage of the scores that were analysed in each style."""
    shares = (f"{name}={100 * styles.count(name) / len(styles):.1f}" for name in STYLES[1:])
    return " ".join(shares)


def tally(reference: Sequence[Stretch], onsets: Sequence[float], sounds: Sequence[Sound]) -> Tally:
    """The tally of one piece."""
    parts = list(overlaps(reference, onsets, sounds))
    return Tally(
        sum(part.time for part in parts),
        sum(part.time for part in parts if part.key),
        sum(part.time for part in parts if part.chord),
        sum(part.time for part in parts if part.bass),
        sum(part.time for part in parts if part.full),
        labels=sum(1 for _ in groupby(sounds)),
        reference_labels=sum(1 for _ in groupby(stretch.sound for stretch in reference)),
        pieces=1,
    )
