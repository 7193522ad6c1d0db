"""The ``--port`` option of the commands that deal with the daemon."""

from typing import Any

import click

from chordwise.service.protocol import DEFAULT_PORT, MAX_PORT

PORT: dict[str, Any] = {
    "type": click.IntRange(1, MAX_PORT),
    "show_default": f"{DEFAULT_PORT}, or the one given to setup",
    "metavar": "N",
    "help": "The daemon's port on 127.0.0.1. It also uses the next one, for ZeroMQ.",
}


def recorded_port() -> int:
    """The port that was given to ``setup``, or else the usual one."""
    from chordwise.desktop.record import read_record

    return read_record().port


port_option = click.option("--port", default=recorded_port, **PORT)
