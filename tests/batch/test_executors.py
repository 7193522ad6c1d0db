"""The daemon and a real Dask cluster give the very files that local workers do."""

import subprocess
import sys
from contextlib import ExitStack

import psutil
import pytest

from chordwise.service.control import wait_until
from chordwise.support.resources import MODELS
from harness.daemon import PATIENCE, free_port
from support.batch import (
    ANALYSE,
    analyse,
    contents,
    posix_only,
    rigged_environment,
    summary,
    write_score,
    write_scores,
)

LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    """Scores, one of them bad, a pins table, and their local results."""
    home = tmp_path_factory.mktemp("executors")
    write_scores(home / "in", 4)
    write_score(home / "in/01-stall.musicxml", title="Ærø")
    (home / "in/empty.mxl").touch()
    (home / "pins.tsv").write_text("bar\tbar_offset\tkey\troman\n1\t2\tC\tii6\n")
    assert analyse(*arguments("local"), cwd=home).returncode == 1
    return home


def arguments(output):
    return "in", "-o", output, "--format", "all", "--pins", "pins.tsv", "--compare", "hmm"


def test_the_daemon_gives_the_same_files(home, daemon):
    before = daemon.client.status()["cache"]
    analyse(*arguments("daemon"), "--daemon", "--port", daemon.port, cwd=home)
    assert daemon.client.status()["cache"] != before
    assert contents(home / "daemon") == contents(home / "local")


def test_without_a_daemon_nothing_is_tried(home):
    done = analyse("in", "-o", "none", "--daemon", "--port", free_port(), cwd=home)
    assert (done.returncode, len(done.stderr.splitlines())) == (1, 1)
    assert not (home / "none").exists()


def test_a_malformed_address_gets_one_line(home):
    done = analyse("in", "-o", "none", "--scheduler", "tpc://127.0.0.1", cwd=home)
    assert (done.returncode, len(done.stderr.splitlines())) == (1, 1)


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    """A scheduler and two workers without nannies, in a folder from which no input can be named."""
    folder = tmp_path_factory.mktemp("cluster")
    environment = rigged_environment(folder) | {"DASK_TEMPORARY_DIRECTORY": str(folder)}
    port = free_port()
    address = f"tcp://127.0.0.1:{port}"
    with ExitStack() as stack:
        log = stack.enter_context((folder / "log").open("w"))

        def start(*words):
            command = [sys.executable, "-m", "dask", *words, *LOOPBACK]
            process = subprocess.Popen(command, cwd=folder, env=environment, stderr=log)
            stack.enter_context(process)
            stack.callback(process.kill)
            return process.pid

        start("scheduler", "--port", str(port))
        workers = [start("worker", address, "--nthreads", "1", "--no-nanny") for _ in range(2)]
        assert wait_until(
            lambda: (folder / "log").read_text().count("Registered to") == 2, PATIENCE
        )
        yield address, workers, folder


@posix_only
def test_a_cluster_that_loses_a_worker_gives_the_same_files(home, cluster):
    address, workers, folder = cluster
    command = [*ANALYSE, *arguments("cluster"), "--scheduler", address]
    with subprocess.Popen(command, cwd=home, stderr=subprocess.PIPE, text=True) as run:
        try:
            assert wait_until((folder / "stalled").exists, PATIENCE)
            busy = int((folder / "stalled").read_text().split()[1])
            assert busy in workers
            psutil.Process(busy).kill()
            said = run.communicate(timeout=PATIENCE)[1]
        finally:
            run.kill()
    assert said.splitlines()[-1].startswith("5 analysed, 1 failed"), said
    assert contents(home / "cluster") == contents(home / "local")


def test_our_weights_travel_and_a_crashing_file_spares_the_cluster(tmp_path, cluster):
    write_score(tmp_path / "in/crash.musicxml")
    write_score(tmp_path / "in/fine.musicxml")
    (tmp_path / "own").mkdir()
    (tmp_path / "own/hmm.safetensors").write_bytes((MODELS / "ashes.safetensors").read_bytes())
    analyse("in", "-o", "out", "--models", "own", "--scheduler", cluster[0], cwd=tmp_path)
    assert [row["status"] for row in summary(tmp_path / "out").values()] == ["failed", "ok"]
    assert list(cluster[2].rglob("hmm.safetensors"))
