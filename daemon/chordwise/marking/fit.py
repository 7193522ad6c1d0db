"""Whether the notes under a numeral bear out a chord.

They do if every note at its start belongs to the chord or resolves into it, if the notes that make
it this chord and no other are there, and if its bass is the bass. Later notes count only where the
chord is broken, since a student need not label every passing chord.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import median

from chordwise.marking.harmony import is_block_chord, plain_chord
from chordwise.marking.notes import Exercise, Moment, Note, notes_of
from chordwise.theory.chord import Chord
from chordwise.theory.pitch import letter_steps, pitch_class

_LOWEST_MELODY = 59  # a single line that lies mostly below this B is a bass
_ORNAMENTS = 2  # notes that may come between a dissonance and its resolution


@dataclass(frozen=True)
class Passage:
    """The moments under one numeral, and our own reading of the first."""

    moments: Sequence[Moment]
    end: int
    ours: Chord
    ours_end: int
    has_bass: bool  # false under a melody that is to be harmonised

    @cached_property
    def notes(self) -> list[Note]:
        return notes_of(self.moments)

    @property
    def opening(self) -> tuple[Note, ...]:
        return self.moments[0].notes

    @cached_property
    def chord(self) -> Chord:
        """The chord to name in a correction."""
        plain = plain_chord(self.moments[0])
        if self._bears_out(self.ours) or plain is None or len(self.opening) < 3:
            return self.ours
        return plain

    def fits(self, chord: Chord) -> bool:
        if self._bears_out(chord):
            return True
        # Our own reading is defensible, unless the voices spell out another.
        plain = is_block_chord(self.moments[0]) and plain_chord(self.moments[0])
        return same_sound(chord, self.ours) and not (plain and len(self.moments) == 1)

    def _bears_out(self, chord: Chord) -> bool:
        return (
            self._opening_resolves(chord)
            and self._has_tones(chord)
            and (not self.has_bass or pitch_class(chord.bass) in self._basses(chord))
            and not self._leaps_outside(chord)
        )

    def _opening_resolves(self, chord: Chord) -> bool:
        foreign = [note for note in self.opening if note.pitch_class not in chord.pitch_classes]
        if self._over_pedal(chord):
            foreign = [it for it in foreign if it.pitch_class != self.opening[0].pitch_class]
        if len(foreign) > 2 and self.opening[0] in foreign:
            return False  # that is a chord of its own
        return all(self._resolution(note, chord) for note in foreign)

    def _resolution(self, note: Note, chord: Chord) -> Note | None:
        """The chord tone, a step away, that a note gives way to under this numeral."""
        later, ornaments = note, 0
        while later.following and later.following.onset < self.end and ornaments <= _ORNAMENTS:
            ornaments += later.following.pitch != later.pitch
            later = later.following
            if later.pitch_class in chord.pitch_classes and abs(note.steps_to(later)) == 1:
                return later
        return None

    def _over_pedal(self, chord: Chord) -> bool:
        """Whether the bass is held from before and on after, under the whole of another chord."""
        bass, *upper = self.opening
        before = bass.onset < self.moments[0].onset or _repeats(bass, bass.previous)
        after = bass.end > self.end or _repeats(bass, bass.following)
        above = {note.pitch_class for note in upper} - {bass.pitch_class}
        foreign = bass.pitch_class not in chord.pitch_classes
        return before and after and foreign and len(above) > 2 and not plain_chord(self.moments[0])

    def _has_tones(self, chord: Chord) -> bool:
        """A third or fifth may be left out, and in a thin texture anything, but not altered."""
        sounding = {note.pitch_class for note in self.notes}
        letters = {letter_steps(note.fifths) for note in self.notes}
        full = max(len(moment.notes) for moment in self.moments) > 2
        return not any(
            pitch_class(tone) not in sounding
            and (letter_steps(tone) in letters or (full and index not in (1, 2)))
            for index, tone in enumerate(chord.tones)
        )

    def _basses(self, chord: Chord) -> Iterator[int]:
        """The pitch classes that may be taken for the bass."""
        first = self.opening[0]
        if self._over_pedal(chord):
            yield from chord.pitch_classes
        elif first.pitch_class in chord.pitch_classes:
            yield first.pitch_class
        elif resolution := self._resolution(first, chord):
            yield resolution.pitch_class
        if len(self.opening) < 3:  # the bass may come after the beat
            early = (note for note in self.notes if note.onset < self.ours_end)
            yield min(early, key=lambda note: note.pitch, default=first).pitch_class

    def _leaps_outside(self, chord: Chord) -> bool:
        """Whether a broken chord has a foreign note that no step explains."""
        return len(self.moments[0].pitch_classes) < 3 and any(
            note.onset < self.ours_end
            and note.pitch_class not in chord.pitch_classes
            and note.pitch_class in self.ours.pitch_classes
            and all(it and abs(it.pitch - note.pitch) > 2 for it in (note.previous, note.following))
            for note in self.notes
        )


def has_bass(exercise: Exercise) -> bool:
    """Whether there is more than a melody."""
    if any(len(moment.notes) > 1 for moment in exercise.moments):
        return True
    return median(note.pitch for note in exercise.notes) < _LOWEST_MELODY


def same_sound(one: Chord, other: Chord) -> bool:
    """Whether two chords have the same notes and bass, however they are spelled."""
    return one.pitch_classes == other.pitch_classes and not pitch_class(one.bass - other.bass)


def _repeats(note: Note, other: Note | None) -> bool:
    return other is not None and other.pitch == note.pitch
