"""From a request to its reply, with no sockets. This is what the worker threads run."""

import ctypes
import logging
import sys
import time
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from chordwise.analysis import Analysis
from chordwise.display.view import parse_view, render_view, view_pins
from chordwise.errors import ChordwiseError, FieldError
from chordwise.formats.writers.document import to_document
from chordwise.options import DEFAULT_LABELLER, Options
from chordwise.pipeline import analyse_score
from chordwise.score import Score
from chordwise.service.cache import AnalysisCache, cache_key
from chordwise.service.labellers import LoadedLabellers
from chordwise.service.protocol import Message, ServiceError, deadline_of, overdue, versioned
from chordwise.service.request import parse_request
from chordwise.support import deadline
from chordwise.support.fingerprint import weights_fingerprint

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
        try:
            with deadline.limit(due - time.monotonic()):
                return self._answer(request)
        except ServiceError:
            raise
        except deadline.DeadlineError:
            raise overdue(deadline_of(request)) from None
        except FieldError as error:
            raise ServiceError.invalid(error) from None
        except ChordwiseError as error:  # the score has passed its checks, so a pin is at fault
            raise ServiceError("invalid", str(error), "options.pins") from None

    def _answer(self, request: Message) -> Message:
        score, options = parse_request(request)
        if request.get("view") is None:
            return versioned(analysis=to_document(self._analyse(score, options)))
        view = parse_view(request["view"], score)
        options = replace(options, pins=options.pins + view_pins(view, score))
        return versioned(view=render_view(score, self._analyse(score, options), view))

    def _analyse(self, score: Score, options: Options) -> Analysis:
        key = cache_key(score, options)
        if (known := self._cache.get(key)) is not None:
            return known
        with deadline.limit(float("inf")):  # a hurried request must not mark a labeller as failed
            self.labellers.require(options.labeller, "options.labeller")
            for name in options.compare:
                self.labellers.require(name, "options.compare")
        deadline.check()
        start = time.monotonic()
        analysis = analyse_score(score, replace(options, models=self._models))
        seconds = time.monotonic() - start
        _log.info("%s labelled %d notes in %.2f s", options.labeller, len(score.notes), seconds)
        self._cache.put(key, analysis)
        _release_memory()
        return analysis


def _release_memory() -> None:
    """glibc would keep what the longest score needed for as long as the daemon lives."""
    if sys.platform == "linux":
        with suppress(AttributeError):  # another C library
            ctypes.CDLL(None).malloc_trim(0)
