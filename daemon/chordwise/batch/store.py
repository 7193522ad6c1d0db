"""The output folder. Nothing of the user's is overwritten there: no input, and no edited result."""

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from chordwise.batch.discovery import Input
from chordwise.batch.receipts import Receipt, State, digest_of, read_receipt, state_of
from chordwise.batch.summary import SUMMARY, is_first_release_summary
from chordwise.batch.task import ANALYSING, Activity, Facts, Success
from chordwise.errors import ChordwiseError
from chordwise.support.files import readable_name, write_atomically
from chordwise.support.fingerprint import fingerprint

RECEIPTS = ".chordwise"
_MOST_DIGESTS = 3  # of an edited file, so that it is ours again if the edit is undone


@dataclass(frozen=True, slots=True)
class Stored:
    """A score whose results are in the folder. Those in `kept` were left as the user has them."""

    facts: Facts
    warnings: tuple[str, ...]
    kept: tuple[Path, ...]


class Store:
    """With `force`, nothing counts as up to date, and edited results are replaced.

    Its methods raise `OSError` with the path of the file that could not be written.
    """

    def __init__(
        self, folder: Path, activity: Activity, inputs: Iterable[Path], *, force: bool = False
    ) -> None:
        self.folder = folder
        self._activity = activity
        self._inputs = {_identity(path) for path in inputs} - {None}
        self._force = force
        self._summary_receipt = folder / RECEIPTS / SUMMARY

    def open(self) -> None:
        """Make sure that the folder can be written, before any score's receipt changes."""
        summary = self.folder / SUMMARY
        self._guard(summary)
        receipt = read_receipt(self._summary_receipt)
        if not receipt.digests and is_first_release_summary(summary, self._facts_of_stem):
            receipt = Receipt(digests={SUMMARY: [digest_of(summary) or ""]})
        _write(self._summary_receipt, receipt.encode())

    def up_to_date(self, item: Input, made_from: str, formats: Sequence[str]) -> Stored | None:
        """What is known of a score that need not be done again."""
        receipt = read_receipt(self._receipt_path(item))
        if self._force or receipt.fingerprint != made_from:
            return None
        kept = []
        for form in formats:
            if (suffix := receipt.suffixes.get(form)) is None:
                return None
            path = self._path(item, suffix)
            state = state_of(digest_of(path), receipt.digests.get(suffix, []))
            if state is State.REPLACEABLE:
                return None
            if state is State.CHANGED:
                kept.append(path)
        return Stored(receipt.facts, receipt.warnings, tuple(kept))

    def save(self, item: Input, made_from: str, success: Success) -> Stored:
        receipt_path = self._receipt_path(item)
        earlier = read_receipt(receipt_path)
        suffixes = earlier.suffixes if earlier.fingerprint == made_from else {}
        suffixes = suffixes | {form: result.suffix for form, result in success.results.items()}
        receipt = Receipt(made_from, suffixes, earlier.digests, success.facts, success.warnings)
        files = {
            it.suffix: (self._path(item, it.suffix), it.data) for it in success.results.values()
        }
        return Stored(success.facts, success.warnings, self._save(files, receipt, receipt_path))

    def save_summary(self, data: bytes) -> tuple[Path, ...]:
        """Return its path if the summary that is there was kept."""
        receipt = read_receipt(self._summary_receipt)
        return self._save({SUMMARY: (self.folder / SUMMARY, data)}, receipt, self._summary_receipt)

    def _save(
        self, files: Mapping[str, tuple[Path, bytes]], receipt: Receipt, receipt_path: Path
    ) -> tuple[Path, ...]:
        """Write files, each under its key in the receipt's digests, and return those kept."""
        digests, kept = dict(receipt.digests), []
        for key, (path, data) in files.items():
            self._guard(path)
            new, present, known = fingerprint(data), digest_of(path), digests.get(key, [])
            if state_of(present, [new, *known]) is State.CHANGED:
                digests[key] = list(dict.fromkeys([new, *known]))[:_MOST_DIGESTS]
                kept += [] if self._force else [path]
            else:
                digests[key] = [new] if present in (None, new) else [new, str(present)]
        _write(receipt_path, replace(receipt, digests=digests).encode())
        for path, data in files.values():
            if path not in kept:
                _write(path, data)
        return tuple(kept)

    def _guard(self, path: Path) -> None:
        if _identity(path) in self._inputs:
            raise ChordwiseError(
                f"the result would overwrite the input {readable_name(path)}; "
                "rename that file or choose another output folder"
            )

    def _path(self, item: Input, suffix: str) -> Path:
        return self.folder / f"{item.stem}{self._activity.infix}{suffix}"

    def _receipt_path(self, item: Input) -> Path:
        return self.folder / RECEIPTS / f"{item.stem}{self._activity.receipt_suffix}"

    def _facts_of_stem(self, stem: str) -> Facts:
        return read_receipt(self.folder / RECEIPTS / f"{stem}{ANALYSING.receipt_suffix}").facts


def _write(path: Path, data: bytes) -> None:
    try:
        write_atomically(path, data)
    except OSError as error:
        raise OSError(error.errno, error.strerror, path) from error


def _identity(path: Path) -> tuple[int, int] | str | None:
    """What a file is, under whichever name or link. Some network drives number no files."""
    try:
        status = path.stat()
    except OSError:
        return None
    return (status.st_dev, status.st_ino) if status.st_ino else os.path.realpath(path)
