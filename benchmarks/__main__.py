"""``make benchmark``: run the measures one after another and print a Markdown table."""

import os
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from benchmarks import commands, host, scaling, service
from benchmarks.bench import Bench, Row, machine, musicxml_in
from chordwise.options import DEFAULT_LABELLER, LABELLERS

MEASURES = {
    "reading": commands.reading,
    "analysis": commands.analysis,
    "versions": commands.versions,
    "start": commands.start,
    "jobs": commands.jobs,
    "folder": commands.folder_memory,
    "ready": service.readiness,
    "daemon": service.latency,
    "memory": service.memory,
    "click": host.click,
    "scaling": scaling.scaling,
}
_FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)


@click.command()
@click.argument("folder", type=_FOLDER)
@click.argument("measures", nargs=-1, type=click.Choice(list(MEASURES)))
@click.option("--short", type=_FOLDER, help="A folder of short pieces, for `analysis`.")
@click.option("--against", type=_FOLDER, help="A checkout of another version, for `versions`.")
@click.option("--labeller", type=click.Choice(list(LABELLERS)), default=DEFAULT_LABELLER)
@click.option("--quick", is_flag=True, help="A tenth of the repetitions, to see that it works.")
def main(
    folder: Path,
    measures: tuple[str, ...],
    short: Path | None,
    against: Path | None,
    labeller: str,
    quick: bool,
) -> None:
    """Measure Chordwise on the MusicXML files in FOLDER. Exit status 1 if a measure fails."""
    os.environ["OMP_NUM_THREADS"] = "1"
    paths, failed = (musicxml_in(folder), musicxml_in(short) if short else []), False
    click.echo(f"{machine()}; labeller `{labeller}`{'; a quick run' * quick}.\n")
    click.echo("| Measure | Figure |\n|---|---|")
    with TemporaryDirectory() as work:
        bench = Bench(*paths, against, labeller, Path(work), quick)
        for name in measures or MEASURES:
            try:
                for row in MEASURES[name](bench):
                    click.echo(row)
            except Exception as error:  # the other measures are still worth their minutes
                click.echo(Row(name, f"failed: {' '.join(repr(error).split())[:300]}"))
                failed = True
    sys.exit(failed)


if __name__ == "__main__":
    main(prog_name="python -m benchmarks")
