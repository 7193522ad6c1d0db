"""The features and scores of the latest music, so that a correction runs no network again."""

import threading
from collections import OrderedDict
from dataclasses import dataclass, field

from chordwise.labellers.joint.features import Features, Floats, extract_features
from chordwise.labellers.joint.shape import Scores
from chordwise.score import Score
from chordwise.support.fingerprint import fingerprint

_MOST_STEPS = 6_000  # about 40 MB. The newest score stays whatever its length, as it gains most
_LEAST_STEPS = 20  # that a score counts for


@dataclass(frozen=True, eq=False)
class Known:
    """`scores` are by labeller. Neither may be changed in place."""

    features: Features
    scores: dict[object, Scores[Floats]] = field(default_factory=dict)


_entries: OrderedDict[str, Known] = OrderedDict()
_lock = threading.Lock()


def known_of(score: Score) -> Known:
    """What has been worked out about a score that has notes. Threads may share it."""
    key = fingerprint(score.notes.tobytes(), repr((score.bars, score.ticks_per_quarter)))
    with _lock:
        known = _entries.pop(key, None)
    known = known or Known(extract_features(score))
    with _lock:
        _entries[key] = known
        steps = sum(map(_size, _entries.values()))
        while len(_entries) > 1 and steps > _MOST_STEPS:
            steps -= _size(_entries.popitem(last=False)[1])
    return known


def forget() -> None:
    with _lock:
        _entries.clear()


def _size(known: Known) -> int:
    return max(len(known.features.beats), _LEAST_STEPS)
