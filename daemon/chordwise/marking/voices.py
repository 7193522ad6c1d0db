"""Which voice sings which note, and whether an exercise is part-writing at all.

Voices are counted from the top. A staff holds as many as it usually has notes at once, whether they
are written as voices of their own or as chords, in which a lone notehead is a unison.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from statistics import fmean
from typing import TypeAlias

from chordwise.marking.notes import Exercise, LineNote, Moment, notes_of

Voicing: TypeAlias = tuple[LineNote | None, ...]
"""The note of each voice at one moment, or None where it rests."""

RANGES = {  # the lowest and the highest note, each by name and MIDI number
    "soprano": (("C4", 60), ("G5", 79)),
    "alto": (("G3", 55), ("D5", 74)),
    "tenor": (("C3", 48), ("G4", 67)),
    "bass": (("E2", 40), ("C4", 60)),
}

_NAMES = {
    2: ("soprano", "bass"),
    3: ("soprano", "alto", "bass"),
    4: ("soprano", "alto", "tenor", "bass"),
}
_USUAL = 1 / 3  # of the moments have as many notes as there are voices
_IRREGULAR = 1 / 4  # of the moments may have more notes than that
_FULL = 1 / 2  # of the moments have every voice
_WIDEST_VOICE = 29  # semitones, which Bach's basses nearly reach
_DOUBLED = 0.8  # of a line is in octaves if it only reinforces another
_LONG_LINE = 40  # notes, more than in an exercise whose tenor was entered an octave too high
_UNSUNG = 1 / 3  # of a long line lies outside its voice's range if an instrument plays it
_FEWEST_MOVES = 6  # from which to tell what a line is like


@dataclass(frozen=True, slots=True)
class Voices:
    """`voicings` has an entry for each moment of the exercise."""

    names: tuple[str, ...]
    voicings: Sequence[Voicing]
    keyboard: bool  # three voices in the right hand

    def line(self, voice: int) -> list[LineNote]:
        return list(dict.fromkeys(filter(None, (voicing[voice] for voicing in self.voicings))))


def find_voices(exercise: Exercise, harmony_at: Callable[[int], object]) -> Voices | None:
    """The voices of an exercise, or None if it is not in two, three or four parts.

    `harmony_at` tells whether two ticks have the same chord.
    """
    moments = _without_bass_octaves(exercise.moments)
    sizes = _staff_sizes(moments)
    count, layout = sum(sizes.values()), tuple(sizes.values())
    # Chords on a single staff are a spelling drill, and in the left hand an accompaniment.
    if count not in _NAMES or layout[-1] > 2:
        return None
    if fmean(len(moment.notes) > count for moment in moments) > _IRREGULAR:
        return None
    staves = {staff: _StaffVoices(staff, size, moments) for staff, size in sizes.items()}
    voicings = [_voicing(moment, staves) for moment in moments]
    voices = Voices(_NAMES[count], voicings, layout == (3, 1))
    lines = [voices.line(voice) for voice in range(count)]
    if fmean(all(voicing) for voicing in voicings) < _FULL or not all(lines):
        return None
    if any(_is_instrumental(line, lines, harmony_at) for line in lines):
        return None
    if count == len(RANGES) and not voices.keyboard and any(map(_is_unsung, lines, RANGES)):
        return None
    return None if count == 2 and _in_octaves(moments) else voices


class _StaffVoices:
    """The voices that share a staff."""

    def __init__(self, staff: int, size: int, moments: Sequence[Moment]) -> None:
        self.size = size
        above: defaultdict[int, list[float]] = defaultdict(list)
        self.chordal = set()  # the written voices that have chords
        for moment in moments:
            notes = [note for note in moment.notes if note.staff == staff]
            written = Counter(note.voice for note in notes)
            self.chordal |= {voice for voice, count in written.items() if count > 1}
            for note in notes if len(written) > 1 else ():
                above[note.voice].append(note.pitch - fmean(other.pitch for other in notes))
        # Students enter the bass in the first voice as often as in the second.
        self.order = sorted(above, key=lambda voice: (-fmean(above[voice]), voice))

    def rank(self, note: LineNote) -> int:
        return self.order.index(note.voice) if note.voice in self.order else 0

    def sort(self, notes: Sequence[LineNote]) -> list[LineNote]:
        """From the top voice down. Only single lines can be seen to cross."""
        if len({note.voice for note in notes}) < len(notes):
            return sorted(notes, key=lambda note: -note.pitch)
        return sorted(notes, key=lambda note: (self.rank(note), -note.pitch))

    def share(self, notes: Sequence[LineNote]) -> list[LineNote | None]:
        """The note of each voice. With too many or too few, only the outer ones are certain."""
        if len(notes) == self.size:
            return list(notes)
        shared: list[LineNote | None] = [None] * self.size
        if len(notes) == 1 and notes[0].voice not in self.chordal:
            shared[min(self.rank(notes[0]), self.size - 1)] = notes[0]
        elif len(notes) > 1 or (notes and self.size == 2):
            shared[-1], shared[0] = notes[-1], notes[0]
        elif notes:
            shared[0] = notes[0]
        return shared


def _voicing(moment: Moment, staves: dict[int, _StaffVoices]) -> Voicing:
    held = [
        (staff, staff.sort([note for note in moment.notes if note.staff == number]))
        for number, staff in staves.items()
    ]
    if len(held) == 2 and len(moment.notes) == sum(staff.size for staff, _ in held):
        return tuple(note for _, notes in held for note in notes)  # the tenor may change staves
    voicing = [note for staff, notes in held for note in staff.share(notes)]
    if lowest := held[-1][1][1:]:
        voicing[-1] = lowest[-1]
    return tuple(voicing)


def _staff_sizes(moments: Sequence[Moment]) -> dict[int, int]:
    """How many voices each staff holds, from the top."""
    staves = sorted({note.staff for note in notes_of(moments)})
    totals = Counter(len(moment.notes) for moment in moments)
    usual = (total for total, count in totals.items() if count >= _USUAL * len(moments))
    total = max(usual, default=totals.most_common(1)[0][0])
    if total == 3 and totals[4] and all(_usually_has_two(staff, moments) for staff in staves):
        total = 4  # with many unisons
    layouts = Counter(
        tuple(sorted(note.staff for note in moment.notes))
        for moment in moments
        if len(moment.notes) == total
    )
    layout = layouts.most_common(1)[0][0]
    return {staff: max(layout.count(staff), 1) for staff in staves}


def _usually_has_two(staff: int, moments: Sequence[Moment]) -> bool:
    return fmean(sum(note.staff == staff for note in it.notes) == 2 for it in moments) >= _USUAL


def _without_bass_octaves(moments: Sequence[Moment]) -> Sequence[Moment]:
    """A left hand in octaves under three voices is one bass."""
    if fmean(len(moment.notes) == 5 for moment in moments) < _FULL or not _in_octaves(moments):
        return moments
    return [replace(it, notes=it.notes[1:]) if _in_octaves([it]) else it for it in moments]


def _in_octaves(moments: Sequence[Moment]) -> bool:
    """Whether the lowest note is nearly always doubled by the next."""
    doubled = (
        len(it.notes) > 1 and (it.notes[1].pitch - it.notes[0].pitch) % 12 == 0 for it in moments
    )
    return fmean(doubled) > _DOUBLED


def _is_unsung(line: Sequence[LineNote], voice: str) -> bool:
    (_, low), (_, high) = RANGES[voice]
    return len(line) > _LONG_LINE and fmean(not low <= it.pitch <= high for it in line) > _UNSUNG


def _is_instrumental(
    line: Sequence[LineNote],
    lines: Sequence[Sequence[LineNote]],
    harmony_at: Callable[[int], object],
) -> bool:
    """Whether a line is too wide to sing, or mostly breaks chords under or over slower ones."""
    pitches = sorted(note.pitch for note in line)
    # One note in the wrong octave is a slip, which the rule of range names.
    if len(line) > 1 and min(pitches[-1] - pitches[1], pitches[-2] - pitches[0]) > _WIDEST_VOICE:
        return True
    if len(line) <= _FEWEST_MOVES or all(len(other) == len(line) for other in lines):
        return False
    broken = (
        abs(one.steps_to(two)) > 1 and harmony_at(one.onset) == harmony_at(two.onset)
        for one, two in pairwise(line)
    )
    return fmean(broken) > 1 / 2
