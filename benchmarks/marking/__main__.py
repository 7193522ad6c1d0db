"""``python -m benchmarks.marking``: print one measure as Markdown."""

from pathlib import Path

import click

from benchmarks.marking import chorales, numerals


@click.group()
def main() -> None:
    """Measure marking on Bach's chorales."""


@main.command("numerals")
@click.argument("corpus", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--split", type=click.Choice(["validation", "training"]), default="validation")
@click.option("--list", "listed", is_flag=True, help="Also list each false alarm and miss.")
def numerals_command(corpus: Path, split: str, listed: bool) -> None:
    """Give the analysts' numerals as a student's, as they are and corrupted."""
    click.echo("\n".join(numerals.report(corpus, split, listed)))


@main.command("chorales")
@click.option("--list", "listed", is_flag=True, help="Also list each difference from music21.")
def chorales_command(listed: bool) -> None:
    """Count each fault in music21's chorales, and compare the parallels with music21's own."""
    click.echo("\n".join(chorales.report(listed)))


if __name__ == "__main__":
    main(prog_name="python -m benchmarks.marking")
