"""The parts of the build that need no download."""

import hashlib
import runpy
import shutil
from dataclasses import replace

import click
import pytest

from chordwise.support.files import write_atomically as write
from support.bundle import ROOT

RECIPE = runpy.run_path(str(ROOT / "packaging/bundle.py"))


@pytest.mark.parametrize(
    ("name", "kind", "inside", "file"),
    [("windows", "zip", "", "python.exe"), ("linux", "gztar", "python", "bin/python3.11")],
)
def test_a_python_is_used_only_if_it_has_the_pinned_checksum(tmp_path, name, kind, inside, file):
    write(tmp_path / "source" / inside / file, b"")
    archive = tmp_path / shutil.make_archive(tmp_path / "served", kind, tmp_path / "source")
    target = replace(RECIPE["read_targets"]()[name], python=archive.as_uri())
    work = tmp_path / "work"
    work.mkdir()
    with pytest.raises(click.ClickException, match="not the pinned one"):
        RECIPE["fetch_python"](target, work)
    assert list(work.iterdir()) == []
    pinned = replace(target, sha256=hashlib.sha256(archive.read_bytes()).hexdigest())
    assert (RECIPE["fetch_python"](pinned, work) / file).exists()
    archive.unlink()
    with pytest.raises(click.ClickException, match=f"{name}=FOLDER"):
        RECIPE["fetch_python"](pinned, work)
