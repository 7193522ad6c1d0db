"""Where the written pitch of a string instrument's note in MusicXML is not what sounds."""

from collections.abc import Iterable

from chordwise.formats.common.harmonics import SOUNDING, TOUCHED
from chordwise.formats.common.markup import Element, whole_number
from chordwise.formats.musicxml.attributes import written_pitch
from chordwise.score.capo import MAX_FRET


def harmonic_role(harmonic: Element) -> str:
    """Whether a note under a `harmonic` is touched or sounds. Empty if neither is said."""
    return next((child.tag for child in harmonic if child.tag in (TOUCHED, SOUNDING)), "")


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
