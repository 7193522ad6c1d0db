"""Voiced chords, and the notes that a texture makes of them. Times are ticks."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import letter_steps, pitch_class


@dataclass(frozen=True, slots=True)
class Block:
    """One chord, from the bass upwards."""

    numeral: Numeral
    onset: int
    duration: int
    pitches: Sequence[int]

    def note(self, part: int) -> "VoicedNote":
        pitch = self.pitches[part]
        fifths = next(tone for tone in self.numeral.chord.tones if pitch_class(tone) == pitch % 12)
        return VoicedNote(self.onset, self.duration, pitch, fifths, part)


@dataclass(frozen=True, slots=True)
class VoicedNote:
    onset: int
    duration: int
    pitch: int
    fifths: int
    part: int
    tied: bool = False


def block_chords(blocks: Sequence[Block]) -> list[VoicedNote]:
    return [block.note(part) for block in blocks for part in range(len(block.pitches))]


def first_part(duration: int) -> int:
    """Half of a plain note, or two thirds of a dotted one."""
    return duration * 2 // 3 if duration % 9 == 0 else duration // 2


def scale_step(block: Block, note: VoicedNote, direction: int) -> VoicedNote | None:
    """The next note of the scale, unless it is the chord's or could be taken for its seventh."""
    chord, key = block.numeral.chord, block.numeral.tonicised or block.numeral.key
    letters = {letter_steps(tone) for tone in chord.tones} | {letter_steps(chord.root - 2)}
    for size, interval in ((1, -5), (2, 2)):
        fifths = note.fifths + direction * interval
        if fifths in key.scale and letter_steps(fifths) not in letters:
            return replace(note, pitch=note.pitch + direction * size, fifths=fifths)
    return None


def is_step(one: VoicedNote, other: VoicedNote) -> bool:
    return abs(one.pitch - other.pitch) in (1, 2) and abs(one.fifths - other.fifths) in (2, 5)
