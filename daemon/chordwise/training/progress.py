"""A trainer's progress on standard error: a bar on a terminal, occasional lines in a log."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Protocol

from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeRemainingColumn

_SECONDS_BETWEEN_LINES = 10


class Advance(Protocol):
    def __call__(self, status: str = "", steps: int = 1) -> None:
        """Record finished steps, with a few words such as the current loss."""


@contextmanager
def progress(title: str, total: int, done: int = 0) -> Iterator[Advance]:
    """Show work of `total` steps, of which a resumed run has already `done` some."""
    console = Console(stderr=True, markup=False, highlight=False, soft_wrap=True)
    bar = Progress(
        TextColumn("{task.description}", markup=False),
        BarColumn(),
        MofNCompleteColumn(),
        TimeRemainingColumn(),
        TextColumn("{task.fields[status]}", markup=False),
        console=console,
        refresh_per_second=2,
    )
    task = bar.add_task(title, total=total, completed=done, status="")
    line, last_printed = "", time.monotonic()

    def advance(status: str = "", steps: int = 1) -> None:
        nonlocal done, line, last_printed
        done += steps
        bar.update(task, completed=done, status=status)
        line = f"{title} {done}/{total} {status}".rstrip()
        if not console.is_terminal and time.monotonic() - last_printed >= _SECONDS_BETWEEN_LINES:
            console.print(line)
            line, last_printed = "", time.monotonic()

    if console.is_terminal:
        with bar:
            yield advance
    else:
        yield advance
        if line:
            console.print(line)
