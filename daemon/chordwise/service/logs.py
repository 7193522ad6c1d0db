"""The daemon's log: rotating files in the platform's usual folder. It holds no notes or titles."""

import logging
import sys
from logging.handlers import RotatingFileHandler
from pathlib import Path

from platformdirs import user_log_path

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
    path = log_path(port)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        file = RotatingFileHandler(
            path, maxBytes=MAX_LOG_BYTES, backupCount=OLD_LOGS, encoding="utf-8"
        )
    except OSError as error:
        log.warning("running without a log, as %s cannot be written: %s", path, error.strerror)
        return
    file.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
    log.addHandler(file)
