"""Files that appear whole or not at all, and names that are readable in any locale."""

import os
from contextlib import suppress
from pathlib import Path

from chordwise.support.fingerprint import fingerprint


def write_atomically(path: Path, data: bytes) -> None:
    """Write a hidden file that then takes the place of `path`. Makes the folders.

    The hidden name depends only on `path`, so the next attempt clears what a kill left behind.
    """
    partial = path.with_name(f".{fingerprint(path.name)[:12]}.partial")
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        partial.unlink(missing_ok=True)
        with partial.open("xb") as file:
            file.write(data)
        partial.replace(path)
    finally:
        with suppress(OSError):
            partial.unlink()


def readable_name(path: Path | str) -> str:
    """A path as proper text. Under the C locale, Python holds its UTF-8 bytes undecoded."""
    return (
        str(path)
        .encode(errors="surrogateescape" if os.name == "posix" else "replace")
        .decode(errors="replace")
    )
