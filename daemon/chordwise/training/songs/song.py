"""A score with the chords and keys that a band would write for it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from chordwise.score import Score, WrittenSymbol
from chordwise.theory.chord_types import ChordType
from chordwise.theory.symbols import NO_CHORD, write_symbol


@dataclass(frozen=True, slots=True)
class SongChord:
    """A label that holds from its tick until the next. Pitches are spelled.

    Without a `kind` there is no chord if it is `silent`, and else the chord is unknown. `tonic` and
    `minor` are None where they are unknown.
    """

    onset: int
    root: int = 0
    kind: ChordType | None = None
    bass: int = 0
    tonic: int | None = None
    minor: bool | None = None
    silent: bool = False

    @property
    def symbol(self) -> str:
        """Empty if the chord is unknown."""
        if self.kind is None:
            return NO_CHORD if self.silent else ""
        return write_symbol(self.root, self.kind.suffix, self.bass)


@dataclass(frozen=True, eq=False)
class Song:
    """`school` is a group of songs labelled by one convention. Only a chart's score has symbols."""

    name: str
    school: str
    score: Score
    harmonies: tuple[SongChord, ...]
    end: int | None = None  # of the last harmony, if that is not the last bar line

    def spans(self) -> Iterator[tuple[SongChord, int]]:
        """Each harmony with the tick at which it ends."""
        ends = [*(harmony.onset for harmony in self.harmonies[1:]), self.end or self.score.end]
        return zip(self.harmonies, ends, strict=False)


def without_repeats(harmonies: Iterable[SongChord]) -> tuple[SongChord, ...]:
    """Only the harmonies that differ from the one before."""
    kept: list[SongChord] = []
    for harmony in harmonies:
        if not kept or replace(kept[-1], onset=harmony.onset) != harmony:
            kept.append(harmony)
    return tuple(kept)


def as_chart(song: Song) -> Song:
    """The song's chords as symbols over empty bars."""
    symbols = (WrittenSymbol(each.onset, each.symbol) for each in song.harmonies if each.symbol)
    score = replace(song.score, notes=song.score.notes[:0], symbols=tuple(symbols))
    return replace(song, score=score)
