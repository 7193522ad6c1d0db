"""More harmony homework, in many keys and textures.

The exercises are model-written and model-labelled, without reading or running the analyser.
An answer is words KEY:FIGURE@ONSET, in quarter notes from the start; `|` joins equal readings.
"""

from typing import NamedTuple


class Exercise(NamedTuple):
    name: str
    staves: tuple
    answer: str
    metre: tuple = (4, 4)
    signature: int = 0
    pickup: float = 0
    lines: dict | None = None


EXERCISES = (
    Exercise(
        "authentic drill",
        (
            "B3+D#4:2 B3+E4",
            "B2+F#3:2 E3+G#3",
        ),
        "E:V@0 E:I@2=PAC",
        signature=4,
    ),
    Exercise(
        "plagal drill",
        (
            "Ab4:2 Ab4 | Ab4:4",
            "C4:2 Db4 | C4:4",
            "Eb3:2 F3 | Eb3:4",
            "Ab2:2 Db3 | Ab2:4",
        ),
        "Ab:I@0 Ab:IV@2 Ab:I@4=PC",
        signature=-4,
    ),
    Exercise(
        "Phrygian drill",
        (
            "E4+G4:2 E4+A4 | D#4+B4:4",
            "E3+B3:2 C3+A3 | B2+F#3:4",
        ),
        "e:i@0 e:iv6@2 e:V@4=HC",
        signature=1,
    ),
    Exercise(
        "deceptive drill",
        (
            "F4+Bb4+D5:2 Eb4+A4+C5 | D4+G4+Bb4:4",
            "Bb2:2 F2 | G2:4",
        ),
        "Bb:I@0 Bb:V7@2 Bb:vi@4=DC",
        signature=-2,
    ),
    Exercise(
        "half cadence drill",
        (
            "C#5:1 B4 G#4:2",
            "A4:1 F#4 E4:2",
            "E4:1 D4 B3:2",
            "A2:1 D3 E3:2",
        ),
        "A:I@0 A:ii6@1 A:V@2=HC",
        signature=3,
    ),
    Exercise(
        "imperfect drill",
        (
            "A4+D5+F5:1 Bb4+D5+G5 A4+C#5+E5 A4+D5+F5",
            "D3:1 G2 A2 D3",
        ),
        "d:i@0 d:iv@1 d:V@2 d:i@3=IAC",
        signature=-1,
    ),
    Exercise(
        "primary triads",
        (
            "F#4+D5:1 D4+D5 D4+D5 E4+C#5 | F#4+D5:4",
            "D3+A3:1 F#3+A3 G3+B3 A3 | D3+A3:4",
        ),
        "D:I@0 D:I6@1 D:IV@2 D:V@3 D:I@4=PAC",
        signature=2,
    ),
    Exercise(
        "minor cadential six-four",
        (
            "Bb4:2 C5:1 | Bb4:2 A4:1 | G4:3",
            "G4:2 A4:1 | G4:2 F#4:1 | D4:3",
            "D4:2 Eb4:1 | D4:2 C4:1 | Bb3:3",
            "G3:2 C3:1 | D3:2 D3:1 | G2:3",
        ),
        "g:i@0 g:iio6@2 g:Cad64@3 g:V7@5 g:i@6=PAC",
        metre=(3, 4),
        signature=-2,
    ),
    Exercise(
        "passing six-four",
        (
            "C4+F4:1 C4+E4 C4+F4 D4+F4 | C4+F4 C4+E4 C4+F4:2",
            "F2+A3:1 G2+G3 A2+F3 Bb2+Bb3 | C3+A3 C3+G3 F2+A3:2",
        ),
        "F:I@0 F:V64@1 F:I6@2 F:IV@3 F:Cad64@4 F:V@5 F:I@6=PAC",
        signature=-1,
    ),
    Exercise(
        "pedal six-four",
        (
            "F#4+B4+D#5:1 G#4+B4+E5 F#4+B4+D#5 | E4+G#4+C#5 C#4+F#4+A#4:2 | D#4+F#4+B4:3",
            "B2:1 B2 B2 | E3 F#3:2 | B2:3",
        ),
        "B:I@0 B:IV64@1 B:I@2 B:ii6@3 B:V@4 B:I@6=PAC",
        metre=(3, 4),
        signature=5,
    ),
    Exercise(
        "passing tonic six-four",
        (
            "G4:2 Ab4 | G4 F4 | F4:4 | Eb4",
            "Eb4:2 Eb4 | Eb4 Eb4 | D4:4 | Eb4",
            "Bb3:2 Ab3 | Bb3 C4 | Bb3:4 | G3",
            "Eb3:2 C3 | Bb2 Ab2 | Bb2:4 | Eb3",
        ),
        "Eb:I@0 Eb:IV6@2 Eb:I64@4 Eb:ii65@6 Eb:V@8 Eb:I@12=PAC",
        metre=(2, 2),
        signature=-3,
    ),
    Exercise(
        "arpeggiated six-four",
        (
            "D4+G4+B4:1 D4+G4+D5 D4+G4+B4 D4+G4+B4 | E4+G4+C5:2 D4+F#4+A4 | B3+D4+G4:4",
            "G3:1 B3 D3 G2 | C3:2 D3 | G2:4",
        ),
        "G:I@0 G:I6@1 G:I64@2 G:I@3 G:IV@4 G:V@6 G:I@8=PAC",
        signature=1,
    ),
    Exercise(
        "dominant seventh inversions",
        (
            "E4+C#5:1 E4+D5 E4+E5 E4+D5 | E4+C#5 E4+B4 E4+A4 D4+B4 | B3+G#4:4 | C#4+A4",
            "A2+A3:1 B2+G#3 C#3+A3 G#2+B3 | A2+A3 D3+G#3 C#3+A3 D3+F#3 | E3:4 | A2+E3",
        ),
        "A:I@0 A:V43@1 A:I6@2 A:V65@3 A:I@4 A:V42@5 A:I6@6 A:ii6@7 A:V@8 A:I@12=PAC",
        signature=3,
    ),
    Exercise(
        "leading-tone triad",
        (
            "D5:1 C#5 | B4 B4 | A#4:2",
            "F#4:1 E4 | F#4 G4 | F#4:2",
            "B3:1 A#3 | B3 E4 | C#4:2",
            "B2:1 C#3 | D3 E3 | F#3:2",
        ),
        "b:i@0 b:viio6@1 b:i6@2 b:iv@3 b:V@4=HC",
        metre=(2, 4),
        signature=2,
    ),
    Exercise(
        "diminished sevenths",
        (
            "Eb4+C5:1 F4+D5 Eb4+Eb5 Ab4+D5 | G4+C5 Ab4+C5 G4+B4:2 | G4+C5:4",
            "C3+G3:1 B2+Ab3 C3+G3 F3+B3 | Eb3+C4 F3+D4 G3+D4:2 | C3+Eb4:4",
        ),
        "c:i@0 c:viio7@1 c:i@2 c:viio43@3 c:i6@4 c:iiø65@5 c:V@6 c:i@8=PAC",
        signature=-3,
    ),
    Exercise(
        "half-diminished leading tone",
        (
            "E4+G4+C5:2 F4+A4+C5 | F4+A4+D5 E4+G4+E5 | F4+A4+D5 F4+G4+B4 | E4+G4+C5:4",
            "C3:2 F3 | B2 C3 | F3 G3 | C3:4",
        ),
        "C:I@0 C:IV@2 C:viiø7@4 C:I@6 C:ii6@8 C:V7@10 C:I@12=PAC",
    ),
    Exercise(
        "supertonic seventh",
        (
            "Db5:1 Db5 Db5 | C5:3 | Db5",
            "F4:1 F4 Gb4 | Gb4:3 | F4",
            "Ab3:1 Bb3 Bb3 | Ab3:3 | Ab3",
            "Db3:1 Bb2 Eb3 | Ab2:3 | Db3",
        ),
        "Db:I@0 Db:vi@1 Db:ii7@2 Db:V7@3 Db:I@6=PAC",
        metre=(3, 4),
        signature=-5,
    ),
    Exercise(
        "falling fifths",
        (
            "G4+B4+D5:1 G4+C5+E5 F#4+A4+C5 F#4+B4+D5 | E4+G4+B4 E4+A4+C5 D4+F#4+A4:2 | D4+G4+B4:4",
            "G3:1 C3 F#3 B2 | E3 A2 D3:2 | G2:4",
        ),
        "G:I@0 G:IV@1 G:viio@2 G:iii@3 G:vi@4 G:ii@5 G:V@6 G:I@8=IAC",
        signature=1,
    ),
    Exercise(
        "falling fifths with sevenths in minor",
        (
            "A4+C5+E5:2 A4+C5+F5 | G4+B4+F5 G4+B4+E5 | F4+A4+E5 F4+A4+D5 | E4+G#4+D5 E4+A4+C5",
            "A2:2 D3 | G2 C3 | F2 B2 | E2 A2",
        ),
        "a:i@0 a:iv7@2 a:VII7@4 a:IIIM7@6 a:VIM7@8 a:iiø7@10 a:V7@12 a:i@14=IAC",
    ),
    Exercise(
        "falling thirds",
        (
            "D4+F#4:2 C#4+E4 | B3+D4 A3+C#4 | G3+B3 F#3+A3 | B3+E4 A3+C#4 | A3+D4:4",
            "D3+A3:2 A2+A3 | B2+F#3 F#2+F#3 | G2+D3 D2+D3 | G2+E3 A2+E3 | D3+F#3:4",
        ),
        "D:I@0 D:V@2 D:vi@4 D:iii@6 D:IV@8 D:I@10 D:ii6@12 D:V@14 D:I@16=PAC",
        signature=2,
    ),
    Exercise(
        "parallel sixths",
        (
            "C5:1 C5 C5:2 | Bb4:1 A4 G4 F4 | G4:2 E4 | F4:4",
            "A4:1 G4 A4:2 | F4:1 E4 D4 C4 | D4:2 C4 | A3:4",
            "F3:1 E3 F3:2 | D4:1 C4 Bb3 A3 | Bb3:2 C3 | F3:4",
        ),
        "F:I@0 F:V6@1 F:I@2 F:IV6@4 F:iii6@5 F:ii6@6 F:I6@7 F:ii6@8 F:V@10 F:I@12=PAC",
        signature=-1,
    ),
    Exercise(
        "rising five-six",
        (
            "G4:2 A4 | A4 B4 | B4 C5 | C5 B4 | C5:4",
            "E4:2 E4 | F4 F4 | G4 G4 | A4 G4 | E4:4",
            "C3:2 C3 | D3 D3 | E3 E3 | F3 G3 | C3:4",
        ),
        "C:I@0 C:vi6@2 C:ii@4 C:viio6@6 C:iii@8 C:I6@10 C:IV@12 C:V@14 C:I@16=PAC",
        metre=(2, 2),
    ),
    Exercise(
        "three voices in minor",
        (
            "C#5:3/2 C#5 | A4 G#4 | E#4:3 | F#4",
            "A4:3/2 G#4 | F#4 D4 | C#4:3 | A3",
            "F#3:3/2 E#3 | F#3 B2 | C#3:3 | F#3",
        ),
        "f#:i@0 f#:V6@3/2 f#:i@3 f#:iio6@9/2 f#:V@6 f#:i@9=PAC",
        metre=(6, 8),
        signature=3,
    ),
    Exercise(
        "mediant under a falling scale",
        (
            "E5:1 D#5 C#5 B4 | A4 A4 G#4:2",
            "G#4:1 G#4 E4 E4 | C#4 D#4 E4:2",
            "B3:1 B3 A3 G#3 | F#3 F#3 E3:2",
            "E3:1 G#3 A3 E3 | A2 B2 E3:2",
        ),
        "E:I@0 E:iii@1 E:IV@2 E:I@3 E:ii6@4 E:V7@5 E:I@6=IAC",
        signature=4,
    ),
    Exercise(
        "lament bass",
        (
            "F4+D5:3 | E4+E5 | G4+D5 | A4+C#5",
            "D3+A3:3 | C3+A3 | Bb2+D4 | A2+E4",
        ),
        "d:i@0 d:v6@3 d:iv6@6 d:V@9=HC",
        metre=(3, 4),
        signature=-1,
    ),
    Exercise(
        "dominant of the dominant",
        (
            "D5:1 Bb4 Bb4 Bb4 | A4 A4 Bb4:2",
            "F4:1 F4 G4 G4 | F4 Eb4 D4:2",
            "Bb3:1 Bb3 Bb3 C4 | C4 C4 Bb3:2",
            "Bb2:1 D3 Eb3 E3 | F3 F3 Bb2:2",
        ),
        "Bb:I@0 Bb:I6@1 Bb:IV@2 Bb:V65/V@3 Bb:V@4 Bb:V7@5 Bb:I@6=PAC",
        signature=-2,
    ),
    Exercise(
        "dominant of the subdominant",
        (
            "E4+A4+C#5:2 E4+A4+C#5:1 | D4+A4+D5:3 | E4+A4+C#5:2 D4+G#4+B4:1 | C#4+E4+A4:3",
            "A2:2 G2:1 | F#2:3 | E2:2 E2:1 | A2:3",
        ),
        "A:I@0 A:V42/IV@2 A:IV6@3 A:Cad64@6 A:V7@8 A:I@9=PAC",
        metre=(3, 4),
        signature=3,
    ),
    Exercise(
        "chromatic rising bass",
        (
            "Eb4+G4+Bb4:1 C4+G4+Bb4 C4+F4+Ab4 Bb3+F4+Ab4 | Bb3+Eb4+G4 Db4+Eb4+Bb4 C4+Eb4+Ab4 "
            "C4+Eb4+Gb4 | Bb3+Eb4+G4:2 Ab3+D4+F4 | G3+Bb3+Eb4:4",
            "Eb3:1 E3 F3 D3 | Eb3 G3 Ab3 A3 | Bb3:2 Bb2 | Eb3:4",
        ),
        "Eb:I@0 Eb:V65/ii@1 Eb:ii@2 Eb:V65@3 Eb:I@4 Eb:V65/IV@5 Eb:IV@6 Eb:viio7/V@7 "
        "Eb:Cad64@8 Eb:V7@10 Eb:I@12=PAC",
        signature=-3,
    ),
    Exercise(
        "dominant of the submediant",
        (
            "D4+G4:1 D#4+A4 E4+G4 E4+G4 | D4+F#4:2 D4+G4",
            "G3+B3:1 F#3+B3 E3+B3 C3+A3 | D3+A3:2 G2+B3",
        ),
        "G:I@0 G:V43/vi@1 G:vi@2 G:ii65@3 G:V@4 G:I@6=PAC",
        signature=1,
    ),
    Exercise(
        "chain of dominants",
        (
            "F4+A4+C5:2 G4+A4+C#5 | F#4+A4+C5 F4+G4+B4 | E4+G4+Bb4:4 | C4+F4+A4",
            "F3:2 A2 | D3 G2 | C3:4 | F2",
        ),
        "F:I@0 F:V7/vi@2 F:V7/ii@4 F:V7/V@6 F:V7@8 F:I@12=IAC",
        signature=-1,
    ),
    Exercise(
        "applied diminished seventh in minor",
        (
            "G4:1 E4 E4 E4 | D#4:4",
            "E4:1 D4 C4 C#4 | B3:4",
            "B3:1 B3 A3 G3 | F#3:4",
            "E3:1 G#2 A2 A#2 | B2:4",
        ),
        "e:i@0 e:V65/iv@1 e:iv@2 e:viio7/V@3 e:V@4=HC",
        signature=1,
    ),
    Exercise(
        "tonicised mediant",
        (
            "D4+Bb4:1 Eb4+C5 D4+D5 Eb4+C5 | D4+A4:2 Bb3+G4",
            "G3+Bb3:1 F3+A3 Bb2+Bb3 C3+G3 | D3+F#3:2 G2+G3",
        ),
        "g:i@0 g:V7/III|g:VII7@1 g:III@2 g:iv@3 g:V@4 g:i@6=PAC",
        signature=-2,
    ),
    Exercise(
        "borrowed subdominant",
        (
            "F#4+A4+D5:2 G4+B4+D5 | G4+Bb4+D5 F#4+A4+D5 | E4+Bb4+D5 E4+A4+C#5 | F#4+A4+D5:4",
            "D3:2 G2 | G2 D3 | G2 A2 | D3:4",
        ),
        "D:I@0 D:IV@2 D:iv@4 D:I@6 D:iiø65@8 D:V@10 D:I@12=PAC",
        signature=2,
    ),
    Exercise(
        "flat submediant",
        (
            "G#4:2 G4 A4 | G#4:4 F#4:2 | E4:6",
            "E4:2 E4 E4 | E4:4 D#4:2 | B3:6",
            "B3:2 C4 C4 | B3:4 A3:2 | G#3:6",
            "E3:2 C3 A2 | B2:4 B2:2 | E3:6",
        ),
        "E:I@0 E:bVI@2 E:iv@4 E:Cad64@6 E:V7@10 E:I@12=PAC",
        metre=(3, 2),
        signature=4,
    ),
    Exercise(
        "Picardy third",
        (
            "F4+Ab4:1 F4+Ab4 F4+G4 E4+G4 | C4+F4:4",
            "F3+C4:1 Db3+Db4 Bb2+Db4 C3+C4 | F2+A3:4",
        ),
        "f:i@0 f:VI@1 f:iiø65@2 f:V@3 f:I@4=PAC",
        signature=-4,
    ),
    Exercise(
        "Neapolitan",
        (
            "C#5:1 C#5 D5 | B#4:3 | C#5",
            "E4:1 G#4 F#4 | D#4:3 | E4",
            "G#3:1 G#3 A3 | G#3:3 | G#3",
            "C#3:1 E3 F#3 | G#3:3 | C#3",
        ),
        "c#:i@0 c#:i6@1 c#:N6@2 c#:V@3 c#:i@6=PAC",
        metre=(3, 4),
        signature=4,
    ),
    Exercise(
        "Neapolitan and diminished seventh",
        (
            "E4+A4+C5:2 F4+Bb4+D5:1 F#4+A4+C5 | E4+A4+C5:2 D4+G#4+B4 | C4+E4+A4:4",
            "A2:2 D3:1 D#3 | E3:2 E3 | A2:4",
        ),
        "a:i@0 a:N6@2 a:viio7/V@3 a:Cad64@4 a:V7@6 a:i@8=PAC",
    ),
    Exercise(
        "Italian sixth",
        (
            "Eb4+C5:1 F4+C5 F#4+C5 | G4+B4:3",
            "C3+G3:1 Ab2+C4 Ab2+C4 | G2+D4:3",
        ),
        "c:i@0 c:iv6@1 c:It6@2 c:V@3=HC",
        metre=(3, 4),
        signature=-3,
    ),
    Exercise(
        "French sixth",
        (
            "D5:2 C#5 | C#5 B4",
            "F#4:2 E#4 | F#4 D4",
            "B3:2 B3 | A#3 B3",
            "B2:2 G2 | F#2 B2",
        ),
        "b:i@0 b:Fr43@2 b:V@4 b:i@6=PAC",
        signature=2,
    ),
    Exercise(
        "German sixth",
        (
            "F4+Bb4+Db5:3/2 E4+Bb4+Db5 | F4+Bb4+Db5 Eb4+A4+C5 | Db4+F4+Bb4:3",
            "Bb2:3/2 Gb2 | F2 F2 | Bb2:3",
        ),
        "bb:i@0 bb:Ger65@3/2 bb:Cad64@3 bb:V7@9/2 bb:i@6=PAC",
        metre=(6, 8),
        signature=-5,
    ),
    Exercise(
        "German sixth in major",
        (
            "G4+B4:1 G4+C5 G4+Bb4:2 | G4+B4 F#4+A4 | D4+G4:4",
            "G3+D4:1 E3+C4 Eb3+C#4:2 | D3+D4 D3+C4 | G2+B3:4",
        ),
        "G:I@0 G:IV6@1 G:Ger65@2 G:Cad64@4 G:V7@6 G:I@8=PAC",
        signature=1,
    ),
    Exercise(
        "common-tone seventh on the tonic",
        (
            "E4+G4+C5:1 D#4+F#4+A4 E4+G4+C5:2 | D4+A4+C5 D4+G4+B4 | E4+G4+C5:4",
            "C3:1 C3 C3:2 | F3 G3 | C3:4",
        ),
        "C:I@0 C:#iio42@1 C:I@2 C:ii65@4 C:V@6 C:I@8=PAC",
    ),
    Exercise(
        "common-tone seventh on the dominant",
        (
            "A4:2 G4 | F#4 G4 | F4:4",
            "F4:2 E4 | D#4 E4 | C4:4",
            "C4:2 Bb3 | A3 Bb3 | A3:4",
            "F3:2 C3 | C3 C3 | F3:4",
        ),
        "F:I@0 F:V7@2 F:#vio42@4 F:V7@6 F:I@8=PAC",
        signature=-1,
    ),
    Exercise(
        "to the dominant",
        (
            "Eb4+G4:1 F4+Bb4 G4+Bb4 Eb4+Ab4 | D4+F4 Eb4+G4 Eb4+G4 Eb4+F4 | D4+F4 G4+C5 F4+Bb4 "
            "F4+A4 | F4+Bb4:4",
            "Eb3+Bb3:1 D3+Bb3 Eb3+Bb3 Ab2+C4 | Bb2+Bb3 Eb3+Bb3 C3+C4 A2+C4 | Bb2+Bb3 Eb3+C4 "
            "F3+D4 F3+C4 | Bb2+D4:4",
        ),
        "Eb:I@0 Eb:V6@1 Eb:I@2 Eb:IV@3 Eb:V@4 Eb:I@5 Eb:vi|Bb:ii@6 Bb:V65@7 Bb:I@8 Bb:ii6@9 "
        "Bb:Cad64@10 Bb:V@11 Bb:I@12=PAC",
        signature=-3,
    ),
    Exercise(
        "to the relative major",
        (
            "D5:1 C#5 D5 | D5 D5 E5 | E5 D5 E5 | D5:2 C#5:1 | D5:3",
            "F#4:1 F#4 F#4 | F#4 F#4 G4 | G4 F#4 G4 | F#4:2 E4:1 | D4:3",
            "B3:1 A#3 B3 | B3 B3 B3 | A3 A3 B3 | A3:2 G3:1 | F#3:3",
            "B2:1 F#3 B2 | B2 B2 E3 | C#3 D3 G2 | A2:2 A2:1 | D3:3",
        ),
        "b:i@0 b:V@1 b:i@2 b:iv|D:ii@5 D:V65@6 D:I@7 D:ii6@8 D:Cad64@9 D:V7@11 D:I@12=PAC",
        metre=(3, 4),
        signature=2,
    ),
    Exercise(
        "to the relative minor",
        (
            "E4+G4+C5:1 | F4+A4+C5 F4+Bb4+D5 E4+Bb4+C5 F4+A4+C5 | D4+G4+Bb4 E4+A4+C#5 D4+A4+D5 "
            "G4+Bb4+E5 | F4+A4+D5:2 E4+A4+C#5 | F4+A4+D5:3",
            "C3:1 | F3 Bb2 C3 F3 | G3 G3 F3 G3 | A3:2 A2 | D3:3",
        ),
        "F:V@0 F:I@1 F:IV@2 F:V7@3 F:I@4 F:ii|d:iv@5 d:V42@6 d:i6@7 d:iio6@8 d:Cad64@9 "
        "d:V@11 d:i@13=PAC",
        signature=-1,
        pickup=1,
    ),
    Exercise(
        "four-three suspension",
        (
            "G4:2 G4 | ~G4 F#4 | G4:4",
            "D4:2 E4 | D4:4 | D4",
            "B3:2 C4 | A3:4 | B3",
            "G2:2 C3 | D3:4 | G2",
        ),
        "G:I@0 G:IV@2 G:V@4 G:I@8=PAC",
        signature=1,
    ),
    Exercise(
        "seven-six and bass suspensions",
        (
            "D5:2 Bb4 | ~Bb4:1 A4 Bb4:2 | C5 D5 | C5:4 | Bb4",
            "F4:2 F4 | Eb4 D4 | F4 F4 | A4:4 | D4",
            "Bb3:2 D3 | C3 Bb2 | ~Bb2:1 A2 Bb2:2 | F3:4 | Bb2",
        ),
        "Bb:I@0 Bb:I6@2 Bb:viio6@4 Bb:I@6 Bb:V6@8 Bb:I@10 Bb:V@12 Bb:I@16=PAC",
        metre=(2, 2),
        signature=-2,
    ),
    Exercise(
        "passing and neighbour notes",
        (
            "F#4:1/2 G4 A4:1 B4:1/2 C#5 D5:1 | E5:1/2 F#5 E5:1 C#5:2 | D5:4",
            "D4:1 D4 D4 F#4 | G4:2 E4 | F#4:4",
            "A3:1 A3 G3 A3 | B3:2 A3 | A3:4",
            "D3:1 F#3 G3 D3 | G3:2 A3 | D3:4",
        ),
        "D:I@0 D:I6@1 D:IV@2 D:I@3 D:ii6@4 D:V@6 D:I@8=PAC",
        signature=2,
    ),
    Exercise(
        "Alberti bass",
        (
            "C5:2 E5:1 G5 | F5:3/2 E5:1/2 D5:2 | E5:1 D5:1/2 C5 G5:2 | A5:1 G5:1/2 F5 C5:2 | E5 "
            "D5 | C5:4",
            "C3:1/2 G3 E3 G3 C3 G3 E3 G3 | B2 G3 D3 G3 B2 G3 F3 G3 | C3 G3 E3 G3 C3 G3 E3 G3 | "
            "F3 C4 A3 C4 F3 C4 A3 C4 | G3 E4 C4 E4 G3 F4 B3 F4 | C3+E3+G3:4",
        ),
        "C:I@0 C:V65@4 C:I@8 C:IV@12 C:Cad64@16 C:V7@18 C:I@20=PAC",
    ),
    Exercise(
        "waltz",
        (
            "C5:2 Eb5:1 | Ab5:2 Eb5:1 | F5:2 Db5:1 | Bb4 C5 Db5 | Eb5:2 G4:1 | Ab4:3",
            "Ab2:1 Eb3+Ab3+C4 Eb3+Ab3+C4 | Ab2 Eb3+Ab3+C4 Eb3+Ab3+C4 | Db3 F3+Ab3+Db4 "
            "F3+Ab3+Db4 | Db3 F3+Bb3 F3+Bb3 | Eb2 G3+Bb3+Db4 G3+Bb3+Db4 | Ab2+Eb3+C4:3",
        ),
        "Ab:I@0 Ab:IV@6 Ab:ii6@9 Ab:V7@12 Ab:I@15=PAC",
        metre=(3, 4),
        signature=-4,
    ),
    Exercise(
        "arpeggios in six-eight",
        (
            "B4:3/2 E5:1 D#5:1/2 | E5:3/2 C5 | B4:1 A4:1/2 F#4:3/2 | G4 E4 | A4 F#4 | E4:3",
            "E2:1/2 B2 E3 G3 E3 B2 | A2 C3 E3 A3 E3 C3 | B2 D#3 F#3 A3 F#3 D#3 | C3 E3 G3 C4 G3 "
            "E3 | A2 C3 F#3 B2 D#3 F#3 | E2+B2+G3:3",
        ),
        "e:i@0 e:iv@3 e:V7@6 e:VI@9 e:iio6@12 e:V@27/2 e:i@15=PAC",
        metre=(6, 8),
        signature=1,
    ),
    Exercise(
        "march with root and fifth",
        (
            "F4:1/2 | Bb4:1 D5 | F5:1/2 Eb5 D5:1 | Eb5 G5 | F5:1/2 Eb5 C5 A4 | Bb4:3/2",
            "r:1/2 | Bb2 F3+Bb3+D4 F2 F3+Bb3+D4 | Bb2 F3+Bb3+D4 F2 F3+Bb3+D4 | Eb3 G3+Bb3+Eb4 "
            "Bb2 G3+Bb3+Eb4 | F2 F3+A3+Eb4 C3 F3+A3+Eb4 | Bb2+F3+D4:3/2",
        ),
        "Bb:I@0 Bb:IV@9/2 Bb:V7@13/2 Bb:I@17/2=PAC",
        metre=(2, 4),
        signature=-2,
        pickup=0.5,
    ),
    Exercise(
        "Alberti bass in minor",
        (
            "D5:1 F5:1/2 E5 | E5:1 G5 | F5:1/2 E5 D5:1 | Bb4 E5 | C#5:2",
            "D3:1/4 A3 F3 A3 D3 A3 F3 A3 | C#3 A3 E3 A3 C#3 A3 G3 A3 | D3 A3 F3 A3 D3 A3 F3 A3 "
            "| G3 E4 Bb3 E4 G3 E4 Bb3 E4 | A2+E3+A3:2",
        ),
        "d:i@0 d:V65@2 d:i@4 d:iio6@6 d:V@8=HC",
        metre=(2, 4),
        signature=-1,
    ),
    Exercise(
        "period over broken chords",
        (
            "C#5:2 E5:1 C#5 | D5:2 F#5:1 D5 | C#5 B4 A4 C#5 | B4:4 | C#5:2 E5:1 C#5 | D5:2 B4 | "
            "B4:1 D5 B4 G#4 | A4:4",
            "A2:1 C#3 E3 A3 | D3 F#3 A3 F#3 | A2 C#3 E3 A3 | E3 G#3 B3 G#3 | A2 C#3 E3 A3 | D3 "
            "F#3 B3 F#3 | E3 G#3 D4 G#3 | A2+E3+C#4:4",
        ),
        "A:I@0 A:IV@4 A:I@8 A:V@12 A:I@16 A:ii6@20 A:V7@24 A:I@28=PAC",
        signature=3,
    ),
    Exercise(
        "worksheet: authentic cadences",
        (
            "E4+C5:1 D4+A4 D4+G4:2 | Eb4+C5:1 C4+A4 D4+Bb4:2 | C#4+E4:1 B3+D#4 B3+E4:2",
            "C3+G3:1 D3+F#3 G2+B3:2 | Eb3+G3:1 F3 Bb2+F3:2 | A2+A3:1 B2+F#3 E3+G#3:2",
        ),
        "G:IV@0 G:V@1 G:I@2=PAC Bb:ii6@4 Bb:V@5 Bb:I@6=PAC E:IV@8 E:V@9 E:I@10=PAC",
        signature=1,
        lines={1: ("double", -2), 2: ("double", 4)},
    ),
    Exercise(
        "worksheet: name the cadence",
        (
            "F#4+A4+D5:2 G4+B4+D5 | F#4+A4+D5:4 | G4+C5+Eb5:2 F4+B4+D5 | Eb4+Ab4+C5:4 | "
            "F4+A4+C5:2 D4+G4+Bb4 | C4+E4+G4:4",
            "D3:2 G2 | D3:4 | C3:2 G2 | Ab2:4 | F3:2 Bb2 | C3:4",
        ),
        "D:I@0 D:IV@2 D:I@4=PC c:i@8 c:V7@10 c:VI@12=DC F:I@16 F:ii6@18 F:V@20=HC",
        signature=2,
        lines={2: ("double", -3), 4: ("double", -1)},
    ),
    Exercise(
        "worksheet: resolve the seventh",
        (
            "G#4:2 A4 | Ab4 G4 | C#5 B4 | E4 F4",
            "D4:2 C#4 | F4 Eb4 | F#4 F#4 | C4 C4",
            "B3:2 A3 | Bb3 Bb3 | A#3 B3 | Bb3 Ab3",
            "E3:2 A2 | D3 Eb3 | E3 D3 | G3 F3",
        ),
        "A:V7@0 A:I@2 Eb:V65@4 Eb:I@6 b:V42@8 b:i6@10 f:V43@12 f:i@14",
        signature=3,
        lines={1: ("double", -3), 2: ("double", 2), 3: ("double", -4)},
    ),
    Exercise(
        "worksheet: augmented sixths",
        (
            "E4+A4:1 D#4+A4:2 | E4+B4:3 | D4+G4:1 C#4+A4:2 | D4+A4:3 | F#4+A4:1 F#4+A4:2 | "
            "F#4+A4:1 E#4+G#4:2",
            "A3+C4:1 F3+A3:2 | E3+G#3:3 | G3+Bb3:1 Eb3+G3:2 | D3+F#3:3 | F#3+C#4:1 D3+B#3:2 | "
            "C#3+C#4:1 C#3+C#4:2",
        ),
        "a:i@0 a:It6@1 a:V@3=HC g:i@6 g:Fr43@7 g:V@9=HC f#:i@12 f#:Ger65@13 f#:Cad64@15 f#:V@16=HC",
        metre=(3, 4),
        lines={2: ("section", -2), 4: ("section", 3)},
    ),
    Exercise(
        "worksheet: six-fours",
        (
            "Eb4+Ab4+C5:1 F4+Ab4+Db5 Eb4+Ab4+C5:2 | G4+B4+E5:1 F#4+B4+D#5 E4+B4+E5:2 | G4+C5+E5 "
            "F4+A4+D5 | E4+G4+C5:1 D4+G4+B4 E4+G4+C5:2",
            "Ab2:1 Ab2 Ab2:2 | E3:1 F#3 G3:2 | C3 F3 | G3:1 G3 C3:2",
        ),
        "Ab:I@0 Ab:IV64@1 Ab:I@2 e:i@4 e:V64@5 e:i6@6 C:I@8 C:ii6@10 C:Cad64@12 C:V@13 C:I@14=PAC",
        signature=-4,
        lines={1: ("final", 1), 2: ("final", 0)},
    ),
    Exercise(
        "worksheet: relative keys",
        (
            "C5:1 C5 B4 C5 | C5 D5 B4 A4 | F4 F4 E4 F4",
            "E4:1 F4 D4 E4 | E4 F4 E4 C4 | C4 D4 C4 C4",
            "G3:1 A3 G3 G3 | A3 A3 G#3 A3 | A3 Bb3 G3 A3",
            "C3:1 F3 G3 C3 | A2 D3 E3 A2 | F3 Bb2 C3 F3",
        ),
        "C:I@0 C:IV@1 C:V@2 C:I@3=PAC a:i@4 a:iv@5 a:V@6 a:i@7=PAC F:I@8 F:IV@9 F:V@10 F:I@11=PAC",
        lines={1: ("double", 0), 2: ("double", -1)},
    ),
    Exercise(
        "worksheet: Neapolitans",
        (
            "F4+A4+D5:1 G4+Bb4+Eb5 E4+A4+C#5:2 | F4+A4+D5:4 | D4+F#4+B4:1 E4+G4+C5 D4+F#4+B4 "
            "C#4+F#4+A#4 | D4+F#4+B4:4",
            "D3:1 G2 A2:2 | D3:4 | B2:1 E3 F#3 F#3 | B2:4",
        ),
        "d:i@0 d:N6@1 d:V@2 d:i@4=PAC b:i@8 b:N6@9 b:Cad64@10 b:V@11 b:i@12=PAC",
        signature=-1,
        lines={2: ("section", 2)},
    ),
    Exercise(
        "worksheet: applied chords",
        (
            "D4+F#4:1 D4+E4 C#4+E4:2 | D4+Bb4:1 D4+Ab4 C4+G4:2 | C4+A4 Bb3+Bb4 | C#4+F#4:1 "
            "E4+F#4 D#4+F#4:2 | C#4+E#4 C#4+F#4",
            "D3+A3:1 G#2+B3 A2+A3:2 | Bb2+F3:1 B2+F3 C3+Eb3:2 | F2+Eb3 Bb2+D3 | F#3+A#3:1 "
            "F#3+A#3 B2+B3:2 | C#3+G#3 F#3+A#3",
        ),
        "D:I@0 D:V65/V@1 D:V@2=HC Bb:I@4 Bb:viio7/ii@5 Bb:ii@6 Bb:V7@8 Bb:I@10=PAC F#:I@12 "
        "F#:V7/IV@13 F#:IV@14 F#:V@16 F#:I@18=PAC",
        signature=2,
        lines={1: ("final", -2), 3: ("final", 6)},
    ),
    Exercise(
        "deceptive, then authentic",
        (
            "B4:1 A#4 B4 | C#5 B4 A#4 | B4:3",
            "D#4:1 E4 D#4 | G#4 F#4 E4 | D#4:3",
            "B3:1 C#4 B3 | E4 D#4 C#4 | B3:3",
            "B2:1 F#3 G#3 | E3 F#3 F#3 | B2:3",
        ),
        "B:I@0 B:V7@1 B:vi@2 B:ii6@3 B:Cad64@4 B:V7@5 B:I@6=PAC",
        metre=(3, 4),
        signature=5,
    ),
)
