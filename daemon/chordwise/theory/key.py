"""Major and minor keys. A minor key is named in lower case: ``f#``, ``bb``."""

from dataclasses import dataclass

from chordwise.errors import ChordwiseError
from chordwise.theory.pitch import parse_pitch, pitch_name

MAJOR_SCALE = (0, 2, 4, -1, 1, 3, 5)
NATURAL_MINOR_SCALE = (0, 2, -3, -1, 1, -4, -2)


@dataclass(frozen=True, slots=True)
class Key:
    """A spelled tonic and a mode.

    >>> key = Key.parse("bb")
    >>> key.name, key.signature
    ('bb', -5)
    """

    tonic: int
    minor: bool = False

    @classmethod
    def parse(cls, name: str) -> "Key":
        """The inverse of `name`."""
        try:
            return cls(parse_pitch(name), name[0].islower())
        except ChordwiseError:
            raise ChordwiseError(f"{name!r} is not a key such as C, Bb or f# (minor)") from None

    @property
    def name(self) -> str:
        name = pitch_name(self.tonic)
        return name.lower() if self.minor else name

    @property
    def signature(self) -> int:
        """The number of sharps, or minus the number of flats."""
        return self.tonic - 3 * self.minor

    @property
    def scale(self) -> tuple[int, ...]:
        """The seven spelled degrees, natural in minor."""
        steps = NATURAL_MINOR_SCALE if self.minor else MAJOR_SCALE
        return tuple(self.tonic + step for step in steps)

    def transposed(self, interval: int) -> "Key":
        return Key(self.tonic + interval, self.minor)

    def __str__(self) -> str:
        return self.name
