"""The `view` of a request to mark: "Check my work" in the panel."""

from collections.abc import Callable, Sequence
from html import escape

from chordwise.display.changes import anchored, changes
from chordwise.display.faults import fault_marks, fault_notes
from chordwise.display.request import parse_view
from chordwise.display.sounding import fingered, sounding_score
from chordwise.display.tags import is_unedited
from chordwise.display.texts import ScoreText, ticks
from chordwise.marking.result import Marking
from chordwise.score import Score


def answer_check(
    raw: object, score: Score, mark: Callable[[Score, Sequence[ScoreText]], Marking]
) -> dict[str, object]:
    """The edits that show the faults, and their list. `bar` and `message` are escaped markup."""
    view = parse_view(raw, score)
    score = sounding_score(score, view)
    marking = mark(score, view.texts)
    earlier = [
        index for index, it in enumerate(view.texts) if it.fault and is_unedited(it.z, it.text)
    ]
    wanted = anchored(fault_marks(score, marking, view.display), view, score)
    remove, add = changes(wanted, earlier, view, score)
    return {
        "version": view.version,
        "remove": remove,
        "add": add,
        "notes": [fingered(note, view, score) for note in fault_notes(marking)],
        "summary": marking.summary,
        "faults": [
            {
                "tick": ticks(score, fault.onset),
                "bar": escape(fault.bar_number),
                "beat": f"{float(fault.beat):.3g}",
                "message": escape(fault.message, quote=False),
                "remark": fault.remark,
                "note": fingered(max(fault.notes), view, score) if fault.notes else None,
            }
            for fault in marking
        ],
    }
