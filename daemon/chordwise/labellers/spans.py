"""From chords and keys on a grid to spans: spelled keys, inversions and numerals."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby, pairwise, zip_longest
from statistics import median_low

from chordwise.labellers.protocol import Span
from chordwise.score.grid import Grid
from chordwise.support import deadline
from chordwise.theory.chord import Chord
from chordwise.theory.interpret import interpret
from chordwise.theory.key import Key
from chordwise.theory.key_numbers import MODES, TONICS
from chordwise.theory.pitch import nearest_spelling, pitch_class

_WIDEST_BASS_LEAP = 5  # semitones; set by trial


def spell_keys(numbers: Sequence[int], notes: Sequence[int]) -> list[Key]:
    """The keys of some `key_numbers`, each run spelled to suit a spelled note of each step."""
    keys: list[Key] = []
    for number, run in groupby(zip(numbers, notes, strict=True), key=lambda step: step[0]):
        spelled = [note for _, note in run]
        tonic, minor = int(TONICS[number]), bool(MODES[number])
        centre = median_low(spelled) - (0 if minor else 1)
        keys += [Key(nearest_spelling(tonic, centre), minor)] * len(spelled)
    return keys


def numeral_spans(
    onsets: Sequence[int], chords: Sequence[Chord], keys: Sequence[Key]
) -> list[Span]:
    """Read each chord in its key, in the light of the next harmony."""
    spans = []
    following = None
    steps = zip(onsets, zip_longest(chords, chords[1:]), keys, strict=True)
    for onset, (chord, after), key in reversed(list(steps)):
        deadline.check()
        if after and after.root != chord.root:
            following = after
        spans.append(Span(onset, interpret(chord, key, following)))
    return spans[::-1]


def inverted_spans(
    grid: Grid, starts: Sequence[int], chords: Sequence[Chord], keys: Sequence[Key]
) -> list[Span]:
    """Spans for harmonies that begin in these columns, cut again where the inversion changes."""
    bounds = pairwise([*starts, len(grid)])
    steps = [
        (int(grid.onsets[column]), replace(chord, inversion=inversion), key)
        for (start, end), chord, key in zip(bounds, chords, keys, strict=True)
        for column, inversion in _inversions(grid, start, end, chord)
    ]
    return numeral_spans(*zip(*steps, strict=True))


def _inversions(grid: Grid, start: int, end: int, chord: Chord) -> list[tuple[int, int]]:
    """(column, inversion). The bass of a beat is the deepest chord tone among its lowest notes.

    Within a bar, a bass that rises in a broken chord, alone or by a wide leap is only figuration.
    """
    deadline.check()
    inversion_of = {pitch_class(chord.tones[place]): place for place in chord.quality.inversions}
    columns = slice(start, end)
    beats = zip(grid.bars[columns].tolist(), (grid.beats[columns] // 1).tolist(), strict=True)
    steps = zip(beats, range(start, end), grid.bass_pitch[columns].tolist(), strict=True)
    inversions: list[tuple[int, int]] = []
    last_bar, last_bass = -1, 0
    for (bar, _), beat in groupby(steps, key=lambda step: step[0]):
        lowest = [(column, pitch) for _, column, pitch in beat]
        tones = [pitch for _, pitch in lowest if pitch % 12 in inversion_of]
        if not tones:
            continue
        first, bass = lowest[0][0], min(tones)
        if bar == last_bar and bass > last_bass:
            broken = len({pitch % 12 for pitch in tones}) > 1
            if broken or grid.written[first].sum() == 1 or bass > last_bass + _WIDEST_BASS_LEAP:
                continue
        last_bar, last_bass = bar, bass
        if not inversions or inversions[-1][1] != inversion_of[bass % 12]:
            inversions.append((first if inversions else start, inversion_of[bass % 12]))
    return inversions or [(start, 0)]
