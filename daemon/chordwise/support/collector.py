"""The setting of Python's garbage collector in processes that analyse score after score."""

import gc

_OBJECTS_PER_COLLECTION = 100_000


def collect_seldom() -> None:
    """A score makes many objects but hardly a cycle, so most collections would find nothing."""
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
