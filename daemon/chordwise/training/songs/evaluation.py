"""Measuring on songs, through the same pipeline that users get."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import groupby
from statistics import mean

from chordwise.options import Options
from chordwise.pipeline import analyse_score
from chordwise.theory.chord_types import CHORD_TYPES
from chordwise.theory.pitch import pitch_class
from chordwise.training.metrics import style_shares
from chordwise.training.songs.metrics import (
    FIGURES,
    reduced,
    same_tonic,
    side_by_side,
    song_figures,
)
from chordwise.training.songs.song import Song, SongChord


def accuracy(songs: Iterable[Song], options: Options, by_song: bool = False) -> Iterator[str]:
    """The mean of the songs' figures, perhaps after a line for each song."""
    figures, styles = [], []
    for song in songs:
        analysis = analyse_score(song.score, options)
        figures.append(song_figures(list(side_by_side(song, analysis))))
        styles.append(analysis.style)
        if by_song:
            yield _line(song.name, figures[-1:], styles[-1:])
    yield _line("all", figures, styles)


def _line(name: str, songs: list[dict[str, float]], styles: list[str]) -> str:
    words = [f"{name:<6}", f"songs={len(songs)}"]
    for figure in FIGURES:
        shares = [song[figure] for song in songs if figure in song]
        words.append(f"{figure}={mean(shares):.1f}" if shares else f"{figure}=-")
    density = mean(song["density"] for song in songs)
    return " ".join([*words, f"density={density:.2f}", style_shares(styles)])


def tonics(charts: Iterable[Song], options: Options) -> Iterator[str]:
    """For each corpus, the mean share of a chart's time in which its symbols give the right tonic.

    A symbol that only repeats the last is left out, since it would show where the key changes.
    """
    shares = defaultdict(list)
    for chart in charts:
        symbols = (next(run) for _, run in groupby(chart.score.symbols, lambda each: each.text))
        score = replace(chart.score, symbols=tuple(symbols))
        parts = list(side_by_side(chart, analyse_score(score, options)))
        right = sum(time for time, truth, ours in parts if same_tonic(truth, ours))
        shares[chart.school].append(100 * right / sum(part.time for part in parts))
    for corpus, values in shares.items():
        yield f"{corpus:<10} charts={len(values)} tonic={mean(values):.1f}"


def symbols(songs: Iterable[Song], options: Options) -> Iterator[str]:
    """For each type of chord, the precision and recall by time. The bass does not count."""
    written, right, wanted, found = (defaultdict[str, float](float) for _ in range(4))
    for song in songs:
        for time, truth, ours in side_by_side(song, analyse_score(song.score, options)):
            if truth.kind:
                agrees = _same_chord(truth, ours, exactly=song.school == "generated")
                wanted[truth.kind.suffix] += time
                found[truth.kind.suffix] += time * agrees
                if ours.kind:
                    written[ours.kind.suffix] += time
                    right[ours.kind.suffix] += time * agrees
    yield "| Symbol | Quarter notes written | Precision | In the reference | Recall |"
    yield "|---|---|---|---|---|"
    for suffix in (kind.suffix for kind in CHORD_TYPES):
        if written[suffix] or wanted[suffix]:
            precision = _share(right[suffix], written[suffix])
            yield f"| C{suffix} | {precision} | {_share(found[suffix], wanted[suffix])} |"


def _same_chord(truth: SongChord, ours: SongChord, exactly: bool) -> bool:
    """Real references have only families, so there a rich symbol is right if its family is."""
    if exactly:
        return truth.kind == ours.kind and pitch_class(truth.root - ours.root) == 0
    return reduced(truth)[:2] == reduced(ours)[:2]


def _share(part: float, whole: float) -> str:
    return f"{whole:.0f} | {part / whole:.2f}" if whole else "0 | -"
