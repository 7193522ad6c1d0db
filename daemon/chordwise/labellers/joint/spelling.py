"""From numbered keys to spelled ones."""

from collections.abc import Sequence
from itertools import groupby

import numpy as np

from chordwise.labellers.joint.vocabulary import spelled_key
from chordwise.labellers.protocol import FixedKey, PlacedPin
from chordwise.score import Score
from chordwise.theory.key import Key
from chordwise.theory.key_numbers import key_index


def spell_keys(score: Score, onsets: Sequence[int], keys: Sequence[int], origin: int) -> list[Key]:
    """Spell each run of one key as the notes within it are spelled."""
    firsts = [*np.searchsorted(score.notes["onset"], onsets).tolist(), len(score.notes)]
    spelled: list[Key] = []
    for index, run in groupby(keys):
        count = len(list(run))
        fifths = score.notes["fifths"][firsts[len(spelled)] : firsts[len(spelled) + count]]
        spelled += [spelled_key(index, origin, float(fifths.mean()))] * count
    return spelled


def respell_pinned(
    keys: list[Key], pins: Sequence[PlacedPin | None], fixed: FixedKey | None
) -> list[Key]:
    """Where the user wrote F# and the notes say Gb, the whole passage takes the user's spelling."""
    result: list[Key] = []
    for key, run in groupby(zip(keys, pins, strict=True), key=lambda label: label[0]):
        if fixed and key_index(fixed.key, 0) == key_index(key, 0):
            key = fixed.key
        written = [pin.key if pin else None for _, pin in run]
        current = next(filter(None, written), key)
        for spelling in written:
            current = spelling or current
            result.append(current)
    return result
