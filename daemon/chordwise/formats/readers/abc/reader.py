"""ABC to a WrittenScore.

A tune runs from its K: field to a blank line. Each is a piece of its own, and each of its voices
begins with the settings of its header.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from chordwise.formats.common.written import Direction, Staff, WrittenScore
from chordwise.formats.readers.abc.escapes import unescaped
from chordwise.formats.readers.abc.fields import VoiceState
from chordwise.formats.readers.abc.music import VoiceReader
from chordwise.formats.readers.abc.tokens import TOKEN
from chordwise.score.limits import MAX_STAVES, check_count

_Field = tuple[str, str]

_FIELD = re.compile(r"(?![A-Ga-gxz]:[|:])([A-Za-z+]):(.*)")
_COMMENT = re.compile(r"(?<!\\)%.*")
_LIKE_MUSIC = re.compile(r"[A-Ga-gz][,'\d/]* ?:?\|")
_MAX_SHARED = 100  # fields of a file's header, which every tune reads again


def read_abc(text: str) -> WrittenScore:
    score = WrittenScore("ABC")
    shared: list[_Field] | None = None  # the file's header, once it has ended
    header: list[_Field] = []
    tune: _TuneReader | None = None
    for letter, value in _continued(_lines(text)):
        if letter == "X" or (not letter and not value and tune and tune.has_music):
            if shared is None:
                shared = [] if tune else [it for it in header if it[0] in "LMUI"][-_MAX_SHARED:]
            if tune:
                tune.finish()
            tune, header = None, []
        elif tune and letter:
            tune.read_field(letter, value)
        elif tune:
            tune.read_music(value)
        elif letter:
            header.append((letter, value))
            if letter == "K":
                tune = _TuneReader(score, [*(shared or ()), *header])
        elif _LIKE_MUSIC.search(value):
            problem = "music after a blank line or before a K: field belongs to no tune"
            score.draft.warn(problem, max(score.first_bar - 1, 0))
    if tune:
        tune.finish()
    return score


def _lines(text: str) -> Iterator[_Field]:
    """Each field with its letter, and other lines with none. A directive is an I: field."""
    block = False
    for line in map(str.strip, text.split("\n")):
        if line.startswith(("%%begin", "%%end")) or (block and line.startswith("X:")):
            block = line.startswith("%%begin")
        if block:
            continue
        if line.startswith("%%"):
            yield "I", _COMMENT.sub("", line[2:])
        elif field := _FIELD.match(line):
            yield field[1], _COMMENT.sub("", field[2]).strip()
        elif not line.startswith("%"):
            yield "", line


def _continued(lines: Iterable[_Field]) -> Iterator[_Field]:
    """A +: field goes on with the field before it."""
    groups: list[tuple[str, list[str]]] = []
    for letter, value in lines:
        if letter == "+" and groups and groups[-1][0]:
            groups[-1][1].append(value)
        else:
            groups.append((letter, [value]))
    for letter, values in groups:
        value = " ".join(values)
        yield letter, unescaped(value) if letter in ("T", "C", "w") else value


class _TuneReader:
    def __init__(self, score: WrittenScore, header: Iterable[_Field]) -> None:
        self.score = score
        self.settings = VoiceState()
        self.voices: dict[str, VoiceReader] = {}
        self.declared: dict[str, list[str]] = {}  # the V: fields of the header
        self.current: VoiceReader | None = None
        self.symbols: dict[str, str] = {}
        self.layout = ""  # of %%score
        self.tempo = ""
        self.part_starts: dict[str, int] = {}
        self.new_part: int | None = None  # its first bar, until its music begins
        self.common_start = score.first_bar  # of the last part that all voices begin together
        for letter, value in header:
            if letter == "V":
                self.declared.setdefault(_voice_name(value), []).append(value)
            elif letter != "P":
                self.read_field(letter, value)
        if self.settings.metre:
            self.settings.settle_unit()

    @property
    def has_music(self) -> bool:
        return len(self.score.draft.bars) > self.score.first_bar

    def read_field(self, letter: str, value: str) -> None:
        score, voice = self.score, self.current
        if letter == "V":
            self._switch(_voice_name(value)).settings.read_field(letter, value, self._warn)
        elif letter == "T" and not voice:
            score.draft.title = score.draft.title or value
        elif letter == "C" and not voice:
            score.composer = score.composer or value
        elif letter == "Q" and not voice:
            self.tempo = " ".join(re.findall(r'"([^"]*)"', value))
        elif letter == "w" and voice:
            voice.lyrics.read_line(value)
        elif letter == "s" and '"' in value:
            self._warn("the chord symbols of an s: line are left out")
        elif letter == "U":
            symbol, _, meaning = value.partition("=")
            self.symbols[symbol.strip()] = meaning.strip()
        elif letter == "P":
            reached = max(len(score.draft.bars), score.first_bar)
            self.new_part = self.part_starts.setdefault(value, reached)
        elif letter == "I" and value.startswith(("score ", "staves ")):
            self.layout = value.partition(" ")[2]
        else:
            (voice.settings if voice else self.settings).read_field(letter, value, self._warn)

    def read_music(self, line: str) -> None:
        for token in TOKEN.finditer(line):
            if token[0] == "%":
                break
            if token.lastgroup == "field":
                self.read_field(token[0][1], token[0][3:-1].strip())
            elif token.lastgroup != "nothing":
                self.new_part = None
                (self.current or self._switch(next(iter(self.declared), "1"))).read(token)
        if self.current:
            self.current.end_line()

    def finish(self) -> None:
        for voice in self.voices.values():
            voice.end_bar()
            voice.staff.name = voice.settings.name
        groups = list(self._staves())
        if groups and self.tempo:
            groups[0][0].directions[self.score.first_bar].append(Direction(0, "words", self.tempo))
        self.score.end_piece(groups)

    def _warn(self, problem: str) -> None:
        self.score.draft.warn(problem, self.current.index if self.current else self.score.first_bar)

    def _switch(self, name: str) -> VoiceReader:
        """A P: field just before a V: field begins a part for all voices, also for new ones."""
        if name not in self.voices:
            check_count(len(self.voices) + 1, MAX_STAVES, "voices")
            self.voices[name] = VoiceReader(self.score, replace(self.settings), self.symbols)
            for value in self.declared.get(name, ()):
                self.voices[name].settings.read_field("V", value, self._warn)
        if self.new_part is not None:
            self.common_start = self.new_part
        voice = self.current = self.voices[name]
        if voice.index < self.common_start:
            voice.end_bar()
            voice.index = self.common_start
        return voice

    def _staves(self) -> Iterator[list[Staff]]:
        """The voices that have music, in the order of %%score, whose brackets share a staff."""
        listed = re.findall(r"\([^()]*\)|\w+", self.layout)
        waiting = {name: it.staff for name, it in self.voices.items() if it.staff.bars}
        groups = [re.findall(r"\w+", group) for group in listed]
        for names in [*groups, *([name] for name in [*self.declared, *self.voices])]:
            if staves := [waiting.pop(name) for name in names if name in waiting]:
                yield staves


def _voice_name(value: str) -> str:
    return "".join(value.split()[:1])
