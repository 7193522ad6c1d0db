"""From a marked score to the bytes of each result. Each writer is imported on use."""

from dataclasses import dataclass
from importlib import import_module
from typing import TYPE_CHECKING

from chordwise.errors import ChordwiseError
from chordwise.formats.writers.marks.document import from_document, to_document
from chordwise.formats.writers.result import Result
from chordwise.marking.result import Marking

if TYPE_CHECKING:
    from chordwise.score import Score

__all__ = ["FORMATS", "RESULT_MARK", "Marked", "from_document", "to_document", "write_marks"]

FORMATS = ("tsv", "score", "html")
RESULT_MARK = ".marks"  # between the stem and the extension of every result
_WRITERS = {
    "tsv": ("table", "write_table"),
    "score": ("copy", "write_copy"),
    "html": ("page", "write_page"),
    "listing": ("table", "write_listing"),  # only for standard output
}


@dataclass(frozen=True, slots=True)
class Marked:
    """A score file with its marking."""

    name: str
    data: bytes
    score: "Score"
    marking: Marking


def write_marks(form: str, marked: Marked) -> Result:
    """The result in one of `FORMATS`, or the listing."""
    if form not in _WRITERS:
        raise ChordwiseError(f"unknown format {form!r}; use {', '.join(FORMATS)}")
    module, function = _WRITERS[form]
    result: Result = getattr(import_module(f"{__name__}.{module}"), function)(marked)
    return result
