"""Harmonic analysis of scores: chord symbols, Roman numerals and keys.

The names in ``__all__`` are the public API; everything else is private. They are imported on first
use, so that the command line starts without numpy.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from chordwise.analysis import Analysis, Label
    from chordwise.api import analyse, mark
    from chordwise.errors import ChordwiseError
    from chordwise.formats.readers import read_score
    from chordwise.marking.result import Marking
    from chordwise.service.client import Client

__version__ = "0.2.0"
__all__ = [
    "Analysis",
    "ChordwiseError",
    "Client",
    "Label",
    "Marking",
    "analyse",
    "mark",
    "read_score",
]

_MODULES = {
    "Analysis": "analysis",
    "ChordwiseError": "errors",
    "Client": "service.client",
    "Label": "analysis",
    "Marking": "marking.result",
    "analyse": "api",
    "mark": "api",
    "read_score": "formats.readers",
}


def __dir__() -> list[str]:
    return [*__all__, "__version__"]


def __getattr__(name: str) -> object:
    if name not in _MODULES:
        raise AttributeError(f"module 'chordwise' has no attribute {name!r}")
    return getattr(import_module(f"chordwise.{_MODULES[name]}"), name)
