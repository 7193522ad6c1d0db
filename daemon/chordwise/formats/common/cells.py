"""Text that is safe to put in a spreadsheet's cell or on one line of a terminal."""

import re

_CONTROLS = r"\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069"
_BREAKS = re.compile(rf"[\s{_CONTROLS}]+")
_SIGN = r"""[\s"]*[=+@\-\uff1d\uff0b\uff0d\uff20]"""
# Spreadsheets split at commas or semicolons according to the locale, whatever the file uses.
_FORMULA = re.compile(rf"(^|[,;])(?={_SIGN})")
_NUMBER = re.compile(r"-?\d+")


def one_line(text: str) -> str:
    """The text without line breaks, tabs or terminal escapes.

    >>> one_line("Ach Gott,\\n wie manches\\x1b")
    'Ach Gott, wie manches'
    """
    return _BREAKS.sub(" ", text).strip()


def cell(text: str) -> str:
    """The text on one line, behind an apostrophe wherever a spreadsheet would see a formula.

    >>> cell("=1+1"), cell("12a"), cell("-1")
    ("'=1+1", '12a', '-1')
    """
    line = one_line(text)
    return line if _NUMBER.fullmatch(line) else _FORMULA.sub(r"\1'", line)


def path_cell(path: str) -> str:
    """A path for a CSV file, behind ``./`` if it begins like a formula, and so still the same file.

    Only a control character, or a semicolon before a formula's sign, has to be changed.

    >>> path_cell("=1+1.mxl"), path_cell("a, -b  c.mxl"), path_cell("a;=b.mxl")
    ('./=1+1.mxl', 'a, -b  c.mxl', "a;'=b.mxl")
    """
    safe = re.sub(rf";(?={_SIGN})", ";'", re.sub(f"[{_CONTROLS}]", " ", path))
    return f"./{safe}" if re.match(_SIGN, safe) else safe
