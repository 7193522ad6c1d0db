"""The notations in which people read an analysis. Tables and documents keep to RomanText.

    In C major   C   G7/B   Fmaj7    Am   Bb
    roman        I   V65    IVM7     vi   ♭VII
    ...in pop    I   V7/7   IVmaj7   vi   ♭VII
    british      I   V7b    IVM7     vi   ♭VII
    nashville    1   5⁷/7   4maj7    6m   ♭7
    functions    T   D      S        T    D

`theory.meanings` reads each of them back.
"""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache

from chordwise.analysis import Analysis, Label
from chordwise.commentary.cadences import PHRYGIAN
from chordwise.display.note_names import note_name
from chordwise.display.typeset import (
    Run,
    Runs,
    figure_runs,
    key_runs,
    numeral_runs,
    symbol_runs,
    with_accidentals,
    with_symbol_accidentals,
)
from chordwise.errors import ChordwiseError
from chordwise.score import Score
from chordwise.score.capo import capo_fifths
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.figures import parse_figure, write_figure
from chordwise.theory.function import harmonic_function
from chordwise.theory.key import Key
from chordwise.theory.meanings import is_common_tone_seventh, scale_number
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import pitch_class
from chordwise.theory.suffixes import usual_suffix
from chordwise.theory.symbols import chord_symbol, split_symbol, transpose_symbol
from chordwise.theory.typed import COMMON_TONE, INVERSION_LETTERS, FigureParts, split_figure

_CADENCES = {
    "PAC": "perfect authentic cadence",
    "IAC": "imperfect authentic cadence",
    "HC": "half cadence",
    "DC": "deceptive cadence",
    "PC": "plagal cadence",
}
_CADENCE_SIGNS = {"DC": "Dec."}  # "DC" would be read as da capo
_POP_QUALITIES = {"dim": "o", "dim7": "o7", "m7b5": "ø7", "aug": "+"}
_MINOR_THIRD = -3


@dataclass(frozen=True, slots=True)
class Notation:
    """How one analysis is spelled. Under a `capo`, symbols are those that the player fingers.

    The first key is written before the first numeral, at the `opening`, if that is known.
    """

    name: str = "roman"
    note_names: str = "english"
    style: str = "classical"
    capo: int = 0
    opening: Fraction | None = None

    @classmethod
    def of(cls, analysis: Analysis, score: Score | None = None) -> "Notation":
        asked = analysis.presentation
        names = asked.note_names or (score.note_names if score else "") or "english"
        opening = analysis.labels[0].onset if analysis.labels else None
        return cls(asked.notation, names, analysis.style, score.capo if score else 0, opening)

    @property
    def in_campania(self) -> bool:
        """Whether numerals are made for that font, which would take the b of Ib for a flat."""
        return self.name == "roman"

    def numeral(self, label: Label) -> Runs:
        """Empty under ``N.C.``."""
        return self.spelled(label.numeral, label.chord, label.function) if label.roman else ()

    @lru_cache(maxsize=4096)  # noqa: B019 (a notation is a small value)
    def reading(self, key: str, roman: str, chord: str = "") -> Runs:
        """The numeral of a pivot chord or an alternative."""
        return self.spelled(parse_figure(roman, Key.parse(key)), chord) if roman else ()

    @lru_cache(maxsize=4096)  # noqa: B019
    def spelled(self, numeral: Numeral, chord: str = "", function: str = "") -> Runs:
        if self.name == "nashville":
            return _nashville(numeral, chord)
        if self.name == "functions" and (function := function or harmonic_function(numeral)):
            return (Run(function),)
        if is_common_tone_seventh(numeral) and self.style != "pop":
            return Run("CT°"), Run("7", "sup")
        if self.name == "british":
            return _lettered(split_figure(write_figure(replace(numeral, cadential=False))))
        return _pop(numeral, chord) if self.style == "pop" else numeral_runs(write_figure(numeral))

    def key(self, key: str, mode: str = "") -> Runs:
        return key_runs(key, mode, self.note_names)

    def key_name(self, key: str) -> str:
        """In ASCII, and in lower case if minor."""
        name = note_name(Key.parse(key).tonic, self.note_names)
        return name.lower() if key[0].islower() else name

    def key_in_words(self, label: Label) -> str:
        """A label's key as it is spoken: ``Bb major``, ``F# minor``, ``D dorian``."""
        key = label.numeral.key
        mode = label.mode or ("minor" if key.minor else "major")
        return f"{note_name(key.tonic, self.note_names)} {mode}"

    def typed(self, figure: str) -> Runs:
        """What the user has typed, with its own words."""
        if self.style != "pop":
            with suppress(ChordwiseError):
                parts = split_figure(figure)
                return _lettered(parts) if self.name == "british" else figure_runs(parts)
        text = re.sub(r"M(?=\d)", "maj", figure).replace(COMMON_TONE, "CT°7")
        match = re.fullmatch(r"([#b]*)([IViv]+|\d|)([^/]*)(.*)", text)
        sign, degree, suffix, slash = match.groups() if match else ("", "", text, "")
        return _chart(sign + degree, suffix, slash) if degree else (Run(text),) * bool(text)

    def fingered(self, chord: str, key: str) -> str:
        """The English symbol of the shape that sounds as `chord` under the capo."""
        fifths = capo_fifths(-self.capo, Key.parse(key).signature) if self.capo else 0
        return transpose_symbol(chord, fifths) if fifths else chord

    def symbol(self, chord: str, key: str = "C") -> Runs:
        return symbol_runs(self.fingered(chord, key), self.note_names)

    def cadence(self, label: Label) -> str:
        """The cadence in words, or nothing."""
        words = _CADENCES.get(label.cadence, label.cadence)
        return f"Phrygian {words}" if _is_phrygian(label) else words


def cadence_sign(label: Label) -> str:
    """The abbreviation that stands in a score."""
    return "Phr. HC" if _is_phrygian(label) else _CADENCE_SIGNS.get(label.cadence, label.cadence)


def _is_phrygian(label: Label) -> bool:
    return label.cadence == "HC" and PHRYGIAN in label.explanation


def _lettered(parts: FigureParts) -> Runs:
    if parts.numeral == "N":
        parts = replace(parts, accidental="b", numeral="II")
    digits = "".join(parts.digits)
    if parts.numeral in ("It", "Fr", "Ger", "Cad") or digits not in INVERSION_LETTERS:
        return figure_runs(parts)
    seventh, letter = INVERSION_LETTERS[digits][:-1], INVERSION_LETTERS[digits][-1]
    return figure_runs(replace(parts, digits=tuple(seventh)), letter)


def _chart(degree: str, suffix: str, slash: str) -> Runs:
    """After a number only digits are raised, since 5 and 7 would read as 57."""
    raised = suffix[:1].isdigit() or not degree[-1].isdigit()
    runs = (
        Run(with_accidentals(degree)),
        Run(with_symbol_accidentals(suffix), "sup" if raised else ""),
        Run(with_accidentals(slash)),
    )
    return tuple(run for run in runs if run.text)


def _split(numeral: Numeral, chord: str) -> tuple[int, str, str]:
    """The symbol's root and suffix, and its bass as a slash and a degree of the key.

    A note that the symbol respells, as B for the C♭ of G♭ major, counts as the numeral has it.
    """
    root, written, bass = split_symbol(chord or chord_symbol(numeral.chord))
    spellings = {pitch_class(tone): tone for tone in (*numeral.key.scale, *numeral.chord.tones)}
    root, bass = (spellings.get(pitch_class(tone), tone) for tone in (root, bass))
    slash = "" if bass == root else f"/{scale_number(bass, numeral.key)}"
    return root, usual_suffix(written), slash


def _nashville(numeral: Numeral, chord: str) -> Runs:
    root, suffix, slash = _split(numeral, chord)
    return _chart(scale_number(root, numeral.key), suffix, slash)


def _pop(numeral: Numeral, chord: str) -> Runs:
    """An inverted applied chord is named by its degree, so that a numeral has one slash at most."""
    root, suffix, slash = _split(numeral, chord)
    same = root == numeral.chord.root
    quality = _POP_QUALITIES.get(suffix, "")
    minor = re.match("m(?!a)", suffix)
    lower_case = bool(minor) or quality.startswith("o")
    if same and re.match(r"5$|\d*sus", suffix):  # without a third, the key decides
        lower_case = _MINOR_THIRD in numeral.chord.quality.intervals
    quality = quality or re.sub(r"^\(([^()]*)\)$", r"\1", suffix[minor.end() if minor else 0 :])
    applied = same and not slash and root != numeral.key.tonic
    triad = Chord(root, Quality.MINOR if lower_case else Quality.MAJOR)
    parts = split_figure(
        write_figure(Numeral(numeral.key, triad, numeral.tonicised if applied else None))
    )
    quality = "add6" if quality == "6" else quality  # a bare 6 is an inversion
    return _chart(parts.accidental + parts.numeral, quality, parts.applied + slash)
