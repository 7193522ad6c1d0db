"""A chord read in a key."""

from dataclasses import dataclass

from chordwise.theory.chord import Chord, Quality
from chordwise.theory.key import Key


@dataclass(frozen=True, slots=True)
class Numeral:
    """The meaning of a Roman numeral; `chordwise.theory.figures` gives its text.

    `tonicised` is the key that an applied chord points to (G major for V/V in C), and None
    otherwise. A `cadential` six-four is the tonic triad of the tonicised or else the local key, in
    second inversion.
    """

    key: Key
    chord: Chord
    tonicised: Key | None = None
    cadential: bool = False

    def transposed(self, interval: int) -> "Numeral":
        return Numeral(
            self.key.transposed(interval),
            self.chord.transposed(interval),
            self.tonicised and self.tonicised.transposed(interval),
            self.cadential,
        )


def tonic_triad(key: Key) -> Chord:
    return Chord(key.tonic, Quality.MINOR if key.minor else Quality.MAJOR)
