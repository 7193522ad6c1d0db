"""Notes that are timed from the start of the piece, and so may cross bar lines."""

from bisect import bisect_right
from collections.abc import Sequence

from chordwise.formats.common.draft import Draft, Row, Time


def add_tied(draft: Draft, lines: Sequence[Time], note: Row) -> None:
    """Add a note as tied noteheads. `lines` are the times of the draft's bar lines, from 0."""
    onset, duration, pitch, fifths, staff, voice, tied, fermata = note
    end = onset + duration
    index = bisect_right(lines, onset) - 1
    while onset < end:
        stop = min(end, lines[index + 1])
        draft.count_notes(1)
        draft.bars[index].rows.append(
            (onset - lines[index], stop - onset, pitch, fifths, staff, voice, tied, fermata)
        )
        onset, index, tied = stop, index + 1, True
