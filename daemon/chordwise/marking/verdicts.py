"""What is said of a student's numerals, by the notes or by a teacher's answers."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterator, Sequence
from statistics import mode

from chordwise.marking.answers import Answers
from chordwise.marking.corrections import chord_tones, correction, key_name, numeral_name
from chordwise.marking.fit import same_sound
from chordwise.marking.harmony import Timeline
from chordwise.marking.notes import Exercise, Finding, tone_name
from chordwise.marking.numerals import Attempt
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.interpret import interpret
from chordwise.theory.numeral import Numeral, tonic_triad
from chordwise.theory.pitch import pitch_class

_SPELLED_ONE_WAY = (Quality.MAJOR, Quality.MINOR, Quality.DOMINANT_SEVENTH)


def judge_numerals(
    attempts: Sequence[Attempt], ours: Timeline, answers: Answers
) -> Iterator[tuple[str, Finding]]:
    """The findings of one exercise, each with its kind."""
    teachers = _timeline(answers)
    for attempt in attempts:
        if not attempt.meant:
            yield "unread-numeral", unread(attempt.onset, attempt.figure)
        elif answers and _agrees(attempt, answers, teachers):
            yield from _misspelled(attempt)
        elif attempt.onset in answers:
            right = max(answers[attempt.onset], key=lambda it: it.key == attempt.key)
            yield "wrong-numeral", _wrong(attempt, right, "the answer is")
        elif attempt.fitting is None:
            following = ours.at(attempt.passage.ours_end).chord
            right = ours.at(attempt.onset)
            if (right.key, right.chord) != (attempt.key, attempt.passage.chord):
                right = interpret(attempt.passage.chord, attempt.key, following)
            yield "wrong-numeral", _wrong(attempt, right, "this chord is")
        elif other := _other_reading(attempt, attempt.fitting, ours):
            yield "other-reading", other
        else:
            yield from _misspelled(attempt)


def missing_numerals(
    attempts: Sequence[Attempt], unread_at: Collection[int], answers: Answers
) -> Iterator[Finding]:
    """The teacher's changes of chord at which the student wrote nothing. A text may be several."""
    teachers, written = _timeline(answers), [attempt.onset for attempt in attempts]
    for onset in answers:
        answer = teachers.at(onset)
        repeated = onset > teachers.onsets[0] and same_sound(
            answer.chord, teachers.at(onset - 1).chord
        )
        latest = attempts[: bisect_right(written, onset)][-1:]
        covered = any(it.onset == onset or _goes_on_to(it, answer, onset) for it in latest)
        since = latest[0].onset if latest else -1
        if not (repeated or covered or any(since <= it <= onset for it in unread_at)):
            message = f"{chord_tones(answer.chord)} has no numeral: it is {numeral_name(answer)}."
            yield Finding(onset, message, "no numeral")


def unlikely_key(first: Attempt, exercise: Exercise, ours: Timeline) -> Finding | None:
    """A remark on a student's key that is not ours, nor that of the last chord.

    The signature's is likely enough, if its tonic chord ever sounds.
    """
    key, keys = first.key, [ours.at(onset).key for onset in exercise.onsets]
    tonic = tonic_triad(key)
    sounds = any(ours.at(it).chord.tones == tonic.tones for it in exercise.onsets)
    if key in keys or (key.signature == exercise.signature and sounds):
        return None
    if ours.at(exercise.onsets[-1]).chord == tonic:
        return None
    message = (
        f"The numerals were checked in {key_name(key)}, "
        f"but the music is more likely in {key_name(mode(keys))}."
    )
    return Finding(first.onset, message)


def unread(onset: int, text: str) -> Finding:
    return Finding(onset, f"{text} was not checked, as it is no numeral that Chordwise knows.")


def _timeline(answers: Answers) -> Timeline:
    return Timeline({onset: numerals[-1] for onset, numerals in answers.items()})


def _agrees(attempt: Attempt, answers: Answers, teachers: Timeline) -> bool:
    """Whether it is the teacher's chord, in the key of that answer or of one beside it."""
    onset = attempt.onset
    if onset < teachers.onsets[0]:
        return False
    right = answers.get(onset) or [teachers.at(onset)]
    before = teachers.onsets[max(bisect_left(teachers.onsets, onset) - 1, 0)]
    beside = (*answers[before], *answers.get(teachers.next_onset(onset, onset), ()))
    return attempt.key in {it.key for it in (*right, *beside)} and any(
        same_sound(meant.chord, answer.chord) for meant in attempt.meant for answer in right
    )


def _goes_on_to(attempt: Attempt, answer: Numeral, onset: int) -> bool:
    """Whether its figures move on to a later answer, as those of V64-53 or V8-7 do."""
    chords = [it.chord for it in attempt.meant]
    if attempt.fitting and attempt.fitting.cadential and attempt.figure.startswith("V"):
        chords.append(Chord(attempt.fitting.chord.bass, Quality.MAJOR))
    soon = attempt.onset < onset < attempt.passage.end
    return soon and any(same_sound(it, answer.chord) for it in chords)


def _wrong(attempt: Attempt, right: Numeral, source: str) -> Finding:
    brief, message = correction(attempt.figure, attempt.meant, right, source)
    notes = attempt.passage.opening.notes
    return Finding(attempt.onset, message, brief, notes[:1] if "inversion" in brief else notes)


def _other_reading(attempt: Attempt, fitting: Numeral, ours: Timeline) -> Finding | None:
    """A remark where the student has passed over the chord that is struck, and we have not."""
    other, struck = ours.numerals.get(attempt.onset), attempt.passage.struck
    if other is None or struck is None or other.cadential or not same_sound(other.chord, struck):
        return None
    if attempt.passage.opening.pitch_classes <= fitting.chord.pitch_classes:
        return None
    message = (
        f"{attempt.figure} can be defended, but {chord_tones(struck)} may also be read as a chord "
        f"of its own, {numeral_name(interpret(struck, attempt.key))}."
    )
    return Finding(attempt.onset, message)


def _misspelled(attempt: Attempt) -> Iterator[tuple[str, Finding]]:
    """A remark on the one note that sounds as a chord's and is written as another, A♭ for G♯."""
    if attempt.fitting is None or attempt.fitting.chord.quality not in _SPELLED_ONE_WAY:
        return
    tones, opening = attempt.fitting.chord.tones, attempt.passage.opening
    sounds = {pitch_class(tone): tone for tone in tones}
    wrong = {
        it.fifths for it in opening.notes if sounds.get(it.pitch_class, it.fifths) != it.fifths
    }
    if len(wrong) == 1 and len(opening.pitch_classes) > 2:
        [written] = wrong
        right, given = tone_name(sounds[pitch_class(written)]), tone_name(written)
        message = f"{attempt.figure} is right by sound, but its {right} is written as {given}."
        yield "other-reading", Finding(attempt.onset, message)
