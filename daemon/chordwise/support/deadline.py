"""Cooperative deadlines, so that an overdue analysis gives its thread back.

Long loops call `check`. Outside a `limit` block it does nothing.
"""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from chordwise.errors import ChordwiseError

_END: ContextVar[float | None] = ContextVar("deadline", default=None)


class DeadlineError(ChordwiseError):
    """The work took longer than its caller allowed."""


@contextmanager
def limit(seconds: float) -> Iterator[None]:
    """Make `check` raise in this thread once `seconds` have passed."""
    token = _END.set(time.monotonic() + seconds)
    try:
        yield
    finally:
        _END.reset(token)


def check() -> None:
    """Raise `DeadlineError` if the enclosing `limit` has run out."""
    end = _END.get()
    if end is not None and time.monotonic() > end:
        raise DeadlineError("the analysis did not finish before its deadline")
