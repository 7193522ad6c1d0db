"""The `view` of a request and of its reply."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

from chordwise.display.check import answer_check
from chordwise.display.request import parse_view
from chordwise.display.tags import Role, is_our_room, is_stamped, plain_text, tag
from chordwise.display.view import answer_view
from chordwise.errors import FieldError
from chordwise.marking.result import MarkingOptions
from chordwise.options import Options, Pin, Presentation
from chordwise.pipeline.marking import mark_score
from chordwise.score import WrittenSymbol
from support.analyses import make_analysis, rich_example
from support.scores import TICKS, make_score

SCORE, ANALYSIS = rich_example()
NUMERALS = {"symbols": False}
BLANK_LINES = "\n\n\n"  # under a numeral near a key
RELEASED = json.loads(Path(__file__).with_name("version1_requests.json").read_text("utf-8"))


def render(analysis=ANALYSIS, score=SCORE, presentation=None, **view):
    options = Options(presentation=presentation or Presentation())
    reply = answer_view({"version": 2} | view, score, options, lambda *_: analysis)
    return json.loads(json.dumps(reply))


def analysed(score=SCORE, **view):
    """The score and the options that a view gives to the analysis."""
    given = []
    answer_view({"version": 2} | view, score, Options(), lambda *it: given.extend(it) or ANALYSIS)
    return given


def pins(**view):
    return analysed(**view)[1].pins


def after(texts, reply):
    """The score's texts once the plugin has made a reply's edits."""
    kept = [text for index, text in enumerate(texts) if index not in reply["remove"]]
    names = ("tick", "staff", "text", "z", "x", "y", "font")
    return kept + [
        {name: mark[name] for name in names} | {"native": mark["element"] != "text"}
        for mark in reply["add"]
    ]


def find(texts, plain):
    return next(text for text in texts if plain_text(text["text"]) == plain)


def symbol(quarters, text, **more):
    return {"tick": int(quarters * TICKS), "text": text, "native": True} | more


def reading(texts):
    return sorted((text["tick"] / TICKS, plain_text(text["text"])) for text in texts)


def span(start, end):
    return {"start": int(start * TICKS), "end": int(end * TICKS)}


def test_a_second_run_changes_nothing():
    reply = render(texts=after([], render()))
    assert (reply["remove"], reply["add"], reply["count"]) == ([], [], 7)


def test_a_run_replaces_only_its_own_labels():
    texts = after([{"tick": 0, "text": "dolce"}], render())
    edited = next(text for text in texts if text["text"].strip() == "Am")
    edited["text"] = "Am7"
    nothing = {"symbols": False, "numerals": False, "keys": False}
    left = after(texts, render(texts=texts, display=nothing))
    assert reading(left) == [(0, "dolce"), (2, "Am7")]


def test_a_selection_opens_with_its_key_and_the_chord_that_is_sounding():
    reply = render(selection=span(1, 3), display={**NUMERALS, "pivots": False})
    assert reading(reply["add"]) == [(1, "C:"), (1, "I"), (2, "vi")]


def test_older_numerals_after_a_selection_keep_their_key():
    in_c = make_analysis(SCORE, {0: "C: I", 3: "C: V7/V", 4: "C: V", 5: "C: iii"})
    texts = after([], render(in_c, display=NUMERALS))
    texts = after(texts, render(texts=texts, selection=span(3, 5), display=NUMERALS))
    assert reading(texts) == [
        (0, "C:"),
        (0, "I"),
        (3, "G:"),
        (3, "V7"),
        (4, "I"),
        (5, "C:"),
        (5, "iii"),
    ]


def test_a_pick_is_written_into_the_score_and_pins_from_there():
    texts = after([], render(display=NUMERALS))
    pick = {"tick": 2 * TICKS, "key": "G", "roman": "ii"}
    pinned = (Pin(2, 1, "G", "ii"),)
    assert pins(texts=texts, pick=pick) == pinned

    reread = make_analysis(SCORE, {0: "C: I", 2: "G: ii", 3: "G: V7"})
    reply = render(reread, texts=texts, pick=pick, display=NUMERALS)
    texts = after(texts, reply)
    assert reading(texts) == [(0, "C:"), (0, "I"), (2, "G:"), (2, "ii"), (3, "V7")]
    assert [label["pin"] for label in reply["labels"]] == ["", "picked", ""]
    assert pins(texts=texts) == pinned
    assert render(reread, texts=texts, display=NUMERALS)["remove"] == []

    texts = after(texts, render(texts=texts, pick={"tick": 2 * TICKS}, display=NUMERALS))
    assert reading(texts) == reading(render(display=NUMERALS)["add"])
    assert pins(texts=texts) == ()


def test_non_chord_tones_are_listed_on_request():
    assert render()["tones"] == []
    assert render(display={"tones": True})["tones"] == [[720, 0, 0, 74]]
    assert render(display={"tones": True}, selection=span(0, 1.5))["tones"] == []


def test_the_panel_gets_readings_and_reasons():
    first, doubtful, *_ = render()["labels"]
    assert first["explanation"].endswith("D is a passing note.")
    assert [it["probability"] for it in first["readings"]] == [0.9]
    assert (doubtful["bar"], doubtful["beat"], doubtful["doubtful"]) == ("1", "2", True)
    assert [(plain_text(it["text"]), it["chord"]) for it in doubtful["readings"]] == [
        ("C: vi", "Am"),
        ("G: ii", "Am"),
        ("C: IV6", "F/A"),
    ]


def test_numerals_far_below_their_staff_keep_the_next_system_further_away():
    def blank_lines(bass):
        score = make_score("E4 E4", bass)
        reply = render(make_analysis(score, {0: "C: I"}), score, display=NUMERALS | {"keys": False})
        return find(reply["add"], "I")["text"].count("\n")

    assert blank_lines("C3 C3") < blank_lines("C1 C1")


def test_the_panel_reads_as_the_page_does():
    def texts(**settings):
        reply = render(display=NUMERALS, **settings)
        return next(it for it in reply["add"] if it["tick"] == 3 * TICKS), reply["labels"][2][
            "text"
        ]

    page, panel = texts(presentation=Presentation(notation="nashville"))
    assert (page["text"], panel) == (f"5<sup>7</sup>{BLANK_LINES}", "5<sup>7</sup>")
    page, panel = texts(host={"campania": True})
    assert (page["text"], page["font"]) == (f"V7{BLANK_LINES}", "Campania")
    assert panel == '<font face="Campania">V7</font>'


def test_a_dragged_label_stays_and_hands_on_its_position():
    texts = after([], render(display=NUMERALS))
    find(texts, "V7")["y"] += 1  # as an arrow key moves it
    position = find(texts, "V7")["x"], find(texts, "V7")["y"]
    assert render(texts=texts, display=NUMERALS)["remove"] == []
    rows = dict(render(texts=texts, display=NUMERALS, host={"measures": True})["rows"])
    assert set(range(len(texts))) - set(rows) == {texts.index(find(texts, "V7"))}

    reread = make_analysis(SCORE, {0: "C: I", 3: "C: V7/V"})
    new = find(render(reread, texts=texts, display=NUMERALS)["add"], "V7/V")
    assert (new["x"], new["y"], new["row"]) == (*position, "")


@pytest.mark.parametrize("campania", [False, True])
def test_a_retyped_label_is_typeset_once_and_stays_a_pin(campania):
    view = {"display": NUMERALS, "host": {"campania": campania}}
    texts = after([], render(**view))
    for typed, figures in (("V6/5", "65"), ("V43", "43")):
        next(it for it in texts if it["tick"] == 3 * TICKS)["text"] = typed
        texts = after(texts, render(texts=texts, **view))
        wanted = f"V{figures}" if campania else "V<sup>{}</sup><sub>{}</sub>".format(*figures)
        assert find(texts, f"V{figures}")["text"] == wanted + BLANK_LINES * (typed != wanted)
        assert [pin.roman for pin in pins(texts=texts)] == [f"V{figures}"]
        assert render(texts=texts, **view)["add"] == []


def test_room_is_estimated_only_for_a_host_that_cannot_measure():
    spaces = [space for _, space in render()["room"]]
    assert spaces and all(map(is_our_room, spaces))
    reply = render(host={"measures": True})
    assert reply["room"] == []
    assert {round(mark["y"], 1) for mark in reply["add"]} == {-2, 3.5, 6}
    assert [mark["row"] for mark in reply["add"]][::7] == ["symbols", "numerals", "numerals"]


def test_native_symbols_get_room_only_across_a_bar_line():
    score = make_score("C5:3 C5:1/2 C5 | C5:4")
    analysis = make_analysis(score, {3: "C: viiø65/V", 3.5: "C: viiø43/V", 4: "C: I"})
    view = {"display": {"numerals": False, "keys": False}, "host": {"systems": True}}
    reply = render(analysis, score, Presentation(native=True), outline={"tight": True}, **view)
    assert [tick for tick, _ in reply["room"]] == [4 * TICKS]


def test_a_numeral_is_padded_as_far_as_it_is_in_no_labels_way():
    score = make_score("C5:1/2 " * 8 + " | C5:4" * 15)
    analysis = make_analysis(score, {0: "C: I", 0.5: "C: ii", 4: "C: V", 56: "C: vi", 60: "G: I"})
    added = render(analysis, score)["add"]
    padding = {
        plain_text(it["text"]): (it["text"].count("\u2003"), it["text"].count("\n"))
        for it in added
        if it["tick"] and it["row"] != "symbols"
    }
    assert padding == {"ii": (4, 2), "V": (11, 2), "vi": (0, 3), "I": (0, 0), "G:": (10, 2)}
    assert all(it["text"] == it["text"].strip() for it in added if it["row"] == "symbols")


@pytest.mark.parametrize("host", [{"systems": True}, {"measures": True}])
def test_padding_gives_way_to_a_new_label(host):
    score = make_score("C5 " * 4 + " | C5 C5 C5 C5" * 3)
    sparse, dense = (make_analysis(score, {0: "C: I", at: "C: V"}) for at in (12, 2))
    texts = after([], render(sparse, score, display=NUMERALS))
    assert "\u2003" in find(texts, "I")["text"]
    assert render(sparse, score, texts=texts, display=NUMERALS, host=host)["remove"] == []
    texts = after(texts, render(dense, score, texts=texts, display=NUMERALS, host=host))
    assert "\u2003" not in find(texts, "I")["text"]
    assert render(dense, score, texts=texts, display=NUMERALS, host=host)["remove"] == []


def test_the_first_key_stands_before_the_first_numeral_after_an_unlabelled_upbeat():
    analysis = make_analysis(SCORE, {1: "C: I", 4: "G: I"})
    reply = render(analysis, display={"symbols": False}, host={"systems": True})
    assert [find(reply["add"], it)["row"] for it in ("C:", "G:")] == ["numerals", "keys"]
    again = render(analysis, texts=after([], reply), display=NUMERALS, host={"systems": True})
    assert [row for _, row in again["rows"]] == [it["row"] for it in reply["add"]]


def test_lyrics_push_the_estimated_row_down():
    outline = {"stacks": [[0, TICKS, 1, 0, 4, 4, 0]]}
    words = [{"tick": 0, "staff": 1, "text": "la", "verse": 3}]
    bare, sung = (find(render(outline=outline, texts=it)["add"], "I")["y"] for it in ([], words))
    assert sung > bare + 4


def test_the_users_symbols_reach_the_analysis_at_sounding_pitch():
    texts = [symbol(0, "Hm7/A", transposition=2), symbol(1.25, "B"), symbol(2, "N.C.")]
    texts += [symbol(2, "G", staff=1), symbol(3, "ii65", numeral=True), symbol(4, "Coda")]
    score, _ = analysed(texts=texts, spelling=1)
    assert [(it.onset / TICKS, it.text) for it in score.symbols] == [
        (0, "Am7/G"),
        (1.25, "Bb"),
        (2, "N.C."),
    ]
    assert score.note_names == "german"


@pytest.mark.parametrize("native", [False, True])
def test_an_edited_symbol_of_ours_is_a_correction(native):
    texts = after([], render(presentation=Presentation(native)))
    assert analysed(texts=texts)[0].symbols == ()
    find(texts, "Am")["text"] = "F/A"
    assert analysed(texts=texts)[0].symbols == (WrittenSymbol(2 * TICKS, "F/A", correction=True),)


def test_no_symbol_joins_one_that_the_host_hides():
    reply = render(texts=[symbol(1, "")], display={"numerals": False, "keys": False})
    assert {mark["tick"] // TICKS for mark in reply["add"]} == {0, 5, 7, 9}
    assert "save the score" in reply["notice"]


def test_a_label_between_notes_hangs_from_the_note_before():
    analysis = make_analysis(SCORE, {0: "C: I", 9: "C: ii", 11: "C: V"})
    view = {"display": NUMERALS, "anchors": sorted(set(SCORE.notes["onset"].tolist()))}
    reply = render(analysis, **view)
    first, second = find(reply["add"], "ii"), find(reply["add"], "V")
    assert first["tick"] == second["tick"] == 9 * TICKS and second["x"] > first["x"] + 3
    assert render(analysis, texts=after([], reply), **view)["add"] == []


def test_one_capo_over_everything_moves_notes_signature_and_symbols():
    fingered = make_score("C4+E4:2 B3+D4", "C3:2 G2")
    capo = [
        [onset, staff, 0, pitch, 2] for onset, _, pitch, _, staff, *_ in fingered.notes.tolist()
    ]
    score, _ = analysed(fingered, capo=capo, texts=[symbol(2, "G7", capo=2)])
    sounding = make_score("D4+F#4:2 C#4+E4", "D3:2 A2", signature=2)
    assert (score.notes.tolist(), score.bars) == (sounding.notes.tolist(), sounding.bars)
    assert (score.capo, score.symbols) == (2, (WrittenSymbol(2 * TICKS, "A7"),))


def test_a_note_under_a_capo_is_coloured_by_its_fingered_name():
    notes = SCORE.notes.copy()
    notes["pitch"][notes["pitch"] == 74] = 71
    view = {"display": {"tones": True}, "capo": [[720, 0, 0, 71, 3]]}
    assert render(score=replace(SCORE, notes=notes), **view)["tones"] == [[720, 0, 0, 71]]


def test_a_check_replaces_only_earlier_faults():
    score = make_score("C5:2 D5", "E4:2 F4", "G3:2 A3", "C3:2 D3")

    def check(texts):
        def mark(score, texts):
            return mark_score(score, texts, MarkingOptions(key="C"))

        return json.loads(json.dumps(answer_check({"version": 2, "texts": texts}, score, mark)))

    own = [
        {"tick": 0, "text": "I", "staff": 3},
        {"tick": 0, "text": "C", "z": tag(Role.SYMBOL, "C")},
    ]
    stale = {"tick": 0, "text": "range", "z": tag(Role.FAULT, "range")}
    reply = check([*own, stale])
    assert reply["remove"] == [2] and [mark["tick"] for mark in reply["add"]] == [2 * TICKS]
    assert [2 * TICKS, 3, 0, 50] in reply["notes"]
    assert any("fifths" in fault["message"] for fault in reply["faults"])
    again = check(after([*own, stale], reply))
    assert again["remove"] == again["add"] == []


@pytest.mark.parametrize("name", RELEASED)
def test_the_first_releases_plugin_gets_what_it_can_write(name, daemon):
    """The requests are those of that plugin, recorded in MuseScore 3.2.3."""
    request = RELEASED[name]
    status, reply = daemon.post(request)
    view = reply["view"]
    assert (status, reply["version"], view["count"]) == (200, 1, 7)
    assert {"remove", "add", "tones", "labels"} <= set(view)
    needed = {"tick", "staff", "element", "text", "placement", "x", "y", "size", "colour", "z"}
    assert all(needed <= set(mark) and not mark["font"] for mark in view["add"])
    texts = [it for index, it in enumerate(request["view"]["texts"]) if index not in view["remove"]]
    assert len(texts + view["add"]) == 15
    elements = {mark["element"] for mark in view["add"]}
    assert elements == {"first": {"text"}, "again": set(), "native": {"symbol"}}[name]


def test_labels_of_the_first_release_are_set_anew_unless_dragged():
    old = [
        {"tick": 0, "staff": 1, "text": "I  ", "z": tag(Role.NUMERAL, "I"), "x": 0, "y": 6.50001},
        {"tick": 0, "staff": 0, "text": "C  ", "z": tag(Role.SYMBOL, "C"), "x": 0.31, "y": -5.2},
    ]
    reply = render(texts=old, display={"keys": False})
    assert reply["remove"] == [0] and is_stamped(find(reply["add"], "I")["y"])
    assert "C" not in [mark["text"] for mark in reply["add"]]


@pytest.mark.parametrize(
    ("view", "field"),
    [
        ([], "view"),
        ({"colour": 1}, "view.colour"),
        ({"version": 3}, "view.version"),
        ({"spelling": 5}, "view.spelling"),
        ({"anchors": [0, "1"]}, "view.anchors"),
        ({"capo": [[0, 0, 0, 60, 99]]}, "view.capo[0]"),
        ({"outline": {"stacks": [[0, 480]]}}, "view.outline.stacks[0]"),
        ({"outline": {"signs": [{"kind": "cloud"}]}}, "view.outline.signs[0].kind"),
        ({"display": {"keys": "yes"}}, "view.display.keys"),
        ({"staves": {"top": 2, "bottom": 1}}, "view.staves.bottom"),
        ({"texts": [{"tick": 0}]}, "view.texts[0].text"),
        ({"texts": [{"tick": -1, "text": "V"}]}, "view.texts[0].tick"),
        ({"selection": {"start": 480, "end": 0}}, "view.selection.end"),
        ({"pick": {"tick": 1, "key": "C", "roman": "V"}}, "view.pick.tick"),
        ({"pick": {"tick": 0, "key": "H", "roman": "V"}}, "view.pick"),
        ({"pick": {"tick": 0, "key": "C", "roman": "X"}}, "view.pick"),
    ],
)
def test_a_bad_view_names_its_field(view, field):
    with pytest.raises(FieldError) as error:
        parse_view(view, SCORE)
    assert error.value.field == field
