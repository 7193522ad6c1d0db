"""Charts composed from the phrases of a genre, on the tonic C."""

import re
from functools import lru_cache
from itertools import pairwise
from random import Random

from chordwise.theory.chord_types import CHORD_TYPES, TYPE_OF_SUFFIX, degree_interval
from chordwise.theory.symbols import Symbol
from chordwise.training.songs.chart import MAJOR, MINOR, Change, Chart, Metre, conventional, merged
from chordwise.training.songs.genres import COLOURS, GENRES, TUNES, Genre

_NUMERALS = ("I", "II", "III", "IV", "V", "VI", "VII")
_CHORD = re.compile(r"([#b]?)([IV]+)([^/]*)(?:/(.+))?")
_PHRASE_COUNTS = (1, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3, 4, 4, 6, 8)
_MOST_BARS = 56
_KEY_CHANGES = (2, 2, 2, -5, -5, -3)  # up a tone, a semitone or a minor third
_FOREIGN_BASSES = (2, 2, 1, -1, -2, 5)


def compose(random: Random) -> Chart:
    """A song of any genre. It begins or ends on its tonic, and mostly does both."""
    [name] = random.choices(list(GENRES), [genre.weight for genre in GENRES.values()])
    genre = GENRES[name]
    metre = _metre(random, genre.metres)
    bars = _form(random, genre)
    changes = _changes(bars, genre, metre)
    if genre.chords and random.random() < 0.25:
        changes = _with_passing_chords(random, changes, metre)
    changes = _coloured(random, changes, COLOURS[random.choice(genre.colour.split())])
    framed = bars[0] == bars[-1] == genre.tonic
    if framed and 7 < len(bars) <= _MOST_BARS // 2 and random.random() < 0.12:
        changes = _with_key_change(random, changes, metre)
    return Chart(name, metre, merged(map(conventional, changes)))


def compose_plain(random: Random) -> Chart:
    """The chords of a simple tune: triads and the dominant seventh, ending on the tonic."""
    [name] = random.choices(list(TUNES), list(TUNES.values()))
    genre = GENRES[name]
    metre = _metre(random, GENRES["folk"].metres)
    while True:
        bars = _form(random, genre)
        changes = _changes(bars, genre, metre)
        plain = all(_is_plain(change) for change in changes)
        if plain and bars[-1] == genre.tonic and not (metre.beats == 3 and "," in "".join(bars)):
            return Chart(name, metre, changes)


def compose_drill(random: Random) -> Chart:
    """Chords of any type in no key, as in a list of chords to learn."""
    metre = _metre(random, "4/4 4/4 4/4 3/4 2/4")
    changes, root = [], 0
    for bar in range(random.randint(4, 16)):
        root = root if random.random() < 0.3 else random.randint(-3, 4)
        kind, bass = random.choice(CHORD_TYPES), root
        if random.random() < 0.3:
            kind = TYPE_OF_SUFFIX[random.choice(("", "", "", "m", "m", "7", "m7", "maj7"))]
            bass += random.choice((*kind.intervals * 3, *_FOREIGN_BASSES))
        changes.append(Change(bar * metre.bar, (bar + 1) * metre.bar, root, kind, bass, 0, MAJOR))
    return Chart("drill", metre, merged(map(conventional, changes)), keyed=False)


def _metre(random: Random, metres: str) -> Metre:
    return Metre(*map(int, random.choice(metres.split()).split("/")))


def _is_plain(change: Change) -> bool:
    dominant = change.root == 1 and change.kind.suffix in ("", "7")
    in_mode = set(change.tones) <= set(change.mode.scale) and change.kind.suffix in ("", "m")
    return not change.slash and (in_mode or (dominant and change.mode in (MAJOR, MINOR)))


@lru_cache(maxsize=1024)
def _chord(text: str) -> Symbol:
    match = _CHORD.fullmatch(text)
    assert match, text
    root = degree_interval(f"{match[1]}{_NUMERALS.index(match[2]) + 1}")
    return Symbol(root, TYPE_OF_SUFFIX[match[3]], degree_interval(match[4]) if match[4] else root)


def _phrase(random: Random, phrases: str) -> list[str]:
    return random.choice(phrases.split("|")).split()


def _walk(random: Random, genre: Genre) -> list[str]:
    """Four bars of the genre's chords in any order, most often from the tonic."""
    chords = genre.chords.split()
    split = random.choice((0, 0, 0.3, 0.9))
    bars = [",".join(random.choices(chords, k=1 + (random.random() < split))) for _ in range(4)]
    return [genre.tonic, *bars[1:]] if random.random() < 0.7 else bars


def _form(random: Random, genre: Genre) -> list[str]:
    """The bars of a song: a few phrases, some of them repeated, and an ending."""
    count = random.choice(_PHRASE_COUNTS)
    if not genre.closes:
        bars = _phrase(random, genre.phrases) * (1 + count // 4)
        return bars + [genre.tonic] * (not _on_tonic(bars[-1], genre) and random.random() < 0.6)
    phrases = [
        _walk(random, genre) if random.random() < 0.25 else _phrase(random, genre.phrases)
        for _ in range(3)
    ]
    order = random.choice(("AAAAAAAA", "AABAAABA", "ABABCCAB", "ABCABCBB", "AABBAABB"))[:count]
    bars = [bar for letter in order for bar in phrases["ABC".index(letter)]][:_MOST_BARS]
    if _on_tonic(bars[0], genre) and random.random() < 0.17:
        return bars
    if _on_tonic(bars[-1], genre) and random.random() < 0.7:
        return bars
    approach = random.choice(genre.approaches.split())
    ending = random.random()
    if ending < 0.35:
        close = _phrase(random, genre.closes)
        return bars + close[: 3 if close[-1] == close[-2] and random.random() < 0.4 else 4]
    if ending < 0.55 and len(bars) > 4:
        return [*bars[:-2], approach, genre.tonic]
    leads_home = bars[-1].split(",")[-1] in genre.approaches.split()
    return [*bars, genre.tonic] if leads_home else [*bars, approach, genre.tonic]


def _on_tonic(bar: str, genre: Genre) -> bool:
    root, _, bass = _chord(bar.rpartition(",")[2])
    return root == bass == _chord(genre.tonic).root


def _changes(bars: list[str], genre: Genre, metre: Metre) -> list[Change]:
    """Two chords share a bar at its middle beat; in three-four time each may get a bar."""
    if metre.beats == 3 and len(bars) <= _MOST_BARS // 2 and sum("," in bar for bar in bars) > 2:
        bars = [chord for bar in bars for chord in (bar.split(",") * 2)[:2]]
    middle = (metre.bar // metre.beat + 1) // 2 * metre.beat
    changes = []
    for number, bar in enumerate(bars):
        cuts = (0, middle, metre.bar) if "," in bar else (0, metre.bar)
        for chord, (onset, end) in zip(bar.split(","), pairwise(cuts), strict=True):
            start = number * metre.bar
            changes.append(Change(start + onset, start + end, *_chord(chord), 0, genre.mode))
    return merged(changes)


def _with_passing_chords(random: Random, changes: list[Change], metre: Metre) -> list[Change]:
    """Some long chords give up their last beats to a chord that leads on."""
    result = []
    for change, after in pairwise(changes):
        lead = _passing_chord(random, change, after) if random.random() < 0.35 else None
        cut = change.end - metre.beat * random.choice((1, 2, 2) if metre.beats == 4 else (1,))
        if lead and cut - change.onset >= 2 * metre.beat:
            moved = change._replace(onset=cut, root=lead.root, kind=lead.kind, bass=lead.bass)
            result += [change._replace(end=cut), moved]
        else:
            result.append(change)
    return [*result, changes[-1]]


def _passing_chord(random: Random, change: Change, after: Change) -> Symbol | None:
    if change.slash or after.slash or change.kind.suffix not in ("", "m"):
        return None
    root, major, motion = change.root, change.kind.suffix == "", after.root - change.root
    options = []
    if motion == -1:  # down a fifth
        options += [(root, change.kind.suffix, root + change.kind.intervals[1])]
        options += [(root, "7", root), (root, "aug", root)] * major
    if motion == 2 and major:  # up a tone
        options += [(root + 7, "dim7", root + 7), (root + 7, "dim", root + 7)]
    if motion == 3 and major:  # down a minor third
        options += [(root + 1, "", root + 5), (root, "", root + 5), (root + 4, "7", root + 4)]
    if motion == -4 and not major:  # down a major third
        options += [(root, "m", root - 2)]
    if not options:
        return None
    root, suffix, bass = random.choice(options)
    return Symbol(root, TYPE_OF_SUFFIX[suffix], bass)


def _coloured(random: Random, changes: list[Change], colours: dict[str, str]) -> list[Change]:
    """Richer types for some chords, mostly the same one each time that a chord returns."""
    share = random.choice((0.3, 0.6, 0.9, 1))
    chosen: dict[tuple[int, str], str] = {}
    result = []
    for change, after in zip(changes, [*changes[1:], changes[-1]], strict=True):
        role = suffix = change.kind.suffix
        if suffix == "" and change.root == (-2 if change.mode.minor else 1):
            role = "dominant"
        elif suffix == "7" and after.root == change.root - 1 and "resolving" in colours:
            role = "resolving"
        if (change.root, role) not in chosen or random.random() < 0.15:
            options = [
                option
                for option in colours.get(role, "").split()
                if role not in ("", "m", "dominant") or _keeps_to_key(change, option)
            ]
            rich = options and random.random() < share
            chosen[change.root, role] = random.choice(options) if rich else suffix
        kind = TYPE_OF_SUFFIX[chosen[change.root, role]]
        result.append(change if change.slash else change._replace(kind=kind))
    return result


def _keeps_to_key(change: Change, suffix: str) -> bool:
    return all(change.root + step in change.scale for step in TYPE_OF_SUFFIX[suffix].intervals)


def _with_key_change(random: Random, changes: list[Change], metre: Metre) -> list[Change]:
    """The song again in a higher key, perhaps after that key's dominant."""
    length, fifths, last = changes[-1].end, random.choice(_KEY_CHANGES), changes[-1]
    if random.random() < 0.5:
        dominant = Change(length, length + metre.bar, 1, TYPE_OF_SUFFIX["7"], 1, 0, last.mode)
        link, length = [dominant.transposed(fifths)], dominant.end
    else:
        link = []
    again = (each._replace(onset=each.onset + length, end=each.end + length) for each in changes)
    return [*changes, *link, *(change.transposed(fifths) for change in again)]
