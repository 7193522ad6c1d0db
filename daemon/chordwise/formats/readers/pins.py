"""The pins table: the columns `bar`, `bar_offset`, `key` and `roman` of the result table.

People make it in spreadsheets, so the separator, the order and case of the columns, other columns,
blank rows and lines above the header do not matter. What a spreadsheet may have spoilt, such as
``1/2`` turned into a date, is refused with its line and never guessed at.
"""

import csv
import io
import re
import unicodedata
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path

from chordwise.errors import ChordwiseError, FieldError
from chordwise.formats.common.markup import marked_encoding
from chordwise.options import Pin
from chordwise.options.pins import PIN_FIELDS, parse_pin
from chordwise.support.files import readable_name

COLUMNS = PIN_FIELDS
MAX_BYTES = 20_000_000
_SEPARATORS = "\t,;|"
_UNDECODED = "\ufffd"


def read_pins(path: Path) -> tuple[Pin, ...]:
    """The pins in order of place."""
    with path.open("rb") as file:
        data = file.read(MAX_BYTES + 1)
    try:
        return _parse(_decode(data))
    except (ChordwiseError, csv.Error) as error:
        raise ChordwiseError(f"{readable_name(path)}: {error}") from None


def _decode(data: bytes) -> str:
    if len(data) > MAX_BYTES:
        raise ChordwiseError(f"too large for a table of pins: over {MAX_BYTES:,} bytes")
    if data.startswith((b"PK\3\4", b"\xd0\xcf\x11\xe0")):
        raise ChordwiseError("this is a workbook or an archive; save the table as CSV UTF-8")
    encoding = marked_encoding(data)
    if encoding is None and 0 in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    return data.decode(encoding or "utf-8", errors="replace").replace("\ufeff", "").rstrip("\x1a")


def _parse(text: str) -> tuple[Pin, ...]:
    pins: dict[tuple[int, Fraction], Pin] = {}
    for line, row in _records(text):
        try:
            pin = _pin(row)
            if pins.setdefault((pin.bar, pin.bar_offset), pin) != pin:
                raise ChordwiseError("an earlier line pins another reading at the same place")
        except ChordwiseError as error:
            raise ChordwiseError(f"line {line}: {error}") from None
    return tuple(pins[place] for place in sorted(pins))


def _records(text: str) -> Iterator[tuple[int, dict[str, str]]]:
    """The line number and our four cells of each row that says anything."""
    lines = io.StringIO(text, newline=None).readlines()
    start, separator, header = _header(lines)
    reader = csv.reader(lines[start:], delimiter=separator, skipinitialspace=True, strict=False)
    for cells in reader:
        line = start + reader.line_num
        if list(map(_column_name, cells)) == header or "".join(cells[:1]).startswith("# "):
            continue
        if any(map(_tidy, cells[len(header) :])):
            raise ChordwiseError(f"line {line} has more cells than the header")
        row = dict(zip(header, map(_tidy, cells), strict=False))
        if any(row.get(column) for column in COLUMNS):
            yield line, {column: row.get(column, "") for column in COLUMNS}


def _header(lines: list[str]) -> tuple[int, str, list[str]]:
    """The index of the header's line, the separator, and the names of the columns."""
    missing = list(COLUMNS)
    for index, line in enumerate(lines[:100]):
        for separator in _SEPARATORS:
            cells = next(csv.reader([line[:10_000]], delimiter=separator, skipinitialspace=True))
            names = list(map(_column_name, cells))
            missing = min(missing, [name for name in COLUMNS if name not in names], key=len)
            if missing:
                continue
            for name in COLUMNS:
                if names.count(name) > 1:
                    raise ChordwiseError(f"the header has the column {name} twice")
            return index, separator, names
    raise ChordwiseError(
        f"a table of pins needs a header with the columns {', '.join(COLUMNS)}, "
        f"separated by tabs, commas or semicolons; missing: {', '.join(missing)}"
    )


def _tidy(cell: str) -> str:
    """A cell without invisible characters or a spreadsheet's marks for text."""
    text = "".join(char for char in cell if unicodedata.category(char) != "Cf").strip()
    return " ".join(re.sub(r'^="(.*)"$|^\'(.*?)\'?$', r"\1\2", text).split())


def _column_name(cell: str) -> str:
    return re.sub(r"^bar[ _-]?offset$", "bar_offset", _tidy(cell).lower())


def _pin(row: dict[str, str]) -> Pin:
    for column, value in row.items():
        if _UNDECODED in value:
            raise ChordwiseError(
                f"{column} {value!r} is not UTF-8; save the table as CSV UTF-8, "
                "or type o for ° and % for ø"
            )
    try:
        pin = parse_pin(row)
    except FieldError as error:
        raise ChordwiseError(f"{error.field} {error.problem}") from None
    if not pin.key and not pin.roman:
        raise ChordwiseError("give a key, a roman numeral or both")
    return pin
