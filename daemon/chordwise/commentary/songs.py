"""The numerals and the mode of a song, which depend on all that it does in one key."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import accumulate, groupby

import numpy as np

from chordwise.labellers.protocol import Span
from chordwise.score import Score
from chordwise.theory.chord import Chord
from chordwise.theory.key import Key
from chordwise.theory.pitch import pitch_class
from chordwise.theory.song_numerals import is_blue, song_numeral
from chordwise.theory.symbols import NO_CHORD, parse_symbol

_BLUES_FROM = 0.4  # the share of the time on I7 and IV7
_SELDOM = 0.2  # how often a mode may have the degree that it lacks, against the one that marks it
_TRACE = 0.015  # of the sound, below which a degree marks nothing
_THIRD, _SIXTH, _SEVENTH = 3, 8, 10  # minor ones, in semitones; the major ones follow them


def read_as_song(score: Score, spans: Sequence[Span], openings: Collection[int]) -> list[Span]:
    ends = [*(span.onset for span in spans[1:]), score.end]
    sections = accumulate(span.onset in openings for span in spans)
    rows = zip(sections, spans, ends, strict=True)
    read: list[Span] = []
    for (_, key), group in groupby(rows, lambda row: (row[0], row[1].numeral.key)):
        run = [(span, end - span.onset) for _, span, end in group]
        blue = sum(length for span, length in run if is_blue(span.numeral.chord, key))
        blues = blue >= _BLUES_FROM * sum(length for _, length in run)
        mode = _mode(_degrees(score, run, key), key, blues=blues)
        read += [replace(span, mode=mode) for span in _renamed([it for it, _ in run], blues=blues)]
    return read


def _renamed(spans: Sequence[Span], *, blues: bool) -> list[Span]:
    renamed = []
    following: Chord | None = None
    for span, before in zip(spans[::-1], [*spans[-2::-1], None], strict=True):
        chord, key = span.numeral.chord, span.numeral.key
        kept = span.pinned or span.symbol == NO_CHORD
        renamed.append(
            span if kept else span.renamed(song_numeral(chord, key, following, blues=blues))
        )
        if before and (before.numeral.chord.root - chord.root) % 12:
            following = None if span.symbol == NO_CHORD else chord
    return renamed[::-1]


def _degrees(score: Score, run: Sequence[tuple[Span, int]], key: Key) -> list[float]:
    """The share of each semitone above the tonic, in the notes and the written symbols."""
    edges = (run[0][0].onset, run[-1][0].onset + run[-1][1])
    notes = score.struck(*edges)
    sound = np.bincount(notes["pitch"] % 12, notes["duration"], minlength=12).astype(float)
    for span, length in run:
        if span.written and (symbol := parse_symbol(span.symbol)):
            sound[[pitch_class(symbol.root + it) for it in symbol.kind.needed]] += length
    shares: list[float] = np.roll(sound / max(sound.sum(), 1), -pitch_class(key.tonic)).tolist()
    return shares


def _mode(shares: Sequence[float], key: Key, *, blues: bool) -> str:
    """Dorian has the major sixth without a leading tone, and Mixolydian only the minor seventh."""
    if key.minor:
        mode, mark, against = "dorian", shares[_SIXTH + 1], shares[_SIXTH] + shares[_SEVENTH + 1]
    else:
        mode, mark = "mixolydian", shares[_SEVENTH]
        against = shares[_SEVENTH + 1] + shares[_THIRD] + shares[_SIXTH]
    return mode if not blues and mark >= _TRACE and against <= _SELDOM * mark else ""
