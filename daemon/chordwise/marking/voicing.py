"""The rules about how one chord is laid out."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from chordwise.marking.notes import Finding, LineNote, notes_of, tone_name
from chordwise.marking.parts import PartWriting
from chordwise.marking.voices import RANGES
from chordwise.theory.pitch import letter_steps, pitch_class

_OCTAVE = 12


def doubled_leading_tones(parts: PartWriting) -> Iterator[Finding]:
    arrivals = (parts.arrival(harmony, parts.voices) for harmony in parts.harmonies)
    for index in sorted({*parts.chords(), *arrivals}):
        tone = parts.harmony_at[index].leading_tone
        sung = enumerate(parts.voicings[index])
        doubled = {voice: note for voice, note in sung if note and note.pitch_class == tone}
        notes = list(doubled.values())
        begins = parts.harmony_at[index].moments[0] == index and parts.moments[index].on_beat
        if len(doubled) > 1 and (begins or not _stays(parts, index, doubled)):
            names = " and the ".join(parts.names[voice] for voice in doubled)
            message = (
                f"The leading tone, {tone_name(notes[0].fifths)}, is in the {names}, "
                "but only one voice should have it."
            )
            yield parts.finding(index, list(doubled), notes, "doubled LT", message)


def missing_thirds(parts: PartWriting) -> Iterator[Finding]:
    """A chord has its third, unless a suspension delays it. Three voices may end without."""
    for start, stop in pairwise([*parts.chords(), len(parts.moments)]):
        harmony, notes = parts.harmony_at[start], notes_of(parts.moments[start:stop])
        root, third = harmony.chord.tones[:2]
        voicing = parts.voicings[start]
        if len(voicing) < (4 if harmony is parts.harmonies[-1] else 3):
            continue
        full = all(voicing) or (parts.keyboard and len(parts.moments[start].notes) > 2)
        if not full or _stays(parts, start, parts.voices):
            continue
        if not parts.moments[start].is_block_chord:  # it may be a passing chord, or a held one
            if not parts.moments[start].on_beat:
                continue
            notes += parts.moments[max(start - 1, 0)].notes
        sounding = {note.pitch_class for note in notes}
        opening = parts.moments[start].notes
        if pitch_class(third) in sounding or pitch_class(root) not in sounding:
            continue
        if all(map(harmony.has, opening)):
            names = " and ".join(dict.fromkeys(tone_name(note.fifths) for note in opening))
            message = f"The chord on {tone_name(root)} has only {names}, and needs its third"
            if harmony.leading_tone is None:  # nothing tells its quality but the key
                third = harmony.key.scale[letter_steps(third - harmony.key.tonic)]
            yield parts.finding(start, [], opening, "no 3rd", f"{message}, {tone_name(third)}.")


def wide_spacings(parts: PartWriting) -> Iterator[Finding]:
    """Neighbouring upper voices lie within an octave."""
    for index in parts.chords():
        for voices, upper, lower in _neighbours(parts, index):
            if voices[1] != parts.outer[1] and upper.pitch - lower.pitch > _OCTAVE:
                first, second = (parts.names[voice] for voice in voices)
                message = (
                    f"The {first}'s {upper} is more than an octave above the {second}'s {lower}."
                )
                yield parts.finding(index, voices, (upper, lower), "spacing", message)


def crossings(parts: PartWriting) -> Iterator[Finding]:
    for index in range(len(parts.moments)):
        for voices, upper, lower in _neighbours(parts, index):
            if upper.pitch < lower.pitch:
                first, second = (parts.names[voice] for voice in voices)
                message = (
                    f"The {second}'s {lower} is above the {first}'s {upper}, so the voices cross."
                )
                yield parts.finding(index, voices, (upper, lower), "crossing", message)


def out_of_range(parts: PartWriting) -> Iterator[Finding]:
    """Only of four singers is it known who they are."""
    if parts.keyboard or len(parts.names) < len(RANGES):
        return
    for index, voicing in enumerate(parts.voicings):
        for voice, (name, note) in enumerate(zip(parts.names, voicing, strict=True)):
            (low_name, low), (high_name, high) = RANGES[name]
            if note and not low <= note.pitch <= high and not _stays(parts, index, [voice]):
                side = "low" if note.pitch < low else "high"
                message = (
                    f"{note} is too {side} for the {name}, who sings {low_name} to {high_name}."
                )
                yield parts.finding(index, [voice], [note], f"too {side}", message)


def _neighbours(
    parts: PartWriting, index: int
) -> Iterator[tuple[tuple[int, int], LineNote, LineNote]]:
    """Each two neighbouring voices of which one has a new note."""
    for voices in pairwise(parts.voices):
        upper, lower = (parts.voicings[index][voice] for voice in voices)
        if upper and lower and not _stays(parts, index, voices):
            yield voices, upper, lower


def _stays(parts: PartWriting, index: int, voices: Iterable[int]) -> bool:
    """Whether the voices hold their notes, or repeat them in the same harmony."""
    moves = [parts.move(voice, index) for voice in voices]
    if not all(move and not move.semitones for move in moves):
        return False
    held = all(move and move.start is move.end for move in moves)
    return held or parts.harmony_at[index] is parts.harmony_at[index - 1]
