"""Measures of what helps a musician check an analysis: confidence, pins and cadences."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from chordwise.analysis import Analysis
from chordwise.errors import ChordwiseError
from chordwise.options import Options, Pin
from chordwise.pipeline import analyse_score
from chordwise.theory.figures import write_figure
from chordwise.training.corpus import Piece
from chordwise.training.evaluation import compare, timeline
from chordwise.training.metrics import Stretch, Tally, tally
from chordwise.training.references import Reference

CADENCES = ("PAC", "IAC", "HC", "DC")
PINNED_SHARE = 0.1
_BINS = 10


def calibration(references: Iterable[Reference], options: Options) -> Iterator[str]:
    """The reliability table. Each label counts once, as right for its share of `full` time."""
    claimed, right = [], []
    for reference in references:
        analysis = analyse_score(reference.score, options)
        times = np.zeros((len(analysis), 2))
        for part in compare(reference, analysis):
            times[part.label] += part.time * part.full, part.time
        for label, (agreed, scored) in zip(analysis, times, strict=True):
            if scored and label.confidence is not None:
                claimed.append(label.confidence)
                right.append(agreed / scored)
    if not claimed:
        raise ChordwiseError(f"the labeller {options.labeller} gives no confidence")
    bins = (np.array(claimed) * _BINS).astype(int).clip(max=_BINS - 1)
    counts, claims, rights = (np.bincount(bins, w, _BINS) for w in (None, claimed, right))
    yield "| Confidence | Labels | Mean confidence | Right |"
    yield "|---|---|---|---|"
    for index in np.flatnonzero(counts):
        limits = f"{index / _BINS:.1f} to {(index + 1) / _BINS:.1f}"
        count = counts[index]
        yield f"| {limits} | {count} | {claims[index] / count:.2f} | {rights[index] / count:.2f} |"
    yield f"expected calibration error {np.abs(claims - rights).sum() / counts.sum():.3f}"


def corrections(references: Iterable[Reference], options: Options) -> Iterator[str]:
    """Pin the reference at the least confident labels, and score only the time outside them."""
    before, after = Tally(), Tally()
    for reference in references:
        piece = _piece(reference)
        first = analyse_score(piece.score, options)
        pins, holes = _correct_doubts(piece, first)
        second = analyse_score(piece.score, replace(options, pins=pins))
        rest = list(_outside(reference.stretches, holes))
        before += tally(rest, *timeline(first))
        after += tally(rest, *timeline(second))
    for name, total in (("before", before), ("after", after)):
        yield f"{name:<7}" + str(total).partition(" density")[0]


def cadences(references: Iterable[Reference], options: Options) -> Iterator[str]:
    """A cadence is found if a label with its type is in force where the analyst marked it."""
    counts: Counter[tuple[str, str]] = Counter()
    for piece in map(_piece, references):
        if piece.has_cadences:
            labels = analyse_score(piece.score, options).labels
            onsets = [int(label.onset * piece.score.ticks_per_quarter) for label in labels]
            counts += count_cadences(piece, onsets, [label.cadence for label in labels])
    for kind in CADENCES:
        found, marked, given = (counts[kind, name] for name in ("found", "marked", "given"))
        yield (
            f"{kind:<4} marked={marked} precision={found / max(given, 1):.2f} "
            f"recall={found / max(marked, 1):.2f} F1={2 * found / max(marked + given, 1):.2f}"
        )


def count_cadences(
    piece: Piece, onsets: Sequence[int], kinds: Sequence[str]
) -> Counter[tuple[str, str]]:
    """How many of each type the analyst marked, we gave, and both did."""
    marked = [(bisect_right(onsets, each.onset) - 1, each.cadence) for each in piece.harmonies]
    return Counter(
        [(kind, "marked") for _, kind in marked]
        + [(kind, "given") for kind in kinds]
        + [(kind, "found") for label, kind in set(marked) if kinds[label] == kind]
    )


def _piece(reference: Reference) -> Piece:
    if reference.piece is None:
        raise ChordwiseError("this measure needs a corpus's spelled labels; use --corpus")
    return reference.piece


def _correct_doubts(
    piece: Piece, analysis: Analysis
) -> tuple[tuple[Pin, ...], list[tuple[float, float]]]:
    """A pin for each doubted label, and the times of those labels in order."""
    doubted = sorted(analysis, key=lambda label: label.confidence or 0)
    onsets = [piece.score.quarters(harmony.onset) for harmony in piece.harmonies]
    pins, holes = [], []
    for label in doubted[: round(PINNED_SHARE * len(doubted))]:
        truth = piece.harmonies[max(bisect_right(onsets, label.onset) - 1, 0)].numeral
        if truth:
            pins.append(Pin(label.bar, label.bar_offset, truth.key.name, write_figure(truth)))
            holes.append((float(label.onset), float(label.onset + label.duration)))
    return tuple(pins), sorted(holes)


def _outside(
    stretches: Iterable[Stretch], holes: Sequence[tuple[float, float]]
) -> Iterator[Stretch]:
    for start, end, sound in stretches:
        for left, right in holes:
            if left < end and right > start:
                if left > start:
                    yield Stretch(start, left, sound)
                start = right
        if start < end:
            yield Stretch(start, end, sound)
