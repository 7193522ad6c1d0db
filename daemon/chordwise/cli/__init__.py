"""The command line. Command NAME is the attribute ``command`` of the module ``cli/NAME.py``.

A command's module is imported only when it is asked for, and imports numpy and the like
inside its functions, so that help is instant. Exit status: 0 done, 1 failed, 2 wrong usage, 130
interrupted.
"""

import io
import os
import sys
from importlib import import_module
from typing import Any

import click

from chordwise import __version__
from chordwise.errors import ChordwiseError

COMMANDS = {
    "analyse": "Label the harmony of a score, or of whole folders.",
    "mark": "Check a student's numerals and part-writing, or a whole class's.",
    "setup": "Install the MuseScore plugin and start the daemon at login.",
    "plugin": "Install or remove the MuseScore plugin alone.",
    "serve": "Run the daemon that the plugin talks to.",
    "status": "Say whether the daemon is running.",
    "stop": "Stop the daemon.",
    "doctor": "Check the installation and suggest remedies.",
    "train": "Train a labeller's weights.",
    "evaluate": "Measure a labeller against musicians' analyses.",
    "experiment": "Repeat an experiment from the papers.",
}
ALIASES = {"analyze": "analyse"}
INTERRUPTED = 130


class LazyGroup(click.Group):
    """Loads commands on demand, and reports what a user can mend in one line."""

    def main(self, *args: Any, **kwargs: Any) -> Any:
        _prepare_streams()
        return super().main(*args, **kwargs)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        name = ALIASES.get(cmd_name, cmd_name)
        if name not in COMMANDS:
            return None
        command: click.Command = import_module(f"chordwise.cli.{name}").command
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(COMMANDS.items()))

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except ChordwiseError as error:
            raise click.ClickException(str(error)) from error
        except BrokenPipeError:
            raise  # click ends quietly, as `chordwise ... | head` expects
        except OSError as error:
            where = f"{error.filename}: " if error.filename else ""
            raise click.ClickException(f"{where}{error.strerror or error}") from error
        except KeyboardInterrupt:
            click.echo("Interrupted.", err=True)
            ctx.exit(INTERRUPTED)


def _prepare_streams() -> None:
    """pythonw has no standard streams, and the C locale and Windows' pipes would spoil names."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: SIM115, PTH123
        elif isinstance(stream, io.TextIOWrapper) and (
            stream.encoding == "ascii" or os.name == "nt"
        ):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


@click.group("chordwise", cls=LazyGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="chordwise", message="%(prog)s %(version)s")
def main() -> None:
    """Chord symbols, Roman numerals and keys for MuseScore and for folders of scores."""
