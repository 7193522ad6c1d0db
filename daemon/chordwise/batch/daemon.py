"""Analysis by the running daemon. The files are still read and written by our own workers."""

from chordwise.analysis import Analysis
from chordwise.batch.task import FatalError
from chordwise.options import Options
from chordwise.score import Score
from chordwise.service.client import Client, analyse_remotely
from chordwise.service.protocol import MAX_DEADLINE, ServiceError

_FATAL = ("stopped", "version", "unavailable")


def ask_daemon(port: int, score: Score, options: Options) -> Analysis:
    try:
        return analyse_remotely(Client(port, timeout=MAX_DEADLINE), score, options)
    except ServiceError as error:
        if error.code in _FATAL:
            raise FatalError(str(error)) from error
        raise
