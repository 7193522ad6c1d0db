"""``summary.csv``: a row for each input, in the order of the walk. Columns may only be added."""

import csv
import io
import os
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import quote

from chordwise.batch.discovery import Input
from chordwise.batch.task import ANALYSING, Activity, Facts
from chordwise.formats.common.cells import cell, path_cell
from chordwise.support.files import readable_name

SUMMARY = "summary.csv"
_FIRST_RELEASE_COLUMNS = ["file", "status", *ANALYSING.columns, "stem", "error"]


@dataclass(frozen=True, slots=True)
class SummaryRow:
    """How the input at `index` in the walk fared. It has an `error`, or else `facts`."""

    index: int
    item: Input
    error: str = ""
    facts: Facts = field(default_factory=dict)
    warnings: tuple[str, ...] = ()
    kept: tuple[Path, ...] = ()  # results that the user has changed
    unchanged: bool = False


class Summary:
    """Takes entries in any order, and holds as objects only those that come before their turn."""

    def __init__(self, activity: Activity) -> None:
        self._columns = activity.columns
        self._early: dict[int, SummaryRow] = {}
        self._written = 0
        self._text = io.StringIO()
        self._writer = csv.writer(self._text, lineterminator="\n")
        last = "stem", "error", "warnings", "kept", "file_uri", "stem_uri"
        self._writer.writerow(("file", "status", *self._columns, *last))

    def add(self, entry: SummaryRow) -> None:
        self._early[entry.index] = entry
        while self._written in self._early:
            self._writer.writerow(self._row(self._early.pop(self._written)))
            self._written += 1

    def encode(self) -> bytes:
        return self._text.getvalue().encode(errors="replace")

    def _row(self, entry: SummaryRow) -> tuple[str, ...]:
        source, stem = entry.item.source, "" if entry.error else entry.item.stem.as_posix()
        return (
            path_cell(readable_name(source)),
            "failed" if entry.error else "ok",
            *(cell(str(entry.facts.get(column, ""))) for column in self._columns),
            path_cell(readable_name(stem)),
            cell(entry.error),
            cell(" | ".join(entry.warnings)),
            " ".join(path.suffix.removeprefix(".") for path in entry.kept),
            _uri(source.as_posix()),
            _uri(stem),
        )


def is_first_release_summary(path: Path, facts_of: Callable[[str], Facts]) -> bool:
    """Whether a summary is as release 0.1.0 wrote it. It left no digest, but the same facts."""
    try:
        text = path.read_bytes().decode() if path.is_file() else ""
        header, *rows = csv.reader(io.StringIO(text, newline=""))
    except (OSError, ValueError, csv.Error):
        return False
    if header != _FIRST_RELEASE_COLUMNS or any(len(row) != len(header) for row in rows):
        return False
    for _, status, *cells, stem, error in rows:
        facts = facts_of(stem) or facts_of(stem.removeprefix("'"))
        expected = [cell(str(facts.get(column, ""))) for column in ANALYSING.columns]
        if cells != expected or (status, bool(error)) != (
            ("ok", False) if facts else ("failed", True)
        ):
            return False
    return True


def _uri(path: str) -> str:
    """Any path exactly, in characters that no spreadsheet takes for a formula or a separator."""
    return path_cell(quote(os.fsencode(path)))
