"""How each kind of mark is set: its font, its row, and its place beside its note.

Chord symbols stand above the top staff and numerals below the bottom one. Keys and cadences have a
second row under the numerals, except that the opening key stands before the first numeral.
"""

from dataclasses import dataclass, replace
from fractions import Fraction

from chordwise.analysis import Label
from chordwise.display.mark import SIZE, SMALL_SIZE, Display, Mark, MarkKind, MarkRow
from chordwise.display.notation import cadence_sign
from chordwise.display.note_names import SPELLINGS, musescore_symbol
from chordwise.display.tags import (
    Role,
    has_role,
    is_unedited,
    note_names_of,
)
from chordwise.display.texts import ScoreText, read_label, symbol_in
from chordwise.display.typeset import (
    CAMPANIA,
    Run,
    Runs,
    campania,
    key_runs,
    numeral_runs,
    plain,
    symbol_runs,
    width,
)
from chordwise.score import Score
from chordwise.theory.figures import parse_figure
from chordwise.theory.key import Key
from chordwise.theory.meanings import numerals_named
from chordwise.theory.symbols import transpose_symbol

_USUAL: dict[MarkRow, float] = {"symbols": -4.0, "numerals": 6.5, "keys": 9.3}
_NOTEHEAD = 1.3
_FURTHEST_LEFT = 2.0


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
        if display.notation.opening is not None:
            return cls(display, top, bottom, display.notation.opening)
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
        x = 0 if self.display.native_numerals else _centred(numeral, SIZE)
        return self._mark(onset, "pivot", prefix + numeral, "keys", x - width(prefix, SIZE))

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
            return self._mark(onset, "key", runs, "numerals", -width(runs, SIZE) - 0.8)
        return self._centred(onset, "key", runs, "keys")

    def _centred(self, onset: Fraction, kind: MarkKind, runs: Runs, row: MarkRow) -> Mark:
        return self._mark(onset, kind, runs, row, _centred(runs, _size(kind)))

    def _mark(
        self, onset: Fraction, kind: MarkKind, runs: Runs, row: MarkRow, x: float = 0
    ) -> Mark:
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


def _size(kind: MarkKind) -> float:
    return SMALL_SIZE if kind in ("symbol", "cadence") else SIZE


def _centred(runs: Runs, size: float) -> float:
    """The offset that centres a text on a notehead, so that it uses the room on both sides."""
    return round(max(min((_NOTEHEAD - width(runs, size)) / 2, 0), -_FURTHEST_LEFT), 1)
