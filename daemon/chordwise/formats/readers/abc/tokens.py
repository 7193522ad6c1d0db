"""The tokens of a line of ABC music, and what its lengths and decorations mean."""

import re
from functools import lru_cache

from chordwise.formats.common.draft import Time, exact
from chordwise.formats.common.written import read_count

_LENGTH = r"\d*/*\d*"
_WORDS = r"(?=[A-Za-z. ]{0,30}[ilnop])[A-Za-z][A-Za-z. ]*"  # as in ``!D.C. al fine!``, unlike notes
_TOKENS = {
    "note": rf"(?:(?P<sign>\^\^|__|[\^_=])(?P<part>\d*/\d*)?)?(?P<letter>[A-Ga-g])"
    rf"(?P<octaves>[,']*)(?P<length>{_LENGTH})",
    "nothing": r"[\s`\\$*#;?@]+|y[\d./]*",
    "text": r'"(?:\\"|[^"])*"',
    "field": r"\[[A-Za-z]:(?![|:])[^\[\]]*\]",
    "bar": r"\.?:*\[?\|[|\]]*:*|::+|:\]",
    "ending": r"(?:\[|(?<=[|:])|(?<=\| ))\d[\d,-]*\.?",
    "rest": rf"[zx]{_LENGTH}",
    "bars": r"[ZX]\d*",
    "tuplet": r"\(\d+(?::\d*(?::\d*)?)?",
    "decoration": rf"!{_WORDS}!|\+{_WORDS}\+|"
    r"![^!\s|\[\]:]*!|\+(?:f+|(?![\^_=A-Ga-g,'\d/]+\+)[^+\s|]+)\+|[.~H-Wh-w]",
    "line_break": r"!",
    "chord": rf"\[|\]{_LENGTH}|\+",
    "grace": r"\{/?|\}",
    "slur": r"\((?!&)|\)",
    "tie": r"-",
    "broken": r">{1,3}|<{1,3}",
    "overlay": r"&(?!\))",
    "unknown": r'".*|\(&|&\)|.',
}
TOKEN = re.compile("|".join(f"(?P<{name}>{pattern})" for name, pattern in _TOKENS.items()))
_MARKS = {
    "fermata": "H fermata invertedfermata",
    "staccato": ". staccato",
    "staccatissimo": "wedge",
    "accent": "L accent emphasis >",
    "tenuto": "tenuto",
    "breath-mark": "breath",
    "arpeggiate": "arpeggio",
    "trill-mark": "T trill",
    "mordent": "M mordent lowermordent",
    "inverted-mordent": "P pralltriller uppermordent",
    "turn": "~ turn roll",
    "up-bow": "u upbow",
    "down-bow": "v downbow",
}
DECORATIONS = {name: mark for mark, names in _MARKS.items() for name in names.split()}
JUMPS = {
    **{f"D.{to}.al{end}": f"D.{to}. al {end.title()}" for to in "CS" for end in ("fine", "coda")},
    **dict.fromkeys(("segno", "S"), "Segno"),
    **dict.fromkeys(("coda", "O"), "Coda"),
    "dacapo": "Da Capo",
    "dacoda": "Da Coda",
    "fine": "Fine",
}
OTTAVAS = {"8va": 1, "8vb": -1, "15ma": 2, "15mb": -2}


@lru_cache(maxsize=256)
def read_length(length: str) -> Time:
    """The value of a length as written after a note, or 0 if it has none.

    >>> [str(read_length(it)) for it in ("", "3", "/", "//", "3/4")]
    ['1', '3', '1/2', '1/4', '3/4']
    """
    above, slash, below = length.replace("/", " ", 1).replace("/", "").partition(" ")
    halvings = min(length.count("/") - bool(below), 10)
    divisor = read_count(below or "1") * 2**halvings if slash else 1
    return exact(read_count(above or "1"), divisor) if divisor else 0
