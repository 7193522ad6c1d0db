"""Labels in a MuseScore document, tagged through `z` as the plugin's are."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from html import escape
from typing import NamedTuple

from chordwise.display.mark import Display, Mark
from chordwise.display.outline import Outline
from chordwise.display.tags import Role, is_our_room, stamp, was_dragged
from chordwise.display.texts import FIGURED_BASS, ScoreText
from chordwise.formats.common.document import FIRST_WITH_CAMPANIA, ScoreDocument, lenient
from chordwise.formats.common.draft import USUAL_TICKS
from chordwise.formats.common.markup import Element, whole_number
from chordwise.formats.common.splice import Edits
from chordwise.formats.musescore.harmony import TPC_OF_C, harmony_text
from chordwise.formats.musescore.outline import Placed, read_outline
from chordwise.formats.musescore.style import setting
from chordwise.formats.musescore.timing import Clock, measures, ticks
from chordwise.score import NO_CHORD, Score
from chordwise.theory.key import Key
from chordwise.theory.meanings import scale_number
from chordwise.theory.symbols import split_symbol

_TEXTS = ("StaffText", "SystemText", "Harmony", "FiguredBass")
_EVENTS = ("Chord", "Rest", "RepeatMeasure", "MeasureRepeat")
_SIGNS = {"accidentalFlat": "b", "accidentalSharp": "#", "csymDiminished": "o"}
_NASHVILLE = "2"
_FIRST_WITH_EXCLUSION = (4, 20)  # formats, not versions of the program
_FIRST_WITH_HARMONY_INFO = (4, 60)


class _Versions(NamedTuple):
    format: tuple[int, ...]
    program: tuple[int, ...]


class MuseScoreDocument(ScoreDocument):
    """The full score, or one of the parts that are saved with it."""

    def __init__(self, content: Element, score: Score) -> None:
        super().__init__(score)
        self.content = content
        self.elements: list[Placed] = []
        for staff, bars in enumerate(content.iterchildren("Staff")):
            clock = Clock()
            for index, measure in enumerate(measures(bars)[: len(score.bars)]):
                start = score.quarters(score.bars[index].onset)
                signature = score.bars[index].key_signature
                for voice, events in enumerate(measure.iterchildren("voice")):
                    for element, tag, time, duration, _ in clock.walk(events):
                        onset = start + Fraction(time, USUAL_TICKS)
                        self.elements.append(Placed(element, staff, voice, index, onset, duration))
                        if tag in _EVENTS:
                            self.anchors.setdefault((staff, index), []).append((onset, element))
                        for text in _texts_in(element):
                            self.texts[text] = _score_text(text, onset, staff, signature)
        self.recognise_transposed()
        self._widened: set[Fraction] = set()

    def display(self, asked: Display, *, native: bool) -> Display:
        has_font = self._versions.program >= FIRST_WITH_CAMPANIA
        staves = self.content.findall("Part/Staff")
        top = staves[asked.staves[0] if asked.staves else 0].getparent()
        return replace(
            asked,
            campania=has_font,
            native_symbols=native,
            native_numerals=native and has_font,
            transposition=0 if self.concert_view or top is None else _written_fifths(top),
        )

    @cached_property
    def concert_view(self) -> bool:
        return setting(self.content.getroottree().getroot(), "concertPitch") == "1"

    def outline(self, staves: set[int]) -> Outline:
        outline = read_outline(self.content, self.elements, self.score, staves, self.concert_view)
        outline.additive = self._versions.format >= (4, 50)
        outline.tight = self._versions.format < (4,)
        size = lenient(setting(self.content.getroottree().getroot(), "lyricsOddFontSize"))
        outline.lyric_size = size or outline.lyric_size
        outline.spaced = {onset for onset, space in self._spaces() if not _is_ours(space)}
        return outline

    def relabel(self, marks: Iterable[Mark], only: Role | None = None) -> Edits:
        self._widened = set()
        edits = super().relabel(marks, only)
        for _, space in self._spaces() if only is None else ():
            if _is_ours(space) and (segment := space.getparent()) is not None:
                edits.removals.append(segment if len(segment) == 1 else space)
        return edits

    def is_dragged(self, label: Element) -> bool:
        offset = label.find("offset")
        return offset is not None and was_dragged(
            lenient(offset.get("x")), lenient(offset.get("y")), native=label.tag == "Harmony"
        )

    def remains(self, label: Element) -> list[Element]:
        before, after = label.getprevious(), label.getnext()
        if after is not None and after.tag == "Segment" and _is_ours(after.find("leadingSpace")):
            after = after.getnext()
        if before is None or after is None or not before.tag == after.tag == "location":
            return [label]
        there_and_back = ticks(before.findtext("fractions")) == -ticks(after.findtext("fractions"))
        return [before, label, after] if there_and_back else [label]

    def markup(self, mark: Mark, onset: Fraction, anchor: Element) -> list[str]:
        elements = [self._harmony(mark) if mark.native else self._staff_text(mark)]
        if mark.room and mark.onset not in self._widened:
            # It describes the segment of the element before it.
            elements.append(f"<Segment><leadingSpace>{mark.room:g}</leadingSpace></Segment>")
            self._widened.add(mark.onset)
        step = (mark.onset - onset) / 4
        return [_location(step), *elements, _location(-step)] if step else elements

    def _staff_text(self, mark: Mark) -> str:
        look = f"<size>{mark.size:g}</size>{self._properties(mark)}"
        return f"<StaffText>{look}<text>{mark.text}</text></StaffText>"

    def _harmony(self, mark: Mark) -> str:
        nested = self._versions.format >= _FIRST_WITH_HARMONY_INFO
        chord = f"<name>{escape(mark.text, quote=False)}</name>"
        if mark.kind == "symbol" and mark.text != NO_CHORD:
            root, suffix, bass = split_symbol(mark.text)
            chord = f"<root>{root + TPC_OF_C}</root>"
            chord += f"<name>{escape(suffix, quote=False)}</name>" if suffix else ""
            tag = "bass" if nested else "base"
            chord += f"<{tag}>{bass + TPC_OF_C}</{tag}>" if bass != root else ""
        kind = "" if mark.kind == "symbol" else "<harmonyType>1</harmonyType>"
        silent = "<play>0</play>" if self._versions.program >= (3, 5) else ""
        chord = f"<harmonyInfo>{chord}</harmonyInfo>" if nested else chord
        return f"<Harmony>{kind}{silent}{chord}{self._properties(mark)}</Harmony>"

    def _properties(self, mark: Mark) -> str:
        properties = f"<placement>{mark.placement}</placement>"
        if mark.font:
            properties += f"<family>{mark.font}</family>"
        if mark.colour:
            red, green, blue = bytes.fromhex(mark.colour[1:])
            properties += f'<color r="{red}" g="{green}" b="{blue}" a="255"/>'
        if self._versions.format >= _FIRST_WITH_EXCLUSION:
            properties += "<excludeFromParts>1</excludeFromParts>"
        x = 0 if mark.native else stamp(mark.x)
        return f'{properties}<offset x="{x:g}" y="{stamp(mark.y):g}"/><z>{mark.z}</z>'

    def _spaces(self) -> Iterator[tuple[Fraction, Element]]:
        """Each leading space, at the time of the element that it follows."""
        onset = Fraction(0)
        for placed in self.elements:
            if placed.element.tag != "Segment":
                onset = placed.onset
            elif (space := placed.element.find("leadingSpace")) is not None:
                yield onset, space

    @cached_property
    def _versions(self) -> _Versions:
        root = self.content.getroottree().getroot()
        texts = root.get("version", ""), root.findtext("programVersion") or ""
        form, program = (tuple(map(int, re.findall(r"\d{1,4}", text))) for text in texts)
        # Format 3.02 is that of MuseScore 3.6.
        return _Versions(form, program or ((3, 6) if form >= (3, 2) else (3, 0)))


def _is_ours(space: Element | None) -> bool:
    return space is not None and is_our_room(lenient(space.text))


def _written_fifths(part: Element) -> int:
    semitones = lenient(part.findtext("Instrument/transposeChromatic"))
    return int(12 * lenient(part.findtext("Instrument/transposeDiatonic")) - 7 * semitones)


def _location(wholes: Fraction) -> str:
    return f"<location><fractions>{wholes.numerator}/{wholes.denominator}</fractions></location>"


def _texts_in(element: Element) -> list[Element]:
    if element.tag in _TEXTS:
        return [element]
    return list(element.iterchildren("Lyrics", "Harmony"))  # of a chord, or of a fret diagram


def _score_text(element: Element, onset: Fraction, staff: int, key_signature: int) -> ScoreText:
    z = whole_number(element.findtext("z"), "a text's stacking order", 0)
    kind = element.findtext("harmonyType", "0")
    verse = 0
    if element.tag == "Harmony":
        text = _harmony_words(element, key_signature)
    elif element.tag == "FiguredBass":
        digits = (it.text or "" for it in element.iterfind("FiguredBassItem/digit"))
        text, verse = "".join(digits) or _words(element.find("text")), FIGURED_BASS
    else:
        text = _words(element.find("text"))
        verse = int(lenient(element.findtext("no"))) + 1 if element.tag == "Lyrics" else 0
    native = element.tag == "Harmony"
    return ScoreText(onset, escape(text, quote=False), z, staff, native, kind != "0", verse)


def _words(text: Element | None) -> str:
    if text is None:
        return ""
    inner = (
        {"sym": _SIGNS.get(child.text or "", ""), "br": "\n"}.get(str(child.tag), _words(child))
        + (child.tail or "")
        for child in text.iterchildren("*")
    )
    return (text.text or "") + "".join(inner)


def _harmony_words(harmony: Element, key_signature: int) -> str:
    """A Nashville number is saved as the chord that it names in the major key of the signature."""
    chord = next(harmony.iterchildren("harmonyInfo"), harmony)
    name = chord.findtext("name") or ""
    if harmony.findtext("harmonyType") != _NASHVILLE:
        return harmony_text(harmony) or name
    root, bass = (
        scale_number(int(lenient(tpc)) - TPC_OF_C, Key(key_signature)) if tpc else ""
        for tpc in (chord.findtext("root"), chord.findtext("bass") or chord.findtext("base"))
    )
    return root + name + (f"/{bass}" if bass else "")
