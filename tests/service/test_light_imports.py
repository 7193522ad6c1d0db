"""The commands that must feel instant import neither torch nor music21, in any process."""

from functools import partial
from pathlib import Path

import pytest

from harness.daemon import imported_packages

CHORALE = Path(__file__).parents[2] / "examples/chorale.musicxml"
HEAVY = {"torch", "music21"}


@pytest.fixture
def imported_by(tmp_path):
    return partial(imported_packages, tmp_path)


def test_help(imported_by):
    assert imported_by("--help") & {*HEAVY, "numpy", "click"} == {"click"}


def test_status(imported_by, daemon):
    assert imported_by("status", "--port", daemon.port) & {*HEAVY, "numpy", "zmq"} == {"zmq"}


def test_ashes(imported_by):
    assert imported_by("analyse", CHORALE, "--labeller", "ashes") & {*HEAVY, "lxml"} == {"lxml"}


def test_the_default_labeller_through_the_daemon(imported_by, daemon):
    daemon.await_labellers()
    packages = imported_by("analyse", CHORALE, "--daemon", "--port", daemon.port)
    assert packages & {*HEAVY, "lxml"} == {"lxml"}
