"""The analysts' numerals of the chorales, given as a student's.

Each chorale is marked once as it is, and then ten times with every tenth numeral corrupted, so that
each numeral is corrupted once. A corrupted one stays a chord of the same key.
"""

import random
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from chordwise.display.texts import ScoreText, ticks
from chordwise.marking.result import MarkingOptions
from chordwise.pipeline.marking import mark_score
from chordwise.score import Score
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.figures import parse_figure, write_figure
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import letter_steps
from chordwise.training.corpus import load_pieces

_ROUNDS = 10
_WAYS = ("degree", "quality", "inversion")
_TRIADS = ("I ii iii IV V vi viio", "i iio III iv V VI viio")  # in major and in minor
_SEVENTHS = ("I7 ii7 iii7 IV7 V7 vi7 viiø7", "i7 iiø7 III7 iv7 V7 VI7 viio7")
_QUALITIES = (
    (Quality.MAJOR, Quality.MINOR, Quality.DIMINISHED),
    (
        Quality.DOMINANT_SEVENTH,
        Quality.MINOR_SEVENTH,
        Quality.HALF_DIMINISHED_SEVENTH,
        Quality.DIMINISHED_SEVENTH,
    ),
)


def report(corpus: Path, split: str, listed: bool) -> Iterator[str]:
    chance = random.Random(0)
    given: Counter[str] = Counter()
    called: Counter[str] = Counter()
    details = []
    pieces = load_pieces(corpus, split, ["chorales"])
    for piece in pieces:
        score, name = piece.score, Path(piece.name).name
        numerals = {it.onset: it.numeral for it in piece.harmonies if it.numeral}
        wrong = _called_wrong(score, numerals)
        given["none"] += len(numerals)
        called["none"] += len(wrong)
        details += [f"{name}, {_place(score, it)}: {message}" for it, message in wrong.items()]
        for first in range(_ROUNDS):
            ways = {onset: chance.choice(_WAYS) for onset in list(numerals)[first::_ROUNDS]}
            spoilt = {onset: _corrupt(numerals[onset], way, chance) for onset, way in ways.items()}
            wrong = _called_wrong(score, numerals | spoilt)
            given.update(ways.values())
            called.update(way for onset, way in ways.items() if onset in wrong)
            details += [
                f"{name}, {_place(score, onset)}: missed {write_figure(spoilt[onset])} "
                f"for {write_figure(numerals[onset])}"
                for onset in ways
                if onset not in wrong
            ]
    for counter in (given, called):
        counter["any"] = sum(counter[way] for way in _WAYS)
    yield from details if listed else ()
    yield f"{len(pieces)} {split} chorales\n"
    yield "| Corruption | Numerals | Called wrong |\n|---|---|---|"
    for way in ("none", *_WAYS, "any"):
        yield f"| {way} | {given[way]} | {called[way]} ({called[way] / given[way]:.1%}) |"


def _called_wrong(score: Score, numerals: Mapping[int, Numeral]) -> dict[int, str]:
    """The messages by tick. As on paper, a key is written only where it changes."""
    texts, key, staff = [], None, int(score.notes["staff"].max())
    for onset, numeral in numerals.items():
        prefix = f"{numeral.key}: " if numeral.key != key else ""
        texts.append(ScoreText(score.quarters(onset), prefix + write_figure(numeral), staff=staff))
        key = numeral.key
    faults = mark_score(score, texts, MarkingOptions())
    return {ticks(score, it.onset): it.message for it in faults if it.kind == "wrong-numeral"}


def _corrupt(numeral: Numeral, way: str, chance: random.Random) -> Numeral:
    chord, key = numeral.chord, numeral.tonicised or numeral.key
    seventh = len(chord.tones) > 3
    if way == "degree":
        figures = (_SEVENTHS if seventh else _TRIADS)[key.minor].split()
        chords = (parse_figure(figure, key).chord for figure in figures)
        others = [
            replace(it, inversion=chord.inversion)
            for it in chords
            if letter_steps(it.root - chord.root)
        ]
    elif way == "quality":
        others = [Chord(chord.root, it, chord.inversion) for it in _QUALITIES[seventh]]
    else:
        others = [replace(chord, inversion=it) for it in chord.quality.inversions]
    return replace(
        numeral, chord=chance.choice([it for it in others if it != chord]), cadential=False
    )


def _place(score: Score, tick: int) -> str:
    place = score.place(tick)
    return f"bar {place.bar_number}, beat {place.beat}"
