"""A run: inputs go to an executor a few at a time, and their results come back to the store.

Only this process reads and writes files. It holds no more than the tasks under way and the text of
the summary.
"""

import errno
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass, replace
from pathlib import Path

from chordwise.batch.discovery import Input
from chordwise.batch.executors import Executor
from chordwise.batch.store import Store, Stored
from chordwise.batch.summary import Summary, SummaryRow
from chordwise.batch.task import Failure, Job, Outcome, Success, Task
from chordwise.errors import ChordwiseError
from chordwise.formats.common.cells import one_line
from chordwise.formats.readers import read_file
from chordwise.support.files import readable_name
from chordwise.support.fingerprint import fingerprint

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT)


@dataclass(frozen=True, slots=True)
class _Pending:
    index: int
    item: Input
    fingerprint: str


def run_one(item: Input, job: Job, executor: Executor) -> Success:
    """The results of one input, stored nowhere."""
    task = _task(item, job)
    outcome = task if isinstance(task, Failure) else executor.submit(task).result()
    if isinstance(outcome, Failure):
        where = "" if outcome.fatal else f"{readable_name(item.source)}: "
        raise ChordwiseError(one_line(where + outcome.cause))
    return outcome


def run_all(
    inputs: Iterable[Input],
    job: Job,
    executor: Executor,
    store: Store,
    report_kept: Callable[[Path], None],
) -> Generator[SummaryRow, None, None]:
    """An entry for each input as it is finished. The summary appears after the last.

    Raises `ChordwiseError` for what would fail every remaining input, such as a full disk.
    """
    settings = job.settings + executor.analyser()
    summary = Summary(job.activity)
    try:
        store.open()
        for entry in _entries(inputs, job, executor, store, settings):
            summary.add(entry)
            yield entry
        for path in store.save_summary(summary.encode()):
            report_kept(path)
    except OSError as error:
        raise ChordwiseError(_cannot_write(error)) from error


def _entries(
    inputs: Iterable[Input], job: Job, executor: Executor, store: Store, settings: str
) -> Iterator[SummaryRow]:
    running: dict[Future[Outcome], _Pending] = {}

    def collect() -> Iterator[SummaryRow]:
        # The time-out lets Ctrl-C through on Windows.
        for future in wait(running, timeout=1, return_when=FIRST_COMPLETED).done:
            yield _settle(running.pop(future), future.result(), store)

    for index, item in enumerate(inputs):
        task = _task(item, job)
        if isinstance(task, Failure):
            yield SummaryRow(index, item, task.cause)
            continue
        pending = _Pending(index, item, fingerprint(settings, task.name, task.data))
        if stored := store.up_to_date(item, pending.fingerprint, job.formats):
            yield replace(_entry(pending, stored), unchanged=True)
            continue
        running[executor.submit(task)] = pending
        while len(running) >= executor.capacity():
            yield from collect()
    while running:
        yield from collect()


def _task(item: Input, job: Job) -> Task | Failure:
    if item.problem:
        return Failure(item.problem)
    try:
        return Task(job, readable_name(item.source.name), read_file(item.source))
    except ChordwiseError as error:
        return Failure(readable_name(str(error).removeprefix(f"{item.source}: ")))


def _settle(pending: _Pending, outcome: Outcome, store: Store) -> SummaryRow:
    if isinstance(outcome, Failure):
        if outcome.fatal:
            raise ChordwiseError(one_line(outcome.cause))
        return SummaryRow(pending.index, pending.item, outcome.cause)
    try:
        return _entry(pending, store.save(pending.item, pending.fingerprint, outcome))
    except ChordwiseError as error:
        return SummaryRow(pending.index, pending.item, str(error))
    except OSError as error:
        if error.errno in _NO_ROOM:
            raise
        return SummaryRow(pending.index, pending.item, _cannot_write(error))


def _entry(pending: _Pending, stored: Stored) -> SummaryRow:
    return SummaryRow(pending.index, pending.item, "", stored.facts, stored.warnings, stored.kept)


def _cannot_write(error: OSError) -> str:
    advice = "; make room, then the same command goes on" if error.errno in _NO_ROOM else ""
    return f"cannot write {readable_name(str(error.filename))}: {error.strerror}{advice}"
