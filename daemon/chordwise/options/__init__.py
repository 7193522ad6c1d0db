"""What a caller may ask of an analysis. Light to import: the command line builds its help here."""

from collections.abc import Collection
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path

from chordwise.errors import ChordwiseError

LABELLERS = {
    "joint": "Recommended: neural models trained on musicians' analyses and on songs",
    "hsmm": "A neural HSMM's segments, with chord and key rules tuned on labels",
    "tps": "The HSMM's segments, read through Tonal Pitch Space",
    "ashes": "The ASHES rules, with keys from Tonal Pitch Space",
    "hmm": "Chord HMM with rule-based emissions",
}
DEFAULT_LABELLER = "joint"
STYLES = ("auto", "classical", "pop")
NOTATIONS = ("roman", "british", "nashville", "functions")
NOTE_NAMES = ("english", "german", "solfege")
DETAILS = range(1, 6)  # from only the main harmonies to every passing chord
DEFAULT_DETAIL = 3


@dataclass(frozen=True, slots=True)
class Pin:
    """A reading that the user insists on, placed as in the result table.

    An empty `roman` pins only the key. An empty `key` pins the numeral in whichever key fits.
    """

    bar: int
    bar_offset: Fraction
    key: str = ""
    roman: str = ""


@dataclass(frozen=True, slots=True)
class Presentation:
    """How labels are written where people read them. It changes no column or field of a result."""

    native: bool = False  # MuseScore's own elements, or MusicXML's <harmony>, for staff text
    notation: str = NOTATIONS[0]
    note_names: str = ""  # empty follows the score

    def __post_init__(self) -> None:
        _check_choice("notation", self.notation, NOTATIONS)
        _check_choice("note names", self.note_names or NOTE_NAMES[0], NOTE_NAMES)


@dataclass(frozen=True, slots=True)
class Options:
    """Everything but the notes that decides an `Analysis`."""

    labeller: str = DEFAULT_LABELLER
    style: str = STYLES[0]
    detail: int = DEFAULT_DETAIL
    pins: tuple[Pin, ...] = ()
    compare: tuple[str, ...] = ()  # other labellers, whose readings each label then quotes
    models: Path | None = None  # a folder whose weights take the place of the bundled ones
    key: str = ""  # one key for the whole piece...
    key_span: tuple[Fraction, Fraction] | None = None  # ...or from and to these quarter notes
    ignore_symbols: bool = False  # analyse the notes alone
    presentation: Presentation = field(default_factory=Presentation)

    def __post_init__(self) -> None:
        for name in (self.labeller, *self.compare):
            _check_choice("labeller", name, LABELLERS)
        _check_choice("style", self.style, STYLES)
        if self.detail not in DETAILS:
            raise ChordwiseError(f"detail must be from 1 to 5, not {self.detail!r}")


def _check_choice(what: str, value: str, choices: Collection[str]) -> None:
    if value not in choices:
        raise ChordwiseError(f"unknown {what} {value!r}; use {', '.join(choices)}")
