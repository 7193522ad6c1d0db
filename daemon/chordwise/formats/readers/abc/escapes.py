"""ABC's ways to write an accented letter in ASCII."""

import html
import re
import unicodedata

_ACCENTS = dict(
    zip("`'^~\"cuvH", "\u0300\u0301\u0302\u0303\u0308\u0327\u0306\u030c\u030b", strict=True)
)
_LETTERS = dict(
    zip(("ss", "ae", "AE", "oe", "OE", "aa", "AA", "/o", "/O"), "ßæÆœŒåÅøØ", strict=True)
)
_ESCAPE = re.compile(
    rf"\\u(?P<code>(?![dD][89a-fA-F]|00[01])[0-9a-fA-F]{{4}})|\\(?P<name>{'|'.join(_LETTERS)})"
    rf"|\\(?P<accent>[{''.join(_ACCENTS)}])(?P<letter>[A-Za-z])|(?P<entity>&[A-Za-z]+;)"
)


def unescaped(text: str) -> str:
    r"""The text with its letters.

    >>> unescaped(r"sch\"on, s\u00fc\ss, caf&eacute; & co")
    'schön, süß, café & co'
    """
    return _ESCAPE.sub(_letter, text)


def _letter(match: re.Match[str]) -> str:
    if match["code"]:
        return chr(int(match["code"], 16))
    if match["accent"]:
        return unicodedata.normalize("NFC", match["letter"] + _ACCENTS[match["accent"]])
    return _LETTERS[match["name"]] if match["name"] else html.unescape(match["entity"])
