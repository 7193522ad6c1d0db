"""Measuring a labeller through the same pipeline that users get."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from chordwise.analysis import Analysis
from chordwise.options import Options
from chordwise.pipeline import analyse_score
from chordwise.score import Score
from chordwise.training.metrics import (
    Overlap,
    Sound,
    Tally,
    overlaps,
    sound_of,
    style_shares,
    tally,
)
from chordwise.training.references import Reference


def timeline(analysis: Analysis) -> tuple[list[float], list[Sound]]:
    return (
        [float(label.onset) for label in analysis],
        [sound_of(label.numeral) for label in analysis],
    )


def compare(reference: Reference, analysis: Analysis) -> list[Overlap]:
    return [part for part in overlaps(reference.stretches, *timeline(analysis)) if part.label >= 0]


def accuracy(references: Iterable[Reference], options: Options) -> Iterator[str]:
    """A line for each group, and one for all."""
    groups: dict[str, Tally] = defaultdict(Tally)
    styles: dict[str, list[str]] = defaultdict(list)
    for reference in references:
        analysis = analyse_score(reference.score, options)
        groups[reference.group] += tally(reference.stretches, *timeline(analysis))
        for name in (reference.group, "all"):
            styles[name].append(analysis.style)
    for name, total in (*groups.items(), ("all", sum(groups.values(), Tally()))):
        yield f"{name:<14} {total} {style_shares(styles[name])}"


def robustness(references: Iterable[Reference], options: Options) -> Iterator[str]:
    """Accuracy when the score hides its ties, or has no key signature or a wrong one."""
    totals: dict[str, Tally] = defaultdict(Tally)
    for reference in references:
        for name, score in _spoiled(reference.score).items():
            totals[name] += tally(reference.stretches, *timeline(analyse_score(score, options)))
    for name, total in totals.items():
        yield f"{name:<22} {total}"


def _spoiled(score: Score) -> dict[str, Score]:
    def signed(keep: int, add: int) -> Score:
        bars = (replace(bar, key_signature=keep * bar.key_signature + add) for bar in score.bars)
        return replace(score, bars=tuple(bars))

    untied = score.notes.copy()
    untied["tied"] = False
    return {
        "as written": score,
        "ties hidden": Score.build(untied, score.bars, score.ticks_per_quarter),
        "no signature": signed(0, 0),
        "one sharp too many": signed(1, 1),
        "one flat too many": signed(1, -1),
        "three flats too many": signed(1, -3),
    }
