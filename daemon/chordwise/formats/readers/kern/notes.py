"""One note or rest of kern, whose signs may come in any order."""

import re
from functools import lru_cache
from typing import NamedTuple

from chordwise.formats.common.draft import Time, exact
from chordwise.formats.common.written import WHOLE, Head, dotted, read_count

_RHYTHM = re.compile(r"(\d+)(?:%(\d+))?")
_PITCH = re.compile(r"([A-Ga-g])\1*")
_MARKS = {
    ";": "fermata",
    "'": "staccato",
    "`": "staccatissimo",
    "^": "accent",
    "~": "tenuto",
    ",": "breath-mark",
    ":": "arpeggiate",
    "t": "trill-mark",
    "T": "trill-mark",
    "m": "mordent",
    "M": "mordent",
    "w": "inverted-mordent",
    "W": "inverted-mordent",
    "S": "turn",
    "v": "up-bow",
    "u": "down-bow",
    "(": "slur-start",
    ")": "slur-stop",
}


class NoteToken(NamedTuple):
    """What a note or rest says of itself; `duration` is None if it gives none."""

    duration: Time | None
    head: Head | None
    grace: bool
    marks: tuple[str, ...]


@lru_cache(maxsize=4096)
def parse_note(text: str) -> NoteToken | None:
    """None if the text is neither a note nor a rest."""
    pitch, rhythm = _PITCH.search(text), _RHYTHM.search(text)
    head, duration = None, None
    if pitch and "r" not in text:
        octave = 3 + len(pitch[0]) if pitch[1].islower() else 4 - len(pitch[0])
        head = Head.named(pitch[1], text.count("#") - text.count("-"), octave)
        head.tied, head.ties_on = "]" in text or "_" in text, "[" in text or "_" in text
        head.silent = "R" in text
    elif "r" not in text and "R" not in text:
        return None
    if rhythm:
        divisor = read_count(rhythm[1])
        wholes = read_count(rhythm[2] or "1") if divisor else 2 ** len(rhythm[1])
        duration = dotted(exact(WHOLE * wholes, divisor or 1), text.count("."))
    marks = tuple(_MARKS[sign] for sign in text if sign in _MARKS)
    return NoteToken(duration, head, "q" in text.lower(), marks)
