"""Public songs with musicians' chords, under their fixed splits.

A folder of songs holds ``arrangements/SPLIT/``, ``leadsheets/SPLIT/`` and ``charts/``. None of
these corpora forbids commercial use.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from chordwise.errors import ChordwiseError
from chordwise.formats.readers import read_score
from chordwise.score import Bar, Score
from chordwise.theory.chord_types import MINOR_THIRD, TYPE_OF_SUFFIX
from chordwise.theory.key import Key
from chordwise.theory.pitch import parse_pitch, pitch_class
from chordwise.theory.symbols import Symbol, parse_symbol
from chordwise.training.songs import harte
from chordwise.training.songs.song import Song, SongChord, as_chart, without_repeats
from chordwise.training.tables import Row, read_rows, scores_with_tables

CHORDS_SUFFIX = ".chords.tsv"

_CHART_TICKS = 24
_CLEAR_MODE = 0.85  # of the time of a chart's tonic chords that have a third
_PLAINER = {"sus2": "", "sus4": "", "aug": "", "7#5": "7", "m(maj7)": "m"}
_BAD_ROW = (KeyError, IndexError, TypeError, ValueError, ZeroDivisionError)


class Corpus(NamedTuple):
    path: str
    source: str
    licence: str


CORPORA = (
    Corpus(
        "arrangements",
        "POP909-CL (Yao, Chen, Dubnov and Berg-Kirkpatrick 2026), "
        "after POP909 (Wang and others 2020)",
        "MIT",
    ),
    Corpus("leadsheets", "OpenEWLD (Simonetta, Carnovalini, Orio and Rodà 2018)", "MIT"),
    Corpus("charts/billboard.tsv", "McGill Billboard (Burgoyne, Wild and Fujinaga 2011)", "CC0"),
    Corpus("charts/rock.tsv", "The Rock Corpus (de Clercq and Temperley 2011)", "CC BY 4.0"),
)


def load_arrangements(folder: Path, split: str) -> list[Song]:
    """Piano arrangements, whose labels have only the types of `FAMILIES`."""
    return list(read_songs(folder / "arrangements" / split, "arrangements"))


def read_songs(folder: Path, school: str = "") -> Iterator[Song]:
    """Each score that has a table of start, end, key and chord, the last in Harte's syntax."""
    for name, score, table in scores_with_tables(folder, CHORDS_SUFFIX):
        try:
            yield _referenced(Song(name, school, score, ()), read_rows(table))
        except _BAD_ROW as error:
            raise ChordwiseError(f"{table} is no table of chords: {error!r}") from None


def load_leadsheets(folder: Path, split: str) -> list[Song]:
    """Tunes with their own symbols. A key is known where it is the signature's and closes."""
    paths = sorted((folder / "leadsheets" / split).glob("*.mxl"))
    if not paths:
        raise ChordwiseError(f"{folder} has no leadsheets/{split}/*.mxl")
    return [_leadsheet(path.stem, read_score(path)) for path in paths]


def load_melodies(folder: Path, split: str) -> list[Song]:
    """The lead sheets' tunes with plain triads and sevenths in root position."""
    return [
        Song(song.name, "melodies", song.score, without_repeats(map(_plain, song.harmonies)))
        for song in load_leadsheets(folder, split)
    ]


def load_charts(folder: Path, split: str) -> list[Song]:
    """The charts of both corpora, each of which is a school."""
    tables = (folder / corpus.path for corpus in CORPORA if corpus.path.startswith("charts/"))
    return [song for table in tables for song in read_charts(table, split)]


def read_charts(table: Path, split: str) -> list[Song]:
    """Symbols over empty bars without a signature; one song for each analyst's reading."""
    readings: dict[str, list[Row]] = defaultdict(list)
    try:
        for row in read_rows(table):
            if row["split"] == split:
                readings[f"{row['song']} {row.get('analyst', '')}".strip()].append(row)
        return [_chart(name, table.stem, rows) for name, rows in readings.items()]
    except _BAD_ROW as error:
        raise ChordwiseError(f"{table} is no table of charts: {error!r}") from None


def _harmony(onset: int, symbol: Symbol | None, silent: bool) -> SongChord:
    return SongChord(onset, *symbol) if symbol else SongChord(onset, silent=silent)


def _harte_harmony(row: Row, ticks_per_quarter: int) -> SongChord:
    onset = round(Fraction(row["start"]) * ticks_per_quarter)
    return _harmony(onset, harte.parse_harte(row["chord"]), row["chord"] == harte.NO_CHORD)


def _referenced(song: Song, rows: Sequence[Row]) -> Song:
    ticks, harmonies = song.score.ticks_per_quarter, []
    for row in rows:
        harmony = _harte_harmony(row, ticks)
        key = Key.parse(row["key"]) if row["key"] else None
        harmonies.append(replace(harmony, tonic=key.tonic, minor=key.minor) if key else harmony)
    end = round(Fraction(rows[-1]["end"]) * ticks)
    return replace(song, harmonies=without_repeats(harmonies), end=end)


def _plain(harmony: SongChord) -> SongChord:
    if harmony.kind is None:
        return harmony
    family = harmony.kind.family
    return replace(harmony, kind=TYPE_OF_SUFFIX[_PLAINER.get(family, family)], bass=harmony.root)


def _is_minor(harmony: SongChord, tonic: int) -> bool | None:
    """The mode of a chord on this tonic; None for another chord, or one without a third."""
    if harmony.kind is None or pitch_class(harmony.root - tonic):
        return None
    return None if harmony.kind.third is None else harmony.kind.third == MINOR_THIRD


def _leadsheet(name: str, score: Score) -> Song:
    written = [_harmony(each.onset, parse_symbol(each.text), True) for each in score.symbols]
    harmonies = [] if written and not written[0].onset else [SongChord(0, silent=True)]
    for signature, group in groupby(
        written, lambda harmony: score.bars[score.bar_index(harmony.onset)].key_signature
    ):
        passage = list(group)
        key = _closing_key(passage, signature)
        harmonies += [replace(h, tonic=key.tonic, minor=key.minor) if key else h for h in passage]
    return Song(name, "leadsheets", replace(score, symbols=()), without_repeats(harmonies))


def _closing_key(passage: Sequence[SongChord], signature: int) -> Key | None:
    """The key of this signature whose tonic chord is one of the last two of the passage."""
    chords = without_repeats(harmony for harmony in passage if harmony.kind)
    for harmony in reversed(chords[-2:]):
        for key in (Key(signature), Key(signature + 3, minor=True)):
            if _is_minor(harmony, key.tonic) == key.minor:
                return key
    return None


def _chart(name: str, school: str, rows: Sequence[Row]) -> Song:
    score = Score.build([], _chart_bars(rows), _CHART_TICKS)
    harmonies = [
        replace(_harte_harmony(row, _CHART_TICKS), tonic=parse_pitch(row["tonic"])) for row in rows
    ]
    song = Song(name, school, score, without_repeats(harmonies))
    modes = _clear_modes(song)
    moded = (replace(harmony, minor=modes.get(harmony.tonic)) for harmony in song.harmonies)
    return as_chart(replace(song, harmonies=tuple(moded)))


def _chart_bars(rows: Iterable[Row]) -> list[Bar]:
    """Bars from each change of metre to the next, the last of them perhaps short."""
    bars: list[Bar] = []
    start = 0
    for metre, group in groupby(rows, lambda row: row["metre"]):
        beats, beat_type = map(int, metre.split("/"))
        length = 4 * _CHART_TICKS * beats // beat_type
        end = round(Fraction(list(group)[-1]["end"]) * _CHART_TICKS)
        for onset in range(start, end, length):
            bars.append(Bar(onset, min(length, end - onset), str(len(bars) + 1), beats, beat_type))
        start = end
    return bars


def _clear_modes(song: Song) -> dict[int | None, bool]:
    """Whether each tonic is minor, where its chords leave no doubt."""
    times: Counter[tuple[int, bool]] = Counter()
    for harmony, end in song.spans():
        if harmony.tonic is not None and (minor := _is_minor(harmony, harmony.tonic)) is not None:
            times[harmony.tonic, minor] += end - harmony.onset
    return {
        tonic: minor
        for (tonic, minor), time in times.items()
        if time >= _CLEAR_MODE * (time + times[tonic, not minor])
    }
