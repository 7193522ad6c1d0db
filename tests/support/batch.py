"""Folders of small scores, and the real command run on them."""

import csv
import os
import subprocess
from pathlib import Path

import pytest
from click.testing import CliRunner

from chordwise.cli import main
from chordwise.formats.musicxml.engraving import write_musicxml
from harness.daemon import CHORDWISE, PATIENCE
from support.scores import make_score, transposed

ANALYSE = (*CHORDWISE, "analyse", "--labeller", "ashes")
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs signals and named pipes")


def write_score(path, fifths=0, title=""):
    """I IV V I, in the major key with so many sharps."""
    score = make_score("E4+G4+C5 F4+A4+C5 D4+G4+B4 E4+G4+C5", "C3 F3 G3 C3", stretch=2, title=title)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(write_musicxml(transposed(score, fifths)))
    return path


def write_scores(folder, count):
    return [write_score(folder / f"{number:02}.musicxml", number % 5) for number in range(count)]


def analyse(*arguments, **keywords):
    """Run the command. Whatever happens, it must not show a traceback."""
    keywords = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | keywords
    command = [*ANALYSE, *map(str, arguments)]
    done = subprocess.run(command, encoding="utf-8", timeout=PATIENCE, **keywords)
    assert "Traceback" not in done.stderr, done.stderr
    return done


def analyse_here(*arguments):
    """The same in this process, which is far quicker for one score."""
    return CliRunner().invoke(main, [*ANALYSE[-3:], *map(str, arguments)], catch_exceptions=False)


def contents(folder, hidden=True):
    """Every file under a folder."""
    files = {path.relative_to(folder).as_posix(): path for path in folder.rglob("*")}
    wanted = (name for name in files if hidden or not name.startswith("."))
    return {name: files[name].read_bytes() for name in wanted if files[name].is_file()}


def summary(folder):
    """The rows of the summary, by the input's file name."""
    with (folder / "summary.csv").open(encoding="utf-8", newline="") as file:
        return {Path(row["file"]).name: row for row in csv.DictReader(file)}


_RIG = """
import os, pathlib, signal, sys, time

if "chordwise.batch.worker" in sys.orig_argv:
    from chordwise.formats import readers as reading

    def read_bytes(data, name, real=reading.read_bytes):
        here = pathlib.Path(__file__).parent
        if name.startswith("crash"):
            os.kill(os.getpid(), getattr(signal, "SIGKILL", signal.SIGTERM))
        if name.startswith("bug"):
            raise KeyError("oops")
        if "stall" in name and not (here / "stalled").exists():
            (here / "pids").write_text(f"{os.getpid()} {os.getppid()}")
            (here / "pids").rename(here / "stalled")
            time.sleep(600)
        return real(data, name)

    reading.read_bytes = read_bytes
"""


def rigged_environment(folder):
    """An environment whose workers misbehave according to the name of the score.

    ``crash*`` kills its worker and ``bug*`` raises. ``*stall*`` hangs the first time, after writing
    the ids of the worker and of its parent to the file ``stalled`` in `folder`.
    """
    folder.mkdir(exist_ok=True)
    (folder / "sitecustomize.py").write_text(_RIG)
    return os.environ | {"PYTHONPATH": str(folder)}
