"""Drawing an experiment's plots with matplotlib, which is the extra ``plots``."""

from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from chordwise.errors import ChordwiseError
from chordwise.training.experiments.report import Curves, Heatmap, Plot

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_INCHES_PER_CELL = 0.24
_MARGIN = 1.9  # inches for a panel's names and colour bar


def require_matplotlib() -> None:
    if find_spec("matplotlib") is None:
        raise ChordwiseError("plots need matplotlib: install Chordwise with the extra [plots]")


def draw(plot: Plot, path: Path) -> Path:
    """Save a plot as an image, without a display."""
    from matplotlib.figure import Figure

    widths, heights = zip(*map(_size, plot.panels), strict=True)
    figure = Figure(figsize=(sum(widths), max(heights)), layout="constrained")
    row = figure.subplots(1, len(widths), squeeze=False, width_ratios=widths)[0]
    for axes, panel in zip(row, plot.panels, strict=True):
        axes.set_title(panel.title, fontsize="medium")
        if isinstance(panel, Heatmap):
            _draw_heatmap(axes, panel)
        else:
            _draw_curves(axes, panel)
    figure.savefig(path, dpi=120)
    return path


def _size(panel: Heatmap | Curves) -> tuple[float, float]:
    if isinstance(panel, Curves):
        return 5, 3.6
    height, width = (_MARGIN + _INCHES_PER_CELL * cells for cells in panel.values.shape)
    return max(width, 4), height


def _draw_heatmap(axes: "Axes", panel: Heatmap) -> None:
    image = axes.imshow(panel.values, cmap="Blues", aspect="auto")
    upright = max(map(len, panel.columns)) <= 3
    axes.set_xticks(range(len(panel.columns)), panel.columns, rotation=0 if upright else 90)
    axes.set_yticks(range(len(panel.rows)), panel.rows)
    axes.tick_params(labelsize="small")
    axes.set(xlabel=panel.column_title, ylabel=panel.row_title)
    axes.figure.colorbar(image, ax=axes)


def _draw_curves(axes: "Axes", panel: Curves) -> None:
    for name, values in panel.series.items():
        axes.plot(panel.x, values, marker="o", markersize=3, label=name)
    axes.set(xlabel=panel.x_title, ylabel=panel.y_title)
    axes.grid(alpha=0.3)
    axes.legend()
