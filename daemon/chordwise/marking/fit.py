"""Whether the notes under a numeral bear out a chord.

They do if every note at its start belongs to the chord or resolves into it, if the notes that make
it this chord and no other are there, and if its bass is the bass. Later notes count against it only
where the chord is broken, since a student need not label every passing chord.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile
from statistics import median

from chordwise.marking.harmony import plain_chord
from chordwise.marking.notes import Exercise, LineNote, Moment, notes_of
from chordwise.theory.chord import Chord
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import letter_steps, pitch_class

_LOWEST_MELODY = 59  # a single line that lies mostly below this B is a bass
_ORNAMENTS = 2  # notes that may come between a dissonance and its resolution
_SIXTH, _SEVENTH = 5, 6  # letters above the root


@dataclass(frozen=True)
class NumeralSpan:
    """The moments under one numeral, and our own reading of the first."""

    moments: Sequence[Moment]
    end: int
    ours: Numeral
    ours_end: int
    has_bass: bool  # false under a melody that is to be harmonised
    bass_voice: Collection[LineNote]  # in part-writing, where the tenor may cross below it

    @cached_property
    def notes(self) -> list[LineNote]:
        return notes_of(self.moments)

    @property
    def opening(self) -> Moment:
        return self.moments[0]

    @property
    def bass(self) -> LineNote:
        return self.opening.notes[0]

    @cached_property
    def struck(self) -> Chord | None:
        """The chord that the opening notes spell, if none of it is missing."""
        chord = plain_chord(self.opening)
        return chord if chord and chord.pitch_classes == self.opening.pitch_classes else None

    @cached_property
    def chord(self) -> Chord:
        """The chord to name in a correction."""
        plain = plain_chord(self.opening)
        if plain is None or len(self.opening.notes) < 3:
            return self.ours.chord
        alone = len(self.moments) == 1 and not same_sound(plain, self.ours.chord)
        return plain if alone or not self._bears_out(self.ours.chord) else self.ours.chord

    def fits(self, chord: Chord) -> bool:
        """Our own reading is always defensible, unless the voices do nothing but spell another."""
        plain = len(self.moments) == 1 and self.opening.is_block_chord and plain_chord(self.opening)
        return self._bears_out(chord) or (same_sound(chord, self.ours.chord) and not plain)

    def _bears_out(self, chord: Chord) -> bool:
        pedal = self._has_pedal(chord)
        foreign = [
            note
            for note in self.opening.notes
            if note.pitch_class not in chord.pitch_classes
            and not (pedal and note.pitch_class == self.bass.pitch_class)
        ]
        if len(foreign) > 2 and self.bass in foreign:
            return False  # that is a chord of its own
        resolutions = {note: it for note in foreign if (it := self._resolution(note, chord))}
        left = [note for note in foreign if note not in resolutions]
        basses = self._basses(chord, resolutions.get(self.bass, self.bass))
        return (
            (not left or (len(left) == 1 and self._decorates(left[0], chord)))
            and self._has_tones(chord, [*self.notes, *resolutions.values()])
            and (pedal or not self.has_bass or pitch_class(chord.bass) in basses)
            and not self._leaps_outside(chord)
        )

    def _resolution(self, note: LineNote, chord: Chord) -> LineNote | None:
        """The chord tone, a step away, that a note gives way to.

        It comes under this numeral, unless the note is a suspension that makes no chord of its own.
        """
        suspended = _repeats(note, note.previous) and not self.struck
        held = note.onset < self.opening.onset
        later, ornaments = note, 0
        while later.following and later.onset < self.end and ornaments <= _ORNAMENTS:
            ornaments += later.following.pitch != later.pitch
            later = later.following
            steps = note.steps_to(later)
            if later.pitch_class in chord.pitch_classes and (
                abs(steps) == 1 or (held and steps == 0)
                if later.onset < self.end
                else suspended
                and steps == -1
                and letter_steps(note.fifths - chord.root) != _SEVENTH
            ):
                return later
        return None

    def _decorates(self, note: LineNote, chord: Chord) -> bool:
        """Whether an upper note that does not resolve in time is a non-chord tone all the same."""
        above_root = letter_steps(note.fifths - chord.root)
        if note is self.bass or len(self.opening.pitch_classes) < 3 or above_root % 2 == 0:
            return False  # it is the bass, or a seventh, or an altered note of the chord
        if plain_chord(self.opening):  # only the dominant may have a sixth for its fifth
            return above_root == _SIXTH and chord.root == chord.bass == self.ours.key.tonic + 1
        return any(it and abs(it.steps_to(note)) <= 1 for it in (note.previous, note.following))

    def _has_pedal(self, chord: Chord) -> bool:
        """Whether the bass stays from before until after, under a whole chord that it is not in."""
        bass = self.bass
        return (
            (bass.onset < self.opening.onset or _repeats(bass, bass.previous))
            and (bass.end > self.end or _repeats(bass, bass.following))
            and bass.pitch_class not in chord.pitch_classes
            and any(
                len(moment.pitch_classes & chord.pitch_classes) > 2 and not plain_chord(moment)
                for moment in self.moments
            )
        )

    def _has_tones(self, chord: Chord, notes: Sequence[LineNote]) -> bool:
        """No tone is altered, and in a full texture the root and the seventh are there.

        Two notes cannot tell two triads apart. A chord that is partly held may have had more.
        """
        sounding, letters = (
            {it.pitch_class for it in notes},
            {letter_steps(it.fifths) for it in notes},
        )
        missing = {tone for tone in chord.tones if pitch_class(tone) not in sounding}
        if any(letter_steps(tone) in letters for tone in missing):
            return False
        if max(len(moment.notes) for moment in self.moments) < 3:
            return True
        needed = {chord.root, *chord.tones[3:]}
        if (
            len(self.opening.pitch_classes) == 2
            and self.opening.pitch_classes < chord.pitch_classes
        ):
            needed.discard(chord.root)
        earlier = {
            it.previous.fifths
            for it in self.opening.notes
            if it.previous and it.onset == self.opening.onset
        }
        if not self.opening.is_block_chord and earlier <= set(chord.tones):
            needed -= earlier
        return not missing & needed

    def _basses(self, chord: Chord, first: LineNote) -> Iterator[int]:
        """The pitch classes that may be taken for the bass."""
        yield first.pitch_class
        yield from (note.pitch_class for note in self.opening.notes if note in self.bass_voice)
        for moment in takewhile(lambda it: it.pitch_classes <= chord.pitch_classes, self.moments):
            bass = moment.notes[0]  # of an arpeggio, the lowest note or the root
            if bass.pitch < first.pitch or bass.pitch_class == pitch_class(chord.root):
                yield bass.pitch_class
        if len(self.opening.notes) < 3:  # the bass may come after the beat
            early = (note for note in self.notes if note.onset < self.ours_end)
            yield min(early, key=lambda note: note.pitch, default=first).pitch_class

    def _leaps_outside(self, chord: Chord) -> bool:
        """Whether a broken chord has a note of ours that neither this chord nor a step explains."""
        return len(self.opening.pitch_classes) < 3 and any(
            note.onset < self.ours_end
            and note.pitch_class in self.ours.chord.pitch_classes - chord.pitch_classes
            and _among_leaps(note, thin=len(self.opening.notes) < 3)
            for note in self.notes
        )


def bass_staff(exercise: Exercise) -> int | None:
    """The lowest staff that has notes, unless there is only a melody."""
    single = all(len(moment.notes) == 1 for moment in exercise.moments)
    if single and median(note.pitch for note in exercise.notes) >= _LOWEST_MELODY:
        return None
    return max(note.staff for note in exercise.notes)


def has_bass(moments: Sequence[Moment], staff: int | None) -> bool:
    """Whether there is more than a melody, which may go on after a given bass has stopped."""
    return staff is not None and any(
        len(moment.notes) > 1 or note.staff == staff or note.pitch < _LOWEST_MELODY
        for moment in moments
        for note in moment.notes
    )


def same_sound(one: Chord, other: Chord) -> bool:
    """Whether two chords have the same notes and bass, however they are spelled."""
    return one.pitch_classes == other.pitch_classes and not pitch_class(one.bass - other.bass)


def _among_leaps(note: LineNote, *, thin: bool) -> bool:
    """Whether it is reached and left by leap, or is the F of an Alberti bass such as D G F G C."""
    before, after = note.previous, note.following
    if before is None or after is None:
        return False
    if thin and before.pitch == after.pitch and _leaps(before, before.previous):
        return _leaps(after, after.following) or _leaps(note, after)
    return _leaps(note, before) and _leaps(note, after)


def _leaps(note: LineNote, other: LineNote | None) -> bool:
    return other is not None and abs(note.steps_to(other)) > 1


def _repeats(note: LineNote, other: LineNote | None) -> bool:
    return other is not None and other.pitch_class == note.pitch_class
