"""What an experiment found: the paper's figures beside ours, and what to plot."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray


@dataclass(frozen=True, slots=True)
class Row:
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
    rows: Sequence[Row]
    plots: Sequence[Plot] = ()
    notes: Sequence[str] = ()


def write_report(report: Report) -> str:
    """The figures as a Markdown table, lined up to be read in a terminal too."""
    cells = [("Measure", "Paper", "Ours")]
    cells += [(row.measure, _cell(row.paper, row), _cell(row.ours, row)) for row in report.rows]
    left, middle, right = (max(map(len, column)) for column in zip(*cells, strict=True))
    lines = [f"| {a:<{left}} | {b:>{middle}} | {c:>{right}} |" for a, b, c in cells]
    lines.insert(1, f"|{'-' * (left + 2)}|{'-' * (middle + 1)}:|{'-' * (right + 1)}:|")
    return "\n\n".join([report.title, "\n".join(lines), *report.notes]) + "\n"


def _cell(value: float | str | None, row: Row) -> str:
    if value is None:
        return ""
    return value if isinstance(value, str) else f"{value:.{row.decimals}f}"
