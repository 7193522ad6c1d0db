"""Analysis by the running daemon. The files are still read and written by our own workers."""

from chordwise.analysis import Analysis
from chordwise.batch.task import FatalError
from chordwise.options import Options
from chordwise.score import Score
from chordwise.service.client import Client
from chordwise.service.protocol import MAX_DEADLINE, ServiceError

_FATAL = ("stopped", "version", "unavailable")


def ask_daemon(port: int, score: Score, options: Options) -> Analysis:
    try:
        return Client(port, timeout=MAX_DEADLINE).analyse(
            score,
            options.labeller,
            style=options.style,
            detail=options.detail,
            pins=options.pins,
            compare=options.compare,
        )
    except ServiceError as error:
        if error.code in _FATAL:
            raise FatalError(str(error)) from error
        raise
