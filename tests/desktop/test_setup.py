"""``setup``, ``doctor`` and ``plugin`` as a user runs them, in an empty home folder."""

import socket
import sys
from functools import partial

import pytest

from chordwise import Client
from chordwise.desktop.doctor import check_daemon, check_weights
from chordwise.labellers import load_labeller, weights
from chordwise.options import LABELLERS
from chordwise.service.control import stop_daemon, taken_ports
from support.daemon import free_port, run_chordwise


@pytest.fixture
def chordwise(tmp_path):
    return partial(run_chordwise, tmp_path)


@pytest.fixture
def port():
    port = free_port()
    yield port
    stop_daemon(port)


@pytest.mark.skipif(sys.platform != "linux", reason="it would register with the real session")
def test_setup_does_it_all_twice_over_and_remove_undoes_it(chordwise, tmp_path, port):
    (tmp_path / "Documents/MuseScore4").mkdir(parents=True)
    first = chordwise("setup", "--port", port)
    assert first.returncode == 0, first.stderr
    assert "Plugins > Manage plugins" in first.stdout
    config = tmp_path / "Documents/MuseScore4/Plugins/Chordwise/config.js"
    assert f"var PORT = {port};" in config.read_text()
    assert f'"{port}"' in (tmp_path / ".config/autostart/chordwise.desktop").read_text()
    old = Client(port).status()["pid"]

    assert chordwise("setup").returncode == 0  # it remembers the port, as do the others
    assert Client(port).status()["pid"] != old
    doctor = chordwise("doctor")
    assert doctor.returncode == 0, doctor.stdout
    assert "starts at login" in doctor.stdout

    assert chordwise("setup", "--remove").returncode == 0
    assert not taken_ports(port)
    assert [path for path in tmp_path.rglob("*") if path.is_file()] == []
    assert list(tmp_path.rglob("chordwise")) == []


def test_setup_changes_nothing_if_the_port_is_taken(chordwise, tmp_path):
    port = free_port()
    with socket.create_server(("127.0.0.1", port)):
        result = chordwise("setup", "--port", port, "--dir", tmp_path / "plugins")
        [finding] = check_daemon(port)
    assert (result.returncode, f"port {port} is in use" in result.stderr) == (1, True)
    assert list(tmp_path.iterdir()) == []
    assert "in use by another program" in finding.fact
    assert "--port" in finding.remedy


def test_plugin_install_and_uninstall(chordwise, tmp_path):
    installed = chordwise("plugin", "install", "--dir", tmp_path / "mine", "--port", 18000)
    assert "Plugin Manager" in installed.stdout
    assert (tmp_path / "mine/Chordwise/AnalyseHarmony.qml").exists()
    assert "Removed" in chordwise("plugin", "uninstall").stdout
    assert list((tmp_path / "mine").iterdir()) == []


def test_the_doctor_sees_that_no_daemon_runs(port):
    [finding] = check_daemon(port)
    assert "chordwise serve" in finding.remedy


def test_the_doctor_sees_missing_and_damaged_weights(tmp_path, monkeypatch):
    (tmp_path / "joint.safetensors").write_text("not weights")
    monkeypatch.setattr(weights, "MODELS", tmp_path)
    monkeypatch.setattr("chordwise.service.labellers.load_labeller", load_labeller.__wrapped__)
    findings = dict(zip(LABELLERS, check_weights(), strict=True))
    assert "damaged" in findings["joint"].fact
    assert "missing" in findings["ashes"].fact
    assert "reinstall" in findings["joint"].remedy
