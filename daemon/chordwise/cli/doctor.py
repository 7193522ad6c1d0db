"""``chordwise doctor``."""

import platform
import sys

import click

from chordwise import __version__
from chordwise.cli.plain_errors import plain_errors
from chordwise.cli.port import port_option


@click.command("doctor")
@port_option
@plain_errors()
def command(port: int) -> None:
    """Check the weights, the daemon and the plugin. The exit status is 1 if there is a problem."""
    from chordwise.desktop.computer import Computer
    from chordwise.desktop.doctor import examine
    from chordwise.service.logs import log_path

    click.echo(f"Chordwise {__version__}, Python {platform.python_version()}, {platform.system()}")
    healthy = True
    for finding in examine(Computer.here(), port):
        if finding.remedy:
            healthy = False
            click.echo(f"{click.style('PROBLEM', 'red')} {finding.fact}")
            click.echo(f"        Remedy: {finding.remedy}")
        else:
            click.echo(f"{click.style('ok', 'green')}      {finding.fact}")
    click.echo(f"The daemon's log is {log_path(port)}")
    sys.exit(0 if healthy else 1)
