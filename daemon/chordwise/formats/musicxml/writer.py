"""A WrittenScore as MusicXML, with a part for each staff. Beams and stems are left to the engraver.

A length that no single note has is tied. A tuplet begins at a length that needs one, and lasts
until its notes add up to a length that needs none.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from operator import itemgetter
from statistics import median
from typing import NamedTuple

from lxml import etree

from chordwise.formats.common.draft import Time
from chordwise.formats.common.markup import Element
from chordwise.formats.common.written import QUARTER, Direction, Event, Head, Staff, WrittenScore
from chordwise.formats.musicxml.accidentals import accidentals
from chordwise.formats.musicxml.signs import VoiceSigns, add, write_direction, write_harmony
from chordwise.formats.musicxml.timing import NOTE_VALUES
from chordwise.score import Bar, Score, WrittenSymbol
from chordwise.theory.pitch import alteration, pitch_name

_MIDDLE_C = 60
_LINES = {"double": "light-light", "final": "light-heavy", "section": "light-heavy"}
_PLAIN_VALUES = [(length, name) for name, length in NOTE_VALUES.items() if length <= 8]
_VALUES = sorted(
    [
        (length * (2 - Fraction(1, 2**dots)), name, dots)
        for dots in range(3)
        for length, name in _PLAIN_VALUES[: len(_PLAIN_VALUES) - dots]
    ],
    reverse=True,
)


class _Value(NamedTuple):
    """As much of an event as one note or rest can show."""

    start: Fraction  # in quarter notes
    end: Fraction
    name: str
    dots: int
    tuplet: int


def write_score(written: WrittenScore, score: Score) -> bytes:
    """`score` gives the title, the bars and the chord symbols."""
    root = etree.Element("score-partwise", version="3.1")
    if score.title:
        add(add(root, "work"), "work-title", score.title)
    if written.composer:
        add(add(root, "identification"), "creator", written.composer, type="composer")
    part_list = add(root, "part-list")
    for number, staff in enumerate(written.staves, 1):
        add(add(part_list, "score-part", id=f"P{number}"), "part-name", staff.name or None)
        writer = _PartWriter(written, score, staff, top=number == 1)
        part = add(root, "part", id=f"P{number}")
        for index, bar in enumerate(score.bars):
            writer.write_bar(add(part, "measure", number=bar.number or str(index + 1)), index)
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)


class _PartWriter:
    measure: Element

    def __init__(self, written: WrittenScore, score: Score, staff: Staff, *, top: bool) -> None:
        self.written, self.score, self.staff, self.top = written, score, staff, top
        self.symbols: dict[int, list[WrittenSymbol]] = defaultdict(list)  # by bar
        for symbol in score.symbols if top else ():
            self.symbols[score.bar_index(symbol.onset)].append(symbol)
        self.now = Fraction(0)
        self.clef = ""
        self.signs = VoiceSigns()
        self.accidentals: dict[int, str] = {}  # by the id of the head

    def write_bar(self, measure: Element, index: int) -> None:
        bar, self.measure, self.now = self.score.bars[index], measure, Fraction(0)
        length = self.score.quarters(bar.duration)
        if length < bar.metre_length and (index == 0 or not bar.number.isdecimal()):
            measure.set("implicit", "yes")
        if self.top and index and self.score.bars[index - 1].line == "section":
            add(measure, "print", **{"new-system": "yes"})
        self._write_opening_line(index)
        directions = list(self._directions(index))
        self._write_attributes(index, [it for it in directions if it[:2] == (0, "clef")])
        for direction in (it for it in directions if it[:2] != (0, "clef")):
            self._move(min(_quarters(direction.onset), length))
            write_direction(measure, direction)
        for symbol in self.symbols[index]:
            self._move(self.score.quarters(symbol.onset - bar.onset))
            write_harmony(measure, symbol.text)
        voices = self.staff.bars.get(index) or {0: []}
        if length == bar.metre_length and not any(voices.values()):
            self._write_bar_rest(length)
            voices = {}
        in_order = sorted(
            (it for voice in voices.values() for it in voice), key=lambda it: it.onset
        )
        heads = (head for event in in_order for head in event.heads)
        self.accidentals = {id(head): sign for head, sign in accidentals(heads, bar.key_signature)}
        for place, (voice, events) in enumerate(voices.items()):
            self._write_voice(str(voice), _with_rests(events, length, hidden=place > 0), length)
        self._write_closing_line(index, bar)

    def _directions(self, index: int) -> Iterator[Direction]:
        """Each once, in order of time, less the clefs that change nothing.

        Directions precede the notes, so a percussion clef within a bar would silence all of it.
        """
        for direction in sorted(
            dict.fromkeys(self.staff.directions.get(index, ())), key=itemgetter(0)
        ):
            if direction.kind != "clef":
                yield direction
            elif direction.text != self.clef and not (
                direction.onset and direction.text == "percussion"
            ):
                self.clef = direction.text
                yield direction

    def _write_attributes(self, index: int, clefs: Sequence[Direction]) -> None:
        bar, previous = self.score.bars[index], self.score.bars[index - 1]
        attributes = add(self.measure, "attributes")
        if not index:
            add(attributes, "divisions", self.score.ticks_per_quarter)
            clefs = clefs or [Direction(0, "clef", _fitting_clef(self.staff))]
        if not index or previous.key_signature != bar.key_signature:
            add(add(attributes, "key"), "fifths", bar.key_signature)
        if not index or (previous.beats, previous.beat_type) != (bar.beats, bar.beat_type):
            time = add(attributes, "time")
            add(time, "beats", bar.beats)
            add(time, "beat-type", bar.beat_type)
        for clef in clefs[-1:]:
            write_direction(attributes, clef)
        if not len(attributes):
            self.measure.remove(attributes)

    def _write_opening_line(self, index: int) -> None:
        line = add(self.measure, "barline", location="left")
        self._write_ending(line, index, index - 1, "start")
        if index in self.written.repeat_starts:
            add(line, "repeat", direction="forward")
        if not len(line):
            self.measure.remove(line)

    def _write_closing_line(self, index: int, bar: Bar) -> None:
        line = add(self.measure, "barline", location="right")
        repeats = index in self.written.repeat_ends
        if bar.line and not repeats:
            add(line, "bar-style", _LINES[bar.line])
        self._write_ending(line, index, index + 1, "stop" if repeats else "discontinue")
        if repeats:
            add(line, "repeat", direction="backward")
        if not len(line):
            self.measure.remove(line)

    def _write_ending(self, line: Element, index: int, neighbour: int, kind: str) -> None:
        ending = self.written.endings.get(index)
        if self.top and ending and ending != self.written.endings.get(neighbour):
            add(line, "ending", number=", ".join(re.findall(r"\d+", ending)) or "1", type=kind)

    def _move(self, time: Fraction) -> None:
        if ticks := self._ticks(time) - self._ticks(self.now):
            add(add(self.measure, "forward" if ticks > 0 else "backup"), "duration", abs(ticks))
        self.now = time

    def _ticks(self, time: Fraction) -> int:
        return round(time * self.score.ticks_per_quarter)

    def _write_bar_rest(self, length: Fraction) -> None:
        self._move(Fraction(0))
        note = add(self.measure, "note")
        add(note, "rest", measure="yes")
        add(note, "duration", self._ticks(length))

    def _write_voice(self, voice: str, events: Iterator[Event], length: Fraction) -> None:
        opened: _Value | None = None  # the first of the open tuplet
        for event in events:
            start = _quarters(event.onset)
            end = start + _quarters(event.duration)
            end = end if event.grace else min(end, length)
            self._move(start)
            values = list(_values(start, end, opened.tuplet if opened and not event.grace else 1))
            for value in values[:1] if event.grace else values:
                brackets = []
                if value.tuplet > 1 and not event.grace:
                    brackets += [] if opened else ["start"]
                    opened = opened or value
                    if needed_tuplet(value.end - opened.start) == 1 or value.end == length:
                        opened = None
                        brackets.append("stop")
                first, last = value is values[0], value is values[-1] or event.grace
                for place, head in enumerate(event.heads or [None]):
                    note = self._write_note(event, head, value, voice, place > 0, first, last)
                    if not place:
                        self.signs.write(note, event, voice, brackets, first=first, last=last)
                self.now = start if event.grace else value.end

    def _write_note(
        self,
        event: Event,
        head: Head | None,
        value: _Value,
        voice: str,
        in_chord: bool,
        first: bool,
        last: bool,
    ) -> Element:
        note = add(self.measure, "note")
        if event.hidden and not head:
            note.set("print-object", "no")
        for tag in ["grace"] * event.grace + ["chord"] * in_chord:
            add(note, tag)
        _write_pitch(note, head)
        if not event.grace:
            add(note, "duration", self._ticks(value.end) - self._ticks(value.start))
        ties = (
            ["stop"] * (head.tied or not first) + ["start"] * (head.ties_on or not last)
            if head
            else []
        )
        for tie in ties:
            add(note, "tie", type=tie)
        add(note, "voice", int(voice) + 1)
        if value.name:
            add(note, "type", value.name)
        for _ in range(value.dots):
            add(note, "dot")
        if first and id(head) in self.accidentals:
            add(note, "accidental", self.accidentals[id(head)])
        if value.tuplet > 1:
            modification = add(note, "time-modification")
            add(modification, "actual-notes", value.tuplet)
            add(modification, "normal-notes", _normal_notes(value.tuplet))
        if head and head.silent:
            add(note, "notehead", "x")
        if ties:
            notations = add(note, "notations")
            for tie in ties:
                add(notations, "tied", type=tie)
        return note


def _normal_notes(tuplet: int) -> int:
    return 1 << (tuplet.bit_length() - 1)


def _quarters(time: Time) -> Fraction:
    return Fraction(time, QUARTER)


def needed_tuplet(time: Fraction) -> int:
    """The tuplet that a length needs, or 1."""
    return time.denominator // (time.denominator & -time.denominator)


def _values(start: Fraction, end: Fraction, open_tuplet: int) -> Iterator[_Value]:
    needed = needed_tuplet(end - start)
    tuplet = needed if open_tuplet % needed else open_tuplet
    scale = Fraction(_normal_notes(tuplet), tuplet)
    while start < end:
        left = (end - start) / scale
        length, name, dots = next((it for it in _VALUES if it[0] <= left), (left, "", 0))
        yield _Value(start, start + length * scale, name, dots, tuplet)
        start += length * scale


def _with_rests(events: Sequence[Event], length: Fraction, *, hidden: bool) -> Iterator[Event]:
    """The events that begin within the bar, and rests wherever the voice has none."""
    now: Time = 0
    for event in events:
        if event.onset < length * QUARTER or event.grace:
            if event.onset > now:
                yield Event(now, event.onset - now, [], hidden=hidden)
            yield event
            now = max(now, event.onset + (0 if event.grace else event.duration))
    if now < length * QUARTER:
        yield Event(now, length * QUARTER - now, [], hidden=hidden)


def _fitting_clef(staff: Staff) -> str:
    voices = (events for voices in staff.bars.values() for events in voices.values())
    pitches = [head.pitch for events in voices for event in events for head in event.heads]
    return "F4" if pitches and median(pitches) < _MIDDLE_C else "G2"


def _write_pitch(note: Element, head: Head | None) -> None:
    if head is None:
        add(note, "rest")
        return
    pitch = add(note, "unpitched" if head.silent else "pitch")
    prefix = "display-" if head.silent else ""
    add(pitch, f"{prefix}step", pitch_name(head.fifths)[0])
    if alteration(head.fifths) and not head.silent:
        add(pitch, "alter", alteration(head.fifths))
    add(pitch, f"{prefix}octave", head.natural // 12 - 1)
