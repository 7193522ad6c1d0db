import shutil

import numpy as np
import pytest

from chordwise.errors import ChordwiseError
from chordwise.theory.chord_types import CHORD_TYPES
from chordwise.theory.pitch import pitch_class
from chordwise.theory.symbols import parse_symbol, write_symbol
from chordwise.training.songs import (
    generate_charts,
    generate_songs,
    load_arrangements,
    load_charts,
    load_leadsheets,
    load_melodies,
)
from chordwise.training.songs.chart import MAJOR, Change, conventional
from chordwise.training.songs.harte import parse_harte
from chordwise.training.songs.voicings import guitar


@pytest.fixture(scope="module")
def songs():
    return generate_songs(None, 400, seed=1)


def symbols(song):
    return " ".join(harmony.symbol for harmony in song.harmonies)


def keys(song):
    return {(harmony.tonic, harmony.minor) for harmony in song.harmonies}


def change(symbol):
    return Change(0, 96, *parse_symbol(symbol), 0, MAJOR)


def accompanied(songs):
    """Each chord of the songs that have a band, with the notes that are struck during it."""
    for song in songs:
        onsets = song.score.notes["onset"]
        for harmony, end in song.spans():
            if harmony.kind and song.school == "generated":
                yield song, harmony, song.score.notes[(onsets >= harmony.onset) & (onsets < end)]


@pytest.mark.parametrize(
    ("harte", "symbol"),
    [
        ("Bb:maj/3", "Bb/D"),
        ("F:maj/9", "F/G"),
        ("G:sus4(b7,9)", "G7sus4"),
        ("C:maj(9)", "Cadd9"),
        ("C:maj6(9)", "C69"),
        ("E:aug(b7)", "E7#5"),
        ("B:hdim7", "Bm7b5"),
    ],
)
def test_chords_in_hartes_syntax(harte, symbol):
    assert parse_harte(harte) == parse_symbol(symbol)


def test_arrangements_and_lead_sheets_have_labels_and_hide_their_symbols(song_corpus):
    [arrangement] = load_arrangements(song_corpus, "training")
    [sheet] = load_leadsheets(song_corpus, "training")
    [melody] = load_melodies(song_corpus, "training")
    assert (symbols(arrangement), keys(arrangement)) == ("C F G C", {(0, False)})
    assert (symbols(sheet), keys(sheet)) == ("G6 C D9 G", {(1, False)})
    assert symbols(melody) == "G C D7 G"
    assert arrangement.score.symbols == sheet.score.symbols == melody.score.symbols == ()


def test_a_chart_has_symbols_no_notes_and_the_mode_of_its_tonic_chord(song_corpus):
    billboard, rock = load_charts(song_corpus, "training")
    assert (billboard.school, rock.school) == ("billboard", "rock")
    assert [each.text for each in rock.score.symbols[:4]] == ["Am", "F", "E7b9", "Am"]
    assert (len(rock.score.notes), len(rock.score.bars), keys(rock)) == (0, 8, {(3, True)})


def test_a_bad_table_is_named(song_corpus):
    (song_corpus / "charts" / "rock.tsv").write_text("song\tsplit\nx\ttraining\n")
    with pytest.raises(ChordwiseError, match=r"rock\.tsv is no table of charts"):
        load_charts(song_corpus, "training")


def test_songs_are_the_same_for_a_seed_and_use_only_their_split(song_corpus):
    first = generate_songs(song_corpus, 40, seed=3)
    shutil.rmtree(song_corpus / "leadsheets" / "validation")
    for table in (song_corpus / "charts").iterdir():
        table.write_text(table.read_text().replace("Eb:maj", "unreadable"))
    again = generate_songs(song_corpus, 40, seed=3)
    assert {"standard", "rock and pop"} <= {song.name.rpartition(" ")[0] for song in first}
    for one, other in zip(first, again, strict=True):
        assert one.harmonies == other.harmonies
        assert np.array_equal(one.score.notes, other.score.notes)
    assert list(map(symbols, generate_songs(song_corpus, 40, seed=4))) != list(map(symbols, first))


def test_generated_scores_are_well_formed(songs):
    for song in songs:
        score, notes = song.score, song.score.notes
        assert np.array_equal(notes["pitch"] % 12, notes["fifths"] * 7 % 12)
        assert 21 <= notes["pitch"].min() <= notes["pitch"].max() <= 108
        assert 0 <= notes["onset"].min() < (notes["onset"] + notes["duration"]).max() <= score.end
        assert all(abs(bar.key_signature) <= 7 for bar in score.bars)
        assert all(harmony.onset < end for harmony, end in song.spans())


def test_generated_songs_have_every_type_key_and_usual_bass(songs):
    harmonies = [harmony for song in songs for harmony in song.harmonies if harmony.kind]
    assert {harmony.kind for harmony in harmonies} == set(CHORD_TYPES)
    assert {harmony.bass - harmony.root for harmony in harmonies} >= {-3, -2, -1, 1, 2, 4, 5}
    keyed = [harmony for harmony in harmonies if harmony.tonic is not None]
    assert len({(pitch_class(harmony.tonic), harmony.minor) for harmony in keyed}) == 24


def test_a_chord_begins_with_a_note_and_has_the_notes_that_its_symbol_needs(songs):
    for song, harmony, notes in accompanied(songs):
        assert notes["onset"][0] == harmony.onset, song.name
        needed = set(harmony.kind.needed) - ({4} if harmony.kind.suffix in ("", "7") else set())
        wanted = {pitch_class(harmony.root + interval) for interval in needed}
        assert wanted <= set(notes["pitch"] % 12), (song.name, harmony)


def test_a_chord_nearly_always_begins_on_the_bass_of_its_symbol(songs):
    right = [notes["pitch"][0] % 12 == pitch_class(h.bass) for _, h, notes in accompanied(songs)]
    assert np.mean(right) > 0.96


def test_a_bare_melody_is_one_line_over_plain_chords_that_ends_in_its_tonic_chord(songs):
    melodies = [song for song in songs if song.school == "melodies"]
    assert melodies
    for song in melodies:
        notes = song.score.notes
        assert len(set(notes["onset"])) == len(notes)
        last = song.harmonies[-1]
        assert last.root == last.tonic
        assert notes["pitch"][-1] % 12 in [pitch_class(last.root + i) for i in last.kind.intervals]
        assert {each.kind.suffix for each in song.harmonies if each.kind} <= {"", "m", "7"}


def test_generated_charts_have_a_symbol_for_each_harmony_and_no_notes():
    for chart in generate_charts(20, seed=0):
        assert len(chart.score.notes) == 0
        assert " ".join(each.text for each in chart.score.symbols) == symbols(chart)


@pytest.mark.parametrize(
    ("symbol", "name"),
    [("Am7/C", "C6"), ("C/A", "Am7"), ("Csus2/G", "Gsus4"), ("Am/C", "Am/C"), ("F/G", "F/G")],
)
def test_one_sound_has_one_name(symbol, name):
    named = conventional(change(symbol))
    assert write_symbol(named.root, named.kind.suffix, named.bass) == name


def test_a_guitar_plays_the_open_shapes():
    assert [pitch for pitch, _ in guitar(change("C"), 40)] == [48, 52, 55, 60, 64]
    assert [pitch for pitch, _ in guitar(change("D"), 40)] == [50, 57, 62, 66]
