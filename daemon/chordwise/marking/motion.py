"""The rules about how voices move. Each fault stands at its second chord."""

from collections.abc import Iterator
from itertools import combinations

from chordwise.marking.harmony import VoicedChord
from chordwise.marking.notes import Finding, LineNote
from chordwise.marking.parts import Move, PartWriting
from chordwise.theory.pitch import pitch_class

FIFTH, OCTAVE = 1, 0  # on the line of fifths
_WORDS = {FIFTH: ("fifth", "5th"), OCTAVE: ("octave", "8ve")}
_AUGMENTED_SECOND = 9


def parallels(parts: PartWriting, interval: int) -> Iterator[Finding]:
    """Two voices go the same way from one perfect interval to another of its kind."""
    for index, voices, upper, lower in _consecutives(parts, interval):
        if upper.semitones * lower.semitones > 0:
            unisons = upper.start.pitch == lower.start.pitch and upper.end.pitch == lower.end.pitch
            word, short = ("unison", "unison") if unisons else _WORDS[interval]
            how = f"move in parallel {word}s"
            yield _pair(parts, index, voices, upper, lower, f"parallel {short}s", how)


def contraries(parts: PartWriting, interval: int) -> Iterator[Finding]:
    """As `parallels`, but in opposite directions. The outer voices may so close a phrase."""
    word, short = _WORDS[interval]
    for index, voices, upper, lower in _consecutives(parts, interval):
        closes = upper.end.ends_phrase or parts.harmony_at[index] is parts.harmonies[-1]
        excused = closes and interval == OCTAVE and voices == parts.outer
        if upper.semitones * lower.semitones < 0 and not excused:
            how = f"move from one {word} to another by contrary motion"
            yield _pair(parts, index, voices, upper, lower, f"contrary {short}s", how)


def directs(parts: PartWriting, interval: int) -> Iterator[Finding]:
    """The outer voices go the same way into a perfect interval, and the soprano leaps."""
    word, short = _WORDS[interval]
    for index in parts.chords():
        upper, lower = (parts.move(voice, index) for voice in parts.outer)
        if (
            upper
            and lower
            and upper.semitones * lower.semitones > 0
            and abs(upper.steps) > 1
            and not _steps_by_ornament(parts, index, upper)
            and _interval(upper.end, lower.end) == interval != _interval(upper.start, lower.start)
            and all(map(parts.harmony_at[index].has, (upper.end, lower.end)))
        ):
            how = f"move the same way into a perfect {word}, with a leap in the soprano"
            yield _pair(parts, index, parts.outer, upper, lower, f"direct {short}", how)


def augmented_seconds(parts: PartWriting) -> Iterator[Finding]:
    for index in range(len(parts.moments)):
        for voice in parts.voices:
            move = parts.move(voice, index)
            if move and move.end.fifths - move.start.fifths == _AUGMENTED_SECOND * move.steps != 0:
                message = (
                    f"The {parts.names[voice]} moves by an augmented second, from {move}, "
                    "which is awkward to sing."
                )
                yield parts.finding(index, [voice], (move.start, move.end), "aug. 2nd", message)


def unresolved_sevenths(parts: PartWriting) -> Iterator[Finding]:
    """When the root changes, the seventh falls by step or is held."""
    for one, two in parts.root_changes():
        if len(one.chord.tones) < 4 or one.chord.quality.is_augmented_sixth:
            continue
        if one.leading_tone is not None and one.leading_tone == two.leading_tone:
            continue  # one dominant in two forms, which may hand the seventh on
        for voice in parts.voices:
            found = parts.resolution(voice, one, two)
            if found is None or found[0].pitch_class != pitch_class(one.chord.tones[3]):
                continue
            seventh, path = found
            if any(
                0 <= seventh.pitch - note.pitch <= 2 or seventh.steps_to(note) in (0, -1)
                for note in path
            ):
                continue
            move = Move(seventh, path[-1])
            if not _rises_with_bass(parts, move, two):
                message = (
                    f"The {parts.names[voice]}'s {seventh} is the seventh of the chord and should "
                    f"fall by step, but it goes to {move.end}."
                )
                notes = (seventh, move.end)
                yield parts.finding(two.moments[0], [voice], notes, "7th must fall", message)


def unresolved_leading_tones(parts: PartWriting) -> Iterator[Finding]:
    """When the root changes, the leading tone rises in an outer voice."""
    for one, two in parts.root_changes():
        if one.leading_tone in (None, *two.chord.pitch_classes) or _ends_phrase(parts, one, two):
            continue
        for voice in parts.outer:
            found = parts.resolution(voice, one, two)
            if found is None or found[0].pitch_class != one.leading_tone:
                continue
            tone, path = found
            # It may also be lowered, as in a chain of dominant sevenths.
            if any(abs(note.pitch - tone.pitch) == 1 for note in path):
                continue
            move = Move(tone, path[-1])
            if move.semitones and not _in_falling_scale(parts, voice, move, one, two):
                message = (
                    f"The {parts.names[voice]}'s {tone} is the leading tone and should rise by "
                    f"step, but it goes to {move.end}."
                )
                notes = (tone, move.end)
                yield parts.finding(two.moments[0], [voice], notes, "LT must rise", message)


def _interval(one: LineNote, other: LineNote) -> int:
    """From the lower note to the higher on the line of fifths, so whatever their octaves."""
    return (one.fifths - other.fifths) * (1 if one.pitch >= other.pitch else -1)


def _consecutives(
    parts: PartWriting, interval: int
) -> Iterator[tuple[int, tuple[int, int], Move, Move]]:
    """Where two voices both move from an interval to the same one on other notes."""
    for index in range(1, len(parts.moments)):
        for voices in combinations(parts.voices, 2):
            upper, lower = (parts.move(voice, index) for voice in voices)
            if not (upper and lower) or _interval(upper.end, lower.end) != interval:
                continue
            if interval == FIFTH and any(_anticipates(parts, voice, index) for voice in voices):
                continue
            stands_at = index
            if interval == OCTAVE and (delayed := _delayed(parts, index, voices)):
                upper, lower = delayed
                stands_at = parts.harmony_at[index].moments[0]
            elif _leaves_an_ornament(parts, index, upper, lower):
                upper, lower = _without_ornaments(parts, index, voices) or (upper, lower)
            same = upper.end.fifths - upper.start.fifths == lower.end.fifths - lower.start.fifths
            if same and upper.semitones % 12:
                yield stands_at, voices, upper, lower


def _anticipates(parts: PartWriting, voice: int, index: int) -> bool:
    """Whether a voice reaches its note of the next chord early."""
    note, harmony = parts.voicings[index][voice], parts.harmony_at[index]
    if note is None or harmony.has(note) or harmony is parts.harmonies[-1]:
        return False
    following = harmony.moments.stop
    move = parts.move(voice, following)
    stays = move is not None and move.start is note and not move.semitones
    return stays and parts.harmony_at[following].has(note)


def _leaves_an_ornament(parts: PartWriting, index: int, upper: Move, lower: Move) -> bool:
    """Whether both voices move into a new chord, from another interval."""
    changes = _interval(upper.start, lower.start) != _interval(upper.end, lower.end)
    begins = parts.harmony_at[index].moments[0] == index
    return begins and changes and bool(upper.semitones and lower.semitones)


def _delayed(parts: PartWriting, index: int, voices: tuple[int, int]) -> list[Move] | None:
    """The moves of two voices into a chord that a suspension or an appoggiatura has held up."""
    first = parts.harmony_at[index].moments[0]
    if index == first or index != parts.arrival(parts.harmony_at[index], voices):
        return None
    joined = all(parts.move(voice, first) for voice in voices)
    return _without_ornaments(parts, index, voices) if joined else None


def _without_ornaments(
    parts: PartWriting, index: int, voices: tuple[int, int]
) -> list[Move] | None:
    """The moves of two voices from chord to chord, since a non-chord tone hides no parallels."""
    two = parts.harmony_at[index]
    one = parts.harmony_at[two.moments[0] - 1] if two.moments[0] else two
    ends = [note for voice in voices if (note := parts.voicings[index][voice]) and two.has(note)]
    for earlier in reversed(one.moments) if one is not two and len(ends) == 2 else ():
        starts = [it for voice in voices if (it := parts.voicings[earlier][voice]) and one.has(it)]
        if len(starts) == 2:
            return list(map(Move, starts, ends))
    return None


def _steps_by_ornament(parts: PartWriting, index: int, soprano: Move) -> bool:
    """Whether a leap only leaves an escape tone, between chord tones that are a step apart."""
    before = parts.move(0, index - 1)
    if before is None or parts.harmony_at[index - 1].has(soprano.start):
        return False
    return abs(before.start.steps_to(soprano.end)) <= 1


def _pair(
    parts: PartWriting,
    index: int,
    voices: tuple[int, int],
    upper: Move,
    lower: Move,
    brief: str,
    how: str,
) -> Finding:
    first, second = (parts.names[voice] for voice in voices)
    message = f"The {first} ({upper}) and the {second} ({lower}) {how}."
    notes = (upper.start, lower.start, upper.end, lower.end)
    return parts.finding(index, voices, notes, brief, message)


def _rises_with_bass(parts: PartWriting, seventh: Move, following: VoicedChord) -> bool:
    """Whether the bass steps up to the seventh's resolution, as from V43 to I6."""
    bass = parts.move(parts.outer[1], following.moments[0])
    if bass is None or not seventh.steps == bass.steps == 1:
        return False
    return bass.end.steps_to(seventh.start) % 7 == 1


def _ends_phrase(parts: PartWriting, dominant: VoicedChord, following: VoicedChord) -> bool:
    """Whether the music rests on a half cadence, after which a new phrase starts anywhere."""
    onsets = (parts.moments[index].onset for index in dominant.moments)
    long = parts.length(dominant) > parts.length(following)
    closes = following is parts.harmonies[-1]
    return long and not closes and any(onset in parts.half_cadences for onset in onsets)


def _in_falling_scale(
    parts: PartWriting, voice: int, move: Move, one: VoicedChord, two: VoicedChord
) -> bool:
    """Whether the leading tone passes down from the tonic, other than in a deceptive cadence."""
    arrivals = (parts.move(voice, index) for index in one.moments)
    from_tonic = any(it and it.end is move.start and it.semitones == -1 for it in arrivals)
    basses = (parts.voicings[index][-1] for index in (one.moments[-1], two.moments[0]))
    roots = all(
        bass and bass.pitch_class == pitch_class(harmony.chord.root)
        for bass, harmony in zip(basses, (one, two), strict=True)
    )
    return from_tonic and move.semitones == -2 and not roots
