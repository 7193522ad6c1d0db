"""The pins table, as people and spreadsheets save it."""

from fractions import Fraction

import pytest

from chordwise.errors import ChordwiseError
from chordwise.formats.readers.pins import read_pins
from chordwise.formats.writers.table import write_table
from chordwise.options import Pin
from support.analyses import rich_example

TABLE = "bar\tbar_offset\tkey\troman\n2\t7/2\tBb\tiiø7\n5\t0\tg\t\n"
PINS = (Pin(2, Fraction(7, 2), "Bb", "iiø7"), Pin(5, Fraction(0), "g"))


@pytest.fixture
def read(tmp_path):
    def read(table):
        (tmp_path / "pins.tsv").write_bytes(table if isinstance(table, bytes) else table.encode())
        return read_pins(tmp_path / "pins.tsv")

    return read


@pytest.mark.parametrize(
    "table",
    [
        TABLE,
        TABLE.encode("utf-8-sig"),
        TABLE.replace("\n", "\r\n").encode("utf-16"),
        TABLE.replace("\n", "\r").replace("\t", ","),
        "sep=;\n" + TABLE.replace("\t", ";").replace("7/2", "3,5") + ";;;\n",
        "My corrections\n\n" + TABLE.replace("\t\n", "\n") + "# the rest is fine\n",
        'Roman, Key, Why, Bar offset, BAR\n,G minor,,0,5.0\n"ii%7",B♭:,"held,\nso",3 1/2,2',
        "bar;bar_offset;key;roman;\n2;'7/2;;Bb: ii/o7;\n5;0;;g:;café".encode("cp1252"),
    ],
)
def test_the_same_pins_however_they_are_saved(read, table):
    assert read(table) == PINS


def test_a_result_table_is_a_pins_table(read):
    _, analysis = rich_example()
    expected = tuple(Pin(one.bar, one.bar_offset, one.key, one.roman) for one in analysis)
    assert read(write_table(analysis)) == expected


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("", "needs a header"),
        (TABLE.replace("bar_offset", "beat"), "missing: bar_offset"),
        (TABLE.replace("roman", "roman\tkey"), "key twice"),
        (b"PK\3\4", "workbook"),
        (TABLE.encode("cp1252"), "line 2: roman .* is not UTF-8"),
        (TABLE.replace("7/2", "02-Jul"), "line 2: bar_offset is '02-Jul'"),
        (TABLE.replace("7/2", "46205"), "line 2: bar_offset is '46205'"),
        (TABLE.replace("\t", ",").replace("7/2", "3,5"), "line 2 has more cells"),
        (TABLE.replace("\n5", "\n0"), "line 3: bar is '0'"),
        (TABLE.replace("Bb", "H"), "line 2: key is 'H'"),
        (TABLE.replace("\n5", "\n#REF!"), "line 3: bar is .#REF!"),
        (TABLE.replace("iiø7", "Cm7"), "line 2: roman is 'Cm7'"),
        (TABLE + "5\t0\tG\n", "line 4: an earlier line"),
        (TABLE + "6\t0\n", "line 4: give a key"),
    ],
)
def test_what_is_unclear_is_refused_with_its_line(read, table, message):
    with pytest.raises(ChordwiseError, match=rf"pins\.tsv: .*{message}"):
        read(table)
