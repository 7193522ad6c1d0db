"""``chordwise train``."""

from pathlib import Path

import click

from chordwise.cli.research import FOLDER, CatalogueCommand, training_options
from chordwise.training.run import TrainingRun
from chordwise.training.trainers import TRAINERS


@click.command(
    "train",
    cls=CatalogueCommand,
    heading="Models",
    catalogue={
        name: trainer.description + (" Needs --corpus." if trainer.supervised else "")
        for name, trainer in TRAINERS.items()
    },
)
@click.argument("model", type=click.Choice(list(TRAINERS)), metavar="MODEL")
@click.option("--scores", type=FOLDER, help="Your own scores, in place of Bach's chorales.")
@click.option(
    "-o",
    "--output",
    type=click.Path(file_okay=False, path_type=Path),
    default="chordwise-models",
    show_default=True,
    help="Folder for the weights.",
)
@training_options
def command(
    model: str,
    scores: Path | None,
    output: Path,
    corpus: Path | None,
    checkpoints: Path,
    seed: int,
    epochs: int | None,
) -> None:
    """Train MODEL, for use with `chordwise analyse --models OUTPUT`.

    After an interruption, the same command carries on from its last checkpoint.
    """
    trainer = TRAINERS[model]
    if trainer.supervised and scores is not None:
        raise click.UsageError(f"{model} learns from analyses, so it takes --corpus, not --scores")
    if trainer.supervised and corpus is None:
        raise click.UsageError(f"{model} learns from analyses: give their folder with --corpus")
    if not trainer.supervised and corpus is not None:
        raise click.UsageError(f"{model} learns without labels, so it takes --scores, not --corpus")
    if epochs is not None and not trainer.has_epochs:
        raise click.UsageError(f"{model} is counted in one pass, so it takes no --epochs")
    output.mkdir(parents=True, exist_ok=True)
    trainer.train(TrainingRun(output, checkpoints, corpus, scores, seed, epochs))
    click.echo(f"Trained {model}. Use it with: chordwise analyse --models {output}", err=True)
