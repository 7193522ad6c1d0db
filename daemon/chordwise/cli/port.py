"""The ``--port`` option of the commands that deal with the daemon."""

import click

from chordwise.service.protocol import DEFAULT_PORT, MAX_PORT

port_option = click.option(
    "--port",
    type=click.IntRange(1, MAX_PORT),
    default=DEFAULT_PORT,
    show_default=True,
    metavar="N",
    help="The daemon's port on 127.0.0.1. It also uses the next one, for ZeroMQ.",
)
