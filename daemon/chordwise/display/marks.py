"""Which texts an analysis puts into a score.

A pivot chord is written as in the textbooks: its numeral in the old key, and under it the new key
with its numeral there. Nothing is written where the user has a text of the same kind.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from chordwise.analysis import Analysis, Label
from chordwise.display.mark import Display, Mark
from chordwise.display.mark_factory import MarkFactory
from chordwise.display.tags import Role, has_role
from chordwise.display.texts import ScoreText, users_labels
from chordwise.score import Score
from chordwise.score.sections import section_starts

_CROWDED_WITHIN = 2  # quarter notes


def marks(
    score: Score,
    analysis: Analysis | Sequence[Label],
    display: Display | None = None,
    texts: Sequence[ScoreText] = (),
) -> list[Mark]:
    """The marks in order of time, and at one time in the order in which to add them.

    `texts` are those that the score already has.
    """
    display = display or Display()
    factory = MarkFactory.of(score, display)
    labels = list(analysis)
    own = _UsersTexts(texts, score)
    sections = [score.quarters(it) for it in section_starts(score, display.notation.style)]
    found = list(_numerals_and_keys(labels, factory, own, sections))
    keys = [mark.onset for mark in found if mark.row == "keys"]
    for label in labels:
        if display.symbols and label.chord and not label.written and label.onset not in own.symbols:
            # Doubt is shown once: on the numeral, or on the symbol where that is all there is.
            doubts = display.doubts and not display.numerals
            symbol = factory.symbol(label.onset, label.chord, label.key)
            found.append(_fitted(symbol, label, doubts, display.margins))
        if display.cadences and label.cadence and label.onset not in own.cadences:
            soon = label.onset + _CROWDED_WITHIN
            before_key = bisect_right(keys, label.onset) < bisect_left(keys, soon)
            found.append(factory.cadence(label, before_key=before_key))
    return sorted(found, key=lambda mark: float(mark.onset))


class _UsersTexts:
    """The times at which the user has each kind of text."""

    def __init__(self, texts: Sequence[ScoreText], score: Score) -> None:
        own = [text for text in texts if not (text.replaceable or text.verse)]
        labels = users_labels(own, score)
        self.keys = {it.source.onset: it.key.name for it in labels if it.key}
        figures = {it.source.onset for it in labels if it.figure}
        self.numerals = figures | {it.onset for it in own if has_role(it.z, Role.NUMERAL)}
        self.cadences = {it.onset for it in own if has_role(it.z, Role.CADENCE)}
        self.symbols = {it.onset for it in own if it.is_symbol}


def _numerals_and_keys(
    labels: list[Label], factory: MarkFactory, own: _UsersTexts, sections: Sequence[Fraction]
) -> Iterator[Mark]:
    """A key is shown where it changes, and again where a new exercise begins."""
    display, notation = factory.display, factory.display.notation
    users_keys = list(own.keys.items())
    passed = section = 0
    shown = ("", "")  # the key and mode in which a reader takes the next numeral
    for label, following in zip(labels, [*labels[1:], None], strict=False):
        onset = label.onset
        if bisect_right(sections, onset) > section:
            shown, section = ("", ""), bisect_right(sections, onset)
        reached = bisect_right(users_keys, onset, key=lambda item: item[0])
        if reached > passed:
            shown, passed = (users_keys[reached - 1][1], label.mode), reached
        free = onset not in own.keys and onset not in own.numerals
        pivots = display.pivots and display.keys and display.numerals and free and label.pivot_key
        numeral, key_mark = notation.numeral(label), None
        other = notation.reading(label.pivot_key, label.pivot_roman, label.chord) if pivots else ()
        if pivots and label.pivot_key == shown[0] != label.key:
            shown = (label.key, label.mode)
            numeral, key_mark = other, factory.pivot(onset, notation.key(*shown), numeral)
        elif shown != (label.key, label.mode) and onset not in own.keys:
            shown = (label.key, label.mode)
            key_mark = factory.key(onset, *shown)
        elif pivots and following and label.pivot_key == following.key != label.key:
            shown = (following.key, following.mode)
            key_mark = factory.pivot(onset, notation.key(*shown), other)
        if display.numerals and numeral and onset not in own.numerals:
            yield _fitted(factory.numeral(onset, numeral), label, display.doubts, display.margins)
        if display.keys and key_mark:
            yield key_mark


def _fitted(mark: Mark, label: Label, doubts: bool, margins: bool) -> Mark:
    crowded = margins and label.duration < _CROWDED_WITHIN and not mark.native
    doubtful = doubts and label.doubtful
    return replace(mark, doubtful=doubtful, crowded=crowded) if doubtful or crowded else mark
