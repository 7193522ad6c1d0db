"""Tasks run in child processes, so that a file which crashes or hangs takes nothing else with it.

Local runs and Dask workers both go through `Workers`, which is why their results are the same.
"""

import os
import pickle
import signal
import subprocess
import sys
import threading
from contextlib import suppress

from chordwise.batch.task import Failure, Outcome, Task

TIME_LIMIT = 900  # seconds for one file
ONE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "MKL_NUM_THREADS", "OPENBLAS_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"), "1"
)
_NO_CONSOLE = getattr(subprocess, "CREATE_NO_WINDOW", 0)  # on Windows


class Workers:
    """Worker processes, one for each thread that calls `run` at a time, started on demand."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._all: set[subprocess.Popen[bytes]] = set()
        self._idle: list[subprocess.Popen[bytes]] = []
        self._closed = False

    def run(self, task: Task, seconds: float = TIME_LIMIT) -> Outcome:
        """Do a task. It gets a second try, as a worker may die through no fault of the file."""
        for _ in range(2):
            process = self._take()
            if process is None:
                return Failure("the run was stopped")
            outcome = self._ask(process, task, seconds)
            if outcome is not None and process.poll() is None:
                with self._lock:
                    self._idle.append(process)
                return outcome
            self._end(process)
            if outcome is not None:
                return outcome
        return Failure(f"its worker died twice ({_cause_of_death(process)})")

    def close(self) -> None:
        """End every worker, busy or not."""
        with self._lock:
            self._closed = True
            processes = list(self._all)
        for process in processes:
            process.kill()
        self.end_idle()

    def end_idle(self) -> None:
        with self._lock:
            idle, self._idle = self._idle, []
        for process in idle:
            self._end(process)

    def _take(self) -> subprocess.Popen[bytes] | None:
        with self._lock:
            if self._closed:
                return None
            if self._idle:
                return self._idle.pop()
            process = subprocess.Popen(
                [sys.executable, "-P", "-m", "chordwise.batch.worker"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env=os.environ | ONE_THREAD,
                start_new_session=True,  # Ctrl-C is for the parent
                creationflags=_NO_CONSOLE,
            )
            self._all.add(process)
            return process

    def _ask(self, process: subprocess.Popen[bytes], task: Task, seconds: float) -> Outcome | None:
        """The worker's answer, or None if it died."""
        assert process.stdin is not None and process.stdout is not None
        overdue = threading.Event()

        def abort() -> None:
            overdue.set()
            process.kill()

        timer = threading.Timer(seconds, abort)
        timer.daemon = True
        timer.start()
        try:
            pickle.dump(task, process.stdin)
            process.stdin.flush()
            outcome: Outcome = pickle.load(process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            process.kill()
            process.wait()
            return Failure(f"not done after {seconds:g} s") if overdue.is_set() else None
        finally:
            timer.cancel()
        return outcome

    def _end(self, process: subprocess.Popen[bytes]) -> None:
        with suppress(OSError), process:  # closes the pipes and waits
            process.kill()
        with self._lock:
            self._all.discard(process)


def _cause_of_death(process: subprocess.Popen[bytes] | None) -> str:
    status = process.returncode if process else 0
    if status >= 0:
        return f"exit status {status}"
    if status == -signal.SIGKILL:
        return "killed, perhaps for lack of memory"
    return signal.strsignal(-status) or f"signal {-status}"
