"""`chordwise.analyse`."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias, Union

from chordwise.analysis import Analysis
from chordwise.errors import ChordwiseError, FieldError
from chordwise.formats.readers import read_score, read_stream
from chordwise.options import (
    DEFAULT_DETAIL,
    DEFAULT_LABELLER,
    NOTATIONS,
    STYLES,
    Options,
    Pin,
    Presentation,
)
from chordwise.options.pins import PIN_FIELDS, parse_key, parse_pin
from chordwise.pipeline import analyse_score
from chordwise.score import Score

if TYPE_CHECKING:
    from music21.stream import Stream

Source: TypeAlias = Union[Score, str, os.PathLike[str], "Stream"]  # type: ignore[type-arg]
Pins: TypeAlias = Iterable[Pin | Mapping[str, object] | tuple[object, ...]] | str | os.PathLike[str]


def analyse(
    source: Source,
    labeller: str = DEFAULT_LABELLER,
    *,
    style: str = STYLES[0],
    detail: int = DEFAULT_DETAIL,
    key: str | None = None,
    pins: Pins = (),
    ignore_symbols: bool = False,
    compare: Iterable[str] = (),
    native: bool = False,
    notation: str = NOTATIONS[0],
    note_names: str | None = None,
    models: str | os.PathLike[str] | None = None,
) -> Analysis:
    """Label the harmony of a score, a score file or a music21 stream.

    `style` is "auto", "classical" or "pop". `detail` runs from 1 (main harmonies) to 5 (every
    passing chord). `key`, such as "Bb" or "f#", holds for the whole piece. `pins` are readings to
    keep: tuples ``(bar, bar_offset, key, roman)``, mappings with those names, or the path of such a
    table. The score's own chord symbols are kept, unless `ignore_symbols` is set. Each explanation
    quotes the labellers in `compare`. `native`, `notation` and `note_names` change only what people
    read: a labelled copy, the page and the listing. Weights in the folder `models` take the place
    of the bundled ones.
    """
    options = Options(
        labeller,
        style,
        detail,
        as_pins(pins),
        tuple(compare),
        as_models(models),
        key=as_key(key),
        ignore_symbols=ignore_symbols,
        presentation=Presentation(native, notation, note_names or ""),
    )
    return analyse_score(as_score(source), options)


def as_score(source: Source) -> Score:
    if isinstance(source, Score):
        return source
    if isinstance(source, str | os.PathLike):
        return read_score(source)
    return read_stream(source)


def as_models(models: str | os.PathLike[str] | None) -> Path | None:
    folder = None if models is None else Path(models)
    if folder is not None and not folder.is_dir():
        raise ChordwiseError(f"{folder}: no such folder of weights")
    return folder


def as_key(key: object) -> str:
    return "" if key is None else parse_key(str(key))


def as_pins(pins: Pins) -> tuple[Pin, ...]:
    if isinstance(pins, str | os.PathLike):
        from chordwise.formats.readers.pins import read_pins

        return read_pins(Path(pins))
    return tuple(map(_as_pin, pins))


def _as_pin(pin: object) -> Pin:
    if isinstance(pin, Pin):
        return pin
    values = list(pin) if isinstance(pin, Iterable) and not isinstance(pin, str) else []
    if not isinstance(pin, Mapping) and len(values) not in (3, 4):
        raise ChordwiseError(f"a pin is (bar, bar_offset, key, roman), not {pin!r}")
    try:
        return parse_pin(
            pin if isinstance(pin, Mapping) else dict(zip(PIN_FIELDS, values, strict=False))
        )
    except FieldError as error:
        raise ChordwiseError(f"the pin {pin!r}: {error.field} {error.problem}") from None
