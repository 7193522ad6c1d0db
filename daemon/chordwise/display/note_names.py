"""Note names in English, German and solfège, in chord symbols and keys.

German has H for B natural and B for B flat. Other notes keep their sharps and flats, although
``Fis`` and ``Es`` are read too.
"""

import re
from collections.abc import Callable

from chordwise.theory.pitch import LETTERS, alteration, pitch_name
from chordwise.theory.symbols import NO_CHORD, read_symbol, split_symbol

SPELLINGS = ("english", "german", "german", "solfege", "solfege")
"""The names under each value of MuseScore's style setting `chordSymbolSpelling`."""

_B_FLAT = -2
_SYLLABLES = dict(zip(LETTERS, ("Fa", "Do", "Sol", "Re", "La", "Mi", "Si"), strict=True))
_KEY = re.compile(r"(\w+?[#b♭♯]*)(m|M|(?i: ?m[ai]\w*)|) ?:(.*)", re.DOTALL)


def note_name(fifths: int, names: str) -> str:
    """A spelled pitch class, with ASCII accidentals.

    >>> [note_name(fifths, "german") for fifths in (5, -2, 6)], note_name(-2, "solfege")
    (['H', 'B', 'F#'], 'Sib')
    """
    name = pitch_name(fifths)
    if names == "solfege":
        return _SYLLABLES[name[0]] + name[1:]
    if names == "german" and name[0] == "B":
        return "B" if fifths == _B_FLAT else "H" + name[1:]
    return name


def named_symbol(symbol: str, names: str) -> str:
    """An English chord symbol in other names.

    >>> named_symbol("G7/B", "german"), named_symbol("F#m", "solfege")
    ('G7/H', 'Fa#m')
    """
    return symbol if names == "english" else _renamed(symbol, lambda note: note_name(note, names))


def musescore_symbol(symbol: str, spelling: int) -> str:
    """What to type into MuseScore's own chord symbol. ``Bb`` is B flat in any German spelling."""
    names = SPELLINGS[spelling]

    def name(note: int) -> str:
        flat = names == "german" and alteration(note) < 0
        return note_name(note, "english" if flat else names)

    return _renamed(symbol, name)


def english_symbol(text: str, names: str) -> str:
    """The inverse of `named_symbol`, in ASCII. Empty if the text is no symbol.

    >>> english_symbol("Fism/Cis", "german"), english_symbol("B7", "german")
    ('F#m/C#', 'Bb7')
    """
    return read_symbol(text, names) or ""


def english_key(text: str, names: str) -> str:
    """A label with the key before its colon, if it has one, in English.

    >>> english_key("h: V7", "german"), english_key("Si♭:", "solfege")
    ('b: V7', 'Bb:')
    """
    match = _KEY.fullmatch(text)
    if match is None:
        return text
    # Only B is ambiguous, so the other names are understood in any score.
    for language in (names, "german", "solfege"):
        name = english_symbol(match[1].capitalize(), language)
        if re.fullmatch("[A-G][#b]*", name):
            return f"{name if text[0].isupper() else name.lower()}{match[2]}:{match[3]}"
    return text


def english_key_name(typed: str, names: str) -> str:
    """A key that was typed by a reader of other names, in English. B stays B natural.

    >>> [english_key_name(it, "german") for it in ("H", "fis", "B", "Sib")]
    ['B', 'f#', 'B', 'Bb']
    """
    if names in ("", "english"):
        return typed
    return english_key(typed.strip(": ") + ":", "english").removesuffix(":")


def _renamed(symbol: str, rename: Callable[[int], str]) -> str:
    if symbol == NO_CHORD:
        return symbol
    root, suffix, bass = split_symbol(symbol)
    return rename(root) + suffix + ("" if bass == root else f"/{rename(bass)}")
