import pytest

from chordwise.theory.chord_types import CHORD_TYPES, FAMILIES, nearest_type
from chordwise.theory.symbols import parse_symbol, read_symbol, transpose_symbol

WAYS_TO_WRITE = {
    "": "M maj major (no5) add4",
    "m": "- mi min MI moll",
    "dim": "° o mb5 m(b5)",
    "aug": "+ +5 (#5)",
    "5": "(no3) omit3",
    "sus4": "sus 4 (sus4)",
    "6": "M6 maj6 add6",
    "m6": "-6 m69 m6/9",
    "69": "6/9 6(9) 6add9",
    "add9": "add2 2 (add9)",
    "m(add9)": "madd9 m(add2)",
    "maj7": "Δ Δ7 ^7 ma7 M7 Maj7 j7 MA7",
    "maj9": "M9 Δ9 maj13 maj7(9)",
    "maj7#11": "M7(♯11) maj9#11",
    "m7": "-7 mi7 min7 m7(stop)",
    "m9": "-9 m13",
    "m11": "m7(11) m7add11",
    "m(maj7)": "mM7 -Δ7 mMaj7 m(ma7) m/maj7",
    "m7b5": "ø ø7 0 07 -7b5 m7(♭5) m7-5 m9b5",
    "dim7": "o7 °7",
    "7": "dom7 7(no5) ⁷",
    "7sus4": "7sus 9sus4 13sus 7(sus4) sus7",
    "13": "7(13)",
    "7b9": "7(b9,#11) 7-9 7(♭9)",
    "7#9": "7+9",
    "7#5": "+7 7+ aug7 7+5",
    "7#5#9": "alt 7alt",
}


@pytest.mark.parametrize("meant", WAYS_TO_WRITE)
def test_a_suffix_is_kept_as_typed_and_understood(meant):
    for suffix in WAYS_TO_WRITE[meant].split():
        text = read_symbol(f"E♭{suffix}/B♭")
        assert text == f"Eb{suffix}/Bb"
        root, kind, bass = parse_symbol(text)
        assert (suffix, root, kind.suffix, bass) == (suffix, -3, meant, -2)


@pytest.mark.parametrize(
    ("typed", "note_names", "text"),
    [
        ("a", "english", "Am"),
        ("bb7/f", "english", "Bbm7/F"),
        ("f#m", "english", "F#m"),
        ("gsus4", "english", "Gsus4"),
        ("C6/9", "english", "C6/9"),
        ("(G7)", "english", "G7"),
        ("Do", "english", "Do"),
        ("n.c.", "english", "N.C."),
        ("H7/Dis", "german", "B7/D#"),
        ("B", "german", "Bb"),
        ("Bb", "german", "Bb"),
        ("es", "german", "Ebm"),
        ("Asus4", "german", "Asus4"),
        ("Assus4", "german", "Absus4"),
        ("Do", "solfege", "C"),
        ("Sibmaj7/Ré", "solfege", "Bbmaj7/D"),
        ("FA#m", "solfege", "F#m"),
        ("Fadd9", "solfege", "Fadd9"),
    ],
)
def test_note_names(typed, note_names, text):
    assert read_symbol(typed, note_names) == text


@pytest.mark.parametrize("typed", ["", "/", "Allegro", "Fine", "Coda", "D.C.", "V7", "C" * 10_000])
def test_other_text_is_no_symbol(typed):
    assert read_symbol(typed) is None


def test_transposition_moves_root_and_bass_and_leaves_no_chord():
    assert read_symbol("D-7/C", fifths=-2) == "C-7/Bb"
    assert transpose_symbol("N.C.", 2) == "N.C."
    assert parse_symbol("N.C.") is None


def test_each_type_is_nearest_to_its_own_notes_and_has_one_of_thirteen_families():
    assert len(FAMILIES) == 13
    for kind in CHORD_TYPES:
        assert nearest_type(kind.intervals) == kind
        assert kind.family in {family.suffix for family in FAMILIES}
