"""Tasks on a Dask cluster that has Chordwise installed but shares no disk with us.

Scores, results and the user's own weights travel through the scheduler, which therefore can repeat
whatever a lost worker was doing. Each Dask thread hands its task to a child process, so a crashing
file is never passed from one Dask worker to the next.
"""

import logging
import threading
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from chordwise.batch.executors import Executor, analyser_fingerprint
from chordwise.batch.isolation import Workers
from chordwise.batch.task import Failure, Job, Outcome, Task
from chordwise.errors import ChordwiseError
from chordwise.support.files import write_atomically
from chordwise.support.fingerprint import weights_files

CONNECT_TIMEOUT = 10  # seconds


@dataclass(frozen=True, slots=True)
class _WorkerState:
    """What a Dask worker keeps for one analyser."""

    workers: Workers
    models: Path | None


_states: dict[str, _WorkerState] = {}
_lock = threading.Lock()


@contextmanager
def cluster_executor(job: Job, address: str, warn: Callable[[str], None]) -> Iterator[Executor]:
    analyser = analyser_fingerprint(job)
    own = {name: path.read_bytes() for name, path in weights_files(job.options.models).items()}
    with warnings.catch_warnings(action="ignore"), _connect(address) as client:
        if not client.nthreads():
            warn(f"the scheduler at {address} has no workers yet; waiting for one")
        weights = client.submit(dict, own, pure=False)

        def submit(task: Task) -> Future[Outcome]:
            portable = replace(task, job=_with_models(task.job, None))  # a path of this system
            outcome: Future[Outcome] = Future()
            with _reaching(address):
                remote = client.submit(_run, portable, analyser, weights, pure=False)
            remote.add_done_callback(lambda done: outcome.set_result(_outcome(done, address)))
            return outcome

        def capacity() -> int:
            with _reaching(address):
                return 2 * max(sum(client.nthreads().values()), 1)

        try:
            yield Executor(submit, capacity, lambda: analyser)
        finally:
            with suppress(Exception):  # only to save memory, and the cluster may be gone
                if client.status == "running":
                    client.run(
                        _end_idle_processes, on_error="ignore", callback_timeout=CONNECT_TIMEOUT
                    )


def _connect(address: str) -> Any:
    try:
        import distributed
        from distributed.comm.addressing import get_address_host_port
    except ImportError:
        raise ChordwiseError(
            "--scheduler needs Dask; install it with: pip install 'dask[distributed]'"
        ) from None
    for name in ("distributed", "tornado", "asyncio"):  # they log tracebacks of what we report
        logging.getLogger(name).setLevel(logging.CRITICAL + 1)
    with _reaching(address):
        get_address_host_port(address)  # a client would not clean up after this
        connect: Any = distributed.Client
        return connect(address, timeout=CONNECT_TIMEOUT, set_as_default=False)


@contextmanager
def _reaching(address: str) -> Iterator[None]:
    try:
        yield
    except Exception as error:  # Dask raises many kinds, with no common base
        raise ChordwiseError(f"cannot reach a Dask scheduler at {address} ({error})") from None


def _outcome(remote: Any, address: str) -> Outcome:
    from distributed import KilledWorker

    try:
        outcome: Outcome = remote.result()
    except KilledWorker:
        return Failure("several of the cluster's workers died while they had it")
    except BaseException as error:  # includes cancellation, when the scheduler is lost
        cause = f"{type(error).__name__}: {error}"
        return Failure(f"the cluster at {address} could not go on ({cause})", fatal=True)
    return outcome


def _with_models(job: Job, models: Path | None) -> Job:
    return replace(job, options=replace(job.options, models=models))


def _run(task: Task, analyser: str, weights: dict[str, bytes]) -> Outcome:
    """Runs on a Dask worker."""
    from distributed import get_worker

    with _lock:
        if analyser not in _states:
            models = Path(get_worker().local_directory, analyser) if weights else None
            for name, data in weights.items():
                write_atomically(Path(models or "", name), data)
            if analyser_fingerprint(_with_models(task.job, models)) != analyser:
                cause = "a worker of the cluster has another version of Chordwise or other weights"
                return Failure(f"{cause}; install the same release everywhere", fatal=True)
            _states[analyser] = _WorkerState(Workers(), models)
        state = _states[analyser]
    return state.workers.run(replace(task, job=_with_models(task.job, state.models)))


def _end_idle_processes() -> None:
    """Runs on every Dask worker, to give back the memory of idle processes."""
    for state in list(_states.values()):
        state.workers.end_idle()
