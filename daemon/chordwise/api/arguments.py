"""The arguments of the Python API, in the forms that callers have, checked and converted."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TypeAlias

from chordwise.analysis import Label
from chordwise.errors import ChordwiseError, FieldError
from chordwise.labellers.weights import check_models
from chordwise.marking.result import MarkingOptions
from chordwise.options import Pin
from chordwise.options.pins import PIN_FIELDS, parse_key, parse_pin

Pins: TypeAlias = (
    Iterable[Pin | Label | Mapping[str, object] | tuple[object, ...]] | str | os.PathLike[str]
)


def as_models(models: str | os.PathLike[str] | None) -> Path | None:
    if models is None:
        return None
    check_models(Path(models))
    return Path(models)


def as_key(key: object) -> str:
    return "" if key is None else parse_key(str(key))


def as_names(names: str | Iterable[str]) -> tuple[str, ...]:
    return tuple(names.replace(",", " ").split() if isinstance(names, str) else names)


def as_pins(pins: Pins) -> tuple[Pin, ...]:
    if isinstance(pins, str | os.PathLike):
        from chordwise.formats.readers.pins import read_pins

        return read_pins(Path(pins))
    if table := getattr(pins, "to_dict", None):  # pandas would yield the names of its columns
        pins = table("records")
    return tuple(map(_as_pin, pins))


def as_marking_options(key: object, answers: Pins, skip: str | Iterable[str]) -> MarkingOptions:
    if isinstance(answers, str | os.PathLike):
        from chordwise.pipeline.marking import read_answers

        answers = read_answers(Path(answers))
    return MarkingOptions(as_key(key), as_pins(answers), frozenset(as_names(skip)))


def _as_pin(pin: object) -> Pin:
    if isinstance(pin, Pin):
        return pin
    if isinstance(pin, Label):
        return Pin(pin.bar, pin.bar_offset, pin.key, pin.roman)
    values = list(pin) if isinstance(pin, Iterable) and not isinstance(pin, str) else []
    if not isinstance(pin, Mapping) and len(values) not in (3, 4):
        raise ChordwiseError(f"a pin is (bar, bar_offset, key, roman), not {pin!r}")
    try:
        return parse_pin(
            pin if isinstance(pin, Mapping) else dict(zip(PIN_FIELDS, values, strict=False))
        )
    except FieldError as error:
        raise ChordwiseError(f"the pin {pin!r}: {error.field} {error.problem}") from None
