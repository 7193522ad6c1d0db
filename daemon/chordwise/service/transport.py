"""One request and its reply over ZeroMQ, for the client and the gateway alike.

Each exchange has a socket of its own. That costs about a millisecond, and leaves no state to
repair after a time-out or a restart. ZeroMQ would wait silently for an absent peer, so a monitor
turns a refused or broken connection into an error at once.
"""

import zmq

from chordwise.errors import FieldError
from chordwise.service.protocol import (
    Message,
    ServiceError,
    check_size,
    check_version,
    endpoint,
    pack,
    unpack,
)
from chordwise.support.fields import Fields

_LOST = zmq.EVENT_CONNECT_RETRIED | zmq.EVENT_DISCONNECTED
_GRACE_MS = 10  # a reply may still be on its way to us when its connection closes


def exchange(port: int, request: Message, timeout: float) -> Message:
    """Send a request and return the reply, or raise the error that it holds as a `ServiceError`."""
    data = pack(request)
    check_size(len(data))
    reply = unpack(_round_trip(port, data, timeout))
    try:
        check_version(reply)
        if "error" not in reply:
            return reply
        error = Fields(reply).child("error")
        refusal = [error.text(name, 10_000, "") for name in ("code", "message", "field")]
    except FieldError as problem:
        message = f"the program on port {port + 1} is not Chordwise ({problem})"
        raise ServiceError("malformed", message) from None
    raise ServiceError(*refusal)


def _round_trip(port: int, data: bytes, timeout: float) -> bytes:
    with zmq.Context() as context:
        context.setsockopt(zmq.LINGER, 0)
        with context.socket(zmq.REQ) as socket, socket.get_monitor_socket(_LOST) as monitor:
            try:
                socket.connect(endpoint(port))
                socket.send(data)
                poller = zmq.Poller()
                poller.register(socket, zmq.POLLIN)
                poller.register(monitor, zmq.POLLIN)
                if not poller.poll(max(1, round(timeout * 1000))):
                    message = f"the daemon on port {port} did not answer within {timeout:.3g} s"
                    raise ServiceError("deadline", message)
                if not socket.poll(_GRACE_MS):
                    message = f"no daemon answers on port {port}; start one with `chordwise serve`"
                    raise ServiceError("stopped", message)
                return socket.recv()
            finally:
                socket.disable_monitor()
