"""A score as the rules see it: exercises, made of moments, made of notes. Times are in ticks.

Ties are never consulted, because some hosts hide them: a tied note is a note repeated.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from chordwise.commentary.lines import trace_lines
from chordwise.score import Score
from chordwise.score.sections import section_starts
from chordwise.score.slices import slice_score
from chordwise.theory.pitch import alteration, letter_steps, pitch_name


@dataclass(slots=True, eq=False)
class LineNote:
    """A notehead, with its neighbours in its melodic line."""

    onset: int
    end: int
    pitch: int
    fifths: int
    staff: int
    voice: int
    ends_phrase: bool  # by a fermata, at a double or final bar line inside the score, or as a drill
    previous: "LineNote | None" = field(default=None, repr=False)
    following: "LineNote | None" = field(default=None, repr=False)

    @property
    def pitch_class(self) -> int:
        return self.pitch % 12

    @property
    def octave(self) -> int:
        """That of its letter, so that B♯3 is the key of C4."""
        return (self.pitch - alteration(self.fifths)) // 12 - 1

    def steps_to(self, other: "LineNote") -> int:
        """Lines and spaces up to another note: 1 for any rising second, -2 for a falling third."""
        letters = letter_steps(other.fifths) - letter_steps(self.fifths)
        return letters + 7 * (other.octave - self.octave)

    def __str__(self) -> str:
        return f"{tone_name(self.fifths)}{self.octave}"


@dataclass(frozen=True, slots=True)
class Moment:
    """The notes that sound where any note begins, from the bass upwards."""

    onset: int
    notes: tuple[LineNote, ...]
    on_beat: bool

    @property
    def pitch_classes(self) -> frozenset[int]:
        return frozenset(note.pitch_class for note in self.notes)

    @property
    def struck(self) -> int:
        return sum(note.onset == self.onset for note in self.notes)

    @property
    def is_block_chord(self) -> bool:
        """Whether three or more notes begin together, and between beats all of them."""
        return self.struck >= 3 and (self.on_beat or self.struck == len(self.notes))


@dataclass(frozen=True, eq=False)
class Exercise:
    """The music of one of the sections in `chordwise.score.sections`."""

    start: int
    end: int
    moments: Sequence[Moment]
    signature: int  # at its start

    @cached_property
    def onsets(self) -> list[int]:
        return [moment.onset for moment in self.moments]

    @cached_property
    def notes(self) -> list[LineNote]:
        return notes_of(self.moments)

    def between(self, start: int, end: int) -> Sequence[Moment]:
        """The moments from `start` on, with one that began earlier if it still sounds."""
        first = max(bisect_right(self.onsets, start) - 1, 0)
        first += all(note.end <= start for note in self.moments[first].notes)
        return self.moments[first : bisect_left(self.onsets, end)]


@dataclass(frozen=True, slots=True)
class Finding:
    """What a rule has to say, before it is given its place in the bar."""

    onset: int
    message: str
    brief: str = ""
    notes: Sequence[LineNote] = ()
    voices: Sequence[str] = ()


def split_exercises(score: Score) -> Iterator[Exercise]:
    """The exercises that have notes."""
    if not len(score.notes):
        return
    moments = _moments(score)
    onsets = [moment.onset for moment in moments]
    for start, end in pairwise([*section_starts(score), score.end]):
        if own := moments[bisect_left(onsets, start) : bisect_left(onsets, end)]:
            yield Exercise(start, end, own, score.bars[score.bar_index(start)].key_signature)


def notes_of(moments: Sequence[Moment]) -> list[LineNote]:
    """Each note once, in order of time."""
    return list(dict.fromkeys(note for moment in moments for note in moment.notes))


def tone_name(fifths: int) -> str:
    """A note's name as it is printed.

    >>> tone_name(-2), tone_name(6)
    ('B♭', 'F♯')
    """
    return pitch_name(fifths).replace("b", "♭").replace("#", "♯")


def _moments(score: Score) -> list[Moment]:
    rows = score.notes[["onset", "duration", "pitch", "fifths", "staff", "voice", "fermata"]]
    notes = [LineNote(onset, onset + length, *rest) for onset, length, *rest in rows.tolist()]
    lines = trace_lines(score)
    stops = {bar.onset + bar.duration for bar in score.bars[:-1] if bar.line}
    for note, before, after in zip(notes, lines.previous, lines.following, strict=True):
        note.ends_phrase |= note.end in stops
        note.previous = None if notes[before] is note else notes[before]
        note.following = None if notes[after] is note else notes[after]
    slices = slice_score(score)
    sounding: list[list[LineNote]] = [[] for _ in range(len(slices))]
    for moment, index in zip(slices.slice_index.tolist(), slices.note_index.tolist(), strict=True):
        sounding[moment].append(notes[index])
    return [
        Moment(onset, tuple(own), score.place(onset).beat.denominator == 1)
        for onset, own in zip(slices.onsets.tolist(), sounding, strict=True)
    ]
