"""What a band is given to play: chords in time and in keys, and perhaps a tune."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from chordwise.theory.chord_types import (
    CHORD_TYPES,
    ChordType,
    degree_interval,
)
from chordwise.theory.pitch import letter_steps, pitch_class

QUARTER = 24  # ticks
EIGHTH = QUARTER // 2


class Mode(NamedTuple):
    """`signatures` are those that people write, as sharps more than the major key on its tonic."""

    minor: bool | None
    scale: tuple[int, ...]
    signatures: tuple[int, ...]


def _mode(minor: bool | None, degrees: str, *signatures: int) -> Mode:
    return Mode(minor, tuple(map(degree_interval, degrees.split())), signatures)


MAJOR = _mode(False, "1 2 3 4 5 6 7", 0)
MINOR = _mode(True, "1 2 b3 4 5 b6 b7", -3)
MIXOLYDIAN = _mode(False, "1 2 3 4 5 6 b7", 0, -1)
DORIAN = _mode(True, "1 2 b3 4 5 6 b7", -3, -2)
BLUES = _mode(False, "1 2 3 4 5 6 b7", 0, 0, 0, 0, -1)
UNCLEAR = _mode(None, "1 2 b3 4 5 6 b7", 0, -1, -3)


class Note(NamedTuple):
    onset: int
    end: int
    pitch: int
    fifths: int


class Change(NamedTuple):
    """A chord for as long as it lasts, in its key."""

    onset: int
    end: int
    root: int
    kind: ChordType
    bass: int
    tonic: int
    mode: Mode

    @property
    def tones(self) -> list[int]:
        return [self.root + interval for interval in self.kind.intervals]

    @property
    def slash(self) -> bool:
        return self.bass != self.root

    @property
    def scale(self) -> tuple[int, ...]:
        """The notes of the key, each altered as the chord alters it."""
        return _chord_scale(self.tonic, self.mode.scale, (self.bass, *self.tones))

    def transposed(self, fifths: int) -> "Change":
        return self._replace(
            root=self.root + fifths, bass=self.bass + fifths, tonic=self.tonic + fifths
        )


@lru_cache(maxsize=8192)
def _chord_scale(tonic: int, scale: tuple[int, ...], tones: tuple[int, ...]) -> tuple[int, ...]:
    letters = set(map(letter_steps, tones))
    others = (tonic + step for step in scale if letter_steps(tonic + step) not in letters)
    return tuple({pitch_class(tone): tone for tone in (*others, *tones)}.values())


class Metre(NamedTuple):
    beats: int
    beat_type: int

    @property
    def bar(self) -> int:
        """Ticks in a bar."""
        return 4 * QUARTER * self.beats // self.beat_type

    @property
    def beat(self) -> int:
        """Ticks in a quarter note, which is dotted in compound time."""
        return 3 * EIGHTH if self.beat_type == 8 else QUARTER

    def bars(self, onset: int, end: int) -> Iterator[tuple[int, int]]:
        """A stretch of time, cut at the bar lines."""
        while onset < end:
            line = min(end, (onset // self.bar + 1) * self.bar)
            yield onset, line
            onset = line


@dataclass(frozen=True, slots=True)
class Chart:
    """`changes` fill whole bars from tick 0. They show their key only if it is `keyed`."""

    genre: str
    metre: Metre
    changes: list[Change]
    keyed: bool = True
    tune: tuple[Note, ...] = ()


def merged(changes: Iterable[Change]) -> list[Change]:
    """Each run of one chord in one key as a single change."""
    kept: list[Change] = []
    for change in changes:
        if kept and kept[-1][2:] == change[2:]:
            kept[-1] = kept[-1]._replace(end=change.end)
        else:
            kept.append(change)
    return kept


def conventional(change: Change) -> Change:
    """A slash chord under the name of its bass, where its notes have one: C6 for Am7/C."""
    if not change.slash:
        return change
    if not pitch_class(change.bass - change.root):
        return change._replace(bass=change.root)
    above = frozenset(pitch_class(tone - change.bass) for tone in (change.bass, *change.tones))
    inverted_triad = len(above) == 3 and change.kind.family in ("", "m", "dim")
    kind = None if inverted_triad else _type_of_sound(above)
    return change._replace(root=change.bass, kind=kind) if kind else change


@lru_cache(maxsize=1024)
def _type_of_sound(semitones: frozenset[int]) -> ChordType | None:
    for kind in CHORD_TYPES:
        if set(map(pitch_class, kind.needed)) <= semitones <= set(map(pitch_class, kind.intervals)):
            return kind
    return None


def at_or_above(fifths: int, floor: int) -> int:
    """The lowest MIDI number from `floor` up that has this spelling."""
    return floor + (pitch_class(fifths) - floor) % 12
