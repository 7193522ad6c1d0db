"""A student's numerals, each read in the student's own key and held against the notes."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from chordwise.marking.fit import NumeralSpan, bass_staff, has_bass
from chordwise.marking.harmony import Timeline
from chordwise.marking.notes import Exercise
from chordwise.marking.spellings import has_letter, has_lower_case, meanings
from chordwise.marking.voices import Voices
from chordwise.marking.written import Written, WrittenHarmony
from chordwise.score import Score
from chordwise.support import deadline
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import pitch_class

_LEADING_TONE = 5
_ENOUGH_FOR_A_KEY = 4  # numerals; fewer could all be slips that happen to suit another key


@dataclass(frozen=True, slots=True)
class Attempt:
    """One numeral of the student's. `fitting` is the meaning that the notes bear out, if any."""

    onset: int
    figure: str
    key: Key
    meant: tuple[Numeral, ...]
    fitting: Numeral | None
    passage: NumeralSpan


@dataclass(frozen=True, eq=False)
class Work:
    """An exercise with what the student wrote under it, and its voices if it is part-writing."""

    exercise: Exercise
    entries: Sequence[WrittenHarmony]
    voices: Voices | None


def read_attempts(
    score: Score, works: Sequence[Work], ours: Timeline, key: Key | None
) -> list[list[Attempt]]:
    """The attempts of each exercise. `key` serves until the student names one.

    Capitals are taken to say nothing of quality if there are no others, and either letters name
    the inversions or more than one numeral is right only when read so.
    """

    def read(capitals: bool) -> list[list[Attempt]]:
        found, carried = [], None
        for work in works:
            deadline.check()
            found.append(list(_NumeralReader(score, work, ours, capitals).read(key, carried)))
            carried = next((entry.key for entry in reversed(work.entries) if entry.key), carried)
        return found

    def right(found: Sequence[Sequence[Attempt]]) -> int:
        return sum(bool(attempt.fitting) for own in found for attempt in own)

    figures = {it.figure for work in works for entry in work.entries for it in entry.numerals}
    literal = read(capitals=False)
    if any(map(has_lower_case, figures)):
        return literal
    lenient = read(capitals=True)
    habit = any(map(has_letter, figures)) or right(lenient) > right(literal) + 1
    return lenient if habit else literal


class _NumeralReader:
    """Reads the entries of one exercise."""

    def __init__(self, score: Score, work: Work, ours: Timeline, capitals: bool) -> None:
        self.score = score
        self.exercise = work.exercise
        self.entries = work.entries
        self.ours = ours
        self.capitals = capitals
        self.signature = work.exercise.signature
        self.bass_voice = set(work.voices.line(-1) if work.voices else ())
        self.passages = dict(self._passages())

    def read(self, given: Key | None, carried: Key | None) -> Iterator[Attempt]:
        key = previous = None
        opening = given or self._opening_key(carried)
        for entry in self.entries:
            if entry.key:
                key, previous = self._with_mode(entry.key), key or opening
            for written in entry.numerals if entry.onset in self.passages else ():
                if written.key:
                    keys = [self._with_mode(written.key)]
                elif key is None:  # a student who names no key may well have modulated
                    keys = [opening, given or self.ours.at(entry.onset).key]
                elif len(entry.numerals) > 1:
                    new_is_taken = any(other.key for other in entry.numerals)
                    keys = [previous or key] if new_is_taken else [key, previous or key]
                else:
                    keys = [key]
                attempts = [self._attempt(entry.onset, written, it) for it in keys]
                yield next((it for it in attempts if it.fitting), attempts[0])

    def _passages(self) -> Iterator[tuple[int, NumeralSpan]]:
        """A numeral lasts until the next, but is judged by a bar at most."""
        onsets = [entry.onset for entry in self.entries if entry.numerals or entry.unread]
        staff = bass_staff(self.exercise) if onsets else None
        for onset, following in zip(onsets, [*onsets[1:], self.exercise.end], strict=False):
            bar = self.score.bars[self.score.bar_index(onset)]
            end = min(following, onset + int(bar.metre_length * self.score.ticks_per_quarter))
            if moments := self.exercise.between(onset, end):
                start = moments[0].onset
                ours, until = self.ours.at(start), self.ours.next_onset(start, end)
                bass = has_bass(moments, staff)
                yield onset, NumeralSpan(moments, end, ours, until, bass, self.bass_voice)

    def _attempt(self, onset: int, written: Written, key: Key) -> Attempt:
        passage = self.passages[onset]
        figures = filter(None, (written.figure, written.given))
        meant = tuple(it for text in figures for it in meanings(text, key, capitals=self.capitals))
        fitting = (
            numeral
            for numeral in meant
            if passage.fits(numeral.chord) and (numeral is meant[0] or self._is_apt(numeral, onset))
        )
        return Attempt(onset, written.figure, key, meant, next(fitting, None), passage)

    def _is_apt(self, numeral: Numeral, onset: int) -> bool:
        """A six-four may be called V only if it is whole, and the dominant follows it."""
        if not numeral.cadential:
            return True
        moments = self.passages[onset].moments
        if not any(moment.pitch_classes >= numeral.chord.pitch_classes for moment in moments):
            return False
        later = self.exercise.between(onset, self.exercise.end)
        changes = (key for key, _ in groupby(moment.pitch_classes for moment in later))
        foreign = (it for it in changes if not it <= numeral.chord.pitch_classes)
        dominant = {
            pitch_class(numeral.chord.bass),
            pitch_class(numeral.chord.root + _LEADING_TONE),
        }
        return dominant <= next(foreign, frozenset()) | next(foreign, frozenset())

    def _with_mode(self, key: Key) -> Key:
        """Whoever writes only capitals may write ``A:`` for A minor."""
        minor = Key(key.tonic, minor=True)
        return minor if self.capitals and minor.signature == self.signature else key

    def _opening_key(self, carried: Key | None) -> Key:
        """The likely key in which most numerals before the first written key are right."""
        ours = Counter(self.ours.at(onset).key for onset in self.exercise.onsets)
        keys = [key for key, _ in ours.most_common(2)]
        keys += [Key(self.signature), Key(self.signature + 3, minor=True), *filter(None, [carried])]
        first = next((entry.onset for entry in self.entries if entry.key), self.exercise.end)
        unkeyed = [
            (entry.onset, written)
            for entry in self.entries
            if entry.onset < first and entry.onset in self.passages
            for written in entry.numerals
        ]
        if len(unkeyed) >= _ENOUGH_FOR_A_KEY:
            keys += [key.transposed(fifths) for key in keys for fifths in (1, -1)]
        keys = list(dict.fromkeys(keys))
        return max(
            keys, key=lambda key: sum(bool(self._attempt(*it, key).fitting) for it in unkeyed)
        )
