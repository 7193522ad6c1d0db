"""Scores with reference labels to be measured against: a benchmark folder, or a corpus split."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from pathlib import Path

from chordwise.errors import ChordwiseError
from chordwise.score import Score
from chordwise.theory.key import Key
from chordwise.theory.pitch import pitch_class
from chordwise.training.corpus import Piece, load_pieces
from chordwise.training.metrics import Sound, Stretch, sound_of
from chordwise.training.tables import read_rows, scores_with_tables

_SUFFIX = ".reference.tsv"


@dataclass(frozen=True, eq=False)
class Reference:
    """Times are quarter notes. Only a corpus gives the `piece`, with its spelled labels."""

    group: str
    score: Score
    stretches: list[Stretch]
    piece: Piece | None = None


def benchmark_references(folder: Path) -> Iterator[Reference]:
    """Each ``PIECE.reference.tsv`` with its score, grouped by the name's first word."""
    for name, score, table in scores_with_tables(folder, _SUFFIX):
        try:
            stretches = list(_read_stretches(table, score))
        except (KeyError, IndexError, TypeError, ValueError) as error:
            raise ChordwiseError(
                f"{table} is no reference table for its score: {error!r}"
            ) from None
        yield Reference(name.split("-")[0], score, stretches)


def corpus_references(corpus: Path, split: str, collections: Collection[str]) -> list[Reference]:
    return [piece_reference(piece) for piece in load_pieces(corpus, split, collections)]


def piece_reference(piece: Piece) -> Reference:
    ticks = [*(harmony.onset for harmony in piece.harmonies), piece.score.end]
    times = pairwise(tick / piece.score.ticks_per_quarter for tick in ticks)
    stretches = [
        Stretch(start, end, sound_of(harmony.numeral))
        for (start, end), harmony in zip(times, piece.harmonies, strict=True)
        if harmony.numeral
    ]
    return Reference(piece.collection, piece.score, stretches, piece)


def _read_stretches(table: Path, score: Score) -> Iterator[Stretch]:
    for row in read_rows(table):
        if row["key"]:
            key = Key.parse(row["key"])
            bar = score.bars[int(row["bar"]) - 1]
            start = score.quarters(bar.onset) + Fraction(row["bar_offset"])
            sound = Sound(
                pitch_class(key.tonic),
                key.minor,
                int(row["root"]) if row["root"] else None,
                frozenset(map(int, row["pitch_classes"].split())),
                int(row["bass"]),
            )
            yield Stretch(float(start), float(start + Fraction(row["duration"])), sound)
