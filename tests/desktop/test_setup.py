"""``setup``, ``doctor`` and ``plugin`` as a user runs them, in an empty home folder."""

import json
import re
import shutil
import socket
import subprocess
import sys
from functools import partial

import pytest

from chordwise import Client
from chordwise.desktop.doctor import check_daemon, check_weights
from chordwise.labellers import load_labeller, weights
from chordwise.options import LABELLERS
from chordwise.service.control import find_daemon, stop_daemon, taken_ports, wait_until
from chordwise.support.files import write_atomically
from harness.daemon import PATIENCE, environment, free_port, run_chordwise

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="it would use the real session")


@pytest.fixture
def chordwise(tmp_path):
    return partial(run_chordwise, tmp_path)


@pytest.fixture
def port():
    port = free_port()
    yield port
    stop_daemon(port)


@linux_only
def test_setup_does_it_all_twice_over_and_remove_undoes_it(chordwise, tmp_path, port):
    (tmp_path / "Documents/MuseScore4").mkdir(parents=True)
    first = chordwise("setup", "--port", port)
    assert first.returncode == 0, first.stderr
    assert "Enabled the plugin in MuseScore 4" in first.stdout
    assert "Manage plugins" not in first.stdout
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
    assert sorted(tmp_path.rglob("*")) == [
        tmp_path / "Documents",
        tmp_path / "Documents/MuseScore4",
    ]


def test_the_plugin_can_start_the_daemon(chordwise, tmp_path, port):
    chordwise("plugin", "install", "--dir", tmp_path, "--port", port)
    [start] = re.findall("var START = (.*);", (tmp_path / "Chordwise/config.js").read_text())
    # To capture the output would hang if the daemon kept the launcher's pipes.
    run = subprocess.run(
        json.loads(start), env=environment(tmp_path), capture_output=True, timeout=PATIENCE
    )
    assert (run.returncode, run.stdout, run.stderr) == (0, b"", b"")
    assert wait_until(lambda: find_daemon(port), PATIENCE)


def breaking(package, tmp_path):
    """Variables under which a package cannot be imported, as when a library of its is missing."""
    write_atomically(tmp_path / f"broken/{package}.py", b"raise ImportError('DLL load failed')")
    return {"PYTHONPATH": str(tmp_path / "broken")}


@linux_only
def test_setup_fails_if_the_default_labeller_does(chordwise, tmp_path, port):
    broken = breaking("onnxruntime", tmp_path)
    setup = chordwise("setup", "--port", port, "--dir", tmp_path / "plugins", **broken)
    doctor = chordwise("doctor", **broken)
    assert (setup.returncode, doctor.returncode) == (1, 1)
    assert re.fullmatch("Error: the default labeller.*DLL load failed.*\n", setup.stderr)
    assert "is running" not in setup.stdout
    assert re.search("PROBLEM Labeller joint.*DLL load failed", doctor.stdout)
    assert doctor.stderr == ""


@pytest.mark.parametrize(("command", "package"), [("setup", "zmq"), ("doctor", "numpy")])
def test_a_damaged_installation_gives_no_traceback(chordwise, tmp_path, port, command, package):
    result = chordwise(command, "--port", port, **breaking(package, tmp_path))
    assert result.returncode == 1
    assert "DLL load failed" in result.stdout + result.stderr
    assert "Traceback" not in result.stdout + result.stderr


@linux_only
def test_a_daemon_that_cannot_start_leaves_a_log(chordwise, tmp_path, port):
    assert chordwise("serve", "--port", port, **breaking("zmq", tmp_path)).returncode == 1
    [log] = tmp_path.rglob(f"daemon-{port}.log")
    assert "ImportError: DLL load failed" in log.read_text()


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


@linux_only
def test_a_damaged_record_is_named(chordwise, tmp_path, port):
    chordwise("plugin", "install", "--dir", tmp_path / "plugins", "--port", port)
    [record] = tmp_path.rglob("installation.json")
    record.write_text('{"port": 42')
    for command in (["doctor"], ["setup", "--remove"]):
        assert str(record) in chordwise(*command, "--port", port).stdout


def test_the_doctor_sees_that_no_daemon_runs(port):
    [finding] = check_daemon(port)
    assert "chordwise serve" in finding.remedy


def test_the_doctor_sees_missing_and_damaged_weights(tmp_path, monkeypatch):
    shutil.copy(weights.MODELS / "style.safetensors", tmp_path)  # joint asks for it first
    (tmp_path / "joint.safetensors").write_text("not weights")
    monkeypatch.setattr(weights, "MODELS", tmp_path)
    monkeypatch.setattr("chordwise.pipeline.spans.load_labeller", load_labeller.__wrapped__)
    findings = dict(zip(LABELLERS, check_weights(), strict=True))
    assert "damaged" in findings["joint"].fact
    assert "missing" in findings["ashes"].fact
    assert "reinstall" in findings["joint"].remedy
