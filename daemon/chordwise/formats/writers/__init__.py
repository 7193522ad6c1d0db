"""From a score and its analysis to the bytes of each result. Each writer is imported on use."""

from chordwise.errors import ChordwiseError
from chordwise.formats.writers.result import NO_VEROVIO, Analysed, Result

__all__ = ["FORMATS", "LISTING", "NO_VEROVIO", "RESULT_MARK", "Analysed", "Result", "write_result"]

FORMATS = ("tsv", "json", "rntxt", "dcml", "html", "score")
LISTING = "listing"  # only for standard output
RESULT_MARK = ".harmony"  # between the stem and the extension of every result


def write_result(form: str, piece: Analysed) -> Result:
    """The result in one of `FORMATS`, or the `LISTING`. Text is UTF-8."""
    if form == "dcml":
        from chordwise.formats.writers.dcml import write

        return write(piece)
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
            if form != LISTING:
                raise ChordwiseError(f"unknown format {form!r}; use {', '.join(FORMATS)}")
            from chordwise.formats.writers.listing import write_listing

            return write_listing(piece.analysis)
