"""The syntax of labels, as we write them and as people type them.

Every spelling is reduced to RomanText before it is given a meaning:

====================================  ===========
``V6/5``, ``V 6 5``, ``V⁶₅``, ``V7b``  ``V65``
``vii°7``, ``viidim7``                ``viio7``
``ii%7``, ``ii/o7``, ``iiø``          ``iiø7``
``Imaj7``, ``IΔ7``                    ``IM7``
``Ger+6``, ``Gr6``                    ``Ger65``
``V7 of V``                           ``V7/V``
====================================  ===========
"""

import re
import unicodedata
from dataclasses import dataclass

from chordwise.errors import ChordwiseError
from chordwise.theory.key import Key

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
        (r"/o", "ø"),
        (r"dim|(?<=[iIvV])0", "o"),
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
        (?P<digits>[\#b]+[79]|\d*) (?P<letter>[bcd])?
        (?P<alterations>(?:\[(?:add)?[\#b]*\d\])*)
        (?P<applied>(?:/(?:(?:\#*|b*)(?:{_DEGREE})[o+]?|N))*)""",
    re.VERBOSE | re.ASCII,
)
_SHORT_DIGITS = {"5": "53", "63": "6", "753": "7", "653": "65", "643": "43", "642": "42", "2": "42"}
_DIGITS = ("", "53", "6", "64", "7", "65", "43", "42", "9")
_USUAL_DIGITS = {"Cad": "64", "N": "6", "It": "6", "Fr": "43", "Ger": "65"}
# British textbooks name an inversion by a letter.
_LETTERED = {"b": "6", "c": "64", "7b": "65", "7c": "43", "7d": "42"}
_KEY = re.compile(r"([A-Ga-g](?:#{0,2}|b{0,2})) ?(m|(?i:min(?:or)?)|)(M|(?i:maj(?:or)?)|) ?:")
# Figures that on a staff are far more often a word: violoncello, vibrato, a rehearsal letter.
_WORDS = frozenset({"Vc", "vc", "vib", "N", "It", "Fr", "Gr", "Ger", "ger", "Cad", "cad", "CAD"})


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


def split_label(text: str) -> tuple[Key | None, str] | None:
    """The key and the RomanText figure in a staff text, or None if it looks like no label."""
    if len(text) > _LONGEST_LABEL:
        return None
    figure, key = _plain(text), None
    if match := _KEY.match(figure):
        named = Key.parse(match[1])
        key = Key(named.tonic, bool(match[2]) or (named.minor and not match[3]))
        figure = figure[match.end() :].strip()
        if not figure:
            return key, ""
    elif figure.strip("(.)") in _WORDS or re.search(
        r"[iIvV] [a-zA-Z]", figure.replace(" of ", "/")
    ):
        return None
    try:
        return key, str(split_figure(figure))
    except ChordwiseError:
        return None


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
