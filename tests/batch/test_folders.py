"""Whole runs of the real command: results, failures, and going on where one stopped."""

import errno
import os
import shutil
import signal
import subprocess
from contextlib import suppress

import pytest

from chordwise.batch import store
from chordwise.batch.isolation import Workers
from chordwise.batch.task import Failure, Job, Success, Task
from chordwise.options import Options
from chordwise.service.control import wait_until
from chordwise.support.resources import MODELS
from harness.daemon import PATIENCE
from support.batch import (
    ANALYSE,
    analyse,
    analyse_here,
    contents,
    posix_only,
    rigged_environment,
    summary,
    write_score,
    write_scores,
)


@pytest.fixture
def scores(tmp_path):
    write_scores(tmp_path / "in", 3)
    return tmp_path / "in"


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out"


def test_each_score_gets_each_format_and_a_row_in_the_summary(tmp_path, out):
    write_score(tmp_path / "in/sub/a.musicxml", -2, title="=1+1")
    done = analyse(tmp_path / "in", "-o", out, "--format", "all")
    assert (done.returncode, done.stdout) == (0, "")
    results = {
        f"sub/a.harmony.{end}" for end in ("tsv", "json", "rntxt", "dcml", "html", "musicxml")
    }
    assert contents(out, hidden=False).keys() == {"summary.csv", *results}
    row = list(summary(out)["a.musicxml"].values())
    assert row[1:] == ["ok", "Bb", "0", "4", "'=1+1", "sub/a", "", "", "", row[-2], "sub/a"]


@posix_only
def test_bad_files_fail_alone_each_with_one_line(tmp_path, scores, out):
    whole = write_score(scores / "crash.musicxml").read_bytes()
    (scores / "bug.musicxml").write_bytes(whole)
    (scores / "cut.musicxml").write_bytes(whole[:300])
    (scores / "empty.mxl").touch()
    (scores / "gone.mxl").symlink_to(tmp_path / "nothing")
    os.mkfifo(scores / "pipe.mxl")
    write_score(scores / "z.musicxml")
    done = analyse(scores, "-o", out, "--jobs", 2, env=rigged_environment(tmp_path / "rig"))
    causes = {"bug": "KeyError", "crash": "worker died", "cut": "cut short", "empty": "empty"}
    causes |= {"gone": "cannot be read", "pipe": "not a file"}
    *failures, last = done.stderr.splitlines()
    assert done.returncode == 1
    assert last.startswith("4 analysed, 6 failed")
    for line, (stem, cause) in zip(sorted(failures), causes.items(), strict=True):
        assert line.startswith(f"Failed: {scores / stem}.")
        assert cause in line.split(": ", 2)[2]
    assert [row["status"] for row in summary(out).values()] == ["ok"] * 3 + ["failed"] * 6 + ["ok"]


def test_a_file_that_hangs_is_given_up(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", rigged_environment(tmp_path / "rig")["PYTHONPATH"])
    job, data = Job(Options("ashes"), ("tsv",)), write_score(tmp_path / "a.xml").read_bytes()
    workers = Workers()
    try:
        assert workers.run(Task(job, "stall.xml", data), 0.3) == Failure("not done after 0.3 s")
        assert isinstance(workers.run(Task(job, "a.xml", data)), Success)
    finally:
        workers.close()


def test_only_what_changed_is_redone(tmp_path, scores, out):
    def redone(*more):
        return int(analyse(scores, "-o", out, "--jobs", 1, *more).stderr.split()[0])

    assert redone() == 3
    first = contents(out)
    os.utime(scores / "00.musicxml")
    assert redone() == 0
    assert contents(out) == first
    write_score(scores / "01.musicxml", -3)
    (out / "02.harmony.tsv").unlink()
    assert redone() == 2
    assert summary(out)["01.musicxml"]["main_key"] == "Eb"
    assert redone("--format", "json") == 3
    assert redone("--format", "json,tsv") == 0
    assert redone("--force") == 3
    assert redone("--style", "pop") == 3
    assert redone("--style", "pop", "--format", "json") == 3
    (tmp_path / "models").mkdir()
    shutil.copy(MODELS / "ashes.safetensors", tmp_path / "models/hmm.safetensors")
    assert redone("--style", "pop", "--models", tmp_path / "models") == 3


@posix_only
@pytest.mark.parametrize("stop", ["SIGINT", "SIGKILL"])
def test_a_stopped_run_leaves_no_worker_and_goes_on(tmp_path, scores, out, stop):
    write_score(scores / "01-stall.musicxml")
    command = [*ANALYSE, scores, "-o", out, "--jobs", "1"]
    with subprocess.Popen(
        command,
        env=rigged_environment(tmp_path / "rig"),
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as run:
        assert wait_until((tmp_path / "rig/stalled").exists, PATIENCE)
        assert wait_until((out / ".chordwise/00.receipt").exists, PATIENCE)
        run.send_signal(getattr(signal, stop))
        said = run.communicate(timeout=PATIENCE)[1]  # ends once the worker too has let go of it
    if stop == "SIGINT":
        assert run.returncode == 130
        assert said.splitlines()[0].startswith("1 analysed, 3 left")
    assert analyse(scores, "-o", out).stderr.startswith("3 analysed, 1 already up to date")
    analyse(scores, "-o", tmp_path / "unbroken", "--jobs", 1)
    assert contents(out) == contents(tmp_path / "unbroken")


def test_an_input_is_never_overwritten(tmp_path):
    inputs = [write_score(tmp_path / name) for name in ("a.musicxml", "a.harmony.musicxml")]
    before = inputs[1].read_bytes()
    done = analyse(*inputs, "-o", tmp_path, "--format", "score", "--jobs", 1)
    assert (done.returncode, inputs[1].read_bytes()) == (1, before)
    assert "would overwrite the input" in done.stderr


def test_a_write_that_fails_midway_leaves_the_earlier_result(scores, out):
    resource = pytest.importorskip("resource")

    def small_files():
        resource.setrlimit(resource.RLIMIT_FSIZE, (1500, 1500))

    arguments = scores / "00.musicxml", "-o", out, "--format", "json"
    analyse(*arguments)
    before = contents(out)
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": "1"}
    done = analyse(*arguments, "--force", preexec_fn=small_files, env=environment)
    assert done.returncode == 1
    assert f"cannot write {out / '00.harmony.json'}" in done.stderr
    assert contents(out).keys() == before.keys()
    assert contents(out)["00.harmony.json"] == before["00.harmony.json"]


def test_a_full_disk_ends_the_run(scores, out, monkeypatch):
    def no_room(path, data):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(store, "write_atomically", no_room)
    done = analyse_here(scores, "-o", out, "--jobs", 1)
    assert done.exit_code == 1
    assert done.stderr.count("No space left on device") == 1


def test_damaged_weights_end_the_run_with_one_message(tmp_path, scores, out):
    (tmp_path / "ashes.safetensors").write_bytes(b"junk")
    done = analyse(scores, "-o", out, "--models", tmp_path, "--jobs", 1)
    assert (done.returncode, done.stderr.count("damaged (")) == (1, 1)


def test_any_name_works_under_the_c_locale(tmp_path, out):
    write_score(tmp_path / "Lieder für 歌/Dvořák 1.musicxml", title="Píseň")
    (tmp_path / "Lieder für 歌/leer ä.mxl").touch()
    plain = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    done = analyse(tmp_path / "Lieder für 歌", "-o", out, "--jobs", 1, env=plain)
    assert (out / "Dvořák 1.harmony.tsv").exists()
    assert summary(out)["Dvořák 1.musicxml"]["title"] == "Píseň"
    assert "leer ä.mxl: " in done.stderr
    assert analyse(tmp_path / "Lieder für 歌/Dvořák 1.musicxml", env=plain).stdout.startswith(
        "Píseň"
    )


def test_a_terminal_gets_a_progress_bar(scores, out):
    screen, terminal = pytest.importorskip("pty").openpty()
    shown = b""
    command = [*ANALYSE, scores, "-o", out, "--jobs", "1"]
    with subprocess.Popen(command, stderr=terminal, env=os.environ | {"TERM": "xterm"}):
        os.close(terminal)
        with suppress(OSError):  # how Linux ends a terminal's output
            while more := os.read(screen, 4096):
                shown += more
    os.close(screen)
    assert b"Analysing" in shown
    assert b"3/3" in shown
