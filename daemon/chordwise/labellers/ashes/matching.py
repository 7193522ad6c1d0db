"""Which chords a set of spelled notes suggests, and how two suggestions combine.

These are `getPossibleTriad` and `mergeChord` of Li 2018, section 5.3.2. A `Match` remembers the
notes that sound, so a chord's missing notes are its tones less those.
"""

from dataclasses import dataclass
from functools import lru_cache

from chordwise.theory.chord import Chord, Quality

TRIADS = (
    Quality.MAJOR,
    Quality.MINOR,
    Quality.DIMINISHED,
    Quality.AUGMENTED,
    Quality.ITALIAN_SIXTH,
)
TETRADS = (
    Quality.DOMINANT_SEVENTH,
    Quality.MINOR_SEVENTH,
    Quality.HALF_DIMINISHED_SEVENTH,
    Quality.DIMINISHED_SEVENTH,
    Quality.MAJOR_SEVENTH,
    Quality.GERMAN_SIXTH,
)
_BUILT_ON = {
    triad: [tetrad for tetrad in TETRADS if tetrad.intervals[:3] == triad.intervals]
    for triad in TRIADS
}


@dataclass(frozen=True, slots=True)
class Match:
    """Candidate chords in root position, and the spelled notes that suggested them."""

    chords: frozenset[Chord]
    notes: frozenset[int]
    perfect: bool = False  # whether every note of every candidate sounds


@lru_cache(maxsize=1024)
def vertical_match(notes: frozenset[int]) -> Match:
    """The triads that are all there; failing that those with two notes there, or else one."""
    present = {
        triad: len(notes.intersection(triad.tones))
        for quality in TRIADS
        for triad in (Chord(note - step, quality) for note in notes for step in quality.intervals)
    }
    most = max(present.values())
    return Match(frozenset(triad for triad in present if present[triad] == most), notes, most == 3)


@lru_cache(maxsize=1024)
def add_sevenths(match: Match) -> Match:
    """The match with the sevenths that its triads form in pairs."""
    sevenths = _sevenths(match.chords, match.chords, match.notes)
    if match.perfect:
        sevenths |= _french_sixths(match)
    return Match(match.chords | sevenths, match.notes, match.perfect)


@lru_cache(maxsize=4096)
def merge(earlier: Match, later: Match, *, form_sevenths: bool) -> Match | None:
    """The chords that can stand for both matches, or None.

    A chord stands for itself, a seventh for the triads within it, and with `form_sevenths` two
    triads a third apart make a seventh, provided that it holds every note of both matches.
    """
    notes = earlier.notes | later.notes
    chords = _containing(earlier.chords, later.chords) | _containing(later.chords, earlier.chords)
    if form_sevenths:
        sevenths = _sevenths(earlier.chords, later.chords, notes)
        sevenths |= _sevenths(later.chords, earlier.chords, notes)
        chords |= {chord for chord in sevenths if notes.issubset(chord.tones)}
    return Match(chords, notes, earlier.perfect or later.perfect) if chords else None


def _containing(chords: frozenset[Chord], parts: frozenset[Chord]) -> frozenset[Chord]:
    tones = [set(part.tones) for part in parts]
    return frozenset(c for c in chords if any(map(set(c.tones).issuperset, tones)))


def _sevenths(
    lower: frozenset[Chord], upper: frozenset[Chord], notes: frozenset[int]
) -> frozenset[Chord]:
    """Sevenths with one triad on the root and another on the third. Only a fifth may be missing."""
    tops = {triad.tones for triad in upper}
    sevenths = (
        Chord(triad.root, quality)
        for triad in lower
        for quality in _BUILT_ON.get(triad.quality, ())
    )
    return frozenset(
        chord
        for chord in sevenths
        if chord.tones[1:] in tops and notes.issuperset(chord.tones[:2] + chord.tones[3:])
    )


def _french_sixths(match: Match) -> frozenset[Chord]:
    """The French sixth is no pair of Li's triads, but an Italian sixth with a note below."""
    italian = (triad for triad in match.chords if triad.quality is Quality.ITALIAN_SIXTH)
    french = (Chord(triad.root - 4, Quality.FRENCH_SIXTH) for triad in italian)
    return frozenset(chord for chord in french if chord.root in match.notes)
