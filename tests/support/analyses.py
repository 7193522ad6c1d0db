"""Analyses written out by hand, for testing writers apart from any labeller."""

from dataclasses import asdict, replace
from fractions import Fraction

from chordwise.analysis import Analysis, Label, NonChordTone, Reading
from chordwise.commentary import comment
from chordwise.labellers.protocol import Span
from chordwise.theory.figures import parse_figure
from chordwise.theory.key import Key
from chordwise.theory.symbols import chord_symbol
from support.scores import make_score


def make_analysis(score, readings, labeller="joint"):
    """`readings` maps onsets in quarter notes to labels such as ``G: V65``."""
    onsets = sorted(readings)
    labels = []
    for onset, end in zip(onsets, [*onsets[1:], score.quarters(score.end)], strict=False):
        key, figure = readings[onset].split(": ")
        numeral = parse_figure(figure, Key.parse(key))
        place = asdict(score.place(int(onset * score.ticks_per_quarter)))
        times = {"onset": Fraction(onset), "duration": Fraction(end - onset)}
        labels.append(Label(**place, **times, numeral=numeral, chord=chord_symbol(numeral.chord)))
    return Analysis(tuple(labels), labeller, score.title)


def rich_example(title="A phrase"):
    """A score, and an analysis of it that uses every field of a label."""
    score = make_score(
        "E5 E5:1/2 D5 C5:1 C5 B4 | B4:2 A4 | F4:4",
        "C3+G3 C3+G3 A2+E3 D3+F#3 G2+D3 | E3+G3:2 A2+C#3 | D3+A3:4",
        pickup=1,
        title=title,
    )
    readings = {0: "C: I", 2: "C: vi", 3: "G: V7", 4: "G: I", 5: "d: ii", 7: "d: V", 9: "d: i"}
    analysis = make_analysis(score, readings)
    changes = [
        {
            "confidence": 0.9,
            "function": "T",
            "non_chord_tones": (NonChordTone(Fraction(3, 2), 74, "D", 0, 0, "passing"),),
            "explanation": "C, E and G belong to the chord; D is a passing note.",
        },
        {
            "confidence": 0.42,
            "pivot_key": "G",
            "pivot_roman": "ii",
            "alternatives": (
                Reading("C", "vi", "Am", 0.42),
                Reading("G", "ii", "Am", 0.33),
                Reading("C", "IV6", "F/A", 0.1),
            ),
        },
        {"pinned": True},
        {"cadence": "IAC"},
        *[{"mode": "dorian"}] * 3,
    ]
    labels = (replace(label, **more) for label, more in zip(analysis, changes, strict=True))
    return score, replace(analysis, labels=tuple(labels))


def make_spans(score, readings):
    labels = make_analysis(score, readings)
    return [Span(int(it.onset * score.ticks_per_quarter), it.numeral) for it in labels]


def comments(score, readings, cadence_at=None, opening_at=0):
    """What the commentary says about `readings`, as `make_analysis` takes them."""
    spans = make_spans(score, readings)
    if cadence_at is not None:
        spans[cadence_at] = replace(spans[cadence_at], cadence="PAC")
    symbols = [chord_symbol(span.numeral.chord) for span in spans]
    return comment(score, spans, symbols, {spans[opening_at].onset})
