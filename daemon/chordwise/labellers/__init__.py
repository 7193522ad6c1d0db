"""The labellers, each a module or package with a function ``load(models) -> Labeller``."""

from functools import lru_cache
from importlib import import_module
from pathlib import Path

from chordwise.labellers.protocol import Labeller


@lru_cache(maxsize=16)
def load_labeller(name: str, models: Path | None = None) -> Labeller:
    """The labeller of a name in `chordwise.options.LABELLERS` or "pop", loaded once per process."""
    labeller: Labeller = import_module(f"chordwise.labellers.{name}").load(models)
    return labeller
