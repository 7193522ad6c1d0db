"""The bars of a music21 stream: its measures, and where it has none, those of its metre."""

# mypy: allow-untyped-calls

from bisect import bisect_right
from collections.abc import Sequence

from music21 import bar, meter, note, stream

from chordwise.formats.common.draft import Draft, Time, exact
from chordwise.formats.readers.streams.staves import UNIT, StreamStaff, steps
from chordwise.score import BarLine

_LINES: dict[str, BarLine] = {"double": "double", "final": "final", "heavy-heavy": "final"}


def add_bars(draft: Draft, staves: Sequence[StreamStaff]) -> list[Time]:
    """Add the bars of a piece, and give the times of their lines, from 0."""
    metres: dict[Time, tuple[int, int]] = {}
    styles: dict[Time, BarLine] = {}
    end: Time = 0
    for onset, _, item in (it for staff in staves for it in staff.items):
        if isinstance(item, note.GeneralNote):
            end = max(end, onset + steps(item.quarterLength))
        elif isinstance(item, meter.TimeSignature):
            metres.setdefault(onset, (item.numerator, item.denominator))
        elif isinstance(item, bar.Barline) and not isinstance(item, bar.Repeat):
            styles[onset] = styles.get(onset) or _LINES.get(item.type, "")
    measures = _measures(staves)
    last = max(measures, default=-1)
    fixed = sorted({*measures, *(it for it in (*metres, *styles) if it > last)})
    changes = sorted(metres)

    lines: list[Time] = [0]
    metre, number = (4, 4), "0"
    while (now := lines[-1]) < end or now <= last:
        if change := bisect_right(changes, now):
            metre = metres[changes[change - 1]]
        length = exact(4 * UNIT * metre[0], metre[1])
        if now in measures:
            number = measures[now].measureNumberWithSuffix()
            length = max(length, steps(measures[now].highestTime))
        else:
            number = str(int(number) + 1 if number.isdecimal() else len(lines))
        following = bisect_right(fixed, now)
        stops = [now + length, *fixed[following : following + 1]]
        lines.append(min([*stops, end] if last <= now < end else stops))
        drafted = draft.bar(len(draft.bars), number)
        drafted.metre, drafted.length = metre, lines[-1] - now
        drafted.line = styles.get(lines[-1], "")
    return lines


def _measures(staves: Sequence[StreamStaff]) -> dict[Time, stream.Measure]:
    """Those of the staff with the most, and of the others before it begins and after it ends."""
    measures: dict[Time, stream.Measure] = {}
    for staff in sorted(staves, key=lambda staff: -len(staff.measures)):
        first, last = min(measures, default=0), max(measures, default=0)
        end = last + steps(measures[last].highestTime) if measures else 0
        measures = {t: it for t, it in staff.measures.items() if not first <= t < end} | measures
    return measures
