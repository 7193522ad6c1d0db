"""The pitched notes of a MuseScore chord. The same notes are left out as from MusicXML."""

from functools import lru_cache
from typing import TypeAlias

from chordwise.formats.common.harmonics import harmonic_interval
from chordwise.formats.common.markup import Element, Fields, children, whole_number
from chordwise.formats.musescore.harmony import TPC_OF_C
from chordwise.theory.pitch import nearest_spelling, pitch_class

Head: TypeAlias = tuple[int, int, bool, str | None]
"""MIDI number, spelling, whether it is tied over, and the string that it is played on."""

_UNPITCHED_HEADS = ("slash", "cross", "xcircle", "plus")
_DIAMONDS = ("diamond", "diamond-old")


def chord_heads(chord: Element, fields: Fields) -> list[Head]:
    heads, diamonds = [], []
    for note in children(chord):
        if note.tag != "Note":
            continue
        texts = {child.tag: child.text for child in children(note)}
        shape = texts.get("head")
        if shape in _UNPITCHED_HEADS or texts.get("dead") == "1":
            continue
        silent = texts.get("play") == "0"
        if silent and ("small" in texts or "small" in fields or texts.get("visible") == "0"):
            continue
        tied = "Spanner" in texts and note.find("Spanner[@type='Tie']/prev") is not None
        heads.append((*_pitch(texts.get("pitch"), texts.get("tpc")), tied, texts.get("string")))
        if shape in _DIAMONDS:
            diamonds.append(heads[-1])
    return _harmonic(heads, diamonds[0]) if len(diamonds) == 1 else heads


@lru_cache(maxsize=1024)
def _pitch(number: str | None, tpc: str | None) -> tuple[int, int]:
    pitch = whole_number(number, "a note's pitch")
    fifths = whole_number(tpc, "a note's spelling", TPC_OF_C) - TPC_OF_C
    return pitch, fifths if pitch_class(fifths) == pitch % 12 else nearest_spelling(pitch, centre=2)


def _harmonic(heads: list[Head], diamond: Head) -> list[Head]:
    """What sounds of a chord with a diamond, which may show where a lower note is touched."""
    for stopped in heads:
        if interval := harmonic_interval(diamond[0] - stopped[0]):
            sound = (stopped[0] + interval[0], stopped[1] + interval[1], *stopped[2:])
            others = [it for it in heads if it not in (stopped, diamond) and it[0] != sound[0]]
            return [*others, sound]
    return heads
