"""A worker process: reads pickled tasks on standard input and answers on standard output.

`chordwise.batch.isolation` starts it. It writes no file, and ends as soon as its parent does.
"""

import os
import pickle
import signal
import sys
import threading
from queue import SimpleQueue
from typing import BinaryIO

from chordwise.batch.task import Task
from chordwise.support.memory import collect_seldom, keep_buffers


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    tasks: SimpleQueue[Task] = SimpleQueue()
    requests, answers = _claim_pipes()
    # Imported before the thread starts: on Windows, loading a library waits for a blocked read.
    from chordwise.batch.work import perform

    collect_seldom()
    keep_buffers.set()
    threading.Thread(target=_read_tasks, args=(requests, tasks), daemon=True).start()
    while True:
        pickle.dump(perform(tasks.get()), answers)
        answers.flush()


def _claim_pipes() -> tuple[BinaryIO, BinaryIO]:
    """Keep the pipes for ourselves, away from libraries that print and programs that we start."""
    pipes = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(nowhere, 1)
    sys.stderr = sys.stdout
    return pipes


def _read_tasks(requests: BinaryIO, tasks: "SimpleQueue[Task]") -> None:
    try:
        while True:
            tasks.put(pickle.load(requests))
    finally:
        os._exit(0)


if __name__ == "__main__":
    main()
