"""The ZeroMQ ROUTER and the queue behind it.

One thread owns the socket and never analyses, so status, "busy" and deadlines are answered while
the workers are at it. The last frame of a message is its body, and the frames before it go back
unchanged, which suits REQ and DEALER peers alike.
"""

import logging
import os
import socket
import time
from collections import deque
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import dataclass

import zmq

from chordwise import __version__
from chordwise.errors import FieldError
from chordwise.score.limits import MAX_BARS, MAX_NOTES
from chordwise.service.handler import RequestHandler
from chordwise.service.protocol import (
    MAX_DEADLINE,
    MAX_MESSAGE_BYTES,
    Message,
    ServiceError,
    check_version,
    deadline_of,
    endpoint,
    overdue,
    pack,
    unpack,
    versioned,
)
from chordwise.support.fields import Fields

WORKERS = 2  # so that one long analysis holds up no short one
MAX_WAITING = 16
_LONGEST_POLL = 1.0  # Windows delivers Ctrl-C only between polls
_LINGER_MS = 500
_MAX_ROUTE = 8
_TYPES = ("analyse", "mark", "status", "stop")

_log = logging.getLogger(__name__)


@dataclass(eq=False)
class _Queued:
    route: list[bytes]
    request: Message
    due: float
    answered: bool = False


class Server:
    """Binds on creation and serves in `run`. Only `stop` may be called from elsewhere."""

    def __init__(self, port: int, handler: RequestHandler) -> None:
        self._context = zmq.Context()
        self._socket = self._context.socket(zmq.ROUTER)
        self._socket.maxmsgsize = MAX_MESSAGE_BYTES
        self._socket.rcvhwm = self._socket.sndhwm = 4 * MAX_WAITING
        # With a domain set, ZeroMQ refuses its oldest wire format, which an HTTP request from a web
        # page could pass for.
        self._socket.zap_domain = b"chordwise"
        try:
            self._socket.bind(endpoint(port))
        except zmq.ZMQError:
            self._context.destroy(linger=0)
            raise
        self._handler = handler
        self._workers = ThreadPoolExecutor(WORKERS, thread_name_prefix="worker")
        self._waiting: deque[_Queued] = deque()
        self._running: dict[Future[bytes], _Queued] = {}
        self._wake_reader, self._wake_writer = socket.socketpair()
        self._wake_writer.setblocking(False)
        self._stopping = False

    def run(self) -> None:
        """Serve until `stop` or a stop request, then tell those who still wait."""
        poller = zmq.Poller()
        poller.register(self._socket, zmq.POLLIN)
        poller.register(self._wake_reader.fileno(), zmq.POLLIN)
        while not self._stopping:
            ready = dict(poller.poll(self._poll_timeout_ms()))
            if self._wake_reader.fileno() in ready:
                self._wake_reader.recv(4096)
            if self._socket in ready:
                self._receive()
            self._advance()
        stopped = ServiceError("stopped", "the daemon was stopped; start it and ask again")
        for queued in self._unanswered():
            self._finish(queued, pack(stopped.as_reply()))

    def stop(self) -> None:
        self._stopping = True
        self._wake()

    def close(self, seconds: float) -> bool:
        """Free the port, and return whether the workers finished within so many `seconds`."""
        self._context.destroy(linger=_LINGER_MS)
        self._workers.shutdown(wait=False)
        unfinished = wait(self._running, seconds).not_done
        self._wake_reader.close()
        self._wake_writer.close()
        return not unfinished

    def _wake(self, _finished: object = None) -> None:
        with suppress(OSError):  # already full, or closed
            self._wake_writer.send(b"!")

    def _unanswered(self) -> list[_Queued]:
        return [
            queued for queued in (*self._waiting, *self._running.values()) if not queued.answered
        ]

    def _poll_timeout_ms(self) -> int:
        now = time.monotonic()
        seconds = min([_LONGEST_POLL, *(queued.due - now for queued in self._unanswered())])
        return max(0, int(seconds * 1000) + 1)

    def _receive(self) -> None:
        *route, body = self._socket.recv_multipart()
        if len(route) > _MAX_ROUTE:
            return
        try:
            reply = self._dispatch(route, unpack(body))
        except FieldError as error:
            reply = ServiceError.invalid(error).as_reply()
        except ServiceError as error:
            reply = error.as_reply()
        if reply is not None:
            self._socket.send_multipart([*route, pack(reply)])

    def _dispatch(self, route: list[bytes], request: Message) -> Message | None:
        """The reply, unless it is to come from a worker."""
        if request.get("type") == "stop":  # in any version, so that an upgrade can replace us
            self.stop()
            return versioned(stopping=True)
        check_version(request)
        if Fields(request).choice("type", _TYPES, "analyse") == "status":
            return self._status()
        due = time.monotonic() + deadline_of(request)
        if len(self._waiting) >= MAX_WAITING:
            raise ServiceError("busy", "the daemon is busy; try again in a moment")
        self._waiting.append(_Queued(route, request, due))
        return None

    def _advance(self) -> None:
        """Send what is finished, refuse what is overdue, and give each idle worker a request."""
        for future in [future for future in self._running if future.done()]:
            self._finish(self._running.pop(future), future.result())
        for queued in self._unanswered():
            if queued.due <= time.monotonic():
                self._finish(queued, pack(overdue(deadline_of(queued.request)).as_reply()))
        self._waiting = deque(queued for queued in self._waiting if not queued.answered)
        while self._waiting and len(self._running) < WORKERS:
            queued = self._waiting.popleft()
            future = self._workers.submit(self._work, queued)
            self._running[future] = queued
            future.add_done_callback(self._wake)

    def _finish(self, queued: _Queued, reply: bytes) -> None:
        if not queued.answered:
            queued.answered = True
            self._socket.send_multipart([*queued.route, reply])  # dropped if the peer has gone

    def _work(self, queued: _Queued) -> bytes:
        try:
            return pack(self._handler.answer(queued.request, queued.due))
        except ServiceError as error:
            _log.info("refused a request: %s (%r)", error.code, error.field)
            return pack(error.as_reply())
        except Exception as error:
            _log.exception("an analysis failed")
            message = (
                f"the analysis failed ({type(error).__name__}); try another labeller, and see the "
                "log that `chordwise doctor` names"
            )
            return pack(ServiceError("internal", message).as_reply())

    def _status(self) -> Message:
        limits = {
            "bytes": MAX_MESSAGE_BYTES,
            "notes": MAX_NOTES,
            "bars": MAX_BARS,
            "deadline": MAX_DEADLINE,
            "waiting": MAX_WAITING,
        }
        return versioned(
            chordwise=__version__,
            **self._handler.status(),
            pid=os.getpid(),
            running=len(self._running),
            waiting=len(self._waiting),
            limits=limits,
        )
