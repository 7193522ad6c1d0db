"""The MusicXML that stands for a kern, MEI or ABC file has its notes, words and marks."""

import re
from pathlib import Path

import pytest
from lxml import etree

from chordwise.formats.readers.source import identify
from chordwise.formats.writers.transcription import transcribe
from support.documents import bar_lengths, read, sounding

CASES = sorted(
    path
    for path in (Path(__file__).parent / "cases").iterdir()
    if path.suffix in (".krn", ".mei", ".abc")
)
SONGS = {
    "abc": """X:1
C:Anon.
M:2/4
L:1/4
V:1 name="Tenor" clef=bass
K:C
|:!p!"^dolce"(.C {E}D)|1 (3E/F/G/ HA:|2 C2|]
w: Hal-le
""",
    "kern": """!!!COM: Anon.
**kern|**dynam|**text
*I"Tenor|*|*
*clefF4|*|*
*M2/4|*|*
=1¦:|=1|=1
!LO:TX:a:t=dolce|!|!
(4c'|p|Hal-
8qe|.|.
4d)|.|-le
=2|=2|=2
*>A1|*>A1|*>A1
12e|.|.
12f|.|.
12g|.|.
4a;|.|.
=3:¦|=3|=3
*>A2|*>A2|*>A2
2c|.|.
==|==|==
*-|*-|*-
""".replace("|", "\t").replace("¦", "|"),
    "mei": """<mei><meiHead><titleStmt><composer>Anon.</composer></titleStmt></meiHead>
<music><body><mdiv><score><scoreDef meter.count="2" meter.unit="4"><staffGrp>
<staffDef n="1" clef.shape="F" clef.line="4"><label>Tenor</label></staffDef></staffGrp></scoreDef>
<section><measure left="rptstart"><staff n="1"><layer>
<note xml:id="a" pname="c" oct="4" dur="4" artic="stacc">
<verse><syl con="d">Hal</syl></verse></note>
<note pname="e" oct="4" dur="8" grace="acc"/><note xml:id="b" pname="d" oct="4" dur="4" syl="le"/>
</layer></staff><slur startid="#a" endid="#b"/><dynam tstamp="1">p</dynam>
<dir startid="#a">dolce</dir></measure><ending n="1"><measure right="rptend"><staff n="1"><layer>
<tuplet num="3" numbase="2"><note pname="e" oct="4" dur="8"/><note pname="f" oct="4" dur="8"/>
<note pname="g" oct="4" dur="8"/></tuplet><note pname="a" oct="4" dur="4" fermata="above"/>
</layer></staff></measure></ending><ending n="2"><measure right="end"><staff n="1"><layer>
<note pname="c" oct="4" dur="2"/></layer></staff></measure></ending></section></score></mdiv></body>
</music></mei>""",
}
EXPECTED = {
    "//creator/text()": ["Anon."],
    "//part-name/text()": ["Tenor"],
    "//clef/*/text()": ["F", "4"],
    "//words/text()": ["dolce"],
    "count(//dynamics/p | //staccato | //fermata | //grace)": 4,
    "//lyric/*/text()": ["begin", "Hal", "end", "le"],
    "//slur/@type": ["start", "stop"],
    "//tuplet/@type": ["start", "stop"],
    "//repeat/@direction": ["forward", "backward"],
    "//ending/@number": ["1", "1", "2", "2"],
    "//bar-style/text()": ["light-heavy"],
}


def as_musicxml(data):
    return transcribe(identify(data, "test"), read(data))


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_the_notes_and_bars_stay(path):
    score, copy = read(path.read_bytes()), read(as_musicxml(path.read_bytes()))
    assert (sounding(copy), bar_lengths(copy)) == (sounding(score), bar_lengths(score))


@pytest.mark.parametrize("name", SONGS)
def test_words_and_marks_stay(name):
    root = etree.fromstring(as_musicxml(SONGS[name].encode()))
    assert {path: root.xpath(path) for path in EXPECTED} == EXPECTED


def test_abc_jumps_stay_in_their_bars():
    root = etree.fromstring(as_musicxml(b"X:1\nL:1/4\nK:C\nSC4|D4!fine!|E4!D.S. al fine!|]"))
    words = [bar.xpath(".//words/text()") for bar in root.iter("measure")]
    assert words == [["Segno"], ["Fine"], ["D.S. al fine"]]


@pytest.mark.parametrize(
    ("typed", "words"), [("Solo C G7", ["Solo"]), ("Do Lam Sol7", []), ("B Es As", [])]
)
def test_a_text_stays_as_words_only_if_it_is_none_of_the_tunes_symbols(typed, words):
    tune = "X:1\nL:1/4\nK:Eb\n" + "".join(f'"{it}"C4|' for it in typed.split())
    assert etree.fromstring(as_musicxml(tune.encode())).xpath("//words/text()") == words


def test_abc_lyrics_may_be_continued_and_have_accents():
    root = etree.fromstring(as_musicxml(b'X:1\nK:C\nCDE\nw:sch\\"on caf&eacute;\n+:a'))
    assert root.xpath("//lyric/text/text()") == ["schön", "café", "a"]


def test_elided_syllables_of_mei_stay():
    elided = SONGS["mei"].replace('<syl con="d">', '<syl con="b">O</syl><syl con="d">')
    assert etree.fromstring(as_musicxml(elided.encode())).xpath("//text/text()")[0] == "O‿Hal"


def test_chord_symbols_stay_and_lengths_are_tied():
    data = b'X:1\nT:<&\x01>\nL:1/8\nK:C\n"Am7/G"A5 "N.C."z3|'
    score, copy = read(data), read(as_musicxml(data))
    assert (copy.title, copy.symbols, sounding(copy)) == ("<&>", score.symbols, sounding(score))
    assert len(copy.notes) == 2


@pytest.mark.parametrize("music", ["C)D(E", "C[K:clef=perc]D|E[K:clef=treble]F|"])
def test_stray_slurs_and_drums_change_no_note(music):
    data = f"X:1\nK:C\n{music}".encode()
    assert sounding(read(as_musicxml(data))) == sounding(read(data))


def test_a_slur_that_never_ends_is_left_out():
    root = etree.fromstring(as_musicxml(b"X:1\nK:C\n(C(DE)F\nw:a b c d"))
    assert root.xpath("//note[.//slur]//step/text()") == ["D", "E"]
    assert not root.xpath("//lyric/following-sibling::notations")


@pytest.mark.parametrize(
    ("symbol", "kind", "degrees"),
    [
        ("Cmaj13", "major-13th", []),
        ("G9sus4", "suspended-fourth", ["7", "9"]),
        ("Cadd11", "major", ["11"]),
        ("Fmaj7b5", "major-seventh", ["5"]),
        ("D-7", "minor-seventh", []),
    ],
)
def test_a_rare_symbol_is_written_out_whole(symbol, kind, degrees):
    data = as_musicxml(f'X:1\nK:C\n"{symbol}"C8|'.encode())
    assert [it.text for it in read(data).symbols] == [symbol]
    assert f">{kind}</kind>" in data.decode()
    assert re.findall(r"<degree-value>(\d+)", data.decode()) == degrees
