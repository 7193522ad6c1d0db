"""Which texts an analysis puts into a score, and where.

Chord symbols stand above the top staff and numerals below the bottom one. Keys and cadences have a
second row under the numerals, except that the opening key stands before the first numeral. A pivot
chord is written as in the textbooks: its numeral in the old key, and under it the new key with its
numeral there. Nothing is written where the user has a text of the same kind.

Times are in quarter notes, distances in staff spaces and sizes in points.
"""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

from chordwise.analysis import Analysis, Label
from chordwise.display.tags import Role, has_role, tag
from chordwise.display.texts import ScoreText, read_label, users_labels
from chordwise.display.typeset import Run, key_runs, markup, numeral_runs, symbol_runs
from chordwise.score import Score
from chordwise.theory.symbols import transpose_symbol

# Vermilion, from Okabe and Ito's palette for colour-blind readers.
DOUBT_COLOUR = "#d55e00"
_SIZE = 10.0
_SMALL_SIZE = 9.0
_SYMBOL_ROW = -4.0
_NUMERAL_ROW = 6.0
_KEY_ROW = 9.0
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

    A `native` mark is a MuseScore chord symbol or Roman numeral, whose text is `plain`.
    """

    onset: Fraction
    kind: Kind
    runs: tuple[Run, ...]
    staff: int
    x: float = 0.0
    y: float
    size: float = _SIZE
    doubtful: bool = False
    native: bool = False
    picked: bool = False

    @property
    def text(self) -> str:
        """The text in MuseScore's markup, escaped."""
        return markup(self.runs)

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
class Stylist:
    """Makes each kind of mark for one score."""

    display: Display
    top: int
    bottom: int
    opening: Fraction

    @classmethod
    def of(cls, score: Score, display: Display) -> "Stylist":
        staves = score.notes["staff"] if len(score.notes) else [0]
        top, bottom = display.staves or (int(min(staves)), int(max(staves)))
        opening = score.quarters(score.notes["onset"].min(initial=score.end))
        return cls(display, top, bottom, opening)

    def symbol(self, onset: Fraction, symbol: str) -> Mark:
        native = self.display.native_symbols
        runs = symbol_runs(symbol)
        if native:
            runs = (Run(transpose_symbol(symbol, self.display.transposition)),)
        return Mark(
            onset=onset, kind="symbol", runs=runs, staff=self.top, y=_SYMBOL_ROW, native=native
        )

    def numeral(self, onset: Fraction, figure: str) -> Mark:
        native = self.display.native_numerals
        runs = (Run(figure),) if native else numeral_runs(figure)
        return Mark(
            onset=onset, kind="numeral", runs=runs, staff=self.bottom, y=_NUMERAL_ROW, native=native
        )

    def key(self, onset: Fraction, key: str, mode: str = "") -> Mark:
        runs = key_runs(key, mode)
        x, y = (-_width(runs), _NUMERAL_ROW) if onset == self.opening else (0.0, _KEY_ROW)
        return Mark(onset=onset, kind="key", runs=runs, staff=self.bottom, x=x, y=y)

    def pivot(self, onset: Fraction, key: str, mode: str, figure: str) -> Mark:
        prefix = key_runs(key, mode)
        runs = (*prefix, Run(" "), *numeral_runs(figure))
        x = -_width(prefix)
        return Mark(onset=onset, kind="pivot", runs=runs, staff=self.bottom, x=x, y=_KEY_ROW)

    def cadence(self, onset: Fraction, cadence: str) -> Mark:
        runs = (Run(_CADENCE_NAMES.get(cadence, cadence), "i"),)
        return Mark(
            onset=onset, kind="cadence", runs=runs, staff=self.bottom, y=_KEY_ROW, size=_SMALL_SIZE
        )


def _width(runs: Sequence[Run]) -> float:
    """About how much room a key takes, with the space after it."""
    text = "".join(run.text for run in runs)
    return round(0.3 + sum(1.5 if it.isupper() else 0.9 for it in text), 1)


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
    stylist = Stylist.of(score, display)
    labels = list(analysis)
    own = _UsersTexts(texts, score)
    found = list(_numerals_and_keys(labels, stylist, own))
    for label in labels:
        if display.symbols and label.chord and label.onset not in own.symbols:
            symbol = stylist.symbol(label.onset, label.chord)
            # Doubt is shown once: on the numeral, or on the symbol where that is all there is.
            found.append(symbol if display.numerals else _doubted(symbol, label, display))
        if display.cadences and label.cadence and label.onset not in own.cadences:
            found.append(stylist.cadence(label.onset, label.cadence))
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


def _numerals_and_keys(labels: list[Label], stylist: Stylist, own: _UsersTexts) -> Iterator[Mark]:
    display = stylist.display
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
            figure, key_mark = label.pivot_roman, stylist.pivot(onset, *shown, label.roman)
        elif shown != (label.key, label.mode) and onset not in own.keys:
            shown = (label.key, label.mode)
            key_mark = stylist.key(onset, *shown)
        elif pivots and following and label.pivot_key == following.key != label.key:
            shown = (following.key, following.mode)
            key_mark = stylist.pivot(onset, *shown, label.pivot_roman)
        if display.numerals and onset not in own.numerals:
            yield _doubted(stylist.numeral(onset, figure), label, display)
        if display.keys and key_mark:
            yield key_mark


def _doubted(mark: Mark, label: Label, display: Display) -> Mark:
    return replace(mark, doubtful=True) if display.doubts and label.doubtful else mark
