"""The notes of a chord as a player's hand takes them, as (pitch, spelling) from the bottom up.

Each function is given the lowest pitch that it may use. `stacked`, `power` and `guitar` have the
bass at the bottom; the others need a bass part under them.
"""

from collections.abc import Callable, Iterable
from functools import lru_cache
from itertools import product

from chordwise.theory.chord_types import FIFTH
from chordwise.theory.pitch import pitch_class
from chordwise.training.songs.chart import Change, at_or_above

Voicing = list[tuple[int, int]]

_STRINGS = (40, 45, 50, 55, 59, 64)
_FRETS_IN_REACH = 4


def essential_tones(change: Change) -> list[int]:
    """The tones without which a chord would have another name: C6 needs its G, or it is Am/C."""
    kind = change.kind
    whole = len(kind.intervals) == 3 or kind.suffix == "6" or change.slash
    return [change.root + interval for interval in (kind.intervals if whole else kind.needed)]


def _packed(tones: Iterable[int], floor: int) -> Voicing:
    return sorted((at_or_above(tone, floor), tone) for tone in tones)


def _played(change: Change) -> list[int]:
    """The essential tones and the fifth. An eleventh chord thus lacks its third."""
    essential = essential_tones(change)
    return [tone for tone in change.tones if tone in essential or tone == change.root + FIFTH]


def close(change: Change, floor: int) -> Voicing:
    """Within an octave, which makes the voices move as little as they can."""
    tones = _played(change)
    return _packed(tones[len(tones) > 4 and not change.slash :], floor)


def doubled(change: Change, floor: int) -> Voicing:
    voicing = close(change, floor)
    pitch, tone = voicing[0]
    return [*voicing, (pitch + 12, tone)]


def rootless(change: Change, floor: int) -> Voicing:
    tones = _played(change) if change.kind.suffix == "11" else change.tones
    if len(tones) > 5 and FIFTH in change.kind.optional:
        tones.remove(change.root + FIFTH)
    return _packed(tones[len(tones) > 3 and not change.slash :], floor)


def shell(change: Change, floor: int) -> Voicing:
    """No more than the name needs: the third and seventh of a seventh chord."""
    return _packed(essential_tones(change)[not change.slash :], floor)


def spread(change: Change, floor: int) -> Voicing:
    """Every other voice an octave higher, as a choir or a string section has it."""
    voicing = close(change, floor) if len(change.tones) == 3 else rootless(change, floor)
    return sorted((pitch + 12 * (place % 2), tone) for place, (pitch, tone) in enumerate(voicing))


def stacked(change: Change, floor: int) -> Voicing:
    """In thirds on the root, or close above another bass."""
    bass = at_or_above(change.bass, floor)
    if change.slash:
        gap = 1 if change.bass in change.tones else 4
        others = (tone for tone in _played(change) if tone != change.bass)
        return [(bass, change.bass), *_packed(others, bass + gap)]
    voicing = [(bass, change.bass)]
    for tone in _played(change)[1:]:
        voicing.append((at_or_above(tone, voicing[-1][0] + 1), tone))
    return voicing


def power(change: Change, floor: int) -> Voicing:
    """Root and fifth, with the octave at every other `floor`; any other chord is stacked."""
    voicing = stacked(change, floor)
    return voicing + [(voicing[0][0] + 12, change.bass)] * (floor % 2)


def guitar(change: Change, floor: int) -> Voicing:
    """A shape on the fretboard: an open one if there is one and `floor` is low."""
    tones = {pitch_class(tone): tone for tone in _played(change)}
    wanted = frozenset(map(pitch_class, essential_tones(change)))
    bass = pitch_class(change.bass)
    for position in range(max(floor - _STRINGS[0] - 5, 0), 12):
        if shape := _shape(frozenset(tones), wanted, bass, position):
            return [(pitch, tones.get(pitch % 12, change.bass)) for pitch in shape]
    return stacked(change, _STRINGS[0])


def six_strings(change: Change, floor: int) -> Voicing:
    """A guitar shape with the fifth on the string below its root, where there is a string left."""
    voicing = guitar(change, floor)
    low, fifth = voicing[0][0] - 5, change.root + FIFTH
    room = len(voicing) < len(_STRINGS) and low >= _STRINGS[0]
    return [(low, fifth)] * (room and not change.slash and fifth in change.tones) + voicing


@lru_cache(maxsize=8192)
def _shape(
    allowed: frozenset[int], wanted: frozenset[int], bass: int, position: int
) -> tuple[int, ...]:
    """The pitches of adjacent strings up to the highest, or nothing if no hand could hold them."""
    reach = [range(string + position, string + position + _FRETS_IN_REACH) for string in _STRINGS]
    for lowest in range(3):
        options = [[pitch for pitch in reach[lowest] if pitch % 12 == bass]]
        options += [[p for p in frets if p % 12 in allowed] for frets in reach[lowest + 1 :]]
        for shape in product(*options):
            if wanted <= {pitch % 12 for pitch in shape}:
                return tuple(sorted(set(shape)))
    return ()


VOICINGS: dict[str, Callable[[Change, int], Voicing]] = {
    voicing.__name__: voicing
    for voicing in (close, doubled, rootless, shell, spread, stacked, power, guitar, six_strings)
}
