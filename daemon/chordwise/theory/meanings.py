"""What a label means in a key, in any notation that we write.

Most texts name one numeral. A function (``T``, ``S``, ``D``) and ``CT°7`` name several, and the
notes have to decide.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from chordwise.errors import ChordwiseError
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.chord_types import FAMILIES, degree_interval
from chordwise.theory.figures import parse_figure
from chordwise.theory.function import harmonic_function
from chordwise.theory.interpret import interpret, usual_numerals
from chordwise.theory.key import MAJOR_SCALE, Key
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import letter_steps, pitch_class
from chordwise.theory.suffixes import suffix_type
from chordwise.theory.symbols import Symbol
from chordwise.theory.typed import (
    COMMON_TONE,
    LETTERED_SIX_FOURS,
    ChartParts,
    split_chart,
    split_figure,
    split_label,
)

# The commonest chords of each function, in major and in minor.
_FUNCTIONS = {
    "T": ("I vi iii", "i VI III"),
    "S": ("IV ii ii7 V7/V V/V", "iv iio iiø7 V7/V V/V bII"),
    "D": ("V V7 viio viiø7 viio7 Cad64", "V V7 viio viio7 VII Cad64"),
}
_RAISED_SECOND, _RAISED_SIXTH = 9, 10
_MINOR_THIRD = -3


@lru_cache(maxsize=8192)
def numerals_named(text: str, key: Key, style: str = "classical") -> tuple[Numeral, ...]:
    """The numerals that a text can stand for, the likeliest first. Raises if there is none.

    In the pop style a plain 7 is that of a chord symbol, and not the note of the scale.

    >>> from chordwise.theory.figures import write_figure
    >>> for text, style in [("I7", "classical"), ("I7", "pop"), ("5/7", "pop"), ("S", "pop")]:
    ...     print(write_figure(numerals_named(text, Key(0), style)[0]))
    IM7
    Ib7
    V6
    IV
    """
    if text in _FUNCTIONS:
        common = [parse_figure(figure, key) for figure in _FUNCTIONS[text][key.minor].split()]
        others = [it for it in usual_numerals(key) if harmonic_function(it) == text]
        return tuple(dict.fromkeys(_inversions(common + others)))
    if text.replace("°", "o") == COMMON_TONE:
        seventh = Quality.DIMINISHED_SEVENTH
        numerals = [
            Numeral(key, Chord(key.tonic + _RAISED_SECOND + goal, seventh), tonicised)
            for goal, tonicised in ((0, None), (1, None), (-1, key.transposed(-1)))
        ]
        return tuple(_inversions(numerals))
    chart = split_chart(text)
    if chart and (style == "pop" or not _is_figure(text, key)):
        numeral = _chart_numeral(chart, key)
        usual = interpret(numeral.chord, key)  # a number does not say that its chord is applied
        return (usual if chart.numbered and usual.chord == numeral.chord else numeral,)
    parts = split_figure(text)
    major = parts.numeral.isupper() and not parts.quality
    if style == "pop" and major and "".join(parts.digits) in ("65", "43", "42"):
        text = str(replace(parts, quality="d"))
    return (parse_figure(text, key),)


def is_shared(text: str) -> bool:
    """Whether a notation writes several numerals so, between which only the context can choose."""
    chart = split_chart(text)
    return text in (*_FUNCTIONS, *LETTERED_SIX_FOURS) or bool(chart and chart.numbered)


def stands_for(text: str, numeral: Numeral, function: str | None = None) -> bool:
    """Whether a text that `is_shared` is a way to write a numeral, or the function given to it.

    >>> [stands_for(it, parse_figure("Cad64", Key(0))) for it in ("D", "Ic", "1/5", "1", "T")]
    [True, True, True, False, False]
    """
    chord, key = numeral.chord, numeral.key
    if text in _FUNCTIONS:
        return text == (function or harmonic_function(numeral))
    if text in LETTERED_SIX_FOURS:
        return parse_figure(text, key).chord == chord
    if (symbol := symbol_named(text, key)) is None:
        return False
    tones = {pitch_class(symbol.root + interval) for interval in symbol.kind.intervals}
    return tones == chord.pitch_classes and not pitch_class(symbol.bass - chord.bass)


def symbol_named(text: str, key: Key) -> Symbol | None:
    """The symbol of a chart's numeral, unless the text is also what a table has for richer ones.

    >>> key = Key.parse("C")
    >>> symbol_named("Vsus4", key).kind.suffix, symbol_named("1/7", key).bass
    ('sus4', 5)
    >>> symbol_named("V7", key) is None
    True
    """
    if (parts := split_chart(text)) is None:
        return None
    symbol, _ = _chart_symbol(parts, key)
    plain = symbol.kind in FAMILIES and symbol.kind.third is not None
    return None if plain and not (parts.numbered or parts.bass) else symbol


def read_label_text(text: str, *, certain: bool = False) -> tuple[Key | None, str] | None:
    """The key and the numeral in a text, either of which may be missing; None if it is prose.

    What could be a fingering or an abbreviation (``4``, ``S``, ``Vc``) counts only after a key, or
    where the text is `certain` to be a label.

    >>> read_label_text("G: 6m"), read_label_text("4"), read_label_text("4", certain=True)
    ((Key(tonic=1, minor=False), '6m'), None, (None, '4'))
    """
    label = split_label(text, certain=certain)
    if label is None or not label[1]:
        return label
    for key in (label[0],) if label[0] else (Key(0), Key(0, minor=True)):
        with suppress(ChordwiseError):
            numerals_named(label[1], key)
            return label
    return None


def is_common_tone_seventh(numeral: Numeral) -> bool:
    """Whether it is ``#iio7``, ``#vio7`` or ``#iio7/IV``, which embellish I, V and IV."""
    degree = numeral.chord.root - (numeral.tonicised or numeral.key).tonic
    degrees = (_RAISED_SECOND,) if numeral.tonicised else (_RAISED_SECOND, _RAISED_SIXTH)
    return numeral.chord.quality is Quality.DIMINISHED_SEVENTH and degree in degrees


def scale_number(fifths: int, key: Key) -> str:
    """A note as a Nashville number, which counts in the major scale in either mode.

    >>> scale_number(0, Key.parse("a"))
    'b3'
    """
    degree = letter_steps(fifths - key.tonic)
    sharps = (fifths - key.tonic - MAJOR_SCALE[degree]) // 7
    return f"{'#' * sharps}{'b' * -sharps}{degree + 1}"


def _numbered_note(number: str, key: Key) -> int:
    return key.tonic + degree_interval(number)


def _is_figure(text: str, key: Key) -> bool:
    try:
        parse_figure(text, key)
    except ChordwiseError:
        return False
    return True


def _inversions(numerals: list[Numeral]) -> Iterator[Numeral]:
    for numeral in numerals:
        chord = numeral.chord
        for inversion in (chord.inversion,) if numeral.cadential else chord.quality.inversions:
            yield replace(numeral, chord=replace(chord, inversion=inversion))


def _chart_symbol(parts: ChartParts, key: Key) -> tuple[Symbol, Key | None]:
    """The symbol, and the key to which it is applied."""
    if parts.numbered:
        root, target = _numbered_note(parts.degree, key), None
    else:
        triad = parse_figure(parts.degree + parts.applied, key)
        root, target = triad.chord.root, triad.tonicised
    kind = suffix_type("m" * parts.minor + parts.suffix)
    if kind is None:
        raise ChordwiseError(f"{parts.suffix!r} is not a kind of chord that Chordwise knows")
    return Symbol(root, kind, _numbered_note(parts.bass, key) if parts.bass else root), target


def _chart_numeral(parts: ChartParts, key: Key) -> Numeral:
    """The nearest numeral: without added notes, and in root position over a foreign bass."""
    (root, kind, bass), target = _chart_symbol(parts, key)
    # Where a chord has no third, the case of a Roman numeral gives it, or else the key.
    minor = root + _MINOR_THIRD in key.scale if parts.numbered else parts.minor
    qualities = [it for it in kind.nearest if (_MINOR_THIRD in it.intervals) == minor]
    quality = (qualities or kind.nearest)[0]
    tones = [pitch_class(it) for it in Chord(root, quality).tones[: len(quality.inversions)]]
    inversion = tones.index(pitch_class(bass)) if pitch_class(bass) in tones else 0
    return Numeral(key, Chord(root, quality, inversion), target)
