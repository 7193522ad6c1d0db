"""Harmony homework for first- and second-year courses, written as a blind test.

The exercises are model-written and model-labelled, without reading or running the analyser.
An answer is words KEY:FIGURE@ONSET, in quarter notes from the start; `|` joins equal readings.
"""

from support.new_homework import Exercise

EXERCISES = (
    Exercise(
        "perfect authentic cadence in F-sharp minor",
        (
            "A4:1 B4 G#4:2 | F#4:4",
            "F#4:1 F#4 E#4:2 | F#4:4",
            "C#4:1 D4 B3:2 | A3:4",
            "F#3:1 B2 C#3:2 | F#2:4",
        ),
        "f#:i@0 f#:iv@1 f#:V7@2 f#:i@4=PAC",
        signature=3,
    ),
    Exercise(
        "imperfect authentic cadence in D-flat",
        (
            "Db4+F4:1 Db4+F4 Eb4+Gb4 Eb4+Gb4 | Db4+F4:4",
            "Db3+Ab3:1 Bb2+Bb3 Gb2+Bb3 Ab2+C4 | Db3+Ab3:4",
        ),
        "Db:I@0 Db:vi@1 Db:ii6@2 Db:V7@3 Db:I@4=IAC",
        signature=-5,
    ),
    Exercise(
        "Phrygian cadence under a fermata",
        (
            "F#4+B4:2 F#4+B4 E4+B4 | F#4+A#4:6^",
            "B2+D4:2 D3+B3 G2+B3 | F#2+C#4:6^",
        ),
        "b:i@0 b:i6@2 b:iv6@4 b:V@6=HC",
        metre=(3, 2),
        signature=2,
    ),
    Exercise(
        "Phrygian cadence in keyboard style",
        (
            "F4+Ab4+C5:1 G4+Bb4+C5 F4+Ab4+C5 F4+Bb4+F5 | G4+C5+E5:4",
            "F3:1 E3 F3 Db3 | C3:4",
        ),
        "f:i@0 f:V65@1 f:i@2 f:iv6@3 f:V@4=HC",
        signature=-4,
    ),
    Exercise(
        "hymn ending with an amen",
        (
            "B4:2 A4 | G#4 F#4 | E4:4^ | E4 | E4^",
            "E4:2 F#4 | E4 D#4 | B3:4^ | C#4 | B3^",
            "G#3:2 C#4 | B3 A3 | G#3:4^ | A3 | G#3^",
            "E3:2 A2 | B2 B2 | E3:4^ | A2 | E3^",
        ),
        "E:I@0 E:ii6@2 E:Cad64@4 E:V7@6 E:I@8=PAC E:IV@12 E:I@16=PC",
        metre=(2, 2),
        signature=4,
    ),
    Exercise(
        "plagal cadence in D minor",
        (
            "D4+F4+A4:1 C#4+E4+A4 D4+F4+A4 | D4+G4+Bb4:3 | D4+F4+A4",
            "D3:1 A2 D3 | G2:3 | D3",
        ),
        "d:i@0 d:V@1 d:i@2 d:iv@3 d:i@6=PC",
        metre=(3, 4),
        signature=-1,
    ),
    Exercise(
        "deceptive cadence after a six-four",
        (
            "E4+A4:2 F#4+B4 | E4+A4 D4+G#4 | C#4+A4:4",
            "A2+C#4:2 D3+D4 | E3+C#4 E3+B3 | F#3+A3:4",
        ),
        "A:I@0 A:ii6@2 A:Cad64@4 A:V7@6 A:vi@8=DC",
        signature=3,
    ),
    Exercise(
        "deceptive cadence in E minor",
        (
            "E5:1 E5 D#5 | E5:3",
            "G4:1 A4 A4 | G4:3",
            "E4:1 F#4 F#4 | E4:3",
            "E3:1 C3 B2 | C3:3",
        ),
        "e:i@0 e:iiø43@1 e:V7@2 e:VI@3=DC",
        metre=(3, 4),
        signature=1,
    ),
    Exercise(
        "half cadence with a six-four in six-eight",
        (
            "G4+Bb4+Eb5:3/2 Ab4+Bb4+D5 | G4+Bb4+Eb5 F4+C5+F5 | G4+Bb4+Eb5 F4+Bb4+D5",
            "Eb3:3/2 F3 | G3 Ab3 | Bb3 Bb2",
        ),
        "Eb:I@0 Eb:V43@3/2 Eb:I6@3 Eb:ii6@9/2 Eb:Cad64@6 Eb:V@15/2=HC",
        metre=(6, 8),
        signature=-3,
    ),
    Exercise(
        "root-position triads in B-flat",
        (
            "D5:1 D5 Eb5 Eb5 | C5 Bb4 Bb4 A4 | Bb4:4",
            "F4:1 G4 G4 G4 | F4 F4 G4 F4 | F4:4",
            "Bb3:1 Bb3 Bb3 C4 | A3 D4 Eb4 C4 | D4:4",
            "Bb2:1 G2 Eb3 C3 | F3 Bb2 Eb3 F3 | Bb2:4",
        ),
        "Bb:I@0 Bb:vi@1 Bb:IV@2 Bb:ii@3 Bb:V@4 Bb:I@5 Bb:IV@6 Bb:V@7 Bb:I@8=PAC",
        signature=-2,
    ),
    Exercise(
        "first inversions in C-sharp minor",
        (
            "G#4+E5:1 F#4+D#5 G#4+C#5 | A4+C#5 G#4+B#4 G#4+C#5 | A4+D#5:2 G#4+B#4:1 | G#4+C#5:3",
            "C#3+C#4:1 D#3+B#3 E3+C#4 | F#3+F#4 G#3+D#4 E3+C#4 | F#3+F#4:2 G#3+D#4:1 | C#3+E4:3",
        ),
        "c#:i@0 c#:viio6@1 c#:i6@2 c#:iv@3 c#:V@4 c#:i6@5 c#:iio6@6 c#:V@8 c#:i@9=PAC",
        metre=(3, 4),
        signature=4,
    ),
    Exercise(
        "inverted dominant sevenths in F minor",
        (
            "C5:1 Bb4 Ab4 G4 | C5 Bb4 Ab4 G4 | F4:2 E4 | F4:4",
            "F4:1 E4 F4 E4 | F4 G4 F4 Db4 | C4:2 C4 | C4:4",
            "Ab3:1 C4 C4 C4 | C4 C4 C4 Bb3 | Ab3:2 G3 | Ab3:4",
            "F3:1 G3 Ab3 Bb3 | Ab3 E3 F3 Bb2 | C3:2 C3 | F3:4",
        ),
        "f:i@0 f:V43@1 f:i6@2 f:V42@3 f:i6@4 f:V65@5 f:i@6 f:iio6@7 f:Cad64@8 f:V@10 f:i@12=PAC",
        signature=-4,
    ),
    Exercise(
        "supertonic seventh in third and first inversion",
        (
            "D4+G4+B4:2 E4+A4+C5 | D4+A4+C5 D4+G4+B4 | E4+G4+B4 E4+G4+A4 | D4+F#4+A4:4 | B3+D4+G4",
            "G3:2 G3 | F#3 G3 | E3 C3 | D3:4 | G2",
        ),
        "G:I@0 G:ii42@2 G:V65@4 G:I@6 G:vi@8 G:ii65@10 G:V@12 G:I@16=PAC",
        metre=(2, 2),
        signature=1,
    ),
    Exercise(
        "supertonic seventh in second inversion",
        (
            "F#4+A4:1 A4+D5 G4+D5 | G4+D5:2 G4+C#5:1 | F#4+D5:3",
            "D3+D4:1 F#3+D4 G3+B3 | B3+E4:2 A3+E4:1 | D3+D4:3",
        ),
        "D:I@0 D:I6@1 D:IV@2 D:ii43@3 D:V7@5 D:I@6=PAC",
        metre=(3, 4),
        signature=2,
    ),
    Exercise(
        "subdominant major seventh",
        (
            "Bb4:2 G4 | G4 F4 | Eb4:4",
            "Eb4:2 Eb4 | Eb4 D4 | Eb4:4",
            "G3:2 Bb3 | C4 Ab3 | G3:4",
            "Eb3:2 G2 | Ab2 Bb2 | Eb3:4",
        ),
        "Eb:I@0 Eb:I6@2 Eb:IVM7@4 Eb:V7@6 Eb:I@8=PAC",
        metre=(2, 2),
        signature=-3,
    ),
    Exercise(
        "leading-tone seventh in three positions",
        (
            "Bb3+D4+G4:1 C4+Eb4+F#4 Bb3+D4+G4 Eb4+F#4+A4 | D4+G4+Bb4 Eb4+A4+C5 D4+G4+Bb4 "
            "Eb4+G4+A4 | D4+F#4+A4:4",
            "G2:1 A2 Bb2 C3 | Bb2 F#2 G2 C3 | D3:4",
        ),
        "g:i@0 g:viio65@1 g:i6@2 g:viio43@3 g:i6@4 g:viio7@5 g:i@6 g:iiø65@7 g:V@8=HC",
        signature=-2,
    ),
    Exercise(
        "half-diminished sevenths in A major",
        (
            "E4+A4+C#5:2 F#4+A4+D5 | F#4+G#4+B4 E4+A4+C#5 | F#4+B4+D5 E4+A4+C#5 | D4+F#4+B4 "
            "D4+G#4+B4 | C#4+E4+A4:4",
            "A2:2 D3 | D3 C#3 | G#2 A2 | D3 E3 | A2:4",
        ),
        "A:I@0 A:IV@2 A:viiø43@4 A:I6@6 A:viiø7@8 A:I@10 A:ii6@12 A:V7@14 A:I@16=PAC",
        signature=3,
    ),
    Exercise(
        "three kinds of six-four in one phrase",
        (
            "Eb4+C5:1 F4+Db5 Eb4+C5 Eb4+Bb4 | Eb4+Ab4 F4+Bb4 Eb4+Ab4 Eb4+G4 | Eb4+Ab4:4",
            "Ab2+Ab3:1 Ab2+Ab3 Ab2+Ab3 Bb2+G3 | C3+Ab3 Db3+Db4 Eb3+C4 Eb3+Bb3 | Ab2+C4:4",
        ),
        "Ab:I@0 Ab:IV64@1 Ab:I@2 Ab:V64@3 Ab:I6@4 Ab:ii6@5 Ab:Cad64@6 Ab:V@7 Ab:I@8=PAC",
        signature=-4,
    ),
    Exercise(
        "six-four passing between subdominants",
        (
            "B4:2 D5:1 | E5 D5 C5 | C5:3 | B4:2 A4:1 | G4:2 F#4:1 | G4:3",
            "G4:2 G4:1 | G4 G4 G4 | D4:3 | D4:2 E4:1 | D4:2 D4:1 | D4:3",
            "D4:2 D4:1 | C4 B3 C4 | A3:3 | B3:2 C4:1 | B3:2 A3:1 | B3:3",
            "G2:2 B2:1 | C3 D3 E3 | F#3:3 | G3:2 C3:1 | D3:2 D3:1 | G2:3",
        ),
        "G:I@0 G:I6@2 G:IV@3 G:I64@4 G:IV6@5 G:V65@6 G:I@9 G:ii6@11 G:Cad64@12 G:V@14 G:I@15=PAC",
        metre=(3, 4),
        signature=1,
    ),
    Exercise(
        "neighbouring six-four in C minor",
        (
            "Eb4+G4+C5:3/2 F4+Ab4+C5 | Eb4+G4+C5 Eb4+G4+C5 | D4+Ab4+D5 F4+G4+B4 | Eb4+G4+C5:3",
            "C3:3/2 C3 | C3 Eb3 | F3 G3 | C3:3",
        ),
        "c:i@0 c:iv64@3/2 c:i@3 c:i6@9/2 c:iio6@6 c:V7@15/2 c:i@9=PAC",
        metre=(6, 8),
        signature=-3,
    ),
    Exercise(
        "two-phrase hymn with an upbeat",
        (
            "C4+F4:1 | D4+F4 E4+G4 F4+A4 F4+C5 | E4+Bb4 F4+A4 E4+G4^ F4+A4 | E4+Bb4 F4+C5 F4+D5 "
            "G4+Bb4 | F4+A4 E4+G4 C4+F4^",
            "F3+A3:1 | D3+A3 C3+C4 F3+C4 A2+F3 | G2+G3 F2+A3 C3+C4^ F2+C4 | G2+G3 A2+F3 Bb2+Bb3 "
            "Bb2+D4 | C3+C4 C3+Bb3 F2+A3^",
        ),
        "F:I@0 F:vi@1 F:V@2 F:I@3 F:I6@4 F:viio6@5 F:I@6 F:V@7=HC F:I@8 F:viio6@9 F:I6@10 F:IV@11 "
        "F:ii6@12 F:Cad64@13 F:V7@14 F:I@15=PAC",
        signature=-1,
        pickup=1,
    ),
    Exercise(
        "chorale in A minor with two fermatas",
        (
            "A4:1 | C5 B4 A4 C5 | D5 D5 E5^ C5 | D5 C5 B4 B4 | A4:3^",
            "E4:1 | A4 G#4 A4 A4 | A4 A4 G#4^ E4 | E4 E4 F4 D4 | C4:3^",
            "C4:1 | E4 D4 E4 E4 | F4 D4 B3^ C4 | B3 C4 A3 G#3 | A3:3^",
            "A2:1 | A2 B2 C3 A2 | D3 F3 E3^ A3 | G#3 A3 D3 E3 | A2:3^",
        ),
        "a:i@0 a:viio6@2 a:i6@3 a:i@4 a:iv@5 a:iv6@6 a:V@7=HC a:i@8 a:V65@9 a:i@10 a:iiø65@11 "
        "a:V7@12 a:i@13=PAC",
        pickup=1,
    ),
    Exercise(
        "subtonic and mediant in B minor",
        (
            "F#4+B4+D5:1 F#4+A#4+C#5 F#4+B4+D5 A4+C#5+E5 | A4+D5+F#5 G4+B4+E5 F#4+B4+D5 "
            "F#4+A#4+C#5 | D4+F#4+B4:4",
            "B2:1 F#3 B2 A2 | D3 E3 F#3 F#2 | B2:4",
        ),
        "b:i@0 b:V@1 b:i@2 b:VII|b:V/III@3 b:III@4 b:iv@5 b:Cad64@6 b:V@7 b:i@8=PAC",
        signature=2,
    ),
    Exercise(
        "melodic minor in the bass",
        (
            "F4+D5:1 E4+C#5 G4+D5 | G4+E5:2 F4+F5:1 | G4+E5 F4+D5 E4+C#5 | F4+D5:3",
            "D3+A3:1 A2+A3 B2+D4 | C#3+A3:2 D3+A3:1 | G2+Bb3 A2+A3 A2+A3 | D3+A3:3",
        ),
        "d:i@0 d:V@1 d:IV6@2 d:V65@3 d:i@5 d:iio6@6 d:Cad64@7 d:V@8 d:i@9=PAC",
        metre=(3, 4),
        signature=-1,
    ),
    Exercise(
        "diatonic phrase in G-flat",
        (
            "Bb4:1 Cb5 | Bb4 Db5 | Eb5 Db5 | Cb5 Bb4 | Ab4:2 | Gb4",
            "Gb4:1 Ab4 | Gb4 Gb4 | Gb4 F4 | Ab4 Gb4 | F4:2 | Gb4",
            "Db4:1 Db4 | Db4 Db4 | Cb4 Ab3 | Db4 Db4 | Cb4:2 | Bb3",
            "Gb3:1 F3 | Gb3 Bb2 | Cb3 Db3 | F3 Gb3 | Db3:2 | Gb2",
        ),
        "Gb:I@0 Gb:V65@1 Gb:I@2 Gb:I6@3 Gb:IV@4 Gb:V@5 Gb:V65@6 Gb:I@7 Gb:V7@8 Gb:I@10=PAC",
        metre=(2, 4),
        signature=-6,
    ),
    Exercise(
        "nine-eight and four-three suspensions",
        (
            "F#5:2 E5 | ~E5 D5 | D5:4 | ~D5:2 C#5 | D5:4",
            "A4:2 A4 | A4:4 | G4 | E4 | F#4",
            "D4:2 C#4 | F#4:4 | B3 | A3 | A3",
            "D3:2 A2 | D3:4 | G2 | A2 | D3",
        ),
        "D:I@0 D:V@2 D:I@4 D:IV@8 D:V@12 D:I@16=PAC",
        metre=(2, 2),
        signature=2,
    ),
    Exercise(
        "chain of seven-six suspensions",
        (
            "E5:2 G5 | ~G5 F5 | ~F5 E5 | ~E5 D5 | ~D5 C5 | ~C5 B4 | C5:4",
            "G4:4 | C5 | B4 | A4 | G4 | F4 | E4",
            "C4:4 | A3 | G3 | F3 | E3 | D3 | C3",
        ),
        "C:I@0 C:IV6@4 C:iii6@8 C:ii6@12 C:I6@16 C:viio6@20 C:I@24",
        metre=(2, 2),
    ),
    Exercise(
        "suspension in the bass in E minor",
        (
            "G4:2 B4 | B4:4 | B4:2 A4 | G4 F#4 | E4:4",
            "E4:2 G4 | F#4:4 | G4:2 F#4 | E4 D#4 | E4:4",
            "B3:2 B3 | B3:4 | B3:2 C4 | B3 A3 | G3:4",
            "E3:2 E3 | ~E3 D#3 | E3 A2 | B2 B2 | E3:4",
        ),
        "e:i@0 e:V6@4 e:i@8 e:iio6@10 e:Cad64@12 e:V7@14 e:i@16=PAC",
        signature=1,
    ),
    Exercise(
        "anticipation at the cadence",
        (
            "D5:1 Eb5 F5 | G5:2 Eb5:1 | D5 C5:3/2 Bb4:1/2 | Bb4:3",
            "F4+Bb4:1 F4+A4 F4+Bb4 | Eb4+Bb4:2 G4+C5:1 | F4+Bb4 Eb4+A4:2 | D4+F4:3",
            "Bb2:1 C3 D3 | Eb3:2 Eb3:1 | F3 F2:2 | Bb2:3",
        ),
        "Bb:I@0 Bb:V43@1 Bb:I6@2 Bb:IV@3 Bb:ii6@5 Bb:Cad64@6 Bb:V7@7 Bb:I@9=PAC",
        metre=(3, 4),
        signature=-2,
    ),
    Exercise(
        "appoggiaturas over block chords",
        (
            "G4:2 Bb4:1 Eb5 | G5 F5 D5 Bb4 | F5 Eb5 Bb4 G4 | D5 C5 Ab4 F4 | C5 Bb4 Ab4 F4 | Eb4:4",
            "Eb3+G3+Bb3:4 | D3+Ab3+Bb3 | Eb3+G3+Bb3 | Ab2+F3+C4 | Bb2+Ab3+D4 | Eb3+G3+Bb3",
        ),
        "Eb:I@0 Eb:V65@4 Eb:I@8 Eb:ii6@12 Eb:V7@16 Eb:I@20=PAC",
        signature=-3,
    ),
    Exercise(
        "escape notes in the soprano",
        (
            "C#5:3/2 D5:1/2 B4:3/2 C#5:1/2 | A4:2 D5 | C#5:3/2 D5:1/2 B4:3/2 C#5:1/2 | A4:4",
            "E4:2 E4 | E4 F#4 | E4 D4 | C#4:4",
            "A3:2 G#3 | A3 A3 | A3 G#3 | A3:4",
            "A2:2 E3 | C#3 D3 | E3 E3 | A2:4",
        ),
        "A:I@0 A:V@2 A:I6@4 A:IV@6 A:Cad64@8 A:V7@10 A:I@12=PAC",
        signature=3,
    ),
    Exercise(
        "passing notes in bass and soprano",
        (
            "Bb4:1/2 C5 D5:1 D5:2 | Eb5:1/2 D5 C5:1 A4:2 | Bb4:1/2 A4 G4:1 A4:2 | G4 F#4 | G4:4",
            "G4:2 G4 | G4 F#4 | G4 Eb4 | D4 D4 | D4:4",
            "D4:2 G3 | G3 D4 | D4 C4 | Bb3 A3 | Bb3:4",
            "G2:3/2 A2:1/2 Bb2:2 | C3 D3 | G2 C3 | D3 D3 | G2:4",
        ),
        "g:i@0 g:i6@2 g:iv@4 g:V@6 g:i@8 g:iio6@10 g:Cad64@12 g:V@14 g:i@16=PAC",
        signature=-2,
    ),
    Exercise(
        "chromatic and double neighbours",
        (
            "B4:1/2 A#4 B4:1 D5 | E5:1/2 D#5 E5:1 C5 | A4:1/2 B4 G4 A4 C5:1 | B4:1/2 C5 A4 B4 "
            "D5:1 | C5:1/2 B4 C5:1 E5 | D5:1/2 C#5 D5:1 F#4 | G4:3",
            "G3+B3+D4:3 | G3+C4+E4 | F#3+C4+D4 | G3+B3+D4 | C3+A3+E4 | D3+F#3+C4 | G2+G3+B3",
        ),
        "G:I@0 G:IV64@3 G:V65@6 G:I@9 G:ii6@12 G:V7@15 G:I@18=PAC",
        metre=(3, 4),
        signature=1,
    ),
    Exercise(
        "triple suspension over the final tonic",
        (
            "C5:2 F5:1 | F5:2 G5:1 | F5:2 E5:1 | ~E5 F5:2",
            "A4:2 C5:1 | Bb4:2 Bb4:1 | A4:2 Bb4:1 | ~Bb4 A4:2",
            "F4:2 F4:1 | D4:2 D4:1 | C4:2 G4:1 | ~G4 F4:2",
            "F3:2 A3:1 | Bb3:2 Bb2:1 | C3:2 C3:1 | F3:3",
        ),
        "F:I@0 F:I6@2 F:IV@3 F:ii6@5 F:Cad64@6 F:V7@8 F:I@9=PAC",
        metre=(3, 4),
        signature=-1,
    ),
    Exercise(
        "half cadence through the dominant's dominant",
        (
            "E4+G#4:1 F#4+A4 E4+B4 E4+G#4 | E4+G#4:2 E4+A#4 | D#4+B4:4",
            "E3+B3:1 D#3+B3 E3+G#3 E3+B3 | C#3+C#4:2 C#3+F#3 | B2+F#3:4",
        ),
        "E:I@0 E:V65@1 E:I@2 E:vi@4 E:V43/V@6 E:V@8=HC",
        signature=4,
    ),
    Exercise(
        "tonicised supertonic in D",
        (
            "F#5:2 F#5:1 | G5:2 E5:1 | F#5 F#5 E5 | D5:2 C#5:1 | D5:3",
            "A4:2 A4:1 | G4:2 G4:1 | F#4 A4 B4 | A4:2 G4:1 | F#4:3",
            "D4:2 B3:1 | B3:2 A3:1 | A3 D4 G4 | F#4:2 E4:1 | D4:3",
            "D3:2 D#3:1 | E3:2 C#3:1 | D3 F#3 G3 | A3:2 A2:1 | D3:3",
        ),
        "D:I@0 D:V65/ii@2 D:ii@3 D:V65@5 D:I@6 D:I6@7 D:ii6@8 D:Cad64@9 D:V7@11 D:I@12=PAC",
        metre=(3, 4),
        signature=2,
    ),
    Exercise(
        "tonicised submediant and subdominant in A-flat",
        (
            "Eb4+Ab4+C5:1 Eb4+G4+Bb4 G4+Bb4+C5 F4+Ab4+C5 | Gb4+Ab4+Eb5:2 F4+Ab4+Db5 | Eb4+Ab4+C5 "
            "Db4+G4+Bb4 | C4+Eb4+Ab4:4",
            "Ab2:1 Eb3 E3 F3 | C3:2 Db3 | Eb3 Eb2 | Ab2:4",
        ),
        "Ab:I@0 Ab:V@1 Ab:V65/vi@2 Ab:vi@3 Ab:V65/IV@4 Ab:IV@6 Ab:Cad64@8 Ab:V7@10 Ab:I@12=PAC",
        signature=-4,
    ),
    Exercise(
        "applied leading-tone seventh in a deceptive progression",
        (
            "E5:1 D5 C5 C5 | B4 B4 C5 D5 | C5:2 B4 | C5:4",
            "G4:1 F4 G4 A4 | G4 F4 E4 F4 | E4:2 D4 | E4:4",
            "C4:1 B3 C4 F4 | D4 D4 C4 A3 | G3:2 G3 | G3:4",
            "C3:1 D3 E3 F3 | G3 G#3 A3 F3 | G3:2 G2 | C3:4",
        ),
        "C:I@0 C:viio6@1 C:I6@2 C:IV@3 C:V@4 C:viio7/vi@5 C:vi@6 C:ii6@7 C:Cad64@8 C:V@10 "
        "C:I@12=PAC",
    ),
    Exercise(
        "applied dominants in C minor",
        (
            "G4+Eb5:1 G4+D5 G4+E5 | F4+F5:2 F#4+D5:1 | G4+D5:2 G4+B4:1 | G4+C5:3",
            "C3+C4:1 G2+B3 Bb2+C4 | Ab2+C4:2 A2+C4:1 | G2+B3:2 F3+D4:1 | Eb3+C4:3",
        ),
        "c:i@0 c:V@1 c:V42/iv@2 c:iv6@3 c:V43/V@5 c:V@6 c:V42@8 c:i6@9",
        metre=(3, 4),
        signature=-3,
    ),
    Exercise(
        "tonicised submediant in F-sharp minor",
        (
            "F#4+A4+C#5:1 E#4+G#4+C#5 F#4+A4+C#5 G4+A4+E5 | F#4+A4+D5:2 F#4+G#4+D5 | F#4+A4+C#5 "
            "E#4+G#4+B4 | C#4+F#4+A4:4",
            "F#3:1 C#3 F#3 C#3 | D3:2 B2 | C#3 C#3 | F#2:4",
        ),
        "f#:i@0 f#:V@1 f#:i@2 f#:V65/VI@3 f#:VI@4 f#:iiø65@6 f#:Cad64@8 f#:V7@10 f#:i@12=IAC",
        signature=3,
    ),
    Exercise(
        "tonicised mediant in F",
        (
            "F4+C5:2 E4+C5 | F4+C5 E4+D5 | E4+C5 D4+Bb4 | C4+A4 Bb3+G4 | A3+F4:4",
            "F3+A3:2 C3+G3 | F3+A3 G#2+B3 | A2+A3 Bb2+F3 | C3+F3 C3+E3 | F2+F3:4",
        ),
        "F:I@0 F:V@2 F:I@4 F:V65/iii@6 F:iii@8 F:IV@10 F:Cad64@12 F:V7@14 F:I@16=PAC",
        metre=(2, 2),
        signature=-1,
    ),
    Exercise(
        "borrowed supertonic and leading-tone seventh",
        (
            "D5:2 Eb5 | D5 C5 | Bb4 A4 | Bb4:4",
            "F4:2 Gb4 | F4 Gb4 | F4 Eb4 | D4:4",
            "Bb3:2 C4 | D4 Eb4 | D4 C4 | Bb3:4",
            "Bb2:2 A2 | Bb2 Eb3 | F3 F3 | Bb2:4",
        ),
        "Bb:I@0 Bb:viio7@2 Bb:I@4 Bb:iio6@6 Bb:Cad64@8 Bb:V7@10 Bb:I@12=PAC",
        signature=-2,
    ),
    Exercise(
        "deceptive move to the flat submediant",
        (
            "E4+A4+C#5:1 F#4+A4+D5 D4+G#4+B4 | C4+F4+A4:3 | D4+F4+B4 | C#4+E4+A4:2 B3+E4+G#4:1 | "
            "C#4+E4+A4:3",
            "A2:1 D3 E3 | F3:3 | D3 | E3:2 E2:1 | A2:3",
        ),
        "A:I@0 A:IV@1 A:V7@2 A:bVI@3 A:iio6@6 A:Cad64@9 A:V@11 A:I@12=PAC",
        metre=(3, 4),
        signature=3,
    ),
    Exercise(
        "borrowed chords over a falling bass",
        (
            "G4+B4:2 A4+D5 | G4+D5 G4+C5 | G4+C5:4 | G4+B4:2 F#4+A4 | D4+G4:4",
            "G3+D4:2 F#3+D4 | F3+B3 E3+C4 | Eb3+C4:4 | D3+D4:2 D3+C4 | G2+B3:4",
        ),
        "G:I@0 G:V6@2 G:V42/IV@4 G:IV6@6 G:iv6@8 G:Cad64@12 G:V7@14 G:I@16=PAC",
        signature=1,
    ),
    Exercise(
        "Neapolitan after the submediant",
        (
            "G4+E5:2 G4+E5 | A4+F5:4 | G4+E5:2 F#4+D#5 | G4+E5:4",
            "E3+B3:2 C3+C4 | A2+C4:4 | B2+B3:2 B2+B3 | E3+B3:4",
        ),
        "e:i@0 e:VI@2 e:N6@4 e:Cad64@8 e:V@10 e:i@12=PAC",
        signature=1,
    ),
    Exercise(
        "Neapolitan to the third-inversion dominant",
        (
            "G4:2 G4:1 | Ab4:2 F#4:1 | G4:2 A4:1 | G4:2 F#4:1 | G4:3",
            "D4:2 D4:1 | Eb4:2 D4:1 | D4:2 Eb4:1 | D4:2 D4:1 | D4:3",
            "Bb3:2 G3:1 | C4:2 A3:1 | G3:2 C4:1 | Bb3:2 A3:1 | Bb3:3",
            "G2:2 Bb2:1 | C3:2 C3:1 | Bb2:2 C3:1 | D3:2 D3:1 | G2:3",
        ),
        "g:i@0 g:i6@2 g:N6@3 g:V42@5 g:i6@6 g:iio6@8 g:Cad64@9 g:V@11 g:i@12=PAC",
        metre=(3, 4),
        signature=-2,
    ),
    Exercise(
        "Neapolitan in a major key",
        (
            "F#4+A4+D5:1 G4+A4+C#5 | F#4+A4+D5 A4+D5+F#5 | G4+Bb4+Eb5:2 | E4+G4+C#5 | D4+F#4+D5",
            "D3:1 E3 | F#3 D3 | G3:2 | A3 | D3",
        ),
        "D:I@0 D:V43@1 D:I6@2 D:I@3 D:N6@4 D:V7@6 D:I@8=PAC",
        metre=(2, 4),
        signature=2,
    ),
    Exercise(
        "Italian sixth in B-flat major",
        (
            "F4+Bb4:1 F4+C5 F4+D5 Eb4+Bb4 | E4+Bb4:4 | F4+A4",
            "Bb2+D4:1 A2+C4 Bb2+Bb3 G2+Bb3 | Gb2+Bb3:4 | F2+C4",
        ),
        "Bb:I@0 Bb:V6@1 Bb:I@2 Bb:IV6@3 Bb:It6@4 Bb:V@8=HC",
        signature=-2,
    ),
    Exercise(
        "French sixth after a minor dominant",
        (
            "C5:2 D5:1 | F5:2 D5:1 | D5:3 | C5",
            "G4:2 G4:1 | F4:2 F#4:1 | G4:3 | G4",
            "Eb4:2 D4:1 | C4:2 C4:1 | B3:3 | Eb4",
            "C3:2 Bb2:1 | Ab2:2 Ab2:1 | G2:3 | C3",
        ),
        "c:i@0 c:v6@2 c:iv6@3 c:Fr43@5 c:V@6 c:i@9=PAC",
        metre=(3, 4),
        signature=-3,
    ),
    Exercise(
        "German sixth in G-sharp minor",
        (
            "D#4+G#4+B4:1 D#4+F##4+A#4 D#4+G#4+B4 C#4+G#4+C#5 | C##4+G#4+B4:4 | D#4+G#4+B4:2 "
            "C#4+F##4+A#4 | B3+D#4+G#4:4",
            "G#2:1 D#3 G#3 E3 | E3:4 | D#3:2 D#3 | G#2:4",
        ),
        "g#:i@0 g#:V@1 g#:i@2 g#:iv6@3 g#:Ger65@4 g#:Cad64@8 g#:V7@10 g#:i@12=PAC",
        signature=5,
    ),
    Exercise(
        "German sixth to a half cadence in six-eight",
        (
            "E4+C5:3/2 E4+D5 | E4+C5 D#4+C5 | E4+C5 E4+B4",
            "A2+A3:3/2 G#2+B3 | A2+A3 F2+A3 | E2+A3 E2+G#3",
        ),
        "a:i@0 a:V65@3/2 a:i@3 a:Ger65@9/2 a:Cad64@6 a:V@15/2=HC",
        metre=(6, 8),
    ),
    Exercise(
        "common-tone seventh passing to the tonic sixth",
        (
            "C5:3 | Bb4:2 B4:1 | C5:3 | D5:2 Bb4:1 | A4:2 G4:1 | F4:3",
            "F4:3 | F4:2 F4:1 | F4:3 | F4:2 G4:1 | F4:2 E4:1 | F4:3",
            "C4:3 | D4:2 D4:1 | C4:3 | Bb3:2 D4:1 | C4:2 Bb3:1 | A3:3",
            "A3:3 | G3:2 G#3:1 | A3:3 | Bb3:2 Bb2:1 | C3:2 C3:1 | F3:3",
        ),
        "F:I6@0 F:ii7@3 F:#iio7@5 F:I6@6 F:IV@9 F:ii6@11 F:Cad64@12 F:V7@14 F:I@15=PAC",
        metre=(3, 4),
        signature=-1,
    ),
    Exercise(
        "common-tone sevenths on tonic and dominant in D",
        (
            "F#4+A4+D5:2 E#4+G#4+B4 | F#4+A4+D5:4 | G4+B4+E5 | G4+C#5+E5:2 F#4+B#4+D#5 | "
            "G4+C#5+E5:4 | F#4+A4+D5",
            "D3:2 D3 | D3:4 | G2 | A2:2 A2 | A2:4 | D3",
        ),
        "D:I@0 D:#iio42@2 D:I@4 D:ii6@8 D:V7@12 D:#vio42@14 D:V7@16 D:I@20=PAC",
        metre=(2, 2),
        signature=2,
    ),
    Exercise(
        "circle of fifths with inverted sevenths",
        (
            "F4+A4+C5:2 F4+A4+Bb4 | E4+G4+Bb4 E4+G4+A4 | D4+F4+A4 D4+F4+G4 | C4+E4+G4 C4+F4+C5 | "
            "D4+G4+Bb4 C4+E4+G4 | A3+C4+F4:4",
            "F3:2 D3 | D3 C3 | C3 Bb2 | Bb2 A2 | Bb2 C3 | F2:4",
        ),
        "F:I@0 F:IVM65@2 F:viiø42@4 F:iii65@6 F:vi42@8 F:ii65@10 F:V42@12 F:I6@14 F:ii6@16 F:V@18 "
        "F:I@20=PAC",
        signature=-1,
    ),
    Exercise(
        "circle of fifths in B minor with triads",
        (
            "D5:2 E5:1 | C#5:2 D5:1 | B4:2 C#5:1 | A#4:3 | B4",
            "B4:2 B4:1 | A4:2 A4:1 | G4:2 G4:1 | F#4:3 | F#4",
            "F#4:2 E4:1 | E4:2 D4:1 | D4:2 C#4:1 | C#4:3 | D4",
            "B3:2 G3:1 | A3:2 F#3:1 | G3:2 E3:1 | F#3:3 | B2",
        ),
        "b:i@0 b:iv6@2 b:VII|b:V/III@3 b:III6@5 b:VI@6 b:iio6@8 b:V@9 b:i@12=PAC",
        metre=(3, 4),
        signature=2,
    ),
    Exercise(
        "falling thirds over a stepwise bass",
        (
            "A4+C#5:1 B4+E5 F#4+A4 G#4+C#5 | D4+F#4 E4+A4 F#4+B4 E4+G#4 | E4+A4:4",
            "A3+E4:1 G#3+E4 F#3+C#4 E3+C#4 | D3+A3 C#3+A3 D3+D4 E3+B3 | A2+C#4:4",
        ),
        "A:I@0 A:V6@1 A:vi@2 A:iii6@3 A:IV@4 A:I6@5 A:ii6@6 A:V@7 A:I@8=PAC",
        signature=3,
    ),
    Exercise(
        "rising sequence of applied dominants",
        (
            "D4+G4+B4:2 | F4+G4+D5:1 E4+G4+C5 | G4+A4+E5 F#4+A4+D5 | A4+B4+F#5 G4+B4+G5 | "
            "E4+A4+C5:2 | D4+G4+B4:1 C4+F#4+A4 | B3+D4+G4:2",
            "G2:2 | B2:1 C3 | C#3 D3 | D#3 E3 | C3:2 | D3:1 D3 | G2:2",
        ),
        "G:I@0 G:V65/IV@2 G:IV@3 G:V65/V@4 G:V@5 G:V65/vi@6 G:vi@7 G:ii6@8 G:Cad64@10 G:V7@11 "
        "G:I@12=PAC",
        metre=(2, 4),
        signature=1,
    ),
    Exercise(
        "modulation from A to its dominant",
        (
            "C#5:1 D5 C#5 C#5 | D5 B4 C#5 C#5 | D#5 E5 E5 F#5 | E5:2 D#5 | E5:4",
            "E4:1 E4 E4 A4 | F#4 G#4 A4 A4 | A4 G#4 B4 C#5 | B4:2 A4 | G#4:4",
            "A3:1 B3 A3 E4 | D4 D4 C#4 C#4 | B3 B3 E4 A4 | G#4:2 F#4 | E4:4",
            "A2:1 G#2 A2 C#3 | B2 E3 A3 F#3 | F#3 E3 G#3 A3 | B3:2 B2 | E3:4",
        ),
        "A:I@0 A:V65@1 A:I@2 A:I6@3 A:ii@4 A:V7@5 A:I@6 A:vi|E:ii@7 E:V43@8 E:I@9 E:I6@10 "
        "E:ii6@11 E:Cad64@12 E:V7@14 E:I@16=PAC",
        signature=3,
    ),
    Exercise(
        "modulation from C minor to its relative major",
        (
            "Eb4+G4+C5:1 F4+G4+B4 Eb4+G4+C5 D4+Ab4+D5 | Eb4+G4+C5 D4+G4+B4 Eb4+G4+C5:2 | "
            "F4+Ab4+C5 F4+Ab4+Bb4 | Eb4+G4+Bb4 C4+F4+Ab4 | Bb3+Eb4+G4 Ab3+D4+F4 | G3+Bb3+Eb4:4",
            "C3:1 D3 Eb3 F3 | G3 G2 C3:2 | F3 D3 | Eb3 Ab2 | Bb2 Bb2 | Eb3:4",
        ),
        "c:i@0 c:V43@1 c:i6@2 c:iio6@3 c:Cad64@4 c:V@5 c:i@6 c:iv|Eb:ii@8 Eb:V65@10 Eb:I@12 "
        "Eb:ii6@14 Eb:Cad64@16 Eb:V7@18 Eb:I@20=PAC",
        signature=-3,
    ),
    Exercise(
        "modulation from G to its relative minor",
        (
            "B4:1 C5 D5 | E5 C5 B4 | C5:2 B4:1 | B4:2 A4:1 | G4:2 F#4:1 | E4:3",
            "G4:1 F#4 G4 | G4 F#4 G4 | E4:2 F#4:1 | G4:2 F#4:1 | E4:2 D#4:1 | E4:3",
            "D4:1 D4 D4 | C4 A3 B3 | A3:2 A3:1 | G3:2 C4:1 | B3:2 A3:1 | G3:3",
            "G2:1 A2 B2 | C3 D3 G2 | A2:2 D#3:1 | E3:2 A2:1 | B2:2 B2:1 | E3:3",
        ),
        "G:I@0 G:V43@1 G:I6@2 G:IV@3 G:V7@4 G:I@5 G:ii|e:iv@6 e:V65@8 e:i@9 e:iio6@11 e:Cad64@12 "
        "e:V7@14 e:i@15=PAC",
        metre=(3, 4),
        signature=1,
    ),
    Exercise(
        "modulation from D minor to the minor dominant",
        (
            "F4+D5:1 G4+E5 F4+F5 G4+D5 | E4+C#5:2 F4+D5 | E4+B4 E4+C5 | E4+D5:1 E4+C5 F4+D5:2 | "
            "E4+C5 E4+B4 | C4+A4:4",
            "D3+A3:1 C#3+A3 D3+A3 G2+Bb3 | A2+A3:2 D3+A3 | D3+G#3 C3+A3 | B2+G#3:1 A2+A3 D3+B3:2 "
            "| E3+A3 E3+G#3 | A2+A3:4",
        ),
        "d:i@0 d:V65@1 d:i@2 d:iv@3 d:V@4 d:i|a:iv@6 a:V42@8 a:i6@10 a:V43@12 a:i@13 a:iio6@14 "
        "a:Cad64@16 a:V@18 a:i@20=PAC",
        signature=-1,
    ),
    Exercise(
        "modulation from B-flat to F with an upbeat",
        (
            "F4+A4+C5:1 | F4+Bb4+D5 G4+Bb4+Eb5 Eb4+A4+C5 | D4+F4+Bb4:2 D4+G4+Bb4:1 | E4+G4+C5:2 "
            "F4+A4+C5:1 | G4+Bb4+C5 F4+A4+C5 D4+G4+Bb4 | C4+F4+A4:2 Bb3+E4+G4:1 | A3+C4+F4:2",
            "F3:1 | Bb2 Eb3 F3 | Bb2:2 G2:1 | Bb2:2 A2:1 | E2 F2 Bb2 | C3:2 C3:1 | F2:2",
        ),
        "Bb:V@0 Bb:I@1 Bb:IV@2 Bb:V7@3 Bb:I@4 Bb:vi|F:ii@6 F:V42@7 F:I6@9 F:V65@10 F:I@11 "
        "F:ii6@12 F:Cad64@13 F:V7@15 F:I@16=PAC",
        metre=(3, 4),
        signature=-2,
        pickup=1,
    ),
    Exercise(
        "chorale to the relative major and back",
        (
            "E4+G4:1 D#4+F#4 E4+G4 F#4+A4 | E4+G4 D#4+F#4 E4+G4:2^ | E4+A4:1 D4+A4 D4+B4 E4+A4 | "
            "D4+G4 D4+F#4 D4+G4:2^ | E4+A4:1 F#4+B4 G4+B4 F#4+A4 | E4+G4 D#4+F#4 B3+E4:2^",
            "E3+B3:1 B2+B3 E3+B3 A2+C4 | B2+B3 B2+B3 E3+B3:2^ | A2+C4:1 F#2+C4 G2+B3 C3+C4 | "
            "D3+B3 D3+C4 G2+B3:2^ | C3+A3:1 D#3+A3 E3+G3 A2+C4 | B2+B3 B2+A3 E2+G3:2^",
        ),
        "e:i@0 e:V@1 e:i@2 e:iio6@3 e:Cad64@4 e:V@5 e:i@6=IAC e:iv|G:ii@8 G:V65@9 G:I@10 G:ii6@11 "
        "G:Cad64@12 G:V7@13 G:I@14=PAC G:ii6|e:iv6@16 e:V65@17 e:i@18 e:iio6@19 e:Cad64@20 "
        "e:V7@21 e:i@22=PAC",
        signature=1,
    ),
    Exercise(
        "sonatina period over an Alberti bass",
        (
            "G5:2 D5:1 B4 | C5:3/2 B4:1/2 A4:2 | B4:1/2 C5 D5:1 E5 G5 | F#5:1/2 E5 D5:1 r:2 | G5 "
            "D5:1 B4 | C5:3/2 D5:1/2 E5:2 | B4:1 D5 C5 A4 | G4:4",
            "G3:1/2 D4 B3 D4 G3 D4 B3 D4 | F#3 D4 C4 D4 F#3 D4 C4 D4 | G3 D4 B3 D4 C3 G3 E3 G3 | "
            "D3 A3 F#3 A3 D3:2 | G3:1/2 D4 B3 D4 G3 D4 B3 D4 | C3 A3 E3 A3 C3 A3 E3 A3 | D3 B3 G3 "
            "B3 D3 C4 F#3 C4 | G3+B3:4",
        ),
        "G:I@0 G:V65@4 G:I@8 G:IV@10 G:V@12=HC G:I@16 G:ii6@20 G:Cad64@24 G:V7@26 G:I@28=PAC",
        signature=1,
    ),
    Exercise(
        "Alberti bass in sixteenths in C minor",
        (
            "G5:1 Eb5:1/2 C5 | Ab5:1 F5:1/2 C5 | B4 D5 G5 F5 | Eb5 D5 C5:1 | F5:1/2 Eb5 D5:1 | C5 "
            "B4 | C5:2",
            "C4:1/4 G4 Eb4 G4 C4 G4 Eb4 G4 | C4 Ab4 F4 Ab4 C4 Ab4 F4 Ab4 | B3 G4 F4 G4 B3 G4 F4 "
            "G4 | C4 G4 Eb4 G4 C4 G4 Eb4 G4 | F3 D4 Ab3 D4 F3 D4 Ab3 D4 | G3 Eb4 C4 Eb4 G3 F4 D4 "
            "F4 | C4+Eb4:2",
        ),
        "c:i@0 c:iv64@2 c:V65@4 c:i@6 c:iio6@8 c:Cad64@10 c:V7@11 c:i@12=PAC",
        metre=(2, 4),
        signature=-3,
    ),
    Exercise(
        "sixteen-bar waltz in D",
        (
            "F#5:2 A5:1 | F#5 E5 D5 | C#5:2 E5:1 | A4:3 | G5:2 E5:1 | C#5 D5 E5 | F#5:2 D5:1 | "
            "A4:3 | F#5:2 A5:1 | A5 G5 F#5 | G5:2 B5:1 | G5 F#5 E5 | F#5:2 D5:1 | E5 D5 C#5 | "
            "D5:3 | ~D5:2 r:1",
            "D3:1 F#3+A3+D4 F#3+A3+D4 | D3 F#3+A3+D4 F#3+A3+D4 | A2 G3+A3+C#4 G3+A3+C#4 | A2 "
            "G3+A3+C#4 G3+A3+C#4 | A2 G3+A3+C#4 G3+A3+C#4 | A2 G3+A3+C#4 G3+A3+C#4 | D3 F#3+A3+D4 "
            "F#3+A3+D4 | D3 F#3+A3+D4 F#3+A3+D4 | D3 F#3+A3+D4 F#3+A3+D4 | D3 F#3+A3+C4 F#3+A3+C4 "
            "| G2 G3+B3+D4 G3+B3+D4 | G2 G3+B3+E4 G3+B3+E4 | A2 F#3+A3+D4 F#3+A3+D4 | A2 "
            "G3+A3+C#4 G3+A3+C#4 | D3 F#3+A3+D4 F#3+A3+D4 | D3+F#3+A3:2 r:1",
        ),
        "D:I@0 D:V7@6 D:I@18 D:V7/IV@27 D:IV@30 D:ii6@33 D:Cad64@36 D:V7@39 D:I@42=PAC",
        metre=(3, 4),
        signature=2,
    ),
    Exercise(
        "slow waltz with a Neapolitan",
        (
            "E5:2 C5:1 | D5:2 B4:1 | C5 B4 A4 | F5:2 D5:1 | Bb4:2 D5:1 | C5:2 A4:1 | B4:2 G#4:1 | "
            "A4:3",
            "A2:1 E3+A3+C4 E3+A3+C4 | B2 E3+G#3+D4 E3+G#3+D4 | C3 E3+A3+C4 E3+A3+C4 | D3 F3+A3+D4 "
            "F3+A3+D4 | D3 F3+Bb3+D4 F3+Bb3+D4 | E3 A3+C4 A3+C4 | E2 E3+G#3+D4 E3+G#3+D4 | "
            "A2+E3+C4:3",
        ),
        "a:i@0 a:V43@3 a:i6@6 a:iv@9 a:N6@12 a:Cad64@15 a:V7@18 a:i@21=PAC",
        metre=(3, 4),
    ),
    Exercise(
        "lullaby over broken chords in D-flat",
        (
            "F5:3/2 Ab5:1 F5:1/2 | Gb5:1 F5:1/2 Eb5:3/2 | F5:1 Eb5:1/2 Db5:3/2 | Db5:1 C5:1/2 "
            "Bb4:3/2 | Eb5:1 F5:1/2 Gb5:3/2 | Eb5 C5 | Db5:3",
            "Db3:1/2 F3 Ab3 Db4 Ab3 F3 | C3 Gb3 Ab3 Eb4 Ab3 Gb3 | Db3 F3 Ab3 Db4 Ab3 F3 | Bb2 F3 "
            "Bb3 Db4 Bb3 F3 | Gb2 Eb3 Bb3 Eb4 Bb3 Eb3 | Ab2 Gb3 Ab3 C4 Ab3 Gb3 | Db3+F3+Ab3:3",
        ),
        "Db:I@0 Db:V65@3 Db:I@6 Db:vi@9 Db:ii6@12 Db:V7@15 Db:I@18=PAC",
        metre=(6, 8),
        signature=-5,
    ),
    Exercise(
        "prelude figuration in E",
        (
            "r:1/2 B3 E4 G#4 B4 G#4 E4 B3 | r C#4 F#4 A4 C#5 A4 F#4 C#4 | r B3 F#4 A4 B4 A4 F#4 "
            "B3 | r B3 E4 G#4 B4 G#4 E4 B3 | r C#4 E4 G#4 C#5 G#4 E4 C#4 | r C#4 E4 F#4 C#5 F#4 "
            "E4 C#4 | r B3 E4 G#4 B4 G#4 E4 B3 | r A3 D#4 F#4 B4 F#4 D#4 A3 | G#3+B3+E4:4",
            "E3:4 | E3 | D#3 | E3 | C#3 | A#2 | B2 | B2 | E2",
        ),
        "E:I@0 E:ii42@4 E:V65@8 E:I@12 E:vi@16 E:V65/V@20 E:Cad64@24 E:V7@28 E:I@32",
        signature=4,
    ),
    Exercise(
        "polka with an alternating bass",
        (
            "C5:1/2 | A4 C5 F5:1 | E5:1/2 D5 C5 Bb4 | A4 C5 F5 A5 | Bb5:1 F5:1/2 D5 | F5 G5 A5 F5 "
            "| G5 E5 C5 E5 | F5:3/2",
            "r:1/2 | F2 F3+A3+C4 C3 F3+A3+C4 | C3 E3+Bb3+C4 G2 E3+Bb3+C4 | F2 F3+A3+C4 C3 "
            "F3+A3+C4 | Bb2 F3+Bb3+D4 F2 F3+Bb3+D4 | F2 F3+A3+C4 C3 F3+A3+C4 | C3 E3+Bb3+C4 G2 "
            "E3+Bb3+C4 | F2+F3+A3:3/2",
        ),
        "F:I@0 F:V7@5/2 F:I@9/2 F:IV@13/2 F:I@17/2 F:V7@21/2 F:I@25/2=PAC",
        metre=(2, 4),
        signature=-1,
        pickup=0.5,
    ),
    Exercise(
        "march in G minor with an alternating bass",
        (
            "G4:3/2 A4:1/2 Bb4:1 D5 | Eb5:3/2 D5:1/2 C5:2 | A4:3/2 Bb4:1/2 C5:1 A4 | Bb4:3/2 "
            "A4:1/2 G4:2 | C5:3/2 D5:1/2 Eb5:1 C5 | D5 C5 A4 F#4 | G4:4",
            "G2:1 G3+Bb3+D4 D2 G3+Bb3+D4 | C3 G3+C4+Eb4 G2 G3+C4+Eb4 | D3 F#3+C4+D4 A2 F#3+C4+D4 "
            "| G2 G3+Bb3+D4 D2 G3+Bb3+D4 | C3 G3+C4+Eb4 G2 G3+C4+Eb4 | D3 F#3+C4+D4 A2 F#3+C4+D4 "
            "| G2+G3+Bb3:4",
        ),
        "g:i@0 g:iv@4 g:V7@8 g:i@12 g:iv@16 g:V7@20 g:i@24=PAC",
        signature=-2,
    ),
    Exercise(
        "song over triplet arpeggios in B minor",
        (
            "F#5:2 D5:1 | E5:2 C#5:1 | D5:3/2 C#5:1/2 B4:1 | B4:2 E5:1 | E#5:3 | F#5",
            "B3:1/3 D4 F#4 B3 D4 F#4 B3 D4 F#4 | A#3 E4 F#4 A#3 E4 F#4 A#3 E4 F#4 | B3 D4 F#4 B3 "
            "D4 F#4 B3 D4 F#4 | G3 B3 E4 G3 B3 E4 G3 B3 E4 | G3 B3 E#4 G3 B3 E#4 G3 B3 E#4 | "
            "F#3+A#3+C#4:3",
            "B2:3 | A#2 | B2 | G2 | G2 | F#2",
        ),
        "b:i@0 b:V65@3 b:i@6 b:iv6@9 b:It6@12 b:V@15=HC",
        metre=(3, 4),
        signature=2,
    ),
    Exercise(
        "worksheet: four cadences in four keys",
        (
            "E4+A4:1 F#4+B4 E4+G#4:2 | E4+A4:4 | G4+Bb4:2 G4+C5 | F#4+D5:4 | G4+Bb4:2 Ab4+C5 | "
            "G4+Bb4:4 | F#4+D5:2 E4+C#5 | D4+B4:4",
            "A2+C#4:1 D3+D4 E3+B3:2 | A2+C#4:4 | G3+D4:2 Eb3+G3 | D3+A3:4 | Eb3+Eb4:2 Ab2+Eb4 | "
            "Eb3+Eb4:4 | B2+B3:2 F#3+A#3 | G3+B3:4",
        ),
        "A:I@0 A:ii6@1 A:V@2 A:I@4=PAC g:i@8 g:iv6@10 g:V@12=HC Eb:I@16 Eb:IV@18 Eb:I@20=PC "
        "b:i@24 b:V7@26 b:VI@28=DC",
        signature=3,
        lines={2: ("double", -2), 4: ("double", -3), 6: ("double", 2)},
    ),
    Exercise(
        "worksheet: one progression in major and relative minor",
        (
            "D4+F4+Bb4:1 Eb4+G4+C5 Eb4+F4+A4 | D4+F4+Bb4:3 | Bb3+D4+G4:1 C4+Eb4+A4 C4+D4+F#4 | "
            "Bb3+D4+G4:3",
            "Bb2:1 Eb3 F3 | Bb2:3 | G2:1 C3 D3 | G2:3",
        ),
        "Bb:I@0 Bb:ii6@1 Bb:V7@2 Bb:I@3=PAC g:i@6 g:iio6@7 g:V7@8 g:i@9=PAC",
        metre=(3, 4),
        signature=-2,
        lines={2: ("double", -2)},
    ),
    Exercise(
        "worksheet: three keys without a signature",
        (
            "F#4:1 G4 F#4 E4 | D4:4 | Ab4:1 Bb4 Ab4 G4 | F4:4 | G#4:1 A4 G#4 F#4 | E4:4",
            "D4:1 D4 D4 C#4 | D4:4 | F4:1 F4 F4 E4 | F4:4 | E4:1 F#4 E4 D#4 | E4:4",
            "A3:1 B3 A3 G3 | F#3:4 | C4:1 Db4 C4 Bb3 | Ab3:4 | B3:1 C#4 B3 A3 | G#3:4",
            "D3:1 G2 A2 A2 | D3:4 | F3:1 Bb2 C3 C3 | F3:4 | E3:1 A2 B2 B2 | E3:4",
        ),
        "D:I@0 D:IV@1 D:Cad64@2 D:V7@3 D:I@4=PAC f:i@8 f:iv@9 f:Cad64@10 f:V7@11 f:i@12=PAC "
        "E:I@16 E:ii6@17 E:Cad64@18 E:V7@19 E:I@20=PAC",
        lines={2: ("double", 0), 4: ("double", 0)},
    ),
    Exercise(
        "worksheet: resolve the diminished seventh",
        (
            "G4+Bb4+E5:2 F4+A4+D5 | D4+G#4+B4 C#4+F#4+A4 | F4+Ab4+B4 Eb4+G4+C5 | F#4+C5+D#5 "
            "E4+B4+E5",
            "C#3:2 D3 | E#3 F#3 | D3 Eb3 | A3 G3",
        ),
        "d:viio7@0 d:i@2 f#:viio7@4 f#:i@6 c:viio65@8 c:i6@10 e:viio43@12 e:i6@14",
        metre=(2, 2),
        signature=-1,
        lines={1: ("double", 3), 2: ("double", -3), 3: ("double", 1)},
    ),
    Exercise(
        "worksheet: chromatic chords before the dominant",
        (
            "G4+C5:2 Ab4+Db5 | G4+B4 G4+C5 | G4+B4 F#4+A#4 | F#4+B4:4 | E4+C#5:2 F4+B4 | E4+B4 "
            "C#4+A4",
            "C3+Eb4:2 F3+F4 | G3+D4 C3+Eb4 | E3+E4 C3+E4 | B2+D#4:4 | A2+A3:2 D3+A3 | E3+G#3 A2+A3",
        ),
        "c:i@0 c:N6@2 c:V@4 c:i@6=PAC e:i@8 e:Fr43@10 e:V@12=HC A:I@16 A:iiø65@18 A:V@20 "
        "A:I@22=PAC",
        signature=-3,
        lines={2: ("final", 1), 4: ("final", 3)},
    ),
    Exercise(
        "worksheet: secondary dominants in one key",
        (
            "F4+A4+C5:2 F4+G4+D5 | E4+G4+C5 F4+A4+C5 | F4+A4+C5:1 F#4+A4+C5 D4+G4+Bb4 C4+E4+G4 | "
            "A3+C4+F4:4 | C4+F4+A4:1 Eb4+F4+C5 D4+F4+Bb4:2 | C4+E4+G4:4",
            "F3:2 B2 | C3 F3 | F3:1 D3 G2 C3 | F2:4 | F2:1 A2 Bb2:2 | C3:4",
        ),
        "F:I@0 F:V65/V@2 F:V@4 F:I@6=IAC F:I@8 F:V7/ii@9 F:ii@10 F:V@11 F:I@12=PAC F:I@16 "
        "F:V65/IV@17 F:IV@18 F:V@20=HC",
        signature=-1,
        lines={2: ("double", -1), 4: ("double", -1)},
    ),
    Exercise(
        "worksheet: suspensions in two keys",
        (
            "Ab4:2 Ab4 | ~Ab4 G4 | Ab4:4 | D5:2 C#5 | ~C#5 B4 | B4:4 | ~B4:2 A#4 | B4:4",
            "Eb4:2 F4 | Eb4:4 | Eb4 | F#4:2 F#4 | F#4:4 | G4 | F#4 | F#4",
            "C4:2 Db4 | Bb3:4 | C4 | B3:2 A#3 | D4:4 | E4 | C#4 | D4",
            "Ab2:2 Db3 | Eb3:4 | Ab2 | B2:2 F#3 | B2:4 | E3 | F#3 | B2",
        ),
        "Ab:I@0 Ab:IV@2 Ab:V@4 Ab:I@8=PAC b:i@12 b:V@14 b:i@16 b:iv@20 b:V@24 b:i@28=PAC",
        metre=(2, 2),
        signature=-4,
        lines={3: ("section", 2)},
    ),
    Exercise(
        "worksheet: parallel major and minor",
        (
            "E4+G#4:1 D#4+A4 E4+B4 | E4+C#5 E4+B4 D#4+A4 | E4+G#4:3 | E4+G4:1 D#4+A4 E4+B4 | "
            "E4+C5:2 E4+A4:1 | D#4+B4:3",
            "E3+B3:1 F#3+B3 G#3+B3 | A2+A3 B2+G#3 B2+F#3 | E3+E3:3 | E3+B3:1 F#3+B3 G3+B3 | "
            "A2+A3:2 C3+A3:1 | B2+F#3:3",
        ),
        "E:I@0 E:V43@1 E:I6@2 E:IV@3 E:Cad64@4 E:V7@5 E:I@6=IAC e:i@9 e:V43@10 e:i6@11 e:iv@12 "
        "e:iv6@14 e:V@15=HC",
        metre=(3, 4),
        signature=4,
        lines={3: ("double", 1)},
    ),
)
