"""``chordwise status``."""

import click

from chordwise.cli.port import port_option


@click.command("status")
@port_option
def command(port: int) -> None:
    """Say whether the daemon is running. The exit status is 1 if it is not."""
    from chordwise.service.client import Client
    from chordwise.service.logs import log_path

    status = Client(port, timeout=10).status()
    click.echo(f"Chordwise {status['chordwise']} is running on port {port}.")
    click.echo(f"Process {status['pid']}: {status['running']} at work, {status['waiting']} waiting")
    for labeller in status["labellers"]:
        click.echo(f"  {labeller['name']:6} {labeller['state']} {labeller['problem']}".rstrip())
    click.echo(f"Log: {log_path(port)}")
