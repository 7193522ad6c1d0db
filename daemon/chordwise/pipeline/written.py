"""The score's own chord symbols, which are the user's answer.

A labeller is still asked for the keys. So that it can tell them, a symbol over rests, slashes or a
bare melody is first played as a block chord. Then each symbol takes the place of the labels under
it.
"""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from chordwise.labellers.protocol import Alternative, Span
from chordwise.score import NO_CHORD, NOTE, Score, WrittenSymbol
from chordwise.score.sections import section_starts
from chordwise.theory.interpret import interpret
from chordwise.theory.key import Key
from chordwise.theory.numeral import Numeral, tonic_triad
from chordwise.theory.pitch import pitch_class
from chordwise.theory.song_numerals import nearest_chord
from chordwise.theory.symbols import parse_symbol

_FEW_SYMBOLS = 3
_BARS_HELD, _BARS_HELD_IN_A_CHART = 4, 8  # by a symbol, whatever the notes
_BARS_OF_A_VAMP = 16  # under a melody alone, before the chart goes on
_AGREEING = 0.6  # the share of a later bar's sound that must be in the chord for it to hold on
_IN_A_VAMP = 0.5  # the same share, of all those bars together
_ACCOMPANIED = 1.5  # notes sounding at a time
_BASS_FLOOR, _CHORD_FLOOR = 40, 53


@dataclass(frozen=True, slots=True)
class Passage:
    """The ticks for which a symbol holds. A correction holds for the one label that it mends."""

    symbol: WrittenSymbol
    stop: int


def written_passages(score: Score) -> list[Passage]:
    """A symbol holds until the next. Over a long gap, it holds while the notes agree with it.

    So does one of a few among full chords, where they are a reminder rather than a chart.
    """
    chart = {symbol.onset for symbol in score.symbols if not symbol.correction}
    reach = _BARS_HELD_IN_A_CHART if len(chart) > _FEW_SYMBOLS else _BARS_HELD
    edges = sorted({*(it.onset for it in score.symbols), *section_starts(score, "pop"), score.end})
    passages = []
    for symbol in score.symbols:
        stop = edges[bisect_right(edges, symbol.onset)]
        first, last = score.bar_index(symbol.onset), score.bar_index(stop - 1)
        reminder = len(chart) <= _FEW_SYMBOLS and _is_accompanied(score, symbol.onset, stop)
        resumes = len(chart) > _FEW_SYMBOLS and stop in chart
        long = last - first >= reach and not (resumes and _is_vamp(score, symbol, stop))
        if symbol.correction:
            stop = symbol.onset + 1
        elif long or len(chart) == 1 or (reminder and last - first > 1):
            later = score.bars[first + 1 : last + 1]
            differing = (
                it
                for it in later
                if not _agrees(score, symbol, it.onset, it.onset + it.duration, _AGREEING)
            )
            stop = next((bar.onset for bar in differing), stop)
        passages.append(Passage(symbol, stop))
    return passages


def with_block_chords(score: Score, passages: Sequence[Passage]) -> Score:
    """The score with a chord in each bar of the passages that have no accompaniment."""
    staff = int(score.notes["staff"].max(initial=0)) + 1
    rows = []
    for passage in passages:
        start, stop = passage.symbol.onset, passage.stop
        symbol = parse_symbol(passage.symbol.text)
        if symbol is None or passage.symbol.correction or _is_accompanied(score, start, stop):
            continue
        notes = [(_BASS_FLOOR, symbol.bass)]
        notes += [(_CHORD_FLOOR, symbol.root + it) for it in symbol.kind.intervals]
        lines = score.bar_onsets[score.bar_index(start) + 1 : score.bar_index(stop - 1) + 1]
        rows += [
            (onset, end - onset, floor + (pitch_class(tone) - floor) % 12, tone, staff, 0, 0, 0)
            for onset, end in pairwise([start, *lines, stop])
            for floor, tone in notes
        ]
    if not rows:
        return score
    added = np.concatenate([score.notes, np.array(rows, dtype=NOTE)])
    return replace(score, notes=Score.build(added, (), score.ticks_per_quarter).notes)


def lay_over(
    score: Score, spans: Sequence[Span], passages: Sequence[Passage], style: str
) -> list[Span]:
    """The labeller's spans where there is no symbol, and elsewhere the symbols in their keys.

    ``N.C.`` stays in the key before it.
    """
    onsets = [span.onset for span in spans]
    result = {span.onset: span for span in spans}
    for passage, after in zip(passages, [*passages[1:], None], strict=False):
        start, stop = passage.symbol.onset, passage.stop
        first = max(bisect_right(onsets, start) - 1, 0)
        under = spans[first : max(bisect_left(onsets, stop), first + 1)]
        later = score.struck(stop, score.end)["onset"][:1].tolist()
        if later and not passage.symbol.correction and (not after or later[0] < after.symbol.onset):
            resumed = spans[bisect_right(onsets, later[0]) - 1]
            result.setdefault(later[0], replace(resumed, onset=later[0], pinned=False, cadence=""))
        for span in under:
            if start <= span.onset < stop:
                del result[span.onset]
        for span in _written_spans(passage, under, after, style):
            result[span.onset] = span
    ticks = sorted(result)
    openings = section_starts(score, style)
    for before, onset in pairwise(ticks):
        if result[onset].symbol == NO_CHORD and not (result[onset].pinned or onset in openings):
            key, mode = result[before].numeral.key, result[before].mode
            result[onset] = replace(
                result[onset], numeral=Numeral(key, tonic_triad(key)), mode=mode
            )
    for start, stop in _upbeats(score):
        for onset in ticks[bisect_left(ticks, start) : bisect_left(ticks, stop)]:
            if not result[onset].pinned:
                del result[onset]
    return [result[onset] for onset in sorted(result)]


def _upbeats(score: Score) -> Iterator[tuple[int, int]]:
    """The ticks by which each piece leads to its first symbol. They are to get no chord from us."""
    for start in section_starts(score, "pop"):
        bar = score.bars[score.bar_index(start)]
        short = score.quarters(bar.duration) < bar.metre_length
        index = bisect_left(score.symbols, start, key=lambda symbol: symbol.onset)
        for first in score.symbols[index : index + 1]:
            leads = short or not len(score.struck(start, start + 1))
            if leads and not first.correction and first.onset <= start + bar.duration:
                yield start, first.onset


def _written_spans(
    passage: Passage, under: Sequence[Span], after: Passage | None, style: str
) -> Iterator[Span]:
    """A span for the symbol, and one for each pin within it."""
    start, text = passage.symbol.onset, passage.symbol.text
    pinned = [span for span in under if span.pinned and start <= span.onset < passage.stop]
    if not pinned or pinned[0].onset != start:
        time: Counter[Key] = Counter()
        for span, end in zip(under, [*(it.onset for it in under[1:]), passage.stop], strict=True):
            time[span.numeral.key] += end - max(span.onset, start)
        [(key, _)] = time.most_common(1)
        source = next(span for span in under if span.numeral.key == key)
        yield _in_its_key(passage.symbol, source, after, style)
    for span in pinned:
        yield replace(span, symbol=text, written=True, alternatives=())


def _in_its_key(written: WrittenSymbol, source: Span, after: Passage | None, style: str) -> Span:
    """Only the key can be in doubt, so the labeller's readings count by their keys alone."""
    symbol, following = parse_symbol(written.text), after and parse_symbol(after.symbol.text)

    def numeral(key: Key) -> Numeral:
        if symbol is None:
            return Numeral(key, tonic_triad(key))
        chord, found = nearest_chord(symbol, key), source.numeral
        alike = (found.key, found.chord.pitch_classes) == (key, chord.pitch_classes)
        if style == "classical" and alike and symbol.bass == symbol.root:
            return found  # whose inversion is that of the notes
        if style == "pop":
            return Numeral(key, chord)
        return interpret(chord, key, nearest_chord(following, key) if following else None)

    odds = dict.fromkeys((it.numeral.key for it in source.alternatives), 0.0)
    for alternative in source.alternatives:
        odds[alternative.numeral.key] += alternative.probability
    total = sum(odds.values()) or 1
    readings = tuple(
        Alternative(numeral(key), round(chance / total, 3), written.text)
        for key, chance in odds.items()
        if symbol
    )
    return Span(
        written.onset,
        numeral(source.numeral.key),
        readings[0].probability if readings else None,
        mode=source.mode,
        cadence=source.cadence if source.onset == written.onset else "",
        alternatives=readings,
        symbol=written.text,
        written=True,
    )


def _is_vamp(score: Score, symbol: WrittenSymbol, stop: int) -> bool:
    """Whether a long gap within a chart is meant: a riff without chords, or a tune over one."""
    bars = score.bar_index(stop - 1) - score.bar_index(symbol.onset)
    if bars >= _BARS_OF_A_VAMP or _is_accompanied(score, symbol.onset, stop):
        return False
    return symbol.text == NO_CHORD or _agrees(score, symbol, symbol.onset, stop, _IN_A_VAMP)


def _agrees(score: Score, written: WrittenSymbol, start: int, stop: int, share: float) -> bool:
    notes, symbol = score.struck(start, stop), parse_symbol(written.text)
    tones = [pitch_class(symbol.root + it) for it in symbol.kind.intervals] if symbol else []
    inside = notes["duration"][np.isin(notes["pitch"] % 12, tones)].sum()
    return bool(inside >= share * notes["duration"].sum())


def _is_accompanied(score: Score, start: int, stop: int) -> bool:
    notes = score.struck(start, stop)
    sound = np.minimum(notes["duration"], stop - notes["onset"]).sum()
    return (
        bool(sound >= _ACCOMPANIED * (stop - start)) and len({*(notes["pitch"] % 12).tolist()}) > 2
    )
