"""A request to analyse: a `Score` and `Options` as plain maps and lists, in both directions.

Notes travel as rows in the order of `NOTE`. They are checked a column at a time, so that a long
score costs no Python call per note; only a bad column is searched for the row at fault.
"""

from collections.abc import Collection, Iterable
from dataclasses import asdict, replace
from fractions import Fraction
from operator import itemgetter
from typing import Any

import numpy as np
from numpy.typing import NDArray

from chordwise.display.note_names import english_key_name
from chordwise.errors import ChordwiseError, FieldError
from chordwise.options import (
    DETAILS,
    LABELLERS,
    NOTATIONS,
    NOTE_NAMES,
    STYLES,
    Options,
    Pin,
    Presentation,
)
from chordwise.options.pins import PIN_FIELDS, parse_key, parse_pin
from chordwise.score import NOTE, Bar, Score, WrittenSymbol
from chordwise.score.limits import MAX_BARS, MAX_BEATS, MAX_FIFTHS, MAX_NOTES, check_limits
from chordwise.service.protocol import MAX_MESSAGE_BYTES, Message, ServiceError, versioned
from chordwise.support.fields import Fields

MAX_PINS = 10_000
_MAX_TICK = 2**53  # beyond it, JavaScript loses whole numbers
_MAX_TEXT = 10_000
_MAX_SYMBOL = 1_000
_MAX_CAPO = 24
_COLUMNS = {
    "onset": (0, _MAX_TICK),
    "duration": (1, _MAX_TICK),
    "pitch": (0, 127),
    "fifths": (-MAX_FIFTHS, MAX_FIFTHS),
    "staff": (0, 9_999),
    "voice": (0, 9_999),
    "tied": (False, True),
    "fermata": (False, True),
}
_BAR_FIELDS = ("onset", "duration", "number", "beats", "beat_type", "key_signature", "line")
_BAR_LINES = ("double", "final", "section")
_SCORE_FIELDS = ("ticks_per_quarter", "title", "bars", "notes", "symbols", "note_names", "capo")
_OPTION_FIELDS = (
    *("labeller", "style", "detail", "compare", "pins", "key", "key_span", "ignore_symbols"),
    *("native", "notation", "note_names"),
)


def write_request(score: Score, options: Options) -> Message:
    span = [int(time * score.ticks_per_quarter) for time in options.key_span or ()]
    return versioned(
        type="analyse",
        score={
            "ticks_per_quarter": score.ticks_per_quarter,
            "title": score.title,
            "bars": [{name: getattr(bar, name) for name in _BAR_FIELDS} for bar in score.bars],
            "notes": score.notes.tolist(),
            "symbols": [asdict(symbol) for symbol in score.symbols],
            "note_names": score.note_names,
            "capo": score.capo,
        },
        options={
            "labeller": options.labeller,
            "style": options.style,
            "detail": options.detail,
            "compare": list(options.compare),
            "pins": write_pins(options.pins),
            "key": options.key,
            "key_span": dict(zip(("start", "end"), span, strict=False)),
            "ignore_symbols": options.ignore_symbols,
            **asdict(options.presentation),
        },
    )


def parse_request(message: Message) -> tuple[Score, Options]:
    """The inverse of `write_request`. Its ``deadline`` and ``view`` are left to the caller."""
    request = Fields(message).only(("version", "type", "score", "options", "deadline", "view"))
    score = _score(request.child("score"))
    return score, _options(request.child("options", {}), score)


def write_pins(pins: Iterable[Pin]) -> list[Message]:
    return [{**asdict(pin), "bar_offset": str(pin.bar_offset)} for pin in pins]


def parse_pins(fields: Fields, name: str, last_bar: int) -> tuple[Pin, ...]:
    pins = []
    for entry in fields.objects(name, MAX_PINS, []):
        entry.only(PIN_FIELDS).integer("bar", 1, last_bar)
        try:
            pins.append(parse_pin(entry.raw))
        except FieldError as error:
            if error.field == "roman":  # programs know a bad numeral by the field of the whole list
                problem = f"in bar {entry.raw['bar']}, roman {error.problem}"
                raise FieldError(fields.path(name), problem) from None
            raise FieldError(entry.path(error.field), error.problem) from None
    return tuple(pins)


def _score(fields: Fields) -> Score:
    fields.only(_SCORE_FIELDS)
    for name, most in (("notes", MAX_NOTES), ("bars", MAX_BARS)):
        if len(fields.items(name, MAX_MESSAGE_BYTES)) > most:
            problem = f"the score has more than {most:,} {name}"
            raise ServiceError("too_large", problem, fields.path(name))
    ticks_per_quarter = fields.integer("ticks_per_quarter", 1, _MAX_TICK)
    bars = _bars(fields.objects("bars", MAX_BARS))
    end = bars[-1].onset + bars[-1].duration if bars else 0
    notes = _notes(fields.items("notes", MAX_NOTES), end)
    score = replace(
        Score.build(notes, bars, ticks_per_quarter, fields.text("title", _MAX_TEXT, "")),
        symbols=_symbols(fields.objects("symbols", MAX_NOTES, []), end),
        note_names=_optional_choice(fields, "note_names", NOTE_NAMES),
        capo=fields.integer("capo", 0, _MAX_CAPO, 0),
    )
    try:
        check_limits(score)
    except ChordwiseError as error:
        raise ServiceError("too_large", str(error), "score") from None
    return score


def _bars(entries: list[Fields]) -> list[Bar]:
    bars, end = [], 0
    for place, fields in enumerate(entries, start=1):
        fields.only(_BAR_FIELDS)
        if fields.integer("onset", 0, _MAX_TICK) != end:
            raise FieldError(fields.path("onset"), f"must be {end}, as bars follow on from tick 0")
        bar = Bar(
            end,
            fields.integer("duration", 1, _MAX_TICK - end),
            fields.text("number", _MAX_TEXT, str(place)),
            fields.integer("beats", 1, MAX_BEATS, 4),
            fields.integer("beat_type", 1, MAX_BEATS, 4),
            fields.integer("key_signature", -MAX_FIFTHS, MAX_FIFTHS, 0),
            _optional_choice(fields, "line", _BAR_LINES),
        )
        bars.append(bar)
        end += bar.duration
    return bars


def _notes(rows: list[Any], end: int) -> NDArray[np.void]:
    if not set(map(type, rows)) <= {list} or not set(map(len, rows)) <= {len(_COLUMNS)}:
        row = _first(type(row) is not list or len(row) != len(_COLUMNS) for row in rows)
        raise FieldError(f"score.notes[{row}]", f"must be a list of {', '.join(_COLUMNS)}")
    notes = np.zeros(len(rows), dtype=NOTE)
    for index, name in enumerate(_COLUMNS):
        notes[name] = _column(list(map(itemgetter(index), rows)), name)
    if (late := notes["onset"] >= end).any():
        problem = f"must be before the last bar line, at tick {end}"
        raise FieldError(f"score.notes[{late.argmax()}].onset", problem)
    notes["duration"] = np.minimum(notes["duration"], end - notes["onset"])
    return notes


def _column(values: list[Any], name: str) -> list[int]:
    low, high = _COLUMNS[name]
    kinds = {int, type(low)}  # a flag may also be 0 or 1
    if set(map(type, values)) <= kinds and _within(values, low, high):
        return values
    row = _first(type(value) not in kinds or not low <= value <= high for value in values)
    wanted = "true or false" if bool in kinds else f"a whole number from {low:,} to {high:,}"
    raise FieldError(f"score.notes[{row}].{name}", f"must be {wanted}")


def _within(values: list[int], low: int, high: int) -> bool:
    return not values or (low <= min(values) and max(values) <= high)


def _first(faults: Iterable[bool]) -> int:
    return list(faults).index(True)


def _symbols(entries: list[Fields], end: int) -> tuple[WrittenSymbol, ...]:
    """In order. Of several at one tick, the first counts."""
    found: dict[int, WrittenSymbol] = {}
    for fields in entries:
        onset = fields.only(("onset", "text", "correction")).integer("onset", 0, end - 1)
        text, correction = fields.text("text", _MAX_SYMBOL), fields.boolean("correction", False)
        found.setdefault(onset, WrittenSymbol(onset, text, correction))
    return tuple(found[onset] for onset in sorted(found))


def _options(fields: Fields, score: Score) -> Options:
    fields.only(_OPTION_FIELDS)
    usual = Options()
    compare = fields.items("compare", len(LABELLERS), [])
    if not all(type(name) is str and name in LABELLERS for name in compare):
        raise FieldError(fields.path("compare"), f"may hold only {', '.join(LABELLERS)}")
    note_names = _optional_choice(fields, "note_names", NOTE_NAMES)
    span = fields.child("key_span", {})
    return Options(
        labeller=fields.choice("labeller", LABELLERS, usual.labeller),
        style=fields.choice("style", STYLES, usual.style),
        detail=fields.integer("detail", DETAILS[0], DETAILS[-1], usual.detail),
        pins=parse_pins(fields, "pins", len(score.bars)),
        compare=tuple(compare),
        key=_key(fields, note_names or score.note_names),
        key_span=_span(span, score) if span.raw else None,
        ignore_symbols=fields.boolean("ignore_symbols", False),
        presentation=Presentation(
            fields.boolean("native", False),
            fields.choice("notation", NOTATIONS, usual.presentation.notation),
            note_names,
        ),
    )


def _key(fields: Fields, note_names: str) -> str:
    typed = english_key_name(fields.text("key", _MAX_TEXT, ""), note_names)
    try:
        return parse_key(typed)
    except FieldError as error:
        raise FieldError(fields.path("key"), error.problem) from None


def _span(fields: Fields, score: Score) -> tuple[Fraction, Fraction]:
    start = fields.only(("start", "end")).integer("start", 0, score.end)
    return score.quarters(start), score.quarters(fields.integer("end", start, score.end))


def _optional_choice(fields: Fields, name: str, choices: Collection[str]) -> Any:
    """One of the choices, or empty text if the field is absent or empty."""
    return fields.text(name, _MAX_TEXT, "") and fields.choice(name, choices)
