"""Starting, stopping and restarting, and starting with something wrong."""

import logging
import signal
import socket
from concurrent.futures import ThreadPoolExecutor

import pytest

from chordwise import ChordwiseError, Client
from chordwise.service import logs
from chordwise.service.control import taken_ports, wait_until
from chordwise.support.resources import MODELS
from harness.daemon import PATIENCE, free_port, run_chordwise, running_daemon
from support.messages import cadence, request_for
from support.rigged_daemon import RIGGED


def test_starting_twice_is_harmless(daemon, tmp_path):
    second = run_chordwise(tmp_path, "serve", "--port", daemon.port)
    assert second.returncode == 0
    assert "already running" in second.stderr
    assert daemon.client.status()["pid"] == daemon.process.pid


@pytest.mark.parametrize("flags", [[], ["--detach"]], ids=str)
@pytest.mark.parametrize("offset", [0, 1], ids=["gateway", "zeromq"])
def test_a_port_in_use_gives_a_clear_message(tmp_path, offset, flags):
    port = free_port()
    with socket.create_server(("127.0.0.1", port + offset)):
        result = run_chordwise(tmp_path, "serve", "--port", port, *flags)
    assert result.returncode == 1
    assert result.stderr.startswith(f"Error: port {port + offset} is in use by another program")
    assert result.stderr.count("\n") == 1


def test_a_refusal_by_a_daemon_of_another_version_names_that(daemon, monkeypatch):
    monkeypatch.setattr("chordwise.service.client.__version__", "9.0")
    monkeypatch.setattr("chordwise.service.request._BAR_FIELDS", ("onset", "metre"))
    monkeypatch.setattr("chordwise.score.Bar.metre", "4/4", raising=False)
    with pytest.raises(ChordwiseError, match=r"the daemon is version .*, not 9\.0"):
        daemon.client.analyse(cadence())


def test_sigterm_stops_it_cleanly_even_during_an_analysis(tmp_path):
    with running_daemon(tmp_path, program=RIGGED) as daemon, ThreadPoolExecutor(1) as pool:
        stuck = request_for(cadence(f"hang {tmp_path / 'never'}"), deadline=600)
        answer = pool.submit(daemon.post, stuck)
        assert wait_until(lambda: daemon.client.status()["running"], PATIENCE)
        daemon.process.send_signal(signal.SIGTERM)
        assert daemon.process.wait(PATIENCE) == 0
        status, reply = answer.result()
    assert (status, reply["error"]["code"]) == (503, "stopped")
    assert not taken_ports(daemon.port)
    assert "Traceback" not in daemon.output


def test_a_client_recovers_from_a_crash_and_a_restart(tmp_path):
    client = Client(free_port(), timeout=PATIENCE)
    with running_daemon(tmp_path, port=client.port, program=RIGGED) as daemon:
        before = client.analyse(cadence(), "ashes")
        with ThreadPoolExecutor(1) as pool:
            lost = pool.submit(client.analyse, cadence(f"hang {tmp_path / 'never'}"), "ashes")
            assert wait_until(lambda: client.status()["running"], PATIENCE)
            daemon.process.kill()
            with pytest.raises(ChordwiseError, match=r"no daemon answers.*chordwise serve"):
                lost.result()
    with running_daemon(tmp_path, port=client.port, program=RIGGED):
        assert client.analyse(cadence(), "ashes") == before


def test_status_and_stop(tmp_path):
    with running_daemon(tmp_path, program=RIGGED) as daemon:
        running = run_chordwise(tmp_path, "status", "--port", daemon.port)
        assert running.returncode == 0
        assert f"is running on port {daemon.port}" in running.stdout
        assert "Stopped" in run_chordwise(tmp_path, "stop", "--port", daemon.port).stdout
        assert daemon.process.wait(PATIENCE) == 0
    absent = run_chordwise(tmp_path, "status", "--port", daemon.port)
    assert (absent.returncode, "chordwise serve" in absent.stderr) == (1, True)
    again = run_chordwise(tmp_path, "stop", "--port", daemon.port)
    assert (again.returncode, "No daemon" in again.stdout) == (0, True)


def test_damaged_weights_stop_one_labeller_until_they_are_mended(tmp_path):
    damaged = tmp_path / "joint.safetensors"
    damaged.write_bytes((MODELS / damaged.name).read_bytes()[:-100])
    with running_daemon(tmp_path, "--models", tmp_path) as daemon:
        status, reply = daemon.post(request_for(cadence(), "joint", deadline=600))
        assert (status, reply["error"]["code"]) == (503, "unavailable")
        assert f"{damaged} are damaged" in reply["error"]["message"]
        states = daemon.await_labellers()
        assert [name for name in states if states[name] != "ready"] == ["joint"]
        assert len(daemon.client.analyse(cadence(), "ashes")) == 4
        damaged.unlink()
        assert daemon.client.analyse(cadence(), "joint").labeller == "joint"


def test_the_log_rotates(tmp_path, monkeypatch):
    log = logging.getLogger("chordwise")
    monkeypatch.setattr(log, "handlers", [])
    monkeypatch.setattr(log, "level", log.level)
    monkeypatch.setattr(logs, "user_log_path", lambda *_, **__: tmp_path)
    logs.start_log(1)
    for _ in range(30):
        log.info("-" * (logs.MAX_LOG_BYTES // 4))
    log.handlers[-1].close()
    sizes = [path.stat().st_size for path in tmp_path.iterdir()]
    assert len(sizes) == 1 + logs.OLD_LOGS
    assert max(sizes) <= logs.MAX_LOG_BYTES


@pytest.mark.parametrize("settings", [{"port": 0}, {"port": 65535}, {"timeout": 0}])
def test_the_client_checks_its_settings(settings):
    with pytest.raises(ChordwiseError, match="must be"):
        Client(**settings)
