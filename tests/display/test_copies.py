"""Rows, room, native elements and parts in labelled copies."""

import re
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest
from lxml import etree

from chordwise.display.tags import is_our_room
from chordwise.formats.musicxml.harmony import harmony_text
from chordwise.formats.musicxml.label_markup import symbol_markup
from chordwise.formats.readers import existing_pins
from chordwise.formats.readers.source import identify
from chordwise.formats.readers.texts import document_of
from chordwise.formats.writers.labelled import labelled_copy
from chordwise.options import Pin, Presentation
from chordwise.theory.chord_types import CHORD_TYPES
from support.analyses import make_analysis
from support.documents import (
    attributes,
    chord,
    measure,
    mscx,
    musicxml,
    note,
    read,
    unzipped,
    zipped,
)

SAMPLES = Path(__file__).parents[1] / "readers" / "musescore4"
WIDE = {0: "C: I", 1: "C: viio65/ii", 2: "C: V43/vi", 3: "C: V65"}
BREAK = "<LayoutBreak><subtype>line</subtype></LayoutBreak>"
BAR = chord("C5") * 4


def label(data, readings=WIDE, **presentation):
    data = data.encode() if isinstance(data, str) else data
    score = read(data)
    analysis = replace(make_analysis(score, readings), presentation=Presentation(**presentation))
    return labelled_copy(data, "copy", score, analysis)[1]


def texts(data):
    return list(document_of(identify(data, "copy", verbatim=True), read(data)).texts.values())


def heights(data, placement):
    labels = etree.fromstring(data).iterfind(f".//StaffText[placement='{placement}']/offset")
    return [round(float(offset.get("y")), 1) for offset in labels]


def spaces(data):
    return [float(it) for it in re.findall(rb"<leadingSpace>(.*?)<", data)]


def test_a_row_clears_the_notes_of_its_own_system():
    high, low = chord("C5") * 3 + chord("C7"), chord("A4") * 3 + chord("C3")
    readings = dict.fromkeys((0, 3, 4, 7), "C: I")
    together = label(mscx(measure(high) + measure(low)), readings)
    assert len(set(heights(together, "above"))) == len(set(heights(together, "below"))) == 1
    apart = label(mscx(measure(high, before=BREAK) + measure(low)), readings)
    (first, *_, last), (near, *_, far) = heights(apart, "above"), heights(apart, "below")
    assert first == heights(together, "above")[0] < -5.5 < last
    assert near < 4.5 < far == heights(together, "below")[0]


def test_numerals_go_under_every_verse():
    def row(verses):
        words = "".join(f"<Lyrics><no>{it}</no><text>la</text></Lyrics>" for it in range(verses))
        return heights(label(mscx(measure(chord("C5", in_chord=words) * 4))), "below")[0]

    assert row(0) + 3 < row(1) < row(3) - 5


def test_room_is_made_where_labels_crowd_and_given_back():
    data = mscx(measure(BAR))
    crowded = label(data)
    assert len(spaces(crowded)) == 3 and all(map(is_our_room, spaces(crowded)))
    assert label(crowded) == crowded
    assert spaces(label(crowded, {0: "C: I", 3: "C: V"})) == []
    assert label(crowded, {}) == data.encode()


@pytest.mark.parametrize(("version", "spaced"), [("3.01", ["I"]), ("4.20", [])])
def test_only_numerals_for_musescore_3_end_in_spaces(version, spaced):
    copy = label(mscx(measure(BAR) * 3, version=version), {0: "C: I", 11: "C: V"})
    ends = [it.text.rstrip("\n") for it in texts(copy) if it.onset == 0]
    assert [it.strip() for it in ends if it != it.strip()] == spaced


def test_a_rest_counts_as_room():
    rest = "<Rest><durationType>quarter</durationType></Rest>"
    readings = {0: "C: V65", 2: "C: V43"}
    held = chord("C5", "half") * 2
    assert sum(spaces(label(mscx(measure((chord("C5") + rest) * 2)), readings))) < sum(
        spaces(label(mscx(measure(held)), readings))
    )


def test_the_users_spacing_is_kept():
    own = "<Segment><leadingSpace>2.5</leadingSpace></Segment>"
    data = mscx(measure(chord("C5") * 2 + own + chord("C5") * 2))
    assert [it for it in spaces(label(data)) if not is_our_room(it)] == [2.5]
    assert len(spaces(label(data))) == 3
    assert label(label(data), {}) == data.encode()


def test_a_dragged_label_stays_while_it_is_right():
    dragged = re.sub(
        rb"<offset .*?/>", b'<offset x="1.25" y="-7.75"/>', label(mscx(measure(BAR))), count=1
    )
    assert label(dragged).count(b'y="-7.75"') == 1 and len(texts(label(dragged))) == len(
        texts(dragged)
    )
    assert b"7.75" not in label(dragged, {0: "G: V"})


def test_a_retyped_label_is_typeset_and_stays_a_pin():
    copy = label(mscx(measure(BAR), version="4.20")).replace(b">V65", ">iiø6/5".encode())
    again = label(copy)
    assert b">ii065" in again and label(again) == again
    assert existing_pins(again, "copy") == (Pin(1, 3, "", "iiø65"),)


@pytest.mark.parametrize(
    ("version", "written"),
    [("3.01", "V<sup>6</sup><sub>5</sub>"), ("3.02", "Campania</family>.*?<text>V65")],
)
def test_figures_are_stacked_where_the_host_has_campania(version, written):
    assert re.search(written, label(mscx(measure(BAR), version=version)).decode())


@pytest.mark.parametrize(
    ("version", "symbol", "numerals"),
    [
        ("3.01", "<root>15</root><name>7</name><base>19</base>", 0),
        ("4.20", "<root>15</root><name>7</name><base>19</base>", 4),
        ("4.60", "<harmonyInfo><root>15</root><name>7</name><bass>19</bass></harmonyInfo>", 4),
    ],
)
def test_native_elements_are_those_of_the_files_format(version, symbol, numerals):
    data = mscx(measure(BAR), version=version)
    copy = label(data, native=True)
    assert symbol.encode() in copy and copy.count(b"<harmonyType>1<") == numerals
    assert (b"excludeFromParts" in copy) == (version > "4")
    assert (read(copy).symbols, existing_pins(copy, "copy")) == ((), ())
    assert label(copy) == label(data)


def test_native_musicxml_is_harmony_at_written_pitch():
    clarinet = "<transpose><diatonic>-1</diatonic><chromatic>-2</chromatic></transpose>"
    data = musicxml(attributes(more=clarinet) + note("D5", 1) * 4)
    copy = label(data, {0: "C: I", 2: "C: V65"}, native=True)
    assert sorted(it.text for it in texts(copy) if it.native) == ["A7/C#", "D", "I", "V65"]
    assert (read(copy).symbols, existing_pins(copy, "copy")) == ((), ())
    assert label(copy, {}) == data.encode()


def test_every_symbol_survives_musicxml():
    suffixes = ["7(no5)", *(kind.suffix for kind in CHORD_TYPES)]
    for symbol in ["N.C.", *(f"Bb{suffix}/F#" for suffix in suffixes)]:
        assert (
            harmony_text(etree.fromstring(f"<harmony>{symbol_markup(symbol)}</harmony>")) == symbol
        )


def test_the_users_symbols_and_numerals_of_musescore_4():
    data = (SAMPLES / "own-symbols-numerals-fret-figures.mscz").read_bytes()
    assert {"iiø65", "2m", "ii65"} == {pin.roman for pin in existing_pins(data, "a.mscz")}
    taken = {text.onset for text in texts(data) if text.is_symbol}
    assert 1 in taken  # in a fret diagram
    copy = label(data, dict.fromkeys(range(12), "G: I"), native=True)
    written = {text.onset for text in texts(copy) if text.replaceable and text.is_symbol}
    assert written == set(range(12)) - taken


def test_a_label_of_the_scores_own_symbol_is_not_written_again():
    data = mscx(measure(BAR)).encode()
    analysis = make_analysis(read(data), {0: "C: I"})
    analysis = replace(analysis, labels=(replace(analysis.labels[0], written=True),))
    assert not any(it.is_symbol for it in texts(labelled_copy(data, "a", read(data), analysis)[1]))


def test_german_spelling_names_staff_text_and_leaves_native_roots_alone():
    data = (SAMPLES / "german-spelling-labelled.mscz").read_bytes()
    readings = {20: "e: V7", 22: "F: IV"}
    for native, symbols in ((False, ["H7", "B"]), (True, ["B7", "Bb"])):
        found = texts(label(data, readings, native=native))
        assert [it.text for it in found if it.replaceable and it.is_symbol] == symbols


def test_native_symbols_are_still_ours_after_a_transposition():
    def up_a_tone(match):
        return b"<%s>%d<" % (match[1], int(match[2]) + 2)

    members = unzipped((SAMPLES / "transposing-native-labelled.mscz").read_bytes())
    moved = zipped(
        {name: re.sub(rb"<(root|bass)>(\d+)<", up_a_tone, it) for name, it in members.items()}
    )
    assert texts(label(moved, {})) == []
    assert [it.text for it in texts(label(moved, {0: "G: I"}, native=True)) if it.is_symbol] == [
        "A"
    ]


def test_under_one_capo_symbols_are_fingered_and_keys_sound():
    capo = "<Capo><active>1</active><fretPosition>3</fretPosition><text>Capo 3</text></Capo>"
    copy = label(mscx(measure(capo + BAR), version="4.20"), {0: "Eb: V65"})
    assert sorted(it.text.strip() for it in texts(copy)) == ["E♭:", "G7/B", "V65"]


def test_relabelling_takes_the_plugins_labels_out_of_the_parts():
    def in_parts(data, tag):
        members = unzipped(data)
        return sum(members[it].count(tag) for it in members if it.startswith("Excerpts/"))

    data = (SAMPLES / "parts-plugin-labelled.mscz").read_bytes()
    copy = label(data, {0: "G: I"})
    assert [in_parts(it, b"<StaffText>") for it in (data, copy)] == [74, 0]
    assert in_parts(data, b"<linkedTo>") - in_parts(copy, b"<linkedTo>") == 74
    # The first release left them there.
    stale = unzipped(data) | {"parts.mscx": unzipped(copy)["parts.mscx"]}
    assert in_parts(label(zipped(stale), {0: "G: I"}), b"<StaffText>") == 0


def test_a_part_without_the_label_keeps_the_count_of_its_links():
    ours = re.search("<StaffText>.*?</StaffText>", label(mscx(measure(BAR))).decode())[0]
    full = measure(
        ours.replace("<size>", "<linkedMain/><size>") + chord("C5", in_chord="<linkedMain/>")
    )
    part = (
        "<Score><Part><Staff><linkedTo>1</linkedTo></Staff></Part><Staff>{}</Staff></Score>".format(
            measure(chord("C5", in_chord="<linked><indexDiff>1</indexDiff></linked>"))
        )
    )
    assert b"<indexDiff>0<" in label(mscx(full, after=part), {})


def test_lyrics_figures_and_functions_are_among_the_texts_but_lyrics_are_no_pins():
    lyric = '<lyric number="2"><text>V7</text></lyric>'
    function = (
        "<harmony><function>V/ii</function><kind>dominant</kind><inversion>1</inversion></harmony>"
    )
    figure = "<figured-bass><figure><figure-number>6</figure-number></figure></figured-bass>"
    data = musicxml(
        attributes() + note("C3", 2, lyric) + function + figure + note("C#3", 2)
    ).encode()
    assert [(it.text, it.verse) for it in texts(data)] == [("V7", 2), ("V65/ii", 0), ("6", 99)]
    assert existing_pins(data, "a") == (Pin(1, Fraction(2), "", "V65/ii"),)
