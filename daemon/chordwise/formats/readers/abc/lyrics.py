"""ABC's w: lines, which give a syllable to each note."""

import re

from chordwise.formats.common.written import Event

_SYLLABLE = re.compile(r"(?:\\-|[^\s\-_*|])+-?|[-_*|]")


class Lyrics:
    """A line goes under the notes of its voice since the last line, or is their next verse."""

    def __init__(self) -> None:
        self.waiting: list[Event | None] = []  # None for a bar line
        self.sung: list[Event | None] = []
        self.verse = 0

    def read_line(self, line: str) -> None:
        if any(self.waiting):
            self.sung, self.verse = self.waiting, 0
        self.waiting = []
        self.verse += 1
        places = iter(self.sung)
        for syllable in _SYLLABLE.findall(line.rstrip("\\")):
            if syllable == "|":
                all(places)  # up to the next bar line
            elif (note := next(filter(None, places), None)) and syllable not in ("-", "_", "*"):
                note.lyrics[self.verse] = syllable.replace("~", " ").replace("\\-", "-")
