"""A tune over given chords: chord tones on the strong beats, and steps between them."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from random import Random

from chordwise.theory.chord_types import degree_interval
from chordwise.training.songs.chart import BLUES, Change, Chart, Metre, Note, at_or_above
from chordwise.training.songs.textures import Stroke, choose_among

_PLAIN_RHYTHMS = (
    "xxxx xxxx xxxx xxx- x-xx x--xx-x- x-x-xxxx xxxxx-x- x-xxx-xx xxxxxxxx xx x-x-x--x x--x "
    "xxx-xxx-",
    "xxx xxx x-x x-x x--xx- x-xxxx xxxxxx x-x-xx xx-",
    "x-xx-x x-xx-x xxxx-x xxxxxx x--x-x xxxx-- x-xxxx",
)
_SYNCOPATED_RHYTHMS = (
    ".xxxx-x- x--x--x- ..xxxx-x xx-x-xx- .xxx x-.xxxx- xxxx-x-- .x-xxxxx x--x---- x-xx-x-. "
    "..x-xxx-xx-x-x-- x-xxx-xx-xx-x--- xxxxxxxx x---x---xxx- ....xxxx x-----xx",
    ".xxxxx x--xxx xx-xx- .xx",
    ".xxxxx x-xxx- ..xx-x",
)
_CLOSING_RHYTHMS = ("x x x--. xx xxx- x-.. x--x", "x x x-. x-x", "x xx x--x-. x----x")
_MOTION = (1.6, 5, 5, 2.4, 2.2, 1, 0.03, 0.6, 0.2, 0.2)  # the weight of each interval
_PENTATONIC = {
    minor: set(map(degree_interval, degrees.split()))
    for minor, degrees in ((False, "1 2 3 5 6"), (True, "1 b3 4 5 b7"))
}
_BLUE_NOTES = tuple(map(degree_interval, ("b3", "b5", "b7")))
_RANGE = 16


@dataclass(frozen=True, slots=True)
class _Singer:
    """`freedom` is the weight of notes outside the chord; `pop` leaps among pentatonic notes."""

    random: Random
    metre: Metre
    floor: int
    freedom: float
    pop: bool

    def note(self, stroke: Stroke, change: Change, before: Sequence[Note], loose: bool) -> Note:
        """The next note. After a `loose` one, outside its chord, the tune must move by step."""
        previous = before[-1].pitch if before else self.floor + _RANGE // 2
        heading = previous - before[-2].pitch if len(before) > 1 else 0
        chord, outside = change.tones, self._outside_weight(stroke, change)
        pentatonic = _PENTATONIC[bool(change.mode.minor)]
        options, weights = [], []
        for tone in self._palette(change):
            for pitch in range(at_or_above(tone, self.floor), self.floor + _RANGE, 12):
                leap = abs(pitch - previous)
                weight = _MOTION[leap] if leap < len(_MOTION) else 0.01
                if tone not in chord:
                    free = self.pop and tone - change.tonic in pentatonic
                    weight *= outside * (0.15 if loose else 1) * (1 if leap <= 2 or free else 0.04)
                elif tone not in chord[:3]:
                    weight *= 0.5
                if loose:
                    weight *= 1 if 0 < leap <= 2 else 0.1 if self.pop else 0.002
                if 0 < abs(heading) <= 2 and heading * (pitch - previous) > 0:
                    weight *= 2.5
                options.append((pitch, tone))
                weights.append(weight)
        return Note(stroke.onset, stroke.end, *self.random.choices(options, weights)[0])

    def _palette(self, change: Change) -> Sequence[int]:
        if change.mode is BLUES and self.pop:
            return [*change.scale, *(change.tonic + step for step in _BLUE_NOTES)]
        return change.scale

    def _outside_weight(self, stroke: Stroke, change: Change) -> float:
        """Low on a strong beat, where the note is a suspension or an appoggiatura."""
        length, beat = stroke.end - stroke.onset, self.metre.beat
        if 2 * length > change.end - change.onset or length > 2 * beat:
            return 0
        if stroke.onset % self.metre.bar % (2 * beat) == 0 or length > beat:
            return 0.13 * self.freedom
        return self.freedom * (0.8 if stroke.onset % beat == 0 else 1.3)


def compose_tune(random: Random, chart: Chart, floor: int, plain: bool) -> list[Note]:
    """A tune from `floor` up, whose bars often return with their chords. Folk tunes are `plain`."""
    metre, changes = chart.metre, chart.changes
    pop = not plain and random.random() < 0.65
    singer = _Singer(random, metre, floor, random.choice((0.4, 0.8, 1, 1.3)), pop)
    tables = (_PLAIN_RHYTHMS, _SYNCOPATED_RHYTHMS if pop else _PLAIN_RHYTHMS)
    rhythms = [choose_among(random, random.choice(tables), metre) for _ in range(3)]
    closing = choose_among(random, _CLOSING_RHYTHMS, metre)
    onsets = [change.onset for change in changes]
    notes: list[Note] = []
    sung: dict[tuple[object, ...], list[Note]] = {}
    loose = False
    for number, (start, end) in enumerate(metre.bars(0, changes[-1].end - metre.bar)):
        rhythm = closing if number % 4 == 3 else rhythms[random.choice((number % 2, number % 3))]
        first, last = (changes[bisect_right(onsets, tick) - 1] for tick in (start, end - 1))
        place = (number % 4, first[2:], last[2:], max(last.onset - start, 0))
        if place in sung and not loose and random.random() < 0.6:
            shift = start - sung[place][0].onset // metre.bar * metre.bar
            notes += [n._replace(onset=n.onset + shift, end=n.end + shift) for n in sung[place]]
            continue
        count = len(notes)
        for stroke in rhythm.strokes(first._replace(onset=start, end=end), metre):
            change = changes[bisect_right(onsets, stroke.onset) - 1]
            within = stroke._replace(end=min(stroke.end, change.end + metre.beat // 2))
            notes.append(singer.note(within, change, notes, loose))
            loose = notes[-1].fifths not in change.tones
        if notes[count:]:
            sung[place] = notes[count:]
    return [*notes, _last_note(random, chart, notes[-1].pitch if notes else floor, floor, plain)]


def _last_note(random: Random, chart: Chart, previous: int, floor: int, plain: bool) -> Note:
    last = chart.changes[-1]
    tone = last.root if plain or random.random() < 0.7 else random.choice(last.tones[:3])
    pitch = at_or_above(tone, max(previous - 6, floor - 2))
    return Note(max(last.end - chart.metre.bar, last.onset), last.end, pitch, tone)


def pickup(random: Random, chart: Chart, first: Note) -> list[Note]:
    """Notes before tick 0 that lead to the tune's first: the key's fifth, or a run up to it."""
    opening, beat = chart.changes[0], chart.metre.beat
    short = beat // (3 if chart.metre.beat_type == 8 else 2)
    if random.random() < 0.5:
        fifth = opening.tonic + 1
        return [Note(-random.choice((beat, short)), 0, at_or_above(fifth, first.pitch - 9), fifth)]
    below = sorted((at_or_above(tone, first.pitch - 12), tone) for tone in opening.scale)
    run = below[-random.choice((1, 2, 2, 3)) :]
    return [Note(k * short, (k + 1) * short, *tone) for k, tone in enumerate(run, -len(run))]
