import pytest
from music21 import converter, harmony, instrument, stream
from music21 import note as m21note

from chordwise import ChordwiseError, read_score
from chordwise.formats.readers import read_stream
from support.documents import CHORALE, KERN, MEI, bar_lengths, midi, notes, read
from support.musescore import needs_musescore, run_jobs


def test_kern():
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
    assert (score.bars[2].beats, score.bars[2].key_signature) == (3, 1)


def test_mei_takes_accidentals_from_the_key_and_the_bar():
    score = read(MEI)
    assert notes(score) == ["0 F#4 1", "1 Bb4 1", "2 Bb4 1"]
    assert (score.bars[0].beats, score.bars[0].key_signature) == (3, 1)


def test_abc_holds_accidentals_and_skips_chord_symbols():
    score = read('X:1\nT:Tune\nM:3/4\nL:1/4\nK:G\nD|"G"^c c F|(3A/B/c/ d2|]\n')
    assert (score.title, bar_lengths(score)) == ("Tune", ["1", "3", "3"])
    assert notes(score)[1:7] == [
        "1 C#5 1",
        "2 C#5 1",
        "3 F#4 1",
        "4 A4 1/3",
        "13/3 B4 1/3",
        "14/3 C5 1/3",
    ]


def test_abc_voices_that_alternate_sound_together():
    score = read("X:1\nM:2/4\nL:1/2\nK:C\n[V:S] e|f|\n[V:B] C|D|\n[V:S] g|]\n[V:B] E|]\n")
    assert notes(score) == ["0 C4 2", "0 E5 2", "2 D4 2", "2 F5 2", "4 E4 2", "4 G5 2"]


def test_abc_changes_metre_and_key():
    score = read("X:1\nM:2/4\nL:1/4\nK:C\nF2|F2|[M:3/4][K:G]F3|F3|\n")
    assert notes(score) == ["0 F4 2", "2 F4 2", "4 F#4 3", "7 F#4 3"]
    assert [(bar.beats, bar.key_signature) for bar in score.bars] == [
        (2, 0),
        (2, 0),
        (3, 1),
        (3, 1),
    ]


def test_abc_tunes_follow_one_another():
    assert notes(read("X:1\nK:C\nC8\n\nX:2\nK:D\nF8\n")) == ["0 C4 4", "4 F#4 4"]


def test_abc_that_would_be_misread_is_refused():
    with pytest.raises(ChordwiseError, match="overlays"):
        read("X:1\nM:4/4\nK:C\nE8 & C8|G8|]\n")


def test_midi_is_quantised_and_loses_its_drums():
    melody = [(0.03, 0.9, 60), (0.98, 1.3, 62), (1.35, 1.62, 64), (1.66, 1.95, 65), (2.02, 5.8, 67)]
    score = read(midi({0: melody, 9: [(0, 1, 36)]}))
    assert notes(score, "tied") == [
        "0 C4 1 0",
        "1 D4 1/3 0",
        "4/3 E4 1/3 0",
        "5/3 F4 1/3 0",
        "2 G4 2 0",
        "4 G4 2 1",
    ]


@pytest.mark.parametrize(
    ("chromatic", "following", "name"),
    [((52, 56, 59), (45, 57, 60), "G#3"), ((53, 56, 60), (48, 55, 64), "Ab3")],
)
def test_midi_is_spelled_by_the_chord(chromatic, following, name):
    chords = [(48, 52, 55), (53, 57, 60), (55, 59, 62), chromatic, following, (50, 55, 59)]
    played = [(beat, beat + 1, pitch) for beat, chord in enumerate(chords) for pitch in chord]
    assert f"3 {name} 1" in notes(read(midi({0: played})))


def test_midi_without_a_key_signature_is_given_one():
    scale = [(beat, beat + 1, 63 + step) for beat, step in enumerate((0, 2, 4, 5, 7, 9, 11, 12))]
    score = read(midi({0: scale}))
    assert (score.bars[0].key_signature, notes(score)[3]) == (-3, "3 Ab4 1")


@needs_musescore
def test_midi_from_musescore_has_the_bars_and_spelling_of_its_score(tmp_path):
    run_jobs(tmp_path / "home", (CHORALE, tmp_path / "chorale.mid", None))
    played, written = read_score(tmp_path / "chorale.mid"), read_score(CHORALE)
    assert played.bars[:-1] == written.bars[:-1]  # MuseScore gives the short last bar its own metre
    assert set(notes(played)) == set(notes(written))


def test_a_stream_without_bars_is_barred_and_not_changed():
    flat = stream.Stream(
        [m21note.Note("C4", quarterLength=3), m21note.Note("E-4", quarterLength=2)]
    )
    flat.insert(0, harmony.ChordSymbol("F7"))
    assert notes(read_stream(flat), "tied") == ["0 C4 3 0", "3 Eb4 1 0", "4 Eb4 1 1"]
    assert not flat.hasMeasures()


def test_a_stream_is_read_at_concert_pitch():
    part = converter.parse("tinyNotation: 4/4 d1")
    part.insert(0, instrument.Clarinet())
    part.atSoundingPitch = False
    assert notes(read_stream(part)) == ["0 C4 4"]
    assert part.flatten().notes[0].name == "D"


def test_an_empty_stream_is_an_empty_score():
    assert read_stream(stream.Score()).bars == ()
