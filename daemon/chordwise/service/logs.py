"""The daemon's log: rotating files in the platform's usual folder. It holds no notes or titles."""

import logging
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from logging.handlers import RotatingFileHandler
from pathlib import Path

from platformdirs import user_log_path

from chordwise.errors import ChordwiseError

MAX_LOG_BYTES = 2**20
OLD_LOGS = 3


def log_path(port: int) -> Path:
    """Each port has a file of its own, as two processes cannot rotate one safely."""
    return user_log_path("chordwise", appauthor=False) / f"daemon-{port}.log"


def start_log(port: int) -> None:
    """Log to the file, and repeat warnings on standard error where there is one."""
    log = logging.getLogger("chordwise")
    log.setLevel(logging.INFO)
    if sys.stderr is not None:  # pythonw has none
        console = logging.StreamHandler()
        console.setLevel(logging.WARNING)
        log.addHandler(console)
    try:
        log.addHandler(_open_log(port))
    except OSError as error:
        path = log_path(port)
        log.warning("running without a log, as %s cannot be written: %s", path, error.strerror)


@contextmanager
def failure_logged(port: int) -> Iterator[None]:
    """Write to the log what ends the daemon, since under ``pythonw`` nobody would see it."""
    try:
        yield
    except Exception as error:
        log = logging.Logger("failure")  # with no parent, so that nothing is said twice
        with suppress(OSError), closing(_open_log(port)) as file:
            log.addHandler(file)
            log.error(
                "the daemon failed: %s", error, exc_info=not isinstance(error, ChordwiseError)
            )
        raise


def _open_log(port: int) -> logging.Handler:
    path = log_path(port)
    path.parent.mkdir(parents=True, exist_ok=True)
    file = RotatingFileHandler(path, maxBytes=MAX_LOG_BYTES, backupCount=OLD_LOGS, encoding="utf-8")
    file.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
    return file
