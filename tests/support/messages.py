"""Requests as they travel, and a bare ZeroMQ peer to send them with."""

import json
from contextlib import contextmanager

import msgpack
import zmq

from chordwise.options import Options
from chordwise.service.protocol import endpoint
from chordwise.service.request import write_request
from harness.daemon import PATIENCE
from support.scores import make_score


def cadence(title=""):
    """I IV V7 I in C major."""
    upper = "E4+G4+C5:2 F4+A4+C5 | D4+F4+B4 E4+G4+C5"
    return make_score(upper, "C3:2 F3 | G3 C3", title=title)


def request_for(score, labeller="ashes", **fields):
    """A request as the gateway gets it."""
    request = json.loads(json.dumps(write_request(score, Options(labeller))))
    del request["type"]
    return request | fields


class Peer:
    """A DEALER, which may send without waiting for replies."""

    def __init__(self, socket):
        self.socket = socket

    def send(self, message):
        self.socket.send(message if isinstance(message, bytes) else msgpack.packb(message))

    def receive(self):
        return msgpack.unpackb(self.socket.recv_multipart()[-1])

    def ask(self, message):
        self.send(message)
        return self.receive()


@contextmanager
def peer_of(daemon):
    with zmq.Context() as context, context.socket(zmq.DEALER) as socket:
        socket.linger = 0
        socket.rcvtimeo = socket.sndtimeo = PATIENCE * 1000
        socket.connect(endpoint(daemon.port))
        yield Peer(socket)
