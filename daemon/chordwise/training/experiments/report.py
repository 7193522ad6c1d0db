"""What an experiment found: the paper's figures beside ours, and what to plot."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray


@dataclass(frozen=True, slots=True)
class ReportRow:
    """One figure. `paper` is None where the paper gives none."""

    measure: str
    paper: float | str | None
    ours: float | str
    decimals: int = 1


@dataclass(frozen=True, eq=False)
class Heatmap:
    """A matrix with a name for each row and column."""

    title: str
    values: NDArray[np.floating]
    rows: Sequence[str]
    columns: Sequence[str]
    row_title: str = ""
    column_title: str = ""


@dataclass(frozen=True, eq=False)
class Curves:
    """Named series over the same `x`."""

    title: str
    x: Sequence[float]
    series: Mapping[str, Sequence[float]]
    x_title: str = ""
    y_title: str = ""


@dataclass(frozen=True, slots=True)
class Plot:
    """Panels side by side, in the file ``EXPERIMENT-NAME.png``."""

    name: str
    panels: Sequence[Heatmap | Curves]


@dataclass(frozen=True, slots=True)
class Report:
    title: str
    rows: Sequence[ReportRow]
    plots: Sequence[Plot] = ()
    notes: Sequence[str] = ()
    tables: Sequence[Sequence[Sequence[str]]] = ()  # without a paper's figures; headings first


def write_report(report: Report) -> str:
    """The figures as Markdown tables, lined up to be read in a terminal too."""
    cells = [("Measure", "Paper", "Ours")]
    cells += [(row.measure, _cell(row.paper, row), _cell(row.ours, row)) for row in report.rows]
    tables = map(_table, [cells, *report.tables])
    return "\n\n".join([report.title, *tables, *report.notes]) + "\n"


def _table(rows: Sequence[Sequence[str]]) -> str:
    left, *widths = (max(map(len, column)) for column in zip(*rows, strict=True))
    lined_up = ([name.ljust(left), *map(str.rjust, cells, widths)] for name, *cells in rows)
    lines = [f"| {' | '.join(cells)} |" for cells in lined_up]
    lines.insert(1, f"|{'-' * (left + 2)}|" + "".join(f"{'-' * (it + 1)}:|" for it in widths))
    return "\n".join(lines)


def _cell(value: float | str | None, row: ReportRow) -> str:
    if value is None:
        return ""
    return value if isinstance(value, str) else f"{value:.{row.decimals}f}"
