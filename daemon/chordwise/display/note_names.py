"""Note names in English, German and solfège, in chord symbols and keys.

German has H for B natural and B for B flat. Other notes keep their sharps and flats, although
``Fis`` and ``Es`` are read too.
"""

import re
from collections.abc import Callable

from chordwise.theory.pitch import LETTERS, alteration, pitch_name, spell

SPELLINGS = ("english", "german", "german", "solfege", "solfege")
"""The names under each value of MuseScore's style setting `chordSymbolSpelling`."""

_B_FLAT = -2
_SYLLABLES = dict(zip(LETTERS, ("Fa", "Do", "Sol", "Re", "La", "Mi", "Si"), strict=True))
_LETTER_OF = {syllable: letter for letter, syllable in _SYLLABLES.items()} | {"Ré": "D"}
_SIGNS = str.maketrans({"♭": "b", "♯": "#", "𝄫": "bb", "𝄪": "##"})
_NOTES = {
    "english": r"[A-H](?:##?|bb?)?",
    "german": r"(?:[AE]s(?!us)(?:es|as)?|[A-H](?:(?:is){1,2}|(?:es){1,2}|##?|bb?)?)",
    "solfege": rf"(?:{'|'.join(_LETTER_OF)}|[A-H])(?:##?|bb?)?",
}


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
    return _renamed(symbol, "english", lambda note: note_name(note, names)) or symbol


def musescore_symbol(symbol: str, spelling: int) -> str:
    """What to type into MuseScore's own chord symbol. ``Bb`` is B flat in any German spelling."""
    names = SPELLINGS[spelling]

    def name(note: int) -> str:
        flat = names == "german" and alteration(note) < 0
        return note_name(note, "english" if flat else names)

    return _renamed(symbol, "english", name) or symbol


def english_symbol(text: str, names: str) -> str:
    """The inverse of `named_symbol`, in ASCII. Empty if the text begins with no note.

    >>> english_symbol("Fism/Cis", "german"), english_symbol("B7", "german")
    ('F#m/C#', 'Bb7')
    """
    return _renamed(text.translate(_SIGNS), names or "english", pitch_name)


def english_key(text: str, names: str) -> str:
    """A label with the key before its colon, if it has one, in English.

    >>> english_key("h: V7", "german"), english_key("Si♭:", "solfege")
    ('b: V7', 'Bb:')
    """
    key, colon, rest = text.partition(":")
    key = key.strip().translate(_SIGNS)
    capital = key[:1].upper() + key[1:]
    # Only B is ambiguous, so the other names are understood in any score.
    for language in (names or "english", "german", "solfege"):
        match = re.fullmatch(rf"({_NOTES[language]})(m|M|(?i: ?m[ai].*)|)", capital)
        if colon and match:
            name = pitch_name(_read_note(match[1], language))
            return f"{name if key[0].isupper() else name.lower()}{match[2]}:{rest}"
    return text


def _renamed(symbol: str, names: str, rename: Callable[[int], str]) -> str:
    note = _NOTES[names]
    match = re.fullmatch(rf"({note})(.*?)(?:/({note}))?", symbol)
    if match is None:
        return ""
    bass = f"/{rename(_read_note(match[3], names))}" if match[3] else ""
    return rename(_read_note(match[1], names)) + match[2] + bass


def _read_note(name: str, names: str) -> int:
    if names == "german" and name == "B":
        return _B_FLAT
    head = next((it for it in _LETTER_OF if name.startswith(it)), name[0])
    signs = name.removeprefix(head).replace("is", "#")
    sharps = signs.count("#") - signs.count("b") - signs.count("s")
    return spell(_LETTER_OF.get(head, head.replace("H", "B")), sharps)
