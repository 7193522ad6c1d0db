"""Harmony homework with its textbook answers, model-written and model-labelled.

Each exercise is voiced note by note in C major or A minor, independently of the generator of
training exercises, and then set in every key signature and in several note values. In an answer,
``|`` joins readings that are equally right, such as a pivot chord in either key.
"""

from dataclasses import dataclass
from fractions import Fraction

from chordwise.theory.figures import parse_figure, write_figure
from chordwise.theory.key import Key
from support.scores import make_score, transposed

SIGNATURES = range(-7, 8)
WHOLE, HALF, QUARTER, EIGHTH = Fraction(4), Fraction(2), Fraction(1), Fraction(1, 2)


@dataclass(frozen=True)
class Exercise:
    """`staves` give each chord one beat, of which a bar has `beats` after a `pickup`.

    `values` are the lengths, in quarter notes, that a chord is given in the tests.
    """

    name: str
    answer: str
    staves: tuple[str, ...]
    beats: int = 4
    pickup: int = 0
    values: tuple[Fraction, ...] = (WHOLE, QUARTER, EIGHTH)

    def score(self, signature=0, value=QUARTER):
        triple = self.beats == 3
        metre = {
            WHOLE: (4, 4),
            HALF: (3, 2) if triple else (4, 4),
            QUARTER: (self.beats, 4),
            EIGHTH: (3, 8) if triple else (2, 4),
        }[value]
        pickup = 0 if value == WHOLE else self.pickup
        score = make_score(*self.staves, metre=metre, pickup=pickup, stretch=value, title=self.name)
        return transposed(score, signature)

    def readings(self, signature=0):
        """For each chord, the numerals that are right."""
        key, chords = None, []
        for word in self.answer.split():
            readings = []
            for reading in word.split("|"):
                name, _, figure = reading.rpartition(":")
                key = Key.parse(name) if name else key
                readings.append(parse_figure(figure, key).transposed(signature))
            chords.append(readings)
        return chords

    def mistakes(self, labels, signature=0, value=QUARTER):
        """What a teacher would mark in labels given as (onset in quarter notes, Numeral)."""
        expected = {index * value: right for index, right in enumerate(self.readings(signature))}
        given = dict(labels)
        return [
            f"at {onset}: {_text([given[onset]] if onset in given else [])}, "
            f"not {_text(expected.get(onset, []))}"
            for onset in sorted({*expected, *given})
            if given.get(onset) not in expected.get(onset, [])
        ]


def _text(numerals):
    return " or ".join(f"{n.key}: {write_figure(n)}" for n in numerals) or "no label"


def _chords(text):
    return [chord.split() for chord in text.split("|")]


def four_part(name, answer, chords, **settings):
    """`chords` lists bass, tenor, alto and soprano."""
    parts = reversed(list(zip(*_chords(chords), strict=True)))
    return Exercise(name, answer, tuple(" ".join(part) for part in parts), **settings)


def keyboard(name, answer, chords, **settings):
    """As `four_part`, with the three upper notes in the right hand."""
    right = " ".join("+".join(chord[1:]) for chord in _chords(chords))
    left = " ".join(chord[0] for chord in _chords(chords))
    return Exercise(name, answer, (right, left), **settings)


HOMEWORK = (
    four_part(
        "authentic cadence",
        "C:I IV V I",
        "C3 C4 E4 G4 | F3 C4 F4 A4 | G3 B3 D4 G4 | C3 C4 E4 G4",
        beats=3,
    ),
    four_part(
        "authentic cadence in minor",
        "a:i iv V i",
        "A2 C4 E4 A4 | D3 D4 F4 A4 | E3 B3 E4 G#4 | A2 C4 E4 A4",
        pickup=1,
    ),
    four_part(
        "cadential six-four",
        "C:I ii6 Cad64 V7 I",
        "C3 C4 G4 E5 | F3 A3 F4 D5 | G3 G3 E4 C5 | G2 G3 F4 B4 | C3 G3 E4 C5",
    ),
    keyboard(
        "cadential six-four in minor",
        "a:i iio6 Cad64 V i",
        "A2 E4 A4 C5 | D3 D4 F4 B4 | E3 C4 E4 A4 | E3 B3 E4 G#4 | A2 C4 E4 A4",
    ),
    four_part(
        "half cadence",
        "C:I vi IV V",
        "C3 G3 E4 C5 | A2 A3 E4 C5 | F2 A3 F4 C5 | G2 G3 D4 B4",
        beats=3,
    ),
    four_part(
        "deceptive cadence",
        "C:I I6 IV V7 vi",
        "C3 G3 E4 C5 | E3 G3 G4 C5 | F3 A3 F4 C5 | G2 D4 F4 B4 | A2 C4 E4 C5",
    ),
    four_part(
        "deceptive motion in minor",
        "a:i iv V VI iio6 V7 i",
        "A2 C4 E4 A4 | D3 D4 F4 A4 | E3 B3 E4 G#4 | F3 A3 C4 A4 | "
        "D3 F3 D4 B4 | E3 E3 D4 G#4 | A2 E3 C4 A4",
    ),
    keyboard(
        "plagal extension",
        "C:I vi ii6 V I IV I",
        "C3 G4 C5 E5 | A2 A4 C5 E5 | F2 A4 D5 F5 | G2 G4 B4 D5 | "
        "C3 G4 C5 E5 | F2 A4 C5 F5 | C3 G4 C5 E5",
    ),
    four_part(
        "Phrygian cadence",
        "a:i v6 iv6 V",
        "A3 C4 E4 A4 | G3 B3 E4 B4 | F3 A3 A4 D5 | E3 B3 G#4 E5",
        beats=3,
    ),
    four_part(
        "inversions of the dominant",
        "C:I V43 I6 ii65 V V42 I6 viio6 I",
        "C3 G3 C4 E4 | D3 G3 B3 F4 | E3 G3 C4 G4 | F3 A3 C4 D4 | G3 G3 B3 D4 | "
        "F3 G3 B3 D4 | E3 G3 C4 G4 | D3 F3 B3 D4 | C3 E3 C4 E4",
    ),
    four_part(
        "passing six-fours",
        "C:I V64 I6 IV I64 IV6 V65 I",
        "C3 C4 G4 E5 | D3 B3 G4 D5 | E3 C4 G4 C5 | F2 A3 F4 C5 | "
        "G2 G3 E4 C5 | A2 C4 F4 C5 | B2 G3 F4 D5 | C3 G3 E4 C5",
        beats=3,
    ),
    keyboard(
        "pedal six-four",
        "C:I IV64 I V65 I",
        "C3 E4 G4 C5 | C3 F4 A4 C5 | C3 E4 G4 C5 | B2 F4 G4 D5 | C3 E4 G4 C5",
    ),
    four_part(
        "diminished sevenths",
        "a:i viio7 i viio65 i6 iiø65 V7 i",
        "A2 A3 E4 C5 | G#2 B3 F4 D5 | A2 A3 E4 C5 | B2 G#3 F4 D5 | "
        "C3 A3 E4 C5 | D3 A3 F4 B4 | E3 G#3 D4 B4 | A2 A3 C4 A4",
        pickup=1,
    ),
    four_part(
        "dominant of the dominant",
        "C:I V65/V V V42 I6 ii6 V7 I",
        "C3 G3 E4 C5 | F#2 A3 D4 C5 | G2 G3 D4 B4 | F2 G3 D4 B4 | "
        "E2 G3 C4 C5 | F2 A3 F4 D5 | G2 G3 F4 B4 | C3 G3 E4 C5",
        pickup=1,
    ),
    keyboard(
        "applied to ii and IV",
        "C:I V65/ii ii V65 I V42/IV IV6 Cad64 V7 I",
        "C3 E4 G4 C5 | C#3 E4 G4 A4 | D3 D4 F4 A4 | B2 D4 F4 G4 | C3 C4 E4 G4 | "
        "Bb2 C4 E4 G4 | A2 C4 F4 C5 | G2 E4 G4 C5 | G2 D4 F4 B4 | C3 C4 E4 C5",
        pickup=1,
    ),
    four_part(
        "applied to vi and V",
        "C:I V43/vi vi IV viio7/V Cad64 V7 I",
        "C3 C4 G4 E5 | B2 D4 G#4 E5 | A2 C4 A4 E5 | F2 C4 A4 F5 | "
        "F#2 C4 A4 Eb5 | G2 C4 G4 E5 | G2 B3 F4 D5 | C3 C4 E4 C5",
        pickup=1,
    ),
    four_part(
        "applied chords in minor",
        "a:i V65/iv iv viio7/V V V7 i",
        "A2 A3 E4 C5 | C#3 G3 E4 A4 | D3 F3 D4 A4 | D#3 F#3 C4 A4 | "
        "E3 E3 B3 G#4 | E2 E3 D4 G#4 | A2 E3 C4 A4",
    ),
    keyboard(
        "minor subdominant",
        "C:I I6 IV iv Cad64 V7 I",
        "C3 G4 C5 E5 | E3 G4 C5 G5 | F3 A4 C5 F5 | F3 Ab4 C5 F5 | "
        "G3 G4 C5 E5 | G2 F4 B4 D5 | C3 E4 G4 C5",
    ),
    four_part(
        "lowered submediant",
        "C:I V7 bVI iiø65 V I",
        "C3 C4 G4 E5 | G2 B3 F4 D5 | Ab2 C4 Eb4 C5 | F2 Ab3 D4 C5 | G2 G3 D4 B4 | C3 G3 E4 C5",
        pickup=1,
    ),
    four_part(
        "Neapolitan",
        "a:i i6 N6 V7 i",
        "A2 A3 E4 C5 | C3 A3 E4 A4 | D3 D4 F4 Bb4 | E3 D4 E4 G#4 | A2 C4 E4 A4",
    ),
    four_part(
        "Neapolitan and Picardy third",
        "a:i VI N6 viio7/V Cad64 V I",
        "A2 C4 E4 A4 | F3 C4 F4 A4 | D3 D4 F4 Bb4 | D#3 C4 F#4 A4 | "
        "E3 C4 E4 A4 | E3 B3 E4 G#4 | A2 C#4 E4 A4",
    ),
    four_part(
        "Italian sixth",
        "a:i V6 i iv6 It6 V",
        "A2 A3 E4 C5 | G#2 B3 E4 B4 | A2 A3 E4 C5 | F2 A3 A4 D5 | F2 A3 A4 D#5 | E2 B3 G#4 E5",
        pickup=1,
    ),
    four_part(
        "French sixth",
        "a:i V43 i6 iv6 Fr43 V i",
        "A2 C4 E4 A4 | B2 D4 E4 G#4 | C3 C4 E4 A4 | F3 A3 D4 A4 | "
        "F3 B3 D#4 A4 | E3 B3 E4 G#4 | A2 C4 E4 A4",
        beats=3,
    ),
    keyboard(
        "German sixth",
        "a:i VI Ger65 Cad64 V7 i",
        "A2 E4 A4 C5 | F2 F4 A4 C5 | F2 D#4 A4 C5 | E2 E4 A4 C5 | E2 D4 G#4 B4 | A2 C4 E4 A4",
        pickup=1,
    ),
    four_part(
        "German sixth in major",
        "C:I V6 I IV6 Ger65 Cad64 V7 I",
        "C3 G3 E4 C5 | B2 G3 G4 D5 | C3 C4 G4 E5 | A2 C4 F4 C5 | "
        "Ab2 Eb4 F#4 C5 | G2 E4 G4 C5 | G2 D4 F4 B4 | C3 C4 E4 C5",
        pickup=1,
    ),
    keyboard(
        "falling fifths",
        "C:I IV viio iii vi ii V I",
        "C3 G4 C5 E5 | F3 A4 C5 F5 | B2 F4 B4 D5 | E3 G4 B4 E5 | "
        "A2 E4 A4 C5 | D3 F4 A4 D5 | G2 D4 G4 B4 | C3 E4 G4 C5",
        pickup=1,
    ),
    keyboard(
        "falling fifths with sevenths",
        "a:i iv7 V7/III|VII7 IIIM7 VIM7 iiø7 V7 i",
        "A2 E4 A4 C5 | D3 F4 A4 C5 | G2 F4 G4 B4 | C3 E4 G4 B4 | "
        "F2 E4 F4 A4 | B2 D4 F4 A4 | E2 D4 E4 G#4 | A2 C4 E4 A4",
        pickup=1,
    ),
    four_part(
        "falling thirds",
        "C:I V6 vi iii6 IV I6 ii65 V7 I",
        "C3 C4 G4 E5 | B2 D4 G4 D5 | A2 A3 E4 C5 | G2 B3 E4 B4 | F2 F3 C4 A4 | "
        "E2 G3 C4 G4 | F2 A3 D4 C5 | G2 G3 F4 B4 | C3 G3 E4 C5",
    ),
    four_part(
        "modulation to the dominant",
        "C:I IV V7 I vi|G:ii V65 I ii6 Cad64 V7 I",
        "C3 G3 E4 C5 | F3 A3 F4 C5 | G3 G3 F4 B4 | C3 G3 E4 C5 | A2 A3 E4 C5 | F#2 A3 D4 C5 | "
        "G2 G3 D4 B4 | C3 E3 C4 A4 | D3 D3 B3 G4 | D3 D3 C4 F#4 | G2 D3 B3 G4",
    ),
    four_part(
        "modulation to the relative major",
        "a:i viio6 i6 V i iv|C:ii V65 I ii65 Cad64 V7 I",
        "A2 C4 E4 A4 | B2 B3 D4 G#4 | C3 A3 E4 A4 | E3 B3 E4 G#4 | A2 C4 E4 A4 | D3 D4 F4 A4 | "
        "B2 D4 F4 G4 | C3 C4 E4 G4 | F3 C4 D4 A4 | G3 C4 E4 G4 | G2 B3 D4 F4 | C3 G3 C4 E4",
        pickup=1,
    ),
    keyboard(
        "dominant ninth",
        "C:I IV ii7 V9 I",
        "C3 C4 E4 G4 | F3 C4 F4 A4 | D3 C4 F4 A4 | G2 B3 F4 A4 | C3 C4 E4 G4",
    ),
    four_part(
        "opening on the dominant",
        "C:V7 I vi ii65 V I",
        "G2 B3 F4 D5 | C3 C4 E4 C5 | A2 C4 E4 C5 | F2 A3 D4 C5 | G2 G3 D4 B4 | C3 G3 E4 C5",
        pickup=1,
    ),
    Exercise(
        "Alberti bass",
        "C:I V43 I IV64 I V65 I",
        (
            "E5:1/2 G5 B4:1 C5 A5:1/2 F5 G5 E5 D5:1 C5",
            "C4:1/4 G4 E4 G4 D4 G4 F4 G4 C4 G4 E4 G4 C4 A4 F4 A4 C4 G4 E4 G4 B3 G4 F4 G4 C4+E4:1",
        ),
        values=(WHOLE, HALF, QUARTER),
    ),
    Exercise(
        "passing note and suspension",
        "C:I V6 I ii6 V I",
        (
            "E5:1/2 F5 G5:1 E5 ~E5:1/2 D5 B4:1 C5",
            "G4 G4 G4 F4 D4 E4",
            "C4 D4 C4 A3 G3 G3",
            "C3 B2 C3 F3 G3 C3",
        ),
        pickup=1,
        values=(WHOLE, HALF, QUARTER),
    ),
    four_part(
        "opening on the submediant",
        "C:vi ii6 V7 I",
        "A2 C4 E4 A4 | F2 D4 F4 A4 | G2 D4 F4 B4 | C3 C4 E4 C5",
    ),
    four_part(
        "chain of dominants",
        "C:I V7/vi V7/ii V7/V V7 I",
        "C3 G3 E4 C5 | E3 G#3 D4 B4 | A2 G3 C#4 A4 | D3 F#3 C4 A4 | G2 F3 B3 G4 | C3 E3 C4 G4",
    ),
    four_part(
        "Italian sixth in major",
        "C:I It6 V I",
        "C3 C4 G4 E5 | Ab2 C4 F#4 C5 | G2 D4 G4 B4 | C3 E4 G4 C5",
    ),
    Exercise(
        "triads of the scale",
        "C:I ii iii IV V vi viio I",
        ("C4+E4+G4 D4+F4+A4 E4+G4+B4 F4+A4+C5 G4+B4+D5 A4+C5+E5 B4+D5+F5 C5+E5+G5",),
    ),
    Exercise(
        "a triad and its inversions",
        "C:I I6 I64 I",
        ("C4+E4+G4 E4+G4+C5 G4+C5+E5 C5+E5+G5",),
        beats=3,
    ),
    Exercise(
        "a seventh chord and its inversions",
        "C:I V7 V65 V43 V42 I6",
        ("C4+E4+G4 G3+B3+D4+F4 B3+D4+F4+G4 D4+F4+G4+B4 F4+G4+B4+D5 E4+G4+C5",),
    ),
    Exercise(
        "three voices",
        "C:I viio6 I6 ii6 V I",
        ("E5 F5 G5 F5 D5 C5", "G4 B4 C5 D5 B4 E4", "C3 D3 E3 F3 G3 C3"),
    ),
    Exercise(
        "melody over chords",
        "C:I IV64 V65 I",
        ("E5:1/2 D5 F5 A5 G5 F5 E5:1", "C3+E3+G3 C3+F3+A3 B2+F3+G3 C3+E3+G3"),
        values=(WHOLE, HALF, QUARTER),
    ),
    Exercise(
        "arpeggios",
        "a:i iv V i",
        ("C5 D5 B4 A4", "A2:1/4 E3 A3 C4 D3 A3 D4 F4 E2 B2 E3 G#3 A2+A3+C4:1"),
        values=(WHOLE, HALF, QUARTER),
    ),
)
