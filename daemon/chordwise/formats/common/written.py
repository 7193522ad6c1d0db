"""A score as kern, MEI or ABC writes it: voices of notes and rests, with their words and marks.

It gives both the Score and the MusicXML that takes the labels, so that the two cannot differ.
Pitches are concert pitches, and marks have their names in MusicXML.
"""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from chordwise.errors import ChordwiseError
from chordwise.formats.common.draft import Draft, DraftBar, Time, exact
from chordwise.formats.common.symbols import read_after
from chordwise.score import Score, limits
from chordwise.theory.pitch import LETTERS, alteration, pitch_class, spell
from chordwise.theory.symbols import NO_CHORD, read_symbol

QUARTER = 6720
WHOLE = 4 * QUARTER
MAX_DIGITS = 5  # of a length, a metre or a count

DYNAMIC = re.compile(r"p{1,5}|f{1,5}|m[fp]|sfz?|s?fp|fz|rfz?")
_GERMAN = re.compile(r"(^\(?|/)([A-G]is|[CDG]es)|^\(?H.|/H")
_WORD_OF_SYLLABLES = re.compile(r"Solo|Sim\b")
_GERMAN_IN_FLAT_KEYS = re.compile(r"[AE]s(?!u)")  # elsewhere it may be short for sus


@dataclass(slots=True)
class Head:
    pitch: int
    fifths: int
    tied: bool = False  # held over from an earlier head
    ties_on: bool = False
    implied: bool = False  # it states no accidental, so that a tie can bring it one
    silent: bool = False  # percussion, a cue or a rhythm slash

    @classmethod
    def named(cls, letter: str, sharps: int, octave: int) -> "Head":
        natural = spell(letter, 0)
        return cls(12 * (octave + 1) + pitch_class(natural) + sharps, natural + 7 * sharps)

    @property
    def natural(self) -> int:
        """The pitch of its line or space."""
        return self.pitch - alteration(self.fifths)

    def transpose(self, semitones: int, fifths: int) -> None:
        self.pitch += semitones
        self.fifths += fifths


@dataclass(slots=True)
class Event:
    """A note or chord, or without heads a rest. A grace note's duration takes no time."""

    onset: Time
    duration: Time
    heads: list[Head]
    grace: bool = False
    hidden: bool = False
    marks: list[str] = field(default_factory=list)
    lyrics: dict[int, str] = field(default_factory=dict)  # by verse; "-" ends an unfinished word


class Direction(NamedTuple):
    """The text of a clef is its sign, line and octaves: ``G2``, ``G2-1``, ``percussion``."""

    onset: Time
    kind: Literal["clef", "words", "dynamics"]
    text: str


class _Typed(NamedTuple):
    """A text that may be a chord symbol, which only all of a piece's texts can settle."""

    readings: Sequence[str]
    words: Direction
    directions: list[Direction]  # of its staff and bar
    bar: DraftBar
    fifths: int


@dataclass(slots=True, eq=False)
class Staff:
    """The events of each voice, and the directions, by the index of their bar."""

    name: str = ""
    bars: dict[int, dict[Hashable, list[Event]]] = field(default_factory=lambda: defaultdict(dict))
    directions: dict[int, list[Direction]] = field(default_factory=lambda: defaultdict(list))


class WrittenScore:
    """A reader fills the bars of `draft` and its own staves, and hands those in piece by piece."""

    def __init__(self, format_name: str) -> None:
        self.format_name = format_name
        self.draft = Draft(QUARTER)
        self.composer = ""
        self.staves: list[Staff] = []
        self.repeat_starts: set[int] = set()
        self.repeat_ends: set[int] = set()
        self.endings: dict[int, str] = {}  # the number over each bar of a first or later ending
        self.first_bar = 0  # of the piece being read
        self._typed: list[_Typed] = []  # its texts that may be symbols

    def bar(self, index: int) -> DraftBar:
        """The bar at an index, with any that are missing before it."""
        limits.check_count(index + 1, limits.MAX_BARS, "bars")
        while len(self.draft.bars) <= index:
            self.draft.bar(len(self.draft.bars), "")
        return self.draft.bars[index]

    def add(self, event: Event, staff: Staff, bar: int, voice: Hashable) -> None:
        limits.check_count(
            event.onset.denominator, limits.MAX_TICKS_PER_QUARTER, "ticks in a quarter note"
        )
        self.draft.count_notes(len(event.heads) or 1)
        staff.bars[bar].setdefault(voice, []).append(event)

    def add_symbol(
        self, readings: Iterable[str], words: Direction, staff: Staff, bar: int, fifths: int
    ) -> None:
        """A text is the first of its `readings` that is a chord symbol, or else its `words`.

        One in lower case is a bass note or a numeral.
        """
        texts = [it for it in readings if it.lstrip("(/ ")[:1].isupper() and len(it) < 40]
        self._typed.append(_Typed(texts, words, staff.directions[bar], self.bar(bar), fifths))

    def _place_symbols(self) -> None:
        """One H or Fis makes all of a piece's symbols German, in which B is B flat.

        They are solfège if more of them need it than rule it out.
        """
        flats = any((bar.key_signature or 0) < 0 for bar in self.draft.bars[self.first_bar :])
        texts = [text for it in self._typed for text in it.readings]
        names, last = "", NO_CHORD
        if any(_is_german(it, flats=flats) for it in texts):
            names = "german"
        elif len(set(filter(_is_solfege, texts))) > len(set(filter(_is_lettered, texts))):
            names = "solfege"
        self.draft.note_names = names or self.draft.note_names
        for readings, words, directions, bar, fifths in self._typed:
            symbols = (read_after(last, it, names or "english", fifths) for it in readings)
            if symbol := next(filter(None, symbols), None):
                last = bar.symbols.setdefault(words.onset, symbol)
            elif words.text:
                directions.append(words)
        self._typed.clear()

    def end_piece(self, groups: Iterable[Sequence[Staff]]) -> None:
        """Take in a tune or movement. Each group, from the top down, shares one staff."""
        bars = self.draft.bars
        self._place_symbols()
        if len(bars) == self.first_bar:
            return
        for index, group in enumerate(groups):
            limits.check_staves(index + 1, len(bars))
            if index == len(self.staves):
                self.staves.append(Staff(group[0].name))
            self._merge(group, index)
        opening = bars[self.first_bar]
        opening.metre = opening.metre or (4, 4)
        opening.key_signature = opening.key_signature or 0
        _number_bars(bars[self.first_bar :])
        if self.first_bar:
            bars[self.first_bar - 1].line = "section"
        self.first_bar = len(bars)

    def finish(self) -> Score:
        if not self.draft.bars or not self.staves:
            causes = "".join(f": {problem}" for problem in list(self.draft.warnings)[:1])
            raise ChordwiseError(f"no music was found in the {self.format_name}{causes}")
        limits.check_staves(len(self.staves), len(self.draft.bars))
        return self.draft.finish()

    def _merge(self, group: Sequence[Staff], index: int) -> None:
        staff = self.staves[index]
        first_voice = 0
        for member in group:
            _complete_ties(member)
            numbers: dict[Hashable, int] = {}
            for bar, voices in sorted(member.bars.items()):
                for name, events in voices.items():
                    voice = numbers.setdefault(name, first_voice + len(numbers))
                    staff.bars[bar][voice] = events
                    self.bar(bar).rows += [
                        (it.onset, it.duration, head.pitch, head.fifths, index, voice, head.tied,
                         "fermata" in it.marks)
                        for it in events
                        if not it.grace
                        for head in it.heads
                        if not head.silent
                    ]  # fmt: skip
            first_voice += len(numbers)
            for bar, directions in member.directions.items():
                shown = (it for it in directions if it.kind != "clef" or member is group[0])
                staff.directions[bar] += shown


def bar_length(metre: tuple[int, int] | None) -> Time:
    beats, beat_type = metre or (4, 4)
    return exact(beats * WHOLE, beat_type)


def dotted(duration: Time, dots: int) -> Time:
    dots = min(dots, 8)
    return exact(duration * (2 ** (dots + 1) - 1), 2**dots) if dots else duration


def key_accidentals(signature: int) -> dict[str, int]:
    """The sharps of each letter under a key signature.

    >>> key_accidentals(-2)
    {'F': 0, 'C': 0, 'G': 0, 'D': 0, 'A': 0, 'E': -1, 'B': -1}
    """
    return {letter: (signature - index + 6) // 7 for index, letter in enumerate(LETTERS)}


def read_count(digits: str) -> int:
    """A number in a length, a metre or the like."""
    if len(digits) > MAX_DIGITS:
        raise ChordwiseError(f"too large: {digits[:20]} is no length, metre or count")
    return int(digits)


def read_metre(text: str) -> tuple[int, int] | None:
    """The first time signature in a text.

    >>> read_metre("(2+3)/8"), read_metre("none")
    ((5, 8), None)
    """
    match = re.search(r"(\d[\d+ ]*)\)? */ *(\d+)", text[:60])
    if match is None:
        return None
    metre = sum(map(read_count, re.findall(r"\d+", match[1]))), read_count(match[2])
    return metre if all(metre) else None


def _complete_ties(staff: Staff) -> None:
    """Mark the far end of each tie, and give it the accidental of the near end."""
    in_voice: dict[Hashable, dict[int, Head]] = {}  # ties from the last chord, by line or space
    on_staff: dict[int, Head] = {}
    for _, voices in sorted(staff.bars.items()):
        for voice, events in voices.items():
            onset, arriving = None, {}
            for event in events:
                if event.grace:
                    continue
                if event.onset != onset:  # a chord of unequal lengths is several events
                    onset, arriving = event.onset, in_voice.get(voice, {})
                    in_voice[voice] = {}
                for head in event.heads:
                    if arriving or head.tied:
                        _hold(head, arriving.get(head.natural), on_staff.get(head.natural))
                    if head.ties_on:
                        in_voice[voice][head.natural] = on_staff[head.natural] = head


def _hold(head: Head, in_voice: Head | None, on_staff: Head | None) -> None:
    start = in_voice or (on_staff if head.tied else None)
    if start and (head.implied or head.pitch == start.pitch):
        head.pitch, head.fifths, head.tied = start.pitch, start.fifths, True


def _is_german(typed: str, *, flats: bool = False) -> bool:
    """A lone H may be a rehearsal letter."""
    telling = _GERMAN.search(typed) or (flats and _GERMAN_IN_FLAT_KEYS.match(typed))
    return bool(telling and read_symbol(typed, "german"))


def _is_solfege(typed: str) -> bool:
    """``Do`` may be D diminished, and ``Solo`` and ``Sim.`` are words, so they tell nothing."""
    if _WORD_OF_SYLLABLES.match(typed):
        return False
    return read_symbol(typed) is None and read_symbol(typed, "solfege") is not None


def _is_lettered(typed: str) -> bool:
    return not typed.startswith(("Do", "Fa")) and read_symbol(typed) is not None


def _number_bars(bars: Sequence[DraftBar]) -> None:
    """Number those that have no number. A pickup is 0, and the halves of a split bar share one."""
    number, metre = 0, None
    room: Time = 0  # what the bar before lacked
    for index, bar in enumerate(bars):
        metre = bar.metre or metre
        missing = bar_length(metre) - bar.length if bar.length else 0
        upbeat = missing > 0 and (bar.length == room if index else len(bars) > 1)
        printed = re.match(r"\d{1,9}", bar.number)
        number = int(printed[0]) if printed else number + (not upbeat)
        bar.number = bar.number or str(number)
        room = 0 if upbeat else missing
