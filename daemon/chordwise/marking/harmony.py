"""The chord and key at each moment of an exercise.

A labeller expects good part-writing, so a fault can throw it off. Where the voices strike a plain
chord together the notes therefore decide, and its labels serve for the rest.
"""

from bisect import bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from chordwise.marking.notes import LineNote, Moment
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.interpret import interpret
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import pitch_class

_FIFTH, _LEADING_TONE = 1, 5  # on the line of fifths
_PLAIN = [quality for quality in Quality if len(quality.intervals) <= 4]
# By the intervals above the root: whole chords, then those without a fifth, or without a third.
_SHAPES = {
    frozenset(
        interval for index, interval in enumerate(quality.intervals) if index != left_out
    ): quality
    for left_out in (1, 2, None)
    for quality in reversed(_PLAIN)
    if left_out is None or quality.intervals[2] == _FIFTH
}


class Timeline:
    """Numerals by tick, each lasting until the next."""

    def __init__(self, numerals: Mapping[int, Numeral]) -> None:
        self.numerals = numerals
        self.onsets = sorted(numerals)

    def at(self, tick: int) -> Numeral:
        return self.numerals[self.onsets[max(bisect_right(self.onsets, tick) - 1, 0)]]

    def next_onset(self, tick: int, default: int) -> int:
        index = bisect_right(self.onsets, tick)
        return self.onsets[index] if index < len(self.onsets) else default


@dataclass(frozen=True, slots=True)
class VoicedChord:
    """One chord, with the indices of its moments."""

    chord: Chord
    key: Key
    moments: range
    leading_tone: int | None = None  # its pitch class, in a dominant or an applied dominant

    def has(self, note: LineNote) -> bool:
        return note.pitch_class in self.chord.pitch_classes


def plain_chord(moment: Moment) -> Chord | None:
    """The triad or seventh chord that the notes spell, which may lack its fifth.

    It may lack its third if its root is in the bass. Otherwise that is likelier a suspension.
    """
    tones = dict.fromkeys(note.fifths for note in moment.notes)
    for root in tones:
        quality = _SHAPES.get(frozenset(tone - root for tone in tones))
        if quality and (root + quality.intervals[1] in tones or root == moment.notes[0].fifths):
            return Chord(root, quality, quality.intervals.index(moment.notes[0].fifths - root))
    return None


def find_harmonies(moments: Sequence[Moment], labels: Timeline) -> list[VoicedChord]:
    """The harmonies in order, each with another root or quality than the one before."""
    starts: list[tuple[int, Chord, Key]] = []
    label, chord = None, labels.at(moments[0].onset).chord
    for index, moment in enumerate(moments):
        previous, label = label, labels.at(moment.onset)
        if label is not previous or moment.is_block_chord or _returns(moment, label.chord, chord):
            chord = replace(_chord_of(moment, label.chord), inversion=0)
        if not starts or starts[-1][1] != chord:
            starts.append((index, chord, label.key))
    harmonies = []
    for this, following in zip(starts, [*starts[1:], None], strict=True):
        start, chord, key = this
        span = range(start, following[0] if following else len(moments))
        harmonies.append(
            VoicedChord(chord, key, span, _leading_tone(chord, key, following and following[1]))
        )
    return harmonies


def _returns(moment: Moment, labelled: Chord, current: Chord) -> bool:
    """Whether the notes are nearer to the labelled chord than to the one that overruled it."""
    sounding = moment.pitch_classes
    if sounding == labelled.pitch_classes:
        return True
    return sounding < labelled.pitch_classes and not sounding <= current.pitch_classes


def _chord_of(moment: Moment, labelled: Chord) -> Chord:
    plain = plain_chord(moment) if moment.is_block_chord else None
    sounding = moment.pitch_classes
    if plain is None:
        return labelled
    # A bare third could be part of two triads, so it does not overrule a label that contains it.
    bare_third = len(sounding) == 2 and pitch_class(plain.tones[1]) in sounding
    agrees = bare_third or pitch_class(labelled.root - plain.root) == 0
    return labelled if agrees and sounding <= labelled.pitch_classes else plain


def _leading_tone(chord: Chord, key: Key, following: Chord | None) -> int | None:
    """That of the key, or of an applied chord whose goal follows."""
    numeral = interpret(chord, key, following)
    goal = numeral.tonicised
    if goal is None or following is None or pitch_class(goal.tonic - following.root):
        numeral, goal = Numeral(key, chord), key
    if numeral.chord.quality.is_augmented_sixth:
        return None
    root, third, fifth = (pitch_class(tone - goal.tonic) for tone in numeral.chord.tones[:3])
    dominant = (root, third) == (pitch_class(_FIFTH), pitch_class(_LEADING_TONE))
    diminished = (root, fifth) == (pitch_class(_LEADING_TONE), pitch_class(-_FIFTH))
    if diminished and following and following.root == chord.root - _FIFTH:
        return None  # a link in a sequence of falling fifths
    return pitch_class(goal.tonic + _LEADING_TONE) if dominant or diminished else None
