"""What marking puts into a score: a few words above each fault, and colour on its notes.

The faults of one moment share a text, with a line for each kind. Remarks are only listed.
"""

from itertools import groupby

from chordwise.display.marks import FAULT_COLOUR, Display, Mark, MarkFactory
from chordwise.display.typeset import Run
from chordwise.marking.result import Marking, Notehead
from chordwise.score import Score

__all__ = ["FAULT_COLOUR", "fault_marks", "fault_notes"]

_SIZE = 8.0
_HEIGHT = -2.5


def fault_marks(score: Score, marking: Marking, display: Display | None = None) -> list[Mark]:
    """The texts in order of time."""
    staff = MarkFactory.of(score, display or Display()).top
    marks = []
    for onset, faults in groupby(marking, lambda fault: fault.onset):
        if text := "\n".join(dict.fromkeys(fault.brief for fault in faults if fault.brief)):
            runs = (Run(text),)
            marks.append(
                Mark(onset=onset, kind="fault", runs=runs, staff=staff, y=_HEIGHT, size=_SIZE)
            )
    return marks


def fault_notes(marking: Marking) -> list[Notehead]:
    """The notes to colour, each once."""
    return sorted({note for fault in marking for note in fault.notes})
