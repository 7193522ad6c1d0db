"""From a chord in a key to the numeral that a harmony teacher would write.

The reading depends on what sounds, not on how the caller spelled it: a chord is respelled to suit
the key, and may become its enharmonic twin (A♭7 in C is a German sixth, and any note of a
diminished seventh may be its root). Where the chord that follows confirms an applied reading, that
wins; otherwise a chord of the key or its parallel comes before an applied one. In minor, VII7 stays
so in a chain of sevenths, where it goes on to IIIM7.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from chordwise.theory.chord import Chord, Quality
from chordwise.theory.figures import cadential_six_four, parse_figure
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import nearest_spelling, pitch_class

_OF_BOTH_MODES = "V V7 V9 Vb9 V#9 V+ V+7 viio viio7 viiø7"
_OF_MAJOR = f"I IM7 ii ii7 iii iii7 IV IVM7 vi vi7 {_OF_BOTH_MODES}"
_OF_MINOR = f"""i i7 iM7 iio iiø7 ii ii7 III IIIM7 III+ III+M7 iv iv7 IV IV7 v v7 VI VIM7 vio viø7
    VII VII7 {_OF_BOTH_MODES}"""
_CHROMATIC = "I i i7 iio iiø7 bII bIIM7 iv iv7 v It6 Fr43 Ger65"
_BORROWED_BY_MAJOR = "bIII bIIIM7 bVI bVIM7 bVII bVII7"
# The degrees that a chord may be applied to, the likeliest first.
_TARGETS = {False: ("V", "ii", "vi", "IV", "iii"), True: ("V", "iv", "III", "VI", "VII")}
_REMOTE_TARGETS = {False: ("iv", "bII", "bIII", "bVI", "bVII"), True: ("v", "bII", "ii")}
_APPLIED = "V V7 V9 Vb9 V#9 V+ V+7 viio viio7 viiø7"
_APPLIED_SIXTHS = "It6 Fr43 Ger65"
_DOMINANTS = (
    Quality.MAJOR,
    Quality.DOMINANT_SEVENTH,
    Quality.DOMINANT_NINTH,
    Quality.DOMINANT_MINOR_NINTH,
)


@lru_cache(maxsize=16384)
def interpret(chord: Chord, key: Key, following: Chord | None = None) -> Numeral:
    """The numeral of a chord, which keeps its pitch classes and its bass.

    >>> from chordwise.theory.figures import write_figure
    >>> c_major, g_major = Chord(0, Quality.MAJOR, 2), Chord(1, Quality.MAJOR)
    >>> write_figure(interpret(c_major, Key(0), following=g_major))
    'Cad64'
    >>> write_figure(interpret(Chord(-4, Quality.DOMINANT_SEVENTH), Key(0), following=g_major))
    'Ger65'
    """
    if following and (cadential := _cadential(chord, key, following)):
        return cadential
    readings = _readings(chord, key)
    own = bool(readings) and is_diatonic(readings[0].chord, key)
    in_sequence = following is not None and following.quality is Quality.MAJOR_SEVENTH
    if following and not (own and (in_sequence or _needs_no_target(readings[0]))):
        for reading in readings:
            if _resolves(reading, following):
                return reading
    if own:
        return readings[0]
    near = [reading for reading in readings if _is_near(reading)]
    if near:
        return next((reading for reading in near if reading.chord == chord), near[0])
    root = nearest_spelling(pitch_class(chord.root), centre=key.tonic + 0.5)
    return Numeral(key, replace(chord, root=root))


def usual_numerals(key: Key) -> list[Numeral]:
    """Every numeral that `interpret` can give a chord, in one of its inversions."""
    by_sound = _vocabulary(key.minor).values()
    return [numeral.transposed(key.tonic) for numerals in by_sound for numeral in numerals]


def is_diatonic(chord: Chord, key: Key) -> bool:
    """Whether a chord, as spelled, is one of the key's own, with any form of the minor scale."""
    return (chord.root - key.tonic, chord.quality) in _own_chords(key.minor)


@lru_cache(maxsize=4096)
def _readings(chord: Chord, key: Key) -> tuple[Numeral, ...]:
    """Every numeral of the vocabulary with the chord's sound and bass, the likeliest first."""
    return tuple(
        replace(reading, chord=position).transposed(key.tonic)
        for reading in _vocabulary(key.minor).get(chord.transposed(-key.tonic).pitch_classes, ())
        for position in _positions(reading.chord, chord.bass - key.tonic)
    )


def _numerals(figures: str, minor: bool) -> list[Numeral]:
    """Figures read on the tonic C, without any that mean nothing in this mode."""
    skipped = "Vb9" if minor else "V#9"
    return [parse_figure(text, Key(0, minor)) for text in figures.split() if text != skipped]


@lru_cache(maxsize=2)
def _own_chords(minor: bool) -> tuple[tuple[int, Quality], ...]:
    numerals = _numerals(_OF_MINOR if minor else _OF_MAJOR, minor)
    return tuple((numeral.chord.root, numeral.chord.quality) for numeral in numerals)


@lru_cache(maxsize=1024)
def _target(degree: str, key: Key) -> Key:
    chord = parse_figure(degree, key).chord
    return Key(chord.root, chord.quality is Quality.MINOR)


@lru_cache(maxsize=2)
def _vocabulary(minor: bool) -> dict[frozenset[int], list[Numeral]]:
    """The readings of each set of pitch classes on the tonic C, the likeliest first."""
    key = Key(0, minor)
    numerals = [Numeral(key, Chord(*chord)) for chord in _own_chords(minor)]
    numerals += _numerals(_CHROMATIC if minor else f"{_CHROMATIC} {_BORROWED_BY_MAJOR}", minor)
    for figures in (_APPLIED, _APPLIED_SIXTHS):
        for degree in _TARGETS[minor] + _REMOTE_TARGETS[minor]:
            target = _target(degree, key)
            # The plain dominant of a remote degree is a borrowed chord: bVII rather than V/bIII.
            needed = figures if degree in _TARGETS[minor] else figures.removeprefix("V ")
            numerals += [
                Numeral(key, numeral.chord.transposed(target.tonic), target)
                for numeral in _numerals(needed, target.minor)
            ]
    vocabulary: dict[frozenset[int], list[Numeral]] = {}
    for numeral in numerals:
        vocabulary.setdefault(numeral.chord.pitch_classes, []).append(numeral)
    return vocabulary


def _positions(chord: Chord, bass: int) -> Iterator[Chord]:
    """The inversion of a chord that has this bass, if there is one."""
    for inversion in chord.quality.inversions:
        if pitch_class(chord.tones[inversion]) == pitch_class(bass):
            yield replace(chord, inversion=inversion)


def _cadential(chord: Chord, key: Key, following: Chord) -> Numeral | None:
    """A six-four that turns into the dominant over the same note."""
    if following.quality not in _DOMINANTS or (following.root - chord.bass) % 12:
        return None
    for target in (None, *(_target(degree, key) for degree in _TARGETS[key.minor])):
        six_four = cadential_six_four(target or key)
        same = (six_four.root - chord.root) % 12 == 0 and replace(chord, root=six_four.root)
        dominant = replace(following, root=six_four.bass)
        if same == six_four and not (target and is_diatonic(dominant, key)):
            return Numeral(key, six_four, target, cadential=True)
    return None


def _needs_no_target(numeral: Numeral) -> bool:
    """Whether a chord of the key stays so even where it acts as another chord's dominant."""
    return not (numeral.key.minor and numeral.chord.quality is Quality.DOMINANT_SEVENTH) and (
        numeral.chord.quality is not Quality.DIMINISHED_SEVENTH
    )


def _resolves(numeral: Numeral, following: Chord) -> bool:
    """Whether a dominant goes to its tonic, or an augmented sixth to its dominant."""
    goal = numeral.tonicised or numeral.key
    if numeral.chord.quality.is_augmented_sixth:
        return pitch_class(following.bass) == pitch_class(goal.tonic + 1)
    if numeral.chord.root - goal.tonic not in (1, 5):
        return False
    six_four = following.inversion == 2 and following.quality in (Quality.MAJOR, Quality.MINOR)
    if six_four and pitch_class(following.root) == pitch_class(numeral.key.tonic):
        return goal.tonic == numeral.key.tonic + 1
    third = following.quality.intervals[1]
    fits_mode = numeral.tonicised is None or _is_near(numeral) or (third < 0) == goal.minor
    return pitch_class(following.root) == pitch_class(goal.tonic) and fits_mode


def _is_near(numeral: Numeral) -> bool:
    """Whether a reading is plausible without a resolution to confirm it."""
    key, target = numeral.key, numeral.tonicised
    return target is None or any(_target(degree, key) == target for degree in _TARGETS[key.minor])
