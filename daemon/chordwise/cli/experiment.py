"""``chordwise experiment``."""

from pathlib import Path

import click

from chordwise.cli.research import FOLDER, CatalogueCommand, require_torch, training_options
from chordwise.training.experiments import EXPERIMENTS, Setup


@click.command(
    "experiment",
    cls=CatalogueCommand,
    heading="Experiments",
    catalogue={
        name: experiment.description + (" Needs --corpus." if experiment.needs_corpus else "")
        for name, experiment in EXPERIMENTS.items()
    },
)
@click.argument("name", type=click.Choice(list(EXPERIMENTS)), metavar="NAME")
@click.option(
    "-o",
    "--output",
    type=click.Path(file_okay=False, path_type=Path),
    help="Folder for the plots, which need the extra `plots`.  [default: none are drawn]",
)
@click.option("--models", type=FOLDER, help="Folder of weights to use before the bundled ones.")
@click.option(
    "--expression",
    "expressions",
    multiple=True,
    help="For `distances`: a function of your own, such as 'm_sym2 * r_min_steps + d_dest'.",
)
@click.option(
    "--benchmark", type=FOLDER, help="For `chords`: also measure these scores, as `evaluate` does."
)
@training_options
def command(
    name: str,
    output: Path | None,
    models: Path | None,
    expressions: tuple[str, ...],
    benchmark: Path | None,
    corpus: Path | None,
    checkpoints: Path,
    seed: int,
    epochs: int | None,
) -> None:
    """Repeat the experiment NAME, and print the paper's figures beside ours.

    Whatever it has to train is kept as a checkpoint, so a second run is quick.
    """
    require_torch()
    from chordwise.training.experiments import plots, report

    experiment = EXPERIMENTS[name]
    if experiment.needs_corpus and corpus is None:
        raise click.UsageError(f"{name} needs analyses: give their folder with --corpus")
    if expressions and name != "distances":
        raise click.UsageError("--expression is only for the experiment `distances`")
    if benchmark and name != "chords":
        raise click.UsageError("--benchmark is only for the experiment `chords`")
    if output is not None:
        plots.require_matplotlib()
        output.mkdir(parents=True, exist_ok=True)
    result = experiment.run(
        Setup(checkpoints, corpus, models, seed, epochs, expressions, benchmark)
    )
    click.echo(report.write_report(result), nl=False)
    if output is not None:
        for plot in result.plots:
            click.echo(f"Plotted {plots.draw(plot, output / f'{name}-{plot.name}.png')}", err=True)
    elif result.plots:
        click.echo("Add -o DIR for the plots.", err=True)
