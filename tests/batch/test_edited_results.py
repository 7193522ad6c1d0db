"""A result that the user has changed is kept, and the summary leads a program to every file."""

import csv
import re
import shutil
from pathlib import Path
from urllib.parse import unquote

import pytest

from chordwise.batch import store
from support.batch import analyse_here, contents, posix_only, summary, write_score

EDIT = b"<!-- my work -->\n"


@pytest.fixture(autouse=True)
def score(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return write_score(Path("a.musicxml"))


def run(*more):
    done = analyse_here("a.musicxml", "-o", "out", "--format", "tsv,score", *more)
    assert done.exit_code == 0, done.stderr
    return done.stderr


def edit(name):
    path = Path("out", name)
    path.write_bytes(path.read_bytes() + EDIT)
    return path


def is_edited(path):
    return path.read_bytes().endswith(EDIT)


def test_an_edited_copy_is_kept_until_forced_while_the_rest_is_redone(score):
    assert "kept" not in run()
    copy = edit("a.harmony.musicxml")
    assert re.search(r"kept \S+a\.harmony\.musicxml.*--force", run())
    assert "up to date" not in run()
    write_score(score, 2)
    for more in ((), ("--detail", "1"), ("--format", "json")):
        assert "--force" in run(*more)
        assert is_edited(copy)
    assert "\tD\tI\t" in Path("out/a.harmony.tsv").read_text()
    assert summary(Path("out"))["a.musicxml"]["kept"] == "musicxml"
    assert "kept" not in run("--force")
    assert not is_edited(copy)
    assert run().startswith("0 analysed, 1 already up to date. ")


def test_a_result_in_a_format_that_was_left_out_for_a_while_is_still_ours(score):
    run()
    write_score(score, 2)
    assert analyse_here(score, "-o", "out", "--format", "json").exit_code == 0
    assert "kept" not in run()
    assert "\tD\tI\t" in Path("out/a.harmony.tsv").read_text()


def test_an_edit_that_is_undone_makes_the_result_ours_again(score):
    run()
    table = Path("out/a.harmony.tsv")
    original = table.read_bytes()
    edit(table.name)
    write_score(score, 2)
    run()
    table.write_bytes(original)
    assert "kept" not in run()
    assert table.read_bytes() != original


def test_without_receipts_only_what_differs_is_kept():
    run()
    copy = edit("a.harmony.musicxml")
    shutil.rmtree("out/.chordwise")
    assert "a.harmony.tsv" not in run()
    assert is_edited(copy)


def test_a_summary_with_a_teachers_grades_is_kept(score):
    run()
    grades = edit("summary.csv")
    write_score(score, 2)
    assert re.search(r"kept \S+summary\.csv.*--force", run())
    assert is_edited(grades)
    run("--force")
    assert summary(Path("out"))["a.musicxml"]["main_key"] == "D"


@pytest.mark.parametrize("writes", range(1, 5))
def test_a_run_stopped_between_any_two_writes_takes_nothing_for_an_edit(score, monkeypatch, writes):
    run()
    write_score(score, 2)
    allowed, real = iter(range(writes)), store.write_atomically

    def write_a_few(path, data):
        if next(allowed, None) is None:
            raise KeyboardInterrupt
        real(path, data)

    with monkeypatch.context() as patch:
        patch.setattr(store, "write_atomically", write_a_few)
        assert analyse_here(score, "-o", "out", "--format", "tsv,score").exit_code == 130
    assert "kept" not in run()
    analyse_here(score, "-o", "unbroken", "--format", "tsv,score")
    assert contents(Path("unbroken"), hidden=False) == contents(Path("out"), hidden=False)


@posix_only
def test_the_summary_is_safe_in_a_spreadsheet_and_names_the_true_files():
    ordinary = ["=1+1.mxl", "-1 Prelude.mxl", "@home.mxl", "Air, -  2.mxl", "'tis.mxl"]
    odd = ["a;=b.mxl", "two\nlines.mxl"]
    for name in ordinary + odd:
        write_score(Path(name))
    Path("a.musicxml").unlink()
    assert analyse_here(".", "-o", "out", "--jobs", 1).exit_code == 0
    text = Path("out/summary.csv").read_text(encoding="utf-8")
    for separator in ",;":
        for row in csv.reader(text.splitlines(), delimiter=separator):
            assert not any(re.match(r"\s*[=+@-]", cell) for cell in row), row
    rows = list(csv.DictReader(text.splitlines()))
    assert {Path(unquote(row["file_uri"])).name for row in rows} == {*ordinary, *odd}
    assert all(Path("out", unquote(row["stem_uri"]) + ".harmony.tsv").exists() for row in rows)
    found = [row for row in rows if Path(row["file"]).exists()]
    assert {Path(row["file"]).name for row in found} == set(ordinary)
    assert all(Path("out", row["stem"] + ".harmony.tsv").exists() for row in found)
