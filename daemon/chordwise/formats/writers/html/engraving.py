"""The score engraved by verovio, as one SVG for each system, with room left for the labels.

Verovio is given a blank of the right width wherever any labeller has something to say, and spaces
the music around it. We note where each blank ended up and take it out. So one engraving serves all
labellers, and the music stays still when the reader switches between them.
"""

import ctypes
import math
import re
import sys
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Any, Literal

from lxml import etree

from chordwise.errors import ChordwiseError
from chordwise.formats.common.markup import Element
from chordwise.formats.writers.result import NO_VEROVIO
from chordwise.score import Score

Row = Literal["symbol", "numeral", "remark"]
Slot = tuple[Fraction, Row]  # an onset in quarter notes, and a row of labels

ROWS: tuple[Row, ...] = ("symbol", "numeral", "remark")
NOTE_ID = "tone-"  # the start of the only ids of notes that are kept
_MEI = "{http://www.music-encoding.org/ns/mei}"
_SVG = "{http://www.w3.org/2000/svg}"
_XML_ID = "{http://www.w3.org/XML/1998/namespace}id"
_HREF = "{http://www.w3.org/1999/xlink}href"
_BLANK, _BLANK_EMS = "n", 0.5
_BLANK_PERCENT = 125  # of the size of lyrics; the labels are smaller, which leaves air around them
_LABEL_PERCENT = 105
_DRAWING = {"svg", "g", "use", "path", "polygon", "polyline", "rect", "ellipse", "text", "tspan"}
_OPTIONS = {
    "pageWidth": 2300,
    "pageHeight": 60000,
    "pageMarginTop": 20,
    "pageMarginBottom": 20,
    "adjustPageHeight": True,
    "systemMaxPerPage": 1,
    "header": "none",
    "footer": "none",
    "condense": "none",
    "lyricSize": 4.0,
    "svgViewBox": True,
    "svgFormatRaw": True,
    "xmlIdSeed": 1,  # the same page for the same input
}


@dataclass(frozen=True, slots=True)
class Spot:
    """Where a label's baseline starts: shares of its system's width, from the top left corner."""

    system: int
    x: float
    y: float


@dataclass(frozen=True, slots=True)
class Engraving:
    """`glyphs` and `style` serve all the systems. `label_size` is a share of a system's width."""

    systems: tuple[str, ...]
    glyphs: str
    style: str
    spots: dict[Slot, Spot]
    label_size: float


def engrave(musicxml: str, score: Score, widths: Mapping[Slot, float]) -> Engraving:
    """Engrave MusicXML that has the bars of `score`, keeping so many ems free at each slot."""
    toolkit = _toolkit()
    _load(toolkit, musicxml, {"inputFrom": "musicxml", "breaks": "none"})
    mei = _parse(toolkit.getMEI())
    slots = sorted(widths)
    _add_blanks(mei, score, {slot: widths[slot] for slot in slots})
    _load(toolkit, etree.tostring(mei, encoding="unicode"), {"inputFrom": "mei", "breaks": "auto"})
    systems, spots, glyphs, size = [], {}, {}, 0.0
    sheets: dict[str, None] = {}  # without repeats, in order
    for system in range(toolkit.getPageCount()):
        svg = _parse(toolkit.renderToSVG(system + 1))
        for index, x, y, blank_size in _take_blanks(svg):
            spots[slots[index]] = Spot(system, x, y)
            size = blank_size * _LABEL_PERCENT / _BLANK_PERCENT
        for style in svg.iter(f"{_SVG}style"):
            sheets[(style.text or "").replace(f"#{svg.get('id')} ", ".line > svg ")] = None
        for glyph in svg.iterfind(f"{_SVG}defs/*"):
            glyph.set("id", _glyph_name(glyph.get("id", "")))
            glyphs[glyph.get("id")] = _markup(glyph)
        systems.append(_markup(_cleaned(svg)))
    return Engraving(tuple(systems), "".join(glyphs.values()), "".join(sheets), spots, size)


def _toolkit() -> Any:
    try:
        import verovio
    except ImportError:
        raise ChordwiseError(NO_VEROVIO) from None
    verovio.enableLog(verovio.LOG_OFF)
    if sys.platform == "win32":  # verovio opens only ASCII paths, as the short form of one is
        short = ctypes.create_unicode_buffer(1024)
        fonts = str(Path(verovio.__file__).with_name("data"))
        if ctypes.windll.kernel32.GetShortPathNameW(fonts, short, len(short)):
            verovio.setDefaultResourcePath(short.value)
    return verovio.toolkit()


def _load(toolkit: Any, text: str, options: Mapping[str, str]) -> None:
    toolkit.setOptions(_OPTIONS | dict(options))
    if not toolkit.loadData(text):
        raise ChordwiseError("verovio cannot engrave this score")


def _parse(text: str) -> Element:
    return etree.fromstring(text.encode(), etree.XMLParser(resolve_entities=False, huge_tree=True))


def _add_blanks(mei: Element, score: Score, widths: Mapping[Slot, float]) -> None:
    measures = list(mei.iter(f"{_MEI}measure"))
    staves = [
        [staff.get("n", "1") for staff in bar.iterchildren(f"{_MEI}staff")] for bar in measures
    ]
    if len(measures) != len(score.bars) or not all(staves):
        raise ChordwiseError("verovio does not read the bars of this score as Chordwise does")
    for index, ((onset, row), width) in enumerate(widths.items()):
        place = score.place(int(onset * score.ticks_per_quarter))
        bar = place.bar - 1
        blank = etree.SubElement(
            measures[bar],
            f"{_MEI}harm",
            {_XML_ID: f"blank-{index}"},
            n=str(101 + ROWS.index(row)),  # one line for each number
            place="above" if row == "symbol" else "below",
            staff=staves[bar][0 if row == "symbol" else -1],
            tstamp=f"{float(1 + place.bar_offset * score.bars[bar].beat_type / 4):.6f}",
        )
        letters = math.ceil(width * _LABEL_PERCENT / _BLANK_PERCENT / _BLANK_EMS)
        text = etree.SubElement(blank, f"{_MEI}rend", fontsize=f"{_BLANK_PERCENT}%")
        text.text = "J" + _BLANK * max(letters - 2, 0) + "j"  # as tall and deep as a label


def _take_blanks(svg: Element) -> Iterator[tuple[int, float, float, float]]:
    """Remove each blank, giving its index, position and font size as shares of the width."""
    drawing = next(svg.iterchildren(f"{_SVG}svg"))
    width = float(drawing.get("viewBox", "").split()[2])
    margins = next(drawing.iterchildren(f"{_SVG}g")).get("transform", "")
    left, top = map(float, re.findall(r"-?\d+", margins))
    for group in list(drawing.iter(f"{_SVG}g")):
        name = re.fullmatch(r"blank-(\d+)", group.get("id", ""))
        text = group.find(f"{_SVG}text") if name else None
        if name and text is not None:
            x, y = left + float(text.get("x", 0)), top + float(text.get("y", 0))
            size = max(float(part.get("font-size", "0").removesuffix("px")) for part in text.iter())
            yield int(name[1]), x / width, y / width, size / width
            group.clear()


def _cleaned(svg: Element) -> Element:
    """Nothing but the drawing: whatever else a score may have brought along is dropped."""
    for element in reversed(list(svg.iter())):
        parent = element.getparent()
        tag = str(element.tag).removeprefix(_SVG)
        if parent is not None and (tag not in _DRAWING or (tag == "g" and not len(element))):
            parent.remove(element)
            continue
        if not element.get("id", "").startswith(NOTE_ID):
            element.attrib.pop("id", "")
        if (link := element.attrib.pop(_HREF, "")) and tag == "use":
            element.set("href", "#" + _glyph_name(str(link).removeprefix("#")))
    return svg


def _glyph_name(name: str) -> str:
    """Verovio gives a glyph's id another ending on each page."""
    return name.partition("-")[0]


def _markup(element: Element) -> str:
    return etree.tostring(element, encoding="unicode", with_tail=False)
