"""music21 as the judge of what a figure means."""

from functools import cache

from music21 import key, roman


@cache
def _music21_key(name):
    return key.Key(name[0] + name[1:].replace("b", "-"))


def read_with_music21(figure, local_key):
    """The names of the notes, the root and the bass, reading 6 and 7 in minor as cautionary."""
    cautionary = roman.Minor67Default.CAUTIONARY
    numeral = roman.RomanNumeral(
        figure, _music21_key(local_key.name), sixthMinor=cautionary, seventhMinor=cautionary
    )

    def name(pitch):
        return pitch.name.replace("-", "b")

    return {name(pitch) for pitch in numeral.pitches}, name(numeral.root()), name(numeral.bass())
