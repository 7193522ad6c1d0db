"""Tables of reference labels, and the scores that lie beside them."""

import csv
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from chordwise.errors import ChordwiseError
from chordwise.formats.readers import SCORE_SUFFIXES, read_score
from chordwise.score import Score

Row = dict[str, str]


def read_rows(table: Path) -> list[Row]:
    try:
        with table.open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file, delimiter="\t"))
    except (OSError, UnicodeError, csv.Error) as error:
        raise ChordwiseError(f"cannot read the table {table}: {error}") from None


def scores_with_tables(folder: Path, suffix: str) -> Iterator[tuple[str, Score, Path]]:
    """Each name that has a table with this suffix, its score without symbols, and the table."""
    tables = sorted(folder.glob(f"*{suffix}"))
    if not tables:
        raise ChordwiseError(f"{folder} has no *{suffix} files")
    for table in tables:
        name = table.name.removesuffix(suffix)
        paths = (folder / (name + ending) for ending in sorted(SCORE_SUFFIXES))
        path = next(filter(Path.is_file, paths), None)
        if path is None:
            raise ChordwiseError(f"{table} has no score of the same name beside it")
        yield name, replace(read_score(path), symbols=()), table
