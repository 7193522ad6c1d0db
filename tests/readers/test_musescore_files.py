import pytest

from chordwise import ChordwiseError, read_score
from harness.musescore import needs_musescore, run_jobs
from support.documents import (
    CHORALE,
    attributes,
    bar_lengths,
    chord,
    container,
    direction,
    measure,
    mscx,
    musicxml,
    note,
    notes,
    read,
    same_music,
    tuplet_of,
    zipped,
)

WHOLE_REST = "<Rest><durationType>measure</durationType><duration>4/4</duration></Rest>"
OLD = """<museScore version="2.06"><Score><Division>480</Division>
<Part><Staff id="1"/><Instrument><Channel/></Instrument></Part><Staff id="1"><Measure number="1">
<TimeSig><sigN>4</sigN><sigD>4</sigD></TimeSig>{}</Measure></Staff></Score></museScore>
""".format(chord("F#4", "whole"))


def tuplet(actual, normal, contents):
    ratio = f"<normalNotes>{normal}</normalNotes><actualNotes>{actual}</actualNotes>"
    return f"<Tuplet>{ratio}</Tuplet>{contents}<endTuplet/>"


def location(wholes, bars=0):
    return f"<location><measures>{bars}</measures><fractions>{wholes}</fractions></location>"


def test_voices_with_gaps_dots_and_graces():
    first = chord("D5", "eighth", "<acciaccatura/>") + chord("C5", "half", "<dots>1</dots>")
    third = location("1/4") + chord("E4") + location("1/4") + "<Fermata/>" + chord("G4")
    assert notes(read(mscx(measure(first, "", third))), "voice", "fermata") == [
        "0 C5 3 0 0",
        "1 E4 1 2 0",
        "3 G4 1 2 1",
    ]


def test_nested_tuplets():
    inner = tuplet(5, 4, chord("D4", "16th") * 5)
    score = read(mscx(measure(tuplet(3, 2, chord("C4") + inner + chord("E4")) + chord("F4"))))
    assert notes(score)[:2] == ["0 C4 2/3", "2/3 D4 2/15"]
    assert notes(score)[-2:] == ["4/3 E4 2/3", "2 F4 1"]


def test_ties():
    def tie(side):
        return f'<Spanner type="Tie"><{side}>{location("1/4")}</{side}></Spanner>'

    voice = chord("C4", in_note=tie("next")) + chord("C4", in_note=tie("prev"))
    assert notes(read(mscx(measure(voice))), "tied") == ["0 C4 1 0", "1 C4 1 1"]


def test_an_ottava_moves_every_voice_until_its_end():
    line = "<Ottava><subtype>8vb</subtype></Ottava>"
    ottava = f'<Spanner type="Ottava">{line}<next>{location("-1/4", bars=1)}</next></Spanner>'
    bars = measure(
        chord("C4", "half") + ottava + chord("D4", "half"), location("3/4") + chord("A3")
    )
    bars += measure(chord("E4") + chord("F4"))
    assert notes(read(mscx(bars))) == ["0 C4 2", "2 D3 2", "3 A2 1", "4 E3 1", "5 F4 1"]


def test_irregular_bars_and_their_numbers():
    uncounted = "<irregular>1</irregular>"
    time = "<TimeSig><sigN>3</sigN><sigD>4</sigD></TimeSig>"
    score = read(
        mscx(
            measure(time + chord("C4"), before=uncounted, length="1/4")
            + measure("", length="2/4")
            + measure("", before=uncounted, length="1/4")
            + measure("", before="<multiMeasureRest>2</multiMeasureRest>", length="6/4")
            + measure("", before="<noOffset>10</noOffset>")
        )
    )
    assert bar_lengths(score) == ["1", "2", "1", "3"]
    assert [bar.number for bar in score.bars] == ["0", "1", "X1", "12"]


def test_a_local_time_signature_is_fitted_to_the_bar():
    local = "<sigN>6</sigN><sigD>8</sigD><stretchN>3</stretchN><stretchD>2</stretchD>"
    score = read(mscx(measure(f"<TimeSig>{local}</TimeSig>" + chord("C4", "eighth") * 6)))
    assert (bar_lengths(score), notes(score)[-1]) == (["2"], "5/3 C4 1/3")


def test_bar_repeats_of_both_versions():
    music = measure(chord("C4", "whole")) + measure(chord("D4", "whole"))
    third = measure(WHOLE_REST.replace("Rest", "RepeatMeasure"))
    assert notes(read(mscx(music + third)))[2:] == ["8 D4 4"]
    fourth = "".join(
        measure(WHOLE_REST, before=f"<measureRepeatCount>{it}</measureRepeatCount>")
        for it in (1, 2, 1)
    )
    assert notes(read(mscx(music + fourth, version="4.20")))[2:] == ["8 C4 4", "12 D4 4", "16 D4 4"]


@pytest.mark.parametrize("key", ["<accidental>1</accidental>", "<concertKey>-1</concertKey>"])
def test_a_transposing_staff_gives_the_concert_key(key):
    clarinet = (
        "<transposeDiatonic>-1</transposeDiatonic><transposeChromatic>-2</transposeChromatic>"
    )
    parts = f"<Part><Staff/><Instrument>{clarinet}</Instrument></Part>"
    voice = f"<KeySig>{key}</KeySig>" + chord("Bb4", in_note="<tpc2>14</tpc2>")
    score = read(mscx(measure(voice), parts=parts))
    assert (notes(score), score.bars[0].key_signature) == (["0 Bb4 1"], -1)


def test_linked_staves_drums_cues_and_embedded_parts_add_no_notes():
    parts = """<Part><Staff><linkedTo>2</linkedTo><StaffType group="tablature"/></Staff>
        <Staff><linkedTo>1</linkedTo></Staff><Staff><linkedTo>2</linkedTo></Staff></Part>
        <Part><Staff><StaffType group="percussion"/></Staff></Part>"""
    cue = chord("A4", in_chord="<small>1</small>", in_note="<play>0</play>")
    guitar = measure(chord("E3") + cue + chord("B4", in_note="<head>slash</head>"))
    embedded = f"<Score><Part><Staff/></Part><Staff>{guitar}</Staff></Score>"
    document = mscx(guitar, guitar, guitar, measure(chord("D2")), parts=parts, after=embedded)
    assert notes(read(document), "staff") == ["0 E3 1 1"]


def test_version_4_keeps_its_parts_in_other_files():
    members = {
        "Excerpts/0_Flute/0_Flute.mscx": mscx(measure(chord("C5")), version="4.20"),
        "score_style.mss": "<museScore/>",
        "Duet.mscx": mscx(measure(chord("C5")), measure(chord("C3")), version="4.20"),
    }
    data = zipped(members | {"META-INF/container.xml": container(*members)})
    assert notes(read(data)) == ["0 C3 1", "0 C5 1"]


def test_other_versions_are_refused_with_advice(monkeypatch, tmp_path):
    monkeypatch.setenv("CHORDWISE_MUSESCORE", str(tmp_path / "missing"))
    with pytest.raises(ChordwiseError, match=r"saved by MuseScore 2; open it .* save it again"):
        read(OLD)
    with pytest.raises(ChordwiseError, match=r"'5\.00' is unknown .* MusicXML"):
        read(mscx(measure(""), version="5.00"))


@needs_musescore
def test_an_older_file_is_converted(monkeypatch, tmp_path):
    monkeypatch.setenv("HOME", str(tmp_path))
    assert notes(read(OLD)) == ["0 F#4 4"]


@needs_musescore
def test_files_that_musescore_converts_hold_the_same_music(tmp_path):
    def shift(kind):
        return direction(f'<octave-shift type="{kind}" size="8"/>')

    def tremolo(pitch, side):
        mark = f'<notations><ornaments><tremolo type="{side}">2</tremolo></ornaments></notations>'
        return note(pitch, 6, tuplet_of("whole", 2, 1) + mark)

    horn = "<transpose><diatonic>-4</diatonic><chromatic>-7</chromatic></transpose>"
    triplet = tuplet_of("eighth", 3, 2)
    first = attributes(3, horn, key=3) + note("C#5", 1, triplet) * 3 + shift("down")
    first += (
        note("E6", 3, "<type>quarter</type>") + shift("stop") + note("A5", 6, "<type>half</type>")
    )
    tricky = tmp_path / "tricky.musicxml"
    tricky.write_text(musicxml([first, tremolo("A4", "start") + tremolo("E5", "stop")]))

    pairs = [(CHORALE, tmp_path / "chorale.mscz"), (tricky, tmp_path / "tricky.mscx")]
    run_jobs(tmp_path / "home", *[(*pair, None) for pair in pairs])
    for original, converted in pairs:
        assert notes(read_score(converted), "voice") == notes(read_score(original), "voice")
        assert same_music(read_score(converted), read_score(original))


def test_a_repeated_bar_keeps_its_ottava():
    line = "<Ottava><subtype>8va</subtype></Ottava>"
    repeat = measure(WHOLE_REST.replace("Rest", "RepeatMeasure"))
    for length in (1, 2):
        ottava = f'<Spanner type="Ottava">{line}<next>{location("0/1", length)}</next></Spanner>'
        score = read(mscx(measure(ottava + chord("C4", "whole")) + repeat))
        assert notes(score) == ["0 C5 4", "4 C5 4"]


def test_crosses_hidden_silent_notes_and_touched_pitches_are_left_out():
    marks = ["<head>cross</head>", "<visible>0</visible><play>0</play>", "<visible>0</visible>"]
    diamond = "<Note><pitch>62</pitch><tpc>16</tpc><head>diamond</head></Note>"
    voice = "".join(chord("C4", in_note=it) for it in marks) + chord("A3", in_chord=diamond)
    assert notes(read(mscx(measure(voice)))) == ["2 C4 1", "3 A5 1"]


def test_bar_lines_and_section_breaks():
    def ending(line, before=""):
        voice = chord("C4", "whole") + f"<BarLine><subtype>{line}</subtype></BarLine>"
        return measure(voice, before=before)

    section = "<LayoutBreak><subtype>section</subtype></LayoutBreak>"
    bars = ending("double") + ending("end", "<endRepeat>2</endRepeat>") + ending("end")
    bars += ending("end", section) + ending("dashed") + f"<VBox>{section}</VBox>" + ending("normal")
    assert [(bar.number, bar.line) for bar in read(mscx(bars)).bars] == [
        ("1", "double"),
        ("2", ""),
        ("3", "final"),
        ("4", "section"),
        ("1", "section"),
        ("1", ""),
    ]


def test_a_newer_format_of_version_4_is_read_with_a_warning():
    bar = measure(chord("C4"))
    assert read(mscx(bar, version="4.60")).warnings == ()
    assert "format 4.80 is newer" in read(mscx(bar, version="4.80")).warnings[0]
