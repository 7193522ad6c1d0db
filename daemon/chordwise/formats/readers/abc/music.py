"""The music of one ABC voice."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from math import prod

from chordwise.formats.common.draft import Time, exact
from chordwise.formats.common.written import (
    DYNAMIC,
    Direction,
    Event,
    Head,
    Staff,
    WrittenScore,
    bar_length,
    read_count,
)
from chordwise.formats.readers.abc.fields import ACCIDENTALS, VoiceState, read_pitch
from chordwise.formats.readers.abc.lyrics import Lyrics
from chordwise.formats.readers.abc.tokens import DECORATIONS, JUMPS, OTTAVAS, read_length
from chordwise.score.limits import check_count

_MAX_NESTING = 8


@dataclass(slots=True)
class _Tuplet:
    scale: Fraction
    notes_left: int


class VoiceReader:
    """Reads tokens into a staff. `read` hands each to the method named for its kind."""

    def __init__(
        self, score: WrittenScore, settings: VoiceState, symbols: Mapping[str, str]
    ) -> None:
        self.score, self.settings = score, settings
        self.symbols = symbols  # the decorations that U: fields give to letters
        self.staff = Staff()
        self.index = score.first_bar
        self.now: Time = 0
        self.layer = 0  # above 0 in an overlay
        self.length: Time = 0  # of the bar's layers before this one
        self.accidentals: dict[object, int] = {}
        self.ottava = 0
        self.clef = ""
        self.ending = ""
        self.last: Event | None = None
        self.untied: list[Head] = []  # of the last note, until a tie follows it
        self.chord: Event | None = None  # while its bracket is open
        self.in_grace = False
        self.tuplets: list[_Tuplet] = []
        self.broken = Fraction(1)  # what a broken rhythm leaves to the next note
        self.marks: list[str] = []  # for the next note
        self.texts: list[str] = []
        self.lyrics = Lyrics()

    def warn(self, problem: str) -> None:
        self.score.draft.warn(problem, self.index)

    def read(self, token: re.Match[str]) -> None:
        if token.lastgroup not in ("nothing", "line_break"):
            method: Callable[[re.Match[str]], None] = getattr(self, f"_{token.lastgroup}")
            method(token)

    def end_line(self) -> None:
        if self.chord or self.in_grace:
            self.warn("a chord or a group of grace notes is not closed")
            self._close_chord("")
            self.in_grace = False

    def end_bar(self) -> None:
        self.end_line()
        self.accidentals.clear()
        if length := max(self.length, self.now):
            bar = self.score.bar(self.index)
            if bar.length not in (0, length):
                self.warn("the voices differ in the length of a bar")
            bar.length = max(bar.length, length)
            self.index += 1
            self.lyrics.waiting.append(None)
        self.now = self.length = self.layer = 0

    def _note(self, token: re.Match[str]) -> None:
        head, length = self._head(token), self._duration(token["length"])
        if self.chord is None:
            self._place(Event(0, length, [head]))
        else:
            self.chord.heads.append(head)
            self.chord.duration = self.chord.duration or length

    def _head(self, token: re.Match[str]) -> Head:
        settings, letter, sign = self.settings, token["letter"], token["sign"]
        head = read_pitch(letter, token["octaves"], 0)
        reach = head.pitch if settings.propagation == "octave" else letter.upper()
        if sign:
            sharps = round(ACCIDENTALS[sign] * (read_length(token["part"] or "") or 1))
            if settings.propagation != "not":
                self.accidentals[reach] = sharps
        else:
            sharps = self.accidentals.get(reach, settings.accidentals[letter.upper()])
        semitones, fifths = settings.interval
        octaves = settings.octaves + settings.clef_octaves + self.ottava
        head.transpose(sharps + semitones + 12 * octaves, 7 * sharps + fifths)
        head.implied, head.silent = not sign, settings.drums
        return head

    def _duration(self, length: str) -> Time:
        self.settings.settle_unit()
        multiple = read_length(length)
        if not multiple:
            self.warn(f"the length {length} was not understood")
        return _scaled(self.settings.unit, multiple or 1)

    def _rest(self, token: re.Match[str]) -> None:
        length = self._duration(token[0][1:])
        if self.chord is None:
            self._place(Event(0, length, [], hidden=token[0][0] == "x"))
        else:
            self.chord.duration = self.chord.duration or length

    def _bars(self, token: re.Match[str]) -> None:
        if self.now:
            self.end_bar()
        self._enter_bar()
        self._place_texts()
        self.index += max(read_count(token[0][1:] or "1"), 1) - 1
        self._place(Event(0, bar_length(self.settings.metre), []))

    def _chord(self, token: re.Match[str]) -> None:
        if self.chord is None and token[0] in "[+":
            self.chord = Event(0, 0, [])
        elif self.chord is not None and token[0] != "[":
            self._close_chord(token[0][1:])
        elif token[0] != "]":
            self._unknown(token)

    def _close_chord(self, length: str) -> None:
        chord, self.chord = self.chord, None
        if chord and chord.duration:
            chord.duration = _scaled(chord.duration, read_length(length) or 1)
            self._place(chord)

    def _place(self, event: Event) -> None:
        self._enter_bar()
        event.onset, event.grace = self.now, self.in_grace
        self.score.add(event, self.staff, self.index, self.layer)
        if event.grace:
            return
        if self.tuplets or self.broken != 1:
            scale = self.broken * prod(tuplet.scale for tuplet in self.tuplets)
            event.duration, self.broken = _scaled(event.duration, scale), Fraction(1)
            for tuplet in self.tuplets:
                tuplet.notes_left -= 1
            self.tuplets = [tuplet for tuplet in self.tuplets if tuplet.notes_left > 0]
        self._place_texts()
        event.marks, self.marks = self.marks, []
        self.now += event.duration
        self.last, self.untied = event, event.heads
        if event.heads and not self.layer:
            self.lyrics.waiting.append(event)

    def _enter_bar(self) -> None:
        bar, settings = self.score.bar(self.index), self.settings
        if not self.now:
            bar.metre = bar.metre or settings.metre
            if bar.key_signature is None and not settings.drums:
                bar.key_signature = settings.key_signature + settings.interval[1]
            if self.ending:
                self.score.endings[self.index] = self.ending
        if self.clef != settings.clef:
            self.clef = settings.clef
            self.staff.directions[self.index].append(Direction(self.now, "clef", self.clef))

    def _text(self, token: re.Match[str]) -> None:
        self.texts.append(token[0][1:-1].strip())

    def _place_texts(self) -> None:
        for text in self.texts:
            self._place_text(text)
        self.texts = []

    def _place_text(self, text: str) -> None:
        """Of alternative chords, as in ``G(Em)`` or ``G;Em``, the first counts."""
        symbol = re.sub(r"(/[a-g])\+$", r"\1#", text)  # an old way to write a sharp bass
        readings = (symbol, re.split(r";|\\n|\((?=[A-G])", symbol)[0])
        words = Direction(self.now, "words", re.sub(r"^([\^_<>]|@[-\d.,]*)", "", text).strip())
        self.score.add_symbol(readings, words, self.staff, self.index, self.settings.interval[1])

    def _decoration(self, token: re.Match[str]) -> None:
        name = self.symbols.get(token[0], token[0]).strip("!+")
        if name in DECORATIONS:
            self.marks.append(DECORATIONS[name])
        elif name[:-1] in OTTAVAS:
            self.ottava = OTTAVAS[name[:-1]] if name.endswith("(") else 0
        elif DYNAMIC.fullmatch(name) and len(token[0]) > 1:
            self.staff.directions[self.index].append(Direction(self.now, "dynamics", name))
        elif name in JUMPS or name.startswith(("D.C.", "D.S.", "fine")):
            words = Direction(self.now, "words", JUMPS.get(name, name))
            self.staff.directions[self.index].append(words)  # now, as a bar line may follow

    def _bar(self, token: re.Match[str]) -> None:
        line = token[0].lstrip(".")
        self.end_bar()
        if line.endswith(":"):
            self.score.repeat_starts.add(self.index)
        if line not in ("|", "[|]"):
            self.ending = ""
        if self.index > self.score.first_bar:
            if line.startswith(":"):
                self.score.repeat_ends.add(self.index - 1)
            elif line in ("||", "[|", "|]"):
                self.score.bar(self.index - 1).line = "final" if line == "|]" else "double"

    def _ending(self, token: re.Match[str]) -> None:
        self.ending = token[0].strip("[.,-")

    def _tuplet(self, token: re.Match[str]) -> None:
        if self.in_grace:
            return
        given = [read_count(it or "0") for it in f"{token[0][1:]}::".split(":")]
        notes, beats = given[0] or 1, (self.settings.metre or (4, 4))[0]
        compound = beats > 3 and beats % 3 == 0
        usual = {2: 3, 3: 2, 4: 3, 6: 2, 8: 3}.get(notes, 3 if compound else 2)
        self.tuplets.append(_Tuplet(Fraction(given[1] or usual, notes), given[2] or notes))
        check_count(len(self.tuplets), _MAX_NESTING, "tuplets within one another")

    def _broken(self, token: re.Match[str]) -> None:
        if self.in_grace:
            return
        if self.last is None or not self.now or self.chord or self.broken != 1:
            self._unknown(token)
            return
        short = Fraction(1, 2 ** len(token[0]))
        first, self.broken = (2 - short, short) if ">" in token[0] else (short, 2 - short)
        self.last.duration = _scaled(self.last.duration, first)
        self.now = self.last.onset + self.last.duration

    def _tie(self, _: re.Match[str]) -> None:
        if not self.in_grace:
            for head in self.chord.heads[-1:] if self.chord else self.untied:
                head.ties_on = True
            self.untied = []

    def _slur(self, token: re.Match[str]) -> None:
        if token[0] == "(":
            self.marks.append("slur-start")
        elif self.last:
            self.last.marks.append("slur-stop")

    def _grace(self, token: re.Match[str]) -> None:
        self.in_grace = token[0] != "}"

    def _overlay(self, _: re.Match[str]) -> None:
        self.length, self.now = max(self.length, self.now), 0
        self.layer += 1

    def _unknown(self, token: re.Match[str]) -> None:
        self.warn(f"{token[0][:20]!r} was not understood, and was left out")


def _scaled(duration: Time, scale: Time) -> Time:
    return exact(duration * scale.numerator, scale.denominator)
