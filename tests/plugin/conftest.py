"""A relay between the plugin and the real daemon, to see, hold back or replace what passes."""

import json
import threading
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from chordwise.display.view import parse_view, render_view
from chordwise.service.request import parse_request


class Relay(ThreadingHTTPServer):
    """`answer` makes the reply to a request to analyse, which is sent once `gate` is set."""

    def __init__(self, daemon):
        super().__init__(("127.0.0.1", 0), Handler)
        self.port = self.server_address[1]
        self.real = daemon
        self.requests = []
        self.answer = self.forward
        self.gate = threading.Event()
        self.gate.set()

    def forward(self, request):
        return self.real.post(request)[1]

    def always(self, analysis):
        """Answer as the daemon would if its labeller gave this analysis."""

        def answer(request):
            score, _ = parse_request(request)
            view = render_view(score, analysis, parse_view(request["view"], score))
            return {"version": 1, "view": view}

        self.answer = answer


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.reply(self.server.real.http("GET", self.path)[1])

    def do_POST(self):
        request = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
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
