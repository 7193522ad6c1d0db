from dataclasses import replace
from fractions import Fraction

import pytest
from music21 import converter

from chordwise import read_score
from chordwise.analysis import Analysis
from chordwise.display.tags import Role, tag
from chordwise.formats.readers import existing_pins, read_stream
from chordwise.formats.readers.source import identify
from chordwise.formats.readers.texts import document_of
from chordwise.formats.writers.labelled import labelled_copy
from chordwise.options import Pin
from harness.musescore import label_file, needs_musescore, run_jobs, saved_texts
from support.analyses import make_analysis
from support.documents import (
    KERN,
    MEI,
    attributes,
    chord,
    container,
    direction,
    measure,
    midi,
    mscx,
    musicxml,
    note,
    notes,
    read,
    same_music,
    unzipped,
    zipped,
)

NOTHING = Analysis((), "joint")
READINGS = {0: "C: I", Fraction(3, 2): "C: V65", 4: "a: i"}
PLACED = [(0, 0), (0, 1), (0, 1), (Fraction(3, 2), 0), (Fraction(3, 2), 1), (4, 0), (4, 1), (4, 1)]

WHOLE = "<type>whole</type>"

# The bass holds a whole note, in divisions too coarse for the second label.
XML = musicxml(
    [
        attributes(2)
        + note("E5", 3, "<type>quarter</type><dot/>")
        + note("F5", 1, "<type>eighth</type>")
        + note("F5", 4, "<type>half</type>"),
        note("E5", 8, WHOLE),
    ],
    [attributes(1) + note("C3", 4, WHOLE), note("A2", 4, WHOLE)],
)
XML = (
    "<?xml version='1.0'?>\n<!DOCTYPE score-partwise PUBLIC '-//A' 'part>wise.dtd'>\n"
    "<!-- <note> -->" + XML.replace("><", ">\r\n <")
).replace("<part-name/>", "<part-name x='a>b'>&#233;<![CDATA[<note>]]></part-name>")
TIME = "<TimeSig><sigN>4</sigN><sigD>4</sigD></TimeSig>"
STAVES = (
    measure(
        TIME + chord("E5", in_chord="<dots>1</dots>") + chord("F5", "eighth") + chord("F5", "half")
    )
    + measure(chord("E5", "whole")),
    measure(TIME + chord("C3", "whole")) + measure(chord("A2", "whole")),
)
MSCX = mscx(*STAVES)
FILES = {
    "a.musicxml": XML.encode(),
    "a.xml": XML.replace("'1.0'", "'1.0' encoding='ISO-8859-1'").encode("latin-1"),
    "b.musicxml": XML.encode("utf-16"),
    "a.mxl": zipped({"META-INF/container.xml": container("a.xml"), "a.xml": XML, "a.png": "png"}),
    "a.mscx": MSCX.encode(),
    "a.mscz": zipped({"score_style.mss": "<a/>", "a.mscx": mscx(*STAVES, version="4.20")}),
}


def label(data, name, readings=READINGS):
    score = read(data, name)
    analysis = make_analysis(score, readings) if readings else NOTHING
    return labelled_copy(data, name, score, analysis)[1]


def texts(data):
    page = document_of(identify(data, "copy", verbatim=True), read(data))
    found = (replace(text, text=text.text.strip()) for text in page.texts.values())
    return sorted(found, key=lambda text: (text.onset, text.staff, text.text))


@pytest.mark.parametrize("name", FILES)
def test_labels_are_added_replaced_and_removed_without_a_trace(name):
    data = FILES[name]
    assert name.endswith(labelled_copy(data, name, read(data), NOTHING)[0])
    copy = label(data, name)
    assert same_music(read(copy), read(data))
    assert [(text.onset, text.staff) for text in texts(copy)] == PLACED
    assert existing_pins(copy, name) == ()
    assert label(label(data, name, {Fraction(3, 2): "G: V7"}), name) == copy
    assert label(copy, name, None) == data


@pytest.mark.parametrize(
    ("name", "written"), [("a.musicxml", "V⁶₅"), ("a.mscx", "V<sup>6</sup><sub>5</sub>")]
)
def test_an_edited_label_stays_and_becomes_a_pin(name, written):
    edited = label(FILES[name], name).replace(written.encode(), written.replace("V", "ii").encode())
    assert existing_pins(edited, name) == (Pin(1, Fraction(3, 2), "", "ii65"),)
    again = label(edited, name)
    assert [(text.onset, text.staff) for text in texts(again)] == PLACED
    assert existing_pins(again, name) == existing_pins(edited, name)
    assert len(texts(label(again, name, None))) == 1


def test_the_users_own_texts_in_musicxml():
    def words(text):
        return direction(f"<words>{text}</words>")

    numeral = "<harmony><numeral><numeral-root>2</numeral-root></numeral>"
    numeral += "<kind>minor</kind><inversion>1</inversion></harmony>"
    symbol = "<harmony><root><root-step>D</root-step></root><kind>minor</kind></harmony>"
    bar = words("F: V6/5") + note("E3", 1) + words("dolce") + note("F3", 1)
    bar += (
        numeral
        + note("Bb2", 1)
        + symbol
        + "<harmony><function>vi</function></harmony>"
        + note("D3", 1)
    )
    data = musicxml(attributes() + bar).encode()
    assert existing_pins(data, "a.xml") == (
        Pin(1, 0, "F", "V65"),
        Pin(1, 2, "F", "ii6"),
        Pin(1, 3, "F", "vi"),
    )
    copy = label(data, "a.xml", {0: "F: V65", 1: "F: I", 2: "F: ii6", 3: "F: vi"})
    assert [text.text for text in texts(copy) if text.replaceable] == ["C7/E", "F", "I", "Gm/B♭"]
    assert label(copy, "a.xml", None) == data


def test_the_users_own_texts_in_musescore():
    own = "<StaffText><text><b>g:</b></text></StaffText>"
    own += (
        "<Harmony><harmonyType>1</harmonyType><harmonyInfo><name>iv6</name></harmonyInfo></Harmony>"
    )
    z = tag(Role.SYMBOL, "Bb7/D")
    native = f"<Harmony><root>12</root><name>7</name><base>16</base><z>{z}</z></Harmony>"
    data = mscx(measure(own + native + chord("Eb3")), version="4.60").encode()
    assert existing_pins(data, "a.mscx") == (Pin(1, 0, "g", "iv6"),)
    assert label(data, "a.mscx", None) == data.replace(native.encode(), b"")


def test_copies_of_the_plugins_labels_leave_the_parts_too():
    ours = f"<StaffText><linkedMain/><z>{tag(Role.NUMERAL, 'V')}</z><text>V</text></StaffText>"
    copy = "<StaffText><linked/><text>V</text></StaffText>"

    def files(in_score, in_part):
        part = measure(in_part + copy.replace("V", "dolce") + chord("G3"))
        score = mscx(measure(in_score + chord("G3")), after=f"<Score><Staff>{part}</Staff></Score>")
        return {"a.mscx": score.encode(), "Excerpts/0/0.mscx": mscx(part).encode()}

    assert unzipped(label(zipped(files(ours, copy)), "a.mscz", None)) == files("", "")


def test_a_staff_with_an_empty_bar_passes_its_labels_on():
    data = musicxml([note("E5", 4), ""], [note("C3", 4), note("A2", 4)]).encode()
    assert [text.text for text in texts(label(data, "a.xml", {4: "a: i"}))] == ["Am", "a:", "i"]


@pytest.mark.parametrize(
    "data",
    [
        KERN.encode(),
        MEI.encode(),
        b"X:1\nM:2/4\nK:D\nA2|d4|A4|]",
        midi({0: [(0, 1, 60), (0.5, 6, 67)]}),
    ],
    ids=["kern", "mei", "abc", "midi"],
)
def test_other_formats_become_musicxml(data):
    score = read(data)
    suffix, copy = labelled_copy(data, "a", score, make_analysis(score, {0: "G: I"}))
    assert suffix == ".musicxml"
    assert sorted(text.text for text in texts(copy)) == ["G", "G:", "I"]
    struck = [it.split()[:2] for it in notes(read(copy), "tied") if it.endswith("0")]
    assert struck == [it.split()[:2] for it in notes(score, "tied") if it.endswith("0")]
    assert label(data, "a", {0: "G: I"}) == copy


def test_a_label_stays_text():
    for name in ("a.musicxml", "a.mscx"):
        score = read(FILES[name])
        first = replace(make_analysis(score, READINGS).labels[0], chord="<C&>")
        copy = labelled_copy(FILES[name], name, score, Analysis((first,), "joint"))[1]
        assert (texts(copy)[0].text, texts(copy)[0].replaceable) == ("&lt;C&amp;&gt;", True)


def test_music21_finds_the_music_unchanged():
    stream = converter.parseData(label(FILES["a.musicxml"], "a.musicxml"), format="musicxml")
    assert notes(read_stream(stream)) == notes(read(XML))


@needs_musescore
def test_musescore_opens_the_copies_with_each_label_in_its_place(tmp_path):
    names = ["a.musicxml", "a.mscx"]
    for name in names:
        (tmp_path / name).write_bytes(label(FILES[name], name))
    run_jobs(tmp_path / "home", *[(tmp_path / it, tmp_path / f"{it}.mscx", None) for it in names])
    for name in names:
        saved = (tmp_path / f"{name}.mscx").read_bytes()
        assert [(text.onset, text.staff) for text in texts(saved)] == PLACED
        assert notes(read(saved)) == notes(read(XML))
    assert all(text.replaceable for text in texts(saved))


@needs_musescore
def test_the_plugin_and_the_writer_replace_each_others_labels(tmp_path, daemon):
    source, target = tmp_path / "ours.mscx", tmp_path / "plugins.mscx"
    source.write_bytes(label(FILES["a.mscx"], "a.mscx", {0: "F#: viio7"}))
    label_file(source, target, daemon.port, labeller="ashes")
    by_plugin = saved_texts(target)
    assert by_plugin and not any("♯" in text.plain for text in by_plugin)
    assert same_music(read_score(target), read_score(source))
    assert texts(label(target.read_bytes(), "plugins.mscx", None)) == []
