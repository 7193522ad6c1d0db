"""Where the written pitch of a string instrument's note in MusicXML is not what sounds."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import islice

from chordwise.formats.common.harmonics import harmonic_interval
from chordwise.formats.common.markup import Element, whole_number
from chordwise.formats.musicxml.attributes import written_pitch
from chordwise.score.capo import MAX_FRET

_ROLES = ("touching-pitch", "sounding-pitch")
_MOST_STRINGS = 12


def harmonic_role(harmonic: Element) -> str:
    """Whether a note under a `harmonic` is touched or sounds. Empty if neither is said."""
    return next((child.tag for child in harmonic if child.tag in _ROLES), "")


def harmonic_sound(
    pitches: Sequence[tuple[int, int]], roles: Mapping[int, str]
) -> dict[int, tuple[int, int]]:
    """The MIDI number and spelling of those of a chord's notes that sound, by their index.

    `roles` has the notes that are touched, that sound, or that only have a diamond for a head.
    """
    notes = dict(enumerate(pitches))
    if sounding := {it: notes[it] for it, role in roles.items() if role == "sounding-pitch"}:
        return sounding
    for index, role in islice(roles.items(), _MOST_STRINGS):
        marked = role == "touching-pitch"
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


def fingered_capo(details: Element, bars: Iterable[Element]) -> int:
    """The fret of the capo in `staff-details`, if the part's pitches leave it out.

    By the standard they include it, so only a note's string and fret can show that they do not.
    """
    fret = whole_number(details.findtext("capo"), "a capo's fret", 0)
    tunings = {it.get("line"): it for it in details.iterchildren("staff-tuning")}
    for note in (note for bar in bars for note in bar.iterfind("note/notations/technical/../..")):
        string = whole_number(note.findtext("notations/technical/string"), "a string", 0)
        stop = note.findtext("notations/technical/fret")
        tuning, pitch = tunings.get(str(len(tunings) + 1 - string)), note.find("pitch")
        if stop and tuning is not None and pitch is not None:
            above = _number(pitch) - _number(tuning) - whole_number(stop, "a fret")
            return fret if above % 12 == 0 and 0 < fret <= MAX_FRET else 0
    return 0


def _number(pitch: Element) -> int:
    return written_pitch(*[(str(it.tag).removeprefix("tuning-"), it.text) for it in pitch])[0]
