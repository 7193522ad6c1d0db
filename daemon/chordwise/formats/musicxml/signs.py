"""MusicXML for what stands around the notes: marks, slurs, lyrics, clefs, words, chord symbols."""

import re
from collections import defaultdict
from collections.abc import Sequence

from lxml import etree

from chordwise.formats.common.markup import Element
from chordwise.formats.common.written import Direction, Event
from chordwise.formats.musicxml.label_markup import symbol_markup

_GROUPS = {
    "articulations": "staccato staccatissimo accent strong-accent tenuto breath-mark",
    "ornaments": "trill-mark mordent inverted-mordent turn",
    "technical": "up-bow down-bow",
}
_GROUP_OF_MARK = {mark: group for group, marks in _GROUPS.items() for mark in marks.split()}
_SYLLABLES = {(False, False): "single", (False, True): "begin", (True, True): "middle"}
_SLUR_NUMBERS = 6  # which tell overlapping slurs apart


def add(parent: Element, tag: str, text: object = None, **attributes: str) -> Element:
    """A new last child. Characters that XML cannot hold are dropped from its text."""
    element = etree.SubElement(parent, tag, attributes)
    if text is not None:
        element.text = "".join(filter(str.isprintable, " ".join(str(text).split())))
    return element


class VoiceSigns:
    """Writes the marks and lyrics of a staff's notes, and keeps track of open slurs and words."""

    def __init__(self) -> None:
        self.slurs: dict[str, list[Element]] = defaultdict(list)  # their first notes, by voice
        self.slur_count = 0
        self.in_word: dict[tuple[str, int], bool] = {}  # by voice and verse

    def write(
        self,
        note: Element,
        event: Event,
        voice: str,
        brackets: Sequence[str],
        *,
        first: bool,
        last: bool,
    ) -> None:
        """`first` and `last` say which of an event's tied notes this is."""
        for bracket in brackets:
            add(_notations(note), "tuplet", type=bracket)
        for mark in dict.fromkeys(event.marks):
            if not mark.startswith("slur") and (last if mark == "fermata" else first):
                group = _GROUP_OF_MARK.get(mark)
                add(add(_notations(note), group) if group else _notations(note), mark)
        if first:
            self._write_slurs(note, event, voice)
            self._write_lyrics(note, event, voice)

    def _write_slurs(self, note: Element, event: Event, voice: str) -> None:
        """A slur is written once it ends, and so only if it stays in its voice."""
        starts = self.slurs[voice]
        for _ in range(min(event.marks.count("slur-stop"), len(starts))):
            start = starts.pop()
            self.slur_count += 1
            number = str(self.slur_count % _SLUR_NUMBERS + 1)
            add(_notations(start), "slur", type="start", number=number)
            add(_notations(note), "slur", type="stop", number=number)
        starts += [note] * event.marks.count("slur-start")

    def _write_lyrics(self, note: Element, event: Event, voice: str) -> None:
        for verse, syllable in sorted(event.lyrics.items()):
            sides = self.in_word.get((voice, verse), False), syllable.endswith("-")
            self.in_word[voice, verse] = sides[1]
            lyric = add(note, "lyric", number=str(verse))
            add(lyric, "syllabic", _SYLLABLES.get(sides, "end"))
            add(lyric, "text", syllable.removesuffix("-"))


def _notations(note: Element) -> Element:
    """The note's notations, which come before its lyrics."""
    notations = note.find("notations")
    if notations is None:
        notations = add(note, "notations")
        note.extend(note.findall("lyric"))
    return notations


def write_direction(parent: Element, direction: Direction) -> None:
    _, kind, text = direction
    if kind == "clef":
        clef = add(parent if parent.tag == "attributes" else add(parent, "attributes"), "clef")
        parts = re.fullmatch(r"(\D+)(\d?)(.*)", text)
        for tag, part in zip(
            ("sign", "line", "clef-octave-change"), parts.groups() if parts else "G2", strict=False
        ):
            if part:
                add(clef, tag, part.lstrip("+"))
    elif kind == "words":
        add(add(add(parent, "direction", placement="above"), "direction-type"), "words", text)
    else:
        holder = add(add(parent, "direction", placement="below"), "direction-type")
        add(add(holder, "dynamics"), text)


def write_harmony(measure: Element, symbol: str) -> None:
    measure.append(etree.fromstring(f"<harmony>{symbol_markup(symbol)}</harmony>"))
