"""What was installed for this user, so that later commands find the same port and folders."""

import json
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from platformdirs import user_config_path

from chordwise.errors import FieldError
from chordwise.service.protocol import DEFAULT_PORT, MAX_PORT
from chordwise.support.fields import Fields
from chordwise.support.files import write_atomically


@dataclass(frozen=True, slots=True)
class Record:
    """The port given to ``setup``, and the plugin folders that were given a copy."""

    port: int = DEFAULT_PORT
    folders: tuple[Path, ...] = ()


def read_record() -> Record:
    """The record is only a convenience, so one that is missing or damaged reads as empty."""
    try:
        fields = Fields(json.loads(_path().read_bytes()))
        folders = tuple(Path(folder) for folder in fields.items("folders", 10_000, []))
        return Record(fields.integer("port", 1, MAX_PORT), folders)
    except (OSError, ValueError, TypeError, FieldError):
        return Record()


def write_record(record: Record) -> None:
    """Save the record; an empty one leaves nothing behind."""
    if record == Record():
        with suppress(OSError):
            _path().unlink()
            _path().parent.rmdir()
        return
    content = {"port": record.port, "folders": [str(folder) for folder in record.folders]}
    write_atomically(_path(), json.dumps(content, indent=2).encode())


def _path() -> Path:
    return user_config_path("chordwise", appauthor=False) / "installation.json"
