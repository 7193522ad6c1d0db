"""A relay between the plugin and the real daemon, to see, hold back or replace what passes."""

import json
import sys
import threading
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace

import pytest

from chordwise.display.view import answer_view
from chordwise.service.request import parse_request
from harness.daemon import free_port

_JSON = {"Content-Type": "application/json"}


class Relay(ThreadingHTTPServer):
    """`answer` makes the reply to a request to analyse, which is sent once `gate` is set."""

    def __init__(self, daemon, port=0):
        super().__init__(("127.0.0.1", port), Handler)
        self.port = self.server_address[1]
        self.real = daemon
        self.requests = []
        self.route = ""
        self.analysed = None
        self.answer = self.forward
        self.gate = threading.Event()
        self.gate.set()

    def forward(self, request):
        return self.real.http("POST", self.route, json.dumps(request), _JSON)[1]

    def always(self, analysis):
        """Answer as the daemon would if its labeller gave this analysis.

        What it would have been given is then in `analysed`.
        """

        def answer(request):
            return {
                "version": 1,
                "view": answer_view(request["view"], *parse_request(request), spy),
            }

        def spy(score, options):
            self.analysed = score, options
            return analysis

        self.answer = answer


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.reply(self.server.real.http("GET", self.path)[1])

    def do_POST(self):
        request = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        self.server.route = self.path
        self.server.requests.append(request)
        self.server.gate.wait()
        self.reply(self.server.answer(request))

    def reply(self, message):
        body = message if isinstance(message, bytes) else json.dumps(message).encode()
        with suppress(ConnectionError):  # the plugin may have given up
            self.send_response(200)
            self.send_header("Content-Type", "application/json")
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body)

    def log_message(self, *_):
        pass


@pytest.fixture
def relay(daemon):
    with Relay(daemon) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.gate.set()
        server.shutdown()


@pytest.fixture
def launcher(daemon, tmp_path):
    """A `command` for config.js. Once it has run and the file `gate` exists, `port` answers."""
    launched, gate, port = tmp_path / "la unché", tmp_path / "gate", free_port()
    over = threading.Event()

    def serve():
        while not (launched.exists() and gate.exists()):
            if over.wait(0.02):
                return
        with Relay(daemon, port) as server:
            server.timeout = 0.02
            while not over.is_set():
                server.handle_request()

    thread = threading.Thread(target=serve)
    thread.start()
    command = [sys.executable, "-c", "import sys; open(sys.argv[1], 'w')", str(launched)]
    yield SimpleNamespace(command=command, gate=gate, port=port)
    over.set()
    thread.join()
