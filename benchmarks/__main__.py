"""``make benchmark``: run the measures one after another and print a Markdown table."""

import os
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from benchmarks import commands, host, scaling, service
from benchmarks.bench import Bench, Row, machine
from chordwise.options import DEFAULT_LABELLER, LABELLERS

MEASURES = {
    "reading": commands.reading,
    "analysis": commands.analysis,
    "help": commands.help_and_imports,
    "jobs": commands.jobs,
    "folder": commands.folder_memory,
    "daemon": service.latency,
    "memory": service.memory,
    "click": host.click,
    "scaling": scaling.scaling,
}


@click.command()
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.argument("measures", nargs=-1, type=click.Choice(list(MEASURES)))
@click.option("--labeller", type=click.Choice(list(LABELLERS)), default=DEFAULT_LABELLER)
@click.option("--quick", is_flag=True, help="A tenth of the repetitions, to see that it works.")
def main(folder: Path, measures: tuple[str, ...], labeller: str, quick: bool) -> None:
    """Measure Chordwise on the MusicXML files in FOLDER. Exit status 1 if a target is missed."""
    os.environ["OMP_NUM_THREADS"] = "1"
    rows: list[Row] = []
    with TemporaryDirectory() as work:
        bench = Bench(folder, Path(work), labeller, quick)
        for name in measures or MEASURES:
            start = time.monotonic()
            try:
                rows.extend(MEASURES[name](bench))
            except Exception as error:  # the other measures are still worth their minutes
                rows.append(Row(name, f"failed: {' '.join(repr(error).split())[:300]}", "", False))
            click.echo(f"{name} took {time.monotonic() - start:.0f} s", err=True)
    click.echo(f"{machine()}; labeller `{labeller}`{'; a quick run' * quick}.\n")
    click.echo("| Measure | Figure | Target | Verdict |\n|---|---|---|---|")
    click.echo("\n".join(map(str, rows)))
    sys.exit(0 if all(row.met for row in rows) else 1)


if __name__ == "__main__":
    main(prog_name="python -m benchmarks")
