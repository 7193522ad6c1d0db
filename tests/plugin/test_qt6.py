"""Both entries under Qt 6, in a stand-in that enforces the rules of MuseScore 4."""

import json
import sys

import pytest

from chordwise.display import tags
from chordwise.display.faults import FAULT_COLOUR
from chordwise.display.note_names import musescore_symbol
from chordwise.display.tags import Role, has_role, plain_text, tag
from chordwise.display.texts import ScoreText, recognised
from harness.daemon import free_port
from harness.musescore import INSTANT, PANEL, copy_plugin, edit_file
from support.analyses import rich_example
from support.qt6_host import CLICK, DONE, described, run_in_qt6, run_steps
from support.scores import make_score

pytest.importorskip("PySide6", reason="the stand-in for MuseScore 4 needs PySide6")

SCORE, ANALYSIS = rich_example()
SYMBOLS = ["C", "Am", "D7", "G", "Em", "A", "Dm"]
TEXTS = ("ask", "model.texts.map(it => [it.tick, it.text, it.z])")
COLOURED = (
    "ask",
    "model.notes.filter(it => it.color !== '#000000').map(it => [it.pitch, it.color])",
)


def row(texts, role):
    return [plain_text(text) for _, text, z in sorted(texts) if has_role(z, role)]


def test_the_panel_labels_switches_inspects_and_removes(tmp_path, relay):
    relay.always(ANALYSIS)
    plugin = copy_plugin(tmp_path, relay.port, tones=True)
    numerals = (
        "model.texts.filter(it => it.harmonyType === 1 && !it.play && it.fontFace === 'Campania')"
    )
    seen = run_steps(
        plugin / PANEL,
        described(SCORE),
        connected=("until", "labellers.length"),
        folded=("ask", "height"),
        analyse=CLICK,
        done=DONE,
        texts=TEXTS,
        tones=COLOURED,
        commands=("ask", "model.commands"),
        style=("click", "Read as classical"),
        unfold=("click", "Options"),
        scrolled=("until", "scroller.contentY"),
        unfolded=("ask", "height"),
        switch=("click", "Native symbols and numerals"),
        switched=("until", "model.commands === 2"),
        native=TEXTS,
        kinds=(
            "ask",
            f"[{numerals}.length, model.texts.filter(it => it.name === 'Harmony').length]",
        ),
        check=("click", "Check and correct"),
        in_view=("until", "scroller.contentY === 0"),
        doubt=("click", '<b>1</b>&nbsp; <font face="Campania">vi</font>'),
        shown=("until", "model.shown"),
        readings=("until", "current && current.readings.length"),
        remove=("click", "Remove labels"),
        left=TEXTS,
        black=COLOURED,
    )
    assert row(seen["texts"], Role.SYMBOL) == row(seen["native"], Role.SYMBOL) == SYMBOLS
    assert row(seen["texts"], Role.NUMERAL) == ["I", "vi", "V7", "I", "ii", "V", "i"]
    assert (seen["tones"], seen["commands"], seen["kinds"]) == ([[74, "#cc79a6"]], 1, [7, 14])
    assert seen["folded"] < 400 and seen["unfolded"] == 620
    assert (seen["shown"], seen["readings"]) == (960, 3)
    assert seen["left"] == seen["black"] == []
    assert json.loads((plugin / "settings.json").read_text())["native"] is True


def test_the_panel_follows_undo_edits_tabs_and_a_second_opening(tmp_path, relay):
    relay.always(ANALYSIS)
    changed = ("until", "/has changed/.test(status) && [doubts.length, styleUsed]")
    seen = run_steps(
        copy_plugin(tmp_path, relay.port) / PANEL,
        described(SCORE, parts=True),
        field=("click", "Automatic, or type one"),
        key=("type", "g minor\n"),
        done=DONE,
        undo=("ask", "model.undo(), model.texts.length"),
        undone=changed,
        again=CLICK,
        redone=DONE,
        edit=("ask", "curScore.startCmd(), model.notes[9].pitch++, curScore.endCmd()"),
        edited=changed,
        tab=("ask", "curScore = curScore.excerpts[0].partScore, true"),
        told=("until", "/shows a part/.test(status) && [key]"),
        refused=CLICK,
        trouble=("until", "trouble"),
        close=("ask", "curScore = null"),
        empty=("until", "/^Open a score first.*click Score/.test(status)"),
        second=("again", None),
        first=("ask", "closed"),
    )
    assert relay.analysed[1].key == "g" and len(relay.requests) == 2
    assert (seen["undo"], seen["undone"], seen["edited"], seen["told"]) == (0, *[[0, ""]] * 2, [""])
    assert (seen["first"], seen["second"]) == (True, False)


def test_check_my_work_marks_lists_and_goes_to_a_fault(tmp_path, daemon):
    score = make_score("C5:2 D5", "E4:2 F4", "G3:2 A3", "C3:2 D3")
    own = [{"tick": 0, "track": 12, "text": "C: I"}]
    seen = run_steps(
        copy_plugin(tmp_path, daemon.port) / PANEL,
        described(score, texts=own),
        check=("click", "Check my work"),
        faults=("until", "faults.length && faults"),
        texts=TEXTS,
        red=COLOURED,
        commands=("ask", "model.commands"),
        go=("click", "<b>Bar 1, beat 3.</b>"),
        shown=("until", "model.shown"),
        remove=("click", "Remove labels"),
        left=TEXTS,
        black=COLOURED,
        listed=("ask", "faults"),
    )
    assert any("fifths" in fault["message"] for fault in seen["faults"])
    assert len(row(seen["texts"], Role.FAULT)) == 1 and [50, FAULT_COLOUR] in seen["red"]
    assert (seen["commands"], seen["shown"]) == (1, 960)
    assert (seen["left"], seen["black"], seen["listed"]) == ([[0, "C: I", 4600]], [], [])


@pytest.mark.parametrize("parts", [False, True])
def test_the_instant_entry_labels_in_silence_and_keeps_out_of_parts(parts, tmp_path, relay):
    relay.always(ANALYSIS)
    entry = copy_plugin(tmp_path, relay.port, native_symbols=True, parts=parts) / INSTANT
    state = (
        "ask",
        "[closed, model.messages, model.texts.map(it => [it.name, it.excludeFromParts])]",
    )
    [(closed, messages, texts)] = run_in_qt6(entry, described(SCORE), state, conversion=True)
    assert (closed, messages) == (True, [])
    assert set(map(tuple, texts)) == {("Harmony", not parts), ("StaffText", not parts)}


def test_the_instant_entry_says_what_is_wrong_unless_nobody_is_there(tmp_path):
    entry, score = copy_plugin(tmp_path, free_port()) / INSTANT, described(SCORE)
    [[message]] = run_in_qt6(entry, score, ("ask", "model.messages"))
    assert "chordwise setup" in message
    assert run_in_qt6(entry, score, ("ask", "model.messages"), conversion=True) == [[]]
    steps = [("ask", "[status, closed]"), ("click", "Close"), ("ask", "closed")]
    assert run_in_qt6(entry, score, *steps, minor=2) == [[message, False], None, True]


@pytest.mark.parametrize("entry", [PANEL, INSTANT])
def test_a_daemon_that_is_down_is_started(entry, tmp_path, launcher):
    plugin = copy_plugin(tmp_path, launcher.port, {"START": launcher.command}, labeller="ashes")
    waiting = [("until", "status === 'Starting\u2026'"), CLICK, ("until", "starting && !busy")]
    steps = [*waiting, ("touch", str(launcher.gate)), DONE] if entry == PANEL else []
    if entry == INSTANT:
        launcher.gate.touch()
    *_, texts = run_in_qt6(plugin / entry, described(SCORE), *steps, TEXTS)
    assert row(texts, Role.NUMERAL)


@pytest.mark.parametrize("command", [["/nowhere/python"], [sys.executable, "-c", ""]])
def test_a_daemon_that_does_not_start_is_explained(command, tmp_path):
    config = {"START": command, "START_DEADLINE": 0.3}
    entry = copy_plugin(tmp_path, free_port(), config) / PANEL
    [status] = run_in_qt6(entry, described(SCORE), ("until", "trouble && status"))
    assert status.startswith("Chordwise did not start. Install it again")


@pytest.mark.parametrize("minor", [4, 6])
def test_what_newer_hosts_reveal_is_sent(minor, tmp_path, relay):
    c, d = {"pitch": 60, "tpc1": 14}, {"pitch": 62, "tpc1": 16}
    bar = {"duration": 960, "beats": 2, "beat_type": 4, "key_signature": 0}
    ends = [("1", "double"), ("2", "section"), ("1", "final")]
    score = {
        "bars": [
            {**bar, "onset": 960 * i, "number": n, "line": it} for i, (n, it) in enumerate(ends)
        ],
        "chords": [
            {"tick": 0, "track": 0, "length": 480, "notes": [c], "lyric": "V7"},
            {
                "tick": 480,
                "track": 0,
                "length": 480,
                "notes": [c | {"tied": True}],
                "fermata": True,
            },
            {"tick": 0, "track": 4, "length": 160, "written": 240, "ottava": 12, "notes": [d]},
            {"tick": 960, "track": 0, "length": 960, "repeat": 1},
            {"tick": 1920, "track": 0, "length": 960, "notes": [c | {"slash": True}]},
        ],
    }
    run_in_qt6(copy_plugin(tmp_path, relay.port, labeller="ashes") / INSTANT, score, minor=minor)
    sent = relay.requests[0]
    first_bar = [[0, 480, 60, 0, 0, 0, False, False], [480, 480, 60, 0, 0, 0, True, True]]
    repeat = [[onset + 960, *rest] for onset, *rest in first_bar]
    under_ottava = [0, 160, 74 if minor == 6 else 62, 2, 1, 0, False, False]
    assert sent["score"]["notes"] == [*first_bar, *repeat, under_ottava]
    assert [(it["number"], it["line"]) for it in sent["score"]["bars"]] == ends
    assert sent["view"]["texts"] == [{"tick": 0, "staff": 0, "text": "V7", "verse": 1}]


def test_a_capo_on_one_staff_is_analysed_as_it_sounds(tmp_path, relay):
    relay.always(ANALYSIS)
    fingered = described(make_score("B4:2 A4", "F2+D4:2 C3+D4", signature=1))
    for chord in fingered["chords"][2:]:
        chord["notes"][1]["string"] = 0
    fingered["capos"] = {1: {"fretPosition": 2, "ignoredStrings": [0]}}
    run_in_qt6(copy_plugin(tmp_path, relay.port) / INSTANT, fingered)
    score, sounding = relay.analysed[0], make_score("B4:2 A4", "G2+D4:2 D3+D4", signature=1)
    assert (score.notes.tolist(), score.bars, score.capo) == (
        sounding.notes.tolist(),
        sounding.bars,
        0,
    )


def test_a_chart_of_symbols_and_slashes_gets_numerals_and_no_symbol(tmp_path, daemon):
    """It is for an instrument in B flat, in German, with a diagram and a symbol between slashes."""
    chart = described(make_score("B4:4 | B4:4 | B4:4"), written=2, spelling=1)
    for chord in chart["chords"]:
        chord["notes"][0]["slash"] = True
    symbols = {0: "D", 1920: "Hm", 2880: "A7", 3840: "D"}
    chart["texts"] = [
        {"name": "Harmony", "tick": tick, "text": text, "diagram": text == "Hm"}
        for tick, text in symbols.items()
    ]
    seen = run_steps(
        copy_plugin(tmp_path, daemon.port) / PANEL,
        chart,
        select=("ask", "curScore.selection.select(model.notes[1])"),
        analyse=CLICK,
        done=DONE,
        texts=("ask", "model.texts.filter(it => it.z > 9999).map(it => [it.tick, it.text, it.z])"),
        selected=("ask", "curScore.selection.elements.map(it => model.notes.indexOf(it))"),
    )
    found = sorted((tick, plain_text(text)) for tick, text, _ in seen["texts"])
    assert found == [(0, "C:"), (0, "I"), (1920, "vi"), (2880, "V7"), (3840, "I")]
    assert seen["selected"] == [1]


def test_native_symbols_are_german_and_ours_still_after_transposing(tmp_path, relay):
    relay.always(ANALYSIS)
    natives = "model.texts.filter(it => it.name === 'Harmony' && !it.harmonyType)"
    moved = json.dumps(["B", "Gm", "C7", "F", "Dm", "G", "Fism"])  # the last is an edit
    seen = run_steps(
        copy_plugin(tmp_path, relay.port, native=True) / PANEL,
        described(SCORE, spelling=2, written=2),
        analyse=CLICK,
        done=DONE,
        texts=TEXTS,
        transpose=("ask", f"{natives}.forEach((it, i) => it.own.text = {moved}[i])"),
        remove=("click", "Remove labels"),
        left=TEXTS,
    )
    assert row(seen["texts"], Role.SYMBOL) == ["D", "Hm", "E7", "A", "F#m", "H", "Em"]
    assert [text for _, text, _ in seen["left"]] == ["Fism"]


def test_scripts_agree_with_python_and_find_their_folder(tmp_path):
    texts = ["", "V<sup>6</sup><sub>5</sub>/♭VI", "<b>f♯ (dorian):</b>", "iiø7", "&lt;C&amp;&gt;"]
    written = ["Bb7", "Ebm/Gb", "Asus4", "F#m7b5", "N.C.", "B/D#"]
    retyped = [["C7", "Fm/As", "Hsus4", "Gism7b5", "N.C.", "H/Dis"], ["B7", "Esm/Ges", "Dsus4"]]
    cases = [(retyped[0], 2), (retyped[1], 2), (["Do7", "Fam/Lab"], 3), (["C7"], 0)]
    cases += [
        ([musescore_symbol(it, spelling) for it in written], spelling) for spelling in range(5)
    ]
    views = [
        [
            [
                {"text": it, "z": tag(Role.SYMBOL, was), "native": True}
                for it, was in zip(now, written, strict=False)
            ],
            spelling,
        ]
        for now, spelling in cases
    ]
    views.append(
        [[{"text": it, "z": tag(role, "V", names="german")} for role in Role for it in "VI"], 0]
    )
    numbers = [-6.32, -2, 0, 0.1, 1.3037, 3.5, tags.stamp(-2.7), 12.26]
    addresses = {
        "file:///home/a%20b/s.json": "/home/a b/s.json",
        "file:///C:/Users/s.json": "C:/Users/s.json",
        "file://server/share/s.json": "//server/share/s.json",
    }
    entry = copy_plugin(tmp_path, free_port()) / INSTANT
    edit_file(entry, "import FileIO 3.0", 'import FileIO 3.0\nimport "tags.js" as Tags')
    functions = "[Tags.stamp(it), Tags.isStamped(it), Tags.room(it), Tags.isOurRoom(it)]"
    sums, removable, spaces, paths = run_in_qt6(
        entry,
        described(SCORE),
        ("ask", f"{json.dumps(texts)}.map(Tags.checksum)"),
        ("ask", f"{json.dumps(views)}.map(it => Tags.removable(...it))"),
        ("ask", f"{json.dumps(numbers)}.map(it => {functions})"),
        ("ask", f"{json.dumps(list(addresses))}.map(Stored.localPath)"),
    )
    assert sums == [tags.checksum(text) for text in texts]
    for (found, spelling), answer in zip(views, removable, strict=True):
        known = recognised([ScoreText(index, **it) for index, it in enumerate(found)], spelling)
        assert answer == [it.replaceable or (it.fault and it.text == "V") for it in known]
    for it, answer in zip(numbers, spaces, strict=True):
        assert answer == pytest.approx(
            [tags.stamp(it), tags.is_stamped(it), tags.room(it), tags.is_our_room(it)]
        )
    assert paths == list(addresses.values())


@pytest.mark.parametrize(
    ("file", "line", "breach", "complaint"),
    [
        ("elements.js", r"(Element.HARMONY\);)", r"\1 element.text = 'C';", "before the element"),
        ("elements.js", r"(var element;)", r"\1 host.newElement(1);", "crashes on quitting"),
        ("elements.js", r"(element.text = mark.text;)", r"\1 element.offsetX = 1;", "dragged"),
        ("elements.js", r"element.play = false", "", "sounds in playback"),
        ("elements.js", r"element.fontFace = mark.font", "", "not stacked"),
        ("snapshot.js", r"return Number\(number\)", "return 0", "misreads Bm"),
        ("rows.js", r"score.doLayout.*", "", "without doLayout"),
        ("edits.js", r"score.endCmd\(\);", ";", "left open"),
        (INSTANT, r"host.quit\(\)", "Qt.quit()", "would end MuseScore"),
        (INSTANT, r"(    id: host)", r'\1\n    pluginType: "dialog"', "hangs a conversion"),
    ],
)
def test_the_stand_in_catches_a_breach(file, line, breach, complaint, tmp_path, relay):
    relay.always(ANALYSIS)
    plugin = copy_plugin(tmp_path, relay.port, native=True)
    edit_file(plugin / file, line, breach)
    with pytest.raises(AssertionError, match=complaint):
        run_in_qt6(plugin / INSTANT, described(SCORE, spelling=1, written=2), conversion=True)
