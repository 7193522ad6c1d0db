"""Parts written out as a score: in some key, with a signature, staves, ties and perhaps swing."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from random import Random

from chordwise.score import Bar, Score
from chordwise.theory.pitch import pitch_class
from chordwise.training.songs.arrangement import Parts
from chordwise.training.songs.chart import EIGHTH, QUARTER, Change, Chart, Metre, Note
from chordwise.training.songs.song import SongChord, without_repeats

_SIGNATURES = range(-7, 8)
_SIGNATURE_WEIGHTS = (0.2, 2, 3, 5, 7, 8, 10, 12, 10, 9, 8, 7, 3, 2, 0.2)
_ROOTS = range(-8, 14)  # F flat to F double sharp
_PLAIN_NOTES = range(-8, 13)  # without a double accidental
_SWUNG = ("jazz", "minor jazz", "blues", "jazz blues", "minor blues")
# The staves of the tune, the pad, the chords and the bass.
_LAYOUTS = ((0, 1, 2, 3), (0, 1, 2, 3), (0, 0, 0, 1), (0, 0, 1, 1), (0, 1, 1, 2))


def notate(random: Random, chart: Chart, parts: Parts) -> tuple[Score, tuple[SongChord, ...]]:
    """The score and its labels. Notes of the tune before tick 0 make a pickup bar."""
    fifths = _choose_key(random, parts.changes)
    changes = [change.transposed(fifths) for change in parts.changes]
    lead = -min((note.onset for note in parts.tune if note.onset < 0), default=0)
    lead += -lead % EIGHTH
    if lead and random.random() < 0.25:
        lead = chart.metre.bar
    swing = _choose_swing(random, chart, lead)
    bars = _bars(random, chart, [change.transposed(fifths) for change in chart.changes], lead)
    rows = _rows(random, parts, fifths, lambda tick: swing(tick) + lead, chart.metre, lead)
    harmonies = [
        SongChord(swing(each.onset) + lead, each.root, each.kind, each.bass, *_key(chart, each))
        for each in changes
    ]
    if lead:
        harmonies.insert(0, SongChord(0, 0, None, 0, *_key(chart, changes[0]), silent=True))
    return Score.build(rows, bars, QUARTER), without_repeats(harmonies)


def _key(chart: Chart, change: Change) -> tuple[int | None, bool | None]:
    return (change.tonic, change.mode.minor) if chart.keyed else (None, None)


def _choose_key(random: Random, changes: Sequence[Change]) -> int:
    """A transposition, in fifths, under which every root and key has a usual name."""
    shift = 3 * bool(changes[0].mode.minor)
    roots = {change.root for change in changes}
    signatures = {change.tonic - 3 * bool(change.mode.minor) for change in changes}
    weights = [
        weight
        if all(root + own + shift in _ROOTS for root in roots)
        and all(other + own + shift in _SIGNATURES for other in signatures)
        else weight * 1e-6
        for own, weight in zip(_SIGNATURES, _SIGNATURE_WEIGHTS, strict=True)
    ]
    return random.choices(_SIGNATURES, weights)[0] + shift


def _choose_swing(random: Random, chart: Chart, lead: int) -> Callable[[int], int]:
    """Where each tick falls if pairs of eighth notes are written as triplets, or dotted."""
    chance = 0.3 if chart.genre in _SWUNG else 0.04
    swung = chart.metre.beat == QUARTER and not lead % QUARTER and random.random() < chance
    late = random.choice((16, 16, 18)) if swung else EIGHTH

    def place(tick: int) -> int:
        beat, within = divmod(tick, QUARTER)
        if within <= EIGHTH:
            return beat * QUARTER + within * late // EIGHTH
        return beat * QUARTER + late + (within - EIGHTH) * (QUARTER - late) // EIGHTH

    return place


def _bars(random: Random, chart: Chart, changes: Sequence[Change], lead: int) -> list[Bar]:
    """With the signature of each bar's key or of the first key only, or with none."""
    metre, convention = chart.metre, random.randrange(60)
    unsigned, follows = random.random() < 0.1, random.random() < 0.8
    lines = sorted({0, *range(lead, lead + changes[-1].end + 1, metre.bar)})
    bars = []
    current = 0
    for number, (onset, end) in enumerate(pairwise(lines), start=0 if lead else 1):
        while follows and changes[current].end <= onset - lead:
            current += 1
        usual = changes[current].mode.signatures
        signature = 0 if unsigned else changes[current].tonic + usual[convention % len(usual)]
        bars.append(Bar(onset, end - onset, str(number), *metre, _wrapped(signature, _SIGNATURES)))
    return bars


def _wrapped(fifths: int, allowed: range) -> int:
    return fifths + 12 * ((fifths < allowed.start) - (fifths >= allowed.stop))


def _rows(
    random: Random, parts: Parts, fifths: int, place: Callable[[int], int], metre: Metre, lead: int
) -> Iterator[tuple[int, int, int, int, int, int, bool, bool]]:
    """Rows of `NOTE`, tied over the bar lines."""
    lines: list[list[Note]] = [parts.tune, parts.pad, parts.chords, parts.bass]
    layout = random.choice(_LAYOUTS) if random.random() < 0.95 else (0, 0, 0, 0)
    if not parts.bass and parts.tune:
        layout = _LAYOUTS[0]
    used = [staff for staff, notes in zip(layout, lines, strict=True) if notes]
    semitones = (pitch_class(fifths) + 5) % 12 - 5
    for index, notes in enumerate(filter(None, lines)):
        staff, voice = sorted(set(used)).index(used[index]), used[:index].count(used[index])
        for onset, end, pitch, tone in set(notes):
            spelling = _wrapped(tone + fifths, _PLAIN_NOTES)
            start = place(onset) - lead
            for first, last in metre.bars(start, place(end) - lead):
                row = first + lead, last - first, pitch + semitones, spelling
                yield *row, staff, voice, first > start, False
