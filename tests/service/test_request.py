"""Requests survive the wire, and a bad one names its field."""

from dataclasses import replace
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from chordwise.errors import FieldError
from chordwise.options import Options, Pin, Presentation
from chordwise.score import WrittenSymbol
from chordwise.score.limits import MAX_NOTES, MAX_QUARTERS
from chordwise.service.protocol import ServiceError, pack, unpack
from chordwise.service.request import parse_request, write_request
from support.messages import cadence, request_for
from support.scores import make_score


def changed(path, value):
    request = holder = request_for(cadence())
    for step in path[:-1]:
        holder = holder[step]
    holder[path[-1]] = value
    return request


def paths(value, path=()):
    children = value.items() if isinstance(value, dict) else enumerate(value)
    for step, child in children:
        yield (*path, step)
        if isinstance(child, dict | list):
            yield from paths(child, (*path, step))


def test_a_score_and_its_options_survive_the_wire():
    score = make_score("Gb4 Bb4:1/3 C5 Db5 ~Db5:2^", pickup=1, metre=(3, 4), title="Étude <1>")
    score = replace(
        score,
        bars=tuple(replace(bar, line="double") for bar in score.bars),
        symbols=(WrittenSymbol(0, "Gb6/Db"), WrittenSymbol(1, "N.C.")),
        note_names="german",
        capo=3,
    )
    options = Options(
        *("hmm", "pop", 5, (Pin(2, Fraction(1, 3), "Gb", "V"),), ("ashes",)),
        key="eb",
        key_span=(Fraction(1), Fraction(4, 3)),
        ignore_symbols=True,
        presentation=Presentation(True, "nashville", "solfege"),
    )
    arrived, arrived_options = parse_request(unpack(pack(write_request(score, options))))
    assert arrived.notes.tolist() == score.notes.tolist()
    for name in ("bars", "title", "symbols", "note_names", "capo"):
        assert getattr(arrived, name) == getattr(score, name)
    assert arrived_options == options


def test_only_ticks_bars_and_notes_are_required():
    bars, notes = [{"onset": 0, "duration": 4}], [[1, 9, 60, 0, 0, 0, 0, 1]]
    score, options = parse_request(
        {"score": {"ticks_per_quarter": 1, "bars": bars, "notes": notes}}
    )
    assert options == Options()
    assert score.bars[0].number == "1"
    assert score.notes.tolist() == [(1, 3, 60, 0, 0, 0, False, True)]  # cut at the last bar line


@pytest.mark.parametrize(
    ("path", "value", "field"),
    [
        (["score"], None, "score"),
        (["score"], "/home/me/song.mscz", "score"),
        (["labeller"], "ashes", "labeller"),
        (["score", "ticks_per_quarter"], 0, "score.ticks_per_quarter"),
        (["score", "title"], 7, "score.title"),
        (["score", "notes"], {}, "score.notes"),
        (["score", "notes", 3], [0, 480], "score.notes[3]"),
        (["score", "notes", 3], "8 chars.", "score.notes[3]"),
        (["score", "notes", 4, 0], -1, "score.notes[4].onset"),
        (["score", "notes", 4, 0], 3840, "score.notes[4].onset"),
        (["score", "notes", 5, 1], 0, "score.notes[5].duration"),
        (["score", "notes", 5, 1], 2**70, "score.notes[5].duration"),
        (["score", "notes", 6, 2], 128, "score.notes[6].pitch"),
        (["score", "notes", 6, 2], 60.5, "score.notes[6].pitch"),
        (["score", "notes", 6, 2], True, "score.notes[6].pitch"),
        (["score", "notes", 7, 3], None, "score.notes[7].fifths"),
        (["score", "notes", 7, 6], "yes", "score.notes[7].tied"),
        (["score", "bars", 1, "onset"], 1000, "score.bars[1].onset"),
        (["score", "bars", 1, "beat_type"], 0, "score.bars[1].beat_type"),
        (["options", "labeller"], "oracle", "options.labeller"),
        (["options", "models"], "/tmp", "options.models"),
        (["score", "bars", 1, "line"], "dotted", "score.bars[1].line"),
        (["score", "symbols"], [{"onset": 3840, "text": "C"}], "score.symbols[0].onset"),
        (["options", "key"], "H", "options.key"),
        (["options", "key_span"], {"start": 480, "end": 0}, "options.key_span.end"),
        (["options", "notation"], "figured", "options.notation"),
        (["options", "pins"], [{"bar": 1, "offset": 2}], "options.pins[0].offset"),
        (["options", "detail"], 6, "options.detail"),
        (["options", "compare"], [[]], "options.compare"),
        (["options", "pins"], [{"bar": 3}], "options.pins[0].bar"),
        (["options", "pins"], [{"bar": 1, "key": "H"}], "options.pins[0].key"),
        (["options", "pins"], [{"bar": 1, "bar_offset": "1/0"}], "options.pins[0].bar_offset"),
    ],
)
def test_a_bad_value_names_its_field(path, value, field):
    with pytest.raises(FieldError) as refusal:
        parse_request(changed(path, value))
    assert refusal.value.field == field


@pytest.mark.parametrize(
    ("path", "value"),
    [
        (["score", "notes"], [[0, 1, 60, 0, 0, 0, False, False]] * (MAX_NOTES + 1)),
        (["score", "bars", 1, "duration"], 480 * MAX_QUARTERS),
    ],
    ids=["notes", "length"],
)
def test_a_score_past_a_limit_is_too_large(path, value):
    with pytest.raises(ServiceError, match="more than") as refusal:
        parse_request(changed(path, value))
    assert refusal.value.code == "too_large"


ANY_JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=4),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=3), inner),
    max_leaves=4,
)


@settings(derandomize=True, max_examples=200, deadline=None, database=None)
@given(st.sampled_from(list(paths(request_for(cadence())))), ANY_JSON)
def test_any_value_anywhere_is_taken_or_refused_by_name(path, value):
    try:
        score, _ = parse_request(changed(path, value))
    except (FieldError, ServiceError) as refusal:
        assert refusal.field.startswith(path[0])
    else:
        assert (score.notes["onset"] + score.notes["duration"] <= score.end).all()


@pytest.mark.parametrize(
    ("names", "typed", "key"),
    [("german", "h", "b"), ("german", "Es", "Eb"), ("german", "B", "B"), ("solfege", "Sol", "G")],
)
def test_the_fixed_key_may_be_typed_in_the_readers_note_names(names, typed, key):
    _, options = parse_request(changed(["options"], {"note_names": names, "key": typed}))
    assert options.key == key
