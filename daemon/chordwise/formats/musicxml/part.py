"""The notes, symbols and bar lines of one MusicXML part.

A bar lasts as long as its longest voice, whatever its metre says. Grace notes, cue notes, notes
that are neither seen nor heard, percussion, crosses, rhythm slashes and tablature that doubles a
staff are left out.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from operator import attrgetter
from typing import TypeAlias

from chordwise.formats.common.draft import Draft, DraftBar, Time
from chordwise.formats.common.harmonics import DIAMOND, ONLY_TOUCHED, harmonic_sound
from chordwise.formats.common.markup import Element, Fields, all_text, children
from chordwise.formats.common.symbols import FoundSymbol, edited_text, repeated
from chordwise.formats.musicxml.attributes import Attributes, written_pitch
from chordwise.formats.musicxml.harmony import in_turn, our_tag, read_harmony
from chordwise.formats.musicxml.strings import fingered_capo, harmonic_role
from chordwise.formats.musicxml.timing import Clock, decimal
from chordwise.formats.musicxml.voices import Line, numbered_homes, usual_homes
from chordwise.score import Bar, BarLine
from chordwise.score.capo import capo_fifths

_Head: TypeAlias = tuple[Time, Time, int, int, Line, bool]  # a row up to `tied`

_TEXT = attrgetter("text")
UNPITCHED_HEADS = ("slash", "x", "cross", "circle-x")
_LINES: dict[str, BarLine] = {
    "light-light": "double",
    "light-heavy": "final",
    "heavy-heavy": "final",
}


@dataclass(slots=True)
class PartBar:
    key_signature: int
    heads: list[_Head] = field(default_factory=list)
    fermatas: set[tuple[Time, str]] = field(default_factory=set)  # onset and voice
    symbols: list[FoundSymbol] = field(default_factory=list)


class PartReader:
    """Reads the bars of one part in order."""

    def __init__(self, draft: Draft, software: str) -> None:
        self.draft = draft
        self.by_musescore = "MuseScore" in software
        self.by_finale = "Finale" in software
        self.clock = Clock(draft.unit)
        self.attributes = Attributes()
        self.bars: list[PartBar] = []
        self.capo = 0
        self.lines: dict[tuple[str | None, str | None], Line] = {}
        self.pitches: dict[tuple[str | None, ...], tuple[int, int]] = {}
        self.uses: list[Line] = []  # for each note and rest
        self.doubled_voices: set[str] = set()  # names that several staves use at once
        self.tablature: set[int] = set()
        self.harmonics: dict[int, str] = {}  # roles, by index among this bar's heads
        self.stacked: list[tuple[FoundSymbol, str | None]] = []  # before a note, with heights

    @property
    def key_rank(self) -> tuple[bool, bool]:
        """Lowest for the part whose key signatures are best trusted: pitched and in C."""
        top = self.attributes.staves[0]
        return top.clef in ("percussion", "TAB"), bool(top.fifths or self.capo)

    @property
    def is_empty(self) -> bool:
        return not any(bar.heads or bar.symbols for bar in self.bars)

    def read_bar(self, music: Element, bar: DraftBar) -> None:
        attributes = self.attributes
        if attributes.styled:
            attributes.begin_bar()
        result = PartBar(attributes.concert_key)
        starts: dict[tuple[Time, str], int] = {}
        length = skipped = bar.length
        bar_rest = False
        for element, tag, onset, duration, fields in self.clock.walk(music):
            if tag == "note":
                names = (
                    fields["staff"].text if "staff" in fields else None,
                    fields["voice"].text if "voice" in fields else None,
                )
                line = self.lines.get(names) or self._new_line(names)
                if not duration:
                    if "pitch" in fields and "grace" not in fields:
                        self._warn("a note without a length is left out")
                    continue
                self.uses.append(line)
                if self.stacked:
                    self._place_stacked(
                        duration if onset == self.stacked[0][0].onset else 0, result
                    )
                if "chord" not in fields:
                    if starts.setdefault((onset, line[1]), line[0]) != line[0]:
                        self.doubled_voices.add(line[1])
                    if "rest" in fields and self._is_bar_rest(fields["rest"], duration):
                        bar_rest = True
                    elif onset + duration > length:
                        length = onset + duration
                if "pitch" in fields:
                    self._read_note(element, fields, onset, duration, line, result)
                elif "rest" not in fields and "unpitched" not in fields:
                    self._warn("a note without a pitch is read as a rest")
            elif tag == "forward" and not self.by_finale:  # which pads short bars this way
                skipped = max(skipped, onset + duration)
            elif tag == "attributes" and len(element):
                attributes.update(element, onset)
                if not onset:
                    result.key_signature = attributes.concert_key
                    bar.metre = bar.metre or attributes.metre
            elif tag == "harmony":
                self._read_symbol(element, onset, result)
            elif tag == "barline":
                self._read_bar_line(element)
            elif tag == "direction" and (z := our_tag(element)):
                text = "".join(map(all_text, element.iter("words")))
                onset += self.clock.offset(element)
                result.symbols += edited_text(len(self.bars), onset, text, z)
        # Over nothing but a whole-bar rest, a skip only leads to the place of a symbol or a text.
        bar.length = length if bar_rest and not result.heads else max(length, skipped)
        bar.metre = bar.metre or attributes.metre
        if self.stacked:
            self._place_stacked(0, result)
        if self.harmonics:
            self._sound_harmonics(result)
        if attributes.styled:
            self._apply_styles(result)
        self.draft.count_notes(len(result.heads) + len(result.symbols))
        self.bars.append(result)

    def _warn(self, problem: str) -> None:
        self.draft.warn(problem, len(self.bars))

    def _is_bar_rest(self, rest: Element, duration: Time) -> bool:
        """Whether a rest just fills the metre, which exporters also write in a shorter bar."""
        if rest.get("measure") != "yes":
            return False
        beats, beat_type = self.attributes.metre or (4, 4)
        return duration * beat_type == 4 * beats * self.draft.unit

    def _new_line(self, names: tuple[str | None, str | None]) -> Line:
        self.lines[names] = (self.attributes.staff_index(names[0]), (names[1] or "1").strip())
        return self.lines[names]

    def _read_note(
        self, note: Element, fields: Fields, onset: Time, duration: Time, line: Line, bar: PartBar
    ) -> None:
        staff = self.attributes.staves[line[0]]
        if staff.clef == "percussion" or "cue" in fields:
            return
        if (volume := note.get("dynamics")) and _is_hidden_and_silent(note, volume):
            return
        if "notehead" in fields:
            shape = (fields["notehead"].text or "").strip()
            if shape in UNPITCHED_HEADS:
                return
            if shape == DIAMOND:
                self.harmonics[len(bar.heads)] = shape
        if staff.clef == "TAB":
            self.tablature.add(line[0])
        marked = "notations" in fields or "tie" in fields
        tied = marked and self._read_notations(note, (onset, line[1]), bar)
        parts = children(fields["pitch"])
        texts = tuple(map(_TEXT, parts))
        if (written := self.pitches.get(texts)) is None:
            written = self.pitches[texts] = written_pitch(*[(it.tag, it.text) for it in parts])
        pitch, fifths = written
        bar.heads.append(
            (onset, duration, pitch + staff.semitones, fifths + staff.fifths, line, tied)
        )

    def _read_notations(self, note: Element, moment: tuple[Time, str], bar: PartBar) -> bool:
        """Take in a fermata or a harmonic, and say whether the note is tied over."""
        tied = False
        for mark in note.iter("tie", "tied", "fermata", "harmonic"):
            if (tag := mark.tag) == "fermata":
                bar.fermatas.add(moment)
            elif tag != "harmonic":
                tied = tied or mark.get("type") in ("stop", "continue")
            elif role := harmonic_role(mark):
                self.harmonics[len(bar.heads)] = role
        return tied

    def _read_symbol(self, element: Element, onset: Time, bar: PartBar) -> None:
        text, note_names, number, offset, z = read_harmony(element)
        if not text:
            return
        staff = self.attributes.staves[self.attributes.staff_index(number) if number else 0]
        delay = self.clock.delay(offset) if offset else 0
        symbol = FoundSymbol(len(self.bars), onset + delay, text, staff.fifths, z)
        self.draft.note_names = self.draft.note_names or note_names
        if delay or z:
            bar.symbols.append(symbol)
            return
        if self.stacked and self.stacked[0][0].onset != onset:
            self._place_stacked(0, bar)
        self.stacked.append((symbol, element.get("default-y")))

    def _read_bar_line(self, element: Element) -> None:
        fields = {child.tag: child.text for child in children(element)}
        index = len(self.bars) - (element.get("location") == "left")
        if index >= 0 and "repeat" not in fields and element.get("location") != "middle":
            line = _LINES.get((fields.get("bar-style") or "").strip(), "")
            self.draft.bars[index].line = self.draft.bars[index].line or line

    def _place_stacked(self, duration: Time, bar: PartBar) -> None:
        """Symbols at another height than the first are alternatives to it."""
        first, usual = self.stacked[0]
        if len(self.stacked) == 1:
            bar.symbols.append(first)
        else:
            symbols = [symbol for symbol, height in self.stacked if height == usual]
            beat = Bar(0, 0, "", *self.attributes.metre or (4, 4)).beat_length
            bar.symbols += in_turn(symbols, duration, beat * self.draft.unit)
        self.stacked.clear()

    def _sound_harmonics(self, bar: PartBar) -> None:
        chords = defaultdict(list)
        for index, head in enumerate(bar.heads):
            chords[head[0], head[4]].append((head, self.harmonics.get(index)))
        bar.heads = []
        for chord in chords.values():
            roles = {index: role for index, (_, role) in enumerate(chord) if role}
            sounding = harmonic_sound([head[2:4] for head, _ in chord], roles)
            if not sounding:
                self._warn(ONLY_TOUCHED)
            bar.heads += [
                (*chord[index][0][:2], *pitch, *chord[index][0][4:])
                for index, pitch in sounding.items()
            ]
        self.harmonics.clear()

    def _apply_styles(self, bar: PartBar) -> None:
        """Take out the notes that are drawn as slashes, and put in those of bar-repeat signs."""
        for index, staff in enumerate(self.attributes.staves):
            if staff.slashes:
                bar.heads = [
                    head
                    for head in bar.heads
                    if head[4][0] != index or not staff.is_slash(head[0], head[4][1])
                ]
            if not staff.repeat and staff.repeated_beat is None:
                continue
            onsets = [head[0] for head in bar.heads if head[4][0] == index]
            if 0 < staff.repeat <= len(self.bars):
                source = self.bars[-staff.repeat]
                bar.heads += [
                    (*head[:5], head[5] and (head[0] > 0 or staff.repeat > 1))
                    for head in source.heads
                    if not onsets and head[4][0] == index
                ]
                bar.symbols = bar.symbols or repeated(source.symbols, len(self.bars))
            elif max(onsets, default=-1) < (staff.repeated_beat or 0):
                self._warn("a repeat sign whose notes cannot be found is read as a rest")

    def apply_capo(self, contents: Iterable[Element]) -> None:
        """Raise a part that is written as it is fingered. `contents` are its bars."""
        if self.attributes.capo_details is not None:
            self.capo = fingered_capo(self.attributes.capo_details, contents)
        for bar in self.bars if self.capo else ():
            fifths = capo_fifths(self.capo, bar.key_signature)
            bar.key_signature += fifths
            bar.heads = [(*it[:2], it[2] + self.capo, it[3] + fifths, *it[4:]) for it in bar.heads]
            bar.symbols = [it._replace(fifths=it.fifths + fifths) for it in bar.symbols]

    def add_rows(self, first_staff: int) -> None:
        """Give the part's notes to the draft, now that each voice's home is known."""
        homes, uses = {}, Counter(self.uses)
        if self.by_musescore and not self.doubled_voices:
            homes = numbered_homes(uses, len(self.attributes.staves))
        homes = homes or usual_homes(uses, self.doubled_voices)
        places = {line: (first_staff + staff, voice) for line, (staff, voice) in homes.items()}
        for part_bar, bar in zip(self.bars, self.draft.bars, strict=False):
            fermatas = part_bar.fermatas
            heads = self._undoubled(part_bar.heads) if self.tablature else part_bar.heads
            rows = bar.rows
            for onset, duration, pitch, fifths, line, tied in heads:
                staff, voice = places[line]
                fermata = (onset, line[1]) in fermatas if fermatas else False
                rows.append((onset, duration, pitch, fifths, staff, voice, tied, fermata))

    def _undoubled(self, heads: Sequence[_Head]) -> list[_Head]:
        notated = {(head[0], head[2] % 12) for head in heads if head[4][0] not in self.tablature}
        return [
            head
            for head in heads
            if head[4][0] not in self.tablature or (head[0], head[2] % 12) not in notated
        ]


def _is_hidden_and_silent(note: Element, volume: str) -> bool:
    return note.get("print-object") == "no" and not decimal(volume, "a note's volume")
