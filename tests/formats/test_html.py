"""The html result, in a real Chromium."""

import re
import sys
from dataclasses import replace
from fractions import Fraction

import pytest

from chordwise.errors import ChordwiseError
from chordwise.formats.musicxml.engraving import write_musicxml
from chordwise.formats.readers import read_bytes
from chordwise.formats.readers.pins import read_pins
from chordwise.formats.writers import write_result
from chordwise.formats.writers.result import Analysed
from chordwise.options import Pin, Presentation
from chordwise.service.control import wait_until
from support.analyses import make_analysis, rich_example
from support.browser import COLLISIONS, running_browser
from support.scores import make_score

INK, DOUBT = "rgba(39, 64, 139, 1)", "rgba(213, 94, 0, 1)"
ARROW_RIGHT = "\ue014"


def page_of(score, analysis, *others, pins=(), data=None):
    piece = Analysed("piece.musicxml", data or write_musicxml(score), score, analysis, others, pins)
    return write_result("html", piece).data


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("browser")


@pytest.fixture(scope="module")
def browser(home):
    with running_browser(home) as running:
        yield running


@pytest.fixture
def show(browser, tmp_path):
    def show(page):
        (tmp_path / "page.html").write_bytes(page)
        browser.open(tmp_path / "page.html")
        return browser

    yield show
    assert browser.errors() == []


@pytest.fixture(scope="module")
def example():
    score, analysis = rich_example()
    other = make_analysis(score, {0: "C: I", 3: "C: V65/V"}, "ashes")
    return page_of(score, analysis, other, pins=(Pin(2, Fraction(2), "G", "V7"),))


def test_the_page_shows_labels_keys_pivots_and_cadences(show, example):
    page = show(example)
    assert page.texts(".numeral") == ["I", "vi", "V7", "I", "ii", "V", "i"]
    assert page.texts(".labels .symbol") == ["C", "Am", "D7", "G", "Em", "A", "Dm"]
    assert page.texts(".remark") == ["C:", "=G:ii", "G:", "IAC", "d(dorian):"]
    assert page.texts(".timeline button") == ["C", "G", "d(dorian)"]
    assert page.run("return performance.getEntriesByType('resource').length") == 0
    page.click("[name=cadences]")
    assert page.texts(".cadence") == []


def test_each_numeral_stands_under_its_bass_note(show, example):
    lefts = (
        "return [...document.querySelectorAll(arguments[0])].map(n => n.getBoundingClientRect().x)"
    )
    page = show(example)
    basses = page.run(lefts, ".measure > .staff + .staff .chord")
    del basses[1]  # the repeated chord has no label
    assert page.run(lefts, "[data-labeller=joint] .numeral") == pytest.approx(basses, abs=14)


def test_the_switch_changes_labels_and_timeline(show, example):
    page = show(example)
    page.click("#switch label:nth-child(2)")
    assert page.texts(".numeral") == ["I", "V65/V"]
    assert page.texts(".timeline button") == ["C"]


def test_doubts_are_coloured_until_switched_off_and_listed_by_bar(show, example):
    page = show(example)
    assert page.style(".numeral.doubtful", "color") == DOUBT
    assert page.texts("#doubt-list > *") == ["Bar1", "vi"]
    page.click("[name=doubts]")
    assert page.style(".numeral.doubtful", "color") == INK


def test_the_option_colours_just_the_non_chord_tone(show, example):
    coloured = """return [...document.querySelectorAll(".notehead")].flatMap(
        (head, index) => getComputedStyle(head).fill === "rgb(0, 0, 0)" ? [] : [index])"""
    page = show(example)
    assert page.run(coloured) == []
    page.click("[name=tones]")
    assert page.run(coloured) == [4]  # after the pickup's three notes and one quaver


def test_selecting_gives_the_explanation_and_the_best_readings(show, example):
    page = show(example)
    page.click('.numeral[data-index="0"]')
    assert "Disapassingnote" in page.texts("#inspector")[0]
    page.press('.numeral[data-index="0"]', ARROW_RIGHT)
    assert page.texts(".reading") == ["C:viAm42%", "G:iiAm33%", "C:IV6F/A10%", "C:ICashes"]


def test_taking_a_reading_adds_to_a_table_that_pins_reads(show, example, home):
    page = show(example)
    page.click("#doubt-list button")
    page.click("#inspector button:nth-of-type(3)")
    assert page.texts(".taken") == ["F/A", "IV6"]
    page.click("#save")
    assert wait_until((home / "Downloads/pins.tsv").exists, 60)
    assert read_pins(home / "Downloads/pins.tsv") == (Pin(2, 1, "C", "IV6"), Pin(2, 2, "G", "V7"))
    page.click("#inspector button:nth-of-type(3)")
    assert page.texts(".taken") == []


def test_the_page_follows_the_notation_and_gives_the_style_and_the_warnings(show):
    score, analysis = rich_example()
    labels = (*analysis.labels[:-1], replace(analysis.labels[-1], chord="N.C."))
    presentation = Presentation(notation="nashville", note_names="solfege")
    analysis = replace(
        analysis, labels=labels, style="pop", warnings=("<b>bar 2",), presentation=presentation
    )
    page = show(page_of(score, analysis))
    assert page.texts(".numeral") == ["1", "6m", "57", "1", "2m", "5", "–"]
    assert page.texts(".labels .symbol")[-2:] == ["La", "N.C."]
    assert "popstyle" in page.texts("#facts")[0]
    assert page.texts("#warnings li") == ["<b>bar2"]
    page.click('.numeral[data-index="1"]')
    assert page.texts(".reading")[:2] == ["Do:6mLam42%", "Sol:2mLam33%"]


def test_long_labels_on_short_notes_do_not_collide(show):
    score = make_score("C6:1/4 D6 E6 F6 " * 12, "C2:1/4 B1 A1 G1 " * 12)
    labels = ("Gb: viio65/bVI", "f#: Ger65", "Gb: V43/ii")
    page = show(
        page_of(score, make_analysis(score, {Fraction(i, 4): labels[i % 3] for i in range(48)}))
    )
    assert len(page.texts(".numeral")) == 48
    assert len(page.texts(".beam")) == 24
    assert page.run(COLLISIONS) == []
    page.run("document.body.style.setProperty('--label', '6cqw')")
    assert page.run(COLLISIONS) != []


def test_a_file_that_gives_only_pitches_shows_its_accidentals(show):
    score = make_score("F#4 G#4 G#4 G4 | F4 G#4 A4:2", signature=1)
    data, removed = re.subn(rb"<accidental>[a-z]+</accidental>", b"", write_musicxml(score))
    page = show(page_of(score, make_analysis(score, {0: "G: I"}), data=data))
    assert len(page.texts(".accid use")) == removed == 4


def test_text_from_the_score_stays_text(show):
    text = '</title></script></text><b id="x">$title & "more"'
    score, analysis = rich_example(text)
    words = "<direction><direction-type><words>&lt;b id='x'&gt;dolce</words></direction-type>"
    data = write_musicxml(score).replace(b"<note>", f"{words}</direction><note>".encode(), 1)
    analysis = replace(analysis, labels=tuple(replace(one, bar_number=text) for one in analysis))
    page = show(page_of(read_bytes(data, "a.xml"), analysis, data=data))
    page.click(".numeral")
    assert page.run("return [document.title, document.getElementById('x')]") == [text, None]
    assert page.texts(".dir") == ["<bid='x'>dolce"]


def test_a_score_without_notes_says_so(show):
    score = make_score("r:4")
    assert "nopitchednotes" in show(page_of(score, make_analysis(score, {}))).texts("aside")[0]


def test_the_same_input_gives_the_same_page():
    assert page_of(*rich_example()) == page_of(*rich_example())


def test_without_verovio_the_message_says_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "verovio", None)
    with pytest.raises(ChordwiseError, match="pip install verovio"):
        page_of(*rich_example())
