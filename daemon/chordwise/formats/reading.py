"""Any score file to a Score. What a file holds counts for more than what it is called."""

import os
from pathlib import Path

from chordwise.errors import ChordwiseError
from chordwise.formats.archive import is_archive, unpack_score
from chordwise.formats.markup import parse_xml
from chordwise.formats.musicxml.reader import ROOT_TAGS, read_musicxml
from chordwise.score import Score

SCORE_SUFFIXES = frozenset(
    {".musicxml", ".xml", ".mxl", ".mscz", ".mscx", ".mid", ".midi", ".krn", ".mei", ".abc"}
)


def read_score(path: str | os.PathLike[str]) -> Score:
    """Read a score file."""
    return read_bytes(Path(path).read_bytes(), os.fspath(path))


def read_bytes(data: bytes, name: str) -> Score:
    try:
        root = parse_xml(unpack_score(data) if is_archive(data) else data)
        if root.tag not in ROOT_TAGS:
            raise ChordwiseError("not a score")
        return read_musicxml(root)
    except ChordwiseError as error:
        raise ChordwiseError(f"{name}: {error}") from None
