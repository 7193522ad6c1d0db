"""``python -m benchmarks.layout SCORE...``: label each score by each route, and print a table."""

from collections import Counter
from contextlib import ExitStack
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from benchmarks.layout import hosts
from benchmarks.layout.pages import Host, measure
from chordwise import analyse, read_score
from chordwise.formats.writers.labelled import labelled_copy
from harness.daemon import running_daemon
from harness.musescore import INSTANT, copy_plugin

# Who labels the file, whether with native elements, and which MuseScore lays the result out.
ROUTES = {
    "plugin-3": ("plugin", False, 3),
    "plugin-3-native": ("plugin", True, 3),
    "copy-3": ("copy", False, 3),
    "copy-3-native": ("copy", True, 3),
    "copy-4": ("copy", False, 4),
    "copy-4-native": ("copy", True, 4),
}
_HOSTS: dict[int, tuple[Host, str]] = {
    3: (hosts.musescore3, ".mscx"),
    4: (hosts.webmscore, ".mscz"),
}


class Bench:
    def __init__(self, work: Path, stack: ExitStack) -> None:
        self.work = work
        self.stack = stack

    @cached_property
    def port(self) -> int:
        return self.stack.enter_context(running_daemon(self.work)).port

    def measure(self, score: Path, route: str) -> Counter[str]:
        way, native, version = ROUTES[route]
        convert, suffix = _HOSTS[version]
        labelled = self.work / f"{score.stem}.{route}{suffix}"
        saved = self.work / f"{score.stem}{suffix}"
        if not saved.exists():
            convert(score, saved)
        if way == "plugin":
            plugin = copy_plugin(self.work / "plugin", self.port, native=native) / INSTANT
            hosts.musescore3(saved, labelled, plugin)
        else:
            _copy(saved, labelled, native)
        return measure(labelled, convert)


def _copy(source: Path, target: Path, native: bool) -> None:
    analysis = analyse(source, native=native)
    copy = labelled_copy(source.read_bytes(), source.name, read_score(source), analysis)
    target.write_bytes(copy[1])


def _row(name: str, counts: Counter[str]) -> str:
    in_row = counts["in row"] / counts["labels"]
    nearer = counts["nearer own"] / max(counts["numerals"], 1)
    cells = f"{counts['labels']:,} | {in_row:.1%} | {counts['overprint']} | {nearer:.1%}"
    return f"| {name} | {cells} | {counts['pages']} |"


@click.command()
@click.argument("scores", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
@click.option("--route", "routes", multiple=True, type=click.Choice(list(ROUTES)))
@click.option("--keep", type=click.Path(path_type=Path), help="A folder for the files and pages.")
def main(scores: tuple[Path, ...], routes: tuple[str, ...], keep: Path | None) -> None:
    """Measure the labels on the pages of these MusicXML files."""
    table = []
    with ExitStack() as stack:
        work = (keep or Path(stack.enter_context(TemporaryDirectory()))).resolve()
        work.mkdir(parents=True, exist_ok=True)
        bench = Bench(work, stack)
        for route in routes or ROUTES:
            total: Counter[str] = Counter()
            for score in scores:
                counts = bench.measure(score.resolve(), route)
                click.echo(_row(f"{route}, {score.stem[:40]}", counts), err=True)
                total += counts
            table.append(_row(route, total))
    click.echo("| Route | Labels | In their row | Overprint | Nearer their own system | Pages |")
    click.echo("\n".join(["|---|---|---|---|---|---|", *table]))


if __name__ == "__main__":
    main(prog_name="python -m benchmarks.layout")
