"""Both entries under Qt 6, in a stand-in that enforces the rules of MuseScore 4."""

import json
from dataclasses import asdict
from itertools import groupby

import pytest

from chordwise.display.marks import Display, marks
from chordwise.display.tags import Role, checksum, is_replaceable, tag
from support.analyses import rich_example
from support.daemon import free_port
from support.musescore import INSTANT, PANEL, copy_plugin, edit_file
from support.qt6_host import run_in_qt6

pytest.importorskip("PySide6", reason="the stand-in for MuseScore 4 needs PySide6")

SCORE, ANALYSIS = rich_example()
TEXTS = ("ask", "model.texts.map(it => [it.tick, it.text, it.z])")
DONE = ("until", "!busy && status.indexOf('Labelled') === 0")


def described(score):
    """A Score as the stand-in takes it."""
    rows = sorted(score.notes.tolist(), key=lambda row: (row[4], row[0]))
    chords = [
        {
            "tick": tick,
            "length": length,
            "track": 4 * staff,
            "notes": [{"pitch": row[2], "tpc1": row[3] + 14} for row in notes],
        }
        for (tick, length, staff), notes in groupby(rows, lambda row: (row[0], row[1], row[4]))
    ]
    return {"bars": [asdict(bar) for bar in score.bars], "chords": chords}


def expected(**display):
    found = marks(SCORE, ANALYSIS, Display(**display))
    return sorted([int(it.onset * 480), it.plain if it.native else it.text, it.z] for it in found)


def test_the_panel_labels_switches_inspects_and_removes(tmp_path, relay):
    relay.always(ANALYSIS)
    plugin = copy_plugin(tmp_path, relay.port, tones=True)
    coloured = ("ask", "model.notes.filter(it => it.color !== '#000000').map(it => it.pitch)")
    steps = {
        "connected": ("until", "labellers.length"),
        "analyse": ("click", "Analyse harmony"),
        "done": DONE,
        "texts": TEXTS,
        "tones": coloured,
        "commands": ("ask", "model.commands"),
        "unfold": ("click", "Options"),
        "switch": ("click", "Native Roman numerals"),
        "switched": ("until", "model.commands === 2"),
        "native": TEXTS,
        "kinds": ("ask", "model.texts.filter(it => it.harmonyType === 1 && !it.play).length"),
        "check": ("click", "Check and correct"),
        "doubt": ("click", "<b>1</b>&nbsp; vi"),
        "shown": ("until", "model.shown"),
        "readings": ("until", "current && current.readings.length"),
        "remove": ("click", "Remove labels"),
        "left": TEXTS,
        "black": coloured,
    }
    values = run_in_qt6(plugin / PANEL, described(SCORE), *steps.values())
    seen = dict(zip(steps, values, strict=True))
    assert (sorted(seen["texts"]), seen["tones"], seen["commands"]) == (expected(), [74], 1)
    assert (sorted(seen["native"]), seen["kinds"]) == (expected(native_numerals=True), 7)
    assert (seen["shown"], seen["readings"]) == (960, 3)
    assert seen["left"] == seen["black"] == []
    assert json.loads((plugin / "settings.json").read_text())["native_numerals"] is True


def test_the_instant_entry_labels_and_closes_only_itself(tmp_path, relay):
    relay.always(ANALYSIS)
    plugin = copy_plugin(tmp_path, relay.port, native_symbols=True)
    texts, closed = run_in_qt6(plugin / INSTANT, described(SCORE), TEXTS, ("ask", "closed"))
    assert (sorted(texts), closed) == (expected(native_symbols=True), True)


def test_the_instant_entry_stays_open_to_say_what_is_wrong(tmp_path):
    steps = [("ask", "[status, closed]"), ("click", "Close"), ("ask", "closed")]
    entry = copy_plugin(tmp_path, free_port()) / INSTANT
    (status, closed), _, closed_later = run_in_qt6(entry, described(SCORE), *steps)
    assert "chordwise serve" in status and not closed and closed_later


def test_what_newer_hosts_reveal_is_sent(tmp_path, relay):
    c, d = {"pitch": 60, "tpc1": 14}, {"pitch": 62, "tpc1": 16}
    bar = {"duration": 960, "beats": 2, "beat_type": 4, "key_signature": 0}
    score = {
        "bars": [{**bar, "onset": 0, "number": "1"}, {**bar, "onset": 960, "number": "2"}],
        "chords": [
            {"tick": 0, "track": 0, "length": 480, "notes": [c]},
            {"tick": 480, "track": 0, "length": 480, "notes": [c | {"tied": True}]},
            {"tick": 0, "track": 1, "length": 160, "written": 240, "ottava": 12, "notes": [d]},
            {"tick": 960, "track": 0, "length": 960, "repeat": 1},
        ],
    }
    run_in_qt6(copy_plugin(tmp_path, relay.port, labeller="ashes") / INSTANT, score)
    first_bar = [
        [0, 480, 60, 0, 0, 0, False, False],
        [480, 480, 60, 0, 0, 0, True, False],
        [0, 160, 74, 2, 0, 1, False, False],
    ]
    repeat = [[onset + 960, *rest] for onset, *rest in first_bar]
    assert relay.requests[0]["score"]["notes"] == first_bar + repeat


def test_scripts_agree_with_python_and_find_their_folder(tmp_path):
    texts = ["", "V<sup>6</sup><sub>5</sub>/♭VI", "<b>f♯ (dorian):</b>", "iiø7", "&lt;C&amp;&gt;"]
    cases = [[tag(role, "V"), text] for role in Role for text in ("V", "I")] + [[4100, "V"]]
    addresses = {
        "file:///home/a%20b/s.json": "/home/a b/s.json",
        "file:///C:/Users/s.json": "C:/Users/s.json",
        "file://server/share/s.json": "//server/share/s.json",
    }
    entry = copy_plugin(tmp_path, free_port()) / INSTANT
    edit_file(entry, "import FileIO 3.0", 'import FileIO 3.0\nimport "tags.js" as Tags')
    sums, replaceable, paths = run_in_qt6(
        entry,
        described(SCORE),
        ("ask", f"{json.dumps(texts)}.map(Tags.checksum)"),
        ("ask", f"{json.dumps(cases)}.map(it => Tags.isReplaceable(...it))"),
        ("ask", f"{json.dumps(list(addresses))}.map(Stored.localPath)"),
    )
    assert sums == [checksum(text) for text in texts]
    assert replaceable == [is_replaceable(*case) for case in cases]
    assert paths == list(addresses.values())


@pytest.mark.parametrize(
    ("file", "line", "breach", "complaint"),
    [
        ("edits.js", r"(Element.HARMONY\);)", r"\1 element.text = 'C';", "before the element"),
        ("edits.js", r"score.endCmd\(\);", ";", "left open"),
        (INSTANT, r"host.quit\(\)", "Qt.quit()", "would end MuseScore"),
    ],
)
def test_the_stand_in_catches_a_breach(file, line, breach, complaint, tmp_path, relay):
    relay.always(ANALYSIS)
    plugin = copy_plugin(tmp_path, relay.port, native_symbols=True)
    edit_file(plugin / file, line, breach)
    with pytest.raises(AssertionError, match=complaint):
        run_in_qt6(plugin / INSTANT, described(SCORE))
