"""Artificial harmonics, which are written as a stopped note and a diamond where it is touched."""

_PARTIALS = {12: (12, 0), 7: (19, 1), 5: (24, 0), 4: (28, 4), 9: (28, 4), 3: (31, 1)}
_USUAL = (5, 7)


def harmonic_interval(touch: int, *, marked: bool = False) -> tuple[int, int] | None:
    """Semitones and fifths from the stopped note to the sound, touched so many semitones above it.

    A diamond that is not `marked` as a harmonic may be a shape note, and so counts only at the
    fourth or the fifth.

    >>> harmonic_interval(5), harmonic_interval(4), harmonic_interval(4, marked=True)
    ((24, 0), None, (28, 4))
    """
    return _PARTIALS.get(touch) if marked or touch in _USUAL else None
