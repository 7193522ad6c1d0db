"""Exercises that do nothing but spell out one whole chord after another."""

from itertools import pairwise

from chordwise.score.model import Score
from chordwise.theory.chord import Chord, chord_of_tones, over_bass

_MOST_CHORDS = 72


def spelled_chords(score: Score) -> list[Chord]:
    """The chord at each onset if all are whole, with no note held or left over; otherwise none."""
    if not 0 < len(score.onsets) <= _MOST_CHORDS:
        return []
    chords = []
    for onset, following in pairwise([*score.onsets.tolist(), score.end]):
        notes = score.struck(onset, onset + 1)
        tones = notes["fifths"].tolist()
        spelled = chord_of_tones(tones)
        chord = spelled and over_bass(spelled, tones[0])
        if chord is None or onset + notes["duration"].max() > following:
            return []
        chords.append(chord)
    return chords
