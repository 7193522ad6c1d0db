"""``chordwise mark``."""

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
from chordwise.formats.writers.marks import FORMATS
from chordwise.marking.result import KINDS, MarkingOptions
from chordwise.options import Pin


@click.command("mark", epilog=f"The kinds are {', '.join(KINDS)}.")
@input_and_output_options(FORMATS, "score is a marked copy")
@key_option("The key, where the student names none: C, Bb, f# (minor).")
@click.option(
    "--answers",
    type=FILE,
    help="The teacher's numerals, in a labelled score or a table like that of --pins.",
)
@click.option(
    "--skip",
    callback=some_of(KINDS),
    multiple=True,
    metavar="KIND[,KIND...]",
    help="Do not look for these kinds of fault.",
)
@work_options
def command(*, formats: Names, key: str, answers: Path | None, skip: Names, **shared: Any) -> None:
    """Check the Roman numerals and the part-writing of scores, and of all the scores in folders.

    Without -o, one score's faults go to standard output. With -o, each score gets its results, and
    summary.csv counts its faults by kind.

    Exit status: 0 all marked, with faults or without, 1 some input failed, 2 wrong usage.
    """
    from chordwise.batch.task import Job

    options = MarkingOptions(key, _answers(answers), frozenset(skip))
    run_job(Job(options, formats), answers, **shared)


def _answers(path: Path | None) -> tuple[Pin, ...]:
    if path is None:
        return ()
    from chordwise.pipeline.marking import read_answers

    return read_answers(path)
