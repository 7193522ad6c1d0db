"""The 24 keys as numbers, for tables: twice the tonic's pitch class, plus one for minor.

The bundled weights of `joint` are laid out in this order.
"""

import numpy as np

from chordwise.theory.key import Key
from chordwise.theory.pitch import pitch_class

KEYS = 24
TONICS, MODES = np.divmod(np.arange(KEYS), 2)


def key_index(key: Key, origin: int = 0) -> int:
    """The number of a key, with pitch classes counted from the pitch class `origin`.

    >>> key_index(Key.parse("d")), key_index(Key.parse("d"), origin=2)
    (5, 1)
    """
    return (pitch_class(key.tonic) - origin) % 12 * 2 + key.minor
