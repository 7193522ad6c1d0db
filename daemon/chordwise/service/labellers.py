"""Which labellers the daemon can offer. One that fails to load leaves the others working."""

import logging
import threading
from pathlib import Path

from chordwise.errors import ChordwiseError
from chordwise.options import DEFAULT_LABELLER, LABELLERS, STYLES, Options
from chordwise.pipeline import analyse_score
from chordwise.score import Bar, Score
from chordwise.service.protocol import ServiceError

_log = logging.getLogger(__name__)

# I V I in C major, as (pitch, fifths) from the bass up.
_TONIC = ((48, 0), (55, 1), (64, 4), (72, 0))
_DOMINANT = ((43, 1), (55, 1), (62, 2), (71, 5))
_CADENCE = Score.build(
    [
        (onset, 1, pitch, fifths, 3 - place, 0, False, False)
        for onset, chord in enumerate((_TONIC, _DOMINANT, _TONIC))
        for place, (pitch, fifths) in enumerate(chord)
    ],
    [Bar(0, 3, "1", beats=3)],
    ticks_per_quarter=1,
)


def try_labeller(name: str, models: Path | None = None) -> str:
    """Load a labeller and warm it up on a cadence. Return what is wrong, if anything."""
    try:
        for style in STYLES if name == DEFAULT_LABELLER else STYLES[:1]:  # each has its weights
            analyse_score(_CADENCE, Options(name, style, models=models))
    except ChordwiseError as error:
        return str(error)
    except Exception as error:
        _log.exception("the %s labeller failed to load", name)
        cause = " ".join(repr(error).split())[:200]
        return f"it failed to load ({cause}); reinstall Chordwise"
    return ""


class LoadedLabellers:
    """Each labeller is loading, ready or failed. A failed one is tried again when asked for."""

    def __init__(self, models: Path | None) -> None:
        self._models = models
        self._problems: dict[str, str | None] = dict.fromkeys(LABELLERS)  # None until tried
        self._loading = threading.Lock()  # or two threads would load the same labeller

    def load(self, name: str) -> str:
        """Make sure that a labeller is loaded, and return what is wrong with it, if anything."""
        if self._problems[name] != "":
            with self._loading:
                if self._problems[name] != "":
                    self._problems[name] = problem = try_labeller(name, self._models)
                    level = logging.WARNING if problem else logging.INFO
                    _log.log(level, "labeller %s: %s", name, problem or "ready")
        return self._problems[name] or ""

    def require(self, name: str, field: str) -> None:
        if problem := self.load(name):
            raise ServiceError("unavailable", f"{name} is unavailable: {problem}", field)

    def describe(self) -> list[dict[str, str]]:
        return [
            {
                "name": name,
                "description": LABELLERS[name],
                "state": "loading" if problem is None else "failed" if problem else "ready",
                "problem": problem or "",
            }
            for name, problem in self._problems.items()
        ]
