"""Drums that nothing declares: sequencers export a drum plug-in's track on any channel."""

import re
from typing import Literal

from chordwise.formats.readers.midi.events import PROGRAM, Track

_DRUMS = r"drum(s|kit|set)?|schlagzeug|batterie|bater.a|kick|snare|hi.?hats?|cymbals?|toms|claps?"
_ONLY_DRUMS = re.compile(rf"[\W\d_]*({_DRUMS})([\W_]*(drum|kit|set|track))?[\W\d_]*", re.I)
_MENTIONS_DRUMS = re.compile(
    rf"(?<!steel )(?<!steel)(drum|(?<![a-z])({_DRUMS}|perc(ussions?)?)(?![a-z]))", re.I
)
_KICKS, _CYMBALS = (35, 36), (42, 44, 46, 51)
_KIT = {*_KICKS, *_CYMBALS, 37, 38, 39, 40, 49}


def drums_in(track: Track, *, first: bool) -> Literal["surely", "probably", ""]:
    """For a track with one channel and no instrument. The first one's name may be a title."""
    channels = {channel for channel, _ in track.presses}
    if len(channels) != 1 or any(it for _, it in track.controls.get((min(channels), PROGRAM), ())):
        return ""
    if any(map(_ONLY_DRUMS.fullmatch, (track.name, track.instrument))):
        return "surely"
    names = f"{'' if first else track.name} {track.instrument}"
    return "probably" if _MENTIONS_DRUMS.search(names) or _plays_a_kit(track) else ""


def _plays_a_kit(track: Track) -> bool:
    """Whether it keeps to a kit's commonest keys, and often strikes a kick with a cymbal."""
    ticks = {pitch: presses for (_, pitch), presses in track.presses.items()}
    if sum(len(ticks.get(it, ())) for it in _KIT) < 0.8 * sum(map(len, ticks.values())):
        return False
    kicks, cymbals = ({t for it in keys for t in ticks.get(it, ())} for keys in (_KICKS, _CYMBALS))
    return len(kicks & cymbals) >= max(2, len(kicks) / 2)
