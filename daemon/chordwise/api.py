"""`chordwise.analyse`."""

import os
from collections.abc import Iterable, Mapping
from fractions import Fraction
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias, Union

from chordwise.analysis import Analysis
from chordwise.errors import ChordwiseError
from chordwise.formats.readers import read_score, read_stream
from chordwise.options import DEFAULT_DETAIL, DEFAULT_LABELLER, STYLES, Options, Pin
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
    pins: Pins = (),
    compare: Iterable[str] = (),
    models: str | os.PathLike[str] | None = None,
) -> Analysis:
    """Label the harmony of a score, a score file or a music21 stream.

    `style` is "classical" or "pop". `detail` runs from 1 (main harmonies) to 5 (every passing
    chord). `pins` are readings to keep: tuples ``(bar, bar_offset, key, roman)``, mappings with
    those names, or the path of such a table. Each explanation quotes the labellers in `compare`.
    Weights in the folder `models` take the place of the bundled ones.
    """
    folder = None if models is None else Path(models)
    if folder is not None and not folder.is_dir():
        raise ChordwiseError(f"{folder}: no such folder of weights")
    options = Options(labeller, style, detail, as_pins(pins), tuple(compare), folder)
    return analyse_score(as_score(source), options)


def as_score(source: Source) -> Score:
    if isinstance(source, Score):
        return source
    if isinstance(source, str | os.PathLike):
        return read_score(source)
    return read_stream(source)


def as_pins(pins: Pins) -> tuple[Pin, ...]:
    if isinstance(pins, str | os.PathLike):
        from chordwise.formats.readers.pins import read_pins

        return read_pins(Path(pins))
    return tuple(map(_as_pin, pins))


def _as_pin(pin: Pin | Mapping[str, object] | tuple[object, ...]) -> Pin:
    if isinstance(pin, Pin):
        return pin
    try:
        if isinstance(pin, Mapping):
            pin = (pin["bar"], pin.get("bar_offset", 0), pin.get("key"), pin.get("roman"))
        bar, offset, key, roman = pin if len(pin) == 4 else (*pin, "")
        return Pin(int(str(bar)), Fraction(str(offset)), str(key or ""), str(roman or ""))
    except (KeyError, TypeError, ValueError, ZeroDivisionError):
        raise ChordwiseError(f"a pin is (bar, bar_offset, key, roman), not {pin!r}") from None
