"""The table, the JSON document and the listing."""

import csv
import io
import json
import re
from dataclasses import replace
from pathlib import Path

import pytest

from chordwise.analysis import COLUMNS
from chordwise.errors import ChordwiseError, FieldError
from chordwise.formats.common.cells import cell
from chordwise.formats.writers import dcml, write_result
from chordwise.formats.writers.document import from_document, to_document, write_json
from chordwise.formats.writers.listing import write_listing
from chordwise.formats.writers.overview import count_modulations, main_key
from chordwise.formats.writers.table import write_table
from support.analyses import make_analysis, rich_example

SCORE, ANALYSIS = rich_example()
MANUAL = Path(__file__).parents[2] / "docs" / "results.md"


def test_the_table_has_the_fixed_columns_and_exact_times():
    lines = [line.split("\t") for line in write_table(ANALYSIS).splitlines()]
    fixed = "bar bar_offset onset duration bar_number beat key roman chord function confidence"
    assert lines[0][:11] == fixed.split()
    assert lines[1] == ["1", "0", "0", "2", "0", "4", "C", "I", "C", "T", "0.900", "", ""]
    assert lines[5] == ["3", "0", "5", "2", "2", "1", "d", "ii", "Em", "", "", "dorian", ""]


def test_no_chord_has_a_key_but_no_numeral_or_root():
    silent = replace(ANALYSIS[0], chord="N.C.", written=True)
    analysis = replace(ANALYSIS, labels=(silent,), style="pop", warnings=("bar 2: a glissando",))
    assert "\tC\t\tN.C.\t" in write_table(analysis)
    (entry,) = to_document(analysis)["labels"]
    assert [entry[name] for name in ("key", "roman", "root", "quality")] == ["C", "", "", ""]
    assert from_document(to_document(analysis)) == analysis


def test_an_unknown_format_is_an_error():
    with pytest.raises(ChordwiseError, match="unknown format 'pdf'"):
        write_result("pdf", None)


def test_a_bar_number_can_neither_break_a_row_nor_start_a_formula():
    odd = replace(ANALYSIS, labels=(replace(ANALYSIS.labels[0], bar_number='\t=A1\n"'),))
    (row,) = csv.DictReader(io.StringIO(write_table(odd)), delimiter="\t")
    assert (row["bar_number"], row["beat"]) == ("'=A1 \"", "4")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("+1", "'+1"),
        (" @SUM(A1)", "'@SUM(A1)"),
        ("-2+3", "'-2+3"),
        ("Air;=1", "Air;'=1"),
        ("Saint-Saëns, Op. 5", "Saint-Saëns, Op. 5"),
    ],
)
def test_cells(text, expected):
    assert cell(text) == expected


@pytest.mark.parametrize("reading", ["C: Cad64/V", "bb: viio42/iv", "F#: Ger65", "a: N6"])
def test_the_document_loses_nothing(reading):
    for analysis in (ANALYSIS, make_analysis(SCORE, {0: reading})):
        assert from_document(json.loads(write_json(analysis))) == analysis


def test_a_reader_ignores_fields_added_later():
    document = to_document(ANALYSIS)
    document["labels"][0]["novelty"] = document["novelty"] = 1
    assert from_document(document) == ANALYSIS


@pytest.mark.parametrize(
    ("field", "value"), [("key", "H"), ("onset", "1/0"), ("inversion", 3), ("quality", None)]
)
def test_a_bad_document_names_the_field(field, value):
    document = to_document(ANALYSIS)
    document["labels"][1][field] = value
    with pytest.raises(FieldError, match=rf"labels\[1\]\.{field}"):
        from_document(document)


def test_a_later_version_is_refused():
    with pytest.raises(FieldError, match="version: is 2"):
        from_document(to_document(ANALYSIS) | {"version": 2})


def test_the_manual_documents_every_column_and_field():
    document = to_document(ANALYSIS)
    first, second = document["labels"][:2]
    names = {
        *COLUMNS,
        *dcml.COLUMNS,
        *document,
        *first,
        *first["non_chord_tones"][0],
        *second["alternatives"][0],
    }
    assert names <= set(re.findall(r"`(\w+)`", MANUAL.read_text(encoding="utf-8")))


def test_the_listing_names_modes_cadences_pivots_and_doubts():
    assert write_listing(ANALYSIS).splitlines() == [
        "A phrase",
        "7 labels by joint, classical style, 1 doubtful",
        "",
        "Bar  Beat  Key       Numeral  Chord",
        "0    4     C major   I        C",
        "1    2               vi       Am     pivot: ii in G; doubtful (42%), or ii in G",
        "     3     G major   V7       D7     pinned",
        "     4               I        G      imperfect authentic cadence",
        "2    1     D dorian  ii       Em",
        "     3               V        A",
        "3    1               i        Dm",
    ]


def test_the_main_key_frames_the_piece_or_else_lasts_longest():
    framed = make_analysis(SCORE, {0: "C: I", 1: "G: I", 9: "C: I"})
    assert (main_key(framed).name, count_modulations(framed)) == ("C", 2)
    assert main_key(ANALYSIS).name == "d"
    assert main_key(make_analysis(SCORE, {})) is None
