"""Output folders of earlier releases: a new run loses nothing in them.

``version2/folder_of_0.1.0`` was written by that release, with ``analyse scores -o out --labeller
ashes --format tsv,score``, and ``folder_of_0.2.0`` likewise by the next. Never regenerate them.
"""

import shutil
from pathlib import Path

import pytest

from support.batch import analyse_here, summary, write_score

SAMPLES = Path(__file__).with_name("version2")
COPY, TABLE = Path("out/a.harmony.musicxml"), Path("out/a.harmony.tsv")


@pytest.fixture
def folder_of(tmp_path, monkeypatch):
    def enter(release):
        monkeypatch.chdir(shutil.copytree(SAMPLES / f"folder_of_{release}", tmp_path / release))
        write_score(Path("scores/a.musicxml"), 2)

    return enter


def run(*more):
    return analyse_here("scores/a.musicxml", "-o", "out", "--format", "tsv,score", *more)


def edit(path):
    path.write_bytes(edited := path.read_bytes().replace(b"Cadence", b"My work"))
    return edited


@pytest.mark.parametrize("release", ["0.1.0", "0.2.0"])
def test_an_edited_copy_is_kept_and_the_summary_renewed(folder_of, release):
    folder_of(release)
    edited = edit(COPY)
    for _ in range(2):
        assert f"kept {COPY}" in run().stderr
        assert COPY.read_bytes() == edited
    assert summary(Path("out"))["a.musicxml"]["main_key"] == "D"
    assert "kept" not in run("--force").stderr
    assert COPY.read_bytes() != edited


@pytest.mark.parametrize(("release", "renewed"), [("0.1.0", False), ("0.2.0", True)])
def test_only_a_receipt_with_digests_vouches_for_a_result(folder_of, release, renewed):
    folder_of(release)
    before = TABLE.read_bytes()
    run()
    assert (TABLE.read_bytes() != before) == renewed


@pytest.mark.parametrize("release", ["0.1.0", "0.2.0"])
def test_an_edited_summary_is_kept(folder_of, release):
    folder_of(release)
    edited = edit(Path("out/summary.csv"))
    assert "summary.csv, which may have been edited" in run().stderr
    assert Path("out/summary.csv").read_bytes() == edited
