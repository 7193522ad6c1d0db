"""Scores with musicians' analyses, under our fixed split.

A corpus folder holds ``dilemmadata/`` and ``When-in-Rome/`` in their public layouts. The split of a
piece comes from ``splits.tsv`` and never from its folder, since the same music recurs under
several names.
"""

import csv
import hashlib
import pickle
from collections.abc import Collection
from pathlib import Path

from platformdirs import user_cache_path

from chordwise.errors import ChordwiseError
from chordwise.support.files import write_atomically
from chordwise.support.resources import MODELS
from chordwise.training.corpus import dilemmadata
from chordwise.training.corpus.piece import Harmony, Piece

__all__ = ["COLLECTIONS", "Harmony", "Piece", "load_pieces"]

COLLECTIONS = {"AN": "/AN/", "DLC": "/DLC/", "chorales": "/Chorales/", "songs": "/OpenScore"}
ALIGNED_FROM = 0.65  # of notes belonging to their label; pieces below are mostly misaligned
_CACHE_VERSION = 3


def load_pieces(
    corpus: Path, split: str, collections: Collection[str] = tuple(COLLECTIONS)
) -> list[Piece]:
    """The pieces of a split that the folder has.

    Training leaves out misaligned pieces and adds the second readings of chorales. The other splits
    keep every piece but the chorales whose analysis was made from another edition than music21's.
    """
    table = corpus / "splits.tsv" if (corpus / "splits.tsv").is_file() else MODELS / "splits.tsv"
    with table.open(encoding="utf-8", newline="") as file:
        rows = [row for row in csv.DictReader(file, delimiter="\t") if row["split"] == split]
    pieces = []
    for row in rows:
        name = row["path"]
        wanted = any(COLLECTIONS[collection] in name for collection in collections)
        must_align = split == "training" or COLLECTIONS["chorales"] in name
        if wanted and not (must_align and float(row["chord_tones"]) < ALIGNED_FROM):
            pieces += [_cached(path, name, split) for path in _files(corpus / name, split)]
    if not pieces:
        raise ChordwiseError(
            f"{corpus} has no {split} pieces; it should hold dilemmadata/ and When-in-Rome/"
        )
    return pieces


def _files(path: Path, split: str) -> list[Path]:
    if path.is_dir():
        readings = ["analysis.txt", "analysis_BCMH.txt"][: 2 if split == "training" else 1]
        return [path / name for name in readings if (path / name).is_file()]
    return [file for file in (path, path.with_name(path.name + ".gz")) if file.is_file()][:1]


def _cached(path: Path, name: str, split: str) -> Piece:
    """Parsing the corpus takes minutes, so each piece is kept in the user's own cache folder."""
    digest = hashlib.sha256(f"{_CACHE_VERSION} {name} {split}".encode() + path.read_bytes())
    stored = user_cache_path("chordwise") / "corpus" / digest.hexdigest()
    try:
        piece: Piece = pickle.loads(stored.read_bytes())
    except (OSError, EOFError, pickle.UnpicklingError):
        piece = _read(path, name, split)
        write_atomically(stored, pickle.dumps(piece))
    return piece


def _read(path: Path, name: str, split: str) -> Piece:
    from chordwise.training.corpus import when_in_rome

    reader = when_in_rome if path.suffix == ".txt" else dilemmadata
    try:
        piece: Piece = reader.read_piece(path, name, split)
    except (KeyError, IndexError, ValueError, OSError, EOFError) as error:
        raise ChordwiseError(f"cannot read the corpus file {path}: {error!r}") from error
    return piece
