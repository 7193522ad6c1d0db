"""What a researcher does with an `Analysis`: look up, tabulate, convert, save and show."""

import pickle
import sys
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest
from music21 import converter, note, stream

import chordwise
from chordwise import ChordwiseError
from chordwise.analysis import COLUMNS
from support.analyses import make_analysis, rich_example
from support.batch import analyse_here
from support.romantext import read_with_music21
from support.scores import make_score

ROOT = Path(__file__).parents[2]
CHORALE = ROOT / "examples/chorale.musicxml"
MUSESCORE = ROOT / "tests/compatibility/version1/labelled.mscx"
SCORE, EXAMPLE = rich_example("<b>A phrase</b>")


@pytest.fixture(scope="module")
def chorale():
    return chordwise.analyse(CHORALE, "ashes")


def test_indexing():
    assert (EXAMPLE[0].roman, EXAMPLE[-1].key, EXAMPLE[1:3]) == ("I", "d", EXAMPLE.labels[1:3])
    with pytest.raises(IndexError):
        EXAMPLE[7]


def test_the_label_at_a_time():
    analysis = make_analysis(
        make_score("r:1 C4:1/3 D4 E4 F4:2"), {1: "C: I", Fraction(4, 3): "C: V"}
    )
    times = 0, 1, 1.3, 4 / 3, "4/3", 3.99, 4
    found = [label and label.roman for label in map(analysis.at, times)]
    assert found == [None, "I", "I", "V", "V", "V", None]


def test_a_dataframe_has_the_tables_columns_and_numbers_to_compute_with():
    frame = EXAMPLE.to_dataframe()
    assert tuple(frame.columns[: len(COLUMNS)]) == COLUMNS
    assert frame.groupby("key")["duration"].sum().to_dict() == {"C": 3, "G": 2, "d": 8}
    assert frame["confidence"].mean() == pytest.approx(0.66)
    assert list(replace(EXAMPLE, labels=()).to_dataframe().columns) == list(frame.columns)


@pytest.mark.parametrize(
    ("method", "extra"), [("to_dataframe", "pandas"), ("to_music21", "music21")]
)
def test_a_missing_library_names_its_extra(chorale, monkeypatch, method, extra):
    monkeypatch.setitem(sys.modules, extra, None)
    with pytest.raises(ChordwiseError, match=f"pip install {extra}$"):
        getattr(chorale, method)()


@pytest.mark.parametrize(
    "source",
    [
        lambda: CHORALE,
        lambda: MUSESCORE,
        lambda: SCORE,
        lambda: converter.parse(CHORALE),
        lambda: converter.parse(CHORALE).flatten(),
    ],
    ids=["MusicXML", "MuseScore", "Score", "stream", "flat stream"],
)
def test_music21_gets_the_score_with_each_numeral_in_place(source):
    source = source()
    analysis = chordwise.analyse(source, "ashes")
    flat = analysis.to_music21().flatten()
    numerals = list(flat["RomanNumeral"])
    assert [flat.elementOffset(it) for it in numerals] == [label.onset for label in analysis]
    for numeral, label in zip(numerals, analysis, strict=True):
        names = {pitch.name.replace("-", "b") for pitch in numeral.pitches}
        assert names == read_with_music21(label.roman, label.numeral.key)[0]
    assert flat.highestTime == analysis[-1].onset + analysis[-1].duration
    assert len(flat[note.Note]) > 0
    if isinstance(source, stream.Stream):
        assert not source["RomanNumeral"]


def test_the_numerals_in_a_stream_are_no_notes_to_a_second_analysis(chorale):
    again = chordwise.analyse(chorale.to_music21(), "ashes")
    assert [label.roman for label in again] == [label.roman for label in chorale]
    assert len(again.to_music21()["RomanNumeral"]) == len(chorale)


def test_write_gives_the_files_of_the_command_line(chorale, tmp_path):
    analyse_here(CHORALE, "-o", tmp_path, "--format", "tsv,json,rntxt,dcml,score")
    results = sorted(tmp_path.glob("chorale.harmony.*"))
    assert len(results) == 5
    for result in results:
        assert chorale.write(tmp_path / f"new/x{result.suffix}").read_bytes() == result.read_bytes()
    assert chorale.write(tmp_path / "x.TXT").read_bytes() == analyse_here(CHORALE).stdout_bytes


@pytest.mark.parametrize(
    "source", [CHORALE, MUSESCORE, SCORE], ids=["MusicXML", "MuseScore", "Score"]
)
def test_any_source_can_be_saved_as_musicxml_or_a_page(source, tmp_path):
    analysis = chordwise.analyse(source, "ashes")
    for name in ("a.musicxml", "a.mxl"):
        copy = chordwise.analyse(analysis.write(tmp_path / name), "ashes")
        assert [label.chord for label in copy] == [label.chord for label in analysis]
    assert (tmp_path / "a.mxl").read_bytes().startswith(b"PK")
    assert b"<words" in (tmp_path / "a.musicxml").read_bytes()
    assert b"<svg" in analysis.write(tmp_path / "a.html").read_bytes()


@pytest.mark.parametrize(("name", "advice"), [("a.pdf", r"\.tsv"), ("a.mscz", r"write \.musicxml")])
def test_a_suffix_that_cannot_be_written_is_refused(chorale, tmp_path, name, advice):
    with pytest.raises(ChordwiseError, match=advice):
        chorale.write(tmp_path / name)
    assert not list(tmp_path.iterdir())


def test_an_analysis_can_go_to_another_process_and_still_be_saved(tmp_path):
    analysis = chordwise.analyse(converter.parse(CHORALE), "ashes")
    copy = pickle.loads(pickle.dumps(analysis))
    assert copy == analysis
    assert copy.write(tmp_path / "a.musicxml").stat().st_size


def test_it_shows_itself_briefly_and_its_text_stays_text():
    assert repr(EXAMPLE) == "<Analysis of '<b>A phrase</b>': 7 labels by joint, classical>"
    assert repr(EXAMPLE[2]) == "<Label in bar 1, beat 3, G: V7 (D7)>"
    html = replace(EXAMPLE, labels=EXAMPLE.labels * 100, warnings=("bar 1: <i>",))._repr_html_()
    assert "<td>V7</td><td>D7</td>" in html
    assert html.count("<tr>") == 62
    assert "<b>" not in html and "<i>" not in html
