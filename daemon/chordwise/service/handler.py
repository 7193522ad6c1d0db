"""From a request to its reply, with no sockets. This is what the worker threads run."""

import logging
import time
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from chordwise.analysis import Analysis
from chordwise.display.check import answer_check
from chordwise.display.view import answer_view
from chordwise.errors import ChordwiseError, FieldError
from chordwise.formats.writers import marks
from chordwise.formats.writers.document import to_document
from chordwise.options import DEFAULT_LABELLER, Options
from chordwise.pipeline import analyse_score
from chordwise.pipeline.marking import mark_score
from chordwise.score import Score
from chordwise.service.cache import AnalysisCache, cache_key
from chordwise.service.labellers import LoadedLabellers
from chordwise.service.marking_request import parse_marking_request
from chordwise.service.protocol import Message, ServiceError, deadline_of, overdue, versioned
from chordwise.service.request import parse_request
from chordwise.support import deadline
from chordwise.support.fingerprint import weights_fingerprint
from chordwise.support.memory import release_memory

_log = logging.getLogger(__name__)


class RequestHandler:
    """The labellers and the cache, shared by all workers."""

    def __init__(self, models: Path | None = None) -> None:
        self.labellers = LoadedLabellers(models)
        self._models = models
        self._weights = ""
        with suppress(OSError):  # an unreadable file is for its labeller to report
            self._weights = weights_fingerprint(models)
        self._cache = AnalysisCache()

    def status(self) -> Message:
        return {
            "default_labeller": DEFAULT_LABELLER,
            "labellers": self.labellers.describe(),
            "weights": self._weights,
            "cache": self._cache.statistics(),
        }

    def answer(self, request: Message, due: float) -> Message:
        """Reply before `due` on the monotonic clock, or raise a `ServiceError`."""
        to_mark = request.get("type") == "mark"
        try:
            with deadline.limit(due - time.monotonic()):
                return self._answer_mark(request) if to_mark else self._answer_analyse(request)
        except ServiceError:
            raise
        except deadline.DeadlineError:
            raise overdue(deadline_of(request)) from None
        except FieldError as error:
            raise ServiceError.invalid(error) from None
        except ChordwiseError as error:  # the score has passed its checks, so a pin is at fault
            raise ServiceError(
                "invalid", str(error), "options.answers" if to_mark else "options.pins"
            ) from None

    def _answer_analyse(self, request: Message) -> Message:
        score, options = parse_request(request)
        if request.get("view") is None:
            return versioned(analysis=to_document(self._analyse(score, options)))
        return versioned(view=answer_view(request["view"], score, options, self._analyse))

    def _answer_mark(self, request: Message) -> Message:
        score, texts, options = parse_marking_request(request)
        self._require(DEFAULT_LABELLER, "options.labeller")
        mark = partial(mark_score, options=replace(options, models=self._models))
        if request.get("view") is None:
            return versioned(marking=marks.to_document(mark(score, texts)))
        return versioned(view=answer_check(request["view"], score, mark))

    def _require(self, labeller: str, field: str) -> None:
        with deadline.limit(float("inf")):  # a hurried request must not mark a labeller as failed
            self.labellers.require(labeller, field)
        deadline.check()

    def _analyse(self, score: Score, options: Options) -> Analysis:
        key = cache_key(score, options)
        if (known := self._cache.get(key)) is not None:
            return known
        self._require(options.labeller, "options.labeller")
        for name in options.compare:
            self._require(name, "options.compare")
        start = time.monotonic()
        analysis = analyse_score(score, replace(options, models=self._models))
        seconds = time.monotonic() - start
        _log.info("%s labelled %d notes in %.2f s", options.labeller, len(score.notes), seconds)
        self._cache.put(key, analysis)
        release_memory()
        return analysis
