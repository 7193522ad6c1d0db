"""How the notes that a guitarist fingers under a capo are spelled as they sound."""

from chordwise.theory.pitch import nearest_spelling

MAX_FRET = 24


def capo_fifths(fret: int, key_signature: int) -> int:
    """The interval from fingered to sounding pitch that gives the simplest key signature.

    A negative fret, with the sounding signature, gives the way back.

    >>> capo_fifths(4, 0), capo_fifths(4, 4), capo_fifths(-4, -4)  # C to E, E to Ab, and back
    (4, -8, 8)
    """
    plain = nearest_spelling(fret, centre=0)
    return plain if abs(key_signature + plain) <= 6 else nearest_spelling(fret, -key_signature)
