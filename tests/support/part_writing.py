"""Exercises with planted faults and look-alikes, read from ``tests/marking/exercises.txt``.

Each can be set on four staves, on two as voices or as chords, and in keyboard style.
"""

from dataclasses import dataclass, replace
from fractions import Fraction
from pathlib import Path

from chordwise.display.texts import ScoreText
from chordwise.score import Bar, Score
from support.scores import TICKS, parse_note

CHORD = 2  # quarter notes
LAYOUTS = {  # the staff and the written voice of the bass, tenor, alto and soprano
    "four staves": ((3, 0), (2, 0), (1, 0), (0, 0)),
    "two staves": ((1, 1), (1, 0), (0, 1), (0, 0)),
    "bass first": ((1, 0), (1, 1), (0, 1), (0, 0)),
    "chords": ((1, 0), (1, 0), (0, 0), (0, 0)),
    "keyboard": ((1, 0), (0, 0), (0, 0), (0, 0)),
}


@dataclass(frozen=True)
class Case:
    """`faults` are each the number of a chord, a kind and the voices."""

    name: str
    numerals: str
    chords: str
    faults: tuple[str, ...] = ()

    @property
    def voicings(self):
        return [chord.split() for chord in self.chords.replace("||", "|").split("|")]

    def layouts(self):
        """Chords cannot show crossed or independent voices, and a keyboard has no ranges."""
        if len(self.voicings[0]) < 4:
            return ["four staves"]
        kinds = {fault.split()[1] for fault in self.faults}
        names = ["four staves", "two staves", "bass first"]
        if "crossing" not in kinds and "," not in self.chords:
            names.append("chords")
            if all(len(set(chord[1:])) == 3 for chord in self.voicings) and "range" not in kinds:
                names.append("keyboard")
        return names

    def score(self, layout="two staves"):
        count = len(self.voicings[0])
        places = LAYOUTS[layout][4 - count :]
        rows = set()  # so that a unison in a chord is one notehead
        for index, chord in enumerate(self.voicings):
            for voice, place in zip(chord, places, strict=True):
                names = voice.rstrip("^").split(",")
                length = CHORD * TICKS // len(names)
                for step, name in enumerate(names):
                    if name != "r":
                        onset = index * CHORD * TICKS + step * length
                        note = parse_note(name.lstrip("~"))
                        rows.add((onset, length, *note, *place, "~" in name, "^" in chord[-1]))
        bars, onset = [], 0
        for exercise in self.chords.split("||"):
            chords = exercise.count("|") + 1
            for first in range(0, chords, 2):
                length = min(chords - first, 2) * CHORD * TICKS
                bars.append(Bar(onset, length, str(len(bars) + 1)))
                onset += length
            bars[-1] = replace(bars[-1], line="double")
        return Score.build(rows, bars, TICKS, self.name)

    def texts(self, staff=3, verse=0):
        return [
            ScoreText(Fraction(index * CHORD), word, staff=staff, verse=verse)
            for index, word in enumerate(self.numerals.split())
            if word != "-"
        ]


def found(marking):
    """The faults of a marking, written as those of a `Case`."""
    return sorted(
        " ".join([f"{float(fault.onset / CHORD + 1):g}", fault.kind, *fault.voices])
        for fault in marking
        if not fault.remark
    )


def read_cases():
    text = (Path(__file__).parents[1] / "marking" / "exercises.txt").read_text(encoding="utf-8")
    blocks = [block.splitlines() for block in text.strip().split("\n\n")[1:]]
    return [Case(*lines[:3], tuple(lines[3:])) for lines in blocks]
