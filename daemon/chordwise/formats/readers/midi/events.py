"""The events of a standard MIDI file that bear on notes and bars, timed in the file's ticks.

The parser is our own because files that every player accepts defeat the libraries: mido refuses
chunks of unknown type, and both it and symusic lose a track whose running status goes on after a
system-exclusive event.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TypeAlias

from chordwise.errors import ChordwiseError
from chordwise.score.limits import MAX_NOTES, check_count

Changes: TypeAlias = list[tuple[int, int]]
"""The values that a control takes, each after its tick."""

PROGRAM = 128  # program changes are kept as one more control

_NOTE_OFF, _NOTE_ON, _CONTROL, _PROGRAM, _PRESSURE = 0x80, 0x90, 0xB0, 0xC0, 0xD0
_SYSTEM, _ESCAPE, _META = 0xF0, 0xF7, 0xFF
_NAME, _INSTRUMENT, _PORT, _END, _METRE, _KEY = 0x03, 0x04, 0x21, 0x2F, 0x58, 0x59
_SYSTEM_DATA_BYTES = {0xF1: 1, 0xF2: 2, 0xF3: 1}


@dataclass(slots=True)
class Track:
    """`presses` and `releases` hold ticks by channel and pitch. Channels count from 0."""

    name: str = ""
    instrument: str = ""
    port: int = 0
    end: int = 0
    presses: dict[tuple[int, int], list[int]] = field(default_factory=lambda: defaultdict(list))
    releases: dict[tuple[int, int], list[int]] = field(default_factory=lambda: defaultdict(list))
    controls: dict[tuple[int, int], Changes] = field(default_factory=lambda: defaultdict(list))
    exclusives: list[tuple[int, bytes]] = field(default_factory=list)
    metres: dict[int, tuple[int, int]] = field(default_factory=dict)
    key_signatures: dict[int, int] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class MidiFile:
    ticks_per_quarter: int
    tracks: list[Track]


def parse_midi(data: bytes) -> MidiFile:
    chunks = list(_track_chunks(data))
    if len(data) < 14 or len(chunks) < int.from_bytes(data[10:12]):
        raise ChordwiseError("the MIDI file is cut short")
    if (data[8:10] == b"\0\2" and len(chunks) > 1) or data[12] & 0x80:
        raise ChordwiseError("MIDI of type 2, or timed in seconds, has no bars; save it as type 1")
    ticks_per_quarter = int.from_bytes(data[12:14])
    if not ticks_per_quarter:
        raise ChordwiseError("the MIDI file is damaged (a quarter note has no ticks)")
    tracks, notes = [], 0
    for number, chunk in enumerate(chunks, 1):
        try:
            tracks.append(_parse_track(chunk))
        except (IndexError, ValueError):
            raise ChordwiseError(f"the MIDI file is damaged (in track {number})") from None
        notes += sum(map(len, tracks[-1].presses.values()))
        check_count(notes, MAX_NOTES, "notes")
    return MidiFile(ticks_per_quarter, tracks)


def _track_chunks(data: bytes) -> Iterator[bytes]:
    """The tracks that are whole. Chunks of other types are skipped, as the standard asks."""
    start = 0
    while start + 8 <= len(data):
        end = start + 8 + int.from_bytes(data[start + 4 : start + 8])
        if data.startswith(b"MTrk", start) and end <= len(data):
            yield data[start + 8 : end]
        start = end


def _parse_track(data: bytes) -> Track:
    track = Track()
    at = tick = running = 0
    while at < len(data):
        delta, at = _quantity(data, at)
        tick += delta
        status = data[at]
        if status < _NOTE_OFF:
            status = running
        else:
            at += 1
        kind, channel = status & 0xF0, status & 0x0F
        if kind == _SYSTEM:
            if status == _META and data[at] == _END:
                break
            at = _system_event(data, at, status, tick, track)
            continue
        if not status or data[at] > 127:
            raise ValueError
        running = status
        if kind == _NOTE_ON and data[at + 1]:
            track.presses[channel, data[at]].append(tick)
        elif kind <= _NOTE_ON:
            track.releases[channel, data[at]].append(tick)
        elif kind == _CONTROL:
            track.controls[channel, data[at]].append((tick, data[at + 1]))
        elif kind == _PROGRAM:
            track.controls[channel, PROGRAM].append((tick, data[at]))
        at += 1 if kind in (_PROGRAM, _PRESSURE) else 2
    track.end = tick
    return track


def _quantity(data: bytes, at: int) -> tuple[int, int]:
    """A number in up to four bytes of seven bits, and the place after it."""
    value = data[at]
    if value < 128:
        return value, at + 1
    value = 0
    for end in range(at, at + 4):
        value = value << 7 | data[end] & 127
        if data[end] < 128:
            return value, end + 1
    raise ValueError


def _system_event(data: bytes, at: int, status: int, tick: int, track: Track) -> int:
    """Note an event that belongs to no channel, and give the place after it."""
    if status not in (_SYSTEM, _ESCAPE, _META):
        return at + _SYSTEM_DATA_BYTES.get(status, 0)
    kind = data[at] if status == _META else None
    length, start = _quantity(data, at + (status == _META))
    body = data[start : start + length]
    if len(body) < length:
        raise ValueError
    if status == _SYSTEM:
        track.exclusives.append((tick, body))
    elif kind == _NAME:
        track.name = track.name or body.decode("latin-1")
    elif kind == _INSTRUMENT:
        track.instrument = track.instrument or body.decode("latin-1")
    elif kind == _PORT and body:
        track.port = body[0]
    elif kind == _METRE and length >= 2 and body[0] and body[1] < 6:
        track.metres[tick] = (body[0], 2 ** body[1])
    elif kind == _KEY and body:
        sharps = int.from_bytes(body[:1], signed=True)
        track.key_signatures.setdefault(tick, max(min(sharps, 7), -7))
    return start + length
