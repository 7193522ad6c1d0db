"""``chordwise setup``."""

from pathlib import Path

import click

from chordwise.cli.plain_errors import plain_errors
from chordwise.cli.plugin import folders_option
from chordwise.cli.port import port_option


@click.command("setup")
@click.option("--remove", is_flag=True, help="Undo it all.")
@folders_option
@port_option
@plain_errors()
def command(remove: bool, folders: tuple[Path, ...], port: int) -> None:
    """Install the MuseScore plugin, start the daemon, and have it start at every login."""
    from chordwise.desktop import setup
    from chordwise.desktop.computer import Computer

    steps = setup.remove if remove else setup.set_up
    for line in steps(Computer.here(), port, folders):
        click.echo(line)
