"""Which texts an analysis puts into a score, and where.

Chord symbols stand above the top staff and numerals below the bottom one. Keys and cadences have a
second row under the numerals, except that the opening key stands before the first numeral. A pivot
chord is written as in the textbooks: its numeral in the old key, and under it the new key with its
numeral there. Nothing is written where the user has a text of the same kind.

Times are in quarter notes, distances in staff spaces and sizes in points.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

from chordwise.analysis import Analysis, Label
from chordwise.display.tags import Role, has_role, tag
from chordwise.display.texts import ScoreText, read_label, users_labels
from chordwise.display.typeset import Run, key_runs, markup, numeral_runs, symbol_runs, width
from chordwise.score import Score
from chordwise.theory.symbols import transpose_symbol

# Vermilion, from Okabe and Ito's palette for colour-blind readers.
DOUBT_COLOUR = "#d55e00"
_SIZE = 10.0
_SMALL_SIZE = 9.0
_NOTEHEAD = 1.3
_FURTHEST_LEFT = 2.0
_SYMBOL_ROW = -4.0
_NUMERAL_ROW = 6.5
_KEY_ROW = 9.0
# MuseScore lets two texts touch, so that vii and I read as viiI. It counts all but the last space.
_MARGIN = "  "
_CROWDED_WITHIN = 2
_CADENCE_NAMES = {"DC": "Dec."}  # "DC" would be read as da capo

Kind = Literal["symbol", "numeral", "key", "pivot", "cadence"]


@dataclass(frozen=True, slots=True, kw_only=True)
class Display:
    """What to show. `native_*` asks for MuseScore's own elements in place of staff text."""

    symbols: bool = True
    numerals: bool = True
    keys: bool = True
    pivots: bool = True
    doubts: bool = True
    cadences: bool = False
    tones: bool = False
    native_symbols: bool = False
    native_numerals: bool = False
    staves: tuple[int, int] | None = None  # top and bottom; by default the outermost with notes
    transposition: int = 0  # fifths from concert to written pitch on the top staff


@dataclass(frozen=True, slots=True, kw_only=True)
class Mark:
    """One text to add at the start of a note. `y` is its baseline, down from the nearer outer line.

    A `native` mark is a MuseScore chord symbol or Roman numeral, whose text is `plain`, and
    which MuseScore places itself.
    """

    onset: Fraction
    kind: Kind
    runs: tuple[Run, ...]
    staff: int
    x: float = 0.0
    y: float = 0.0
    size: float = _SIZE
    doubtful: bool = False
    native: bool = False
    picked: bool = False
    crowded: bool = False  # the next label may be close

    @property
    def text(self) -> str:
        """The text in MuseScore's markup, escaped."""
        return markup(self.runs) + _MARGIN * self.crowded

    @property
    def plain(self) -> str:
        return "".join(run.text for run in self.runs)

    @property
    def placement(self) -> Literal["above", "below"]:
        return "above" if self.kind == "symbol" else "below"

    @property
    def colour(self) -> str:
        """As ``#rrggbb``, or empty for the score's own colour."""
        return DOUBT_COLOUR if self.doubtful else ""

    @property
    def z(self) -> int:
        role = Role.PICKED if self.picked else Role[self.kind.upper()]
        return tag(role, self.text, doubtful=self.doubtful)


@dataclass(frozen=True, slots=True)
class MarkFactory:
    """Makes each kind of mark for one score."""

    display: Display
    top: int
    bottom: int
    opening: Fraction

    @classmethod
    def of(cls, score: Score, display: Display) -> "MarkFactory":
        staves = score.notes["staff"] if len(score.notes) else [0]
        top, bottom = display.staves or (int(min(staves)), int(max(staves)))
        opening = score.quarters(score.notes["onset"].min(initial=score.end))
        return cls(display, top, bottom, opening)

    def symbol(self, onset: Fraction, symbol: str) -> Mark:
        if self.display.native_symbols:
            written = (Run(transpose_symbol(symbol, self.display.transposition)),)
            return Mark(onset=onset, kind="symbol", runs=written, staff=self.top, native=True)
        runs, size = symbol_runs(symbol), _SMALL_SIZE
        x = _centred(runs, size)
        return Mark(
            onset=onset, kind="symbol", runs=runs, staff=self.top, x=x, y=_SYMBOL_ROW, size=size
        )

    def numeral(self, onset: Fraction, figure: str) -> Mark:
        if self.display.native_numerals:
            return replace(self._below(onset, "numeral", (Run(figure),), 0, 0), native=True)
        runs = numeral_runs(figure)
        x = 0 if onset == self.opening else _centred(runs, _SIZE)
        return self._below(onset, "numeral", runs, x, _NUMERAL_ROW)

    def key(self, onset: Fraction, key: str, mode: str = "") -> Mark:
        runs = key_runs(key, mode)
        if onset == self.opening:
            return self._below(onset, "key", runs, -width(runs, _SIZE) - 1, _NUMERAL_ROW)
        return self._below(onset, "key", runs, _centred(runs, _SIZE), _KEY_ROW)

    def pivot(self, onset: Fraction, key: str, mode: str, figure: str) -> Mark:
        prefix, numeral = (*key_runs(key, mode), Run(" ")), numeral_runs(figure)
        x = _centred(numeral, _SIZE) - width(prefix, _SIZE)
        return self._below(onset, "pivot", prefix + numeral, x, _KEY_ROW)

    def cadence(self, onset: Fraction, cadence: str, *, before_key: bool) -> Mark:
        """Just before a key it ends with its notehead, as the key reaches to the left."""
        runs = (Run(_CADENCE_NAMES.get(cadence, cadence), "i"),)
        x = _NOTEHEAD - width(runs, _SMALL_SIZE) if before_key else _centred(runs, _SMALL_SIZE)
        return replace(self._below(onset, "cadence", runs, x, _KEY_ROW), size=_SMALL_SIZE)

    def _below(
        self, onset: Fraction, kind: Kind, runs: tuple[Run, ...], x: float, y: float
    ) -> Mark:
        return Mark(onset=onset, kind=kind, runs=runs, staff=self.bottom, x=round(x, 1), y=y)


def _centred(runs: Sequence[Run], size: float) -> float:
    """The offset that centres a text on a notehead, so that it uses the room on both sides."""
    return round(max(min((_NOTEHEAD - width(runs, size)) / 2, 0), -_FURTHEST_LEFT), 1)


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
    found = list(_numerals_and_keys(labels, factory, own))
    keys = [mark.onset for mark in found if mark.y == _KEY_ROW]
    for label in labels:
        if display.symbols and label.chord and label.onset not in own.symbols:
            # Doubt is shown once: on the numeral, or on the symbol where that is all there is.
            doubts = display.doubts and not display.numerals
            found.append(_fitted(factory.symbol(label.onset, label.chord), label, doubts))
        if display.cadences and label.cadence and label.onset not in own.cadences:
            soon = label.onset + _CROWDED_WITHIN
            before_key = bisect_right(keys, label.onset) < bisect_left(keys, soon)
            found.append(factory.cadence(label.onset, label.cadence, before_key=before_key))
    return sorted(found, key=lambda mark: mark.onset)


class _UsersTexts:
    """The times at which the user has each kind of text."""

    def __init__(self, texts: Sequence[ScoreText], score: Score) -> None:
        own = [text for text in texts if not text.replaceable]
        labels = users_labels(own, score)
        self.keys = {it.source.onset: it.key.name for it in labels if it.key}
        self.figures = {it.source.onset for it in labels if it.figure}
        self.numerals = self.figures | {it.onset for it in own if has_role(it.z, Role.NUMERAL)}
        self.cadences = {it.onset for it in own if has_role(it.z, Role.CADENCE)}
        self.symbols = {
            it.onset
            for it in own
            if has_role(it.z, Role.SYMBOL) or (it.native and not read_label(it))
        }


def _numerals_and_keys(
    labels: list[Label], factory: MarkFactory, own: _UsersTexts
) -> Iterator[Mark]:
    display = factory.display
    users_keys = list(own.keys.items())
    passed = 0
    shown = ("", "")  # the key and mode in which a reader takes the next numeral
    for label, following in zip(labels, [*labels[1:], None], strict=False):
        onset = label.onset
        reached = bisect_right(users_keys, onset, key=lambda item: item[0])
        if reached > passed:
            shown, passed = (users_keys[reached - 1][1], label.mode), reached
        free = onset not in own.keys and onset not in own.numerals
        pivots = display.pivots and display.keys and display.numerals and free and label.pivot_key
        figure, key_mark = label.roman, None
        if pivots and label.pivot_key == shown[0] != label.key:
            shown = (label.key, label.mode)
            figure, key_mark = label.pivot_roman, factory.pivot(onset, *shown, label.roman)
        elif shown != (label.key, label.mode) and onset not in own.keys:
            shown = (label.key, label.mode)
            key_mark = factory.key(onset, *shown)
        elif pivots and following and label.pivot_key == following.key != label.key:
            shown = (following.key, following.mode)
            key_mark = factory.pivot(onset, *shown, label.pivot_roman)
        if display.numerals and onset not in own.numerals:
            yield _fitted(factory.numeral(onset, figure), label, display.doubts)
        if display.keys and key_mark:
            yield key_mark


def _fitted(mark: Mark, label: Label, doubts: bool) -> Mark:
    crowded = label.duration < _CROWDED_WITHIN and not mark.native
    return replace(mark, doubtful=doubts and label.doubtful, crowded=crowded)
