"""Recent analyses, so that other display settings for the same notes need no new one."""

import threading
from collections import OrderedDict
from dataclasses import fields

from chordwise.analysis import Analysis
from chordwise.options import Options
from chordwise.score import Score
from chordwise.support.fingerprint import fingerprint


def cache_key(score: Score, options: Options) -> str:
    """A digest of everything that decides an analysis."""
    rest = [getattr(score, field.name) for field in fields(score) if field.name != "notes"]
    return fingerprint(score.notes.tobytes(), repr((rest, options)))


class AnalysisCache:
    """The most recently used analyses, bounded in number and in labels. Threads may share it.

    The newest one is kept whatever its size: the longest scores are those that gain most.
    """

    def __init__(self, max_entries: int = 32, max_labels: int = 10_000) -> None:
        self._max_entries = max_entries
        self._max_labels = max_labels
        self._entries: OrderedDict[str, Analysis] = OrderedDict()
        self._lock = threading.Lock()
        self._hits = 0
        self._misses = 0

    def get(self, key: str) -> Analysis | None:
        with self._lock:
            if key not in self._entries:
                self._misses += 1
                return None
            self._hits += 1
            self._entries.move_to_end(key)
            return self._entries[key]

    def put(self, key: str, analysis: Analysis) -> None:
        with self._lock:
            self._entries[key] = analysis
            while len(self._entries) > 1 and self._overfull():
                self._entries.popitem(last=False)

    def statistics(self) -> dict[str, int]:
        with self._lock:
            return {"entries": len(self._entries), "hits": self._hits, "misses": self._misses}

    def _overfull(self) -> bool:
        labels = sum(map(len, self._entries.values()))
        return len(self._entries) > self._max_entries or labels > self._max_labels
