"""Finding, awaiting and stopping a daemon from another process. Light to import."""

import os
import socket
import time
from collections.abc import Callable

from chordwise.errors import ChordwiseError
from chordwise.service.protocol import HOST, Message, ServiceError, versioned
from chordwise.service.transport import exchange

_SECONDS_TO_ANSWER = 5.0


def find_daemon(port: int) -> Message | None:
    """The status of the daemon on a port, or None if none answers."""
    try:
        return exchange(port, versioned(type="status"), _SECONDS_TO_ANSWER)
    except ServiceError as error:
        if error.code == "version":
            raise
        return None


def stop_daemon(port: int) -> bool:
    """Stop the daemon and wait until its ports are free. Return whether one was running."""
    try:
        exchange(port, versioned(type="stop"), _SECONDS_TO_ANSWER)
    except ServiceError as error:
        if error.code != "version":  # a daemon of another version stops all the same
            return False
    if not wait_until(lambda: not taken_ports(port), 20):
        raise ChordwiseError(f"the daemon on port {port} did not stop; end its process")
    return True


def taken_ports(port: int) -> list[int]:
    """Those of a daemon's two ports that it could not bind now."""
    return [number for number in (port, port + 1) if not _can_bind(number)]


def port_taken(number: int) -> ChordwiseError:
    return ChordwiseError(
        f"port {number} is in use by another program; choose another with --port "
        "(the daemon needs that port and the next)"
    )


def wait_until(condition: Callable[[], object], seconds: float) -> bool:
    """Whether a condition came true in time."""
    end = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > end:
            return False
        time.sleep(0.05)
    return True


def _can_bind(number: int) -> bool:
    with socket.socket() as probe:
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, os.name != "nt")
        try:
            probe.bind((HOST, number))
        except OSError:
            return False
    return True
