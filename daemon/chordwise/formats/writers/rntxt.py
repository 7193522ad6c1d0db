"""RomanText, written so that music21 reads every label back at its own onset.

RomanText has no durations: places follow from bar numbers and time signatures alone. Hence:

- A pickup numbered 0 is ``m0``, and the halves of a split bar are one line.
- Any other irregular bar gets a time signature of its true length.
- A bar that is uncounted or repeats a number, as a second ending does, gets a letter: ``m8b``.
- A skipped number would be read as a bar of music, so we count on and say so in a note.
- A bar without a label is left out, unless it has to be named; then it restates the chord.
"""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from chordwise import __version__
from chordwise.analysis import Analysis, Label
from chordwise.formats.common.cells import one_line
from chordwise.formats.writers.result import Analysed, Result
from chordwise.score import Bar, Score

_NUMBER = re.compile(r"(\d{1,6})([a-h]?)", re.ASCII)
_LETTERS = ("", *"bcdefgh")
_MOST_BEATS = 64  # music21 cannot divide a bar much further
# music21 takes any part of a beat within a hundredth of these for the fraction itself.
_SHORTHAND = {
    Fraction(1, 6): "17",
    Fraction(1, 3): "33",
    Fraction(2, 3): "67",
    Fraction(5, 6): "83",
}


@dataclass(frozen=True, slots=True)
class _TextBar:
    """A bar of the text. Its `lead` is the part of the metre that a pickup leaves out."""

    onset: Fraction
    length: Fraction
    bar: Bar  # for the metre and the printed number
    lead: Fraction = Fraction(0)


def write(analysed: Analysed) -> Result:
    return Result.of_text(".rntxt", write_rntxt(analysed.score, analysed.analysis))


def write_rntxt(score: Score, analysis: Analysis) -> str:
    text = [f"Title: {one_line(analysis.title)}"] if analysis.title else []
    text += [f"Analyst: Chordwise {__version__}, labeller {analysis.labeller}", ""]
    text += _body(_lines(score), analysis.labels) if analysis.labels else ["m1 NC"]
    return "\n".join(text) + "\n"


def _body(lines: Sequence[_TextBar], labels: Sequence[Label]) -> Iterator[str]:
    onsets = [label.onset for label in labels]
    tags = list(_tags(lines))
    signature = key = ""
    for index, (line, (number, letter, note)) in enumerate(zip(lines, tags, strict=True)):
        first, stop = bisect_left(onsets, line.onset), bisect_left(onsets, line.onset + line.length)
        events: list[tuple[Fraction, Label | None]] = [
            (line.lead + label.onset - line.onset, label) for label in labels[first:stop]
        ]
        bar = _precise(line.bar, [line.lead, *(offset for offset, _ in events)])
        if note:
            yield f"Note: {note}"
        implied = (
            _signature(bar) == signature
            and index + 1 < len(lines)
            and tags[index - 1][:2] == (number - 1, letter)
            and tags[index + 1][0] == number + 1
        )
        if _signature(bar) != signature:
            signature = _signature(bar)
            yield f"Time Signature: {signature}"
        if not events and implied:
            continue
        if not events or (index == 0 and events[0][0] > line.lead):
            events.insert(0, (line.lead, labels[first - 1] if first else None))
        words = [f"m{number}{letter}"]
        for offset, label in events:
            if offset:
                words.append(_beat(offset / bar.beat_length))
            if label and label.key != key:
                key = label.key
                words.append(f"{key}:")
            words.append(label.roman if label and label.roman else "NC")
        yield " ".join(words)


def _lines(score: Score) -> list[_TextBar]:
    """The bars with split ones joined, each in a metre that it fills."""
    joined: list[_TextBar] = []
    for bar, lead in zip(score.bars, score.bar_leads, strict=True):
        line = _TextBar(score.quarters(bar.onset), score.quarters(bar.duration), bar)
        if not joined:
            pickup = bar.number in ("0", "X1", "") and bar.duration < score.end
            joined.append(replace(line, lead=lead) if pickup else line)
        elif lead == joined[-1].length == joined[-1].bar.metre_length - line.length:
            joined[-1] = replace(joined[-1], length=lead + line.length)
        elif line.length:
            joined.append(line)
    lines: list[_TextBar] = []
    for line in joined:
        missing = line.bar.metre_length - line.lead - line.length
        fits = missing == 0 or (missing > 0 and line is joined[-1])
        lines += [line] if fits and line.bar.beats <= _MOST_BEATS else _measured(line)
    return lines


def _measured(line: _TextBar) -> Iterator[_TextBar]:
    """An irregular bar under its true time signature, in several lines if it is a long cadenza."""
    onset, left = line.onset, line.length
    while left:
        length = left
        while (length / 4).numerator > _MOST_BEATS:
            length = min(_shorter(length), Fraction(_MOST_BEATS))
        whole = length / 4
        scale = max(line.bar.beat_type // whole.denominator, 1)
        scale = scale if whole.numerator * scale <= _MOST_BEATS else 1
        bar = replace(line.bar, beats=whole.numerator * scale, beat_type=whole.denominator * scale)
        yield _TextBar(onset, length, bar)
        onset, left = onset + length, left - length


def _shorter(length: Fraction) -> Fraction:
    """The whole quarter notes in a length, or failing that as much as one time signature holds."""
    if length > 1:
        return Fraction(int(length))
    return Fraction(4 * _MOST_BEATS, (length / 4).denominator)


def _tags(lines: Sequence[_TextBar]) -> Iterator[tuple[int, str, str]]:
    """For each line its number, its letter, and a note if these part company with the score."""
    used: Counter[int] = Counter()
    number = skipped = 0
    for index, line in enumerate(lines):
        printed = _NUMBER.fullmatch(line.bar.number)
        note = ""
        if line.lead or (not printed and not index):
            number = 0 if line.lead else 1
        elif printed:
            skipped = skipped if int(printed[1]) > skipped else 0
            if index and int(printed[1]) - skipped > number + 1:
                skipped = int(printed[1]) - number - 1
                note = f"m{number + 1} is bar {printed[0]} of the score"
            number = int(printed[1]) - skipped
        number = max(number, 1) if index else number
        letter = _LETTERS[used[number]] if used[number] < len(_LETTERS) else ""
        used[number] += 1
        yield number, letter or (printed[2] if printed else ""), note


def _precise(bar: Bar, offsets: Sequence[Fraction]) -> Bar:
    """The bar's metre, or the same in smaller notes if music21 would round one of the offsets."""
    while 2 * bar.beats <= _MOST_BEATS and any(
        0 < abs(offset / bar.beat_length % 1 - part) <= Fraction(1, 100)
        for offset in offsets
        for part in _SHORTHAND
    ):
        bar = replace(bar, beats=2 * bar.beats, beat_type=2 * bar.beat_type)
    return bar


def _signature(bar: Bar) -> str:
    """To music21, a bar of 3/8 is a single beat unless it is slow."""
    return f"{'slow ' * (bar.beats == 3 and bar.beat_type >= 8)}{bar.beats}/{bar.beat_type}"


def _beat(beats: Fraction) -> str:
    """The token for the moment so many beats into a bar.

    >>> [_beat(Fraction(beats)) for beats in ("2", "1/2", "4/3", "1/12")]
    ['b3', 'b1.5', 'b2.33', 'b1.083333333333']
    """
    whole, part = divmod(beats, 1)
    decimals = _SHORTHAND.get(part) or f"{float(part):.12f}"[2:].rstrip("0")
    return f"b{whole + 1}.{decimals}".rstrip(".")
