"""The outline of a MuseScore document. It serves an estimate, so what is odd is passed over."""

import re
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from chordwise.display.outline import (
    BASS_TOP,
    TREBLE_TOP,
    Outline,
    Side,
    Sign,
    SignKind,
    Stack,
    step,
)
from chordwise.display.tags import is_ours
from chordwise.formats.common.document import lenient
from chordwise.formats.common.draft import USUAL_TICKS, Time
from chordwise.formats.common.markup import Element
from chordwise.formats.musescore.harmony import TPC_OF_C
from chordwise.formats.musescore.timing import measures, ticks
from chordwise.score import Score

# Each sign's kind, and its side unless the file gives one.
_SIGNS: dict[str, tuple[SignKind, Side]] = {
    "Articulation": ("articulation", ""),
    "Ornament": ("articulation", "above"),
    "Fingering": ("articulation", ""),
    "Slur": ("slur", ""),
    "Tuplet": ("tuplet", ""),
    "Fermata": ("fermata", "above"),
    "Trill": ("fermata", "above"),
    "Dynamic": ("dynamic", "below"),
    "HairPin": ("dynamic", "below"),
    "Expression": ("dynamic", "below"),
    "TextLine": ("ottava", "above"),
    "Ottava": ("ottava", "above"),
    "Pedal": ("pedal", "below"),
    "Lyrics": ("lyric", "below"),
    "StaffText": ("text", "above"),
    "SystemText": ("text", "above"),
    "PlayTechAnnotation": ("text", "above"),
    "Harmony": ("text", "above"),
    "FiguredBass": ("text", "below"),
}
_SIDES: dict[str, Side] = {"up": "above", "above": "above", "down": "below", "below": "below"}
_CLEF_TOPS = {"G": TREBLE_TOP, "F": BASS_TOP, "C1": 36, "C2": 34, "C3": 32, "C4": 30, "C5": 28}
_CLEF_OCTAVES = {"8va": 7, "8vb": -7, "15ma": 14, "15mb": -14}


class Placed(NamedTuple):
    """A child of a voice. Its `duration` is in MuseScore's ticks."""

    element: Element
    staff: int
    voice: int
    bar: int
    onset: Fraction
    duration: Time


def read_outline(
    content: Element, elements: Sequence[Placed], score: Score, staves: set[int], concert: bool
) -> Outline:
    outline = Outline(breaks=list(_breaks(content, score)))
    for staff, definition in enumerate(content.iterfind("Part/Staff")):
        if staff not in staves:
            continue
        own = sorted((it for it in elements if it.staff == staff), key=lambda it: it.onset)
        outline.stacks += _stacks(own, definition, concert)
        outline.signs += (sign for placed in own for sign in _signs(placed, score))
    return outline


def _breaks(content: Element, score: Score) -> Iterator[Fraction]:
    bars = (bar for staff in content.findall("Staff")[:1] for bar in measures(staff))
    for measure, following in zip(bars, score.bars[1:], strict=False):
        kinds = {it.text for it in measure.iterfind("LayoutBreak/subtype")}
        if kinds & {"line", "page", "section"}:
            yield score.quarters(following.onset)


def _stacks(elements: Sequence[Placed], definition: Element, concert: bool) -> Iterator[Stack]:
    view = "concert" if concert else "transposing"
    clef = definition.findtext(f"default{view.title()}Clef") or definition.findtext("defaultClef")
    written = 0 if concert else int(lenient(definition.findtext("../Instrument/transposeDiatonic")))
    beams: dict[int, str] = {}  # by voice, the direction of one that is about to begin
    for element, staff, voice, _, onset, duration in elements:
        if element.tag == "Clef":
            clef = element.findtext(f"{view}ClefType")
        elif element.tag == "Beam":
            beams[voice] = element.findtext("StemDirection", "")
        elif element.tag == "Chord" and element.find("staffMove") is None:
            top = _top_line(clef or "G") + written
            lines = [top - _step(note) for note in element.iterchildren("Note")]
            stem = _SIDES.get(beams.pop(voice, "") or element.findtext("StemDirection", ""), "")
            length = Fraction(duration, USUAL_TICKS)
            if lines and not (clef or "").startswith(("TAB", "PERC")):
                yield Stack(onset, length, staff, voice, min(lines), max(lines), stem)


def _top_line(clef: str) -> int:
    match = re.match(r"(C\d|G|F)_?(8v[ab]|15m[ab]|)", clef)
    return _CLEF_TOPS.get(match[1], 32) + _CLEF_OCTAVES.get(match[2], 0) if match else TREBLE_TOP


def _step(note: Element) -> int:
    return step(int(lenient(note.findtext("pitch"))), int(lenient(note.findtext("tpc"))) - TPC_OF_C)


def _signs(placed: Placed, score: Score) -> Iterator[Sign]:
    for element in placed.element.iter(*_SIGNS):
        hidden = element.findtext("visible") == "0" or element.findtext("autoplace") == "0"
        if hidden or is_ours(int(lenient(element.findtext("z")))):
            continue
        kind, side = _SIGNS[str(element.tag)]
        name = element.findtext("subtype", "")
        if kind == "ottava" and name.endswith("b"):
            side = "below"
        if kind == "fermata" and (placed.voice % 2 or name.endswith("Below")):
            side = "below"
        if element.findtext("harmonyType") == "1" or element.findtext("style") == "Expression":
            side = "below"
        given = element.findtext("placement") or element.findtext("up")
        side = _SIDES.get(given or element.findtext("direction", ""), side)
        lines = 1 + (element.findtext("text") or "").count("\n")
        lines = max(lines, len(element.findall("FiguredBassItem")))
        lines += int(lenient(element.findtext("no")))
        offset = element.find("offset")
        reach = (
            0 if offset is None or kind in ("slur", "articulation") else lenient(offset.get("y"))
        )
        end = _end(element, placed, score)
        yield Sign(kind, placed.staff, side, placed.onset, end, lines, abs(reach))


def _end(element: Element, placed: Placed, score: Score) -> Fraction:
    """Where a line ends, and for a text about a beat later."""
    location = element.find("../next/location")
    if location is None:
        return placed.onset + (element.tag in ("StaffText", "SystemText", "Expression", "Tuplet"))
    bar = min(max(placed.bar + int(lenient(location.findtext("measures"))), 0), len(score.bars) - 1)
    whole_bars = score.quarters(score.bars[bar].onset - score.bars[placed.bar].onset)
    return placed.onset + whole_bars + Fraction(ticks(location.findtext("fractions")), USUAL_TICKS)
