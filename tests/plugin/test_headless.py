"""The instant entry in the real MuseScore, run by ``mscore3 -j``."""

from copy import deepcopy
from dataclasses import replace
from pathlib import Path

import pytest
from lxml import etree

from chordwise import analyse, read_score
from chordwise.display.mark import DOUBT_COLOUR, Display
from chordwise.formats.musicxml.engraving import write_musicxml
from chordwise.formats.writers.labelled import labelled_copy
from chordwise.options import Options
from chordwise.service.request import parse_request
from harness.daemon import free_port
from harness.musescore import (
    INSTANT,
    copy_plugin,
    edit_file,
    label_file,
    needs_musescore,
    run_jobs,
    saved_colour,
    saved_texts,
)
from support.analyses import make_analysis, rich_example
from support.ensemble import ensemble
from support.scores import make_score, without_ties

pytestmark = needs_musescore

TONE_COLOUR = "#cc79a6"
CHORALE = Path(__file__).parents[2] / "examples/chorale.musicxml"


@pytest.fixture
def band(tmp_path):
    path = tmp_path / "ensemble.musicxml"
    path.write_bytes(ensemble())
    return path


@pytest.fixture
def phrase(tmp_path, relay):
    """A score for which the relay answers with an analysis that has every kind of label."""
    score, analysis = rich_example()
    relay.always(analysis)
    path = tmp_path / "phrase.musicxml"
    path.write_bytes(write_musicxml(score))
    return path


def row(path, staff):
    return [text.plain for text in saved_texts(path) if text.staff == staff]


def with_part(source, target):
    """Save a score together with one part, which is a linked copy of all of it."""
    run_jobs(target.parent, (source, target, None))
    tree = etree.parse(target)
    score = tree.find("Score")
    part = deepcopy(score)
    etree.SubElement(part, "name").text = "Part"
    for staff in part.iterfind("Part/Staff"):
        staff.insert(0, etree.XML(f"<linkedTo>{staff.get('id')}</linkedTo>"))
    score.append(part)
    tree.write(target)


def spaces(path):
    return [float(it.text) for it in etree.parse(path).iter("leadingSpace")]


def note_colours(path):
    return [colour for note in etree.parse(path).iter("Note") if (colour := saved_colour(note))]


def test_label_save_reopen_and_label_again(band, tmp_path, daemon):
    first, second, third = (tmp_path / name for name in ("1.mscx", "2.mscx", "3.mscx"))
    assert label_file(band, first, daemon.port, labeller="ashes").startswith("Labelled")
    assert row(first, 1)[:4] == ["C", "F", "G7", "C"]
    assert row(first, 4)[:5] == ["I", "C:", "IV", "V7", "I"]
    assert {(text.staff, text.below) for text in saved_texts(first)} == {(1, False), (4, True)}

    assert label_file(first, second, daemon.port, labeller="ashes").endswith("Nothing changed.")
    assert saved_texts(second) == saved_texts(first)

    edit_file(second, "<text>F *</text>", "<text>Fadd9</text>")
    own = "<StaffText><text>a &lt; b &amp; c</text></StaffText>"
    edit_file(second, "<Chord>", f"{own}<Chord>")
    label_file(second, third, daemon.port, labeller="ashes", symbols=False)
    assert row(third, 1) == ["a < b & c", "Fadd9"]
    assert row(third, 4) == row(first, 4)


@pytest.mark.parametrize("source", ["ensemble", "chorale"])
def test_the_plugin_sends_what_the_file_readers_read(source, band, tmp_path, relay):
    path = band if source == "ensemble" else CHORALE
    label_file(path, tmp_path / "saved.mscx", relay.port, labeller="ashes")
    sent, _ = parse_request(relay.requests[0])
    for read in map(read_score, (path, tmp_path / "saved.mscx")):
        assert (sent.ticks_per_quarter, sent.bars) == (read.ticks_per_quarter, read.bars)
        assert sent.notes.tolist() == without_ties(read).notes.tolist()


def test_a_repeated_bar_is_sent_with_its_notes(tmp_path, relay):
    source, signs = tmp_path / "plain.musicxml", tmp_path / "signs.mscx"
    source.write_bytes(write_musicxml(make_score("C4+E4:2 D4+G4 | C4:4")))
    run_jobs(tmp_path, (source, signs, None))
    sign = "<RepeatMeasure><durationType>measure</durationType><duration>4/4</duration>"
    edit_file(signs, r"(?s)<Chord>\s*<durationType>whole.*?</Chord>", f"{sign}</RepeatMeasure>")
    said = label_file(signs, tmp_path / "out.mscx", relay.port, labeller="ashes")
    sent, _ = parse_request(relay.requests[0])
    assert sent.notes["pitch"].tolist() == [60, 64, 62, 67] * 2
    assert sent.notes.tolist() == read_score(signs).notes.tolist()
    assert said.startswith("Labelled")


def test_every_layer_is_saved_as_the_daemon_laid_it_out(phrase, tmp_path, relay):
    out = tmp_path / "out.mscx"
    label_file(phrase, out, relay.port, cadences=True)
    wanted = relay.answer(relay.requests[0])["view"]
    assert sorted((it.staff, it.markup, it.z, it.colour) for it in saved_texts(out)) == sorted(
        (it["staff"] + 1, it["text"], it["z"], it["colour"]) for it in wanted["add"]
    )
    assert [text.plain for text in saved_texts(out) if text.colour == DOUBT_COLOUR] == ["vi"]
    tree = etree.parse(out)
    offsets = {
        (float(it.get("x")), float(it.get("y"))) for it in tree.iterfind(".//StaffText/offset")
    }
    furthest = {
        mark["row"]: mark["y"] for mark in sorted(wanted["add"], key=lambda it: abs(it["y"]))
    }
    assert {x for x, _ in offsets} == {mark["x"] for mark in wanted["add"]}
    above, numerals, keys = sorted({y for _, y in offsets})
    assert (above, numerals) == (
        furthest["symbols"],
        furthest["numerals"],
    ) and keys > numerals + 2.7
    assert spaces(out) == [space for _, space in wanted["room"]] != []
    assert tree.find(".//minDistance") is None, "MuseScore would let that text collide"


def test_each_system_has_a_row_of_its_own_height(tmp_path, relay):
    score = make_score("E4:4" + " | E4:4" * 3, "C3:4 | C1:4 | C3:4 | G2:4")
    relay.always(make_analysis(score, {0: "C: I", 4: "C: I6", 8: "C: vi", 12: "C: V"}))
    source, broken, out = (tmp_path / name for name in ("a.musicxml", "a.mscx", "out.mscx"))
    source.write_bytes(write_musicxml(score))
    run_jobs(tmp_path, (source, broken, None))
    line_break = "<LayoutBreak><subtype>line</subtype></LayoutBreak>"
    edit_file(broken, r"(</Measure>\s*<Measure>)", rf"\1{line_break}")
    label_file(broken, out, relay.port, symbols=False, keys=False)
    first, low, third, last = (float(it.get("y")) for it in etree.parse(out).iter("offset"))
    assert first == low > third == last


def test_a_tempo_does_not_raise_the_row_of_symbols(phrase, tmp_path, relay):
    def heights():
        label_file(source, out, relay.port, numerals=False, keys=False)
        return {it.get("y") for it in etree.parse(out).iterfind(".//StaffText/offset")}

    relay.always(make_analysis(score := make_score("C5:4"), {0: "C: I"}))
    phrase.write_bytes(write_musicxml(score))
    source, out = tmp_path / "a.mscx", tmp_path / "out.mscx"
    run_jobs(tmp_path, (phrase, source, None))
    without = heights()
    edit_file(source, "<Chord>", "<Tempo><tempo>1</tempo><text>Adagio</text></Tempo><Chord>")
    assert len(without) == 1 and heights() == without


def test_a_rerun_gives_room_back_and_keeps_the_users(phrase, tmp_path, relay):
    wide, bare = tmp_path / "wide.mscx", tmp_path / "bare.mscx"
    label_file(phrase, wide, relay.port)
    assert len(spaces(wide)) > 1
    edit_file(wide, "<leadingSpace>.*<", "<leadingSpace>0.75<")
    label_file(wide, bare, relay.port, symbols=False, numerals=False, keys=False)
    assert (saved_texts(bare), spaces(bare)) == ([], [0.75])


def test_labels_are_hidden_in_the_parts_unless_asked_for(phrase, tmp_path, relay):
    parted, hidden, shown = (tmp_path / f"{name}.mscx" for name in ("parted", "hidden", "shown"))
    with_part(phrase, parted)

    def visible(path):
        copies = etree.parse(path).iterfind("Score/Score//StaffText")
        return {copy.findtext("visible") != "0" for copy in copies}

    label_file(parted, hidden, relay.port)
    assert visible(hidden) == {False}
    assert etree.parse(hidden).find("Score/Staff//StaffText/visible") is None
    assert label_file(hidden, shown, relay.port).endswith("Nothing changed.")
    label_file(hidden, shown, relay.port, parts=True)
    assert visible(shown) == {True}


def test_a_lead_sheets_own_symbols_are_read_and_not_repeated(tmp_path, daemon):
    source, sheet, out = (tmp_path / name for name in ("a.musicxml", "sheet.mscx", "out.mscx"))
    source.write_bytes(write_musicxml(make_score("E4:4 | F4:4 | E4:4")))
    run_jobs(tmp_path, (source, sheet, None))
    harmony = "<Harmony><root>{}</root><name>{}</name></Harmony>".format
    shift = "<location><fractions>{}1/2</fractions></location>".format
    between = harmony(16, "m") + shift("") + harmony(15, "7") + shift("-")
    for symbols in (harmony(14, ""), between, harmony(14, "")):
        edit_file(sheet, r"\s<Chord>", f"{symbols}<Chord>")
    assert label_file(sheet, out, daemon.port).startswith("Labelled 4 chords")
    assert [it.plain for it in saved_texts(out) if it.ours] == ["I", "C:", "ii", "V7", "I"]
    assert label_file(out, sheet, daemon.port).endswith("Nothing changed.")


def test_markup_in_a_label_cannot_damage_the_file(phrase, tmp_path, relay):
    _, analysis = rich_example()
    relay.always(replace(analysis, labels=(replace(analysis.labels[0], chord="<C&>"),)))
    label_file(phrase, tmp_path / "1.mscx", relay.port)
    assert label_file(tmp_path / "1.mscx", tmp_path / "2.mscx", relay.port).endswith("changed.")
    assert row(tmp_path / "2.mscx", 1) == ["<C&>"]


def test_only_notes_in_the_default_colour_are_coloured_and_put_back(phrase, tmp_path, relay):
    on, off, own = (tmp_path / name for name in ("on.mscx", "off.mscx", "own.mscx"))
    label_file(phrase, on, relay.port, tones=True)
    assert note_colours(on) == [TONE_COLOUR]
    label_file(on, off, relay.port, tones=False)
    assert note_colours(off) == []
    edit_file(on, 'r="204" g="121" b="166"', 'r="255" g="0" b="0"')
    label_file(on, own, relay.port, tones=True)
    assert note_colours(own) == ["#ff0000"]


def test_native_symbols_are_written_for_the_clarinet_and_known_again(band, tmp_path, daemon):
    first, second = tmp_path / "1.mscx", tmp_path / "2.mscx"
    settings = {"labeller": "ashes", "native": True}
    label_file(band, first, daemon.port, **settings)
    symbols = [
        (it.findtext("root"), it.findtext("name")) for it in etree.parse(first).iter("Harmony")
    ]
    assert symbols[:3] == [("16", None), ("15", None), ("17", "7")]  # D, G and A7
    assert row(first, 4)[:2] == ["I", "C:"], "3.2 has no numerals of its own"
    assert label_file(first, second, daemon.port, **settings).endswith("Nothing changed.")


@pytest.mark.parametrize("suffix", [".mscx", ".mscz"])
def test_the_labels_of_a_labelled_copy_are_the_plugins_own(suffix, tmp_path, daemon):
    plain, copy, out = (
        tmp_path / f"plain{suffix}",
        tmp_path / f"copy{suffix}",
        tmp_path / "out.mscx",
    )
    run_jobs(tmp_path, (CHORALE, plain, None))
    score = read_score(plain)
    copy.write_bytes(
        labelled_copy(plain.read_bytes(), plain.name, score, analyse(score, "ashes"))[1]
    )
    assert label_file(copy, out, daemon.port, labeller="ashes").endswith("Nothing changed.")
    assert saved_texts(out)
    nothing = {"symbols": False, "numerals": False, "keys": False}
    label_file(copy, out, daemon.port, labeller="ashes", **nothing)
    assert saved_texts(out) == []


def test_a_failure_midway_leaves_the_score_as_it_was(phrase, tmp_path, relay):
    before, after = tmp_path / "before.mscx", tmp_path / "after.mscx"
    label_file(phrase, before, relay.port, symbols=False)
    sound = relay.answer

    def damaged(request):
        reply = sound(request)
        assert reply["view"]["remove"]
        del reply["view"]["add"][-1]["x"]  # MuseScore throws on being given no offset
        return reply

    relay.answer = damaged
    assert label_file(before, after, relay.port, keys=False).endswith("The score is as it was.")
    assert saved_texts(after) == saved_texts(before)


@pytest.mark.parametrize(
    ("reply", "advice"),
    [
        ({"version": 2, "view": {}}, "different versions. Install Chordwise again"),
        ({"version": 1, "error": {"code": "version"}}, "different versions"),
        ({"version": 1, "error": {"code": "busy", "message": "it is busy"}}, "it is busy."),
        ({"version": 1, "view": {"remove": []}}, "different versions"),
        ({"version": 1, "error": {"code": "invalid", "field": "options.key"}}, "know that key"),
        (b"<html>", "Another program is answering"),
    ],
)
def test_a_reply_that_cannot_be_used_is_explained(reply, advice, phrase, tmp_path, relay):
    relay.answer = lambda request: reply
    assert advice in label_file(phrase, tmp_path / "out.mscx", relay.port)
    assert saved_texts(tmp_path / "out.mscx") == []


def test_a_daemon_that_is_down_is_explained(band, tmp_path):
    assert "type “chordwise setup”" in label_file(band, tmp_path / "out.mscx", free_port())


def test_a_daemon_that_is_down_is_started(band, tmp_path, launcher):
    launcher.gate.touch()
    config = {"START": launcher.command}
    said = label_file(band, tmp_path / "out.mscx", launcher.port, config, labeller="ashes")
    assert said.startswith("Labelled")


def test_the_gateway_enforces_the_deadline(tmp_path, daemon):
    config = {"INSTANT_DEADLINE": 0.001}
    said = label_file(CHORALE, tmp_path / "out.mscx", daemon.port, config, detail=1, style="pop")
    assert said.startswith("Chordwise took too long")


def test_a_score_without_notes_is_left_alone(tmp_path):
    source = tmp_path / "rests.musicxml"
    source.write_bytes(write_musicxml(make_score("r:4")))
    assert "no pitched notes" in label_file(source, tmp_path / "out.mscx", free_port())


@pytest.mark.parametrize("stored", ["{", "null", '{"detail": 9, "keys": "no", "style": 3}'])
def test_damaged_settings_give_the_defaults(stored, phrase, tmp_path, relay):
    plugin = copy_plugin(tmp_path / "plugin", relay.port)
    (plugin / "settings.json").write_text(stored)
    run_jobs(tmp_path, (phrase, tmp_path / "out.mscx", plugin / INSTANT))
    _, options = parse_request(relay.requests[0])
    assert options == Options()
    sent = relay.requests[0]["view"]["display"]
    assert sent == {name: getattr(Display(), name, False) for name in sent}


def test_settings_are_found_in_a_folder_with_an_awkward_name(phrase, tmp_path, relay):
    plugin = copy_plugin(tmp_path / "Extensões 100% #1", relay.port, detail=5)
    run_jobs(tmp_path, (phrase, tmp_path / "out.mscx", plugin / INSTANT))
    assert relay.requests[0]["options"]["detail"] == 5
