"""When in Rome: RomanText analyses, laid on their scores by bar number and beat."""

import json
import re
from collections import defaultdict
from fractions import Fraction
from pathlib import Path
from typing import TYPE_CHECKING

from chordwise.formats.readers import read_score
from chordwise.score import Score
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import spell
from chordwise.training.corpus.piece import Harmony, Piece, Source, identify_chord

if TYPE_CHECKING:
    from music21 import key, pitch, roman

SOURCE = Source(
    "When-in-Rome",
    "MarkGotham/When-in-Rome",
    "59dd9c8",
    "CC BY-SA 4.0",
    "Gotham and others; the chorales mostly by Dmitri Tymoczko",
)


def read_piece(analysis: Path, name: str, split: str) -> Piece:
    """Read an analysis with the ``score.mxl`` beside it, or the chorale that it points to."""
    from music21 import corpus

    folder = analysis.parent
    chorale = "Chorales" in folder.parts
    if chorale:
        remote = json.loads((folder / "remote.json").read_text(encoding="utf-8"))
        score = read_score(Path(corpus.__file__).parent / remote["remote_score_music21"])
    else:
        score = read_score(folder / "score.mxl")
    school = "bcmh" if "BCMH" in analysis.name else "wir-bach" if chorale else "wir"
    harmonies = read_harmonies(analysis, score)
    return Piece(name, "chorales" if chorale else "songs", split, score, harmonies, school)


def read_harmonies(analysis: Path, score: Score) -> tuple[Harmony, ...]:
    """The labels of a RomanText file, leaving out any whose place the score does not have."""
    from music21 import converter, roman, stream

    bars_numbered = defaultdict(list)
    number = 0
    for bar, lead in zip(score.bars, score.bar_leads, strict=True):
        digits = re.match(r"\d+", bar.number)
        number = int(digits[0]) if digits else number
        bars_numbered[number].append((bar, lead))
    harmonies: dict[int, Harmony] = {}
    parsed = converter.parse(analysis, format="romanText", forceSource=True)
    for measure in parsed.recurse().getElementsByClass(stream.Measure):
        for numeral in measure.getElementsByClass(roman.RomanNumeral):
            position = Fraction(numeral.offset + measure.paddingLeft).limit_denominator(96)
            for bar, lead in bars_numbered[measure.number]:
                if 0 <= position - lead < score.quarters(bar.duration):
                    onset = bar.onset + round((position - lead) * score.ticks_per_quarter)
                    harmonies.setdefault(onset, Harmony(onset, _numeral(numeral)))
                    break
    return tuple(harmonies[onset] for onset in sorted(harmonies))


def _fifths(note: "pitch.Pitch") -> int:
    return spell(note.step, int(note.alter))


def _key(parsed: "key.Key") -> Key:
    return Key(_fifths(parsed.tonic), parsed.mode == "minor")


def _numeral(parsed: "roman.RomanNumeral") -> Numeral | None:
    if not parsed.pitches or parsed.key is None:
        return None
    tones = map(_fifths, parsed.pitches)
    chord = identify_chord(tones, _fifths(parsed.bass()), _fifths(parsed.root()))
    if chord is None:
        return None
    secondary = parsed.secondaryRomanNumeralKey
    tonicised = _key(secondary) if secondary and not chord.quality.is_augmented_sixth else None
    return Numeral(_key(parsed.key), chord, tonicised, parsed.figure.startswith("Cad"))
