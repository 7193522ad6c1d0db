"""``chordwise serve``."""

import os
from pathlib import Path

import click

from chordwise.cli.port import port_option


@click.command("serve")
@port_option
@click.option(
    "--models",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="A folder whose weights take the place of the bundled ones.",
)
def command(port: int, models: Path | None) -> None:
    """Run the daemon that the plugin talks to, until it is stopped."""
    from chordwise.batch.isolation import ONE_THREAD

    os.environ.update(ONE_THREAD)  # before numpy loads: the daemon's workers are the parallelism

    from chordwise.service.daemon import serve

    serve(port, models, announce=lambda line: click.echo(line, err=True))
