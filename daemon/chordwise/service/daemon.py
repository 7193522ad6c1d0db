"""The daemon's life: take both ports, load the labellers in the background, serve, stop cleanly."""

import errno
import gc
import logging
import os
import signal
import threading
from collections.abc import Callable
from pathlib import Path

import zmq

from chordwise import __version__
from chordwise.errors import ChordwiseError
from chordwise.labellers.weights import check_models
from chordwise.options import LABELLERS
from chordwise.service.control import find_daemon, port_taken, wait_until
from chordwise.service.gateway import Gateway
from chordwise.service.handler import RequestHandler
from chordwise.service.logs import log_path, start_log
from chordwise.service.protocol import HOST, endpoint
from chordwise.service.server import Server
from chordwise.support.memory import collect_seldom

_SECONDS_TO_FINISH = 1.0

_log = logging.getLogger(__name__)


def serve(port: int, models: Path | None, announce: Callable[[str], None]) -> None:
    """Run until SIGTERM, Ctrl-C or a stop request. Do nothing if a daemon already has the port."""
    if models is not None:
        check_models(models)
    try:
        gateway = Gateway(port)
    except OSError as error:
        if wait_until(lambda: find_daemon(port), 1):  # a twin may be just between its two ports
            announce(f"Chordwise is already running on port {port}.")
            return
        raise _cannot_listen(port, error.errno) from None
    handler = RequestHandler(models)
    try:
        server = Server(port, handler)
    except zmq.ZMQError as error:
        gateway.server_close()
        raise _cannot_listen(port + 1, error.errno) from None
    for number in (signal.SIGTERM, signal.SIGINT):
        signal.signal(number, lambda *_: server.stop())
    start_log(port)
    _log.info("Chordwise %s started on port %d", __version__, port)
    announce(f"Chordwise {__version__} is listening on http://{HOST}:{port} and {endpoint(port)}.")
    announce(f"Its log is {log_path(port)}. Ctrl-C stops it.")
    _run(server, gateway, handler)


def _run(server: Server, gateway: Gateway, handler: RequestHandler) -> None:
    def load_all() -> None:
        for name in LABELLERS:
            handler.labellers.load(name)
        gc.freeze()  # or every full collection would pause a request to walk the libraries' objects
        collect_seldom()

    loader = threading.Thread(target=load_all, name="loader", daemon=True)
    loader.start()
    threading.Thread(target=gateway.serve_forever, name="gateway", daemon=True).start()
    server.run()
    at_rest = server.close(_SECONDS_TO_FINISH)
    gateway.await_connections(_SECONDS_TO_FINISH)
    gateway.shutdown()
    gateway.server_close()
    _log.info("stopped")
    if not at_rest or loader.is_alive():
        # Python would wait for a worker, and may abort on a thread that is inside a network.
        logging.shutdown()
        os._exit(0)


def _cannot_listen(port: int, code: int | None) -> ChordwiseError:
    if code in (errno.EADDRINUSE, zmq.EADDRINUSE):
        return port_taken(port)
    reason = os.strerror(code) if code else "unknown cause"
    return ChordwiseError(f"cannot listen on port {port} ({reason}); choose another with --port")
