"""The staves of a music21 stream, each with its objects timed from the start of the piece."""

# mypy: allow-untyped-calls

from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise
from typing import Any, TypeAlias

from music21 import key, note, stream
from music21.base import Music21Object

from chordwise.formats.common.draft import Time, exact

Stream: TypeAlias = "stream.Stream[Any]"

UNIT = 10080  # music21's own divisions of a quarter note

_WITHIN_STAFF = (stream.Part, stream.Measure, stream.Voice)


@dataclass(slots=True)
class StreamStaff:
    """`items` have an onset and a voice. A `written` staff is not at sounding pitch."""

    written: bool
    items: list[tuple[Time, int, Music21Object]] = field(default_factory=list)
    measures: dict[Time, stream.Measure] = field(default_factory=dict)

    @property
    def has_music(self) -> bool:
        notes = (it for _, _, it in self.items if isinstance(it, note.NotRest | note.Rest))
        return bool(self.measures) or any(it.quarterLength for it in notes)


@lru_cache(maxsize=4096)
def steps(quarters: float | Fraction) -> Time:
    return exact(Fraction(quarters) * UNIT, 1)


def staves_of(piece: Stream) -> list[StreamStaff]:
    """Each Part or other plain stream is a staff, and so is what lies loose beside them."""
    return _staves(piece, 0, False, _aligned_measures(piece))


def _staves(
    source: Stream, start: Time, written: bool, aligned: dict[int, Time]
) -> list[StreamStaff]:
    if source.atSoundingPitch != "unknown":
        written = not source.atSoundingPitch
    if (origin := _unflattened(source)) is not None:
        return _in_staves_of(origin, source, start, written)
    staves = [StreamStaff(written)]

    def gather(container: Stream, start: Time, voice: int) -> None:
        if isinstance(container, stream.Measure):
            start = aligned.get(id(container), start)
            staves[0].measures[start] = container
        voices = 0
        for item in container.elements:
            onset = start + steps(container.elementOffset(item))
            if not item.isStream:
                staves[0].items.append((onset, voice, item))
            elif isinstance(item, stream.Voice):
                gather(item, onset, voices)
                voices += 1
            elif isinstance(item, stream.Measure) or isinstance(container, _WITHIN_STAFF):
                gather(item, onset, voice)
            else:
                staves.extend(_staves(item, onset, written, aligned))

    gather(source, start, 0)
    return staves


def _aligned_measures(piece: Stream) -> dict[int, Time]:
    """The onsets of measures by their `id`, where each part is an unbroken row of as many.

    music21 puts a measure where the notes of the one before end, so an empty or short measure
    would take its part out of step.
    """
    parts: list[Stream] = list(piece.getElementsByClass(stream.Part))
    rows = [list(part.getElementsByClass(stream.Measure)) for part in parts or [piece]]
    if any(piece.elementOffset(part) for part in parts) or len(set(map(len, rows))) > 1:
        return {}
    for part, row in zip(parts or [piece], rows, strict=True):
        spans = [(0, 0), *((steps(part.elementOffset(it)), steps(it.highestTime)) for it in row)]
        if any(onset + length != later for (onset, length), (later, _) in pairwise(spans)):
            return {}
    onsets: dict[int, Time] = {}
    now: Time = 0
    for column in zip(*rows, strict=True):
        onsets |= dict.fromkeys(map(id, column), now)
        now += steps(max(it.highestTime for it in column) or column[0].barDuration.quarterLength)
    return onsets


def _unflattened(source: Stream) -> "Stream | None":
    """The stream from which a flat one was made, if it tells more and keeps the same time."""
    if not source.isFlat or isinstance(source, stream.Measure):
        return None
    later: Music21Object = source
    for origin in source.derivation.chain():
        if later.derivation.method in ("augmentOrDiminish", "scaleOffsets"):
            return None
        if isinstance(origin, stream.Stream) and (
            origin[stream.Measure].first() is not None
            or any(part.atSoundingPitch is False for part in origin[stream.Part])
        ):
            return origin if source.highestTime <= origin.highestTime else None
        later = origin
    return None


def _in_staves_of(origin: Stream, flat: Stream, start: Time, written: bool) -> list[StreamStaff]:
    """The notes of a flat stream, in the bars, staves and voices that flattening took away."""
    staves = _staves(origin, start, written, {})
    homes = {id(it): (staff, voice) for staff in staves for _, voice, it in staff.items}
    has_keys = flat[key.KeySignature].first() is not None
    taken = (note.GeneralNote, key.KeySignature) if has_keys else (note.GeneralNote,)
    end = start + steps(flat.highestTime)
    for staff in staves:
        staff.written &= flat.atSoundingPitch is not True
        staff.items = [it for it in staff.items if not isinstance(it[2], taken)]
        staff.measures = {onset: it for onset, it in staff.measures.items() if onset < end}
    for item in flat.getElementsByClass(taken):
        found = (homes[id(it)] for it in (item, *item.derivation.chain()) if id(it) in homes)
        staff, voice = next(found, (staves[-1], 0))
        staff.items.append((start + steps(flat.elementOffset(item)), voice, item))
    return staves
