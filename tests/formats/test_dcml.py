"""DCML labels, with the regular expression of ms3 as the judge of their form."""

import ast
import csv
import re
from dataclasses import replace
from importlib.util import find_spec
from itertools import product
from pathlib import Path

import pytest

from chordwise.formats.writers import write_result
from chordwise.formats.writers.dcml import chord_features
from chordwise.formats.writers.result import Analysed
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.figures import parse_figure
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral
from support.analyses import rich_example


@pytest.fixture(scope="module")
def standard():
    """Taken from the source of ms3, which is installed without its many dependencies."""
    if (spec := find_spec("ms3")) is None:
        pytest.skip("needs ms3: pip install --no-deps ms3")
    source = (Path(spec.origin).parent / "utils/constants.py").read_text(encoding="utf-8")
    assignments = (node for node in ast.parse(source).body if isinstance(node, ast.Assign))
    call = next(it.value for it in assignments if ast.unparse(it.targets[0]) == "DCML_REGEX")
    return re.compile(call.args[0].value, re.VERBOSE)


def rows_of(score, analysis):
    text = write_result("dcml", Analysed("a.xml", b"", score, analysis)).data.decode()
    return list(csv.DictReader(text.splitlines(), delimiter="\t"))


def test_every_chord_has_a_label_of_its_own_that_the_standard_splits_as_we_do(standard):
    for key, tonicised in product((Key(0), Key(3, True)), (None, Key(1), Key(2, True))):
        chords = [
            Chord(root, it, n) for root in range(-7, 13) for it in Quality for n in it.inversions
        ]
        labels = {chord_features(Numeral(key, chord, tonicised)) for chord in chords}
        assert len(labels) == len(chords)
        for features in labels:
            parts = standard.match(str(features)).groupdict("")
            assert {name: parts[name] for name in features._fields} == features._asdict()


@pytest.mark.parametrize(
    ("key", "figure", "label"),
    [
        ("C", "viio7", "viio7"),
        ("c", "viio7", "#viio7"),
        ("c", "viio6/V", "viio6/V"),
        ("C", "viio7/ii", "#viio7/ii"),
        ("c", "VII", "VII"),
        ("c", "viø7", "#vi%7"),
        ("C", "IM65", "IM65"),
        ("C", "IVd42", "IV2"),
        ("C", "Vb9", "V7(+b9)"),
        ("c", "V9", "V7(+9)"),
        ("C", "Cad64/V", "V(64)/V"),
        ("C", "Fr43", "Fr"),
        ("C", "Ger7", "#ivo7(b3)"),
        ("C", "#iio42", "#iio2"),
    ],
)
def test_where_the_standard_differs_from_romantext(key, figure, label):
    assert str(chord_features(parse_figure(figure, Key.parse(key)))) == label


def test_keys_cadences_and_places(standard):
    score, analysis = rich_example()
    silent = replace(analysis[1], chord="N.C.")
    rows = rows_of(score, replace(analysis, labels=(analysis[0], silent, *analysis[2:])))
    labels = ["d.VII.I", "@none", "IV.V7", "I|IAC", "i.ii", "V", "i"]
    assert [row["label"] for row in rows] == labels
    for row in rows:
        parts = standard.match(row["label"]).groupdict("")
        assert (parts["chord"], parts["cadence"]) == (row["chord"], row["cadence"])
    places = [[row[name] for name in ("mc", "mn", "mc_onset", "mn_onset")] for row in rows[:2]]
    assert places == [["1", "0", "0", "3/4"], ["2", "1", "1/4", "1/4"]]


def test_no_labels_leave_only_the_header():
    score, analysis = rich_example()
    assert rows_of(score, replace(analysis, labels=())) == []
