"""How a numeral differs from the right one, in a sentence."""

import re
from collections.abc import Sequence

from chordwise.marking.notes import tone_name
from chordwise.theory.chord import Chord
from chordwise.theory.figures import write_figure
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import letter_steps
from chordwise.theory.typed import INVERSION_LETTERS

_PRINTED = str.maketrans({"b": "♭", "#": "♯", "o": "°"})
_LETTERED = re.compile(r"[IViv][°oø+]?7?[a-d](/|$)")
_INVERTED = re.compile(r"(?<=[IViv°ø+M])(6[45]?|4[23])")


def correction(
    figure: str, meant: Sequence[Numeral], right: Numeral, source: str
) -> tuple[str, str]:
    """A few words for the score, and the sentence. `source` leads up to the right numeral.

    >>> from chordwise.theory.figures import parse_figure
    >>> meant, right = parse_figure("V", Key(0)), parse_figure("V7", Key(0))
    >>> correction("V", [meant], right, "this chord is")
    ('missed 7th', 'V misses the seventh, F: this chord is V7 in C major.')
    """
    ours = right.chord
    theirs = max(meant, key=lambda it: _likeness(it.chord, ours))
    chord, tones = theirs.chord, chord_tones(ours)
    if chord.pitch_classes == ours.pitch_classes and chord.bass != ours.bass:
        brief = "wrong inversion"
        how = f"has the wrong inversion, as it means {tone_name(chord.bass)} in the bass"
        how += f" and the bass is {tone_name(ours.bass)}"
    elif chord.pitch_classes == ours.pitch_classes:
        brief, how = "wrong key", f"names {tones} in {key_name(theirs.key)}, which is the wrong key"
    elif theirs.key != right.key and write_figure(theirs) == write_figure(right):
        brief = "wrong key"
        how = (
            f"stands in the wrong key, {key_name(theirs.key)}, where it means {chord_tones(chord)}"
        )
    elif chord.quality.is_augmented_sixth and ours.quality.is_augmented_sixth:
        brief = "wrong kind"
        how = f"is another augmented sixth, as it means {chord_tones(chord)} and not {tones}"
    elif letter_steps(chord.root - ours.root):
        brief = "wrong degree"
        how = f"is on the wrong degree, as it means {chord_tones(chord)} and not {tones}"
    elif chord.tones == ours.tones[:3]:
        brief, how = "missed 7th", f"misses the seventh, {tone_name(ours.tones[3])}"
    elif chord.tones[:-1] == ours.tones:
        extra, short = ("seventh", "7th") if len(ours.tones) == 3 else ("ninth", "9th")
        brief, how = (
            f"no {short} here",
            f"has a {extra}, {tone_name(chord.tones[-1])}, that is not in the chord",
        )
    else:
        brief = "wrong quality"
        how = f"has the wrong quality, as it means {chord_tones(chord)} and not {tones}"
    return brief, f"{figure} {how}: {source} {numeral_name(right, like=figure)}."


def numeral_name(numeral: Numeral, like: str = "") -> str:
    """With a letter for the inversion, if the figure that it is to be `like` has one.

    >>> from chordwise.theory.figures import parse_figure
    >>> numeral_name(parse_figure("V43/V", Key(0)), like="V7b")
    'V7c/V in C major'
    """
    figure = write_figure(numeral).translate(_PRINTED)
    if _LETTERED.search(like):
        figure = _INVERTED.sub(lambda found: INVERSION_LETTERS[found[0]], figure)
    return f"{figure} in {key_name(numeral.key)}"


def key_name(key: Key) -> str:
    return f"{tone_name(key.tonic)} {'minor' if key.minor else 'major'}"


def chord_tones(chord: Chord) -> str:
    return "–".join(map(tone_name, chord.tones))


def _likeness(chord: Chord, other: Chord) -> tuple[bool, bool]:
    return chord.pitch_classes == other.pitch_classes, chord.root == other.root
