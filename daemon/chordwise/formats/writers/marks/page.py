"""A page to hand back: the music with the student's numerals, and each fault explained.

It has no script and fetches nothing. Text from the score is escaped.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from fractions import Fraction
from html import escape
from importlib.resources import files
from pathlib import PurePath
from string import Template

from lxml import etree

from chordwise import __version__
from chordwise.analysis import NonChordTone
from chordwise.display.faults import FAULT_COLOUR, fault_notes
from chordwise.errors import ChordwiseError
from chordwise.formats.common.cells import one_line
from chordwise.formats.common.markup import parse_xml
from chordwise.formats.musicxml.engraving import write_musicxml
from chordwise.formats.writers.html.engraving import Engraving, Slot, engrave
from chordwise.formats.writers.html.notes import prepare
from chordwise.formats.writers.labelled import as_musicxml
from chordwise.formats.writers.marks import Marked
from chordwise.formats.writers.marks.table import place_in_words
from chordwise.formats.writers.result import Result
from chordwise.marking.result import KINDS, Marking

_EMS_PER_LETTER, _EMS_PER_NUMBER, _EMS_BETWEEN = 0.52, 1.2, 0.5
_NUMERAL_FAULTS = ("wrong-numeral", "missing-numeral")


def write_page(marked: Marked) -> Result:
    marking, file = marked.marking, PurePath(marked.name).name
    labels = dict(_labels(marking))
    engraving, ids = _engrave(marked, {slot: width for slot, (_, width) in labels.items()})
    template = files(__package__).joinpath("page.html").read_text(encoding="utf-8")
    page = Template(template).substitute(
        title=escape(one_line(marking.title or file)),
        file=escape(one_line(file)) if marking.title else "",
        summary=escape(marking.summary),
        colour=FAULT_COLOUR,
        size=f"{100 * engraving.label_size:.3f}",
        style=engraving.style,
        faulty="".join(f"#{it} .notehead, " for it in ids),
        glyphs=engraving.glyphs,
        systems="\n".join(_systems(engraving, labels)),
        faults="\n".join(_entries(marking)),
        version=__version__,
    )
    return Result.of_text(".html", page)


def _labels(marking: Marking) -> Iterator[tuple[Slot, tuple[str, float]]]:
    """What stands above and below the music, each with its width in ems."""
    numbers: defaultdict[Fraction, list[int]] = defaultdict(list)
    for number, fault in enumerate((it for it in marking if not it.remark), 1):
        numbers[fault.onset].append(number)
    for onset, own in numbers.items():
        html = "".join(f'<a class="number" href="#fault-{it}">{it}</a>' for it in own)
        yield (onset, "symbol"), (html, _EMS_PER_NUMBER * len(own))
    wrong = {fault.onset for fault in marking if fault.kind in _NUMERAL_FAULTS}
    for onset, text in marking.written:
        html = f"<mark>{escape(text)}</mark>" if onset in wrong else escape(text)
        yield (onset, "numeral"), (html, _EMS_BETWEEN + _EMS_PER_LETTER * len(text))


def _engrave(marked: Marked, widths: Mapping[Slot, float]) -> tuple[Engraving, list[str]]:
    """The file's own notation without its words, or else the bare notes; and the faulty notes."""
    score = marked.score
    notes = [
        NonChordTone(it.onset, it.pitch, "", it.staff, it.voice, "")
        for it in fault_notes(marked.marking)
    ]

    def attempt(musicxml: bytes) -> tuple[Engraving, list[str]]:
        root = parse_xml(musicxml)
        etree.strip_elements(root, "lyric", "words", "figured-bass", with_tail=False)
        etree.strip_attributes(root, "color")
        document, ids = prepare(etree.tostring(root), score, notes)
        return engrave(document, score, widths), [it for own in ids.values() for it in own]

    if not score.bars:
        return Engraving((), "", "", {}, 0), []
    try:
        return attempt(as_musicxml(marked.data, marked.name, score))
    except ChordwiseError:
        return attempt(write_musicxml(score))


def _systems(engraving: Engraving, labels: Mapping[Slot, tuple[str, float]]) -> Iterator[str]:
    placed: list[list[str]] = [[] for _ in engraving.systems]
    for slot, spot in engraving.spots.items():
        place = f"left:{100 * spot.x:.3f}cqw;top:{100 * spot.y:.3f}cqw"
        placed[spot.system].append(f'<span style="{place}">{labels[slot][0]}</span>')
    for svg, own in zip(engraving.systems, placed, strict=True):
        yield f'<section class="line">{svg}{"".join(own)}</section>'


def _entries(marking: Marking) -> Iterator[str]:
    """The faults by their numbers, then the remarks, then the warnings."""
    for number, fault in enumerate(sorted(marking, key=lambda it: it.remark), 1):
        badge = "" if fault.remark else f'<span class="number" id="fault-{number}">{number}</span>'
        yield (
            f"<tr><td>{badge}</td><td>{escape(one_line(place_in_words(fault)))}</td>"
            f"<td><b>{KINDS[fault.kind]}.</b> {escape(fault.message)}</td></tr>"
        )
    for warning in marking.warnings:
        yield f"<tr><td></td><td>Warning</td><td>{escape(warning)}</td></tr>"
