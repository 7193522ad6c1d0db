"""Short songs, which are model-written and model-labelled.

Their writer neither read nor ran the analyser, and no musician has checked them. `staves` are for
`make_score`, top first. `answer` holds SYMBOL@ONSET in quarter notes, with `|` between equally
right names. `key` is in lower case for minor. `symbols` are the user's own, on a lead sheet.
"""

from typing import NamedTuple


class Song(NamedTuple):
    name: str
    staves: tuple[str, ...]
    key: str
    answer: str
    metre: tuple[int, int] = (4, 4)
    signature: int = 0
    mode: str = ""
    symbols: str = ""


SONGS = (
    # Pop and ballads
    Song(
        "pop loop in block chords",
        (
            "F#5:1 F#5:1/2 E5 D5:1 A4 | C#5 E5 E5:2 | D5:1 D5:1/2 C#5 B4:1 F#4 | G4 B4 B4:2 | D5:4",
            "D4+F#4+A4:1 " * 4
            + "C#4+E4+A4 " * 4
            + "D4+F#4+B4 " * 4
            + "D4+G4+B4 " * 4
            + "D4+F#4+A4:4",
            "D2:4 A2 B2 G2 D2",
        ),
        "D",
        "D@0 A@4 Bm@8 G@12 D@16",
        signature=2,
    ),
    Song(
        "doo-wop arpeggios",
        (
            "G4:2 Bb4:1 G4 | Eb5:3 C5:1 | C5:3/2 Bb4:1/2 Ab4:1 C5 | Bb4:2 F4 | Eb4:4",
            "Eb3:1/2 G3 Bb3 G3 " * 2
            + "C3 Eb3 G3 Eb3 " * 2
            + "Ab2 C3 Eb3 C3 " * 2
            + "Bb2 D3 F3 D3 " * 2
            + "Eb3+G3+Bb3:4",
        ),
        "Eb",
        "Eb@0 Cm@4 Ab@8 Bb@12 Eb@16",
        signature=-3,
    ),
    Song(
        "descending slash bass",
        (
            "C#5:1 E5 E5 B4 | A4 C#5 C#5:2 | D5:1 F#5 E5 C#5 | D5:2 B4 | A4:4",
            "C#4+E4+A4:2 B3+E4+G#4 C#4+F#4+A4 C#4+E4+A4 D4+F#4+A4 C#4+E4+A4 D4+F#4+A4 D4+E4+G#4 "
            "C#4+E4+A4:4",
            "A2:2 G#2 F#2 E2 D2 C#2 B1 E2 A1:4",
        ),
        "A",
        "A@0 E/G#@2 F#m@4 A/E@6 D@8 A/C#@10 Bm7@12 E7@14 A@16",
        signature=3,
    ),
    Song(
        "suspensions resolved",
        (
            "B4:2 D5 | E5:3/2 D5:1/2 C5:2 | D5:4 | A4:2 D5 | B4:1 G4 B4:2 | C5:2 E5 | "
            "D5:2 A4 | G4:4",
            "B3+D4+G4:4 C4+E4+G4 A3+D4+G4 A3+D4+F#4 B3+E4+G4 C4+E4+G4 A3+C4+G4:2 A3+C4+F#4 "
            "B3+D4+G4:4",
            "G2:4 C3 D3 D3 E2 A2 D2:2 D2 G2:4",
        ),
        "G",
        "G@0 C@4 Dsus4@8 D@12 Em@16 Am7@20 D7sus4@24 D7@26 G@28",
        signature=1,
    ),
    Song(
        "borrowed iv",
        (
            "A4:1 C5 F5:2 | Eb5:3 C5:1 | D5:2 F5:1 D5 | Db5:3 Bb4:1 | A4:4",
            "A3+C4+F4:2 " * 2
            + "A3+C4+Eb4 " * 2
            + "Bb3+D4+F4 " * 2
            + "Bb3+Db4+F4 " * 2
            + "A3+C4+F4:4",
            "F2:3 F2:1 F2:3 F2:1 Bb2:3 Bb2:1 Bb2:3 Bb2:1 F2:4",
        ),
        "F",
        "F@0 F7@4 Bb@8 Bbm@12 F@16",
        signature=-1,
    ),
    Song(
        "secondary dominants",
        (
            "E5:2 G5:1 E5 | D5:2 B4 | C5:1 B4:1/2 C5 E5:2 | E5:2 G5 | F5:1 E5:1/2 F5 A5:2 | "
            "F#5:2 D5 | F5:1 D5 B4 D5 | C5:4",
            "E4+G4+C5:4 D4+G#4+B4 E4+A4+C5 E4+G4+Bb4 F4+A4+C5 F#4+A4+C5 F4+G4+B4 E4+G4+C5",
            "C3:4 E2 A2 C3 F2 D2 G2 C2",
        ),
        "C",
        "C@0 E7@4 Am@8 C7@12 F@16 D7@20 G7@24 C@28",
    ),
    Song(
        "add9 piano ballad",
        (
            "F5:2 Ab5:1 F5 | Db5:3 Bb4:1 | Db5:2 F5 | Eb5:2 Bb4 | Db5:4",
            "Eb4+F4+Ab4:2 " * 2
            + "Ab3+Bb3+Db4 " * 2
            + "Ab3+Db4+F4 " * 2
            + "Bb3+Db4+Gb4 " * 2
            + "Ab3+Db4+F4:4",
            "Db2+Db3:4 Gb1+Gb2 Bb1+Bb2 Ab1+Ab2 Db2+Db3",
        ),
        "Db",
        "Dbadd9@0 Gbadd9@4 Bbm7@8 Gb/Ab|Ab11@12 Db@16",
        signature=-5,
    ),
    Song(
        "pushed pop piano",
        (
            "G#4:1 B4 B4:3/2 F#4:1/2 | ~F#4:2 B4 | C#5:1 B4:1/2 C#5 E5:3/2 C#5:1/2 | "
            "~C#5:2 A4 | G#4:4",
            "B3+E4+G#4:2 B3+E4+G#4:3/2 B3+D#4+F#4:1/2 | ~B3+~D#4+~F#4:2 B3+D#4+F#4 | "
            "C#4+E4+G#4:2 C#4+E4+G#4:3/2 C#4+E4+A4:1/2 | ~C#4+~E4+~A4:2 C#4+E4+A4 | B3+E4+G#4:4",
            "E2:2 E2:3/2 B1:1/2 | ~B1:2 B1 | C#2:2 C#2:3/2 A1:1/2 | ~A1:2 A1 | E2:4",
        ),
        "E",
        "E@0 B@7/2 C#m@8 A@23/2 E@16",
        signature=4,
    ),
    Song(
        "gospel passing diminished",
        (
            "C5:2 Eb5 | Eb5:2 C5 | Db5:2 F5 | F5:2 D5 | Eb5:2 C5 | D5:2 Db5 | C5:4",
            "C4+Eb4+Ab4:4 C4+Eb4+Gb4 Db4+F4+Ab4 Cb4+F4+Ab4 C4+Eb4+Ab4 D4+F4+Ab4:2 Db4+G4+Bb4 "
            "C4+Eb4+Ab4:4",
            "Ab2:4 Ab2 Db2 D2 Eb2 Bb1:2 Eb2 Ab1:4",
        ),
        "Ab",
        "Ab@0 Ab7@4 Db@8 Ddim7@12 Ab/Eb@16 Bb7@20 Eb7@22 Ab@24",
        signature=-4,
    ),
    # Minor keys
    Song(
        "Andalusian cadence",
        (
            "D5:1 F5 A5:2 | G5:3/2 F5:1/2 E5:2 | F5:3/2 E5:1/2 D5:2 | C#5:2 E5 | D5:4",
            "D3:1/2 A3 D4 F4 D4 A3 D4 A3 | C3 G3 C4 E4 C4 G3 C4 G3 | Bb2 F3 Bb3 D4 Bb3 F3 Bb3 F3 | "
            "A2 E3 A3 C#4 A3 E3 A3 E3 | D3+A3+F4:4",
        ),
        "d",
        "Dm@0 C@4 Bb@8 A@12 Dm@16",
        signature=-1,
    ),
    Song(
        "minor pop loop",
        (
            "C#5:1 C#5:1/2 B4 A4:1 F#4 | A4:2 F#4 | E5:1 C#5 C#5:1/2 B4 A4:1 | B4:2 G#4 | " * 2
            + "F#4:4",
            (
                "C#4+F#4+A4:3/2 C#4+F#4+A4 C#4+F#4+A4:1 D4+F#4+A4:3/2 D4+F#4+A4 D4+F#4+A4:1 "
                "C#4+E4+A4:3/2 C#4+E4+A4 C#4+E4+A4:1 B3+E4+G#4:3/2 B3+E4+G#4 B3+E4+G#4:1 "
            )
            * 2
            + "C#4+F#4+A4:4",
            ("F#2:1 " * 4 + "D2 " * 4 + "A2 " * 4 + "E2 " * 4) * 2 + "F#2:4",
        ),
        "f#",
        "F#m@0 D@4 A@8 E@12 F#m@16 D@20 A@24 E@28 F#m@32",
        signature=3,
    ),
    Song(
        "minor line cliche",
        (
            "G5:2 Eb5 | G5:3 Eb5:1 | G5:2 Eb5 | C5:2 Eb5 | F5:2 C5 | D5:2 B4 | C5:4",
            "Eb4+G4+C5:4 Eb4+G4+B4 Eb4+G4+Bb4 Eb4+G4+A4 C4+F4+Ab4 B3+F4+G4 C4+Eb4+G4",
            "C3:4 C3 C3 C3 F2 G2 C2",
        ),
        "c",
        "Cm@0 Cm(maj7)@4 Cm7@8 Cm6@12 Fm@16 G7@20 Cm@24",
        signature=-3,
    ),
    Song(
        "reggae offbeats",
        (
            "F#5:1 D5 B4:2 | G5:1 E5 B4:2 | D5:1 F#5:1/2 E5 D5:2 | C#5:2 A#4 | B4:4",
            "r:1/2 D4+F#4+B4 " * 4
            + "r E4+G4+B4 " * 4
            + "r D4+F#4+B4 " * 4
            + "r C#4+F#4+A#4 " * 4
            + "D4+F#4+B4:4",
            "B1:3/2 B1:1/2 D2:1 F#2 | E2:3/2 E2:1/2 G2:1 E2 | B1:3/2 B1:1/2 D2:1 B1 | "
            "F#2:3/2 F#2:1/2 C#2:1 F#2 | B1:4",
        ),
        "b",
        "Bm@0 Em@4 Bm@8 F#@12 Bm@16",
        signature=2,
    ),
    # Rock and modes
    Song(
        "bVII IV I rock",
        (
            "C#5:1 E5 E5:1/2 D5 C#5:1 | B4:2 A4 | " * 3 + "A4:4",
            ("A3+C#4+E4:1 " * 4 + "G3+B3+D4 " * 2 + "F#3+A3+D4 " * 2) * 3 + "A3+C#4+E4:4",
            ("A2:1/2 " * 8 + "G2 " * 4 + "D2 " * 4) * 3 + "A2:4",
        ),
        "A",
        "A@0 G@4 D@6 A@8 G@12 D@14 A@16 G@20 D@22 A@24",
        signature=3,
        mode="mixolydian",
    ),
    Song(
        "minor power chords",
        (
            "E2+B2+E3:1/2 " * 8
            + "G2+D3+G3 " * 4
            + "A2+E3+A3 " * 4
            + "E2+B2+E3 " * 8
            + "C3+G3+C4 " * 4
            + "D3+A3+D4 " * 4
            + "E2+B2+E3:4",
        ),
        "e",
        "E5@0 G5@4 A5@6 E5@8 C5@12 D5@14 E5@16",
        signature=1,
    ),
    Song(
        "punk power chords",
        (
            "B2+F#3:1/2 " * 8
            + "E2+B2 " * 8
            + "G#2+D#3 " * 4
            + "E2+B2 " * 4
            + "F#2+C#3 " * 8
            + "B2+F#3:4",
            "B1:1 " * 4 + "E1 " * 4 + "G#1 G#1 E1 E1 " + "F#1 " * 4 + "B1:4",
        ),
        "B",
        "B5@0 E5@4 G#5@8 E5@10 F#5@12 B5@16",
        signature=5,
    ),
    Song(
        "Dorian Latin vamp",
        (
            "D5:1 F5:1/2 D5 Bb4:1 G4 | E5:3/2 D5:1/2 C5:2 | " * 3 + "G4:4",
            "Bb3+D4+F4:3/2 Bb3+D4+F4:1/2 r:1 Bb3+D4+F4 | Bb3+E4+G4:3/2 Bb3+E4+G4:1/2 r:2 | " * 3
            + "Bb3+D4+F4:4",
            "G2:3/2 G2:1/2 D2:1 G2 | C2:3/2 C2:1/2 G2:1 C2 | " * 3 + "G2:4",
        ),
        "g",
        "Gm7@0 C7@4 Gm7@8 C7@12 Gm7@16 C7@20 Gm7@24",
        signature=-2,
        mode="dorian",
    ),
    Song(
        "Dorian folk tune",
        (
            "E4:1 G4 B4 B4:1/2 C#5 | D5:1 A4 F#4 D4 | E4 G4 B4:2 | C#5:1 A4 E5 C#5 | "
            "B4 G4 E4 G4 | A4:1/2 G4 F#4:1 D4 F#4 | E4:4",
            "E3+G3+B3:4 D3+F#3+A3 E3+G3+B3 A2+E3+C#4 E3+G3+B3 D3+F#3+A3 E3+G3+B3",
        ),
        "e",
        "Em@0 D@4 Em@8 A@12 Em@16 D@20 Em@24",
        signature=2,
        mode="dorian",
    ),
    # Blues
    Song(
        "boogie blues",
        (
            "E4+G4+Bb4:3/2 E4+G4+Bb4:1/2 r:2 " * 4
            + "Eb4+F4+A4:3/2 Eb4+F4+A4:1/2 r:2 " * 2
            + "E4+G4+Bb4:3/2 E4+G4+Bb4:1/2 r:2 " * 2
            + "F4+G4+B4:3/2 F4+G4+B4:1/2 r:2 "
            + "Eb4+F4+A4:3/2 Eb4+F4+A4:1/2 r:2 "
            + "E4+G4+Bb4:4 " * 2,
            "C2:1/2 E2 G2 A2 Bb2 A2 G2 E2 " * 4
            + "F2 A2 C3 D3 Eb3 D3 C3 A2 " * 2
            + "C2 E2 G2 A2 Bb2 A2 G2 E2 " * 2
            + "G2 B2 D3 E3 F3 E3 D3 B2 F2 A2 C3 D3 Eb3 D3 C3 A2 "
            + "C2 E2 G2 A2 Bb2 A2 G2 E2 C2:4",
        ),
        "C",
        "C7@0 F7@16 C7@24 G7@32 F7@36 C7@40",
    ),
    Song(
        "guitar shuffle blues",
        (
            "B4:2/3 D5:1/3 B4:1 G#4:2 | D5:1 B4 G#4 r | " * 2 + "C#5:1 E5 G5:2 | E5:1 C#5 A4 r | "
            "B4:2/3 D5:1/3 B4:1 G#4:2 | D5:1 B4 G#4 r | F#5 D#5 A4:2 | E5:1 C#5 G4:2 | "
            "G#4:1 B4 D5 B4 | D#5:2 A4",
            "E2+B2:2/3 E2+B2:1/3 E2+C#3:2/3 E2+C#3:1/3 E2+D3:2/3 E2+D3:1/3 E2+C#3:1 " * 4
            + "A2+E3:2/3 A2+E3:1/3 A2+F#3:2/3 A2+F#3:1/3 A2+G3:2/3 A2+G3:1/3 A2+F#3:1 " * 2
            + "E2+B2:2/3 E2+B2:1/3 E2+C#3:2/3 E2+C#3:1/3 E2+D3:2/3 E2+D3:1/3 E2+C#3:1 " * 2
            + "B2+F#3:2/3 B2+F#3:1/3 B2+G#3:2/3 B2+G#3:1/3 B2+A3:2/3 B2+A3:1/3 B2+G#3:1 "
            "A2+E3:2/3 A2+E3:1/3 A2+F#3:2/3 A2+F#3:1/3 A2+G3:2/3 A2+G3:1/3 A2+F#3:1 "
            "E2+B2:2/3 E2+B2:1/3 E2+C#3:2/3 E2+C#3:1/3 E2+D3:2/3 E2+D3:1/3 E2+C#3:1 "
            "B2+D#3+A3+B3+F#4:4",
        ),
        "E",
        "E7@0 A7@16 E7@24 B7@32 A7@36 E7@40 B7@44",
        signature=4,
    ),
    Song(
        "walking blues with a quick change",
        (
            "F4:1 Bb4 D5:2 | Db5:1 Bb4 G4:2 | F4:1 Bb4 D5:2 | r:4 | G4:1 Bb4 Db5:2 | Bb4:2 r | "
            "F4:1 Bb4 D5:2 | r:4 | C5:1 Eb5 C5:2 | Bb4:1 Db5 Bb4:2 | Bb4:4 | r:4",
            "Ab3+D4:4 G3+Db4 Ab3+D4 Ab3+D4 G3+Db4 G3+Db4 Ab3+D4 Ab3+D4 A3+Eb4 G3+Db4 Ab3+D4 Ab3+D4",
            "Bb1:1 D2 F2 E2 | Eb2 G2 Bb2 B1 | Bb1 D2 F2 Ab2 | Bb2 Ab2 F2 D2 | Eb2 G2 Bb2 C3 | "
            "Eb3 Db3 Bb2 A2 | Bb2 F2 D2 F2 | Bb1 D2 F2 E2 | F2 A2 C3 F2 | Eb2 G2 Bb2 Eb2 | "
            "Bb1 D2 F2 Ab2 | Bb2 F2 Bb1:2",
        ),
        "Bb",
        "Bb7@0 Eb7@4 Bb7@8 Eb7@16 Bb7@24 F7@32 Eb7@36 Bb7@40",
        signature=-2,
    ),
    Song(
        "minor blues",
        (
            "E5:1 C5:1/2 D5 E5:2 | A4:2 r | " * 2 + "F5:1 D5:1/2 E5 F5:2 | D5:2 r | "
            "E5:1 C5:1/2 D5 E5:2 | A4:2 r | Eb5:2 C5 | D5:2 B4 | A4:4 | r:4",
            "G3+C4+E4:4 " * 4
            + "A3+C4+F4 " * 2
            + "G3+C4+E4 " * 2
            + "A3+C4+Eb4 G#3+B3+D4 "
            + "G3+C4+E4 " * 2,
            "A1:3/2 A1:1/2 E2:1 A1 " * 4
            + "D2:3/2 D2:1/2 A2:1 D2 " * 2
            + "A1:3/2 A1:1/2 E2:1 A1 " * 2
            + "F2:2 F2 E2 E2 A1:3/2 A1:1/2 E2:1 A1 A1:4",
        ),
        "a",
        "Am7@0 Dm7@16 Am7@24 F7@32 E7@36 Am7@40",
    ),
    # Jazz
    Song(
        "rootless ii-V-I",
        (
            "Bb4:1 D5 F5:2 | E5:2 A5 | G5:1 E5 C5:2 | A4:4",
            "Bb3+D4+F4+A4:4 Bb3+D4+E4+A4 A3+C4+E4+G4 A3+C4+E4+G4",
            "G2:2 D2 | C2 G2 | F2 C2 | F2:4",
        ),
        "F",
        "Gm9|Gm7@0 C13|C9|C7@4 Fmaj9|Fmaj7@8",
        signature=-1,
    ),
    Song(
        "turnaround in shells",
        (
            "F5:2 D5 | Eb5:2 C5 | F5:1 A5 G5 D5 | G5:1 Eb5 C5:2 | D5:4",
            "A3+D4:2 Bb3+F4 | Bb3+Eb4 A3+Eb4 | C4+F4 B3+F4 | Bb3+Eb4 A3+Eb4 | A3+D4:4",
            "Bb2:2 G2 C3 F2 D3 G2 C3 F2 Bb2:4",
        ),
        "Bb",
        "Bbmaj7@0 Gm7@2 Cm7@4 F7@6 Dm7@8 G7@10 Cm7@12 F7@14 Bbmaj7@16",
        signature=-2,
    ),
    Song(
        "stride circle",
        (
            "G5:1 Bb5 G5 Eb5 | E5:3/2 G5:1/2 Bb5:2 | A5:1 F5 C5 Eb5 | D5:1 F5 Ab5 D5 | Eb5:4",
            "Eb2:1 G3+Bb3+Eb4 Bb1 G3+Bb3+Eb4 | C2 G3+Bb3+E4 G2 Bb3+C4+E4 | "
            "F2 A3+C4+Eb4 C2 A3+C4+Eb4 | Bb1 Ab3+Bb3+D4 F2 Ab3+Bb3+D4 | Eb2 G3+Bb3+Eb4 Eb2:2",
        ),
        "Eb",
        "Eb@0 C7@4 F7@8 Bb7@12 Eb@16",
        signature=-3,
    ),
    Song(
        "walking circle of fifths",
        (
            "C5:3 Ab4:1 | Db5:3 F5:1 | Db5:2 Bb4 | C5:3 Eb5:1 | F5:2 C5 | Db5:2 F5 | G5:2 "
            "Eb5 | Ab5:4",
            "Ab3+C4+Eb4:4 Ab3+Db4+F4 G3+Db4+Eb4 G3+C4+Eb4 Ab3+C4+F4 Ab3+Db4+F4 G3+Db4+Eb4 "
            "Ab3+C4+F4",
            "F2:1 G2 Ab2 A2 | Bb2 F2 Db2 D2 | Eb2 G2 Bb2 A2 | Ab2 Eb2 C2 D2 | Db2 F2 Ab2 A2 | "
            "Bb2 Ab2 F2 E2 | Eb2 Bb1 Eb2 G2 | Ab2:4",
        ),
        "Ab",
        "Fm7@0 Bbm7@4 Eb7@8 Abmaj7@12 Dbmaj7@16 Bbm7@20 Eb7@24 Ab6@28",
        signature=-4,
    ),
    Song(
        "minor bossa",
        (
            "C5:3/2 Bb4:1/2 Ab4:2 | Db5:3/2 C5:1/2 Bb4:2 | Db5:3 Bb4:1 | G4:2 E4 | F4:4",
            "Ab3+C4+Eb4:1 Ab3+C4+Eb4:3/2 Ab3+C4+Eb4 | Ab3+Db4+F4:1 Ab3+Db4+F4:3/2 Ab3+Db4+F4 | "
            "Bb3+Db4+F4:1 Bb3+Db4+F4:3/2 Bb3+Db4+F4 | Bb3+Db4+E4:1 Bb3+Db4+E4:3/2 Bb3+Db4+E4 | "
            "Ab3+C4+D4:4",
            "F2:3/2 F2:1/2 C2:3/2 C2:1/2 | Bb2:3/2 Bb2:1/2 F2:3/2 F2:1/2 | "
            "G2:3/2 G2:1/2 Db2:3/2 Db2:1/2 | C2:3/2 C2:1/2 G2:3/2 G2:1/2 | F2:4",
        ),
        "f",
        "Fm7@0 Bbm7@4 Gm7b5@8 C7b9@12 Fm6@16",
        signature=-4,
    ),
    Song(
        "bossa with a tritone substitute",
        (
            "A4:3/2 F#4:1/2 A4:2 | A4:3/2 C5:1/2 A4:2 | B4:3/2 G4:1/2 B4:2 | Bb4:3 G4:1 | A4:4",
            "A3+C#4+F#4:3/2 A3+C#4+F#4 A3+C#4+F#4:1 | A3+C4+F#4:3/2 A3+C4+F#4 A3+C4+F#4:1 | "
            "B3+D4+G4:3/2 B3+D4+G4 B3+D4+G4:1 | Bb3+Db4+G4:3/2 Bb3+Db4+G4 Bb3+Db4+G4:1 | "
            "A3+C#4+F#4:4",
            "D2:2 A2 | D#2 D#2 | E2 B1 | Eb2 Bb1 | D2:4",
        ),
        "D",
        "Dmaj7@0 D#dim7@4 Em7@8 Eb7@12 Dmaj7@16",
        signature=2,
    ),
    # Country, folk, waltzes, 6/8 and guitar
    Song(
        "country alternating bass",
        (
            "B4:1 B4:1/2 A4 G4:1 B4 | D5:3 B4:1 | C5 E5 E5:1/2 D5 C5:1 | B4:4 | "
            "A4:1 A4:1/2 B4 C5:1 A4 | F#4:2 A4 | G4:4",
            "r:1 G3+B3+D4 " * 4
            + "r G3+C4+E4 " * 2
            + "r G3+B3+D4 " * 2
            + "r F#3+C4+D4 " * 4
            + "G3+B3+D4:4",
            "G2:2 D2 G2 D2 C3 G2 G2 D2 D2 A2 D2 A2 G2:4",
        ),
        "G",
        "G@0 C@8 G@12 D7@16 G@24",
        signature=1,
    ),
    Song(
        "folk fingerpicking",
        (
            "C3:1/2 E4 E3 G3 G2 C4 E3 G3 " * 2 + "A2 E4 E3 A3 E2 C4 E3 A3 F2 F4 F3 A3 C3 C4 F3 A3 "
            "G2 G4 D3 B3 G2 F4 D3 B3 C3+E3+G3+C4+E4:4",
        ),
        "C",
        "C@0 Am@8 F@12 G7@16 C@20",
    ),
    Song(
        "country waltz",
        (
            "F#4:2 A4:1 | D5:2 A4:1 | B4:3/2 A4:1/2 G4:1 | A4:3 | G#4:2 B4:1 | A4:1 G4 E4 | "
            "C#4:2 E4:1 | D4:3",
            "D2:1 F#3+A3+D4 F#3+A3+D4 | A1 F#3+A3+D4 F#3+A3+D4 | G2 G3+B3+D4 G3+B3+D4 | "
            "D2 F#3+A3+D4 F#3+A3+D4 | E2 G#3+B3+D4 G#3+B3+D4 | A2 G3+A3+C#4 G3+A3+C#4 | "
            "E2 G3+A3+C#4 G3+A3+C#4 | D2+F#3+A3:3",
        ),
        "D",
        "D@0 G@6 D@9 E7@12 A7@15 D@21",
        metre=(3, 4),
        signature=2,
    ),
    Song(
        "minor waltz",
        (
            "D5:2 Bb4:1 | G4:1 Bb4 D5 | Eb5:3/2 D5:1/2 C5:1 | D5:3 | Eb5:2 G5:1 | F#5:1 "
            "D5 A4 | G4:3",
            "r:1 G3+Bb3+D4 G3+Bb3+D4 " * 2 + "r G3+C4+Eb4 G3+C4+Eb4 r G3+Bb3+D4 G3+Bb3+D4 "
            "r G3+Bb3+Eb4 G3+Bb3+Eb4 r F#3+C4+D4 F#3+C4+D4 G3+Bb3+D4:3",
            "G2:3 D2 C2 G2 Eb2 D2 G2",
        ),
        "g",
        "Gm@0 Cm@6 Gm@9 Eb@12 D7@15 Gm@18",
        metre=(3, 4),
        signature=-2,
    ),
    Song(
        "six-eight minor arpeggios",
        (
            "C#5:1 D#5:1/2 E5:3/2 | E5:1 D#5:1/2 C#5:3/2 | B4:3/2 G#4 | A4:1 B4:1/2 C#5:3/2 | "
            "B#4:3/2 D#5 | C#5:3",
            "C#3:1/2 G#3 C#4 E4 C#4 G#3 | A2 E3 A3 C#4 A3 E3 | E2 B2 E3 G#3 E3 B2 | "
            "F#2 C#3 F#3 A3 F#3 C#3 | G#2 D#3 G#3 B#3 G#3 D#3 | C#3+G#3+E4:3",
        ),
        "c#",
        "C#m@0 A@3 E@6 F#m@9 G#@12 C#m@15",
        metre=(6, 8),
        signature=4,
    ),
    Song(
        "six-eight soul ballad",
        (
            "C5:3/2 A4 | C#5:3/2 E5 | D5:1 E5:1/2 F5:3/2 | D5:3/2 E5 | F5:3",
            "A3+C4+F4:1/2 " * 6
            + "G3+C#4+E4 " * 6
            + "A3+D4+F4 " * 6
            + "Bb3+D4+F4 " * 3
            + "G3+C4+E4 " * 3
            + "A3+C4+F4:3",
            "F2:5/2 F2:1/2 A2:5/2 A2:1/2 D2:5/2 D2:1/2 Bb1:3/2 C2 F2:3",
        ),
        "F",
        "F@0 A7@3 Dm@6 Bb@9 C@21/2 F@12",
        metre=(6, 8),
        signature=-1,
    ),
    Song(
        "strummed open shapes",
        (
            "G2+B2+D3+G3+B3+G4:1 "
            + "G2+B2+D3+G3+B3+G4:1/2 " * 6
            + "F#2+A2+D3+A3+D4+F#4:1 "
            + "F#2+A2+D3+A3+D4+F#4:1/2 " * 6
            + "E2+B2+E3+G3+B3+E4:1 "
            + "E2+B2+E3+G3+B3+E4:1/2 " * 6
            + "C3+E3+G3+D4+G4:1 "
            + "C3+E3+G3+D4+G4:1/2 " * 6
            + "D3+A3+D4+G4:1 " * 2
            + "D3+A3+D4+F#4 " * 2
            + "G2+B2+D3+G3+B3+G4:4",
        ),
        "G",
        "G@0 D/F#@4 Em@8 Cadd9@12 Dsus4@16 D@18 G@20",
        signature=1,
    ),
    Song(
        "pushed guitar strum",
        (
            "E5:1 C#5 A4 r | F#5:1 D5 A4:2 | C#5:1 E5 C#5 r | B4:2 G#4 | A4:4",
            "A2+E3+A3+C#4+E4:1 " * 3
            + "A2+E3+A3+C#4+E4:1/2 D3+A3+D4+F#4 | ~D3+~A3+~D4+~F#4:1 "
            + "D3+A3+D4+F#4 " * 3
            + "A2+E3+A3+C#4+E4 " * 3
            + "A2+E3+A3+C#4+E4:1/2 E2+B2+D3+G#3+B3+E4 | ~E2+~B2+~D3+~G#3+~B3+~E4:1 "
            + "E2+B2+D3+G#3+B3+E4 " * 3
            + "A2+E3+A3+C#4+E4:4",
        ),
        "A",
        "A@0 D@7/2 A@8 E7@23/2 A@16",
        signature=3,
    ),
    # Lead sheets and charts
    Song(
        "pop lead sheet",
        ("D5:1 D5:1/2 C5 Bb4:2 | C5:1 A4 F4:2 | G4:1 Bb4 D5:2 | Eb5:2 G4 | Bb4:2 A4 | Bb4:4",),
        "Bb",
        "Bb@0 F/A@4 Gm7@8 Eb@12 Fsus4@16 F@18 Bb@20",
        signature=-2,
        symbols="Bb@0 F/A@4 Gm7@8 Eb@12 Fsus4@16 F@18 Bb@20",
    ),
    Song(
        "jazz lead sheet",
        ("G4:1 Bb4 D5:2 | Db5:2 E4 | Ab4:1 C5 Eb5:2 | D5:2 G4 | Bb4:2 Db5 | C5:2 D5 | Eb5:4",),
        "Eb",
        "Ebmaj7@0 C7b9@4 Fm9@8 Bb13@12 Gm7@16 Gb7@18 Fm7@20 Bb7@22 Eb69@24",
        signature=-3,
        symbols="Ebmaj7@0 C7b9@4 Fm9@8 Bb13@12 Gm7@16 Gb7@18 Fm7@20 Bb7@22 Eb69@24",
    ),
    Song(
        "minor lead sheet",
        ("F5:2 D5 | G5:1 F5 D5:2 | Bb4:1 D5 E5:2 | C#5:2 F5 | D5:4",),
        "d",
        "Dm7@0 Gm7@4 Em7b5@8 A7b13@12 Dm6@16",
        signature=-1,
        symbols="Dm7@0 Gm7@4 Em7b5@8 A7b13@12 Dm6@16",
    ),
    Song(
        "blues chart",
        ("r:4 " * 12,),
        "G",
        "G7@0 C9@16 G7@24 D7#9@32 C9@36 G7@40 D7@46",
        signature=1,
        symbols="G7@0 C9@16 G7@24 D7#9@32 C9@36 G7@40 D7@46",
    ),
    Song(
        "ballad chart without a signature",
        ("r:4 " * 8,),
        "E",
        "E@0 Eaug@4 A@8 Am6@12 E/B@16 C#m7@18 F#7@20 A/B@24 E@28",
        symbols="E@0 Eaug@4 A@8 Am6@12 E/B@16 C#m7@18 F#7@20 A/B@24 E@28",
    ),
    Song(
        "Mixolydian waltz lead sheet",
        (
            "D4:1 F#4 A4 | C5:2 G4:1 | B4:1 A4 G4 | A4:3 | D5:2 A4:1 | C5:1 B4 A4 | G4:2 "
            "E4:1 | D4:3",
        ),
        "D",
        "D@0 C@3 G@6 D@9 Am@15 C@18 D@21",
        metre=(3, 4),
        signature=1,
        mode="mixolydian",
        symbols="D@0 C@3 G@6 D@9 Am@15 C@18 D@21",
    ),
)
