"""Files that appear whole or not at all, and names that are readable in any locale."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from chordwise.support.fingerprint import fingerprint


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A hidden file that takes the place of `path` if the block ends well. Makes the folders.

    The hidden name depends only on `path`, so the next attempt clears what a kill left behind.
    """
    partial = path.with_name(f".{fingerprint(path.name)[:12]}.partial")
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        partial.unlink(missing_ok=True)
        with partial.open("xb") as file:
            yield file
        partial.replace(path)
    finally:
        with suppress(OSError):
            partial.unlink()


def write_atomically(path: Path, data: bytes) -> None:
    with replacing(path) as file:
        file.write(data)


def readable_name(path: Path | str) -> str:
    """A path as proper text. Under the C locale, Python holds its UTF-8 bytes undecoded."""
    return (
        str(path)
        .encode(errors="surrogateescape" if os.name == "posix" else "replace")
        .decode(errors="replace")
    )
