"""``chordwise train``."""

from pathlib import Path

import click

from chordwise.cli.research import FOLDER, CatalogueCommand, require_torch, training_options
from chordwise.training.run import TrainingRun
from chordwise.training.trainers import TRAINERS


@click.command(
    "train",
    cls=CatalogueCommand,
    heading="Models",
    catalogue={
        name: trainer.description + "".join(f" Needs --{it}." for it in trainer.needs)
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
@click.option("--songs", type=FOLDER, help="Folder with arrangements/, leadsheets/ and charts/.")
@click.option("--start", type=FOLDER, help="Train the weights in this folder further.")
@training_options
def command(
    model: str,
    scores: Path | None,
    output: Path,
    songs: Path | None,
    start: Path | None,
    corpus: Path | None,
    checkpoints: Path,
    seed: int,
    epochs: int | None,
) -> None:
    """Train MODEL, for use with `chordwise analyse --models OUTPUT`.

    After an interruption, the same command carries on from its last checkpoint.
    """
    trainer = TRAINERS[model]
    given = {"corpus": corpus, "songs": songs, "scores": scores, "epochs": epochs, "start": start}
    for name, value in given.items():
        if value is not None and name not in trainer.needs + trainer.takes:
            flags = " and ".join(f"--{it}" for it in trainer.needs + trainer.takes)
            raise click.UsageError(f"{model} takes no --{name}, only {flags}")
    for name in trainer.needs:
        if given[name] is None:
            raise click.UsageError(f"{model} learns from labels: give their folder with --{name}")
    require_torch()
    output.mkdir(parents=True, exist_ok=True)
    trainer.train(TrainingRun(output, checkpoints, corpus, scores, seed, epochs, songs, start))
    click.echo(f"Trained {model}. Use it with: chordwise analyse --models {output}", err=True)
