"""Accuracy on songs, as BACHI measures it (Yao and others, ICASSP 2026), but in exact time.

Chords are compared by sound after they are reduced to the 13 `FAMILIES`, and "no chord" must be
matched like any other. `root`, `quality` and `bass` each need that part and `full` all three;
`majmin` needs the root and the third, and `key` the tonic and the mode. Each is a percentage of a
song's time. `density` is our number of chord changes over the reference's.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from chordwise.analysis import Analysis, Label
from chordwise.theory.chord_types import FAMILIES, TYPE_OF_SUFFIX, ChordType
from chordwise.theory.pitch import pitch_class
from chordwise.theory.symbols import parse_symbol
from chordwise.training.metrics import label_times
from chordwise.training.songs.song import Song, SongChord

FIGURES = ("root", "quality", "bass", "full", "majmin", "key")

_FAMILY_OF_SOUND = {frozenset(map(pitch_class, kind.intervals)): kind for kind in FAMILIES}


class Reduced(NamedTuple):
    """A chord of one of the families, in pitch classes. All None is no chord."""

    root: int | None = None
    quality: ChordType | None = None
    bass: int | None = None


class Comparison(NamedTuple):
    """A time, in quarter notes, in which neither the reference nor our label changes."""

    time: float
    truth: SongChord
    ours: SongChord


def reduced(harmony: SongChord) -> Reduced:
    """The chord under the name that its notes and its bass have together: Am7 for C/A."""
    if harmony.kind is None:
        return Reduced()
    return _reduced(pitch_class(harmony.root), harmony.kind.family, pitch_class(harmony.bass))


@lru_cache(maxsize=2048)
def _reduced(root: int, family: str, bass: int) -> Reduced:
    kind = TYPE_OF_SUFFIX[family]
    notes = {bass, *((root + pitch_class(interval)) % 12 for interval in kind.intervals)}
    for other in (bass, *sorted(notes)):
        if named := _FAMILY_OF_SOUND.get(frozenset((note - other) % 12 for note in notes)):
            return Reduced(other, named, bass)
    return Reduced(root, kind, bass)


def side_by_side(song: Song, analysis: Analysis) -> Iterator[Comparison]:
    """The song's harmonies beside our labels. Before the first label we say "no chord"."""
    ticks = song.score.ticks_per_quarter
    onsets = [float(label.onset * ticks) for label in analysis]
    ours = list(map(_harmony, analysis))
    for truth, end in song.spans():
        for index, time in label_times(truth.onset, end, onsets) if truth.onset < end else ():
            yield Comparison(time / ticks, truth, ours[index] if index >= 0 else SongChord(0))


def _harmony(label: Label) -> SongChord:
    key = label.numeral.key
    root, kind, bass = parse_symbol(label.chord) or (0, None, 0)
    return SongChord(0, root, kind, bass, key.tonic, key.minor)


def same_tonic(truth: SongChord, ours: SongChord) -> bool:
    if truth.tonic is None or ours.tonic is None:
        return False
    return pitch_class(truth.tonic - ours.tonic) == 0


def song_figures(parts: Sequence[Comparison]) -> dict[str, float]:
    """`FIGURES` and the density. There is no `key` if the reference has none."""
    right: dict[str, list[tuple[float, bool]]] = {}
    for time, truth, ours in parts:
        for figure, agrees in _compare(truth, ours).items():
            right.setdefault(figure, []).append((time, agrees))
    figures = {
        figure: 100 * sum(time for time, agrees in times if agrees) / sum(time for time, _ in times)
        for figure, times in right.items()
    }
    wanted = len(list(groupby(reduced(part.truth) for part in parts)))
    given = len(list(groupby(reduced(part.ours) for part in parts)))
    return figures | {"density": given / max(wanted, 1)}


def _compare(truth: SongChord, ours: SongChord) -> dict[str, bool]:
    wanted, given = reduced(truth), reduced(ours)
    figures = {name: getattr(wanted, name) == getattr(given, name) for name in Reduced._fields}
    thirds = {chord.quality and chord.quality.third for chord in (wanted, given)}
    figures |= {"full": wanted == given, "majmin": figures["root"] and len(thirds) == 1}
    if truth.tonic is not None:
        figures["key"] = same_tonic(truth, ours) and truth.minor == ours.minor
    return figures
