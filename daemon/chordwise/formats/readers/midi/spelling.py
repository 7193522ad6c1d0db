"""Letter names for MIDI numbers.

Each bar is given the diatonic scale that fits its neighbourhood, and each note the name nearest,
on the line of fifths, to that scale and to the notes around it. So the third of an E major chord
in C is G sharp, and that of an F minor chord is A flat.
"""

import numpy as np
from numpy.typing import NDArray

_BARS_AROUND = 4
_TOGETHER = 0.25  # quarter notes
_SOON = 2  # quarter notes within which a note may resolve
_SCALE_WEIGHT = 2  # in notes
_LEADING_TONE = 2.5  # how far sharpwards a note leans when it rises by a semitone, and the reverse
# How typical each step along the line of fifths is of a signature's major and minor key.
_PROFILE = np.array([4, 5, 4, 4, 5, 5, 4, 1, 1, 2, 0, 0.5])  # from the fourth of the major scale
_FITS = np.array([_PROFILE[(7 * np.arange(12) - sharps + 1) % 12] for sharps in range(12)])


def fitting_signature(pitches: NDArray[np.int64]) -> int:
    """The key signature that suits a whole piece, from five flats to six sharps."""
    best = int((_FITS @ np.bincount(pitches % 12, minlength=12)).argmax())
    return (best + 5) % 12 - 5


def spell_pitches(
    pitches: NDArray[np.int64],
    quarters: NDArray[np.float64],
    bars: NDArray[np.int64],
    signatures: NDArray[np.int64],
) -> NDArray[np.int64]:
    """Spell notes in order of onset, given their times, their bars and each bar's signature."""
    counts = np.zeros((len(signatures), 12))
    np.add.at(counts, (bars, pitches % 12), 1)
    totals = np.vstack([np.zeros(12), counts.cumsum(axis=0)])
    index = np.arange(len(signatures))
    nearby = (
        totals[np.minimum(index + _BARS_AROUND + 1, len(index))]
        - totals[np.maximum(index - _BARS_AROUND, 0)]
    )
    scales = ((nearby @ _FITS.T).argmax(axis=1) - signatures + 6) % 12 - 6 + signatures
    centres = scales[bars] + 2.5
    centres += _LEADING_TONE * _resolutions(pitches, quarters)

    # Then the notes of the scale that are struck nearby pull the others towards them.
    guesses = _nearest(pitches, centres)
    in_scale = np.abs(guesses - scales[bars] - 2) <= 3
    first = np.searchsorted(quarters, quarters - _TOGETHER)
    last = np.searchsorted(quarters, quarters + _TOGETHER, side="right")
    sums, weights = (np.append(0, it.cumsum()) for it in (guesses * in_scale, in_scale))
    pull = sums[last] - sums[first] + _SCALE_WEIGHT * centres
    return _nearest(pitches, pull / (weights[last] - weights[first] + _SCALE_WEIGHT))


def _resolutions(pitches: NDArray[np.int64], quarters: NDArray[np.float64]) -> NDArray[np.int64]:
    """1 where the semitone above is the next to be struck, -1 for that below, and else 0."""
    waits = np.full((2, len(pitches)), np.inf)
    for pitch in np.unique(pitches):
        here = pitches == pitch
        for row, step in enumerate((1, -1)):
            times = np.append(quarters[pitches == pitch + step], np.inf)
            waits[row, here] = (
                times[np.searchsorted(times, quarters[here], "right")] - quarters[here]
            )
    up, down = np.minimum(waits, _SOON + 0.01)
    return np.sign(down - up).astype(np.int64)  # type: ignore[no-any-return]


def _nearest(pitches: NDArray[np.int64], centres: NDArray[np.float64]) -> NDArray[np.int64]:
    """`nearest_spelling` for arrays."""
    fifths = pitches * 7 % 12
    return fifths + 12 * ((centres - fifths + 6) // 12).astype(np.int64)
