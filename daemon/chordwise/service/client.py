"""The Python client of the daemon. Light to import: what reads notes is loaded on first use."""

import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING, Any

from chordwise import __version__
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
    from chordwise.api.arguments import Pins
    from chordwise.api.source import Source
    from chordwise.display.texts import ScoreText
    from chordwise.marking.result import Marking, MarkingOptions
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
        compare: str | Iterable[str] = (),
        native: bool = False,
        notation: str = NOTATIONS[0],
        note_names: str | None = None,
    ) -> "Analysis":
        """As `chordwise.analyse`, with the daemon's weights. A file is read here, not there."""
        from chordwise.api import analyse_source
        from chordwise.api.arguments import as_key, as_names, as_pins

        options = Options(
            labeller,
            style,
            detail,
            as_pins(pins),
            as_names(compare),
            key=as_key(key),
            ignore_symbols=ignore_symbols,
            presentation=Presentation(native, notation, note_names or ""),
        )
        return analyse_source(source, options, partial(analyse_remotely, self))

    def mark(
        self,
        source: "Source",
        *,
        key: str | None = None,
        answers: "Pins" = (),
        skip: str | Iterable[str] = (),
    ) -> "Marking":
        """As `chordwise.mark`, with the daemon's weights."""
        from chordwise.api import mark_source
        from chordwise.api.arguments import as_marking_options

        options = as_marking_options(key, answers, skip)
        return mark_source(source, options, partial(mark_remotely, self))


def analyse_remotely(client: Client, score: "Score", options: Options) -> "Analysis":
    """As `analyse_score`, in the client's daemon."""
    from chordwise.formats.writers.document import from_document
    from chordwise.service.request import write_request

    analysis = from_document(_ask_until_free(client, write_request(score, options))["analysis"])
    warnings = score.warnings + analysis.warnings  # the reader's do not travel
    names = options.presentation.note_names or score.note_names
    presentation = replace(options.presentation, note_names=names)
    return replace(analysis, warnings=warnings, presentation=presentation)


def mark_remotely(
    client: Client, score: "Score", texts: "Sequence[ScoreText]", options: "MarkingOptions"
) -> "Marking":
    """As `mark_score`, in the client's daemon."""
    from chordwise.formats.writers.marks import from_document
    from chordwise.service.marking_request import write_marking_request

    reply = _ask_until_free(client, write_marking_request(score, texts, options))
    marking = from_document(reply["marking"])
    return replace(marking, warnings=score.warnings + marking.warnings)


def _ask_until_free(client: Client, request: Message) -> Message:
    left = client.timeout
    end = time.monotonic() + left
    while True:
        deadline = min(max(left, MIN_DEADLINE), MAX_DEADLINE)
        try:
            return exchange(client.port, {**request, "deadline": deadline}, left)
        except ServiceError as error:
            if error.code == "invalid" and (other := client.status()["chordwise"]) != __version__:
                problem = f"the daemon is version {other}, not {__version__}; run `chordwise setup`"
                raise ChordwiseError(problem) from None
            left = end - time.monotonic() - _PAUSE_WHEN_BUSY
            if error.code != "busy" or left < _PAUSE_WHEN_BUSY:
                raise
        time.sleep(_PAUSE_WHEN_BUSY)
