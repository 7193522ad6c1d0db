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
@click.option("--detach", is_flag=True, help="Start it in the background, and return at once.")
def command(port: int, models: Path | None, detach: bool) -> None:
    """Run the daemon that the plugin talks to, until it is stopped."""
    from chordwise.service.logs import failure_logged

    with failure_logged(port):
        (_detach if detach else _serve)(port, models)


def _detach(port: int, models: Path | None) -> None:
    from chordwise.desktop.autostart import start_detached
    from chordwise.desktop.computer import Computer
    from chordwise.service.control import find_daemon, port_taken, taken_ports, wait_until

    if models:
        from chordwise.labellers.weights import check_models

        check_models(models)
    if (taken := taken_ports(port)) and not wait_until(lambda: find_daemon(port), 1):
        raise port_taken(taken[0])
    options = ("--models", str(models.absolute())) if models else ()
    start_detached(Computer.here(), port, *options)


def _serve(port: int, models: Path | None) -> None:
    from chordwise.batch.isolation import ONE_THREAD

    os.environ.update(ONE_THREAD)  # before numpy loads: the daemon's workers are the parallelism

    from chordwise.service.daemon import serve

    serve(port, models, announce=lambda line: click.echo(line, err=True))
