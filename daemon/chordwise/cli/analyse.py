"""``chordwise analyse``."""

import os
import sys
from collections.abc import Callable, Collection
from itertools import islice
from pathlib import Path

import click
from click.core import ParameterSource

from chordwise.cli.port import port_option
from chordwise.errors import ChordwiseError, FieldError
from chordwise.formats.writers import FORMATS, LISTING
from chordwise.options import (
    DEFAULT_DETAIL,
    DEFAULT_LABELLER,
    DETAILS,
    LABELLERS,
    NOTATIONS,
    NOTE_NAMES,
    STYLES,
    Options,
    Pin,
    Presentation,
)

Names = tuple[str, ...]


def _some_of(choices: Collection[str]) -> Callable[[object, object, Names], Names]:
    """A callback for an option that takes choices separated by commas, or ``all``."""

    def split(context: object, option: object, values: Names) -> Names:
        names = [name.strip().lower() for value in values for name in value.split(",")]
        for name in names:
            if name not in (*choices, "all"):
                raise click.BadParameter(f"{name!r} is not one of {', '.join(choices)}.")
        return tuple(choices if "all" in names else dict.fromkeys(names))

    return split


def _key(context: object, option: object, text: str | None) -> str:
    from chordwise.options.pins import parse_key

    try:
        return parse_key(text or "")
    except FieldError as error:
        raise click.BadParameter(f"it {error.problem}.") from None


@click.command("analyse")
@click.argument(
    "paths",
    nargs=-1,
    required=True,
    type=click.Path(readable=False, path_type=Path),
    metavar="PATH...",
)
@click.option(
    "-o",
    "--output",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="Write the results and summary.csv into this folder.",
)
@click.option(
    "--format",
    "formats",
    callback=_some_of(FORMATS),
    multiple=True,
    metavar="F[,F...]",
    help=f"Any of {', '.join(FORMATS)} (a labelled copy), or all.  [default with -o: tsv]",
)
@click.option(
    "--labeller",
    type=click.Choice(list(LABELLERS)),
    default=DEFAULT_LABELLER,
    show_default=True,
    help="The method of analysis.",
)
@click.option(
    "--style",
    type=click.Choice(STYLES),
    default=STYLES[0],
    show_default=True,
    help="With pop, chords and keys are those that a band would name. auto goes by the music.",
)
@click.option("--key", callback=_key, metavar="KEY", help="One key for the whole piece: C, Bb, f#.")
@click.option(
    "--ignore-symbols",
    is_flag=True,
    help="Analyse the notes alone, without the score's own chord symbols.",
)
@click.option(
    "--native",
    is_flag=True,
    help="In a labelled copy, write real chord symbols and Roman numerals, not staff text.",
)
@click.option(
    "--notation",
    type=click.Choice(NOTATIONS),
    default=NOTATIONS[0],
    show_default=True,
    help="How numerals are written in the score, the page and the listing.",
)
@click.option(
    "--note-names",
    type=click.Choice(NOTE_NAMES),
    help="The names of chords and keys there.  [default: the score's own, or english]",
)
@click.option(
    "--detail",
    type=click.IntRange(DETAILS[0], DETAILS[-1]),
    default=DEFAULT_DETAIL,
    show_default=True,
    metavar="N",
    help="From 1, only the main harmonies, to 5, every passing chord.",
)
@click.option(
    "--pins",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="A table of readings to keep, with the columns bar, bar_offset, key and roman.",
)
@click.option("--pin-existing", is_flag=True, help="Keep your own numerals and keys in the score.")
@click.option(
    "--compare",
    callback=_some_of(LABELLERS),
    multiple=True,
    metavar="NAME[,NAME...]",
    help="Quote these labellers, or all, in each explanation, and offer them on the html page.",
)
@click.option(
    "--models",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    metavar="DIR",
    help="Prefer the weights in this folder to the bundled ones.",
)
@click.option("--force", is_flag=True, help="Redo results that are up to date.")
@click.option(
    "-j",
    "--jobs",
    type=click.IntRange(min=1),
    metavar="N",
    help="Scores to work on at once.  [default: one for each core]",
)
@click.option("--daemon", is_flag=True, help="Have the running daemon do the analysis.")
@port_option
@click.option("--scheduler", metavar="ADDRESS", help="Run on the cluster of this Dask scheduler.")
def command(
    *,
    paths: tuple[Path, ...],
    output: Path | None,
    formats: Names,
    labeller: str,
    style: str,
    key: str,
    ignore_symbols: bool,
    native: bool,
    notation: str,
    note_names: str | None,
    detail: int,
    pins: Path | None,
    pin_existing: bool,
    compare: Names,
    models: Path | None,
    force: bool,
    jobs: int | None,
    daemon: bool,
    port: int,
    scheduler: str | None,
) -> None:
    """Label the harmony of scores, and of all the scores in folders.

    Without -o, one score's result goes to standard output: a bar-by-bar listing, or the text format
    named. With -o, an interrupted run goes on where it stopped, and only what changed is redone.

    Exit status: 0 all done, 1 some input failed, 2 wrong usage.
    """
    from chordwise.batch.commands import Where, fill_folder, no_scores, single_result
    from chordwise.batch.discovery import find_pieces
    from chordwise.batch.store import Store
    from chordwise.batch.task import Job

    forms = formats or (("tsv",) if output else (LISTING,))
    _refuse(daemon and scheduler is not None, "Use either --daemon or --scheduler.")
    _refuse(daemon and models is not None, "The daemon has its own weights: leave out --models.")
    port_source = click.get_current_context().get_parameter_source("port")
    _refuse(port_source is ParameterSource.COMMANDLINE and not daemon, "--port goes with --daemon.")
    _refuse(not output and len(forms) > 1, "Several formats need a folder: add -o DIR.")
    _refuse(not output and "score" in forms, "The format score needs a folder: add -o DIR.")
    others = tuple(name for name in compare if name != labeller)
    options = Options(
        labeller,
        style,
        detail,
        _pins(pins),
        others,
        models,
        key=key,
        ignore_symbols=ignore_symbols,
        presentation=Presentation(native, notation, note_names or ""),
    )
    job = Job(options, forms, pin_existing, port if daemon else None)
    where = Where(jobs, scheduler)
    if output:
        store = Store(output, [*paths, pins] if pins else paths)
        sys.exit(1 if fill_folder(paths, job, where, store, force=force) else 0)
    pieces = list(islice(find_pieces(paths), 2))
    _refuse(len(pieces) > 1, "Several scores need a folder for their results: add -o DIR.")
    if not pieces:
        raise no_scores(paths)
    _print(single_result(pieces[0], job, where))


def _refuse(wrong: bool, advice: str) -> None:
    if wrong:
        raise click.UsageError(advice)


def _pins(path: Path | None) -> tuple[Pin, ...]:
    if path is None:
        return ()
    from chordwise.formats.readers.pins import read_pins

    return read_pins(path)


def _print(result: bytes) -> None:
    """Bytes, so that the output is UTF-8 in any locale."""
    try:
        click.echo(result, nl=False)
    except BrokenPipeError:
        raise
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or the exit fails too
        raise ChordwiseError(f"cannot write to standard output: {error.strerror}") from error
