"""Errors of music21."""

from collections.abc import Iterator
from contextlib import contextmanager

from chordwise.errors import ChordwiseError


@contextmanager
def music21_errors(problem: str) -> Iterator[None]:
    """Make one line of whatever music21 raises, which can be any exception."""
    try:
        yield
    except (ChordwiseError, MemoryError):
        raise
    except Exception as error:
        cause = " ".join(str(error).split())[:120] or type(error).__name__
        raise ChordwiseError(f"{problem} ({cause})") from None
