"""Small files, each with a trait that is easy to misread, beside tables of their sounding notes."""

from pathlib import Path

import pytest

from chordwise import read_score
from support.documents import sounding

CASES = [it for it in sorted((Path(__file__).parent / "cases").iterdir()) if it.suffix != ".tsv"]


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_the_notes_are_those_of_the_table(path):
    rows = path.with_suffix(".expected.tsv").read_text().splitlines()[1:]
    expected = {tuple(round(float(it), 3) for it in row.split("\t")) for row in rows}
    score = read_score(path)
    assert {tuple(round(float(it), 3) for it in note) for note in sounding(score)} == expected
    assert not score.warnings
