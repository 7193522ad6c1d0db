import codecs

import pytest
from music21 import chord as m21chord
from music21 import converter, corpus

from chordwise import read_score
from chordwise.formats.readers import read_stream
from support.documents import (
    CHORALE,
    attributes,
    backup,
    bar_lengths,
    container,
    harmonic,
    musicxml,
    note,
    notes,
    read,
    same_music,
    tuplet_of,
    zipped,
)

FERMATA = "<notations><fermata/></notations>"
CLARINET = "<transpose><diatonic>-1</diatonic><chromatic>-2</chromatic></transpose>"


def on(staff, voice):
    return f"<voice>{voice}</voice><staff>{staff}</staff>"


def test_the_example_has_a_pickup_four_voices_and_fermatas():
    score = read_score(CHORALE)
    assert score.title == "Evening Chorale"
    assert bar_lengths(score) == ["1", *["4"] * 7, "3"]
    assert notes(score, "staff", "voice")[:4] == [
        "0 G3 1 1 1",
        "0 B3 1 1 0",
        "0 D4 1 0 1",
        "0 G4 1 0 0",
    ]
    assert {score.quarters(it) for it in score.notes["onset"][score.notes["fermata"]]} == {
        7,
        15,
        23,
        31,
    }


def test_a_bar_is_as_long_as_its_longest_voice_and_keeps_its_number():
    upper = [attributes() + note("C5", 1), note("D5", 3), note("E5", 1), note("F5", 4), ""]
    lower = [attributes(), note("G3", 2), "", note("F3", 6), ""]
    score = read(musicxml(upper, lower).replace('number="3"', 'number="X1"'))
    assert bar_lengths(score) == ["1", "3", "1", "6", "4"]
    assert [bar.number for bar in score.bars] == ["1", "2", "X1", "4", "5"]


def test_a_whole_bar_rest_does_not_lengthen_a_pickup():
    rest = '<note><rest measure="yes"/><duration>4</duration></note>'
    assert bar_lengths(read(musicxml(attributes() + rest, attributes() + note("C4", 1)))) == ["1"]


def test_a_skip_to_a_symbol_does_not_shorten_a_whole_bar_rest():
    bar = (
        "<forward><duration>2</duration></forward>"
        "<harmony><root><root-step>A</root-step></root><kind>minor</kind></harmony>"
        f'{backup(2)}<note><rest measure="yes"/><duration>4</duration></note>'
    )
    score = read(musicxml([attributes() + bar, bar]))
    assert [score.quarters(it.onset) for it in score.symbols] == [2, 6]


@pytest.mark.parametrize(("software", "length"), [("Finale 2014", "3"), ("MuseScore 2.1", "4")])
def test_only_finale_pads_a_short_bar_with_forward(software, length):
    header = (
        f"<identification><encoding><software>{software}</software></encoding></identification>"
    )
    bar = attributes() + note("C4", 3) + "<forward><duration>1</duration></forward>"
    assert bar_lengths(read(musicxml(bar, header=header))) == [length]


def test_divisions_metre_and_key_change():
    first = attributes(1, key=2) + note("D4", 4)
    second = attributes(6, key=-3, time="3+2/8") + note("Eb4", 2) + note("F4", "13.0")
    score = read(musicxml([first, second]))
    assert notes(score) == ["0 D4 4", "4 Eb4 1/3", "13/3 F4 13/6"]
    assert [(it.beats, it.beat_type, it.key_signature) for it in score.bars] == [
        (4, 4, 2),
        (5, 8, -3),
    ]


@pytest.mark.parametrize("step_back", [480, 483])
def test_rounded_tuplets_are_made_exact_however_the_backup_counts(step_back):
    run = note("C5", 69, tuplet_of("16th", 7, 4)) * 7
    score = read(musicxml(attributes(480) + run + backup(step_back) + note("C3", 480, on(1, 2))))
    assert notes(score) == ["0 C3 1", "0 C5 1/7", *[f"{it}/7 C5 1/7" for it in range(1, 7)]]
    assert bar_lengths(score) == ["1"]


def test_ties_chords_and_fermatas():
    start, stop = '<tie type="start"/>', '<tie type="stop"/>'
    bar = note("C4", 1, start) + note("C4", 1, stop + start)
    bar += note("C4", 2, f'<notations><tied type="stop"/></notations>{FERMATA}')
    bar += note("E4", 2, before="<chord/>")
    assert notes(read(musicxml(attributes() + bar)), "tied", "fermata") == [
        "0 C4 1 0 0",
        "1 C4 1 1 0",
        "2 C4 2 1 1",
        "2 E4 2 0 1",
    ]


def test_a_cross_staff_note_stays_with_its_voice():
    left = note("C3", 1, on(2, 5)) + note("G3", 1, on(2, 5)) + note("E4", 1, on(1, 5))
    bar = attributes(1, "<staves>2</staves>") + note("C5", 3, on(1, 1)) + backup(3) + left
    assert notes(read(musicxml(bar)), "staff") == ["0 C3 1 1", "0 C5 3 0", "1 G3 1 1", "2 E4 1 1"]


def test_two_staves_may_both_have_a_voice_1():
    bar = attributes() + note("C5", 4, on(1, 1)) + backup(4) + note("C3", 4, on(2, 1))
    assert notes(read(musicxml(bar, note("C2", 4))), "staff") == [
        "0 C2 4 2",
        "0 C3 4 1",
        "0 C5 4 0",
    ]


def test_notes_and_key_signatures_are_at_concert_pitch():
    bass = "<transpose><chromatic>0</chromatic><octave-change>-1</octave-change></transpose>"
    clarinet = attributes(1, CLARINET, key=0) + note("F#4", 4)
    assert read(musicxml(clarinet)).bars[0].key_signature == -2
    score = read(musicxml(clarinet, attributes(1, bass, key=-1) + note("C3", 4)))
    assert notes(score) == ["0 C2 4", "0 E4 4"]
    assert score.bars[0].key_signature == -1


def test_spelling_crosses_octaves():
    score = read(musicxml(attributes() + note("B#3", 1) + note("Cb4", 1)))
    assert score.notes[["pitch", "fifths"]].tolist() == [(60, 12), (59, -7)]


def test_what_has_no_pitch_or_no_time_is_left_out():
    bar = (
        "<harmony><root><root-step>F</root-step></root><kind>major</kind></harmony>"
        + note("D4", None, before="<grace/>")
        + note("E4", 1, before="<cue/>")
        + "<note><unpitched/><duration>1</duration></note>"
        + note("B4", 1, "<notehead>slash</notehead>")
        + note("C4", 1)
    )
    drums = attributes(1, "<clef><sign>percussion</sign></clef>") + note("F4", 4)
    assert notes(read(musicxml(attributes() + bar, drums))) == ["3 C4 1"]


def test_tablature_counts_only_where_it_doubles_no_staff():
    linked = attributes(1, '<staves>2</staves><clef number="2"><sign>TAB</sign></clef>')
    linked += note("E3", 4, on(1, 1)) + backup(4) + note("E3", 4, on(2, 5))
    alone = attributes(1, "<clef><sign>TAB</sign></clef>") + note("A2", 4)
    assert notes(read(musicxml(linked, alone)), "staff") == ["0 A2 4 2", "0 E3 4 0"]


def test_a_bar_repeat_without_notes_is_filled():
    def sign(kind):
        style = f'<measure-style><measure-repeat type="{kind}">1</measure-repeat></measure-style>'
        return f"<attributes>{style}</attributes>{note('r', 4)}"

    score = read(
        musicxml([attributes() + note("C4", 4), sign("start"), note("r", 4), sign("stop")])
    )
    assert notes(score) == ["0 C4 4", "4 C4 4", "8 C4 4"]


def test_timewise_reads_as_partwise():
    upper, lower = [attributes() + note("E4", 1), note("F4", 4)], [note("C3", 1), note("D3", 4)]
    measures = "".join(
        f'<measure number="{n}"><part id="A">{high}</part><part id="B">{low}</part></measure>'
        for n, high, low in zip((1, 2), upper, lower, strict=True)
    )
    assert same_music(
        read(f"<score-timewise>{measures}</score-timewise>"), read(musicxml(upper, lower))
    )


@pytest.mark.parametrize(
    ("declared", "codec", "mark"),
    [
        ("UTF-8", "utf-8", codecs.BOM_UTF8),
        ("UTF-8", "utf-8", b"\r\n "),
        ("UTF-16", "utf-16-le", codecs.BOM_UTF16_LE),
        ("UTF-16", "utf-16-be", b""),
        ("UTF-32", "utf-32-le", codecs.BOM_UTF32_LE),
        ("UTF-8", "utf-16-le", codecs.BOM_UTF16_LE),
        ("UTF-16", "utf-8", b""),
        ("ISO-8859-2", "iso-8859-2", b""),
        ("windows-1250", "cp1250", b""),
    ],
)
def test_encodings(declared, codec, mark):
    text = musicxml(note("C4", 4), header="<movement-title>Dvořák</movement-title>")
    score = read(mark + f'<?xml version="1.0" encoding="{declared}"?>{text}'.encode(codec))
    assert (score.title, notes(score)) == ("Dvořák", ["0 C4 4"])


@pytest.mark.parametrize("listed", [True, False])
def test_a_compressed_file_with_any_name(tmp_path, listed):
    members = {"parts/violin.xml": musicxml(note("C4", 4)), "Score.XML": CHORALE.read_bytes()}
    path = tmp_path / "Übung 1.MXL"
    path.write_bytes(
        zipped(members | ({"META-INF/container.xml": container("Score.XML")} if listed else {}))
    )
    assert same_music(read_score(path), read_score(CHORALE))


@pytest.mark.parametrize(
    "work",
    [
        "bach/bwv66.6",
        "bach/bwv1.6",
        "schumann_clara/polonaise_op1n1",
        "schoenberg/opus19/movement2",
    ],
)
def test_music21_finds_the_same_notes(work):
    path = corpus.getWork(work)
    stream = converter.parse(path, forceSource=True, storePickle=False)
    expected = sorted(
        (event.offset, pitch.midi, event.quarterLength)
        for event in stream.toSoundingPitch().flatten().getElementsByClass(["Note", m21chord.Chord])
        for pitch in event.pitches
        if event.quarterLength
    )
    for score in (read_score(path), read_stream(stream)):
        rows = score.notes[["onset", "pitch", "duration"]].tolist()
        assert sorted((score.quarters(a), b, score.quarters(c)) for a, b, c in rows) == expected


def style(contents, staff=""):
    number = f' number="{staff}"' if staff else ""
    return f"<attributes><measure-style{number}>{contents}</measure-style></attributes>"


def test_each_staff_repeats_its_own_bars():
    def hands(upper, lower):
        return note(upper, 4, on(1, 1)) + backup(4) + note(lower, 4, on(2, 5))

    sign = style('<measure-repeat type="start">2</measure-repeat>', staff=2)
    bars = [attributes() + hands("E5", "C3"), hands("F5", "D3"), sign + hands("r", "r")]
    assert notes(read(musicxml([*bars, hands("G5", "r")])))[4:] == ["8 C3 4", "12 D3 4", "12 G5 4"]


def test_a_repeated_bar_is_struck_though_its_source_was_tied_over():
    sign = style('<measure-repeat type="start">1</measure-repeat>') + note("r", 4)
    score = read(musicxml([note("C4", 4), note("C4", 4, '<tie type="stop"/>'), sign]))
    assert notes(score, "tied") == ["0 C4 4 0", "4 C4 4 1", "8 C4 4 0"]


@pytest.mark.parametrize("name", ["...and it's over.xml", "songs/Tom & Jerry.musicxml"])
def test_an_ill_formed_container_still_names_the_score(name):
    listing = container(name).replace('"', "'")
    members = {"META-INF/container.xml": listing, "cover.xml": "<cover/>"}
    assert notes(read(zipped(members | {name: musicxml(note("C4", 4))}))) == ["0 C4 4"]


def test_slashes_may_start_within_a_bar_and_spare_a_voice():
    start = style('<slash type="start"><except-voice>2</except-voice></slash>')
    first = note("C5", 2) + start + note("B4", 2) + backup(4) + note("C4", 2, on(1, 2)) * 2
    second = note("B4", 2) + style('<slash type="stop"/>') + note("D5", 2)
    assert notes(read(musicxml([first, second]))) == ["0 C4 2", "0 C5 2", "2 C4 2", "6 D5 2"]


def test_crosses_and_hidden_silent_notes_are_left_out():
    hidden = note("D4", 1).replace("<note", '<note print-object="no"')
    bar = note("C4", 1, "<notehead>x</notehead>") + hidden.replace("<note", '<note dynamics="0.00"')
    assert notes(read(musicxml(bar + hidden))) == ["2 D4 1"]


@pytest.mark.parametrize(
    ("above", "sound"),
    [
        (harmonic("D4", "touching"), ["0 A5 4"]),
        (harmonic("C#4", "touching"), ["0 C#6 4"]),
        (harmonic("E4", "touching") + harmonic("E5", "sounding"), ["0 E5 4"]),
        (note("D4", 4, "<notehead>diamond</notehead>", "<chord/>"), ["0 A5 4"]),
        (note("C#4", 4, "<notehead>diamond</notehead>", "<chord/>"), ["0 A3 4", "0 C#4 4"]),
    ],
)
def test_a_harmonic_is_read_as_it_sounds(above, sound):
    assert notes(read(musicxml(note("A3", 4) + above))) == sound


def test_bar_lines_and_numbers_that_start_afresh():
    def ending(line, more="", side="right"):
        return f'<barline location="{side}"><bar-style>{line}</bar-style>{more}</barline>'

    lines = [
        ending("light-light"),
        ending("light-heavy", '<repeat direction="backward"/>'),
        "",
        ending("light-light", side="left") + ending("light-heavy"),
        ending("light-heavy"),
    ]
    text = musicxml([note("C4", 4) + it for it in lines]).replace('number="5"', 'number="1"')
    assert [it.line for it in read(text).bars] == ["double", "", "double", "section", "final"]


@pytest.mark.parametrize(
    ("bar", "warning"),
    [
        (note("C4", None), "a note without a length"),
        ("<note><duration>4</duration></note>", "a note without a pitch"),
        (harmonic("D4", "touching"), "only the touched pitch"),
        (style('<measure-repeat type="start">2</measure-repeat>'), "a repeat sign"),
        (style('<beat-repeat type="start"/>') + note("r", 4), "a repeat sign"),
        (note("C4", 1) + style('<beat-repeat type="start"/>') + note("r", 3), "a repeat sign"),
    ],
)
def test_what_is_left_out_is_told_with_its_bar(bar, warning):
    (found,) = read(musicxml([note("C4", 4), bar])).warnings
    assert warning in found
    assert found.endswith("(bar 2)")


def test_a_part_with_fewer_bars_is_told():
    (found,) = read(musicxml([note("C4", 4)] * 3, [note("C3", 4)] * 2)).warnings
    assert found == "a part has fewer bars than the others, and may be out of step (bar 3)"


@pytest.mark.parametrize("codec", ["utf-8", "utf-16"])
@pytest.mark.parametrize("padding", [b"", b"\0", b"\0" * 64])
def test_padding_and_unescaped_words_are_no_damage(codec, padding):
    text = musicxml(note("C4", 4), header="<movement-title>R&B\x0b&#12;&amp; soul</movement-title>")
    score = read(text.encode(codec) + padding)
    assert (score.title, notes(score)) == ("R&B & soul", ["0 C4 4"])
