"""A band's parts for a chart, such that the chart's symbols are what a musician would write.

The bass of a symbol is the lowest note when its chord begins, but for a guitar's spare string and a
bass that stays on the beat under a push. The accompaniment has every note that the symbol needs:
only a triad's third may be left to the tune, and that of a shuffle to the listener.
"""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from random import Random

from chordwise.theory.chord_types import TYPE_OF_SUFFIX
from chordwise.theory.pitch import pitch_class
from chordwise.training.songs.chart import EIGHTH, Change, Chart, Metre, Note, at_or_above, merged
from chordwise.training.songs.genres import GENRES
from chordwise.training.songs.melody import compose_tune
from chordwise.training.songs.parts import bass_notes, chord_notes
from chordwise.training.songs.textures import TEXTURES, Pattern, Stroke, choose_pattern
from chordwise.training.songs.voicings import VOICINGS, essential_tones

_OTHER_TEXTURES = {
    "drill": "block block block stack stack stack arpeggio choir strum",
    "standard": f"{GENRES['jazz'].textures} oompah oompah oompah ballad broken open block strum",
    "rock and pop": f"{GENRES['pop'].textures} {GENRES['rock'].textures} walking oompah",
}
_GUITARS = ("strum", "pick", "power")
_TUNE_FLOOR = 60


@dataclass(slots=True)
class Parts:
    """`changes` are the chords as played, which may be earlier or plainer than the chart's."""

    changes: list[Change]
    tune: list[Note] = field(default_factory=list)
    chords: list[Note] = field(default_factory=list)
    bass: list[Note] = field(default_factory=list)
    pad: list[Note] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class _Style:
    """How one section is played. The floors are lowest pitches."""

    name: str
    bass: Pattern
    chords: tuple[Pattern, Pattern]  # the usual one, and one for a change
    voicing: str
    bass_floor: int
    chord_floor: int
    octaves: bool  # in the bass
    ringing: bool  # the notes of a broken chord are held
    restless: bool  # the hand moves between inversions

    @property
    def bare_shuffle(self) -> bool:
        return self.name == "shuffle" and self.chords[0].bars == (".",)


def arrange(random: Random, chart: Chart) -> Parts:
    """One texture, or another for each section, with or without a tune."""
    genre = GENRES.get(chart.genre)
    names = (genre.textures if genre else _OTHER_TEXTURES[chart.genre]).split()
    sung = bool(chart.tune) or (chart.genre != "drill" and random.random() < 0.5)
    names = [name for name in names if sung or name != "open"]
    styles = [_choose_style(random, random.choice(names), chart.metre, sung) for _ in range(2)]
    section = chart.metre.bar * random.choice((4, 8, 8, 16, 100, 100, 100, 100))
    played = [
        (change, styles[number % 2])
        for number, group in groupby(chart.changes, lambda change: change.onset // section)
        for change in merged(_as_played(change, styles[number % 2]) for change in group)
    ]
    parts = Parts([change for change, _ in played])
    if chart.tune:
        lowest = min(note.pitch for note in chart.tune)
        lift = 12 * max(0, -((lowest - _TUNE_FLOOR) // 12))
        parts.tune = [note._replace(pitch=note.pitch + lift) for note in chart.tune]
    elif sung:
        floor = _TUNE_FLOOR + random.randint(0, 9)
        parts.tune = compose_tune(random, chart, floor, plain=chart.genre == "folk")
    _accompany(random, parts, played, chart.metre)
    if chart.genre not in ("drill", "folk") and random.random() < 0.2:
        _push(random, parts, chart.metre)
    _complete(parts, [style for _, style in played])
    return parts


def _choose_style(random: Random, name: str, metre: Metre, sung: bool) -> _Style:
    texture = random.choice(TEXTURES[name])
    bass = choose_pattern(random, texture.bass, metre)
    usual = choose_pattern(random, texture.chords, metre)
    varied = name != "shuffle" and random.random() < 0.35
    other = choose_pattern(random, texture.chords, metre) if varied else usual
    low = name in ("ballad", "open", "boogie", "walking", "stride")
    bass_floor = random.randint(33, 43 if low or sung else 48)
    if name in _GUITARS:
        bass_floor, chord_floor = 31, random.randint(40, 43 if name == "power" else 50)
    elif bass.bars == (".",):
        chord_floor = random.randint(43, 48) if sung else random.randint(45, 62)
    else:
        chord_floor = random.randint(max(bass_floor + 12, 50), 58 if sung else 67)
    return _Style(
        name,
        bass,
        (usual, other),
        random.choice(texture.voicings.split()),
        bass_floor,
        chord_floor,
        octaves=name in ("block", "band", "stride", "arpeggio") and random.random() < 0.25,
        ringing=name in ("ballad", "arpeggio", "pick", "open") and random.random() < 0.3,
        restless=name not in _GUITARS and bass.bars != (".",) and random.random() < 0.5,
    )


def _as_played(change: Change, style: _Style) -> Change:
    """Power chords lose their thirds, and a shuffle that has no seventh loses that."""
    family = change.kind.family
    if style.name == "power" and not change.slash and family in ("", "m", "7", "m7", "maj7"):
        return change._replace(kind=TYPE_OF_SUFFIX["5"])
    if style.bare_shuffle and family == "7":
        return change._replace(kind=TYPE_OF_SUFFIX["7" if "D" in "".join(style.bass.bars) else ""])
    return change


def _accompany(
    random: Random, parts: Parts, played: Sequence[tuple[Change, _Style]], metre: Metre
) -> None:
    stops = random.choice((0,) * 8 + (0.15, 0.6)) * bool(parts.tune or random.random() < 0.4)
    final_hold, padded = random.random() < 0.75, random.random() < 0.07
    for (change, style), after in zip(played, [*parts.changes[1:], None], strict=True):
        bass = _alternated(style, list(style.bass.strokes(change, metre)), metre)
        chords = list(style.chords[random.random() < 0.3].strokes(change, metre))
        if after is None and final_hold:
            start = max(change.onset, change.end - metre.bar)
            bass = _struck_once(bass, Stroke(start, change.end, "P" if style.bare_shuffle else "R"))
            chords = _struck_once(chords, Stroke(start, change.end, "x"))
        elif random.random() < stops and not style.bare_shuffle:
            end = min(change.onset + metre.beat, change.end)
            bass = _struck_once(bass, Stroke(change.onset, end, "R"))
            chords = _struck_once(chords, Stroke(change.onset, end, "x"))
        floor = style.chord_floor + style.restless * random.randint(0, 5)
        upper = list(chord_notes(chords, VOICINGS[style.voicing](change, floor)))
        lower = bass_notes(random, bass, change, after, style.bass_floor)
        if style.octaves:
            lower += [note._replace(pitch=note.pitch - 12) for note in lower if note.pitch >= 40]
        if style.ringing:
            upper, lower = _ringing(upper, change, metre), _ringing(lower, change, metre)
        parts.chords += upper
        parts.bass += lower
        if padded and not style.bare_shuffle:
            whole = [Stroke(change.onset, change.end, "x")]
            parts.pad += chord_notes(whole, VOICINGS["close"](change, 64 + style.chord_floor % 5))


def _alternated(style: _Style, strokes: list[Stroke], metre: Metre) -> list[Stroke]:
    """A bass with one note to the bar takes the fifth in every second bar of a chord."""
    sparse = all(stroke.onset % metre.bar == 0 for stroke in strokes)
    if sparse and style.name in ("oompah", "stride", "alternating"):
        strokes[1::2] = [stroke._replace(sign="v") for stroke in strokes[1::2]]
    return strokes


def _struck_once(strokes: list[Stroke], last: Stroke) -> list[Stroke]:
    """The strokes of a part that plays, up to one that ends them."""
    earlier = [s._replace(end=min(s.end, last.onset)) for s in strokes if s.onset < last.onset]
    return [*earlier, last] if strokes else []


def _ringing(notes: Sequence[Note], change: Change, metre: Metre) -> list[Note]:
    """Each note of the chord held until it is struck again, or until the bar or the chord ends."""
    next_onsets: dict[int, int] = {}
    held = []
    for note in sorted(notes, reverse=True):
        line = min((note.onset // metre.bar + 1) * metre.bar, change.end)
        end = min(next_onsets.get(note.pitch, line), line)
        rings = note.fifths in (change.bass, *change.tones)
        held.append(note._replace(end=end) if rings else note)
        next_onsets[note.pitch] = note.onset
    return held


def _push(random: Random, parts: Parts, metre: Metre) -> None:
    """Bring some chords in an eighth note early, though the bass may stay on the beat."""
    share = random.choice((0.25, 0.5, 1))
    struck = {note.onset for note in parts.chords}
    lowest = {note.onset for note in parts.bass}
    steady_bass = random.random() < 0.25
    ticks = set()
    for index, change in enumerate(parts.changes[1:]):
        before = parts.changes[index]
        room = change.onset - before.onset >= 2 * metre.beat - EIGHTH
        on_beat = change.onset % metre.beat == 0 and change.onset in struck
        if room and on_beat and random.random() < share:
            ticks.add(change.onset)
            parts.changes[index] = before._replace(end=change.onset - EIGHTH)
            parts.changes[index + 1] = change._replace(onset=change.onset - EIGHTH)
    parts.chords, parts.pad, parts.tune = (
        list(_anticipated(notes, ticks)) for notes in (parts.chords, parts.pad, parts.tune)
    )
    if not (steady_bass and ticks <= lowest):
        parts.bass = list(_anticipated(parts.bass, ticks))


def _anticipated(notes: Iterable[Note], ticks: set[int]) -> Iterator[Note]:
    early = {tick - gap: tick - EIGHTH for tick in ticks for gap in range(EIGHTH)}
    for note in notes:
        onset = note.onset - EIGHTH * (note.onset in ticks)
        end = early.get(note.end, note.end)
        if onset < end and (note.onset in ticks or note.onset + 1 not in early):
            yield note._replace(onset=onset, end=end)


def _complete(parts: Parts, styles: Sequence[_Style]) -> None:
    """Hold any note that a chord needs and that its patterns had no time for."""
    accompaniment = _by_change([*parts.chords, *parts.pad], parts.changes)
    bass, tune = _by_change(parts.bass, parts.changes), _by_change(parts.tune, parts.changes)
    for index, (change, style) in enumerate(zip(parts.changes, styles, strict=True)):
        sounding = accompaniment[index] | {pitch_class(change.bass)}
        if style.name in ("open", "ballad", "shuffle"):
            sounding |= bass[index]
        if change.kind.suffix in ("", "m") and style.name == "open":
            sounding |= tune[index]
        if style.bare_shuffle and change.kind.suffix in ("", "7"):
            sounding.add(pitch_class(change.tones[1]))
        for tone in essential_tones(change):
            if pitch_class(tone) not in sounding and (
                tone != change.root + 1 or _needs_fifth(change)
            ):
                pitch = at_or_above(tone, max(style.chord_floor + 12 * (not bass[index]), 55))
                parts.chords.append(Note(change.onset, change.end, pitch, tone))


def _needs_fifth(change: Change) -> bool:
    return change.slash or change.kind.suffix not in ("", "m")


def _by_change(notes: Iterable[Note], changes: Sequence[Change]) -> list[set[int]]:
    """The pitch classes that are struck during each change."""
    onsets = [change.onset for change in changes]
    struck: list[set[int]] = [set() for _ in changes]
    for note in notes:
        struck[bisect_right(onsets, note.onset) - 1].add(note.pitch % 12)
    return struck
