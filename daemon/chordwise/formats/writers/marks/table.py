"""The faults as a table for scripts, and as a listing for eyes.

Columns may be added to the table at its end, but never changed.
"""

import csv
import io

from chordwise.formats.common.cells import cell, one_line
from chordwise.formats.writers.listing import beat_in_words
from chordwise.formats.writers.marks import Marked
from chordwise.formats.writers.result import Result
from chordwise.marking.result import Fault

COLUMNS = ("bar", "bar_offset", "onset", "bar_number", "beat", "kind", "voices", "message")


def write_table(marked: Marked) -> Result:
    text = io.StringIO()
    writer = csv.writer(text, delimiter="\t", lineterminator="\n")
    writer.writerow(COLUMNS)
    writer.writerows([_value(fault, column) for column in COLUMNS] for fault in marked.marking)
    return Result.of_text(".tsv", text.getvalue())


def write_listing(marked: Marked) -> Result:
    marking = marked.marking
    lines = [marking.title, marking.summary]
    lines += [f"{place_in_words(fault)}: {fault.message}" for fault in marking]
    return Result.of_text(".txt", "".join(f"{one_line(line)}\n" for line in lines if line))


def place_in_words(fault: Fault) -> str:
    return f"Bar {fault.bar_number}, beat {beat_in_words(fault.beat)}"


def _value(fault: Fault, column: str) -> str:
    return cell(" ".join(fault.voices) if column == "voices" else str(getattr(fault, column)))
