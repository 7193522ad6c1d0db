"""Slow and failing labellers, full queues, and clients that stall or vanish."""

import json
import socket
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest

from chordwise import ChordwiseError, Client
from chordwise.service import gateway
from chordwise.service.control import wait_until
from chordwise.service.server import MAX_WAITING, WORKERS
from harness.daemon import PATIENCE, free_port, running_daemon
from support.messages import cadence, peer_of, request_for
from support.rigged_daemon import RIGGED


@pytest.fixture(scope="module")
def rigged(tmp_path_factory):
    with running_daemon(tmp_path_factory.mktemp("rigged"), program=RIGGED) as daemon:
        daemon.client.analyse(cadence(), "ashes")
        yield daemon


@pytest.fixture
def gate(rigged, tmp_path):
    """Held analyses go on once this file exists."""
    yield tmp_path / "gate"
    (tmp_path / "gate").touch()
    await_load(rigged, running=0, waiting=0)


def await_load(daemon, **load):
    assert wait_until(lambda: load.items() <= daemon.client.status().items(), PATIENCE)


def held(gate, order="hold", deadline=600):
    return request_for(cadence(f"{order} {gate}"), deadline=deadline)


def test_status_and_other_scores_are_answered_during_a_long_analysis(rigged, gate):
    with peer_of(rigged) as peer:
        peer.send(held(gate))
        await_load(rigged, running=1)
        assert rigged.http("GET", "/v1/status")[1]["running"] == 1
        assert len(rigged.client.analyse(cadence("meanwhile"), "ashes")) == 4
        gate.touch()
        assert len(peer.receive()["analysis"]["labels"]) == 4


def test_a_full_queue_answers_busy_and_the_client_waits_its_turn(rigged, gate):
    with peer_of(rigged) as peer, ThreadPoolExecutor(1) as pool:
        for _ in range(WORKERS + MAX_WAITING):
            peer.send(held(gate))
        await_load(rigged, running=WORKERS, waiting=MAX_WAITING)
        patient = pool.submit(rigged.client.analyse, cadence(), "ashes")
        status, reply = rigged.post(request_for(cadence()))
        assert (status, reply["error"]["code"]) == (503, "busy")
        assert not patient.done()
        gate.touch()
        assert all("analysis" in peer.receive() for _ in range(WORKERS + MAX_WAITING))
        assert len(patient.result()) == 4


def test_an_overdue_analysis_is_refused_and_gives_its_worker_back(rigged, gate):
    status, reply = rigged.post(held(gate, deadline=0.3))
    assert (status, reply["error"]["code"]) == (504, "deadline")
    await_load(rigged, running=0)


def test_deadlines_hold_for_a_labeller_that_ignores_them_and_for_the_queue(rigged, gate):
    with peer_of(rigged) as peer:
        peer.send(held(gate, "hang"))
        peer.send(held(gate, "hang", deadline=1))
        assert peer.receive()["error"]["code"] == "deadline"
        peer.send(held(gate, "hang"))
        await_load(rigged, running=WORKERS)
        assert peer.ask(request_for(cadence(), deadline=0.1))["error"]["code"] == "deadline"


def test_the_client_has_a_time_out(rigged, gate):
    with pytest.raises(ChordwiseError, match=r"within 0\.3"):
        Client(rigged.port, timeout=0.3).analyse(cadence(f"hold {gate}"), "ashes")
    await_load(rigged, running=0)


def test_a_labeller_that_throws_fails_only_its_own_request(rigged):
    for _ in range(WORKERS + 1):
        status, reply = rigged.post(request_for(cadence("throw")))
        assert (status, reply["error"]["code"]) == (500, "internal")
    assert len(rigged.client.analyse(cadence("afterwards"), "ashes")) == 4
    assert "ZeroDivisionError: as ordered" in next(rigged.home.rglob("daemon-*.log")).read_text()


def test_clients_may_vanish_before_their_answers(rigged, gate):
    body = json.dumps(held(gate))
    with peer_of(rigged) as peer, socket.create_connection(("127.0.0.1", rigged.port)) as plugin:
        peer.send(held(gate))
        plugin.sendall(post_head(len(body)) + body.encode())
        await_load(rigged, running=2)
    gate.touch()
    assert len(rigged.client.analyse(cadence("after they left"), "ashes")) == 4


def test_clients_that_stall_or_never_read_hold_up_no_one(rigged):
    with ExitStack() as stack:
        for port in [rigged.port, rigged.port + 1] * 8:
            stack.enter_context(socket.create_connection(("127.0.0.1", port))).sendall(b"\xff")
        deaf = stack.enter_context(peer_of(rigged))
        for _ in range(500):
            deaf.send({"version": 1, "type": "status"})
        assert rigged.post(request_for(cadence()))[0] == 200


def post_head(length):
    head = "POST /v1/analyse HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
    return f"{head}Content-Length: {length}\r\n\r\n".encode()


def answer_to(address, data):
    with socket.create_connection(address, PATIENCE) as connection:
        connection.sendall(data)
        return connection.makefile("rb").read()


@pytest.fixture
def narrow_gateway(monkeypatch):
    """The address of a gateway with room for one connection, and no daemon behind it."""
    monkeypatch.setattr(gateway, "MAX_CONNECTIONS", 1)
    with gateway.Gateway(free_port()) as server:
        threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
        yield server.server_address
        server.shutdown()


def test_a_stalled_request_is_cut_off(narrow_gateway, monkeypatch):
    monkeypatch.setattr(gateway, "SECONDS_TO_SEND", 0.5)
    assert answer_to(narrow_gateway, post_head(100) + b"{").startswith(b"HTTP/1.1 408")


def test_one_connection_too_many_is_told_busy(narrow_gateway):
    with socket.create_connection(narrow_gateway):
        assert b'"busy"' in answer_to(narrow_gateway, b"")
    assert wait_until(lambda: b'"busy"' not in answer_to(narrow_gateway, b"?\r\n"), PATIENCE)
