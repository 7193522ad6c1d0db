import pytest

from chordwise import ChordwiseError
from support.documents import bar_lengths, notes, read


def abc(body, header="M:4/4\nL:1/4\nK:C"):
    return read(f"X:1\n{header}\n{body}\n")


def pitches(score):
    return " ".join(note.split()[1] for note in notes(score))


def lengths(score):
    return " ".join(note.split()[2] for note in notes(score))


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("^F f =F F|F __B, ^^c'", "F#4 F#5 F4 F4 F4 Bbb3 C##6"),
        ("%%propagate-accidentals octave\n^F f F", "F#4 F5 F#4"),
        ("[I:propagate-accidentals not]^F F", "F#4 F4"),
        ("{^F}G F", "G4 F#4"),
        ("[_B^f]-|[Bf]-|[Bf] B", "Bb4 F#5 Bb4 F#5 Bb4 F#5 B4"),
        ("[K:Bb Mixolydian] A [K:F#m] G [K:Edor] C [K:Hp] F [K:none] F", "Ab4 G#4 C#4 F#4 F4"),
        ("[K:D =c] c f [K:D exp _b_e] f b e [K:^g] g b", "C5 F#5 F5 Bb5 Eb5 G#5 Bb5"),
        ("[K:G bass] F [K:alto] F [K:treble-8] F [K:clef=treble_8] F", "F#4 F#4 F#3 F#4"),
        ("[K:D transpose=-2] F [K:C sound=cA] c [K:transpose=0 octave=1] C", "E4 A4 C5"),
        ("!8va(! C !8va)! C", "C5 C4"),
        ("[K:clef=perc] C [K:treble] D", "D4"),
        ("C !D.C. al fine!D +da capo+E ! F G ! A", "C4 D4 E4 F4 G4 A4"),
        ("+CE+ +f+ +trill+G", "C4 E4 G4"),
        ('!trill!C ~D .E TF "^a % b"G % A', "C4 D4 E4 F4 G4"),
        ("C\nw: a b c\nN:fed\n%%begintext\nbad\n\n%%endtext\nD", "C4 D4"),
        ("A|\nA::B|\nB:|", "A4 A4 B4 B4"),
    ],
)
def test_pitches(body, expected):
    score = abc(body)
    assert (pitches(score), score.warnings) == (expected, ())


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("C2 C/ C// C3/2 C/4 C3/", "2 1/2 1/4 3/2 1/4 3/2"),
        ("C>D C<D C>>D C>{e}D", "3/2 1/2 1/2 3/2 7/4 1/4 3/2 1/2"),
        ("[CE]>[CE] [C2E2]/ [C/E]", "3/2 3/2 1/2 1/2 1 1 1/2 1/2"),
        ("(3CzD E (3:2:2C2D (2CD", "2/3 2/3 1 4/3 2/3 3/2 3/2"),
        ("(3:2:5 CD(3E/F/G/ A", "2/3 2/3 2/9 2/9 2/9 1"),
        ("C{(3gab}D E F", "1 1 1 1"),
        ("[M:6/8](5CDEFG", "3/5 3/5 3/5 3/5 3/5"),
        ("C [L:1/8] C\nL:1/2\nC", "1 1/2 2"),
    ],
)
def test_lengths(body, expected):
    score = abc(body)
    assert (lengths(score), score.warnings) == (expected, ())


@pytest.mark.parametrize(("metre", "length"), [("2/4", "1/4"), ("C|", "1/2"), ("none", "1/2")])
def test_the_metre_gives_the_usual_length(metre, length):
    assert lengths(abc("C", f"M:{metre}\nK:C")) == length


def test_a_change_of_metre_leaves_the_length_of_the_header():
    assert lengths(abc("[M:2/4]C", "M:4/4\nK:C")) == "1/2"


def test_ties_hold_only_their_own_notes():
    assert notes(abc("[C-E]2 [CE]2-|E F- G"), "tied")[2:] == [
        "2 C4 2 1",
        "2 E4 2 0",
        "4 E4 1 1",
        "5 F4 1 0",
        "6 G4 1 0",
    ]


def test_bars_and_their_lines():
    score = abc("C|:D4|1 E3:|[2 F3||\n|G|[M:3/4][K:G]F3|]")
    assert bar_lengths(score) == ["1", "4", "3", "3", "1", "3"]
    assert [bar.number for bar in score.bars] == ["0", "1", "2", "3", "3", "4"]
    assert [bar.line for bar in score.bars] == ["", "", "", "double", "", "final"]
    assert (score.bars[5].beats, score.bars[5].key_signature) == (3, 1)


def test_voices_alternate_overlay_and_rest():
    score = abc("[V:S] e4 & c4|Z2|\n[V:B] C4|D4|E4|\n[V:S] g4|]\n[V:B] F4|]")
    assert notes(score, "staff", "voice") == [
        "0 C4 4 1 0",
        "0 C5 4 0 1",
        "0 E5 4 0 0",
        "4 D4 4 1 0",
        "8 E4 4 1 0",
        "12 F4 4 1 0",
        "12 G5 4 0 0",
    ]


def test_the_header_orders_and_sets_the_voices():
    header = "L:1/1\n%%score (S A) B\nV:B clef=bass octave=-1\nV:S\nV:A\nK:G"
    score = abc("V:B\nF|\nV:A\nD|\nV:S\nB|", header)
    assert notes(score, "staff", "voice") == ["0 F#3 4 1 0", "0 D4 4 0 1", "0 B4 4 0 0"]


@pytest.mark.parametrize(
    ("body", "onset"),
    [("P:A\nC4|\nP:B\nV:1\nD4|\nV:2\nF4|", 4), ("V:1\nP:A\nC4|\nP:B\nD4|\nV:2\nF4|", 0)],
)
def test_a_voice_may_enter_with_a_part(body, onset):
    assert f"{onset} F4 4" in notes(abc(body))


def test_tunes_are_pieces_that_share_only_the_header_of_the_file():
    score = read("%abc\nL:1/1\n\nX:1\nT:One\nM:2/2\nK:D\n^G-\n\nA dance.\nX:2\nT:Two\nK:\nG|F|]")
    assert (score.title, notes(score, "tied")) == ("One", ["0 G#4 4 0", "4 G4 4 0", "8 F4 4 0"])
    assert [(bar.number, bar.line, bar.key_signature, bar.beats) for bar in score.bars] == [
        ("1", "section", 2, 2),
        ("1", "", 0, 4),
        ("2", "final", 0, 4),
    ]


@pytest.mark.parametrize(("typed", "read_as"), [("Es7", "Bb Eb7"), ("Esus4", "B Esus4")])
def test_in_a_flat_key_es_is_german_but_esus_is_not(typed, read_as):
    assert [it.text for it in abc(f'"B"B2 "{typed}"E2|', "K:Bb").symbols] == read_as.split()


def test_one_german_symbol_makes_them_all_german():
    assert [it.text for it in abc('"B"C4|"Es"C4|"G/H"C4|').symbols] == ["Bb", "Eb", "G/B"]
    assert [it.text for it in abc('"B"C4|"Es"C4|"G/B"C4|').symbols] == ["B", "G/B"]


@pytest.mark.parametrize(
    ("typed", "read_as", "names"),
    [
        ("Do Lam Fa Sol7", "C Am F G7", "solfege"),
        ("Do Em A7 Solo", "Do Em A7", ""),
        ("G Solo Sim. Solo", "G", ""),
        ("Am /G /F# F", "Am Am/G Am/F# F", ""),
    ],
)
def test_solfege_and_basses_alone(typed, read_as, names):
    score = abc("".join(f'"{it}"C4|' for it in typed.split()))
    assert ([it.text for it in score.symbols], score.note_names) == (read_as.split(), names)


def test_german_symbols_set_the_note_names():
    assert [abc(it).note_names for it in ('"H7"B4|', '"B7"B4|')] == ["german", ""]


def test_a_symbol_over_several_bars_of_rest_stands_at_the_first():
    score = abc('"C"C4|"G7"Z3|"C"C4|')
    assert [score.quarters(it.onset) for it in score.symbols] == [0, 4, 16]


def test_a_line_of_symbols_gives_a_warning():
    [warning] = abc('G4|c4|\ns:"G"|"Am"|').warnings
    assert "s: line" in warning


def test_chord_symbols():
    score = abc('"Am7"C>"D/f+"D "^E"E "Fine""e"z|"G(Em)"[GB]2 "N.C."x2|[K:transpose=-2]"C"C4|')
    assert [(str(score.quarters(it.onset)), it.text) for it in score.symbols] == [
        ("0", "Am7"),
        ("3/2", "D/F#"),
        ("4", "G"),
        ("6", "N.C."),
        ("8", "Bb"),
    ]


@pytest.mark.parametrize(
    ("body", "warning"),
    [
        ("C4|D2 ¿ D2|", "'¿' was not understood, and was left out (bar 2)"),
        ('C4|"G D4|', "'\"G D4|' was not understood"),
        ("C4|[DF|G4|", "is not closed (bar 2)"),
        ("C4|\n\nD4|", "belongs to no tune"),
        ("V:1\nC4|D4|\nV:2\nC4|D3|", "the voices differ in the length of a bar (bar 2)"),
        ("[K:G lidian] C", "'lidian' in a K: field"),
        ("[V:1 instrument=_B] C", "the transposition instrument=_B"),
        ("C/0", "the length /0"),
    ],
)
def test_what_may_change_the_notes_is_told(body, warning):
    (told,) = abc(body).warnings
    assert warning in told


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("X:1\nT:No key\nCDEF|", "no music was found in the ABC: .* before a K: field"),
        ("X:1\nK:C\nZ99999|", "more than 50,000 bars"),
        ("X:1\nK:C\n" + "(3" * 20 + "C", "tuplets within one another"),
        ("X:1\nK:C\n" + "C" * 500_000, "bytes of ABC"),
    ],
    ids=["no key", "bars", "tuplets", "bytes"],
)
def test_refusals(text, cause):
    with pytest.raises(ChordwiseError, match=cause):
        read(text)
