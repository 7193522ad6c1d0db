"""What is asked of a worker and what it answers.

Both hold contents and no paths, so a worker needs no disk in common with its caller.
"""

from dataclasses import dataclass

from chordwise.errors import ChordwiseError
from chordwise.formats.writers import Result
from chordwise.options import Options


@dataclass(frozen=True, slots=True)
class Job:
    """What to do with every score of a run."""

    options: Options
    formats: tuple[str, ...]
    pin_existing: bool = False
    daemon_port: int | None = None  # of the daemon that is to analyse, if any


@dataclass(frozen=True, slots=True)
class Task:
    """One score file: its name without the folder, and its contents."""

    job: Job
    name: str
    data: bytes


@dataclass(frozen=True, slots=True)
class Facts:
    """What the summary says about a piece."""

    title: str
    main_key: str
    modulations: int
    labels: int


@dataclass(frozen=True, slots=True)
class Success:
    """A result for each format."""

    results: dict[str, Result]
    facts: Facts
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Failure:
    """Why there is no result. A `fatal` cause is not the file's, and would fail every other too."""

    cause: str
    fatal: bool = False


Outcome = Success | Failure


class FatalError(ChordwiseError):
    """Raised in a worker, to become a fatal `Failure`."""
