"""The Python client of the daemon. Light to import: what reads notes is loaded on first use."""

import time
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from chordwise.errors import ChordwiseError
from chordwise.options import (
    DEFAULT_DETAIL,
    DEFAULT_LABELLER,
    NOTATIONS,
    STYLES,
    Options,
    Presentation,
)
from chordwise.service.protocol import (
    DEFAULT_PORT,
    MAX_DEADLINE,
    MAX_PORT,
    MIN_DEADLINE,
    Message,
    ServiceError,
    versioned,
)
from chordwise.service.transport import exchange

if TYPE_CHECKING:
    from chordwise.analysis import Analysis
    from chordwise.api import Pins, Source
    from chordwise.score import Score

_PAUSE_WHEN_BUSY = 0.2


@dataclass(frozen=True, slots=True)
class Client:
    """A daemon on this computer. It holds no connection, so threads and processes may share it.

    `port` is the one given to ``chordwise serve``. A call raises `ChordwiseError` at once if no
    daemon listens there, and after `timeout` seconds if it has had no answer.
    """

    port: int = DEFAULT_PORT
    timeout: float = 60.0

    def __post_init__(self) -> None:
        if not 1 <= self.port <= MAX_PORT:
            raise ChordwiseError(f"the port must be from 1 to {MAX_PORT}, not {self.port}")
        if not 0 < self.timeout < float("inf"):
            raise ChordwiseError(f"the time-out must be a positive number, not {self.timeout}")

    def status(self) -> dict[str, Any]:
        """The daemon's version, labellers, limits and load."""
        return exchange(self.port, versioned(type="status"), self.timeout)

    def analyse(
        self,
        source: "Source",
        labeller: str = DEFAULT_LABELLER,
        *,
        style: str = STYLES[0],
        detail: int = DEFAULT_DETAIL,
        key: str | None = None,
        pins: "Pins" = (),
        ignore_symbols: bool = False,
        compare: Iterable[str] = (),
        native: bool = False,
        notation: str = NOTATIONS[0],
        note_names: str | None = None,
    ) -> "Analysis":
        """As `chordwise.analyse`, with the daemon's weights. A file is read here, not there."""
        from chordwise.api import as_key, as_pins, as_score

        options = Options(
            labeller,
            style,
            detail,
            as_pins(pins),
            tuple(compare),
            key=as_key(key),
            ignore_symbols=ignore_symbols,
            presentation=Presentation(native, notation, note_names or ""),
        )
        return analyse_remotely(self, as_score(source), options)


def analyse_remotely(client: Client, score: "Score", options: Options) -> "Analysis":
    """As `analyse_score`, in the client's daemon."""
    from chordwise.formats.writers.document import from_document
    from chordwise.service.request import write_request

    analysis = from_document(_ask_until_free(client, write_request(score, options))["analysis"])
    warnings = score.warnings + analysis.warnings  # the reader's do not travel
    return replace(analysis, warnings=warnings, presentation=options.presentation)


def _ask_until_free(client: Client, request: Message) -> Message:
    left = client.timeout
    end = time.monotonic() + left
    while True:
        deadline = min(max(left, MIN_DEADLINE), MAX_DEADLINE)
        try:
            return exchange(client.port, {**request, "deadline": deadline}, left)
        except ServiceError as error:
            left = end - time.monotonic() - _PAUSE_WHEN_BUSY
            if error.code != "busy" or left < _PAUSE_WHEN_BUSY:
                raise
        time.sleep(_PAUSE_WHEN_BUSY)
