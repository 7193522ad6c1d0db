"""The progressions of the tested homework (tests/homework), which training must not see.

Each is barred in every key. The shortest are a few chords that
nearly every longer exercise passes through, so those are barred only as whole exercises.
"""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise

from chordwise.theory.chord import Chord
from chordwise.theory.figures import parse_figure
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral

BARRED_AS_EXCERPT_FROM = 6
_PROGRESSIONS = """
C: I IV V I
a: i iv V i
C: I ii6 Cad64 V7 I
a: i iio6 Cad64 V i
C: I vi IV V
C: I I6 IV V7 vi
a: i iv V VI iio6 V7 i
C: I vi ii6 V I IV I
a: i v6 iv6 V
C: I V43 I6 ii65 V V42 I6 viio6 I
C: I V64 I6 IV I64 IV6 V65 I
C: I IV64 I V65 I
a: i viio7 i viio65 i6 iiø65 V7 i
C: I V65/V V V42 I6 ii6 V7 I
C: I V65/ii ii V65 I V42/IV IV6 Cad64 V7 I
C: I V43/vi vi IV viio7/V Cad64 V7 I
a: i V65/iv iv viio7/V V V7 i
C: I I6 IV iv Cad64 V7 I
C: I V7 bVI iiø65 V I
a: i i6 N6 V7 i
a: i VI N6 viio7/V Cad64 V I
a: i V6 i iv6 It6 V
a: i V43 i6 iv6 Fr43 V i
a: i VI Ger65 Cad64 V7 i
C: I V6 I IV6 Ger65 Cad64 V7 I
C: I IV viio iii vi ii V I
a: i iv7 VII7 III7 VI7 iiø7 V7 i
C: I V6 vi iii6 IV I6 ii65 V7 I
C: I IV V7 I vi G: V65 I ii6 Cad64 V7 I
a: i viio6 i6 V i iv C: V65 I ii65 Cad64 V7 I
C: I IV ii7 V9 I
C: V7 I vi ii65 V I
C: I V43 I IV64 I V65 I
C: I V6 I ii6 V I
C: vi ii6 V7 I
C: I V7/vi V7/ii V7/V V7 I
C: I It6 V I
C: I ii iii IV V vi viio I
C: I viio6 I6 ii6 V I
C: I IV64 V65 I
C: I I6 I64 I
C: I V7 V65 V43 V42 I6
"""


def is_held_out(numerals: Sequence[Numeral]) -> bool:
    """Whether a progression is a tested one in any key, or quotes one of the longer ones."""
    chords = [numeral.chord for numeral in numerals]
    shape = _shape(chords)
    return any(
        tested == shape or (length >= BARRED_AS_EXCERPT_FROM and tested in shape)
        for tested, length in _tested()
    )


def _shape(chords: Sequence[Chord]) -> str:
    """The chords and the moves between their roots, as text that no transposition changes."""
    words = [f"<{chord.quality.name} {chord.inversion}>" for chord in chords]
    moves = [str(after.root - before.root) for before, after in pairwise(chords)]
    return "".join(word + move for word, move in zip(words, [*moves, ""], strict=True))


@cache
def _tested() -> list[tuple[str, int]]:
    shapes = []
    for line in _PROGRESSIONS.strip().splitlines():
        key, chords = Key(0), []
        for word in line.split():
            if word.endswith(":"):
                key = Key.parse(word[:-1])
            else:
                chords.append(parse_figure(word, key).chord)
        shapes.append((_shape(chords), len(chords)))
    return shapes
