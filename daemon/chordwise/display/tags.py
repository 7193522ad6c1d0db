"""How a label in a MuseScore score says that it is ours.

The tag is the element's stacking order, `z`, which is invisible and survives saving:

    z = 1,100,000,000 + 1,000,000 × (20 × names + 2 × role + doubtful) + checksum of the text

`names` counts the note names, from 0 for English, so that a retyped ``B7`` is read as meant.
A label whose text no longer gives its checksum was edited, and belongs to the user. The checksum
skips what MuseScore may rewrite on its own: markup, spaces and the form of an accidental.
The room that we make between notes has no `z`, and is known by the last digits of its width.
`musescore_plugin/tags.js` makes the same tests, so that labels can be removed without the daemon.
Scores keep their tags for ever: nothing here may change.
"""

import math
import re
from collections.abc import Sequence
from enum import IntEnum
from functools import lru_cache
from html import unescape
from itertools import groupby

from chordwise.errors import ChordwiseError
from chordwise.options import NOTE_NAMES
from chordwise.theory.symbols import transpose_symbol

_FIRST = 1_100_000_000
_STEP = 1_000_000
_SLOTS = 100
_ROLES = 10
_MODULUS = 999_983
_NO_CHECKSUM = 999_999
_ROOM_DIGITS = 0.0037  # MuseScore offers the user two decimals
_FIRST_RELEASE_HEIGHTS = (-4.0, 6.5, 9.0)  # of staff text, which had no stamp
_MUSESCORES_HEIGHTS = (-2.5, 0.0, 3.5)  # of a native label that nobody has moved
_SHIFTS = sorted(range(-14, 15), key=abs)
_TRANSPOSED_RUN = 3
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
    FAULT = 6  # a text of marking, which labelling leaves alone


def plain_text(markup: str) -> str:
    """Staff text as it reads.

    >>> plain_text("<b>V<sup>7</sup></b> &amp; I")
    'V7 & I'
    """
    return unescape(_MARKUP.sub("", markup)).strip()


@lru_cache(maxsize=4096)
def checksum(text: str) -> int:
    """The same for a label with and without its markup.

    >>> checksum("♭VI<sup>6</sup>") == checksum("bVI6")
    True
    """
    total = 0
    for character in "".join(plain_text(text).split()).translate(_ASCII):
        total = (total * 257 + ord(character)) % _MODULUS
    return total


def tag(role: Role, text: str, *, doubtful: bool = False, names: str = "english") -> int:
    """The `z` of a label.

    >>> tag(Role.NUMERAL, "V7")
    1102022157
    """
    slot = 2 * (_ROLES * NOTE_NAMES.index(names) + role) + doubtful
    return _FIRST + _STEP * slot + checksum(text)


def retagged(z: int, text: str | None) -> int:
    """The tag for another text. Without one, it says for good that the label was edited."""
    return z - z % _STEP + (_NO_CHECKSUM if text is None else checksum(text))


def is_ours(z: int) -> bool:
    """Whether Chordwise wrote the element, whatever has happened to it since."""
    return _FIRST <= z < _FIRST + _STEP * _SLOTS


def is_unedited(z: int, text: str) -> bool:
    """Whether the element is ours and still reads as written. `text` may have markup."""
    return is_ours(z) and z % _STEP == checksum(text)


def has_role(z: int, role: Role) -> bool:
    return is_ours(z) and (z - _FIRST) // _STEP // 2 % _ROLES == role


def is_replaceable(z: int, text: str) -> bool:
    """Whether a new run may remove the element: it is ours, unedited, and no pick or fault."""
    return is_unedited(z, text) and not has_role(z, Role.PICKED) and not has_role(z, Role.FAULT)


def names_key(z: int) -> bool:
    return has_role(z, Role.KEY) or has_role(z, Role.PIVOT)


def note_names_of(z: int) -> str:
    """The note names in which we wrote a label, or nothing if we did not write it."""
    index = (z - _FIRST) // _STEP // 2 // _ROLES
    return NOTE_NAMES[index] if is_ours(z) and index < len(NOTE_NAMES) else ""


def unedited_symbols(symbols: Sequence[tuple[int, str]]) -> list[bool]:
    """Which of MuseScore's own chord symbols, each a `z` and an English text, are ours as written.

    MuseScore rewrites them when it transposes. That moves neighbours by the same interval, which
    a correction does not, so an interval counts if three in a row or all of them have moved by it.

    >>> tags = [tag(Role.SYMBOL, text) for text in ("C", "F", "G7/B", "C")]
    >>> unedited_symbols(list(zip(tags, ["D", "G", "A7/C#", "B"])))
    [True, True, True, False]
    """
    shifts = [_shift(z, text) for z, text in symbols]
    found = [shift for shift in shifts if shift is not None]
    enough = min(_TRANSPOSED_RUN, max(len(found), 2))
    moved = {0} | {shift for shift, run in groupby(found) if len(list(run)) >= enough}
    return [shift in moved for shift in shifts]


def _shift(z: int, symbol: str) -> int | None:
    """The fifths, within an octave, that take a symbol back to the one that we wrote."""
    if not has_role(z, Role.SYMBOL):
        return None
    if is_unedited(z, symbol):
        return 0
    try:
        return next(
            (it % 12 for it in _SHIFTS if is_unedited(z, transpose_symbol(symbol, it))), None
        )
    except ChordwiseError:
        return None


def stamp(spaces: float) -> float:
    """An offset to a tenth of a staff space, with last digits that a drag would not keep.

    >>> stamp(6.52), is_stamped(stamp(6.52)), is_stamped(6.5)
    (6.5003, True, False)
    """
    tenths = round(spaces * 10)
    return round(tenths / 10 + (1 + tenths * 37 % 89) / 10_000, 4)


def is_stamped(spaces: float) -> bool:
    return abs(stamp(spaces) - spaces) < 0.00003


def was_dragged(x: float, y: float, *, native: bool = False) -> bool:
    """Whether a label of ours with this offset is no longer where we put it.

    >>> was_dragged(stamp(-1), stamp(7)), was_dragged(stamp(-1), 7.2)
    (False, True)
    >>> was_dragged(-1.2, 6.5), was_dragged(-1.27, 6.5)  # as the first release set it
    (False, True)
    """
    if native:
        return x != 0 or not (is_stamped(y) or _is_among(y, _MUSESCORES_HEIGHTS))
    if is_stamped(y):
        return not (x == 0 or is_stamped(x))
    as_first_set = _is_among(y, _FIRST_RELEASE_HEIGHTS) and _is_among(x, [round(x, 1)])
    return is_stamped(x) or not as_first_set


def _is_among(value: float, values: Sequence[float]) -> bool:
    return any(abs(value - other) < 0.002 for other in values)


def room(shortfall: float) -> float:
    """A leading space of at least so many staff spaces, which says that it is ours.

    >>> room(1.23), is_our_room(room(1.23)), is_our_room(1.3)
    (1.3037, True, False)
    """
    return round(math.ceil(10 * shortfall) / 10 + _ROOM_DIGITS, 4)


def is_our_room(space: float) -> bool:
    return abs(space % 0.1 - _ROOM_DIGITS) < 0.00005
