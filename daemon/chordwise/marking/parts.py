"""An exercise in parts: its voices with its harmonies, and the ways that rules go through it."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from chordwise.marking.harmony import VoicedChord
from chordwise.marking.notes import Finding, LineNote, Moment
from chordwise.marking.voices import Voices


@dataclass(frozen=True, slots=True)
class Move:
    """A voice going from one note to another."""

    start: LineNote
    end: LineNote

    @property
    def semitones(self) -> int:
        return self.end.pitch - self.start.pitch

    @property
    def steps(self) -> int:
        return self.start.steps_to(self.end)

    def __str__(self) -> str:
        return f"{self.start} to {self.end}"


class PartWriting:
    """Moments and voices are given by their indices, and voice 0 is the soprano."""

    def __init__(
        self,
        moments: Sequence[Moment],
        voices: Voices,
        harmonies: Sequence[VoicedChord],
        half_cadences: Collection[int],
    ) -> None:
        self.moments = moments
        self.names = voices.names
        self.voicings = voices.voicings
        self.keyboard = voices.keyboard
        self.harmonies = harmonies
        self.harmony_at = [harmony for harmony in harmonies for _ in harmony.moments]
        self.half_cadences = half_cadences  # their ticks
        self.voices = range(len(self.names))
        self.outer = (0, self.voices[-1])

    def finding(
        self, index: int, voices: Sequence[int], notes: Sequence[LineNote], brief: str, message: str
    ) -> Finding:
        names = [self.names[voice] for voice in voices]
        return Finding(self.moments[index].onset, message, brief, notes, names)

    def chords(self) -> Iterator[int]:
        """The moments at which a harmony begins or is struck again."""
        for index, moment in enumerate(self.moments):
            together = moment.is_block_chord or moment.struck == len(self.voices)
            if together or self.harmony_at[index].moments[0] == index:
                yield index

    def arrival(self, harmony: VoicedChord, voices: Sequence[int]) -> int:
        """The first moment at which these voices all sing notes of a chord, or else its start."""
        for index in harmony.moments:
            notes = (self.voicings[index][voice] for voice in voices)
            if all(note is None or harmony.has(note) for note in notes):
                return index
        return harmony.moments[0]

    def move(self, voice: int, index: int) -> Move | None:
        """How a voice reaches a moment, unless a rest or the end of a phrase comes between."""
        start, end = (self.voicings[index - 1][voice], self.voicings[index][voice])
        if not (index and start and end) or start.end < end.onset:
            return None
        paused = any(it.ends_phrase and it.end <= end.onset for it in self.moments[index - 1].notes)
        return None if paused else Move(start, end)

    def root_changes(self) -> Iterator[tuple[VoicedChord, VoicedChord]]:
        for one, two in pairwise(self.harmonies):
            if (one.chord.root - two.chord.root) % 12:
                yield one, two

    def resolution(
        self, voice: int, one: VoicedChord, two: VoicedChord
    ) -> tuple[LineNote, list[LineNote]] | None:
        """A voice's last note of one chord, and what it sings until it has a note of the next."""
        own = [note for index in one.moments if (note := self.voicings[index][voice])]
        last = next(filter(one.has, reversed(own)), None)
        if last is None or self.move(voice, two.moments[0]) is None:
            return None
        path = [note for note in own if note.onset > last.onset]
        for note in filter(None, (self.voicings[index][voice] for index in two.moments)):
            path.append(note)
            if two.has(note):
                break
        return last, path

    def length(self, harmony: VoicedChord) -> int:
        last = self.moments[harmony.moments[-1]]
        return min(note.end for note in last.notes) - self.moments[harmony.moments[0]].onset
