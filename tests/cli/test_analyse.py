"""``chordwise analyse`` on one score, and its usage."""

import json
import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from click.testing import CliRunner

from chordwise import __version__
from chordwise.cli import COMMANDS, main
from chordwise.formats.readers import read_bytes
from harness.daemon import PATIENCE, free_port, run_chordwise
from support.batch import analyse, analyse_here, summary, write_score, write_scores

MANUAL = Path(__file__).parents[2] / "docs" / "cli.md"


@pytest.fixture
def score(tmp_path):
    return write_score(tmp_path / "a.musicxml", 1, title="Cadence")


def test_the_listing_imports_nothing_that_it_does_not_need(score):
    done = analyse(score, env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"})
    assert done.stdout.splitlines()[4].split() == ["1", "1", "G", "major", "I", "G"]
    imported = {line.split("|")[-1].strip() for line in done.stderr.splitlines()}
    assert "numpy" in imported
    assert not imported & {"torch", "music21", "chordwise.batch.worker", "zmq", "rich"}


def labels(*arguments):
    done = analyse(*arguments, "--format", "json")
    assert (done.returncode, done.stderr) == (0, "")
    return json.loads(done.stdout)["labels"]


def test_pins_are_kept_and_other_labellers_quoted(score, tmp_path):
    (tmp_path / "pins.csv").write_text("bar,bar_offset,key,roman\n1,2,G,ii6/5\n")
    label = labels(score, "--pins", tmp_path / "pins.csv", "--compare", "hmm")[1]
    assert (label["roman"], label["pinned"]) == ("ii65", True)
    assert "hmm" in label["explanation"]


def test_a_numeral_in_the_score_counts_only_when_asked(score):
    words = b"<direction><direction-type><words>G: vi6</words></direction-type></direction>"
    score.write_bytes(score.read_bytes().replace(b"<note>", words + b"<note>", 1))
    assert labels(score)[0]["roman"] == "I"
    assert labels(score, "--pin-existing")[0]["roman"] == "vi6"


@pytest.mark.parametrize("contents", [None, b"%PDF-1.7"])
def test_a_bad_file_gets_one_line(tmp_path, contents):
    if contents:
        (tmp_path / "bad.mxl").write_bytes(contents)
    done = analyse(tmp_path / "bad.mxl")
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (1, "", 1)
    assert done.stderr.count("bad.mxl") == 1


def test_standard_output_on_a_full_disk_gets_one_line(score):
    if not Path("/dev/full").exists():
        pytest.skip("needs /dev/full")
    with Path("/dev/full").open("w") as full:
        done = analyse(score, stdout=full)
    assert done.returncode == 1
    assert done.stderr == "Error: cannot write to standard output: No space left on device\n"


@pytest.mark.parametrize(
    "words",
    [
        "",
        ".",
        "00.musicxml --format pdf",
        "00.musicxml --format tsv,json",
        "00.musicxml --format score",
        "00.musicxml --labeller nobody",
        "00.musicxml --detail 6",
        "00.musicxml --key H",
        "00.musicxml --notation figured",
        "00.musicxml --jobs 0",
        "00.musicxml --pins missing.tsv",
        "00.musicxml --port 20000",
        "00.musicxml --daemon --models .",
        "00.musicxml --daemon --scheduler tcp://127.0.0.1:1",
        "00.musicxml -o 01.musicxml",
    ],
)
def test_wrong_usage_is_status_two(tmp_path, monkeypatch, words):
    write_scores(tmp_path, 2)
    monkeypatch.chdir(tmp_path)
    assert CliRunner().invoke(main, ["analyze", *words.split()]).exit_code == 2


@pytest.mark.parametrize(("key", "names"), [("H", "german"), ("Si", "solfege")])
def test_the_key_may_be_typed_in_the_note_names_asked_for(score, key, names):
    done = CliRunner().invoke(main, ["analyse", str(score), "--key", key, "--note-names", names])
    assert f"{key} major" in done.stdout


def test_a_folder_without_scores_is_an_error(tmp_path):
    done = CliRunner().invoke(main, ["analyse", str(tmp_path), "-o", str(tmp_path / "out")])
    assert (done.exit_code, done.stderr) == (1, f"Error: there are no scores in {tmp_path}\n")


@pytest.mark.parametrize("words", ["analyse a.musicxml", "mark a.musicxml", "serve"])
def test_a_folder_without_weights_is_an_error(score, tmp_path, monkeypatch, words):
    monkeypatch.chdir(tmp_path)
    port = ["--port", str(free_port())] if words == "serve" else []
    done = run_chordwise(tmp_path, *words.split(), "--models", ".", *port)
    assert (done.returncode, done.stdout) == (1, "")
    assert "holds no weights" in done.stderr


def test_a_readers_warning_is_said_on_every_run_and_kept_in_the_summary(
    score, tmp_path, monkeypatch
):
    def read_with_warning(data, name):
        return replace(read_bytes(data, name), warnings=("bar 2: a glissando",))

    monkeypatch.setattr("chordwise.batch.work.read_bytes", read_with_warning)
    for more in ((), ("-o", tmp_path / "out"), ("-o", tmp_path / "out")):
        assert analyse_here(score, *more).stderr.startswith(f"Warning: {score}: bar 2: a glissando")
    assert summary(tmp_path / "out")[score.name]["warnings"] == "bar 2: a glissando"


@pytest.mark.parametrize(
    "words",
    ["--key D", "--ignore-symbols", "--native", "--notation british", "--note-names german"],
)
def test_each_option_makes_a_result_out_of_date(score, tmp_path, words):
    analyse_here(score, "-o", tmp_path / "out")
    assert analyse_here(score, "-o", tmp_path / "out", *words.split()).stderr.startswith(
        "1 analysed"
    )


def test_without_standard_streams_as_under_pythonw(tmp_path):
    write_scores(tmp_path, 2)
    program = "import sys; sys.stdout = sys.stderr = None; from chordwise.cli import main; main()"
    command = [
        sys.executable,
        "-c",
        program,
        "analyse",
        "--labeller=ashes",
        "-j1",
        ".",
        "-o",
        "out",
    ]
    assert subprocess.run(command, cwd=tmp_path, timeout=PATIENCE).returncode == 0
    assert len(summary(tmp_path / "out")) == 2


def test_the_version_and_every_command_s_help():
    assert CliRunner().invoke(main, ["--version"]).stdout == f"chordwise {__version__}\n"
    for name in COMMANDS:
        assert CliRunner().invoke(main, [name, "--help"]).exit_code == 0, name


def test_the_manual_has_every_command_and_option():
    options = [
        parameter.opts[-1]
        for name in ("analyse", "mark")
        for parameter in main.get_command(None, name).params[1:]
    ]
    manual = MANUAL.read_text(encoding="utf-8")
    assert [name for name in (*COMMANDS, *options) if f"`{name}" not in manual] == []
