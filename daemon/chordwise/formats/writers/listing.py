"""The readable listing: bar by bar, with a line for each label. It is for eyes, not for scripts."""

from collections.abc import Iterator
from fractions import Fraction

from chordwise.analysis import Analysis, Label
from chordwise.display.notation import Notation
from chordwise.display.note_names import named_symbol
from chordwise.display.typeset import Runs, in_unicode, plain
from chordwise.formats.common.cells import one_line
from chordwise.formats.writers.overview import facts
from chordwise.formats.writers.result import Analysed, Result
from chordwise.score import Score

_HEADER = ("Bar", "Beat", "Key", "Numeral", "Chord", "")


def write(analysed: Analysed) -> Result:
    return Result.of_text(".txt", write_listing(analysed.analysis, analysed.score))


def write_listing(analysis: Analysis, score: Score | None = None) -> str:
    notation = Notation.of(analysis, score)
    lines = [one_line(analysis.title)] if analysis.title else []
    lines.append(", ".join(facts(analysis, notation)))
    lines += [f"Warning: {one_line(warning)}" for warning in analysis.warnings]
    if not analysis.labels:
        return "\n".join([*lines, "The score has no pitched notes.", ""])
    rows = [_HEADER, *_rows(analysis, notation)]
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


def pivot_in_words(label: Label, notation: Notation) -> str:
    if not label.pivot_key:
        return ""
    numeral = _line(notation.reading(label.pivot_key, label.pivot_roman, label.chord), notation)
    return f"pivot: {numeral} in {notation.key_name(label.pivot_key)}"


def _rows(analysis: Analysis, notation: Notation) -> Iterator[tuple[str, ...]]:
    bar, key = 0, ""
    for label in analysis:
        words = notation.key_in_words(label)
        yield (
            one_line(label.bar_number) if label.bar != bar else "",
            beat_in_words(label.beat),
            words if words != key else "",
            _line(notation.numeral(label), notation),
            one_line(named_symbol(notation.fingered(label.chord, label.key), notation.note_names)),
            "; ".join(filter(None, _remarks(label, notation))),
        )
        bar, key = label.bar, words


def _line(runs: Runs, notation: Notation) -> str:
    """Classical numerals stay RomanText, and a Nashville seventh has to be raised to be read."""
    if notation.name == "nashville":
        return in_unicode(runs)
    if notation.name == "roman" and notation.style != "pop":
        return plain(runs).replace("♭", "b").replace("♯", "#")
    return plain(runs)


def _remarks(label: Label, notation: Notation) -> Iterator[str]:
    yield notation.cadence(label)
    yield pivot_in_words(label, notation)
    if label.pinned:
        yield "pinned"
    if label.doubtful:
        remark = f"doubtful ({label.confidence:.0%})"
        for rival in label.alternatives[1:2]:
            remark += (
                f", or {_line(notation.reading(rival.key, rival.roman, rival.chord), notation)}"
            )
            remark += f" in {notation.key_name(rival.key)}" if rival.key != label.key else ""
        yield remark
