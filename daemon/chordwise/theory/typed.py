"""The syntax of labels, as we write them and as people type them.

Every spelling is reduced to RomanText before it is given a meaning:

====================================  ===========
``V6/5``, ``V 6 5``, ``V⁶₅``, ``V7b``  ``V65``
``vii°7``, ``viidim7``                ``viio7``
``ii%7``, ``ii/o7``, ``ii07``         ``iiø7``
``Imaj7``, ``IΔ7``                    ``IM7``
``Ger+6``, ``Gr6``                    ``Ger65``
``V7 of V``                           ``V7/V``
====================================  ===========

A chart has other numerals: a degree with the suffix and the bass of a chord symbol, as in ``Vsus4``
and ``IV/5``, or in Nashville numbers ``6m`` and ``5/7``.
"""

import re
import unicodedata
from dataclasses import dataclass

from chordwise.errors import ChordwiseError
from chordwise.theory.key import Key

COMMON_TONE = "CTo7"
LETTERED_SIX_FOURS = ("Ic", "ic")  # which stand for Cad64 too
# British textbooks name an inversion by a letter.
INVERSION_LETTERS = {"6": "b", "64": "c", "65": "7b", "43": "7c", "42": "7d"}

_LONGEST_LABEL = 60
_SIGNS = str.maketrans(
    {"♭": "b", "♯": "#", "𝄫": "bb", "𝄪": "##", "Δ": "M", "∆": "M", "△": "M"}
    | dict.fromkeys("°˚", "o")
    | dict.fromkeys("%Ø∅⌀", "ø")
)
_REWRITES = tuple(
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r" of ", "/"),
        (r"[ ()]|\[no\d\]", ""),
        (r"(?<=\d)[/,](?=\d)", ""),
        (r"/o|(?<=[iIvV])0", "ø"),  # a zero is how MuseScore spells it
        (r"dim", "o"),
        (r"aug", "+"),
        (r"m?[Mm]aj|mM", "M"),
        (r"^(?:cad|CAD|Cad)\.?", "Cad"),
        (r"^(?:Ger|ger|Gr)\.?\+?", "Ger"),
        (r"^(It|Fr)\.?\+?", r"\1"),
        (r"^(Ger|It|Fr)6\+", r"\g<1>6"),
        (r"7([#b]?9)", r"\1"),
        (r"(?<=\d)([#b]5)", r"[\1]"),
    )
)
_DEGREE = "VII|VI|IV|V|III|II|I|vii|vi|iv|v|iii|ii|i"
_FIGURE = re.compile(
    rf"""(?: (?P<accidental>\#*|b*) (?P<degree>{_DEGREE}) (?P<quality>\+M|[oø+M]|[dm](?=\d))?
          | (?P<name>Cad|N|It|Fr|Ger) )
        (?P<digits>[\#b]+[79]|\d*) (?P<letter>[abcd])?
        (?P<alterations>(?:\[(?:add)?[\#b]*\d\])*)
        (?P<applied>(?:/(?:(?:\#*|b*)(?:{_DEGREE})[o+]?|N))*)""",
    re.VERBOSE | re.ASCII,
)
_SHORT_DIGITS = {"5": "53", "63": "6", "753": "7", "653": "65", "643": "43", "642": "42", "2": "42"}
_DIGITS = ("", "53", "6", "64", "7", "65", "43", "42", "9")
_USUAL_DIGITS = {"Cad": "64", "N": "6", "It": "6", "Fr": "43", "Ger": "65"}
_LETTERED = {"a": "", "7a": "7"} | {letter: digits for digits, letter in INVERSION_LETTERS.items()}
_CHART = re.compile(
    rf"""(?P<degree>(?:\#{{0,2}}|b{{0,2}})(?:{_DEGREE}|[1-7])) (?P<minor>m|-)?
        (?P<suffix>(?:[oø+]|M(?=\d))? (?:69|5|6|7|9|11|13)? (?:(?:sus|add|no|[\#b])\d\d?|sus|alt)*)
        (?: /(?P<bass>[\#b]{{0,2}}[1-7]) | (?P<applied>(?:/[\#b]*(?:{_DEGREE}))*) )""",
    re.VERBOSE | re.ASCII,
)
_KEY = re.compile(r"([A-Ga-g](?:#{0,2}|b{0,2})) ?(m|(?i:min(?:or)?)|)(M|(?i:maj(?:or)?)|) ?:")
# Figures that on a staff are far more often a word: violoncello, vibrato, a rehearsal letter.
_WORDS = re.compile(r"[Vv]c|vib|[IiVv]+a|N|It|Fr|Gr|[Gg]er|[Cc]ad|CAD|[TSD]|[#b]?[\d/#b+o-]+")


@dataclass(frozen=True, slots=True)
class FigureParts:
    """A figure taken apart for engraving. In this order the parts spell it in RomanText."""

    accidental: str  # "b" in bVI
    numeral: str  # "VI", "vii", or one of Cad, N, It, Fr and Ger
    quality: str  # "o", "ø", "+", "M", "+M" or "d"
    digits: tuple[str, ...]  # from the top of the stack: ("6", "5"), ("b9",)
    alterations: str  # "[add9]", "[b5]"
    applied: str  # "/ii"

    def __str__(self) -> str:
        head = self.accidental + self.numeral + self.quality
        return head + "".join(self.digits) + self.alterations + self.applied


@dataclass(frozen=True, slots=True)
class ChartParts:
    """A numeral of a chart, taken apart."""

    degree: str  # "bVII", "ii" or "b7"
    minor: bool  # said by an "m", or by the lower case
    suffix: str  # "sus4", "M7", "o7"
    bass: str  # a Nashville number
    applied: str  # "/ii"

    @property
    def numbered(self) -> bool:
        return self.degree[-1].isdigit()


def split_chart(text: str) -> ChartParts | None:
    """The parts of a chart's numeral, or None if it is none.

    >>> split_chart("2m7/5")
    ChartParts(degree='2', minor=True, suffix='7', bass='5', applied='')
    """
    text = re.sub(r"(?<=[iIvV])0", "ø", re.sub(r"[ ()]", "", _plain(text)))
    for word, sign in (("maj", "M"), ("Maj", "M"), ("dim", "o"), ("aug", "+")):
        text = text.replace(word, sign)
    match = _CHART.fullmatch(text)
    if match is None:
        return None
    degree, minor, suffix, bass, applied = match.groups("")
    roman = not degree[-1].isdigit()
    figured = re.match(r"[o+]?6$|[#b]", suffix)  # I6, IVb7
    if figured if roman else applied:
        return None
    return ChartParts(degree, bool(minor) or (roman and degree.islower()), suffix, bass, applied)


def split_figure(figure: str) -> FigureParts:
    """The parts of a figure. Raises ChordwiseError if it is none.

    >>> parts = split_figure("vii°6/5/V")
    >>> parts.numeral, parts.quality, parts.digits, parts.applied, str(parts)
    ('vii', 'o', ('6', '5'), '/V', 'viio65/V')
    """
    text = _plain(figure)
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    match = _FIGURE.fullmatch(text)
    digits = _digits(match) if match else None
    if match is None or digits is None:
        raise ChordwiseError(f"{figure!r} is not a Roman numeral such as V65, viio7/V or bVI")
    return FigureParts(
        match["accidental"] or "",
        match["degree"] or match["name"],
        match["quality"] or "",
        tuple(re.findall(r"[#b]*\d", digits)),
        match["alterations"],
        match["applied"],
    )


def split_label(text: str, *, certain: bool = False) -> tuple[Key | None, str] | None:
    """The key and the numeral in a staff text, or None if it looks like no label.

    A figure is given in RomanText, and any other numeral in ASCII. Unless the text has a key or is
    `certain` to be a label, it is none if it could be a word or a fingering.
    """
    if len(text) > _LONGEST_LABEL:
        return None
    figure, key = _plain(text), None
    if match := _KEY.match(figure):
        named = Key.parse(match[1])
        key = Key(named.tonic, bool(match[2]) or (named.minor and not match[3]))
        figure = figure[match.end() :].strip()
        if not figure:
            return key, ""
    elif not certain and (
        _WORDS.fullmatch(figure.strip("(.)"))
        or re.search(r"[iIvV] [a-zA-Z]", figure.replace(" of ", "/"))
    ):
        return None
    compact = figure.replace(" ", "")
    if compact in ("T", "S", "D") or compact.upper() == COMMON_TONE.upper():
        return key, compact if len(compact) == 1 else COMMON_TONE
    if compact in LETTERED_SIX_FOURS:
        return key, compact
    if re.search(r"\d[#b]\d|[IViv]5$", compact) and split_chart(compact):  # not as Vb9 or I53
        return key, compact
    try:
        return key, str(split_figure(figure))
    except ChordwiseError:
        return (key, compact) if split_chart(compact) else None


def _plain(text: str) -> str:
    """The text with ASCII for musical signs and raised digits, and with single spaces."""
    return " ".join(unicodedata.normalize("NFKC", text.translate(_SIGNS)).split())


def _digits(match: re.Match[str]) -> str | None:
    """The digits of a figure in their usual short form, or None if they name no position."""
    digits = _SHORT_DIGITS.get(match["digits"], match["digits"])
    name = match["name"]
    if match["letter"]:
        if name or digits + match["letter"] not in _LETTERED:
            return None
        digits = _LETTERED[digits + match["letter"]]
    if name and (not digits or (digits == "6" and name != "Cad")):
        digits = _USUAL_DIGITS[name]
    if name == "Cad" and digits != "64":
        return None
    if match["quality"] == "ø":
        digits = {"": "7", "6": "65"}.get(digits, digits)
    return digits if digits.lstrip("#b") in _DIGITS else None
