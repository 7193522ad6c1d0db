"""The ``--port`` option of the commands that deal with the daemon."""

import click

from chordwise.desktop.record import read_record
from chordwise.service.protocol import DEFAULT_PORT, MAX_PORT

port_option = click.option(
    "--port",
    type=click.IntRange(1, MAX_PORT),
    default=lambda: read_record().port,
    show_default=f"{DEFAULT_PORT}, or the one given to setup",
    metavar="N",
    help="The daemon's port on 127.0.0.1. It also uses the next one, for ZeroMQ.",
)
