"""What marking puts into a score: a few words above each fault, and colour on its notes.

The faults of one moment share a text, with a line for each kind. Remarks are only listed.
"""

from collections import defaultdict
from fractions import Fraction
from itertools import zip_longest
from textwrap import wrap

from chordwise.display.mark import FAULT_COLOUR, Display, Mark
from chordwise.display.mark_factory import MarkFactory
from chordwise.display.typeset import Run
from chordwise.marking.result import Marking, Notehead
from chordwise.score import Score

__all__ = ["FAULT_COLOUR", "fault_marks", "fault_notes"]

_SIZE = 8.0
_LEFT, _HEIGHT = -0.8, -2.5
_CROWDED_WITHIN = 2  # quarter notes; before so close a text, lines are broken...
_NARROW = 9  # ...to so many letters


def fault_marks(score: Score, marking: Marking, display: Display | None = None) -> list[Mark]:
    """The texts in order of time."""
    staff = MarkFactory.of(score, display or Display()).top
    briefs: defaultdict[Fraction, dict[str, None]] = defaultdict(dict)  # without repeats, in order
    for fault in marking:
        if fault.brief:
            briefs[fault.onset][fault.brief] = None
    marks = []
    for onset, following in zip_longest(briefs, list(briefs)[1:]):
        lines = list(briefs[onset])
        if following is not None and following - onset <= _CROWDED_WITHIN:
            lines = [part for line in lines for part in wrap(line, _NARROW)]
        runs = (Run("\n".join(lines)),)
        marks.append(
            Mark(onset=onset, kind="fault", runs=runs, staff=staff, x=_LEFT, y=_HEIGHT, size=_SIZE)
        )
    return marks


def fault_notes(marking: Marking) -> list[Notehead]:
    """The notes to colour, each once."""
    return sorted({note for fault in marking for note in fault.notes})
