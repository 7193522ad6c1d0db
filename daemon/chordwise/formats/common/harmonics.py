"""Artificial harmonics, which are written as a stopped note and a diamond where it is touched."""

from collections.abc import Mapping, Sequence
from itertools import islice

TOUCHED, SOUNDING, DIAMOND = "touching-pitch", "sounding-pitch", "diamond"  # as in MusicXML
ONLY_TOUCHED = "a harmonic that gives only the touched pitch is left out"

_MOST_STRINGS = 12
_PARTIALS = {12: (12, 0), 7: (19, 1), 5: (24, 0), 4: (28, 4), 9: (28, 4), 3: (31, 1)}
_USUAL = (5, 7)


def harmonic_interval(touch: int, *, marked: bool = False) -> tuple[int, int] | None:
    """Semitones and fifths from the stopped note to the sound, touched so many semitones above it.

    A diamond that is not `marked` as a harmonic may be a shape note, and so counts only at the
    fourth or the fifth.

    >>> harmonic_interval(5), harmonic_interval(4), harmonic_interval(4, marked=True)
    ((24, 0), None, (28, 4))
    """
    return _PARTIALS.get(touch) if marked or touch in _USUAL else None


def harmonic_sound(
    pitches: Sequence[tuple[int, int]], roles: Mapping[int, str]
) -> dict[int, tuple[int, int]]:
    """The MIDI number and spelling of those of a chord's notes that sound, by their index.

    `roles` has the notes that are touched, that sound, or that only have a diamond for a head.
    """
    notes = dict(enumerate(pitches))
    if sounding := {it: notes[it] for it, role in roles.items() if role == SOUNDING}:
        return sounding
    for index, role in islice(roles.items(), _MOST_STRINGS):
        marked = role == TOUCHED
        below = [it for it in notes if it not in roles and pitches[it] < pitches[index]]
        if below:
            stopped = max(below, key=pitches.__getitem__)
            pitch, fifths = pitches[stopped]
            if interval := harmonic_interval(pitches[index][0] - pitch, marked=marked):
                notes[stopped] = (pitch + interval[0], fifths + interval[1])
                marked = True
        if marked:
            del notes[index]
    return notes
