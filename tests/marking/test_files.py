"""Marking from files and into files."""

import json
from dataclasses import replace
from pathlib import Path

import pytest
from lxml import etree

import chordwise
from chordwise.display.faults import FAULT_COLOUR
from chordwise.errors import ChordwiseError
from chordwise.formats.readers import read_bytes
from chordwise.formats.writers.labelled import labelled_copy
from chordwise.formats.writers.marks import Marked, from_document, to_document, write_marks
from chordwise.formats.writers.marks.texts import students_texts
from chordwise.marking.result import MarkingOptions
from chordwise.pipeline.marking import mark_score, read_answers
from harness.musescore import MUSESCORE, run_jobs
from support.browser import running_browser
from support.documents import attributes, chord, direction, measure, mscx, musicxml, note

VOICES = ("G4 A4 B4 C5", "E4 F4 G4 G4", "C4 C4 D4 E4", "C3 F3 G3 C3")
NUMERALS = ("C: I", "ii6", "V", "I")
KINDS = ["wrong-numeral", "parallel-fifths", "parallel-octaves"]
COLOURED = 7  # the second chord, and three notes of the third
SAMPLES = Path(__file__).parents[1] / "compatibility" / "version2"


def in_musicxml(before="", inside="", numerals=NUMERALS):
    """`before` and `inside` give the markup of a numeral, around or within its bass note."""
    upper = ["".join(note(name, 1) for name in voice.split()) for voice in VOICES[:3]]
    bass = "".join(
        before.format(text) + note(name, 1, inside.format(text))
        for name, text in zip(VOICES[3].split(), numerals, strict=True)
    )
    return musicxml(*(attributes() + voice for voice in (*upper, bass))).encode()


def in_musescore(before="", inside=""):
    upper = ["".join(map(chord, voice.split())) for voice in VOICES[:3]]
    bass = "".join(
        before.format(text) + chord(name, in_chord=inside.format(text))
        for name, text in zip(VOICES[3].split(), NUMERALS, strict=True)
    )
    return mscx(*map(measure, (*upper, bass))).encode()


FILES = {
    "words.musicxml": in_musicxml(before=direction("<words>{}</words>")),
    "lyrics.musicxml": in_musicxml(inside="<lyric><text>{}</text></lyric>"),
    "function.musicxml": in_musicxml("<harmony><function>{}</function><kind>none</kind></harmony>"),
    "numeral.musicxml": in_musicxml(
        "<harmony><numeral><numeral-root>{0[0]}</numeral-root></numeral>"
        "<kind>{0[1]}</kind><inversion>{0[2]}</inversion></harmony>",
        numerals=[(1, "major", 0), (2, "minor", 1), (5, "major", 0), (1, "major", 0)],
    ),
    "text.mscx": in_musescore(before="<StaffText><text>{}</text></StaffText>"),
    "lyrics.mscx": in_musescore(inside="<Lyrics><text>{}</text></Lyrics>"),
    "roman.mscx": in_musescore("<Harmony><harmonyType>1</harmonyType><name>{}</name></Harmony>"),
}
BOTH_FORMATS = ["lyrics.musicxml", "text.mscx"]


def marked(name, data=None, **options):
    data = data or FILES[name]
    score = read_bytes(data, name)
    marking = mark_score(score, students_texts(data, name, score), MarkingOptions(**options))
    return Marked(name, data, score, marking)


def red_notes(data):
    red = f"[@color='{FAULT_COLOUR.upper()}']"
    return len(etree.fromstring(data).xpath(f"//notehead{red} | //Note/color[@r='215']"))


@pytest.mark.parametrize("name", FILES)
def test_reads_numerals_wherever_they_are_written(name):
    marking = marked(name).marking
    assert [fault.kind for fault in marking] == KINDS
    assert marking.numerals == len(NUMERALS)


def test_the_table_and_the_document_are_as_stored():
    homework = marked("text.mscx")
    stored = json.loads((SAMPLES / "sample.marks.json").read_bytes())
    assert write_marks("tsv", homework).data == (SAMPLES / "sample.marks.tsv").read_bytes()
    assert to_document(homework.marking) == stored
    assert from_document(stored) == homework.marking


def test_a_table_without_faults_has_its_header():
    table = write_marks("tsv", marked("text.mscx", skip=frozenset(KINDS))).data
    assert table == b"bar\tbar_offset\tonset\tbar_number\tbeat\tkind\tvoices\tmessage\n"


def test_an_unknown_format_is_an_error():
    with pytest.raises(ChordwiseError, match="unknown format"):
        write_marks("pdf", marked("text.mscx"))


@pytest.mark.parametrize("name", BOTH_FORMATS)
def test_a_copy_is_marked_once_and_can_be_restored(name):
    first = marked(name)
    copy = write_marks("score", first).data
    assert red_notes(copy) == COLOURED
    assert b"parallel 5ths\nparallel 8ves" in copy
    again = marked(name, copy)
    assert again.marking == first.marking
    assert write_marks("score", again).data == copy
    assert write_marks("score", marked(name, copy, skip=frozenset(KINDS))).data == FILES[name]


def test_a_transposing_staff_is_coloured_and_a_users_colour_kept():
    down = "<transpose><chromatic>0</chromatic><octave-change>-1</octave-change></transpose>"
    data = musicxml(
        attributes() + note("A4", 1).replace("<note>", '<note color="#0000FF">') + note("B4", 1),
        attributes(more=down) + note("D5", 1) + note("E5", 1),
    )
    copy = write_marks("score", marked("fifths.musicxml", data.encode())).data
    assert red_notes(copy) == 3


def test_answers_come_from_a_labelled_score_or_a_table(tmp_path):
    blank = in_musicxml()
    score = read_bytes(blank, "blank.musicxml")
    labelled, table = tmp_path / "answers.musicxml", tmp_path / "answers.csv"
    labelled.write_bytes(labelled_copy(blank, labelled.name, score, chordwise.analyse(score))[1])
    table.write_text("bar,bar_offset,key,roman\n1,0,C,I\n1,1,C,IV\n1,2,C,V\n1,3,C,I\n")
    assert read_answers(labelled) == read_answers(table)
    fault = marked("text.mscx", answers=read_answers(table)).marking[0]
    assert fault.message.endswith("the answer is IV in C major.")
    labelled.write_bytes(blank)
    with pytest.raises(ChordwiseError, match="no Roman numerals"):
        read_answers(labelled)


def test_the_page_shows_each_fault_and_keeps_text_as_text(tmp_path):
    homework = marked("lyrics.musicxml")
    title = "<script>alert(1)</script>"
    homework = replace(homework, marking=replace(homework.marking, title=title))
    page = tmp_path / "page.html"
    page.write_bytes(write_marks("html", homework).data)
    with running_browser(tmp_path) as browser:
        browser.open(page)
        assert browser.texts("h1") == [title]
        assert browser.texts(".line .number") == browser.texts("td .number") == ["1", "2", "3"]
        assert browser.texts("mark") == ["ii6"]
        fills = browser.run(
            "return [...document.querySelectorAll('.notehead')]"
            ".map((head) => getComputedStyle(head).fill)"
        )
        assert fills.count("rgb(215, 25, 29)") == COLOURED
        assert not browser.errors()


@pytest.mark.skipif(not MUSESCORE, reason="needs MuseScore")
def test_a_copy_saved_by_musescore_can_be_marked_again(tmp_path):
    copy, saved = tmp_path / "copy.mscx", tmp_path / "saved.mscx"
    first = marked("text.mscx")
    copy.write_bytes(write_marks("score", first).data)
    run_jobs(tmp_path, (copy, saved, None))
    assert red_notes(saved.read_bytes()) == COLOURED
    assert marked(saved.name, saved.read_bytes()).marking.faults == first.marking.faults
    cleared = write_marks("score", marked(saved.name, saved.read_bytes(), skip=frozenset(KINDS)))
    assert not red_notes(cleared.data)
    assert b"parallel" not in cleared.data
