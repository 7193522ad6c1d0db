"""DCML harmony labels, in a table like those of the Distant Listening Corpus.

The standard differs from RomanText in these ways:

- The first label names the global key, and a local key is a numeral in it: ``C.I``, ``vi.V7``.
- Degrees count from the major or the natural minor scale, so a leading-tone chord is ``#viio``.
- A plain 7 is always a minor seventh, ``%`` is half-diminished, and ``2`` is the third inversion.
- A cadential six-four is ``V(64)``, an added ninth ``(+9)``, and no chord ``@none``.
- Places within a bar are in whole notes.
"""

import csv
import io
import re
from collections.abc import Iterator
from typing import NamedTuple

from chordwise.analysis import Analysis
from chordwise.formats.writers.overview import main_key
from chordwise.formats.writers.result import Analysed, Result
from chordwise.score import Score
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.figures import cadential_six_four
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import letter_steps

COLUMNS = (
    *("mc", "mn", "quarterbeats", "duration_qb", "mc_onset", "mn_onset", "timesig"),
    *("staff", "voice", "label", "globalkey", "localkey", "chord"),
    *("numeral", "form", "figbass", "changes", "relativeroot", "cadence"),
    *("globalkey_is_minor", "localkey_is_minor"),
)
_DEGREES = ("I", "II", "III", "IV", "V", "VI", "VII")
_MAJOR_THIRD = 4
_FORMS = {
    Quality.DIMINISHED: "o",
    Quality.DIMINISHED_SEVENTH: "o",
    Quality.HALF_DIMINISHED_SEVENTH: "%",
    Quality.AUGMENTED: "+",
    Quality.AUGMENTED_SEVENTH: "+",
    Quality.AUGMENTED_MAJOR_SEVENTH: "+M",
    Quality.MAJOR_SEVENTH: "M",
    Quality.MINOR_MAJOR_SEVENTH: "M",
    Quality.ITALIAN_SIXTH: "o",
    Quality.GERMAN_SIXTH: "o",
}
# An augmented sixth has a name only on its usual root, in fifths above the tonic, and bass.
_NAMED = {
    Chord(6, Quality.ITALIAN_SIXTH, 1): "It",
    Chord(2, Quality.FRENCH_SIXTH, 2): "Fr",
    Chord(6, Quality.GERMAN_SIXTH, 1): "Ger",
}
_LOWERED = {Quality.ITALIAN_SIXTH: "b3", Quality.FRENCH_SIXTH: "b5", Quality.GERMAN_SIXTH: "b3"}


class ChordFields(NamedTuple):
    """The parts of a chord's label, under the standard's names."""

    numeral: str
    form: str = ""
    figbass: str = ""
    changes: str = ""
    relativeroot: str = ""

    def __str__(self) -> str:
        changes = f"({self.changes})" if self.changes else ""
        applied = f"/{self.relativeroot}" if self.relativeroot else ""
        return f"{self.numeral}{self.form}{self.figbass}{changes}{applied}"


def write(analysed: Analysed) -> Result:
    text = io.StringIO()
    writer = csv.writer(text, delimiter="\t", lineterminator="\n")
    writer.writerow(COLUMNS)
    writer.writerows(_rows(analysed.score, analysed.analysis))
    return Result.of_text(".dcml", text.getvalue())


def chord_features(numeral: Numeral) -> ChordFields:
    """A numeral in the standard's terms.

    >>> from chordwise.theory.figures import parse_figure
    >>> figures = "viio7", "iiø65", "V42/V", "Cad64", "N6", "Ger65", "V9"
    >>> [str(chord_features(parse_figure(text, Key.parse("a")))) for text in figures]
    ['#viio7', 'ii%65', 'V2/V', 'V(64)', 'bII6', 'Ger', 'V7(+9)']
    """
    chord, key = numeral.chord, numeral.tonicised or numeral.key
    if not key.minor and chord.root == key.scale[6] + 7:
        key = Key(chord.root - 5)  # readers of the standard take #vii in major for a slip
    applied = "" if key == numeral.key else _degree(key.tonic, key.minor, numeral.key)
    if numeral.cadential and chord == cadential_six_four(key):
        return ChordFields("V", changes="64", relativeroot=applied)
    if name := _NAMED.get(chord.transposed(-key.tonic)):
        return ChordFields(name, relativeroot=applied)
    third, _, *upper = chord.quality.intervals[1:]
    changes = _LOWERED.get(chord.quality, "")
    if len(upper) > 1:
        changes = f"+{_accidental(chord.root + upper[1], key)}9"
    return ChordFields(
        _degree(chord.root, third != _MAJOR_THIRD, key),
        _FORMS.get(chord.quality, ""),
        (("7", "65", "43", "2") if upper else ("", "6", "64"))[chord.inversion],
        changes,
        applied,
    )


def _rows(score: Score, analysis: Analysis) -> Iterator[tuple[object, ...]]:
    global_key = main_key(analysis)
    if global_key is None:
        return
    numbers = list(_bar_numbers(score))
    lowest_staff = int(score.notes["staff"].max(initial=0)) + 1
    opening, key = f"{global_key.name}.", global_key
    for label in analysis:
        index, local_key = label.bar - 1, label.numeral.key
        bar = score.bars[index]
        local = _degree(local_key.tonic, local_key.minor, global_key)
        chord = chord_features(label.numeral) if label.roman else ChordFields("@none")
        change = "" if local_key == key else f"{local}."
        cadence = f"|{label.cadence}" if label.cadence else ""
        yield (
            *(label.bar, numbers[index], label.onset, float(label.duration)),
            *(label.bar_offset / 4, (score.bar_leads[index] + label.bar_offset) / 4),
            *(f"{bar.beats}/{bar.beat_type}", lowest_staff, 1),
            *(f"{opening}{change}{chord}{cadence}", global_key.name, local, str(chord)),
            *(*chord, label.cadence, int(global_key.minor), int(local_key.minor)),
        )
        opening, key = "", local_key


def _bar_numbers(score: Score) -> Iterator[int]:
    """The printed numbers as integers. An uncounted bar shares that of the bar before."""
    number = 0
    for bar in score.bars:
        printed = re.match(r"[0-9]{1,9}", bar.number)
        number = int(printed[0]) if printed else number
        yield number


def _degree(root: int, lower_case: bool, key: Key) -> str:
    name = _DEGREES[letter_steps(root - key.tonic)]
    return _accidental(root, key) + (name.lower() if lower_case else name)


def _accidental(note: int, key: Key) -> str:
    """How a note differs from the one of its letter in the key's scale."""
    sharps = (note - key.scale[letter_steps(note - key.tonic)]) // 7
    return "#" * sharps + "b" * -sharps
