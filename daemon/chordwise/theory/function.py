"""Tonic, subdominant and dominant function.

The mediant and submediant stand in for the tonic. The Neapolitan and the augmented sixths are
subdominants, and the cadential six-four belongs to the dominant. An applied chord has its function
in the key that it points to, except that the dominant's dominant prepares the dominant as a
subdominant does. Any other chromatic chord has no function.
"""

from chordwise.theory.numeral import Numeral

_DOMINANT = 1
# By the root's distance from the tonic in fifths, so for both modes and their mixture.
_FUNCTIONS = {
    **dict.fromkeys((0, 4, -3, 3, -4), "T"),  # I, iii, bIII, vi, bVI
    **dict.fromkeys((-1, 2, -5, 6), "S"),  # IV, ii, bII, #iv
    **dict.fromkeys((_DOMINANT, 5, -2), "D"),  # V, vii, bVII
}


def harmonic_function(numeral: Numeral) -> str:
    """One of "T", "S" and "D", or "" for none.

    >>> from chordwise.theory.figures import Key, parse_figure
    >>> [harmonic_function(parse_figure(text, Key(0))) for text in ("vi", "V7/V", "Cad64", "#i")]
    ['T', 'S', 'D', '']
    """
    chord, target = numeral.chord, numeral.tonicised
    if chord.quality.is_augmented_sixth:
        return "S"
    degree = _DOMINANT if numeral.cadential else chord.root - (target or numeral.key).tonic
    function = _FUNCTIONS.get(degree, "")
    if function == "D" and target and target.tonic == numeral.key.tonic + _DOMINANT:
        return "S"
    return function
