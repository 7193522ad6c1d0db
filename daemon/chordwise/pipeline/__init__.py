"""The one way from a Score to an Analysis, whoever asks."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from chordwise.analysis import Analysis, Label, Reading
from chordwise.commentary import enrich
from chordwise.labellers import load_labeller
from chordwise.labellers.pins import impose, place_pins
from chordwise.labellers.protocol import Span, SteerableLabeller
from chordwise.options import Options
from chordwise.score import Score
from chordwise.support import deadline
from chordwise.theory.chord import Chord
from chordwise.theory.figures import write_figure
from chordwise.theory.function import harmonic_function
from chordwise.theory.symbols import chord_symbol


def analyse_score(score: Score, options: Options) -> Analysis:
    style = "pop" if options.style == "pop" else "classical"
    about = (options.labeller, score.title, style, score.warnings, options.presentation)
    if len(score.notes) == 0:
        return Analysis((), *about)
    others = {
        name: Analysis(_label(score, Options(name, models=options.models)), name)
        for name in options.compare
        if name != options.labeller
    }
    labels = enrich(score, _label(score, options), style, others)
    return Analysis(labels, *about)


def _label(score: Score, options: Options) -> tuple[Label, ...]:
    deadline.check()
    constraints = place_pins(score, options.pins)
    labeller = load_labeller(options.labeller, options.models)
    if isinstance(labeller, SteerableLabeller):
        spans = labeller.steer(score, constraints, options.detail)
    else:
        spans = impose(labeller.label(score), constraints)
    deadline.check()
    spans = _without_repeats(spans)
    bounds = [*(span.onset for span in spans), score.end]
    firsts = np.searchsorted(score.notes["onset"], bounds).tolist()
    spellings = score.notes["fifths"].tolist()
    return tuple(
        _make_label(score, span, bounds[index + 1], spellings[firsts[index] : firsts[index + 1]])
        for index, span in enumerate(spans)
    )


def _without_repeats(spans: Sequence[Span]) -> list[Span]:
    """A pin keeps its own label even where it repeats the one before."""
    kept: list[Span] = []
    for span in spans:
        last = kept[-1] if kept else None
        if last is None or span.pinned or (last.numeral, last.mode) != (span.numeral, span.mode):
            kept.append(span)
        elif span.cadence and not last.cadence:
            kept[-1] = replace(last, cadence=span.cadence)
    return kept


def _make_label(score: Score, span: Span, end: int, spellings: Sequence[int]) -> Label:
    place = score.place(span.onset)
    numeral = span.numeral
    return Label(
        bar=place.bar,
        bar_offset=place.bar_offset,
        onset=score.quarters(span.onset),
        duration=score.quarters(end - span.onset),
        bar_number=place.bar_number,
        beat=place.beat,
        numeral=numeral,
        chord=_symbol(numeral.chord, spellings),
        function=harmonic_function(numeral) if span.function is None else span.function,
        confidence=span.confidence,
        mode=span.mode,
        pinned=span.pinned,
        cadence=span.cadence,
        alternatives=tuple(
            Reading(other.key.name, write_figure(other), _symbol(other.chord, spellings), chance)
            for other, chance in span.alternatives
        ),
    )


def _symbol(chord: Chord, spellings: Sequence[int]) -> str:
    """The symbol follows the notes where they are respelled for ease: E for F♭, the ♭III of D♭."""
    if chord.root not in spellings:
        for shift in (12, -12):
            if all(tone + shift in spellings for tone in chord.tones[:2]):
                return chord_symbol(chord.transposed(shift))
    return chord_symbol(chord)
