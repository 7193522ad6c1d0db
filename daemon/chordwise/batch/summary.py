"""``summary.csv``: a row for each piece, in the order of the walk. Columns may only be added."""

import csv
import io
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from chordwise.batch.discovery import Piece
from chordwise.batch.task import Facts
from chordwise.formats.common.cells import cell
from chordwise.support.files import readable_name, replacing

SUMMARY = "summary.csv"
COLUMNS = ("file", "status", "main_key", "modulations", "labels", "title", "stem", "error")


@dataclass(frozen=True, slots=True)
class Entry:
    """How the piece at `index` in the walk fared. It has `facts` or else an `error`."""

    index: int
    piece: Piece
    facts: Facts | None = None
    error: str = ""
    unchanged: bool = False
    warnings: tuple[str, ...] = ()


@contextmanager
def summary_writer(path: Path) -> Iterator[Callable[[Entry], None]]:
    """Takes entries in any order, holding only those that come before their turn."""
    early: dict[int, Entry] = {}
    written = 0
    with replacing(path) as file, io.TextIOWrapper(file, "utf-8", "replace", newline="") as text:
        writer = csv.writer(text, lineterminator="\n")
        writer.writerow(COLUMNS)
        text.flush()

        def add(entry: Entry) -> None:
            nonlocal written
            early[entry.index] = entry
            while written in early:
                writer.writerow(map(cell, _row(early.pop(written))))
                written += 1
            text.flush()  # on a full disk, closing must not fail again and hide the first cause

        yield add


def _row(entry: Entry) -> tuple[str, ...]:
    file, facts = readable_name(entry.piece.source), entry.facts
    if facts is None:
        return file, "failed", "", "", "", "", "", entry.error
    stem = readable_name(entry.piece.stem.as_posix())
    counts = str(facts.modulations), str(facts.labels)
    return file, "ok", facts.main_key, *counts, facts.title, stem, ""
