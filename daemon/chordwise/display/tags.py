"""How a label in a MuseScore score says that it is ours.

The tag is the element's stacking order, `z`, which is invisible and survives saving:

    z = 1,100,000,000 + 1,000,000 × (2 × role + doubtful) + checksum of the text

A label whose text no longer gives its checksum was edited, and belongs to the user. The checksum
skips what MuseScore may rewrite on its own: markup, spaces and the form of an accidental.
`musescore_plugin/tags.js` makes the same test, so that labels can be removed without the daemon.
Scores keep their tags for ever: nothing here may change.
"""

import re
from enum import IntEnum
from html import unescape

_FIRST = 1_100_000_000
_STEP = 1_000_000
_SLOTS = 100
_MODULUS = 999_983
_MARKUP = re.compile(r"<[^>]*>")
_ASCII = str.maketrans({"♭": "b", "♯": "#"})


class Role(IntEnum):
    """What a label says."""

    SYMBOL = 0
    NUMERAL = 1
    KEY = 2
    CADENCE = 3
    PIVOT = 4  # a new key together with the pivot chord's numeral in it
    PICKED = 5  # a numeral or key that the user chose in the panel


def plain_text(markup: str) -> str:
    """Staff text as it reads.

    >>> plain_text("<b>V<sup>7</sup></b> &amp; I")
    'V7 & I'
    """
    return unescape(_MARKUP.sub("", markup)).strip()


def checksum(text: str) -> int:
    """The same for a label with and without its markup.

    >>> checksum("♭VI<sup>6</sup>") == checksum("bVI6")
    True
    """
    total = 0
    for character in "".join(plain_text(text).split()).translate(_ASCII):
        total = (total * 257 + ord(character)) % _MODULUS
    return total


def tag(role: Role, text: str, *, doubtful: bool = False) -> int:
    """The `z` of a label.

    >>> tag(Role.NUMERAL, "V7")
    1102022157
    """
    return _FIRST + _STEP * (2 * role + doubtful) + checksum(text)


def is_ours(z: int) -> bool:
    """Whether Chordwise wrote the element, whatever has happened to it since."""
    return _FIRST <= z < _FIRST + _STEP * _SLOTS


def is_unedited(z: int, text: str) -> bool:
    """Whether the element is ours and still reads as written. `text` may have markup."""
    return is_ours(z) and z % _STEP == checksum(text)


def has_role(z: int, role: Role) -> bool:
    return is_ours(z) and (z - _FIRST) // _STEP // 2 == role


def is_replaceable(z: int, text: str) -> bool:
    """Whether a new run may remove the element: it is ours, unedited, and not the user's pick."""
    return is_unedited(z, text) and not has_role(z, Role.PICKED)


def names_key(z: int) -> bool:
    return has_role(z, Role.KEY) or has_role(z, Role.PIVOT)
