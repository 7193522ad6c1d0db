"""``chordwise plugin install`` and ``uninstall``."""

from pathlib import Path

import click

from chordwise.cli.port import port_option
from chordwise.desktop.computer import Computer

folders_option = click.option(
    "--dir",
    "folders",
    multiple=True,
    type=click.Path(file_okay=False, path_type=Path),
    help="MuseScore's plugin folder, in place of those found. May be repeated.",
)


@click.group("plugin")
def command() -> None:
    """Install or remove the MuseScore plugin alone."""


@command.command()
@folders_option
@port_option
def install(folders: tuple[Path, ...], port: int) -> None:
    """Copy the plugin into every MuseScore found, and enable it."""
    from chordwise.desktop.plugin import target_folders
    from chordwise.desktop.setup import add_plugin, how_to_begin

    computer = Computer.here()
    targets = target_folders(computer, folders)
    for line in add_plugin(computer, port, targets):
        click.echo(line)
    click.echo(how_to_begin(computer, targets))


@command.command()
@folders_option
def uninstall(folders: tuple[Path, ...]) -> None:
    """Remove every copy of the plugin."""
    from chordwise.desktop.setup import remove_plugin

    lines = remove_plugin(Computer.here(), folders)
    click.echo("\n".join(lines) or "No copy of the plugin was found.")
