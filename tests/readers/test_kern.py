import re

import pytest

from chordwise import ChordwiseError
from support.documents import KERN, bar_lengths, notes, read


def kern(*lines):
    """Spaces part the spines, and a plus sign the notes of a chord."""
    text = "\n".join(lines).replace(" ", "\t")
    return read(text.replace("*+", "*ADD").replace("+", " ").replace("*ADD", "*+"))


def test_bars_signatures_and_ties():
    score = read(KERN)
    assert bar_lengths(score) == ["1", "3", "2"]
    assert notes(score, "staff", "tied") == [
        "0 G3 1 1 0",
        "0 D4 1 0 0",
        "1 C3 3 1 0",
        "1 E4 2 0 0",
        "3 F#4 1 0 0",
        "4 D3 2 1 0",
        "4 F#4 2 0 1",
    ]
    assert [bar.number for bar in score.bars] == ["0", "1", "2"]
    assert (score.bars[2].beats, score.bars[2].key_signature, score.warnings) == (3, 1, ())


@pytest.mark.parametrize(
    ("tokens", "expected"),
    [
        ("0c 3%2d", ["0 C4 8", "8 D4 8/3"]),
        ("4..cc## 16BB--", ["0 C##5 7/4", "7/4 Bbb2 1/4"]),
        ("8qd 4c 16Qe+g 4f", ["0 C4 1", "1 F4 1"]),
        ("4rg 4ryy 4c", ["2 C4 1"]),
        ("4c+e+2g 4d", ["0 C4 1", "0 E4 1", "0 G4 2", "1 D4 1"]),
        ("4Rc 4d *clefX 4e *clefG2 4f", ["1 D4 1", "3 F4 1"]),
        ("*ITrd1c2 *8va 4c", ["0 C4 1"]),
        ("2c =2 . =3 2d", ["0 C4 2", "2 D4 2"]),
    ],
)
def test_notes(tokens, expected):
    score = kern("**kern", *tokens.split(), "*-")
    assert (notes(score), score.warnings) == (expected, ())


def test_spines_that_are_added_swapped_and_ended():
    score = kern(
        "**kern", "4C", "*+", "* **kern", "4D 4f", "*x *x", "4g 4E", "*- *", "4F", "*-"
    )  # fmt: skip
    assert notes(score, "staff") == [
        "0 C3 1 1",
        "1 D3 1 1",
        "1 F4 1 0",
        "2 E3 1 1",
        "2 G4 1 0",
        "3 F3 1 1",
    ]


def test_staff_numbers_order_and_join_the_spines():
    score = kern(
        "**kern **kern **kern **dynam",
        "*staff1/2 *staff2 *staff2 *staff1/2",
        "4c 4C 4G p",
        ". . . <",
        "4d 4D 4A .",
        "*- *- *- *-",
    )
    assert notes(score, "staff", "voice")[3:] == ["1 D3 1 1 1", "1 A3 1 1 0", "1 D4 1 0 0"]


def test_a_note_may_cross_a_bar_line():
    score = kern("**kern **kern", "*M2/4 *M2/4", "1C 2c", "=2 =2", ". 2d", "*- *-")
    assert (bar_lengths(score), notes(score)) == (["2", "2"], ["0 C3 4", "0 C4 2", "2 D4 2"])


def test_bar_lines_and_pieces():
    first = ["**kern", "*k[b-]", "*M1/4", "=1-", "4c", "=2||", "4d", "=3:|!", "4e", "==", "*-"]
    score = kern(*first, "**kern", "1f", "==", "*-")
    assert [(bar.line, bar.key_signature, bar.beats) for bar in score.bars] == [
        ("double", -1, 1),
        ("", -1, 1),
        ("section", -1, 1),
        ("final", 0, 4),
    ]


@pytest.mark.parametrize(
    ("lines", "warning"),
    [
        (["4C 4c", "=2 =2", "2C 4c", "4D 4d", "*- *-"], r"do not agree \(bar 2\)"),
        (["4C 4?", "*- *-"], "neither a note nor a rest"),
        (["C c", "*- *-"], "without a length"),
        (["4C 4c"], "may be cut short"),
    ],
)
def test_what_may_change_the_notes_is_told(lines, warning):
    (told,) = kern("**kern **kern", *lines).warnings
    assert re.search(warning, told)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("**kern\t**kern\n4C\t4c\n4d\n", r"1 columns where 2 spines are open \(line 3\)"),
        ("**kern  **kern\n4C  4c\n", "spaces between its spines"),
        ("**kern\n9999999c\n", "too large"),
        ("**kern\n" + "".join("*^\t" * 2**it + "\n" for it in range(12)), "1,000 spines"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(ChordwiseError, match=cause):
        read(text)


@pytest.mark.parametrize(("labels", "kept"), [("*S/sic *S/ossia", "C4"), ("*S/ossia *S/sic", "D4")])
def test_an_ossia_does_not_sound(labels, kept):
    score = kern("**kern", "*strophe", "*^", labels, "2c 2d", "*v *v", "2e", "*-")
    assert notes(score) == [f"0 {kept} 2", "2 E4 2"]
