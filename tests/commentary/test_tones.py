import pytest

from support.analyses import comments
from support.scores import make_score, with_staves, without_ties

C, G = "C3+G3+E4", "G2+G3+D4"


def named(score, readings):
    labels = comments(score, readings)
    return [f"{tone.name} {tone.kind}" for label in labels for tone in label.non_chord_tones]


@pytest.mark.parametrize(
    ("melody", "tones"),
    [
        ("C5 D5 E5:2 | D5:4", ["D passing"]),
        ("E5:1 G5 A5 B5 | D6:4", ["A passing", "B other"]),
        ("C5 G5 F5:2 | D5:4", ["F other"]),
        ("G4:1 A4 B4 C5 | B4:4", ["A passing", "B passing"]),
        ("C5:1 D5 ~D5 E5 | D5:4", ["D passing", "D passing"]),
        ("E5:4 | D5:1 C5 B4:2", ["C passing"]),
        ("E5 F5 E5:2 | D5:4", ["F neighbour"]),
        ("E5 D#5 E5:2 | D5:4", ["D# neighbour"]),
        ("C5 D5 B4 C5 | B4:4", ["D neighbour", "B neighbour"]),
        ("C5:4 | ~C5:2 B4", ["C suspension"]),
        ("C5:4 | C5:2 B4", ["C suspension"]),
        ("E5:2 C5:4 B4:2", ["C suspension"]),
        ("C5:4 | ~C5:1 G4 B4:2", ["C suspension"]),
        ("C5:3 B4:1 | B4:4", ["B anticipation"]),
        ("C5:3 B4:1 | ~B4:4", ["B anticipation"]),
        ("C5:4 | E5:2 D5", ["E appoggiatura"]),
        ("F5:2 E5 | D5:4", ["F appoggiatura"]),
        ("C5:3 D5:1 | B4:4", ["D other"]),
        ("C5 E5 G5:2 | B4:4", []),
    ],
)
def test_a_melody_over_tonic_and_dominant(melody, tones):
    score = make_score(melody, f"{C}:4 {G}")
    for variant in (score, without_ties(score), with_staves(score, (1, 0))):
        assert named(variant, {0: "C: I", 4: "C: V"}) == tones


@pytest.mark.parametrize("bass", ["C3:8", "C3:2 ~C3 ~C3 ~C3", "C3:1 r C3 r C3 r C3 r"])
def test_a_pedal_held_or_repeated(bass):
    score = make_score("E4+G4:2 F4+A4 F4+G4+B4 E4+G4", bass, metre=(4, 2))
    assert named(score, {0: "C: I", 2: "C: IV64", 4: "C: V7", 6: "C: I"}) == ["C pedal"]


def test_a_suspension_inside_a_chord_and_one_in_the_bass():
    inner = make_score("E4+C5+G5:2 D4+C5+G5:1 D4+B4+G5", "C3:2 G2")
    assert named(inner, {0: "C: I", 2: "C: V"}) == ["C suspension"]
    bass = make_score("E4+G4:2 D4+G4", "C3:3 B2:1")
    assert named(bass, {0: "C: I", 2: "C: V6"}) == ["C suspension"]


def test_an_augmented_second_is_a_step():
    score = make_score("E5 F5 G#5 A5", "A2+C4:4")
    assert named(score, {0: "a: i"}) == ["F passing", "G# passing"]


def test_a_tone_gives_its_notehead():
    score = make_score(f"{C}:4 {G}", "r:1 C5:4 B4:3")
    labels = comments(score, {0: "C: I", 4: "C: V"})
    [tone] = labels[1].non_chord_tones
    assert (tone.onset, tone.pitch, tone.staff, tone.voice) == (1, 72, 1, 0)


def test_a_line_is_followed_into_another_voice_of_its_staff():
    score = make_score("C5:1 r E5:2", "r:1 D5", f"{C}:4")
    notes = score.notes.copy()
    notes["voice"] = notes["staff"] == 1
    notes["staff"] //= 2
    score = type(score).build(notes, score.bars, score.ticks_per_quarter)
    assert named(score, {0: "C: I"}) == ["D passing"]
