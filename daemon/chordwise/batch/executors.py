"""Where tasks are done: in this process, in worker processes, or on a cluster."""

import io
import os
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, redirect_stdout
from dataclasses import dataclass
from functools import partial

from chordwise import __version__
from chordwise.batch.isolation import ONE_THREAD, TIME_LIMIT, Workers
from chordwise.batch.task import Job, Outcome, Task
from chordwise.support import deadline
from chordwise.support.fingerprint import fingerprint, weights_fingerprint


@dataclass(frozen=True, slots=True)
class Executor:
    """Something that does tasks.

    `capacity` says how many to have under way, and `analyser` identifies the code and the weights
    that decide the labels.
    """

    submit: Callable[[Task], Future[Outcome]]
    capacity: Callable[[], int]
    analyser: Callable[[], str]


def available_cores() -> int:
    """The cores that this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def analyser_fingerprint(job: Job) -> str:
    if job.daemon_port is not None:
        from chordwise.service.client import Client

        status = Client(job.daemon_port).status()
        return fingerprint(status["chordwise"], status["weights"])
    return fingerprint(__version__, weights_fingerprint(job.options.models))


def inline_executor(job: Job) -> Executor:
    """This very process: a single score has no others to protect, and so saves a second start."""

    def submit(task: Task) -> Future[Outcome]:
        os.environ.update(ONE_THREAD)  # before numpy loads, and as in a worker
        from chordwise.batch.work import perform

        future: Future[Outcome] = Future()
        with (
            deadline.limit(TIME_LIMIT),
            redirect_stdout(io.StringIO()),  # what a library prints is no part of the result
            warnings.catch_warnings(action="ignore"),
        ):
            future.set_result(perform(task))
        return future

    return Executor(submit, lambda: 1, partial(analyser_fingerprint, job))


@contextmanager
def local_executor(job: Job, jobs: int) -> Iterator[Executor]:
    """Up to `jobs` worker processes, each with one thread. None starts until it has a task."""
    analyser = partial(analyser_fingerprint, job)
    workers = Workers()
    with ThreadPoolExecutor(jobs) as threads:
        try:
            yield Executor(
                lambda task: threads.submit(workers.run, task), lambda: jobs + 1, analyser
            )
        finally:
            workers.close()
