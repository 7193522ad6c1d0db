"""How large a Score may be, wherever it comes from. Every limit is far above real music."""

from chordwise.errors import ChordwiseError
from chordwise.score.model import Score

MAX_NOTES = 500_000
MAX_BARS = 50_000
MAX_STAVES = 1_000
MAX_STAFF_BARS = 1_000_000  # staves times bars
MAX_QUARTERS = 500_000
MAX_TICKS_PER_QUARTER = 1_000_000_000
MAX_SOUNDING = 5_000_000  # pairs of a slice and a note that sounds in it
MAX_BEATS = 1_024  # either number of a time signature
MAX_FIFTHS = 35  # how far from C a spelling may lie


def check_count(count: float, limit: int, things: str) -> None:
    """Refuse a score with more `things` than its limit allows."""
    if count > limit:
        raise ChordwiseError(f"too large: more than {limit:,} {things}")


def check_staves(staves: int, bars: int) -> None:
    check_count(staves, MAX_STAVES, "staves")
    check_count(staves * bars, MAX_STAFF_BARS, "bars on all staves together")


def check_limits(score: Score) -> None:
    """Raise `ChordwiseError` for a score that would take unreasonable time or memory."""
    notes = score.notes
    check_count(len(notes), MAX_NOTES, "notes")
    check_count(len(score.bars), MAX_BARS, "bars")
    check_count(score.ticks_per_quarter, MAX_TICKS_PER_QUARTER, "ticks in a quarter note")
    check_count(score.end // score.ticks_per_quarter, MAX_QUARTERS, "quarter notes of music")
    check_staves(int(notes["staff"].max(initial=0)) + 1, len(score.bars))
    if len(notes) ** 2 <= MAX_SOUNDING:
        return
    first, last = score.onsets.searchsorted([notes["onset"], notes["onset"] + notes["duration"]])
    check_count(int((last - first).sum()), MAX_SOUNDING, "overlaps between notes")
