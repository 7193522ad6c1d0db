import json

import pytest
from lxml import etree

from chordwise.errors import ChordwiseError
from chordwise.formats.musicxml.engraving import write_musicxml
from chordwise.theory.chord import Chord, Quality
from chordwise.theory.chord_types import CHORD_TYPES
from chordwise.theory.figures import parse_figure
from chordwise.theory.key import Key
from chordwise.theory.pitch import pitch_class, spell
from chordwise.theory.symbols import chord_symbol, split_symbol, transpose_symbol, write_symbol
from harness.musescore import needs_musescore, run_jobs
from support.scores import make_score

PLUGIN = """import QtQuick 2.0
import MuseScore 3.0
MuseScore {
    menuPath: "Plugins.Symbols"
    onRun: {
        var cursor = curScore.newCursor();
        cursor.rewind(0);
        SYMBOLS.forEach(function (symbol) {
            var harmony = newElement(Element.HARMONY);
            cursor.add(harmony);
            harmony.text = symbol;
            cursor.next();
        });
    }
}
"""
# The chord kinds of MusicXML, as their steps and the semitones of each.
KINDS = {
    "major": ((1, 3, 5), (0, 4, 7)),
    "minor": ((1, 3, 5), (0, 3, 7)),
    "diminished": ((1, 3, 5), (0, 3, 6)),
    "augmented": ((1, 3, 5), (0, 4, 8)),
    "power": ((1, 5), (0, 7)),
    "suspended-second": ((1, 2, 5), (0, 2, 7)),
    "suspended-fourth": ((1, 4, 5), (0, 5, 7)),
    "major-sixth": ((1, 3, 5, 6), (0, 4, 7, 9)),
    "minor-sixth": ((1, 3, 5, 6), (0, 3, 7, 9)),
    "dominant": ((1, 3, 5, 7), (0, 4, 7, 10)),
    "major-seventh": ((1, 3, 5, 7), (0, 4, 7, 11)),
    "minor-seventh": ((1, 3, 5, 7), (0, 3, 7, 10)),
    "major-minor": ((1, 3, 5, 7), (0, 3, 7, 11)),
    "half-diminished": ((1, 3, 5, 7), (0, 3, 6, 10)),
    "diminished-seventh": ((1, 3, 5, 7), (0, 3, 6, 9)),
    "dominant-ninth": ((1, 3, 5, 7, 9), (0, 4, 7, 10, 2)),
    "major-ninth": ((1, 3, 5, 7, 9), (0, 4, 7, 11, 2)),
    "minor-ninth": ((1, 3, 5, 7, 9), (0, 3, 7, 10, 2)),
    "dominant-11th": ((1, 3, 5, 7, 9, 11), (0, 4, 7, 10, 2, 5)),
    "minor-11th": ((1, 3, 5, 7, 9, 11), (0, 3, 7, 10, 2, 5)),
    "dominant-13th": ((1, 3, 5, 7, 9, 13), (0, 4, 7, 10, 2, 9)),
}
ADDED = {5: 7, 7: 10, 9: 2, 11: 5, 13: 9}


@pytest.mark.parametrize(
    ("key", "figures", "symbols"),
    [
        (
            "C",
            "I vi V65 IVM7 viiø7 viio7 I+ viio6 V9",
            "C Am G7/B Fmaj7 Bm7b5 Bdim7 Caug Bdim/D G9",
        ),
        ("c", "V9 It6 Fr43 Ger65 Ger7 iM7 N6", "G7b9 Ab7(no5) D7b5/Ab Ab7 Ab7/F# Cm(maj7) Db/F"),
        ("Gb", "I IV V43 bVI", "Gb Cb Db7/Ab Ebb"),
        ("g#", "viio7", "F##dim7"),
    ],
)
def test_symbols_follow_the_spelling_of_the_key(key, figures, symbols):
    chords = [parse_figure(figure, Key.parse(key)).chord for figure in figures.split()]
    assert [chord_symbol(chord) for chord in chords] == symbols.split()


def test_a_triple_accidental_is_respelled():
    assert chord_symbol(Chord(20, Quality.MAJOR)) == "G#"
    assert transpose_symbol("Fbb7/Abb", -1) == "Ab7/Dbb"


def test_transposition_moves_root_and_bass_alone():
    assert transpose_symbol("Bb7b9/Ab", 3) == "G7b9/F"
    assert transpose_symbol("Ab5", 2) == "Bb5"
    assert transpose_symbol("N.C.", 2) == "N.C."
    with pytest.raises(ChordwiseError, match="Fine"):
        transpose_symbol("(Fine)", 2)


def exported(folder, symbols):
    """The <harmony> elements that MuseScore exports after a plugin has written the symbols."""
    source, target, plugin = (folder / name for name in ("in.musicxml", "out.musicxml", "add.qml"))
    source.write_bytes(write_musicxml(make_score("C4 " * len(symbols))))
    plugin.write_text(PLUGIN.replace("SYMBOLS", json.dumps(symbols)))
    run_jobs(folder / "home", (source, target, plugin))
    return etree.parse(target).findall(".//harmony")


def spelled(harmony, part):
    step = harmony.findtext(f"{part}/{part}-step")
    return step and spell(step, int(harmony.findtext(f"{part}/{part}-alter", "0")))


def semitones(harmony):
    """The notes above the root that a <harmony> stands for."""
    notes = dict(zip(*KINDS[harmony.findtext("kind")], strict=True))
    for degree in harmony.iterfind("degree"):
        step = int(degree.findtext("degree-value"))
        notes[step] = ADDED[step] + int(degree.findtext("degree-alter"))
        if degree.findtext("degree-type") == "subtract":
            del notes[step]
    return set(notes.values())


@needs_musescore
def test_musescore_understands_every_symbol_as_we_mean_it(tmp_path):
    meanings = {}  # the pitch classes that a symbol must have, above its root
    for quality in Quality:
        for inversion in quality.inversions:
            symbol = chord_symbol(chord := Chord(0, quality, inversion))
            meanings[symbol] = chord.transposed(-split_symbol(symbol)[0]).pitch_classes
    for kind in CHORD_TYPES:
        for bass in (0, 4, -2):
            notes = set(map(pitch_class, kind.needed + kind.optional))
            meanings[write_symbol(0, kind.suffix, bass)] = notes
    meanings = {
        transpose_symbol(symbol, (5 * index + turn) % 35 - 15): notes
        for index, (symbol, notes) in enumerate(meanings.items())
        for turn in (0, 12, 23)
    }
    for (symbol, notes), harmony in zip(
        meanings.items(), exported(tmp_path, [*meanings]), strict=True
    ):
        root, suffix, bass = split_symbol(symbol)
        assert spelled(harmony, "root") == root, symbol
        assert spelled(harmony, "bass") == (bass if "/" in symbol else None), symbol
        unwritten = {2} if suffix == "maj7#11" else set()  # a ninth may come with it
        assert semitones(harmony) - unwritten == notes - unwritten, symbol
