"""For the commands that are run because something is broken: one line, whatever goes wrong."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

from chordwise.errors import ChordwiseError


@contextmanager
def plain_errors() -> Iterator[None]:
    silence = logging.NullHandler()  # with no handler at all, logging prints to standard error
    logging.getLogger("chordwise").addHandler(silence)
    try:
        yield
    except (ChordwiseError, OSError):
        raise  # every command reports these in one line
    except Exception as error:
        cause = " ".join(f"{type(error).__name__}: {error}".split())
        raise ChordwiseError(f"this installation is damaged ({cause}); reinstall it") from error
