"""One text to put into a score, and the switches that say which to show.

Times are in quarter notes, distances in staff spaces and sizes in points.
"""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

from chordwise.display.notation import Notation
from chordwise.display.note_names import english_symbol
from chordwise.display.tags import (
    Role,
    retagged,
    tag,
)
from chordwise.display.typeset import (
    Runs,
    markup,
    plain,
    width,
)

MarkKind = Literal["symbol", "numeral", "key", "pivot", "cadence", "fault"]
MarkRow = Literal["symbols", "numerals", "keys"]

# Vermilion, from Okabe and Ito's palette for colour-blind readers.
DOUBT_COLOUR = "#d55e00"
FAULT_COLOUR = "#d7191d"
NEAREST: dict[MarkRow, float] = {"symbols": -2.0, "numerals": 3.5, "keys": 6.0}
"""How near to the staff each row may come."""
SIZE, SMALL_SIZE = 11.0, 9.0
EM_SPACE = "\u2003"  # MuseScore may drop a plain one that follows markup

# MuseScore lets two texts touch, so that vii and I read as viiI. It counts all but the last space.
_MARGIN = "  "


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
    kind: MarkKind
    runs: Runs
    staff: int
    x: float = 0.0
    y: float = 0.0
    size: float = SIZE
    font: str = ""  # empty for the score's own
    row: MarkRow = "symbols"
    names: str = "english"  # of the notes in it
    room: float = 0.0  # leading space that its moment is estimated to need
    doubtful: bool = False
    native: bool = False
    picked: bool = False
    edited: bool = False  # the user's own words, typeset
    crowded: bool = False  # the next label may be close
    left: float = 0.0  # its estimated place, if all the music were on one unstretched line
    widenable: bool = False  # spaces after it are needed, and their width is known
    padding: str = ""  # em spaces and blank lines after the text

    @property
    def text(self) -> str:
        """The text in MuseScore's markup, escaped. That of a native mark is plain."""
        text = self.plain if self.native or self.font else markup(self.runs)
        return text + _MARGIN * self.crowded + self.padding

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
