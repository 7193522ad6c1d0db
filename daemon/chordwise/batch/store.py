"""The output folder: results, and the receipts by which a run goes on where another stopped.

A piece's receipt, under ``.chordwise/``, says which result files were made from which fingerprint.
It is removed before the results are written and put back after, so it is never wrong, whenever the
process is killed.
"""

import json
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path

from chordwise.batch.discovery import Piece
from chordwise.batch.task import Facts, Success
from chordwise.errors import ChordwiseError
from chordwise.formats.writers import RESULT_MARK
from chordwise.support.files import readable_name, write_atomically

RECEIPTS = ".chordwise"


@dataclass(frozen=True, slots=True)
class _Receipt:
    fingerprint: str
    suffixes: dict[str, str]  # by format
    facts: Facts


class Store:
    """A folder of results that never overwrites one of `inputs`."""

    def __init__(self, folder: Path, inputs: Iterable[Path]) -> None:
        self.folder = folder
        self._inputs = {_identity(path) for path in inputs} - {None}

    def recall(self, piece: Piece, fingerprint: str, formats: Sequence[str]) -> Facts | None:
        """The facts of a piece whose results are all there and up to date."""
        receipt = self._read_receipt(piece, fingerprint)
        if receipt is None or not receipt.suffixes.keys() >= set(formats):
            return None
        try:
            sizes = [self._path(piece, receipt.suffixes[form]).stat().st_size for form in formats]
        except OSError:
            return None
        return receipt.facts if all(sizes) else None

    def keep(self, piece: Piece, fingerprint: str, success: Success) -> None:
        """Write a piece's results. Raises `OSError` with the path of the file that failed."""
        files = {self._path(piece, one.suffix): one.data for one in success.results.values()}
        for path in files:
            self.guard(path)
        earlier = self._read_receipt(piece, fingerprint)
        suffixes = {form: result.suffix for form, result in success.results.items()}
        receipt = _Receipt(
            fingerprint, (earlier.suffixes if earlier else {}) | suffixes, success.facts
        )
        files[self._receipt_path(piece)] = json.dumps(asdict(receipt), sort_keys=True).encode()
        self._receipt_path(piece).unlink(missing_ok=True)
        for path, data in files.items():
            try:
                write_atomically(path, data)
            except OSError as error:
                raise OSError(error.errno, error.strerror, path) from error

    def guard(self, path: Path) -> None:
        """Refuse to write over an input."""
        if _identity(path) in self._inputs:
            raise ChordwiseError(
                f"the result would overwrite the input {readable_name(path)}; "
                "rename that file or choose another output folder"
            )

    def _path(self, piece: Piece, suffix: str) -> Path:
        return self.folder / f"{piece.stem}{RESULT_MARK}{suffix}"

    def _receipt_path(self, piece: Piece) -> Path:
        return self.folder / RECEIPTS / f"{piece.stem}.receipt"

    def _read_receipt(self, piece: Piece, fingerprint: str) -> _Receipt | None:
        try:
            raw = json.loads(self._receipt_path(piece).read_bytes())
            receipt = _Receipt(raw["fingerprint"], dict(raw["suffixes"]), Facts(**raw["facts"]))
        except (OSError, ValueError, KeyError, TypeError):
            return None
        return receipt if receipt.fingerprint == fingerprint else None


def _identity(path: Path) -> tuple[int, int] | None:
    """What a file is, under whichever name or link."""
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_dev, status.st_ino
