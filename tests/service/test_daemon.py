"""A real daemon, asked properly and improperly on both of its ports."""

import json
import random
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from fractions import Fraction
from pathlib import Path

import psutil
import pytest

import chordwise
from chordwise.formats.writers.document import from_document
from chordwise.options import DEFAULT_LABELLER, LABELLERS, Pin
from chordwise.service.protocol import MAX_MESSAGE_BYTES, ServiceError
from chordwise.service.transport import exchange
from harness.daemon import PATIENCE
from support.messages import cadence, peer_of, request_for
from support.scores import transposed

CHORALE = Path(__file__).parents[2] / "examples/chorale.musicxml"
JSON = {"Content-Type": "application/json"}


def assert_still_works(daemon):
    status, reply = daemon.post(request_for(cadence()))
    assert status == 200
    assert [label["chord"] for label in reply["analysis"]["labels"]] == ["C", "F", "G7", "C"]


def test_status_lists_the_labellers_on_both_ports(daemon):
    assert daemon.await_labellers() == dict.fromkeys(LABELLERS, "ready")
    status, reply = daemon.http("GET", "/v1/status")
    assert (status, reply) == (200, daemon.client.status())
    assert (reply["version"], reply["chordwise"]) == (1, chordwise.__version__)
    assert reply["default_labeller"] == DEFAULT_LABELLER


def test_it_listens_on_loopback_only(daemon):
    connections = psutil.Process(daemon.process.pid).net_connections()
    listening = {tuple(it.laddr) for it in connections if it.status == psutil.CONN_LISTEN}
    assert listening == {("127.0.0.1", daemon.port), ("127.0.0.1", daemon.port + 1)}


@pytest.mark.parametrize("labeller", LABELLERS)
def test_the_client_and_the_gateway_agree_with_a_local_analysis(daemon, labeller):
    score = chordwise.read_score(CHORALE)
    expected = chordwise.analyse(score, labeller)
    assert daemon.client.analyse(CHORALE, labeller) == expected
    assert from_document(daemon.post(request_for(score, labeller))[1]["analysis"]) == expected


def test_options_reach_the_labeller(daemon):
    options = {"style": "pop", "pins": [Pin(1, Fraction(0), "F", "V")], "compare": ["hmm"]}
    analysis = daemon.client.analyse(cadence(), "ashes", **options)
    assert analysis == chordwise.analyse(cadence(), "ashes", **options)
    assert (analysis.labels[0].key, analysis.labels[0].roman) == ("F", "V")


def test_an_empty_score_has_no_labels(daemon):
    empty = {"ticks_per_quarter": 480, "bars": [], "notes": []}
    status, reply = daemon.post({"version": 1, "score": empty, "options": {"labeller": "ashes"}})
    assert (status, reply["analysis"]["labels"]) == (200, [])


def test_other_display_settings_need_no_analysis(daemon):
    request = request_for(cadence("displayed twice"))
    _, first = daemon.post(request | {"view": {}})
    before = daemon.client.status()["cache"]
    _, second = daemon.post(request | {"view": {"display": {"symbols": False}}})
    after = daemon.client.status()["cache"]
    assert (after["hits"], after["misses"]) == (before["hits"] + 1, before["misses"])
    assert 0 < len(second["view"]["add"]) < len(first["view"]["add"])


def test_eight_clients_at_once_get_their_own_answers(daemon):
    tonics = ["C", "G", "D", "A", "E", "B", "F#", "C#"]

    def first_chords(fifths):
        scores = [transposed(cadence(f"{fifths}.{turn}"), fifths) for turn in range(3)]
        analyses = [daemon.client.analyse(score, "ashes") for score in scores[:2]]
        analyses.append(from_document(daemon.post(request_for(scores[2]))[1]["analysis"]))
        return [(analysis.title, analysis.labels[0].chord) for analysis in analyses]

    with ThreadPoolExecutor(8) as pool:
        answers = list(pool.map(first_chords, range(8)))
    assert answers == [[(f"{i}.{turn}", tonics[i]) for turn in range(3)] for i in range(8)]


@pytest.mark.parametrize(
    ("change", "status", "code", "field"),
    [
        ({"version": 2}, 400, "version", "version"),
        ({"version": None}, 422, "invalid", "version"),
        ({"score": {"notes": 3}}, 422, "invalid", "score.notes"),
        ({"deadline": 601}, 422, "invalid", "deadline"),
        ({"deadline": float("nan")}, 422, "invalid", "deadline"),
        ({"options": {"detail": 10**30}}, 422, "invalid", "options.detail"),
        ({"options": {"detail": 10**400}}, 400, "malformed", "message"),
        ({"view": {"display": {"keys": "yes"}}}, 422, "invalid", "view.display.keys"),
        (
            {"options": {"labeller": "ashes", "pins": [{"bar": 1, "roman": "X?"}]}},
            *(422, "invalid", "options.pins"),
        ),
    ],
)
def test_a_bad_request_gets_an_error_that_names_the_field(daemon, change, status, code, field):
    answered, reply = daemon.post(request_for(cadence()) | change)
    assert (answered, reply["error"]["code"], reply["error"]["field"]) == (status, code, field)
    assert reply["error"]["message"]


@pytest.mark.parametrize(
    ("line", "body", "headers", "status", "field"),
    [
        ("GET /v1/status", None, {"Origin": "null"}, 403, "Origin"),
        ("POST /v1/analyse", "{}", JSON | {"Origin": "http://localhost"}, 403, "Origin"),
        ("GET /v1/status", None, {"Host": "rebound.invalid"}, 403, "Host"),
        ("GET /v1/status", None, {"Host": "localhost:1"}, 403, "Host"),
        ("GET /", None, {}, 404, "path"),
        ("GET /v1/analyse", None, {}, 405, "method"),
        ("OPTIONS /v1/analyse", None, {}, 405, "method"),
        ("BREW /v1/analyse", None, {}, 400, "request"),
        ("POST /v1/analyse", "{}", {"Content-Type": "text/plain"}, 415, "Content-Type"),
        ("POST /v1/analyse", "{}", JSON | {"Content-Length": "-2"}, 411, "Content-Length"),
        ("POST /v1/analyse", "{", JSON, 400, "message"),
        ("POST /v1/analyse", "[]", JSON, 400, "message"),
        ("POST /v1/analyse", b"\xff\xfe\xfd", JSON, 400, "message"),
        pytest.param("POST /v1/analyse", "[" * 100_000, JSON, 400, "message", id="deep"),
    ],
)
def test_the_gateway_refuses_what_the_plugin_would_not_send(
    daemon, line, body, headers, status, field
):
    answered, reply = daemon.http(*line.split(), body, headers)
    assert (answered, reply["error"]["field"]) == (status, field)


def test_an_oversize_request_is_refused_on_both_ports(daemon):
    padding = " " * (MAX_MESSAGE_BYTES + 1)
    status, reply = daemon.http("POST", "/v1/analyse", padding, JSON)
    assert (status, reply["error"]["code"]) == (413, "too_large")
    with pytest.raises(ServiceError, match="larger than 16 MiB"):
        exchange(daemon.port, {"padding": padding}, PATIENCE)
    with peer_of(daemon) as peer:
        peer.send(padding.encode())
        assert_still_works(daemon)


def test_the_gateway_cannot_stop_the_daemon(daemon):
    assert daemon.post({"version": 1, "type": "stop"})[0] == 422
    assert_still_works(daemon)


def test_text_that_json_allows_and_msgpack_does_not_gets_through(daemon):
    request = request_for(cadence())
    request["score"]["title"] = "half \ud83c a pair"
    assert daemon.post(request)[1]["analysis"]["title"] == "half ? a pair"


@pytest.mark.parametrize("body", [b"", b"\xc1", b"\x91" * 5000, b"\x81\x01\x02", b"\x81\x90\x02"])
def test_bad_msgpack_gets_an_error(daemon, body):
    with peer_of(daemon) as peer:
        assert peer.ask(body)["error"]["code"] == "malformed"
        assert peer.ask({"version": 1, "type": []})["error"]["field"] == "type"


def test_garbage_on_both_ports_does_no_harm(daemon):
    chance = random.Random(0)
    body = json.dumps(request_for(cadence())).encode()
    head = b"POST /v1/analyse HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
    whole = head + b"Content-Length: %d\r\n\r\n" % len(body) + body
    noise = [chance.randbytes(size) for size in (0, 1, 10, 100, 1000, 100_000)]
    for port in (daemon.port, daemon.port + 1):
        for data in (*noise, whole[:20], whole[:-20], whole):
            with socket.create_connection(("127.0.0.1", port)) as stranger, suppress(OSError):
                stranger.sendall(data)
    with peer_of(daemon) as peer:
        for data in noise:
            assert "error" in peer.ask(data)
    assert_still_works(daemon)
    assert "Traceback" not in daemon.output


def test_zeromq_hangs_up_on_an_http_request(daemon):
    with socket.create_connection(("127.0.0.1", daemon.port + 1), PATIENCE) as browser:
        browser.sendall(b"POST /v1/analyse HTTP/1.1\r\n")
        with suppress(ConnectionError):
            assert len(browser.makefile("rb").read()) <= 10  # its greeting, then the end
