"""``chordwise analyse``."""

from pathlib import Path
from typing import Any

import click

from chordwise.cli.batch import (
    FILE,
    Names,
    input_and_output_options,
    key_option,
    run_job,
    some_of,
    work_options,
)
from chordwise.formats.writers import FORMATS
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


@click.command("analyse")
@input_and_output_options(FORMATS, "score is a labelled copy")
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
@key_option("One key for the whole piece: C, Bb, f# (minor).")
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
    is_eager=True,  # --key may use them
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
    type=FILE,
    help="A table of readings to keep, with the columns bar, bar_offset, key and roman.",
)
@click.option("--pin-existing", is_flag=True, help="Keep your own numerals and keys in the score.")
@click.option(
    "--compare",
    callback=some_of(LABELLERS),
    multiple=True,
    metavar="NAME[,NAME...]",
    help="Quote these labellers, or all, in each explanation, and offer them on the html page.",
)
@work_options
def command(
    *,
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
    **shared: Any,
) -> None:
    """Label the harmony of scores, and of all the scores in folders.

    Without -o, one score's result goes to standard output: a bar-by-bar listing, or the text format
    named. With -o, an interrupted run goes on where it stopped, and only what changed is redone.

    Exit status: 0 all done, 1 some input failed, 2 wrong usage.
    """
    from chordwise.batch.task import Job

    options = Options(
        labeller,
        style,
        detail,
        _pins(pins),
        tuple(name for name in compare if name != labeller),
        key=key,
        ignore_symbols=ignore_symbols,
        presentation=Presentation(native, notation, note_names or ""),
    )
    run_job(Job(options, formats, pin_existing), pins, **shared)


def _pins(path: Path | None) -> tuple[Pin, ...]:
    if path is None:
        return ()
    from chordwise.formats.readers.pins import read_pins

    return read_pins(path)
