"""``chordwise stop``."""

import click

from chordwise.cli.port import port_option


@click.command("stop")
@port_option
def command(port: int) -> None:
    """Stop the daemon. The plugin starts it again when it needs it."""
    from chordwise.service.control import stop_daemon

    stopped = stop_daemon(port)
    click.echo("Stopped the daemon." if stopped else f"No daemon is running on port {port}.")
