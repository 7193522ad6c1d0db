"""The notes of the bass and of the chords under one change. `textures` explains the signs."""

from collections.abc import Iterable, Iterator, Sequence
from random import Random

from chordwise.theory.chord_types import FIFTH, MAJOR_THIRD, degree_interval
from chordwise.theory.pitch import letter_steps, pitch_class
from chordwise.training.songs.chart import Change, Note, at_or_above
from chordwise.training.songs.textures import Stroke
from chordwise.training.songs.voicings import Voicing

_SIXTH, _SEVENTH = degree_interval("6"), degree_interval("b7")
_DYADS = {"P": "5", "S": "6", "D": "7"}
_ABOVE_BASS = {"f": 7, "t": 16}
_SEMITONE = -5  # upwards, in fifths

Tone = tuple[int, int]  # a pitch and its spelling


def chord_notes(strokes: Iterable[Stroke], voicing: Voicing) -> Iterator[Note]:
    place = 0
    for onset, end, sign in strokes:
        if sign in "xuh":
            struck = voicing[{"x": 0, "u": -3, "h": 1}[sign] :]
        else:
            place = (place + 1) % max(len(voicing), 4) if sign == ">" else int(sign)
            octaves, index = divmod(place, len(voicing))
            struck = [(voicing[index][0] + 12 * min(octaves, 1), voicing[index][1])]
        for pitch, fifths in struck:
            yield Note(onset, end, pitch, fifths)


def bass_notes(
    random: Random, strokes: Sequence[Stroke], change: Change, after: Change | None, floor: int
) -> list[Note]:
    """A line that starts on the bass of the symbol, and stays on it if that is not the root."""
    home = at_or_above(change.bass, floor)
    goal = (at_or_above(after.bass, floor), after.bass) if after else (home, change.bass)
    notes: list[Note] = []
    tone = (home, change.bass)
    walks = any(stroke.sign == "w" for stroke in strokes)
    for place, (onset, end, sign) in enumerate(strokes):
        last = place == len(strokes) - 1
        if sign in _ABOVE_BASS:
            tone = _nearest(change.tones, home + _ABOVE_BASS[sign])
        elif change.slash:
            tone = (home + 12 * (sign == "8"), change.bass)
        elif sign in "aw" and last and after and (sign == "a" or random.random() < 0.6):
            tone = _approach(random, change, tone[0], goal)
        elif sign == "w" or (walks and sign == "a"):
            tone = _walk(random, change, tone, floor)
        elif walks and place and random.random() < 0.5:  # a later bar of the same chord
            tone = _nearest([each for each in change.tones[:3] if each != tone[1]], tone[0])
        else:
            tone = _degree(change, _DYADS.get(sign, sign), home)
        notes.append(Note(onset, end, *tone))
        if sign in _DYADS and tone[0] != home:
            notes.append(Note(onset, end, home, change.bass))
    return notes


def _nearest(tones: Iterable[int], pitch: int) -> Tone:
    options = ((at_or_above(tone, pitch - 6), tone) for tone in tones)
    return min(options, key=lambda option: abs(option[0] - pitch))


def _degree(change: Change, sign: str, root: int) -> Tone:
    """A degree of the chord. One that would change its name gives way to its fifth."""
    if sign in "R8":
        return root + 12 * (sign == "8"), change.root
    intervals = change.kind.intervals
    interval = next((each for each in intervals if letter_steps(each) == 4), FIFTH)
    if sign == "3":
        interval = change.kind.third or interval
    elif sign == "7" and _SEVENTH in intervals:
        interval = _SEVENTH
    elif sign in "67" and interval == FIFTH and change.kind.third == MAJOR_THIRD:
        interval = _SIXTH
    return root + pitch_class(interval) - 12 * (sign == "v"), change.root + interval


def _approach(random: Random, change: Change, pitch: int, goal: Tone) -> Tone:
    """A semitone or a step of the scale beside the next bass, mostly on the side nearer to us."""
    side = (1 if pitch > goal[0] else -1) * (1 if random.random() < 0.75 else -1)
    if random.random() < 0.5 and goal[0] + side != pitch:
        return goal[0] + side, goal[1] + side * _SEMITONE
    return _step(change, goal[0], side)


def _step(change: Change, pitch: int, direction: int) -> Tone:
    floor = pitch + 1 if direction > 0 else pitch - 12
    options = [(at_or_above(tone, floor), tone) for tone in change.scale]
    return min(options) if direction > 0 else max(options)


def _walk(random: Random, change: Change, tone: Tone, floor: int) -> Tone:
    """On by a step of the scale, or from a note of the chord by a leap to another."""
    pitch, fifths = tone
    direction = 1 if random.random() * 16 > pitch - floor else -1
    if fifths in change.tones and random.random() < 0.5:
        return _nearest(
            [each for each in change.tones[:4] if each != fifths], pitch + 3 * direction
        )
    options = [_step(change, pitch, way) for way in (direction, -direction)]
    home = fifths not in change.tones and options[0][1] not in change.tones
    return options[home]
