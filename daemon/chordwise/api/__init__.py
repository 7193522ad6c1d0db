"""`chordwise.analyse` and `chordwise.mark`."""

import os
import warnings
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from chordwise.analysis import Analysis
from chordwise.api.arguments import Pins, as_key, as_marking_options, as_models, as_names, as_pins
from chordwise.api.source import Source, SourceScore
from chordwise.display.texts import ScoreText
from chordwise.marking.result import Marking, MarkingOptions
from chordwise.options import (
    DEFAULT_DETAIL,
    DEFAULT_LABELLER,
    NOTATIONS,
    STYLES,
    Options,
    Presentation,
)
from chordwise.pipeline import analyse_score
from chordwise.score import Score


def analyse(
    source: Source,
    labeller: str = DEFAULT_LABELLER,
    *,
    style: str = STYLES[0],
    detail: int = DEFAULT_DETAIL,
    key: str | None = None,
    pins: Pins = (),
    ignore_symbols: bool = False,
    compare: str | Iterable[str] = (),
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
        as_names(compare),
        as_models(models),
        key=as_key(key),
        ignore_symbols=ignore_symbols,
        presentation=Presentation(native, notation, note_names or ""),
    )
    return analyse_source(source, options, analyse_score)


def mark(
    source: Source,
    *,
    key: str | None = None,
    answers: Pins = (),
    skip: str | Iterable[str] = (),
    models: str | os.PathLike[str] | None = None,
) -> Marking:
    """Check the part-writing of a score, and the numerals in a MusicXML or MuseScore file.

    `key` holds where the student names none. `answers` are the teacher's numerals: the path of a
    labelled score, or anything that `analyse` takes as pins. `skip` names kinds of fault to ignore.
    """
    from chordwise.pipeline.marking import mark_score

    options = replace(as_marking_options(key, answers, skip), models=as_models(models))
    return mark_source(source, options, mark_score)


def analyse_source(
    source: Source, options: Options, analyser: Callable[[Score, Options], Analysis]
) -> Analysis:
    """Read a source, and have it analysed here or by the daemon."""
    origin = SourceScore.read(source)
    analysis = analyser(origin.score, options)
    _warn(origin.name, analysis.warnings)
    return replace(analysis, origin=origin)


def mark_source(
    source: Source,
    options: MarkingOptions,
    marker: Callable[[Score, Sequence[ScoreText], MarkingOptions], Marking],
) -> Marking:
    """Read a source, and have it marked here or by the daemon."""
    from chordwise.formats.writers.marks.texts import students_texts

    origin = SourceScore.read(source)
    texts = students_texts(origin.data, origin.name, origin.score) if origin.data else []
    marking = marker(origin.score, texts, options)
    _warn(origin.name, marking.warnings)
    return marking


def _warn(name: str, messages: Iterable[str]) -> None:
    """A result lists its warnings too, but nobody looks there in a loop over a corpus."""
    for message in messages:
        warnings.warn(f"{name}: {message}" if name else message, stacklevel=4)
