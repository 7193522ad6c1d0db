"""Sixty short songs, which are model-written and model-labelled.

Their writer neither read nor ran the analyser, and no musician has checked them. The format is
that of `support.new_songs`.
"""

from support.new_songs import Song


def comp(rhythm, chords):
    """`rhythm` once for each chord or note of `chords`, which stands for X. ~X is tied."""
    return "".join(
        rhythm.replace("~X", "~" + chord.replace("+", "+~")).replace("X", chord) + " "
        for chord in chords.split()
    )


SONGS = (
    # Pop and ballads
    Song(
        "piano anthem over octaves",
        (
            "r:1/2 F#4 B4 C#5 D#5:1 B4 | B4:3/2 G#4:1/2 G#4:2 | r:1/2 G#4 B4 C#5 D#5:1 B4 | "
            "C#5:3 r:1 | F#5:1 F#5:1/2 E5 D#5:1 B4 | E5:3/2 D#5:1/2 B4:2 | "
            "C#5:1 C#5:1/2 B4 A#4:1 C#5 | B4:4",
            comp("X:1 X X X", "B3+D#4+F#4 B3+E4+G#4 B3+D#4+G#4 A#3+C#4+F#4")
            + comp("X:1 X X X", "B3+D#4+F#4 B3+E4+G#4 A#3+C#4+F#4")
            + "B3+D#4+F#4:4",
            comp("X:7/2 X:1/2", "B1+B2 E2+E3 G#1+G#2 F#1+F#2 B1+B2 E2+E3 F#1+F#2") + "B1+B2:4",
        ),
        "B",
        "B@0 E@4 G#m@8 F#@12 B@16 E@20 F#@24 B@28",
        signature=5,
    ),
    Song(
        "ballad over left-hand tenths",
        (
            "Bb4:3/2 Ab4:1/2 Gb4:1 Db5 | Db5:3/2 Bb4:1/2 F4:2 | Eb5:3/2 Db5:1/2 Cb5:1 Eb5 | "
            "Db5:3 Bb4:1 | Bb4:1 Ab4:1/2 Gb4 Eb5:2 | Cb5:3/2 Bb4:1/2 Ab4:2 | F4:1 Ab4 Db5 Ab4 | "
            "Gb4:4",
            "Gb2:1/2 Db3 Bb3 Db3 " * 2
            + "Bb2 F3 Db4 F3 " * 2
            + "Cb3 Gb3 Eb4 Gb3 " * 2
            + "Gb2 Db3 Bb3 Db3 " * 2
            + "Eb2 Bb2 Gb3 Bb2 " * 2
            + "Ab2 Eb3 Cb4 Eb3 " * 2
            + "Db2 Ab2 F3 Ab2 " * 2
            + "Gb2+Db3+Bb3:4",
        ),
        "Gb",
        "Gb@0 Bbm@4 Cb@8 Gb@12 Ebm@16 Abm@20 Db@24 Gb@28",
        signature=-6,
    ),
    Song(
        "ballad with leaning notes",
        (
            "G5:1/2 F5:3/2 C5:1 A4 | E5:1/2 D5:3/2 A4:2 | C5:1/2 Bb4:3/2 D5:1 F5 | "
            "F5:1/2 E5:3/2 C5:2 | Bb4:1/2 A4:3/2 C5:1 F5 | A5:1/2 G5:3/2 D5:1 Bb4 | "
            "D5:1/2 C5:3/2 E5:1 G5 | F5:4",
            comp("X:2 X", "A3+C4+F4 A3+D4+F4 Bb3+D4+F4 G3+C4+E4 A3+C4+F4 Bb3+D4+G4 Bb3+C4+E4")
            + "A3+C4+F4:4",
            comp("X:3/2 X:1/2 X:2", "F2 D2 Bb1 C2 F2 G2 C2") + "F2:4",
        ),
        "F",
        "F@0 Dm@4 Bb@8 C@12 F@16 Gm@20 C7@24 F@28",
        signature=-1,
    ),
    Song(
        "canon sequence in semiquavers",
        (
            "G5:3/2 Eb5:1/2 F5:2 | Eb5:3/2 C5:1/2 D5:2 | C5:1 Eb5 Bb4 G4 | "
            "Ab4:1/2 Bb4 C5:1 D5 F5 | Eb5:4",
            "Eb4:1/4 G4 Bb4 G4 " * 2
            + "D4 F4 Bb4 F4 " * 2
            + "C4 Eb4 G4 Eb4 " * 2
            + "Bb3 D4 G4 D4 " * 2
            + "Ab3 C4 Eb4 C4 " * 2
            + "G3 Bb3 Eb4 Bb3 " * 2
            + "Ab3 C4 Eb4 C4 " * 2
            + "Bb3 D4 F4 D4 " * 2
            + "G3+Bb3+Eb4:4",
            "Eb3:2 Bb2 C3 G2 Ab2 Eb2 Ab2 Bb2 Eb2:4",
        ),
        "Eb",
        "Eb@0 Bb@2 Cm@4 Gm@6 Ab@8 Eb@10 Ab@12 Bb@14 Eb@16",
        signature=-3,
    ),
    Song(
        "rising slash bass",
        (
            "G#4:1 B4 B4:3/2 G#4:1/2 | A4:1 C#5 C#5:2 | B4:1 E5 E5:3/2 B4:1/2 | C#5:3 E5:1 | "
            "D#5:1 C#5:1/2 B4 F#5:2 | F#5:1 D#5 G#4:2 | E5:3/2 D#5:1/2 C#5:2 | C#5:2 D#5 | E5:4",
            comp("X:1 X X X", "B3+E4+G#4 C#4+E4+A4 B3+E4+G#4 C#4+E4+A4")
            + comp("X:1 X X X", "B3+D#4+F#4 D#4+F#4+G#4 C#4+E4+G#4")
            + "C#4+E4+A4 C#4+E4+A4 B3+D#4+F#4 B3+D#4+F#4 B3+E4+G#4:4",
            "E2:4 F#2 G#2 A2 B2 B#2 C#3 A2:2 B2 E2:4",
        ),
        "E",
        "E@0 F#m7@4 E/G#@8 A@12 B@16 G#7/B#@20 C#m@24 A@28 B@30 E@32",
        signature=4,
    ),
    Song(
        "triads over a pulsing tonic bass",
        (
            "E5:3/2 D5:1/2 C5:2 | F5:3/2 E5:1/2 C5:2 | D5:3/2 C5:1/2 B4:2 | C5:2 G4 | "
            "A4:1 C5 E5:2 | F5:1 C5 A4:2 | B4:1 D5 G5 D5 | C5:4",
            comp("X:3/2 X X:1", "C4+E4+G4 C4+F4+A4 D4+G4+B4 E4+G4+C5 E4+A4+C5 C4+F4+A4 B3+D4+G4")
            + "C4+E4+G4:4",
            "C2:1/2 " * 32 + "A1 " * 8 + "F1 " * 8 + "G1 " * 8 + "C2:4",
        ),
        "C",
        "C@0 F/C@4 G/C@8 C@12 Am@16 F@20 G@24 C@28",
    ),
    Song(
        "ringing sus2 chords",
        (
            "E5:2 B4:1 A4 | A4:1 E5 E5:2 | C#5:3/2 B4:1/2 A4:2 | B4:3 G#4:1 | "
            "E5:2 B4:1 A4 | A4:1 D5 E5:2 | B4:2 G#4 | A4:4",
            comp("X:3/2 X X:1", "A3+B3+E4 A3+D4+E4 A3+C#4+F#4 G#3+B3+E4")
            + comp("X:3/2 X X:1", "A3+B3+E4 A3+D4+E4 G#3+B3+E4")
            + "A3+C#4+E4:4",
            comp("X:3 X:1", "A2 D2 F#2 E2 A2 D2 E2") + "A1:4",
        ),
        "A",
        "Asus2@0 Dsus2@4 F#m@8 E@12 Asus2@16 Dsus2@20 E@24 A@28",
        signature=3,
    ),
    Song(
        "strummed sus4 chain",
        (
            comp("X:1 X:1/2 X ~X X X X", "D3+A3+D4+G4 D3+A3+D4+F#4 A2+E3+A3+D4+E4")
            + comp("X:1 X:1/2 X ~X X X X", "A2+E3+A3+C#4+E4 G2+B2+D3+G3+B3+G4")
            + comp("X:1 X:1/2 X ~X X X X", "A2+E3+A3+D4+E4 A2+E3+A3+C#4+E4")
            + "D3+A3+D4+F#4:4",
        ),
        "D",
        "Dsus4@0 D@4 Asus4@8 A@12 G@16 Asus4@20 A@24 D@28",
        signature=2,
    ),
    Song(
        "soft rock with a held 7sus4",
        (
            "C5:1 Eb5 Eb5:1/2 Db5 C5:1 | Ab4:3 C5:1 | Db5:1 F5 F5:1/2 Eb5 Db5:1 | Bb4:4 | "
            "C5:1 Eb5 Ab5:2 | F5:3/2 Eb5:1/2 Db5:2 | Eb5:2 Bb4 | Bb4:2 G4 | Ab4:4",
            comp("X:3/2 X:1/2 ~X:1 X", "C4+Eb4+Ab4 C4+Eb4+Ab4 Db4+F4+Ab4 Bb3+Db4+Eb4+Ab4")
            + comp("X:3/2 X:1/2 ~X:1 X", "C4+Eb4+Ab4 Db4+F4+Ab4 Bb3+Db4+Eb4+Ab4 Bb3+Db4+Eb4+G4")
            + "C4+Eb4+Ab4:4",
            comp("X:3/2 X:1/2 X:2", "Ab2 F2 Bb1 Eb2 Ab2 Db2 Eb2 Eb2") + "Ab1:4",
        ),
        "Ab",
        "Ab@0 Fm7@4 Bbm7@8 Eb7sus4@12 Ab@16 Db@20 Eb7sus4@24 Eb7@28 Ab@32",
        signature=-4,
    ),
    Song(
        "add9 chords in a rocking figure",
        (
            "D5:3 B4:1 | E5:2 D5 | B4:3 G4:1 | A4:2 F#4 | G4:4",
            "A3+B3+G4:1/2 D4 " * 4
            + "D4+E4+G4 C4 " * 4
            + "D4+E4+G4 B3 " * 4
            + "D4+F#4 A3 " * 4
            + "A3+B3+D4+G4:4",
            "G2+D3:4 C2+G2 E2+B2 D2+A2 G2+D3",
        ),
        "G",
        "Gadd9@0 Cadd9@4 Em7@8 D@12 Gadd9@16",
        signature=1,
    ),
    Song(
        "soul in major and minor sevenths",
        (
            "r:1/2 Ab4 C5 Db5 F5:2 | F5:1 Db5:1/2 Bb4 ~Bb4:2 | r:1/2 Ab4 C5 Eb5 ~Eb5:1 C5 | "
            "Db5:3 Bb4:1 | Bb4:1/2 C5 Db5:1 Gb5:2 | Eb5:1 C5 Ab4 C5 | Db5:4",
            comp("X:3/2 X:1/2 r:1 X", "Ab3+C4+F4 Bb3+Db4+F4 Ab3+C4+Eb4 Ab3+Db4+F4")
            + comp("X:3/2 X:1/2 r:1 X", "Bb3+Db4+Gb4 C4+Eb4+Gb4")
            + "Ab3+C4+F4:4",
            "Db2:3/2 Db2:1/2 Ab2:1 Db2 | Gb2:3/2 Gb2:1/2 Db2:1 Gb2 | F2:3/2 F2:1/2 C2:1 F2 | "
            "Bb1:3/2 Bb1:1/2 F2:1 Bb1 | Eb2:3/2 Eb2:1/2 Bb1:1 Eb2 | Ab1:3/2 Ab1:1/2 Eb2:1 Ab1 | "
            "Db2:4",
        ),
        "Db",
        "Dbmaj7@0 Gbmaj7@4 Fm7@8 Bbm7@12 Ebm7@16 Ab7@20 Dbmaj7@24",
        signature=-5,
    ),
    Song(
        "twelve-eight ballad with an augmented chord",
        (
            "D5:3 F5:3/2 D5 | D5:3 F#5 | G5:3 Eb5:1 F5:1/2 G5:3/2 | Gb5:3 Eb5 | "
            "D5:3/2 F5 D5 Bb4 | C5:3 A4 | Bb4:6",
            comp("X:1/2 X X " * 4, "Bb3+D4+F4 Bb3+D4+F#4 Bb3+Eb4+G4 Bb3+Eb4+Gb4")
            + comp("X:1/2 X X " * 4, "Bb3+D4+F4 A3+C4+Eb4")
            + "Bb3+D4+F4:6",
            comp("X:5/2 X:1/2 X:3", "Bb1 Bb1 Eb2 Eb2 Bb1 F2") + "Bb1:6",
        ),
        "Bb",
        "Bb@0 Bbaug@6 Eb@12 Ebm@18 Bb@24 F7@30 Bb@36",
        metre=(12, 8),
        signature=-2,
    ),
    Song(
        "minor synth pop with an octave bass",
        (
            "G4:1/2 G4 C5:1 Eb5:1/2 D5 C5:1 | C5:3/2 Bb4:1/2 Ab4:2 | "
            "F4:1/2 F4 Ab4:1 C5:1/2 Bb4 Ab4:1 | G4:2 B4:1 D5 | " * 2 + "C5:4",
            comp("r:1/2 X r X r X X:1", "C4+Eb4+G4 C4+Eb4+Ab4 C4+F4+Ab4 B3+D4+G4") * 2
            + "C4+Eb4+G4:4",
            ("C2:1/2 C3 " * 4 + "Ab1 Ab2 " * 4 + "F1 F2 " * 4 + "G1 G2 " * 4) * 2 + "C2:4",
        ),
        "c",
        "Cm@0 Ab@4 Fm@8 G@12 Cm@16 Ab@20 Fm@24 G@28 Cm@32",
        signature=-3,
    ),
    Song(
        "minor ballad with a falling bass",
        (
            "F#5:3/2 E5:1/2 D5:1 B4 | C#5:3 F#5:1 | F#5:3/2 E5:1/2 D5:1 A4 | B4:3 E5:1 | "
            "D5:3/2 C#5:1/2 B4:2 | G5:1 F#5:1/2 E5 B4:2 | C#5:1 E5 C#5 A#4 | B4:4",
            "D4+F#4:1/2 B3 " * 4
            + "C#4+F#4 A#3 " * 4
            + "D4+F#4 A3 " * 4
            + "E4+G#4 B3 " * 4
            + "D4+G4 B3 " * 4
            + "E4+G4 B3 " * 4
            + "E4+F#4 A#3 " * 4
            + "B3+D4+F#4:4",
            "B2:4 A#2 A2 G#2 G2 E2 F#2 B1",
        ),
        "b",
        "Bm@0 F#/A#@4 D/A@8 E/G#@12 G@16 Em@20 F#7@24 Bm@28",
        signature=2,
    ),
    Song(
        "film theme with a minor add9",
        (
            "E5:3 B4:1 | C5:2 E5 | F5:3/2 E5:1/2 D5:2 | B4:2 G#4 | A4:4",
            "A2:1/2 E3 B3 C4 E4 C4 B3 E3 | F2 C3 A3 C4 E4 C4 A3 C3 | D2 A2 F3 A3 D4 A3 F3 A2 | "
            "E2 B2 G#3 B3 E4 B3 G#3 B2 | A2+E3+B3+C4+E4:4",
        ),
        "a",
        "Am(add9)@0 Fmaj7@4 Dm@8 E@12 Am(add9)@16",
    ),
    Song(
        "band pushing every second chord",
        (
            "A#4:1/2 A#4 C#5:1 A#4 r:1/2 B4 | ~B4:1 D#5 B4 r | "
            "A#4:1/2 A#4 D#5:1 A#4 r:1/2 G#4 | ~G#4:1 C#5 G#4 r | " * 2 + "F#4:4",
            (
                "A#3+C#4+F#4:3/2 A#3+C#4+F#4:2 B3+D#4+F#4:1/2 | ~B3+~D#4+~F#4:2 B3+D#4+F#4 | "
                "A#3+D#4+F#4:3/2 A#3+D#4+F#4:2 G#3+C#4+E#4:1/2 | ~G#3+~C#4+~E#4:2 G#3+C#4+E#4 | "
            )
            * 2
            + "A#3+C#4+F#4:4",
            (
                "F#2:3/2 F#2:2 B1:1/2 | ~B1:1 B1 B1 B1 | D#2:3/2 D#2:2 C#2:1/2 | "
                "~C#2:1 C#2 C#2 C#2 | "
            )
            * 2
            + "F#2:4",
        ),
        "F#",
        "F#@0 B@7/2 D#m@8 C#@23/2 F#@16 B@39/2 D#m@24 C#@55/2 F#@32",
        signature=6,
    ),
    Song(
        "disco chords pushed in mid-bar",
        (
            "D5:1 Bb4:1/2 Eb5 ~Eb5:1 C5 | D5:1 Bb4:1/2 A4 ~A4:1 F#4 | " * 2 + "G4:4",
            (
                "Bb3+D4+G4:3/2 Bb3+Eb4+G4:1/2 ~Bb3+~Eb4+~G4:1 Bb3+Eb4+G4 | "
                "Bb3+D4+G4:3/2 A3+C4+F#4:1/2 ~A3+~C4+~F#4:1 A3+C4+F#4 | "
            )
            * 2
            + "Bb3+D4+G4:4",
            "G2:1 G2:1/2 C2 ~C2 C3 C2 C3 | Eb2:1 Eb2:1/2 D2 ~D2 D3 D2 D3 | " * 2 + "G2:4",
        ),
        "g",
        "Gm@0 Cm7@3/2 Ebmaj7@4 D7@11/2 Gm@8 Cm7@19/2 Ebmaj7@12 D7@27/2 Gm@16",
        signature=-2,
    ),
    # Rock and modes
    Song(
        "southern rock on open chords",
        (
            "F#4:1 A4 A4:1/2 G4 F#4:1 | G4:1 E4 D4 B3 | " * 2
            + "A4:1 D5 A4 F#4 | G4:1/2 G4 E4:1 G4 B4 | A4:1 F#4 D4:2",
            (
                "D3+A3+D4+F#4:1 "
                + "D3+A3+D4+F#4:1/2 " * 6
                + comp("X:1 X:1/2 X", "C3+E3+G3+C4+E4 G2+B2+D3+G3+B3+G4")
            )
            * 3
            + "D3+A3+D4+F#4:4",
            "D2:3/2 D2:1/2 A1:1 D2 | C2:3/2 C2:1/2 G1:3/2 G1:1/2 | " * 3 + "D2:4",
        ),
        "D",
        "D@0 C@4 G@6 D@8 C@12 G@14 D@16 C@20 G@22 D@24",
        signature=2,
        mode="mixolydian",
    ),
    Song(
        "singalong coda with a flat seven",
        (
            "F4:1 A4 C5:1/2 D5 C5:1 | Bb4:1/2 C5 Bb4:1 G4:2 | F4:1 Bb4 D5:1/2 C5 Bb4:1 | "
            "A4:1 F4:3 | " * 2,
            comp("X:1 X X X", "A3+C4+F4 G3+Bb3+Eb4 F3+Bb3+D4 F3+A3+C4") * 2,
            "F2:3/2 F2:1/2 F2:1 C2 | Eb2:3/2 Eb2:1/2 Eb2:2 | Bb1:3/2 Bb1:1/2 Bb1:1 D2 | "
            "F2:3/2 F2:1/2 F2:2 | " * 2,
        ),
        "F",
        "F@0 Eb@4 Bb@8 F@12 Eb@20 Bb@24 F@28",
        signature=-1,
        mode="mixolydian",
    ),
    Song(
        "Mixolydian jig",
        (
            "A4:1/2 C#5 E5 A5 E5 C#5 | E5 D5 C#5 A4:1 C#5:1/2 | B4 G4 B4 D5 C#5 B4 | "
            "G4 A4 B4 D5:1 B4:1/2 | A4 C#5 E5 A5 E5 C#5 | D5 E5 F#5 A5:1 F#5:1/2 | "
            "G5 F#5 E5 D5 B4 G4 | A4:3",
            comp("X:1 X:1/2 X:3/2", "A2+E3+A3+C#4 A2+E3+A3+C#4 G2+D3+G3+B3 G2+D3+G3+B3")
            + comp("X:1 X:1/2 X:3/2", "A2+E3+A3+C#4 D3+F#3+A3+D4 G2+D3+G3+B3")
            + "A2+E3+A3+C#4:3",
        ),
        "A",
        "A@0 G@6 A@12 D@15 G@18 A@21",
        metre=(6, 8),
        signature=2,
        mode="mixolydian",
    ),
    Song(
        "Mixolydian vamp with a minor five",
        (
            "G#4:1 B4 B4:1/2 A4 G#4:1 | F#4:1 B4 D5:2 | B4:3/2 A4:1/2 G#4:1 E4 | F#4:3 r:1 | "
            "G#4:1 B4 E5:2 | D5:3/2 C#5:1/2 B4:1 F#4 | G#4:1 F#4:1/2 E4 E4:2 | E4:4",
            comp("X:1 r:1/2 X ~X X X:1", "G#3+B3+E4 A3+B3+D4+F#4") * 3 + "G#3+B3+E4:4 G#3+B3+E4",
            "E2:3/2 E2:1/2 G#2:1 E2 | B1:3/2 B1:1/2 D2:1 B1 | " * 3 + "E2:2 B1 | E2:4",
        ),
        "E",
        "E@0 Bm7@4 E@8 Bm7@12 E@16 Bm7@20 E@24",
        signature=4,
        mode="mixolydian",
    ),
    Song(
        "Dorian funk stabs",
        (
            "C5:1/2 Eb5 F5:1 r:1/2 C5 Ab4:1 | D5:1/2 D5 Bb4:1 r:2 | " * 3 + "F4:4",
            comp("X:3/4 X:1/4 r:1 r:1/2 X r:1", "Ab3+C4+Eb4+F4 Ab3+Bb3+D4+F4") * 3
            + "Ab3+C4+Eb4+F4:4",
            "F2:3/4 F2:1/4 r:1/2 C2 Eb2 F2 r Ab1 | Bb1:3/4 Bb1:1/4 r:1/2 F2 Ab2 Bb2 r Bb1 | " * 3
            + "F2:4",
        ),
        "f",
        "Fm7@0 Bb7@4 Fm7@8 Bb7@12 Fm7@16 Bb7@20 Fm7@24",
        signature=-4,
        mode="dorian",
    ),
    Song(
        "Dorian ballad in three",
        (
            "D4:1 F4 A4 | A4:3/2 G4:1/2 F4:1 | G4 B4 D5 | A4:3 | C5:1 A4 F4 | "
            "B4:3/2 A4:1/2 G4:1 | E4 G4 E4 | D4:3",
            "D3:1/2 A3 D4 A3 F3 A3 "
            * 2
            + "G2 D3 B3 D3 G3 D3 | D3 A3 D4 A3 F3 A3 | F2 C3 A3 C3 F3 C3 | G2 D3 B3 D3 G3 D3 | "
            "C3 G3 C4 G3 E3 G3 | D3+F3+A3:3",
        ),
        "d",
        "Dm@0 G@6 Dm@9 F@12 G@15 C@18 Dm@21",
        metre=(3, 4),
        mode="dorian",
    ),
    Song(
        "stadium rock with flat six and flat seven",
        (
            "B4:1 D5 D5:3/2 B4:1/2 | A4:1 F#4 A4:2 | G4:1 C5 E5:2 | D5:3 B4:1 | Bb4:1 Eb5 G5:2 | "
            "A4:1 C5 F5:2 | G5:4",
            comp("X:3/2 X X:1", "B3+D4+G4 A3+D4+F#4 C4+E4+G4 B3+D4+G4 Bb3+Eb4+G4 C4+F4+A4")
            + "D4+G4+B4:4",
            comp("X:1/2 " * 8, "G2 D2 C2 G2 Eb2 F2") + "G2:4",
        ),
        "G",
        "G@0 D@4 C@8 G@12 Eb@16 F@20 G@24",
        signature=1,
    ),
    Song(
        "garage rock power chords",
        (
            (
                comp("X:1 X:1/2 X r X X X", "A2+E3+A3 F#2+C#3+F#3")
                + comp("X:1/2 X X:1", "D3+A3+D4 E3+B3+E4")
                + comp("X:1 X:1/2 X r X X X", "A2+E3+A3")
            )
            * 2,
            ("A1:1/2 " * 8 + "F#1 " * 8 + "D2 " * 4 + "E2 " * 4 + "A1 " * 8) * 2,
        ),
        "A",
        "A5@0 F#5@4 D5@8 E5@10 A5@12 F#5@20 D5@24 E5@26 A5@28",
        signature=3,
    ),
    Song(
        "galloping metal power chords",
        (
            comp("X:1/2 X:1/4 X " * 4, "D2+A2+D3 D2+A2+D3 Bb2+F3+Bb3 C3+G3+C4")
            + comp("X:1/2 X:1/4 X " * 4, "D2+A2+D3 G2+D3+G3 A2+E3+A3")
            + "D2+A2+D3:4",
        ),
        "d",
        "D5@0 Bb5@8 C5@12 D5@16 G5@20 A5@24 D5@28",
        signature=-1,
    ),
    Song(
        "minor rock in seven-eight",
        (
            "C#5:1 A4 F#4:3/2 | D5:1 A4 F#4:3/2 | B4:1 D5 F#5:3/2 | E#5:1 C#5 G#4:3/2 | " * 2
            + "F#4:7/2",
            comp("X:1 X X:3/2", "A3+C#4+F#4 A3+D4+F#4 B3+D4+F#4 G#3+C#4+E#4") * 2
            + "A3+C#4+F#4:7/2",
            comp("X:1/2 " * 7, "F#2 D2 B1 C#2") * 2 + "F#2:7/2",
        ),
        "f#",
        "F#m@0 D@7/2 Bm@7 C#@21/2 F#m@14 D@35/2 Bm@21 C#@49/2 F#m@28",
        metre=(7, 8),
        signature=3,
    ),
    # Guitar
    Song(
        "campfire strum with a tune",
        (
            "G4:1 G4:1/2 A4 G4:1 E4 | G4:1 B4 B4:2 | A4:1 C5 C5:1/2 B4 A4:1 | A4:3 F4:1 | "
            "E4:1 G4 C5:2 | D5:1 C5:1/2 A4 F4:2 | G4:1 B4 D5 B4 | C5:4",
            comp("X:1 X:1/2 X ~X X X X", "C3+E3+G3+C4+E4 E2+B2+E3+G3+B3+E4 A2+E3+A3+C4+E4")
            + comp("X:1 X:1/2 X ~X X X X", "F2+C3+F3+A3+C4+F4 C3+E3+G3+C4+E4 D3+A3+D4+F4")
            + comp("X:1 X:1/2 X ~X X X X", "G2+B2+D3+G3+B3+F4")
            + "C3+E3+G3+C4+E4:4",
        ),
        "C",
        "C@0 Em@4 Am@8 F@12 C@16 Dm@20 G7@24 C@28",
    ),
    Song(
        "minor barre chords in a rumba strum",
        (
            comp("X:3/2 X:1/2 ~X X X:1", "C#3+G#3+C#4+E4+G#4 F#2+C#3+F#3+A3+C#4+F#4")
            + comp("X:3/2 X:1/2 ~X X X:1", "B2+F#3+A3+D#4+F#4 E2+B2+E3+G#3+B3+E4")
            + comp("X:3/2 X:1/2 ~X X X:1", "A2+E3+A3+C#4+E4 F#2+C#3+F#3+A3+C#4+F#4")
            + comp("X:3/2 X:1/2 ~X X X:1", "G#2+D#3+F#3+B#3+D#4+G#4")
            + "C#3+G#3+C#4+E4+G#4:4",
        ),
        "c#",
        "C#m@0 F#m@4 B7@8 E@12 A@16 F#m@20 G#7@24 C#m@28",
        signature=4,
    ),
    Song(
        "six-eight guitar picking in minor",
        (
            "B4:3/2 G4:1 A4:1/2 | B4:3/2 D5 | C5:1 B4:1/2 A4:3/2 | B4:3 | G4:1 A4:1/2 C5:3/2 | "
            "E5:3/2 C5:1 A4:1/2 | F#4:3/2 D#4 | E4:3",
            "E2:1/2 G3 B3 E4 B3 G3 | G2 G3 B3 D4 B3 D3 | A2 A3 C4 E4 C4 A3 | E2 G3 B3 E4 B3 G3 | "
            "C3 G3 C4 E4 C4 G3 | A2 A3 C4 E4 C4 A3 | B2 D#3 A3 F#4 B3 A3 | E2+B2+E3+G3+B3:3",
        ),
        "e",
        "Em@0 G@3 Am@6 Em@9 C@12 Am@15 B7@18 Em@21",
        metre=(6, 8),
        signature=1,
    ),
    # Alternating basses
    Song(
        "honky-tonk two-beat with walk-ups",
        (
            "G#4:1 B4 B4:1/2 C#5 B4:1 | G#4:3 r:1 | A4:1 C#5 E5:1/2 F#5 E5:1 | C#5:3 r:1 | "
            "D#5:1 F#5 D#5:1/2 C#5 B4:1 | A4:2 F#4 | G#4:1 B4 G#4:1/2 F#4 E4:1 | E4:4",
            comp("r:1 X r X", "G#3+B3+E4 G#3+B3+E4 A3+C#4+E4 A3+C#4+E4 A3+B3+D#4 A3+B3+D#4")
            + "r G#3+B3+E4 r G#3+B3+E4 G#3+B3+E4:4",
            "E2:2 B1 | E2:2 E2:1 F#2:1/2 G#2 | A2:2 E2 | A2 E2 | B2 F#2 | "
            "B1:2 B1:1 C#2:1/2 D#2 | E2:2 B1 | E2:4",
        ),
        "E",
        "E@0 A@8 B7@16 E@24",
        signature=4,
    ),
    Song(
        "brass band polka",
        (
            "F5:1/2 D5:1/4 Eb5 F5:1/2 Bb5 | F5 D5 Bb4:1 | Eb5:1/2 C5:1/4 D5 Eb5:1/2 A5 | "
            "Eb5 C5 A4:1 | Bb4:1/4 C5 D5 Eb5 F5:1/2 D5 | G5 Bb5 G5 Eb5 | "
            "F5:1/4 G5 F5 Eb5 C5:1/2 A4 | Bb4 Bb5 Bb4:1",
            comp("r:1/2 X r X", "F3+Bb3+D4 F3+Bb3+D4 F3+A3+Eb4 F3+A3+Eb4 F3+Bb3+D4 G3+Bb3+Eb4")
            + "r F3+A3+Eb4 r F3+A3+Eb4 F3+Bb3+D4:1 F3+Bb3+D4",
            "Bb2:1 F2 Bb2 F2 F2 C2 F2 C2 Bb2 F2 Eb2 Bb1 F2 C2 Bb1 Bb1",
        ),
        "Bb",
        "Bb@0 F7@4 Bb@8 Eb@10 F7@12 Bb@14",
        metre=(2, 4),
        signature=-2,
    ),
    Song(
        "minor oom-pah dance",
        (
            "A4:1/2 D5 F5:1/4 E5 D5:1/2 | A5:1 F5 | G5:1/2 Bb5 G5:1/4 F5 D5:1/2 | F5:1 D5 | "
            "E5:1/2 G5 E5:1/4 D5 C#5:1/2 | A4 C#5 E5 G5 | F5:1/4 E5 D5:1/2 A4 F5 | D5:2",
            "D3:1/2 F3+A3+D4 A2 F3+A3+D4 " * 2
            + "G2 G3+Bb3+D4 D2 G3+Bb3+D4 | D3 F3+A3+D4 A2 F3+A3+D4 | "
            + "A2 G3+A3+C#4 E2 G3+A3+C#4 " * 2
            + "D3 F3+A3+D4 A2 F3+A3+D4 | D2+F3+A3:2",
        ),
        "d",
        "Dm@0 Gm@4 Dm@6 A7@8 Dm@12",
        metre=(2, 4),
        signature=-1,
    ),
    Song(
        "bluegrass in cut time",
        (
            "C#5:1/2 B4 A4 C#5 E5:1 E5 | F#5:1/2 E5 C#5 B4 A4:2 | D5:1/2 E5 F#5 A5 F#5:1 D5 | "
            "E5:1/2 C#5 A4 C#5 E5:2 | F#5:1 C#5:1/2 B4 A4:1 C#5 | B4:1/2 C#5 D#5 F#5 A5:1 F#5 | "
            "E5:1/2 D5 B4 A4 G#4:1 B4 | A4:4",
            comp("r:1 X r X", "A3+C#4+E4 A3+C#4+E4 A3+D4+F#4 A3+C#4+E4 A3+C#4+F#4")
            + comp("r:1 X r X", "A3+B3+D#4+F#4 G#3+B3+D4+E4")
            + "A3+C#4+E4:4",
            "A2:2 E2 A2 E2 D2 A1 A2 E2 F#2 C#2 B1 F#2 E2 B1 A1:4",
        ),
        "A",
        "A@0 D@8 A@12 F#m@16 B7@20 E7@24 A@28",
        metre=(2, 2),
        signature=3,
    ),
    Song(
        "bossa with a major two chord",
        (
            "G4:3/2 Bb4:1/2 D5:2 | D5:1 C5:1/2 Bb4 ~Bb4:2 | A4:3/2 C5:1/2 Eb5:2 | "
            "C5:1 Bb4:1/2 A4 ~A4:2 | Ab4:3/2 C5:1/2 Eb5:2 | D5:3/2 Bb4:1/2 F4:2 | G4:4 | ~G4:4",
            comp("X:1 X:1/2 r r X r:1 r:1/2 X r:1 X r:1/2 X", "G3+Bb3+D4 A3+C4+Eb4")
            + comp("X:1 X:1/2 r r X r:1", "Ab3+C4+Eb4 Ab3+D4+F4 G3+Bb3+D4")
            + "G3+Bb3+D4:4",
            "Eb2:3/2 Eb2:1/2 Bb1:3/2 Bb1:1/2 " * 2
            + "F2:3/2 F2:1/2 C2:3/2 C2:1/2 " * 3
            + "Bb1:3/2 Bb1:1/2 F2:3/2 F2:1/2 | Eb2:3/2 Eb2:1/2 Bb1:3/2 Bb1:1/2 | Eb2:4",
        ),
        "Eb",
        "Ebmaj7@0 F7@8 Fm7@16 Bb7@20 Ebmaj7@24",
        signature=-3,
    ),
    Song(
        "western swing in sixths",
        (
            "D5:1 E5:1/2 D5 B4:1 G4 | E5:1 D5:3 | E5:1 G5 A5:1/2 G5 E5:1 | D5:3 B4:1 | "
            "C#5:1 E5 G5 E5 | F#5:1 D5:1/2 C5 A4:1 F#4 | G4:4",
            comp("X:1 X X X", "B3+D4+E4+G4 B3+D4+E4+G4 A3+C4+E4+G4 B3+D4+E4+G4")
            + comp("X:1 X X X", "A3+C#4+E4+G4 A3+C4+D4+F#4")
            + "B3+D4+E4+G4:4",
            "G2:2 D2 G2 D2 C2 G2 G2 D2 A2 E2 D2 A1 G1:4",
        ),
        "G",
        "G6@0 C6@8 G6@12 A7@16 D7@20 G6@24",
        signature=1,
    ),
    # Blues
    Song(
        "rock and roll twelve-bar",
        (
            "r:1/2 C5 C5 A4 C5:1 D5:1/2 C5 | Ab4:1/4 A4:3/4 F4:1 r:2 | "
            * 2
            + "r:1/2 D5 D5 Bb4 D5:1 F5:1/2 D5 | Bb4:1 F4 r:2 | "
            "r:1/2 C5 C5 A4 C5:1 D5:1/2 C5 | Ab4:1/4 A4:3/4 F4:1 r:2 | "
            "G5:1 E5 C5:2 | F5:1 D5 Bb4:2 | A4:1 C5 F4:2 | r:4",
            comp("X:1/2 " * 8, "A3+C4+Eb4+F4") * 4
            + comp("X:1/2 " * 8, "Ab3+Bb3+D4+F4 Ab3+Bb3+D4+F4 A3+C4+Eb4+F4 A3+C4+Eb4+F4")
            + comp("X:1/2 " * 8, "G3+Bb3+C4+E4 Ab3+Bb3+D4+F4 A3+C4+Eb4+F4")
            + "A3+C4+Eb4+F4:4",
            "F2:1 A2 C3 D3 Eb3 D3 C3 A2 "
            * 2
            + "Bb1 D2 F2 G2 Ab2 G2 F2 D2 | F2 A2 C3 D3 Eb3 D3 C3 A2 | "
            "C2 E2 G2 E2 | Bb1 D2 F2 D2 | F2 A2 C3 A2 | F2:4",
        ),
        "F",
        "F7@0 Bb7@16 F7@24 C7@32 Bb7@36 F7@40",
        signature=-1,
    ),
    Song(
        "slow twelve-eight blues",
        (
            "E5:1 G5:1/2 E5:3/2 C#5:1 A4:1/2 r:3/2 | C5:1 A4:1/2 F#4:3/2 r:3 | "
            "C5:1/2 C#5 E5 A5:3/2 G5:1 E5:1/2 C#5:3/2 | A4:3 r | "
            "D5:1 F#5:1/2 A5:3/2 F#5:1 D5:1/2 C5:3/2 | A4:3 r | "
            "C5:1/2 C#5 E5 A5:3/2 G5:1 E5:1/2 C#5:3/2 | A4:3 r | "
            "B4:1 D5:1/2 E5:3 B4:3/2 | A4:1 C5:1/2 D5:3 C5:3/2 | A4:6 | r:3 G#4:3/2 B4",
            comp("X:3/2 X:1 X:1/2 X:3", "G3+C#4+E4 F#3+C4+D4 G3+C#4+E4 G3+C#4+E4")
            + comp("X:3/2 X:1 X:1/2 X:3", "F#3+C4+D4 F#3+C4+D4 G3+C#4+E4 G3+C#4+E4")
            + comp("X:3/2 X:1 X:1/2 X:3", "G#3+D4+E4 F#3+C4+D4 G3+C#4+E4 G#3+D4+E4"),
            "A1:3/2 C#2 E2 C#2 | D2 F#2 A2 D2 | "
            + "A1 C#2 E2 C#2 " * 2
            + "D2 F#2 A2 F#2 " * 2
            + "A1 C#2 E2 C#2 " * 2
            + "E2 G#2 B2 E2 | D2 F#2 A2 D2 | A1 C#2 E2 A2 | E2 G#2 B2 E2",
        ),
        "A",
        "A7@0 D7@6 A7@12 D7@24 A7@36 E7@48 D7@54 A7@60 E7@66",
        metre=(12, 8),
        signature=3,
    ),
    Song(
        "jazz blues with a walking bass",
        (
            "Bb4:1 Db5:1/2 Bb4 G4:1 r | C5:1 Eb5:1/2 C5 Ab4:1 r | Bb4:1 Db5:1/2 Bb4 G4:1 Eb4 | "
            "r:4 | C5:1 Eb5:1/2 C5 Gb4:2 | A4:1 C5 Eb5:2 | G5:1 Eb5 Bb4:2 | E5:1 C5 Bb4 G4 | "
            "Ab4:1 C5 Eb5:2 | D5:1 Bb4 Ab4 F4 | Eb4:4 | r:4",
            comp("X:3/2 X:1/2 r:2", "G3+Db4 Gb3+C4 G3+Db4 G3+Db4 Gb3+C4 Gb3+C4+Eb4")
            + comp("X:3/2 X:1/2 r:2", "G3+Db4 Bb3+E4 Ab3+Eb4 Ab3+D4 G3+Db4")
            + "G3+Db4:4",
            "Eb2:1 G2 Bb2 A2 | Ab2 Eb2 C2 D2 | Eb2 F2 G2 Bb2 | Eb3 Db3 Bb2 G2 | Ab2 Gb2 Eb2 Ab2 | "
            "A2 C3 A2 Gb2 | Eb2 G2 Bb2 B2 | C3 G2 E2 C2 | F2 G2 Ab2 A2 | Bb2 F2 Bb1 D2 | "
            "Eb2 G2 Bb2 G2 | Eb2:4",
        ),
        "Eb",
        "Eb7@0 Ab7@4 Eb7@8 Ab7@16 Adim7@20 Eb7@24 C7@28 Fm7@32 Bb7@36 Eb7@40",
        signature=-3,
    ),
    Song(
        "minor blues over a riff",
        (
            "r:1/2 F4 Bb4 Db5 F5:2 | Eb5:1/2 Db5 Bb4:1 r:2 | "
            * 2
            + "r:1/2 Bb4 Eb5 F5 Gb5:2 | Eb5:1/2 Db5 Bb4:1 r:2 | "
            "r:1/2 F4 Bb4 Db5 F5:2 | Eb5:1/2 Db5 Bb4:1 r:2 | "
            "Db5:3 Bb4:1 | C5:2 A4 | Bb4:4 | r:4",
            comp("r:1 X:1/2 r r X:3/2", "Ab3+Db4+F4") * 4
            + comp("r:1 X:1/2 r r X:3/2", "Bb3+Db4+Gb4 Bb3+Db4+Gb4 Ab3+Db4+F4 Ab3+Db4+F4")
            + "Bb3+Db4+F4:4 A3+C4+Eb4 Ab3+Db4+F4 Ab3+Db4+F4",
            "Bb1:1 Bb1:1/2 Db2 F2:1 Ab2:1/2 F2 " * 4
            + "Eb2:1 Eb2:1/2 Gb2 Bb2:1 Db3:1/2 Bb2 " * 2
            + "Bb1:1 Bb1:1/2 Db2 F2:1 Ab2:1/2 F2 " * 2
            + "Gb2:3 Gb2:1 F2:3 F2:1 | Bb1:1 Bb1:1/2 Db2 F2:1 Ab2:1/2 F2 | Bb1:4",
        ),
        "bb",
        "Bbm7@0 Ebm7@16 Bbm7@24 Gbmaj7@32 F7@36 Bbm7@40",
        signature=-5,
    ),
    # Jazz
    Song(
        "rootless comping over a walking bass",
        (
            "E5:3 B4:1 | C5:1 E5 G5:2 | F5:3/2 E5:1/2 D5:1 A4 | B4:3 D5:1 | G5:2 E5 | "
            "C#5:1 E5 G5:2 | F5:1 D5 A4 C5 | B4:2 D5 | C5:4",
            comp("X:3/2 X:5/2", "E3+G3+B3+D4 G3+B3+C4+E4 F3+A3+C4+E4 F3+A3+B3+E4")
            + comp("X:3/2 X:5/2", "G3+B3+D4 G3+Bb3+C#4+E4 F3+A3+C4+E4 F3+A3+B3+E4")
            + "E3+G3+A3+D4:4",
            "C2:1 E2 G2 B2 | A2 E2 A1 C2 | D2 E2 F2 A2 | G2 B1 D2 F2 | E2 G2 B2 Bb2 | "
            "A2 E2 A1 C#2 | D2 F2 A2 Ab2 | G2 D2 G1 B1 | C2:4",
        ),
        "C",
        "Cmaj9|Cmaj7@0 Am9|Am7@4 Dm9|Dm7@8 G13|G9|G7@12 Em7@16 A7b9@20 Dm9|Dm7@24 "
        "G13|G9|G7@28 C69|C6@32",
    ),
    Song(
        "minor two-five-one ballad",
        (
            "G5:3 Eb5:1 | Ab5:3/2 G5:1/2 F5:2 | F5:2 Ab4:1 C5 | B4:2 D5 | Eb5:3/2 D5:1/2 C5:2 | "
            "C5:1 Eb5 G5:2 | F5:2 D5:1 B4 | C5:4",
            "Bb3+Eb4+G4:4 Ab3+C4+Eb4 Ab3+C4+F4 Ab3+B3+F4 G3+Bb3+Eb4 G3+C4+Eb4 "
            "Ab3+C4+F4:2 Ab3+B3+F4 A3+Eb4+G4:4",
            "C3:2 G2 | F2 C2 | D2 D2 | G2 D2 | C2 G2 | Ab2 Eb2 | D2 G2 | C2:4",
        ),
        "c",
        "Cm7@0 Fm7@4 Dm7b5@8 G7b9@12 Cm7@16 Abmaj7@20 Dm7b5@24 G7b9@26 Cm6@28",
        signature=-3,
    ),
    Song(
        "rhythm changes A section",
        (
            "D5:1/2 F5 Bb5:1 G5:1/2 F5 D5 B4 | C5 Eb5 G5:1 F5:1/2 Eb5 C5 A4 | "
            "D5:1 F5 B4:1/2 D5 F5:1 | Eb5:1 C5 A4 r | Bb4:1/2 D5 F5:1 Ab5 F5 | G5:1 Eb5 Gb5 Eb5 | "
            "Eb5:1/2 D5 C5:1 A4 C5 | Bb4:4",
            comp("X:1 X", "G3+D4+F4 B3+D4+F4 Bb3+Eb4+G4 A3+C4+Eb4 A3+C4+F4 B3+D4+F4")
            + comp("X:1 X", "Bb3+Eb4+G4 A3+C4+Eb4")
            + comp("X:1 X X X", "Ab3+D4+F4")
            + comp("X:1 X", "G3+C4+Eb4 Gb3+C4+Eb4 G3+Bb3+Eb4 A3+C4+Eb4")
            + "G3+D4+F4:4",
            "Bb1:1 D2 G2 B1 | C2 Eb2 F2 Eb2 | D2 A2 G2 B1 | C2 G2 F2 A1 | Bb1 F2 Bb2 D2 | "
            "Eb2 Bb1 Eb2 Bb1 | C2 Eb2 F2 A1 | Bb1:4",
        ),
        "Bb",
        "Bb6@0 G7@2 Cm7@4 F7@6 Dm7@8 G7@10 Cm7@12 F7@14 Bb7@16 Eb6@20 Ebm6@22 Cm7@24 F7@26 Bb6@28",
        signature=-2,
    ),
    Song(
        "rhythm changes bridge and its return",
        (
            "C5:1 Eb5 F5 Eb5 | Ab4:3 r:1 | E5:2 G5:1 E5 | C5:3 r:1 | Eb5:2 F5:1 C5 | A4:3 r:1 | "
            "D5:2 F5:1 D5 | Bb4:3 r:1 | Db5:2 Eb5:1 Bb4 | G4:2 Bb4 | C5:1 Eb5 C5 Bb4 | Ab4:4",
            comp("X:3/2 X:1/2 r:2 r:1 X:2 r:1", "C4+Eb4+F4+Ab4 Bb3+E4+G4 A3+Eb4+F4 Ab3+D4+F4")
            + comp("X:3/2 X:1/2 r:2 r:1 X:2 r:1", "G3+Db4+Eb4")
            + "C4+Eb4+F4+Ab4:4 C4+Eb4+F4+Ab4",
            "Ab1:1 C2 Eb2 F2 | Ab2 Eb2 Ab1 B1 | C2 E2 G2 Bb2 | C3 Bb2 G2 E2 | F2 G2 A2 C3 | "
            "F2 Eb2 C2 A1 | Bb1 D2 F2 Ab2 | Bb2 Ab2 F2 D2 | Eb2 F2 G2 Bb2 | Eb2 Db2 Bb1 G1 | "
            "Ab1 C2 Eb2 C2 | Ab1:4",
        ),
        "Ab",
        "Ab6@0 C7@8 F7@16 Bb7@24 Eb7@32 Ab6@40",
        signature=-4,
    ),
    Song(
        "stride with a passing diminished chord",
        (
            "A4+F5:1/2 G#5 A5:1 F5:1/2 C5:3/2 | Eb5+A5:1 F5:1/2 Eb5 ~Eb5 C5 A4:1 | "
            "D5+Bb5:1/2 F5 D5 F5 ~F5:2 | D5+Ab5:1/2 F5 D5 B4 ~B4:2 | C5+A5:1 F5:1/2 C5 ~C5:2 | "
            "B4+G5:1/2 F5 D5 B4 ~B4:1 D5 | Bb4+E5:1/2 G5 E5 C5 ~C5:1 E5 | A4+C5+F5:4",
            "F1+F2:1 A3+C4+F4 C2+C3 A3+C4+F4 | F1+F2 A3+C4+Eb4 C2+C3 A3+C4+Eb4 | "
            "Bb1+Bb2 F3+Bb3+D4 F1+F2 F3+Bb3+D4 | B1+B2 F3+Ab3+D4 B1+B2 F3+Ab3+D4 | "
            "C2+C3 A3+C4+F4 C2+C3 A3+C4+F4 | G1+G2 F3+G3+B3 D2+D3 F3+G3+B3 | "
            "C2+C3 G3+Bb3+E4 G1+G2 G3+Bb3+E4 | F1+F2:4",
        ),
        "F",
        "F@0 F7@4 Bb@8 Bdim7@12 F/C@16 G7@20 C7@24 F@28",
        signature=-1,
    ),
    Song(
        "jazz ballad with a back-door cadence",
        (
            "F#5:3 E5:1/2 D5 | E5:1 C5 A4 C5 | B4:1 D5 F#5:2 | F5:1 D5 E5 Bb4 | A4:3 C#5:1 | "
            "D5:1 F#5 B4:2 | G5:1 E5 C#5 E5 | D5:4",
            "A3+C#4+F#4:4 G3+C4+E4:2 F#3+C4+D4 F#3+B3+D4:4 F3+Bb3+D4:2 E3+Bb3+D4 "
            "F#3+A3+C#4:4 F#3+A3+D4 G3+B3+D4:2 G3+C#4+E4 F#3+A3+B3+D4:4",
            "D2:4 A2:2 D2 G2:4 G2:2 C2 D2:4 B1 E2:2 A1 D2:4",
        ),
        "D",
        "Dmaj7@0 Am7@4 D7@6 Gmaj7@8 Gm7@12 C9@14 Dmaj7@16 Bm7@20 Em7@24 A7@26 D6@28",
        signature=2,
    ),
    # Gospel
    Song(
        "gospel piano with four over five",
        (
            "F4+Ab4+Db5:3/2 F4+Ab4+Db5:1/2 Ab4+Db5+F5:2 | Ab4+Cb5+Db5+F5:2 Ab4+Cb5+Db5 | "
            "Gb4+Bb4+Db5:3/2 Gb4+Bb4+Eb5:1/2 Gb4+Bb4+Db5:2 | E4+Bb4+Db5:2 G4+Bb4+E5 | "
            "Ab4+Db5+F5:2 A4+C5+Eb5 | F4+Bb4+Db5:2 G4+Bb4+Db5 | Gb4+Bb4+Db5:2 Gb4+Bb4+Db5 | "
            "F4+Ab4+Db5:4",
            "Db2+Db3:4 F2+F3 Gb2+Gb3 G2+G3 Ab2+Ab3:2 F2+F3 Bb1+Bb2 Eb2+Eb3 Ab1+Ab2:4 Db2+Db3",
        ),
        "Db",
        "Db@0 Db7/F@4 Gb@8 Gdim7@12 Db/Ab@16 F7@18 Bbm@20 Eb7@22 Gb/Ab|Ab11@24 Db@28",
        signature=-5,
    ),
    Song(
        "gospel hymn in nine-eight",
        (
            "Bb4:3 G4:1 Bb4:1/2 | B4:3 D5:3/2 | Eb5:3 D5:1/2 C5 G4 | Bb4:3 Db5:3/2 | "
            "C5:3 Eb5:1 C5:1/2 | Bb4:3 G4:3/2 | Ab4:3 C5:1 Ab4:1/2 | F4:3 D4:3/2 | Eb4:9/2",
            comp("X:3/2 X:1 X:1/2 X:3/2", "G3+Bb3+Eb4 G3+B3+D4+F4 G3+C4+Eb4 G3+Bb3+Db4")
            + comp("X:3/2 X:1 X:1/2 X:3/2", "Ab3+C4+Eb4 G3+Bb3+Eb4 Ab3+C4+Eb4 Ab3+Bb3+D4")
            + "G3+Bb3+Eb4:9/2",
            comp("X:3 X:3/2", "Eb2 G2 C2 Eb2 Ab2 G2 F2 Bb1") + "Eb2:9/2",
        ),
        "Eb",
        "Eb@0 G7@9/2 Cm@9 Eb7@27/2 Ab@18 Eb/G@45/2 Fm7@27 Bb7@63/2 Eb@36",
        metre=(9, 8),
        signature=-3,
    ),
    # Waltzes
    Song(
        "sixteen-bar dance-hall waltz",
        (
            "E4:1 G4 C5 | E5:3/2 D5:1/2 C5:1 | A4:2 C5:1 | G4:3 | B4:1 D5 F5 | "
            "F5:3/2 E5:1/2 D5:1 | E5:2 C5:1 | G4:3 | E5:1 G5 E5 | Bb4:2 C5:1 | A4:1 C5 F5 | "
            "Ab5:2 F5:1 | E5:3/2 D5:1/2 C5:1 | F#5:2 D5:1 | F5:1 D5 B4 | C5:3",
            comp("r:1 X X", "E3+G3+C4 E3+G3+C4 F3+A3+C4 E3+G3+C4 F3+G3+B3 F3+G3+B3 E3+G3+C4")
            + comp("r:1 X X", "E3+G3+C4 E3+G3+Bb3 E3+G3+Bb3 F3+A3+C4 F3+Ab3+C4 E3+G3+C4")
            + comp("r:1 X X", "F#3+A3+C4 F3+G3+B3")
            + "E3+G3+C4:3",
            "C3:3 C2 F2 C2 G2 G1 C2 C3 C2 C3 F2 F2 G2 D2 G2 C2",
        ),
        "C",
        "C@0 F@6 C@9 G7@12 C@18 C7@24 F@30 Fm@33 C/G@36 D7@39 G7@42 C@45",
        metre=(3, 4),
    ),
    Song(
        "musette waltz in quavers",
        (
            "E5:1/2 D#5 E5 A5 E5 C5 | A4 B4 C5 D5 E5:1 | F5:1/2 E5 F5 A5 F5 D5 | A4:2 D5:1 | "
            "B4:1/2 C5 D5 E5 G#5 E5 | D5 C5 B4 A4 G#4 B4 | A4 B4 C5 E5 C5:1 | A4:3",
            "A2:1 A3+C4+E4 A3+C4+E4 | E2 A3+C4+E4 A3+C4+E4 | D3 A3+D4+F4 A3+D4+F4 | "
            "A2 A3+D4+F4 A3+D4+F4 | E2 G#3+D4+E4 G#3+D4+E4 | B2 G#3+D4+E4 G#3+D4+E4 | "
            "A2 A3+C4+E4 A3+C4+E4 | A2+E3+C4:3",
        ),
        "a",
        "Am@0 Dm@6 E7@12 Am@18",
        metre=(3, 4),
    ),
    Song(
        "jazz waltz",
        (
            "D5:3/2 F#5 | D#5:3/2 B4 | E5:2 G5:1 | F5:3/2 D5 | E5:3/2 D5:1/2 B4:1 | "
            "C5:2 E5:1 | D5:3/2 A4 | B4:3",
            comp("X:1/2 r X:1 X", "B3+D4+F#4 A3+D#4+F#4 B3+D4+G4 B3+D4+F4 B3+E4+G4")
            + comp("X:1/2 r X:1 X", "C4+E4+G4 A3+C4+F#4")
            + "B3+D4+F#4:3",
            comp("X:3/2 X", "G2 B1 E2 G2 C2 A1 D2") + "G1:3",
        ),
        "G",
        "Gmaj7@0 B7@3 Em7@6 G7@9 Cmaj7@12 Am7@15 D7@18 Gmaj7@21",
        metre=(3, 4),
        signature=1,
    ),
    Song(
        "five-four minor vamp",
        (
            "Bb4:1 Eb5:1/2 F5 Gb5:1 F5 Db5 | Eb5:3 Db5:1 Bb4 | " * 2
            + "Cb5:1 Eb5 Gb5 F5 D5 | Eb5:5",
            "r:1/2 Gb3+Bb3+Eb4:1 r:1/2 Gb3+Bb3+Eb4:1 r Ab3+Db4+F4 | " * 4
            + "r:1/2 Gb3+Cb4+Eb4:1 r:1/2 Gb3+Cb4+Eb4:1 Ab3+D4+F4:2 | Gb3+Bb3+Eb4:5",
            "Eb2:3/2 Eb2 Bb1:2 " * 4 + "Ab1:3/2 Ab1 Bb1:2 Eb2:5",
        ),
        "eb",
        "Ebm@0 Bbm7@3 Ebm@5 Bbm7@8 Ebm@10 Bbm7@13 Ebm@15 Bbm7@18 Abm7@20 Bb7@23 Ebm@25",
        metre=(5, 4),
        signature=-6,
    ),
    # Lead sheets and charts
    Song(
        "singer-songwriter lead sheet",
        (
            "F#4:1/2 A4 A4:1 E4:1/2 F#4:3/2 | E4:1 A4 C#5:2 | D5:1 C#5:1/2 B4 F#4:2 | A4:3 G4:1 | "
            "F#4:1 A4 D5:2 | B4:1 G4 E4:2 | D4:1 E4 E4 C#4 | D4:4",
        ),
        "D",
        "Dadd9@0 A/C#@4 Bm7@8 Gsus2@12 D/F#@16 Em7@20 A7sus4@24 A7@26 D@28",
        signature=2,
        symbols="Dadd9@0 A/C#@4 Bm7@8 Gsus2@12 D/F#@16 Em7@20 A7sus4@24 A7@26 D@28",
    ),
    Song(
        "standard ballad lead sheet",
        (
            "C5:3/2 Bb4:1/2 C5:1 Eb5 | Db5:2 F5:1 Db5 | Eb5:1 G4 A4 Gb5 | F5:3 Db5:1 | "
            "Fb5:2 Eb5:1 Db5 | C5:2 Ab4 | Db5:1 F4 G4 C5 | Ab4:4",
        ),
        "Ab",
        "Abmaj7@0 Bbm7@4 Cm7@8 F7b9@10 Bbm9@12 Dbm6@16 Ab/C@20 Bbm7@24 Eb13@26 Ab6@28",
        signature=-4,
        symbols="Abmaj7@0 Bbm7@4 Cm7@8 F7b9@10 Bbm9@12 Dbm6@16 Ab/C@20 Bbm7@24 Eb13@26 Ab6@28",
    ),
    Song(
        "minor bossa lead sheet",
        (
            "B4:3/2 G4:1/2 F#4:1 G4 | C5:3/2 B4:1/2 A4:2 | A4:3/2 C5:1/2 E5:2 | D#5:3/2 C5 B4:1 | "
            "G4:3/2 B4:1/2 D5:2 | E5:3/2 B4 G4:1 | A4:1 C5 G4 D#4 | E4:4",
        ),
        "e",
        "Em9@0 Am7@4 F#m7b5@8 B7b9@12 Em7@16 Cmaj7@20 F#m7b5@24 B7#5@26 Em6@28",
        signature=1,
        symbols="Em9@0 Am7@4 F#m7b5@8 B7b9@12 Em7@16 Cmaj7@20 F#m7b5@24 B7#5@26 Em6@28",
    ),
    Song(
        "country waltz lead sheet",
        (
            "C4:1 F4 A4 | C5:2 A4:1 | Bb4:3/2 C5:1/2 D5:1 | C5:3 | A4:1 F4 D4 | G4:2 B4:1 | "
            "C5:3 | Bb4:1 G4 E4 | F4:2 A4:1 | D5:2 Bb4:1 | G4:3/2 F4:1/2 E4:1 | F4:3",
        ),
        "F",
        "F@0 F7@3 Bb@6 F@9 Dm@12 G7@15 C7@18 F@24 Bb@27 C7@30 F@33",
        metre=(3, 4),
        signature=-1,
        symbols="F@0 F7@3 Bb@6 F@9 Dm@12 G7@15 C7@18 F@24 Bb@27 C7@30 F@33",
    ),
    Song(
        "worship lead sheet with pushed symbols",
        (
            "D#5:1 D#5:1/2 C#5 B4:1 r:1/2 C#5 | ~C#5:2 A#4:1 F#4 | B4:1 B4:1/2 C#5 D#5:1 r:1/2 E5 "
            "| ~E5:2 B4 | D#5:1 F#5 D#5 B4 | C#5:1 E5 G#4:2 | B4:2 A#4 | B4:4",
        ),
        "B",
        "B@0 F#/A#@7/2 G#m7@8 Eadd9@23/2 B/D#@16 C#m7@20 F#sus4@24 F#@26 B@28",
        signature=5,
        symbols="B@0 F#/A#@7/2 G#m7@8 Eadd9@23/2 B/D#@16 C#m7@20 F#sus4@24 F#@26 B@28",
    ),
    Song(
        "minor blues chart",
        ("r:4 " * 12,),
        "g",
        "Gm7@0 Cm7@4 Gm7@8 G7#9@12 Cm9@16 Gm7@24 Eb9@32 D7#5#9@36 Gm7@40",
        signature=-2,
        symbols="Gm7@0 Cm7@4 Gm7@8 G7#9@12 Cm9@16 Gm7@24 Eb9@32 D7#5#9@36 Gm7@40",
    ),
    Song(
        "Dorian groove lead sheet",
        (
            "A4:1/2 C5 E5:1 D5:1/2 C5 A4:1 | F#4:1 A4 C5:2 | " * 2
            + "E5:1 G5 E5:1/2 D5 C5:1 | D5:1 F#5 D5 B4 | C5:1 B4:1/2 A4 G4:1 E4 | A4:4",
        ),
        "a",
        "Am7@0 D9@4 Am7@8 D9@12 Am7@16 Bm7@20 Am7@24",
        mode="dorian",
        symbols="Am7@0 D9@4 Am7@8 D9@12 Am7@16 Bm7@20 Am7@24",
    ),
    Song(
        "six-eight gospel chart without a signature",
        ("r:3 " * 10,),
        "Bb",
        "Bb@0 D7@3 Gm7@6 Fm7@9 Bb7@21/2 Ebmaj7@12 Edim7@15 Bb/F@18 G7@39/2 Cm7@21 Eb/F@24 Bb@27",
        metre=(6, 8),
        symbols=(
            "Bb@0 D7@3 Gm7@6 Fm7@9 Bb7@21/2 Ebmaj7@12 Edim7@15 Bb/F@18 G7@39/2 Cm7@21 Eb/F@24 Bb@27"
        ),
    ),
)
