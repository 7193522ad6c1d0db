"""ABC restated in the narrow form that music21 reads correctly.

music21 takes voices that alternate line by line for one long melody, takes a field in brackets for
a chord, misses a change of metre unless a bar line follows it, and holds an accidental to the end
of its bar only if the file declares version 2.
"""

import re

from chordwise.errors import ChordwiseError

_TUNE = re.compile(r"^(?=X:)", re.MULTILINE)
_KEY_LINE = re.compile(r"^K:.*\n?", re.MULTILINE)
_INLINE_FIELD = re.compile(r"\[([A-Z]:[^\]\n]*)\]")
_FIELD = re.compile(r"[A-Za-z+]:(?!\|)")
_WORDS = re.compile(r'"[^"]*"|![^! ]*!')
_CHANGE = re.compile(r"\|\]?\n(?:[KLM]:.*\n)+(?![|:]|[KLMV]:)")
_COMMENT = re.compile(r"(?<!\\)%.*")


def plain_abc(text: str) -> str:
    r"""Each tune with its voices one after the other, numbered from 1.

    >>> plain_abc("X:1\nL:1/4\nK:C\n[V:S] c|\n[V:B] C|\n[V:S] d|\n[V:B] D|").split("\n")[4:]
    ['V:1', 'c|', 'd|', 'V:2', 'C|', 'D|', '']
    """
    pieces = _TUNE.split(_COMMENT.sub("", text))
    shared = [] if _KEY_LINE.search(pieces[0]) else _fields(pieces[0], "LM")
    tunes = [(piece, key) for piece in pieces if (key := _KEY_LINE.search(piece))]
    lines = ["%abc-2.1"]
    for number, (tune, key) in enumerate(tunes, 1):
        header = [*shared, *_fields(tune[: key.start()], "TLM")]
        if not any(re.match(r"L:|M:\s*[\dC]", line) for line in header):
            header.append("L:1/8")
        body = _by_voice(tune[key.end() :])
        lengths = "\n".join(line for line in header + body if not line.startswith("T:"))
        if huge := re.search(r"\d{4,}", _WORDS.sub("", lengths)):
            raise ChordwiseError(f"too large: {huge[0][:20]} is no length or metre in ABC")
        lines += [f"X:{number}", *header, key[0].strip(), *body]
    return "\n".join([*lines, ""])


def _fields(text: str, letters: str) -> list[str]:
    return re.findall(rf"^[{letters}]:.*", text, re.MULTILINE)


def _by_voice(body: str) -> list[str]:
    voices: dict[str, list[str]] = {"": []}
    name = ""
    for line in map(str.strip, _INLINE_FIELD.sub(r"\n\1\n", body).split("\n")):
        if line.startswith("V:"):
            name = "".join(line[2:].split()[:1])
        elif line and (not _FIELD.match(line) or line[0] in "KLM"):
            voices.setdefault(name, []).append(line)
    lines = voices.pop("")
    if voices and any("|" in line for line in lines):
        lines, voices = [], {"": lines} | voices
    notes = _WORDS.sub("", " ".join(it for voice in (lines, *voices.values()) for it in voice))
    if "&" in notes or (len(voices) > 1 and "Z" in notes):
        raise ChordwiseError("ABC's overlays (&) and multi-bar rests (Z) cannot be read")
    for number, voice in enumerate(voices.values(), 1):
        lines += [f"V:{number}"] * (len(voices) > 1) + voice
    return _CHANGE.sub(r"\g<0>|", "\n".join(lines)).split("\n")
