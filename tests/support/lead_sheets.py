"""Short pop and jazz arrangements, model-written, each with the symbols of its lead sheet.

Symbols are listed as ``symbol@quarter note``.
"""

from support.scores import make_score

LEAD_SHEETS = {
    "song over block chords": (
        make_score(
            "E5:1/2 D5 C5 D5 E5:1 G5 | D5:3/2 C5:1/2 B4 A4 B4:1 | C5:1/2 B4 A4 B4 C5:1 E5 |"
            "A5:1 G5:1/2 F5 G5:2 | F5:1 E5 D5:2 | C5:4",
            "E4+G4+C5:2 E4+G4+C5 | D4+G4+B4 D4+G4+B4 | E4+A4+C5 E4+A4+C5 | F4+A4+C5 F4+A4+C5 |"
            "D4+G4+C5 D4+G4+B4 | E4+G4+C5:4",
            "C3:4 | B2 | A2 | F2 | G2 | C3",
        ),
        "C@0 G/B@4 Am@8 F@12 Gsus4@16 G@18 C@20",
    ),
    "jazz ballad": (
        make_score(
            "A5:1 G5:1/2 F5 E5:1 D5 | E5:2 D5:1 B4 | D5:3 E5:1 | F5:1/2 E5 C#5:1 A4:2 | D5:4",
            "F3+A3+C4+E4:4 | F3+A3+B3+E4 | E3+G3+B3+D4 | G3+Bb3+C#4+E4 | F3+A3+B3+D4",
            "D2:4 | G2 | C2 | A2 | D2",
        ),
        "Dm9@0 G13@4 Cmaj9@8 A7b9@12 Dm6@16",
    ),
    "comping over a walking bass": (
        make_score(
            "Eb4+G4+Bb4:3/2 Eb4+G4+Bb4:5/2 | Eb4+A4+C5:3/2 Eb4+A4+C5:5/2 |"
            "D4+F4+A4:3/2 D4+F4+A4:5/2 | D4+F4+B4:2 D#4+F4+B4 | Eb4+G4+Bb4:4",
            "C3:1 D3 Eb3 E3 | F3 C3 A2 F2 | Bb2 C3 D3 F2 | G2 D3 G2 B2 | C3:4",
            signature=-2,
        ),
        "Cm7@0 F7@4 Bbmaj7@8 G7@12 G7#5@14 Cm7@16",
    ),
    "ballad with arpeggios": (
        make_score(
            "F#5:3/2 G5:1/2 A5:2 | E5:1 D5 C#5:2 | D5:1 C#5:1/2 B4 F#5:2 | B4:1 C#5 D5:2 | D5:4",
            "D3:1/2 A3 E4 F#4 A4 F#4 E4 A3 | C#3 A3 E4 A4 E4 A3 E4 A3 |"
            "B2 F#3 A3 D4 F#4 D4 A3 F#3 | G2 D3 G3 B3 D4 B3 G3 D3 | D3+A3+F#4:4",
            signature=2,
        ),
        "Dadd9@0 A/C#@4 Bm7@8 G@12 D@16",
    ),
    "power chords": (
        make_score(
            "B4:1 A4 B4 D5 | D5:2 E5 | E5:3 D5:1 | B4:4",
            "E2+B2+E3:1/2 " * 8 + "G2+D3+G3 " * 4 + "A2+E3+A3 " * 12 + "E2+B2+E3:4",
            signature=1,
        ),
        "E5@0 G5@4 A5@6 E5@12",
    ),
    "line cliché": (
        make_score(
            "E5:1 D5 C5 B4 | C5:2 E5 | E5:1 F5 E5 D5 | C5:4 | B4:2 D5 | C5:4",
            "C4+E4+A4:4 | C4+E4+G#4 | C4+E4+G4 | C4+E4+F#4 | A3+D4+E4:2 G#3+D4+E4 | A3+C4+E4:4",
            "A2:4 | A2 | A2 | A2 | E2 | A2",
        ),
        "Am@0 Am(maj7)@4 Am7@8 Am6@12 E7sus4@16 E7@18 Am@20",
    ),
    "falling bass": (
        make_score(
            "G4+C5+E5:2 G4+C5+E5 | A4+C5+E5 A4+C5+E5 | A4+C5+F5 A4+C5+F5 | G4+C5+E5:4",
            "C3:2 B2 | A2 G2 | F2 G2 | C3:4",
        ),
        "C@0 C/B@2 Am@4 Am/G@6 F@8 F/G@10 C@12",
    ),
    "stride": (
        make_score(
            "A4:1/2 Bb4 C5 D5 C5:1 A4 | F#4:1 G4 A4 C5 | Bb4:1/2 A4 G4:1 E4 G4 | F4:4",
            "F2:1 A3+C4+D4 C2 A3+C4+D4 | D2 F#3+A3+C4 A2 F#3+A3+C4 | G2 F3+Bb3+D4 C2 E3+Bb3+C4 |"
            "F2+A3+C4+D4:4",
            signature=-1,
        ),
        "F6@0 D7@4 Gm7@8 C7@10 F6@12",
    ),
    "melody on top of the chords": (
        make_score(
            "G4+C5+E5:1 G4+C5+F5 G4+C5+G5 G4+C5+E5 | A4+C5+F5 A4+C5+G5 A4+C5+A5 A4+C5+G5 |"
            "G4+B4+D5:1 E5:1/2 F5 E5:1 D5 | E4+G4+C5:4",
            "C2+C3:4 | F2+F3 | G2+G3 | C2+C3",
        ),
        "C@0 F@4 G@8 C@12",
    ),
    "waltz with an upbeat": (
        make_score(
            "D5:1 | G5:2 F#5:1 | E5 D5 C5 | A4:3/2 B4:1/2 C5:1 | B4:3",
            "r:1 | G2 B3+D4+F#4 B3+D4+F#4 | C3 G3+C4+E4 G3+C4+E4 | D3 F#3+C4+E4 F#3+C4+E4 |"
            "G2+A3+D4+B3:3",
            metre=(3, 4),
            signature=1,
            pickup=1,
        ),
        "Gmaj7@0 C@4 D9@7 Gadd9@10",
    ),
    "pushed chords": (
        make_score(
            "E4+G4+C5:3/2 E4+G4+C5:2 F4+A4+C5:1/2 | ~F4+~A4+~C5:3/2 F4+A4+C5:2 D4+G4+B4:1/2 |"
            "~D4+~G4+~B4:4",
            "C3:3/2 C3:2 F2:1/2 | ~F2:3/2 F2:2 G2:1/2 | ~G2:4",
        ),
        "C@0 F@3.5 G@7.5",
    ),
    "bossa nova": (
        make_score(
            "G5:3/2 E5:1/2 E5:1 D5 | G5:3/2 E5:1/2 E5:1 D5 | F5:1 E5 D5 C5 | Bb4:4 | A4",
            "A3+C4+E4:1 A3+C4+E4:1/2 r r A3+C4+E4:1 r:1/2 |"
            "r A3+B3+F4:1 r:1/2 A3+B3+F4:1 A3+B3+F4 |"
            "Bb3+D4+F4:1 Bb3+D4+F4:1/2 r r Bb3+D4+F4:1 r:1/2 | Bb3+Db4+E4:4 | A3+D4+G4",
            "F2:3/2 C3:1/2 C3:2 | G2:3/2 D3:1/2 D3:2 | G2:3/2 D3:1/2 D3:2 | Gb2:4 | F2",
            signature=-1,
        ),
        "Fmaj7@0 G9@4 Gm7@8 Gb7@12 F69@16",
    ),
    "voice doubled by the piano": (
        make_score(
            "E4:1 F4 G4 A4 | A4 G4 F4 E4 | D4 E4 F4 D4 | C4:4",
            "G4+C5+E5:1 F5 G5 A5 | C5+F5+A5 G5 F5 E5 | G4+B4+D5 E5 F5 D5 | E4+G4+C5:4",
            "C2:1 G2 E3 G2 | F2 C3 A3 C3 | G2 D3 B3 D3 | C2+C3:4",
        ),
        "C@0 F@4 G@8 C@12",
    ),
    "triplet arpeggios over a held bass": (
        make_score(
            "G3:1/2 C4 E4 G4 E4 C4 | A3 C4 G4 E4 G4 C4 | A3 C4 G4 F4 A4 C4 | G3 D4 C4 G4 D4 C4 |"
            "G3 B3 D4 F4 D4 B3 | G3+C4+E4:3",
            "C2:3 | A1 | F1 | G1 | G1 | C2",
            metre=(6, 8),
        ),
        "C@0 Am7@3 Fadd9@6 Gsus4@9 G7@12 C@15",
    ),
    "shells under the tune": (
        make_score(
            "F4:2 E4:1/2 F4 A4:1 | B4:3 A4:1 | E4:1 G4 E4:2 | C#5:2 E5:1 C#5",
            "D3+C4:4 | G2+F3 | C3+B3 | A2+G3",
        ),
        "Dm7@0 G7@4 Cmaj7@8 A7@12",
    ),
    "open fifths under the tune": (
        make_score(
            "C5:3/2 B4:1/2 A4:1 E5 | A4:2 G4:1 A4 | E5:1 D5 C5 E5 | D5:2 B4",
            "A2:1/2 E3 A3 E3 A2 E3 A3 E3 | F2 C3 F3 C3 F2 C3 F3 C3 | C3 G3 C4 G3 C3 G3 C4 G3 |"
            "G2 D3 G3 D3 G2 D3 G3 D3",
        ),
        "Am@0 F@4 C@8 G@12",
    ),
    "close harmony": (
        make_score(
            "E5:1 E5 F5 F5 | E5:1/2 D5 C5:1 D5:2 | C5:4",
            "G4:1 A4 A4 G4 | G4 A4 C5 B4 | G4:4",
            "C4:1 C4 C4 B3 | C4 F4 G4 F4 | E4:4",
            "C3:1 A2 D3 G2 | E3 F3 G3 G2 | C3:4",
        ),
        "C@0 Am@1 Dm7@2 G7@3 C/E@4 F@5 Gsus4@6 G7@7 C@8",
    ),
    "blues": (
        make_score(
            "E4+G4+Bb4:1 r E4+G4+Bb4:1/2 E4+G4+Bb4 r:1 | Eb4+A4+C5 r Eb4+A4+C5:1/2 Eb4+A4+C5 r:1 |"
            "F4+B4+D5:2 F4+B4+D5 | E4+Bb4+D#5:4",
            "C2:1/2 E2 G2 A2 Bb2 A2 G2 E2 | F2 A2 C3 D3 Eb3 D3 C3 A2 |"
            "G2 B2 D3 E3 F3 E3 D3 B2 | C2:4",
        ),
        "C7@0 F7@4 G7@8 C7#9@12",
    ),
    "melody in octaves": (
        make_score(
            "D5+D6:1 E5+E6 F#5+F#6 G5+G6 | A5+A6 G5+G6 F#5+F#6 E5+E6 | D5+D6:2 A4+A5 | B4+B5:4",
            "G2+D3+B3:4 | C3+G3+E4 | D3+G3+A3:2 D3+F#3+A3 | G2+D3+B3:4",
            signature=1,
        ),
        "G@0 C@4 Dsus4@8 D@10 G@12",
    ),
}
