"""How processes that analyse score after score treat their memory."""

import ctypes
import gc
import sys
import threading
from contextlib import suppress

_OBJECTS_PER_COLLECTION = 100_000

keep_buffers = threading.Event()
"""Set in a process that is never idle, where the network may keep its memory for the next score."""


def collect_seldom() -> None:
    """A score makes many objects but hardly a cycle, so most collections would find nothing."""
    gc.set_threshold(_OBJECTS_PER_COLLECTION)


def release_memory() -> None:
    """glibc would keep what the longest score needed for as long as the daemon lives."""
    if sys.platform == "linux":
        with suppress(AttributeError):  # another C library
            ctypes.CDLL(None).malloc_trim(0)
