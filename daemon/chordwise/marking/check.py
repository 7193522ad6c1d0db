"""From a score, its texts and our own labels to a `Marking`, one exercise at a time."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, pairwise

from chordwise.analysis import Label
from chordwise.marking.answers import Answers, place_answers
from chordwise.marking.harmony import Timeline, find_harmonies
from chordwise.marking.notes import Exercise, Finding, split_exercises
from chordwise.marking.numerals import Attempt, Work, read_attempts
from chordwise.marking.parts import PartWriting
from chordwise.marking.result import KINDS, Fault, Marking, MarkingOptions, Notehead
from chordwise.marking.rules import RULES
from chordwise.marking.verdicts import judge_numerals, missing_numerals, unlikely_key, unread
from chordwise.marking.voices import find_voices
from chordwise.marking.written import Text, WrittenHarmony, read_entries
from chordwise.options import Pin
from chordwise.score import Score
from chordwise.support import deadline
from chordwise.theory.figures import write_figure
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral

_NOT_PART_WRITING = (
    "This is not part-writing in two, three or four voices, so its voice leading was not checked."
)


def check(
    score: Score, labels: Sequence[Label], texts: Iterable[Text], options: MarkingOptions
) -> Marking:
    """`labels` are our own reading of the notes, made without a look at the texts."""
    if not labels:
        return Marking((), score.title, 0, (*score.warnings, "the score has no notes to mark"))
    ours = _timeline(score, labels)
    half_cadences = {_tick(score, label) for label in labels if label.cadence == "HC"}
    works = list(_works(score, texts, ours))
    attempts = read_attempts(score, works, ours, Key.parse(options.key) if options.key else None)
    moments = [moment for work in works for moment in work.exercise.moments]
    answers, warnings = place_answers(score, options.answers, ours, moments)
    if answers and not any(attempts):
        warnings.append("there are no numerals to compare with the answers")
    found: list[tuple[str, Finding]] = []
    for work, own in zip(works, attempts, strict=True):
        deadline.check()
        right = {it: answers[it] for it in answers if work.exercise.start <= it < work.exercise.end}
        found += _findings(work, own, ours, right, half_cadences)
        if any(attempts):
            unread_at = {entry.onset for entry in work.entries if entry.unread}
            found += (("missing-numeral", it) for it in missing_numerals(own, unread_at, right))
    unchecked = [work.exercise.onsets[0] for work in works if not work.voices]
    if unchecked and not RULES.keys() <= options.skip:
        found.append(("not-part-writing", _unchecked(score, unchecked, len(works))))
    order = list(KINDS)
    found.sort(key=lambda both: (both[1].onset, order.index(both[0])))
    return Marking(
        tuple(_fault(score, *both) for both in found if both[0] not in options.skip),
        score.title,
        sum(bool(attempt.meant) for attempt in chain(*attempts)),
        (*score.warnings, *warnings),
        tuple((score.quarters(it.onset), str(it)) for work in works for it in work.entries),
    )


def written_answers(score: Score, labels: Sequence[Label], texts: Iterable[Text]) -> Iterator[Pin]:
    """The numerals of a teacher's score, each with its key and in our own spelling."""
    ours = _timeline(score, labels)
    for attempt in chain(*read_attempts(score, list(_works(score, texts, ours)), ours, None)):
        if attempt.meant:
            place, numeral = score.place(attempt.onset), attempt.fitting or attempt.meant[0]
            yield Pin(place.bar, place.bar_offset, numeral.key.name, write_figure(numeral))


def _findings(
    work: Work,
    attempts: Sequence[Attempt],
    ours: Timeline,
    answers: Answers,
    half_cadences: Collection[int],
) -> Iterator[tuple[str, Finding]]:
    exercise = work.exercise
    yield from judge_numerals(attempts, ours, answers)
    if attempts and not answers and (remark := unlikely_key(attempts[0], exercise, ours)):
        yield "other-reading", remark
        attempts = ()  # so that the voices are judged in our key
    for entry in work.entries:
        yield from (("unread-numeral", unread(entry.onset, text)) for text in entry.unread)
    if work.voices:
        reading = _best_reading(exercise, ours, attempts, answers)
        harmonies = find_harmonies(exercise.moments, reading)
        parts = PartWriting(exercise.moments, work.voices, harmonies, half_cadences)
        yield from ((kind, finding) for kind, rule in RULES.items() for finding in rule(parts))


def _tick(score: Score, label: Label) -> int:
    return int(label.onset * score.ticks_per_quarter)


def _timeline(score: Score, labels: Sequence[Label]) -> Timeline:
    return Timeline({_tick(score, label): label.numeral for label in labels})


def _works(score: Score, texts: Iterable[Text], ours: Timeline) -> Iterator[Work]:
    entries = read_entries(texts, int(score.notes["staff"].max(initial=0)))
    onsets = [entry.onset for entry in entries]
    for exercise in split_exercises(score):
        deadline.check()
        own = entries[bisect_left(onsets, exercise.start) : bisect_left(onsets, exercise.end)]
        if _are_separate_chords(exercise, own):
            for note in exercise.notes:
                note.ends_phrase = True
        yield Work(exercise, own, find_voices(exercise, ours.at))


def _are_separate_chords(exercise: Exercise, entries: Sequence[WrittenHarmony]) -> bool:
    """Whether each chord stands in another key than the one before, and so leads nowhere."""
    keys = [entry.key for entry in entries]
    each = len(keys) == len(exercise.moments) > 2 and all(keys)
    return each and all(one != other for one, other in pairwise(keys))


def _best_reading(
    exercise: Exercise, ours: Timeline, attempts: Sequence[Attempt], answers: Answers
) -> Timeline:
    """Our labels under those of the teacher and the student, in any key that was mostly right."""
    balance: Counter[Key] = Counter()
    for attempt in attempts:
        balance[attempt.key] += 1 if attempt.fitting else -1
    theirs: dict[int, Numeral] = {
        it.onset: it.fitting or Numeral(it.key, it.passage.chord)
        for it in attempts
        if balance[it.key] >= 0
    }
    theirs |= {onset: numerals[-1] for onset, numerals in answers.items()}
    known, first = Timeline(theirs), min(theirs, default=exercise.end)
    own = {
        it: ours.at(it) for it in exercise.onsets if it in ours.numerals or it == exercise.onsets[0]
    }
    keyed = {it: replace(own[it], key=known.at(it).key) for it in own if it > first}
    return Timeline(own | keyed | theirs)


def _unchecked(score: Score, onsets: Sequence[int], exercises: int) -> Finding:
    if len(onsets) in (1, exercises):
        return Finding(onsets[0], _NOT_PART_WRITING)
    bars = ", ".join(score.place(onset).bar_number for onset in onsets[1:])
    return Finding(onsets[0], f"{_NOT_PART_WRITING[:-1]}, nor was that from bar {bars}.")


def _fault(score: Score, kind: str, finding: Finding) -> Fault:
    place = score.place(finding.onset)
    notes = {
        Notehead(score.quarters(it.onset), it.pitch, it.staff, it.voice) for it in finding.notes
    }
    return Fault(
        bar=place.bar,
        bar_offset=place.bar_offset,
        onset=score.quarters(finding.onset),
        bar_number=place.bar_number,
        beat=place.beat,
        kind=kind,
        voices=tuple(finding.voices),
        message=finding.message,
        brief=finding.brief,
        notes=tuple(sorted(notes)),
    )
