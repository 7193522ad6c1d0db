"""The panel in the real MuseScore window. A window is slow to open, so each test is a story."""

from html import unescape

from chordwise.display.tags import Role, has_role, plain_text
from chordwise.formats.musicxml.engraving import write_musicxml
from harness.daemon import free_port, running_daemon
from harness.musescore import INSTANT, PANEL, run_jobs, saved_texts
from harness.window import musescore_window, needs_window
from support.analyses import rich_example
from support.rigged_daemon import RIGGED
from support.scores import make_score

pytestmark = needs_window

BAR = 1920
CADENCE = make_score(
    "E4+G4+C5:2 F4+A4+C5 | D4+G4+B4 E4+G4+C5 | F4+A4+C5 F4+G4+B4 | E4+G4+C5:4",
    "C3:2 F3 | G3 C3 | F3 G3 | C3:4",
)
# It reads as well in C (I V I V...) as in G (IV I IV I...).
TWO_CHORDS = make_score("E4+G4+C5:2 D4+G4+B4 " * 4, "C3:2 G2 " * 4)


def saved(score, folder, name="score"):
    source, path = folder / f"{name}.musicxml", folder / f"{name}.mscx"
    source.write_bytes(write_musicxml(score))
    run_jobs(folder / "convert", (source, path, None))
    return path


def row(window, role):
    return [text for _, text, z in sorted(window.texts()) if has_role(z, role)]


def undo(window, expected):
    window.press("ctrl+z")
    window.until(lambda: sorted(window.texts()) == sorted(expected), "the undo")


def await_other_labellers(window, tick):
    """Their readings arrive after the labels, and push down whatever is under them."""
    quoting = f"plugin.current && plugin.current.tick === {tick} && plugin.current.explanation"
    window.until(lambda: "ashes" in (window.ask(quoting) or ""), "the other labellers")


def test_click_switch_undo_select_and_remove(tmp_path, relay):
    path = saved(CADENCE, tmp_path)
    with musescore_window(tmp_path / "home", [path], relay.port, labeller="ashes") as window:
        assert window.act("Analyse harmony") == "Labelled 7 chords."
        assert row(window, Role.SYMBOL) == ["C", "F", "G", "C", "F", "G7", "C"]
        assert row(window, Role.NUMERAL) == ["I", "IV", "V", "I", "IV", "V7", "I"]
        labelled = window.texts()

        window.act("Symbols")
        assert (row(window, Role.SYMBOL), row(window, Role.KEY)) == ([], ["C:"])
        undo(window, labelled)
        window.until(lambda: window.status.startswith("The score has changed"), "the status")
        undo(window, [])

        window.select(BAR)
        window.press("shift+Right")
        window.until(lambda: window.ask("selected()")["count"] > 3, "the range")
        assert window.act("Analyse harmony") == "Labelled 2 chords in the selection."
        assert sorted(it[:2] for it in window.texts()) == [(BAR, "C:"), (BAR, "V"), (2880, "I")]
        window.press("ctrl+shift+End")  # MuseScore reports such a range as ending at tick 0
        window.until(lambda: window.ask("selected()")["count"] > 15, "the longer range")
        assert window.act("Analyse harmony") == "Labelled 5 chords in the selection."

        window.select(0)
        window.act("Analyse harmony")
        relay.always(rich_example()[1])
        assert window.act("HMM").startswith("Labelled")
        assert relay.requests[-1]["options"]["labeller"] == "hmm"
        assert "vi" in row(window, Role.NUMERAL)

        window.click("Options")
        window.until(lambda: window.ask("!plugin.busy"))
        window.act("Pop and jazz")
        window.act("5")
        options = relay.requests[-1]["options"]
        assert (options["style"], options["detail"]) == ("pop", 5)

        window.click("Options")
        before = window.texts()
        assert window.act("Remove labels").startswith("Removed")
        assert window.texts() == []
        undo(window, before)

        window.ask("plugin.status = ''")
        window.launch(INSTANT)  # leaves the panel open, and reports there
        assert window.outcome().endswith("Nothing changed.")

        window.close_panel()
        window.launch(INSTANT)
        window.until(lambda: "Chordwise: Labelled" in window.log, "the instant entry")
        assert relay.requests[-1]["options"] == options, "the settings are remembered"


def test_a_panel_that_was_closed_while_asking_can_be_opened_again(tmp_path, daemon):
    with musescore_window(tmp_path / "home", [saved(CADENCE, tmp_path)], daemon.port) as window:
        window.ask("[plugin.analyse(), Qt.quit()]")
        window.launch(PANEL)
        assert window.act("Analyse harmony").startswith("Labelled")


def test_a_retyped_label_is_kept_and_mends_its_neighbours(tmp_path, daemon):
    path = saved(TWO_CHORDS, tmp_path)
    other_way = {"I": "IV", "IV": "I"}
    with musescore_window(tmp_path / "home", [path], daemon.port, symbols=False) as window:
        window.act("Analyse harmony")
        before = sorted(it for it in window.texts() if has_role(it[2], Role.NUMERAL))
        tick, numeral, z = before[4]
        window.retype(tick, 1, z, other_way[numeral])
        assert "1 pinned by you" in window.act("Analyse harmony")
        after = sorted(it for it in window.texts() if has_role(it[2], Role.NUMERAL))
        assert after[4][:2] == (tick, other_way[numeral])
        assert after[5][1] == {"IV": "I", "I": "V"}[other_way[numeral]] != before[5][1]
        corrected = sorted(window.texts())
        window.save(path)

    with musescore_window(tmp_path / "again", [path], daemon.port, symbols=False) as window:
        assert sorted(window.texts()) == corrected
        assert window.act("Analyse harmony").endswith("1 pinned by you. Nothing changed.")
        assert window.act("Remove labels").endswith("Kept 1 that you picked or edited.")
        assert window.texts() == [after[4]]


def test_one_click_takes_another_reading(tmp_path, daemon):
    daemon.await_labellers()
    path = saved(TWO_CHORDS, tmp_path)
    with musescore_window(tmp_path / "home", [path], daemon.port, section="check") as window:
        window.act("Analyse harmony")
        unpinned = sorted(window.texts())
        window.select(BAR, 1)
        await_other_labellers(window, BAR)
        best, second, third = window.ask("plugin.current.readings")
        assert best["probability"] > third["probability"]
        assert f"{int(100 * best['probability'] + 0.5)}%" in window.captions()

        assert "1 pinned by you" in window.act(plain_text(second["text"]))
        picked = [text for tick, text, z in window.texts() if has_role(z, Role.PICKED)]
        assert f"{picked[1]} {picked[0]}" == plain_text(second["text"])
        first = window.ask("plugin.current.readings[0]")
        assert (first["key"], first["roman"]) == (second["key"], second["roman"])
        window.save(path)
        assert [it.plain for it in saved_texts(path) if has_role(it.z, Role.PICKED)] == picked

        await_other_labellers(window, BAR)
        window.act("Unpin")
        assert sorted(window.texts()) == unpinned


def test_doubts_are_listed_and_tones_put_back(tmp_path, relay):
    score, analysis = rich_example()
    relay.always(analysis)
    path = saved(score, tmp_path)
    settings = {"section": "check", "tones": True, "dark": True}
    with musescore_window(tmp_path / "home", [path], relay.port, **settings) as window:
        assert window.act("Analyse harmony") == "Labelled 7 chords, 1 doubtful."
        window.click("1 vi")
        window.locate("G: ii")
        assert {"42%", "33%", "10%"} <= set(window.captions())
        window.save(path)
        assert 'r="204" g="121" b="166"' in path.read_text()
        window.act("Remove labels")
        window.save(path)
        assert "<color" not in path.read_text()


def test_the_panel_starts_the_daemon_checks_work_and_takes_a_key(tmp_path, launcher):
    fifths = make_score("E5:4 | C5:2 D5", "G4:4 | E4:2 F4", "C4:4 | G3:2 A3", "C3:4 | C3:2 D3")
    path, config = saved(fifths, tmp_path), {"START": launcher.command}
    with musescore_window(tmp_path / "home", [path], launcher.port, config=config) as window:
        assert window.status == "Starting…"
        window.click("Check my work")
        launcher.gate.touch()
        fault = window.until(lambda: window.ask("plugin.faults"), "the faults")[0]
        assert row(window, Role.FAULT) and not row(window, Role.NUMERAL)
        window.click(f"Bar {fault['bar']}, beat {fault['beat']}. {unescape(fault['message'])}")
        window.until(lambda: (window.ask("selected()") or {}).get("tick") == fault["tick"] > 0)
        undo(window, [])
        window.until(lambda: not window.ask("plugin.faults.length"), "an empty list")

        window.click("Automatic, or type one")
        window.xdotool("type", "a")
        window.until(lambda: window.ask("plugin.key") == "a", "the typed key")
        window.act("Analyse harmony")
        assert row(window, Role.KEY) == ["a:"]


def test_nothing_is_written_to_a_score_that_changed_meanwhile(tmp_path, relay):
    paths = [saved(CADENCE, tmp_path, name) for name in ("one", "twin")]
    with musescore_window(tmp_path / "home", paths, relay.port, labeller="ashes") as window:

        def while_waiting(action):
            relay.gate.clear()
            relay.requests.clear()
            window.click("Analyse harmony")
            window.until(lambda: relay.requests, "the request")
            action()  # which also shows that MuseScore is not frozen
            relay.gate.set()
            return window.outcome()

        def edit():
            window.select(0, 1)
            window.press("Up")
            window.until(lambda: window.ask("selected()")["pitch"] == 49, "the edit")

        def change_tab():
            name = window.ask("plugin.curScore.scoreName")
            window.press("ctrl+Tab")
            window.until(lambda: window.ask("plugin.curScore.scoreName") != name, "the other tab")

        assert while_waiting(change_tab).startswith("Another score came to the front")
        assert window.texts() == []
        change_tab()
        assert while_waiting(edit).startswith("The score was edited")
        assert window.texts() == []

        relay.answer = lambda request: {"version": 2}
        assert "different versions" in window.act("Analyse harmony")


def test_a_daemon_that_is_down_and_then_restarted(tmp_path):
    path, port = saved(CADENCE, tmp_path), free_port()
    with musescore_window(tmp_path / "home", [path], port, labeller="ashes") as window:
        assert "chordwise setup" in window.act("Analyse harmony")
        for setting in ("Analyse harmony", "Symbols"):
            with running_daemon(tmp_path / "daemon", port=port, program=RIGGED):
                window.locate("ASHES")
                assert window.act(setting).startswith("Labelled 7 chords")
        assert "chordwise setup" in window.act("Analyse harmony")

        window.close_panel()
        window.launch(INSTANT)
        window.locate("Close", INSTANT)
        assert "chordwise setup" in window.captions(INSTANT)[0]


def test_the_panel_gives_up_on_a_silent_daemon(tmp_path, relay):
    relay.gate.clear()
    path, config = saved(CADENCE, tmp_path), {"PANEL_DEADLINE": 0.2, "GRACE": 0}
    with musescore_window(tmp_path / "home", [path], relay.port, config=config) as window:
        assert window.act("Analyse harmony").startswith("Chordwise took too long")
