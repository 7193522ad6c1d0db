"""Harmony homework from a first- and second-year course, written as a blind test.

The exercises are model-written and model-labelled, without reading or running the analyser. The
format is that of `support.varied_homework`.
"""

from support.new_homework import Exercise

EXERCISES = (
    # Four parts, chords only
    Exercise(
        "bass falling in thirds",
        (
            "D5:1 D5 D5 E5 | C#5:2 D5",
            "A4:1 B4 B4 B4 | A4:2 A4",
            "F#4:1 F#4 G4 G4 | E4:2 F#4",
            "D3:1 B2 G3 E3 | A3:2 D3",
        ),
        "D:I@0 D:vi@1 D:IV@2 D:ii@3 D:V@4 D:I@6=PAC",
        signature=2,
    ),
    Exercise(
        "voice exchange and half cadence in minor",
        (
            "Bb4:1 A4 G4 | A4:3 | F#4",
            "G4:1 F#4 G4 | Eb4:3 | D4",
            "D4:1 C4 D4 | C4:3 | A3",
            "G2:1 A2 Bb2 | C3:3 | D3",
        ),
        "g:i@0 g:viio6@1 g:i6@2 g:iio6@3 g:V@6=HC",
        metre=(3, 4),
        signature=-2,
    ),
    Exercise(
        "sevenths alternating with four-threes",
        (
            "D5:2 D5 | C5 C5 | Bb4 Bb4 | A4 Bb4",
            "F4:2 G4 | G4 F4 | F4 Eb4 | Eb4 D4",
            "Bb3:2 Bb3 | A3 A3 | G3 G3 | F3 F3",
            "Bb2:2 Eb3 | Eb3 D3 | D3 C3 | C3 Bb2",
        ),
        "Bb:I@0 Bb:IVM7@2 Bb:viiø43@4 Bb:iii7@6 Bb:vi43@8 Bb:ii7@10 Bb:V43@12 Bb:I@14",
        metre=(2, 2),
        signature=-2,
    ),
    Exercise(
        "circle of fifths in minor",
        (
            "F5:1 G5 | E5 F5 | D5 E5 | C#5 D5",
            "A4:1 Bb4 | G4 A4 | F4 G4 | E4 F4",
            "D4:1 D4 | C4 C4 | Bb3 Bb3 | A3 A3",
            "D3:1 G3 | C3 F3 | Bb2 E3 | A2 D3",
        ),
        "d:i@0 d:iv@1 d:VII|d:V/III@2 d:III@3 d:VI@4 d:iio@5 d:V@6 d:i@7=PAC",
        metre=(2, 4),
        signature=-1,
    ),
    Exercise(
        "deceptive cadence after a six-four",
        (
            "D5:1 C#5 D5 E5 | D5 C#5 B4:2",
            "F#4:1 F#4 F#4 G4 | F#4 E4 D4:2",
            "B3:1 C#4 B3 B3 | B3 A#3 B3:2",
            "B2:1 A#2 B2 E3 | F#3 F#3 G3:2",
        ),
        "b:i@0 b:V6@1 b:i@2 b:iv@3 b:Cad64@4 b:V7@5 b:VI@6=DC",
        signature=2,
    ),
    Exercise(
        "hymn line with the mediant and a plagal close",
        (
            "E5:2 D#5 | C#5 B4 | B4 C#5 | B4:4",
            "G#4:2 G#4 | E4 D#4 | E4 E4 | E4:4",
            "B3:2 B3 | A3 F#3 | G#3 A3 | G#3:4",
            "E3:2 G#3 | A2 B2 | E3 A2 | E3:4",
        ),
        "E:I@0 E:iii@2 E:IV@4 E:V@6 E:I@8 E:IV@10 E:I@12=PC",
        metre=(2, 2),
        signature=4,
    ),
    Exercise(
        "Neapolitan through a diminished seventh",
        (
            "C#5:2 C#5:1 | B4:2 A4:1 | A4:2 G#4:1 | F#4:3",
            "F#4:2 F#4:1 | G4:2 F#4:1 | F#4:2 E#4:1 | F#4:3",
            "A3:2 C#4:1 | D4:2 D#4:1 | C#4:2 B3:1 | A3:3",
            "F#2:2 A2:1 | B2:2 B#2:1 | C#3:2 C#3:1 | F#2:3",
        ),
        "f#:i@0 f#:i6@2 f#:N6@3 f#:viio7/V@5 f#:Cad64@6 f#:V7@8 f#:i@9=PAC",
        metre=(3, 4),
        signature=3,
    ),
    Exercise(
        "lament bass with an Italian sixth",
        (
            "Eb5:1 D5 F5 F#5 | G5:4",
            "G4:1 G4 C5 C5 | B4:4",
            "C4:1 D4 C4 C4 | D4:4",
            "C3:1 Bb2 Ab2 Ab2 | G2:4",
        ),
        "c:i@0 c:v6@1 c:iv6@2 c:It6@3 c:V@4=HC",
        signature=-3,
    ),
    Exercise(
        "French sixth in major",
        (
            "E5:2 D5 | C5 C5 | B4:4",
            "G4:2 G4 | A4 F#4 | G4:4",
            "C4:2 D4 | E4 D4 | D4:4",
            "C3:2 B2 | A2 Ab2 | G2:4",
        ),
        "C:I@0 C:V6@2 C:vi@4 C:Fr43@6 C:V@8=HC",
        metre=(2, 2),
    ),
    Exercise(
        "submediant turned into a German sixth",
        (
            "Ab4:1 Bb4 Ab4 Ab4 | Ab4:2 Ab4:1 G4 | F4:4",
            "F4:1 G4 F4 F4 | F4:2 F4:1 E4 | F4:4",
            "C4:1 C4 C4 Db4 | B3:2 C4:1 Bb3 | Ab3:4",
            "F3:1 E3 F3 Db3 | Db3:2 C3:1 C3 | F2:4",
        ),
        "f:i@0 f:V65@1 f:i@2 f:VI@3 f:Ger65@4 f:Cad64@6 f:V7@7 f:i@8=PAC",
        signature=-4,
    ),
    Exercise(
        "applied six-fives over a rising bass",
        (
            "E4:1 G4 F#4 A4 | G#4 B4 A4 B4 | G#4:2 A4",
            "C#4:1 E4 D4 F#4 | E4 G#4 F#4 F#4 | D4:2 C#4",
            "A3:1 A3 A3 B3 | B3 C#4 C#4 B3 | B3:2 A3",
            "A2:1 C#3 D3 D#3 | E3 E#3 F#3 D3 | E3:2 A2",
        ),
        "A:I@0 A:V65/IV@1 A:IV@2 A:V65/V@3 A:V@4 A:V65/vi@5 A:vi@6 A:ii6@7 A:V7@8 A:I@10=PAC",
        signature=3,
    ),
    Exercise(
        "borrowed submediant and supertonic",
        (
            "D5:4 D5:2 | D5:4 C#5:2 | D5:6",
            "A4:4 Bb4:2 | Bb4:4 A4:2 | A4:6",
            "F#4:4 F4:2 | E4:4 E4:2 | F#4:6",
            "D3:4 Bb2:2 | G2:4 A2:2 | D3:6",
        ),
        "D:I@0 D:bVI@4 D:iiø65@6 D:V@10 D:I@12=PAC",
        metre=(3, 2),
        signature=2,
    ),
    Exercise(
        "common-tone seventh on the way to a first inversion",
        (
            "Eb5:2 F5:1 | G5 F5 Eb5 | Eb5:2 F5:1 | Eb5:2 D5:1 | Eb5:3",
            "Bb4:2 Bb4:1 | Bb4 Ab4 A4 | Bb4:2 Ab4:1 | G4:2 Ab4:1 | G4:3",
            "G4:2 F4:1 | Eb4 C4 C4 | Bb3:2 C4:1 | Bb3:2 Bb3:1 | Bb3:3",
            "Eb3:2 D3:1 | Eb3 F3 F#3 | G3:2 Ab3:1 | Bb3:2 Bb2:1 | Eb3:3",
        ),
        "Eb:I@0 Eb:V6@2 Eb:I@3 Eb:ii@4 Eb:#iio7@5 Eb:I6@6 Eb:ii6@8 Eb:Cad64@9 Eb:V7@11 Eb:I@12=PAC",
        metre=(3, 4),
        signature=-3,
    ),
    Exercise(
        "to the dominant by way of the submediant",
        (
            "C5:1 C5 B4 C5 | C5 C5 B4 A4 | B4:2 A4 | G4:4",
            "G4:1 A4 G4 G4 | A4 A4 G4 G4 | G4:2 F#4 | G4:4",
            "E4:1 F4 F4 E4 | E4 D4 D4 E4 | D4:2 C4 | B3:4",
            "C3:1 F3 G3 C3 | A2 F#2 G2 C3 | D3:2 D3 | G2:4",
        ),
        "C:I@0 C:IV@1 C:V7@2 C:I@3 C:vi|G:ii@4 G:V65|C:V65/V@5 G:I|C:V@6 G:ii65@7 G:Cad64@8 "
        "G:V7@10 G:I@12=PAC",
    ),
    Exercise(
        "to the relative major by way of the subdominant",
        (
            "G4:1 F#4 G4 A4 | F#4 G4 G4 F#4 | G4:4",
            "E4:1 D#4 E4 E4 | D4 D4 E4 D4 | D4:4",
            "B3:1 B3 B3 C4 | A3 B3 A3 C4 | B3:4",
            "E2:1 B2 E2 A2 | C3 B2 C3 D3 | G2:4",
        ),
        "e:i@0 e:V@1 e:i|G:vi@2 e:iv|G:ii@3 G:V42@4 G:I6@5 G:ii65@6 G:V7@7 G:I@8=PAC",
        signature=1,
    ),
    Exercise(
        "leading-tone seventh and Phrygian cadence",
        (
            "B4:2 A#4 B4 | C#5:6 | D#5",
            "D#4:2 E4 D#4 | G#4:6 | F##4",
            "B3:2 C#4 B3 | G#3:6 | A#3",
            "G#3:2 F##3 G#3 | E3:6 | D#3",
        ),
        "g#:i@0 g#:viio7@2 g#:i@4 g#:iv6@6 g#:V@12=HC",
        metre=(3, 2),
        signature=5,
    ),
    # Parts with non-chord tones
    Exercise(
        "passing notes and a four-three suspension",
        (
            "C5:3/2 Bb4:1/2 Ab4:2 | ~Ab4 G4 | Ab4:4",
            "Eb4:2 F4 | Eb4:4 | Eb4",
            "C4:2 Db4 | Bb3:4 | C4",
            "Ab2:2 Db3:1/2 C3 Db3:1 | Eb3:4 | Ab2",
        ),
        "Ab:I@0 Ab:IV@2 Ab:V@4 Ab:I@8=PAC",
        signature=-4,
    ),
    Exercise(
        "seven-six chain in three parts",
        (
            "B4:2 D5 | ~D5:1 C5 ~C5 B4 | ~B4 A4 ~A4 G4 | ~G4 F#4 G4:2",
            "D4:2 B4 | G4 F#4 | E4 D4 | C4 B3",
            "G3:4 | E3:2 D3 | C3 B2 | A2 G2",
        ),
        "G:I@0 G:IV6@4 G:iii6@6 G:ii6@8 G:I6@10 G:viio6@12 G:I@14",
        signature=1,
    ),
    Exercise(
        "a suspension in every bar",
        (
            "Db5:1 Eb5 F5 | ~F5 Eb5:2 | C5:3 | ~C5:1 Bb4:2",
            "Bb4:3 | Bb4 | ~Bb4:1 A4:2 | F4:3",
            "F4:3 | Gb4 | F4 | Db4",
            "Bb2:3 | Eb3 | F3 | Bb2",
        ),
        "bb:i@0 bb:iv@3 bb:V@6 bb:i@9=PAC",
        metre=(3, 4),
        signature=-5,
    ),
    Exercise(
        "neighbour notes and an anticipation",
        (
            "F5:1/2 Gb5 F5:1 Db5:1/2 C5 Db5:1 | Eb5:2 C5:3/2 Db5:1/2 | Db5:4",
            "Ab4:2 Ab4 | Gb4 Eb4 | F4:4",
            "Db4:2 Ab3 | Bb3 Ab3 | Ab3:4",
            "Db3:2 F3 | Gb3 Ab2 | Db3:4",
        ),
        "Db:I@0 Db:I6@2 Db:ii6@4 Db:V@6 Db:I@8=PAC",
        signature=-5,
    ),
    Exercise(
        "chorale line with passing quavers",
        (
            "A4:1 | A4 B4 C#5 D5:1/2 C#5 | B4:1 G#4 A4^",
            "E4:1 | F#4 E4 E4 F#4 | F#4 E4 E4^",
            "C#4:1 | C#4 B3 A3 A3 | D4:1/2 C#4 B3:1 C#4^",
            "A2:1/2 G#2 | F#2:1 G#2 A2 D3 | B2 E3 A2^",
        ),
        "A:I@0 A:vi@1 A:V6@2 A:I@3 A:IV@4 A:ii@5 A:V@6 A:I@7=PAC",
        signature=3,
        pickup=1,
    ),
    Exercise(
        "ornamented suspension and Picardy third",
        (
            "D5:2 Eb5 | D5:1 C5:1/2 Bb4 A4:2 | A4:4 | G4^",
            "G4:2 G4 | G4 G4 | ~G4:1 F#4:1/2 E4 F#4:2 | D4:4^",
            "Bb3:2 C4 | Bb3 Eb4 | D4:4 | B3^",
            "G2:2 G2 | G2 C3 | D3:4 | G2^",
        ),
        "g:i@0 g:iv64@2 g:i@4 g:iiø65@6 g:V@8 g:I|G:I@12=PAC",
        metre=(2, 2),
        signature=-2,
    ),
    Exercise(
        "applied chords with suspended resolutions",
        (
            "A4:1 Bb4:1/2 C5:3/2 | C5:1 D5:1/2 Eb5:3/2 | ~Eb5:1/2 D5:1 Bb4:3/2 | ~Bb4:1/2 A4:5/2",
            "F4:3/2 G4 | A4 A4 | G4 E4 | F4:3",
            "C4:3/2 C4 | C4 C4 | Bb3 C4 | C4:3",
            "F3:3/2 E3 | F3 F#3 | G3 C3 | F3:3",
        ),
        "F:I@0 F:V6@1.5 F:I@3 F:viio7/ii@4.5 F:ii@6 F:V7@7.5 F:I@9=IAC",
        metre=(6, 8),
        signature=-1,
    ),
    Exercise(
        "escape tones and a deceptive cadence",
        (
            "D#5:3/2 E5:1/2 | C#5 B#4 C#5:1 | C#5:3/2 D#5:1/2 | B4:2",
            "F#4:2 | E4 | E4 | D#4",
            "B3:2 | G#3 | A#3 | B3",
            "B2:2 | E3 | F#3 | G#3",
        ),
        "B:I@0 B:ii6@2 B:V7@4 B:vi@6=DC",
        metre=(2, 4),
        signature=5,
    ),
    # Keyboard style, chords only
    Exercise(
        "four-two and an imperfect cadence",
        (
            "D4+G4+B4:1 D4+F#4+A4 D4+G4+D5 E4+G4+C5 | D4+F#4+C5:2 D4+G4+B4",
            "G2:1 C3 B2 C3 | D3:2 G2",
        ),
        "G:I@0 G:V42@1 G:I6@2 G:IV@3 G:V7@4 G:I@6=IAC",
        signature=1,
    ),
    Exercise(
        "rising scale in the bass",
        (
            "C#4+E4+A4:1 D4+E4+G#4 | C#4+E4+A4 B3+F#4+A4 | B3+E4+G#4 A3+D4+A4 | D4+E4+B4 C#4+E4+A4",
            "A2:1 B2 | C#3 D3 | E3 F#3 | G#3 A3",
        ),
        "A:I@0 A:V43@1 A:I6@2 A:ii65@3 A:V@4 A:IV6@5 A:V65@6 A:I@7",
        metre=(2, 4),
        signature=3,
    ),
    Exercise(
        "falling minor scale in the bass",
        (
            "G#4+C#5+E5:2 G#4+D#5+G#5:1 | F#4+C#5+F#5:2 G#4+B#4+D#5:1 | G#4+B#4+D#5 G#4+C#5+E5 "
            "F#4+B#4+F#5 | G#4+C#5+E5:3",
            "C#4:2 B3:1 | A3:2 G#3:1 | F#3 E3 D#3 | C#3:3",
        ),
        "c#:i@0 c#:v6@2 c#:iv6@3 c#:V@5 c#:V42@6 c#:i6@7 c#:viio6@8 c#:i@9",
        metre=(3, 4),
        signature=4,
    ),
    Exercise(
        "chain of dominant sevenths",
        (
            "A4+C5+F5:2 G4+C#5+E5 | F#4+C5+D5 F4+B4+D5 | E4+Bb4+C5:4 | F4+A4+C5",
            "F3:2 A3 | D3 G3 | C3:4 | F3",
        ),
        "F:I@0 F:V7/vi@2 F:V7/ii@4 F:V7/V@6 F:V7@8 F:I@12=IAC",
        metre=(2, 2),
        signature=-1,
    ),
    Exercise(
        "subdominant tonicised in minor",
        (
            "F#4+B4+D5:3/2 F#4+B4+D#5 | E4+B4+E5 E4+B4+C#5 | F#4+B4+D5 E4+A#4+C#5 | D4+F#4+B4:3",
            "B3:3/2 A3 | G3 G3 | F#3 F#3 | B2:3",
        ),
        "b:i@0 b:V42/iv@1.5 b:iv6@3 b:iiø43@4.5 b:Cad64@6 b:V7@7.5 b:i@9=PAC",
        metre=(6, 8),
        signature=2,
    ),
    Exercise(
        "deceptive cadence to the flat submediant",
        (
            "B4+E5+G#5:2 B4+E5+B5:1 | C#5+E5+A5:2 A4+D#5+F#5:1 | G4+C5+E5:3",
            "E3:2 G#3:1 | A3:2 B3:1 | C4:3",
        ),
        "E:I@0 E:I6@2 E:IV@3 E:V7@5 E:bVI@6=DC",
        metre=(3, 4),
        signature=4,
    ),
    Exercise(
        "plagal close through the minor subdominant",
        (
            "C4+Eb4+Ab4:1 Db4+Eb4+G4 C4+Eb4+Ab4 C4+Gb4+Ab4 | Db4+F4+Ab4:2 Db4+Fb4+Ab4 | "
            "C4+Eb4+Ab4:4",
            "Ab2:1 Eb2 Ab2 Ab2 | Db3:2 Db3 | Ab2:4",
        ),
        "Ab:I@0 Ab:V7@1 Ab:I@2 Ab:V7/IV@3 Ab:IV@4 Ab:iv@6 Ab:I@8=PC",
        signature=-4,
    ),
    Exercise(
        "common-tone seventh of the dominant",
        (
            "D4+F4+Bb4:3 | C4+Eb4+G4 | C4+Eb4+A4:1 B3+D4+G#4 C4+Eb4+A4 | Bb3+D4+Bb4:3",
            "Bb2:3 | Eb3 | F3:1 F3 F3 | Bb2:3",
        ),
        "Bb:I@0 Bb:ii6@3 Bb:V7@6 Bb:#vio42@7 Bb:V7@8 Bb:I@9=PAC",
        metre=(3, 4),
        signature=-2,
    ),
    Exercise(
        "from major to its relative minor",
        (
            "A4+C5+F5:1 Bb4+C5+G5 A4+C5+F5:2 | G4+Bb4+D5:1 A4+C#5+E5 A4+D5+F5 Bb4+E5+G5 | "
            "A4+D5+F5:2 G4+C#5+E5 | F4+A4+D5:4",
            "F3:1 E3 F3:2 | G3:1 G3 F3 G3 | A3:2 A2 | D3:4",
        ),
        "F:I@0 F:V65@1 F:I@2 F:ii|d:iv@4 d:V42@5 d:i6@6 d:iio6@7 d:Cad64@8 d:V7@10 d:i@12=PAC",
        signature=-1,
    ),
    Exercise(
        "from minor to its minor dominant",
        (
            "G4+C5+Eb5:1 Ab4+D5+F5 G4+C5+Eb5 G4+B4+D5 | G4+C5+Eb5 F#4+A4+D5 G4+D5+G5 G4+A4+Eb5 "
            "| G4+Bb4+D5:2 C4+F#4+A4 | Bb3+D4+G4:4",
            "C3:1 B2 C3 G3 | C3 C3 Bb2 C3 | D3:2 D3 | G2:4",
        ),
        "c:i@0 c:viio7@1 c:i@2 c:V@3 c:i|g:iv@4 g:V42@5 g:i6@6 g:iiø65@7 g:Cad64@8 g:V7@10 "
        "g:i@12=PAC",
        signature=-3,
    ),
    Exercise(
        "half-diminished leading-tone sevenths",
        (
            "F#4+A#4+C#5:1 G#4+B4+D#5 | F#4+A#4+C#5 F#4+B4+D#5 | E#4+G#4+D#5 F#4+A#4+C#5 | "
            "F#4+B4+D#5 G#4+C#5+E#5 | A#4+C#5+F#5:2",
            "F#3:1 E#3 | F#3 B2 | B2 A#2 | G#2 C#3 | F#3:2",
        ),
        "F#:I@0 F#:viiø7@1 F#:I@2 F#:IV@3 F#:viiø43@4 F#:I6@5 F#:ii7@6 F#:V@7 F#:I@8=PAC",
        metre=(2, 4),
        signature=6,
    ),
    Exercise(
        "dominant ninth",
        (
            "Eb4+G4+Bb4:4 Eb4+G4+C5:2 | Eb4+Ab4+C5:4 D4+Ab4+C5:2 | Eb4+G4+Bb4:6",
            "Eb3:4 C3:2 | F3:4 Bb2:2 | Eb3:6",
        ),
        "Eb:I@0 Eb:vi@4 Eb:ii7@6 Eb:V9@10 Eb:I@12=IAC",
        metre=(3, 2),
        signature=-3,
    ),
    # Keyboard style with non-chord tones
    Exercise(
        "passing and neighbour notes in the bass",
        (
            "F#4+B4+D#5:2 F#4+B4+F#5 | G#4+B4+E5 G#4+C#5+E5 | F#4+A#4+C#5:4 | D#4+F#4+B4",
            "B2:3/2 C#3:1/2 D#3:2 | E3:3/2 D#3:1/2 C#3:2 | F#3:1/2 E#3 F#3:1 F#2:2 | B2:4",
        ),
        "B:I@0 B:I6@2 B:IV@4 B:ii@6 B:V@8 B:I@12=PAC",
        signature=5,
    ),
    Exercise(
        "restruck suspensions in minor",
        (
            "A4+D5+F5:3 | A4+D5+E5:1 A4+C#5+E5:2 | F4+Bb4+E5:1 F4+Bb4+D5:2 | G4+Bb4+D5:3 | "
            "E4+A4+D5:1 E4+A4+C#5:2",
            "D3:3 | A3 | Bb3 | G3 | A3",
        ),
        "d:i@0 d:V@3 d:VI@6 d:iv@9 d:V@12=HC",
        metre=(3, 4),
        signature=-1,
    ),
    Exercise(
        "German sixth in major under a moving top line",
        (
            "C#4+E4+A4:2 D4+E4+G#4 | C#4+E4+A4:3/2 C#4+E4+G#4:1/2 A3+D4+F#4:3/2 A3+D4+G#4:1/2 | "
            "C4+D#4+A4:4 | C#4+E4+A4:2 D4+G#4+B4:3/2 D4+G#4+A4:1/2 | C#4+E4+A4:4",
            "A2:2 B2 | C#3 D3 | F3:4 | E3:2 E2 | A2:4",
        ),
        "A:I@0 A:V43@2 A:I6@4 A:IV@6 A:Ger65@8 A:Cad64@12 A:V7@14 A:I@16=PAC",
        signature=3,
    ),
    Exercise(
        "Neapolitan after an appoggiatura",
        (
            "E4+G#4+C#5:3 | D#4+G#4+G#5:1 D#4+G#4+F#5:2 | G#4+C#5+F#5:1 G#4+C#5+E5:2 | "
            "F#4+A4+E5:1 F#4+A4+D5:2 | D#4+F#4+C#5:1 D#4+F#4+B#4:2 | C#4+E4+C#5:3",
            "C#3:3 | B#2 | C#3 | F#3 | G#3 | C#3",
        ),
        "c#:i@0 c#:V65@3 c#:i@6 c#:N6@9 c#:V7@12 c#:i@15=PAC",
        metre=(3, 4),
        signature=4,
    ),
    # Worksheets
    Exercise(
        "name four cadences",
        (
            "E4+A4+C#5:1 E4+A4+E5 F#4+B4+D5 D4+G#4+B4 | C#4+E4+A4:4 | G4+C5+Eb5:2 F4+C5+F5 | "
            "B4+D5+G5:4 | A4+C5+F5:2 G4+Bb4+E5 | F4+A4+F5:4 | D4+F#4+B4:2 E4+G4+B4 | "
            "D4+F#4+B4:4",
            "A2:1 C#3 D3 E3 | A2:4 | C4:2 Ab3 | G3:4 | F3:2 C3 | D3:4 | B2:2 E3 | B2:4",
        ),
        "A:I@0 A:I6@1 A:ii6@2 A:V7@3 A:I@4=PAC c:i@8 c:iv6@10 c:V@12=HC F:I@16 F:V7@18 "
        "F:vi@20=DC b:i@24 b:iv@26 b:i@28=PC",
        signature=3,
        lines={2: ("double", -3), 4: ("double", -1), 6: ("double", 2)},
    ),
    Exercise(
        "resolve the inverted dominant sevenths",
        (
            "G4:1 F#4 | C5 Bb4 | G4 Ab4 | B4 A4",
            "E4:1 D4 | F#4 G4 | Eb4 Eb4 | C#4 C#4",
            "A3:1 A3 | D4 D4 | Bb3 Ab3 | G#3 F#3",
            "C#3:1 D3 | A3 G3 | Db3 C3 | E#3 F#3",
        ),
        "D:V65@0 D:I@1 g:V43@2 g:i@3 Ab:V42@4 Ab:I6@5 f#:V65@6 f#:i@7",
        metre=(2, 4),
        signature=2,
        lines={1: ("double", -2), 2: ("double", -4), 3: ("double", 3)},
    ),
    Exercise(
        "the three augmented sixths",
        (
            "Bb4:2 C#5:1 | D5:3 | D5:2 C#5:1 | C#5:3 | D5:2 D5:1 | D5 C#5:2",
            "G4:2 G4:1 | A4:3 | B4:2 B4:1 | A#4:3 | A4:2 G#4:1 | A4 A4:2",
            "D4:2 G4:1 | F#4:3 | F#4:2 E#4:1 | F#4:3 | F4:2 F4:1 | F4 E4:2",
            "G3:2 Eb3:1 | D3:3 | B3:2 G3:1 | F#3:3 | D3:2 Bb2:1 | A2 A2:2",
        ),
        "g:i@0 g:It6@2 g:V@3=HC b:i@6 b:Fr43@8 b:V@9=HC d:i@12 d:Ger65@14 d:Cad64@15 d:V@16=HC",
        metre=(3, 4),
        signature=-2,
        lines={2: ("final", 2), 4: ("final", -1)},
    ),
    Exercise(
        "two-five-one in three keys",
        (
            "Ab4+C5+Eb5:2 Ab4+Bb4+D5 | G4+Bb4+Eb5:4 | C4+E4+F#4:2 B3+D#4+F#4 | G3+B3+E4:4 | "
            "G#4+B4+C#5:2 F#4+A#4+E5 | F#4+B4+D#5:4",
            "F3:2 Bb2 | Eb3:4 | A2:2 B2 | E2:4 | E3:2 F#3 | B2:4",
        ),
        "Eb:ii7@0 Eb:V7@2 Eb:I@4=PAC e:iiø65@8 e:V@10 e:i@12=PAC B:ii65@16 B:V7@18 B:I@20=IAC",
        metre=(2, 2),
        signature=-3,
        lines={2: ("double", 1), 4: ("double", 5)},
    ),
    Exercise(
        "the Neapolitan in three keys",
        (
            "F5:2 Eb5 | C#5 D5 | C#5 B4 | A4:1 G#4 F#4:2 | Ab4 Gb4 | E4 F4",
            "A4:2 Bb4 | A4 A4 | F#4 G4 | F#4:1 E#4 F#4:2 | C4 Db4 | Bb3 Ab3",
            "F4:2 G4 | E4 F4 | C#4 D4 | C#4:1 B3 A3:2 | Ab3 Bb3 | G3 F3",
            "D3:2 G3 | A3 D3 | A2 B2 | C#3:1 C#3 F#2:2 | F2 Bb2 | C3 Db3",
        ),
        "d:i@0 d:N6@2 d:V@4 d:i@6=PAC f#:i6@8 f#:N6@10 f#:Cad64@12 f#:V7@13 f#:i@14=PAC f:i@16 "
        "f:N6@18 f:V7@20 f:VI@22=DC",
        signature=-1,
        lines={2: ("section", 3), 4: ("section", -4)},
    ),
    Exercise(
        "three uses of the six-four",
        (
            "D4+G4+B4:1 D4+F#4+A4 B3+D4+G4 | D4+F4+Bb4 Eb4+G4+Bb4 D4+F4+Bb4 | C#5+E5+A5 "
            "B4+E5+G#5 B4+D#5+F#5 | G#4+B4+E5:3",
            "G2:1 A2 B2 | Bb2 Bb2 Bb2 | A3 B3 B2 | E3:3",
        ),
        "G:I@0 G:V64@1 G:I6@2 Bb:I@3 Bb:IV64@4 Bb:I@5 E:IV@6 E:Cad64@7 E:V@8 E:I@9=PAC",
        metre=(3, 4),
        signature=1,
        lines={1: ("double", -2), 2: ("double", 4)},
    ),
    Exercise(
        "applied chords in three keys",
        (
            "E4+G4+C5:1 E4+G4+A4 D4+F4+A4 D4+F4+B4 | C4+E4+C5:4 | E4+A4+C#5:1 D4+G#4+B4 "
            "C#4+F#4+A4 D4+F#4+B4 | D4+E4+G#4:2 C#4+E4+A4 | Eb4+G4+C5:1 G4+C5+Eb5 Ab4+C5+F5 "
            "A4+C5+Eb5 | G4+B4+D5:4",
            "C3:1 C#3 D3 G2 | C3:4 | A2:1 E#2 F#2 D2 | E2:2 A2 | C3:1 Eb3 F3 F#3 | G3:4",
        ),
        "C:I@0 C:V65/ii@1 C:ii@2 C:V7@3 C:I@4=PAC A:I@8 A:viio7/vi@9 A:vi@10 A:ii6@11 A:V7@12 "
        "A:I@14=PAC c:i@16 c:i6@17 c:iv@18 c:viio7/V@19 c:V@20=HC",
        lines={2: ("final", 3), 4: ("final", -3)},
    ),
    Exercise(
        "relative keys under one signature",
        (
            "G4:2 G4 F#4 | G4:6 | G4:2 A4 F#4 | G4:6 | D5:2 D5 C5 | A4:6",
            "D4:2 E4 D4 | D4:6 | E4:2 E4 D#4 | E4:6 | F4:2 G4 G4 | F4:6",
            "B3:2 C4 A3 | B3:6 | B3:2 C4 B3 | B3:6 | Bb3:2 Bb3 C4 | C4:6",
            "G2:2 C3 D3 | G2:6 | E3:2 A2 B2 | E3:6 | Bb2:2 G2 Eb3 | F3:6",
        ),
        "G:I@0 G:IV@2 G:V@4 G:I@6=PAC e:i@12 e:iv@14 e:V@16 e:i@18=IAC Bb:I@24 Bb:vi@26 "
        "Bb:ii6@28 Bb:V@30=HC",
        metre=(3, 2),
        signature=1,
        lines={2: ("double", 1), 4: ("double", -2)},
    ),
    # A tune over held chords
    Exercise(
        "folk tune over primary triads",
        (
            "B4:1 C5:1/2 B4 D5:1 B4 | C5 D5:1/2 E5 C5:1 G4 | A4:3/2 G4:1/2 F#4:1 A4 | G4:4",
            "G3+B3+D4:4 | C3+E3+G3 | D3+F#3+A3 | G2+B2+D3+G3",
        ),
        "G:I@0 G:IV@4 G:V@8 G:I@12=PAC",
        signature=1,
    ),
    Exercise(
        "minor tune over close-position chords",
        (
            "D5:1 F5:1/2 E5 D5:1 | G5 Bb5:1/2 A5 G5:1 | F5:2 A5:1 | E5:3/2 F5:1/2 G5:1 | F5 "
            "E5:1/2 F5 D5:1 | Bb4 D5 G5 | E5:3/2 D5:1/2 C#5:1 | D5:3",
            "D3+F3+A3:3 | D3+G3+Bb3 | D3+F3+A3 | C#3+G3+A3 | D3+F3+A3 | G3+Bb3+D4 | A3+C#4+G4 | "
            "D3+A3+F4",
        ),
        "d:i@0 d:iv64@3 d:i@6 d:V65@9 d:i@12 d:iv@15 d:V7@18 d:i@21=PAC",
        metre=(3, 4),
        signature=-1,
    ),
    Exercise(
        "lullaby that pauses on the dominant",
        (
            "Bb4:1 C5:1/2 Bb4:1 G4:1/2 | C5:1 D5:1/2 Eb5:1 C5:1/2 | F5:1 G5:1/2 Ab5 G5 F5 | D5:3",
            "Eb3+G3+Bb3:3 | C3+Eb3+G3 | Ab2+C3+F3 | Bb2+D3+F3",
        ),
        "Eb:I@0 Eb:vi@3 Eb:ii6@6 Eb:V@9=HC",
        metre=(6, 8),
        signature=-3,
    ),
    Exercise(
        "appoggiaturas over held chords",
        (
            "G5:1/2 F#5:3/2 A5:1 F#5 | E5:1/2 D5:3/2 F#5:1 A5 | A5:1/2 G5:3/2 G5:1 D5 | F#5:2 "
            "E5 | D5:4",
            "D3+F#3+A3:4 | D3+F#3+A3+C4 | G3+B3+D4:2 G3+Bb3+D4 | A3+D4+F#4 A3+C#4+G4 | D3+A3+F#4:4",
        ),
        "D:I@0 D:V7/IV@4 D:IV@8 D:iv@10 D:Cad64@12 D:V7@14 D:I@16=PAC",
        signature=2,
    ),
    Exercise(
        "scales over chords with a deceptive end",
        (
            "G4:1/4 A4 Bb4 C5 D5:1/2 Bb4 | C5:1/4 D5 Eb5 F5 G5:1/2 Eb5 | D5:1/4 Eb5 D5 C5 "
            "A4:1/2 F#4 | G4:2",
            "G3+Bb3+D4:2 | C3+Eb3+G3 | D3+F#3+C4 | Eb3+G3+Bb3",
        ),
        "g:i@0 g:iv@2 g:V7@4 g:VI@6=DC",
        metre=(2, 4),
        signature=-2,
    ),
    # A tune over an Alberti bass
    Exercise(
        "sonatina opening",
        (
            "A5:3/2 G5:1/2 F5:1 C5 | G5:3/2 A5:1/2 Bb5:1 G5 | A5:1/2 Bb5 C6:1 Bb5:1/2 A5 G5:1 | "
            "F5 A5 G5 E5 | F5:4",
            "F3:1/2 C4 A3 C4 F3 C4 A3 C4 | E3 C4 Bb3 C4 E3 C4 Bb3 C4 | F3 C4 A3 C4 Bb2 G3 D3 G3 "
            "| C3 A3 F3 A3 C3 Bb3 E3 Bb3 | F3+A3:4",
        ),
        "F:I@0 F:V65@4 F:I@8 F:ii6@10 F:Cad64@12 F:V7@14 F:I@16=PAC",
        signature=-1,
    ),
    Exercise(
        "semiquaver Alberti in minor",
        (
            "C5:1 Eb5:1/2 G5 | F5:3/4 Eb5:1/4 D5:1/2 B4 | C5:1/4 D5 Eb5 F5 G5:1 | Ab5:1/2 F5 D5 "
            "F5 | B4:2",
            "C3:1/4 G3 Eb3 G3 C3 G3 Eb3 G3 | D3 G3 F3 G3 D3 G3 F3 G3 | Eb3 C4 G3 C4 Eb3 C4 G3 "
            "C4 | F3 D4 Ab3 D4 F3 D4 Ab3 D4 | G3+D4:2",
        ),
        "c:i@0 c:V43@2 c:i6@4 c:iio6@6 c:V@8=HC",
        metre=(2, 4),
        signature=-3,
    ),
    Exercise(
        "Alberti phrase that moves to the dominant",
        (
            "F5:2 D5:1 Bb4 | A4 C5 Bb4:1/2 C5 D5:1 | G5:3/2 F5:1/2 D5:1 Bb4 | E5:3/2 F5:1/2 "
            "G5:1 E5 | F5 A5 Bb5:1/2 A5 G5:1 | F5:2 G5:1 E5 | F5:4",
            "Bb3:1/2 F4 D4 F4 Bb3 F4 D4 F4 | C4 F4 Eb4 F4 Bb3 F4 D4 F4 | G3 D4 Bb3 D4 G3 D4 Bb3 "
            "D4 | C3 Bb3 G3 Bb3 C3 Bb3 G3 Bb3 | F3 C4 A3 C4 Bb2 G3 D3 G3 | C3 A3 F3 A3 C3 Bb3 "
            "E3 Bb3 | F3+A3:4",
        ),
        "Bb:I@0 Bb:V43@4 Bb:I@6 Bb:vi|F:ii@8 F:V7|Bb:V7/V@12 F:I|Bb:V@16 F:ii6@18 F:Cad64@20 "
        "F:V7@22 F:I@24=PAC",
        signature=-2,
    ),
    Exercise(
        "chromatic neighbours over Alberti",
        (
            "C#5:1/2 B#4 C#5:1 E5 C#5 | F#5:1/2 E#5 F#5:1 D5 A4 | E5:1/2 D#5 E5:1 C#5 A4 | "
            "B4:1/2 A#4 B4:1 G#4 D5 | C#5:4",
            "A3:1/2 E4 C#4 E4 A3 E4 C#4 E4 | A3 F#4 D4 F#4 A3 F#4 D4 F#4 | A3 E4 C#4 E4 A3 E4 "
            "C#4 E4 | E3 D4 G#3 D4 E3 D4 G#3 D4 | A3+C#4+E4:4",
        ),
        "A:I@0 A:IV64@4 A:I@8 A:V7@12 A:I@16=IAC",
        metre=(2, 2),
        signature=3,
    ),
    Exercise(
        "Neapolitan over Alberti",
        (
            "B4:2 E5:1/2 D#5 E5:1 | G5:3/2 F#5:1/2 E5:1 C5 | F5:2 C5:1 A4 | G4 B4 F#4 D#5 | E5:4",
            "E3:1/2 B3 G3 B3 E3 B3 G3 B3 | C3 G3 E3 G3 C3 G3 E3 G3 | A2 F3 C3 F3 A2 F3 C3 F3 | "
            "B2 G3 E3 G3 B2 A3 D#3 A3 | E3+G3:4",
        ),
        "e:i@0 e:VI@4 e:N6@8 e:Cad64@12 e:V7@14 e:i@16=PAC",
        signature=1,
    ),
    # A tune over a waltz bass
    Exercise(
        "eight-bar waltz",
        (
            "Eb5:2 C5:1 | Db5:2 Bb4:1 | Ab4 C5:1/2 Db5 Eb5:1 | F5:2 Db5:1 | D5 F5 Bb4 | Eb5:3/2 "
            "F5:1/2 Eb5:1 | Db5 Bb4 G4 | Ab4:3",
            "Ab2:1 Eb3+Ab3+C4 Eb3+Ab3+C4 | Bb2 Eb3+G3+Db4 Eb3+G3+Db4 | C3 Eb3+Ab3+C4 Eb3+Ab3+C4 "
            "| Db3 F3+Ab3+Db4 F3+Ab3+Db4 | Bb2 F3+Ab3+D4 F3+Ab3+D4 | Eb3 G3+Bb3+Db4 G3+Bb3+Db4 "
            "| Eb3 G3+Bb3+Db4 G3+Bb3+Db4 | Ab2+Eb3+C4:3",
        ),
        "Ab:I@0 Ab:V43@3 Ab:I6@6 Ab:IV@9 Ab:V7/V@12 Ab:V7@15 Ab:I@21=PAC",
        metre=(3, 4),
        signature=-4,
    ),
    Exercise(
        "minor waltz with a German sixth",
        (
            "F#5:3/2 E5:1/2 D5:1 | D#5 F#5 A5 | G5:3/2 F#5:1/2 E5:1 | E#5:3 | F#5:1 D5 B4 | "
            "C#5:2 A#4:1 | B4:3",
            "B2:1 F#3+B3+D4 F#3+B3+D4 | B2 F#3+A3+D#4 F#3+A3+D#4 | E3 G3+B3+E4 G3+B3+E4 | G2 "
            "G3+B3+D4 G3+B3+D4 | F#2 F#3+B3+D4 F#3+B3+D4 | F#2 F#3+A#3+E4 F#3+A#3+E4 | "
            "B2+F#3+D4:3",
        ),
        "b:i@0 b:V7/iv@3 b:iv@6 b:Ger65@9 b:Cad64@12 b:V7@15 b:i@18=PAC",
        metre=(3, 4),
        signature=2,
    ),
    Exercise(
        "waltz with a common-tone seventh",
        (
            "F5:2 Ab5:1 | G5:2 Bb5:1 | Ab5 F5:1/2 Eb5 Db5:1 | C5 Gb5 Eb5 | Db5:3",
            "Db3:1 Ab3+Db4+F4 Ab3+Db4+F4 | Db3 G3+Bb3+E4 G3+Bb3+E4 | Db3 Ab3+Db4+F4 Ab3+Db4+F4 "
            "| Ab2 Gb3+Ab3+C4 Gb3+Ab3+C4 | Db3+F3+Ab3:3",
        ),
        "Db:I@0 Db:#iio42@3 Db:I@6 Db:V7@9 Db:I@12=PAC",
        metre=(3, 4),
        signature=-5,
    ),
    Exercise(
        "German dance with an upbeat",
        (
            "D5:1/2 | B4:1/4 C5 D5:1/2 B4 | D#5:1 F#5:1/2 | G5:1/4 F#5 E5:1/2 B4 | C5:1/4 B4 "
            "A4:1/2 E5 | D5 C5 F#4 | G4:1",
            "r:1/2 | G2 D3+G3+B3 D3+G3+B3 | B2 D#3+A3+B3 D#3+A3+B3 | E3 G3+B3+E4 G3+B3+E4 | C3 "
            "E3+A3+C4 E3+A3+C4 | D3 F#3+A3+C4 F#3+A3+C4 | G2+D3+B3:1",
        ),
        "G:I@0 G:V7/vi@2 G:vi@3.5 G:ii6@5 G:V7@6.5 G:I@8=PAC",
        metre=(3, 8),
        signature=1,
        pickup=0.5,
    ),
    Exercise(
        "waltz that moves to the relative major",
        (
            "G4:1 Bb4 D5 | F#5:2 D5:1 | G5:3/2 D5:1/2 Bb4:1 | C5 Eb5:1/2 F5 G5:1 | G5:2 C5:1 | "
            "F5:3/2 Eb5:1/2 D5:1 | C5:2 A4:1 | Bb4:3",
            "G2:1 D3+G3+Bb3 D3+G3+Bb3 | D3 F#3+A3+C4 F#3+A3+C4 | G2 D3+G3+Bb3 D3+G3+Bb3 | C3 "
            "Eb3+G3+C4 Eb3+G3+C4 | Eb3 G3+Bb3+C4 G3+Bb3+C4 | F3 Bb3+D4+F4 Bb3+D4+F4 | F3 "
            "A3+C4+Eb4 A3+C4+Eb4 | Bb2+F3+D4:3",
        ),
        "g:i@0 g:V7@3 g:i|Bb:vi@6 g:iv|Bb:ii@9 Bb:ii65@12 Bb:Cad64@15 Bb:V7@18 Bb:I@21=PAC",
        metre=(3, 4),
        signature=-2,
    ),
    # A tune over a march bass
    Exercise(
        "march on root and fifth",
        (
            "Eb5:3/4 Eb5:1/4 G5:3/4 Ab5:1/4 Bb5:1 G5 | C6:3/4 Bb5:1/4 Ab5:1 Eb5 Ab5 | Bb5:3/4 "
            "Ab5:1/4 F5:1 D5 F5 | Eb5:4",
            "Eb3:1 G3+Bb3+Eb4 Bb2 G3+Bb3+Eb4 | Ab2 Ab3+C4+Eb4 Eb3 Ab3+C4+Eb4 | Bb2 Ab3+Bb3+D4 "
            "F3 Ab3+Bb3+D4 | Eb3+G3+Bb3:4",
        ),
        "Eb:I@0 Eb:IV@4 Eb:V7@8 Eb:I@12=PAC",
        signature=-3,
    ),
    Exercise(
        "slow march in minor",
        (
            "C5:1 C5:3/4 C5:1/4 F5:1 C5 | Db5:3/2 C5:1/2 Bb4:1 F4 | Ab4 Ab4:3/4 G4:1/4 F4:1 Ab4 "
            "| G4:4",
            "F2:1 C3+F3+Ab3 C2 C3+F3+Ab3 | Bb2 Db3+F3+Bb3 F2 Db3+F3+Bb3 | F2 C3+F3+Ab3 C2 "
            "C3+F3+Ab3 | C2+C3+E3+G3:4",
        ),
        "f:i@0 f:iv@4 f:i@8 f:V@12=HC",
        signature=-4,
    ),
    Exercise(
        "polka through the circle of fifths",
        (
            "C5:1/4 D5 C5:1/2 A4 F5 | F#5:1/4 G5 A5:1/2 D5 C5 | Bb4:1/4 C5 D5:1/2 G5 Bb5 | "
            "G5:1/4 F5 E5:1/2 C5 E5 | F5:2",
            "F3:1/2 A3+C4+F4 C3 A3+C4+F4 | D3 A3+C4+F#4 A2 A3+C4+F#4 | G3 Bb3+D4+G4 D3 "
            "Bb3+D4+G4 | C3 Bb3+C4+E4 G2 Bb3+C4+E4 | F3+A3+C4:2",
        ),
        "F:I@0 F:V7/ii@2 F:ii@4 F:V7@6 F:I@8=PAC",
        metre=(2, 4),
        signature=-1,
    ),
    Exercise(
        "quick march with two chords a bar",
        (
            "D5:3/2 E5:1/2 F#5:1 A5 | B5:3/2 G5:1/2 B5:1 D6 | A5:3/2 F#5:1/2 G5:1 E5 | D5:4",
            "D3:1 A3+D4+F#4 F#3 A3+D4+A4 | G3 B3+D4+G4 G#3 B3+D4+F4 | A3 D4+F#4+A4 A3 C#4+E4+G4 "
            "| D3+A3+F#4:4",
        ),
        "D:I@0 D:I6@2 D:IV@4 D:viio7/V@6 D:Cad64@8 D:V7@10 D:I@12=PAC",
        signature=2,
    ),
    # A tune over broken chords
    Exercise(
        "barcarolle with a borrowed subdominant",
        (
            "D#5:3/2 F#5:1 D#5:1/2 | C#5:1 D#5:1/2 E5:3/2 | D#5:1 C#5:1/2 B4:3/2 | G#4:1 B4:1/2 "
            "E5:3/2 | D#5:3",
            "B2:1/2 F#3 D#4 B2 F#3 D#4 | A#2 F#3 C#4 A#2 F#3 C#4 | B2 F#3 D#4 B2 F#3 D#4 | E3 "
            "G#3 B3 E3 G3 B3 | B2+F#3+B3:3",
        ),
        "B:I@0 B:V65@3 B:I@6 B:IV@9 B:iv@10.5 B:I@12=PC",
        metre=(6, 8),
        signature=5,
    ),
    Exercise(
        "nocturne with wide arpeggios",
        (
            "G#5:2 F#5:1/2 E5 | E5:3/2 D#5:1/2 C#5:1 | D#5 F#5 A5 | G#5:3/2 F#5:1/2 D#5:1 | C#5:3",
            "C#3:1/2 G#3 C#4 E4 C#4 G#3 | A2 E3 A3 C#4 A3 E3 | F#2 D#3 A3 C#4 A3 D#3 | G#2 D#3 "
            "F#3 B#3 F#3 D#3 | C#3+G#3+E4:3",
        ),
        "c#:i@0 c#:VI@3 c#:iiø65@6 c#:V7@9 c#:i@12=PAC",
        metre=(3, 4),
        signature=4,
    ),
    Exercise(
        "triplet study with a falling bass",
        (
            "B4:1/2 D5 D5 A4 | G4 B4 B4 F#4 | E4 G4 G4 D5 | C5:3/4 B4:1/4 A4:1/2 F#4 | G4:2",
            "G3:1/3 B3 D4 F#3 A3 D4 | E3 G3 B3 D3 F#3 B3 | C3 E3 G3 B2 D3 G3 | A2 C3 E3 D3 F#3 "
            "A3 | G2+B3+D4:2",
        ),
        "G:I@0 G:V6@1 G:vi@2 G:iii6@3 G:IV@4 G:I6@5 G:ii@6 G:V@7 G:I@8=PAC",
        metre=(2, 4),
        signature=1,
    ),
    Exercise(
        "siciliana with a Phrygian cadence",
        (
            "A4:3/4 B4:1/4 A4:1/2 F#4:1 A4:1/2 G#4:3/4 A4:1/4 G#4:1/2 C#5:3/2 | C#5:3/4 B4:1/4 "
            "A4:1/2 F#4:3/2 B4:3/4 C#5:1/4 D5:1/2 B4:3/2 | C#5:6",
            "F#3:1/2 A3 C#4 F#3 A3 C#4 E#3 G#3 C#4 E#3 G#3 C#4 | F#3 A3 C#4 F#3 A3 C#4 D3 F#3 "
            "B3 D3 F#3 B3 | C#3+E#3+G#3:6",
        ),
        "f#:i@0 f#:V6@3 f#:i@6 f#:iv6@9 f#:V@12=HC",
        metre=(12, 8),
        signature=3,
    ),
    Exercise(
        "song in nine-eight with an applied dominant",
        (
            "F4:3/2 Bb4:1 C5:1/2 D5:3/2 | D5:1 Eb5:1/2 F5:3/2 G5:1 F5:1/2 | Eb5:3/2 C5:1 D5:1/2 "
            "Eb5:3/2 | C5:1 Bb4:1/2 A4:3/2 C5 | D5:9/2",
            "Bb2:1/2 D3 F3 Bb2 D3 F3 Bb2 D3 F3 | B2 F3 G3 B2 F3 G3 B2 F3 G3 | C3 Eb3 G3 C3 Eb3 "
            "G3 C3 Eb3 G3 | F2 Eb3 A3 F2 Eb3 A3 F2 Eb3 A3 | Bb2+F3+Bb3:9/2",
        ),
        "Bb:I@0 Bb:V65/ii@4.5 Bb:ii@9 Bb:V7@13.5 Bb:I@18=IAC",
        metre=(9, 8),
        signature=-2,
    ),
)
