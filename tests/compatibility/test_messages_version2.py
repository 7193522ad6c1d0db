"""Requests and results with the fields that 0.2.0 added. Never regenerate the samples."""

import json
from fractions import Fraction
from pathlib import Path

from chordwise.formats.writers import marks
from chordwise.formats.writers.document import from_document
from chordwise.options import Options, Presentation
from chordwise.service.request import parse_request

SAMPLES = Path(__file__).with_name("version2")
SYMBOLS = ["C", "N.C.", "G7", "C"]


def sample(name):
    return json.loads((SAMPLES / name).read_bytes())


def test_a_request_to_analyse_means_what_it_meant():
    score, options = parse_request(sample("analyse_request.json"))
    presentation = Presentation(True, "nashville", "german")
    assert options == Options(key="C", key_span=(0, 8), presentation=presentation)
    assert [symbol.text for symbol in score.symbols] == SYMBOLS
    assert ([bar.line for bar in score.bars], score.note_names) == (["", "final"], "german")


def test_a_json_result_with_symbols():
    analysis = from_document(sample("symbols.harmony.json"))
    assert (analysis.style, analysis.warnings) == ("pop", ("bar 2: a sample warning",))
    assert [label.chord for label in analysis if label.written] == SYMBOLS
    assert (analysis[1].onset, analysis[1].roman) == (Fraction(3, 2), "")


def test_a_request_to_mark_still_gets_every_field_of_its_reply(daemon):
    body = (SAMPLES / "mark_request.json").read_bytes()
    status, reply = daemon.http("POST", "/v1/mark", body, {"Content-Type": "application/json"})
    old, new = sample("mark_reply.json")["marking"], reply["marking"]
    assert (status, old.keys() - new.keys()) == (200, set())
    assert old["faults"][0].keys() <= new["faults"][0].keys()
    for document in (old, new):
        kinds = [fault.kind for fault in marks.from_document(document)]
        assert kinds == ["wrong-numeral", "parallel-fifths"]
