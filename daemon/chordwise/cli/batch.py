"""What ``analyse`` and ``mark`` share: inputs, outputs, and where the work is done."""

import os
import sys
from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

import click

from chordwise.cli.port import PORT, recorded_port
from chordwise.errors import ChordwiseError, FieldError
from chordwise.formats.writers import LISTING

if TYPE_CHECKING:
    from chordwise.batch.task import Job

Names = tuple[str, ...]
Decorator = Callable[[Callable[..., None]], Callable[..., None]]
FILE = click.Path(exists=True, dir_okay=False, path_type=Path)


def some_of(choices: Collection[str]) -> Callable[[object, object, Names], Names]:
    """A callback for an option that takes choices separated by commas, or ``all``."""

    def split(context: object, option: object, values: Names) -> Names:
        names = [name.strip().lower() for value in values for name in value.split(",")]
        for name in names:
            if name not in (*choices, "all"):
                raise click.BadParameter(f"{name!r} is not one of {', '.join(choices)}.")
        return tuple(choices if "all" in names else dict.fromkeys(names))

    return split


def _key(context: click.Context, option: object, text: str | None) -> str:
    from chordwise.options.pins import parse_key

    if text and (names := context.params.get("note_names")):
        from chordwise.display.note_names import english_key_name

        text = english_key_name(text, names)
    try:
        return parse_key(text or "")
    except FieldError as error:
        raise click.BadParameter(f"it {error.problem}.") from None


def key_option(meaning: str) -> Decorator:
    return click.option("--key", callback=_key, metavar="KEY", help=meaning)


def _together(*decorators: Decorator) -> Decorator:
    def decorate(command: Callable[..., None]) -> Callable[..., None]:
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return decorate


def input_and_output_options(formats: Collection[str], copy: str) -> Decorator:
    """`copy` says what the format ``score`` is."""
    return _together(
        click.argument(
            "paths",
            nargs=-1,
            required=True,
            type=click.Path(readable=False, path_type=Path),
            metavar="PATH...",
        ),
        click.option(
            "-o",
            "--output",
            type=click.Path(file_okay=False, path_type=Path),
            metavar="DIR",
            help="Write the results and summary.csv into this folder.",
        ),
        click.option(
            "--format",
            "formats",
            callback=some_of(formats),
            multiple=True,
            metavar="F[,F...]",
            help=f"Any of {', '.join(formats)} or all; {copy}.  [default with -o: tsv]",
        ),
    )


work_options = _together(
    click.option(
        "--models",
        type=click.Path(exists=True, file_okay=False, path_type=Path),
        metavar="DIR",
        help="Prefer the weights in this folder to the bundled ones.",
    ),
    click.option(
        "--force",
        is_flag=True,
        help="Redo results that are up to date, and replace those that you have edited.",
    ),
    click.option(
        "-j",
        "--jobs",
        type=click.IntRange(min=1),
        metavar="N",
        help="Scores to work on at once.  [default: one for each core]",
    ),
    click.option("--daemon", is_flag=True, help="Have the running daemon do the analysis."),
    click.option("--port", **PORT),
    click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask scheduler's cluster."),
)


def run_job(
    job: "Job",
    other_input: Path | None,
    *,
    paths: Sequence[Path],
    output: Path | None,
    models: Path | None,
    force: bool,
    jobs: int | None,
    daemon: bool,
    port: int | None,
    scheduler: str | None,
) -> None:
    """Print one result or fill a folder, as the shared options say. `other_input` is protected."""
    from chordwise.batch.commands import Where, fill_folder, no_scores, single_result
    from chordwise.batch.discovery import find_inputs
    from chordwise.batch.store import Store

    formats = job.formats or (("tsv",) if output else (LISTING,))
    _refuse(daemon and scheduler is not None, "Use either --daemon or --scheduler.")
    _refuse(daemon and models is not None, "The daemon has its own weights: leave out --models.")
    _refuse(port is not None and not daemon, "--port goes with --daemon.")
    _refuse(not output and len(formats) > 1, "Several formats need a folder: add -o DIR.")
    _refuse(not output and "score" in formats, "The format score needs a folder: add -o DIR.")
    if models is not None:
        from chordwise.labellers.weights import check_models

        check_models(models)
    job = replace(
        job,
        options=replace(job.options, models=models),
        formats=formats,
        daemon_port=port or recorded_port() if daemon else None,
    )
    where = Where(jobs, scheduler)
    if output:
        inputs = [*paths, other_input] if other_input else paths
        store = Store(output, job.activity, inputs, force=force)
        sys.exit(1 if fill_folder(paths, job, where, store) else 0)
    found = list(islice(find_inputs(paths), 2))
    _refuse(len(found) > 1, "Several scores need a folder for their results: add -o DIR.")
    if not found:
        raise no_scores(paths)
    _print(single_result(found[0], job, where))


def _refuse(wrong: bool, advice: str) -> None:
    if wrong:
        raise click.UsageError(advice)


def _print(result: bytes) -> None:
    """Bytes, so that the output is UTF-8 in any locale."""
    try:
        click.echo(result, nl=False)
    except BrokenPipeError:
        raise
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or the exit fails too
        raise ChordwiseError(f"cannot write to standard output: {error.strerror}") from error
