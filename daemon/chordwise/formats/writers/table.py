"""The result table: tab-separated, with a header and one row for each label.

Columns may be added at the end, but never changed. Such a table can be read back as pins.
"""

import csv
import io

from chordwise.analysis import COLUMNS, Analysis, Label
from chordwise.formats.common.cells import cell
from chordwise.formats.writers.result import Analysed, Result


def write(analysed: Analysed) -> Result:
    return Result.of_text(".tsv", write_table(analysed.analysis))


def write_table(analysis: Analysis) -> str:
    text = io.StringIO()
    writer = csv.writer(text, delimiter="\t", lineterminator="\n")
    writer.writerow(COLUMNS)
    writer.writerows([_value(label, column) for column in COLUMNS] for label in analysis)
    return text.getvalue()


def _value(label: Label, column: str) -> str:
    if column == "confidence":
        return "" if label.confidence is None else f"{label.confidence:.3f}"
    return cell(label.bar_number) if column == "bar_number" else str(getattr(label, column))
