"""The progressions of each kind of song, and how bands play them.

A phrase has a word for each bar, which commas divide evenly. A chord is a degree of the major scale
in capitals, then its suffix, and after a slash the degree of its bass: in C, ``bVII`` is B flat,
``IIm7`` is Dm7 and ``IV/5`` is F/G.
"""

from dataclasses import dataclass

from chordwise.training.songs.chart import BLUES, DORIAN, MAJOR, MINOR, MIXOLYDIAN, Mode


@dataclass(frozen=True, slots=True)
class Genre:
    """Lists are texts, in which an item is as likely as it is frequent; phrases end with a ``|``.

    A song is made of `phrases` and of random walks over `chords`. It may end with one of `closes`,
    or with one of `approaches` and then the `tonic`. `colour` names tables of richer chords.
    """

    weight: float
    mode: Mode
    tonic: str
    phrases: str
    closes: str
    approaches: str
    chords: str
    textures: str
    metres: str = "4/4 " * 14 + "3/4 3/4 6/8 6/8 12/8 2/4 2/2"
    colour: str = "plain"


_POP = (
    "block block block stack stack ballad ballad arpeggio arpeggio broken open band band band "
    "strum strum pick alternating offbeat choir"
)
_ROCK = "block block stack band band band strum strum power power pick arpeggio ballad alternating"
_FOLK = (
    "block block stack oompah oompah oompah alternating alternating strum strum pick broken open "
    "choir arpeggio stride walking"
)
_JAZZ = (
    "walking walking walking walking alternating alternating block block stack stride stride bossa "
    "bossa choir ballad arpeggio"
)
_BLUES = "walking walking boogie boogie boogie shuffle shuffle block stack band stride alternating"
_FOLK_METRES = "4/4 4/4 4/4 4/4 3/4 3/4 3/4 2/4 2/4 2/2 6/8 6/8"
_JAZZ_METRES = "4/4 " * 16 + "2/2 2/2 3/4 3/4 5/4"
_BLUES_METRES = "4/4 4/4 4/4 4/4 12/8"

GENRES = {
    "pop": Genre(
        15, MAJOR, "I",
        """I V VIm IV | I VIm IV V | I VIm IIm V | VIm IV I V | I IV VIm V | I IV V IV |
        I V IV V | I IIIm IV V | IV V IIIm VIm | IV I V VIm | I IV I V | I IIm IV I | I V IIm IV |
        I IIIm VIm IV | I,V VIm,IV I,V IV | I,VIm IV,V I,VIm IV,V | I VIm V I | IIm IV I V |
        I I IV IV | VIm V IV V | I V VIm IIIm IV I IV V | I IV IIm V | I III IV IVm | I II IV I |
        I I7 IV IVm | I bVII IV I | I III7 VIm IV | I VIm II7 V | I V bVII IV | I IV bVII IV |
        I I VIm VIm IV IV V V""",
        """IV V I I | IIm V I I | VIm IV V I | I IV V I | IV IVm I I | bVI bVII I I | I V IV I |
        I,VIm IV,V I I | IIm7 V7 I I | I bVII IV I | IV V Isus4 I | VIm IIm V7 I""",
        "V V V7 IV IV IV/5 Vsus4,V V7sus4,V7 IVm bVII IV,V IIm7,V7",
        "I I I IV IV IV V V V VIm VIm VIm IIm IIm IIIm V/7 I/3",
        _POP, colour="plain plain plain plain pop pop sevenths",
    ),
    "ballad": Genre(
        13, MAJOR, "I",
        """I V/7 VIm I/5 IV I/3 IIm7 V | I I/7 VIm VIm/5 | I,V/7 VIm,VIm/5 IV,I/3 IIm7,V7 |
        I Imaj7 I7 IV | I Iaug I6 I7 IV IVm I V7 | I IV/1 V/1 I | I IV/1 I V/1 | I II/1 IV/1 I |
        I IIm/1 I IVm/1 | I I/3 IV V | I I/7 I/b7 IV/6 IVm/b6 I/5 II7/#4 V7 | IV V/4 IIIm7 VIm |
        I #Idim7 IIm7 V7 | IV #IVdim7 I/5 VI7 | I III7 VIm I7 IV IVm6 I/5 V7 |
        Imaj7 IVmaj7 Imaj7 IVmaj7 | VIm VIm(maj7) VIm7 VIm6 IVmaj7 I/3 IIm7 V7sus4 |
        I IV V V7sus4,V7 | I VIm7 IVmaj7 IV/5 | Iadd9 V/7 VIm7 IVadd9 | Isus2 Vsus4 VIm7 IVsus2 |
        Isus4,I Isus2,I IV Vsus4,V | I IIm7 I/3 IV | I III7/#5 VIm II7/#4 |
        I VIIm7b5,III7 VIm Vm7,I7 IV I/3 IIm7 V7 | I,V/7 IV/6,I/5 IV,I/3 IIm,V |
        I V,#Vdim VIm IV | I bVII/1 IV/1 I | I VI7/#1 IIm V7/7 | IV IVm I/3 VIm | I IV/6 V/7 I |
        I V7/2 I/3 IV | I I7/3 IV IIm/4 | I IIIm/7 VIm IV | IIm IIm/1 V/7 V7 | I V7/4 I/3 IVm6 |
        I VIIdim/2 I/3 IV | I IVmaj7/1 Imaj7 IIm7/1 | I IIIm/5 IV IIdim/4 | I Vaug I IV""",
        """IV IV/5 I I | IIm7 V7sus4,V7 I I | IV IVm I I | IV I/5,V7 I I | IIm7 IV/5 I I |
        IV Vsus4,V I I | IV,I/3 IIm7,V7 IV/1 I | II7 V7 I I | bVImaj7 bVII I I | IV V11 I I""",
        "V7 V IV/5 IV/5 Vsus4,V V7sus4,V7 V7sus4 IVm IVm6 IV/1 I/5,V7 V11",
        "I I IV IV V VIm VIm IIm7 IIIm7 V/7 I/3 I/5 IV/6 IV/5 IV/1 VIm/5 IIm/4 IVmaj7 Vsus4 IVm",
        _POP, colour="plain plain plain pop",
    ),
    "folk": Genre(
        11, MAJOR, "I",
        """I I IV I | I IV I V | I I V V | I I I V7 | I IV V I | I V7 V7 I | IV I V7 I |
        IV IV I I | I I7 IV IV I I V7 V7 | I I IV IV V7 V7 I I | I IV,I V,I V | I,IV I I,V7 I |
        I VIm IIm V7 | I I II7 V7 | I I V7 V7 V7 V7 I I | I III7 IV I | I,V I,IV I,VIm IIm,V |
        I V I V | I I VI7 VI7 II7 V7 I I | I I I I IV IV I I | I IIm V7 I | V V I I |
        I IIIm IV I""",
        "I IV V7 I | IV I V7 I | IV V7 I I | I V7 I I | I IV I,V7 I | IIm V7 I I | I,IV I IV,V I",
        "V7 V7 V V IV IV,V7 I,V7",
        "I I I I IV IV IV V V V7 V7 VIm IIm",
        _FOLK, _FOLK_METRES,
    ),
    "minor": Genre(
        11, MINOR, "Im",
        """Im bVI bIII bVII | Im bVII bVI bVII | Im bVII bVI V | Im IVm V7 Im | Im IVm Im V7 |
        Im bVI bVII Im | Im IVm bVII bIII | Im Vm bVI bVII | Im bIII bVII IVm | Im Im IVm Vm |
        Im bVI IVm V | Im bIII IV bVI | Im Im(maj7) Im7 Im6 | Im Im/7 Im/b7 Im/6 bVI IVm V7 V7 |
        Im Im/b7 bVI V7 | Im V7 V7 Im | Im I7 IVm V7 | Im IVm bVII bIII bVI IIdim V7 Im |
        Im V/7 bVII IV/6 bVI Im/5 IVm V7 | bVI bVII Im Im | Im,bVII bVI,V Im,bVII bVI,V7 |
        Im IVm/1 bVII/1 Im | Im bVI/1 Im Vsus4,V | Im Im/b3 IVm V7 | Im bVII/2 bIII IVm |
        Im Im bVI bVI IVm IVm V7 V7 | IVm Im V7 Im | Im bII Im bVII | Im VIIdim7 Im IVm6""",
        """IVm V7 Im Im | bVI bVII Im Im | bVI V7 Im Im | IVm Im V7 Im | IIm7b5 V7 Im Im |
        Im IVm Vm Im | bVI Vsus4,V Im Im | IVm Im/5,V7 Im Im | Im bVI bVII Im""",
        "V7 V7 V bVII bVII Vm IVm Vsus4,V V7sus4,V7 bVI,bVII",
        "Im Im Im IVm IVm bVI bVI bVII bVII bIII bIII Vm V V7",
        f"{_POP} oompah oompah power power", colour="plain plain plain plain pop sevenths",
    ),
    "mixolydian": Genre(
        7, MIXOLYDIAN, "I",
        """I bVII IV I | I bVII IV I | I I bVII IV | I bVII I bVII | I IV bVII IV | I Vm IV I |
        I,bVII IV,I I,bVII IV,I | I I bVII I | I Vm bVII IV | I bVII IV IV | I bVII,IV I bVII,IV |
        I bVII/1 IV/1 I | I bVII IV/6 I | I IIm bVII I | I7 bVII IV I7 | I I bVII bVII IV IV I I |
        I VIm V I bVII IV I I | I IV V I bVII IV I I | I Vm I Vm""",
        "bVII IV I I | I bVII IV I | IV bVII I I | I Vm bVII I | I I bVII I",
        "bVII bVII IV IV bVII,IV Vm",
        "I I I bVII bVII bVII IV IV Vm IIm",
        _ROCK, colour="plain plain plain plain pop",
    ),
    "rock": Genre(
        3, MAJOR, "I",
        """I bIII IV I | I IV V IV | I bVI bVII I | I V bVII IV | I I bIII IV |
        I,IV V,IV I,IV V,IV | I bVII bVI bVII | I IV I V | I V VIm IV | I I IV V |
        I bIII bVII IV | I II IV I""",
        "bVI bVII I I | V IV I I | bIII IV I I | bVII IV I I",
        "IV V bVII", "I I I IV IV V V bVII bIII VIm",
        f"{_ROCK} power power power shuffle",
    ),
    "dorian": Genre(
        5, DORIAN, "Im",
        """Im IV Im IV | Im7 IV7 Im7 IV7 | Im bIII IV Im | Im bVII IV Im | Im IIm bIII IIm |
        Im7 IIm7 Im7 IIm7 | Im Im IV IV | Im bIII bVII IV | Im7,IV7 Im7,IV7 Im7,IV7 Im7 |
        Im bVII Im IV | Im Vm IV Im | Im7 Im7 IV9 IV9 | Im IV/1 Im IV/1 |
        Im Im bVII bVII Im IV bVII Im""",
        "Im IV bVII Im | bIII IV Im Im | Im bVII IV Im | IV bVII Im Im",
        "IV IV bVII IV7 IIm",
        "Im Im Im IV IV IV bVII bVII bIII Vm IIm",
        f"{_ROCK} bossa walking", colour="plain plain plain sevenths",
    ),
    "jazz": Genre(
        14, MAJOR, "Imaj7",
        """IIm7 V7 Imaj7 Imaj7 | Imaj7 VIm7 IIm7 V7 | Imaj7 VI7 IIm7 V7 | IIIm7 VI7 IIm7 V7 |
        Imaj7,VIm7 IIm7,V7 IIIm7,VI7 IIm7,V7 | Imaj7 IVmaj7 IIm7 V7 | IIm7 V7 Imaj7 VI7 |
        I6,VI7 IIm7,V7 I6,VI7 IIm7,V7 I7 IV7,#IVdim7 I6/5,V7 I6 |
        III7 III7 VI7 VI7 II7 II7 V7 V7 | Imaj7 Imaj7 II7 II7 IIm7 V7 Imaj7 V7 |
        Imaj7 Vm7,I7 IVmaj7 IVm7,bVII7 | IIm7 bII7 Imaj7 I6 |
        Imaj7 #Idim7 IIm7 #IIdim7 IIIm7 VI7 IIm7 V7 | IIIm7 bIIIdim7 IIm7 V7 |
        Imaj7 IIm7 IIIm7 IVmaj7 | Imaj7 VIIm7b5,III7 VIm7 II7 | Imaj7 IIIm7b5,VI7 IIm7 V7 |
        IVmaj7 IVm6 IIIm7 VI7 | VIm7 IIm7 V7 Imaj7 | #IVm7b5 IVm7 IIIm7 VI7 |
        Imaj7 bIII7 bVImaj7 bII7 | Imaj7 IV7 IIIm7 VI7 |
        Imaj7 Imaj7 II7 II7 IIm7 bII7 Imaj7 bII7 | IIm7 IIm(maj7) IIm7 V7 | Imaj7 Imaj7#5 I6 I7 |
        Imaj7 IVmaj7 VIIm7b5 IIIm7 VIm7 IIm7 V7 Imaj7 | I6 III7 VI7 IIm7 |
        IIm7 V7sus4,V7 Imaj7 I6""",
        """IIm7 V7 Imaj7 Imaj7 | IIm7 V7 I6 I6 | IIIm7,VI7 IIm7,V7 I6 I6 | IIm7 bII7 Imaj7 Imaj7 |
        IVm7 bVII7 Imaj7 Imaj7 | VIm7 IIm7 V7 Imaj7 | IIm7b5 V7 Imaj7 Imaj7 | II7 IIm7,V7 I6 I6""",
        "V7 V7 IIm7,V7 IIm7,V7 bII7 V7sus4",
        "Imaj7 Imaj7 I6 IIm7 IIm7 IIIm7 IVmaj7 V7 V7 VIm7 VI7 II7",
        _JAZZ, _JAZZ_METRES, "plain plain plain jazz jazz altered altered",
    ),
    "minor jazz": Genre(
        5, MINOR, "Im7",
        """IIm7b5 V7 Im7 Im7 | Im7 IVm7 IIm7b5 V7 |
        IVm7 bVII7 bIIImaj7 bVImaj7 IIm7b5 V7 Im7 Im7 | Im7 Im7 IVm7 IVm7 IIm7b5 V7 Im7 Im7 |
        Im6 VIm7b5 IIm7b5 V7 | Im7 bVI7 V7 Im7 | Im Im(maj7) Im7 Im6 | Im7 Vm7b5,I7 IVm7 V7 |
        Im7 bVII7 bVImaj7 V7 | Im6 IVm6 V7 Im6 | Im7 bIIImaj7#5 IVm7 V7 |
        Im(maj7) IIm7b5,V7 Im6 bII7 | Im7 bIImaj7 Im7 V7""",
        "IIm7b5 V7 Im7 Im7 | IIm7b5 V7 Im6 Im6 | bVI7 V7 Im7 Im7 | IIm7b5 V7 Im Im(maj7)",
        "V7 V7 IIm7b5,V7 bII7",
        "Im7 Im7 Im6 IVm7 IVm7 V7 V7 IIm7b5 bVImaj7 bIIImaj7 bVII7",
        _JAZZ, _JAZZ_METRES, "plain plain jazz altered altered",
    ),
    "blues": Genre(
        8, BLUES, "I7",
        """I7 I7 I7 I7 IV7 IV7 I7 I7 V7 IV7 I7 I7 | I7 IV7 I7 I7 IV7 IV7 I7 I7 V7 IV7 I7 V7 |
        I7 I7 I7 I7 IV7 IV7 I7 I7 V7 IV7 I7 V7 | I7 IV7 I7 I7 IV7 IV7 I7 I7 V7 IV7 I7 I7 |
        I7 I7 I7 I7 IV7 IV7 I7 I7 V7 V7 I7 I7 | I I I I7 IV IV I I V7 IV I I |
        I I I I IV IV I I V IV I V | I7 IV7 I7 I7 IV7 IV7 I7 I7 V7 IV7 I7,IV7 I7,V7 |
        I7 V7 IV7 IV7 I7 V7 I7,IV7 I7,V7 | I7 I7 IV7 IV7 I7 V7 I7 I7 | I7 IV7 I7 I7 V7 IV7 I7 I7 |
        I6 I6 I6 I7 IV7 IV7 I6 I6 V7 V7 I6 I6 |
        I7 I7 I7 I7 I7 I7 I7 I7 IV7 IV7 I7 I7 V7 IV7 I7 I7 | I7 I7 IV7 #IVdim7 I7 V7 I7 V7 |
        I7 IV7 I7 V7 IV7 I7""",
        "", "", "", _BLUES, _BLUES_METRES, "plain plain plain plain blues",
    ),
    "jazz blues": Genre(
        2.5, BLUES, "I7",
        """I7 IV7 I7 Vm7,I7 IV7 #IVdim7 I7 VI7 IIm7 V7 I7,VI7 IIm7,V7 |
        I7 IV7 I7 I7 IV7 IV7 I7 IIIm7,VI7 IIm7 V7 I7 V7 |
        I7 IV7 I7 I7 IV7 IV7 I7 VI7 II7 V7 I7 I7 |
        I7 IV7 I7 I7 IV7 #IVdim7 I7 IIIm7b5,VI7 IIm7 V7 I7 I7""",
        "", "", "", f"{_JAZZ} walking walking", "4/4", "plain blues jazz altered",
    ),
    "minor blues": Genre(
        2, MINOR, "Im7",
        """Im7 Im7 Im7 Im7 IVm7 IVm7 Im7 Im7 bVI7 V7 Im7 Im7 |
        Im Im Im Im IVm IVm Im Im V7 IVm Im Im |
        Im7 IVm7 Im7 Im7 IVm7 IVm7 Im7 Im7 Vm7 IVm7 Im7 Im7 |
        Im7 IVm7 Im7 I7 IVm7 IVm7 Im7 Im7 IIm7b5 V7 Im7 V7""",
        "", "", "", "walking walking band block stack alternating strum", _BLUES_METRES,
        "plain plain jazz",
    ),
}  # fmt: skip

TUNES = {
    "folk": 8,
    "pop": 1,
    "minor": 2.5,
    "mixolydian": 1.3,
    "dorian": 1.7,
}
"""The genres of bare melodies, with their weights."""

COLOURS = {
    "plain": {},
    "pop": {
        "": "add9 add9 add9 sus2 sus2 maj7 maj7 6 maj9",
        "m": "m7 m7 m7 m(add9) m(add9) m9",
        "m7": "m9 m11",
        "maj7": "maj9",
        "7": "9 7sus4",
        "dominant": "sus4 sus4 7 7 7sus4 add9 6 11",
    },
    "sevenths": {"": "maj7", "m": "m7", "dim": "m7b5", "dominant": "7"},
    "blues": {"7": "9 9 9 13 13 7#9", "6": "69"},
    "jazz": {
        "maj7": "maj9 maj9 maj9 6 69 maj7#11",
        "6": "69",
        "m7": "m9 m9 m11",
        "7": "9 9 13 13",
        "resolving": "9 9 13 13 7b9 7b9 7#5 7#9",
    },
    "altered": {
        "maj7": "maj9 69 maj7#11 maj7#11 maj7#5",
        "6": "69",
        "m7": "m9 m11",
        "7": "9#11 7#11 7b5 13",
        "resolving": "7b5 7#5 7b9 7#9 7#11 7b13 9#5 9#11 13b9 7#5b9 7#5#9 7b5b9 11",
    },
}
"""What may stand for a suffix, for a major triad on V, or for a seventh that falls by a fifth."""
