"""Harmony homework in many textures, written as a blind test.

The exercises are model-written and model-labelled, without sight of the analyser's code and
without running it. An answer is words KEY:FIGURE@ONSET, in quarter notes from the start; `|` joins
equal readings, and `=` gives the closing cadence.
"""

from support.new_homework import Exercise

EXERCISES = (
    # Four parts
    Exercise(
        "passing six-four in a minuet rhythm",
        (
            "Bb4:1 A4 Bb4 | C5 Bb4 A4 | Bb4:3",
            "F4:1 F4 F4 | Eb4 D4 Eb4 | D4:3",
            "D4:1 C4 Bb3 | G3 F3 F3 | F3:3",
            "Bb2:1 C3 D3 | Eb3 F3 F2 | Bb2:3",
        ),
        "Bb:I@0 Bb:V64@1 Bb:I6@2 Bb:ii6@3 Bb:Cad64@4 Bb:V7@5 Bb:I@6=PAC",
        metre=(3, 4),
        signature=-2,
    ),
    Exercise(
        "figured bass with every inversion of the dominant seventh",
        (
            "C#5:2 D#5 | E5 D#5 | C#5 B#4 | C#5 D#5 | C#5 B#4 | C#5:4",
            "G#4:2 G#4 | G#4 G#4 | G#4 G#4 | G#4 A4 | G#4 F#4 | E4:4",
            "E4:2 F#4 | E4 B#3 | C#4 F#4 | E4 D#4 | E4 D#4 | C#4:4",
            "C#3:2 B#2 | C#3 F#3 | E3 D#3 | C#3 F#3 | G#3 G#2 | C#3:4",
        ),
        (
            "c#:i@0 c#:V65@2 c#:i@4 c#:V42@6 c#:i6@8 c#:V43@10 c#:i@12 c#:iio6@14 c#:Cad64@16 "
            "c#:V7@18 c#:i@20=PAC"
        ),
        metre=(2, 2),
        signature=4,
    ),
    Exercise(
        "hymn line with an upbeat and a half close",
        (
            "C5:1 | C5 Db5 C5 Bb4 | Ab4 Bb4 G4:2^",
            "Eb4:1 | F4 F4 Eb4 Db4 | Eb4 Db4 Bb3:2^",
            "Ab3:1 | Ab3 Ab3 Ab3 G3 | Ab3 F3 Eb3:2^",
            "Ab3:1 | F3 Db3 Ab2 Bb2 | C3 Db3 Eb3:2^",
        ),
        "Ab:I@0 Ab:vi@1 Ab:IV@2 Ab:I@3 Ab:viio6@4 Ab:I6@5 Ab:ii6@6 Ab:V@7=HC",
        signature=-4,
        pickup=1,
    ),
    Exercise(
        "descending scale harmonised with the mediant",
        (
            "D5:1 C#5 | B4 A4 | G4 F#4 | E4 E4 | D4:2",
            "F#4:1 F#4 | D4 D4 | E4 D4 | D4 C#4 | A3:2",
            "A3:1 A3 | G3 A3 | B3 A3 | B3 A3 | F#3:2",
            "D3:1 F#3 | G3 F#3 | E3 F#3 | G3 A2 | D3:2",
        ),
        "D:I@0 D:iii@1 D:IV@2 D:I6@3 D:ii@4 D:I6@5 D:ii65@6 D:V@7 D:I@8=PAC",
        metre=(2, 4),
        signature=2,
    ),
    Exercise(
        "circle of sevenths in minor",
        (
            "D5:2 D5 | C#5 C#5 | B4 B4 | A#4:4 | B4",
            "F#4:2 G4 | G4 F#4 | F#4 E4 | E4:4 | D4",
            "B3:2 B3 | A3 A3 | G3 G3 | F#3:4 | F#3",
            "B2:2 E3 | A2 D3 | G2 C#3 | F#2:4 | B2",
        ),
        "b:i@0 b:iv7@2 b:VII7|b:V7/III@4 b:IIIM7@6 b:VIM7@8 b:iiø7@10 b:V7@12 b:i@16=PAC",
        signature=2,
    ),
    Exercise(
        "falling thirds with first inversions",
        (
            "G5:4 F5:2 | Eb5:4 D5:2 | C5:4 Bb4:2 | Ab4:2 G4 F4 | Eb4:6",
            "Bb4:4 Bb4:2 | G4:4 G4:2 | Eb4:4 Eb4:2 | F4:2 Eb4 D4 | Eb4:6",
            "Eb4:4 Bb3:2 | C4:4 G3:2 | Ab3:4 Bb3:2 | C4:2 Bb3 Bb3 | G3:6",
            "Eb3:4 D3:2 | C3:4 Bb2:2 | Ab2:4 G2:2 | Ab2:2 Bb2 Bb2 | Eb3:6",
        ),
        (
            "Eb:I@0 Eb:V6@4 Eb:vi@6 Eb:iii6@10 Eb:IV@12 Eb:I6@16 Eb:ii6@18 Eb:Cad64@20 "
            "Eb:V@22 Eb:I@24=PAC"
        ),
        metre=(3, 2),
        signature=-3,
    ),
    Exercise(
        "nine-eight, seven-six and four-three",
        (
            "G4:2 Bb4 | ~Bb4:1 Ab4 G4:2 | Ab4 Eb5 | C5 Bb4 | Bb4:4",
            "Eb4:2 Eb4 | Eb4 Eb4 | ~Eb4:1 D4 Eb4:2 | Eb4 ~Eb4:1 D4 | Eb4:4",
            "Bb3:2 Bb3 | C4 Bb3 | Ab3 Bb3 | Ab3 F3 | G3:4",
            "Eb3:2 G3 | Ab3 Eb3 | F3 G3 | Ab2 Bb2 | Eb3:4",
        ),
        "Eb:I@0 Eb:I6@2 Eb:IV@4 Eb:I@6 Eb:viio6@8 Eb:I6@10 Eb:IV@12 Eb:V@14 Eb:I@16=IAC",
        signature=-3,
    ),
    Exercise(
        "suspension and anticipation before a Picardy third",
        (
            "F5:1 E5 D5 D5 | ~D5 C#5:1/2 D5 D5:2^",
            "A4:1 A4 A4 Bb4 | A4:2 A4^",
            "D4:1 E4 F4 E4 | E4:2 F#4^",
            "D3:1 C#3 D3 G3 | A3:2 D3^",
        ),
        "d:i@0 d:V6@1 d:i@2 d:iiø65@3 d:V@4 d:I@6=PAC",
        signature=-1,
    ),
    Exercise(
        "neighbour notes in compound time",
        (
            "D#5:1/2 E5 D#5 E5:3/2 | C#5:1/2 D#5 C#5 B4:3/2 | C#5:1/2 D#5 C#5 A#4:3/2 | B4:3",
            "F#4:3/2 G#4:1/2 A#4 G#4 | F#4:3/2 D#4:1/2 E4 D#4 | E4:3/2 C#4 | D#4:3",
            "B3:3/2 B3 | A#3 B3 | G#3 F#3 | F#3:3",
            "B2:3/2 E3 | F#3 G#3 | E3 F#3 | B2:3",
        ),
        "B:I@0 B:IV@1.5 B:V@3 B:vi@4.5 B:ii6@6 B:V@7.5 B:I@9=PAC",
        metre=(6, 8),
        signature=5,
    ),
    Exercise(
        "passing quavers in a minor chorale",
        (
            "Bb4:1/2 C5 D5:1 C5 A4 | Bb4:1 Bb4 A4 A4 | G4:4^",
            "G4:1 G4 G4 F#4 | G4:1 G4 G4 F#4 | D4:4^",
            "D4:1 D4 Eb4 D4 | D4:1 D4 Eb4 D4 | Bb3:4^",
            "G2:1/2 A2 Bb2:1 C3 D3 | G2:1/2 A2 Bb2:1 C3 D3 | G2:4^",
        ),
        "g:i@0 g:i6@1 g:iv@2 g:V@3 g:i@4 g:i6@5 g:iiø65@6 g:V@7 g:i@8=PAC",
        signature=-2,
    ),
    Exercise(
        "applied dominants over a rising chromatic bass",
        (
            "Ab4:1 Bb4 Bb4 C5 | C5 Db5 Db5 Eb5 | Eb5 F5 F5 Eb5 | Db5:2 C5 | Db5:4",
            "F4:1 Ab4 Gb4 Bb4 | Ab4 Ab4 Gb4 Bb4 | Ab4 C5 Bb4 Bb4 | Ab4:2 Gb4 | F4:4",
            "Db4:1 F4 Eb4 G4 | F4 Cb4 Bb3 Db4 | C4 Eb4 Db4 Eb4 | F4:2 Eb4 | Db4:4",
            "Db3:1 D3 Eb3 E3 | F3 F3 Gb3 G3 | Ab3 A3 Bb3 Gb3 | Ab3:2 Ab2 | Db3:4",
        ),
        (
            "Db:I@0 Db:V65/ii@1 Db:ii@2 Db:V65/iii@3 Db:iii@4 Db:V65/IV@5 Db:IV@6 Db:V65/V@7 "
            "Db:V@8 Db:V65/vi@9 Db:vi@10 Db:ii6@11 Db:Cad64@12 Db:V7@14 Db:I@16=PAC"
        ),
        signature=-5,
    ),
    Exercise(
        "applied chords to the subdominant and dominant in minor",
        (
            "A4:2 A#4:1 | B4:2 A4:1 | G#4:3 | A4:1 G#4 G#4 | F#4:3",
            "F#4:2 F#4:1 | F#4:2 F#4:1 | E#4:3 | F#4:1 F#4 E#4 | C#4:3",
            "C#4:2 C#4:1 | B3:2 D#4:1 | C#4:3 | C#4:1 D4 B3 | A3:3",
            "F#3:2 E3:1 | D3:2 B#2:1 | C#3:3 | F#3:1 B2 C#3 | F#2:3",
        ),
        ("f#:i@0 f#:V42/iv@2 f#:iv6@3 f#:viio7/V@5 f#:V@6 f#:i@9 f#:iiø65@10 f#:V7@11 f#:i@12=PAC"),
        metre=(3, 4),
        signature=3,
    ),
    Exercise(
        "deceptive move through an applied leading-tone seventh",
        (
            "D5:2 C5 | C5 Bb4 | C5 A4 | Bb4:4",
            "F4:2 F4 | Eb4 D4 | Eb4 Eb4 | D4:4",
            "Bb3:2 A3 | A3 Bb3 | G3 F3 | F3:4",
            "Bb2:2 F3 | F#3 G3 | Eb3 F3 | Bb2:4",
        ),
        "Bb:I@0 Bb:V@2 Bb:viio7/vi@4 Bb:vi@6 Bb:ii6@8 Bb:V7@10 Bb:I@12=PAC",
        metre=(2, 2),
        signature=-2,
    ),
    Exercise(
        "borrowed subdominant and supertonic",
        (
            "D5:1 D5 D5 | D5:2 C#5:1 | D5:1 D5 C#5 | D5:3",
            "A4:1 B4 Bb4 | A4:2 A4:1 | A4:1 Bb4 A4 | A4:3",
            "F#4:1 G4 G4 | A4:2 G4:1 | F#4:1 E4 E4 | F#4:3",
            "D3:1 G3 G3 | F#3:2 E3:1 | D3:1 G3 A3 | D3:3",
        ),
        "D:I@0 D:IV@1 D:iv@2 D:I6@3 D:V43@5 D:I@6 D:iiø65@7 D:V@8 D:I@9=PAC",
        metre=(3, 4),
        signature=2,
    ),
    Exercise(
        "deceptive cadence on the flat submediant",
        (
            "C#5:1 D5 E5 D5 | C#5:2 B4 | A4:4",
            "A4:1 G#4 A4 B4 | A4:2 G#4 | A4:4",
            "E4:1 E4 E4 F#4 | E4:2 D4 | C4:4",
            "A2:1 B2 C#3 D3 | E3:2 E3 | F3:4",
        ),
        "A:I@0 A:V43@1 A:I6@2 A:ii6@3 A:Cad64@4 A:V7@6 A:bVI@8=DC",
        signature=3,
    ),
    Exercise(
        "Neapolitan by way of a diminished seventh",
        (
            "Db5:2 Db5 | Cb5 Bb4 | Bb4 A4 | Bb4:4",
            "Bb4:2 Bb4 | Gb4 G4 | F4 Eb4 | Db4:4",
            "F4:2 F4 | Eb4 Db4 | Db4 C4 | Bb3:4",
            "Bb2:2 Db3 | Eb3 E3 | F3 F3 | Bb2:4",
        ),
        "bb:i@0 bb:i6@2 bb:N6@4 bb:viio7/V@6 bb:Cad64@8 bb:V7@10 bb:i@12=PAC",
        signature=-5,
    ),
    Exercise(
        "Neapolitan straight to the dominant",
        (
            "B4:1/2 B4 B4 | A4:1 A4:1/2 | G4:3/2",
            "G4:1/2 F#4 E4 | F4:1 D#4:1/2 | E4:3/2",
            "B3:1/2 B3 B3 | C4:1 B3:1/2 | B3:3/2",
            "E3:1/2 D#3 G3 | A3:1 B2:1/2 | E3:3/2",
        ),
        "e:i@0 e:V6@0.5 e:i6@1 e:N6@1.5 e:V7@2.5 e:i@3=IAC",
        metre=(3, 8),
        signature=1,
    ),
    Exercise(
        "lament bass to an Italian sixth",
        (
            "A4:4 B4:2 | D5:4 D#5:2 | E5:6",
            "E4:4 E4:2 | A4:4 A4:2 | G#4:6",
            "C4:4 B3:2 | A3:4 A3:2 | B3:6",
            "A3:4 G3:2 | F3:4 F3:2 | E3:6",
        ),
        "a:i@0 a:v6@4 a:iv6@6 a:It6@10 a:V@12=HC",
        metre=(3, 2),
    ),
    Exercise(
        "French and German sixths compared",
        (
            "Bb4:1 A4 A4:2 | Bb4:1 Bb4 Bb4 A4 | G4:4",
            "G4:1 G4 F#4:2 | G4:1 G4 G4 F#4 | G4:4",
            "D4:1 C#4 D4:2 | D4:1 C#4 D4 C4 | Bb3:4",
            "G3:1 Eb3 D3:2 | G3:1 Eb3 D3 D3 | G2:4",
        ),
        "g:i@0 g:Fr43@1 g:V@2 g:i@4 g:Ger65@5 g:Cad64@6 g:V7@7 g:i@8=PAC",
        signature=-2,
    ),
    Exercise(
        "common-tone sevenths on tonic and dominant",
        (
            "Bb4:2 C5:1 Bb4 | Bb4:2 Bb4:1 Bb4 | Bb4:4",
            "G4:2 A4:1 G4 | Ab4:2 G4:1 Ab4 | G4:4",
            "G3:2 F#3:1 G3 | D4:2 C#4:1 D4 | Eb4:4",
            "Eb3:2 Eb3:1 Eb3 | F3:2 E3:1 F3 | Eb3:4",
        ),
        "Eb:I@0 Eb:#iio42@2 Eb:I@3 Eb:V43@4 Eb:#vio65@6 Eb:V43@7 Eb:I@8",
        signature=-3,
    ),
    Exercise(
        "modulation to the dominant through the submediant",
        (
            "D5:1 Eb5 C5 D5 | D5 C5 A4 Bb4 | A4:2 G4 | F4:4^",
            "F4:1 G4 F4 F4 | G4 G4 F4 G4 | F4:2 E4 | F4:4^",
            "Bb3:1 Bb3 A3 Bb3 | Bb3 Bb3 C4 D4 | C4:2 Bb3 | A3:4^",
            "Bb2:1 Eb3 F3 Bb2 | G3 E3 F3 Bb2 | C3:2 C3 | F2:4^",
        ),
        (
            "Bb:I@0 Bb:IV@1 Bb:V@2 Bb:I|F:IV@3 Bb:vi|F:ii@4 F:V65|Bb:V65/V@5 F:I|Bb:V@6 "
            "F:ii6@7 F:Cad64@8 F:V7@10 F:I@12=PAC"
        ),
        signature=-2,
    ),
    Exercise(
        "modulation to the relative major",
        (
            "B4:1 C#5 D5 | C#5:2 B4:1 | B4:1 C#5 D5 | E5 D5 C#5 | D5:3",
            "F#4:1 F#4 F#4 | F#4:2 F#4:1 | G4:1 A4 A4 | G4 F#4 G4 | F#4:3",
            "D4:1 E4 D4 | A#3:2 D4:1 | E4:1 E4 D4 | B3 A3 A3 | A3:3",
            "B3:1 A#3 B3 | F#3:2 B2:1 | E3:1 G3 F#3 | G3 A3 A2 | D3:3",
        ),
        (
            "b:i@0 b:V65@1 b:i@2 b:V@3 b:i|D:vi@5 b:iv|D:ii@6 D:V42@7 D:I6@8 D:ii6@9 "
            "D:Cad64@10 D:V7@11 D:I@12=PAC"
        ),
        metre=(3, 4),
        signature=2,
    ),
    # Keyboard style
    Exercise(
        "rule of the octave going up",
        (
            (
                "F#4+A4+D5:2 G4+A4+C#5 | F#4+A4+D5 E4+B4+D5 | E4+A4+C#5 D4+G4+D5 | G4+A4+E5 "
                "F#4+A4+D5"
            ),
            "D3:2 E3 | F#3 G3 | A3 B3 | C#4 D4",
        ),
        "D:I@0 D:V43@2 D:I6@4 D:ii65@6 D:V@8 D:IV6@10 D:V65@12 D:I@14",
        signature=2,
    ),
    Exercise(
        "keyboard cadence in dotted rhythm",
        (
            (
                "F4+Ab4+C5:3/2 E4+G4+C5:1/2 | F4+Ab4+C5:3/2 F4+Ab4+Db5:1/2 | G4+Bb4+Db5:1 "
                "E4+G4+C5 | F4+Ab4+C5:2"
            ),
            "F3:3/2 C3:1/2 | F3:3/2 Db3:1/2 | Bb2:1 C3 | F2:2",
        ),
        "f:i@0 f:V@1.5 f:i@2 f:VI@3.5 f:iio6@4 f:V@5 f:i@6=IAC",
        metre=(2, 4),
        signature=-4,
    ),
    Exercise(
        "keyboard chain of applied sevenths",
        (
            "A4+C5+F5:2 G4+C#5+E5 | F#4+C5+D5 F4+B4+D5 | E4+Bb4+C5:4 | F4+A4+C5",
            "F3:2 A3 | D3 G3 | C3:4 | F3",
        ),
        "F:I@0 F:V7/vi@2 F:V7/ii@4 F:V7/V@6 F:V7@8 F:I@12=IAC",
        signature=-1,
    ),
    Exercise(
        "keyboard circle of fifths in triads",
        (
            (
                "G#4+B4+E5:2 A4+C#5+E5:1 | F#4+A4+D#5:2 G#4+B4+D#5:1 | E4+G#4+C#5:2 F#4+A4+C#5:1 "
                "| D#4+F#4+B4:3 | E4+G#4+B4"
            ),
            "E3:2 A3:1 | D#3:2 G#3:1 | C#3:2 F#3:1 | B2:3 | E3",
        ),
        "E:I@0 E:IV@2 E:viio@3 E:iii@5 E:vi@6 E:ii@8 E:V@9 E:I@12=IAC",
        metre=(3, 4),
        signature=4,
    ),
    Exercise(
        "keyboard German sixth in a major key",
        (
            (
                "Eb4+Ab4+C5:2 Eb4+G4+Db5 | Eb4+Ab4+C5 D4+Ab4+Cb5 | Eb4+Ab4+C5 Db4+G4+Bb4 | "
                "C4+Eb4+Ab4:4"
            ),
            "Ab2:2 Bb2 | Ab2 Fb2 | Eb2 Eb2 | Ab2:4",
        ),
        "Ab:I@0 Ab:V43@2 Ab:I@4 Ab:Ger65@6 Ab:Cad64@8 Ab:V7@10 Ab:I@12=PAC",
        metre=(2, 2),
        signature=-4,
    ),
    Exercise(
        "keyboard leading-tone sevenths in minor",
        (
            (
                "Gb4+Bb4+Eb5:1 Ab4+Cb5+F5 Gb4+Bb4+Eb5 Ab4+Cb5+D5 | Gb4+Bb4+Eb5 Ab4+Cb5+Eb5 "
                "F4+Bb4+D5:2"
            ),
            "Eb3:1 D3 Eb3 F3 | Gb3 Ab3 Bb3:2",
        ),
        "eb:i@0 eb:viio7@1 eb:i@2 eb:viio65@3 eb:i6@4 eb:iv@5 eb:V@6=HC",
        signature=-6,
    ),
    Exercise(
        "keyboard neighbouring six-four over octaves",
        (
            (
                "F#3+A#3+C#4:3 F#3+B3+D#4 | F#3+A#3+C#4 F#3+A#3+D#4 | F#3+G#3+D#4 E#3+G#3+C#4 | "
                "C#3+F#3+A#3:6"
            ),
            "F#1+F#2:3 F#1+F#2 | F#1+F#2 D#1+D#2 | B0+B1 C#1+C#2 | F#1+F#2:6",
        ),
        "F#:I@0 F#:IV64@3 F#:I@6 F#:vi@9 F#:ii65@12 F#:V@15 F#:I@18=IAC",
        metre=(6, 4),
        signature=6,
    ),
    Exercise(
        "keyboard modulation to the minor dominant",
        (
            (
                "Eb4+G4+C5:1 D4+G4+B4 Eb4+G4+C5 G4+C5+Eb5 | A4+C5+D5 G4+Bb4+D5 G4+A4+Eb5:2 | "
                "G4+Bb4+D5 F#4+A4+C5 | D4+G4+Bb4:4"
            ),
            "C3:1 G3 C3 Eb3 | F#3 G3 C3:2 | D3 D3 | G2:4",
        ),
        (
            "c:i@0 c:V@1 c:i|g:iv@2 c:i6|g:iv6@3 g:V65@4 g:i@5 g:iiø65@6 g:Cad64@8 g:V7@10 "
            "g:i@12=IAC"
        ),
        signature=-3,
    ),
    # Alberti, waltz, alternating and arpeggiated basses
    Exercise(
        "sonatina opening over quaver Alberti",
        (
            "F#5:2 A5:1 F#5 | G5:2 E5:1 C#5 | D5:1 F#5 A5 F#5 | B5:2 G5 | F#5 E5 | D5:4",
            (
                "D3:1/2 A3 F#3 A3 D3 A3 F#3 A3 | E3 A3 G3 A3 E3 A3 G3 A3 | D3 A3 F#3 A3 D3 A3 F#3 "
                "A3 | G3 D4 B3 D4 G3 D4 B3 D4 | A3 F#4 D4 F#4 A3 G4 C#4 G4 | D4+F#4:4"
            ),
        ),
        "D:I@0 D:V43@4 D:I@8 D:IV@12 D:Cad64@16 D:V7@18 D:I@20=PAC",
        signature=2,
    ),
    Exercise(
        "semiquaver Alberti with a half close",
        (
            "D5:1 Bb4:1/2 G4 | C5:1 A4 | Bb4:1/2 A4 G4:1 | C5:1/2 Bb4 A4:1 | F#4:2",
            (
                "G3:1/4 D4 Bb3 D4 G3 D4 Bb3 D4 | F#3 D4 A3 D4 F#3 D4 A3 D4 | G3 D4 Bb3 D4 G3 D4 "
                "Bb3 D4 | C3 A3 Eb3 A3 C3 A3 Eb3 A3 | D3+A3:2"
            ),
        ),
        "g:i@0 g:V65@2 g:i@4 g:iio6@6 g:V@8=HC",
        metre=(2, 4),
        signature=-2,
    ),
    Exercise(
        "waltz with an applied dominant",
        (
            "Eb5:2 C5:1 | C5:2 A4:1 | Bb4:1 C5 Db5 | G4:2 Bb4:1 | Ab4:3",
            (
                "Ab2:1 C3+Eb3+Ab3 C3+Eb3+Ab3 | F2 Eb3+F3+A3 Eb3+F3+A3 | Bb2 Db3+F3+Bb3 Db3+F3+Bb3 "
                "| Eb2 Db3+Eb3+G3 Db3+Eb3+G3 | Ab2+C3+Eb3:3"
            ),
        ),
        "Ab:I@0 Ab:V7/ii@3 Ab:ii@6 Ab:V7@9 Ab:I@12=PAC",
        metre=(3, 4),
        signature=-4,
    ),
    Exercise(
        "valse triste with a Neapolitan sixth",
        (
            "F#5:3/2 E5:1/2 D5:1 | D5:2 G5:1 | G5:1 E5 C5 | B4:2 D5:1 | C#5:2 A#4:1 | B4:3",
            (
                "B2:1 B3+D4+F#4 B3+D4+F#4 | G2 B3+D4+G4 B3+D4+G4 | E3 C4+E4+G4 C4+E4+G4 | F#3 "
                "B3+D4+F#4 B3+D4+F#4 | F#2 A#3+E4+F#4 A#3+E4+F#4 | B2+B3+D4:3"
            ),
        ),
        "b:i@0 b:VI@3 b:N6@6 b:Cad64@9 b:V7@12 b:i@15=PAC",
        metre=(3, 4),
        signature=2,
    ),
    Exercise(
        "march over root and fifth",
        (
            "Bb4:3/4 C5:1/4 D5:1/2 F5 | G5:1 Eb5 | F5:3/4 Eb5:1/4 D5:1 | C5:1 A4 | Bb4:2",
            (
                "Bb2:1/2 D3+F3+Bb3 F2 D3+F3+Bb3 | Eb3 G3+Bb3 Bb2 G3+Bb3 | Bb2 D3+F3+Bb3 F2 "
                "D3+F3+Bb3 | F2 Eb3+F3+A3 C3 Eb3+F3+A3 | Bb2+D3+F3:2"
            ),
        ),
        "Bb:I@0 Bb:IV@2 Bb:I@4 Bb:V7@6 Bb:I@8=PAC",
        metre=(2, 4),
        signature=-2,
    ),
    Exercise(
        "polka in minor over an alternating bass",
        (
            (
                "E5:1/2 B4 G4 B4 | D#5:1 F#5 | E5:1/2 B4 G4:1 | A4:1/2 C5 E5:1 | D#5:1/2 B4 F#4:1 "
                "| E4:2"
            ),
            (
                "E3:1/2 G3+B3 B2 G3+B3 | B2 D#3+A3+B3 F#2 D#3+A3+B3 | E3 G3+B3 B2 G3+B3 | A2 "
                "E3+A3+C4 E2 E3+A3+C4 | B2 D#3+A3+B3 F#2 D#3+A3+B3 | E3+G3+B3:2"
            ),
        ),
        "e:i@0 e:V7@2 e:i@4 e:iv@6 e:V7@8 e:i@10=PAC",
        metre=(2, 4),
        signature=1,
    ),
    Exercise(
        "barcarolle over rising arpeggios",
        (
            "Bb4:3/2 Db5:1 Bb4:1/2 | Gb4:3/2 Bb4 | Cb5:1 Bb4:1/2 Ab4:3/2 | Ab4:3/2 F4 | Gb4:3",
            (
                "Gb2:1/2 Db3 Gb3 Bb3 Gb3 Db3 | Eb2 Bb2 Eb3 Gb3 Eb3 Bb2 | Ab2 Cb3 Eb3 Ab3 Eb3 Cb3 "
                "| Db2 Cb3 Db3 F3 Db3 Cb3 | Gb2+Db3+Bb3:3"
            ),
        ),
        "Gb:I@0 Gb:vi@3 Gb:ii@6 Gb:V7@9 Gb:I@12=PAC",
        metre=(6, 8),
        signature=-6,
    ),
    Exercise(
        "triplet arpeggios in a nocturne",
        (
            "E5:2 C#5 | F#5 D#5 | C#5 B#4 | C#5:4",
            (
                "C#3:1/3 G#3 C#4 E4 C#4 G#3 A2 E3 A3 C#4 A3 E3 | F#2 C#3 F#3 A3 F#3 C#3 F#2 D#3 "
                "F#3 A3 F#3 D#3 | G#2 E3 G#3 C#4 G#3 E3 G#2 F#3 G#3 D#4 G#3 F#3 | C#3+E3+G#3:4"
            ),
        ),
        "c#:i@0 c#:VI@2 c#:iv@4 c#:iio6@6 c#:Cad64@8 c#:V7@10 c#:i@12=PAC",
        signature=4,
    ),
    Exercise(
        "prelude figure in both hands",
        (
            (
                "r:1/2 E4:1/4 A4 C#5 E4 A4 C#5 r:1/2 F#4:1/4 B4 D5 F#4 B4 D5 | r:1/2 E4:1/4 B4 D5 "
                "E4 B4 D5 r:1/2 E4:1/4 A4 C#5 E4 A4 C#5 | r:1/2 F#4:1/4 A4 C#5 F#4 A4 C#5 r:1/2 "
                "D#4:1/4 F#4 A4 D#4 F#4 A4 | B3+E4+G#4:4"
            ),
            "A3:2 A3 | G#3 A3 | F#3 B2 | E3:4",
        ),
        "A:I@0 A:ii42@2 A:V65@4 A:I@6 A:vi|E:ii@8 A:V7/V|E:V7@10 A:V|E:I@12",
        signature=3,
    ),
    Exercise(
        "minuet over broken triads",
        (
            "B4:1 D5 B4 | A4:2 D5:1 | B4:1 A4 G4 | C5:2 A4:1 | A4:2 F#4:1 | G4:3",
            "G3:1 B3 D4 | F#3 A3 D4 | E3 G3 B3 | C3 E3 A3 | D3 F#3 A3 | G3+B3:3",
        ),
        "G:I@0 G:V6@3 G:vi@6 G:ii6@9 G:V@12 G:I@15=PAC",
        metre=(3, 4),
        signature=1,
    ),
    # Three voices
    Exercise(
        "three-part cadence with a leading-tone triad",
        (
            "F5:1 E5 F5 G5 | F5:2 E5 | F5:4",
            "A4:1 Bb4 C5 D5 | A4:2 G4 | A4:4",
            "F3:1 G3 A3 Bb3 | C4:2 C4 | F3:4",
        ),
        "F:I@0 F:viio6@1 F:I6@2 F:ii6@3 F:Cad64@4 F:V@6 F:I@8=PAC",
        signature=-1,
    ),
    Exercise(
        "chain of seven-six suspensions in three parts",
        (
            "A5:4 | ~A5:2 G5 | ~G5 F#5 | ~F#5 E5 | ~E5 D5 | ~D5 C#5 | D5:4",
            "F#5:4 | D5 | C#5 | B4 | A4 | G4 | F#4",
            "D4:4 | B3 | A3 | G3 | F#3 | E3 | D3",
        ),
        "D:I@0 D:IV6@4 D:iii6@8 D:ii6@12 D:I6@16 D:viio6@20 D:I@24",
        metre=(2, 2),
        signature=2,
    ),
    Exercise(
        "trio with a Phrygian close",
        (
            "F5:1 E5 F5 | A5:2 A5:1 | G5:3 | A5",
            "A4:1 A4 A4 | F5:2 E5:1 | D5:3 | C#5",
            "D4:1 C#4 D4 | D4:2 C4:1 | Bb3:3 | A3",
        ),
        "d:i@0 d:V6@1 d:i@2 d:v6@5 d:iv6@6 d:V@9=HC",
        metre=(3, 4),
        signature=-1,
    ),
    Exercise(
        "three-part Italian sixth and full close",
        (
            "A4:1 B#4 | C#5 B4 | A4 G#4 | F#4 E#4 | F#4:2",
            "F#4:1 F#4 | E#4 G#4 | C#4 D4 | A3 G#3 | A3:2",
            "F#3:1 D3 | C#3 E#3 | F#3 B2 | C#3 C#3 | F#2:2",
        ),
        ("f#:i@0 f#:It6@1 f#:V@2 f#:viio|f#:V65@3 f#:i@4 f#:iio6@5 f#:Cad64@6 f#:V@7 f#:i@8=PAC"),
        metre=(2, 4),
        signature=3,
    ),
    Exercise(
        "three parts with an applied six-five",
        (
            "G5:2 F5:1 | Eb5:2 Eb5:1 | D5:2 D5:1 | Eb5:3",
            "Bb4:2 Bb4:1 | G4:2 F4:1 | F4:2 Bb4:1 | Bb4:3",
            "Eb4:2 D4:1 | C4:2 A3:1 | Bb3:2 Ab3:1 | G3:3",
        ),
        "Eb:I@0 Eb:V6@2 Eb:vi@3 Eb:V65/V@5 Eb:V@6 Eb:V42@8 Eb:I6@9",
        metre=(3, 4),
        signature=-3,
    ),
    Exercise(
        "two upper voices in thirds over a slow bass",
        (
            "C#5:1/2 D5 E5 F#5:3/2 | E5:1/2 D5 C#5 D5:3/2 | C#5 B4 | A4:3",
            "A4:1/2 B4 C#5 A4:3/2 | C#5:1/2 B4 A4 B4:3/2 | A4 G#4 | A4:3",
            "A3:3/2 D3 | A3 D3 | E3 E3 | A2:3",
        ),
        "A:I@0 A:IV@1.5 A:I@3 A:ii6@4.5 A:Cad64@6 A:V@7.5 A:I@9=PAC",
        metre=(6, 8),
        signature=3,
    ),
    # Two voices
    Exercise(
        "soprano and bass of a simple cadence",
        (
            "G#4:2 B4 | C#5 D#5 | E5:4",
            "E3:2 G#3 | A3 B3 | E3:4",
        ),
        "E:I@0 E:I6@2 E:IV|E:ii6@4 E:V@6 E:I@8=PAC",
        metre=(2, 2),
        signature=4,
    ),
    Exercise(
        "soprano and bass of a Phrygian cadence",
        (
            "Bb4:2 A4 Bb4 | C5:6 | D5",
            "G3:2 F#3 G3 | Eb3:6 | D3",
        ),
        "g:i@0 g:V6|g:viio@2 g:i@4 g:iv6@6 g:V@12=HC",
        metre=(3, 2),
        signature=-2,
    ),
    Exercise(
        "broken chords over a plain bass",
        (
            "D5:1/2 F5 D5 Bb4 F4:1 | G4:1/2 Bb4 Eb5 Bb4 G4:1 | A4:1/2 C5 F5 C5 A4:1 | Bb4:3",
            "Bb2:3 | Eb3 | F3 | Bb2",
        ),
        "Bb:I@0 Bb:IV@3 Bb:V@6 Bb:I@9=PAC",
        metre=(3, 4),
        signature=-2,
    ),
    Exercise(
        "compound melody round the circle of fifths",
        (
            (
                "F5:1/2 A5 D6 A5 Bb5 G5 D5 G5 | E5 G5 C6 G5 A5 F5 C5 F5 | D5 F5 Bb5 F5 G5 E5 Bb4 "
                "E5 | C#5 E5 A5 E5 D5:2"
            ),
            "D4:2 G3 | C4 F3 | Bb3 E3 | A3 D3",
        ),
        "d:i@0 d:iv@2 d:VII|d:V/III@4 d:III@6 d:VI@8 d:iio@10 d:V@12 d:i@14=PAC",
        signature=-1,
    ),
    Exercise(
        "two against one with passing notes",
        (
            "F#5:1/2 G5 A5:1 B5:1/2 A5 G5:1 | A5:1/2 G5 F#5:1 E5:1/2 D5 C#5:1 | D5:4",
            "D3:2 G3 | D3 A3 | D3:4",
        ),
        "D:I@0 D:IV@2 D:I@4 D:V@6 D:I@8=PAC",
        signature=2,
    ),
    Exercise(
        "two voices with a deceptive close",
        (
            "Ab4:1 C5 F5 | Db5:1 Bb4 F5 | E5:1 C5 G5 | F5:3",
            "F3:3 | Bb2 | C3 | Db3",
        ),
        "f:i@0 f:iv@3 f:V@6 f:VI@9=DC",
        metre=(3, 4),
        signature=-4,
    ),
    Exercise(
        "gigue in two voices",
        (
            "A4:1/2 C#5 E5 E5 B4 G#4 | A4 C#5 F#5 E5 C#5 A4 | B4 D5 F#5 E5 B4 G#4 | A4:3",
            "A3:3/2 G#3 | F#3 C#3 | D3 E3 | A2:3",
        ),
        "A:I@0 A:V6@1.5 A:vi@3 A:I6@4.5 A:ii6@6 A:V@7.5 A:I@9=PAC",
        metre=(6, 8),
        signature=3,
    ),
    Exercise(
        "two voices with a tritone resolving each way",
        (
            "D5:1 E5 | D5 A#4 | B4 C#5 | A#4:2 | B4:2",
            "B3:1 A#3 | B3 E3 | D3 E3 | F#3:2 | B2:2",
        ),
        (
            "b:i@0 b:V65|b:viio|b:viio7@1 b:i@2 b:V42|b:viio64|b:viio43@3 b:i6@4 "
            "b:iio6|b:iiø65@5 b:V@6 b:i@8=PAC"
        ),
        metre=(2, 4),
        signature=2,
    ),
    # Drills on one staff
    Exercise(
        "triads up the major scale",
        (
            (
                "Eb4+G4+Bb4:4 | F4+Ab4+C5 | G4+Bb4+D5 | Ab4+C5+Eb5 | Bb4+D5+F5 | C5+Eb5+G5 | "
                "D5+F5+Ab5 | Eb5+G5+Bb5"
            ),
        ),
        "Eb:I@0 Eb:ii@4 Eb:iii@8 Eb:IV@12 Eb:V@16 Eb:vi@20 Eb:viio@24 Eb:I@28",
        signature=-3,
    ),
    Exercise(
        "triads of the minor key with a leading tone",
        (("E4+G4+B4:2 F#4+A4+C5 | G4+B4+D5 A4+C5+E5 | B4+D#5+F#5 C5+E5+G5 | D#5+F#5+A5 E5+G5+B5"),),
        "e:i@0 e:iio@2 e:III@4 e:iv@6 e:V@8 e:VI@10 e:viio@12 e:i@14",
        metre=(2, 2),
        signature=1,
    ),
    Exercise(
        "seventh chords up the major scale",
        (
            (
                "A3+C#4+E4+G#4:2 B3+D4+F#4+A4 | C#4+E4+G#4+B4 D4+F#4+A4+C#5 | E4+G#4+B4+D5 "
                "F#4+A4+C#5+E5 | G#4+B4+D5+F#5 A4+C#5+E5"
            ),
        ),
        "A:IM7@0 A:ii7@2 A:iii7@4 A:IVM7@6 A:V7@8 A:vi7@10 A:viiø7@12 A:I@14",
        signature=3,
    ),
    Exercise(
        "inversions of the dominant seventh resolved on one staff",
        (
            (
                "C4+Eb4+Gb4+Ab4:1 Db4+F4+Ab4 | Eb4+Gb4+Ab4+C5 Db4+F4+Ab4+Db5 | Gb4+Ab4+C5+Eb5 "
                "F4+Ab4+Db5 | Ab4+C5+Eb5+Gb5 Db4+Db5+F5"
            ),
        ),
        "Db:V65@0 Db:I@1 Db:V43@2 Db:I@3 Db:V42@4 Db:I6@5 Db:V7@6 Db:I@7",
        metre=(2, 4),
        signature=-5,
    ),
    Exercise(
        "close-position cadence pattern on one staff",
        ("G4+Bb4+D5:3 | G4+C5+Eb5 | G4+Bb4+D5 | F#4+C5+D5 | G4+Bb4+D5",),
        "g:i@0 g:iv64@3 g:i@6 g:V65@9 g:i@12",
        metre=(3, 4),
        signature=-2,
    ),
    Exercise(
        "name the chords in the bass clef",
        (
            (
                "B2+D#3+F#3:4 | G#2+B2+E3 | A#2+C#3+F#3 | G#2+B2+D#3 | E2+G#2+B2+C#3 | "
                "F#2+A#2+C#3+E3 | B2+D#3+F#3"
            ),
        ),
        "B:I@0 B:IV6@4 B:V6@8 B:vi@12 B:ii65@16 B:V7@20 B:I@24",
        signature=5,
    ),
    # Melody over left-hand chords
    Exercise(
        "folk tune over primary chords",
        (
            "F4:1 G4 A4 C5 | D5 C5 Bb4 D5 | C5:3/2 Bb4:1/2 A4:2 | G4:1 Bb4 G4 E4 | F4:4",
            "F3+A3+C4:4 | F3+Bb3+D4 | F3+A3+C4 | E3+Bb3+C4 | F3+A3+C4",
        ),
        "F:I@0 F:IV64@4 F:I@8 F:V65@12 F:I@16",
        signature=-1,
    ),
    Exercise(
        "lullaby in minor over held chords",
        (
            (
                "B4:1 A4:1/2 G4:1 B4:1/2 | C5:1 B4:1/2 A4:3/2 | G4:1 F#4:1/2 E4:1 G4:1/2 | "
                "F#4:3/2 D#4 | E4:3"
            ),
            "E3+G3+B3:3 | A2+C3+E3 | B2+E3+G3 | B2+D#3+A3 | E3+G3+B3",
        ),
        "e:i@0 e:iv@3 e:Cad64@6 e:V7@9 e:i@12=PAC",
        metre=(6, 8),
        signature=1,
    ),
    Exercise(
        "appoggiaturas over repeated chords",
        (
            "D5:2 F5:1 | A5:1 G5 Eb5 | G5:1 F5 D5 | D5:1 C5 A4 | Bb4:3",
            (
                "Bb3+D4+F4:1 Bb3+D4+F4 Bb3+D4+F4 | Eb3+G3+Bb3 Eb3+G3+Bb3 Eb3+G3+Bb3 | D3+F3+Bb3 "
                "D3+F3+Bb3 D3+F3+Bb3 | F3+A3+Eb4 F3+A3+Eb4 F3+A3+Eb4 | Bb3+D4:3"
            ),
        ),
        "Bb:I@0 Bb:IV@3 Bb:I6@6 Bb:V7@9 Bb:I@12=PAC",
        metre=(3, 4),
        signature=-2,
    ),
    Exercise(
        "running scales over two chords a bar",
        (
            "D5:1/2 E5 F#5 A5 B5 A5 G5 D5 | G5 F#5 E5 B4 G#4 B4 E5 D5 | C#5:4",
            "D3+F#3+A3:2 G3+B3+D4 | E3+G3+B3 E3+G#3+D4 | A3+C#4+E4:4",
        ),
        "D:I@0 D:IV@2 D:ii@4 D:V7/V@6 D:V@8=HC",
        signature=2,
    ),
    # Worksheets
    Exercise(
        "worksheet of four cadence types",
        (
            "B4:2 A4 | G4:4 | F5:2 G5 | A5:4 | C#5:2 B4 | A4:4 | Bb4:1 A4 Bb4 Bb4 | Bb4:4",
            "G4:2 F#4 | G4:4 | D5:2 D5 | C#5:4 | A4:2 G#4 | A4:4 | F4:1 F4 F4 G4 | F4:4",
            "D4:2 C4 | B3:4 | A4:2 G4 | E4:4 | E4:2 D4 | C#4:4 | D4:1 C4 D4 Eb4 | D4:4",
            "G3:2 D3 | G2:4 | D4:2 Bb3 | A3:4 | A2:2 E3 | F#3:4 | Bb2:1 F3 Bb2 Eb3 | Bb2:4",
        ),
        (
            "G:I@0 G:V7@2 G:I@4 d:i@8 d:iv6@10 d:V@12 A:I@16 A:V7@18 A:vi@20 Bb:I@24 Bb:V@25 "
            "Bb:I@26 Bb:IV@27 Bb:I@28=PC"
        ),
        signature=1,
        lines={2: ("double", -1), 4: ("double", 3), 6: ("double", -2)},
    ),
    Exercise(
        "worksheet on resolving the dominant seventh",
        (
            (
                "G4+A4+E5:2 F#4+A4+D5 | F4+G4+B4:2 Eb4+G4+C5 | F#4+B4+D#5:2 E4+B4+E5 | "
                "C4+F#4+A4:2 Bb3+D4+G4"
            ),
            "C#3:2 D3 | D3:2 C3 | A3:2 G#3 | D3:2 G2",
        ),
        "D:V65@0 D:I@2 c:V43@4 c:i@6 E:V42@8 E:I6@10 g:V7@12 g:i@14=PAC",
        metre=(2, 2),
        signature=2,
        lines={1: ("double", -3), 2: ("double", 4), 3: ("double", -2)},
    ),
    Exercise(
        "worksheet on augmented sixths",
        (
            (
                "A4+C5:1 A4+D5 A4+D#5 | G#4+E5:3 | C5+Eb5:2 C5+D5:1 | B4+D5:3 | F#4+A4:1 F#4+A4 "
                "F#4+A4 | E#4+G#4:3"
            ),
            (
                "A3+E4:1 F3+A3 F3+A3 | E3+B3:3 | C4+G4:2 Ab3+F#4:1 | G3+G4:3 | F#3+C#4:1 D3+B#3 "
                "C#3+C#4 | C#3+C#4:3"
            ),
        ),
        (
            "a:i@0 a:iv6@1 a:It6@2 a:V@3 c:i@6 c:Fr43@8 c:V@9 f#:i@12 f#:Ger65@13 f#:Cad64@14 "
            "f#:V@15=HC"
        ),
        metre=(3, 4),
        lines={2: ("double", -3), 4: ("double", 3)},
    ),
    Exercise(
        "worksheet on the supertonic in three keys",
        (
            (
                "Eb4+G4+Bb4:1 F4+Ab4+C5 D4+F4+Bb4:2 | Eb4+G4+Bb4:4 | F#4+B4+D5:1 G4+B4+C#5 "
                "F#4+A#4+C#5:2 | D4+F#4+B4:4 | A4+C5+F5:1 Bb4+D5+F5 Bb4+C5+E5:2 | A4+C5+F5:4"
            ),
            "Eb3:1 Ab2 Bb2:2 | Eb3:4 | B2:1 E3 F#3:2 | B2:4 | F3:1 G3 C3:2 | F3:4",
        ),
        (
            "Eb:I@0 Eb:ii6@1 Eb:V@2 Eb:I@4 b:i@8 b:iiø65@9 b:V@10 b:i@12 F:I@16 F:ii7@17 "
            "F:V7@18 F:I@20=PAC"
        ),
        signature=-3,
        lines={2: ("double", 2), 4: ("double", -1)},
    ),
    Exercise(
        "worksheet on applied dominants with final bar lines",
        (
            (
                "E4+C#5:1 F#4+B4 | E4+B4 D4+G#4 | C#4+A4:2 | F4+Db5:1 Ab4+Db5 | Gb4+Db5 Gb4+C5 | "
                "F4+Db5:2 | F#4+A4:1 A4+B4 | G4+B4 G4+C#5 | F#4+D5:2"
            ),
            (
                "A2+A3:1 D#3+A3 | E3+G#3 E3+B3 | A2+A3:2 | Db3+Ab3:1 F3+Cb4 | Gb3+Bb3 Ab3+Eb4 | "
                "Db3+Db4:2 | D3+D4:1 D#3+F#4 | E3+E4 A3+E4 | D3+D4:2"
            ),
        ),
        (
            "A:I@0 A:V65/V@1 A:V@2 A:V7@3 A:I@4 Db:I@6 Db:V65/IV@7 Db:IV@8 Db:V7@9 Db:I@10 "
            "D:I@12 D:V65/ii@13 D:ii@14 D:V7@15 D:I@16=PAC"
        ),
        metre=(2, 4),
        signature=3,
        lines={3: ("final", -5), 6: ("final", 2)},
    ),
    Exercise(
        "worksheet on the Neapolitan and mixture",
        (
            (
                "A4+D5+F5:2 G4+Bb4+Eb5 | E4+A4+C#5:4 | F4+A4+D5 | E4+G#4+B4:2 E4+A4+C5 | "
                "D#4+F#4+B4:4 | E4+G#4+B4 | F4+Ab4+C5:2 Gb4+Bb4+Db5 | F4+Ab4+C5 E4+G4+Bb4 | "
                "C4+F4+Ab4:4"
            ),
            "D3:2 G3 | A3:4 | D3 | E3:2 A2 | B2:4 | E3 | F3:2 Bb2 | C3 C3 | F3:4",
        ),
        (
            "d:i@0 d:N6@2 d:V@4 d:i@8 E:I@12 E:iv@14 E:V@16 E:I@20 f:i@24 f:N6@26 f:Cad64@28 "
            "f:V7@30 f:i@32=IAC"
        ),
        metre=(2, 2),
        signature=-1,
        lines={3: ("double", 4), 6: ("double", -4)},
    ),
    Exercise(
        "worksheet of primary triads on one staff",
        (
            (
                "D4+F#4+A4:1 G4+B4+D5 A4+C#5+E5 D4+F#4+A4 | Ab4+C5+Eb5:1 Db4+F4+Ab4 Eb4+G4+Bb4 "
                "Ab4+C5+Eb5 | E4+G4+B4:1 A4+C5+E5 B4+D#5+F#5 E4+G4+B4 | Bb3+Db4+F4:1 Eb4+Gb4+Bb4 "
                "F4+A4+C5 Bb4+Db5+F5"
            ),
        ),
        (
            "D:I@0 D:IV@1 D:V@2 D:I@3 Ab:I@4 Ab:IV@5 Ab:V@6 Ab:I@7 e:i@8 e:iv@9 e:V@10 e:i@11 "
            "bb:i@12 bb:iv@13 bb:V@14 bb:i@15"
        ),
        signature=2,
        lines={1: ("double", -4), 2: ("double", 1), 3: ("double", -5)},
    ),
    Exercise(
        "worksheet on three kinds of six-four",
        (
            (
                "F#4+B4:1 G#4+B4 F#4+B4 | F#4+A#4:3 | G4+C5:1 G4+B4 G4+C5 | G4+B4:3 | E4+C5:1 "
                "D4+B4 D4+A4 | D4+G4:3"
            ),
            (
                "B2+D#4:1 B2+E4 B2+D#4 | F#3+C#4:3 | C3+Eb4:1 D3+D4 Eb3+C4 | G3+D4:3 | C3+G3:1 "
                "D3+G3 D3+F#3 | G2+B3:3"
            ),
        ),
        (
            "B:I@0 B:IV64@1 B:I@2 B:V@3 c:i@6 c:V64@7 c:i6@8 c:V@9 G:IV@12 G:Cad64@13 G:V@14 "
            "G:I@15=PAC"
        ),
        metre=(3, 4),
        signature=5,
        lines={2: ("double", -3), 4: ("double", 1)},
    ),
)
