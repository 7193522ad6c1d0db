"""A run: pieces go to a executor a few at a time, and their results come back to the store.

Only this process reads and writes files. It holds no more than the tasks under way, so its memory
does not grow with the number of pieces.
"""

import errno
from collections.abc import Generator, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass, replace

from chordwise.batch.discovery import Piece
from chordwise.batch.executors import Executor
from chordwise.batch.store import Store
from chordwise.batch.summary import SUMMARY, Entry, summary_writer
from chordwise.batch.task import Failure, Job, Outcome, Success, Task
from chordwise.errors import ChordwiseError
from chordwise.formats.common.cells import one_line
from chordwise.formats.readers import read_file
from chordwise.support.files import readable_name
from chordwise.support.fingerprint import fingerprint

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT)


@dataclass(frozen=True, slots=True)
class _Errand:
    index: int
    piece: Piece
    fingerprint: str


def analyse_one(piece: Piece, job: Job, executor: Executor) -> Success:
    """The results of one piece, kept nowhere."""
    task = _task(piece, job)
    outcome = task if isinstance(task, Failure) else executor.submit(task).result()
    if isinstance(outcome, Failure):
        where = "" if outcome.fatal else f"{readable_name(piece.source)}: "
        raise ChordwiseError(one_line(where + outcome.cause))
    return outcome


def analyse_all(
    pieces: Iterable[Piece], job: Job, executor: Executor, store: Store, *, force: bool = False
) -> Generator[Entry, None, None]:
    """An entry for each piece as it is finished. The summary appears after the last.

    Raises `ChordwiseError` for what would fail every remaining piece, such as a full disk.
    """
    settings = repr((replace(job.options, models=None), job.pin_existing, executor.analyser()))
    store.guard(store.folder / SUMMARY)
    try:
        with summary_writer(store.folder / SUMMARY) as add:
            for entry in _entries(pieces, job, executor, store, settings, force):
                add(entry)
                yield entry
    except OSError as error:
        raise ChordwiseError(_cannot_write(store.folder / SUMMARY, error)) from error


def _entries(
    pieces: Iterable[Piece], job: Job, executor: Executor, store: Store, settings: str, force: bool
) -> Iterator[Entry]:
    running: dict[Future[Outcome], _Errand] = {}

    def collect() -> Iterator[Entry]:
        # The time-out lets Ctrl-C through on Windows.
        for future in wait(running, timeout=1, return_when=FIRST_COMPLETED).done:
            yield _settle(running.pop(future), future.result(), store)

    for index, piece in enumerate(pieces):
        task = _task(piece, job)
        if isinstance(task, Failure):
            yield Entry(index, piece, error=task.cause)
            continue
        errand = _Errand(index, piece, fingerprint(settings, task.name, task.data))
        facts = None if force else store.recall(piece, errand.fingerprint, job.formats)
        if facts is not None:
            yield Entry(index, piece, facts, unchanged=True)
            continue
        running[executor.submit(task)] = errand
        while len(running) >= executor.capacity():
            yield from collect()
    while running:
        yield from collect()


def _task(piece: Piece, job: Job) -> Task | Failure:
    if piece.problem:
        return Failure(piece.problem)
    try:
        return Task(job, readable_name(piece.source.name), read_file(piece.source))
    except ChordwiseError as error:
        return Failure(readable_name(str(error).removeprefix(f"{piece.source}: ")))


def _settle(errand: _Errand, outcome: Outcome, store: Store) -> Entry:
    entry = Entry(errand.index, errand.piece)
    if isinstance(outcome, Failure):
        if outcome.fatal:
            raise ChordwiseError(one_line(outcome.cause))
        return replace(entry, error=outcome.cause)
    try:
        store.keep(errand.piece, errand.fingerprint, outcome)
    except ChordwiseError as error:
        return replace(entry, error=str(error))
    except OSError as error:
        message = _cannot_write(error.filename, error)
        if error.errno in _NO_ROOM:
            raise ChordwiseError(message) from error
        return replace(entry, error=message)
    return replace(entry, facts=outcome.facts, warnings=outcome.warnings)


def _cannot_write(path: object, error: OSError) -> str:
    advice = "; make room, then the same command goes on" if error.errno in _NO_ROOM else ""
    return f"cannot write {readable_name(str(path))}: {error.strerror}{advice}"
