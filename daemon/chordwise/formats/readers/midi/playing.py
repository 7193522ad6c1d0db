"""The pitched notes that a MIDI file plays, and how long each sounds, in quarter notes."""

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from chordwise.formats.readers.midi.drums import drums_in
from chordwise.formats.readers.midi.events import PROGRAM, Changes, MidiFile, Track
from chordwise.score.limits import MAX_STAVES, check_count

Times: TypeAlias = NDArray[np.float64]

_BANK, _SUSTAIN, _SOSTENUTO, _RESET = 0, 64, 66, 121
_ALL_NOTES_OFF = (120, 123, 124, 125, 126, 127)
_DRUM_PART = PROGRAM + 1  # the GS and XG messages that give a channel to drums, as a control
_DRUM_CHANNEL = 9
_GM2_DRUMS, _GM2_PITCHED, _XG_DRUMS = 120, 121, (126, 127)  # banks
_FIRST_UNPITCHED_PROGRAM = 115  # woodblock, drums and sound effects
_GS_RESET = re.compile(rb"\x41.\x42\x12\x40\x00\x7f", re.DOTALL)
_XG_RESET = re.compile(rb"\x43.\x4c\x00\x00\x7e", re.DOTALL)
_GS_DRUM_PART = re.compile(rb"\x41.\x42\x12\x40([\x10-\x1f])\x15(.)", re.DOTALL)
_XG_DRUM_PART = re.compile(rb"\x43.\x4c\x08([\x00-\x0f])\x07(.)", re.DOTALL)
_GS_CHANNELS = (9, *range(9), *range(10, 16))
_MAX_CHANGES = 2_000_000
_UNRELEASED = 4  # quarter notes for which a key or pedal that is never let go is taken to be held
_LATE_LIFT = 0.5  # quarter notes after the beat within which a pianist changes pedal
_ON_BEAT = 0.15


@dataclass(frozen=True, slots=True)
class PlayedLine:
    """One channel of one track, in order of onset. A pedal puts `ends` after `releases`."""

    onsets: Times
    releases: Times
    ends: Times
    pitches: NDArray[np.int64]


def played_lines(file: MidiFile, warn: Callable[[str], None]) -> Iterator[PlayedLine]:
    controls = _Controllers(file.tracks)
    channels = [(track, sorted({it for it, _ in track.presses})) for track in file.tracks]
    check_count(sum(len(used) for _, used in channels), MAX_STAVES, "staves")
    for number, (track, used) in enumerate(channels, 1):
        lines = (_line(track, channel, controls, file.ticks_per_quarter) for channel in used)
        pitched = [line for line in lines if len(line.onsets)]
        drums = drums_in(track, first=number == 1)
        if not drums:
            yield from pitched
        elif pitched and drums == "probably":
            warn(f"track {number} is taken for drums and left out; if it is not, give it a program")


class _Controllers:
    """A track obeys its own controls, and failing those the ones that other tracks send."""

    def __init__(self, tracks: Sequence[Track]) -> None:
        self.shared: dict[tuple[int, int, int], Changes] = defaultdict(list)
        self.onsets = np.sort(np.hstack([[], *(t for it in tracks for t in it.presses.values())]))
        self.obeyed = 0
        gs = xg = False
        for track in tracks:
            for (channel, control), changes in track.controls.items():
                self.shared[track.port, channel, control] += changes
            for tick, message in track.exclusives:
                gs |= bool(_GS_RESET.match(message))
                xg |= bool(_XG_RESET.match(message))
                if match := _GS_DRUM_PART.match(message):
                    channel = _GS_CHANNELS[match[1][0] & 15]
                elif match := _XG_DRUM_PART.match(message):
                    channel = match[1][0]
                else:
                    continue
                self.shared[track.port, channel, _DRUM_PART].append((tick, match[2][0]))
        for changes in self.shared.values():
            changes.sort(key=lambda change: change[0])
        # Under GS the top banks hold pitched instruments.
        self.drum_banks = [_GM2_DRUMS, *(() if gs and not xg else _XG_DRUMS)]

    def changes(self, track: Track, channel: int, control: int) -> Changes:
        own = track.controls.get((channel, control))
        changes = own or self.shared.get((track.port, channel, control), [])
        self.obeyed += len(changes)
        check_count(self.obeyed, _MAX_CHANGES, "control changes on all staves together")
        return changes

    def unpitched(self, track: Track, channel: int, ticks: Times) -> NDArray[np.bool_]:
        """Whether the channel plays drums or noises at each tick."""
        banks = _values(self.changes(track, channel, _BANK), ticks, 0)
        parts = _values(self.changes(track, channel, _DRUM_PART), ticks, channel == _DRUM_CHANNEL)
        programs = _values(self.changes(track, channel, PROGRAM), ticks, 0)
        drums = np.isin(banks, self.drum_banks) | ((parts > 0) & (banks != _GM2_PITCHED))
        return drums | (programs >= _FIRST_UNPITCHED_PROGRAM)  # type: ignore[no-any-return]

    def pedalling(self, track: Track, channel: int, pedal: int, longest: int) -> Times:
        """Two rows: the ticks at which a pedal goes down, after one at no time, and comes up."""
        resets = [(tick, 0) for tick, _ in self.changes(track, channel, _RESET)]
        ticks = [-1, -1]
        for tick, value in sorted(resets + self.changes(track, channel, pedal), key=lambda x: x[0]):
            if (value >= 64) != len(ticks) % 2:
                ticks.append(tick)
        if len(ticks) % 2:
            ticks.append(min(ticks[-1] + longest, max(track.end, ticks[-1])))
        return np.array(ticks, np.float64).reshape(-1, 2).T


def _values(changes: Changes, ticks: Times, default: int) -> NDArray[np.int64]:
    times, values = np.array([(-1, default), *changes]).T
    return values[np.searchsorted(times, ticks, side="right") - 1]  # type: ignore[no-any-return]


def _line(track: Track, channel: int, controls: _Controllers, quarter: int) -> PlayedLine:
    notes = np.array(
        [
            (*note, pitch)
            for (on_channel, pitch), presses in track.presses.items()
            if on_channel == channel
            for note in _strokes(presses, track.releases.get((channel, pitch), []))
        ]
    )
    notes = notes[~controls.unpitched(track, channel, notes[:, 0])]
    onsets, releases, again, pitches = notes[np.argsort(notes[:, 0], kind="stable")].T

    stops = [tick for it in _ALL_NOTES_OFF for tick, _ in controls.changes(track, channel, it)]
    silences = np.sort([*stops, np.inf])
    releases = np.minimum(releases, silences[np.searchsorted(silences, onsets, side="right")])
    longest = _UNRELEASED * quarter
    releases = np.where(releases < np.inf, releases, np.minimum(onsets + longest, track.end))
    releases = ends = np.minimum(releases, again)

    for pedal in (_SOSTENUTO, _SUSTAIN):
        downs, ups = controls.pedalling(track, channel, pedal, longest)
        last = np.searchsorted(downs, ends) - 1
        lifts = _meant_lifts(ups, controls.onsets, quarter)[last]
        caught = (onsets <= downs[last]) | (pedal == _SUSTAIN)
        ends = np.where(caught, np.clip(lifts, ends, again), ends)
    return PlayedLine(
        onsets / quarter, releases / quarter, ends / quarter, pitches.astype(np.int64)
    )


def _strokes(presses: list[int], releases: list[int]) -> Iterator[tuple[int, float, float]]:
    """Each time that one key is pressed, with its release and its next press, or infinity.

    Where the presses and releases do not pair off, one was lost or doubled.
    """
    paired = len(presses) == len(releases) and all(map(int.__le__, presses, releases))
    ends = [*releases, np.inf]
    for index, (press, again) in enumerate(zip(presses, [*presses[1:], np.inf], strict=True)):
        if press < again:
            yield press, ends[index if paired else bisect_right(ends, press)], again


def _meant_lifts(lifts: Times, onsets: Times, quarter: int) -> Times:
    """A pedal that is changed just after a chord on the beat is meant to clear the one before."""
    beats, near = lifts // quarter * quarter, _ON_BEAT * quarter
    struck = np.searchsorted(onsets, beats + near) > np.searchsorted(onsets, beats - near)
    return np.where(struck & (lifts - beats < _LATE_LIFT * quarter), beats, lifts)
