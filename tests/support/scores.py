"""A compact way to write a Score in a test.

Each argument of `make_score` is one voice on a staff of its own, from the top: notes (``F#4``,
``Bb3``), chords (``C4+E4+G4``) and rests (``r``), separated by spaces. ``:3/2`` sets the length in
quarter notes, which holds until it is set again. A leading ``~`` ties a note to the one before, a
trailing ``^`` is a fermata, and bar lines (``|``) are only for the eye.

    make_score("E4+G4+C5:2 D4+G4+B4 | E4+G4+C5:4^", "C3:2 G2 | C3:4")
"""

import math
import re
from dataclasses import replace
from fractions import Fraction

from chordwise.score import Bar, Score
from chordwise.theory.pitch import alteration, parse_pitch, pitch_class

TICKS = 480


def parse_note(name):
    """The MIDI number and the spelling of a note such as ``F#4``."""
    spelling, octave = re.fullmatch(r"([A-G][#b]*)(\d)", name).groups()
    fifths = parse_pitch(spelling)
    sharps = alteration(fifths)
    return 12 * (int(octave) + 1) + pitch_class(fifths - 7 * sharps) + sharps, fifths


def make_score(*voices, metre=(4, 4), signature=0, pickup=0, stretch=1, title=""):
    """`pickup` is the first bar's length in quarter notes; `stretch` multiplies every length."""
    rows, end = [], 0
    for staff, voice in enumerate(voices):
        onset, length = 0, Fraction(1)
        for token in voice.replace("|", " ").split():
            names, _, value = token.replace("^", "").partition(":")
            length = Fraction(value) if value else length
            duration = int(length * stretch * TICKS)
            for name in names.split("+") if names != "r" else ():
                pitch, fifths = parse_note(name.lstrip("~"))
                rows.append((onset, duration, pitch, fifths, staff, 0, "~" in name, "^" in token))
            onset += duration
        end = max(end, onset)
    full, first = 4 * TICKS * metre[0] // metre[1], int(pickup * stretch * TICKS)
    bars = [Bar(0, first, "0", *metre, signature)] if first else []
    for index in range(math.ceil((end - first) / full)):
        bars.append(Bar(first + index * full, full, str(index + 1), *metre, signature))
    return Score.build(rows, bars, TICKS, title)


def transposed(score, fifths):
    """The score and its key signatures moved along the line of fifths, by at most a tritone."""
    notes = score.notes.copy()
    notes["fifths"] += fifths
    notes["pitch"] += (pitch_class(fifths) + 6) % 12 - 6
    bars = [replace(bar, key_signature=bar.key_signature + fifths) for bar in score.bars]
    return Score.build(notes, bars, score.ticks_per_quarter, score.title)


def without_ties(score):
    """The score as MuseScore 3.2 shows it to a plugin: every notehead looks struck."""
    notes = score.notes.copy()
    notes["tied"] = False
    return Score.build(notes, score.bars, score.ticks_per_quarter, score.title)


def with_staves(score, order):
    """The score with its staff `i` moved to place `order[i]`."""
    notes = score.notes.copy()
    notes["staff"] = [order[staff] for staff in notes["staff"]]
    return Score.build(notes, score.bars, score.ticks_per_quarter, score.title)
