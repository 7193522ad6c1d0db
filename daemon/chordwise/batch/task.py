"""What is asked of a worker and what it answers.

Both hold contents and no paths, so a worker needs no disk in common with its caller.
"""

import json
from dataclasses import asdict, dataclass, replace

from chordwise.errors import ChordwiseError
from chordwise.formats.writers import RESULT_MARK, marks
from chordwise.formats.writers.result import Result
from chordwise.marking.result import KINDS, MarkingOptions
from chordwise.options import Options

Facts = dict[str, str | int]
"""What the summary says about a score, by column."""


@dataclass(frozen=True, slots=True)
class Activity:
    """How a run names its results, which facts its summary has, and what it says that it does."""

    infix: str  # between the stem and the extension of every result
    receipt_suffix: str
    columns: tuple[str, ...]
    doing: str
    done: str


ANALYSING = Activity(
    RESULT_MARK, ".receipt", ("main_key", "modulations", "labels", "title"), "Analysing", "analysed"
)
MARKING = Activity(
    marks.RESULT_MARK, ".marked", ("faults", "numerals", *KINDS, "title"), "Marking", "marked"
)
ACTIVITIES = (ANALYSING, MARKING)


@dataclass(frozen=True, slots=True)
class Job:
    """What to do with every score of a run."""

    options: Options | MarkingOptions
    formats: tuple[str, ...]
    pin_existing: bool = False
    daemon_port: int | None = None  # of the daemon that is to analyse, if any

    @property
    def activity(self) -> Activity:
        return ANALYSING if isinstance(self.options, Options) else MARKING

    @property
    def settings(self) -> str:
        """All that decides the results but the weights, as text that is the same in every run."""
        options = asdict(replace(self.options, models=None))
        return json.dumps([options, self.pin_existing], default=_plain)


def _plain(value: object) -> object:
    return sorted(value) if isinstance(value, frozenset) else str(value)


@dataclass(frozen=True, slots=True)
class Task:
    """One score file: its name without the folder, and its contents."""

    job: Job
    name: str
    data: bytes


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
