"""Receipts: what was written into an output folder, and from what.

A receipt is saved before its results. It knows each file by the digest of what is about to be
written and of what that replaces, so it is never wrong, whenever the process is killed. Those of
release 0.1.0 have no digests, and so vouch for no file.
"""

import json
from dataclasses import asdict, dataclass, field
from enum import Enum, auto
from pathlib import Path

from chordwise.batch.task import Facts
from chordwise.support.fingerprint import fingerprint


@dataclass(frozen=True, slots=True)
class Receipt:
    fingerprint: str = ""  # of the input, the options and the weights
    suffixes: dict[str, str] = field(default_factory=dict)  # of the formats made from those
    digests: dict[str, list[str]] = field(default_factory=dict)  # by suffix, the newest first
    facts: Facts = field(default_factory=dict)
    warnings: tuple[str, ...] = ()

    def encode(self) -> bytes:
        return json.dumps(asdict(self), sort_keys=True).encode()


class State(Enum):
    """What a result file is, going by its receipt."""

    CURRENT = auto()
    REPLACEABLE = auto()  # missing, empty, or an earlier result of ours
    CHANGED = auto()  # or not known to be ours


def read_receipt(path: Path) -> Receipt:
    """A receipt that is missing or damaged reads as empty."""
    try:
        raw = json.loads(path.read_bytes())
        return Receipt(
            raw["fingerprint"],
            dict(raw["suffixes"]),
            {suffix: list(known) for suffix, known in raw.get("digests", {}).items()},
            dict(raw["facts"]),
            tuple(map(str, raw.get("warnings", ()))),
        )
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return Receipt()


def digest_of(path: Path) -> str | None:
    """The digest of a file, or None if there is nothing in it to lose."""
    try:
        data = path.read_bytes() if path.is_file() else b""
    except OSError:
        return "unreadable"
    return fingerprint(data) if data else None


def state_of(digest: str | None, known: list[str]) -> State:
    if digest is None or digest in known[1:]:
        return State.REPLACEABLE
    return State.CURRENT if digest in known else State.CHANGED
