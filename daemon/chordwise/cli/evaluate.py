"""``chordwise evaluate``."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

import click

from chordwise.cli.research import FOLDER
from chordwise.options import DEFAULT_DETAIL, DEFAULT_LABELLER, DETAILS, LABELLERS, STYLES, Options

_COLLECTIONS = ("AN", "DLC", "chorales", "songs")
_NUMERAL_MEASURES = ("accuracy", "robustness", "calibration", "corrections", "cadences")
_SONG_MEASURES = ("accuracy", "symbols", "tonics")
_GENERATED_SONGS = 1000


@click.command("evaluate")
@click.argument("benchmark", type=FOLDER, required=False)
@click.option("--corpus", type=FOLDER, help="Measure on a split of this corpus instead.")
@click.option(
    "--split", type=click.Choice(["validation", "test"]), default="validation", show_default=True
)
@click.option(
    "--collection",
    "collections",
    type=click.Choice(_COLLECTIONS),
    multiple=True,
    help="Only this part of the corpus. May be repeated.",
)
@click.option(
    "--labeller", type=click.Choice(list(LABELLERS)), default=DEFAULT_LABELLER, show_default=True
)
@click.option("--style", type=click.Choice(STYLES), default=STYLES[0], show_default=True)
@click.option(
    "--measure",
    type=click.Choice(list(dict.fromkeys(_NUMERAL_MEASURES + _SONG_MEASURES))),
    default="accuracy",
    show_default=True,
)
@click.option("--by-song", is_flag=True, help="Also give the accuracy of each song.")
@click.option("--detail", type=click.IntRange(DETAILS[0], DETAILS[-1]), default=DEFAULT_DETAIL)
@click.option("--models", type=FOLDER, help="A folder of weights from `chordwise train`.")
def command(
    benchmark: Path | None,
    corpus: Path | None,
    split: str,
    collections: tuple[str, ...],
    labeller: str,
    style: str,
    measure: str,
    by_song: bool,
    detail: int,
    models: Path | None,
) -> None:
    """Measure a labeller against musicians' analyses.

    BENCHMARK is a folder of scores, each with its numerals in PIECE.reference.tsv or its chord
    symbols in SONG.chords.tsv. A score's own labels and symbols are never read.

    A --corpus of songs, with charts/ and leadsheets/, has two measures: `tonics`, the key from a
    chart's symbols alone, and `symbols`, the precision and recall of each on generated songs.
    """
    from chordwise.training import evaluation, reliability
    from chordwise.training.references import benchmark_references, corpus_references
    from chordwise.training.songs.corpora import CHORDS_SUFFIX

    options = Options(labeller, style, detail, models=models, ignore_symbols=True)
    folder = benchmark or corpus
    if folder is None or (benchmark and corpus):
        raise click.UsageError("give either a BENCHMARK folder or --corpus")
    if benchmark and any(folder.glob(f"*{CHORDS_SUFFIX}")):
        lines = _measure_songs(folder, measure, options, by_song)
    elif measure in _NUMERAL_MEASURES:
        references = (
            benchmark_references(folder)
            if benchmark
            else corpus_references(folder, split, collections or _COLLECTIONS)
        )
        report = getattr(evaluation, measure, None) or getattr(reliability, measure)
        lines = report(list(references), options)
    elif corpus:
        lines = _measure_song_corpus(folder, split, measure, options)
    else:
        raise click.UsageError(f"--measure {measure} needs songs; give their folder as --corpus")
    for line in lines:
        click.echo(line)


def _measure_songs(folder: Path, measure: str, options: Options, by_song: bool) -> Iterable[str]:
    from chordwise.training.songs import evaluation
    from chordwise.training.songs.corpora import read_songs

    if measure == "accuracy":
        return evaluation.accuracy(read_songs(folder), options, by_song)
    if measure == "symbols":
        return evaluation.symbols(read_songs(folder), options)
    raise click.UsageError("a folder of songs has the measures accuracy and symbols")


def _measure_song_corpus(folder: Path, split: str, measure: str, options: Options) -> Iterable[str]:
    from chordwise.training.songs import evaluation, generate_songs, load_charts

    if measure == "tonics":
        return evaluation.tonics(load_charts(folder, split), replace(options, ignore_symbols=False))
    songs = generate_songs(folder, _GENERATED_SONGS, seed=0, split=split)
    return evaluation.symbols([song for song in songs if song.school == "generated"], options)
