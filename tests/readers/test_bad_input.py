import os
import subprocess
import sys
import zipfile

import pytest

from chordwise import ChordwiseError, read_score
from chordwise.formats import readers as reading
from chordwise.formats.common import archive, markup
from chordwise.score import Bar, Score, limits
from support.documents import (
    CHORALE,
    attributes,
    chord,
    measure,
    midi,
    mscx,
    musicxml,
    note,
    notes,
    read,
    zipped,
)

GOOD = musicxml(attributes() + note("C4", 4))
PACKED = zipped({"score.xml": CHORALE.read_bytes()})
LAUGHS = "".join(f'<!ENTITY e{it + 1} "{f"&e{it};" * 10}">' for it in range(10))
BOMB = f'<!DOCTYPE a [<!ENTITY e0 "ha">{LAUGHS}]>' + GOOD.replace("<part-name/>", "&e10;")

BAD = {
    "empty": (b" \n", "the file is empty"),
    "pdf": (b"%PDF-1.7\n", "not a score: the file is a PDF"),
    "prose": (b"Dear class,", "not a score: expected MusicXML"),
    "other xml": (b"<svg/>", "not a score: the XML is a <svg> document"),
    "other zip": (zipped({"a.txt": "a"}), "the archive holds no MusicXML"),
    "cut xml": (GOOD[:-30], "the XML is cut short or damaged"),
    "cut zip": (PACKED[:-40], "the zip archive is cut short or damaged"),
    "cut midi": (midi({0: [(0, 1, 60)]})[:-3], "the MIDI file is cut short"),
    "cut utf-16": (GOOD.encode("utf-16")[:-1], "not valid utf-16"),
    "bzip2": (zipped({"a.xml": GOOD}, zipfile.ZIP_BZIP2), "compression"),
    "wrong encoding": (GOOD.replace("P0", "é").encode("latin-1"), "not in the encoding"),
    "unknown encoding": (f'<?xml version="1.0" encoding="zip"?>{GOOD}', "unknown text encoding"),
    "entity bomb": (BOMB, "declares XML entities"),
    "entity bomb in utf-16": (BOMB.encode("utf-16"), "declares XML entities"),
    "zip bomb": (zipped({"a.xml": b"<a/>" * 1_000_000}), "unpacks to more than 500 times"),
    "deep": ("<a>" * 300 + "</a>" * 300, "nested more than 256 deep"),
    "no parts": ("<score-partwise/>", "no parts"),
    "no divisions": (musicxml(attributes(0)), "<divisions> must be above 0"),
    "bad duration": (musicxml(["", note("C4", "1e999")]), r"duration is '1e999'.* \(bar 2\)"),
    "bad step": (GOOD.replace(">C<", ">H<"), "step is 'H'"),
    "bad octave": (GOOD.replace("<octave>4", "<octave>44"), "outside the range of MIDI"),
    "endless note": (musicxml(note("C4", 10**11)), "too large: .* quarter notes"),
    "many staves": (musicxml(attributes(1, "<staves>9999999</staves>")), "too large: .* staves"),
    "many bars": (musicxml([""] * (limits.MAX_BARS + 1)), "too large: .* bars"),
    "bad value": (mscx(measure(chord("C4", "crotchet"))), "'crotchet' is not a note value"),
    "endless abc": ("X:1\nK:C\nC99999999|D|E|", "too large: 99999999"),
    "no kern": (b"**kern\n*-\n", "no music was found"),
}


@pytest.mark.parametrize("case", BAD)
def test_one_line_names_the_file_and_the_cause(case):
    data, cause = BAD[case]
    with pytest.raises(ChordwiseError, match=rf"^my score\.xml: [^\n]*{cause}[^\n]*\Z"):
        read(data, "my score.xml")


@pytest.mark.parametrize(
    ("module", "limit", "cause"),
    [
        (reading, "MAX_FILE_BYTES", "bytes"),
        (archive, "MAX_UNPACKED_BYTES", "bytes when unpacked"),
        (markup, "MAX_TAGS", "XML tags"),
        (limits, "MAX_NOTES", "notes"),
    ],
)
def test_limits(monkeypatch, module, limit, cause):
    monkeypatch.setattr(module, limit, 100)
    with pytest.raises(ChordwiseError, match=f"too large: more than 100 {cause}"):
        read(PACKED)


def test_an_archive_that_understates_its_size_is_not_unpacked():
    data = zipped({"a.xml": b" " * 3_000_000})
    with pytest.raises(ChordwiseError, match="damaged"):
        read(data.replace((3_000_000).to_bytes(4, "little"), (100).to_bytes(4, "little")))


def test_few_notes_may_still_overlap_too_much():
    rows = [(onset, 4000 - onset, 60, 0, 0, 0, False, False) for onset in range(4000)]
    with pytest.raises(ChordwiseError, match="overlaps"):
        limits.check_limits(Score.build(rows, [Bar(0, 4000, "1")], 480))


def test_no_other_file_is_read(tmp_path):
    (tmp_path / "own.dtd").write_text('<!ENTITY title "private">')
    titled = musicxml(note("C4", 4), header="<movement-title>A &title;</movement-title>")
    doctype = f'<!DOCTYPE score-partwise SYSTEM "{(tmp_path / "own.dtd").as_uri()}">'
    score = read(doctype + titled)
    assert (score.title, notes(score)) == ("A", ["0 C4 4"])


def test_files_that_cannot_be_read(tmp_path):
    with pytest.raises(ChordwiseError, match=r"gone\.mxl: cannot be read: No such file"):
        read_score(tmp_path / "gone.mxl")
    with pytest.raises(ChordwiseError, match="not a file"):
        read_score(tmp_path)


def test_a_foreign_name_under_the_c_locale_without_music21(tmp_path):
    path = tmp_path / "Dvořák, č. 1.mxl"
    path.write_bytes(PACKED)
    code = (
        "import sys, chordwise;"
        "print(len(chordwise.read_score(sys.argv[1]).bars), 'music21' in sys.modules)"
    )
    locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    output = subprocess.check_output([sys.executable, "-c", code, path], env=os.environ | locale)
    assert output.split() == [b"9", b"False"]
