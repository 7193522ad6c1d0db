"""What was installed for this user, so that later commands find the same port and folders."""

import json
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from pathlib import Path

from platformdirs import user_config_path

from chordwise.errors import FieldError
from chordwise.service.protocol import DEFAULT_PORT, MAX_PORT
from chordwise.support.fields import Fields
from chordwise.support.files import write_atomically
from chordwise.support.programs import exists


@dataclass(frozen=True, slots=True)
class Record:
    """What ``setup`` and ``plugin install`` chose and made."""

    port: int = DEFAULT_PORT
    folders: tuple[Path, ...] = ()  # the plugin folders that were given a copy
    created: tuple[Path, ...] = ()  # folders that were not there before, and go again if empty


def read_record() -> Record:
    """The record is only a convenience, so one that is missing or damaged reads as empty."""
    return _parsed() or Record()


def damaged_record() -> Path | None:
    """The record's file, if it is there but cannot be read."""
    return _path() if exists(_path()) and _parsed() is None else None


def write_record(record: Record) -> None:
    """Save the record; an empty one leaves nothing behind."""
    if record == Record():
        with suppress(OSError):
            _path().unlink()
            _path().parent.rmdir()
        return
    write_atomically(_path(), json.dumps(asdict(record), indent=2, default=str).encode())


def note_missing_folders(files: Iterable[Path]) -> None:
    """Record the folders that writing these files, and the record itself, is about to create."""
    record = read_record()
    missing = {
        folder for file in (*files, _path()) for folder in file.parents if not exists(folder)
    }
    write_record(replace(record, created=tuple(sorted(missing.union(record.created)))))


def _parsed() -> Record | None:
    try:
        fields = Fields(json.loads(_path().read_bytes()))
        folders, created = (
            tuple(map(Path, fields.items(name, 10_000, []))) for name in ("folders", "created")
        )
        return Record(fields.integer("port", 1, MAX_PORT), folders, created)
    except (OSError, ValueError, TypeError, FieldError):
        return None


def _path() -> Path:
    return user_config_path("chordwise", appauthor=False) / "installation.json"
