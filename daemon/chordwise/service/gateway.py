"""The HTTP gateway. QML cannot open a ZeroMQ socket, so this forwards its JSON as msgpack.

Web pages can reach loopback too. They cannot choose the Host header, hide their Origin or post
JSON unannounced, so those three are checked. A connection carries one request, and has a fixed
time in which to send all of it.
"""

import io
import json
import logging
import os
import socket
import threading
import time
from contextlib import suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from socketserver import ThreadingTCPServer
from typing import Any

from chordwise.service.protocol import (
    HOST,
    MAX_DEADLINE,
    STATUS_OF_CODE,
    Message,
    ServiceError,
    check_size,
    versioned,
)
from chordwise.service.transport import exchange

MAX_CONNECTIONS = 64
SECONDS_TO_SEND = 10.0
_SECONDS_TO_HANG_UP = 1.0
_METHODS = {"/v1/status": "GET", "/v1/analyse": "POST", "/v1/mark": "POST"}

_log = logging.getLogger(__name__)


class Gateway(ThreadingTCPServer):
    """A thread for each connection, up to `MAX_CONNECTIONS`; further ones are told "busy"."""

    allow_reuse_address = os.name != "nt"  # on Windows it would let two daemons share the port
    daemon_threads = True
    request_queue_size = MAX_CONNECTIONS

    def __init__(self, port: int) -> None:
        super().__init__((HOST, port), _Handler)
        self.port = port
        self._places = threading.BoundedSemaphore(MAX_CONNECTIONS)

    def process_request(self, request: Any, client_address: Any) -> None:
        if self._places.acquire(blocking=False):
            super().process_request(request, client_address)
            return
        busy = ServiceError("busy", "the daemon has too many connections; try again in a moment")
        with suppress(OSError):
            request.sendall(_refusal(busy))
        _hang_up(request, 0.02)
        self.close_request(request)

    def process_request_thread(self, request: Any, client_address: Any) -> None:
        try:
            super().process_request_thread(request, client_address)
        finally:
            self._places.release()

    def shutdown_request(self, request: Any) -> None:
        _hang_up(request, _SECONDS_TO_HANG_UP)
        self.close_request(request)

    def handle_error(self, request: Any, client_address: Any) -> None:
        _log.exception("the gateway failed on a request")

    def await_connections(self, seconds: float) -> None:
        """Give the open connections time to deliver their last replies, and admit no more."""
        end = time.monotonic() + seconds
        for _ in range(MAX_CONNECTIONS):
            self._places.acquire(timeout=max(0, end - time.monotonic()))


class _TimedReader(io.RawIOBase):
    """A connection with one time limit for all reading, which a trickle of bytes cannot extend."""

    def __init__(self, connection: socket.socket, seconds: float) -> None:
        self._connection = connection
        self._end = time.monotonic() + seconds

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        left = self._end - time.monotonic()
        if left <= 0:
            raise TimeoutError
        self._connection.settimeout(left)
        return self._connection.recv_into(buffer)


class _Handler(BaseHTTPRequestHandler):
    server: Gateway
    protocol_version = "HTTP/1.1"

    def setup(self) -> None:
        super().setup()
        self.rfile.close()
        self.rfile = io.BufferedReader(_TimedReader(self.connection, SECONDS_TO_SEND))

    def handle(self) -> None:
        with suppress(ConnectionError):
            self.handle_one_request()

    def _serve(self) -> None:
        try:
            # The server answers by the request's own deadline; this one is only a backstop.
            reply = exchange(self.server.port, self._request(), MAX_DEADLINE + 1)
            self._send(_response(HTTPStatus.OK, reply))
        except ServiceError as error:
            self._send(_refusal(error))

    do_GET = do_POST = do_PUT = do_PATCH = do_DELETE = do_HEAD = do_OPTIONS = _serve  # noqa: N815

    def send_error(self, code: int, message: str | None = None, explain: str | None = None) -> None:
        """Put the base class's complaints about the request line and headers in our form."""
        problem = f"this is not a valid request ({HTTPStatus(code).phrase})"
        self._send(_refusal(ServiceError("malformed", problem, "request")))

    def log_message(self, format: str, *args: Any) -> None:
        _log.debug(format, *args)

    def _send(self, response: bytes) -> None:
        self.connection.settimeout(SECONDS_TO_SEND)
        self.wfile.write(response)

    def _request(self) -> Message:
        self._check_sender()
        path = self.path.partition("?")[0]
        if path not in _METHODS:
            raise ServiceError("not_found", f"the paths are {', '.join(_METHODS)}", "path")
        if self.command != _METHODS[path]:
            raise ServiceError("method", f"{path} takes {_METHODS[path]} only", "method")
        if self.command == "GET":
            return versioned(type="status")
        return {**_decode(self._body()), "type": path.removeprefix("/v1/")}

    def _check_sender(self) -> None:
        if "Origin" in self.headers:
            raise ServiceError("forbidden", "requests from web pages are refused", "Origin")
        hosts = [host.lower() for host in self.headers.get_all("Host", [])]
        ours = [f"{name}:{self.server.port}" for name in (HOST, "localhost")]
        if len(hosts) != 1 or hosts[0] not in (*ours, HOST, "localhost"):
            raise ServiceError("forbidden", f"the Host must be {' or '.join(ours)}", "Host")

    def _body(self) -> bytes:
        if self.headers.get_content_type() != "application/json":
            raise ServiceError("media_type", "the body must be application/json", "Content-Type")
        length = self.headers.get("Content-Length", "").strip()
        if not length.isdecimal() or len(length) > 20 or "Transfer-Encoding" in self.headers:
            raise ServiceError("length", "the body's length must be given", "Content-Length")
        check_size(int(length))
        try:
            return self.rfile.read(int(length))
        except TimeoutError:
            problem = f"the request did not arrive within {SECONDS_TO_SEND:g} seconds"
            raise ServiceError("stalled", problem, "message") from None


def _decode(body: bytes) -> Message:
    try:
        message = json.loads(body)
    except (ValueError, RecursionError) as error:
        raise ServiceError("malformed", f"the body is not JSON: {error}", "message") from None
    if not isinstance(message, dict):
        raise ServiceError("malformed", "the body must be a JSON object", "message")
    return message


def _refusal(error: ServiceError) -> bytes:
    return _response(STATUS_OF_CODE[error.code], error.as_reply())


def _response(status: HTTPStatus, reply: Message) -> bytes:
    body = json.dumps(reply, separators=(",", ":"))
    return (
        f"HTTP/1.1 {status.value} {status.phrase}\r\n"
        "Content-Type: application/json\r\n"
        f"Content-Length: {len(body)}\r\n"
        "Cache-Control: no-store\r\n"
        "X-Content-Type-Options: nosniff\r\n"
        "Connection: close\r\n"
        f"\r\n{body}"
    ).encode("ascii")


def _hang_up(connection: socket.socket, seconds: float) -> None:
    """Read what is left: closing on unread bytes resets the connection and loses our reply."""
    with suppress(OSError):
        connection.shutdown(socket.SHUT_WR)
        reader = _TimedReader(connection, seconds)
        while reader.read(2**16):
            pass
