"""From a score and its analysis to the bytes of each result. Each writer is imported on use."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from chordwise.analysis import Analysis
    from chordwise.options import Pin
    from chordwise.score import Score

FORMATS = ("tsv", "json", "rntxt", "html", "score")
LISTING = "listing"  # only for standard output
RESULT_MARK = ".harmony"  # between the stem and the extension of every result
NO_VEROVIO = "the html format needs verovio; install it with: pip install verovio"


@dataclass(frozen=True, slots=True)
class Analysed:
    """A score file with all that was made of it. `others` are by other labellers."""

    name: str
    data: bytes
    score: "Score"
    analysis: "Analysis"
    others: "tuple[Analysis, ...]" = ()
    pins: "tuple[Pin, ...]" = ()


@dataclass(frozen=True, slots=True)
class Result:
    """The contents of a result file, and its extension with the dot."""

    suffix: str
    data: bytes


def write_result(form: str, piece: Analysed) -> Result:
    """The result in one of `FORMATS`, or the `LISTING`. Text is UTF-8."""
    if form == "score":
        from chordwise.formats.writers.labelled import labelled_copy

        return Result(*labelled_copy(piece.data, piece.name, piece.score, piece.analysis))
    return Result(f".{form}", _write_text(form, piece).encode(errors="replace"))


def _write_text(form: str, piece: Analysed) -> str:
    match form:
        case "tsv":
            from chordwise.formats.writers.table import write_table

            return write_table(piece.analysis)
        case "json":
            from chordwise.formats.writers.document import write_json

            return write_json(piece.analysis)
        case "rntxt":
            from chordwise.formats.writers.rntxt import write_rntxt

            return write_rntxt(piece.score, piece.analysis)
        case "html":
            from chordwise.formats.writers.html.page import write_page

            return write_page(piece)
        case _:
            from chordwise.formats.writers.listing import write_listing

            return write_listing(piece.analysis)
