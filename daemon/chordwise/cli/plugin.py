"""``chordwise plugin install`` and ``uninstall``."""

from pathlib import Path

import click

from chordwise.cli.port import port_option
from chordwise.desktop.computer import Computer
from chordwise.desktop.plugin import (
    HOW_TO_ENABLE,
    install_plugin,
    target_folders,
    uninstall_everywhere,
)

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
    """Copy the plugin into the plugin folder of every MuseScore found."""
    for folder in target_folders(Computer.here(), folders):
        click.echo(f"Installed the plugin in {install_plugin(folder, port)}")
    click.echo(f"\n{HOW_TO_ENABLE}")
    click.echo(f"The plugin needs the daemon: `chordwise serve --port {port}` starts it.")


@command.command()
@folders_option
def uninstall(folders: tuple[Path, ...]) -> None:
    """Remove every copy of the plugin."""
    removed = uninstall_everywhere(Computer.here(), folders)
    lines = [f"Removed the plugin from {path}" for path in removed]
    click.echo("\n".join(lines) or "No copy of the plugin was found.")
