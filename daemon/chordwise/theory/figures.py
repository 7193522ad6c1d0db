"""RomanText figures: `V65/ii`, `iiø7`, `Cad64`, `N6`, `Ger65`.

A figure that we write is read by music21, with the cautionary reading of degrees 6 and 7 in minor,
as exactly the chord meant. That fixes these conventions:

- Case and the marks ``o``, ``ø`` and ``+`` give the triad. An accidental in front counts from the
  scale, except on degrees 6 and 7 in minor: there a bare lower-case numeral or a sharp means the
  raised degree, and a bare upper-case numeral or a flat the natural one.
- A seventh or ninth is the note of the (natural) scale unless the figure says otherwise: by an
  accidental in root position (``IVb7``, ``Vb9``), and in an inversion by ``d`` for a dominant
  seventh (``IVd65``) or else by a bracket (``i65[#7]``).
- ``M`` marks a major seventh for the human reader. music21 ignores it, hence ``IM#7`` in minor.

Reading is more generous than writing: `chordwise.theory.typed` lists what people may type.
"""

import re
from dataclasses import replace
from functools import lru_cache

from chordwise.errors import ChordwiseError
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import letter_steps
from chordwise.theory.typed import FigureParts, split_figure

__all__ = ["FigureParts", "parse_figure", "split_figure", "write_figure"]

_DEGREES = ("I", "II", "III", "IV", "V", "VI", "VII")
_TRIAD_DIGITS = ("", "6", "64")
_SEVENTH_DIGITS = ("7", "65", "43", "42")
_MAJOR_THIRD, _MINOR_THIRD, _PERFECT_FIFTH = 4, -3, 1
_MAJOR_SEVENTH, _MINOR_SEVENTH = 5, -2
_NEAPOLITAN = -5

# The name of each augmented sixth, and how far its root lies from the tonic.
_AUGMENTED_SIXTHS = {
    Quality.ITALIAN_SIXTH: ("It", 6),
    Quality.FRENCH_SIXTH: ("Fr", 2),
    Quality.GERMAN_SIXTH: ("Ger", 6),
}
# On any other root, an augmented sixth is an ordinary chord with one note lowered.
_ALTERED_FROM = {
    Quality.ITALIAN_SIXTH: (Quality.DIMINISHED, "[b3]"),
    Quality.FRENCH_SIXTH: (Quality.DOMINANT_SEVENTH, "[b5]"),
    Quality.GERMAN_SIXTH: (Quality.DIMINISHED_SEVENTH, "[b3]"),
}
_MARKED_FIFTHS = {"o": -6, "ø": -6, "+": 8}
_MARKED_SEVENTHS = {"o": -9, "ø": _MINOR_SEVENTH, "d": _MINOR_SEVENTH, "m": _MINOR_SEVENTH}
_ALTERATION = re.compile(r"\[(add)?([#b]*)(\d)\]")


@lru_cache(maxsize=8192)
def write_figure(numeral: Numeral) -> str:
    """The figure of any numeral.

    >>> write_figure(Numeral(Key(0), Chord(3, Quality.DOMINANT_SEVENTH, 1), Key.parse("d")))
    'V65/ii'
    >>> write_figure(Numeral(Key.parse("a"), Chord(3, Quality.MAJOR_SEVENTH)))
    'IM#7'
    """
    chord, target = numeral.chord, numeral.tonicised
    key = target or numeral.key
    suffix = f"/{_write_degree(target.tonic, target.minor, numeral.key)}" if target else ""
    if numeral.cadential and chord == cadential_six_four(key):
        return f"Cad64{suffix}"
    return _write_chord(chord, key) + suffix


@lru_cache(maxsize=8192)
def parse_figure(text: str, key: Key) -> Numeral:
    """The inverse of `write_figure`, which also reads what people type.

    >>> [write_figure(parse_figure(text, Key(0))) for text in ("V6/5/ii", "vii°7", "ii%7", "♭VI")]
    ['V65/ii', 'viio7', 'iiø7', 'bVI']
    """
    parts = split_figure(text)
    try:
        target = None
        for degree in reversed(parts.applied.split("/")[1:]):
            triad = _read_chord(split_figure(degree), target or key)
            target = Key(triad.root, triad.quality.intervals[1] != _MAJOR_THIRD)
        return Numeral(key, _read_chord(parts, target or key), target, parts.numeral == "Cad")
    except ValueError:
        raise ChordwiseError(f"{text!r} names no chord that Chordwise knows in {key}") from None


def cadential_six_four(key: Key) -> Chord:
    """The chord that ``Cad64`` stands for."""
    return Chord(key.tonic, Quality.MINOR if key.minor else Quality.MAJOR, 2)


def _accidental(sharps: int) -> str:
    return "#" * sharps + "b" * -sharps


def _sharps(accidental: str) -> int:
    return accidental.count("#") - accidental.count("b")


def _scale_interval(root: int, steps: int, key: Key) -> int:
    """The interval from a root to the note of the scale so many letters above it."""
    return key.scale[(letter_steps(root - key.tonic) + steps) % 7] - root


def _implied_seventh(root: int, third: int, key: Key) -> int:
    """What a plain 7 means: the note of the scale, but never a major seventh over a minor triad."""
    seventh = _scale_interval(root, 6, key)
    return _MINOR_SEVENTH if (third, seventh) == (_MINOR_THIRD, _MAJOR_SEVENTH) else seventh


def _write_degree(root: int, lower_case: bool, key: Key) -> str:
    degree = letter_steps(root - key.tonic)
    sharps = (root - key.scale[degree]) // 7
    if key.minor and degree >= 5:
        if sharps == lower_case:
            sharps = 0
        elif sharps <= 0:
            sharps -= 1  # flats count from the raised degree
    name = _DEGREES[degree]
    return _accidental(sharps) + (name.lower() if lower_case else name)


def _read_degree(parts: FigureParts, lower_case: bool, key: Key) -> int:
    degree = _DEGREES.index(parts.numeral.upper())
    sharps = _sharps(parts.accidental)
    if key.minor and degree >= 5 and (sharps < 0 or (sharps == 0 and lower_case)):
        sharps += 1
    return key.scale[degree] + 7 * sharps


def _write_chord(chord: Chord, key: Key, *, inline: bool = True) -> str:
    """`inline` allows an accidental among the digits, where otherwise it goes in a bracket."""
    quality = chord.quality
    third, fifth, *upper = quality.intervals[1:]
    positions = _SEVENTH_DIGITS if upper else _TRIAD_DIGITS
    digits = positions[min(chord.inversion, len(positions) - 1)]
    if quality.is_augmented_sixth:
        name, root = _AUGMENTED_SIXTHS[quality]
        if chord.root == key.tonic + root:
            return name + (digits or "53")
        plain, alteration = _ALTERED_FROM[quality]
        return _write_chord(replace(chord, quality=plain), key, inline=False) + alteration
    if chord == Chord(key.tonic + _NEAPOLITAN, Quality.MAJOR, 1):
        return "N6"
    degree = _write_degree(chord.root, third == _MINOR_THIRD, key)
    if quality is Quality.HALF_DIMINISHED_SEVENTH:
        return f"{degree}ø{digits}"
    degree += {-6: "o", 8: "+"}.get(fifth, "")
    if not upper or quality is Quality.DIMINISHED_SEVENTH:
        return degree + digits
    return degree + _write_extensions(chord, key, digits, inline and digits == "7")


def _write_extensions(chord: Chord, key: Key, digits: str, inline: bool) -> str:
    """What follows the triad in the figure of a seventh or ninth chord."""
    _, third, fifth, seventh, *ninth = chord.quality.intervals
    mark = "M" if seventh == _MAJOR_SEVENTH else ""
    sign = _accidental((seventh - _implied_seventh(chord.root, third, key)) // 7)
    added = ""
    if ninth:
        ninth_sign = _accidental((ninth[0] - _scale_interval(chord.root, 1, key)) // 7)
        if inline and not sign:
            return f"{ninth_sign}9"
        added = f"[add{ninth_sign}9]"
    if not sign:
        return mark + digits + added
    if inline:  # here the accidental counts from the scale, whatever a plain 7 would have meant
        sharps = (seventh - _scale_interval(chord.root, 6, key)) // 7
        if abs(sharps) == 1:
            return f"{mark}{_accidental(sharps)}7{added}"
    if (third, fifth, seventh) == Quality.DOMINANT_SEVENTH.intervals[1:]:
        return f"d{digits}{added}"
    return f"{mark}{digits}[{sign}7]{added}"


def _read_chord(parts: FigureParts, key: Key) -> Chord:
    """Raises ValueError if the figure adds up to no chord of `Quality`."""
    digits = "".join(parts.digits).lstrip("#b")
    if parts.numeral == "Cad":
        return cadential_six_four(key)
    if parts.numeral == "N":
        return _read_chord(replace(parts, accidental="b", numeral="II"), key)
    positions = _TRIAD_DIGITS if digits in ("53", *_TRIAD_DIGITS) else _SEVENTH_DIGITS
    inversion = 0 if digits in ("53", "9") else positions.index(digits)
    for quality, (name, root) in _AUGMENTED_SIXTHS.items():
        if parts.numeral == name:
            if len(quality.inversions) != len(positions):
                raise ValueError(digits)
            return Chord(key.tonic + root, quality, inversion)
    mark = parts.quality
    lower_case = mark[:1] in ("o", "ø", "m") or (parts.numeral.islower() and mark[:1] != "+")
    root = _read_degree(parts, lower_case, key)
    intervals = {
        1: 0,
        3: _MINOR_THIRD if lower_case else _MAJOR_THIRD,
        5: _MARKED_FIFTHS.get(mark[:1], _PERFECT_FIFTH),
    }
    alterations = _ALTERATION.findall(parts.alterations)
    sharps = _sharps("".join(parts.digits))
    if digits == "9":
        alterations.insert(0, ("add", _accidental(sharps), "9"))
        sharps = 0
    if positions is _SEVENTH_DIGITS:
        exact = any(step == "7" for *_, step in alterations)
        intervals[7] = _read_seventh(root, intervals[3], mark, sharps, exact, key)
    for added, sign, step in alterations:
        base = _scale_interval(root, int(step) - 1, key) if added else intervals.get(int(step))
        if base is None:
            raise ValueError(step)
        intervals[int(step)] = base + 7 * _sharps(sign)
    return Chord(root, Quality(tuple(intervals[step] for step in sorted(intervals))), inversion)


def _read_seventh(root: int, third: int, mark: str, sharps: int, exact: bool, key: Key) -> int:
    """The seventh before any bracket alters it. With such a bracket the reading must be `exact`."""
    if mark in _MARKED_SEVENTHS:
        return _MARKED_SEVENTHS[mark]
    if sharps:
        return _scale_interval(root, 6, key) + 7 * sharps
    seventh = _implied_seventh(root, third, key)
    if exact:
        return seventh
    if mark.endswith("M"):
        return _MAJOR_SEVENTH
    # Whoever types bVII7 means the chord of the parallel minor, not the major seventh of the scale.
    subtonic = root == key.tonic + _MINOR_SEVENTH
    return _MAJOR_SEVENTH if seventh == _MAJOR_SEVENTH and not subtonic else _MINOR_SEVENTH
