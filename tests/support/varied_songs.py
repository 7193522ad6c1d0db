"""A blind test of 48 short songs, which are model-written and model-labelled.

Their writer neither read nor ran the analyser, and no musician has checked them. The format is
that of `support.new_songs`.
"""

from support.new_songs import Song

SONGS = (
    # Pop piano and ballads
    Song(
        "ballad over rolling tenths",
        (
            "r:1/2 Ab4 Db5 Eb5 F5:2 | F5:1 Eb5:1/2 C5 C5:2 | r:1/2 Bb4 Bb4 C5 Db5:1 Gb5 | Eb5:3 "
            "r:1 | F5:3/2 Eb5:1/2 Db5:1 Bb4 | Db5:3/2 Bb4:1/2 Gb4:1 Bb4 | Ab4:1 C5 Eb5 C5 | Db5:4",
            "Db2:1/2 Ab2 F3 Ab2 F3 Ab2 F3 Ab2 | F2:1/2 C3 Ab3 C3 Ab3 C3 Ab3 C3 | Gb2:1/2 Db3 Bb3 "
            "Db3 Bb3 Db3 Bb3 Db3 | Ab2:1/2 Eb3 C4 Eb3 C4 Eb3 C4 Eb3 | Bb2:1/2 F3 Db4 F3 Db4 F3 "
            "Db4 F3 | Gb2:1/2 Db3 Bb3 Db3 Bb3 Db3 Bb3 Db3 | Ab2:1/2 Eb3 C4 Eb3 C4 Eb3 C4 Eb3 | "
            "Db2+Ab2+F3:4",
        ),
        "Db",
        "Db@0 Fm@4 Gb@8 Ab@12 Bbm@16 Gb@20 Ab@24 Db@28",
        signature=-5,
    ),
    Song(
        "minor pop with octave bass",
        (
            "C#5:1/2 C#5 C#5 B4 A4:1 F#4 | r:1/2 A4 A4 B4 A4:2 | C#5:1/2 C#5 E5:1 C#5:1/2 B4 A4:1 "
            "| B4:3 r:1 | F#5:1 F#5:1/2 E5 C#5:2 | D5:1 D5:1/2 C#5 B4:2 | G#4:1 B4 G#4 E#4 | "
            "F#4:4",
            "A3+C#4+F#4:1 A3+C#4+F#4 A3+C#4+F#4 A3+C#4+F#4 | A3+D4+F#4:1 A3+D4+F#4 A3+D4+F#4 "
            "A3+D4+F#4 | A3+C#4+E4:1 A3+C#4+E4 A3+C#4+E4 A3+C#4+E4 | G#3+B3+E4:1 G#3+B3+E4 "
            "G#3+B3+E4 G#3+B3+E4 | A3+C#4+F#4:1 A3+C#4+F#4 A3+C#4+F#4 A3+C#4+F#4 | B3+D4+F#4:1 "
            "B3+D4+F#4 B3+D4+F#4 B3+D4+F#4 | G#3+B3+E#4:1 G#3+B3+E#4 G#3+B3+E#4 G#3+B3+E#4 | "
            "A3+C#4+F#4:4",
            "F#1:1/2 F#2 F#1 F#2 F#1 F#2 F#1 F#2 | D2:1/2 D3 D2 D3 D2 D3 D2 D3 | A1:1/2 A2 A1 A2 "
            "A1 A2 A1 A2 | E2:1/2 E3 E2 E3 E2 E3 E2 E3 | F#1:1/2 F#2 F#1 F#2 F#1 F#2 F#1 F#2 | "
            "B1:1/2 B2 B1 B2 B1 B2 B1 B2 | C#2:1/2 C#3 C#2 C#3 C#2 C#3 C#2 C#3 | F#1+F#2:4",
        ),
        "f#",
        "F#m@0 D@4 A@8 E@12 F#m@16 Bm@20 C#7@24 F#m@28",
        signature=3,
    ),
    Song(
        "six-eight ballad with a minor four",
        (
            "D5:3/2 F5:1 D5:1/2 | D5:1 C5:1/2 A4:3/2 | Bb4:1 C5:1/2 D5:1 G5:1/2 | F5:3 | G5:1 "
            "F5:1/2 Eb5:3/2 | Gb5:1 F5:1/2 Eb5:3/2 | D5:3/2 Bb4:1 D5:1/2 | C5:3/2 A4 | Bb4:3",
            "Bb3:1/2 D4 F4 D4 F4 D4 | A3:1/2 C4 F#4 C4 F#4 C4 | Bb3:1/2 D4 G4 D4 G4 D4 | Ab3:1/2 "
            "D4 F4 D4 F4 D4 | G3:1/2 Bb3 Eb4 Bb3 Eb4 Bb3 | Gb3:1/2 Bb3 Eb4 Bb3 Eb4 Bb3 | F3:1/2 "
            "Bb3 D4 Bb3 D4 Bb3 | A3:1/2 C4 Eb4 C4 Eb4 C4 | Bb3+D4+F4:3",
            "Bb2:3 | D2 | G2 | Bb2 | Eb2 | Eb2 | Bb1 | F2 | Bb1",
        ),
        "Bb",
        "Bb@0 D7@3 Gm@6 Bb7@9 Eb@12 Ebm@15 Bb@18 F7@21 Bb@24",
        metre=(6, 8),
        signature=-2,
    ),
    Song(
        "rocking right hand over a falling bass",
        (
            "G#4:1 B4 B4:3/2 G#4:1/2 | F#4:1 B4 B4:2 | C#5:1/2 D#5 E5:1 E5 C#5 | D#5:3/2 B4:1/2 "
            "B4:2 | C#5:1 E5 C#5:1/2 B4 A4:1 | B4:2 G#4 | A4:1 C#5 A4 F#4 | F#4:2 B4 | E4:4",
            "B3+E4:1/2 G#3 B3+E4 G#3 B3+E4 G#3 B3+E4 G#3 | B3+D#4:1/2 F#3 B3+D#4 F#3 B3+D#4 F#3 "
            "B3+D#4 F#3 | C#4+E4:1/2 G#3 C#4+E4 G#3 C#4+E4 G#3 C#4+E4 G#3 | B3+D#4:1/2 G#3 B3+D#4 "
            "G#3 B3+D#4 G#3 B3+D#4 G#3 | C#4+E4:1/2 A3 C#4+E4 A3 C#4+E4 A3 C#4+E4 A3 | B3+E4:1/2 "
            "G#3 B3+E4 G#3 B3+E4 G#3 B3+E4 G#3 | C#4+E4:1/2 A3 C#4+E4 A3 C#4+E4 A3 C#4+E4 A3 | "
            "B3+E4:1/2 F#3 B3+E4 F#3 B3+D#4:1/2 F#3 B3+D#4 F#3 | G#3+B3+E4:4",
            "E2:3 E2:1 | D#2:3 D#2:1 | C#2:3 C#2:1 | G#2:3 G#2:1 | A2:3 A2:1 | G#2:3 G#2:1 | "
            "F#2:3 F#2:1 | B1:2 B1 | E2:4",
        ),
        "E",
        "E@0 B/D#@4 C#m@8 G#m@12 A@16 E/G#@20 F#m7@24 Bsus4@28 B@30 E@32",
        signature=4,
    ),
    Song(
        "film waltz in minor",
        (
            "G4:1 C5 Eb5 | G5:2 Eb5:1 | Eb5:3/2 D5:1/2 C5:1 | C5:3 | Bb4:1 Eb5 G5 | G5:3/2 F5:1/2 "
            "Eb5:1 | F5:2 D5:1 | Bb4:3 | Ab4:1 C5 F5 | Eb5:3/2 D5:1/2 C5:1 | D5:2 B4:1 | C5:3",
            "C3:1 G3+C4+Eb4 G3+C4+Eb4 | C3:1 G3+C4+Eb4 G3+C4+Eb4 | Ab2:1 Ab3+C4+Eb4 Ab3+C4+Eb4 | "
            "Ab2:1 Ab3+C4+Eb4 Ab3+C4+Eb4 | Eb3:1 G3+Bb3+Eb4 G3+Bb3+Eb4 | Eb3:1 G3+Bb3+Eb4 "
            "G3+Bb3+Eb4 | Bb2:1 F3+Bb3+D4 F3+Bb3+D4 | Bb2:1 F3+Bb3+D4 F3+Bb3+D4 | F2:1 F3+Ab3+C4 "
            "F3+Ab3+C4 | C3:1 G3+C4+Eb4 G3+C4+Eb4 | G2:1 F3+B3+D4 F3+B3+D4 | C3+G3+Eb4:3",
        ),
        "c",
        "Cm@0 Ab@6 Eb@12 Bb@18 Fm@24 Cm@27 G7@30 Cm@33",
        metre=(3, 4),
        signature=-3,
    ),
    Song(
        "soul ballad in sevenths",
        (
            "r:1/2 C5 Eb5 G5 ~G5:1 Eb5 | Eb5:1/2 C5 ~C5:2 r:1 | r:1/2 Db5 F5 Ab5 ~Ab5:1 F5 | "
            "Eb5:3 r:1 | G5:1 G5:1/2 F5 Eb5:1 C5 | Eb5:3/2 C5:1/2 Ab4:2 | Db5:1 F5 Eb5 Bb4 | C5:4",
            "G3+C4+Eb4:3/2 G3+C4+Eb4:1/2 ~G3+C4+Eb4:2 | Ab3+C4+Eb4:3/2 Ab3+C4+Eb4:1/2 "
            "~Ab3+C4+Eb4:2 | Ab3+Db4+F4:3/2 Ab3+Db4+F4:1/2 ~Ab3+Db4+F4:2 | G3+Bb3+Db4:3/2 "
            "G3+Bb3+Db4:1/2 ~G3+Bb3+Db4:2 | Bb3+Eb4+G4:3/2 Bb3+Eb4+G4:1/2 ~Bb3+Eb4+G4:2 | "
            "Ab3+C4+Eb4:3/2 Ab3+C4+Eb4:1/2 ~Ab3+C4+Eb4:2 | Ab3+Db4+F4:2 G3+Bb3+Db4:2 | "
            "G3+C4+Eb4:4",
            "Ab2:3/2 Ab2:1/2 Ab2:2 | F2:3/2 F2:1/2 F2:2 | Bb1:3/2 Bb1:1/2 Bb1:2 | Eb2:3/2 Eb2:1/2 "
            "Eb2:2 | C2:3/2 C2:1/2 C2:2 | F2:3/2 F2:1/2 F2:2 | Bb1:3/2 Bb1:1/2 Eb2:3/2 Eb2:1/2 | "
            "Ab1:4",
        ),
        "Ab",
        "Abmaj7@0 Fm7@4 Bbm7@8 Eb7@12 Cm7@16 Fm7@20 Bbm7@24 Eb7@26 Abmaj7@28",
        signature=-4,
    ),
    Song(
        "anthem that opens on four",
        (
            "G#5:1 G#5:1/2 F#5 E5:1 B4 | D#5:1/2 F#5 ~F#5:2 D#5:1 | C#5:1 C#5:1/2 D#5 C#5:1 A#4 | "
            "B4:3 r:1 | G#5:1 G#5:1/2 F#5 E5:1 G#5 | F#5:3/2 D#5:1/2 B4:2 | C#5:2 C#5:1 A#4 | "
            "B4:4",
            "B3+E4+G#4:3/2 B3+E4+G#4 B3+E4+G#4:1 | B3+D#4+F#4:3/2 B3+D#4+F#4 B3+D#4+F#4:1 | "
            "A#3+C#4+F#4:3/2 A#3+C#4+F#4 A#3+C#4+F#4:1 | B3+D#4+G#4:3/2 B3+D#4+G#4 B3+D#4+G#4:1 | "
            "B3+E4+G#4:3/2 B3+E4+G#4 B3+E4+G#4:1 | B3+D#4+F#4:3/2 B3+D#4+F#4 B3+D#4+F#4:1 | "
            "B3+C#4+F#4:1 B3+C#4+F#4 A#3+C#4+F#4:1 A#3+C#4+F#4 | B3+D#4+F#4:4",
            "E2+E3:4 | B1+B2 | F#2+F#3 | G#1+G#2 | E2+E3 | B1+B2 | F#2+F#3:2 F#2+F#3 | B1+B2:4",
        ),
        "B",
        "E@0 B@4 F#@8 G#m@12 E@16 B@20 F#sus4@24 F#@26 B@28",
        signature=5,
    ),
    # Rock
    Song(
        "chugging power chords with bass",
        (
            "r:1 E4:1/2 E4 A4:1 A4 | C#5:1/2 B4 A4:2 r:1 | G4:1/2 G4 G4 A4 G4:1 D4 | D4:1/2 E4 "
            "D4:2 r:1 | A4:1 A4:1/2 C#5 E5:2 | D5:3/2 D5:1/2 G4:2 | A4:1 F#4:1/2 E4 D4:2 | A4:4",
            "A2+E3+A3:1/2 A2+E3+A3 A2+E3+A3 A2+E3+A3 A2+E3+A3 A2+E3+A3 A2+E3+A3 A2+E3+A3 | "
            "A2+E3+A3:1/2 A2+E3+A3 A2+E3+A3 A2+E3+A3 A2+E3+A3 A2+E3+A3 A2+E3+A3 A2+E3+A3 | "
            "G2+D3+G3:1/2 G2+D3+G3 G2+D3+G3 G2+D3+G3 G2+D3+G3 G2+D3+G3 G2+D3+G3 G2+D3+G3 | "
            "D3+A3+D4:1/2 D3+A3+D4 D3+A3+D4 D3+A3+D4 D3+A3+D4 D3+A3+D4 D3+A3+D4 D3+A3+D4 | "
            "A2+E3+A3:1/2 A2+E3+A3 A2+E3+A3 A2+E3+A3 A2+E3+A3 A2+E3+A3 A2+E3+A3 A2+E3+A3 | "
            "G2+D3+G3:1/2 G2+D3+G3 G2+D3+G3 G2+D3+G3 G2+D3+G3 G2+D3+G3 G2+D3+G3 G2+D3+G3 | "
            "D3+A3+D4:1/2 D3+A3+D4 D3+A3+D4 D3+A3+D4 D3+A3+D4 D3+A3+D4 D3+A3+D4 D3+A3+D4 | "
            "A2+E3+A3:4",
            "A1:1 A1 A1 A1 | A1:1 A1 A1 A1 | G1:1 G1 G1 G1 | D2:1 D2 D2 D2 | A1:1 A1 A1 A1 | G1:1 "
            "G1 G1 G1 | D2:1 D2 D2 D2 | A1:4",
        ),
        "A",
        "A5|A@0 G5@8 D5@12 A5|A@16 G5@20 D5|D@24 A5@28",
        signature=3,
        mode="mixolydian",
    ),
    Song(
        "galloping metal riff",
        (
            "E2+B2+E3:1/2 E2:1/4 E2 E2+B2+E3:1/2 E2:1/4 E2 E2+B2+E3:1/2 E2:1/4 E2 E2+B2+E3:1/2 "
            "E2+B2+E3 | E2+B2+E3:1/2 E2:1/4 E2 E2+B2+E3:1/2 E2:1/4 E2 E2+B2+E3:1/2 E2:1/4 E2 "
            "E2+B2+E3:1/2 E2+B2+E3 | C3+G3+C4:1/2 C3:1/4 C3 C3+G3+C4:1/2 C3:1/4 C3 C3+G3+C4:1/2 "
            "C3:1/4 C3 C3+G3+C4:1/2 C3+G3+C4 | D3+A3+D4:1/2 D3:1/4 D3 D3+A3+D4:1/2 D3:1/4 D3 "
            "D3+A3+D4:1/2 D3:1/4 D3 D3+A3+D4:1/2 D3+A3+D4 | E2+B2+E3:1/2 E2:1/4 E2 E2+B2+E3:1/2 "
            "E2:1/4 E2 E2+B2+E3:1/2 E2:1/4 E2 E2+B2+E3:1/2 E2+B2+E3 | G2+D3+G3:3/2 G2+D3+G3:1/2 "
            "A2+E3+A3:3/2 A2+E3+A3:1/2 | C3+G3+C4:3/2 C3+G3+C4:1/2 B2+F#3+B3:3/2 B2+F#3+B3:1/2 | "
            "E2+B2+E3:4",
            "E1:1/2 E1 E1 E1 E1 E1 E1 E1 | E1:1/2 E1 E1 E1 E1 E1 E1 E1 | C2:1/2 C2 C2 C2 C2 C2 C2 "
            "C2 | D2:1/2 D2 D2 D2 D2 D2 D2 D2 | E1:1/2 E1 E1 E1 E1 E1 E1 E1 | G1:1/2 G1 G1 G1 "
            "A1:1/2 A1 A1 A1 | C2:1/2 C2 C2 C2 B1:1/2 B1 B1 B1 | E1:4",
        ),
        "e",
        "E5@0 C5@8 D5@12 E5@16 G5@20 A5@22 C5@24 B5@26 E5@28",
        signature=1,
    ),
    Song(
        "pop punk in fifths",
        (
            "C#5:1/2 C#5 C#5 C#5 A#4:1 F#4 | G#4:1/2 G#4 G#4 A#4 G#4:2 | A#4:1/2 A#4 A#4 G#4 "
            "F#4:1 D#4 | F#4:3 r:1 | C#5:1/2 C#5 C#5 C#5 A#4:1 C#5 | B4:1 B4:1/2 A#4 B4:1 F#4 | "
            "G#4:1 G#4 C#5 G#4 | F#4:4",
            "F#2+C#3:1/2 F#2+C#3 F#2+C#3 F#2+C#3 F#2+C#3 F#2+C#3 F#2+C#3 F#2+C#3 | C#3+G#3:1/2 "
            "C#3+G#3 C#3+G#3 C#3+G#3 C#3+G#3 C#3+G#3 C#3+G#3 C#3+G#3 | D#3+A#3:1/2 D#3+A#3 "
            "D#3+A#3 D#3+A#3 D#3+A#3 D#3+A#3 D#3+A#3 D#3+A#3 | B2+F#3:1/2 B2+F#3 B2+F#3 B2+F#3 "
            "B2+F#3 B2+F#3 B2+F#3 B2+F#3 | F#2+C#3:1/2 F#2+C#3 F#2+C#3 F#2+C#3 F#2+C#3 F#2+C#3 "
            "F#2+C#3 F#2+C#3 | B2+F#3:1/2 B2+F#3 B2+F#3 B2+F#3 B2+F#3 B2+F#3 B2+F#3 B2+F#3 | "
            "C#3+G#3:1/2 C#3+G#3 C#3+G#3 C#3+G#3 C#3+G#3 C#3+G#3 C#3+G#3 C#3+G#3 | F#2+C#3:4",
        ),
        "F#",
        "F#5|F#@0 C#5@4 D#5|D#m@8 B5@12 F#5|F#@16 B5@20 C#5@24 F#5@28",
        signature=6,
    ),
    Song(
        "piano rock with flat six and flat seven",
        (
            "F#5:1 F#5:1/2 E5 D5:1 A4 | C#5:1/2 D5 E5:2 r:1 | D5:1 D5:1/2 B4 G4:1 B4 | A4:3 r:1 | "
            "F#5:1 A5 F#5:1/2 E5 D5:1 | E5:3/2 C#5:1/2 A4:2 | D5:1 F5 E5 G5 | F#5:4",
            "A3+D4+F#4:1/2 A3+D4+F#4 A3+D4+F#4 A3+D4+F#4 A3+D4+F#4 A3+D4+F#4 A3+D4+F#4 A3+D4+F#4 "
            "| A3+C#4+E4:1/2 A3+C#4+E4 A3+C#4+E4 A3+C#4+E4 A3+C#4+E4 A3+C#4+E4 A3+C#4+E4 "
            "A3+C#4+E4 | B3+D4+G4:1/2 B3+D4+G4 B3+D4+G4 B3+D4+G4 B3+D4+G4 B3+D4+G4 B3+D4+G4 "
            "B3+D4+G4 | A3+D4+F#4:1/2 A3+D4+F#4 A3+D4+F#4 A3+D4+F#4 A3+D4+F#4 A3+D4+F#4 A3+D4+F#4 "
            "A3+D4+F#4 | A3+D4+F#4:1/2 A3+D4+F#4 A3+D4+F#4 A3+D4+F#4 A3+D4+F#4 A3+D4+F#4 "
            "A3+D4+F#4 A3+D4+F#4 | A3+C#4+E4:1/2 A3+C#4+E4 A3+C#4+E4 A3+C#4+E4 A3+C#4+E4 "
            "A3+C#4+E4 A3+C#4+E4 A3+C#4+E4 | Bb3+D4+F4:1/2 Bb3+D4+F4 Bb3+D4+F4 Bb3+D4+F4 "
            "C4+E4+G4:1/2 C4+E4+G4 C4+E4+G4 C4+E4+G4 | D4+F#4+A4:4",
            "D2:3/2 D2:1/2 D2:1 D2 | A1:3/2 A1:1/2 A1:1 A1 | G1:3/2 G1:1/2 G1:1 G1 | D2:3/2 "
            "D2:1/2 D2:1 D2 | D2:3/2 D2:1/2 D2:1 D2 | A1:3/2 A1:1/2 A1:1 A1 | Bb1:3/2 Bb1:1/2 "
            "C2:3/2 C2:1/2 | D2:4",
        ),
        "D",
        "D@0 A@4 G@8 D@12 A@20 Bb@24 C@26 D@28",
        signature=2,
    ),
    Song(
        "minor rock in barre chords",
        (
            "B4:1/2 B4 D5 F#5 ~F#5:1 D5 | E5:1 C#5:1/2 B4 A4:2 | B4:1/2 B4 D5 D5 ~D5:1 B4 | C#5:3 "
            "r:1 | F#5:1 F#5:1/2 E5 D5:1 B4 | D5:1 F#5 E5 C#5 | D5:1 B4 C#5 A#4 | B4:4",
            "B2+F#3:1/2 B2+F#3 B2+F#3+B3+D4:1 B2+F#3:1/2 B2+F#3 B2+F#3+B3+D4:1 | A2+E3:1/2 A2+E3 "
            "A2+E3+A3+C#4:1 A2+E3:1/2 A2+E3 A2+E3+A3+C#4:1 | G2+D3:1/2 G2+D3 G2+D3+G3+B3:1 "
            "G2+D3:1/2 G2+D3 G2+D3+G3+B3:1 | A2+E3:1/2 A2+E3 A2+E3+A3+C#4:1 A2+E3:1/2 A2+E3 "
            "A2+E3+A3+C#4:1 | B2+F#3:1/2 B2+F#3 B2+F#3+B3+D4:1 B2+F#3:1/2 B2+F#3 B2+F#3+B3+D4:1 | "
            "D3+A3:1/2 D3+A3 D3+A3+D4+F#4:1 A2+E3:1/2 A2+E3 A2+E3+A3+C#4:1 | G2+D3:1/2 G2+D3 "
            "G2+D3+G3+B3:1 F#2+C#3:1/2 F#2+C#3 F#2+C#3+F#3+A#3:1 | B2+F#3+B3+D4:4",
            "B1:1/2 B1 B1 B1 B1 B1 B1 B1 | A1:1/2 A1 A1 A1 A1 A1 A1 A1 | G1:1/2 G1 G1 G1 G1 G1 G1 "
            "G1 | A1:1/2 A1 A1 A1 A1 A1 A1 A1 | B1:1/2 B1 B1 B1 B1 B1 B1 B1 | D2:1/2 D2 D2 D2 "
            "A1:1/2 A1 A1 A1 | G1:1/2 G1 G1 G1 F#1:1/2 F#1 F#1 F#1 | B1:4",
        ),
        "b",
        "Bm@0 A@4 G@8 A@12 Bm@16 D@20 A@22 G@24 F#@26 Bm@28",
        signature=2,
    ),
    # Blues
    Song(
        "quick-change boogie",
        (
            "r:1/2 C5 Eb5 F5 ~F5:1 C5 | D5:1/2 Bb4 Ab4:1 F4:2 | r:1/2 Ab4 A4 C5 Eb5:1 C5 | F4:2 r "
            "| r:1/2 D5 F5 Ab5 ~Ab5:1 F5 | D5:1/2 C5 Bb4:2 r:1 | r:1/2 Ab4 A4 C5 Eb5:1 C5 | F5:2 "
            "r | G5:1 E5:1/2 C5 Bb4:2 | F5:1 D5:1/2 Bb4 Ab4:2 | A4:1/2 C5 Eb5 C5 F5:2 | F4:4",
            "A3+Eb4+F4:3/2 A3+Eb4+F4:1/2 ~A3+Eb4+F4:2 | Ab3+D4+F4:3/2 Ab3+D4+F4:1/2 ~Ab3+D4+F4:2 "
            "| A3+Eb4+F4:3/2 A3+Eb4+F4:1/2 ~A3+Eb4+F4:2 | A3+Eb4+F4:3/2 A3+Eb4+F4:1/2 "
            "~A3+Eb4+F4:2 | Ab3+D4+F4:3/2 Ab3+D4+F4:1/2 ~Ab3+D4+F4:2 | Ab3+D4+F4:3/2 "
            "Ab3+D4+F4:1/2 ~Ab3+D4+F4:2 | A3+Eb4+F4:3/2 A3+Eb4+F4:1/2 ~A3+Eb4+F4:2 | "
            "A3+Eb4+F4:3/2 A3+Eb4+F4:1/2 ~A3+Eb4+F4:2 | Bb3+E4+G4:3/2 Bb3+E4+G4:1/2 ~Bb3+E4+G4:2 "
            "| Ab3+D4+F4:3/2 Ab3+D4+F4:1/2 ~Ab3+D4+F4:2 | A3+Eb4+F4:3/2 A3+Eb4+F4:1/2 "
            "~A3+Eb4+F4:2 | A3+C4+Eb4:4",
            "F2:1/2 A2 C3 D3 Eb3 D3 C3 A2 | Bb1:1/2 D2 F2 G2 Ab2 G2 F2 D2 | F2:1/2 A2 C3 D3 Eb3 "
            "D3 C3 A2 | F2:1/2 A2 C3 D3 Eb3 D3 C3 A2 | Bb1:1/2 D2 F2 G2 Ab2 G2 F2 D2 | Bb1:1/2 D2 "
            "F2 G2 Ab2 G2 F2 D2 | F2:1/2 A2 C3 D3 Eb3 D3 C3 A2 | F2:1/2 A2 C3 D3 Eb3 D3 C3 A2 | "
            "C2:1/2 E2 G2 A2 Bb2 A2 G2 E2 | Bb1:1/2 D2 F2 G2 Ab2 G2 F2 D2 | F2:1/2 A2 C3 D3 Eb3 "
            "D3 C3 A2 | F2:4",
        ),
        "F",
        "F7@0 Bb7@4 F7@8 Bb7@16 F7@24 C7@32 Bb7@36 F7@40",
        signature=-1,
    ),
    Song(
        "slow blues in twelve-eight",
        (
            "r:3/2 E5:1/2 G5 E5 A5:3 | G5:1 E5:1/2 C#5:1 A4:1/2 ~A4:3 | r:3/2 A4:1/2 C5 C#5 "
            "E5:3/2 G5 | E5:3 r | r:3/2 A4:1/2 C5 A4 D5:3 | C5:1 A4:1/2 F#4:1 A4:1/2 ~A4:3 | "
            "r:3/2 A4:1/2 C5 C#5 E5:3/2 C#5 | A4:3 r | B4:1 D5:1/2 E5:3/2 D5 B4 | A4:1 C5:1/2 "
            "D5:3/2 C5 A4 | A4:3 B4:3/2 G#4 | A4:6",
            "G3+C#4+E4:1/2 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 "
            "G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 | G3+C#4+E4:1/2 G3+C#4+E4 G3+C#4+E4 "
            "G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 "
            "G3+C#4+E4 | G3+C#4+E4:1/2 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 "
            "G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 | G3+C#4+E4:1/2 "
            "G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 "
            "G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 | F#3+C4+D4:1/2 F#3+C4+D4 F#3+C4+D4 F#3+C4+D4 "
            "F#3+C4+D4 F#3+C4+D4 F#3+C4+D4 F#3+C4+D4 F#3+C4+D4 F#3+C4+D4 F#3+C4+D4 F#3+C4+D4 | "
            "F#3+C4+D4:1/2 F#3+C4+D4 F#3+C4+D4 F#3+C4+D4 F#3+C4+D4 F#3+C4+D4 F#3+C4+D4 F#3+C4+D4 "
            "F#3+C4+D4 F#3+C4+D4 F#3+C4+D4 F#3+C4+D4 | G3+C#4+E4:1/2 G3+C#4+E4 G3+C#4+E4 "
            "G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 "
            "G3+C#4+E4 | G3+C#4+E4:1/2 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 "
            "G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 | G#3+D4+E4:1/2 "
            "G#3+D4+E4 G#3+D4+E4 G#3+D4+E4 G#3+D4+E4 G#3+D4+E4 G#3+D4+E4 G#3+D4+E4 G#3+D4+E4 "
            "G#3+D4+E4 G#3+D4+E4 G#3+D4+E4 | F#3+C4+D4:1/2 F#3+C4+D4 F#3+C4+D4 F#3+C4+D4 "
            "F#3+C4+D4 F#3+C4+D4 F#3+C4+D4 F#3+C4+D4 F#3+C4+D4 F#3+C4+D4 F#3+C4+D4 F#3+C4+D4 | "
            "G3+C#4+E4:1/2 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G3+C#4+E4 G#3+D4+E4:1/2 "
            "G#3+D4+E4 G#3+D4+E4 G#3+D4+E4 G#3+D4+E4 G#3+D4+E4 | G3+C#4+E4:6",
            "A1:5/2 A1:1/2 C#2:3/2 E2 | A1:5/2 A1:1/2 C#2:3/2 E2 | A1:5/2 A1:1/2 C#2:3/2 E2 | "
            "A1:5/2 A1:1/2 C#2:3/2 E2 | D2:5/2 D2:1/2 F#2:3/2 A2 | D2:5/2 D2:1/2 F#2:3/2 A2 | "
            "A1:5/2 A1:1/2 C#2:3/2 E2 | A1:5/2 A1:1/2 C#2:3/2 E2 | E2:5/2 E2:1/2 G#2:3/2 B2 | "
            "D2:5/2 D2:1/2 F#2:3/2 A2 | A1:5/2 A1:1/2 E2:5/2 E2:1/2 | A1:6",
        ),
        "A",
        "A7@0 D7@24 A7@36 E7@48 D7@54 A7@60 E7@63 A7@66",
        metre=(12, 8),
        signature=3,
    ),
    Song(
        "minor blues with a walking bass",
        (
            "r:1/2 G4 Bb4 C5 D5:2 | F5:1 D5:1/2 Bb4 G4:2 | r:1/2 G4 Bb4 C5 D5:1 F5 | D5:2 r | "
            "r:1/2 C5 Eb5 F5 G5:2 | Bb5:1 G5:1/2 Eb5 C5:2 | D5:1/2 C5 Bb4:1 G4 Bb4 | D5:2 r | "
            "Db5:3/2 Bb4:1/2 G4:2 | C5:3/2 A4:1/2 F#4:2 | G4:1 Bb4:1/2 G4 F4:1 D4 | G4:4",
            "F3+Bb3+D4:3/2 F3+Bb3+D4:1/2 r:2 | F3+Bb3+D4:3/2 F3+Bb3+D4:1/2 r:2 | F3+Bb3+D4:3/2 "
            "F3+Bb3+D4:1/2 r:2 | F3+Bb3+D4:3/2 F3+Bb3+D4:1/2 r:2 | G3+Bb3+Eb4:3/2 G3+Bb3+Eb4:1/2 "
            "r:2 | G3+Bb3+Eb4:3/2 G3+Bb3+Eb4:1/2 r:2 | F3+Bb3+D4:3/2 F3+Bb3+D4:1/2 r:2 | "
            "F3+Bb3+D4:3/2 F3+Bb3+D4:1/2 r:2 | G3+Bb3+Db4:3/2 G3+Bb3+Db4:1/2 r:2 | F#3+A3+C4:3/2 "
            "F#3+A3+C4:1/2 r:2 | F3+Bb3+D4:3/2 F3+Bb3+D4:1/2 r:2 | F3+Bb3+D4:4",
            "G2:1 F2 D2 F2 | G2 A2 Bb2 A2 | G2 D2 Bb1 D2 | G2 F2 D2 B1 | C2 D2 Eb2 G2 | C3 Bb2 G2 "
            "F#2 | G2 Bb2 D3 Bb2 | G2 F2 D2 E2 | Eb2 G2 Bb2 Eb2 | D2 F#2 A2 F#2 | G2 F2 D2 Bb1 | "
            "G1:4",
        ),
        "g",
        "Gm7@0 Cm7@16 Gm7@24 Eb7@32 D7@36 Gm7@40",
        signature=-2,
    ),
    Song(
        "eight-bar guitar blues with a steady thumb",
        (
            "B4:2/3 D5:1/3 E5:1 D5:2/3 B4:1/3 G#4:1 | F#4:2/3 A4:1/3 B4:2 r:1 | E5:2/3 C#5:1/3 "
            "A4:1 G4:2/3 A4:1/3 ~A4:1 | C#5:2/3 A4:1/3 E4:2 r:1 | E4:2/3 G4:1/3 G#4:1 B4 D5 | "
            "B4:2/3 A4:1/3 F#4:1 A4 F#4 | G#4:1 B4 A4 G4 | E4:4",
            "G#3+D4:2 G#3+D4:2/3 G#3+D4:4/3 | A3+D#4:2 A3+D#4:2/3 A3+D#4:4/3 | G3+C#4+E4:2 "
            "G3+C#4+E4:2/3 G3+C#4+E4:4/3 | G3+C#4+E4:2 G3+C#4+E4:2/3 G3+C#4+E4:4/3 | G#3+D4:2 "
            "G#3+D4:2/3 G#3+D4:4/3 | A3+D#4:2 A3+D#4:2/3 A3+D#4:4/3 | G#3+D4:2 G3+C#4:2 | "
            "G#3+B3+D4:4",
            "E2:1 E2 E2 E2 | B2:1 B2 B2 B2 | A2:1 A2 A2 A2 | A2:1 A2 A2 A2 | E2:1 E2 E2 E2 | B2:1 "
            "B2 B2 B2 | E2:1 E2 A2:1 A2 | E2:4",
        ),
        "E",
        "E7@0 B7@4 A7@8 E7@16 B7@20 E7@24 A7@26 E7@28",
        signature=4,
    ),
    # Jazz
    Song(
        "swing trio with rootless voicings",
        (
            "r:1/2 Ab4 C5 Eb5 G5:1 F5 | D5:3/2 C5:1/2 Bb4:2 | r:1/2 G4 Bb4 D5 F5:1 D5 | Eb5:3 r:1 "
            "| Ab5:1 G5:1/2 F5 Eb5:1 C5 | D5:1/2 F5 Ab5:1 G5 F5 | G5:3/2 D5:1/2 Bb4:2 | Bb4:4",
            "Ab3+C4+Eb4+G4:3/2 Ab3+C4+Eb4+G4:1/2 ~Ab3+C4+Eb4+G4:1 r | Ab3+C4+D4+G4:3/2 "
            "Ab3+C4+D4+G4:1/2 ~Ab3+C4+D4+G4:1 r | G3+Bb3+D4+F4:3/2 G3+Bb3+D4+F4:1/2 "
            "~G3+Bb3+D4+F4:1 r | Bb3+D4+Eb4+G4:3/2 Bb3+D4+Eb4+G4:1/2 ~Bb3+D4+Eb4+G4:1 r | "
            "Ab3+C4+Eb4+G4:3/2 Ab3+C4+Eb4+G4:1/2 ~Ab3+C4+Eb4+G4:1 r | Ab3+C4+D4+G4:3/2 "
            "Ab3+C4+D4+G4:1/2 ~Ab3+C4+D4+G4:1 r | G3+Bb3+D4+F4:3/2 G3+Bb3+D4+F4:1/2 "
            "~G3+Bb3+D4+F4:1 r | G3+Bb3+D4+F4:4",
            "F2:1 G2 Ab2 A2 | Bb2 Ab2 F2 D2 | Eb2 G2 Bb2 B2 | C3 Bb2 G2 E2 | F2 Ab2 C3 B2 | Bb2 "
            "F2 Bb1 D2 | Eb2 G2 Bb2 G2 | Eb2:4",
        ),
        "Eb",
        "Fm9|Fm7@0 Bb13|Bb9|Bb7@4 Ebmaj9|Ebmaj7@8 Cm9|Cm7@12 Fm9|Fm7@16 Bb13|Bb9|Bb7@20 "
        "Ebmaj9|Ebmaj7@24",
        signature=-3,
    ),
    Song(
        "minor circle with a walking bass",
        (
            "A4:1 D5:1/2 E5 F5:1 A5 | G5:3/2 D5:1/2 Bb4:2 | G4:1 C5:1/2 D5 E5:1 G5 | E5:3/2 "
            "C5:1/2 A4:2 | F4:1 Bb4:1/2 C5 D5:1 F5 | E5:1 D5 Bb4 G4 | C#5:1 E5 Bb4 C#5 | D5:4",
            "F3+A3+C4:1 r:1/2 F3+A3+C4:1/2 ~F3+A3+C4:2 | F3+Bb3+D4:1 r:1/2 F3+Bb3+D4:1/2 "
            "~F3+Bb3+D4:2 | E3+Bb3+C4:1 r:1/2 E3+Bb3+C4:1/2 ~E3+Bb3+C4:2 | E3+A3+C4:1 r:1/2 "
            "E3+A3+C4:1/2 ~E3+A3+C4:2 | F3+A3+D4:1 r:1/2 F3+A3+D4:1/2 ~F3+A3+D4:2 | G3+Bb3+D4:1 "
            "r:1/2 G3+Bb3+D4:1/2 ~G3+Bb3+D4:2 | G3+Bb3+C#4+E4:1 r:1/2 G3+Bb3+C#4+E4:1/2 "
            "~G3+Bb3+C#4+E4:2 | F3+A3+D4:4",
            "D2:1 E2 F2 A2 | G2 F2 D2 B1 | C2 E2 G2 E2 | F2 E2 C2 A1 | Bb1 D2 F2 D2 | E2 G2 Bb2 "
            "G2 | A2 G2 E2 C#2 | D2:4",
        ),
        "d",
        "Dm7@0 Gm7@4 C7@8 Fmaj7@12 Bbmaj7@16 Em7b5@20 A7b9|A7@24 Dm@28",
        signature=-1,
    ),
    Song(
        "turnarounds under four-to-the-bar guitar",
        (
            "D5:1/2 F5 A5:1 G5:1/2 F5 D5:1 | Eb5:1/2 G5 Eb5 C5 A4:1 C5 | D5:1/2 F5 D5 C5 B4:1 D5 "
            "| C5:2 r:1 F5 | Ab5:1 F5:1/2 Eb5 D5:1 F5 | G5:1 D5 Gb5 Eb5 | Eb5:1/2 D5 C5 Bb4 A4:1 "
            "C5 | Bb4:4",
            "A3+D4+F4:1 A3+D4+F4 B3+D4+F4:1 B3+D4+F4 | Bb3+Eb4+G4:1 Bb3+Eb4+G4 A3+Eb4+F4:1 "
            "A3+Eb4+F4 | A3+C4+F4:1 A3+C4+F4 B3+D4+F4:1 B3+D4+F4 | Bb3+Eb4+G4:1 Bb3+Eb4+G4 "
            "A3+Eb4+F4:1 A3+Eb4+F4 | Ab3+C4+Eb4:1 Ab3+C4+Eb4 Ab3+D4+F4:1 Ab3+D4+F4 | G3+Bb3+D4:1 "
            "G3+Bb3+D4 Gb3+C4+Eb4:1 Gb3+C4+Eb4 | G3+Bb3+Eb4:1 G3+Bb3+Eb4 A3+C4+Eb4:1 A3+C4+Eb4 | "
            "G3+D4+F4:4",
            "Bb1:1 D2 G2 D2 | C2 Eb2 F2 C2 | D2 F2 G2 B1 | C2 G2 F2 A2 | F2 C2 Bb1 D2 | Eb2 G2 "
            "Ab2 Eb2 | C2 Eb2 F2 A1 | Bb1:4",
        ),
        "Bb",
        "Bbmaj7@0 G7@2 Cm7@4 F7@6 Dm7@8 G7@10 Cm7@12 F7@14 Fm7@16 Bb7@18 Ebmaj7@20 Ab7@22 Cm7@24 "
        "F7@26 Bb6@28",
        signature=-2,
    ),
    Song(
        "bossa nova",
        (
            "A4:3/2 C#5:1/2 ~C#5:1 A4 | F#4:1/2 A4:1 C#5:1/2 ~C#5:2 | B4:3/2 D5:1/2 ~D5:1 B4 | "
            "G#4:3 r:1 | G4:3/2 B4:1/2 ~B4:1 D5 | C#5:1/2 E5:1 C#5:1/2 A4:2 | C#5:1 E5 D#5 B4 | "
            "D5:1 B4 C#5 G4 | F#4:4",
            "A3+C#4+F#4:1 A3+C#4+F#4:1/2 r r A3+C#4+F#4 ~A3+C#4+F#4:1 | A3+C#4+F#4:1 "
            "A3+C#4+F#4:1/2 r r A3+C#4+F#4 ~A3+C#4+F#4:1 | G#3+D4+E4:1 G#3+D4+E4:1/2 r r "
            "G#3+D4+E4 ~G#3+D4+E4:1 | G#3+D4+E4:1 G#3+D4+E4:1/2 r r G#3+D4+E4 ~G#3+D4+E4:1 | "
            "G3+D4+E4:1 G3+D4+E4:1/2 r r G3+D4+E4 ~G3+D4+E4:1 | G3+C#4+E4:1 G3+C#4+E4:1/2 r r "
            "G3+C#4+E4 ~G3+C#4+E4:1 | A3+C#4+E4:1 r:1/2 A3+C#4+E4 A3+D#4+F#4:1 r:1/2 A3+D#4+F#4 | "
            "G3+B3+D4:1 r:1/2 G3+B3+D4 G3+C#4+E4:1 r:1/2 G3+C#4+E4 | F#3+A3+C#4:4",
            "D2:3/2 D2:1/2 A1:3/2 A1:1/2 | D2:3/2 D2:1/2 A1:3/2 A1:1/2 | E2:3/2 E2:1/2 B1:3/2 "
            "B1:1/2 | E2:3/2 E2:1/2 B1:3/2 B1:1/2 | E2:3/2 E2:1/2 B1:3/2 B1:1/2 | A1:3/2 A1:1/2 "
            "E2:3/2 E2:1/2 | F#2:3/2 F#2:1/2 B1:3/2 B1:1/2 | E2:3/2 E2:1/2 A1:3/2 A1:1/2 | D2:4",
        ),
        "D",
        "Dmaj7@0 E7@8 Em7@16 A7@20 F#m7@24 B7@26 Em7@28 A7@30 Dmaj7@32",
        signature=2,
    ),
    Song(
        "jazz waltz with a passing diminished seventh",
        (
            "C5:1 E5:3/2 C5:1/2 | Eb5:2 C5:1 | D5:1 F5:3/2 D5:1/2 | E5:2 r:1 | Eb5:1 G5:3/2 "
            "Eb5:1/2 | F#5:1 Eb5 C5 | Bb4:1 D5:3/2 F5:1/2 | E5:1 Bb4 G4 | A4:3",
            "r:1/2 A3+C4+E4:3/2 A3+C4+E4:1 | r:1/2 A3+C4+Eb4:3/2 A3+C4+Eb4:1 | r:1/2 "
            "Bb3+D4+F4:3/2 Bb3+D4+F4:1 | r:1/2 Bb3+C4+E4:3/2 Bb3+C4+E4:1 | r:1/2 G3+C4+Eb4:3/2 "
            "G3+C4+Eb4:1 | r:1/2 F#3+C4+Eb4:3/2 F#3+C4+Eb4:1 | r:1/2 F3+Bb3+D4:3/2 F3+Bb3+D4:1 | "
            "r:1/2 E3+Bb3+C4:3/2 E3+Bb3+C4:1 | E3+A3+C4:3",
            "F2:3 | F#2 | G2 | C2 | A2 | D2 | G2 | C2 | F2",
        ),
        "F",
        "Fmaj7@0 F#dim7@3 Gm7@6 C7@9 Am7b5@12 D7b9|D7@15 Gm7@18 C7@21 Fmaj7@24",
        metre=(3, 4),
        signature=-1,
    ),
    # Stride
    Song(
        "stride through the dominants",
        (
            "E5:1/2 D#5 E5 G5 ~G5:1 E5 | G#5:1/2 E5 D5 B4 ~B4:2 | C#5:1/2 E5 G5 A5 ~A5:1 G5 | "
            "E5:3 r:1 | F#5:1/2 A5 F#5 D5 C5:1 A4 | B4:1/2 D5 F5 G5 ~G5:1 F5 | E5:1 G5 D5 B4 | "
            "C5:4",
            "C2:1 E3+G3+C4 G2 E3+G3+C4 | E2:1 E3+G#3+D4 B2 E3+G#3+D4 | A2:1 G3+A3+C#4 E2 "
            "G3+A3+C#4 | A2:1 G3+A3+C#4 E2 G3+A3+C#4 | D2:1 F#3+A3+C4 A2 F#3+A3+C4 | G2:1 "
            "F3+G3+B3 D2 F3+G3+B3 | C2:1 E3+G3+C4 G2:1 F3+G3+B3 | C2+G2+E3:4",
        ),
        "C",
        "C@0 E7@4 A7@8 D7@16 G7@20 C@24 G7@26 C@28",
    ),
    Song(
        "rag in two-four",
        (
            "C5:1/4 Eb5:1/2 Ab5:1/4 ~Ab5 Eb5 C5:1/2 | Eb5:1/4 D5 Eb5 C6 ~C6:1 | Bb5:1/4 G5:1/2 "
            "Eb5:1/4 ~Eb5 Db5 Bb4:1/2 | Db5:1/2 G5 Bb5:1 | C5:1/4 Eb5:1/2 Ab5:1/4 ~Ab5 Eb5 C5:1/2 "
            "| Gb5:1/4 Ab5:1/2 Gb5:1/4 Eb5:1 | F5:1/4 Ab5:1/2 F5:1/4 Db5:1/2 F5 | Ab5:3/2 r:1/2 | "
            "C6:1/4 Bb5 Ab5 Eb5 ~Eb5:1/2 C5 | A4:1/4 C5:1/2 F5:1/4 ~F5:1/2 Eb5 | D5:1/2 F5 G5 Bb5 "
            "| Ab5:2",
            "Ab2:1/2 Eb3+Ab3+C4 Eb2 Eb3+Ab3+C4 | Ab2:1/2 Eb3+Ab3+C4 Eb2 Eb3+Ab3+C4 | Eb2:1/2 "
            "Eb3+G3+Db4 Bb2 Eb3+G3+Db4 | Eb2:1/2 Eb3+G3+Db4 Bb2 Eb3+G3+Db4 | Ab2:1/2 Eb3+Ab3+C4 "
            "Eb2 Eb3+Ab3+C4 | Ab2:1/2 Gb3+Ab3+C4 Eb2 Gb3+Ab3+C4 | Db2:1/2 F3+Ab3+Db4 Ab2 "
            "F3+Ab3+Db4 | Db2:1/2 F3+Ab3+Db4 Ab2 F3+Ab3+Db4 | Ab2:1/2 Eb3+Ab3+C4 Eb2 Eb3+Ab3+C4 | "
            "F2:1/2 F3+A3+Eb4 C3 F3+A3+Eb4 | Bb2:1/2 F3+Ab3+D4 Eb2:1/2 Eb3+G3+Db4 | Ab2+Eb3+C4:2",
        ),
        "Ab",
        "Ab@0 Eb7@4 Ab@8 Ab7@10 Db@12 Ab@16 F7@18 Bb7@20 Eb7@21 Ab@22",
        metre=(2, 4),
        signature=-4,
    ),
    # Country
    Song(
        "boom-chick with bass runs",
        (
            "D4:1 G4 G4:1/2 A4 B4:1 | D5:2 B4 | C5:1 E5 E5:1/2 D5 C5:1 | B4:3 r:1 | B4:1 B4:1/2 "
            "A4 G4:1 B4 | G4:2 E4 | A4:1 A4:1/2 B4 C#5:1 E5 | D5:3 r:1 | D5:1 B4 G4 B4 | C5:2 E5 "
            "| D5:1 C5 A4 F#4 | G4:4",
            "r:1 G3+B3+D4 r G3+B3+D4 | r:1 G3+B3+D4 r G3+B3+D4 | r:1 G3+C4+E4 r G3+C4+E4 | r:1 "
            "G3+B3+D4 r G3+B3+D4 | r:1 G3+B3+D4 r G3+B3+D4 | r:1 G3+B3+E4 r G3+B3+E4 | r:1 "
            "G3+C#4+E4 r G3+C#4+E4 | r:1 F#3+C4+D4 r F#3+C4+D4 | r:1 G3+B3+D4 r G3+B3+D4 | r:1 "
            "G3+C4+E4 r G3+C4+E4 | r:1 F#3+C4+D4 r F#3+C4+D4 | G3+B3+D4:4",
            "G2:2 D2 | G2:2 A2:1 B2 | C3:2 G2 | G2 D2 | G2 D2 | E2 B1 | A2 E2 | D2 A2 | G2 D2 | "
            "C2 G2 | D2 A1 | G1:4",
        ),
        "G",
        "G@0 C@8 G@12 Em@20 A7@24 D7@28 G@32 C@36 D7@40 G@44",
        signature=1,
    ),
    Song(
        "country waltz",
        (
            "G#4:2 B4:1 | D5:3/2 C#5:1/2 B4:1 | C#5:2 E5:1 | C#5:2 A4:1 | B4:3/2 A4:1/2 G#4:1 | "
            "E4:1 G#4 B4 | A4:2 F#4:1 | F#4:2 r:1 | G#4:1 B4 E5 | E5:2 C#5:1 | B4:1 A4 F#4 | E4:3",
            "E2:1 G#3+B3+E4:1/2 G#3+B3+E4 G#3+B3+E4:1 | E2:1 G#3+D4+E4:1/2 G#3+D4+E4 G#3+D4+E4:1 "
            "| A2:1 A3+C#4+E4:1/2 A3+C#4+E4 A3+C#4+E4:1 | A2:1 A3+C#4+E4:1/2 A3+C#4+E4 "
            "A3+C#4+E4:1 | E2:1 G#3+B3+E4:1/2 G#3+B3+E4 G#3+B3+E4:1 | E2:1 G#3+B3+E4:1/2 "
            "G#3+B3+E4 G#3+B3+E4:1 | B2:1 D#3+A3+B3:1/2 D#3+A3+B3 D#3+A3+B3:1 | B2:1 "
            "D#3+A3+B3:1/2 D#3+A3+B3 D#3+A3+B3:1 | E2:1 G#3+B3+E4:1/2 G#3+B3+E4 G#3+B3+E4:1 | "
            "A2:1 A3+C#4+E4:1/2 A3+C#4+E4 A3+C#4+E4:1 | B2:1 D#3+A3+B3:1/2 D#3+A3+B3 D#3+A3+B3:1 "
            "| E2+B2+G#3+B3:3",
        ),
        "E",
        "E@0 E7@3 A@6 E@12 B7@18 E@24 A@27 B7@30 E@33",
        metre=(3, 4),
        signature=4,
    ),
    Song(
        "fiddle tune in cut time",
        (
            "A4:1/2 B4 C#5 D5 E5:1 C#5 | E5:1/2 F#5 E5 C#5 A4:1 C#5 | D5:1/2 E5 F#5 A5 F#5 E5 "
            "D5:1 | C#5:1/2 B4 A4 C#5 E5:2 | A5:1/2 G#5 A5 E5 C#5 D5 E5:1 | F#5:1/2 A5 F#5 E5 "
            "C#5:1 A4 | B4:1/2 C#5 B4 A4 G#4 B4 E5:1 | A4:4",
            "r:1 A3+C#4+E4 r A3+C#4+E4 | r:1 A3+C#4+E4 r A3+C#4+E4 | r:1 A3+D4+F#4 r A3+D4+F#4 | "
            "r:1 A3+C#4+E4 r A3+C#4+E4 | r:1 A3+C#4+E4 r A3+C#4+E4 | r:1 A3+C#4+F#4 r A3+C#4+F#4 "
            "| r:1 G#3+B3+E4 r G#3+B3+E4 | A3+C#4+E4:4",
            "A2:1 r E2 r | A2:1 r E2 r | D2:1 r A2 r | A2:1 r E2 r | A2:1 r E2 r | F#2:1 r C#2 r "
            "| E2:1 r B1 r | A1:4",
        ),
        "A",
        "A@0 D@8 A@12 F#m@20 E@24 A@28",
        metre=(2, 2),
        signature=3,
    ),
    # Strummed and picked guitar
    Song(
        "campfire strum",
        (
            "B4:1/2 B4 B4 A4 G4:1 D5 | B4:3/2 G4:1/2 E4:2 | C5:1/2 C5 C5 B4 A4:1 E5 | D5:3 r:1 | "
            "D5:1 D5:1/2 C5 B4:1 G4 | E5:3/2 D5:1/2 C5:2 | A4:2 A4:1 F#4 | G4:4",
            "G2+B2+D3+G3+B3+G4:1 G2+B2+D3+G3+B3+G4:1/2 G2+B2+D3+G3+B3+G4 ~G2+B2+D3+G3+B3+G4 "
            "G2+B2+D3+G3+B3+G4 G2+B2+D3+G3+B3+G4 G2+B2+D3+G3+B3+G4 | E2+B2+E3+G3+B3+E4:1 "
            "E2+B2+E3+G3+B3+E4:1/2 E2+B2+E3+G3+B3+E4 ~E2+B2+E3+G3+B3+E4 E2+B2+E3+G3+B3+E4 "
            "E2+B2+E3+G3+B3+E4 E2+B2+E3+G3+B3+E4 | A2+E3+A3+C4+E4:1 A2+E3+A3+C4+E4:1/2 "
            "A2+E3+A3+C4+E4 ~A2+E3+A3+C4+E4 A2+E3+A3+C4+E4 A2+E3+A3+C4+E4 A2+E3+A3+C4+E4 | "
            "D3+A3+D4+F#4:1 D3+A3+D4+F#4:1/2 D3+A3+D4+F#4 ~D3+A3+D4+F#4 D3+A3+D4+F#4 D3+A3+D4+F#4 "
            "D3+A3+D4+F#4 | G2+B2+D3+G3+B3+G4:1 G2+B2+D3+G3+B3+G4:1/2 G2+B2+D3+G3+B3+G4 "
            "~G2+B2+D3+G3+B3+G4 G2+B2+D3+G3+B3+G4 G2+B2+D3+G3+B3+G4 G2+B2+D3+G3+B3+G4 | "
            "C3+E3+G3+C4+E4:1 C3+E3+G3+C4+E4:1/2 C3+E3+G3+C4+E4 ~C3+E3+G3+C4+E4 C3+E3+G3+C4+E4 "
            "C3+E3+G3+C4+E4 C3+E3+G3+C4+E4 | D3+A3+D4+G4:1 D3+A3+D4+G4:1/2 D3+A3+D4+G4 "
            "D3+A3+D4+F#4:1 D3+A3+D4+F#4:1/2 D3+A3+D4+F#4 | G2+B2+D3+G3+B3+G4:4",
        ),
        "G",
        "G@0 Em@4 Am@8 D@12 G@16 C@20 Dsus4@24 D@26 G@28",
        signature=1,
    ),
    Song(
        "Travis picking",
        (
            "r:1 G4:1/2 G4 E5:1 D5:1/2 C5 | C5:2 G4 | r:1 A4:1/2 B4 C5:1 E5 | A4:3 r:1 | A4:1 C5 "
            "F5:3/2 F5:1/2 | E5:3/2 D5:1/2 C5:2 | D5:1 B4 G4 B4 | C5:4",
            "C3+E4:1 E3:1/2 C4 G2 E4 E3 G3 | C3+E4:1 E3:1/2 C4 G2 E4 E3 G3 | A2+E4:1 E3:1/2 C4 E2 "
            "E4 E3 A3 | A2+E4:1 E3:1/2 C4 E2 E4 E3 A3 | F2+F4:1 F3:1/2 C4 C3 F4 F3 A3 | C3+E4:1 "
            "E3:1/2 C4 G2 E4 E3 G3 | G2+F4:1 D3:1/2 B3 G2 F4 D3 G3 | C3+E3+G3+C4+E4:4",
        ),
        "C",
        "C@0 Am@8 F@16 C@20 G7@24 C@28",
    ),
    Song(
        "picked minor ballad in six-eight",
        (
            "E5:1 E5:1/2 C5:1 A4:1/2 | B4:1 C5:1/2 D5:3/2 | C5:1 C5:1/2 A4:1 C5:1/2 | B4:3 | A4:1 "
            "C5:1/2 E5:3/2 | F5:1 E5:1/2 D5:3/2 | D5:1 B4:1/2 G#4:1 B4:1/2 | A4:3",
            "A2:1/2 A3 C4 E4 C4 A3 | G2:1/2 G3 B3 D4 B3 G3 | F2:1/2 A3 C4 F4 C4 A3 | E2:1/2 G#3 "
            "B3 E4 B3 G#3 | A2:1/2 A3 C4 E4 C4 A3 | D3:1/2 A3 D4 F4 D4 A3 | E2:1/2 G#3 D4 E4 D4 "
            "G#3 | A2+E3+A3+C4+E4:3",
        ),
        "a",
        "Am@0 G@3 F@6 E@9 Am@12 Dm@15 E7@18 Am@21",
        metre=(6, 8),
    ),
    Song(
        "strummed open shapes alone",
        (
            "D3+A3+D4+F#4:1 D3+A3+D4+F#4:3/4 D3+A3+D4+F#4:1/4 D3+A3+D4+F#4:1/2 D3+A3+D4+F#4 "
            "D3+A3+D4+F#4 D3+A3+D4+F#4:1/4 D3+A3+D4+F#4 | D3+A3+D4+G4:1 D3+A3+D4+G4:3/4 "
            "D3+A3+D4+G4:1/4 D3+A3+D4+G4:1/2 D3+A3+D4+G4 D3+A3+D4+G4 D3+A3+D4+G4:1/4 D3+A3+D4+G4 "
            "| D3+A3+D4+F#4:1 D3+A3+D4+F#4:3/4 D3+A3+D4+F#4:1/4 D3+A3+D4+F#4:1/2 D3+A3+D4+F#4 "
            "D3+A3+D4+F#4 D3+A3+D4+F#4:1/4 D3+A3+D4+F#4 | C#3+E3+A3+C#4+E4:1 C#3+E3+A3+C#4+E4:3/4 "
            "C#3+E3+A3+C#4+E4:1/4 C#3+E3+A3+C#4+E4:1/2 C#3+E3+A3+C#4+E4 C#3+E3+A3+C#4+E4 "
            "C#3+E3+A3+C#4+E4:1/4 C#3+E3+A3+C#4+E4 | B2+F#3+B3+D4+F#4:1 B2+F#3+B3+D4+F#4:3/4 "
            "B2+F#3+B3+D4+F#4:1/4 B2+F#3+B3+D4+F#4:1/2 B2+F#3+B3+D4+F#4 B2+F#3+B3+D4+F#4 "
            "B2+F#3+B3+D4+F#4:1/4 B2+F#3+B3+D4+F#4 | G2+B2+D3+G3+B3+G4:1 G2+B2+D3+G3+B3+G4:3/4 "
            "G2+B2+D3+G3+B3+G4:1/4 G2+B2+D3+G3+B3+G4:1/2 G2+B2+D3+G3+B3+G4 G2+B2+D3+G3+B3+G4 "
            "G2+B2+D3+G3+B3+G4:1/4 G2+B2+D3+G3+B3+G4 | A2+E3+G3+D4+E4:1 A2+E3+G3+D4+E4:3/4 "
            "A2+E3+G3+D4+E4:1/4 A2+E3+G3+D4+E4:1/2 A2+E3+G3+D4+E4 A2+E3+G3+D4+E4 "
            "A2+E3+G3+D4+E4:1/4 A2+E3+G3+D4+E4 | A2+E3+G3+C#4+E4:1 A2+E3+G3+C#4+E4:3/4 "
            "A2+E3+G3+C#4+E4:1/4 A2+E3+G3+C#4+E4:1/2 A2+E3+G3+C#4+E4 A2+E3+G3+C#4+E4 "
            "A2+E3+G3+C#4+E4:1/4 A2+E3+G3+C#4+E4 | D3+A3+D4+F#4:4",
        ),
        "D",
        "D@0 Dsus4@4 D@8 A/C#@12 Bm@16 G@20 A7sus4@24 A7@28 D@32",
        signature=2,
    ),
    Song(
        "picked song in five-four",
        (
            "B4:3/2 G4 E4:1 G4 | G4:3/2 C5 E5:2 | D5:3/2 B4 G4:1 B4 | A4:3 r:2 | E5:3/2 B4 G4:1 "
            "B4 | C5:1 B4:1/2 A4:3/2 E5:2 | D#5:3/2 B4 A4:1 F#4 | E4:5",
            "E2:1/2 G3 B3 E4 B3 G3 E2 B3 E4 B3 | C3:1/2 G3 C4 E4 C4 G3 C3 C4 E4 C4 | G2:1/2 G3 B3 "
            "D4 B3 G3 G2 B3 D4 B3 | D3:1/2 A3 D4 F#4 D4 A3 D3 D4 F#4 D4 | E2:1/2 G3 B3 E4 B3 G3 "
            "E2 B3 E4 B3 | A2:1/2 A3 C4 E4 C4 A3 A2 C4 E4 C4 | B2:1/2 D#3 A3 F#4 A3 D#3 B2 A3 F#4 "
            "A3 | E2+B2+E3+G3+B3+E4:5",
        ),
        "e",
        "Em@0 C@5 G@10 D@15 Em@20 Am@25 B7@30 Em@35",
        metre=(5, 4),
        signature=1,
    ),
    # Gospel
    Song(
        "gospel in nine-eight",
        (
            "Bb4:3/2 Eb5:1 F5:1/2 G5:3/2 | G5:1 F5:1/2 Eb5:3/2 Db5 | C5:3/2 Eb5:3 | Gb5:3/2 Eb5 "
            "C5 | Bb4:3/2 Eb5 G5 | G5:3/2 E5 C5 | F5:3 Eb5:1 C5:1/2 | D5:3 F5:3/2 | Eb5:9/2",
            "Bb3+Eb4+G4:3/2 Bb3+Eb4+G4:1 Bb3+Eb4+G4:1/2 Bb3+Eb4+G4:3/2 | Bb3+Db4+G4:3/2 "
            "Bb3+Db4+G4:1 Bb3+Db4+G4:1/2 Bb3+Db4+G4:3/2 | C4+Eb4+Ab4:3/2 C4+Eb4+Ab4:1 "
            "C4+Eb4+Ab4:1/2 C4+Eb4+Ab4:3/2 | C4+Eb4+Gb4:3/2 C4+Eb4+Gb4:1 C4+Eb4+Gb4:1/2 "
            "C4+Eb4+Gb4:3/2 | Bb3+Eb4+G4:3/2 Bb3+Eb4+G4:1 Bb3+Eb4+G4:1/2 Bb3+Eb4+G4:3/2 | "
            "Bb3+E4+G4:3/2 Bb3+E4+G4:1 Bb3+E4+G4:1/2 Bb3+E4+G4:3/2 | A3+Eb4+F4:3/2 A3+Eb4+F4:1 "
            "A3+Eb4+F4:1/2 A3+Eb4+F4:3/2 | Ab3+D4+F4:3/2 Ab3+D4+F4:1 Ab3+D4+F4:1/2 Ab3+D4+F4:3/2 "
            "| G3+Bb3+Eb4:9/2",
            "Eb2+Eb3:3 Eb2+Eb3:3/2 | Eb2+Eb3:3 Eb2+Eb3:3/2 | Ab1+Ab2:3 Ab1+Ab2:3/2 | A1+A2:3 "
            "A1+A2:3/2 | Bb1+Bb2:3 Bb1+Bb2:3/2 | C2+C3:3 C2+C3:3/2 | F1+F2:3 F1+F2:3/2 | "
            "Bb1+Bb2:3 Bb1+Bb2:3/2 | Eb2+Eb3:9/2",
        ),
        "Eb",
        "Eb@0 Eb7@4.5 Ab@9 Adim7@13.5 Eb/Bb@18 C7@22.5 F7@27 Bb7@31.5 Eb@36",
        metre=(9, 8),
        signature=-3,
    ),
    Song(
        "gospel piano with an amen",
        (
            "Gb4+Bb4+Db5:1 Gb4+Bb4+Db5 Gb4+Db5+Gb5:2 | Gb4+Cb5+Eb5:3/2 Db5:1/2 Gb4+Cb5+Eb5:2 | "
            "Gb4+Bb4+Db5:2 Ab4+D5+F5 | Gb4+Bb4+Eb5:3 Bb4:1 | Gb4+Cb5+Eb5:3/2 Gb4+Cb5+Eb5:1/2 "
            "Eb4+Gb4+Cb5:2 | Eb4+Gb4+Cb5:2 F4+Ab4+Cb5 | Db4+Gb4+Bb4:2 Eb4+Gb4+Cb5 | Db4+Gb4+Bb4:4",
            "Gb1+Gb2:2 Bb1+Bb2 | Cb2+Cb3:3 Cb2+Cb3:1 | Gb1+Gb2:2 Bb1+Bb2 | Eb2+Eb3:4 | Ab1+Ab2:3 "
            "Ab1+Ab2:1 | Db2+Db3:2 Db2+Db3 | Gb1+Gb2:2 Cb2+Cb3 | Gb1+Gb2:4",
        ),
        "Gb",
        "Gb@0 Gb/Bb@2 Cb@4 Gb@8 Bb7@10 Ebm@12 Abm7@16 Cb/Db|Db11@20 Db7@22 Gb@24 Cb@26 Gb@28",
        signature=-6,
    ),
    # Dorian and Mixolydian
    Song(
        "Dorian funk vamp",
        (
            "G4:1/2 Bb4 C5:1 r:1/2 Eb5 C5:1 | A4:1/2 C5 A4 G4 F4:1 r | G4:1/2 Bb4 C5:1 Eb5:1/2 F5 "
            "G5:1 | F5:1/2 Eb5 C5 A4 ~A4:2 | G5:3/4 G5 Eb5:1/2 C5:1 Bb4 | C5:3/4 C5 A4:1/2 F4:2 | "
            "G4:1/2 Bb4 C5 D5 Eb5:1 Bb4 | C5:4",
            "Bb3+Eb4+G4:3/4 Bb3+Eb4+G4:1/4 r:1/2 Bb3+Eb4+G4 r Bb3+Eb4+G4 r:1 | A3+Eb4+F4:3/4 "
            "A3+Eb4+F4:1/4 r:1/2 A3+Eb4+F4 r A3+Eb4+F4 r:1 | Bb3+Eb4+G4:3/4 Bb3+Eb4+G4:1/4 r:1/2 "
            "Bb3+Eb4+G4 r Bb3+Eb4+G4 r:1 | A3+Eb4+F4:3/4 A3+Eb4+F4:1/4 r:1/2 A3+Eb4+F4 r "
            "A3+Eb4+F4 r:1 | Bb3+Eb4+G4:3/4 Bb3+Eb4+G4:1/4 r:1/2 Bb3+Eb4+G4 r Bb3+Eb4+G4 r:1 | "
            "A3+Eb4+F4:3/4 A3+Eb4+F4:1/4 r:1/2 A3+Eb4+F4 r A3+Eb4+F4 r:1 | Bb3+Eb4+G4:3/4 "
            "Bb3+Eb4+G4:1/4 r:1/2 Bb3+Eb4+G4 r Bb3+Eb4+G4 r:1 | Bb3+Eb4+G4:4",
            "C2:3/4 C2:1/4 r:1/2 C3 C2:1 Bb2:1/2 G2 | F1:3/4 F1:1/4 r:1/2 F2 F1:1 Eb2:1/2 C2 | "
            "C2:3/4 C2:1/4 r:1/2 C3 C2:1 Bb2:1/2 G2 | F1:3/4 F1:1/4 r:1/2 F2 F1:1 Eb2:1/2 C2 | "
            "C2:3/4 C2:1/4 r:1/2 C3 C2:1 Bb2:1/2 G2 | F1:3/4 F1:1/4 r:1/2 F2 F1:1 Eb2:1/2 C2 | "
            "C2:3/4 C2:1/4 r:1/2 C3 C2:1 Bb2:1/2 G2 | C2:4",
        ),
        "c",
        "Cm7@0 F7@4 Cm7@8 F7@12 Cm7@16 F7@20 Cm7@24",
        signature=-2,
        mode="dorian",
    ),
    Song(
        "Dorian folk rock",
        (
            "B4:1 F#5 F#5:1/2 E5 D5:1 | E5:1 G#5 E5 B4 | D5:1/2 C#5 B4:1 F#4 B4 | C#5:2 A4 | B4:1 "
            "D5 F#5:2 | A5:1 F#5:1/2 E5 D5:2 | E5:1 B4 G#4 B4 | B4:4",
            "B2:1 F#3+B3+D4:1/2 F#3+B3+D4 B2:1 F#3+B3+D4 | E2:1 E3+G#3+B3:1/2 E3+G#3+B3 E2:1 "
            "E3+G#3+B3 | B2:1 F#3+B3+D4:1/2 F#3+B3+D4 B2:1 F#3+B3+D4 | A2:1 E3+A3+C#4:1/2 "
            "E3+A3+C#4 A2:1 E3+A3+C#4 | B2:1 F#3+B3+D4:1/2 F#3+B3+D4 B2:1 F#3+B3+D4 | D3:1 "
            "F#3+A3+D4:1/2 F#3+A3+D4 D3:1 F#3+A3+D4 | E2:1 E3+G#3+B3:1/2 E3+G#3+B3 E2:1 E3+G#3+B3 "
            "| B2+F#3+B3+D4:4",
        ),
        "b",
        "Bm@0 E@4 Bm@8 A@12 Bm@16 D@20 E@24 Bm@28",
        signature=3,
        mode="dorian",
    ),
    Song(
        "Mixolydian jam",
        (
            "D5:1 B4:1/2 D5 G5:2 | F5:1 C5 E5 C5 | D5:1/2 C5 B4:1 G4:2 | A4:1 C5 C5 E5 | D5:3/2 "
            "B4:1/2 G4:1 B4 | A4:1 D5 F5:3/2 D5:1/2 | C5:1 A4:1/2 G4 F4:1 A4 | G4:4",
            "B3+D4+G4:1 B3+D4+G4:1/2 B3+D4+G4 r B3+D4+G4 B3+D4+G4:1 | A3+C4+F4:1 A3+C4+F4:1/2 "
            "A3+C4+F4 G3+C4+E4:1 G3+C4+E4:1/2 G3+C4+E4 | B3+D4+G4:1 B3+D4+G4:1/2 B3+D4+G4 r "
            "B3+D4+G4 B3+D4+G4:1 | A3+C4+F4:1 A3+C4+F4:1/2 A3+C4+F4 G3+C4+E4:1 G3+C4+E4:1/2 "
            "G3+C4+E4 | B3+D4+G4:1 B3+D4+G4:1/2 B3+D4+G4 r B3+D4+G4 B3+D4+G4:1 | A3+D4+F4:1 "
            "A3+D4+F4:1/2 A3+D4+F4 r A3+D4+F4 A3+D4+F4:1 | A3+C4+F4:1 A3+C4+F4:1/2 A3+C4+F4 r "
            "A3+C4+F4 A3+C4+F4:1 | B3+D4+G4:4",
            "G2:3/2 G2:1/2 G2:1 D2:1/2 G2 | F2:3/2 F2:1/2 C2:3/2 C2:1/2 | G2:3/2 G2:1/2 G2:1 "
            "D2:1/2 G2 | F2:3/2 F2:1/2 C2:3/2 C2:1/2 | G2:3/2 G2:1/2 G2:1 D2:1/2 G2 | D2:3/2 "
            "D2:1/2 D2:1 A2:1/2 D2 | F2:3/2 F2:1/2 F2:1 C2:1/2 F2 | G2:4",
        ),
        "G",
        "G@0 F@4 C@6 G@8 F@12 C@14 G@16 Dm@20 F@24 G@28",
        mode="mixolydian",
    ),
    Song(
        "Mixolydian jig",
        (
            "D5:1/2 A4 F#4 D4 F#4 A4 | D5 E5 F#5 A5:1 F#5:1/2 | E5 C5 G4 C5 D5 E5 | G5:1 E5:1/2 "
            "C5:1 E5:1/2 | F#5 E5 D5 A4 B4 A4 | B4 D5 B4 G4 A4 B4 | C5 D5 E5 G5 E5 C5 | D5:3",
            "D3+A3+D4+F#4:1 D3+A3+D4+F#4:1/2 D3+A3+D4+F#4:1 D3+A3+D4+F#4:1/2 | D3+A3+D4+F#4:1 "
            "D3+A3+D4+F#4:1/2 D3+A3+D4+F#4:1 D3+A3+D4+F#4:1/2 | C3+E3+G3+C4+E4:1 "
            "C3+E3+G3+C4+E4:1/2 C3+E3+G3+C4+E4:1 C3+E3+G3+C4+E4:1/2 | C3+E3+G3+C4+E4:1 "
            "C3+E3+G3+C4+E4:1/2 C3+E3+G3+C4+E4:1 C3+E3+G3+C4+E4:1/2 | D3+A3+D4+F#4:1 "
            "D3+A3+D4+F#4:1/2 D3+A3+D4+F#4:1 D3+A3+D4+F#4:1/2 | G2+B2+D3+G3+B3+G4:1 "
            "G2+B2+D3+G3+B3+G4:1/2 G2+B2+D3+G3+B3+G4:1 G2+B2+D3+G3+B3+G4:1/2 | C3+E3+G3+C4+E4:1 "
            "C3+E3+G3+C4+E4:1/2 C3+E3+G3+C4+E4:1 C3+E3+G3+C4+E4:1/2 | D3+A3+D4+F#4:3",
        ),
        "D",
        "D@0 C@6 D@12 G@15 C@18 D@21",
        metre=(6, 8),
        signature=1,
        mode="mixolydian",
    ),
    # Pushed chords
    Song(
        "whole band pushes every bar",
        (
            "A4:1 C5 C5:1/2 A4:1 E5:1/2 | ~E5:3/2 C5:1/2 A4:1 r:1/2 D5 | ~D5:1 D5:1/2 C5 Bb4:3/2 "
            "G4:1/2 | ~G4:2 r:1 E5:1/2 F5 | ~F5:1 F5:1/2 E5 D5:3/2 F5:1/2 | ~F5:1 D5 Bb4:3/2 "
            "C5:1/2 | ~C5:1 E5 G5:3/2 F5:1/2 | ~F5:4",
            "A3+C4+F4:1 A3+C4+F4 A3+C4+F4:3/2 A3+C4+E4:1/2 | ~A3+C4+E4:1 A3+C4+E4 A3+C4+E4:3/2 "
            "Bb3+D4+F4:1/2 | ~Bb3+D4+F4:1 Bb3+D4+F4 Bb3+D4+F4:3/2 G3+C4+E4:1/2 | ~G3+C4+E4:1 "
            "G3+C4+E4 G3+C4+E4:3/2 A3+D4+F4:1/2 | ~A3+D4+F4:1 A3+D4+F4 A3+D4+F4:3/2 Bb3+D4+F4:1/2 "
            "| ~Bb3+D4+F4:1 Bb3+D4+F4 Bb3+D4+F4:3/2 G3+C4+E4:1/2 | ~G3+C4+E4:1 G3+C4+E4 "
            "G3+C4+E4:3/2 A3+C4+F4:1/2 | ~A3+C4+F4:4",
            "F2:3/2 F2:1/2 F2:3/2 A2:1/2 | ~A2:3/2 A2:1/2 A2:3/2 Bb2:1/2 | ~Bb2:3/2 Bb2:1/2 "
            "Bb2:3/2 C3:1/2 | ~C3:3/2 C3:1/2 C3:3/2 D2:1/2 | ~D2:3/2 D2:1/2 D2:3/2 Bb1:1/2 | "
            "~Bb1:3/2 Bb1:1/2 Bb1:3/2 C2:1/2 | ~C2:3/2 C2:1/2 C2:3/2 F2:1/2 | ~F2:4",
        ),
        "F",
        "F@0 Am@3.5 Bb@7.5 C@11.5 Dm@15.5 Bb@19.5 C@23.5 F@27.5",
        signature=-1,
    ),
    Song(
        "second chord of the bar pushed",
        (
            "G#4:1 C#5:1/2 E5 ~E5:1 C#5 | B4:1 G#4:1/2 F#4 ~F#4:2 | G#4:1 C#5:1/2 E5 ~E5:1 A5 | "
            "F#5:3 r:1 | G#5:1 E5:1/2 C#5 ~C#5:1 E5 | E5:1 B4:1/2 D#5 ~D#5:2 | C#5:1 A4:1/2 G#4 "
            "~G#4:1 B#4 | C#5:4",
            "G#3+C#4+E4:3/2 A3+C#4+E4:1/2 ~A3+C#4+E4:1 A3+C#4+E4 | G#3+B3+E4:3/2 F#3+B3+D#4:1/2 "
            "~F#3+B3+D#4:1 F#3+B3+D#4 | G#3+C#4+E4:3/2 A3+C#4+E4:1/2 ~A3+C#4+E4:1 A3+C#4+E4 | "
            "F#3+B3+D#4:3/2 F#3+B3+D#4:5/2 | G#3+C#4+E4:3/2 A3+C#4+E4:1/2 ~A3+C#4+E4:1 A3+C#4+E4 "
            "| G#3+B3+E4:3/2 F#3+B3+D#4:1/2 ~F#3+B3+D#4:1 F#3+B3+D#4 | A3+C#4+F#4:3/2 "
            "G#3+B#3+D#4:1/2 ~G#3+B#3+D#4:1 G#3+B#3+D#4 | G#3+C#4+E4:4",
            "C#2:3/2 A1:1/2 ~A1:1 A1 | E2:3/2 B1:1/2 ~B1:1 B1 | C#2:3/2 A1:1/2 ~A1:1 A1 | B1:3/2 "
            "B1:1/2 ~B1:1 B1 | C#2:3/2 A1:1/2 ~A1:1 A1 | E2:3/2 B1:1/2 ~B1:1 B1 | F#2:3/2 G#2:1/2 "
            "~G#2:1 G#2 | C#2:4",
        ),
        "c#",
        "C#m@0 A@1.5 E@4 B@5.5 C#m@8 A@9.5 B@12 C#m@16 A@17.5 E@20 B@21.5 F#m@24 G#@25.5 C#m@28",
        signature=4,
    ),
    Song(
        "piano pushes into every second bar",
        (
            "F4+Ab4+C5:1 F4+Ab4+C5 F4+Ab4+C5:3/2 F4+Ab4+Db5:1/2 | ~F4+Ab4+Db5:2 F4+Ab4+Db5:1 F5 | "
            "Ab4+C5+Eb5:1 Ab4+C5+Eb5 Eb4+Ab4+C5:3/2 Eb4+G4+Bb4:1/2 | ~Eb4+G4+Bb4:2 Eb4+G4+Bb4:1 "
            "G4 | F4+Ab4+C5:1 Ab4+C5+F5 Ab4+C5+F5:3/2 Bb4+Db5+F5:1/2 | ~Bb4+Db5+F5:3/2 Eb5:1/2 "
            "F4+Bb4+Db5:2 | E4+Bb4+C5:1 E4+Bb4+C5 E4+G4+Bb4:3/2 C4+F4+Ab4:1/2 | ~C4+F4+Ab4:4",
            "F2:3/2 C3:1/2 F2:3/2 Db2:1/2 | ~Db2:3/2 Ab2:1/2 Db3:2 | Ab2:3/2 Eb3:1/2 Ab2:3/2 "
            "Eb2:1/2 | ~Eb2:3/2 Bb2:1/2 Eb3:2 | F2:3/2 C3:1/2 F2:3/2 Bb1:1/2 | ~Bb1:3/2 F2:1/2 "
            "Bb2:2 | C2:3/2 G2:1/2 C2:3/2 F2:1/2 | ~F2:4",
        ),
        "f",
        "Fm@0 Db@3.5 Ab@8 Eb@11.5 Fm@16 Bbm@19.5 C7@24 Fm@27.5",
        signature=-4,
    ),
    # Lead sheets
    Song(
        "pop lead sheet with slash basses",
        (
            "C#5:1 B4:1/2 C#5 E5:2 | B4:1 G#4:1/2 A4 B4:2 | A4:1 C#5 E5 C#5 | C#5:3/2 A4:1/2 "
            "F#4:2 | E4:1 A4 C#5 E5 | D5:3/2 C#5:1/2 B4:2 | A4:1 F#4 G#4 B4 | A4:4",
        ),
        "A",
        "Aadd9@0 E/G#@4 F#m7@8 Dmaj7@12 A/C#@16 Bm7@20 D/E@24 E7@26 A@28",
        signature=3,
        symbols="Aadd9@0 E/G#@4 F#m7@8 Dmaj7@12 A/C#@16 Bm7@20 D/E@24 E7@26 A@28",
    ),
    Song(
        "jazz ballad lead sheet",
        (
            "F4:1/2 Ab4 C5:1 Cb5 D5 | F5:3/2 Db5:1/2 F5:1 C5 | Eb5:1 C5 Db5 G4 | Gb4:1 Bb4 C5:2 | "
            "Cb5:1 Eb5 F5 Ab5 | F5:3/2 Db5:1/2 Eb5:1 Bbb4 | Bb4:1 Db5 C5 Bbb4 | Ab4:4",
        ),
        "Db",
        "Dbmaj7@0 Bb7b9@2 Ebm9@4 Ab13@6 Fm7@8 Edim7@10 Ebm7@12 Ab7@14 Abm7@16 Db7@18 Gbmaj7@20 "
        "Gbm6@22 Ebm7@24 Ab7b9@26 Db6@28",
        signature=-5,
        symbols="Dbmaj7@0 Bb7b9@2 Ebm9@4 Ab13@6 Fm7@8 Edim7@10 Ebm7@12 Ab7@14 Abm7@16 Db7@18 "
        "Gbmaj7@20 Gbm6@22 Ebm7@24 Ab7b9@26 Db6@28",
    ),
    Song(
        "minor waltz lead sheet",
        (
            "A4:1 D5:3/2 E5:1/2 | F5:2 D5:1 | D5:3/2 C5:1/2 A4:1 | A4:2 C#5:1 | E5:1 D5 Bb4 | "
            "A4:2 F4:1 | G4:1 Bb4 D5 | C#5:2 E5:1 | D5:3",
        ),
        "d",
        "Dm@0 Dm/C@3 Bbmaj7@6 A7@9 Gm6@12 Dm/F@15 Em7b5@18 A7@21 Dm@24",
        metre=(3, 4),
        signature=-1,
        symbols="Dm@0 Dm/C@3 Bbmaj7@6 A7@9 Gm6@12 Dm/F@15 Em7b5@18 A7@21 Dm@24",
    ),
    Song(
        "blues head with a break",
        (
            "F4:1/2 Ab4 Bb4 D5 ~D5:1 Bb4 | Db5:1 Bb4:1/2 G4 ~G4:2 | F4:1/2 Ab4 Bb4 D5 F5:1 r | "
            "F5:1/2 E5 Eb5 Db5 Bb4 Ab4 F4 Ab4 | G4:1 Bb4:1/2 Db5 F5:2 | E5:1 Db5 Bb4 G4 | F4:1/2 "
            "Ab4 Bb4:2 r:1 | B4:1 D5:1/2 F5 A#5:2 | G5:1 Eb5:1/2 C5 Bb4:2 | A4:1 C5 D5:2 | Bb4:1 "
            "D5 C5 A4 | Bb4:4",
        ),
        "Bb",
        "Bb7@0 Eb9@4 Bb7@8 N.C.@12 Eb9@16 Edim7@20 Bb7@24 G7#9@28 Cm7@32 F13@36 Bb7@40 F7@42 "
        "Bb7@44",
        signature=-2,
        symbols="Bb7@0 Eb9@4 Bb7@8 N.C.@12 Eb9@16 Edim7@20 Bb7@24 G7#9@28 Cm7@32 F13@36 Bb7@40 "
        "F7@42 Bb7@44",
    ),
    Song(
        "Mixolydian rock lead sheet",
        (
            "B4:1/2 B4 G#4 B4 E5:2 | D5:1 A4 C#5 A4 | B4:3/2 G#4:1/2 E4:2 | F#4:1 A4 B4 D5 | E5:1 "
            "B4:1/2 A4 G#4:2 | A4:1 D5 E5:2 | C#5:1 A4 A4 F#4 | E4:4",
        ),
        "E",
        "E@0 D@4 A@6 E@8 Bm7@12 E@16 Dsus2@20 A/C#@24 D@26 E@28",
        signature=4,
        mode="mixolydian",
        symbols="E@0 D@4 A@6 E@8 Bm7@12 E@16 Dsus2@20 A/C#@24 D@26 E@28",
    ),
    Song(
        "Dorian shanty lead sheet",
        (
            "G4:1 G4:1/2 D5:1 D5:1/2 | C5:1 A4:1/2 F4:1 A4:1/2 | G4:1/2 A4 Bb4 D5:1 D5:1/2 | "
            "E5:3/2 C5 | F5:1 F5:1/2 D5:1 Bb4:1/2 | C5:1/2 Bb4 A4 F4:3/2 | G4:1 E5:1/2 C5:1 "
            "A4:1/2 | G4:3",
        ),
        "g",
        "Gm@0 F@3 Gm@6 C@9 Bb@12 F@15 C@18 F@19.5 Gm@21",
        metre=(6, 8),
        signature=-1,
        mode="dorian",
        symbols="Gm@0 F@3 Gm@6 C@9 Bb@12 F@15 C@18 F@19.5 Gm@21",
    ),
    Song(
        "country lead sheet with symbols far apart",
        (
            "G4:1 Bb4 Bb4 G4 | Eb5:2 Bb4 | G4:1 Ab4 Bb4 G4 | F4:3 r:1 | F4:1 Ab4 Bb4 D5 | F5:2 "
            "D5:1 Bb4 | Eb5:3 Bb4:1 | Db5:2 Bb4 | C5:1 Eb5 Eb5 C5 | Ab4:2 C5 | Bb4:1 Ab4 F4 D4 | "
            "Eb4:4",
        ),
        "Eb",
        "Eb@0 Bb7@12 Eb@24 Eb7@28 Ab@32 Bb7@40 Eb@44",
        metre=(2, 2),
        signature=-3,
        symbols="Eb@0 Bb7@12 Eb@24 Eb7@28 Ab@32 Bb7@40 Eb@44",
    ),
    Song(
        "piano and voice with pushed symbols",
        (
            "F4:1 Bb4:1/2 C5 Db5:3/2 F5:1/2 | ~F5:2 Db5:1 Bb4 | Ab4:1 Db5:1/2 Eb5 F5:3/2 Eb5:1/2 "
            "| ~Eb5:2 C5:1 r | Gb5:1 F5:1/2 Eb5 Db5:1 Bb4 | F5:3/2 Db5:1/2 Bb4:2 | C5:1 Bb4 A4 C5 "
            "| Bb4:4",
            "Bb3+Db4+F4:2 Bb3+Db4+F4:3/2 Bb3+Db4+F4:1/2 | ~Bb3+Db4+F4:4 | Ab3+Db4+F4:2 "
            "Ab3+Db4+F4:3/2 Ab3+C4+Eb4:1/2 | ~Ab3+C4+Eb4:4 | Bb3+Db4+Gb4 | Bb3+Db4+F4 | "
            "Bb3+C4+Eb4:2 A3+C4+Eb4 | Bb3+Db4+F4:4",
            "Bb2:7/2 Gb2:1/2 | ~Gb2:4 | Db2:7/2 Ab2:1/2 | ~Ab2:4 | Eb2 | Db2 | F2:2 F2 | Bb1:4",
        ),
        "bb",
        "Bbm@0 Gbmaj7@3.5 Db@8 Ab@11.5 Ebm7@16 Bbm/Db@20 F7sus4@24 F7@26 Bbm@28",
        signature=-5,
        symbols="Bbm@0 Gbmaj7@3.5 Db@8 Ab@11.5 Ebm7@16 Bbm/Db@20 F7sus4@24 F7@26 Bbm@28",
    ),
)
