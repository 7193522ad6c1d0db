"""Humdrum kern to a WrittenScore.

Each line is a moment and each column a spine, which may split, join, swap, begin and end anywhere.
Kern is at sounding pitch with every accidental stated, so ``*ITr`` and ``*8va`` change no note.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count, groupby

from chordwise.errors import ChordwiseError
from chordwise.formats.common.draft import Time
from chordwise.formats.common.written import (
    DYNAMIC,
    QUARTER,
    Direction,
    Event,
    Staff,
    WrittenScore,
    read_count,
    read_metre,
)
from chordwise.formats.readers.kern.notes import parse_note
from chordwise.score import limits

_COLUMN = re.compile(r"[^\t]+")
_CLEF = re.compile(r"\*clef([GFC])([v^]?)([1-5])")
_WORDS = re.compile(r"!LO:TX:(?:.*:)?t=([^:]+)")
_LYRICS = ("**text", "**silbe")


@dataclass(slots=True)
class _Spine:
    kind: str = ""  # as ``**kern``
    staff: Staff | None = None  # for kern
    voice: int = 0
    end: Time | None = None  # of its last note, from the start of the bar
    drums: bool = False
    ossia: bool = False


def read_kern(text: str) -> WrittenScore:
    score = WrittenScore("kern")
    piece = _PieceReader(score)
    for number, line in enumerate(text.split("\n"), 1):
        line = line.strip()
        if line.startswith("!!"):
            piece.read_record(line)
        elif line and (piece.spines or line.startswith("**")):
            try:
                piece.read_line([column.strip() for column in _COLUMN.findall(line)])
            except ChordwiseError as error:
                raise ChordwiseError(f"{error} (line {number})") from None
            if not piece.spines:
                piece.finish()
                piece = _PieceReader(score)
        elif "\t" in line and not line.startswith("!"):
            piece.warn("columns outside any spine were left out")
    if piece.spines:
        piece.warn("the kern does not end with *-, so it may be cut short")
        piece.finish()
    return score


class _PieceReader:
    """Reads the lines from ``**kern`` to ``*-``."""

    def __init__(self, score: WrittenScore) -> None:
        self.score = score
        self.spines: list[_Spine] = []
        self.staves: list[Staff] = []  # from the bottom up
        self.staff_numbers: dict[Staff, int] = {}
        self.index = score.first_bar - 1
        self.coming: str | None = ""  # the number of the bar that the next note opens, if it does
        self.now: Time = 0
        self.moved_on = False  # whether a note of any length began at `now`
        self.metre: tuple[int, int] | None = None
        self.key_signature: int | None = None
        self.ending = ""
        self.waiting: list[tuple[Staff, Direction]] = []  # for the next line of notes
        self.tempo = ""

    def warn(self, problem: str) -> None:
        self.score.draft.warn(problem, max(self.index, 0))

    def read_record(self, line: str) -> None:
        name, _, value = (part.strip() for part in line.lstrip("!").partition(":"))
        if name.startswith("OTL"):
            self.score.draft.title = self.score.draft.title or value
        elif name == "COM":
            self.score.composer = self.score.composer or value
        elif name == "OMD" and not self.spines:
            self.tempo = value

    def read_line(self, tokens: Sequence[str]) -> None:
        if not self.spines:
            if re.search(r" \*\*", tokens[0]):
                raise ChordwiseError("the kern has spaces between its spines, where tabs belong")
            self.spines = [_Spine() for _ in tokens]
        limits.check_count(len(self.spines), limits.MAX_STAVES, "spines")
        if tokens[0].startswith("!"):
            for spine, token in zip(self.spines, tokens, strict=False):
                if spine.staff and (words := _WORDS.match(token)):
                    self.waiting.append((spine.staff, Direction(0, "words", words[1])))
        elif tokens[0].startswith("="):
            self._read_bar_line(tokens[0])
        elif len(tokens) != len(self.spines):
            raise ChordwiseError(
                f"the kern has {len(tokens)} columns where {len(self.spines)} spines are open"
            )
        elif tokens[0].startswith("*"):
            for spine, token in zip(self.spines, tokens, strict=True):
                self._interpret(spine, token)
            self.spines = list(_rearranged(self.spines, tokens))
        else:
            self._read_notes(tokens)

    def finish(self) -> None:
        numbered = len(self.staff_numbers) == len(self.staves)
        staves = self.staves[::-1]
        place = self.staff_numbers if numbered else dict(zip(staves, count()))
        staves.sort(key=place.__getitem__)
        self.score.end_piece([*group] for _, group in groupby(staves, place.get))

    def _interpret(self, spine: _Spine, token: str) -> None:
        if token.startswith("**"):
            spine.kind = token
            if token == "**kern":
                spine.staff = Staff()
                self.staves.append(spine.staff)
            elif token == "**mens":
                self.warn("mensural notation (**mens) is not read")
        if spine.staff is None or token == "*":
            return
        if token.startswith("*k["):
            if self.key_signature is None or spine.staff is self.staves[-1]:
                self.key_signature = token.count("#") - token.count("-")
        elif token.startswith("*M") and (metre := read_metre(token)):
            self.metre = metre
        elif number := re.match(r"\*staff(\d+)", token):
            self.staff_numbers.setdefault(spine.staff, read_count(number[1]))
        elif token.startswith('*I"'):
            spine.staff.name = token[3:]
        elif token.startswith("*>") and "[" not in token:
            ending = re.fullmatch(r"\*>\D+(\d)", token)
            self.ending = ending[1] if ending else ""
        elif token.startswith(("*S/", "*S-", "*Xstrophe")):
            spine.ossia = token == "*S/ossia"
        elif token.startswith("*clef"):
            spine.drums = token.startswith("*clefX")
            clef = _CLEF.match(token)
            if clef or spine.drums:
                octave = {"": "", "v": "-1", "^": "+1"}[clef[2]] if clef else ""
                text = f"{clef[1]}{clef[3]}{octave}" if clef else "percussion"
                self.waiting.append((spine.staff, Direction(0, "clef", text)))

    def _read_bar_line(self, token: str) -> None:
        number = re.match(r"=+(\d+[a-z]?)", token)
        self.coming = number[1] if number else self.coming or ""
        if token.rstrip(";").endswith(":"):
            self.score.repeat_starts.add(self.index + 1)
        if self.index < self.score.first_bar:
            return
        if ":|" in token or ":!" in token:
            self.score.repeat_ends.add(self.index)
        if token.startswith("==") or ("|!" in token and ":" not in token):
            self.score.bar(self.index).line = "final"
        elif "||" in token and ":" not in token:
            self.score.bar(self.index).line = "double"

    def _read_notes(self, tokens: Sequence[str]) -> None:
        pairs = list(zip(self.spines, tokens, strict=True))
        starting = [spine for spine, token in pairs if spine.staff and token != "."]
        if starting:
            self._advance(starting)
        staff, event, verse = None, None, 0
        for spine, token in pairs:
            if spine.staff:
                staff, verse = spine.staff, 0
                event = None if token == "." else self._read_chord(spine, staff, token)
            elif spine.kind in _LYRICS:
                verse += 1
                if event and token != ".":
                    event.lyrics[verse] = token.lstrip("-")
            elif spine.kind == "**dynam" and staff and DYNAMIC.fullmatch(token.strip("<>[]() ")):
                self.waiting.append((staff, Direction(0, "dynamics", token.strip("<>[]() "))))
        if starting:
            for staff, direction in self.waiting:
                staff.directions[self.index].append(direction._replace(onset=self.now))
            self.waiting.clear()

    def _advance(self, starting: Sequence[_Spine]) -> None:
        """Move to where the last notes of these spines end, and into a new bar if one is due."""
        ends = {spine.end for spine in starting if spine.end is not None}
        now = max(ends, default=self.now)
        if now <= self.now:
            later = (it.end for it in self.spines if it.end is not None and it.end > self.now)
            now = min(later, default=self.now) if self.moved_on else self.now
        if ends - {now}:
            self.warn("the rhythms of the spines do not agree")
        self.now, self.moved_on = now, False
        if self.coming is not None:
            self._open_bar(self.coming)

    def _open_bar(self, number: str) -> None:
        if self.now or self.index < self.score.first_bar:
            if self.now:
                self.score.bar(self.index).length = self.now
            elif self.tempo:
                self.waiting.append((self.staves[-1], Direction(0, "words", self.tempo)))
            self.index += 1
        for spine in self.spines:
            if spine.end is not None:
                spine.end -= self.now
        bar = self.score.bar(self.index)
        bar.number, bar.metre, bar.key_signature = number, self.metre, self.key_signature
        if self.ending:
            self.score.endings[self.index] = self.ending
        self.now, self.coming = 0, None

    def _read_chord(self, spine: _Spine, staff: Staff, token: str) -> Event | None:
        """The first note says when the spine goes on. Notes of other lengths are events apart."""
        events: dict[Time, Event] = {}
        for text in token.split():
            note = parse_note(text)
            if note is None:
                self.warn(f"{text[:20]!r} is neither a note nor a rest, and was left out")
                continue
            duration = note.duration or next(iter(events), None)
            if duration is None and not note.grace:
                self.warn("a note without a length was read as a quarter")
            duration = duration or (QUARTER // 2 if note.grace else QUARTER)
            grace = note.grace or (bool(events) and next(iter(events.values())).grace)
            event = events.setdefault(duration, Event(self.now, duration, [], grace, "yy" in text))
            event.marks += note.marks
            if note.head:
                event.heads.append(replace(note.head, silent=note.head.silent or spine.drums))
        for event in () if spine.ossia else events.values():
            self.score.add(event, staff, self.index, spine.voice)
        first = next(iter(events.values()), None)
        spine.end = self.now + (0 if first.grace else first.duration) if first else None
        if first and not first.grace:
            self.moved_on = True
            bar = self.score.draft.bars[self.index]
            bar.length = max(bar.length, self.now + first.duration)
        return first


def _rearranged(spines: Sequence[_Spine], tokens: Sequence[str]) -> Iterator[_Spine]:
    """The spines after a line of interpretations."""
    spines = list(spines)
    swapped = [index for index, token in enumerate(tokens) if token == "*x"]
    for left, right in zip(swapped[::2], swapped[1::2], strict=False):
        spines[left], spines[right] = spines[right], spines[left]
    used = {(spine.staff, spine.voice) for spine in spines}
    joined = None
    for spine, token in zip(spines, tokens, strict=True):
        if token == "*v" and joined:
            ends = (it.end for it in (joined, spine) if it.end is not None)
            joined.end, joined.voice = max(ends, default=None), min(joined.voice, spine.voice)
            joined.ossia &= spine.ossia
            continue
        joined = spine if token == "*v" else None
        if token != "*-":
            yield spine
        if token == "*^":
            voice = next(it for it in count() if (spine.staff, it) not in used)
            used.add((spine.staff, voice))
            yield replace(spine, voice=voice, end=None)
        elif token == "*+":
            yield _Spine()
