"""Text that is safe to put in a spreadsheet's cell or on one line of a terminal."""

import re

_CONTROLS = re.compile(r"[\s\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]+")
# Spreadsheets split at commas or semicolons according to the locale, whatever the file uses.
_FORMULA = re.compile(r"""(^|[,;])(?=[ "]*[=+@\-\uff1d\uff0b\uff0d\uff20])""")
_NUMBER = re.compile(r"-?\d+")


def one_line(text: str) -> str:
    """The text without line breaks, tabs or terminal escapes.

    >>> one_line("Ach Gott,\\n wie manches\\x1b")
    'Ach Gott, wie manches'
    """
    return _CONTROLS.sub(" ", text).strip()


def cell(text: str) -> str:
    """The text on one line, behind an apostrophe wherever a spreadsheet would see a formula.

    >>> cell("=1+1"), cell("12a"), cell("-1")
    ("'=1+1", '12a', '-1')
    """
    line = one_line(text)
    return line if _NUMBER.fullmatch(line) else _FORMULA.sub(r"\1'", line)
