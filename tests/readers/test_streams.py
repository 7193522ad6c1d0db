import copy

import pytest
from music21 import bar, converter, harmony, instrument, meter, roman, spanner, stream
from music21 import note as m21note

from chordwise import ChordwiseError, read_score
from chordwise.formats.readers import read_stream
from support.documents import (
    CHORALE,
    attributes,
    bar_lengths,
    harmonic,
    musicxml,
    note,
    notes,
    read,
    same_music,
    symbols,
)


def line(*names, kind=stream.Stream, length=4):
    result = kind()
    result.append([m21note.Note(name, quarterLength=length) for name in names])
    return result


def part(music):
    return converter.parse(f"tinyNotation: {music}")


@pytest.fixture(scope="module")
def chorale():
    return converter.parse(CHORALE, forceSource=True, storePickle=False)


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


@pytest.mark.parametrize("late", [part("4/4 C1 D1"), line("C3", "D3", kind=stream.Part)])
@pytest.mark.parametrize("offset", [4, 8])
def test_a_part_begins_at_its_offset(late, offset):
    score = stream.Score([part("4/4 e1 f1")])
    score.insert(offset, late)
    assert set(notes(read_stream(score))) == {
        "0 E4 4",
        "4 F4 4",
        f"{offset} C3 4",
        f"{offset + 4} D3 4",
    }


def test_a_part_that_begins_within_a_bar_is_tied_over_the_line():
    score = stream.Score([part("4/4 e1 f1")])
    score.insert(2, line("C3", kind=stream.Part))
    assert notes(read_stream(score), "tied") == ["0 E4 4 0", "2 C3 2 0", "4 C3 2 1", "4 F4 4 0"]


def test_plain_streams_are_staves_and_loose_notes_are_kept():
    outer = stream.Stream()
    outer.insert(0, meter.TimeSignature("3/4"))
    outer.insert(0, line("E4", "F4", length=3))
    outer.insert(0, line("C3", "D3", length=3))
    outer.insert(3, m21note.Note("A5"))
    score = read_stream(outer)
    assert bar_lengths(score) == ["3", "3"]
    assert notes(score, "staff") == ["0 C3 3 2", "0 E4 3 1", "3 D3 3 2", "3 F4 3 1", "3 A5 1 0"]


def test_an_empty_or_short_measure_keeps_its_part_in_step():
    upper, lower = stream.Part(), stream.Part()
    upper.append(
        [
            stream.Measure(),
            line("E4", kind=stream.Measure, length=2),
            line("G4", kind=stream.Measure),
        ]
    )
    lower.append([line(name, kind=stream.Measure) for name in ("C3", "A2", "G2")])
    score = stream.Score()
    score.insert([0, upper, 0, lower])
    assert notes(read_stream(score)) == ["0 C3 4", "4 A2 4", "4 E4 2", "8 G2 4", "8 G4 4"]


@pytest.mark.parametrize(
    "flatten",
    [
        lambda score: score.flatten(),
        lambda score: score.flatten().notes.stream(),
        lambda score: copy.deepcopy(score.flatten()),
        lambda score: stream.Score([it.flatten() for it in score.parts]),
    ],
)
def test_a_flattened_score_keeps_its_pickup_and_voices(chorale, flatten):
    assert same_music(read_stream(flatten(chorale)), read_score(CHORALE))


def test_a_flattened_score_is_read_as_it_now_is(chorale):
    score = read_stream(chorale.flatten().transpose("M2"))
    assert (notes(score)[0], bar_lengths(score)[0], score.bars[0].key_signature) == (
        "0 A3 1",
        "1",
        3,
    )


def test_symbols_are_at_concert_pitch_and_numerals_are_none():
    music = line("D4", "D4", kind=stream.Part)
    music.insert(0, instrument.Clarinet())
    music.atSoundingPitch = False
    for onset, figure in enumerate(["D", "Em7/G", "A7b9", "F#dim7"]):
        music.insert(onset, harmony.ChordSymbol(figure))
    music.insert(4, harmony.NoChord())
    music.insert(5, roman.RomanNumeral("V"))
    assert symbols(read_stream(music)) == ["0 C", "1 Dm7/F", "2 G7b9", "3 Edim7", "4 N.C."]


def test_bar_lines_and_the_pieces_of_an_opus():
    first = part("4/4 c1 d1 e1")
    first.measure(1).rightBarline = bar.Barline("double")
    first.measure(2).rightBarline = bar.Repeat(direction="end")
    score = read_stream(stream.Opus([stream.Score([first]), stream.Score([part("3/4 g2.")])]))
    assert [it.line for it in score.bars] == ["double", "", "section", "final"]
    assert notes(score)[-1] == "12 G4 3"


def test_an_ottava_that_is_not_yet_applied():
    music = line("C4", "D4")
    music.insert(0, spanner.Ottava(music.notes[1]))
    assert notes(read_stream(music)) == ["0 C4 4", "4 D5 4"]


def hidden(written, volume):
    return written.replace("<note", f'<note print-object="no" dynamics="{volume}"')


DIAMOND = "<notehead>diamond</notehead>"
STOPPED = harmonic("A3", "base", before="")


@pytest.mark.parametrize(
    ("music", "sound"),
    [
        (hidden(note("C4", 2), 0) + hidden(note("D4", 2), 80), ["2 D4 2"]),
        (note("C4", 4).replace("<note", '<note dynamics="0"'), ["0 C4 4"]),
        (note("C4", 4) + hidden(note("E4", 4, before="<chord/>"), 0), ["0 C4 4"]),
        (hidden(note("C4", 4), 0) + note("E4", 4, before="<chord/>"), ["0 E4 4"]),
        (STOPPED + harmonic("D4", "touching"), ["0 A5 4"]),
        (note("A3", 4) + harmonic("C#4", "touching"), ["0 C#6 4"]),
        (STOPPED + harmonic("E4", "touching") + harmonic("E5", "sounding"), ["0 E5 4"]),
        (STOPPED + harmonic("A5", "sounding"), ["0 A5 4"]),
        (note("A3", 4) + note("D4", 4, DIAMOND, "<chord/>"), ["0 A5 4"]),
        (note("A3", 4) + note("C#4", 4, DIAMOND, "<chord/>"), ["0 A3 4", "0 C#4 4"]),
        (harmonic("A5", "sounding", before=""), ["0 A5 4"]),
        (harmonic("D4", "touching", before=""), []),
    ],
)
def test_silent_notes_and_harmonics_are_read_as_in_the_file(music, sound):
    text = musicxml(attributes() + music)
    from_stream = read_stream(converter.parse(text, format="musicxml"))
    assert notes(from_stream) == notes(read(text)) == sound
    assert len(from_stream.warnings) == len(read(text).warnings) == (not sound)


def test_parts_without_measures_keep_their_instruments_when_flattened():
    clarinet, drum = line("D4", kind=stream.Part), line("D2", kind=stream.Part)
    clarinet.insert(0, instrument.Clarinet())
    clarinet.atSoundingPitch = False
    drum.insert(0, instrument.SnareDrum())
    score = stream.Score([clarinet, drum])
    assert notes(read_stream(score)) == notes(read_stream(score.flatten())) == ["0 C4 4"]


def test_numerals_alone_give_a_warning():
    numerals = stream.Stream([roman.RomanNumeral("V", "G", quarterLength=4)])
    assert "numerals are not read as notes" in read_stream(numerals).warnings[0]


def test_an_iterator_is_refused_with_the_remedy():
    with pytest.raises(ChordwiseError, match=r"\.stream\(\)"):
        read_stream(line("C4").notes)
