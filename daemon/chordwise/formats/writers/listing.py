"""The readable listing: bar by bar, with a line for each label. It is for eyes, not for scripts."""

from collections.abc import Iterator
from fractions import Fraction

from chordwise.analysis import Analysis, Label
from chordwise.formats.common.cells import one_line
from chordwise.formats.writers.overview import key_in_words

CADENCES = {
    "PAC": "perfect authentic cadence",
    "IAC": "imperfect authentic cadence",
    "HC": "half cadence",
    "DC": "deceptive cadence",
}
_HEADER = ("Bar", "Beat", "Key", "Numeral", "Chord", "")


def write_listing(analysis: Analysis) -> str:
    doubtful = sum(label.doubtful for label in analysis)
    count = f"{len(analysis)} label{'s' * (len(analysis) != 1)} by {analysis.labeller}"
    lines = [one_line(analysis.title)] if analysis.title else []
    lines.append(count + (f", {doubtful} doubtful" if doubtful else ""))
    if not analysis.labels:
        return "\n".join([*lines, "The score has no pitched notes.", ""])
    rows = [_HEADER, *_rows(analysis)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    table = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    return "\n".join([*lines, "", *table, ""])


def beat_in_words(beat: Fraction) -> str:
    """A beat as a musician counts it.

    >>> beat_in_words(Fraction(3)), beat_in_words(Fraction(7, 2)), beat_in_words(Fraction(4, 3))
    ('3', '3 1/2', '1 1/3')
    """
    whole, part = divmod(beat, 1)
    return f"{whole} {part}" if part else str(whole)


def _rows(analysis: Analysis) -> Iterator[tuple[str, ...]]:
    bar, key = 0, ""
    for label in analysis:
        yield (
            one_line(label.bar_number) if label.bar != bar else "",
            beat_in_words(label.beat),
            key_in_words(label) if key_in_words(label) != key else "",
            label.roman,
            label.chord,
            "; ".join(_remarks(label)),
        )
        bar, key = label.bar, key_in_words(label)


def _remarks(label: Label) -> Iterator[str]:
    if label.cadence:
        yield CADENCES.get(label.cadence, label.cadence)
    if label.pivot_key:
        yield f"pivot: {label.pivot_roman} in {label.pivot_key}"
    if label.pinned:
        yield "pinned"
    if label.doubtful:
        remark = f"doubtful ({label.confidence:.0%})"
        for rival in label.alternatives[1:2]:
            remark += f", or {rival.roman}" + (f" in {rival.key}" if rival.key != label.key else "")
        yield remark
