"""What a run says on standard error: its progress, and at the end what failed and why."""

import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from chordwise.batch.summary import SummaryRow
from chordwise.batch.task import Activity
from chordwise.formats.common.cells import one_line
from chordwise.support.files import readable_name

LOG_EVERY = 10  # seconds between lines of progress, where there is no terminal for a bar


def say(message: str) -> None:
    print(one_line(message), file=sys.stderr)


def warn(message: str) -> None:
    say(f"Warning: {message}")


def warn_kept(path: Path) -> None:
    warn(f"kept {readable_name(path)}, which may have been edited; --force replaces it")


def follow(entries: Iterable[SummaryRow], total: int, folder: Path, activity: Activity) -> int:
    """Show a run until it ends, however it ends, and return the number of failures."""
    failures: list[str] = []
    fresh = unchanged = current = kept = 0
    progress = _bar if total > 1 and sys.stderr.isatty() else _log
    try:
        with progress(activity.doing, total) as show:
            for done, entry in enumerate(entries, 1):
                name = readable_name(entry.item.source)
                for warning in entry.warnings:
                    warn(f"{name}: {warning}")
                for path in entry.kept:
                    warn_kept(path)
                if entry.error:
                    failures.append(f"{name}: {entry.error}")
                unchanged += entry.unchanged
                kept += bool(entry.kept)
                current += entry.unchanged and not entry.kept
                fresh = done - unchanged - len(failures)
                show(done)
    finally:
        for failure in failures:
            say(f"Failed: {failure}")
        counts = {
            "already up to date": current,
            "with results kept as they were": kept,
            "failed": len(failures),
            "left for the same command to finish": total - fresh - unchanged - len(failures),
        }
        rest = "".join(f", {count} {what}" for what, count in counts.items() if count > 0)
        if fresh or unchanged or failures:
            say(f"{fresh} {activity.done}{rest}. Results are in {readable_name(folder)}")
    return len(failures)


@contextmanager
def _bar(doing: str, total: int) -> Iterator[Callable[[int], None]]:
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = doing, BarColumn(), MofNCompleteColumn(), TimeRemainingColumn()
    with Progress(*columns, console=Console(stderr=True), transient=True) as progress:
        bar = progress.add_task("", total=total)
        yield lambda done: progress.update(bar, completed=done)


@contextmanager
def _log(doing: str, total: int) -> Iterator[Callable[[int], None]]:
    last = time.monotonic()

    def show(done: int) -> None:
        nonlocal last
        if time.monotonic() - last >= LOG_EVERY:
            last = time.monotonic()
            say(f"{doing}: {done}/{total}")

    yield show
