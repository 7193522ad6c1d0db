"""A music21 stream with the numerals in place."""

from bisect import bisect_right
from fractions import Fraction
from typing import Any

from music21 import key, roman, stream

from chordwise.analysis import Analysis, Label
from chordwise.score import Score


def add_numerals(target: "stream.Stream[Any]", score: Score, analysis: Analysis) -> None:
    """Put a `RomanNumeral` for each label but ``N.C.`` in the bars of the lowest part.

    They take no time, like chord symbols, and replace any numerals that were there.
    """
    for old in list(target.recurse().getElementsByClass(roman.RomanNumeral)):
        if not old.duration.quarterLength:  # or it is a chord of the music
            old.activeSite.remove(old)
    part = target.getElementsByClass(stream.Part).last() or target
    bars = list(part.getElementsByClass(stream.Measure))
    start = Fraction(0) if part is target else Fraction(target.elementOffset(part))
    onsets = [start + Fraction(part.elementOffset(bar)) for bar in bars]
    for label in (label for label in analysis if label.roman):
        if len(bars) == len(score.bars):  # music21 may give an irregular bar another length
            bars[label.bar - 1].insert(label.bar_offset, _numeral(label))
        elif bars and onsets[0] <= label.onset:
            index = bisect_right(onsets, label.onset) - 1
            bars[index].insert(label.onset - onsets[index], _numeral(label))
        else:
            target.insert(label.onset, _numeral(label))


def _numeral(label: Label) -> roman.RomanNumeral:
    local_key = key.Key(label.key[0] + label.key[1:].replace("b", "-"))
    cautionary = roman.Minor67Default.CAUTIONARY
    numeral = roman.RomanNumeral(
        label.roman, local_key, sixthMinor=cautionary, seventhMinor=cautionary
    )
    numeral.writeAsChord = False
    numeral.duration.quarterLength = 0
    return numeral
