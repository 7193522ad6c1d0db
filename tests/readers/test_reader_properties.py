"""Whatever is written is read back, and whatever is damaged is read or clearly refused."""

import re
from contextlib import suppress
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from chordwise import ChordwiseError
from chordwise.analysis import Analysis
from chordwise.formats.musicxml.engraving import write_musicxml
from chordwise.formats.readers import existing_pins
from chordwise.formats.writers.labelled import labelled_copy
from support.analyses import make_analysis
from support.documents import (
    KERN,
    MEI,
    attributes,
    backup,
    chord,
    direction,
    measure,
    midi,
    mscx,
    musicxml,
    note,
    notes,
    read,
    tuplet_of,
    zipped,
)
from support.scores import make_score

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=60)

NAMES = st.sampled_from(["C3", "F#3", "Bb3", "B#3", "Cb4", "E4", "G##4", "Dbb5"])
VALUES = {"16th": Fraction(1, 4), "eighth": Fraction(1, 2), "quarter": 1, "half": 2}
EVENTS = st.tuples(NAMES, st.sampled_from(list(VALUES)), st.sampled_from([1, 1, 3, 5]))

XML = musicxml(
    [
        attributes(6, "<staves>2</staves><transpose><chromatic>-2</chromatic></transpose>")
        + direction("<words>V7</words>", "<offset>1</offset>")
        + note(
            "F#4",
            2,
            tuplet_of("eighth", 3, 2),
        )
        + backup(2)
        + note("C3", 24, '<tie type="start"/><voice>2</voice><staff>2</staff>'),
        note("C3", 24, '<tie type="stop"/>'),
    ]
)
MSCX = mscx(
    measure(
        "<KeySig><accidental>2</accidental></KeySig><TimeSig><sigN>3</sigN><sigD>4</sigD></TimeSig>"
        "<StaffText><z>5</z><text>V7</text></StaffText><Harmony><root>14</root></Harmony>"
        "<Tuplet><normalNotes>2</normalNotes><actualNotes>3</actualNotes></Tuplet>"
        + chord("D4", in_chord="<dots>1</dots>")
        + "<endTuplet/>",
        "<location><fractions>1/8</fractions></location>" + chord("A3"),
        length="2/4",
    )
    + measure(
        chord("D4"), before="<noOffset>1</noOffset><measureRepeatCount>1</measureRepeatCount>"
    )
)
ODD_VALUES = [
    "",
    "0",
    "-1",
    "0.5",
    "1/0",
    "-9/4",
    "99/1",
    "nan",
    "1e400",
    "x",
    "٣",
    "99999",
    "9" * 30,
]


@seeded
@given(st.lists(st.lists(EVENTS, min_size=1, max_size=6), min_size=1, max_size=3))
def test_both_readers_give_the_voices_that_were_written(voices):
    expected, xml_voices, mscx_voices = [], [], []
    for number, events in enumerate(voices, 1):
        now, xml, native = Fraction(0), "", ""
        for name, value, tuplet in events:
            length = VALUES[value] * Fraction(max(tuplet - 1, 1), tuplet)
            expected.append(f"{now} {name} {length} {number - 1}")
            xml += note(name, length * 60, f"<voice>{number}</voice>")
            ratio = f"<normalNotes>{max(tuplet - 1, 1)}</normalNotes>"
            ratio += f"<actualNotes>{tuplet}</actualNotes>"
            native += f"<Tuplet>{ratio}</Tuplet>{chord(name, value)}<endTuplet/>"
            now += length
        xml_voices.append(xml + backup(now * 60))
        mscx_voices.append(native)
    documents = (
        musicxml(attributes(60) + "".join(xml_voices)),
        mscx(measure(*mscx_voices, length="4/1")),
    )
    for document in documents:
        assert sorted(notes(read(document), "voice")) == sorted(expected)


@seeded
@given(
    st.lists(
        st.tuples(NAMES, st.sampled_from(["1/3", "1/2", "5/4", "3", "7"])), min_size=1, max_size=8
    )
)
def test_engraving_keeps_every_bar_and_attack(events):
    voice = " ".join(f"{name}:{length}" for name, length in events)
    score = make_score(voice, "C2:2 G2", pickup=1, signature=-2)
    engraved = read(write_musicxml(score))
    assert engraved.bars == score.bars
    fields = ["onset", "pitch", "fifths", "staff"]
    assert engraved.notes[~engraved.notes["tied"]][fields].tolist() == score.notes[fields].tolist()
    assert engraved.notes["duration"].sum() == score.notes["duration"].sum()


def survives(data, name, *, label=True):
    """Read a file, and label it if that works. Only a one-line ChordwiseError may come out."""
    try:
        score = read(data, name)
    except ChordwiseError as error:
        assert re.fullmatch(rf"{name}: .+", str(error))
        return
    rows = score.notes
    assert (rows["onset"] >= 0).all() and (rows["onset"] + rows["duration"] <= score.end).all()
    assert all(bar.duration > 0 and bar.beats > 0 and bar.beat_type > 0 for bar in score.bars)
    if label:
        readings = {score.quarters(onset): "C: I" for onset in rows["onset"][:3]}
        analysis = make_analysis(score, readings) if readings else Analysis((), "joint")
        with suppress(ChordwiseError):
            existing_pins(data, name)
            assert notes(read(labelled_copy(data, name, score, analysis)[1])) == notes(score)


@pytest.mark.parametrize("document", [XML, MSCX], ids=["musicxml", "mscx"])
def test_any_value_may_be_odd_and_any_element_missing(document):
    for value in re.finditer(r'(?<=>)[^<]+|(?<==")[^"]+', document):
        for odd in ODD_VALUES:
            survives((document[: value.start()] + odd + document[value.end() :]).encode(), "odd")
    for element in re.finditer(r"(?=(<([\w-]+)[^>/]*>.*?</\2>))", document):
        survives((document[: element.start()] + document[element.end(1) :]).encode(), "lacking")


FILES = {
    "a.xml": XML.encode(),
    "a.mscx": MSCX.encode(),
    "a.mxl": zipped({"a.xml": XML}),
    "a.mid": midi({0: [(0, 1, 60), (1, 5, 64)], 1: [(0, 2, 48)]}),
    "a.krn": KERN.encode(),
    "a.mei": MEI.encode(),
    "a.abc": b"X:1\nM:3/4\nL:1/4\nK:G\nD|^c c [GB]|(3A/B/c/ d2|]\n",
}
CHANGES = st.tuples(st.integers(0, 10_000), st.integers(0, 2), st.binary(max_size=2))


@pytest.mark.parametrize("name", FILES)
@seeded
@given(st.lists(CHANGES, min_size=1, max_size=3))
def test_any_bytes_may_be_damaged(name, changes):
    data = bytearray(FILES[name])
    for place, count, new in changes:
        start = place % len(data)
        data[start : start + count] = new
    survives(bytes(data), name, label=name in ("a.xml", "a.mscx", "a.mxl"))
