"""The chord symbol that a MusicXML `harmony` stands for.

Its `kind` and `degree`s say which chord it is. The `text` of the kind is only how part of it is
printed: ``7`` may stand before a flat ninth that has a degree of its own.
"""

from chordwise.formats.common.markup import Element
from chordwise.formats.musicxml.timing import decimal
from chordwise.score.model import NO_CHORD
from chordwise.theory.pitch import spell
from chordwise.theory.symbols import write_symbol

_SUFFIXES = {
    "major": "",
    "minor": "m",
    "augmented": "aug",
    "diminished": "dim",
    "dominant": "7",
    "major-seventh": "maj7",
    "minor-seventh": "m7",
    "diminished-seventh": "dim7",
    "augmented-seventh": "7#5",
    "half-diminished": "m7b5",
    "major-minor": "m(maj7)",
    "major-sixth": "6",
    "minor-sixth": "m6",
    "dominant-ninth": "9",
    "major-ninth": "maj9",
    "minor-ninth": "m9",
    "dominant-11th": "11",
    "major-11th": "maj11",
    "minor-11th": "m11",
    "dominant-13th": "13",
    "major-13th": "maj13",
    "minor-13th": "m13",
    "suspended-second": "sus2",
    "suspended-fourth": "sus4",
    "neapolitan": "",
    "italian": "7(no5)",
    "french": "7b5",
    "german": "7",
    "tristan": "m7b5",
    "pedal": "(no3)(no5)",
    "power": "5",
    # Not in the standard, but written by music21 and others.
    "dominant-seventh": "7",
    "half-diminished-seventh": "m7b5",
    "minor-major": "m(maj7)",
    "minor-major-seventh": "m(maj7)",
    "augmented-major-seventh": "maj7#5",
    "augmented-ninth": "9#5",
    "suspended-fourth-seventh": "7sus4",
}
_CONTRACTIONS = {  # a suffix and a degree that have a name together
    ("", "add6"): "6",
    ("", "add7"): "7",
    ("", "#7"): "maj7",
    ("", "#5"): "aug",
    ("", "no3"): "5",
    ("", "add9"): "add9",
    ("m", "add6"): "m6",
    ("m", "add7"): "m7",
    ("m", "#7"): "m(maj7)",
    ("m", "b5"): "dim",
    ("aug", "add7"): "7#5",
    ("aug", "#7"): "maj7#5",
    ("dim", "add7"): "m7b5",
    ("6", "add9"): "69",
    ("m6", "add9"): "m69",
    ("7", "add9"): "9",
    ("m7", "add9"): "m9",
    ("maj7", "add9"): "maj9",
    ("7#5", "add9"): "9#5",
    ("sus2", "add7"): "7sus2",
    ("sus4", "add7"): "7sus4",
    ("7sus4", "add9"): "9sus4",
    ("9sus4", "add13"): "13sus4",
}


def harmony_symbol(harmony: Element, transposition: int) -> str | None:
    """The symbol at sounding pitch, `transposition` fifths from the written one.

    Numerals give "", and a symbol that cannot be understood gives None.
    """
    kind = harmony.find("kind")
    if harmony.find("root") is None and harmony.find("function") is not None:
        return ""
    if harmony.find("numeral") is not None:
        return ""
    name = "major" if kind is None else (kind.text or "").strip().lower()
    if name == "none":
        return NO_CHORD
    root = _note(harmony, "root")
    if root is None or name not in _SUFFIXES:
        return None
    bass = _note(harmony, "bass")
    suffix = _suffix(_SUFFIXES[name], harmony)
    return write_symbol(
        root + transposition, suffix, (root if bass is None else bass) + transposition
    )


def _note(harmony: Element, tag: str) -> int | None:
    step = (harmony.findtext(f"{tag}/{tag}-step") or "").strip().upper()
    if len(step) != 1 or step not in "ABCDEFG":
        return None
    return spell(step, _sharps(harmony.findtext(f"{tag}/{tag}-alter")))


def _sharps(text: str | None) -> int:
    return max(min(round(decimal(text or "0", "an alteration")), 2), -2)


def _suffix(suffix: str, harmony: Element) -> str:
    degrees = sorted(
        (
            int(decimal(it.findtext("degree-value"), "a degree")),
            _sharps(it.findtext("degree-alter")),
            (it.findtext("degree-type") or "").strip(),
        )
        for it in harmony.findall("degree")[:12]
    )
    for number, sharps, action in degrees:
        sign = "no" if action == "subtract" else "#" * sharps + "b" * -sharps or "add"
        degree = f"{sign}{number}"
        if (suffix, degree) in _CONTRACTIONS:
            suffix = _CONTRACTIONS[suffix, degree]
        elif sign[0] in "#b" and suffix[-1:].isdigit():
            suffix += degree
        else:
            suffix += f"({degree})"
    return suffix
