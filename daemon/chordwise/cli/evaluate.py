"""``chordwise evaluate``."""

from pathlib import Path

import click

from chordwise.cli.research import FOLDER
from chordwise.options import DEFAULT_DETAIL, DEFAULT_LABELLER, DETAILS, LABELLERS, Options

_COLLECTIONS = ("AN", "DLC", "chorales", "songs")
_MEASURES = ("accuracy", "robustness", "calibration", "corrections", "cadences")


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
@click.option("--measure", type=click.Choice(_MEASURES), default=_MEASURES[0], show_default=True)
@click.option("--detail", type=click.IntRange(DETAILS[0], DETAILS[-1]), default=DEFAULT_DETAIL)
@click.option("--models", type=FOLDER, help="A folder of weights from `chordwise train`.")
def command(
    benchmark: Path | None,
    corpus: Path | None,
    split: str,
    collections: tuple[str, ...],
    labeller: str,
    measure: str,
    detail: int,
    models: Path | None,
) -> None:
    """Measure a labeller against musicians' analyses.

    BENCHMARK is a folder of scores, each with a PIECE.reference.tsv. Labels that are already in a
    score are never read.
    """
    from chordwise.training import evaluation, reliability
    from chordwise.training.references import benchmark_references, corpus_references

    if benchmark is not None and corpus is None:
        references = list(benchmark_references(benchmark))
    elif corpus is not None and benchmark is None:
        references = corpus_references(corpus, split, collections or _COLLECTIONS)
    else:
        raise click.UsageError("give either a BENCHMARK folder or --corpus")
    report = getattr(evaluation, measure, None) or getattr(reliability, measure)
    for line in report(references, Options(labeller, detail=detail, models=models)):
        click.echo(line)
