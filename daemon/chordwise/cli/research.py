"""What ``train`` and ``experiment`` have in common."""

from collections.abc import Callable, Mapping
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import click

from chordwise.errors import ChordwiseError
from chordwise.training.trainers import DEFAULT_CHECKPOINTS

FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)


class CatalogueCommand(click.Command):
    """A command whose help ends with the names that its argument accepts."""

    def __init__(self, *, heading: str, catalogue: Mapping[str, str], **settings: Any) -> None:
        super().__init__(**settings)
        self.heading = heading
        self.catalogue = catalogue

    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section(self.heading):
            formatter.write_dl(list(self.catalogue.items()))


def require_torch() -> None:
    if find_spec("torch") is None:
        raise ChordwiseError(
            'this needs torch; in Chordwise\'s folder, run: pip install ".[train]"'
        )


def training_options(function: Callable[..., None]) -> Callable[..., None]:
    options = (
        click.option("--corpus", type=FOLDER, help="Folder with dilemmadata/ and When-in-Rome/."),
        click.option(
            "--checkpoints",
            type=click.Path(file_okay=False, path_type=Path),
            default=DEFAULT_CHECKPOINTS,
            help="Folder for checkpoints.  [default: in your cache folder]",
        ),
        click.option(
            "--seed",
            type=click.IntRange(0, 2**32 - 1),
            default=0,
            show_default=True,
            help="The same seed and data give the same weights.",
        ),
        click.option(
            "--epochs",
            type=click.IntRange(min=1),
            help="Passes over the data.  [default: as for our own figures]",
        ),
    )
    for option in reversed(options):
        function = option(function)
    return function
