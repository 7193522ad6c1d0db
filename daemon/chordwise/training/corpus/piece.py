"""A score with a musician's analysis, and where such pairs come from."""

from collections.abc import Iterable
from dataclasses import dataclass

from chordwise.score import Score
from chordwise.theory.chord import Chord, Quality, chord_of_tones, over_bass
from chordwise.theory.numeral import Numeral
from chordwise.theory.pitch import pitch_class


@dataclass(frozen=True, slots=True)
class Source:
    """A public corpus, at the version whose layout we read."""

    folder: str
    repository: str
    version: str
    licence: str
    credit: str


@dataclass(frozen=True, slots=True)
class Harmony:
    """A label that holds from its tick until the next; None where it is missing or unusable."""

    onset: int
    numeral: Numeral | None
    cadence: str = ""
    phrase_end: bool = False


@dataclass(frozen=True, eq=False)
class Piece:
    """`collection` is AN, DLC, chorales or songs; `school` is a group of like-minded analysts."""

    name: str
    collection: str
    split: str
    score: Score
    harmonies: tuple[Harmony, ...]
    school: str = ""
    has_cadences: bool = False
    has_phrases: bool = False


def identify_chord(tones: Iterable[int], bass: int, root: int) -> Chord | None:
    """The chord with these spelled tones, or None if it is outside our vocabulary.

    Spelling decides first, since analysts agree on no root for an augmented sixth. Failing that the
    sound above the analyst's root does, and a seventh chord may lack its fifth.
    """
    spelled = set(tones)
    found = chord_of_tones(spelled)
    if found is None:
        sound = set(map(pitch_class, spelled))
        if len(sound) == 3 and pitch_class(root + 1) not in sound:
            completed = sound | {pitch_class(root + 1)}
        else:
            completed = sound
        chords = (Chord(root, quality) for quality in Quality)
        found = next((chord for chord in chords if chord.pitch_classes in (sound, completed)), None)
    return found and over_bass(found, bass)
