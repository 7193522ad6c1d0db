"""The chord symbol in a MuseScore `Harmony`."""

from chordwise.formats.common.markup import Element, whole_number
from chordwise.formats.common.symbols import symbol_in_words, symbol_text
from chordwise.score.limits import MAX_FIFTHS

TPC_OF_C = 14  # MuseScore's "tonal pitch class" is the line of fifths from another origin

_MAJOR_TRIAD = "1"  # in MuseScore's list of chords


def harmony_text(harmony: Element, note_names: str = "") -> str:
    """The symbol in English, at the pitch shown. Empty for a numeral or for mere words."""
    if (harmony.findtext("harmonyType") or "0").strip() != "0":
        return ""
    chord = next(harmony.iterchildren("harmonyInfo"), harmony)  # from 4.6
    suffix = (chord.findtext("name") or "").strip()
    root = _note(chord.findtext("root"))
    bass = _note(chord.findtext("bass") or chord.findtext("base"))
    if root is None and bass is None:
        if suffix.startswith("/") and (below := symbol_in_words(suffix[1:], note_names)):
            return f"/{below}"
        return symbol_in_words(suffix, note_names)
    if suffix.startswith("="):  # minor, by a root in lower case
        suffix = "m" + suffix[1:]
    if not suffix and chord.findtext("extension", _MAJOR_TRIAD) != _MAJOR_TRIAD:
        suffix = "?"  # a file from MuseScore 1 may give only a number
    return symbol_text(root, suffix, bass)


def _note(tpc: str | None) -> int | None:
    if not tpc:
        return None
    fifths = whole_number(tpc, "a chord's root") - TPC_OF_C
    return fifths if abs(fifths) <= MAX_FIFTHS else None
