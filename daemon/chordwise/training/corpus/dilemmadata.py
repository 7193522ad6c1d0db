"""dilemmadata's pitch arrays: a row for each note, carrying the label in force at its onset.

Its two collections name and measure things differently, so each has a row reader. DLC unfolds
repeats; we keep the first pass through each bar, which is what a score shows.
"""

import csv
import gzip
import re
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from chordwise.score import Bar, Score
from chordwise.theory.chord import Chord, Quality, over_bass
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import parse_pitch, spell
from chordwise.training.corpus.piece import Harmony, Piece, Source, identify_chord

SOURCE = Source(
    "dilemmadata",
    "johentsch/dilemmadata",
    "e32ce53",
    "CC BY-NC-SA 4.0",
    "Hentschel and Karystinaios, from AugmentedNet's collection and the Distant Listening Corpus",
)
TICKS_PER_QUARTER = 2**6 * 3**2 * 5 * 7  # rarer tuplets are rounded
DISTANT_SCHOOL = "dlc/"  # begins the name of each of that corpus's schools

_QUALITIES = {
    "M": Quality.MAJOR,
    "m": Quality.MINOR,
    "o": Quality.DIMINISHED,
    "+": Quality.AUGMENTED,
    "Mm7": Quality.DOMINANT_SEVENTH,
    "MM7": Quality.MAJOR_SEVENTH,
    "mm7": Quality.MINOR_SEVENTH,
    "%7": Quality.HALF_DIMINISHED_SEVENTH,
    "o7": Quality.DIMINISHED_SEVENTH,
    "mM7": Quality.MINOR_MAJOR_SEVENTH,
    "+7": Quality.AUGMENTED_SEVENTH,
    "+M7": Quality.AUGMENTED_MAJOR_SEVENTH,
}
_INVERSIONS = {"6": 1, "64": 2, "65": 1, "43": 2, "2": 3, "42": 3}
_SCHOOLS = ("abc", "bps", "haydn", "tavern", "wirwtc", "wir-bach", "wir-monteverdi", "wir")


class _NoteRow(NamedTuple):
    onset: int
    duration: int
    pitch: int
    fifths: int
    staff: str
    tied: bool
    bar: str  # changes at each bar line
    written_bar: str  # the same on each pass through a repeat
    number: str
    downbeat: int
    signatures: tuple[int, int, int]  # beats, beat type and key
    numeral: Numeral | None
    cadence: str = ""
    phrase_end: bool = False


def read_piece(path: Path, name: str, split: str) -> Piece:
    """Read one ``.tsv`` or ``.tsv.gz`` file of either collection."""
    opener = gzip.open if path.suffix == ".gz" else open
    with opener(path, "rt", encoding="utf-8", newline="") as file:
        table = list(csv.DictReader(file, delimiter="\t"))
    distant = "quarterbeats_playthrough" in table[0]
    read_row: Callable[[dict[str, str]], _NoteRow] = _distant_row if distant else _augmented_row
    score, harmonies = _assemble(sorted(map(read_row, table), key=lambda row: row.onset))
    return Piece(
        name,
        "DLC" if distant else "AN",
        split,
        score,
        harmonies,
        school=DISTANT_SCHOOL + path.parent.name if distant else _augmented_school(path.name),
        has_cadences=any(row.get("valid_cadence_label") == "True" for row in table),
        has_phrases=any(row.get("valid_phrase_label") == "True" for row in table),
    )


def _augmented_school(file_name: str) -> str:
    return next(filter(file_name.startswith, _SCHOOLS), "wir")


@cache
def _ticks(text: str, quarters: int = 1) -> int:
    return round(Fraction(text) * quarters * TICKS_PER_QUARTER)


@cache
def _pitch(name: str) -> int:
    return parse_pitch(name.replace("-", "b"))


def _integer(text: str) -> int:
    return int(float(text or 0))


def _signatures(row: dict[str, str]) -> tuple[int, int, int]:
    beats, beat_type = _integer(row["ts_beats"]), _integer(row["ts_beat_type"])
    return beats or 4, beat_type or 4, _integer(row["ks_fifths"])


def _augmented_row(row: dict[str, str]) -> _NoteRow:
    onset = _ticks(row["s_offset_frac"])
    columns = ("a_localKey", "a_tonicizedKey", "a_pitchNames", "a_bass", "a_root", "a_romanNumeral")
    valid = row["valid_chord_label"] == "True"
    bar = row["measureNumberWithSuffix"]
    return _NoteRow(
        onset,
        _ticks(row["s_duration_frac"]),
        _integer(row["s_midi"]),
        spell(row["s_step"], _integer(row["s_alter"])),
        row["s_part_id"],
        row["s_isOnset"] != "True",
        bar,
        "",
        bar,
        onset - _ticks(row["mn_onset"], 4),
        _signatures(row),
        _augmented_numeral(*(row[column] for column in columns)) if valid else None,
    )


@cache
def _augmented_numeral(
    local: str, tonicised: str, names: str, bass: str, root: str, figure: str
) -> Numeral | None:
    tones = map(_pitch, re.findall(r"[A-G][#-]*", names))
    return _numeral(
        Key(_pitch(local), local[0].islower()),
        identify_chord(tones, _pitch(bass), _pitch(root)),
        Key(_pitch(tonicised), tonicised[0].islower()),
        figure.startswith("Cad"),
    )


def _distant_row(row: dict[str, str]) -> _NoteRow:
    onset = _ticks(row["quarterbeats_playthrough"])
    signatures = _signatures(row)
    columns = (
        *("a_localKey", "localkey_is_minor", "a_tonicizedKey", "effective_localkey_is_minor"),
        *("a_root", "a_bass", "chord_type", "figbass", "chord_tones", "a_simpleNumeral"),
    )
    valid = row["valid_chord_label"] == "True"
    starts = row["a_isOnset"] == "True"
    return _NoteRow(
        onset,
        _ticks(row["duration"], 4),
        _integer(row["pitch"]),
        _integer(row["tpc"]),
        row["staff"],
        row["is_note_onset"] != "True",
        row["mc_playthrough"],
        row["mc"],
        row["mn"],
        onset - _beat_ticks(row["beat_float"], *signatures[:2]),
        signatures,
        _distant_numeral(*(row[column] for column in columns)) if valid else None,
        row["cadence_type"] if starts else "",
        starts and row["a_phraseend"] == "True",
    )


@cache
def _beat_ticks(beat: str, beats: int, beat_type: int) -> int:
    """Ticks since the downbeat, from a beat that was rounded to three decimals."""
    passed = (Fraction(beat) - 1).limit_denominator(48)
    return round(passed * Bar(0, 0, "", beats, beat_type).beat_length * TICKS_PER_QUARTER)


@cache
def _distant_numeral(*cells: str) -> Numeral | None:
    local, minor, tonicised, tonicised_minor, root, bass, kind, figures, tones, simple = cells
    if not (local and tonicised and root and bass):
        return None
    key = Key(_pitch(local), minor == "True")
    if simple == "Cad" or kind not in _QUALITIES:
        spelled = (key.tonic + int(tone) for tone in re.findall(r"-?\d+", tones))
        chord = identify_chord(spelled, _pitch(bass), _pitch(root))
    else:
        # Under a suspension in the bass only the figures tell the inversion.
        written = _INVERSIONS.get(figures.removesuffix(".0"), 0)
        chord = Chord(_pitch(root), _QUALITIES[kind], written)
        chord = over_bass(chord, _pitch(bass)) or chord
    target = Key(_pitch(tonicised), tonicised_minor == "True")
    return _numeral(key, chord, target, simple == "Cad")


def _numeral(key: Key, chord: Chord | None, tonicised: Key, cadential: bool) -> Numeral | None:
    if chord is None or chord.inversion not in chord.quality.inversions:
        return None
    applied = tonicised.tonic != key.tonic and not chord.quality.is_augmented_sixth
    target = tonicised if applied else None
    six_four = chord.root == (target or key).tonic and chord.inversion == 2
    return Numeral(key, chord, target, cadential and six_four)


def _bar_spans(rows: list[_NoteRow]) -> Iterator[tuple[int, int, list[_NoteRow]]]:
    """The start, end and rows of each bar that has notes; the end includes any empty bars."""
    groups = [list(group) for _, group in groupby(rows, key=lambda row: row.bar)]
    starts = []
    latest = -1
    for group in groups:
        first = group[0]
        starts.append(first.downbeat if first.downbeat > latest else first.onset)
        latest = group[-1].onset
    end = max(row.onset + max(row.duration, 1) for row in groups[-1])
    return zip(starts, [*starts[1:], end], groups, strict=True)


def _assemble(rows: list[_NoteRow]) -> tuple[Score, tuple[Harmony, ...]]:
    staves = {staff: index for index, staff in enumerate(sorted({row.staff for row in rows}))}
    notes, bars = [], []
    harmonies: dict[int, Harmony] = {}
    seen: set[str] = set()
    time = 0
    for start, end, group in _bar_spans([row for row in rows if row.duration > 0]):
        first = group[0]
        shift = time - start
        if first.written_bar and first.written_bar in seen:
            continue
        seen.add(first.written_bar)
        full = 4 * TICKS_PER_QUARTER * first.signatures[0] // first.signatures[1]
        while time < end + shift:
            left = end + shift - time
            length = full if left >= 2 * full else left
            bars.append(Bar(time, length, first.number, *first.signatures))
            time += length
        for row in group:
            onset = row.onset + shift
            staff = staves[row.staff]
            notes.append((onset, row.duration, row.pitch, row.fifths, staff, 0, row.tied, False))
            harmonies.setdefault(onset, Harmony(onset, row.numeral, row.cadence, row.phrase_end))
    changes: list[Harmony] = []
    for harmony in harmonies.values():
        marked = harmony.cadence or harmony.phrase_end
        if not changes or harmony.numeral != changes[-1].numeral or marked:
            changes.append(harmony)
    return Score.build(notes, bars, TICKS_PER_QUARTER), tuple(changes)
