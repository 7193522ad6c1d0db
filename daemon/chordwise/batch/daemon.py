"""Work for the running daemon. The files are still read and written by our own workers."""

from collections.abc import Iterator
from contextlib import contextmanager

from chordwise.batch.task import FatalError
from chordwise.service.client import Client
from chordwise.service.protocol import MAX_DEADLINE, ServiceError

_FATAL = ("stopped", "version", "unavailable")


@contextmanager
def daemon_client(port: int) -> Iterator[Client]:
    """Within the block, an error that is the daemon's and not the score's ends the run."""
    try:
        yield Client(port, timeout=MAX_DEADLINE)
    except ServiceError as error:
        if error.code in _FATAL:
            raise FatalError(str(error)) from error
        raise
