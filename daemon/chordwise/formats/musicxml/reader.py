"""MusicXML to a Score.

A bar lasts as long as its longest voice, whatever its metre says. A note that crosses to another
staff stays with its voice, as it does in MuseScore. Grace notes, cue notes, percussion, rhythm
slashes and tablature that doubles a staff are left out, and no text is read but the title.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from math import ceil
from typing import TypeAlias

from chordwise.errors import ChordwiseError
from chordwise.formats.common.draft import Draft, DraftBar, Row, Time, in_bar
from chordwise.formats.common.markup import Element, Fields, all_text, children
from chordwise.formats.musicxml.attributes import Attributes, written_pitch
from chordwise.formats.musicxml.harmony import harmony_symbol
from chordwise.formats.musicxml.timing import Clock, common_unit, parts
from chordwise.score import Bar, Score
from chordwise.score.limits import check_staves

_Line: TypeAlias = tuple[int, str]  # a staff of the part, and a voice as the file names it
_Head: TypeAlias = tuple[Time, Time, int, int, _Line, bool]  # a row up to `tied`


@dataclass(slots=True)
class _PartBar:
    key_signature: int
    heads: list[_Head] = field(default_factory=list)
    fermatas: set[tuple[Time, str]] = field(default_factory=set)  # onset and voice


def read_musicxml(root: Element) -> Score:
    draft = Draft(common_unit(root), _title(root))
    software = all_text(root.find("identification/encoding"))
    first_staff = 0
    readers = []
    for bars in parts(root):
        reader = _PartReader(draft, software)
        for index, (measure, music) in enumerate(bars):
            bar = draft.bar(index, measure.get("number", str(index + 1)))
            with in_bar(index):
                reader.read_bar(music, bar)
        reader.add_rows(first_staff)
        first_staff += len(reader.attributes.staves)
        check_staves(first_staff, len(draft.bars))
        readers.append(reader)
    if not readers:
        raise ChordwiseError("the MusicXML file has no parts")
    keeper = min(readers, key=lambda reader: reader.key_rank)
    for bar, part_bar in zip(draft.bars, keeper.bars, strict=False):
        bar.key_signature = part_bar.key_signature
    return draft.finish()


def staff_counts(root: Element) -> list[int]:
    """How many staves each part has, as the Score counts them."""
    counts = []
    for bars in parts(root):
        attributes = Attributes()
        for _, music in bars:
            for element in music.iterchildren("attributes"):
                attributes.update(element)
            for staff in music.iterfind("note/staff"):
                attributes.staff_index(staff.text)
        counts.append(len(attributes.staves))
    return counts


def _title(root: Element) -> str:
    credits = (c for c in root.iterchildren("credit") if c.findtext("credit-type") == "title")
    candidates = [root.find("work/work-title"), root.find("movement-title")]
    candidates += [credit.find("credit-words") for credit in credits]
    return next((text for element in candidates if (text := all_text(element).strip())), "")


class _PartReader:
    """Reads the bars of one part in order."""

    def __init__(self, draft: Draft, software: str) -> None:
        self.draft = draft
        self.by_musescore = "MuseScore" in software
        self.by_finale = "Finale" in software
        self.clock = Clock(draft.unit)
        self.attributes = Attributes()
        self.bars: list[_PartBar] = []
        self.lines: dict[tuple[str | None, str | None], _Line] = {}
        self.uses: Counter[_Line] = Counter()
        self.doubled_voices: set[str] = set()  # names that several staves use at once
        self.tablature: set[int] = set()

    @property
    def key_rank(self) -> tuple[bool, bool]:
        """Lowest for the part whose key signatures are best trusted: pitched and in C."""
        top = self.attributes.staves[0]
        return top.clef in ("percussion", "TAB"), top.fifths != 0

    def read_bar(self, music: Element, bar: DraftBar) -> None:
        attributes = self.attributes
        result = _PartBar(attributes.concert_key)
        starts: dict[tuple[Time, str], int] = {}
        lines = []
        waiting: list[tuple[Time, str | None, str]] = []
        length = bar.length
        for element, tag, onset, duration, fields in self.clock.walk(music):
            if tag == "note":
                line = self._line(fields)
                if not duration:
                    continue
                lines.append(line)
                if waiting:
                    self._share_note(waiting, onset, duration, bar)
                if "chord" not in fields:
                    if starts.setdefault((onset, line[1]), line[0]) != line[0]:
                        self.doubled_voices.add(line[1])
                    if onset + duration > length and not self._is_bar_rest(fields, duration):
                        length = onset + duration
                if "pitch" in fields and "cue" not in fields:
                    self._read_note(element, fields, onset, duration, line, result)
            elif tag == "forward" and not self.by_finale:  # which pads short bars this way
                length = max(length, onset + duration)
            elif tag == "harmony":
                self._read_symbol(element, onset, bar, waiting)
            elif tag == "attributes":
                attributes.update(element)
                if not onset:
                    result.key_signature = attributes.concert_key
                    bar.metre = bar.metre or attributes.metre
        bar.length = length
        bar.metre = bar.metre or attributes.metre
        if not result.heads and 0 < attributes.repeated_bars <= len(self.bars):
            result.heads = self.bars[-attributes.repeated_bars].heads
        self.uses.update(lines)
        self.draft.count_notes(len(result.heads))
        self.bars.append(result)

    def _read_symbol(
        self,
        harmony: Element,
        onset: Time,
        bar: DraftBar,
        waiting: list[tuple[Time, str | None, str]],
    ) -> None:
        staff = self.attributes.staves[self.attributes.staff_index(harmony.findtext("staff"))]
        if symbol := harmony_symbol(harmony, staff.fifths):
            onset += self.clock.offset(harmony)
            bar.symbols.setdefault(onset, symbol)
            waiting.append((onset, harmony.get("default-y"), symbol))

    def _share_note(
        self,
        waiting: list[tuple[Time, str | None, str]],
        onset: Time,
        duration: Time,
        bar: DraftBar,
    ) -> None:
        """Symbols that stand side by side before one note, with no offsets, follow on its beats."""
        if {it[:2] for it in waiting} == {(onset, waiting[0][1])}:
            symbols = list(dict.fromkeys(it[2] for it in waiting))
            beat = Bar(0, 0, "", *self.attributes.metre or (4, 4)).beat_length * self.draft.unit
            for index, symbol in enumerate(symbols):
                share = Fraction(duration * index, len(symbols))
                on_beat = duration > beat * (len(symbols) - 1)
                bar.symbols.setdefault(
                    onset + (ceil(share / beat) * beat if on_beat else share), symbol
                )
        waiting.clear()

    def _is_bar_rest(self, fields: Fields, duration: Time) -> bool:
        """Whether a rest just fills the metre, which exporters also write in a shorter bar."""
        if "rest" not in fields or fields["rest"].get("measure") != "yes":
            return False
        beats, beat_type = self.attributes.metre or (4, 4)
        return duration * beat_type == 4 * beats * self.draft.unit

    def _line(self, fields: Fields) -> _Line:
        names = (
            fields["staff"].text if "staff" in fields else None,
            fields["voice"].text if "voice" in fields else None,
        )
        line = self.lines.get(names)
        if line is None:
            staff = self.attributes.staff_index(names[0])
            line = self.lines[names] = (staff, (names[1] or "1").strip())
        return line

    def _read_note(
        self, note: Element, fields: Fields, onset: Time, duration: Time, line: _Line, bar: _PartBar
    ) -> None:
        staff = self.attributes.staves[line[0]]
        if staff.clef == "percussion":
            return
        if "notehead" in fields and fields["notehead"].text == "slash":
            return
        if staff.clef == "TAB":
            self.tablature.add(line[0])
        tied = False
        if "tie" in fields or "notations" in fields:
            for mark in note.iter("tie", "tied", "fermata"):
                if mark.tag == "fermata":
                    bar.fermatas.add((onset, line[1]))
                elif mark.get("type") in ("stop", "continue"):
                    tied = True
        pitch, fifths = written_pitch(*[(it.tag, it.text) for it in children(fields["pitch"])])
        bar.heads.append(
            (onset, duration, pitch + staff.semitones, fifths + staff.fifths, line, tied)
        )

    def add_rows(self, first_staff: int) -> None:
        """Give the part's notes to the draft, now that each voice's home is known."""
        homes = self._numbered_homes() or self._usual_homes()
        places = {line: (first_staff + staff, voice) for line, (staff, voice) in homes.items()}
        for part_bar, bar in zip(self.bars, self.draft.bars, strict=False):
            fermatas = part_bar.fermatas
            heads = self._undoubled(part_bar.heads) if self.tablature else part_bar.heads
            rows: list[Row] = [
                (onset, duration, pitch, fifths, *places[line], tied, (onset, line[1]) in fermatas)
                for onset, duration, pitch, fifths, line, tied in heads
            ]
            bar.rows += rows

    def _undoubled(self, heads: Sequence[_Head]) -> list[_Head]:
        notated = {(head[0], head[2] % 12) for head in heads if head[4][0] not in self.tablature}
        return [
            head
            for head in heads
            if head[4][0] not in self.tablature or (head[0], head[2] % 12) not in notated
        ]

    def _numbered_homes(self) -> dict[_Line, tuple[int, int]]:
        """MuseScore numbers four voices for each staff; empty if this part does otherwise."""
        homes = {
            str(index + 1): divmod(index, 4) for index in range(4 * len(self.attributes.staves))
        }
        numbered = self.by_musescore and all(voice in homes for _, voice in self.uses)
        if self.doubled_voices or not numbered:
            return {}
        return {line: homes[line[1]] for line in self.uses}

    def _usual_homes(self) -> dict[_Line, tuple[int, int]]:
        """For each line, the staff that holds most of its voice, and the voice's rank there."""
        usual = {voice: staff for (staff, voice), _ in reversed(self.uses.most_common())}
        homes = {
            (staff, voice): (staff if voice in self.doubled_voices else usual[voice], voice)
            for staff, voice in self.uses
        }
        ranks: dict[_Line, int] = {}
        voices_on: Counter[int] = Counter()
        for home in sorted(set(homes.values()), key=lambda home: (len(home[1]), home[1])):
            ranks[home] = voices_on[home[0]]
            voices_on[home[0]] += 1
        return {line: (home[0], ranks[home]) for line, home in homes.items()}
