"""The table of writers. A new format is one line here, and a module with a function ``write``.

That function takes an `Analysed` and returns a `Result`. Each module is imported on first use.
"""

from importlib import import_module

from chordwise.errors import ChordwiseError
from chordwise.formats.writers.result import Analysed, Result

LISTING = "listing"  # not offered for a folder of results
_MODULES = {
    "tsv": "table",
    "json": "document",
    "rntxt": "rntxt",
    "dcml": "dcml",
    "html": "html.page",
    "score": "labelled",
    LISTING: "listing",
}
FORMATS = tuple(form for form in _MODULES if form != LISTING)
RESULT_MARK = ".harmony"  # between the stem and the extension of every result


def write_result(form: str, analysed: Analysed) -> Result:
    """The result in one of `FORMATS`, or the `LISTING`. Text is UTF-8."""
    if form not in _MODULES:
        raise ChordwiseError(f"unknown format {form!r}; use {', '.join(FORMATS)}")
    result: Result = import_module(f"{__name__}.{_MODULES[form]}").write(analysed)
    return result
