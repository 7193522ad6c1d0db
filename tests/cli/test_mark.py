"""Marking by every route: the command line, the Python API, the daemon and its gateway."""

import csv
import json
from pathlib import Path

import pytest
from click.testing import CliRunner

import chordwise
from chordwise.cli import main
from chordwise.formats.musicxml.engraving import write_musicxml
from chordwise.marking.result import KINDS
from support.batch import contents, summary
from support.messages import request_for
from support.scores import make_score

# I IV V I, without a fault, and with fifths between the tenor and the bass from IV to V.
CLEAN = make_score("C5 C5 B4 C5", "G4 A4 G4 G4", "E4 F4 D4 E4", "C3 F3 G3 C3", stretch=2)
FIFTHS = make_score(
    "E5 C5 B4 C5", "G4 A4 G4 G4", "C4 C4 D4 E4", "C3 F3 G3 C3", stretch=2, title="Ann"
)


def with_numeral(score, text):
    words = f"<direction><direction-type><words>{text}</words></direction-type></direction>"
    return write_musicxml(score).replace(b"<note>", words.encode() + b"<note>", 1)


@pytest.fixture(autouse=True)
def homework(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("class").mkdir()
    Path("class/ann.musicxml").write_bytes(with_numeral(FIFTHS, "C: ii"))
    Path("class/bob.musicxml").write_bytes(with_numeral(CLEAN, "C: I"))
    Path("answers.csv").write_text("bar,bar_offset,key,roman\n1,0,C,vi\n")


def mark(*arguments):
    done = CliRunner().invoke(main, ["mark", *map(str, arguments)], catch_exceptions=False)
    assert done.exit_code == 0, done.stderr
    return done


def kinds(table):
    return [row["kind"] for row in csv.DictReader(table.splitlines(), delimiter="\t")]


def test_a_class_gets_its_results_and_one_summary_and_is_not_marked_twice(daemon):
    arguments = "class", "--format", "all", "--skip", "range,spacing,crossing", "--jobs", 1
    assert mark(*arguments, "-o", "class/out").stderr.startswith("2 marked. ")
    out = Path("class/out")
    results = {
        f"{name}.marks.{end}" for name in ("ann", "bob") for end in ("tsv", "html", "musicxml")
    }
    assert contents(out, hidden=False).keys() == {"summary.csv", *results}
    assert kinds((out / "ann.marks.tsv").read_text("utf-8")) == ["wrong-numeral", "parallel-fifths"]
    assert kinds((out / "bob.marks.tsv").read_text("utf-8")) == []
    ann, bob = summary(out).values()
    assert (ann["faults"], ann["numerals"], ann["parallel-fifths"]) == ("2", "1", "1")
    assert {bob[kind] for kind in KINDS} == {"0"}
    assert mark(*arguments, "-o", out).stderr.startswith("0 marked, 2 already up to date. ")
    mark(*arguments, "-o", "remote", "--daemon", "--port", daemon.port)
    assert contents(Path("remote")) == contents(out)


def test_one_score_is_printed_as_the_options_say():
    assert "parallel fifths" in mark("class/ann.musicxml").stdout
    table = mark("class/ann.musicxml", "--format", "tsv", "--skip", "parallel-fifths").stdout
    assert kinds(table) == ["wrong-numeral"]
    table = mark("class/bob.musicxml", "--format", "tsv", "--answers", "answers.csv").stdout
    assert kinds(table) == ["wrong-numeral"]


def test_other_answers_mark_a_score_again():
    mark("class/bob.musicxml", "-o", "out")
    mark("class/bob.musicxml", "-o", "out", "--answers", "answers.csv")
    assert summary(Path("out"))["bob.musicxml"]["wrong-numeral"] == "1"


@pytest.mark.parametrize(
    "words", ["--skip fifths", "--key H", "--format json", "--answers none.tsv"]
)
def test_wrong_usage_is_status_two(words):
    assert CliRunner().invoke(main, ["mark", "class/ann.musicxml", *words.split()]).exit_code == 2


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, ["wrong-numeral", "parallel-fifths"]),
        ({"skip": "parallel-fifths", "key": "C major"}, ["wrong-numeral"]),
        ({"answers": [(1, 0, "C", "ii")]}, ["parallel-fifths"]),
        ({"answers": "answers.csv"}, ["wrong-numeral", "parallel-fifths"]),
    ],
)
def test_the_api_and_the_client_agree(daemon, options, expected):
    marking = chordwise.mark("class/ann.musicxml", **options)
    assert [fault.kind for fault in marking] == expected
    assert daemon.client.mark("class/ann.musicxml", **options) == marking


def post(daemon, **fields):
    body = json.dumps(request_for(FIFTHS) | fields)
    return daemon.http("POST", "/v1/mark", body, {"Content-Type": "application/json"})


def test_the_gateway_marks_and_names_a_bad_field(daemon):
    texts = [{"tick": 0, "text": "C: ii", "staff": 3}]
    status, reply = post(daemon, texts=texts, options={"skip": ["parallel-fifths"]})
    assert (status, [fault["kind"] for fault in reply["marking"]["faults"]]) == (
        200,
        ["wrong-numeral"],
    )
    status, reply = post(daemon, view={"texts": texts})
    assert (status, len(reply["view"]["faults"])) == (200, 2)
    status, reply = post(daemon, options={"skip": ["fifths"]})
    assert (status, reply["error"]["field"]) == (422, "options.skip")
