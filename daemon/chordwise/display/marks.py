"""Which texts an analysis puts into a score, and where.

Chord symbols stand above the top staff and numerals below the bottom one. Keys and cadences have a
second row under the numerals, except that the opening key stands before the first numeral. A pivot
chord is written as in the textbooks: its numeral in the old key, and under it the new key with its
numeral there. Nothing is written where the user has a text of the same kind.

Times are in quarter notes, distances in staff spaces and sizes in points.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Literal

from chordwise.analysis import Analysis, Label
from chordwise.display.notation import Notation, cadence_sign
from chordwise.display.note_names import SPELLINGS, english_symbol, musescore_symbol
from chordwise.display.tags import (
    Role,
    has_role,
    is_stamped,
    is_unedited,
    note_names_of,
    retagged,
    tag,
)
from chordwise.display.texts import ScoreText, read_label, symbol_in, users_labels
from chordwise.display.typeset import (
    CAMPANIA,
    Run,
    Runs,
    campania,
    key_runs,
    markup,
    numeral_runs,
    plain,
    symbol_runs,
    width,
)
from chordwise.score import Score
from chordwise.score.sections import section_starts
from chordwise.theory.figures import parse_figure
from chordwise.theory.key import Key
from chordwise.theory.meanings import numerals_named
from chordwise.theory.symbols import transpose_symbol

Kind = Literal["symbol", "numeral", "key", "pivot", "cadence", "fault"]
Row = Literal["symbols", "numerals", "keys"]

# Vermilion, from Okabe and Ito's palette for colour-blind readers.
DOUBT_COLOUR = "#d55e00"
FAULT_COLOUR = "#d7191d"
NEAREST: dict[Row, float] = {"symbols": -2.0, "numerals": 3.5, "keys": 6.0}
"""How near to the staff each row may come."""

_USUAL: dict[Row, float] = {"symbols": -4.0, "numerals": 6.5, "keys": 9.3}
_FIRST_RELEASE_ROWS = (-4.0, 6.5, 9.0)
_SIZE = 11.0
_SMALL_SIZE = 9.0
_NOTEHEAD = 1.3
_FURTHEST_LEFT = 2.0
# MuseScore lets two texts touch, so that vii and I read as viiI. It counts all but the last space.
_MARGIN = "  "
_CROWDED_WITHIN = 2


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
    campania: bool = False  # the host has that font
    margins: bool = True  # end close labels with spaces, for a host that makes no room
    staves: tuple[int, int] | None = None  # top and bottom; by default the outermost with notes
    transposition: int = 0  # fifths from concert to written pitch on the top staff
    spelling: int = 0  # the score's `chordSymbolSpelling`
    notation: Notation = field(default_factory=Notation)


@dataclass(frozen=True, slots=True, kw_only=True)
class Mark:
    """One text to add at a moment. `y` is its baseline, down from the nearer outer line.

    A `native` mark is a MuseScore chord symbol or Roman numeral.
    """

    onset: Fraction
    kind: Kind
    runs: Runs
    staff: int
    x: float = 0.0
    y: float = 0.0
    size: float = _SIZE
    font: str = ""  # empty for the score's own
    row: Row = "symbols"
    names: str = "english"  # of the notes in it
    room: float = 0.0  # leading space that its moment is estimated to need
    doubtful: bool = False
    native: bool = False
    picked: bool = False
    edited: bool = False  # the user's own words, typeset
    crowded: bool = False  # the next label may be close
    blank_lines: int = 0  # after the text

    @property
    def text(self) -> str:
        """The text in MuseScore's markup, escaped. That of a native mark is plain."""
        text = self.plain if self.native or self.font else markup(self.runs)
        return text + _MARGIN * self.crowded + "\n" * self.blank_lines

    @property
    def plain(self) -> str:
        return plain(self.runs)

    @property
    def width(self) -> float:
        """An estimate."""
        return width(self.runs, self.size)

    @property
    def placement(self) -> Literal["above", "below"]:
        return "above" if self.row == "symbols" else "below"

    @property
    def colour(self) -> str:
        """As ``#rrggbb``, or empty for the score's own colour."""
        if self.kind == "fault":
            return FAULT_COLOUR
        return DOUBT_COLOUR if self.doubtful else ""

    @property
    def z(self) -> int:
        role = Role.PICKED if self.picked else Role[self.kind.upper()]
        text, names = self.text, self.names
        if self.native and self.kind == "symbol":  # MuseScore respells it as it likes
            text, names = english_symbol(text, names) or text, "english"
        z = tag(role, text, doubtful=self.doubtful, names=names)
        return retagged(z, None) if self.edited else z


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
        first = min((symbol.onset for symbol in score.symbols), default=score.end)
        return cls(display, top, bottom, score.quarters(score.notes["onset"].min(initial=first)))

    def symbol(self, onset: Fraction, symbol: str, key: str = "C") -> Mark:
        display = self.display
        if not display.native_symbols:
            return self._centred(onset, "symbol", display.notation.symbol(symbol, key), "symbols")
        symbol = transpose_symbol(display.notation.fingered(symbol, key), display.transposition)
        runs = (Run(musescore_symbol(symbol, display.spelling)),)
        mark = self._mark(onset, "symbol", runs, "symbols")
        return replace(mark, native=True, names=SPELLINGS[display.spelling])

    def numeral(self, onset: Fraction, runs: Runs) -> Mark:
        notation = self.display.notation
        native = self.display.native_numerals and notation.name == "roman"
        font = CAMPANIA if native or self._in_campania else ""
        if font:
            runs = (Run(campania(runs), "campania"),)
        place = self._mark if native or onset == self.opening else self._centred
        mark = place(onset, "numeral", runs, "numerals")
        return replace(mark, native=native, font=font) if font else mark

    def key(self, onset: Fraction, key: str, mode: str = "") -> Mark:
        return self._key(onset, self.display.notation.key(key, mode))

    def pivot(self, onset: Fraction, key: Runs, numeral: Runs) -> Mark:
        """Its numeral stands under the one in the row above."""
        if self._in_campania:
            numeral = (Run(campania(numeral), "campania"),)
        # The space is inside the key, since MuseScore 4 drops one that stands between two tags.
        prefix = (Run(f"{plain(key)} ", "b"),)
        x = 0 if self.display.native_numerals else _centred(numeral, _SIZE)
        return self._mark(onset, "pivot", prefix + numeral, "keys", x - width(prefix, _SIZE))

    def cadence(self, label: Label, *, before_key: bool) -> Mark:
        """Just before a key it ends with its notehead, as the key reaches to the left."""
        mark = self._centred(label.onset, "cadence", (Run(cadence_sign(label), "i"),), "keys")
        return replace(mark, x=round(_NOTEHEAD - mark.width, 1)) if before_key else mark

    def picked(self, onset: Fraction, key: str, roman: str) -> tuple[Mark, Mark]:
        """The numeral and the key of a pick, in RomanText if the notation would say less."""
        notation, tonality = self.display.notation, Key.parse(key)
        runs = notation.reading(key, roman)
        meanings = numerals_named(plain(runs), tonality, notation.style)
        if meanings != (parse_figure(roman, tonality),):
            runs = numeral_runs(roman)
        numeral, key_mark = self.numeral(onset, runs), self.key(onset, key)
        return replace(numeral, picked=True), replace(key_mark, picked=True)

    def typeset(self, text: ScoreText) -> Mark | None:
        """A mark that says what a picked or edited text of ours says, if that is a label."""
        names = note_names_of(text.z)
        factory = replace(self, display=replace(self.display, native_numerals=False))
        if text.is_symbol and (symbol := symbol_in(text)):
            mark = self._centred(text.onset, "symbol", symbol_runs(symbol, names), "symbols")
        elif label := read_label(text):
            key = key_runs(label.key.name, label.mode, names) if label.key else ()
            figure = self.display.notation.typed(label.figure)
            if key and figure:
                mark = factory.pivot(text.onset, key, figure)
            else:
                mark = self._key(text.onset, key) if key else factory.numeral(text.onset, figure)
            if has_role(text.z, Role.NUMERAL):
                mark = replace(mark, kind="numeral", row="numerals", y=_USUAL["numerals"])
        else:
            return None
        picked = has_role(text.z, Role.PICKED) and is_unedited(text.z, text.text)
        return replace(mark, staff=text.staff, names=names, picked=picked, edited=not picked)

    @property
    def _in_campania(self) -> bool:
        return self.display.campania and self.display.notation.in_campania

    def _key(self, onset: Fraction, runs: Runs) -> Mark:
        if onset == self.opening:
            return self._mark(onset, "key", runs, "numerals", -width(runs, _SIZE) - 0.8)
        return self._centred(onset, "key", runs, "keys")

    def _centred(self, onset: Fraction, kind: Kind, runs: Runs, row: Row) -> Mark:
        return self._mark(onset, kind, runs, row, _centred(runs, _size(kind)))

    def _mark(self, onset: Fraction, kind: Kind, runs: Runs, row: Row, x: float = 0) -> Mark:
        return Mark(
            onset=onset,
            kind=kind,
            runs=runs,
            staff=self.top if row == "symbols" else self.bottom,
            x=round(x, 1),
            y=_USUAL[row],
            size=_size(kind),
            row=row,
            names=self.display.notation.note_names,
        )


def was_dragged(x: float, y: float) -> bool:
    """Whether a label of ours with this offset is no longer where we put it."""
    unstamped = any(abs(y - row) < 0.001 for row in (*_FIRST_RELEASE_ROWS, *_USUAL.values()))
    return not (unstamped or (is_stamped(y) and (not x or is_stamped(x))))


def _size(kind: Kind) -> float:
    return _SMALL_SIZE if kind in ("symbol", "cadence") else _SIZE


def _centred(runs: Runs, size: float) -> float:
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
    return sorted(found, key=lambda mark: mark.onset)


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
