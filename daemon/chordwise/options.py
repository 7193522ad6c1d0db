"""What a caller may ask of an analysis. Light to import: the command line builds its help here."""

from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from chordwise.errors import ChordwiseError

LABELLERS = {
    "joint": "Neural model trained on musicians' analyses",
    "hsmm": "Unsupervised neural HSMM, with keys from chord functions",
    "tps": "The HSMM's segments, read through Tonal Pitch Space",
    "ashes": "The ASHES rules, with keys from Tonal Pitch Space",
    "hmm": "Chord HMM with rule-based emissions",
}
DEFAULT_LABELLER = "joint"
STYLES = ("classical", "pop")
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
class Options:
    """Everything but the notes that decides an `Analysis`."""

    labeller: str = DEFAULT_LABELLER
    style: str = STYLES[0]
    detail: int = DEFAULT_DETAIL
    pins: tuple[Pin, ...] = ()
    compare: tuple[str, ...] = ()  # other labellers, whose readings each label then quotes
    models: Path | None = None  # a folder whose weights take the place of the bundled ones

    def __post_init__(self) -> None:
        for name in (self.labeller, *self.compare):
            if name not in LABELLERS:
                raise ChordwiseError(f"unknown labeller {name!r}; use {', '.join(LABELLERS)}")
        if self.style not in STYLES:
            raise ChordwiseError(f"unknown style {self.style!r}; use {' or '.join(STYLES)}")
        if self.detail not in DETAILS:
            raise ChordwiseError(f"detail must be from 1 to 5, not {self.detail!r}")
