"""The `view` of a request and of its reply."""

import json

import pytest

from chordwise.display.tags import plain_text
from chordwise.display.view import parse_view, render_view, view_pins
from chordwise.errors import FieldError
from chordwise.options import Pin
from support.analyses import make_analysis, rich_example
from support.scores import TICKS

SCORE, ANALYSIS = rich_example()
NUMERALS = {"symbols": False}


def render(analysis=ANALYSIS, **view):
    return json.loads(json.dumps(render_view(SCORE, analysis, parse_view(view, SCORE))))


def after(texts, reply):
    """The score's texts once the plugin has made a reply's edits."""
    kept = [text for index, text in enumerate(texts) if index not in reply["remove"]]
    return kept + [{it: mark[it] for it in ("tick", "staff", "text", "z")} for mark in reply["add"]]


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
    pins = (Pin(2, 1, "G", "ii"),)
    assert view_pins(parse_view({"texts": texts, "pick": pick}, SCORE), SCORE) == pins

    reread = make_analysis(SCORE, {0: "C: I", 2: "G: ii", 3: "G: V7"})
    reply = render(reread, texts=texts, pick=pick, display=NUMERALS)
    texts = after(texts, reply)
    assert reading(texts) == [(0, "C:"), (0, "I"), (2, "G:"), (2, "ii"), (3, "V7")]
    assert [label["pin"] for label in reply["labels"]] == ["", "picked", ""]
    assert view_pins(parse_view({"texts": texts}, SCORE), SCORE) == pins
    assert render(reread, texts=texts, display=NUMERALS)["remove"] == []

    texts = after(texts, render(texts=texts, pick={"tick": 2 * TICKS}, display=NUMERALS))
    assert reading(texts) == reading(render(display=NUMERALS)["add"])
    assert view_pins(parse_view({"texts": texts}, SCORE), SCORE) == ()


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


@pytest.mark.parametrize(
    ("view", "field"),
    [
        ([], "view"),
        ({"colour": 1}, "view.colour"),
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
