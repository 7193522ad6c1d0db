"""Charts cut from real charts and lead sheets, moved to the tonic C."""

from collections import Counter
from dataclasses import replace
from random import Random

from chordwise.theory.chord_types import TYPE_OF_SUFFIX
from chordwise.theory.pitch import nearest_spelling, pitch_class
from chordwise.training.songs.chart import (
    EIGHTH,
    MAJOR,
    MINOR,
    QUARTER,
    UNCLEAR,
    Change,
    Chart,
    Metre,
    Note,
    conventional,
    merged,
)
from chordwise.training.songs.song import Song

_LENGTHS = (4, 8, 8, 8, 8, 12, 16, 16, 16, 24, 32, 48, 63)
_METRES = {(4, 4), (3, 4), (2, 4), (2, 2), (6, 8), (12, 8)}
_MODES = {False: MAJOR, True: MINOR, None: UNCLEAR}
_LONG = 24  # bars, which are enough to show a key


def excerpt(random: Random, song: Song) -> Chart | None:
    """Some bars of a song, if those drawn have one metre and a known chord throughout."""
    score, count = song.score, random.choice(_LENGTHS)
    first = score.bar_index(random.choice(song.harmonies).onset)
    bars = score.bars[first : first + count]
    metre = Metre(bars[0].beats, bars[0].beat_type)
    regular = all(
        (bar.beats, bar.beat_type) == metre
        and bar.duration * QUARTER == metre.bar * score.ticks_per_quarter
        for bar in bars
    )
    if len(bars) < _LENGTHS[0] or metre not in _METRES or not regular:
        return None
    start, stop = bars[0].onset, bars[-1].onset + bars[-1].duration
    changes = _changes(song, start, stop)
    if len(changes) < 3 or not _sits_on_bars(changes, metre):
        return None
    tonic = changes[0].tonic
    changes = [change.transposed(-tonic) for change in changes]
    tune = _tune(song, start, stop, -tonic)
    genre = "standard" if tune else "rock and pop"
    return _ended(random, Chart(genre, metre, changes, tune=tune))


def _ticks(song: Song, tick: int) -> int:
    return round(tick * QUARTER / song.score.ticks_per_quarter)


def _changes(song: Song, start: int, stop: int) -> list[Change]:
    changes = []
    for harmony, end in song.spans():
        if end > max(start, harmony.onset) and harmony.onset < stop:
            if harmony.kind is None or harmony.tonic is None:
                return []
            times = (_ticks(song, t - start) for t in (max(harmony.onset, start), min(end, stop)))
            chord = harmony.root, harmony.kind, harmony.bass
            changes.append(
                Change(next(times), next(times), *chord, harmony.tonic, _MODES[harmony.minor])
            )
    return merged(conventional(_respelled(change)) for change in changes)


def _respelled(change: Change) -> Change:
    """With the root that its key would give it: charts mix sharps and flats."""
    leading = change.kind.family in ("dim", "dim7", "m7b5")
    root = nearest_spelling(pitch_class(change.root), change.tonic + 4 * leading)
    return change._replace(root=root, bass=change.bass + root - change.root)


def _sits_on_bars(changes: list[Change], metre: Metre) -> bool:
    """Whether the bar lines are plausible, which in a chart they are not after an odd bar."""
    on_lines = sum(change.onset % metre.bar == 0 for change in changes)
    playable = all(c.onset % EIGHTH == 0 and c.end - c.onset >= QUARTER for c in changes)
    return playable and changes[0].onset == 0 and on_lines > 0.4 * len(changes)


def _tune(song: Song, start: int, stop: int, fifths: int) -> tuple[Note, ...]:
    semitones = (pitch_class(fifths) + 6) % 12 - 6
    notes: list[Note] = []
    for onset, duration, pitch, spelling, *_, tied, _ in song.score.notes.tolist():
        if start <= onset < stop:
            times = _ticks(song, onset - start), _ticks(song, min(onset + duration, stop) - start)
            note = Note(*times, pitch + semitones, spelling + fifths)
            if tied and notes and notes[-1].pitch == note.pitch:
                note = note._replace(onset=notes.pop().onset)
            notes.append(note)
    return tuple(notes)


def _is_tonic(change: Change) -> bool:
    return change.root == change.bass == change.tonic


def _ended(random: Random, chart: Chart) -> Chart:
    """Perhaps with a last tonic chord, if its own last chord leads there."""
    changes, last = chart.changes, chart.changes[-1]
    leads_home = last.root - last.tonic in (1, -1, -2) and last.mode.minor is not None
    if leads_home and random.random() < 0.7:
        kind = TYPE_OF_SUFFIX["m" if last.mode.minor else ""]
        end = last.end + chart.metre.bar
        changes = [*changes, Change(last.end, end, last.tonic, kind, last.tonic, *last[-2:])]
    return replace(chart, changes=changes, keyed=_shows_key(changes, chart.metre))


def _shows_key(changes: list[Change], metre: Metre) -> bool:
    """A short excerpt must begin and end on its tonic, or do one of these and dwell on it most."""
    times: Counter[int] = Counter()
    for change in changes:
        times[change.root - change.tonic] += change.end - change.onset
    signs = _is_tonic(changes[0]) + _is_tonic(changes[-1]) + (times[0] == max(times.values()))
    return signs >= 2 or changes[-1].end >= _LONG * metre.bar
